"""A standard in memory, and the schemas of its files."""
