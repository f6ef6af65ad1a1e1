"""A rules engine for reliability regulations."""
