"""From typed columns in the file's order to a table: keys filled in, rows sorted, links resolved."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reglament.diagnostics import Diagnostic, error
from reglament.model.definitions import Entity, Input, Model
from reglament.registers.cells import expected
from reglament.registers.dataset import Column, LinkColumn, Mask, Rows, Table
from reglament.registers.findings import Findings
from reglament.registers.keys import invalidate, key_series, order_of, packed, ranks, repeats, take, take_rows
from reglament.registers.links import resolve_link, respell_links, shown_keys, shown_values
from reglament.registers.raw import either, mask_at, mask_of
from reglament.registers.spreading import spread_rows
from reglament.registers.twins import twins

_DTYPES = {
    "number": np.float64,
    "integer": np.float64,
    "date": np.float64,
    "boolean": np.bool_,
    "enum": np.int16,
}


def empty_column(definition: Input, size: int) -> Column:
    empty = np.ones(size, dtype=bool) if size else None
    if definition.type.kind == "text":
        return Column(pl.repeat(None, size, dtype=pl.String, eager=True), empty)
    return Column(np.zeros(size, dtype=_DTYPES[definition.type.kind]), empty)


def absent_table(entity: Entity, where: Table) -> Table:
    """`where` tells the file, if there is one without rows."""
    size = 0 if entity.key else 1
    columns = {name: empty_column(entity.inputs[name], size) for name in entity.key}
    links = {name: LinkColumn(np.full(size, -1, dtype=np.int32)) for name in entity.links}
    return Table(size, columns, links, where.file, where.sheet)


def identifying(entity: Entity) -> set[str]:
    """The columns of the key and of the links."""
    return {*entity.key, *(name for link in entity.links.values() for name in link.columns)}


def needs_value(entity: Entity, definition: Input) -> bool:
    """Whether every row must end up with a value in this column."""
    if definition.each or definition.blank_allowed:
        return False
    linking = any(definition.name in link.columns and not link.optional for link in entity.links.values())
    return definition.required or linking or definition.name in entity.key


class Assembly:
    """Turns one entity's typed columns into its table, in place.

    `repeating` is for the entities of a flat table, where rows with one key are one row if they agree.
    """

    def __init__(self, model: Model, entity: Entity, table: Table, findings: Findings, repeating: bool):
        self.model, self.entity, self.table = model, entity, table
        self.findings, self.repeating = findings, repeating

    def finish(self, tables: Mapping[str, Table]) -> Table:
        """`tables` lacks the tables that were refused whole: links to them are not checked."""
        entity, table = self.entity, self.table
        self._fill_from_columns()
        self._fill_blanks()
        self._require([entity.inputs[name] for name in entity.key])
        resolved = respell_links(self.model, entity, table, tables)
        if spread_rows(self.model, entity, table, tables, self.findings):
            resolved = {}
        if not self.repeating:
            table.links |= resolved
            self._require(list(entity.inputs.values()))
            self._link(tables)
        same = self._sort()
        if self.repeating:
            self._merge(same)
            self._require(list(entity.inputs.values()))
            self._link(tables)
        elif same.any():
            self._refuse_duplicates(same)
        self._void_keyless()
        self.findings.diagnostics += twins(entity, table)
        return table

    def _fill_from_columns(self) -> None:
        columns = self.table.columns
        for name, definition in self.entity.inputs.items():
            origin = columns.get(definition.default_column or "")
            if origin is None or (name in columns and columns[name].empty is None):
                continue
            if name not in columns:
                blank = empty_column(definition, self.table.size)
                columns[name] = replace(blank, header=origin.header, letter=origin.letter)
            column = columns[name]
            if (gaps := column.empty) is None:
                continue
            source = self.entity.inputs[definition.default_column or ""]
            if isinstance(column.values, pl.Series):
                texts = _as_text(source, origin)
                column.values = texts.zip_with(pl.Series(gaps), column.values)
            else:
                column.values = np.where(gaps, _as_numbers(source, definition, origin), column.values)
            column.empty = None if origin.empty is None else either(gaps & origin.empty)
            column.invalid = either(column.invalid, None if origin.invalid is None else gaps & origin.invalid)
            if source.required:
                # The gap is reported where the value should have been.
                column.invalid, column.empty = either(column.invalid, column.empty), None

    def _fill_blanks(self) -> None:
        """Key columns that may stay empty are there even when the file lacks them."""
        for name, definition in self.entity.inputs.items():
            if definition.each or definition.blank_allowed:
                column = self.table.columns.setdefault(name, empty_column(definition, self.table.size))
                if definition.blank_allowed and column.empty is not None:
                    column.values = pl.Series(column.values).set(pl.Series(column.empty), "")
                    column.empty = None

    def _require(self, definitions: list[Input]) -> None:
        table = self.table
        for definition in definitions:
            name = definition.name
            column = table.columns.get(name)
            if column is None or column.empty is None or not needs_value(self.entity, definition):
                continue

            def describe(rows: Rows, definition: Input = definition) -> Iterator[Diagnostic]:
                for row in rows:
                    place = table.place(row, definition.name)
                    yield error("input.empty", place, expected=expected(definition))

            self.findings.each(column.empty, table.place(0, name), describe)
            column.invalid, column.empty = either(column.invalid, column.empty), None

    def _link(self, tables: Mapping[str, Table]) -> None:
        for name, link in self.entity.links.items():
            if link.target in tables and name not in self.table.links:
                self.table.links[name] = resolve_link(
                    self.model, link, self.table, tables[link.target], self.findings
                )

    def link_rest(self, tables: Mapping[str, Table]) -> None:
        """Links to the table itself, and to those that come after it, wait until all are in order."""
        waiting = {link.target for name, link in self.entity.links.items() if name not in self.table.links}
        later = {name: table for name, table in tables.items() if name in waiting}
        respell_links(self.model, self.entity, self.table, later)
        self._link(later)

    def _sort(self) -> Mask:
        """Sort the rows, those without a key last; say which repeat the key before them."""
        table = self.table
        table.keyless = either(*(table.columns[name].invalid for name in self.entity.key))
        keys = packed(self._key_ranks(), table.size)
        if table.keyless is not None:
            keys[table.keyless] = keys.max() + 1 + np.arange(np.count_nonzero(table.keyless))
        if (order := order_of(keys)) is not None:
            take_rows(table, order)
            keys = keys[order]
        return repeats(keys)

    def _key_ranks(self) -> list[Rows]:
        key, parts = self.entity.key, []
        # A parent's rows are in order already, so its row number stands for the columns that name it.
        for name, link in sorted(self.entity.links.items(), key=lambda item: -len(item[1].columns)):
            found = self.table.links.get(name)
            if found and key[: len(link.columns)] == link.columns and found.rows.min(initial=0) >= 0:
                key, parts = key[len(link.columns) :], [found.rows]
                break
        return parts + [self._ranks(name) for name in key]

    def _ranks(self, name: str) -> Rows:
        column, enum = self.table.columns[name], self.entity.inputs[name].type.enum
        return np.array(enum.ranks)[column.values] if enum else ranks(key_series(column))

    def _refuse_duplicates(self, same: Mask) -> None:
        entity, table = self.entity, self.table
        first, last = _first_of_run(same), "".join(entity.key[-1:])

        def describe(rows: Rows) -> Iterator[Diagnostic]:
            for row, value in zip(rows, shown_keys(entity, table, entity.key, rows), strict=True):
                code = "input.duplicate_key" if entity.key else "input.single_row"
                yield error(code, table.place(row, last), value=value, first=table.row_name(first[row], row))

        self.findings.each(same, table.place(0, last), describe)
        doubled = mask_at(first[same], table.size)
        for link in table.links.values():
            link.invalid = either(link.invalid, mask_at(first[link.rows != link.rows[first]], table.size))
        # The first row stays for its children to link to. Every one of them stays without a key as well, so
        # that none of their parents looks complete.
        keyless = np.zeros(table.size, dtype=bool) if table.keyless is None else table.keyless
        keyed, unkeyed = np.flatnonzero(~same & ~keyless), np.flatnonzero(same | doubled | keyless)
        self._void(doubled)
        take_rows(table, np.concatenate([keyed, unkeyed]))
        table.keyless = np.arange(table.size) >= len(keyed)

    def _merge(self, same: Mask) -> None:
        """Make one row of the rows with one key. A value may be given once, or repeated."""
        table = self.table
        if not same.any():
            return
        starts, group = np.flatnonzero(~same), np.cumsum(~same) - 1
        merged = {}
        for name, column in table.columns.items():
            values = key_series(column)
            given = mask_of(values.is_not_null())
            donors = np.minimum.reduceat(np.where(given, np.arange(table.size), table.size), starts)
            donors = np.where(donors < table.size, donors, starts)
            differs = mask_of(values != values.gather(donors[group]))
            self._report_disagreement(name, differs, donors[group])
            merged[name] = replace(column)
            take(merged[name], donors)
            if (spoiled := either(column.invalid, differs)) is not None:
                invalidate(merged[name], np.logical_or.reduceat(spoiled, starts))
        table.columns = {}
        take_rows(table, starts)
        table.columns = merged

    def _report_disagreement(self, name: str, differs: Mask, donors: Rows) -> None:
        entity, table, column = self.entity, self.table, self.table.columns[name]

        def describe(rows: Rows) -> Iterator[Diagnostic]:
            keys = shown_keys(entity, table, entity.key, rows)
            values = shown_values(entity, name, column, rows)
            others = shown_values(entity, name, column, donors[rows])
            for row, key, value, other in zip(rows, keys, values, others, strict=True):
                first = table.row_name(donors[row], row)
                place = table.place(row, name, key)
                yield error("input.disagreement", place, value=value, other=other, first=first)

        self.findings.each(differs, table.place(0, name), describe)

    def _void_keyless(self) -> None:
        if self.table.keyless is not None:
            self._void(self.table.keyless)

    def _void(self, rows: Mask) -> None:
        # Links that are still to be resolved need their columns.
        waiting = [link for name, link in self.entity.links.items() if name not in self.table.links]
        kept = {*self.entity.key, *(name for link in waiting for name in link.columns)}
        for name, column in self.table.columns.items():
            if name not in kept:
                invalidate(column, rows)


def _first_of_run(same: Mask) -> Rows:
    return np.maximum.accumulate(np.where(same, 0, np.arange(len(same))))


def _as_dates(column: Column) -> pl.Series:
    return key_series(column).cast(pl.Int32).cast(pl.Date)


def _as_numbers(source: Input, definition: Input, column: Column) -> NDArray[Any]:
    """A whole number that is filled from a date is its year."""
    if source.type.kind == "date" and definition.type.numeric:
        return _as_dates(column).dt.year().fill_null(0).to_numpy()
    return np.asarray(column.values)


def _as_text(definition: Input, column: Column) -> pl.Series:
    values = key_series(column)
    if definition.type.kind == "date":
        return _as_dates(column).cast(pl.String)
    if enum := definition.type.enum:
        return pl.Series([member.label.ru or member.name for member in enum.members]).gather(values)
    return values.cast(pl.String).str.strip_suffix(".0") if definition.type.numeric else values
