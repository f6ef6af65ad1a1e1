"""The four operations and the extremes, each with the bound of its result. Gaps are the caller's matter."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.bounds import MARGIN, STEPS_LIMIT, UNIT, Bound, Figure
from reglament.evaluation.values import Array, Value


def _result(data: Array, operands: tuple[Bound, Bound], *figures: Figure, scales: object = False) -> Value:
    size, error, places, factor = figures
    found = Bound(size, error, places, factor, fine=operands[0].fine or operands[1].fine)
    return Value(
        data, {}, bounds.rounded_off(data, bounds.of_cells(figures) if found.fine else found, scales)
    )


def _sum(data: Array, a: Bound, b: Bound) -> Value:
    places = np.maximum(a.places, b.places)
    return _result(data, (a, b), a.size + b.size, a.error + b.error, places, a.factor * b.factor)


def add(left: Value, right: Value) -> Value:
    return _sum(left.data + right.data, left.bound, right.bound)


def subtract(left: Value, right: Value) -> Value:
    return _sum(left.data - right.data, left.bound, right.bound)


def _may_be_other_than_zero(bound: Bound) -> Figure:
    return (bound.size != 0) | (bound.error != 0)


def multiply(left: Value, right: Value) -> Value:
    a, b = left.bound, right.bound
    scales = _may_be_other_than_zero(a) & _may_be_other_than_zero(b)
    error = a.size * b.error + b.size * a.error + a.error * b.error
    figures = a.size * b.size, error, a.places + b.places, a.factor * b.factor
    return _result(left.data * right.data, (a, b), *figures, scales=scales)


def divide(left: Value, right: Value) -> Value:
    """The bound holds where the exact divisor is not zero."""
    a, b, data = left.bound, right.bound, left.data / right.data
    least = _least_divisor(right)
    size = np.abs(data) if a.fine or b.fine else a.size / np.maximum(least - b.error, 0)
    relative = b.error / least
    if b.faithful:
        relative = np.fmin(relative, (UNIT + bounds.TINY / least) * MARGIN)
    places, factor = _reciprocal_grid(right)
    figures = size, a.error / least + size * relative, np.maximum(a.places + places, 0), a.factor * factor
    return _result(data, (a, b), *figures, scales=_may_be_other_than_zero(a))


def _least_divisor(divisor: Value) -> Figure:
    """No exact divisor is nearer to zero, but for zero itself."""
    b, data = divisor.bound, divisor.data
    seen = b.size if b.fine else b.size * 0 if b.error == 0 and data.size > 1 else np.abs(data).min()
    return np.fmax(np.fmax(seen - b.error, 1 / (10.0**b.places * b.factor)), 0) / MARGIN


def _reciprocal_grid(divisor: Value) -> tuple[Figure, Figure]:
    """What dividing adds to the places, and by what it multiplies the factor."""
    b = divisor.bound
    power = 10.0**b.places
    numerator = np.maximum((b.size + b.error) * power * b.factor * MARGIN, 1)
    if not (b.fine or divisor.data.size == 1):
        return -b.places, numerator
    # Where the divisor's digits are known, its twos and fives only add places.
    steps = np.rint((b.size if b.fine else np.abs(divisor.data).max()) * power)
    is_known = (b.factor == 1) & (b.error * power < 0.25) & (steps >= 1) & (steps < STEPS_LIMIT)
    tens = np.gcd(bounds.where(is_known, steps, 1).astype(np.int64), 10**15)
    twos = tens & -tens
    added = np.rint(np.maximum(np.log2(twos), np.log(tens // twos) / np.log(5)))
    return added - b.places, bounds.where(is_known, steps / tens, numerator)


def extreme(least: bool, one: Value, other: Value) -> Value:
    a, b = one.bound, other.bound
    data = (np.minimum if least else np.maximum)(one.data, other.data)
    bound = bounds.joined([a, b])
    if bound.fine:
        # A clear winner keeps its own bound, so that min(1, …) is exactly 1.
        lead, reach = other.data - one.data if least else one.data - other.data, (a.error + b.error) * MARGIN
        bound = bounds.chosen(lead > reach, a, bounds.chosen(-lead > reach, b, bound))
        bound = replace(bounds.of_cells(bound.figures, bound.faithful), size=np.abs(data))
    return Value(data, {}, bound)
