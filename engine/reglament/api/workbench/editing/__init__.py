"""Editing an edition: from forms to the least change of its YAML, and from there to the disk."""
