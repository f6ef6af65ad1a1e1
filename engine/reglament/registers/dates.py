"""Dates as registers hold them. Where day and month could be swapped, the column decides, or nobody does."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from datetime import date

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, Place, Text, note, phrase
from reglament.language.dates import FIRST_SERIAL, SERIAL_SHIFT, as_date, date_shown, day_number
from reglament.model.definitions import Bounds
from reglament.registers.dataset import Mask
from reglament.registers.numbers import Floats
from reglament.registers.raw import NO_VALUE

_RUSSIAN = "январ феврал март апрел ма июн июл август сентябр октябр ноябр декабр"
_ENGLISH = "january february march april may june july august september october november december"
_MONTHS = {
    name: number
    for number, (stem, word) in enumerate(zip(_RUSSIAN.split(), _ENGLISH.split(), strict=True), 1)
    for name in (*(stem + end for end in "ьяай"), stem, stem[:3], stem[:4], word, word[:3], word[:4])
} | {"нояб": 11}
# The time of day, guards against Excel, quotation marks, «г.», and English ordinals.
_AROUND = (
    r"[\s,t]+[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?\s*(?:[ap]m|z|utc|[-+][0-9]{2}:?(?:[0-9]{2})?)?\s*$"
    r"|^\s*[='\u200b\ufeff]+|[\"«»“”\u200b\u200e\u200f]"
)
_ENDINGS = re.compile(r"(?<=[0-9])(?:\s*(?:г\.?|года?|\.)$|(?:st|nd|rd|th)\b)")
# Accounting systems write these for "no date".
_NOTHING = re.compile(rf"{NO_VALUE}|null|none|nat?|[0.\s/-]{{8,}}|[\s.]*|01\.01\.0001|0001-01-01")
_YEAR_FIRST = re.compile(
    r"([0-9]{4})([-./]?)([0-9]{2})\2([0-9]{2})|([0-9]{4})[-./]([0-9]{1,2})[-./]([0-9]{1,2})"
)
_YEAR_LAST = re.compile(r"([0-9]{1,2})\s?([-./,])\s?([0-9]{1,2})\s?\2\s?([0-9]{4}|[0-9]{2})")
_WORDED = re.compile(
    r"(?:([0-9]{1,2})[-./\s]*([^\W\d]+)|([^\W\d]+)\.?\s*([0-9]{1,2})\b)[-./,\s]*([0-9]{4}|[0-9]{2})"
)
_SERIAL = re.compile(r"([1-7][0-9]{4})(?:[.,][0-9]+)?")
# A year typed into a cell formatted as a date is shown as one of these days.
_YEARS_AS_DAYS = range(1900 - SERIAL_SHIFT, 2101 - SERIAL_SHIFT)


@dataclass(frozen=True)
class _Spelling:
    """What one text could mean. The two readings differ only where it begins with two small numbers."""

    day_first: int | None = None
    month_first: int | None = None
    # The entry of messages/dates.toml that says why there is no reading.
    fault: str = "no_date"
    # Day and month stand before the year as numbers; `dotted` ones are day first by custom.
    has_order: bool = False
    dotted: bool = False
    serial: bool = False


@dataclass
class Dates:
    values: Floats
    empty: Mask
    # By the entry of messages/dates.toml.
    faults: dict[str, Mask]
    notes: list[Diagnostic] = field(default_factory=list)


def _day(year: str, month: int | str, day: str, bounds: Bounds) -> int | None:
    """A year of two digits has the one century that the input's bounds allow."""
    found = []
    for century in (1900, 2000) if len(year) == 2 else (0,):
        try:
            found.append(day_number(date(century + int(year), int(month), int(day))))
        except ValueError:
            continue
    found = [own for own in found if len(year) > 2 or _within(own, bounds)]
    return found[0] if len(found) == 1 else None


def _within(day: int, bounds: Bounds) -> bool:
    return bounds.broken_by(day) is None


def _read(text: str, bounds: Bounds) -> _Spelling:
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = match.group(1, 3, 4) if match[1] else match.group(5, 6, 7)
        found = _day(year, month, day, bounds)
        return (
            _Spelling(fault="year_as_date")
            if found is not None and found in _YEARS_AS_DAYS
            else _Spelling(found, found)
        )
    if match := _YEAR_LAST.fullmatch(text):
        first, mark, second, year = match.groups()
        readings = _day(year, second, first, bounds), _day(year, first, second, bounds)
        fault = "short_year" if len(year) == 2 and readings == (None, None) else "no_date"
        return _Spelling(*readings, fault, has_order=True, dotted=mark in ".,")
    if (match := _WORDED.fullmatch(text)) and (number := _MONTHS.get(match[2] or match[3])):
        found = _day(match[5], number, match[1] or match[4], bounds)
        return _Spelling(found, found, "short_year" if len(match[5]) == 2 else "no_date")
    if (match := _SERIAL.fullmatch(text)) and int(match[1]) >= FIRST_SERIAL:
        return _Spelling(int(match[1]) - SERIAL_SHIFT, int(match[1]) - SERIAL_SHIFT, serial=True)
    return _Spelling(fault="year_alone" if re.fullmatch("[12][0-9]{3}", text) else "no_date")


def _decided(spelling: _Spelling, orders: set[str]) -> int | str:
    """The day, or the fault. `orders` are those that some cell of the column cannot do without."""
    day_first, month_first = spelling.day_first, spelling.month_first
    if day_first == month_first:
        return spelling.fault if day_first is None else day_first
    if spelling.dotted:
        # One slip such as 01.13.2020 must not turn a whole column round.
        if day_first is None:
            return "no_date"
        return "swappable" if orders == {"month"} and month_first is not None else day_first
    if orders == {"month"} and month_first is not None:
        return month_first
    if day_first is not None and (orders == {"day"} or month_first is None):
        return day_first
    return "mixed_order" if orders else "swappable"


def _spellings(cells: pl.Series) -> tuple[list[str], pl.Series]:
    """Each distinct text, and the number of each cell's. An empty cell has an empty text."""
    bare = cells.fill_null("").str.to_lowercase().str.replace_all(_AROUND, "").str.strip_chars()
    distinct = bare.unique().sort()
    numbers = bare.replace_strict(distinct, range(len(distinct)), return_dtype=pl.UInt32)
    return [_ENDINGS.sub("", " ".join(text.split())) for text in distinct], numbers


def read_dates(cells: pl.Series, bounds: Bounds, place: Place) -> Dates:
    texts, numbers = _spellings(cells)
    read = [None if _NOTHING.fullmatch(text) else _read(text, bounds) for text in texts]
    telling = {
        "day" if own.month_first is None else "month": text
        for text, own in zip(texts, read, strict=True)
        if own and own.has_order and (own.day_first is None) != (own.month_first is None)
    }
    found = [_decided(own, set(telling)) if own else "" for own in read]
    found = ["out_of_bounds" if isinstance(own, int) and not _within(own, bounds) else own for own in found]
    rows = numbers.to_numpy()
    values = np.array([own if isinstance(own, int) else 0 for own in found], float)[rows]
    codes = sorted({own for own in found if isinstance(own, str)} | {""})
    masks = {code: np.array([own == code for own in found], bool)[rows] for code in codes}
    dates = Dates(values, masks.pop(""), masks)
    if set(telling) == {"month"} and not any(own and own.dotted for own in read):
        dates.notes.append(note("dates.month_first", place, example=telling["month"]))
    if serials := [
        (text, own.day_first) for text, own in zip(texts, read, strict=True) if own and own.serial
    ]:
        dates.notes.append(
            note("dates.serials", place, example=serials[0][0], day=date_shown(serials[0][1] or 0))
        )
    return dates


def full_dates(cells: pl.Series) -> set[date]:
    """Those among a column of years, each in the first way that it can be read."""
    read = (_read(text, Bounds()) for text in _spellings(cells)[0])
    days = (own.month_first if own.day_first is None else own.day_first for own in read if not own.serial)
    return {as_date(day) for day in days if day is not None}


def expected_date(bounds: Bounds) -> Text:
    limits = [
        phrase(f"dates.bound_{name}", limit=date_shown(limit))
        for name in ("min", "above", "max", "below")
        if (limit := getattr(bounds, name)) is not None
    ]
    if bounds.values:
        return phrase("input.one_of", names=list(map(date_shown, bounds.values)))
    return phrase("dates.bounded", limits=limits) if limits else phrase("common.date")
