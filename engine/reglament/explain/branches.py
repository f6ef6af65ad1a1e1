"""The parts of a formula that one cell's value really came from: branches not taken are left out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from reglament.evaluation.branches import Part, parts_reached
from reglament.evaluation.exact.cells import Absent, Position
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.evaluation.values import EVERYWHERE, NOWHERE, Mask
from reglament.model import tree


@dataclass(frozen=True)
class _OneCell:
    exact: ExactEvaluator
    position: Position

    def verdicts(self, condition: tree.Expr) -> tuple[Mask, Mask]:
        value = self.exact.evaluate(condition, self.position)
        return _mask(value is True), _mask(value is False)

    def missing(self, expr: tree.Expr) -> Mask:
        return _mask(is_missing(self.exact.evaluate(expr, self.position)))

    def empty(self, expr: tree.Given) -> Mask:
        return _mask(is_missing(self.exact.given(expr, self.position)))

    def in_bands(self, expr: tree.Banded) -> list[Mask]:
        band = self.exact.band_of(expr, self.position)
        return [_mask(number == band) for number in range(len(expr.values))]


def _mask(truth: bool) -> Mask:
    return EVERYWHERE if truth else NOWHERE


def is_missing(value: object) -> bool:
    return isinstance(value, Absent) and value.missing


def parts_at(exact: ExactEvaluator, expr: tree.Expr, position: Position) -> list[Part]:
    return list(parts_reached(expr, _OneCell(exact, position)))


def branch_taken(exact: ExactEvaluator, expr: tree.Expr, position: Position) -> Part | None:
    """The case, band or fallback that gives the node its value."""
    parts = parts_at(exact, expr, position)
    return parts[-1] if parts and parts[-1].branch is not None else None


def parts_used(
    exact: ExactEvaluator, expr: tree.Expr, position: Position
) -> Iterator[tuple[tree.Expr, Position]]:
    """The direct parts of any node but a reference or an aggregate, each where it is computed."""
    if isinstance(expr, tree.At):
        yield expr.point, position
        if not isinstance(moved := exact.position_at(expr, position), Absent):
            yield expr.body, moved
        return
    parts = [part.expr for part in parts_at(exact, expr, position)]
    if isinstance(expr, tree.Logic) and exact.evaluate(parts[-1], position) is (expr.operator == "or"):
        # The side that decides is the whole reason.
        parts = parts[-1:]
    yield from ((part, position) for part in parts)
