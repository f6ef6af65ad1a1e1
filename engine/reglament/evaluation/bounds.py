"""What is known of the exact numbers behind an array of floats.

A coarse bound has one figure of each kind for the whole array, and costs next to nothing. A fine bound has
one for each cell. The same formulas serve both. Infinity and NaN mean that nothing is known.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reglament.evaluation import residues

Floats = NDArray[Any]
# A numpy scalar in a coarse bound; in a fine one, an array that broadcasts against the data.
Figure = Any

# The relative error of one correctly rounded operation.
UNIT = 2.0**-53
# Covers the rounding of the bounds' own arithmetic.
MARGIN = 1 + 2.0**-30
# Covers what underflow loses.
TINY = 1e-300
# Every whole number below this is a float.
WHOLE_LIMIT = 2.0**53
# A decimal of fewer steps than this is the shortest text of its float.
STEPS_LIMIT = 1e15
# The greatest power of ten that is a float.
MOST_PLACES = 22

_SAMPLE, _CHUNK = 64, 1 << 15
_0, _1, _INF = np.float64(0), np.float64(1), np.float64(np.inf)


@dataclass(frozen=True, eq=False)
class Bound:
    # No float is larger in magnitude.
    size: Figure
    # No float is further from its exact number. It is 0 only for whole numbers.
    error: Figure
    # The exact number times 10^places, times some whole number up to `factor`, is whole.
    places: Figure
    factor: Figure
    # Each exact number is the shortest text of its float, so the floats compare as the numbers do.
    faithful: bool = False
    fine: bool = False
    # See `residues`. A coarse bound has one only if it is that of a single number.
    residue: Figure = residues.UNKNOWN

    @property
    def figures(self) -> tuple[Figure, ...]:
        return self.size, self.error, self.places, self.factor, self.residue

    def moved(self, move: Callable[[Floats], Floats]) -> Bound:
        """After the cells are picked or rearranged by `move`."""
        return of_cells(map(move, self.figures), self.faithful) if self.fine else self

    @cached_property
    def coarse(self) -> Bound:
        if not self.fine:
            return self
        size, error, places, factor = map(np.max, self.figures[:-1])
        return Bound(size, error, places, factor, self.faithful)


UNKNOWN = Bound(_INF, _INF, _INF, _INF)
ZERO = Bound(_0, _0, _0, _1, faithful=True, residue=_0)


def of_cells(figures: Iterable[Figure], faithful: bool = False) -> Bound:
    """The residue may be left out."""
    size, error, places, factor, residue, *_ = map(np.atleast_1d, (*figures, residues.UNKNOWN))
    return Bound(size, error, places, factor, faithful, True, residue)


def where(condition: Any, chosen: Figure, other: Figure) -> Figure:
    """`np.where` that leaves the figures of a coarse bound scalars."""
    if isinstance(condition, np.ndarray):
        return np.where(condition, chosen, other)
    return np.float64(chosen if condition else other)


def joined(bounds: Iterable[Bound]) -> Bound:
    """For a cell that may come from any of several values."""

    def join(one: Bound, other: Bound) -> Bound:
        if one is other:
            return one
        figures = list(map(np.maximum, one.figures[:-1], other.figures[:-1]))
        faithful = one.faithful and other.faithful
        if one.fine or other.fine:
            return of_cells(figures, faithful)
        return Bound(figures[0], figures[1], figures[2], figures[3], faithful)

    return reduce(join, bounds)


def chosen(mask: NDArray[np.bool_], one: Bound, other: Bound) -> Bound:
    """`one` where the mask holds, and `other` elsewhere."""
    if mask.size == 1:
        return one if mask.item() else other
    if not (one.fine or other.fine):
        return joined([one, other])
    pairs = zip(one.figures, other.figures, strict=True)
    return of_cells((np.where(mask, *pair) for pair in pairs), one.faithful and other.faithful)


def magnitude(data: Floats) -> Figure:
    return np.maximum(data.max(), -data.min()) if data.size else _0


def whole(data: Floats, size: Figure = None) -> Bound:
    """For whole numbers that were found without error. `size`, if it is known, saves a look at the data."""
    size = magnitude(data) if size is None else np.float64(size)
    return decimals(size, _0)


def decimals(size: Figure, places: Figure) -> Bound:
    """For floats whose shortest texts are the exact numbers."""
    is_held = ((places == 0) & (size < WHOLE_LIMIT)) | (size == 0)
    error = where(is_held, 0, UNIT * size + TINY)
    if isinstance(size, np.ndarray):
        return of_cells((size, error, places, _1), faithful=True)
    return Bound(size, error, np.float64(places), _1, faithful=True)


def measured(data: Floats) -> Bound:
    """For numbers as a register gives them."""
    flat = data.reshape(-1)
    places = _places_of(flat[:: max(flat.size // _SAMPLE, 1)]).max(initial=0)
    size = _0
    for start in range(0, flat.size, _CHUNK):
        part = flat[start : start + _CHUNK]
        size = np.maximum(size, magnitude(part))
        if places < np.inf and not _has_places(part, places).all():
            places = np.maximum(places, _places_of(part).max())
    return decimals(size, places if size * 10.0**places < STEPS_LIMIT or not places else _INF)


def _has_places(data: Floats, places: float) -> NDArray[np.bool_]:
    scaled = data * 10.0**places
    np.rint(scaled, out=scaled)
    scaled /= 10.0**places
    same: NDArray[np.bool_] = scaled == data
    return same


def _places_of(data: Floats) -> Floats:
    """The decimal places of each float's shortest text, if that is short."""
    flat = data.reshape(-1)
    places = np.zeros(flat.size)
    cells = np.flatnonzero(np.rint(flat) != flat)
    places[cells] = np.inf
    for count in range(1, MOST_PLACES + 1):
        cells = cells[np.abs(flat[cells]) * 10.0**count < STEPS_LIMIT]
        if not cells.size:
            break
        found = _has_places(flat[cells], count)
        places[cells[found]] = count
        cells = cells[~found]
    return places.reshape(data.shape)


def refined(data: Floats, bound: Bound) -> Bound:
    """A bound for each cell, as far as the floats themselves tell it."""
    if not bound.fine:
        own = np.abs(data), *bound.figures[1:]
        bound = (
            decimals(own[0], _places_of(data) if bound.places else _0) if bound.faithful else of_cells(own)
        )
    if bound.faithful and bound.residue.size == 1 and np.isnan(bound.residue).all():
        return replace(bound, residue=residues.of_decimals(np.ascontiguousarray(data), bound.places))
    return bound


@lru_cache(maxsize=4096)
def of_number(number: Fraction | int | float) -> Bound:
    """For the float nearest to an exact number."""
    exact, size = Fraction(number), np.float64(abs(float(number)))
    places, rest = 0, exact.denominator
    while (common := np.gcd(rest % 10, 10)) > 1:
        places, rest = places + 1, rest // int(common)
    if Fraction(repr(float(number))) == exact:
        return replace(decimals(size, np.float64(places)), residue=residues.of_fraction(exact))
    factor = np.float64(rest) if rest < 1e300 else _INF
    return Bound(size, UNIT * size + TINY, np.float64(places), factor, residue=residues.of_fraction(exact))


def only_fraction(found: float, error: float, places: float, factor: float) -> Fraction | None:
    """The exact number behind one float, if its bound leaves room for no other."""
    if not (places <= MOST_PLACES and 2 * error * 10.0**places * factor * factor < 1):
        return None
    power = 10 ** int(places)
    fraction: Fraction = (Fraction(found) * power).limit_denominator(int(factor)) / power
    return fraction


def rounded_off(data: Floats, found: Bound, may_underflow: Any = False) -> Bound:
    """Add the rounding of an operation's own result to the error that its operands bring."""
    size = np.abs(data) if found.fine else found.size * MARGIN
    is_whole = (found.error == 0) & (found.places == 0) & (found.factor == 1) & (size < WHOLE_LIMIT)
    error = where(is_whole, 0, (found.error + UNIT * size) * MARGIN + TINY * may_underflow)
    return known_whole(replace(found, size=size, error=error))


def known_whole(bound: Bound) -> Bound:
    """What has no error is whole, whatever it was made from: zero times an irrational number, say."""
    is_exact = bound.error == 0
    figures = bound.size, bound.error, where(is_exact, 0, bound.places), where(is_exact, 1, bound.factor)
    faithful = bound.faithful or bool(is_exact.all())
    return of_cells((*figures, bound.residue), faithful) if bound.fine else Bound(*figures, faithful)
