"""Aggregates of arrays with gaps, the same along links and along axes."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import DOUBT, Cause
from reglament.evaluation.values import (
    EVERYWHERE,
    Array,
    Gaps,
    Mask,
    Value,
    both,
    either,
    flag,
    merge,
    only,
    select,
)
from reglament.evaluation.vector import arithmetic, decimals, fold_bounds, ordering
from reglament.evaluation.vector.spans import AxisPoints, Span, gaps_across

_FOLDS: dict[str, tuple[np.ufunc, float | bool]] = {
    "sum": (np.add, 0.0),
    "mean": (np.add, 0.0),
    "product": (np.multiply, 1.0),
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
    "any": (np.logical_or, False),
    "all": (np.logical_and, True),
}
# Aggregates that have a value over no rows.
OVER_NOTHING: dict[str, int | bool] = {"sum": 0, "count": 0, "product": 1, "any": False, "all": True}


@dataclass
class Members:
    """The rows or points of an aggregate, those that its `where` selects, and the gaps so far."""

    span: Span
    # Why an aggregate over none of them has no value.
    nothing: Cause
    selected: Mask = field(default_factory=lambda: EVERYWHERE)
    gaps: Gaps = field(default_factory=dict)

    def keep(self, where: Value) -> None:
        self.selected = both(where.data, ~where.absent)
        self.gaps = merge(self.gaps, where.gaps)

    def use(self, value: Value) -> Array:
        self.gaps = merge(self.gaps, only(value.gaps, self.selected))
        return value.data

    def filled(self, data: Array, other: object) -> Array:
        return select(self.selected, data, np.array([other], data.dtype))

    def terms(self, body: Value, identity: float) -> Value:
        """For a sum or a product: the body, with the identity in the members that are not selected."""
        self.use(body)
        return either(self.selected, body, Value(np.array([identity]), {}, bounds.of_number(identity)))

    def count(self) -> Array:
        if self.selected is EVERYWHERE:
            return self.span.counts.astype(float)
        return self.span.reduce(np.add, self.selected.astype(float), 0.0)

    def _none(self) -> Mask:
        if self.selected is EVERYWHERE:
            none: Mask = self.span.counts == 0
            return none
        return ~self.span.reduce(np.logical_or, self.selected, False)

    def result(self, data: Array, needs_members: bool, bound: bounds.Bound = bounds.UNKNOWN) -> Value:
        gaps = gaps_across(self.span, self.gaps)
        return Value(data, flag(gaps, self.nothing, self._none()) if needs_members else gaps, bound)


def _counted(members: Members) -> Value:
    count = members.count()
    return Value(count, {}, bounds.whole(count))


def fold(operator: str, members: Members, body: Value | None) -> Value:
    span = members.span
    if body is None:
        found = _counted(members)
    elif operator in ("sum", "mean", "product"):
        found = _total(operator, members, body, span.reduce)
    else:
        ufunc, identity = _FOLDS[operator]
        data = span.reduce(ufunc, members.filled(members.use(body), identity), identity)
        is_truth = operator in ("any", "all")
        found = (
            Value(data)
            if is_truth
            else Value(data, {}, fold_bounds.among(body, data, span, members.selected))
        )
    if operator == "mean":
        count = _counted(members)
        count.bound = bounds.refined(count.data, count.bound) if found.bound.fine else count.bound
        found = arithmetic.divide(found, count)
    return members.result(found.data, operator not in OVER_NOTHING, found.bound)


def _total(operator: str, members: Members, body: Value, over: fold_bounds.Fold) -> Value:
    ufunc, identity = _FOLDS[operator.removeprefix("running_")]
    terms = members.terms(body, identity)
    data = over(ufunc, terms.data, identity)
    if ufunc is np.multiply:
        return Value(data, {}, fold_bounds.of_product(terms, data, members.span, over))
    return Value(data, {}, fold_bounds.of_sum(terms, data, members.span, over, operator == "running_sum"))


def running(operator: str, members: Members, body: Value) -> Value:
    span = members.span
    assert isinstance(span, AxisPoints)
    found = _total(
        operator,
        members,
        body,
        lambda ufunc, data, _: ufunc.accumulate(span.stretched(data), axis=span.dimension),
    )
    gaps = {
        cause: np.logical_or.accumulate(span.stretched(mask), axis=span.dimension)
        for cause, mask in members.gaps.items()
    }
    return found.with_gaps(gaps)


def choose(members: Members, body: Value, keys: list[Value], last: bool) -> Value:
    """The body at the first or last member in the order of the keys. Only that member's body matters."""
    span, candidates = members.span, members.selected
    ufunc, worst = _FOLDS["max" if last else "min"]
    for key in keys:
        data = np.where(candidates, members.use(key), worst)
        best = span.reduce(ufunc, data, worst)
        if key.bound.faithful:
            candidates = candidates & (data == span.spread(best))
        else:
            candidates = _level_with(
                Value(best, {}, fold_bounds.among(key, best, span, candidates)), key, members, candidates
            )
    positions = span.reduce(ufunc, np.where(candidates, span.positions(), worst), worst)
    found = np.isfinite(positions)
    chosen = np.where(found, positions, 0).astype(np.intp)
    picked = body.moved(lambda data: span.pick(data, chosen))
    gaps = flag(members.result(picked.data, needs_members=True).gaps, Cause("overflow"), ~found)
    return picked.with_gaps(merge(gaps, only(picked.gaps, ~Value(found, gaps).absent)))


def _level_with(best: Value, key: Value, members: Members, candidates: Mask) -> Mask:
    """The candidates whose key is the best one. One that is alone in being near it needs no proof."""
    span = members.span
    level, doubt = decimals.compare("=", key, best.moved(span.spread))
    if doubt is None:
        return candidates & level
    near = candidates & (level | doubt)
    rivals = span.spread(span.reduce(np.add, near.astype(float), 0.0) > 1)
    # What has no key has no order to be in doubt of.
    keyless = span.spread(span.reduce(np.logical_or, Value(near, members.gaps).absent, False))
    members.gaps = merge(members.gaps, only({DOUBT: doubt}, near & rivals & ~keyless))
    return near


def join(members: Members, body: Value, keys: list[Value]) -> Value:
    span = members.span
    if isinstance(span, AxisPoints):
        parts = span.reduce(np.add, members.filled(members.use(body) + ", ", ""), "")
        return members.result(
            np.vectorize(lambda text: text[:-2], otypes=[object])(parts), needs_members=True
        )
    owners = span.spread(np.arange(len(span.counts)))
    texts, selected, *_ = np.broadcast_arrays(
        members.use(body), members.selected, owners, *map(members.use, keys)
    )
    joined, doubts = np.empty((*texts.shape[:-1], len(span.counts)), object), np.zeros(texts.shape, bool)
    placeable = selected & ~Value(texts, members.gaps).absent
    for point in np.ndindex(*texts.shape[:-1]):
        rows = np.flatnonzero(placeable[point])
        places = np.zeros((len(keys), len(owners)))
        for own, key in zip(places, keys, strict=True):
            own[rows], doubt = ordering.places(ordering.at_point(key, texts.shape, point, rows), owners[rows])
            doubts[point][rows] |= doubt
        order = np.lexsort([*places[::-1], owners])
        parts = span.reduce(np.add, np.where(selected[point], texts[point] + ", ", "")[order], "")
        joined[point] = [text[:-2] for text in parts]
    members.gaps = merge(members.gaps, only({DOUBT: doubts}, EVERYWHERE))
    return members.result(joined, needs_members=True)
