"""Formulas and values as an explanation words them."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import assert_never

from reglament.compiler.scalars import scalar_text
from reglament.diagnostics import Text, phrase
from reglament.evaluation.exact.cells import Absent, Exact, Position
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.explain.branches import branch_taken
from reglament.language.dates import date_shown
from reglament.model import tree
from reglament.model.definitions import Model, TableCall
from reglament.model.types import Type

_TOKEN = re.compile(r'"[^"]*"|“[^”]*”|«[^»]*»|\w+|\S')
_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(9)
_LEVELS = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_SHORT_DECIMAL = 15


def number_shown(value: float, digits: int = 10) -> str:
    """A decimal that ends is shown whole, and any other to `digits` significant ones."""
    number = Decimal(repr(value + 0.0)).normalize()
    if len(number.as_tuple().digits) >= _SHORT_DECIMAL:
        number = Decimal(f"{value:.{max(digits, min(number.adjusted() + 1, _SHORT_DECIMAL))}g}").normalize()
    return f"{number:f}" if -7 < number.adjusted() < _SHORT_DECIMAL else f"{number:e}"


def number_text(value: float, digits: int = 10) -> Text:
    text = number_shown(value, digits)
    return Text(text.replace(".", ","), text)


def value_shown(value: Exact, type_: Type, model: Model) -> Text:
    if isinstance(value, Absent):
        return phrase("explain.no_value")
    if type_.enum:
        return type_.enum.members[value].label
    if type_.kind == "date":
        return date_shown(value)
    if type_.kind == "boolean":
        return phrase("explain.true" if value else "explain.false")
    return number_text(float(value)) if type_.numeric else model.translated(value)


def literal(value: Exact, type_: Type) -> str:
    if isinstance(value, Absent):
        return "none"
    if type_.numeric:
        return number_shown(float(value))
    text = scalar_text(value, type_)
    return text if type_.kind in ("boolean", "date") else '"' + text.replace('"', "'") + '"'


def written(expr: tree.Expr) -> str:
    """The whole formula that the node is the root of."""
    return expr.name if isinstance(expr, tree.Argument) else " ".join(expr.source.split())


def written_call(expr: tree.Expr) -> str:
    """A call or a look-up, from its name to its closing bracket."""
    depth = 0
    for token in _TOKEN.finditer(expr.source, expr.at):
        depth += (token[0] in "([") - (token[0] in ")]")
        if depth == 0 and token[0] in ")]":
            return " ".join(expr.source[expr.at : token.end()].split())
    return ""


def written_condition(expr: tree.Cases) -> str:
    """What stands between `if` and its `then`."""
    depth = 0
    for token in _TOKEN.finditer(expr.source, expr.at):
        depth += (token[0] == "if") - (token[0] == "then")
        if depth == 0:
            return " ".join(expr.source[expr.at + len("if") : token.start()].split())
    return ""


def substituted(exact: ExactEvaluator, expr: tree.Expr, position: Position) -> str:
    """The formula with values in place of names, and only the branch taken of each `if`."""
    printer = _Printer(exact, position)
    match expr:
        case tree.Apply(function=TableCall() as call):
            keys, column = ", ".join(map(printer.text, expr.arguments)), f".{call.column}" * bool(call.column)
            return (
                f"interpolate({call.name}{column}, {keys})"
                if call.interpolates
                else f"{call.name}[{keys}]{column}"
            )
        case tree.Apply():
            return printer.call(expr.function.name, expr.arguments)
        case tree.Banded():
            return printer.call(expr.scale.name, (expr.operand,))
        case tree.Lookup() if expr.table.name in exact.context.model.tables:
            column = f".{expr.column}" if expr.column else ""
            return f"{expr.table.name}[{', '.join(map(printer.text, expr.keys))}]{column}"
    return printer.text(expr)


class _Printer:
    def __init__(self, exact: ExactEvaluator, position: Position) -> None:
        self.exact, self.position = exact, position

    def text(self, expr: tree.Expr, least: int = _OR) -> str:
        text, level = self._with_level(expr)
        return f"({text})" if level < least else text

    def call(self, name: str, arguments: tuple[tree.Expr, ...]) -> str:
        return f"{name}({', '.join(map(self.text, arguments))})"

    def _with_level(self, expr: tree.Expr) -> tuple[str, int]:
        match expr:
            case tree.Arithmetic() | tree.Logic():
                level = _LEVELS[expr.operator]
                left = self.text(expr.left, level + (expr.operator == "^"))
                return f"{left} {expr.operator} {self.text(expr.right, level + 1)}", level
            case tree.Compare():
                return (
                    f"{self.text(expr.left, _SUM)} {expr.operator} {self.text(expr.right, _SUM)}",
                    _COMPARISON,
                )
            case tree.Among():
                options = ", ".join(literal(code, expr.operand.type) for code in sorted(expr.codes))
                return f"{self.text(expr.operand, _SUM)} in [{options}]", _COMPARISON
            case tree.Negate():
                return f"-{self.text(expr.operand, _POWER)}", _SUM
            case tree.Not():
                return f"not {self.text(expr.operand, _ATOM)}", _NOT
            case tree.Call():
                return self.call(expr.name, expr.arguments), _ATOM
            case tree.Known() | tree.Coalesce():
                return self.call(type(expr).__name__.lower(), expr.children), _ATOM
            case tree.Round():
                return f"round({self.text(expr.operand)}, {expr.digits})", _ATOM
            case tree.Cases() if taken := branch_taken(self.exact, expr, self.position):
                return self._with_level(taken.expr)
            case (
                tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.Given() | tree.MethodOutput()
                | tree.Reference() | tree.Cases() | tree.Lookup() | tree.Banded() | tree.Argument()
                | tree.Apply() | tree.Aggregate() | tree.AxisAggregate() | tree.At() | tree.Rank()
            ):  # fmt: skip
                text = literal(self.exact.evaluate(expr, self.position), expr.type)
                return text, _SUM if text.startswith("-") else _ATOM
            case _:
                assert_never(expr)
