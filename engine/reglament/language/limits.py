"""Limits that keep an untrusted ruleset from hanging the engine. docs/format.md lists them."""

import sys

FILE_BYTES = 5_000_000
FILES = 200
YAML_DEPTH = 50
YAML_NODES = 200_000
EXTENDS_DEPTH = 20
FORMULA_LENGTH = 20_000
FORMULA_DEPTH = 250
# With functions written out at each call.
FORMULA_TERMS = 30_000
RULESET_TERMS = 100_000
# Through the formulas of all the rules that a rule rests on.
DEPENDENCY_DEPTH = 2_000
NUMBER_LENGTH = 100
DECIMAL_EXPONENT = 300
ROUNDING_DIGITS = 15
AXIS_LENGTH = 1_000_000
# Along an axis that a rule steps, using itself.
POINTS_STEPPED = 20_000
CELLS_A_ROW = 20_000_000
CELLS_A_RULE = 1_000_000_000
# How far back along a recurrence an explanation goes.
POINTS_FOLLOWED = 300
TEXT_LENGTH = 32_000

_FRAMES_A_LEVEL = 12


def allow_deep_trees() -> None:
    """Let recursion go as deep as the limits above allow a tree to be."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), DEPENDENCY_DEPTH * _FRAMES_A_LEVEL))
