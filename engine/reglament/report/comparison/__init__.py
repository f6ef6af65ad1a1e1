"""The comparison of two runs, for a terminal, a page and a workbook."""
