"""Recurrences: rules that use themselves are computed a point of the axis at a time, for all rows at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import Cause
from reglament.evaluation.context import Context, Numbers
from reglament.evaluation.values import NOWHERE, Array, Value, void, with_dimensions
from reglament.evaluation.vector.dispatch import evaluate
from reglament.evaluation.vector.frames import Frame
from reglament.model import tree
from reglament.model.definitions import Variable


class _Sliced(dict[Variable, Value]):
    """The values at one point. Those from outside the recurrence are cut out when they are first wanted."""

    def __init__(self, whole: dict[Variable, Value], cut: Callable[[Array], Array]) -> None:
        self._whole, self._cut = whole, cut

    def __missing__(self, variable: Variable) -> Value:
        return self.setdefault(variable, self._whole[variable].moved(self._cut))


@dataclass(eq=False)
class Walk:
    """The way along the axis so far."""

    axis: str
    context: Context
    values: dict[Variable, Value]
    points: list[AtPoint] = field(default_factory=list)
    # Aggregates along the whole axis, which every point would compute again.
    totals: dict[object, Value] = field(default_factory=dict)

    def advance(self) -> AtPoint:
        whole, number = self.context, len(self.points)
        axes = whole.axes | {self.axis: whole.axes[self.axis][number : number + 1]}
        here = AtPoint(
            whole.model,
            whole.tables,
            whole.settings,
            axes,
            whole.refused,
            whole.unmade,
            walk=self,
            number=number,
        )
        self.points.append(here)
        return here

    def joined(self, values: list[Value]) -> Value:
        """From the value at each point to the value along the axis."""
        dimension = self.context.dimension(self.axis)

        def stacked(pieces: Iterable[Array]) -> Array:
            alike = np.broadcast_arrays(*(with_dimensions(piece, -dimension) for piece in pieces))
            return np.concatenate(alike, axis=dimension)

        causes = dict.fromkeys(cause for value in values for cause in value.gaps)
        gaps = {cause: stacked(value.gaps.get(cause, NOWHERE) for value in values) for cause in causes}
        if any(value.bound.fine for value in values):
            fine = [bounds.refined(value.data, value.bound) for value in values]
            figures = map(stacked, zip(*(bound.figures for bound in fine), strict=True))
            bound = bounds.of_cells(figures, all(bound.faithful for bound in fine))
        else:
            bound = bounds.joined(value.bound for value in values)
        return Value(stacked(value.data for value in values), gaps, bound)


@dataclass(eq=False, kw_only=True)
class AtPoint(Context):
    """A run whose axis has shrunk to one point."""

    walk: Walk
    number: int

    @cached_property
    def values(self) -> dict[Variable, Value]:
        return _Sliced(self.walk.values, self.cut)

    def cut(self, data: Array) -> Array:
        dimension = self.dimension(self.walk.axis)
        if data.ndim < -dimension or data.shape[dimension] == 1:
            return data
        return data.swapaxes(0, dimension)[self.number : self.number + 1].swapaxes(0, dimension)

    def laid_rows(self, hop: tree.Hop) -> Numbers:
        return self.cut(self.walk.context.laid_rows(hop))


def _stepped(axis: str, frame: Frame) -> AtPoint | None:
    context = frame.context
    return context if isinstance(context, AtPoint) and context.walk.axis == axis else None


def whole_axis(axis: str, frame: Frame) -> Frame:
    """The same rows, with every point of the axis."""
    here = _stepped(axis, frame)
    return frame.under(here.walk.context, here.walk.values) if here else frame


def earlier(expr: tree.At, frame: Frame) -> Value | None:
    """None unless it goes back along the axis that is being stepped."""
    here = _stepped(expr.axis, frame)
    if not (here and expr.lag):
        return None
    if expr.lag > here.number:
        return void(expr.type, Cause("point", expr.axis))
    there = here.walk.points[here.number - expr.lag]
    return evaluate(expr.body, frame.under(there, there.values))


def from_whole_axis(expr: tree.AxisAggregate, frame: Frame) -> Value | None:
    """None unless it goes along the axis that is being stepped."""
    here = _stepped(expr.axis, frame)
    if here is None:
        return None
    key, totals = (expr, frame.run_of_rows), here.walk.totals
    value = totals.get(key) or evaluate(expr, whole_axis(expr.axis, frame))
    if frame.run_of_rows:
        totals[key] = value
    return value.moved(here.cut)
