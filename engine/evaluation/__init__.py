"""Binding a case to a standard, evaluating it, and tracing and judging the result."""
