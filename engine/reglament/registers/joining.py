"""The typed rows of one entity from several sheets, files or wide columns, as one table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import polars as pl

from reglament.model.definitions import Entity
from reglament.registers.assembly import empty_column
from reglament.registers.dataset import Column, Mask, Part, Table
from reglament.registers.raw import either


def joined(entity: Entity, tables: list[Table]) -> Table:
    """Each row remembers where it came from. A column that a part lacks is empty there."""
    tables = [table for table in tables if table.size] or tables[:1]
    if len(tables) == 1:
        return tables[0]
    sizes = [table.size for table in tables]
    whole = Table(sum(sizes), file=tables[0].file, sheet=tables[0].sheet)
    for name, definition in entity.inputs.items():
        if first := next((table.columns[name] for table in tables if name in table.columns), None):
            columns = [table.columns.get(name) or empty_column(definition, table.size) for table in tables]
            whole.columns[name] = replace(
                first,
                values=_values(columns),
                empty=_masks([column.empty for column in columns], sizes),
                invalid=_masks([column.invalid for column in columns], sizes),
            )
    whole.source_rows = np.concatenate([np.asarray(table.source_rows) for table in tables])
    whole.parts = [_part(entity, table) for table in tables]
    whole.part_rows = np.repeat(np.arange(len(tables), dtype=np.int32), sizes)
    return whole


def _part(entity: Entity, table: Table) -> Part:
    columns = {name: (own.header, own.letter, own.converted_from) for name, own in table.columns.items()}
    for name, definition in entity.inputs.items():
        if name not in columns and definition.default_column in columns:
            columns[name] = columns[definition.default_column]
    return Part(table.file, table.sheet, columns)


def _values(columns: list[Column]) -> np.ndarray | pl.Series:
    if isinstance(columns[0].values, pl.Series):
        return pl.concat([pl.Series("", column.values) for column in columns], rechunk=True)
    return np.concatenate([np.asarray(column.values) for column in columns])


def _masks(masks: list[Mask | None], sizes: list[int]) -> Mask | None:
    parts = [
        np.zeros(size, dtype=bool) if mask is None else mask for mask, size in zip(masks, sizes, strict=True)
    ]
    return either(np.concatenate(parts))
