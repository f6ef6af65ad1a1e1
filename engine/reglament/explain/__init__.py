"""How one value came about, and what would change it."""
