"""The exact evaluator, for single values."""
