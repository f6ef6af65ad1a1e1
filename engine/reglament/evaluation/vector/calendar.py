"""The functions of dates for many cells at once. They deal in whole numbers, so they are exact."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from reglament.evaluation.causes import Cause
from reglament.evaluation.values import Array, Gaps, Value, flag
from reglament.language.dates import FIRST_DAY, LAST_DAY
from reglament.model import tree

# Beyond the calendar in days, and small enough that nothing overflows in years.
_FAR = 10**7
_EPOCH_YEAR = 1970


def _months(days: Array) -> Array:
    """Since January 1970."""
    return days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


def _first_day(months: Array) -> Array:
    return months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)


def _add_months(days: Array, count: Array) -> Array:
    month = _months(days)
    moved: Array = np.minimum(
        _first_day(month + count) + days - _first_day(month), _first_day(month + count + 1) - 1
    )
    return moved


def _years_between(start: Array, end: Array) -> Array:
    early, late = np.minimum(start, end), np.maximum(start, end)
    years = _months(late) // 12 - _months(early) // 12
    completed: Array = np.sign(end - start) * (years - (_add_months(early, 12 * years) > late))
    return completed


def _date_of(year: Array, month: Array, day: Array) -> Array:
    months = (year - _EPOCH_YEAR) * 12 + month - 1
    days = _first_day(months) + day - 1
    return np.where((month >= 1) & (month <= 12) & (_months(days) == months), days, _FAR)


_FUNCTIONS: dict[str, Callable[..., Array]] = {
    "year_of": lambda days: _months(days) // 12 + _EPOCH_YEAR,
    "month_of": lambda days: _months(days) % 12 + 1,
    "day_of": lambda days: days - _first_day(_months(days)) + 1,
    "date_of": _date_of,
    "days_between": lambda start, end: end - start,
    "years_between": _years_between,
    "add_days": np.add,
    "add_months": _add_months,
    "add_years": lambda days, years: _add_months(days, 12 * years),
}


def date_call(expr: tree.Call, terms: list[Array], gaps: Gaps) -> Value:
    found = _FUNCTIONS[expr.name](*(np.nan_to_num(term).clip(-_FAR, _FAR).astype(np.int64) for term in terms))
    if expr.type.kind == "date":
        gaps = flag(gaps, Cause("domain", expr.name, expr), (found < FIRST_DAY) | (found > LAST_DAY))
        found = found.clip(FIRST_DAY, LAST_DAY)
    return Value(found.astype(float), gaps)
