"""Putting the files of a standard together: modules, overlays and named formulas."""
