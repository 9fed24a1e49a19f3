"""A case: its keys and paths, its tables, overrides and confirmations."""
