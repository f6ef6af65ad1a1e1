"""The numpy evaluator, for fleets."""
