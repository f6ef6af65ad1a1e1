"""The sets of one group, as a matrix with a row a set: the items in it, and -1 for a place left empty."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import islice
from math import prod

import numpy as np

from reglament.methods.contract import Array

_TRIALS = 64


def places_of(choices: list[list[int]], required: Array) -> list[list[int]]:
    """What may stand for each choice: its required item, or else nothing or any one of its items."""
    return [[item for item in items if required[item]] or [-1, *items] for items in choices]


def count_sets(places: list[list[int]]) -> int:
    """How many of the ways to fill the places take two items or more."""
    fixed = [len(place) for place in places if place[0] >= 0]
    singles = sum(len(place) - 1 for place in places if place[0] < 0)
    return prod(map(len, places)) - (1 + singles if not fixed else fixed[0] if len(fixed) == 1 else 0)


def all_sets(places: list[list[int]], weights: Array) -> Array:
    """The smaller sets first. Fills in `weights`, whose sum over some items of a set tells which they are."""
    numbers, step, columns = np.arange(prod(map(len, places))), 1, []
    for place in places:
        items = np.array(place)
        columns.append(items[numbers // step % len(place)])
        weights[items[items >= 0]] = step * np.flatnonzero(items >= 0)
        step *= len(place)
    sets = np.stack(columns, axis=1)
    sizes = (sets >= 0).sum(axis=1)
    order = np.argsort(sizes, kind="stable")
    several: Array = sets[order[sizes[order] > 1]]
    return several


def trial_sets(items: list[int], slots: Mapping[int, frozenset[int]], weights: Array) -> Array:
    """The first sets of items that share no slot: those that grow from the first item come first."""

    def grown() -> Iterator[list[int]]:
        stack: list[tuple[list[int], list[int]]] = [([], items)]
        while stack:
            taken, rest = stack.pop()
            if rest:
                item, *later = rest
                fitting = [other for other in later if slots[item].isdisjoint(slots[other])]
                stack += [(taken, later), ([*taken, item], fitting)]
                yield from [[*taken, item]] if taken else []

    weights[items] = np.arange(1, len(items) + 1)
    found = list(islice(grown(), max(_TRIALS, len(items))))
    width = max(map(len, found), default=0)
    rows = [sorted(own) + [-1] * (width - len(own)) for own in found]
    return np.array(rows, int).reshape(len(rows), width)
