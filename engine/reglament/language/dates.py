"""Dates, which the engine holds as whole days since 1970-01-01, and the functions of them."""

from __future__ import annotations

import re
from calendar import monthrange
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction
from typing import Literal

from reglament.diagnostics import Text

_EPOCH = date(1970, 1, 1)
_ISO = re.compile(r"([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:[ T]00:00(?::00)?)?")
_DOTTED = re.compile(r"([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4})")
_YEAR, _SMALL = "(?:19|20)[0-9]{2}", "[0-3]?[0-9]"
_MARK = r"(?:[-−–—/]|\s*[-−–—/]\s*(?=0[0-9]))"
# Quoted texts are matched too, so that they can be passed over.
_AS_ARITHMETIC = re.compile(
    r'"[^"]*"|“[^”]*”|«[^»]*»|(?<![\w.])'
    rf"({_YEAR}{_MARK}{_SMALL}\s*[-−–—/]\s*{_SMALL}|{_SMALL}{_MARK}{_SMALL}\s*[-−–—/]\s*{_YEAR})(?![\w.])"
)


def day_number(day: date) -> int:
    return (day - _EPOCH).days


def as_date(days: Fraction | float) -> date:
    return _EPOCH + timedelta(int(days))


FIRST_DAY, LAST_DAY = day_number(date.min), day_number(date.max)
# What a spreadsheet's number for a day exceeds ours by. It is wrong about the days before March 1900.
SERIAL_SHIFT, FIRST_SERIAL = -day_number(date(1899, 12, 30)), 61


def parse_date(text: str) -> date | None:
    """2020-07-01 or 01.07.2020."""
    iso, dotted = _ISO.fullmatch(text.strip()), _DOTTED.fullmatch(text.strip())
    parts = iso.groups() if iso else dotted.groups()[::-1] if dotted else None
    try:
        return date(*map(int, parts)) if parts else None
    except ValueError:
        return None


def dates_taken_for_arithmetic(formula: str) -> list[re.Match[str]]:
    """Such as 01/07/2020, or a date with the long dashes that Word makes."""
    return [found for found in _AS_ARITHMETIC.finditer(formula) if found[1] and not _ISO.fullmatch(found[1])]


def date_shown(days: Fraction | float) -> Text:
    day = as_date(days)
    return Text(f"{day.day:02}.{day.month:02}.{day.year:04}", day.isoformat())


def _add_months(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def _years_between(start: date, end: date) -> int:
    if end < start:
        return -_years_between(end, start)
    years = end.year - start.year
    return years - (_add_months(start, 12 * years) > end)


Kind = Literal["date", "integer"]


@dataclass(frozen=True)
class DateFunction:
    arguments: tuple[Kind, ...]
    result: Kind
    # Raises ValueError or OverflowError where the calendar has no such day.
    compute: Callable[..., date | int]
    # That of the result, or of the number that is added.
    unit: str = ""

    def exact(self, terms: list[int]) -> int | None:
        try:
            found = self.compute(
                *(
                    as_date(term) if kind == "date" else term
                    for term, kind in zip(terms, self.arguments, strict=True)
                )
            )
        except (ValueError, OverflowError):
            return None
        return day_number(found) if isinstance(found, date) else found


DATE_FUNCTIONS = {
    "year_of": DateFunction(("date",), "integer", lambda day: day.year),
    "month_of": DateFunction(("date",), "integer", lambda day: day.month),
    "day_of": DateFunction(("date",), "integer", lambda day: day.day),
    "date_of": DateFunction(("integer", "integer", "integer"), "date", date),
    "days_between": DateFunction(("date", "date"), "integer", lambda start, end: (end - start).days, "day"),
    "years_between": DateFunction(("date", "date"), "integer", _years_between, "year"),
    "add_days": DateFunction(("date", "integer"), "date", lambda day, days: day + timedelta(days), "day"),
    "add_months": DateFunction(("date", "integer"), "date", _add_months, "month"),
    "add_years": DateFunction(
        ("date", "integer"), "date", lambda day, years: _add_months(day, 12 * years), "year"
    ),
}
