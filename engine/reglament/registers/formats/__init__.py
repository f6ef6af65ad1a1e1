"""File formats. Each reader gives the cells of a file as they are, knowing nothing of the ruleset."""
