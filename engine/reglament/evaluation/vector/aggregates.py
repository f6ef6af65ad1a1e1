"""The numpy evaluator's aggregates, along links and along axes, and its ranks."""

from __future__ import annotations

from fractions import Fraction
from functools import cache, partial
from typing import Any

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.absent_members import absent_members
from reglament.evaluation.causes import DOUBT, NOT_APPLICABLE, Cause
from reglament.evaluation.values import (
    EVERYWHERE,
    Array,
    Gaps,
    Value,
    flag,
    lacking,
    merge,
    only,
    scalar,
    union,
    void,
)
from reglament.evaluation.vector import arithmetic, ordering, ranking, reductions, settling, stepping
from reglament.evaluation.vector.dispatch import evaluate, typed
from reglament.evaluation.vector.frames import Frame, Location
from reglament.evaluation.vector.gathering import Gathering
from reglament.evaluation.vector.percentiles import percentile
from reglament.evaluation.vector.spans import AxisPoints, RowRuns, gaps_across
from reglament.model import tree
from reglament.model.types import BOOLEAN

# An aggregate over more cells than this is computed for a part of its rows at a time.
_CELLS_AT_ONCE = 1 << 21


def _ordering(expr: tree.Expr, frame: Frame) -> Value:
    return ordering.as_key(expr, evaluate(expr, frame))


def points_of(axis: str, frame: Frame) -> Value:
    span = frame.context.axes[axis]
    points = frame.context.points(axis)
    return Value(points, {}, bounds.whole(points, max(-span.start, span.stop)))


def _reduce(expr: tree.Aggregate | tree.AxisAggregate, members: reductions.Members, frame: Frame) -> Value:
    if expr.where is not None:
        members.keep(typed(expr.where, frame, BOOLEAN))
    operator = expr.operator
    if expr.body is None:
        return reductions.fold(operator, members, None)
    if isinstance(expr, tree.AxisAggregate) and operator in ("argmin", "argmax"):
        key = _ordering(expr.body, frame)
        key = key if operator == "argmin" else arithmetic.negate(key)
        return reductions.choose(members, points_of(expr.axis, frame), [key], last=False)
    if operator == "absent" and isinstance(expr.body, tree.Lookup):
        return _absent(expr.body, members, frame)
    body = typed(expr.body, frame, expr.type)
    if expr.percent:
        return percentile(expr, members, body, frame.context)
    keys = [_ordering(key, frame) for key in getattr(expr, "order", ())]
    if operator in ("first", "last"):
        return reductions.choose(members, body, keys, operator == "last")
    if operator == "join":
        return reductions.join(members, body, keys)
    return (reductions.running if operator.startswith("running") else reductions.fold)(
        operator, members, body
    )


def _absent(listing: tree.Lookup, members: reductions.Members, frame: Frame) -> Value:
    counts = members.span.counts
    keys = [np.broadcast_to(members.use(evaluate(key, frame)), frame.size) for key in listing.keys]
    texts = absent_members(listing.table, keys, np.repeat(np.arange(len(counts)), counts), len(counts))
    value = members.result(texts, needs_members=True)
    return Value(texts, flag(value.gaps, NOT_APPLICABLE, (texts == "") & ~value.absent))


def along_axis(expr: tree.AxisAggregate, frame: Frame) -> Value:
    if value := stepping.from_whole_axis(expr, frame):
        return value
    span = AxisPoints(frame.context.dimension(expr.axis), len(frame.context.axes[expr.axis]))
    return _reduce(expr, reductions.Members(span, NOT_APPLICABLE), frame)


def routes_down(expr: tree.Aggregate) -> list[tree.Route]:
    """The route to each table that the aggregate descends into, outermost first."""
    return [expr.route[: end + 1] for end in range(expr.start, len(expr.route)) if expr.route[end].many]


def along_links(expr: tree.Aggregate, frame: Frame) -> Value:
    downward = routes_down(expr)
    if unmade := [cause for hop in expr.route for cause in frame.context.unmade.get(hop.target, ())]:
        return lacking(expr.type, dict.fromkeys(unmade, EVERYWHERE))
    if expr.start == 0 and expr.route[0].many and not frame.context.size(expr.route[0].target):
        return _over_nothing(expr)
    if frame.size > 1 and (shared := _once_for_each_parent(expr, downward, frame)):
        return shared
    return _over_members(expr, downward, frame)


def _over_nothing(expr: tree.Aggregate) -> Value:
    if expr.operator in reductions.OVER_NOTHING:
        return scalar(reductions.OVER_NOTHING[expr.operator], expr.type)
    return void(expr.type, Cause("rows", expr.route[-1].target))


def _once_for_each_parent(expr: tree.Aggregate, downward: list[tree.Route], frame: Frame) -> Value | None:
    """Siblings share an aggregate that does not mention the row being computed."""
    first = downward[0]
    everything = first[-1].kind == "all"
    start = None if everything else frame.locate(first[:-1])
    if start and isinstance(start.index, slice) and start.index.stop - start.index.start == frame.size:
        return None
    for node in tree.walk(*expr.children):
        if (route := tree.route_read(node)) is not None and route[: len(first)] != first:
            return None
        if isinstance(node, tree.Aggregate) and node.start < len(first):
            return None
    if start is None:
        return _over_members(expr, downward, frame.part(slice(0, 1)))
    if not frame.context.size(first[-1].link.target if first[-1].link else ""):
        return lacking(expr.type, start.gaps)
    parents, back = np.unique(np.maximum(start.numbers(frame.size), 0), return_inverse=True)
    value = _over_members(expr, downward, frame.beside(first[:-1], parents))
    return Location(back, start.gaps).read(value)


def _over_members(expr: tree.Aggregate, downward: list[tree.Route], frame: Frame) -> Value:
    context, inner = frame.context, frame
    offsets: Array = np.arange(frame.size + 1)
    gaps: Gaps = {}
    for route in downward:
        outer = RowRuns(offsets)
        if frame.size > 1 and inner.count_below(route) * context.width(expr.axes) > _CELLS_AT_ONCE:
            halves = Gathering(frame.size)
            for half in (slice(0, frame.size // 2), slice(frame.size // 2, frame.size)):
                halves.add(half, _over_members(expr, downward, frame.part(half)))
            return halves.value()
        below, begins, broken = inner.descend(route)
        gaps = merge(gaps, broken if inner is frame else gaps_across(outer, broken))
        inner, offsets = below, begins if inner is frame else begins[offsets]
        if not inner.size:
            break
        gaps = merge(gaps, gaps_across(RowRuns(offsets), inner.refused(route)))
    members = reductions.Members(RowRuns(offsets), Cause("rows", expr.route[-1].target))
    value = _reduce(expr, members, inner) if inner.size else _over_nothing(expr)
    return value.with_gaps(merge(gaps, only(value.gaps, ~union(gaps.values())))) if gaps else value


def rank(expr: tree.Rank, frame: Frame) -> Value:
    """A doubt in one row would put every rank in doubt, so the terms are settled here, row by row."""
    context, terms = frame.context, [*expr.within, *expr.order]
    axes = tuple(axis for axis in context.model.axes if axis in expr.axes)
    evaluator = cache(lambda: settling.exact_evaluator(context, frame.values))

    def exactly(term: tree.Expr, row: int, points: tuple[int, ...]) -> Any:
        from reglament.evaluation.exact.cells import Position

        own_row = int(frame.locate(()).numbers(frame.size)[row]) if frame.size == 1 else row
        return evaluator().evaluate(term, Position({(): own_row}, dict(zip(axes, points, strict=True))))

    def settled(term: tree.Expr, value: Value) -> Value:
        if not (frame.fine and DOUBT in value.gaps):
            return value
        return settling.settle(value, term.type, context, frame.size, axes, partial(exactly, term))

    def exact_keys(number: int, point: tuple[int, ...], rows: Array, cells: Array) -> list[Fraction]:
        from reglament.evaluation.exact import numbers

        steps = dict(zip(context.model.axes, reversed(point), strict=False))
        points = tuple(context.axes[axis][steps.get(axis, 0)] for axis in axes)
        return [numbers.settled(exactly(terms[number], row, points)) for row in rows[cells].tolist()]

    keys = [ordering.as_key(term, settled(term, evaluate(term, frame))) for term in terms]
    where = None if expr.where is None else settled(expr.where, typed(expr.where, frame, BOOLEAN))
    within, order = keys[: len(expr.within)], keys[len(expr.within) :]
    shared = expr.operator == "rank"
    return ranking.rank(shared, frame.size, order, within, where, exact_keys if frame.fine else None)
