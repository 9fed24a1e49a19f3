"""Formulas: units, parsing, static checks, functions and typesetting."""
