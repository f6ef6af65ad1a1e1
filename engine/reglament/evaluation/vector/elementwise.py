"""Arithmetic, functions, tables and scales on arrays with gaps, one cell at a time."""

from __future__ import annotations

from functools import reduce

import numpy as np

from reglament.compiler.scalars import scalar_text
from reglament.evaluation.causes import DOUBT, Cause
from reglament.evaluation.noise import Noise, noise_of
from reglament.evaluation.values import (
    NOWHERE,
    Array,
    Gaps,
    Value,
    blank,
    dtype_of,
    flag,
    merge,
    only,
)
from reglament.evaluation.vector import decimals
from reglament.evaluation.vector.calendar import date_call
from reglament.language import limits
from reglament.language.builtins import BUILTINS
from reglament.language.dates import DATE_FUNCTIONS, FIRST_DAY, LAST_DAY
from reglament.model import tree
from reglament.model.types import Type

_PLAIN = {"+": np.add, "-": np.subtract, "*": np.multiply}


def arithmetic(expr: tree.Arithmetic, terms: list[Array], gaps: Gaps) -> Value:
    left, right = terms
    if expr.operator in _PLAIN:
        return Value(_PLAIN[expr.operator](left, right), gaps)
    if expr.operator == "/":
        return Value(left / right, _divisor_gaps(expr, right, noise_of(expr.right), gaps))
    if expr.right.type.kind != "integer" or (right <= 0).any():
        gaps = flag(gaps, DOUBT, decimals.maybe_zero(left, noise_of(expr.left)))
    if (left <= 0).any():
        nearly_whole = decimals.maybe_whole(right, noise_of(expr.right))
        gaps = flag(gaps, DOUBT, None if nearly_whole is None else nearly_whole & (left <= 0))
        gaps = flag(gaps, Cause("division", "", expr), (left == 0) & (right < 0))
        gaps = flag(gaps, Cause("domain", "^", expr), (left < 0) & (right != np.rint(right)))
    return Value(np.power(left, right), gaps)


def _divisor_gaps(expr: tree.Expr, divisor: Array, noise: Noise, gaps: Gaps) -> Gaps:
    gaps = flag(gaps, DOUBT, decimals.maybe_zero(divisor, noise))
    return flag(gaps, Cause("division", "", expr), divisor == 0)


def compare(expr: tree.Compare, terms: list[Array], gaps: Gaps) -> Value:
    noise = max(noise_of(expr.left), noise_of(expr.right))
    result, doubt = decimals.compare(expr.operator, terms[0], terms[1], noise)
    return Value(result, flag(gaps, DOUBT, doubt))


def among(expr: tree.Among, terms: list[Array], gaps: Gaps) -> Value:
    assert expr.operand.type.enum
    listed = np.zeros(len(expr.operand.type.enum.members), bool)
    listed[list(expr.codes)] = True
    return Value(listed.take(terms[0]), gaps)


def call(expr: tree.Call, terms: list[Array], gaps: Gaps) -> Value:
    name = expr.name
    if name in ("min", "max"):
        return Value(reduce(np.minimum if name == "min" else np.maximum, terms), gaps)
    if name == "abs":
        return Value(np.abs(terms[0]), gaps)
    if name in ("floor", "ceil"):
        whole, doubt = decimals.to_whole(terms[0], name == "ceil", noise_of(expr.arguments[0]))
        return Value(whole, flag(gaps, DOUBT, doubt))
    if name == "mod":
        return _remainder(expr, terms[0], terms[1], gaps)
    if name in ("text", "concat"):
        texts = reduce(
            np.add, [_as_text(term, part.type) for term, part in zip(terms, expr.arguments, strict=True)]
        )
        too_long = np.vectorize(len, otypes=[int])(texts) > limits.TEXT_LENGTH
        return Value(np.where(too_long, "", texts), flag(gaps, Cause("overflow", "", expr), too_long))
    return (date_call if name in DATE_FUNCTIONS else _builtin)(expr, terms, gaps)


def _remainder(expr: tree.Call, dividend: Array, divisor: Array, gaps: Gaps) -> Value:
    gaps = _divisor_gaps(expr, divisor, noise_of(expr.arguments[1]), gaps)
    if expr.type.kind == "integer":
        return Value(np.mod(dividend, divisor), gaps)
    times, doubt = decimals.to_whole(dividend / divisor, False, Noise.CANCELLING)
    return Value(dividend - divisor * times, flag(gaps, DOUBT, doubt))


def _as_text(data: Array, type_: Type) -> Array:
    if data.dtype == object:
        return data
    if type_.kind == "date":
        # Under a gap there may be anything.
        data = np.nan_to_num(data).clip(FIRST_DAY, LAST_DAY)
    distinct, codes = np.unique(data, return_inverse=True)
    return np.array([scalar_text(value, type_) for value in distinct.tolist()], object)[
        codes.reshape(data.shape)
    ]


def _builtin(expr: tree.Call, terms: list[Array], gaps: Gaps) -> Value:
    builtin = BUILTINS[expr.name]
    if builtin.domain is None:
        return Value(builtin.fast(np, *terms), gaps)
    inside = np.atleast_1d(builtin.domain(*terms))
    for position, (term, argument) in enumerate(zip(terms, expr.arguments, strict=True)):
        # The edges of domains are whole numbers: see whether the other side of one is another matter.
        near = decimals.maybe_whole(term, noise_of(argument))
        if near is not None and near.any():
            for other in (np.rint(term), 2 * np.rint(term) - term):
                moved = [*terms[:position], other, *terms[position + 1 :]]
                gaps = flag(gaps, DOUBT, near & (inside != builtin.domain(*moved)))
    return Value(builtin.fast(np, *terms), flag(gaps, Cause("domain", expr.name, expr), ~inside))


def banded(expr: tree.Banded, operand: Value, values: list[Value]) -> Value:
    bands, noise, gaps = expr.scale.bands, noise_of(expr.operand), operand.gaps
    first = bands[0].interval
    edges = [
        (first.low, first.includes_low),
        *((band.interval.high, not band.interval.includes_high) for band in bands),
    ]
    # The number of edges passed: 0 is below every band, and one more than there are bands is above.
    passed = np.full(operand.data.shape, first.low is None, np.int16)
    for edge, inclusive in edges:
        if edge is not None:
            beyond, doubt = decimals.compare(
                ">=" if inclusive else ">", operand.data, np.array([float(edge)]), noise
            )
            passed += beyond
            gaps = flag(gaps, DOUBT, doubt)
    outside = NOWHERE if first.low is None and edges[-1][0] is None else (passed == 0) | (passed > len(bands))
    gaps = flag(gaps, Cause("band", expr.scale.name, expr), outside)
    sound = ~Value(passed, gaps).absent
    for number, value in enumerate(values, 1):
        gaps = merge(gaps, only(value.gaps, sound & (passed == number))) if value.gaps else gaps
    cells = [blank(expr.type) if value.void else value.data.reshape(1) for value in values]
    return Value(np.concatenate([cells[0], *cells, cells[-1]]).astype(dtype_of(expr.type)).take(passed), gaps)
