"""The things that the exact evaluator deals in: cells, positions within a formula, and absent values."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from reglament.evaluation.causes import Cause
from reglament.evaluation.exact import numbers
from reglament.language.dates import as_date
from reglament.model.definitions import Variable
from reglament.model.tree import Argument, Route
from reglament.model.types import Type

# A sympy number, a bool, a member's code, a date's day, a string, or Absent.
Exact = Any


@dataclass(frozen=True)
class Absent:
    causes: frozenset[Cause]

    @classmethod
    def of(cls, cause: Cause) -> Absent:
        return cls(frozenset([cause]))

    @property
    def missing(self) -> bool:
        """Merely missing, so that a formula may fill it."""
        return all(cause.missing for cause in self.causes)

    def beyond_missing(self) -> Absent | None:
        causes = frozenset(cause for cause in self.causes if not cause.missing)
        return Absent(causes) if causes else None


def absence(values: Iterable[Exact]) -> Absent | None:
    causes = frozenset([cause for value in values if isinstance(value, Absent) for cause in value.causes])
    return Absent(causes) if causes else None


@dataclass(frozen=True)
class Position:
    """The row being computed and those that aggregates have fixed, by route, and a point on each axis."""

    rows: dict[Route, int]
    points: dict[str, int]
    arguments: dict[Argument, Exact] = field(default_factory=dict, compare=False)

    def at(self, axis: str, point: int) -> Position:
        return Position(self.rows, self.points | {axis: point})

    def with_row(self, route: Route, row: int) -> Position:
        return Position(self.rows | {route: row}, self.points)


@dataclass(frozen=True)
class Cell:
    """`points` go with the variable's axes."""

    variable: Variable
    row: int
    points: tuple[int, ...] = ()

    def position(self) -> Position:
        return Position({(): self.row}, dict(zip(self.variable.axes, self.points, strict=True)))


def to_exact(value: Any, type_: Type) -> Exact:
    if type_.numeric:
        return numbers.exact(value)
    if type_.kind in ("enum", "date"):
        return int(value)
    return bool(value) if type_.kind == "boolean" else str(value)


def to_python(value: Exact, type_: Type) -> float | int | bool | str | date | None:
    """As a result table has it: None for no value, and a member by its name."""
    if isinstance(value, Absent):
        return None
    if type_.numeric:
        number = numbers.settled(value)
        return int(number) if type_.kind == "integer" else float(number)
    if type_.kind == "date":
        return as_date(value)
    plain: bool | str = type_.enum.names[value] if type_.enum else value
    return plain
