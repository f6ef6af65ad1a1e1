"""Exact numbers modulo a large prime, which show that two long or irrational results are the same number.

Sums and products keep to the laws of arithmetic, and any other function is a hash of its arguments. So two
formulas that are the same up to algebra have one residue, and two different numbers have it once in 10^15.
Residues are held in floats, with NaN for one that is not known.
"""

from __future__ import annotations

import zlib
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

Residues = NDArray[np.float64]

PRIME = 2**50 - 27
UNKNOWN = np.float64(np.nan)
_HALF_WORD = 2.0**25
_TENTHS = np.array([pow(10, -places, PRIME) for places in range(23)], float)


def of_fraction(number: Fraction) -> np.float64:
    if number.denominator % PRIME == 0:
        return UNKNOWN
    return np.float64(number.numerator * pow(number.denominator, -1, PRIME) % PRIME)


def of_decimals(data: NDArray[Any], places: Any) -> Residues:
    """For floats whose shortest texts are the numbers. A long one is known only as itself."""
    steps = np.rint(data * 10.0**places)
    is_short = (np.abs(steps) < 1e15) & (places < len(_TENTHS))
    found = _reduced(steps)
    if np.any(places):
        found = multiply(found, _TENTHS.take(np.where(is_short, places, 0).astype(np.intp)))
    return found if is_short.all() else np.where(is_short, found, _hashed("float", [data.view(np.uint64)]))


def _reduced(values: Any) -> Residues:
    """For values within one prime of the range."""
    found: Residues = values + PRIME * ((values < 0) * 1.0 - (values >= PRIME))
    return found


def add(left: Any, right: Any) -> Residues:
    return _reduced(left + right)


def negate(residues: Any) -> Residues:
    return _reduced(-residues)


def multiply(left: Any, right: Any) -> Residues:
    left, right = np.atleast_1d(left, right)
    product = left * right
    # The quotient is near enough in floats, and the rest is right in integers that wrap round.
    rest = left.astype(np.int64) * right.astype(np.int64) - np.rint(product / PRIME).astype(np.int64) * PRIME
    found = _reduced(rest + 0 * product)
    return np.where((left == 0) | (right == 0), 0.0, found) if np.isnan(product).any() else found


def total(residues: Residues, add_up: Callable[[Residues], Residues]) -> Residues:
    """In two halves, whose sums floats hold exactly."""
    upper = np.floor(residues / _HALF_WORD)
    sums = add_up(upper), add_up(residues - upper * _HALF_WORD)
    found = add(multiply(np.mod(sums[0], PRIME), _HALF_WORD), np.mod(sums[1], PRIME))
    return np.where(np.maximum(*sums) < 2.0**53, found, UNKNOWN)


def of_function(name: str, *arguments: Any) -> Residues:
    found: Residues = _hashed(name, [np.atleast_1d(own).astype(np.uint64) for own in arguments])
    return found + 0 * sum(arguments)


def _hashed(name: str, words: list[NDArray[np.uint64]]) -> Residues:
    """By the finaliser of SplitMix64."""
    state = np.array([zlib.crc32(name.encode()) * 0x9E3779B9], np.uint64)
    for word in words:
        state = state + word
        for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
            state = (state ^ (state >> np.uint64(shift))) * np.uint64(factor)
        state ^= state >> np.uint64(31)
    return _reduced((state >> np.uint64(14)).astype(float))
