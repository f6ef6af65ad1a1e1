"""The rules, cases, bands and checks that a run reaches, found by following its branches with masks."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, assert_never

import numpy as np

from reglament.compiler.tables import key_text
from reglament.compiler.usage import is_own
from reglament.diagnostics import Place
from reglament.evaluation.branches import parts_reached
from reglament.evaluation.causes import DOUBT
from reglament.evaluation.fleet import Evaluation, resting_on
from reglament.evaluation.values import NOWHERE, Mask, Value, take, union, with_dimensions
from reglament.evaluation.vector import elementwise
from reglament.evaluation.vector.evaluator import evaluate
from reglament.evaluation.vector.frames import Frame
from reglament.model import tree
from reglament.model.definitions import GLOBAL, Axis, Check, MethodCall, Model, Rule, Step, Variable
from reglament.model.types import INTEGER

Kind = Literal["rule", "default", "case", "then", "else", "band", "row", "check"]


@dataclass(frozen=True)
class Target:
    """Something that a test should reach. `detail` is a case's number or a band's interval."""

    kind: Kind
    owner: str
    place: Place
    detail: str = ""


# Those of one node, by its branch, each with what identifies it.
Targets = dict[int, tuple[Hashable, Target]]


def _formulas(step: Step) -> Iterator[tuple[str, tree.Expr]]:
    """Each with the entity that it is computed for."""
    if isinstance(step, Axis):
        yield from ((GLOBAL, end) for end in (step.first, step.last))
    elif isinstance(step, MethodCall):
        for name, argument in step.arguments.items():
            if isinstance(argument, tree.Expr):
                yield step.entity_of(name), argument
    else:
        yield step.entity, step.expr


def _case_key(expr: tree.Cases, index: int) -> Hashable:
    """The same at every call of a function, since it goes by where the case was written."""
    return id(expr.source), expr.at, expr.inline, index


class Coverage:
    """An edition answers only for what it defines itself."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self._pending: dict[Hashable, Target] = {}
        # The keys of the targets in and below each node.
        self._below: dict[tree.Expr, frozenset[Hashable]] = {}
        self._targets: dict[tree.Expr, Targets] = {}
        for step in model.steps:
            if type(step) is Variable:
                # A condition of the report, which no test can expect anything of.
                continue
            name = getattr(step, "id", step.name)
            if isinstance(step, Check):
                self._add(step, Target("check", name, step.place))
            elif isinstance(step, Rule) and not isinstance(step.expr, tree.MethodOutput):
                self._add(step, Target("rule", name, step.place))
            for _, formula in _formulas(step):
                self._survey(formula, name)
        self.targets = list(self._pending.values())

    @property
    def unreached(self) -> list[Target]:
        return list(self._pending.values())

    def _add(self, key: Hashable, target: Target) -> Hashable:
        if is_own(self.model, target.place):
            self._pending.setdefault(key, target)
        return key

    def _survey(self, expr: tree.Expr, owner: str) -> frozenset[Hashable]:
        if expr not in self._below:
            self._targets[expr] = self._targets_of(expr, owner)
            keys = {self._add(key, target) for key, target in self._targets[expr].values()}
            for child in expr.children:
                inside = isinstance(expr, tree.Apply) and child is expr.body
                keys |= self._survey(
                    child, expr.function.name if isinstance(expr, tree.Apply) and inside else owner
                )
            self._below[expr] = frozenset(keys)
        return self._below[expr]

    def _targets_of(self, expr: tree.Expr, owner: str) -> Targets:
        found: Targets = {}
        if isinstance(expr, tree.Cases):
            for index, case in enumerate(expr.cases):
                if expr.inline:
                    found[index] = (
                        _case_key(expr, index),
                        Target("else" if index else "then", owner, expr.place),
                    )
                elif not expr.generated:
                    found[index] = _case_key(expr, index), Target("case", owner, case.place, str(index + 1))
                elif case.row and self.model.tables[owner].decides:
                    detail = key_text(case.row.key, self.model.tables[owner]) or "default"
                    found[index] = case.row, Target("row", owner, case.row.place, detail)
        elif isinstance(expr, tree.Banded):
            for index, band in enumerate(expr.scale.bands):
                found[index] = band, Target("band", expr.scale.name, band.place, str(band.interval))
        elif isinstance(expr, tree.Given) and expr.default and not isinstance(expr.default, tree.Constant):
            found[0] = ("default", expr.input), Target("default", owner, expr.input.place)
        return found

    def mark_fired(self, checks: Iterable[Check]) -> None:
        for check in checks:
            self._pending.pop(check, None)

    def record(self, evaluation: Evaluation, verified: Iterable[Step]) -> None:
        """Only what the verified values rest on counts: the rest was computed, but nobody looked at it."""
        context = evaluation.context
        for step in resting_on(context.model, verified):
            if not isinstance(step, Axis | MethodCall):
                if step not in evaluation.values:
                    continue
                has_value = context.size(step.entity) and not evaluation.values[step].absent.all()
                if has_value and isinstance(step, Rule):
                    self._pending.pop(step, None)
            for entity, formula in _formulas(step):
                if size := context.size(entity):
                    active = ~context.refused.get(entity, NOWHERE)
                    with np.errstate(all="ignore"):
                        self._reach(formula, Frame(context, evaluation.values, (), slice(0, size)), active)

    def _wanted(self, expr: tree.Expr) -> bool:
        return not self._pending.keys().isdisjoint(self._below.get(expr, ()))

    def _reach(self, expr: tree.Expr | None, frame: Frame, active: Mask) -> None:
        """`active` holds the cells in which the formula comes to this node."""
        if expr is None or not active.any() or not self._wanted(expr):
            return
        match expr:
            case tree.At():
                self._reach(expr.point, frame, active)
                taken = active & (frame.context.points(expr.axis) == evaluate(expr.point, frame).data)
                moves_along = expr.axis in expr.point.axes or _varies(active, frame, expr.axis)
                self._reach(
                    expr.body, frame, _anywhere_along(active, frame, expr.axis) if moves_along else taken
                )
            case tree.Aggregate() | tree.AxisAggregate():
                self._reach_members(expr, frame, active)
            case (
                tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.Given() | tree.MethodOutput()
                | tree.Reference() | tree.Negate() | tree.Arithmetic() | tree.Compare() | tree.Not()
                | tree.Logic() | tree.Among() | tree.Cases() | tree.Known() | tree.Coalesce() | tree.Round()
                | tree.Call() | tree.Lookup() | tree.Banded() | tree.Argument() | tree.Apply() | tree.Rank()
            ):  # fmt: skip
                targets = self._targets[expr]
                for part in parts_reached(expr, _Cells(frame), active):
                    if part.branch in targets:
                        self._pending.pop(targets[part.branch][0], None)
                    self._reach(part.expr, frame, part.reached)
            case _:
                assert_never(expr)

    def _reach_members(self, expr: tree.Aggregate | tree.AxisAggregate, frame: Frame, active: Mask) -> None:
        if isinstance(expr, tree.AxisAggregate):
            active = _anywhere_along(active, frame, expr.axis)
        else:
            for end in range(expr.start, len(expr.route)):
                if expr.route[end].many:
                    frame = frame.descend(expr.route[: end + 1])[0]
                    if not frame.size:
                        return
                    active = take(active, frame.owners)
        self._reach(expr.where, frame, active)
        selected = active & _Cells(frame).verdicts(expr.where)[0] if expr.where else active
        for term in (expr.body, *getattr(expr, "order", ())):
            self._reach(term, frame, selected)


def _sound(value: Value) -> Mask:
    """Where there is a value. In a doubt, floating point's own guess is good enough here."""
    return ~union(mask for cause, mask in value.gaps.items() if cause != DOUBT)


@dataclass(frozen=True)
class _Cells:
    """The judge of branches for a whole frame."""

    frame: Frame

    def verdicts(self, condition: tree.Expr) -> tuple[Mask, Mask]:
        value = evaluate(condition, self.frame)
        truth, sound = value.data.astype(bool), _sound(value)
        return truth & sound, ~truth & sound

    def missing(self, expr: tree.Expr) -> Mask:
        return union(mask for cause, mask in evaluate(expr, self.frame).gaps.items() if cause.missing)

    def empty(self, expr: tree.Given) -> Mask:
        return self.missing(replace(expr, default=None))

    def in_bands(self, expr: tree.Banded) -> list[Mask]:
        operand = evaluate(expr.operand, self.frame)
        if operand.void:
            return []
        numbers = [Value(np.array([float(index)])) for index in range(len(expr.values))]
        found = elementwise.banded(replace(expr, type=INTEGER), operand, numbers)
        return [_sound(found) & (found.data == number.data) for number in numbers]


def _varies(active: Mask, frame: Frame, axis: str) -> bool:
    dimension = frame.context.dimension(axis)
    return active.ndim >= -dimension and active.shape[dimension] > 1


def _anywhere_along(active: Mask, frame: Frame, axis: str) -> Mask:
    dimension = frame.context.dimension(axis)
    return np.asarray(with_dimensions(active, -dimension).any(axis=dimension, keepdims=True))
