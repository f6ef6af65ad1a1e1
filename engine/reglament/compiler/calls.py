"""Checking calls: built-in functions, scales and the ruleset's own functions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from reglament.compiler import aggregates, decisions
from reglament.compiler.operators import in_order, numeric_type
from reglament.compiler.other_reading import check_under
from reglament.compiler.scope import Scope
from reglament.language import limits, syntax
from reglament.language.builtins import BUILTINS
from reglament.language.dates import DATE_FUNCTIONS
from reglament.language.spelling import fold_symbol
from reglament.model.definitions import Function, Input, Quantity, Scale, Table
from reglament.model.tree import (
    Apply,
    Argument,
    Banded,
    Call,
    Coalesce,
    Constant,
    Expr,
    Given,
    Known,
    Lookup,
    Negate,
    Reference,
    Round,
)
from reglament.model.types import BOOLEAN, INTEGER, NUMBER, TEXT, Type

_MANY = 1000
# What spreadsheets and programming languages call them. They disagree on the base of `log`.
_OTHER_NAMES = {
    "log": "ln(…) | lg(…)",
    "log10": "lg",
    "avg": "mean",
    "average": "mean",
    "cumsum": "running_sum",
    "pow": "^",
    "power": "^",
}


def _known(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    return Known(BOOLEAN, arguments[0], **scope.at(node))


def _given(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    """Whether the register's own cell is filled, whatever default stands in for it."""
    match arguments[0]:
        case Reference(variable=Input() as column, route=()) if not scope.bound:
            return Known(BOOLEAN, Given(column.type, column, **scope.at(node)), **scope.at(node))
    return scope.fail("row_functions.bad_given", node)


def _coalesce(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    type_, operands = scope.unify(arguments)
    return Coalesce(type_, tuple(operands), **scope.at(node))


def _numeric(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    numbers = tuple(scope.fit(argument, NUMBER) for argument in arguments)
    whole = node.name in ("floor", "ceil")
    type_ = NUMBER if node.name in BUILTINS else INTEGER if whole else numeric_type(*numbers)
    return Call(type_, node.name, numbers, **scope.at(node))


def _extreme(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    type_, terms = in_order(arguments, scope)
    return Call(type_, node.name, tuple(terms), **scope.at(node))


def _of_dates(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    function = DATE_FUNCTIONS[node.name]
    fitted = (scope.fit(term, Type(kind)) for term, kind in zip(arguments, function.arguments, strict=True))
    return Call(Type(function.result), node.name, tuple(fitted), **scope.at(node))


def _textual(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    parts = (scope.fit(part, INTEGER) if part.type == NUMBER else part for part in arguments)
    return Call(TEXT, node.name, tuple(parts), **scope.at(node))


def _label(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    """A look-up in the table of the enum's labels."""
    member = arguments[0]
    if member.type.enum is None:
        return scope.fit(member, TEXT)
    table = Table(name="label", keys=(member.type,), columns={"": Quantity(name="label", type=TEXT)})
    for code, own in enumerate(member.type.enum.members):
        table.rows[(code,)] = {"": own.label.ru}
        scope.compiler.model.translations[own.label.ru] = own.label.en
    return Lookup(TEXT, table, (member,), **scope.at(node))


def _round(node: syntax.Call, arguments: list[Expr], scope: Scope) -> Expr:
    match arguments[1:]:
        case []:
            digits = Fraction(0)
        case [Constant(value=Fraction() as value)]:
            digits = value
        case [Negate(operand=Constant(value=Fraction() as value))]:
            digits = -value
        case _:
            digits = Fraction(1, 2)
    if digits.denominator != 1 or abs(digits) > limits.ROUNDING_DIGITS:
        return scope.fail("model.bad_digits", node, limit=limits.ROUNDING_DIGITS)
    return Round(
        NUMBER if digits > 0 else INTEGER, scope.fit(arguments[0], NUMBER), int(digits), **scope.at(node)
    )


# The fewest and the most arguments, and the check.
_PLAIN: dict[str, tuple[int, int, Callable[[syntax.Call, list[Expr], Scope], Expr]]] = {
    "known": (1, 1, _known),
    "given": (1, 1, _given),
    "under": (2, 2, check_under),
    "coalesce": (2, _MANY, _coalesce),
    "round": (1, 2, _round),
    "min": (2, _MANY, _extreme),
    "max": (2, _MANY, _extreme),
    "abs": (1, 1, _numeric),
    "floor": (1, 1, _numeric),
    "ceil": (1, 1, _numeric),
    "mod": (2, 2, _numeric),
    "text": (1, 1, _textual),
    "label": (1, 1, _label),
    "concat": (2, _MANY, _textual),
    **{name: (builtin.arity, builtin.arity, _numeric) for name, builtin in BUILTINS.items()},
    **{name: (len(own.arguments), len(own.arguments), _of_dates) for name, own in DATE_FUNCTIONS.items()},
}
FUNCTION_NAMES = tuple(dict.fromkeys([*_PLAIN, *aggregates.NAMES, "interpolate"]))


def _base_meant_builtin(name: str, scope: Scope) -> bool:
    """Whether the formula is of a base edition that has no function or scale of this name."""
    file, layer = getattr(scope.source, "file", None), scope.compiler.model.origin.base
    while layer and file not in layer.files:
        layer = layer.base
    return layer is not None and not any(
        name in (layer.document.get(section) or ()) for section in ("functions", "scales")
    )


def check_call(node: syntax.Call, scope: Scope) -> Expr:
    # The ruleset's own names come first, so that a later built-in cannot change a stored ruleset.
    own = scope.compiler.callables.get(node.name)
    if own is not None and node.name in FUNCTION_NAMES and _base_meant_builtin(own.name, scope):
        scope.warn("replacing.builtin", node, name=node.name)
    if own is None and aggregates.is_aggregate(node):
        return aggregates.check_aggregate(node, scope)
    if own is None and node.name == "interpolate":
        return decisions.check_interpolation(node, scope)
    arguments = [scope.check(argument) for argument in node.arguments]
    if own is None and node.name not in _PLAIN:
        known = [*scope.compiler.callables.spellings, *FUNCTION_NAMES]
        meant = (
            f"{node.name}[…]" if scope.compiler.tables.get(node.name) else _OTHER_NAMES.get(node.name.lower())
        )
        return scope.unknown("model.unknown_function", node, node.name, known, meant)
    if node.clauses:
        return scope.fail("model.stray_clause", node, name=node.name, word=node.clauses[0][0])
    if own is None:
        fewest, most, check = _PLAIN[node.name]
    else:
        fewest = most = len(own.arguments) if isinstance(own, Function) else 1
    if not fewest <= len(arguments) <= most:
        expected = fewest if fewest == most else f"{fewest}+" if most == _MANY else f"{fewest}–{most}"
        return scope.fail(
            "model.argument_count", node, name=node.name, expected=expected, found=len(arguments)
        )
    if own is None:
        return check(node, arguments, scope)
    return (
        _banded(own, node, arguments[0], scope)
        if isinstance(own, Scale)
        else _apply(own, node, arguments, scope)
    )


def _banded(scale: Scale, node: syntax.Call, operand: Expr, scope: Scope) -> Expr:
    if not scope.compiler.need_bands(scale):
        return scope.fail("model.recursion", node, chain=f"{scale.name} → {scale.name}")
    values = tuple(band.value for band in scale.bands)
    return Banded(scale.type, scale, scope.fit(operand, NUMBER), values, **scope.at(node))


def _apply(function: Function, node: syntax.Call, values: list[Expr], scope: Scope) -> Expr:
    calling = (*scope.calling, function)
    if function in scope.calling:
        chain = " → ".join(called.name for called in calling[scope.calling.index(function) :])
        return scope.fail("model.recursion", node, chain=chain)
    arguments = tuple(
        Argument(value.type, name, value, source=value.source, at=value.at)
        for name, value in zip(function.arguments, values, strict=True)
    )
    named = {fold_symbol(argument.name): argument for argument in arguments}
    entry = scope.compiler.document["functions"][function.name]
    body = scope.compiler.body(entry, replace(scope, arguments=named, calling=calling))
    return Apply(body.type, function, arguments, body, **scope.at(node))
