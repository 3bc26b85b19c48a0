"""The program as cells of a spreadsheet. `terms` builds formulas, and `compiler` makes a cell of each operation."""
