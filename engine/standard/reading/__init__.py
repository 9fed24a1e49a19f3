"""Finding the files of a standard, and reading the items in one file."""
