"""Bind a case to a standard, compute its formulas, and judge its conditions."""
