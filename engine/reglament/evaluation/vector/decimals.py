"""Decisions on floats that must come out as they would on the exact numbers.

A float further from a tie or an edge than its error decides by itself. One that is nearer is on it, if the
exact number has too few decimals to be anywhere else that near, or has the edge's residue. The functions
return the remaining cells as a mask of doubt, or None.
"""

from __future__ import annotations

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.bounds import MARGIN, MOST_PLACES, UNIT, Figure
from reglament.evaluation.values import EVERYWHERE, Array, Mask, Value
from reglament.evaluation.vector.arithmetic import residue_of

COMPARISONS = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "=": np.equal,
    "!=": np.not_equal,
}
ZERO = Value(np.zeros(1), {}, bounds.ZERO)


def _near_means_equal(reach: Figure, denominator: Figure) -> Figure:
    """Fractions that differ do so by at least one over their common denominator."""
    return (2 * MARGIN * reach * denominator < 1) | (reach == 0)


def round_half_away(value: Value, digits: int) -> tuple[Value, Mask | None]:
    bound, power = value.bound, 10.0 ** min(abs(digits), MOST_PLACES)
    if abs(digits) > MOST_PLACES:
        return value, EVERYWHERE
    scale, unscale = (np.multiply, np.divide) if digits >= 0 else (np.divide, np.multiply)
    values = np.broadcast_arrays(value.data, *bound.figures)[0] if bound.fine else value.data
    scaled = np.ascontiguousarray(scale(values, power))
    rounded = np.rint(scaled)
    # In steps of the rounding. With five units, whatever has too many steps to hold is in doubt.
    reach = scale(bound.error + 5 * UNIT * bound.size, power) * MARGIN
    doubt = None
    if bound.fine or not (bound.places <= digits and bound.factor == 1 and reach < 0.5):
        scaled -= rounded
        near = ~(np.abs(scaled, out=scaled) < 0.5 - reach)
        on_tie = _near_means_equal(reach, np.maximum(10.0 ** (bound.places - digits), 2) * bound.factor)
        cells = np.flatnonzero(near)
        if cells.size:
            ties = scale(np.ascontiguousarray(values).reshape(-1)[cells], power)
            rounded.reshape(-1)[cells] = np.copysign(np.floor(np.abs(ties)) + 1, ties)
            doubt = None if on_tie.all() else near & ~on_tie
    data = unscale(rounded, power, out=rounded)
    size = (bound.size + unscale(0.5, power)) * MARGIN
    return Value(data, {}, bounds.decimals(np.abs(data) if bound.fine else size, max(digits, 0))), doubt


def compare(operator: str, left: Value, right: Value) -> tuple[Mask, Mask | None]:
    a, b = left.bound, right.bound
    if a.faithful and b.faithful:
        return COMPARISONS[operator](left.data, right.data), None
    excess, reach = left.data - right.data, (a.error + b.error) * MARGIN
    if operator in ("=", "!="):
        result = np.abs(excess) <= reach if operator == "=" else np.abs(excess) > reach
    else:
        result = COMPARISONS[operator](excess, reach if operator in (">", "<=") else -reach)
    settled = _near_means_equal(reach, 10.0 ** np.maximum(a.places, b.places) * a.factor * b.factor)
    if settled.all():
        return result, None
    # Written with `not`, so that what overflow has made NaN is in doubt too.
    doubt = ~(np.abs(excess) > reach) & ~settled
    if (a.fine or b.fine) and doubt.any():
        doubt = doubt & ~((residue_of(left) == residue_of(right)) & (np.abs(excess) <= reach))
    return result, doubt


def nearest_whole(value: Value) -> Value:
    data = np.rint(value.data)
    return Value(data, {}, bounds.decimals(np.abs(data) if value.bound.fine else value.bound.size + 1, 0))


def maybe_another_whole(value: Value) -> Mask:
    """For whole numbers: where they grew past what a float holds on the way."""
    return np.atleast_1d(~(value.bound.error < 1))


def to_whole(value: Value, upward: bool) -> tuple[Value, Mask | None]:
    """floor, or ceil."""
    nearest = nearest_whole(value)
    beyond, doubt = compare(">" if upward else "<", value, nearest)
    data: Array = nearest.data + beyond if upward else nearest.data - beyond
    return nearest_whole(Value(data, {}, nearest.bound)), doubt
