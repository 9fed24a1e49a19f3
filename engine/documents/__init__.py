"""Read files into values that keep their file and line, and report errors in them."""
