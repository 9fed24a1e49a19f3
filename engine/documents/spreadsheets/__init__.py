"""CSV and XLSX files, read as rows of text with the units of their headers."""
