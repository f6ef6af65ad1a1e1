"""Two runs: what differs in their rules, settings and data, and what each difference does to the results."""
