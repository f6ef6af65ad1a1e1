"""Arithmetic, functions, tables and scales on arrays with gaps, one cell at a time."""

from __future__ import annotations

from functools import partial, reduce

import numpy as np

from reglament.compiler.scalars import scalar_text
from reglament.evaluation import bounds
from reglament.evaluation.causes import DOUBT, Cause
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
    scalar,
)
from reglament.evaluation.vector import arithmetic, decimals, functions
from reglament.evaluation.vector.calendar import date_call
from reglament.language import limits
from reglament.language.dates import DATE_FUNCTIONS, FIRST_DAY, LAST_DAY
from reglament.model import tree
from reglament.model.types import NUMBER, Type

_OPERATIONS = {
    "+": arithmetic.add,
    "-": arithmetic.subtract,
    "*": arithmetic.multiply,
    "/": arithmetic.divide,
}


def operation(expr: tree.Arithmetic, terms: list[Value], gaps: Gaps) -> Value:
    left, right = terms
    if expr.operator == "^":
        return functions.power(expr, left, right, gaps)
    gaps = _divisor_gaps(expr, right, gaps) if expr.operator == "/" else gaps
    return _OPERATIONS[expr.operator](left, right).with_gaps(gaps)


def _divisor_gaps(expr: tree.Expr, divisor: Value, gaps: Gaps) -> Gaps:
    is_zero, doubt = decimals.compare("=", divisor, decimals.ZERO)
    return flag(flag(gaps, DOUBT, doubt), Cause("division", "", expr), is_zero)


def compare(expr: tree.Compare, terms: list[Value], gaps: Gaps) -> Value:
    left, right = terms
    if not expr.left.type.numeric:
        return Value(decimals.COMPARISONS[expr.operator](left.data, right.data), gaps)
    result, doubt = decimals.compare(expr.operator, left, right)
    return Value(result, flag(gaps, DOUBT, doubt))


def among(expr: tree.Among, terms: list[Value], gaps: Gaps) -> Value:
    assert expr.operand.type.enum
    listed = np.zeros(len(expr.operand.type.enum.members), bool)
    listed[list(expr.codes)] = True
    return Value(listed.take(terms[0].data), gaps)


def call(expr: tree.Call, terms: list[Value], gaps: Gaps) -> Value:
    name = expr.name
    if name in ("min", "max"):
        return reduce(partial(arithmetic.extreme, name == "min"), terms).with_gaps(gaps)
    if name == "abs":
        return arithmetic.absolute(terms[0]).with_gaps(gaps)
    if name in ("floor", "ceil"):
        whole, doubt = decimals.to_whole(terms[0], name == "ceil")
        return whole.with_gaps(flag(gaps, DOUBT, doubt))
    if name == "mod":
        rest, doubt = functions.remainder(*terms)
        return rest.with_gaps(flag(_divisor_gaps(expr, terms[1], gaps), DOUBT, doubt))
    if name not in ("text", "concat", *DATE_FUNCTIONS):
        return functions.builtin(expr, terms, gaps)
    for term, part in zip(terms, expr.arguments, strict=True):
        gaps = flag(gaps, DOUBT, decimals.maybe_another_whole(term) if part.type.numeric else None)
    if name in DATE_FUNCTIONS:
        found = date_call(expr, [term.data for term in terms], gaps)
        return Value(found.data, found.gaps, bounds.whole(found.data))
    parts = [_as_text(term.data, part.type) for term, part in zip(terms, expr.arguments, strict=True)]
    texts = reduce(np.add, parts)
    too_long = np.vectorize(len, otypes=[int])(texts) > limits.TEXT_LENGTH
    return Value(np.where(too_long, "", texts), flag(gaps, Cause("overflow", "", expr), too_long))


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


def banded(expr: tree.Banded, operand: Value, values: list[Value]) -> Value:
    bands, gaps = expr.scale.bands, operand.gaps
    first = bands[0].interval
    edges = [
        (first.low, first.includes_low),
        *((band.interval.high, not band.interval.includes_high) for band in bands),
    ]
    # The number of edges passed: 0 is below every band, and one more than there are bands is above.
    passed = np.full(operand.data.shape, first.low is None, np.int16)
    for edge, inclusive in edges:
        if edge is not None:
            beyond, doubt = decimals.compare(">=" if inclusive else ">", operand, scalar(edge, NUMBER))
            passed = passed + beyond
            gaps = flag(gaps, DOUBT, doubt)
    outside = NOWHERE if first.low is None and edges[-1][0] is None else (passed == 0) | (passed > len(bands))
    gaps = flag(gaps, Cause("band", expr.scale.name, expr), outside)
    sound = ~Value(passed, gaps).absent
    for number, value in enumerate(values, 1):
        gaps = merge(gaps, only(value.gaps, sound & (passed == number))) if value.gaps else gaps
    cells = [blank(expr.type) if value.void else value.data.reshape(1) for value in values]
    data = np.concatenate([cells[0], *cells, cells[-1]]).astype(dtype_of(expr.type)).take(passed)
    return Value(data, gaps, bounds.joined(value.bound.coarse for value in values))
