"""What workbook formats share: number formats that change a meaning, and a sheet built cell by cell."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import lru_cache

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, Place
from reglament.language.units import parse_unit
from reglament.registers import limits
from reglament.registers.dataset import Rows
from reglament.registers.raw import RawColumn, RawTable, letter_of

# A sheet's name, whether it is hidden, and how to read it.
Listed = tuple[str, bool, Callable[[], RawTable]]

_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
# Excel keeps 15 digits of a number and writes zeros for the rest.
_KEPT_DIGITS = 15
_BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"} | dict.fromkeys([*range(14, 23), 45, 46, 47], "dd.mm.yyyy")
_LAST_DAY = 2_950_000
ERROR_VALUES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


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


@dataclass(frozen=True)
class Style:
    look: Look = PLAIN
    date: bool = False
    struck: bool = False

    @classmethod
    def of(cls, code: str, struck: bool, dates: bool = True) -> Style:
        bare = _LITERALS.sub("", code.split(";")[0]).lower().replace("general", "")
        return cls(Look.of(code), dates and re.search("[dmyhs]", bare) is not None, struck)

    @classmethod
    def numbered(cls, number: int, codes: dict[int, str], struck: bool) -> Style:
        """By the number of a format: one of the workbook's own, or of those built into Excel."""
        return cls.of(codes.get(number) or _BUILT_IN_FORMATS.get(number, ""), struck)


USUAL = Style()


@dataclass
class SheetBuilder:
    """Rows and columns count from 0. Memory follows the filled cells, wherever on the sheet they are."""

    place: Place
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    from_1904: bool = False
    # Set once the sheet is known to be beyond a limit. Its first rows still tell whether it is needed.
    excess: Diagnostic | None = None
    _struck: set[int] = field(default_factory=set)
    _texts: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    _numbers: dict[tuple[int, Look], dict[int, float]] = field(default_factory=lambda: defaultdict(dict))

    def put(self, row: int, column: int, value: str | float, style: Style = USUAL) -> None:
        if not 0 <= row < limits.ROWS or column < 0:
            raise ValueError(row, column)
        if not isinstance(value, str) and style.date and 0 <= value < _LAST_DAY:
            value = _date_text(value, self.from_1904)
        if not isinstance(value, str):
            self._numbers[column, style.look][row] = value
        elif value.strip():
            self._texts[column][row] = value
        else:
            return
        if style.struck:
            self._struck.add(row)

    def table(self) -> RawTable:
        filled: list[Collection[int]] = [*self._texts.values(), *self._numbers.values()]
        rows = _squeezed(set().union(*filled))
        indexes = _squeezed({*self._texts, *(column for column, _ in self._numbers)})
        most = min(limits.SHEET_CELLS, limits.SPARE_CELLS + limits.CELLS_A_FILLED_ONE * sum(map(len, filled)))
        excess = (
            self.excess
            or limits.excess("columns", len(indexes), limits.COLUMNS, self.place)
            or limits.excess("cells", len(rows) * len(indexes), most, self.place)
        )
        if excess:
            rows, indexes = rows[: limits.HEADER_ROWS + 10], indexes[: limits.COLUMNS]
        columns = [RawColumn("", letter_of(index), cells) for index, cells in self._cells(rows, indexes)]
        table = RawTable((rows + 1).astype(np.int32), columns, self.place.file, self.place.sheet, "workbook")
        tops, lefts, bottoms, rights = np.array(self.merges, dtype=np.int64).reshape(-1, 4).T
        starts = np.searchsorted(rows, tops), np.searchsorted(indexes, lefts)
        ends = np.searchsorted(rows, bottoms, "right") - 1, np.searchsorted(indexes, rights, "right") - 1
        table.merges = np.stack([*starts, *ends], axis=1)[np.isin(tops, rows) & np.isin(lefts, indexes)]
        table.hidden_rows = np.array(self.hidden_rows, dtype=np.int64) + 1
        table.struck_rows = np.array(sorted(self._struck), dtype=np.int64) + 1
        table.excess = excess
        return table

    def _cells(self, rows: Rows, indexes: Rows) -> Iterable[tuple[int, pl.Series]]:
        columns = dict.fromkeys(indexes.tolist(), pl.repeat(None, len(rows), dtype=pl.String, eager=True))

        def write(column: int, numbers: Iterable[int], texts: pl.Series) -> None:
            at = np.searchsorted(rows, list(numbers))
            kept = at < len(rows)
            columns[column] = columns[column].clone().scatter(at[kept], texts.filter(kept))

        for column, texts in self._texts.items():
            if column in columns:
                write(column, texts, pl.Series(list(texts.values()), dtype=pl.String))
        for (column, look), numbers in self._numbers.items():
            if column in columns:
                write(
                    column, numbers, number_texts(pl.Series(list(numbers.values()), dtype=pl.Float64), look)
                )
        return columns.items()


def _squeezed(filled: set[int]) -> Rows:
    """The filled rows or columns, with one empty one for each gap."""
    numbers = np.fromiter(filled, dtype=np.int64, count=len(filled))
    return np.union1d(numbers, (numbers - 1).clip(0))


def _date_text(serial: float, from_1904: bool) -> str:
    # Excel counts a 29 February 1900 that never was.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 31 if serial < 60 else 30)
    return f"{start + timedelta(seconds=round(serial * 86_400)):%Y-%m-%d %H:%M:%S}"
