"""From the cleaned rows of a table to the typed columns of each entity that it holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import TypeVar

import numpy as np
import polars as pl

from reglament.diagnostics import error, warning
from reglament.model.definitions import Entity, Input
from reglament.registers.assembly import identifying, needs_value
from reglament.registers.cells import Cells
from reglament.registers.cut_years import cut_to_years
from reglament.registers.dataset import Column, Table
from reglament.registers.families import parents
from reglament.registers.findings import Findings
from reglament.registers.headers import closest
from reglament.registers.keys import invalidate, take_rows
from reglament.registers.numbers import Marks, NumberCells
from reglament.registers.preparing import TablePart
from reglament.registers.raw import shorten

T = TypeVar("T")

_WORTH_THREADS = 20_000


class PartColumns:
    """`register` gathers the numeric columns of all tables: together they show the decimal mark."""

    def __init__(self, part: TablePart, findings: Findings, register: list[NumberCells]) -> None:
        self.part, self.held, self.layout, self.findings = part, part.held, part.layout, findings
        self.marks, self.spoiled, layout = Marks(register=register), part.spoiled, part.layout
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

    def table_of(self, entity: Entity) -> Table | None:
        """None when the table lacks a column that the entity needs."""
        family, layout, raw = self.held.family, self.layout, self.layout.table
        if not layout.found and self.held.source.filled_rows:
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
        table = self.held.layout.table
        headers = [table.columns[index].header for index in self.held.layout.unknown]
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
