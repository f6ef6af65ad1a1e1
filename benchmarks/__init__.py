"""Speed beside honest baselines. `python -m benchmarks [NAME...]` runs them."""
