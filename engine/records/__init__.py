"""The JSON record: writing it, verifying it and comparing two."""
