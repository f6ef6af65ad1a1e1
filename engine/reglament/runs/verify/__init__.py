"""A run folder against its own record and a new computation."""
