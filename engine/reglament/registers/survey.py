"""What a register has that the ruleset does not know, with the nearest matches. None of them is applied."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher

import numpy as np
import polars as pl

from reglament.language.spelling import fold_words
from reglament.model.definitions import Entity, Input, Model
from reglament.registers.assembly import needs_value
from reglament.registers.cells import truth_of
from reglament.registers.families import Family
from reglament.registers.findings import Findings
from reglament.registers.header_rows import fits
from reglament.registers.headers import fold_header, split_unit
from reglament.registers.layout import Layout
from reglament.registers.mapping import Rules, named_by
from reglament.registers.numbers import asks_for_year
from reglament.registers.preparing import Prepared
from reglament.registers.raw import RawColumn, shorten
from reglament.registers.read import Mapped, apart, prepare_tables
from reglament.registers.recognition import Held, Recognition
from reglament.registers.sources import Catalogue, Register, Source

_MOST_COLUMNS, _MOST_VALUES, _SAMPLED_ROWS, _SAMPLES = 200, 300, 200, 3
_NEAR_NAME, _NEAR_VALUE = 0.5, 0.35


@dataclass
class ColumnSurvey:
    # What a mapping calls it: its header, or its letter where the header is absent or repeated.
    entry: str
    letter: str
    header: str
    samples: list[str]
    input: Input | None = None
    guess: Input | None = None
    ignored: bool = False

    @property
    def open(self) -> bool:
        return self.input is None and not self.ignored


@dataclass
class SheetSurvey:
    name: str
    # What a mapping calls it, which may be a pattern.
    entry: str
    table: Entity | None
    guess: Entity | None
    ignored: bool
    columns: list[ColumnSurvey] = field(default_factory=list)
    # The inputs that its rows could have, and those of them that it cannot do without and lacks.
    inputs: list[Input] = field(default_factory=list)
    absent: list[Input] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)
    # What the headings may stand for, if that is in doubt.
    headings_guess: Input | None = None


@dataclass
class ValueSurvey:
    input: Input
    value: str
    count: int
    guess: str = ""


@dataclass
class Survey:
    sheets: list[SheetSurvey]
    values: list[ValueSurvey]

    @property
    def has_questions(self) -> bool:
        wanted = [sheet for sheet in self.sheets if not sheet.ignored]
        unknown = any(column.open for sheet in wanted for column in sheet.columns)
        return unknown or bool(self.values) or any(not own.table or own.headings_guess for own in wanted)


def survey(model: Model, given: Register | Mapped) -> Survey:
    inputs, mapping = apart(given)
    catalogue = Catalogue(model, Findings(), Rules(model, mapping))
    recognition = Recognition(catalogue, inputs)
    prepared = {table.held.source: table for table in prepare_tables(recognition)}
    found, values = Survey([], []), dict[tuple[Input, str], ValueSurvey]()
    for source in recognition.sources:
        if source in prepared or (source in recognition.spare and source.filled_rows):
            sheet, cells = _sheet(catalogue, source, prepared.get(source), recognition.spare.get(source))
            found.sheets.append(sheet)
            columns = [(own.input or own.guess, raw) for own, raw in zip(sheet.columns, cells, strict=True)]
            for meant, raw in (*columns, *_implied(prepared.get(source))):
                for value in _unknown_values(meant, raw, catalogue.rules) if meant else ():
                    known = values.setdefault((value.input, fold_words(value.value)), value)
                    known.count += 0 if known is value else value.count
    found.values = list(values.values())[:_MOST_VALUES]
    return found


def _implied(prepared: Prepared | None) -> Iterator[tuple[Input, RawColumn]]:
    """The values that no column has: those of the headers of a wide block, of headings and of the name."""
    if prepared:
        layout = prepared.layout
        for definition, value in (
            *layout.supplied.items(),
            *(pair for fixed in layout.blocks for pair in fixed),
        ):
            yield definition, RawColumn("", "", pl.Series([value]))
        yield from ((own, layout.column(own)) for own in layout.supplied if own in layout.found)


def _sheet(
    catalogue: Catalogue, source: Source, prepared: Prepared | None, likeliest: Held | None
) -> tuple[SheetSurvey, list[RawColumn]]:
    name = source.place.sheet or source.place.file
    sheet = SheetSurvey(name, source.rules.entry or name, None, None, source.rules.ignored)
    if sheet.ignored or not catalogue.entities:
        return sheet, []
    families = [
        Family.above(catalogue.model, entity, (), False, source.rules) for entity in catalogue.entities
    ]
    held = (prepared and prepared.held) or likeliest or Held.arranged(source, families[0])
    cells = _list_columns(sheet, held.layout, source)
    if prepared and (source.entity or not held.absent):
        families = [held.family]
    guesses = {family: _guesses(sheet.columns, family) for family in families}
    family = max(families, key=lambda own: _worth(own, sheet.columns, guesses[own]))
    for position, (_, definition) in guesses[family].items():
        sheet.columns[position].guess = definition
    sheet.table, sheet.inputs = held.own if prepared else None, family.inputs
    named = {named_by(family.model, own) for column in sheet.columns if (own := column.input or column.guess)}
    sheet.guess = family.members[0] if len(named) > 1 or (named and len(sheet.columns) > 2) else None
    if prepared:
        sheet.absent = [own for entity in held.entities for own in held.family.absent(entity, held.layout)]
        sheet.headings = [shorten(line.text) for line in prepared.body.headings[:_SAMPLES]]
        sheet.headings_guess = prepared.doubtful_link
    return sheet, cells


def _list_columns(sheet: SheetSurvey, layout: Layout, source: Source) -> list[RawColumn]:
    inputs, cells = {own.index: own.input for own in layout.read()}, []
    headers = [fold_header(column.header) for column in layout.table.columns]
    written = {fold_header(rule.header): str(rule.header) for rule in source.rules.columns}
    # As the file has them, before the mapping's values stood in.
    written_rows = source.table.take(np.searchsorted(source.table.rows, layout.table.rows[:_SAMPLED_ROWS]))
    for index, top in enumerate(written_rows.columns[:_MOST_COLUMNS]):
        column = layout.table.columns[index]
        samples = list(dict.fromkeys(top.shown(np.flatnonzero(top.filled()))))
        if column.header or samples:
            plain = headers[index] and headers.count(headers[index]) == 1
            entry = " ".join(column.header.split()) if plain else f"${column.letter}"
            spellings = (f"${column.letter}", entry, split_unit(entry)[0])
            entry = next((written[own] for own in map(fold_header, spellings) if own in written), entry)
            ignored = index in (*layout.ignored, *layout.totals)
            sheet.columns.append(
                ColumnSurvey(
                    entry, column.letter, shorten(column.header), samples, inputs.get(index), None, ignored
                )
            )
            cells.append(column)
    return cells


def _guesses(columns: list[ColumnSurvey], family: Family) -> dict[int, tuple[float, Input]]:
    """The best pairs first, so that no input is proposed for two columns."""
    taken = {family.own_of(column.input) for column in columns if column.input}
    pairs = [
        (likeness, position, definition)
        for position, column in enumerate(columns)
        if column.open
        for definition in family.inputs
        if (likeness := _likeness(column.entry, tuple(column.samples[:20]), definition)) >= _NEAR_NAME
    ]
    found: dict[int, tuple[float, Input]] = {}
    for likeness, position, definition in sorted(pairs, key=lambda pair: -pair[0]):
        if position not in found and definition not in taken:
            found[position] = (likeness, definition)
            taken.add(definition)
    return found


def _worth(family: Family, columns: list[ColumnSurvey], guesses: dict[int, tuple[float, Input]]) -> float:
    known = [own for column in columns if column.input and (own := family.own_of(column.input))]
    given, entity = {*known, *(own for _, own in guesses.values())}, family.members[0]
    absent = [own for own in entity.inputs.values() if needs_value(entity, own) and not own.default_column]
    return len(known) + sum(likeness for likeness, _ in guesses.values()) - 0.2 * len(set(absent) - given)


def _likeness(header: str, samples: tuple[str, ...], definition: Input) -> float:
    """By the name, unless the cells rule the input out, or name its members."""
    spellings = (definition.name, definition.label.ru, definition.label.en, *definition.aliases)
    by_name = _nearest(split_unit(header)[0], spellings)[0]
    fitting = sum(fits(definition, cell) for cell in samples) / max(len(samples), 1)
    if enum := definition.type.enum:
        words = [word for member in enum.members for word in member.spellings]
        near = sum(_nearest(cell, words)[0] >= 0.6 for cell in samples[:5]) / max(len(samples[:5]), 1)
        return max(by_name, 0.9 * max(fitting**0.4, 0.8 * near) + 0.1 * by_name)
    if definition.type.numeric and samples:
        years = all(re.search(r"\b(?:19|20)\d\d\b", cell) for cell in samples)
        return 1.1 * by_name if fitting >= 0.5 and years == asks_for_year(definition) else 0
    return by_name


def _nearest(words: str, spellings: Iterable[str]) -> tuple[float, str]:
    return max(((_similarity(words[:200], own), own) for own in spellings if own), default=(0, ""))


def _similarity(one: str, other: str) -> float:
    """The share of words that begin alike, as abbreviations do; or of letters, for a slip of the hand."""
    first, second = (re.findall(r"[^\W_]+", text.casefold().replace("ё", "е")) for text in (one, other))
    shared = sum(any(_begin_alike(word, own) for own in second) for word in first)
    letters = SequenceMatcher(None, " ".join(first), " ".join(second))
    slip = letters.ratio() if letters.real_quick_ratio() > 0.7 and letters.quick_ratio() > 0.7 else 0
    return max(2 * min(shared, len(second)) / max(len(first) + len(second), 1), slip * (slip > 0.7))


def _begin_alike(one: str, other: str) -> bool:
    length = min(len(one), len(other), 5)
    return one == other or (length > 2 and one[:length] == other[:length])


def _unknown_values(definition: Input, column: RawColumn, rules: Rules) -> Iterator[ValueSurvey]:
    enum = definition.type.enum
    if enum is None and definition.type.kind != "boolean":
        return
    names = {word: member.name for member in enum.members for word in member.spellings} if enum else {}
    mapped = rules.values_of(definition)
    texts = column.take(np.flatnonzero(column.filled())).text.str.strip_chars().alias("value")
    counts = texts.value_counts().sort("count", "value", descending=[True, False]).head(2 * _MOST_VALUES)
    for value, count in counts.iter_rows():
        known = enum.find(value) if enum else truth_of(value)
        if (
            known is None
            and (fold_words(value) or value) not in mapped
            and value.isprintable() | ("\n" in value)
        ):
            likeness, word = _nearest(value, names)
            guess = names[word] if likeness >= _NEAR_VALUE else ""
            yield ValueSurvey(definition, " ".join(value.split()), count, guess)
