"""A derivation as an engineer would write it: numbered steps from the inputs to the result."""
