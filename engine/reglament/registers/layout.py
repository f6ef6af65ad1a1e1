"""Where the header of a sheet is, and which of its columns hold which inputs."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from fractions import Fraction

import numpy as np

from reglament.diagnostics import Diagnostic, error, phrase, warning
from reglament.language.units import parse_unit
from reglament.model.definitions import Input
from reglament.registers import limits
from reglament.registers.dataset import Rows
from reglament.registers.headers import Match, Vocabulary, closest, is_unit
from reglament.registers.raw import NO_VALUE, RawColumn, RawTable, listed, shorten

_SCALED_UNIT = re.compile(
    r"(?i)\b(?:тыс(?:яч\w*)?|млн|миллион\w*|млрд|thousands?|millions?)\b\.?\s*(?:of\s+)?[\w₽]+"
    r"|\bт\.\s?р(?:уб)?\b"
)
_UNITS_HEADER = re.compile(r"(?i)ед\w*\.?\s*изм|units?\s+of\s+meas")
_MOST_UNKNOWN = 30


@dataclass
class Layout:
    """`table` holds the rows below the header. `found` gives the position of each input's column in it."""

    table: RawTable
    found: dict[Input, int] = field(default_factory=dict)
    units: dict[Input, str] = field(default_factory=dict)
    unknown: list[int] = field(default_factory=list)
    faults: list[Diagnostic] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)
    # How many cells the header row of a delimited file has.
    width: int = 0

    def column(self, definition: Input) -> RawColumn:
        return self.table.columns[self.found[definition]]

    def unknown_columns(self, vocabulary: Vocabulary) -> list[Diagnostic]:
        """One warning for all the columns that hold something and match nothing."""
        absent = [definition for definition in vocabulary.inputs if definition not in self.found]
        columns = [self.table.columns[index] for index in self.unknown]
        names: list[object] = []
        for column in columns:
            header = shorten(column.header)
            if len(names) == _MOST_UNKNOWN:
                names.append("…")
                break
            if header and (guess := closest(header, absent)):
                names.append(phrase("input.column_like", name=header, like=guess))
            elif header:
                names.append(phrase("input.quoted", name=header))
            elif column.filled().any():
                names.append(phrase("input.column_unnamed", letter=column.letter))
        return [warning("input.unknown_columns", self.table.place(), names=names)] if names else []

    def refuse_loose_units(self, texts: list[str]) -> None:
        """A unit in a title, a footnote or a column of its own is too loose to trust, or to ignore."""
        mentioned = [found for text in texts for found in _SCALED_UNIT.findall(text)]
        mentioned += [
            re.split(r"[,(:]|\s(?:в|in)\s", text)[-1].strip(") ") for text in texts if len(text) > 1
        ]
        year = parse_unit("year")
        units = [text for text in mentioned if (unit := parse_unit(text)) and unit.known and unit != year]
        for definition in filter(self.lacks_unit, self.found):
            for text in dict.fromkeys(units):
                if _factor(text, definition) not in (None, 1):
                    place = self.table.place(None, self.column(definition))
                    self.faults.append(error("input.unit_in_title", place, unit=text))
                    break

    def lacks_unit(self, definition: Input) -> bool:
        own = parse_unit(definition.unit)
        return definition.type.numeric and not self.units[definition] and bool(own and own.dimensions)


def _factor(text: str, definition: Input) -> Fraction | None:
    unit, own = parse_unit(text), parse_unit(definition.unit)
    return unit.factor_to(own) if unit and own and is_unit(text, definition) else None


def fill_merged(table: RawTable) -> RawTable:
    """Repeat the value of a cell that is merged down in each of its rows."""
    if table.merges is None or not table.size:
        return table
    tall = table.merges[(table.merges[:, 2] > table.merges[:, 0]) & (table.merges[:, 1] < len(table.columns))]
    columns = list(table.columns)
    for index in np.unique(tall[:, 1]):
        tops, _, bottoms, _ = tall[tall[:, 1] == index].T
        order = np.argsort(tops)
        tops, bottoms, rows = tops[order], bottoms[order], np.arange(table.size)
        last = np.searchsorted(tops, rows, side="right") - 1
        columns[index] = columns[index].take(
            np.where((last >= 0) & (rows <= bottoms[last]), tops[last], rows)
        )
    return replace(table, columns=columns)


def lay_out(table: RawTable, vocabulary: Vocabulary) -> Layout:
    if table.header_row:
        headers = [column.header for column in table.columns]
        return _assign(Layout(table), [vocabulary.match(header) for header in headers])
    head = table.head(limits.HEADER_ROWS + 3)
    position, headers = _header_row(head[: limits.HEADER_ROWS], vocabulary)
    matches = [vocabulary.match(header) for header in headers]
    body = position + 1
    while body < len(head) and _continues_header(head[body], matches, vocabulary):
        matches = [
            _with_unit_below(match, cell, vocabulary) for match, cell in zip(matches, head[body], strict=True)
        ]
        body += 1
    below = table.take(slice(body, None))
    below.header_row = int(table.rows[position]) if table.size else 1
    for column, header in zip(below.columns, headers, strict=False):
        column.header = header
    width = len(table.columns) if table.widths is None else int(table.widths[position])
    layout = _assign(Layout(below, width=width), matches)
    _units_from_above(layout, head[:position], table.merges)
    if data := [int(table.rows[at]) for at in range(position) if _looks_like_data(head[at], layout)]:
        layout.warnings.append(
            warning("input.above_header", below.place(), rows=listed(data), header=below.header_row)
        )
    return layout


def _looks_like_data(cells: list[str], layout: Layout) -> bool:
    filled = sum(bool(cells[index]) for index in layout.found.values())
    return filled > 1 and any(fits(definition, cells[index]) for definition, index in layout.found.items())


def fits(definition: Input, cell: str) -> bool:
    """Whether a cell is plainly a value, and not words about the table."""
    if enum := definition.type.enum:
        return enum.find(cell) is not None
    return definition.type.numeric and cell.replace(",", "").replace(".", "").isdecimal()


def _header_row(head: list[list[str]], vocabulary: Vocabulary) -> tuple[int, list[str]]:
    """The first of the rows that name most inputs, read together with the row above it."""
    best: tuple[int, int, list[str]] = (-1, 0, [])
    for position, cells in enumerate(head):
        headers = _joined(head[position - 1], cells, vocabulary) if position and any(cells) else cells
        if (score := vocabulary.score(headers)) > best[0]:
            best = (score, position, headers)
            if score == len(cells) > 1:
                break
        elif best[0] > 1 and position > best[1] + 3 and 2 * best[0] > sum(map(bool, cells)):
            break
    return best[1:]


def _joined(upper: list[str], lower: list[str], vocabulary: Vocabulary) -> list[str]:
    headers, heading = [], ""
    for above, own in zip(upper, lower, strict=True):
        heading = above or heading
        both = f"{heading} {own}"
        if not own:
            headers.append(above if vocabulary.match(above) else "")
        elif heading and heading != own and (found := vocabulary.match(both)) and not found.remark:
            # A unit alone under a name belongs to that column only, and a name alone is enough.
            alone = vocabulary.match(own)
            spoken = above or not is_unit(own, found.inputs[0])
            headers.append(both if spoken and not (alone and alone.inputs == found.inputs) else own)
        else:
            headers.append(own)
    return headers


def _continues_header(cells: list[str], matches: list[Match | None], vocabulary: Vocabulary) -> bool:
    """Whether a row holds only units, or other names of the same columns."""
    said = [
        is_unit(cell, match.inputs[0]) or _names_the_same(vocabulary.match(cell), match)
        for cell, match in zip(cells, matches, strict=True)
        if match and not re.fullmatch(NO_VALUE, cell.lower())
    ]
    return bool(said) and all(said)


def _names_the_same(one: Match | None, other: Match) -> bool:
    return one is not None and not one.remark and not set(one.inputs).isdisjoint(other.inputs)


def _with_unit_below(match: Match | None, cell: str, vocabulary: Vocabulary) -> Match | None:
    if match is None:
        return None
    below = vocabulary.match(cell)
    unit = below.unit if below and _names_the_same(below, match) else cell * is_unit(cell, match.inputs[0])
    if unit and match.unit and parse_unit(unit) != parse_unit(match.unit):
        return replace(match, remark=unit)
    return replace(match, unit=unit or match.unit)


def _assign(layout: Layout, matches: list[Match | None]) -> Layout:
    table = layout.table
    # A header with a remark stands for its input only if no plain one does.
    for index, match in sorted(enumerate(matches), key=lambda item: bool(item[1] and item[1].remark)):
        column = table.columns[index]
        if match is None or (match.remark and match.inputs[0] in layout.found):
            layout.unknown.append(index)
            continue
        definition, place = match.inputs[0], table.place(None, column)
        if len(match.inputs) > 1:
            names = [found.id for found in match.inputs]
            layout.faults.append(error("input.ambiguous_header", place, names=names))
        elif definition in layout.found:
            first = layout.column(definition)
            layout.faults.append(
                error(
                    "input.column_twice",
                    place,
                    name=definition.name,
                    first=first.letter,
                    second=column.letter,
                )
            )
        elif match.remark and definition.type.numeric:
            layout.faults.append(
                error("input.unknown_unit", place, unit=match.remark, label=definition.title)
            )
        layout.found.setdefault(definition, index)
        layout.units.setdefault(definition, match.unit)
    layout.unknown.sort()
    return layout


def _units_from_above(layout: Layout, titles: list[list[str]], merges: Rows | None) -> None:
    """A heading right above a column gives its unit."""
    for definition in filter(layout.lacks_unit, layout.found if titles else ()):
        heading = _heading_over(titles, layout.found[definition], merges)
        written = re.split(r"[,(\n]", heading)[-1].strip(") ")
        if _factor(written, definition) and not re.match(r"\d+\s*[^\d\s/]", written):
            layout.units[definition] = written
    texts = [cell for cells in titles for cell in cells if cell]
    texts.append(layout.table.sheet or layout.table.file.rpartition(".")[0])
    for index in layout.unknown:
        if _UNITS_HEADER.match((column := layout.table.columns[index]).header):
            texts += column.text.drop_nulls().unique().sort().head(_MOST_UNKNOWN).to_list()
    layout.refuse_loose_units(texts)


def _heading_over(titles: list[list[str]], column: int, merges: Rows | None) -> str:
    row = len(titles) - 1
    if merges is not None:
        tops, lefts, bottoms, rights = merges.T
        for found in np.flatnonzero(
            (tops <= row) & (row <= bottoms) & (lefts <= column) & (column <= rights)
        ):
            return titles[int(tops[found])][int(lefts[found])]
    return titles[row][column]
