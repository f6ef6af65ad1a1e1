"""Computing a run, its folder and its record."""
