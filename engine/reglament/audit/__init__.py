"""Run folders, explanations, verification and the comparison of editions."""
