"""Dates with a time of day, for an input that counts whole hours."""

from __future__ import annotations

import polars as pl

from reglament.diagnostics import Place
from reglament.model.definitions import Bounds
from reglament.registers.dates import Dates, read_dates
from reglament.registers.raw import mask_of

_TIME = r"(?i)[0-9г.][\s,t]+([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?[0-9.,]*\s*([ap]m)?"


def has_times(cells: pl.Series) -> bool:
    return bool(cells.cast(pl.String).str.contains(_TIME).any())


def read_timestamps(cells: pl.Series, since: int, place: Place) -> Dates:
    """The hours from the start of the day `since`. A time zone is passed over; a bare date is midnight."""
    distinct = cells.fill_null("").unique().sort()
    rows = (
        cells.fill_null("").replace_strict(distinct, range(len(distinct)), return_dtype=pl.UInt32).to_numpy()
    )
    days = read_dates(distinct, Bounds(), place)
    *clock, half = distinct.str.extract_groups(_TIME).struct.unnest().get_columns()
    hour, minute, second = (part.cast(pl.Int64).fill_null(0).to_numpy() for part in clock)
    am, pm = (mask_of((half.str.to_lowercase() == word).fill_null(False)) for word in ("am", "pm"))
    hour = hour - 12 * (am & (hour == 12)) + 12 * (pm & (hour < 12))
    # A spreadsheet that adds up twenty-fourths of a day drifts by a second.
    whole, rest = divmod(3600 * hour + 60 * minute + second + 1, 3600)
    faults = days.faults | {"not_an_hour": (rest > 2) | (whole > 24)}
    # A number among timestamps is no day's serial number.
    faults["no_time"] = mask_of(distinct.str.contains(r"^\s*[0-9]+(?:[.,][0-9]+)?\s*$"))
    faults = {code: mask if code == "no_time" else mask & ~faults["no_time"] for code, mask in faults.items()}
    values = 24 * (days.values - since) + whole
    notes = [own for own in days.notes if own.code != "dates.serials"]
    return Dates(values[rows], days.empty[rows], {code: mask[rows] for code, mask in faults.items()}, notes)
