"""The user's copy of a regulation: its clauses, what a ruleset's citations lead to, and what changed."""
