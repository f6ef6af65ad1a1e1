"""The checked ruleset: names, types, links, axes and dependency order."""
