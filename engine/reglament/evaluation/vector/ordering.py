"""Keys that sort as the exact values do, and are equal only where those are."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

import numpy as np

from reglament.evaluation import bounds, method_values
from reglament.evaluation.values import NOWHERE, Array, Mask, Value
from reglament.evaluation.vector import decimals
from reglament.model import tree

# The exact numbers of some of the cells.
Exactly = Callable[[Array], list[Fraction]]
_PLAIN = bounds.decimals(np.float64(np.inf), np.inf)


def as_key(term: tree.Expr, value: Value) -> Value:
    """Floats in place of any type. Their bound is faithful if they need nothing more to be sorted."""
    data, bound = value.data, value.bound
    if term.type.enum:
        data = np.array(term.type.enum.ranks, float).take(data)
    elif data.dtype == object:
        data = np.unique(data, return_inverse=True)[1].reshape(data.shape)
    elif term.type.numeric and method_values.rests_on_method(term):
        data = method_values.ordering_key(data)
    elif term.type.numeric and not bound.faithful:
        power = 10.0 ** np.max(bound.places)
        reach = np.max(bound.error + 2 * bounds.UNIT * bound.size) * power
        if not (np.max(bound.factor) == 1 and reach < 0.49):
            return value
        data = np.rint(data * power)
    return Value(data.astype(float, copy=False), value.gaps, _PLAIN)


def at_point(key: Value, shape: tuple[int, ...], point: tuple[int, ...], rows: Array) -> Value:
    """Some rows of a key at one point of the axes."""
    return key.with_gaps({}).moved(lambda data: np.broadcast_to(data, shape)[point][rows])


def places(key: Value, groups: Array, exactly: Exactly | None = None) -> tuple[Array, Mask]:
    """For a key of one dimension: numbers that sort as it does within each group, and the cells in doubt."""
    if key.bound.faithful or not len(groups):
        return key.data, NOWHERE
    clusters = _clusters(key, groups)
    order = np.lexsort([key.data, clusters])
    pairs = np.flatnonzero(np.diff(clusters[order]) == 0)
    if not pairs.size:
        return clusters, NOWHERE
    same, doubt = decimals.compare("=", key.take(order[pairs]), key.take(order[pairs + 1]))
    unsure = np.isin(clusters, clusters[order[pairs[~same if doubt is None else ~same | doubt]]])
    if exactly is None or not unsure.any():
        return clusters, unsure
    cells = np.flatnonzero(unsure)
    numbers = exactly(cells)
    ranks = {number: rank for rank, number in enumerate(sorted(set(numbers)))}
    found = clusters * len(ranks)
    found[cells] += [ranks[number] for number in numbers]
    return found, NOWHERE


def _clusters(key: Value, groups: Array) -> Array:
    """Cells whose ranges overlap, directly or through others, share a number. The numbers rise with them."""
    reach = key.bound.error * bounds.MARGIN + 2 * bounds.UNIT * np.abs(key.data)
    is_known = np.isfinite(reach)
    ends = np.where(is_known, [key.data - reach, key.data + reach], [[-np.inf], [np.inf]]).ravel()
    # The sort is stable, so a range begins before one that it touches ends.
    order = np.lexsort([ends, np.tile(groups, 2)])
    begins = order < len(groups)
    opens = begins & (np.cumsum(np.where(begins, 1, -1)) == 1)
    clusters = np.empty(len(groups), np.int64)
    clusters[order[begins]] = np.cumsum(opens)[begins]
    return clusters
