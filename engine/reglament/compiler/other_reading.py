"""`under(x, reading = "option")`: a value as it would be under another option, whichever the run has."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any, cast

from reglament.compiler.scope import Scope
from reglament.language import syntax
from reglament.model.definitions import Function, Reading, Variable
from reglament.model.tree import (
    Aggregate,
    Apply,
    Case,
    Compare,
    Constant,
    Expr,
    MethodOutput,
    Node,
    Rank,
    Reference,
    Setting,
)


class _OutOfReachError(Exception):
    """The reading acts through other rows, a method or a recurrence, which cannot be computed twice."""


def check_under(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    match arguments[1]:
        case Compare(operator="=", left=Setting(definition=Reading() as reading), right=Constant() as option):
            try:
                return _Rewriting(reading, option).of(arguments[0], own_row=not scope.bound)
            except _OutOfReachError as found:
                return scope.fail("other_reading.out_of_reach", node, name=str(found))
    return scope.fail("other_reading.not_an_option", node)


class _Rewriting:
    """Copies only the nodes that rest on the reading. A rule that does becomes a function of no arguments."""

    def __init__(self, reading: Reading, option: Constant) -> None:
        self.reading, self.option = reading, option
        self.done: dict[tuple[Expr, bool], Expr] = {}
        self._begun: set[Variable] = set()

    def of(self, expr: Expr, own_row: bool) -> Expr:
        if (expr, own_row) not in self.done:
            self.done[expr, own_row] = self._rewritten(expr, own_row)
        return self.done[expr, own_row]

    def _rewritten(self, expr: Expr, own_row: bool) -> Expr:
        if isinstance(expr, Setting) and expr.definition is self.reading:
            return Constant(expr.type, self.option.value, source=self.option.source, at=self.option.at)
        if isinstance(expr, Reference):
            return self._reference(expr, own_row)
        if isinstance(expr, MethodOutput):
            raise _OutOfReachError(expr.call.name)
        own_row = own_row and not isinstance(expr, Aggregate | Rank)
        if all(self.of(child, own_row) is child for child in expr.children):
            return expr
        parts = {own.name: self._part(getattr(expr, own.name), own_row) for own in fields(expr) if own.init}
        return replace(expr, **parts)

    def _part(self, part: Any, own_row: bool) -> Any:
        if isinstance(part, Node):
            return self.of(cast("Expr", part), own_row)
        if isinstance(part, Case):
            return replace(part, when=self._part(part.when, own_row), then=self.of(part.then, own_row))
        return tuple(self._part(own, own_row) for own in part) if isinstance(part, tuple) else part

    def _reference(self, expr: Reference, own_row: bool) -> Expr:
        variable = expr.variable
        if not hasattr(variable, "expr") or variable in self._begun:
            raise _OutOfReachError(variable.id)
        self._begun.add(variable)
        body = self.of(variable.expr, own_row=True)
        self._begun.remove(variable)
        if body is variable.expr:
            return expr
        if expr.route or not own_row:
            raise _OutOfReachError(variable.id)
        return Apply(expr.type, _as_function(variable), (), body, source=expr.source, at=expr.at)


def _as_function(rule: Variable) -> Function:
    return Function(
        name=rule.name, label=rule.label, clause=rule.clause, place=rule.place, unit=rule.unit, arguments=()
    )
