"""The report as a workbook whose formulas are live."""
