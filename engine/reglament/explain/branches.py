"""The parts of a formula that its value really came from: branches not taken are left out."""

from __future__ import annotations

from collections.abc import Iterator

from reglament.evaluation.exact.cells import Absent, Position
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.model import tree


def parts_used(
    exact: ExactEvaluator, expr: tree.Expr, position: Position
) -> Iterator[tuple[tree.Expr, Position]]:
    """The direct parts of any node but a reference or an aggregate, each where it is computed."""
    if isinstance(expr, tree.At):
        yield expr.point, position
        if not isinstance(moved := exact.position_at(expr, position), Absent):
            yield expr.body, moved
    else:
        yield from ((part, position) for part in _parts_in_place(exact, expr, position))


def _parts_in_place(exact: ExactEvaluator, expr: tree.Expr, position: Position) -> Iterator[tree.Expr]:
    match expr:
        case tree.Cases():
            taken = exact.case_of(expr, position)
            yield from (case.when for case in cases_tried(exact, expr, position) if case.when)
            if not isinstance(taken, Absent):
                yield taken.then
        case tree.Logic():
            deciding = (
                part for part in expr.children if exact.evaluate(part, position) is (expr.operator == "or")
            )
            yield from [first] if (first := next(deciding, None)) else expr.children
        case tree.Coalesce():
            for operand in expr.operands:
                yield operand
                if not is_missing(exact.evaluate(operand, position)):
                    break
        case tree.Given():
            yield from expr.children if is_missing(exact.given(expr, position)) else ()
        case tree.Banded():
            yield expr.operand
            if not isinstance(band := exact.band_of(expr, position), Absent):
                yield expr.values[band]
        case tree.Apply():
            yield expr.body
        case _:
            yield from expr.children


def is_missing(value: object) -> bool:
    return isinstance(value, Absent) and value.missing


def cases_tried(exact: ExactEvaluator, expr: tree.Cases, position: Position) -> Iterator[tree.Case]:
    """Those that did not hold, then the one that did or that could not be decided."""
    for case in expr.cases:
        yield case
        if case.when is None or exact.evaluate(case.when, position) is not False:
            break
