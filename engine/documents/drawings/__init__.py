"""CAD drawings, read as tables of points."""
