"""The shipped standards: YAML only."""
