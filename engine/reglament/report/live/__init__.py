"""The live workbook: the checked tree compiled into Excel formulas."""
