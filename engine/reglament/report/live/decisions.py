"""Making floating point decide as the engine does: on the decimal value.

A computed number within `_NOISE` of a tie or an edge is on it. That holds only while its error is small
beside the number itself, so a sum that a decision rests on is first cleared of the error of its larger terms.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from typing import assert_never

from reglament.language.builtins import BUILTINS
from reglament.language.numbers import is_decimal
from reglament.model import tree
from reglament.model.definitions import Parameter
from reglament.report.live.formula import COMPARISON, PRODUCT, Formula, call, number, operation
from reglament.report.live.grid import Grid

# Some twenty units in the last place.
_NOISE = "4E-15"
_SIGNS = {"!=": "<>"}


class Facts:
    """What is known of a formula's value before it is computed."""

    def __init__(self, formulas: Iterable[tree.Expr]) -> None:
        self.is_clean, self.may_miss, self.is_irrational = map(
            cache, (self._is_clean, self._may_miss, self._is_irrational)
        )
        self.decisive: set[tree.Expr] = set()
        waiting = [part for node in tree.walk(*formulas) for part in _decided_on(node)]
        while waiting:
            if (node := waiting.pop()).type.kind == "number" and node not in self.decisive:
                self.decisive.add(node)
                waiting += _sources(node) or node.children

    def needs_clearing(self, expr: tree.Expr) -> bool:
        return expr in self.decisive and not self.is_irrational(expr)

    def _is_clean(self, expr: tree.Expr) -> bool:
        """Whether its float is the nearest one to the exact value."""
        if expr.type.kind != "number" or isinstance(expr, tree.Setting | tree.Lookup | tree.MethodOutput):
            return True
        if isinstance(expr, tree.Constant):
            return not isinstance(expr.value, Fraction) or is_decimal(expr.value)
        if isinstance(expr, tree.Round):
            return expr.when is None or self.is_clean(expr.operand)
        if isinstance(expr, tree.Reference) and expr.variable.recurrence:
            return False
        sources = _sources(expr)
        return (bool(sources) or isinstance(expr, tree.Given)) and all(map(self.is_clean, sources))

    def _is_irrational(self, expr: tree.Expr) -> bool:
        """Such a number lies on no tie."""
        if isinstance(expr, tree.Call) and expr.name in BUILTINS:
            return expr.name not in ("sqrt", "lg", "ln", "exp", "gamma_function") and "_pmf" not in expr.name
        if isinstance(expr, tree.Arithmetic | tree.Aggregate | tree.AxisAggregate):
            return any(self.is_irrational(own) for own in expr.children if own.type.kind == "number")
        if isinstance(expr, tree.Reference) and expr.variable.recurrence:
            return False
        sources = [own for own in _sources(expr) if not isinstance(own, tree.Constant)]
        return bool(sources) and all(map(self.is_irrational, sources))

    def _may_miss(self, expr: tree.Expr) -> bool:
        match expr:
            case tree.Known() | tree.AxisPoint():
                return False
            case tree.Constant():
                return expr.value is None
            case tree.Setting():
                return isinstance(expr.definition, Parameter) and expr.definition.optional
            case tree.Given():
                return not expr.input.required and (expr.default is None or self.may_miss(expr.default))
            case tree.Reference():
                may_break = any(hop.kind == "along" or (hop.link and hop.link.optional) for hop in expr.route)
                return may_break or self.may_miss(expr.variable.expr)
            case tree.Coalesce():
                return all(map(self.may_miss, expr.operands))
            case tree.Lookup() if expr.table.partial:
                return True
            case tree.MethodOutput() | tree.Aggregate() | tree.AxisAggregate() | tree.At() | tree.Rank():
                return True
            case (
                tree.Negate() | tree.Arithmetic() | tree.Compare() | tree.Not() | tree.Logic() | tree.Among()
                | tree.Cases() | tree.Round() | tree.Call() | tree.Lookup() | tree.Banded() | tree.Argument()
                | tree.Apply()
            ):  # fmt: skip
                return any(map(self.may_miss, expr.children))
            case _:
                assert_never(expr)


def _sources(expr: tree.Expr) -> Sequence[tree.Expr]:
    """The parts one of which gives the node its value as it is, but for the sign; none if it computes."""
    match expr:
        case tree.Reference():
            return [expr.variable.expr]
        case tree.Cases():
            return [case.then for case in expr.cases]
        case tree.Banded():
            return expr.values
        case tree.Apply() | tree.At():
            return [expr.body]
        case tree.Aggregate() | tree.AxisAggregate() if expr.operator in ("min", "max", "first", "last"):
            return [expr.body] if expr.body else []
        case (
            tree.Given()
            | tree.Coalesce()
            | tree.Argument()
            | tree.Negate()
            | tree.Call(name="min" | "max" | "abs")
        ):
            return expr.children
        case (
            tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.MethodOutput() | tree.Arithmetic()
            | tree.Compare() | tree.Not() | tree.Logic() | tree.Among() | tree.Known() | tree.Round()
            | tree.Call() | tree.Lookup() | tree.Aggregate() | tree.AxisAggregate() | tree.Rank()
        ):  # fmt: skip
            return []
        case _:
            assert_never(expr)


def _decided_on(expr: tree.Expr) -> Iterator[tree.Expr]:
    match expr:
        case tree.Compare() | tree.Round() | tree.Lookup() | tree.Rank():
            yield from expr.children
        case tree.Call(name="floor" | "ceil" | "mod" | "sqrt" | "ln" | "lg") | tree.Arithmetic(operator="^"):
            yield from expr.children
        case tree.Arithmetic(operator="/"):
            yield expr.right
        case tree.Banded():
            yield expr.operand
        case tree.At():
            yield expr.point
        case tree.Aggregate():
            yield from expr.order
        case tree.AxisAggregate(operator="argmin" | "argmax"):
            yield from expr.children
        case (
            tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.Given() | tree.MethodOutput()
            | tree.Reference() | tree.Negate() | tree.Arithmetic() | tree.Not() | tree.Logic() | tree.Among()
            | tree.Cases() | tree.Known() | tree.Coalesce() | tree.Call() | tree.Argument() | tree.Apply()
            | tree.AxisAggregate()
        ):  # fmt: skip
            return
        case _:
            assert_never(expr)


def to_digits(value: Formula, size: Formula, digits: int) -> str:
    return f"ROUND({value.text},{digits - 1}-INT(LOG10(MAX({size.text},1E-99))))"


def cleared(grid: Grid, total: Formula, size: Formula) -> Formula:
    """Times a factor that is 1, or takes it to a shorter decimal that is within the error of its terms."""
    row = grid.next_row
    own, largest, short, factor = (grid.span(row, column=column) for column in range(4))
    choose = f"IF({own}=0,1,IF(ABS({short}-{own})<={largest}*1E-15,{short}/{own},1))"
    grid.work.append((grid.owner, "clearing", (total.text, size.text, to_digits(own, largest, 14), choose)))
    return Formula(f"{total}*{factor}", PRODUCT)


def compared(left: Formula, sign: str, right: Formula, is_clean: bool) -> Formula:
    """`right` is repeated. Either side may be a range."""
    if is_clean or right.value == 0 or left.value == 0:
        return operation(left, _SIGNS.get(sign, sign), right)
    gap, reach = operation(left, "-", right).text, f"ABS({right.text})*{_NOISE}"
    if sign in ("=", "!="):
        return Formula(f"ABS({gap}){'<=' if sign == '=' else '>'}{reach}", COMPARISON)
    return Formula(f"{gap}{sign}{'-' * (sign in ('<', '>='))}{reach}", COMPARISON)


def rounded(value: Formula, digits: int, is_clean: bool) -> Formula:
    nudged = value if is_clean else operation(value, "*", Formula(f"(1+{_NOISE})"))
    return call("ROUND", nudged, number(digits))


def whole(value: Formula, upward: bool, is_clean: bool) -> Formula:
    """floor or ceil; `value` is repeated."""
    nudge = "" if is_clean else f"+ABS({value.text})*{_NOISE}"
    return Formula(f"(-INT(-{value}{nudge}))" if upward else f"INT({value}{nudge})")
