"""Tools for whoever writes a standard: examples, lint, slips, files to start from, the graph."""
