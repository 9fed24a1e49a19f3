"""YAML and JSON: parsing, validating against a schema, and writing changes back."""
