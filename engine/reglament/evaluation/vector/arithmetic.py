"""The four operations and the extremes, each with the bound of its result. Gaps are the caller's matter."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from reglament.evaluation import bounds, residues
from reglament.evaluation.bounds import MARGIN, STEPS_LIMIT, UNIT, Bound, Figure
from reglament.evaluation.values import Array, Value

Combine = Callable[[Figure, Figure], Figure]


def residue_of(value: Value) -> Figure:
    bound = value.bound
    return bounds.refined(value.data, bound).residue if np.isnan(bound.residue).all() else bound.residue


def _result(
    data: Array,
    terms: tuple[Value, Value],
    figures: tuple[Figure, ...],
    combine: Combine,
    scales: object = False,
) -> Value:
    size, error, places, factor = figures
    found = Bound(size, error, places, factor)
    if terms[0].bound.fine or terms[1].bound.fine:
        found = bounds.of_cells((*figures, combine(*map(residue_of, terms))))
    return Value(data, {}, bounds.rounded_off(data, found, scales))


def _of_sum(a: Bound, b: Bound) -> tuple[Figure, ...]:
    return a.size + b.size, a.error + b.error, np.maximum(a.places, b.places), a.factor * b.factor


def add(left: Value, right: Value) -> Value:
    return _result(left.data + right.data, (left, right), _of_sum(left.bound, right.bound), residues.add)


def subtract(left: Value, right: Value) -> Value:
    figures = _of_sum(left.bound, right.bound)
    return _result(left.data - right.data, (left, right), figures, lambda a, b: residues.add(a, -b))


def negate(value: Value) -> Value:
    return Value(-value.data, value.gaps, replace(value.bound, residue=residues.negate(value.bound.residue)))


def absolute(value: Value) -> Value:
    if value.bound.fine:
        return extreme(False, value, negate(value))
    return Value(np.abs(value.data), {}, replace(value.bound, residue=residues.UNKNOWN))


def _may_be_other_than_zero(bound: Bound) -> Figure:
    return (bound.size != 0) | (bound.error != 0)


def multiply(left: Value, right: Value) -> Value:
    a, b = left.bound, right.bound
    scales = _may_be_other_than_zero(a) & _may_be_other_than_zero(b)
    error = a.size * b.error + b.size * a.error + a.error * b.error
    figures = a.size * b.size, error, a.places + b.places, a.factor * b.factor
    return _result(left.data * right.data, (left, right), figures, residues.multiply, scales)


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
    return _result(data, (left, right), figures, _quotient_residue, _may_be_other_than_zero(a))


def _quotient_residue(dividend: Figure, divisor: Figure) -> Figure:
    """A true inverse is dear, so only a single divisor gets one."""
    if divisor.size == 1 and divisor.item() > 0:
        return residues.multiply(dividend, float(pow(int(divisor.item()), -1, residues.PRIME)))
    inverse = np.where(divisor == 1, 1, residues.of_function("inverse", divisor))
    return np.where(dividend == divisor, 1, residues.multiply(dividend, inverse))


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
        ours, theirs = residue_of(one), residue_of(other)
        a, b = replace(a, residue=ours), replace(b, residue=theirs)
        unclear = residues.of_function(
            "min" if least else "max", np.minimum(ours, theirs), np.maximum(ours, theirs)
        )
        bound = replace(bound, residue=np.where(ours == theirs, ours, unclear))
        # A clear winner keeps its own bound, so that min(1, …) is exactly 1.
        lead, reach = other.data - one.data if least else one.data - other.data, (a.error + b.error) * MARGIN
        bound = bounds.chosen(lead > reach, a, bounds.chosen(-lead > reach, b, bound))
        bound = replace(bounds.of_cells(bound.figures, bound.faithful), size=np.abs(data))
    return Value(data, {}, bound)
