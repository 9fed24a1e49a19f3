"""The shipped example cases."""
