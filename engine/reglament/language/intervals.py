"""Intervals as people write them: `(50, 70]`, `[7.1; inf)`."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction

from reglament.language.dates import as_date, day_number, parse_date
from reglament.language.numbers import exact_text, parse_fraction

_BRACKETS = re.compile(r"([\[(])(.*)([\])])")


@dataclass(frozen=True)
class Interval:
    """An end that is None lies at infinity."""

    low: Fraction | None
    high: Fraction | None
    includes_low: bool
    includes_high: bool
    # The ends are the days of dates.
    of_dates: bool = False

    def __contains__(self, value: Fraction) -> bool:
        above = self.low is None or value > self.low or (self.includes_low and value == self.low)
        below = self.high is None or value < self.high or (self.includes_high and value == self.high)
        return above and below

    def __str__(self) -> str:
        low = "-inf" if self.low is None else self._text(self.low)
        high = "inf" if self.high is None else self._text(self.high)
        return f"{'[' if self.includes_low else '('}{low}, {high}{']' if self.includes_high else ')'}"

    def _text(self, end: Fraction) -> str:
        return as_date(end).isoformat() if self.of_dates else exact_text(end)

    @property
    def empty(self) -> bool:
        if self.low is None or self.high is None:
            return False
        if self.of_dates:
            # There is no day between the last of June and the first of July.
            return self.low + (not self.includes_low) > self.high - (not self.includes_high)
        return self.low > self.high or (self.low == self.high and self.low not in self)

    @property
    def start(self) -> tuple[bool, Fraction, bool]:
        """Sorts intervals by where they begin."""
        return (self.low is not None, self.low or Fraction(0), not self.includes_low)

    def overlaps_next(self, following: Interval) -> bool:
        if self.high is None or following.low is None:
            return True
        return not Interval(
            following.low, self.high, following.includes_low, self.includes_high, self.of_dates
        ).empty

    def gap_to(self, following: Interval) -> Interval:
        return Interval(
            self.high, following.low, not self.includes_high, not following.includes_low, self.of_dates
        )


def parse_interval(text: str) -> Interval | None:
    match = _BRACKETS.fullmatch(text.strip().replace("−", "-").replace("∞", "inf"))
    ends = [end.strip() for end in re.split("[,;]", match[2])] if match else []
    if not match or len(ends) != 2:
        return None
    days = [Fraction(day_number(day)) if day else None for day in map(parse_date, ends)]
    of_dates = days != [None, None]
    low, high = days if of_dates else map(parse_fraction, ends)
    if (low is None and ends[0] != "-inf") or (high is None and ends[1] not in ("inf", "+inf")):
        return None
    return Interval(
        low, high, match[1] == "[" and low is not None, match[3] == "]" and high is not None, of_dates
    )
