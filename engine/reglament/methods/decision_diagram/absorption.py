"""The minimal sets of a function that is not monotone, by striking out supersets, which OxiDD cannot do."""

from __future__ import annotations

import sys

import numpy as np

from reglament.methods.decision_diagram import memory
from reglament.methods.decision_diagram.store import FALSE, TRUE, Diagram

_STEPS_BETWEEN_CHECKS = 1 << 19


class _OverLimit(Exception):
    pass


class _Families:
    """A zero-suppressed diagram under construction. FALSE has no sets, and TRUE only the empty one."""

    def __init__(self, levels: int, limit: int) -> None:
        self.limit = limit
        self.nodes = [(levels, FALSE, FALSE), (levels, TRUE, TRUE)]
        self.numbers: dict[tuple[int, int, int], int] = {}
        self.struck: dict[int, int] = {}

    def node(self, level: int, high: int, low: int) -> int:
        if high == FALSE:
            return low
        number = self.numbers.setdefault((level, high, low), len(self.nodes))
        if number == len(self.nodes):
            self.nodes.append((level, high, low))
        return number

    def without_supersets(self, sets: int, others: int) -> int:
        """Those of `sets` that contain none of `others`. No set of either family contains another."""
        if sets == FALSE:
            return FALSE
        level, high, low = self.nodes[sets]
        while self.nodes[others][0] < level:
            others = self.nodes[others][2]
        if others in (TRUE, sets):
            return FALSE
        if others == FALSE:
            return sets
        pair = sets << 32 | others
        if (found := self.struck.get(pair)) is None:
            other_level, other_high, other_low = self.nodes[others]
            if other_level == level:
                high, others = self.without_supersets(high, other_high), other_low
            found = self.node(
                level, self.without_supersets(high, others), self.without_supersets(low, others)
            )
            self.struck[pair] = found
            if len(self.struck) > self.limit:
                raise _OverLimit
            if not len(self.struck) % _STEPS_BETWEEN_CHECKS:
                memory.require(_STEPS_BETWEEN_CHECKS + len(self.struck) // 4, memory.IN_PYTHON)
        return found

    def diagram(self, root: int) -> Diagram:
        level, high, low = np.array(self.nodes, np.int64).T
        order = np.argsort(-level, kind="stable")
        number = np.argsort(order)
        level[[FALSE, TRUE]] = -1
        return Diagram(level[order], number[high[order]], number[low[order]], []).under(int(number[root]))


def minimal_sets(function: Diagram, levels: int, limit: int) -> Diagram | None:
    """A set that has a node's variable is minimal unless it contains one that does without the variable."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), levels + 1000))
    families, sets = _Families(levels, limit), [FALSE, TRUE]
    try:
        for level, high, low in function.inner():
            sets.append(families.node(level, families.without_supersets(sets[high], sets[low]), sets[low]))
    except _OverLimit:
        return None
    return families.diagram(sets[function.roots[0]])
