"""The numpy evaluator: a checked formula over a frame of rows."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
import polars as pl

from reglament.evaluation import bounds
from reglament.evaluation.causes import DOUBT, NOT_APPLICABLE, REFUSED, Cause
from reglament.evaluation.values import (
    EVERYWHERE,
    NOWHERE,
    Array,
    Gaps,
    Mask,
    Value,
    both,
    either,
    flag,
    lacking,
    merge,
    only,
    pick,
    scalar,
    split_missing,
    take_gaps,
    union,
    void,
)
from reglament.evaluation.vector import aggregates as vector_aggregates
from reglament.evaluation.vector import arithmetic, decimals, elementwise, look_ups, stepping
from reglament.evaluation.vector.dispatch import EVALUATORS, WORTH_HOISTING, evaluate, sole_parent, typed
from reglament.evaluation.vector.frames import Frame
from reglament.model import tree
from reglament.model.types import BOOLEAN, Type

__all__ = ["evaluate"]

_MOST_CASES_BEFORE = 5
_groupings: WeakKeyDictionary[tree.Cases, tuple[tree.Case, ...]] = WeakKeyDictionary()


def _strict(compute: Callable[[Any, list[Value], Gaps], Value]) -> Callable[[tree.Expr, Frame], Value]:
    """For what has no value wherever one of its operands has none."""

    def evaluator(expr: tree.Expr, frame: Frame) -> Value:
        operands = [evaluate(child, frame) for child in expr.children]
        gaps = merge(*[operand.gaps for operand in operands])
        if gaps and (any(operand.void for operand in operands) or _has_none(expr)):
            return lacking(expr.type, gaps)
        return compute(expr, operands, gaps)

    return evaluator


def _has_none(expr: tree.Expr) -> bool:
    return any(child.type.kind == "none" for child in expr.children)


def _constant(expr: tree.Constant, frame: Frame) -> Value:
    return void(expr.type, NOT_APPLICABLE) if expr.value is None else scalar(expr.value, expr.type)


def _setting(expr: tree.Setting, frame: Frame) -> Value:
    value = frame.context.settings.value(expr.definition)
    if value is None:
        return void(expr.type, Cause("parameter", expr.definition.name))
    return scalar(value, expr.type)


def _given(expr: tree.Given, frame: Frame) -> Value:
    column = frame.context.tables[expr.input.entity].columns.get(expr.input.name)
    cause = Cause("input", expr.input.id)
    if column is None:
        given = void(expr.type, cause)
    else:
        rows = frame.locate(()).index
        assert isinstance(rows, slice)
        cells = column.values[rows]
        masks = {cause: column.empty, REFUSED: column.invalid}
        gaps = take_gaps({cause: mask for cause, mask in masks.items() if mask is not None}, rows)
        given = Value(cells.fill_null("").to_numpy() if isinstance(cells, pl.Series) else cells, gaps)
        if expr.type.numeric:
            given.bound = (bounds.whole if expr.type.kind == "integer" else bounds.measured)(given.data)
            given = frame.bounded(given)
    return given if expr.default is None else _or_else(given, expr.default, expr.type, frame)


def _reference(expr: tree.Reference, frame: Frame) -> Value:
    value = frame.values[expr.variable]
    value = value if frame.fine else frame.bounded(value)
    return frame.locate(expr.route).read(value) if expr.variable.entity else value


def _or_else(first: Value, fallback: tree.Expr, type_: Type, frame: Frame) -> Value:
    missing, broken = split_missing(first.gaps)
    wanted = both(union(missing.values()), ~union(broken.values()))
    if not wanted.any():
        return first
    second = typed(fallback, frame, type_)
    still_missing = only(missing, second.absent) if second.gaps else {}
    filled = first if second.void else either(wanted, second, first)
    return filled.with_gaps(merge(broken, only(merge(still_missing, second.gaps), wanted)))


def _coalesce(expr: tree.Coalesce, frame: Frame) -> Value:
    value = typed(expr.operands[0], frame, expr.type)
    for fallback in expr.operands[1:]:
        value = _or_else(value, fallback, expr.type, frame)
    return value


def _known(expr: tree.Known, frame: Frame) -> Value:
    missing, broken = split_missing(evaluate(expr.operand, frame).gaps)
    return Value(~union(missing.values()), broken)


def _holds(value: Value, truth: bool) -> Mask:
    data: Mask = value.data if truth else ~value.data
    return both(data, ~value.absent) if value.gaps else data


def _logic(expr: tree.Logic, frame: Frame) -> Value:
    decisive = expr.operator == "or"
    left = typed(expr.left, frame, BOOLEAN)
    left_decides = _holds(left, decisive)
    if left_decides.all():
        return Value(np.array([decisive]))
    right = typed(expr.right, frame, BOOLEAN)
    right_decides = _holds(right, decisive)
    undecided = both(~left_decides, ~right_decides)
    missing, broken = split_missing(left.gaps)
    gaps = merge(broken, only(merge(missing, right.gaps), undecided))
    return Value(~undecided if decisive else undecided, gaps)


def _grouped(expr: tree.Cases) -> tuple[tree.Case, ...]:
    """Last cases that are all about the parent become one `else`, to be decided once a parent."""
    if expr not in _groupings:
        starts = range(1, min(len(expr.cases) - 1, _MOST_CASES_BEFORE))
        tails = ((start, replace(expr, cases=expr.cases[start:])) for start in starts)
        grouped = ((*expr.cases[:start], tree.Case(None, tail)) for start, tail in tails if sole_parent(tail))
        _groupings[expr] = expr.cases if sole_parent(expr) else next(grouped, expr.cases)
    return _groupings[expr]


def _cases(expr: tree.Cases, frame: Frame) -> Value:
    remaining, gaps = EVERYWHERE, Gaps()
    branches: list[tuple[Mask, Value]] = []
    for case in _grouped(expr) if frame.size >= WORTH_HOISTING else expr.cases:
        taken = remaining
        if case.when is None:
            remaining = NOWHERE
        else:
            when = typed(case.when, frame, BOOLEAN)
            gaps = merge(gaps, only(when.gaps, remaining))
            taken, remaining = both(remaining, _holds(when, True)), both(remaining, _holds(when, False))
        if taken.any():
            value = typed(case.then, frame, expr.type)
            gaps = merge(gaps, only(value.gaps, taken))
            if not value.void:
                branches.append((taken, value))
        if not remaining.any():
            break
    else:
        gaps = merge(gaps, {Cause("case", "", expr): remaining})
    found = branches.pop()[1] if branches else lacking(expr.type, {})
    for taken, chosen in reversed(branches):
        found = either(taken, chosen, found)
    return found.with_gaps(gaps)


def _round(expr: tree.Round, frame: Frame) -> Value:
    value = typed(expr.operand, frame, expr.type)
    when = Value(EVERYWHERE) if expr.when is None else typed(expr.when, frame, BOOLEAN)
    gaps = merge(value.gaps, when.gaps)
    if value.void or not when.data.any():
        return value.with_gaps(gaps)
    rounded, doubt = decimals.round_half_away(value, expr.digits)
    gaps = gaps if doubt is None else flag(gaps, DOUBT, doubt & when.data)
    return either(when.data, rounded, value).with_gaps(gaps)


def _banded(expr: tree.Banded, frame: Frame) -> Value:
    operand = evaluate(expr.operand, frame)
    if operand.void:
        return lacking(expr.type, operand.gaps)
    return elementwise.banded(expr, operand, [typed(value, frame, expr.type) for value in expr.values])


def _argument(expr: tree.Argument, frame: Frame) -> Value:
    if expr not in frame.arguments:
        frame.arguments[expr] = typed(expr.value, frame, expr.type)
    return frame.arguments[expr]


def _at(expr: tree.At, frame: Frame) -> Value:
    if before := stepping.earlier(expr, frame):
        return before
    point, frame = evaluate(expr.point, frame), stepping.whole_axis(expr.axis, frame)
    span, dimension = frame.context.axes[expr.axis], frame.context.dimension(expr.axis)
    nearest = decimals.nearest_whole(point)
    whole, doubt = decimals.compare("=", point, nearest)
    inside = whole & (nearest.data >= span.start) & (nearest.data < span.stop)
    gaps = flag(flag(point.gaps, DOUBT, doubt), Cause("point", expr.axis), ~inside)
    positions = np.where(inside, nearest.data - span.start, 0).astype(np.intp)
    if (found := _stored_at(expr, positions, frame)) is None:
        found = evaluate(expr.body, frame).moved(lambda data: pick(data, positions, dimension))
    return found.with_gaps(merge(gaps, only(found.gaps, ~union(gaps.values()))))


def _stored_at(expr: tree.At, positions: Array, frame: Frame) -> Value | None:
    """A variable along this axis alone is read at the points, without first spreading it over the rows."""
    body = expr.body
    if not (isinstance(body, tree.Reference) and body.variable.axes == (expr.axis,) and not body.along):
        return None
    location = frame.locate(body.route)
    if location.gaps or not body.variable.entity:
        return None
    rows = location.numbers(frame.size)

    def read(data: Array) -> Array:
        grid = data.reshape(-1, data.shape[-1])
        found: Array = grid[positions if len(grid) > 1 else 0 * positions, rows if grid.shape[1] > 1 else 0]
        return found

    stored = frame.values[body.variable]
    return (stored if frame.fine else frame.bounded(stored)).moved(read)


EVALUATORS |= {
    tree.Constant: _constant,
    tree.Setting: _setting,
    tree.AxisPoint: lambda expr, frame: vector_aggregates.points_of(expr.axis, frame),
    tree.Given: _given,
    tree.Reference: _reference,
    tree.Negate: _strict(lambda expr, terms, gaps: arithmetic.negate(terms[0])),
    tree.Not: _strict(lambda expr, terms, gaps: Value(~terms[0].data, gaps)),
    tree.Arithmetic: _strict(elementwise.operation),
    tree.Compare: _strict(elementwise.compare),
    tree.Among: _strict(elementwise.among),
    tree.Call: _strict(elementwise.call),
    tree.Lookup: _strict(look_ups.look_up),
    tree.Logic: _logic,
    tree.Cases: _cases,
    tree.Known: _known,
    tree.Coalesce: _coalesce,
    tree.Round: _round,
    tree.Banded: _banded,
    tree.Argument: _argument,
    tree.Apply: lambda expr, frame: typed(expr.body, frame, expr.type),
    tree.Aggregate: vector_aggregates.along_links,
    tree.AxisAggregate: vector_aggregates.along_axis,
    tree.At: _at,
    tree.Rank: vector_aggregates.rank,
}
