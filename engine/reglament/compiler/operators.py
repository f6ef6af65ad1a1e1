"""Checking literals and operators."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import date
from fractions import Fraction
from functools import reduce

from reglament.compiler.scope import Scope
from reglament.language import limits, syntax
from reglament.language.dates import day_number
from reglament.model.tree import (
    Among,
    Arithmetic,
    Case,
    Cases,
    Compare,
    Constant,
    Expr,
    Logic,
    Negate,
    Not,
)
from reglament.model.types import BOOLEAN, DATE, INTEGER, NONE, NUMBER, TEXT, Type


def check_literal(node: syntax.Literal, scope: Scope) -> Expr:
    value = node.value
    if isinstance(value, Fraction):
        return Constant(INTEGER if value.denominator == 1 else NUMBER, value, **scope.at(node))
    if isinstance(value, date):
        return Constant(DATE, Fraction(day_number(value)), **scope.at(node))
    type_ = NONE if value is None else BOOLEAN if isinstance(value, bool) else TEXT
    return Constant(type_, value, **scope.at(node))


def numeric_type(*terms: Expr) -> Type:
    """Whole numbers stay whole when they are added, multiplied or chosen from."""
    return NUMBER if any(term.type == NUMBER for term in terms) else INTEGER


def in_order(terms: Sequence[Expr], scope: Scope) -> tuple[Type, list[Expr]]:
    """Values that are put in order are all dates or all numbers."""
    type_ = DATE if any(term.type == DATE for term in terms) else NUMBER
    fitted = [scope.fit(term, type_) for term in terms]
    return DATE if type_ == DATE else numeric_type(*fitted), fitted


def check_operation(node: syntax.Operation, scope: Scope) -> Expr:
    operator, at = node.operator, scope.at(node)
    if operator == "if":
        when = scope.expect(node.terms[0], BOOLEAN)
        type_, (then, otherwise) = scope.unify([scope.check(term) for term in node.terms[1:]])
        return Cases(type_, (Case(when, then), Case(None, otherwise)), inline=True, **at)
    if operator == "in":
        return _check_membership(node, scope)
    if operator in ("and", "or", "not"):
        truths = [scope.expect(term, BOOLEAN) for term in node.terms]
        return Not(BOOLEAN, truths[0], **at) if operator == "not" else Logic(BOOLEAN, operator, *truths, **at)
    terms = [scope.expect(term, NUMBER) for term in node.terms]
    if len(terms) == 1:
        return terms[0] if operator == "+" else Negate(numeric_type(*terms), terms[0], **at)
    result = Arithmetic(NUMBER if operator in "/^" else numeric_type(*terms), operator, *terms, **at)
    if operator == "^" and _constant_value(result) == math.inf:
        return scope.fail("formula.huge_power", node, limit=limits.DECIMAL_EXPONENT)
    return result


def _constant_value(expr: Expr) -> float | None:
    """The size of a power of literals, without computing it exactly."""
    match expr:
        case Constant(value=Fraction() as value):
            return float(value)
        case Negate() if (operand := _constant_value(expr.operand)) is not None:
            return -operand
        case Arithmetic(operator="^"):
            base, exponent = _constant_value(expr.left), _constant_value(expr.right)
            if base and exponent is not None:
                digits = exponent * math.log10(abs(base))
                return math.inf if digits > limits.DECIMAL_EXPONENT else 10**digits
    return None


def _compare(operator: str, left: Expr, right: Expr, node: syntax.Node, scope: Scope) -> Expr:
    if any(isinstance(term, Constant) and term.type == NONE and term.source for term in (left, right)):
        return scope.fail("formula.compared_with_none", node)
    if operator in ("=", "!="):
        _, (left, right) = scope.unify([left, right])
    else:
        _, (left, right) = in_order([left, right], scope)
    return Compare(BOOLEAN, operator, left, right, **scope.at(node))


def _joined(operator: str, tests: list[Expr], node: syntax.Node, scope: Scope) -> Expr:
    return reduce(lambda left, right: Logic(BOOLEAN, operator, left, right, **scope.at(node)), tests)


def check_chain(node: syntax.Chain, scope: Scope) -> Expr:
    terms = [scope.check(term) for term in node.terms]
    tests = [
        _compare(operator, terms[index], terms[index + 1], node, scope)
        for index, operator in enumerate(node.operators)
    ]
    return _joined("and", tests, node, scope)


def _check_membership(node: syntax.Operation, scope: Scope) -> Expr:
    type_, (term, *options) = scope.unify([scope.check(term) for term in node.terms])
    codes = [option.value for option in options if isinstance(option, Constant) and type(option.value) is int]
    if type_.enum and term.type == type_ and len(codes) == len(options):
        return Among(BOOLEAN, term, frozenset(codes), **scope.at(node))
    # In a scale this would be an interval. Whole numbers are left alone, since they are often codes.
    match [_constant_value(option) for option in options]:
        case [float() as low, float() as high] if term.type == NUMBER and low < high:
            scope.warn("formula.list_not_interval", node, low=low, high=high)
    return _joined("or", [_compare("=", term, option, node, scope) for option in options], node, scope)
