"""Exact arithmetic in sympy: rationals, and 60-digit floats for what is irrational or unwieldy."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

import sympy as sp

from reglament.language.builtins import BUILTINS

Number = Any

_WORKING_DIGITS = 60
# Irrational values that agree this far are equal: the square of sqrt(2) is 2.
_TRUSTED_DIGITS = 50
_LONGEST_RATIONAL_BITS = 6000
_LARGEST = sp.Float("1e5000")
_SMALLEST = sp.Float("1e-5000")
_LARGEST_FLOAT = sp.Float(1.7976931348623157e308)
_RESIDUE = sp.Float(10) ** -_TRUSTED_DIGITS
_HALF = sp.Rational(1, 2)
ZERO, ONE = sp.S.Zero, sp.S.One


class NumberFault(Exception):
    """The argument is the kind of cause: division, domain or overflow."""


def exact(value: Fraction | float | int) -> Number:
    """A float stands for its shortest decimal text."""
    fraction = Fraction(repr(float(value))) if isinstance(value, float) else value
    return sp.Rational(fraction.numerator, fraction.denominator)


def settled(value: Number) -> Fraction:
    """The rational that decisions are made on."""
    if value.is_Rational:
        return Fraction(value.p, value.q)
    return Fraction(str(sp.Float(value, _TRUSTED_DIGITS)))


def fits_float(value: Number) -> bool:
    return bool(abs(value) <= _LARGEST_FLOAT)


def is_held_whole(value: Number) -> bool:
    """Whether a float keeps every digit of a whole number."""
    return fits_float(value) and exact(float(settled(value))) == exact(settled(value))


def _tamed(value: Number) -> Number:
    if value.is_Rational and value.p.bit_length() + value.q.bit_length() <= _LONGEST_RATIONAL_BITS:
        return value
    value = value if value.is_Float else value.evalf(_WORKING_DIGITS)
    if not (value.is_Float or value.is_zero) or abs(value) > _LARGEST:
        raise NumberFault("overflow")
    return ZERO if abs(value) < _SMALLEST else value


def add(left: Number, right: Number) -> Number:
    total = left + right
    return ZERO if total.is_Float and abs(total) < abs(left) * _RESIDUE else _tamed(total)


def multiply(left: Number, right: Number) -> Number:
    return _tamed(left * right)


def divide(left: Number, right: Number) -> Number:
    if right.is_zero:
        raise NumberFault("division")
    return _tamed(left / right)


def power(base: Number, exponent: Number) -> Number:
    times = settled(exponent)
    if base.is_zero:
        if times < 0:
            raise NumberFault("division")
        return ZERO if times else ONE
    if times.denominator != 1 and base < 0:
        raise NumberFault("domain")
    bits = base.p.bit_length() + base.q.bit_length() if base.is_Rational else _WORKING_DIGITS
    if times.denominator == 1 and abs(times) * bits <= _LONGEST_RATIONAL_BITS:
        return _tamed(base ** int(times))
    logarithm = sp.log(sp.Float(abs(base), 2 * _WORKING_DIGITS)) * exponent
    sign = -1 if base < 0 and times.numerator % 2 else 1
    return sign * apply_builtin("exp", [logarithm])


ARITHMETIC = {
    "+": add,
    "-": lambda left, right: add(left, -right),
    "*": multiply,
    "/": divide,
    "^": power,
}


def round_half_away(value: Number, digits: int) -> Number:
    scale = sp.Integer(10) ** digits
    rational = exact(settled(value))
    return sp.sign(rational) * sp.floor(abs(rational) * scale + _HALF) / scale


def floor(value: Number) -> Number:
    return sp.floor(exact(settled(value)))


def remainder(dividend: Number, divisor: Number) -> Number:
    return add(dividend, -multiply(divisor, floor(divide(dividend, divisor))))


def apply_builtin(name: str, arguments: list[Number]) -> Number:
    builtin = BUILTINS[name]
    if not all(map(fits_float, arguments)):
        raise NumberFault("overflow")
    rationals = [exact(settled(argument)) for argument in arguments]
    if builtin.domain and not builtin.domain(*rationals):
        raise NumberFault("domain")
    # Short rationals stay exact. Others go as floats, which sympy will not try to factor.
    usable = [
        rational
        if rational.p.bit_length() + rational.q.bit_length() < 64
        else sp.Float(argument, _WORKING_DIGITS)
        for rational, argument in zip(rationals, arguments, strict=True)
    ]
    return _tamed(sp.S(builtin.exact(sp, *usable)))


FUNCTIONS = {
    "min": lambda *terms: min(terms),
    "max": lambda *terms: max(terms),
    "abs": abs,
    "floor": floor,
    "ceil": lambda value: -floor(-value),
    "mod": remainder,
}
