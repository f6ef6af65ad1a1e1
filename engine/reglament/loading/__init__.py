"""Ruleset files: strict YAML, editions and their merging."""
