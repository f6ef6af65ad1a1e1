"""A series-parallel scheme as methods receive it: systems of groups in series, of items in parallel."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from reglament.methods.contract import Array, Call, Port, Problem
from reglament.methods.rows import absent, require

# Capacities this close, relative to their size, are one: three thirds typed to 15 digits make a whole.
CLOSE = 1e-12

SCHEME_ARGUMENTS = {
    "item.system": Port("link", to="system"),
    "item.group": Port("text", allow_missing=True),
    "item.count": Port("integer", allow_missing=True),
    "item.capacity": Port(allow_missing=True),
    "item.capacity_down": Port(allow_missing=True),
    "system.minimum": Port(optional=True, allow_missing=True),
}


@dataclass(frozen=True)
class Scheme:
    """One system: the item rows of each group, by the group's name, and whether its data are all there."""

    row: int
    groups: dict[str, list[int]]
    minimum: float
    complete: bool


def suffices(capacity: Array | float, minimum: float) -> Array | bool:
    """Whether a system can run at each capacity."""
    return (capacity > 0) & (capacity >= minimum * (1 - CLOSE))


def schemes_of(call: Call) -> list[Scheme]:
    lacking = np.zeros(call.sizes["item"], dtype=bool)
    for name in call.missing:
        if name.startswith("item."):
            lacking |= call.missing[name]
    unnamed = absent(call, "item.group")
    groups: list[dict[str, list[int]]] = [{} for _ in range(call.sizes["system"])]
    systems = call.arguments["item.system"]
    for item in np.flatnonzero((systems >= 0) & ~unnamed).tolist():
        groups[systems[item]].setdefault(call.arguments["item.group"][item], []).append(item)
    minimum = call.arguments.get("system.minimum", np.zeros(len(groups)))
    incomplete = set(systems[lacking].tolist())
    incomplete.update(np.flatnonzero(call.missing.get("system.minimum", [])).tolist())
    return [
        Scheme(
            row,
            {name: found[name] for name in sorted(found, key=_natural_order)},
            float(minimum[row]),
            bool(found) and row not in incomplete,
        )
        for row, found in enumerate(groups)
    ]


def _natural_order(name: str) -> tuple[str, str]:
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), name), name


def impossible_items(call: Call) -> list[Problem]:
    down = call.arguments["item.capacity_down"]
    ordered = (down <= call.arguments["item.capacity"]) | absent(call, "item.capacity")
    return [
        *require(call, "item.count", call.arguments["item.count"] >= 0, "count ≥ 0"),
        *require(call, "item.capacity_down", (down >= 0) & ordered, "0 ≤ capacity_down ≤ capacity"),
    ]
