"""The numpy evaluator for fleets and the exact evaluator for single values."""
