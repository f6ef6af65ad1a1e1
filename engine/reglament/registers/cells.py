"""One column of a file to one typed column."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, Text, error, nearest, note, phrase
from reglament.language.spelling import fold_words
from reglament.language.units import unit_label
from reglament.model.definitions import Input
from reglament.model.types import Enum
from reglament.registers import numbers
from reglament.registers.dataset import Column, Mask, Rows
from reglament.registers.dates import expected_date, read_dates
from reglament.registers.findings import Findings
from reglament.registers.keys import positions
from reglament.registers.numbers import Floats, Marks, NumberCells
from reglament.registers.raw import NO_VALUE, UNCOMPUTED, RawColumn, RawTable, either, mask_at, mask_of
from reglament.registers.timestamps import has_times, read_timestamps

_TRUTH = {
    fold_words(word): value
    for value, words in ((1, "true да истина yes y д 1 1.0 + ✓ ✔ есть"), (0, "false нет ложь no n н 0 0.0"))
    for word in words.split()
}
_SHEET_ERROR = (
    r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ДЕЛ/0!|Н/Д|ИМЯ\?|ПУСТО!|ЧИСЛО!|ССЫЛКА!|ЗНАЧ!|##+)"
    r"|(?:Err|Ошибка):[0-9]{3}"
)
_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"
_ROUNDED_IDENTIFIER = r"^[0-9](?:[.,][0-9]+)?[eE]\+[0-9]{2,3}$|^[0-9]\.[0-9]+e[0-9]{2}$"
_DATE_IDENTIFIER = rf"^(?:[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}} 00:00:00|{numbers.SHORT_DATE})$"
_DITTO = r"""^(?:[-–—]\s?(?://|["»«“”″]|''|[|]{2})\s?[-–—]|["»〃]|//|(?i:то\s?же|тот же|та же|ditto))$"""
# Text that is not taken as it stands. One search for it is all that a clean column costs.
_UNTIDY = (
    rf"^(?:[\s#='\x00]|(?i:{NO_VALUE})$|Err:|Ошибка:)|\s$|\s\s|[\t\r\n\xa0\u202f\u0300-\u036f{_INVISIBLE}]"
    rf"|{_ROUNDED_IDENTIFIER}|{_DATE_IDENTIFIER}|{_DITTO}"
)
_GUARDED = re.compile(r"""^="([^"]*)"$|^'([0-9]+)$""")
_DATE_SERIALS = (20_000, 80_000)
_MEMBERS_SHOWN = 12
_DIGITS_HELD = 15
_SUGGESTED = 50
_SAMPLED = 1000


@dataclass
class Cells:
    """Types one column. `identifies` is for keys and links; `spoiled` rows have been refused already."""

    definition: Input
    raw: RawColumn
    table: RawTable
    findings: Findings
    identifies: bool = False
    spoiled: Mask | None = None

    def _dates(self) -> Column:
        since, place = self.definition.hours_since, self.table.place(None, self.raw)
        if since is None:
            read = read_dates(self.raw.text, self.definition.bounds, place)
        else:
            read = read_timestamps(self.raw.text, since, place)
        self.findings.diagnostics += read.notes
        invalid = either(*(self._refuse(mask, code, "dates") for code, mask in read.faults.items()))
        return Column(read.values, either(read.empty), invalid, self.raw.header, self.raw.letter)

    def as_words(self) -> Column:
        if self.definition.type.kind == "date":
            return self._dates()
        return self._text() if self.definition.type.kind == "text" else self._members()

    def as_numbers(self, cells: NumberCells, marks: Marks, unit: str) -> Column:
        definition, size = self.definition, self.table.size
        if definition.hours_since is not None and not cells.all_plain and has_times(cells.unusual["text"]):
            return self._dates()
        factor = self._factor(unit)
        values = numbers.scaled(cells.plain.to_numpy(writable=True), factor)
        empty = mask_of(self.raw.cells.is_null()) if self.raw.cells.has_nulls() else None
        faults: dict[str, Mask] = {}
        if not cells.all_plain:
            read = numbers.read_unusual(definition, cells, marks, unit)
            values[read["row"].to_numpy()] = read["value"].to_numpy()
            blank = read.filter(pl.col("value").is_null() & pl.col("fault").is_null())
            empty = either(empty, mask_at(blank["row"].to_numpy(), size))
            for (fault,), part in (
                read.drop_nulls("fault").sort("fault").group_by("fault", maintain_order=True)
            ):
                faults[str(fault)] = mask_at(part["row"].to_numpy(), size)
        if marks.point_in_doubt(cells):
            faults["ambiguous_point"] = mask_of(numbers.points_in_doubt(cells))
        invalid = either(*(self._refuse(mask, code) for code, mask in faults.items()))
        for code, mask in self._unfit(values):
            if mask.any():
                settled = either(empty, invalid)
                invalid = either(invalid, self._refuse(mask if settled is None else mask & ~settled, code))
        if (absent := either(empty, invalid)) is not None:
            values[absent] = 0
        converted = unit if factor != 1 else ""
        return Column(values, empty, invalid, self.raw.header, self.raw.letter, converted)

    def _factor(self, unit: str) -> Fraction:
        own, place = self.definition.unit, self.table.place(None, self.raw)
        factor = numbers.unit_factor(self.definition, unit) if unit else Fraction(1)
        wanted = Text(unit_label(own, "ru"), unit_label(own, "en")) or phrase("input.no_unit")
        if factor is None:
            self.findings.refuse(error("input.wrong_unit", place, unit=unit, wanted=wanted))
        elif factor != 1:
            self.findings.add(note("input.converted", place, unit=unit, wanted=wanted, factor=float(factor)))
        return factor or Fraction(1)

    def _unfit(self, values: Floats) -> Iterator[tuple[str, Mask]]:
        yield "not_of_type", ~np.isfinite(values)
        if numbers.asks_for_year(self.definition):
            yield "date_serial", (values >= _DATE_SERIALS[0]) & (values < _DATE_SERIALS[1])
        if self.definition.type.kind == "integer":
            yield "not_of_type", values != np.floor(values)
            yield "too_many_digits", self._too_long(values)
        yield "out_of_range", numbers.out_of_bounds(self.definition, values)

    def _too_long(self, values: Floats) -> Mask:
        """Whole numbers whose last digits a float has lost. A round one, such as 1e20, has none to lose."""
        mask: Mask = np.abs(values) >= 2.0**53
        if (rows := np.flatnonzero(mask)).size:
            digits = (re.sub(r"\D", "", text.lower().partition("e")[0]) for text in self.raw.shown(rows))
            mask[rows] = [len(own.strip("0")) > _DIGITS_HELD for own in digits]
        return mask

    def _text(self) -> Column:
        text, invalid = self.raw.text, None
        rows = _untidy_rows(text)
        if len(rows):
            tidy = _tidy(text.gather(rows))
            faults = {"not_of_type": f"^(?:{_SHEET_ERROR}|{UNCOMPUTED})$"}
            if self.identifies:
                faults |= {"rounded_identifier": _ROUNDED_IDENTIFIER, "date_identifier": _DATE_IDENTIFIER}
                faults["ditto"] = _DITTO
            for code, pattern in faults.items():
                found = mask_at(rows[mask_of(tidy.str.contains(pattern))], len(text))
                invalid = either(invalid, self._refuse(found, code))
            absent = tidy.str.contains("|".join([f"^(?i:{NO_VALUE})$", *faults.values()]))
            text = text.clone().scatter(rows, tidy.set(absent, None))
        empty = mask_of(text.is_null()) if text.has_nulls() else None
        if empty is not None and invalid is not None:
            empty = either(empty & ~invalid)
        return Column(text, empty, invalid, self.raw.header, self.raw.letter)

    def _members(self) -> Column:
        """Each distinct spelling is looked up once."""
        enum, text = self.definition.type.enum, self.raw.text
        distinct = text.unique().drop_nulls()
        find: Callable[[str], int | None] = enum.find if enum else truth_of
        blank, unknown = -1, -2

        def code_of(cell: str) -> int:
            cell = _GUARDED.sub(r"\1\2", cell.strip())
            found = find(cell) if cell else None
            return found if found is not None else blank if re.fullmatch(NO_VALUE, cell.lower()) else unknown

        by_spelling = np.array([*map(code_of, distinct.to_list()), blank], dtype=np.int16)
        codes = by_spelling[positions(text, distinct)]
        empty, invalid = either(codes == blank), self._refuse(codes == unknown, "not_of_type")
        values = np.maximum(codes, 0) if enum else codes > 0
        return Column(values, empty, invalid, self.raw.header, self.raw.letter)

    def _refuse(self, mask: Mask, code: str, area: str = "input") -> Mask | None:
        definition = self.definition
        suggest = cache(lambda value: _nearest_member(definition.type.enum, value))

        def describe(rows: Rows) -> Iterator[Diagnostic]:
            wanted = expected(definition)
            for number, (row, value) in enumerate(zip(rows, self.raw.shown(rows), strict=True)):
                place = self.table.place(row, self.raw)
                if value == UNCOMPUTED:
                    yield error("input.uncomputed", place)
                elif re.fullmatch(_SHEET_ERROR, value):
                    yield error("input.sheet_error", place, value=value)
                else:
                    suggestion = suggest(value) if number < _SUGGESTED else None
                    shown = value.removesuffix(" 00:00:00")
                    told = error(f"{area}.{code}", place, suggestion=suggestion, value=shown, expected=wanted)
                    listed = {"list": enum.name} if (enum := definition.type.enum) else {}
                    yield replace(told, arguments={**told.arguments, **listed})

        if not mask.any():
            return None
        unsaid = mask if self.spoiled is None else mask & ~self.spoiled
        self.findings.each(unsaid, self.table.place(None, self.raw), describe)
        return mask


def truth_of(cell: str) -> int | None:
    return _TRUTH.get(fold_words(cell))


def expected(definition: Input) -> Text:
    """What a cell of this input must hold, in words."""
    if definition.type.numeric:
        return numbers.expected_number(definition)
    if definition.type.kind == "date":
        return expected_date(definition.bounds)
    enum = definition.type.enum
    if enum is None:
        return definition.type.describe()
    names = [phrase("input.quoted", name=member.label or member.name) for member in enum.members]
    if len(names) > _MEMBERS_SHOWN:
        return phrase("input.one_of_many", count=len(names), names=names[:3])
    return phrase("input.one_of", names=names)


def _untidy_rows(text: pl.Series) -> Rows:
    """A long column mostly repeats itself, and then it is quicker to search each text once."""
    if len(text) > 10 * _SAMPLED and 2 * (distinct := text.head(_SAMPLED).n_unique()) < _SAMPLED:
        once = text.unique() if 20 * distinct < _SAMPLED else text.filter(text.ne_missing(text.shift()))
        if not once.str.contains(_UNTIDY).any():
            return np.zeros(0, dtype=np.int64)
    return np.flatnonzero(mask_of(text.str.contains(_UNTIDY)))


def _tidy(text: pl.Series) -> pl.Series:
    """Without stray spaces, and without the guards that keep Excel from taking digits for a number."""
    spaced = text.str.normalize("NFC").str.replace_all(f"[{_INVISIBLE}]", "").str.replace_all(r"\s+", " ")
    return spaced.str.strip_chars().str.replace(_GUARDED.pattern, "${1}${2}")


def _nearest_member(enum: Enum | None, value: str) -> str | None:
    members = enum.members if enum else ()
    return nearest(value, (word for member in members for word in member.spellings if word))
