"""What workbook formats share: number formats that change a meaning, and a sheet built cell by cell."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
import polars as pl

from reglament.diagnostics import Place
from reglament.language.units import parse_unit
from reglament.registers import limits
from reglament.registers.raw import RawTable, grid

# A sheet's name, whether it is hidden, and how to read it.
Listed = tuple[str, bool, Callable[[], RawTable]]

_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
# Excel keeps 15 digits of a number and writes zeros for the rest.
_KEPT_DIGITS = 15


@dataclass(frozen=True)
class Look:
    """A number format, as far as it matters: a percentage, zeros in front, or a unit behind."""

    percent: bool = False
    digits: int = 0
    unit: str = ""

    @classmethod
    def of(cls, code: str) -> Look:
        positive = code.split(";")[0]
        bare = _LITERALS.sub("", positive)
        behind = _LITERALS.findall(re.split("[0#?]|General", positive)[-1])
        words = "".join(found.strip('"\\') for found in behind if found[0] in '"\\')
        # A comma after the digits divides what is shown, and the unit then is not that of the number.
        unit = "" if re.search(r"[0#?],(?![0#?])", bare) else telling_unit(words)
        return cls("%" in bare, len(positive) if re.fullmatch("00+", positive) else 0, unit)


@lru_cache(maxsize=256)
def telling_unit(words: str) -> str:
    """The unit that a format shows. A currency sign is put on thousands as readily, and so tells nothing."""
    unit = parse_unit(words) if re.match(r"\s*[^\W\d]", words) else None
    idle = map(parse_unit, ("1", "year", "RUB", "USD", "EUR"))
    return words.strip() if unit and unit.known and unit not in idle else ""


PLAIN = Look()


def number_texts(values: pl.Series, look: Look = PLAIN) -> pl.Series:
    """Numbers as text that reads back as they are, less the binary noise of a spreadsheet's arithmetic."""
    value = pl.col("value") * 100 if look.percent else pl.col("value")
    scale = pl.lit(10.0).pow((_KEPT_DIGITS - 3 - value.abs().log10().floor()).clip(0, 22))
    short = (value * scale).round() / scale
    tidy = pl.when((short - value).abs() <= value.abs() * 1e-15).then(short).otherwise(value)
    plain = tidy.cast(pl.String).str.strip_suffix(".0")
    # Written with an exponent, a number that has lost digits cannot pass for an identifier.
    lost = (value.abs() >= 10**_KEPT_DIGITS) & (value % 10 == 0) & ~plain.str.contains("e")
    scientific = plain.str.replace(r"^(-?\d)(\d*?)0*$", "${1}.${2}0E+") + (
        plain.str.strip_prefix("-").str.len_chars() - 1
    ).cast(pl.String)
    text = pl.when(lost).then(scientific).otherwise(plain)
    if look.digits:
        text = pl.when(text.str.contains(r"^\d+$")).then(text.str.zfill(look.digits)).otherwise(text)
    suffix = "%" if look.percent else look.unit and f" {look.unit}"
    return pl.DataFrame({"value": values}).select(text + suffix if suffix else text).to_series()


@dataclass
class SheetBuilder:
    """Rows and columns count from 0."""

    place: Place
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    height: int = 0
    width: int = 0
    _texts: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    _numbers: dict[tuple[int, Look], dict[int, float]] = field(default_factory=lambda: defaultdict(dict))

    def reach(self, rows: int, columns: int) -> None:
        if rows > self.height or columns > self.width:
            self.height, self.width = max(rows, self.height), max(columns, self.width)
            limits.check_sheet(self.height, self.width, self.place)

    def put(self, row: int, column: int, value: str | float, look: Look = PLAIN) -> None:
        self.reach(row + 1, column + 1)
        if isinstance(value, str):
            self._texts[column][row] = value
        else:
            self._numbers[column, look][row] = value

    def table(self) -> RawTable:
        columns = [pl.repeat(None, self.height, dtype=pl.String, eager=True) for _ in range(self.width)]
        for column, texts in self._texts.items():
            columns[column].scatter(list(texts), pl.Series(list(texts.values()), dtype=pl.String))
        for (column, look), numbers in self._numbers.items():
            values = pl.Series(list(numbers.values()), dtype=pl.Float64)
            columns[column].scatter(list(numbers), number_texts(values, look))
        table = grid(columns, self.place, "workbook")
        table.merges = np.array(self.merges, dtype=np.int64).reshape(-1, 4)
        table.hidden_rows = np.array(self.hidden_rows, dtype=np.int64) + 1
        return table
