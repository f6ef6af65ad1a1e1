"""`rank` and `position` over all the rows of an entity."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import DOUBT, NOT_APPLICABLE
from reglament.evaluation.values import (
    EVERYWHERE,
    Array,
    Gaps,
    Mask,
    Value,
    flag,
    merge,
    only,
    pruned,
    split_missing,
    union,
)
from reglament.evaluation.vector import ordering

# The exact numbers of a key, by its place among `within` and `order`, at a point, in some of some rows.
ExactKeys = Callable[[int, tuple[int, ...], Array, Array], list[Fraction]]


def rank(
    shared: bool,
    size: int,
    order: list[Value],
    within: list[Value],
    where: Value | None,
    exact_keys: ExactKeys | None,
) -> Value:
    """A row without its group stands aside; one that may belong but cannot be placed spoils its group."""
    ungrouped = merge(*(key.gaps for key in within))
    grouped = ~union(ungrouped.values())
    selected = grouped & (EVERYWHERE if where is None else where.data & ~where.absent)
    spoiling = merge(only(where.gaps, grouped) if where else {}, *(only(key.gaps, selected) for key in order))
    shape = np.broadcast_shapes(
        (size,),
        selected.shape,
        *(key.data.shape for key in (*order, *within)),
        *(m.shape for m in spoiling.values()),
    )
    ranks = np.zeros(shape)
    spoilt: Gaps = {cause: np.zeros(shape, bool) for cause in spoiling}
    doubts: list[np.bool_] = []
    for point in np.ndindex(*shape[:-1]):

        def here(data: Array, point: tuple[int, ...] = point) -> Array:
            row: Array = np.broadcast_to(data, shape)[point]
            return row

        def placed(number: int, rows: Array, groups: Array, point: tuple[int, ...] = point) -> Array:
            key = ordering.at_point([*within, *order][number], shape, point, rows)
            exactly = partial(exact_keys, number, point, rows) if exact_keys else None
            places, doubt = ordering.places(key, groups, exactly)
            doubts.append(doubt.any())
            return places

        groups = here(grouped).astype(np.intp)
        rows = np.flatnonzero(groups)
        for number in range(len(within)):
            groups[rows] = _group_numbers([placed(number, rows, groups[rows]), groups[rows]])
        spoilt_groups = groups[here(union(spoiling.values()))]
        rows = np.flatnonzero(here(selected) & ~np.isin(groups, spoilt_groups))
        keys = [placed(len(within) + number, rows, groups[rows]) for number in range(len(order))]
        if any(doubts):
            return Value(ranks, {DOUBT: EVERYWHERE})
        ranks[point][rows] = _ranks(groups[rows], keys, shared)
        for cause, mask in spoiling.items():
            spoilt[cause][point] = np.isin(groups, groups[here(mask)])
    # A row whose group was refused could belong to any.
    unplaceable = {
        cause: np.asarray(mask.any(axis=-1, keepdims=True))
        for cause, mask in split_missing(ungrouped)[1].items()
    }
    gaps = merge(ungrouped, unplaceable, pruned(spoilt))
    return Value(ranks, flag(gaps, NOT_APPLICABLE, ~selected), bounds.whole(ranks, size))


def _starts(keys: list[Array]) -> Mask:
    """Where a sorted row differs from the one before."""
    starts = np.ones(len(keys[0]), bool)
    starts[1:] = union(key[1:] != key[:-1] for key in keys)
    return starts


def _group_numbers(keys: list[Array]) -> Array:
    order = np.lexsort(keys)
    numbers = np.empty(len(order), np.intp)
    numbers[order] = np.cumsum(_starts([key[order] for key in keys]))
    return numbers


def _ranks(groups: Array, keys: list[Array], shared: bool) -> Array:
    order = np.lexsort([*reversed(keys), groups])
    positions = np.arange(len(order))

    def last_start(of: list[Array]) -> Array:
        return np.maximum.accumulate(np.where(_starts([key[order] for key in of]), positions, 0))

    ranks = np.empty(len(order))
    ranks[order] = (last_start([groups, *keys]) if shared else positions) - last_start([groups]) + 1
    return ranks
