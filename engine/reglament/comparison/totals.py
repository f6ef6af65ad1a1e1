"""The headline totals of a ruleset, and the bridge from one run's to another's."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import polars as pl

from reglament.comparison.snapshots import Snapshot
from reglament.diagnostics import Text
from reglament.evaluation.findings import main_rules
from reglament.model.definitions import Model, Variable
from reglament.model.report import FiguresBlock

# Values in these units do not add up over rows.
_AVERAGED = ("", "1", "%", "point", "year", "month", "day", "h", "min")
_NOISE = 1e-11

Point = Literal["first", "last"] | int
_FIRST: Point = "first"


class Measure(NamedTuple):
    value: float | None
    # What `first` and `last` stand for.
    points: tuple[int, ...]
    # The rows that have no value, and so are left out.
    unknown: int


@dataclass(frozen=True)
class Total:
    variable: Variable
    label: Text
    # A point for each of the variable's axes.
    at: tuple[Point, ...]
    over_rows: Literal["", "sum", "mean"] = ""
    percent: bool = False

    def measure(self, snapshot: Snapshot) -> Measure:
        variable = self.variable
        results = snapshot.get((variable.entity, frozenset(variable.axes)))
        if (
            results is None
            or variable.name not in results.frame
            or not results.frame[variable.name].dtype.is_numeric()
        ):
            return Measure(None, (), 0)
        frame, points = results.frame.select(*variable.axes, variable.name), []
        for axis, point in zip(variable.axes, self.at, strict=True) if len(frame) else ():
            span = results.frame[axis]
            points.append(span[0] if point == "first" else span[-1] if point == "last" else point)
            frame = frame.filter(pl.col(axis) == points[-1])
        known = frame[variable.name].drop_nulls().cast(pl.Float64)
        value = float(known.sum()) / (len(known) if self.over_rows == "mean" else 1) if len(known) else None
        return Measure(value and value * (100 if self.percent else 1), tuple(points), len(frame) - len(known))


def totals_of(model: Model, snapshots: Sequence[Snapshot]) -> list[Total]:
    """The report's leading figures that stand for the whole register, then the main results."""
    found = {(own.variable, own.at): own for own in _figures(model)}
    for rule in main_rules(model):
        has_rows = bool(model.entities[rule.entity].key)
        # The rows that a method makes may be only the first of many.
        whole = not model.entities[rule.entity].produced_by
        if whole and (rule.type.kind == "number" or (rule.type.numeric and not has_rows)):
            at = (_FIRST,) * len(rule.axes)
            over_rows: Literal["", "sum", "mean"] = (
                "mean" if rule.unit in _AVERAGED or "/" in rule.unit else "sum"
            )
            total = Total(rule, rule.title, at, over_rows if has_rows else "")
            # The report may have this very sum under another name.
            if all(
                _values(total, snapshots) != _values(own, snapshots) for own in found.values() if has_rows
            ):
                found.setdefault((rule, at), total)
    return list(found.values())


def _values(total: Total, snapshots: Sequence[Snapshot]) -> list[str]:
    return [total.variable.unit, *(f"{total.measure(own).value or 0:.11g}" for own in snapshots)]


def _figures(model: Model) -> Iterator[Total]:
    blocks = [
        own for section in model.report.sections for own in section.blocks if isinstance(own, FiguresBlock)
    ]
    for block in [own for own in blocks if own.in_terminal] or blocks[:1]:
        for shown in block.values:
            source = shown.source
            if isinstance(source, Variable) and source.type.numeric and not model.entities[source.entity].key:
                points = (shown.at.get(axis) for axis in source.axes)
                at = tuple(own for own in points if isinstance(own, str | int))
                if len(at) == len(source.axes):
                    yield Total(source, shown.label or source.title, at, percent=shown.percent)


@dataclass(frozen=True)
class Bridge:
    """`old` and the parts add up to `new`. Each part has the numbers of its steps, from 1."""

    total: Total
    old: float | None
    new: float | None
    points: tuple[tuple[int, ...], tuple[int, ...]]
    parts: list[tuple[tuple[int, ...], float]]
    unknown: tuple[int, int]


def bridge_of(total: Total, measures: Sequence[Measure]) -> Bridge:
    """`measures` are of the old run and after each step. A step that leaves no value joins the next."""
    (old, old_points, old_unknown), (new, new_points, new_unknown) = measures[0], measures[-1]
    parts, steps, reached = [], [], old
    for number, (value, _, _) in enumerate(measures[1:] if new is not None else (), 1):
        steps.append(number)
        if value is not None and reached is not None:
            if abs(value - reached) > _NOISE * max(abs(value), abs(reached)):
                parts.append((tuple(steps), value - reached))
                reached = value
            steps = []
    return Bridge(total, old, new, (old_points, new_points), parts, (old_unknown, new_unknown))
