"""The best design that passes: its variables, their scores, the search, and what limits the result."""
