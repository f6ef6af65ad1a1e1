"""From the cleaned rows of a table to the typed columns of each entity that it holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import TypeVar

import numpy as np
import polars as pl

from reglament.diagnostics import ReglamentError, error, warning
from reglament.model.definitions import Entity, Input
from reglament.registers.assembly import identifying, needs_value
from reglament.registers.body import Body
from reglament.registers.cells import Cells
from reglament.registers.cut_years import cut_to_years
from reglament.registers.dataset import Column, Mask, Table
from reglament.registers.families import parents
from reglament.registers.findings import Findings
from reglament.registers.headers import closest
from reglament.registers.keys import invalidate, take_rows
from reglament.registers.numbers import Marks, NumberCells
from reglament.registers.raw import shorten
from reglament.registers.sources import Held

T = TypeVar("T")

_WORTH_THREADS = 20_000


class HeldColumns:
    """`register` gathers the numeric columns of all tables: together they show the decimal mark."""

    def __init__(self, held: Held, findings: Findings, register: list[NumberCells]) -> None:
        self.held, self.layout, self.findings = held, held.layout, findings
        self.marks = Marks(register=register)
        self.numbers: dict[Input, NumberCells] = {}
        self.spoiled: Mask | None = None

    def prepare(self, numbered: bool) -> None:
        held, layout = self.held, self.layout
        if layout.table.excess:
            raise ReglamentError(layout.table.excess)
        self.findings.diagnostics += layout.table.remarks + layout.warnings
        if layout.found:
            own = held.entities[0]
            wanted = [
                found for found in own.inputs.values() if needs_value(own, found) and not found.default_column
            ]
            self.spoiled = Body(layout, wanted, self.findings).clean(numbered)
            self.findings.diagnostics += layout.unknown_columns(held.family.vocabulary)
            self._fill_groups()
        if layout.faults:
            self.findings.refuse(*layout.faults)
        numeric = [definition for definition in layout.found if definition.type.numeric]
        self.numbers = self._each(numeric, lambda own: NumberCells(layout.column(own), layout.table.origin))
        self.marks.table = list(self.numbers.values())
        self.marks.register += self.marks.table

    def _each(self, definitions: Iterable[Input], work: Callable[[Input], T]) -> dict[Input, T]:
        """Long columns are taken side by side."""
        listed = list(definitions)
        with ThreadPoolExecutor(pl.thread_pool_size()) as pool:
            mapper = pool.map if self.layout.table.size >= _WORTH_THREADS else map
            return dict(zip(listed, mapper(work, listed), strict=True))

    def _fill_groups(self) -> None:
        """Cells that were merged down come out of an export as a value followed by gaps."""
        held, layout = self.held, self.layout
        own, table = held.entities[0], layout.table
        links = [found for found in own.inputs.values() if found in layout.found and needs_value(own, found)]
        keys = {
            name
            for parent in parents(held.family.model, own)
            if parent in held.entities
            for name in parent.key
        }
        for definition in (found for found in links if found.name in keys and table.origin != "frame"):
            column = layout.column(definition)
            if not column.cells.has_nulls():
                continue
            filled = column.filled()
            given = column.text.filter(filled)
            # A name on two rows running shows that the table repeats its values, and so that a gap is a slip.
            repeated = (given[1:] == given[:-1]).any()
            above = [layout.column(found).filled() for found in layout.found if found.entity != own.name]
            if filled[0] and not repeated and not any((other & ~filled).any() for other in above):
                starts = np.maximum.accumulate(np.where(filled, np.arange(table.size), 0))
                column.cells = column.take(starts).cells
                self.findings.add(warning("input.filled_down", table.place(None, column)))
                self._refuse_doubtful_gaps(filled)

    def _refuse_doubtful_gaps(self, starts: Mask) -> None:
        """Higher up, a gap may as well be "the same as above" as "none"."""
        for entity in self.held.entities[1:]:
            for name in identifying(entity) - set(entity.key):
                if entity.inputs[name] in self.layout.found:
                    column = self.layout.column(entity.inputs[name])
                    filled = column.filled()
                    given, gaps = column.text.filter(filled), starts & ~filled & np.maximum.accumulate(filled)
                    if gaps.any() and given.is_unique().all():
                        place = self.layout.table.place(int(gaps.argmax()), column)
                        self.findings.refuse(error("input.perhaps_merged", place))

    def table_of(self, entity: Entity) -> Table | None:
        """None when the table lacks a column that the entity needs."""
        family, layout, raw = self.held.family, self.layout, self.layout.table
        if not layout.found and not self.held.source.blank:
            names = [found.title for found in entity.inputs.values() if needs_value(entity, found)]
            self.findings.refuse(
                error(
                    "input.no_header",
                    raw.place(),
                    names=names or [found.title for found in entity.inputs.values()],
                )
            )
            return None
        if not layout.found and raw.origin in ("commas", "semicolons"):
            self.findings.add(warning("input.empty_file", raw.place()))
        if not raw.size or not layout.found:
            return Table(0, file=raw.file, sheet=raw.sheet)
        if absent := family.absent(entity, layout):
            self._refuse_absent(absent)
            return None
        table = Table(raw.size, file=raw.file, sheet=raw.sheet, source_rows=raw.rows)
        holders = {own: holder for own in entity.inputs.values() if (holder := family.holder(own, layout))}
        typed = self._each(
            holders, lambda own: self._typed(own, holders[own], own.name in identifying(entity))
        )
        for definition, (column, findings) in typed.items():
            table.columns[definition.name] = column
            self.findings.join(findings)
        if self.spoiled is not None:
            # The first cell comes before whatever has slipped, and still tells whose row it is.
            for name, column in table.columns.items():
                if column.letter != "A" or (name,) == entity.key or name not in identifying(entity):
                    invalidate(column, self.spoiled)
        if len(self.held.entities) > 1:
            self._keep_own_rows(entity, table)
        return table

    def _typed(self, definition: Input, holder: Input, identifies: bool) -> tuple[Column, Findings]:
        """With findings of its own, so that their order does not depend on the threads."""
        layout, findings = self.layout, Findings()
        cells = Cells(definition, layout.column(holder), layout.table, findings, identifies, self.spoiled)
        if definition.type.numeric:
            column = cells.as_numbers(self.numbers[holder], self.marks, layout.units[holder])
            if not self.numbers[holder].all_plain:
                place, unusual = layout.table.place(None, cells.raw), self.numbers[holder].unusual["text"]
                findings.diagnostics += cut_to_years(self.held.family.model, definition, unusual, place)
        else:
            column = cells.as_words()
        return replace(column, header=shorten(column.header)), findings

    def _refuse_absent(self, absent: list[Input]) -> None:
        table = self.layout.table
        headers = [table.columns[index].header for index in self.layout.unknown]
        names = {definition.name for definition in absent}
        for definition in (found for found in absent if found.default_column not in names):
            like = next((header for header in headers if header and closest(header, [definition])), None)
            code = "input.absent_column_like" if like else "input.absent_column"
            self.findings.refuse(
                error(code, table.place(), name=definition.name, label=definition.title, like=like)
            )

    def _keep_own_rows(self, entity: Entity, table: Table) -> None:
        """A row of a flat table may stop short: a parent with no children yet, or a child with no parent."""
        held = self.held
        above = {
            name
            for parent in parents(held.family.model, entity)
            if parent in held.entities
            for name in parent.key
        }
        gaps = [
            column.empty
            for name, column in table.columns.items()
            if name not in above or entity.key == (name,)
        ]
        masks = [mask for mask in gaps if mask is not None]
        if masks and len(masks) == len(gaps):
            nothing = np.logical_and.reduce(masks)
            take_rows(table, np.flatnonzero(~nothing))
