"""What the unit check knows of a value, and when two values agree. docs/units.md explains it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction

from reglament.language.units import ONE, Unit

# A year of 365.25 or 366 days still converts a year.
_SLACK = 0.003
_MOST_FACTORS = 8
_LARGEST_POWER = 6
_LARGEST_SCALE = 10**200
_CURRENCIES = ("RUB", "USD", "EUR")
_OF_THE_CALENDAR = (7, 24, 60, 168, 365, 1440, 3600, 8760, 86400)


@dataclass(frozen=True)
class Measure:
    """A unit, times the numbers written beside it: each of them may be a conversion or a coefficient."""

    unit: Unit = ONE
    # Natural logarithms, so that a long product cannot overflow.
    factors: tuple[float, ...] = ()
    # A number without a unit of its own: it takes that of whatever it is added to or compared with.
    bare: bool = False
    # Summed along an axis, whose step may be a span of time.
    stepped: bool = False
    # What was left when units cancelled in part, as kW does with MW.
    leftover: Fraction = Fraction(1)
    # The power of % in the unit, which its scale alone does not tell: RUB times % has that of a kopeck.
    percents: Fraction = Fraction(0)


BARE = Measure(bare=True)


def of_number(value: Fraction) -> Measure:
    return Measure(factors=(math.log(abs(value)),) if abs(value) not in (0, 1) else (), bare=True)


def times(left: Measure | None, right: Measure | None) -> Measure | None:
    """None is a value whose unit is not known."""
    if left is None or right is None:
        return None
    unit, factors = left.unit * right.unit, left.factors + right.factors
    if len(factors) > _MOST_FACTORS or unit.scale.numerator * unit.scale.denominator > _LARGEST_SCALE:
        return None
    cancels = {name for name, _ in left.unit.dimensions} - {name for name, _ in unit.dimensions}
    leftover = left.leftover * right.leftover
    if cancels:
        thousands = math.log10(unit.scale) / 3
        leftover = unit.scale if abs(thousands - round(thousands)) < 1e-9 else Fraction(1)
    bare, stepped = left.bare and right.bare, left.stepped or right.stepped
    return Measure(unit, factors, bare, stepped, leftover, left.percents + right.percents)


def raised(base: Measure | None, power: Fraction) -> Measure | None:
    """A power that leaves fractions of units belongs to an empirical formula."""
    if base is None or (abs(power) > _LARGEST_POWER and base.unit != ONE):
        return None
    if power.denominator != 1:
        whole = all((own * power).denominator == 1 for _, own in base.unit.dimensions)
        if not whole or (base.unit.dimensionless and base.unit != ONE):
            return None
    factors = tuple(factor * float(power) for factor in base.factors if power)
    unit = ONE if base.unit == ONE else base.unit**power
    return times(Measure(unit, factors, base.bare, base.stepped, percents=base.percents * power), BARE)


def _same(first: float, second: float) -> bool:
    return abs(first - second) <= _SLACK


def _is_round(factor: float) -> bool:
    """Whether the number looks like a conversion, rather than like an empirical coefficient."""
    tens = factor / math.log(10)
    return abs(tens - round(tens)) < 1e-9 or any(_same(abs(factor), math.log(n)) for n in _OF_THE_CALENDAR)


def _quotient(found: Measure, wanted: Measure) -> tuple[float, tuple[float, ...]]:
    """The factor that takes `found` to `wanted`, and the numbers that are written for it."""
    scale = found.unit.scale / wanted.unit.scale
    needed = math.log(scale.numerator) - math.log(scale.denominator)
    return needed, (*found.factors, *(-factor for factor in wanted.factors))


def _products(factors: tuple[float, ...]) -> set[float]:
    products = {0.0}
    for factor in factors:
        products |= {round(product + factor, 9) for product in products}
    return products


def agree(found: Measure, wanted: Measure) -> bool:
    if found.bare or wanted.bare:
        return True
    needed, written = _quotient(found, wanted)
    if found.unit.dimensions != wanted.unit.dimensions:
        spent_on_conversion = not _same(needed, 0) and _same(sum(written), needed)
        by_a_step = (found.stepped or wanted.stepped) and len((found.unit / wanted.unit).dimensions) == 1
        return by_a_step or (bool(written) and not spent_on_conversion)
    if any(_same(product, needed) for product in _products(written)):
        return True
    # A coefficient may have the conversion folded into it, and is then nearer to that than to 1.
    folded = _products(tuple(factor for factor in written if not _is_round(factor))) - {0.0}
    if _is_percent_of_money(found) and found.percents > wanted.percents:
        return any(_divides_by_hundred(product - needed) for product in folded)
    return any(abs(product - needed) < abs(product) for product in folded)


def _is_percent_of_money(found: Measure) -> bool:
    return found.percents > 0 and any(
        name in _CURRENCIES and power > 0 for name, power in found.unit.dimensions
    )


def _divides_by_hundred(excess: float) -> bool:
    """`/ 1200` takes a month of a yearly percentage, but `/ 12` and `* 0.05` have no hundred in them."""
    return excess < math.log(2) - _SLACK


def missing_hundreds(found: Measure) -> Fraction | None:
    """What money times a percentage has still to be divided by."""
    if not _is_percent_of_money(found):
        return None
    needed = -float(found.percents) * math.log(100)
    # A thousand is there for the kilowatts or the thousands of roubles.
    written = _products(tuple(own for own in found.factors if not _same(abs(own), math.log(1000))))
    if any(_divides_by_hundred(product - needed) for product in written):
        return None
    return Fraction(100**found.percents)


def needless_thousands(found: Measure, wanted: Unit) -> Fraction | None:
    """The factor that converts a value which was already in the unit wanted."""
    if found.unit != wanted or wanted.dimensionless:
        return None
    net = sum(factor for factor in found.factors if _is_round(factor))
    return next((Fraction(1000) ** n for n in (-2, -1, 1, 2) if _same(net, n * math.log(1000))), None)
