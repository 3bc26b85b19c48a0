"""The rules as a workbook of live formulas. `workbook` shows the way."""
