"""Whether two formulas are algebraically equal. It may miss an identity, but never claims a false one.

Each formula becomes a quotient of sympy polynomials, in which a name or a call is one unknown. Nothing is
simplified, only multiplied out, and the work is counted: a formula too large for it is not proved equal.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from fractions import Fraction
from typing import Any

from sympy import QQ
from sympy.polys.rings import ring

from reglament.language import limits, syntax

CALLED = "()"
# What a path stands for, so that a symbol and its variable's name are one. A function is `(name, CALLED)`.
Meaning = Callable[[tuple[str, ...]], Hashable]
# A numerator and a denominator.
Quotient = tuple[Any, Any]

_WORK = 100_000
_MOST_UNKNOWNS = 150
_LARGEST_POWER = 64
_LONGEST_COEFFICIENT_BITS = 20_000
_IN_ANY_ORDER = ("min", "max", "and", "or")
_MIRRORED = {">": "<", ">=": "<="}


class _TooLarge(Exception):
    pass


def nodes_of(node: syntax.Node) -> Iterator[syntax.Node]:
    stack = [node]
    while stack:
        yield (node := stack.pop())
        stack += node.operands


def names_in(node: syntax.Node, meaning: Meaning) -> list[Hashable]:
    return [meaning(part.parts) for part in nodes_of(node) if isinstance(part, syntax.Name)]


def algebraically_equal(
    old: syntax.Node, old_meaning: Meaning, new: syntax.Node, new_meaning: Meaning
) -> bool:
    limits.allow_deep_trees()
    # `x + y - y` is not `x`: it is missing wherever `y` is.
    if set(names_in(old, old_meaning)) != set(names_in(new, new_meaning)):
        return False
    algebra = _Algebra(min(sum(1 for node in (old, new) for _ in nodes_of(node)), _MOST_UNKNOWNS))
    try:
        return algebra.equal(algebra.value(old, old_meaning), algebra.value(new, new_meaning))
    except (_TooLarge, ZeroDivisionError):
        return False


class _Algebra:
    def __init__(self, unknowns: int) -> None:
        self.ring, *self._free = ring([f"x{index}" for index in range(unknowns)], QQ)
        self._unknowns: dict[Hashable, Any] = {}
        self._distinct: list[Quotient] = []
        self._work = 0

    def _times(self, left: Any, right: Any) -> Any:
        self._work += max(len(left), 1) * max(len(right), 1)
        if self._work > _WORK:
            raise _TooLarge
        product = left * right
        sizes = (
            int(own.numerator).bit_length() + int(own.denominator).bit_length() for own in product.values()
        )
        if max(sizes, default=0) > _LONGEST_COEFFICIENT_BITS:
            raise _TooLarge
        return product

    def equal(self, left: Quotient, right: Quotient) -> bool:
        return bool(self._times(left[0], right[1]) == self._times(right[0], left[1]))

    def _number(self, value: Fraction | int) -> Quotient:
        return self.ring(QQ(value.numerator, value.denominator)), self.ring.one

    def _unknown(self, *key: Hashable) -> Quotient:
        if key not in self._unknowns:
            if not self._free:
                raise _TooLarge
            self._unknowns[key] = self._free.pop()
        return self._unknowns[key], self.ring.one

    def _identity(self, value: Quotient) -> int:
        """The same number for equal values."""
        for index, other in enumerate(self._distinct):
            if self.equal(value, other):
                return index
        self._distinct.append(value)
        return len(self._distinct) - 1

    def _applied(self, name: Hashable, terms: list[Quotient]) -> Quotient:
        identities = list(map(self._identity, terms))
        return self._unknown(name, *(sorted(identities) if name in _IN_ANY_ORDER else identities))

    def _sum(self, left: Quotient, right: Quotient, sign: int = 1) -> Quotient:
        if left[1] == right[1]:
            return left[0] + sign * right[0], left[1]
        above = self._times(left[0], right[1]) + sign * self._times(right[0], left[1])
        return above, self._times(left[1], right[1])

    def _product(self, left: Quotient, right: Quotient) -> Quotient:
        below = self._times(left[1], right[1])
        if not below:
            raise ZeroDivisionError
        return self._times(left[0], right[0]), below

    def _power(self, base: Quotient, exponent: Quotient) -> Quotient:
        power = exponent[0].LC / exponent[1].LC if exponent[0].is_ground and exponent[1].is_ground else None
        if power is None or power.denominator != 1 or abs(power) > _LARGEST_POWER:
            return self._applied("^", [base, exponent])
        result = self._number(1)
        for _ in range(abs(int(power.numerator))):
            result = self._product(result, base if power > 0 else base[::-1])
        return result

    def _exponential(self, argument: Quotient) -> Quotient:
        """A factor for each term, so that exp(a - b) is exp(a) / exp(b)."""
        result = self._number(1)
        for powers, coefficient in argument[0].terms():
            positive = coefficient * argument[1].LC > 0
            term = self.ring({powers: coefficient if positive else -coefficient})
            factor = self._applied("exp", [(term, argument[1])])
            result = self._product(result, factor if positive else factor[::-1])
        return result

    def value(self, node: syntax.Node, meaning: Meaning) -> Quotient:
        terms = [self.value(operand, meaning) for operand in node.operands]
        match node:
            case syntax.Literal(value=Fraction() as number):
                return self._number(number)
            case syntax.Literal():
                return self._unknown("literal", node.value)
            case syntax.Name():
                return self._unknown("name", meaning(node.parts))
            case syntax.Lookup():
                return self._applied(("table", node.table, node.column), terms)
            case syntax.Chain():
                tests = [
                    self._comparison(sign, *terms[at : at + 2]) for at, sign in enumerate(node.operators)
                ]
                return tests[0] if len(tests) == 1 else self._applied("and", tests)
            case syntax.Call():
                return self._call(node, terms, meaning)
        assert isinstance(node, syntax.Operation)
        return self._operation(node.operator, terms)

    def _comparison(self, sign: str, left: Quotient, right: Quotient) -> Quotient:
        if sign in _MIRRORED:
            sign, left, right = _MIRRORED[sign], right, left
        differences = [self._sum(left, right, -1), self._sum(right, left, -1)]
        identities = list(map(self._identity, differences))
        return self._unknown(sign, min(identities) if sign in ("=", "!=") else identities[0])

    def _operation(self, operator: str, terms: list[Quotient]) -> Quotient:
        if operator in ("+", "-"):
            return self._sum(self._number(0) if len(terms) == 1 else terms[0], terms[-1], int(f"{operator}1"))
        if operator in ("*", "/"):
            return self._product(terms[0], terms[1] if operator == "*" else terms[1][::-1])
        return self._power(*terms) if operator == "^" else self._applied(operator, terms)

    def _call(self, node: syntax.Call, terms: list[Quotient], meaning: Meaning) -> Quotient:
        # The ruleset's own function may have taken a built-in's name; it then has no known properties.
        name = meaning((node.name, CALLED))
        if len(terms) == 1 and not node.clauses:
            if name in ("exp", "expm1"):
                return self._sum(self._exponential(terms[0]), self._number(name == "expm1"), -1)
            if name in ("ln", "ln1p"):
                return self._applied("ln", [self._sum(self._number(name == "ln1p"), terms[0])])
            if name == "sqrt":
                return self._power(terms[0], self._number(Fraction(1, 2)))
        if name in _IN_ANY_ORDER and len(node.arguments) > 1:
            return self._applied(name, terms)
        clauses = tuple((word, len(own)) for word, own in node.clauses)
        # What an aggregate ranges over follows from the paths in it, even from those that cancel.
        paths = frozenset(names_in(node, meaning))
        # In `at(x, axis = point)` the two sides cannot change places.
        axis = tuple(names_in(node.arguments[1].operands[0], meaning)) if name == "at" else ()
        return self._applied((name, clauses, paths, axis), terms)
