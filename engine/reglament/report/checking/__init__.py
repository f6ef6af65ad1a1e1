"""The documents of a run folder against what a new computation would show in them."""
