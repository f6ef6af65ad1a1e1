"""Intervals as people write them: `(50, 70]`, `[7.1; inf)`."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction

from reglament.language.numbers import number_text, parse_number

_BRACKETS = re.compile(r"([\[(])(.*)([\])])")


@dataclass(frozen=True)
class Interval:
    """An end that is None lies at infinity."""

    low: Fraction | None
    high: Fraction | None
    includes_low: bool
    includes_high: bool

    def __contains__(self, value: Fraction) -> bool:
        above = self.low is None or value > self.low or (self.includes_low and value == self.low)
        below = self.high is None or value < self.high or (self.includes_high and value == self.high)
        return above and below

    def __str__(self) -> str:
        low = "-inf" if self.low is None else number_text(self.low)
        high = "inf" if self.high is None else number_text(self.high)
        return f"{'[' if self.includes_low else '('}{low}, {high}{']' if self.includes_high else ')'}"

    @property
    def empty(self) -> bool:
        if self.low is None or self.high is None:
            return False
        return self.low > self.high or (self.low == self.high and self.low not in self)

    @property
    def start(self) -> tuple[bool, Fraction, bool]:
        """Sorts intervals by where they begin."""
        return (self.low is not None, self.low or Fraction(0), not self.includes_low)

    def overlaps_next(self, following: Interval) -> bool:
        if self.high is None or following.low is None:
            return True
        return not Interval(following.low, self.high, following.includes_low, self.includes_high).empty

    def gap_to(self, following: Interval) -> Interval:
        return Interval(self.high, following.low, not self.includes_high, not following.includes_low)


def parse_interval(text: str) -> Interval | None:
    match = _BRACKETS.fullmatch(text.strip().replace("−", "-").replace("∞", "inf"))
    ends = [end.strip() for end in re.split("[,;]", match[2])] if match else []
    if not match or len(ends) != 2:
        return None
    low, high = map(parse_number, ends)
    if (low is None and ends[0] != "-inf") or (high is None and ends[1] not in ("inf", "+inf")):
        return None
    return Interval(low, high, match[1] == "[" and low is not None, match[3] == "]" and high is not None)
