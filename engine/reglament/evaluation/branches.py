"""Which parts of a node its value comes from. The evaluators compute; whatever follows their way asks here.

The answer is a mask, so that it serves a fleet and, with one element, a single cell.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol, assert_never

from reglament.evaluation.values import EVERYWHERE, NOWHERE, Mask
from reglament.model import tree


class Judge(Protocol):
    """What an evaluator finds in the cells that are being followed."""

    def verdicts(self, condition: tree.Expr) -> tuple[Mask, Mask]:
        """Where it holds, and where it fails. Where it has no value, it does neither."""

    def missing(self, expr: tree.Expr) -> Mask: ...

    def empty(self, expr: tree.Given) -> Mask: ...

    def in_bands(self, expr: tree.Banded) -> list[Mask]: ...


@dataclass(frozen=True)
class Part:
    expr: tree.Expr
    reached: Mask
    # Where the node may take this part's value as its own: the number of the case, band or fallback.
    branch: int | None = None


def parts_reached(expr: tree.Expr, judge: Judge, active: Mask = EVERYWHERE) -> Iterator[Part]:
    """The direct parts that some `active` cell comes to, in order. Other rows and points are the caller's."""
    return (part for part in _parts(expr, judge, active) if part.reached.any())


def _parts(expr: tree.Expr, judge: Judge, active: Mask) -> Iterator[Part]:
    match expr:
        case tree.Cases():
            for number, case in enumerate(expr.cases):
                if case.when:
                    yield Part(case.when, active)
                holds, fails = judge.verdicts(case.when) if case.when else (EVERYWHERE, NOWHERE)
                yield Part(case.then, active & holds, number)
                if not (active := active & fails).any():
                    break
        case tree.Banded():
            yield Part(expr.operand, active)
            for number, inside in enumerate(judge.in_bands(expr)):
                yield Part(expr.values[number], active & inside, number)
        case tree.Given():
            if expr.default:
                yield Part(expr.default, active & judge.empty(expr), 0)
        case tree.Coalesce():
            for number, operand in enumerate(expr.operands):
                yield Part(operand, active, number)
                if not (active := active & judge.missing(operand)).any():
                    break
        case tree.Logic():
            yield Part(expr.left, active)
            yield Part(expr.right, active & ~judge.verdicts(expr.left)[expr.operator == "and"])
        case tree.Apply():
            yield Part(expr.body, active)
        case (
            tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.MethodOutput() | tree.Reference()
            | tree.Negate() | tree.Arithmetic() | tree.Compare() | tree.Not() | tree.Among() | tree.Known()
            | tree.Round() | tree.Call() | tree.Lookup() | tree.Argument() | tree.Aggregate()
            | tree.AxisAggregate() | tree.At() | tree.Rank()
        ):  # fmt: skip
            yield from (Part(child, active) for child in expr.children)
        case _:
            assert_never(expr)
