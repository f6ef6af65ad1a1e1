"""The values that an explanation shows: exact while the rows it rests on are few, and the fleet's beyond."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import DOUBT, Cause
from reglament.evaluation.exact import aggregates
from reglament.evaluation.exact.cells import Absent, Cell, Exact, Position, to_exact
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.evaluation.fleet import Evaluation, compute_more, resting_on
from reglament.evaluation.values import Array, Value
from reglament.evaluation.vector import evaluator as vector
from reglament.evaluation.vector.aggregates import routes_down
from reglament.evaluation.vector.frames import Frame
from reglament.evaluation.vector.settling import held_exactly
from reglament.model import tree
from reglament.model.definitions import Variable

Found = TypeVar("Found")

# About half a second of exact arithmetic.
_EXACT_OPERATIONS = 15_000
LONG_AGGREGATE = 1000
# More than the hours of a year.
_LONG_AXIS = 10_000


class TooLong(Exception):
    """The work is more than an explanation should wait for."""


@dataclass(frozen=True)
class Membership:
    """An aggregate's rows or points: how many there are, and those that a reader needs to see first."""

    total: int
    selected: int
    # Those without a value, then the decisive or the largest ones. All of them, unless the aggregate is long.
    leading: list[Position]


def part_key(expr: tree.Expr, position: Position) -> tuple[object, ...]:
    return expr, *position.rows.items(), *position.points.items()


class Tracer(ExactEvaluator):
    """The exact evaluator, which gives up on long work."""

    operations = 0

    @cached_property
    def _remembered(self) -> dict[object, Any]:
        return {}

    def once(self, work: Callable[..., Found], expr: tree.Expr, position: Position) -> Found:
        """`work(self, expr, position)`. A derivation is built several times, a level deeper each time."""
        if (key := (work, part_key(expr, position))) not in self._remembered:
            self._remembered[key] = work(self, expr, position)
        found: Found = self._remembered[key]
        return found

    def evaluate(self, expr: tree.Expr, position: Position) -> Exact:
        self.operations += 1
        if self.operations > _EXACT_OPERATIONS:
            raise TooLong
        if isinstance(expr, tree.Rank) and self.context.size(expr.entity) > LONG_AGGREGATE:
            raise TooLong
        if isinstance(expr, aggregates.AnyAggregate) and self._is_long(expr, position):
            raise TooLong
        return super().evaluate(expr, position)

    def computed(self) -> Iterable[tuple[Cell, Exact]]:
        return [(cell, value) for cell, value in self._cells.items() if isinstance(cell, Cell)]

    def _is_long(self, expr: aggregates.AnyAggregate, position: Position) -> bool:
        if isinstance(expr, tree.AxisAggregate):
            return len(self.context.axes[expr.axis]) > _LONG_AXIS
        if self.context.size(expr.route[-1].target) <= LONG_AGGREGATE:
            return False
        try:
            aggregates.members(self, expr, position, LONG_AGGREGATE)
        except aggregates.TooManyMembers:
            return True
        return False

    def membership(self, expr: aggregates.AnyAggregate, position: Position) -> Membership:
        among = aggregates.members(self, expr, position)
        if isinstance(among, Absent):
            return Membership(0, 0, [])
        verdicts = [expr.where is None or self.evaluate(expr.where, member) for member in among]
        undecided = [
            member for member, verdict in zip(among, verdicts, strict=True) if isinstance(verdict, Absent)
        ]
        kept = [member for member, verdict in zip(among, verdicts, strict=True) if verdict is True]
        return Membership(len(among), len(kept), [*undecided, *self._by_weight(expr, kept)])

    def _by_weight(self, expr: aggregates.AnyAggregate, kept: list[Position]) -> list[Position]:
        if expr.operator in aggregates.CHOOSING:
            ordered = aggregates.in_order(self, expr, kept)
            return kept if isinstance(ordered, Absent) else ordered[:: -1 if expr.operator == "last" else 1]
        body = expr.body
        if body is None or body.type.kind == "text":
            return kept

        def weight(member: Position) -> float:
            value = self.evaluate(body, member)
            return -np.inf if isinstance(value, Absent) else float(_weights(expr.operator, np.float64(value)))

        return sorted(kept, key=weight)


def _weights(operator: str, values: Array | np.float64) -> Array | np.float64:
    """The less, the more a member matters."""
    if operator in ("min", "all"):
        return values
    return -values if operator in ("max", "any") else -np.abs(values - operator.endswith("product"))


class FleetTracer(Tracer):
    """Takes rules from the numpy evaluator's columns, and has it compute the parts of a formula too."""

    def __init__(self, evaluation: Evaluation) -> None:
        super().__init__(evaluation.context, evaluation.values)
        self.columns = evaluation.values
        self._held = held_exactly(evaluation.values)
        self._parts: dict[object, Value] = {}
        # A report goes over the same cells many times, a level deeper each time.
        self._evaluated: dict[object, Exact] = {}
        self._memberships: dict[object, Membership] = {}

    def _frame(self, position: Position) -> Frame:
        row = position.rows[()]
        frame = Frame(self.context, self.columns, (), slice(row, row + 1))
        for route, fixed in position.rows.items():
            frame.fix(route, fixed)
        return frame

    def _at_points(self, data: Array, position: Position, along: str = "") -> Array:
        """A value for each row, or for each point `along` an axis, at the position's other points."""
        index: list[int | slice] = []
        for axis, length in zip(self.context.model.axes, data.shape[-2::-1], strict=False):
            if axis == along:
                index.insert(0, slice(None))
            else:
                index.insert(0, position.points[axis] - self.context.axes[axis].start if length > 1 else 0)
        cells: Array = data[tuple(index)].ravel()
        return cells

    def evaluate(self, expr: tree.Expr, position: Position) -> Exact:
        is_plain = isinstance(expr, tree.Constant | tree.Setting | tree.AxisPoint)
        if is_plain or (isinstance(expr, tree.Reference) and expr.variable in self._held):
            return ExactEvaluator.evaluate(self, expr, position)
        if (key := part_key(expr, position)) not in self._evaluated:
            self._evaluated[key] = self._from_columns(expr, position)
        return self._evaluated[key]

    def _from_columns(self, expr: tree.Expr, position: Position) -> Exact:
        key = (expr, *position.rows.items())
        if key not in self._parts:
            with np.errstate(all="ignore"):
                self._parts[key] = vector.evaluate(expr, self._frame(position))
        value = self._parts[key]
        causes = frozenset(cause for cause, mask in value.gaps.items() if self._at_points(mask, position)[0])
        if DOUBT in causes:
            return ExactEvaluator.evaluate(self, expr, position)
        cell = self._at_points(value.data, position)[0]
        if not causes and expr.type.numeric and not np.isfinite(cell):
            return Absent.of(Cause("overflow"))
        if causes or not expr.type.numeric:
            return Absent(causes) if causes else to_exact(cell, expr.type)
        # A band is named from this number, which must fall on the same side of an edge as the run's did.
        figures = (self._at_points(np.atleast_1d(own), position)[0] for own in value.bound.figures[1:4])
        exact = bounds.only_fraction(cell, *map(float, figures))
        return to_exact(cell if exact is None else exact, expr.type)

    def membership(self, expr: aggregates.AnyAggregate, position: Position) -> Membership:
        if (key := part_key(expr, position)) not in self._memberships:
            self._memberships[key] = self._membership(expr, position)
        return self._memberships[key]

    def _membership(self, expr: aggregates.AnyAggregate, position: Position) -> Membership:
        if not self._is_long(expr, position):
            return super().membership(expr, position)
        frame, size, member_at = self._members(expr, position)
        along = expr.axis if isinstance(expr, tree.AxisAggregate) else ""

        def column(part: tree.Expr) -> tuple[Array, Array]:
            with np.errstate(all="ignore"):
                value = vector.evaluate(part, frame)
            data, absent = (
                self._at_points(own, position, along)[:size] for own in (value.data, value.absent)
            )
            return np.broadcast_to(data, size), np.broadcast_to(absent, size)

        selected, undecided = column(expr.where) if expr.where else (np.ones(size, bool), np.zeros(1, bool))
        weights: Array = np.zeros(size)
        # `first` and `last` down a link go by several terms, which are compared one member at a time.
        is_sorted_later = expr.operator in aggregates.CHOOSING and not along
        if along and expr.operator in ("first", "last"):
            weights = np.arange(size) * (1.0 if expr.operator == "first" else -1.0)
        elif expr.body and expr.body.type.kind != "text" and not is_sorted_later:
            data, absent = column(expr.body)
            weights = np.where(
                absent, -np.inf, _weights(expr.operator.removeprefix("arg"), data.astype(float))
            )
        candidates = np.flatnonzero(selected | undecided)
        order = np.argsort(np.where(undecided, -np.inf, weights)[candidates], kind="stable")
        leading = [
            member_at(int(one)) for one in candidates[order[: None if is_sorted_later else LONG_AGGREGATE]]
        ]
        if is_sorted_later:
            leading = self._by_weight(expr, leading)
        return Membership(size, int((selected & ~undecided).sum()), leading)

    def _members(
        self, expr: aggregates.AnyAggregate, position: Position
    ) -> tuple[Frame, int, Callable[[int], Position]]:
        """The frame that holds an aggregate's members, their number, and the position of each."""
        frame = self._frame(position)
        if isinstance(expr, tree.AxisAggregate):
            span = self.context.axes[expr.axis]
            size = position.points[expr.axis] - span.start + 1 if expr.running else len(span)
            return frame, size, lambda member: position.at(expr.axis, span[member])
        routes = routes_down(expr)
        for route in routes:
            frame = frame.descend(route)[0]
        rows = {route: frame.locate(route).numbers(frame.size) for route in routes}

        def member_at(member: int) -> Position:
            own = {route: int(numbers[member]) for route, numbers in rows.items()}
            return replace(position, rows=position.rows | own, arguments={})

        return frame, frame.size, member_at


def outputs_behind(evaluation: Evaluation, variables: list[Variable]) -> dict[Variable, Value]:
    """The outputs of methods that the variables rest on."""
    model = evaluation.context.model
    outputs = [output for call in model.methods.values() for output in call.outputs.values()]
    needed = resting_on(model, variables)
    compute_more(evaluation, [output for output in outputs if output in needed])
    return {output: evaluation.values[output] for output in outputs if output in evaluation.values}


def traced(evaluation: Evaluation, cell: Cell, work: Callable[[Tracer], Found]) -> Found:
    """Do the work on exact values, or, if those take too long, on the fleet's."""
    try:
        return work(Tracer(evaluation.context, outputs_behind(evaluation, [cell.variable])))
    except TooLong:
        needed = resting_on(evaluation.context.model, [cell.variable])
        compute_more(evaluation, [step for step in needed if isinstance(step, Variable)])
        return work(FleetTracer(evaluation))
