"""From a ruleset's document to its model: names, types, links, axes, units and order."""
