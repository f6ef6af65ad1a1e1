"""`median` and `percentile`: linear between the two members that stand nearest in their order."""

from __future__ import annotations

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import Cause
from reglament.evaluation.context import Context
from reglament.evaluation.values import Array, Value, lacking, merge, only, pick
from reglament.evaluation.vector import arithmetic, fold_bounds
from reglament.evaluation.vector.reductions import Members
from reglament.evaluation.vector.spans import AxisPoints, Span
from reglament.language.numbers import place_of_percent
from reglament.model import tree


def percentile(
    expr: tree.Aggregate | tree.AxisAggregate, members: Members, body: Value, context: Context
) -> Value:
    span, ordered = members.span, _sorted(members.span, members.filled(members.use(body), np.inf))
    percent = context.percent(expr)
    if isinstance(percent, Cause):
        gaps = members.result(ordered, needs_members=True).gaps
        return lacking(
            expr.type, merge(gaps, only({percent: np.ones(1, bool)}, ~Value(ordered, gaps).absent))
        )
    count = np.maximum(members.count(), 1)
    counts, codes = np.unique(count, return_inverse=True)
    places, shares = zip(*(place_of_percent(percent, int(own)) for own in counts), strict=True)
    codes = codes.reshape(count.shape)
    share = Value(np.array(shares, float)[codes], {}, bounds.joined(map(bounds.of_number, set(shares))))
    if body.bound.fine:
        figures = zip(
            *(bounds.refined(np.array([float(own)]), bounds.of_number(own)).figures for own in shares),
            strict=True,
        )
        share.bound = bounds.of_cells(np.concatenate(own)[codes] for own in figures)

    def member(place: Array) -> Value:
        data = _nth(span, ordered, place)
        data = np.where(np.isinf(data) & (members.count() == 0), 0, data)
        return Value(data, {}, fold_bounds.among(body, data, span, members.selected))

    lower = np.array(places)[codes]
    low = member(lower)
    if any(shares):
        rise = arithmetic.subtract(member(lower + (share.data > 0)), low)
        low = arithmetic.add(low, arithmetic.multiply(rise, share))
    return members.result(low.data, True, low.bound)


def _sorted(span: Span, data: Array) -> Array:
    if isinstance(span, AxisPoints):
        return np.sort(span.stretched(data), axis=span.dimension)
    owners = span.spread(np.arange(len(span.counts)))
    data, owners = np.broadcast_arrays(data, owners)
    return np.take_along_axis(data, np.lexsort([data, owners]), -1)


def _nth(span: Span, ordered: Array, place: Array) -> Array:
    if isinstance(span, AxisPoints):
        return pick(ordered, place, span.dimension)
    return pick(ordered, np.minimum(span.offsets[:-1] + place, ordered.shape[-1] - 1), -1)
