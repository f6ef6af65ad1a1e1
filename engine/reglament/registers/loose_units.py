"""A unit in a title, a note or a column of its own is too loose to trust, and too plain to ignore."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import polars as pl

from reglament.diagnostics import Diagnostic, Place, Text, error, warning
from reglament.language.units import Unit, parse_unit, unit_label
from reglament.model.definitions import Input
from reglament.registers import limits
from reglament.registers.headers import SCALED_UNIT, is_unit, split_unit
from reglament.registers.layout import Layout
from reglament.registers.raw import RawTable

_MULTIPLIER = re.compile(
    r"(?i)(?:^|[(,:]\s*|\b(?:в|in)\s+)(тыс(?:ячах)?|млн|миллионах|млрд|thousands|millions)\.?\s*(?:$|[),;])"
    r"|(?<![\d\s])\s?(?:[×*]|\b[xх]|умнож\w+ на|множитель:?|multiplied by)\s?(1(?:\s?000){1,2})\b"
)
_FIGURE = re.compile(r"(?!(?:19|20)\d\d$)-?\d[\d\s]*([.,]\d+)?")
_SCALE_WORD = r"(?i)тыс|млн|милли|млрд|thousand|million|т\.\s?р"
_UNITS_HEADER = re.compile(r"(?i)ед\w*\.?\s*изм|units?\s+of\s+meas|^(?:ед\.?|валюта|currency|uom)$")
_SENTENCE = re.compile(r"(?i)(?::|\b(?:в|in)\s)\s*(?:тыс|млн|милли|млрд|thousand|million|т\.)")
_AMOUNT = re.compile(r"(?:[2-9]|\d[\d.,]*\d)\s*$")
# A year, a date or the number of a caption may stand right before a unit, and is no amount of it.
_NO_AMOUNT = re.compile(
    r"(?i)(?:(?<![\d,.])(?:\d\d?\.){0,2}(?:19|20)\d\d\.?|\b\d\d?\.\d\d\.\d\d|\d[.,]"
    r"|(?:№|\b(?:табл|прилож|форм[аы]|раздел|лист|стр\.|table|appendix|form\b)\w*\.?)\s*[\d.]+)\s*$"
)
# Other ways to write a unit: the codes that official forms give (ОКЕИ), slang, and Latin letters in «руб».
_SPELLINGS = (
    (re.compile(r"(?i)(?:ОКЕИ|ед\w*\.?\s*изм\w*)\W*384\b|\bтыр\b"), "тыс. руб."),
    (re.compile(r"(?i)(?:ОКЕИ|ед\w*\.?\s*изм\w*)\W*385\b"), "млн руб."),
    (re.compile(r"(?i)\b[тt]ы[сc]\.?\s*[рp][уy]б\w*"), "тыс. руб"),
    (re.compile(r"(?i)\b[мm]л[нh]\.?\s*[рp][уy]б\w*"), "млн руб"),
)
_CURRENCIES = {
    code: re.compile(rf"(?i)(?:\b(?:в|in)\s|[(,:])\s*(?:(?:тыс|млн|млрд)\w*\.?\s*)?((?:{words})\b)")
    for code, words in {"USD": r"долл(?:ар\w*)?|(?:US )?dollars|USD", "EUR": r"евро(?!-)|euros?|EUR"}.items()
}
_MOST_TEXTS, _LONGEST_TEXT = 200, 2000


@dataclass(frozen=True)
class Mention:
    written: str
    unit: Unit
    place: Place
    # A thousand or a million of something, which seldom speaks of one column alone.
    scaled: bool = False


def mentions(text: str, place: Place, scaled_only: bool = False) -> Iterator[Mention]:
    """An amount, such as "5 млн руб.", says nothing of other numbers."""
    text = text[:_LONGEST_TEXT]
    for spelling, usual in _SPELLINGS:
        text = spelling.sub(usual, text)
    for found in SCALED_UNIT.finditer(text):
        before = text[max(found.start() - 30, 0) : found.start()]
        amount = _AMOUNT.search(before) and not _NO_AMOUNT.search(before)
        if (unit := parse_unit(found[0])) and unit.known and unit.dimensions and not amount:
            yield Mention(found[0], unit, place, scaled=True)
    for found in _MULTIPLIER.finditer(text):
        written = next(filter(None, found.groups()))
        if unit := parse_unit(re.sub(r"\s", "", written)):
            yield Mention(written, unit, place, scaled=True)
    for code, spelling in _CURRENCIES.items():
        if not scaled_only and (named := spelling.search(text)) and (unit := parse_unit(code)):
            yield Mention(named[1], unit, place)
    last = re.split(r"[,(:]|\s(?:в|in)\s", text)[-1].strip(") ")
    if not scaled_only and len(last) > 1 and not re.match(r"(?!1000|10[\^³⁶])\d", last):
        unit = parse_unit(last)
        if unit and unit.known and unit.dimensions and unit != parse_unit("year"):
            yield Mention(last, unit, place)


def mentions_around(layout: Layout) -> list[Mention]:
    """In the names of the file and the sheet, the rows and columns passed over, and the sheet's asides."""
    table = layout.table
    found = [
        mention
        for name in (table.sheet, table.file.rpartition(".")[0])
        for mention in mentions(name.replace("_", " "), table.place())
    ]
    for text, number in layout.ledger.texts.items():
        found += mentions(text, replace(table.place(), row=number))
    for text in table.asides[:_MOST_TEXTS]:
        found += mentions(text, table.place(), scaled_only=True)
    for column in (table.columns[index] for index in layout.unknown):
        if column.cells.dtype != pl.String:
            continue
        of_units = _UNITS_HEADER.search(column.header) is not None
        # A header that is only a unit belongs to a neighbour. One that names something has its own.
        alone = parse_unit(column.header.strip("() "))
        # A sentence with nothing under it is a note that stands in the header's row.
        if (alone and alone.known) or (_SENTENCE.search(column.header) and not column.filled().any()):
            found += mentions(column.header, table.place(None, column), scaled_only=True)
        texts = column.cells.drop_nulls().unique(maintain_order=True)
        for text in (texts if of_units else texts.filter(texts.str.contains(_SCALE_WORD))).head(_MOST_TEXTS):
            found += mentions(text, table.place(None, column), scaled_only=not of_units)
    return found


def mentions_elsewhere(table: RawTable, ignored: bool) -> list[tuple[Mention, bool]]:
    """In the words of an unread sheet, each with whether it may be about that sheet alone."""
    head = table.head(4 * limits.HEADER_ROWS) if table.origin != "frame" else []
    figures = ignored or any(
        _FIGURE.fullmatch(cell) for cells in head if sum(map(bool, cells)) > 1 for cell in cells
    )
    found = []
    for number, cells in zip(table.rows.tolist(), head, strict=False):
        said, place = list(filter(None, cells)), replace(table.place(), row=number)
        prose = len(said) <= 2 or _UNITS_HEADER.search(said[0]) is not None
        # A table with no figures may be a list of the register's columns, with their units.
        for cell in said if prose or not figures else ():
            found += [(one, figures or not prose) for one in mentions(cell, place, scaled_only=True)]
    return found


def check_units(layout: Layout, near: list[Mention], far: list[tuple[Mention, bool]]) -> Iterator[Diagnostic]:
    """`far` are those of other sheets, each with whether it may as well be about its own sheet."""
    stated = {parse_unit(unit) for column in layout.table.columns if (unit := split_unit(column.header)[1])}
    stated |= {parse_unit(column.unit) for column in layout.read() if column.unit}
    told: set[Input] = set()
    for column in layout.read():
        definition, own = column.input, parse_unit(column.input.unit)
        if column.settled or definition in told or not (definition.type.numeric and own and own.dimensions):
            continue
        place = layout.table.place(None, layout.table.columns[column.index])
        if column.unit:
            found = [(one, True) for one in near if one.scaled and one.unit not in stated]
            found = [pair for pair in found if pair[0].unit.dimensions == own.dimensions]
        else:
            found = [*((one, False) for one in near), *sorted(far, key=lambda pair: pair[1])]
            found = [pair for pair in found if _bears_on(pair[0], definition, own)]
        for mention, doubtful in found[:1]:
            told.add(definition)
            where = Text(mention.place.render("ru"), mention.place.render("en"))
            code = "rows.other_unit" if column.unit else "input.unit_in_title"
            yield (warning if doubtful else error)(code, place, unit=mention.written, where=where)


def check_joined_units(layouts: list[Layout]) -> Iterator[Diagnostic]:
    """A continuation sheet often drops the unit that the first one states."""
    stated: dict[Input, tuple[str, Place]] = {}
    for layout in layouts:
        for column in layout.read():
            unit, own = parse_unit(column.unit), parse_unit(column.input.unit)
            if column.unit and unit and own and unit.factor_to(own) not in (None, 1):
                stated.setdefault(column.input, (column.unit, layout.table.place()))
    for layout in layouts:
        for column in layout.read():
            raw = layout.table.columns[column.index]
            if column.input in stated and not column.unit and raw.filled().any():
                written, other = stated[column.input]
                where = Text(other.render("ru"), other.render("en"))
                taken = Text(unit_label(column.input.unit, "ru"), unit_label(column.input.unit, "en"))
                place = layout.table.place(None, raw)
                yield warning("rows.unit_on_other_part", place, unit=written, where=where, taken=taken)


def _bears_on(mention: Mention, definition: Input, own: Unit) -> bool:
    if (factor := mention.unit.factor_to(own)) is not None:
        return factor != 1 and (mention.scaled or is_unit(mention.written, definition))
    if _money(mention.unit) and _money(own) and _money(mention.unit) != _money(own):
        return True
    # Thousands of roubles may be those of a price too, and thousands of nothing those of anything but years.
    return mention.scaled and set(mention.unit.dimensions) < set(own.dimensions) and own != parse_unit("year")


def _money(unit: Unit) -> set[str]:
    return {name for name, _ in unit.dimensions if name in ("RUB", *_CURRENCIES)}
