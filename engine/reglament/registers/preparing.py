"""From a recognised table to its parts: plain rows under one header, with all that the layout implied."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, ReglamentError, error, note, warning
from reglament.language.spelling import fold_words
from reglament.model.definitions import Entity, Input
from reglament.registers.account import ColumnAccount, Reason, SheetAccount
from reglament.registers.assembly import needs_value
from reglament.registers.body import Body
from reglament.registers.dataset import Mask
from reglament.registers.families import parents
from reglament.registers.findings import Findings
from reglament.registers.layout import Layout
from reglament.registers.mapping import Rules
from reglament.registers.outline import Level, any_filled, fill_parents, levels_of
from reglament.registers.prose import Line, plain_words
from reglament.registers.raw import RawColumn, RawTable, either, listed, shorten
from reglament.registers.recognition import Held
from reglament.registers.wide import check_row_totals


@dataclass(eq=False)
class TablePart:
    """A whole table, or one column of its wide block with all that stands beside the block."""

    held: Held
    layout: Layout
    entities: list[Entity]
    # Rows that stay, but of which no cell can be trusted.
    spoiled: Mask | None = None


class Prepared:
    def __init__(self, held: Held, rules: Rules, findings: Findings) -> None:
        self.held, self.layout, self.rules, self.findings = held, held.layout, rules, findings
        # The parent that headings may name, when only a mapping can tell.
        self.doubtful_link: Input | None = None
        own = held.own
        needed = [
            found for found in own.inputs.values() if needs_value(own, found) and not found.default_column
        ]
        self.levels: list[Level] = levels_of(held.family, held.entities or [own], self.layout)
        self.body = Body(self.layout, needed, [] if rules.released else self.levels, findings)

    def clean(self, numbered: bool) -> None:
        held, layout, findings = self.held, self.layout, self.findings
        if layout.table.excess:
            raise ReglamentError(layout.table.excess)
        layout.record_top()
        if (unfilled := layout.table.unfilled_rows) is not None and len(unfilled):
            layout.ledger.numbers["unread"] = unfilled
        findings.diagnostics += layout.table.remarks + layout.warnings
        self.rules.used |= layout.met
        if layout.read():
            for own in layout.read():
                self._replace_values(own.input, layout.table.columns[own.index])
            self.body.clean(numbered, held.source.rules.headings is not None)
            findings.diagnostics += layout.unknown_columns(held.family.vocabulary)
            self._use_headings()
            findings.tell(fill_parents(layout, self.levels) if layout.table.origin != "frame" else ())
            findings.diagnostics += check_row_totals(layout)
        if layout.faults:
            findings.refuse(*layout.faults)

    def _replace_values(self, definition: Input, column: RawColumn) -> None:
        if values := self.rules.values_of(definition):
            folded = {cell: fold_words(cell) or cell for cell in column.text.unique().drop_nulls()}
            found = {cell: values[key] or None for cell, key in folded.items() if key in values}
            column.cells = column.text.replace(found) if found else column.cells

    def _use_headings(self) -> None:
        held, table, lines = self.held, self.layout.table, self.body.headings
        meant = held.source.rules.headings
        inputs = [found for level in meant or () if (found := held.family.own_of(level))]
        if inputs:
            named = [line for line in lines if not plain_words(line.text)]
            for definition, cells in zip(inputs, _under_headings(table, named, len(inputs)), strict=True):
                self._supply(self.layout, definition, cells, "")
        elif lines and meant is None:
            rows, texts = listed([line.number for line in lines]), [shorten(line.text) for line in lines[:3]]
            if link := self._link_that_headings_may_give(lines):
                self.doubtful_link = link
                told = error(
                    "rows.headings_in_doubt",
                    table.place(),
                    rows=rows,
                    texts=texts,
                    label=link.title,
                    name=link.id,
                )
                self.findings.refuse(told)
            else:
                level = warning if any(line.inside for line in lines) else note
                self.findings.add(level("rows.headings", table.place(), rows=rows, texts=texts))

    def _link_that_headings_may_give(self, lines: list[Line]) -> Input | None:
        """The parent that the table's rows have no column for. One of a bare name is too far to matter."""
        layout = self.layout
        if all(plain_words(line.text) for line in lines) or self.rules.released:
            return None
        for level in reversed(self.levels):
            for parent in parents(self.held.family.model, level.entity):
                link = level.entity.inputs[parent.key[-1]]
                holder = self.held.family.holder(link, layout)
                unsaid = holder is None or (
                    holder in layout.found and not layout.column(holder).filled().any()
                )
                if unsaid and (level is self.levels[-1] or not level.bare):
                    return link
        return None

    def _supply(self, layout: Layout, definition: Input, cells: pl.Series, header: str) -> None:
        """Values that no column has. A column that is there takes them in its gaps."""
        column = RawColumn(header, "", cells)
        self._replace_values(definition, column)
        if definition in layout.found:
            given = layout.column(definition)
            given.cells = given.text.zip_with(pl.Series(given.filled()), column.cells)
        else:
            layout.table = replace(layout.table, columns=[*layout.table.columns, column])
            layout.found[definition], layout.units[definition] = len(layout.table.columns) - 1, ""

    def _with_constants(self, layout: Layout, constants: dict[Input, str], header: str = "") -> Layout:
        layout = replace(layout, found=dict(layout.found), units=dict(layout.units), supplied={}, blocks={})
        for definition, value in constants.items():
            if definition not in layout.found:
                cells = pl.repeat(value or None, layout.table.size, dtype=pl.String, eager=True)
                self._supply(layout, definition, cells, header or value)
        return layout

    def parts(self) -> Iterator[TablePart]:
        held, layout = self.held, self.layout
        names = {entity.name for entity in held.entities}
        constants = {own: value for own, value in layout.supplied.items() if own.entity in names}
        if not layout.blocks:
            yield self._part(self._with_constants(layout, constants), held.entities)
            return
        self.findings.add(self._wide_note())
        unused = np.ones(layout.table.size, dtype=bool)
        beside = dict(layout.found)
        for fixed, block in layout.blocks.items():
            given = any_filled(layout.table, tuple(own.index for own in block.values()))
            unused &= ~given
            part = self._narrowed(beside | {own.input: own.index for own in block.values()}, given)
            part.units |= {own.input: own.unit for own in block.values()}
            header = layout.table.columns[next(iter(block.values())).index].header
            yield self._part(
                self._with_constants(self._with_constants(part, dict(fixed), header), constants),
                held.entities,
            )
        if len(held.entities) == 1:
            layout.table = layout.ledger.pass_over("unread", layout.table, unused)
        elif unused.any():
            yield self._part(
                self._with_constants(self._narrowed(beside, unused), constants), held.entities[1:]
            )

    def _narrowed(self, found: dict[Input, int], rows: Mask) -> Layout:
        """With these columns alone, so that a block of many costs no more than their cells."""
        table = self.layout.table
        table = replace(table, columns=[replace(table.columns[index]) for index in found.values()]).without(
            ~rows
        )
        positions = {definition: position for position, definition in enumerate(found)}
        return replace(self.layout, table=table, found=positions, units=dict(self.layout.units), unknown=[])

    def _part(self, layout: Layout, entities: list[Entity]) -> TablePart:
        spoiled = either(*(np.isin(layout.table.rows, numbers) for numbers in self.body.spoiled))
        return TablePart(self.held, layout, entities, spoiled)

    def _wide_note(self) -> Diagnostic:
        layout = self.layout
        columns = [own for block in layout.blocks.values() for own in block.values()]
        return note(
            "rows.wide",
            layout.table.place(),
            headers=listed([shorten(layout.table.columns[own.index].header) for own in columns]),
            keys=list(dict.fromkeys(key.title for fixed in layout.blocks for key, _ in fixed)),
            cells=list(dict.fromkeys(own.input.title for own in columns)),
        )

    def other_headers(self, faults: list[Diagnostic]) -> Iterator[Diagnostic]:
        """Rows with faulty cells that head another table. Skipping one would read that table wrongly."""
        table = self.layout.table
        numbers = {
            own.place.row for own in faults if (own.place.file, own.place.sheet) == (table.file, table.sheet)
        }
        if numbers and table.origin != "frame" and not self.rules.released:
            rows = np.flatnonzero(np.isin(table.rows, list(numbers)))
            for row, cells in zip(rows.tolist(), table.take(rows).head(len(rows)), strict=True):
                if self.held.family.vocabulary.score(cells) >= max(2, sum(map(bool, cells)) / 3):
                    yield error("rows.other_header", table.place(row))

    def account(self) -> SheetAccount:
        layout, table = self.layout, self.layout.table
        inputs = {own.index: own.input.id for own in layout.read()}
        reasons: dict[int, Reason] = dict.fromkeys(layout.ignored, "ignored")
        reasons |= dict.fromkeys(layout.totals, "total")
        columns = [
            ColumnAccount(
                own.letter,
                shorten(own.header),
                inputs.get(at, ""),
                "" if at in inputs else reasons.get(at, "unknown"),
            )
            for at, own in enumerate(table.columns)
            if own.letter and (own.header or at in inputs or own.filled().any())
        ]
        passed, data = layout.ledger.passed(), table.size if inputs else 0
        rows = data + sum(own.count for own in passed.values())
        tables = [entity.name for entity in self.held.entities or [self.held.own]]
        return SheetAccount(table.file, table.sheet, tables, "", rows, data, passed, columns)


def _under_headings(table: RawTable, lines: list[Line], depth: int) -> Iterator[pl.Series]:
    """For each level, the heading that each row stands under. The last of a run is of the lowest level."""
    starts = np.searchsorted(table.rows, [line.number for line in lines])
    # How many more headings come before the next row of data.
    following = np.searchsorted(starts, starts, "right") - np.arange(len(lines)) - 1
    for level in range(depth):
        own = np.flatnonzero(following == depth - 1 - level)
        texts = pl.Series([None, *(lines[index].text for index in own)], dtype=pl.String)
        yield texts.gather(np.searchsorted(starts[own], np.arange(table.size), "right"))
