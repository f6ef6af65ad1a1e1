"""How far floating point may stray from a formula's exact value, judged from the formula alone."""

from __future__ import annotations

from enum import IntEnum
from typing import assert_never
from weakref import WeakKeyDictionary

from reglament.model import tree
from reglament.model.types import NUMBER


class Noise(IntEnum):
    # The float nearest to a decimal that its shortest text gives back.
    NONE = 0
    # Off by a few units in its own last place.
    RELATIVE = 1
    # Made by adding or subtracting, so off by a few units in the last place of larger numbers.
    CANCELLING = 2


_known: WeakKeyDictionary[tree.Expr, Noise] = WeakKeyDictionary()


def noise_of(expr: tree.Expr) -> Noise:
    if expr.type != NUMBER:
        return Noise.NONE
    noise = _known.get(expr)
    if noise is None:
        noise = _known[expr] = _judge(expr)
    return noise


def _judge(expr: tree.Expr) -> Noise:
    match expr:
        case tree.Reference():
            return noise_of(expr.variable.expr)
        case tree.Round(when=None) | tree.Lookup():
            return Noise.NONE
        case tree.MethodOutput() | tree.Call(name="exp"):
            return Noise.RELATIVE
        case tree.Arithmetic(operator="+" | "-") | tree.Call(name="mod"):
            return Noise.CANCELLING
        case tree.Arithmetic():
            return max(Noise.RELATIVE, noise_of(expr.left), noise_of(expr.right))
        case tree.Call() if expr.name not in ("min", "max", "abs"):
            return Noise.CANCELLING
        case tree.Aggregate() | tree.AxisAggregate() if expr.body:
            if expr.operator in ("sum", "mean", "running_sum"):
                return Noise.CANCELLING
            return max(noise_of(expr.body), Noise(expr.operator.endswith("product")))
        case tree.Banded():
            return max([noise_of(value) for value in expr.values])
        case tree.Apply() | tree.At():
            return noise_of(expr.body)
        case (
            tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.Given() | tree.Negate()
            | tree.Compare() | tree.Not() | tree.Logic() | tree.Among() | tree.Cases() | tree.Known()
            | tree.Coalesce() | tree.Round() | tree.Call() | tree.Argument() | tree.Aggregate()
            | tree.AxisAggregate() | tree.Rank()
        ):  # fmt: skip
            return max([noise_of(child) for child in expr.children], default=Noise.NONE)
        case _:
            assert_never(expr)
