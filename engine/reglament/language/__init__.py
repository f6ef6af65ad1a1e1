"""Formulas, intervals, numbers and units: from text to trees."""
