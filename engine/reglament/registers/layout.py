"""Which columns of a sheet hold which inputs."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace

import numpy as np

from reglament.diagnostics import Diagnostic, error, phrase, warning
from reglament.language.units import parse_unit
from reglament.model.definitions import Input
from reglament.registers.header_rows import find_header, fits
from reglament.registers.headers import Fixed, Match, Vocabulary, closest, is_unit
from reglament.registers.passing import Ledger
from reglament.registers.raw import RawColumn, RawTable, listed, shorten

_MOST_UNKNOWN = 30


@dataclass(frozen=True)
class ReadColumn:
    input: Input
    index: int
    unit: str = ""
    # Whether the mapping gives the unit, so that nothing around the table can put it in doubt.
    settled: bool = False


@dataclass
class Layout:
    """`table` holds the rows below the header. `found` gives the position of each input's column in it."""

    table: RawTable
    found: dict[Input, int] = field(default_factory=dict)
    units: dict[Input, str] = field(default_factory=dict)
    settled: set[Input] = field(default_factory=set)
    # Wide blocks: for the keys that the headers give, the columns of that row.
    blocks: dict[Fixed, dict[Input, ReadColumn]] = field(default_factory=dict)
    # Inputs that the mapping gives and no column does: by a constant, or by headings where it is empty.
    supplied: dict[Input, str] = field(default_factory=dict)
    # The columns that are not read: those that match nothing, that the mapping ignores, and that sum a block.
    unknown: list[int] = field(default_factory=list)
    ignored: list[int] = field(default_factory=list)
    totals: list[int] = field(default_factory=list)
    # The entries of the mapping that columns have met, by their identity.
    met: set[int] = field(default_factory=set)
    faults: list[Diagnostic] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)
    # How many cells the header row of a delimited file has.
    width: int = 0
    header_cells: list[list[str]] = field(default_factory=list)
    # The heading right above each column.
    above: list[str] = field(default_factory=list)
    # The whole sheet, and the positions of the header's rows in it. A frame has neither.
    sheet: RawTable | None = None
    header: range = range(0)
    ledger: Ledger = field(default_factory=Ledger)

    def column(self, definition: Input) -> RawColumn:
        return self.table.columns[self.found[definition]]

    def read(self) -> list[ReadColumn]:
        """From left to right."""
        plain = [ReadColumn(own, at, self.units[own], own in self.settled) for own, at in self.found.items()]
        wide = [own for block in self.blocks.values() for own in block.values()]
        return sorted(plain + wide, key=lambda own: own.index)

    @property
    def inputs(self) -> set[Input]:
        """All that the table gives, in whatever way."""
        wide = (own for fixed, block in self.blocks.items() for own in (*dict(fixed), *block))
        return {*self.found, *self.supplied, *wide}

    def add_to_block(self, fixed: Fixed, column: ReadColumn) -> None:
        if (first := self.blocks.setdefault(fixed, {}).setdefault(column.input, column)) is not column:
            self.refuse_second(column.input, first.index, column.index)

    def refuse_second(self, definition: Input, first: int, second: int) -> None:
        one, other = self.table.columns[first], self.table.columns[second]
        place = self.table.place(None, other)
        self.faults.append(
            error("input.column_twice", place, name=definition.name, first=one.letter, second=other.letter)
        )

    def unit_above(self, index: int, definition: Input) -> str:
        """A heading right above a column gives its unit."""
        written = re.split(r"[,(\n]", self.above[index])[-1].strip(") ") if self.above else ""
        unit, own = parse_unit(written), parse_unit(definition.unit)
        if not (unit and own and own.dimensions and is_unit(written, definition)):
            return ""
        return written if unit.factor_to(own) and not re.match(r"\d+\s*[^\d\s/]", written) else ""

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

    def record_top(self) -> None:
        """Account for the header and what stands above it. Done once the table is known to be read."""
        if self.sheet is None:
            self.ledger.numbers["header"] = np.ones(1, dtype=np.int32)
            return
        header = self.header
        top = self.sheet.take(np.arange(header.stop))
        head = top.head(top.size)
        self.header_cells[:0] = [head[at] for at in header]
        kinds = [
            "header" if at in header else "above" if self._looks_like_data(cells) else "heading"
            for at, cells in enumerate(head)
        ]
        for kind in ("header", "heading", "above"):
            rows = [at for at, cells in enumerate(head) if kinds[at] == kind and any(cells)]
            self.ledger.record(kind, top.take(np.array(rows, dtype=np.int32)))
        if len(data := self.ledger.of("above")):
            self.warnings.append(
                warning(
                    "input.above_header", self.table.place(), rows=listed(data), header=self.table.header_row
                )
            )

    def _looks_like_data(self, cells: list[str]) -> bool:
        filled = sum(bool(cells[index]) for index in self.found.values())
        return filled > 1 and any(fits(definition, cells[index]) for definition, index in self.found.items())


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


def lay_out(
    table: RawTable, head: list[list[str]], vocabulary: Vocabulary, letters: Collection[str] | None
) -> Layout:
    """`head` is the first rows of a table that has no header yet. With `letters`, no other column is read."""
    if table.header_row:
        layout = Layout(replace(table, columns=list(map(replace, table.columns))))
        return _assign(
            layout, [vocabulary.match(column.header) for column in table.columns], vocabulary, letters
        )
    header = find_header(head, vocabulary)
    below = table.take(slice(header.end, None))
    below.header_row = int(table.rows[header.row]) if table.size else 1
    for column, name in zip(below.columns, header.names, strict=False):
        column.header = name
    width = (
        len(table.columns) if table.widths is None else int(table.widths[header.first : header.row + 1].max())
    )
    layout = Layout(below, width=width, sheet=table, header=range(header.first, header.end))
    layout.above = _headings_over(head[: header.row], table)
    _assign(layout, header.matches, vocabulary, letters)
    for definition, index in layout.found.items():
        layout.units[definition] = layout.units[definition] or layout.unit_above(index, definition)
    return layout


def _assign(
    layout: Layout, matches: list[Match | None], vocabulary: Vocabulary, letters: Collection[str] | None
) -> Layout:
    table = layout.table
    matches = [
        vocabulary.by_letter(column.letter, column.header, match)
        for column, match in zip(table.columns, matches, strict=False)
    ]
    # A header with a remark stands for its input only if no plain one does.
    for index, match in sorted(enumerate(matches), key=lambda item: bool(item[1] and item[1].remark)):
        column = table.columns[index]
        if (letters is not None and column.letter not in letters) or (
            match is None and vocabulary.ignores(column.letter, column.header)
        ):
            layout.ignored.append(index)
            continue
        if match is None or (match.remark and match.inputs[0] in layout.found):
            layout.unknown.append(index)
            continue
        definition, place = match.inputs[0], table.place(None, column)
        layout.met.add(match.entry)
        if len(match.inputs) > 1:
            layout.faults.append(
                error("input.ambiguous_header", place, names=[found.id for found in match.inputs])
            )
        elif definition in layout.found and not match.fixed:
            layout.refuse_second(definition, layout.found[definition], index)
        elif match.remark and definition.type.numeric:
            layout.faults.append(
                error("input.unknown_unit", place, unit=match.remark, label=definition.title)
            )
        if match.fixed:
            unit = match.unit or layout.unit_above(index, definition)
            layout.add_to_block(match.fixed, ReadColumn(definition, index, unit, match.settled))
        elif definition not in layout.found:
            layout.found[definition], layout.units[definition] = index, match.unit
            layout.settled |= {definition} if match.settled else set()
    layout.unknown.sort()
    return layout


def _headings_over(titles: list[list[str]], table: RawTable) -> list[str]:
    headings = list(titles[-1]) if titles else []
    if titles and table.merges is not None:
        row = len(titles) - 1
        for top, left, _, right in table.merges[
            (table.merges[:, 0] <= row) & (row <= table.merges[:, 2])
        ].tolist():
            for index in range(left, min(right + 1, len(headings))):
                headings[index] = titles[top][left]
    return headings
