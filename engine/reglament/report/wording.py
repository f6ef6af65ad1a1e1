"""Numbers and units as a reader of either language expects them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

from reglament.diagnostics import Language, say
from reglament.language.units import unit_label

NO_VALUE = "—"

_SIGNIFICANT = 4
_MOST_DECIMALS = 12
# Outside these magnitudes a number takes a power of ten.
_SMALLEST, _LARGEST = 1e-4, 1e15
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_DECIMAL = Context(prec=400, rounding=ROUND_HALF_UP)
_COUNTED_UNITS = ("year", "point")


def rounded(value: float, digits: int) -> Decimal:
    """Half away from zero on the decimal value, as the rules round."""
    return _DECIMAL.quantize(Decimal(f"{value:.15g}"), Decimal(1).scaleb(-digits))


def is_exact(value: float, digits: int) -> bool:
    return rounded(value, digits) == Decimal(f"{value:.15g}")


def _room(value: float) -> int:
    """The decimals that give the significant digits. Near 1, those of the shortfall matter."""
    size = abs(value)
    if 0.99 < size < 1:
        return min(2 - math.floor(math.log10(1 - size)), _MOST_DECIMALS)
    return max(_SIGNIFICANT - 1 - math.floor(math.log10(size)), 0) if size else 0


def _needed(value: float, most: int) -> int:
    exponent = rounded(value, most).normalize(_DECIMAL).as_tuple().exponent
    return max(-int(exponent), 0)


def common_digits(values: Iterable[float]) -> int | None:
    """The decimals that line a column up; None if its numbers are too small for that."""
    listed = [value for value in values if value]
    if not listed:
        return 0
    largest = max(map(abs, listed))
    if largest < _SMALLEST:
        return None
    room = max(_room(value) for value in [largest, *(near for near in listed if 0.99 < abs(near) < 1)])
    return max(_needed(value, room) for value in listed)


def telling_digits(value: float, digits: int | None, fixed: bool) -> int | None:
    """A column's decimals, or more where they would make a value look like 1 or leave too little of it."""
    size = abs(value)
    if digits is None or is_exact(value, digits):
        return digits
    if 0.99 < size < 1 and abs(rounded(value, digits)) == 1:
        return max(_room(value) - 2, digits)
    if fixed or size >= (10.0 ** (1 - digits) if digits else 1):
        return digits
    return 1 - math.floor(math.log10(size)) if size >= _SMALLEST else None


def clipped(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


@dataclass(frozen=True)
class Wording:
    language: Language
    # For a terminal, whose encoding may lack typographic signs.
    plain: bool = False

    def __call__(self, entry: str, /, **arguments: object) -> str:
        return say(f"report.{entry}", self.language, **arguments)

    @property
    def space(self) -> str:
        return " " if self.plain else "\u00a0"

    def number(self, value: float, digits: int | None = None, beside: float = 0) -> str:
        """`beside` is the largest number of its column, whose thousands it lines up with."""
        if abs(value) >= _LARGEST or (digits is None and 0 < abs(value) < _SMALLEST):
            return self._with_power(value)
        decimal = rounded(value, _needed(value, _room(value)) if digits is None else digits)
        # Four digits stay together, which also keeps years as they are.
        text = f"{decimal.copy_abs():{',' if max(abs(float(decimal)), beside) >= 10_000 else ''}f}"
        if self.language == "ru":
            text = text.replace(",", self.space).replace(".", ",")
        return ("-" if self.plain else "−") * (decimal < 0) + text

    def exact(self, value: float, significant: int = 12) -> str:
        """With the digits that it has, for a value that someone may check by hand."""
        if not _SMALLEST <= abs(value) < _LARGEST:
            return self._with_power(value, significant) if value else "0"
        return self.number(
            value, _needed(value, max(significant - 1 - math.floor(math.log10(abs(value))), 0))
        )

    def _with_power(self, value: float, significant: int = 3) -> str:
        decimal = Context(prec=significant, rounding=ROUND_HALF_UP).create_decimal(f"{value:.15g}")
        mantissa, exponent = f"{decimal.normalize():e}".split("e")
        mantissa = mantissa.replace(".", "," if self.language == "ru" else ".")
        if self.plain:
            return f"{mantissa}e{int(exponent)}"
        power = "10" + str(int(exponent)).translate(_RAISED)
        return power if mantissa == "1" else f"{mantissa.replace('-', '−')}·{power}"

    def unit(self, unit: str) -> str:
        return unit_label(unit, self.language)

    def unit_after(self, number: str, unit: str) -> str:
        """The unit in the form that agrees with a number as it is written."""
        if unit not in _COUNTED_UNITS:
            return self.unit(unit)
        one, few, many = self(f"counted_{unit}").split("/")
        if self.language == "en":
            return one if number == "1" else many
        if "," in number:
            return few
        if number[-2:-1] == "1":
            return many
        return one if number[-1] == "1" else few if number[-1] in "234" else many

    def amount(self, number: str, unit: str) -> str:
        return self.space.join(filter(None, (number, self.unit_after(number, unit))))

    def truth(self, value: bool) -> str:
        return self("yes" if value else "no")
