"""Aggregates of arrays with gaps, the same along links and along axes."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from reglament.evaluation.causes import Cause
from reglament.evaluation.values import EVERYWHERE, Array, Gaps, Mask, Value, both, flag, merge, only, select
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

    def count(self) -> Array:
        if self.selected is EVERYWHERE:
            return self.span.counts.astype(float)
        return self.span.reduce(np.add, self.selected.astype(float), 0.0)

    def _none(self) -> Mask:
        if self.selected is EVERYWHERE:
            none: Mask = self.span.counts == 0
            return none
        return ~self.span.reduce(np.logical_or, self.selected, False)

    def result(self, data: Array, needs_members: bool) -> Value:
        gaps = gaps_across(self.span, self.gaps)
        return Value(data, flag(gaps, self.nothing, self._none()) if needs_members else gaps)


def fold(operator: str, members: Members, body: Value | None) -> Value:
    if body is None:
        return members.result(members.count(), needs_members=False)
    ufunc, identity = _FOLDS[operator]
    data = members.span.reduce(ufunc, members.filled(members.use(body), identity), identity)
    return members.result(
        data / members.count() if operator == "mean" else data, operator not in OVER_NOTHING
    )


def running(operator: str, members: Members, body: Value) -> Value:
    span = members.span
    assert isinstance(span, AxisPoints)
    ufunc, identity = _FOLDS[operator.removeprefix("running_")]
    data = ufunc.accumulate(span.stretched(members.filled(members.use(body), identity)), axis=span.dimension)
    gaps = {
        cause: np.logical_or.accumulate(span.stretched(mask), axis=span.dimension)
        for cause, mask in members.gaps.items()
    }
    return Value(data, gaps)


def choose(members: Members, body: Value, keys: list[Value], last: bool) -> Value:
    """The body at the first or last member in the order of the keys. Only that member's body matters."""
    span, candidates = members.span, members.selected
    ufunc, worst = _FOLDS["max" if last else "min"]
    for key in keys:
        data = np.where(candidates, members.use(key), worst)
        candidates = candidates & (data == span.spread(span.reduce(ufunc, data, worst)))
    positions = span.reduce(ufunc, np.where(candidates, span.positions(), worst), worst)
    found = np.isfinite(positions)
    chosen = np.where(found, positions, 0).astype(np.intp)
    result = members.result(span.pick(body.data, chosen), needs_members=True)
    gaps = flag(result.gaps, Cause("overflow"), ~found)
    own = {cause: span.pick(mask, chosen) for cause, mask in body.gaps.items()}
    return Value(result.data, merge(gaps, only(own, ~Value(found, gaps).absent)))


def join(members: Members, body: Value, keys: list[Value]) -> Value:
    span = members.span
    if isinstance(span, AxisPoints):
        parts = span.reduce(np.add, members.filled(members.use(body) + ", ", ""), "")
        return members.result(
            np.vectorize(lambda text: text[:-2], otypes=[object])(parts), needs_members=True
        )
    owners = span.spread(np.arange(len(span.counts)))
    texts, selected, _, *orders = np.broadcast_arrays(
        members.use(body), members.selected, owners, *map(members.use, keys)
    )
    joined = np.empty((*texts.shape[:-1], len(span.counts)), object)
    for point in np.ndindex(*texts.shape[:-1]):
        order = np.lexsort([*(key[point] for key in reversed(orders)), owners])
        parts = span.reduce(np.add, np.where(selected[point], texts[point] + ", ", "")[order], "")
        joined[point] = [text[:-2] for text in parts]
    return members.result(joined, needs_members=True)
