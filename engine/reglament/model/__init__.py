"""The checked ruleset as plain data: tree, types, definitions and report."""
