"""Resolving the names of a standard, ordering its items, and checking their types and dimensions."""
