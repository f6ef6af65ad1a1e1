"""The rows and cells in which two registers differ, and the registers that lie between them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl

from reglament.comparison.snapshots import NEW_ROW, OLD_ROW, paired_rows
from reglament.evaluation.results import series_of
from reglament.model.definitions import Entity, Input, Model
from reglament.registers.assembly import empty_column
from reglament.registers.dataset import Column, Dataset, Mask, Table
from reglament.registers.keys import take_rows
from reglament.registers.raw import either
from reglament.runs.movements import NEW, OLD, have_moved


@dataclass(frozen=True)
class Register:
    model: Model
    dataset: Dataset

    def cells(self, entity: str, name: str) -> pl.Series:
        table, definition = self.dataset.tables[entity], self.model.entities[entity].inputs[name]
        column = table.columns.get(name) or empty_column(definition, table.size)
        values = column.values
        cells = values if isinstance(values, pl.Series) else series_of(values, definition.type)
        gaps = [mask for mask in (column.empty, column.invalid) if mask is not None]
        return (cells.set(pl.Series(np.logical_or.reduce(gaps)), None) if gaps else cells).alias(name)

    def keys(self, entity: str) -> pl.DataFrame:
        return pl.DataFrame([self.cells(entity, name) for name in self.model.entities[entity].key])


@dataclass(frozen=True)
class ChangedRows:
    """Rows that only one register has. `rows` count within its table."""

    entity: Entity
    added: bool
    table: Table
    rows: np.ndarray[Any, Any]
    keys: pl.DataFrame


@dataclass(frozen=True)
class ChangedCells:
    """`cells` has the key, OLD_ROW, NEW_ROW, OLD and NEW. `table` is the new register's."""

    entity: Entity
    definition: Input
    table: Table
    cells: pl.DataFrame

    @property
    def is_link(self) -> bool:
        return any(self.definition.name in link.columns for link in self.entity.links.values())


def differences(old: Register, new: Register) -> tuple[list[ChangedRows], list[ChangedCells]]:
    rows: list[ChangedRows] = []
    cells: list[ChangedCells] = []
    for name, entity in new.model.entities.items():
        if (
            name in old.dataset.tables
            and name in new.dataset.tables
            and old.model.entities[name].key == entity.key
        ):
            keys = old.keys(name), new.keys(name)
            pairs = (
                paired_rows(*keys, entity.key) if entity.key else pl.DataFrame({OLD_ROW: [0], NEW_ROW: [0]})
            )
            for side, own, paired in zip((old, new), keys, (pairs[OLD_ROW], pairs[NEW_ROW]), strict=True):
                table = side.dataset.tables[name]
                alone = np.ones(table.size, bool) if table.keyless is None else ~table.keyless
                alone[paired.to_numpy()] = False
                if alone.any():
                    rows.append(
                        ChangedRows(entity, side is new, table, np.flatnonzero(alone), own.filter(alone))
                    )
            cells += _changed_cells(old, new, entity, pairs, keys[1])
    return rows, cells


def _changed_cells(
    old: Register, new: Register, entity: Entity, pairs: pl.DataFrame, keys: pl.DataFrame
) -> Iterator[ChangedCells]:
    name, table = entity.name, new.dataset.tables[entity.name]
    given = {*table.columns, *old.dataset.tables[name].columns} & {*old.model.entities[name].inputs}
    for column, definition in entity.inputs.items():
        if column in given and column not in entity.key and len(pairs):
            before = old.cells(name, column).gather(pairs[OLD_ROW]).alias(OLD)
            after = new.cells(name, column).gather(pairs[NEW_ROW]).alias(NEW)
            changed = pairs.with_columns(before, after).filter(have_moved(before, after, 0))
            if len(changed):
                keyed = changed.with_columns(own.gather(changed[NEW_ROW]) for own in keys)
                yield ChangedCells(entity, definition, table, keyed)


def with_cells(dataset: Dataset, changes: Iterable[ChangedCells]) -> Dataset:
    """The old register with these cells as the new one has them."""
    tables = dict(dataset.tables)
    for change in changes:
        table, name = tables[change.entity.name], change.definition.name
        old, new = (
            own.columns.get(name) or empty_column(change.definition, own.size)
            for own in (table, change.table)
        )
        column = _patched(old, change.cells[OLD_ROW].to_numpy(), new, change.cells[NEW_ROW].to_numpy())
        tables[change.entity.name] = replace(table, columns=table.columns | {name: column})
    return Dataset(tables)


def _patched(old: Column, rows: np.ndarray[Any, Any], new: Column, sources: np.ndarray[Any, Any]) -> Column:
    def mask(before: Mask | None, after: Mask | None) -> Mask | None:
        patched = np.zeros(len(old.values), bool) if before is None else before.copy()
        patched[rows] = False if after is None else after[sources]
        return either(patched)

    values = old.values.clone() if isinstance(old.values, pl.Series) else old.values.copy()
    values[rows] = new.values[sources]
    return replace(
        old, values=values, empty=mask(old.empty, new.empty), invalid=mask(old.invalid, new.invalid)
    )


def without_rows(register: Register, dropped: Mapping[str, Mask]) -> Dataset | None:
    """None if a row that stays links to one that goes."""
    tables = {}
    for name, table in register.dataset.tables.items():
        columns = {label: replace(column) for label, column in table.columns.items()}
        links = {label: replace(link) for label, link in table.links.items()}
        tables[name] = replace(table, columns=columns, links=links)
        if name in dropped:
            take_rows(tables[name], np.flatnonzero(~dropped[name]))
        for label, link in links.items():
            gone = dropped.get(register.model.entities[name].links[label].target)
            if gone is not None:
                # An empty link is -1, and so takes the last of each.
                if np.append(gone, False)[link.rows].any():
                    return None
                link.rows = np.append(np.cumsum(~gone) - 1, -1)[link.rows].astype(link.rows.dtype)
    return Dataset(tables)


def families(register: Register, changes: Iterable[ChangedRows]) -> dict[str, dict[str, Mask]]:
    """The rows that come or go together, under the entity that leads them: nodes go with their unit."""
    order, nobody = list(register.model.entities), -1
    leaders: dict[str, np.ndarray[Any, Any]] = {}
    for change in changes:
        name = change.entity.name
        leader = np.full(change.table.size + 1, nobody)
        # A row goes no later than any row that it links to, and comes no earlier.
        chosen = np.full(len(change.rows), nobody)
        for label, link in change.table.links.items():
            if (target := change.entity.links[label].target) in leaders:
                above = leaders[target][link.rows[change.rows]]
                both = (chosen != nobody) & (above != nobody) & (not change.added)
                chosen = np.where(both, np.minimum(chosen, above), np.maximum(chosen, above))
        leader[change.rows] = np.where(chosen == nobody, order.index(name), chosen)
        leaders[name] = leader
    found = {
        head: {name: own[:-1] == number for name, own in leaders.items() if (own == number).any()}
        for number, head in enumerate(order)
    }
    return {head: masks for head, masks in found.items() if masks}
