"""Files to values that remember their file and line, and the diagnostics that point at them."""
