"""A row that leaves an `each` column empty stands for every row that its link could name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, error, note
from reglament.model.definitions import Entity, Link, Model
from reglament.registers.dataset import Column, Mask, Rows, Table
from reglament.registers.findings import Findings
from reglament.registers.keys import key_series, take_rows
from reglament.registers.links import shown_keys
from reglament.registers.raw import either, mask_at, mask_of


def spread_rows(
    model: Model, entity: Entity, table: Table, tables: Mapping[str, Table], findings: Findings
) -> bool:
    """Put a copy for each target in the place of such rows. Says whether there were any."""
    spread = False
    for link in entity.links.values():
        name = link.columns[-1]
        if entity.inputs[name].each and table.columns[name].empty is not None and link.target in tables:
            _spread(model, link, table, tables[link.target], findings)
            spread = True
    return spread


def _spread(model: Model, link: Link, table: Table, target: Table, findings: Findings) -> None:
    entity, parent = model.entities[link.source], model.entities[link.target]
    *leading, name = link.columns
    empty = table.columns[name].empty
    assert empty is not None
    rows = _frame(table, {own: own for own in (*link.columns, *entity.key)}).with_row_index("#row")
    named = (
        _frame(target, dict(zip(link.columns, parent.key, strict=True)))
        .drop_nulls()
        .unique(maintain_order=True)
    )
    general = rows.filter(empty).drop(name)
    copies = general.join(named, on=leading or None, how="inner" if leading else "cross")
    lost = empty & ~mask_at(copies["#row"].to_numpy(), table.size)
    # A row written for one target takes the place of its copy.
    copies = copies.join(rows.filter(~empty), on=entity.key, how="anti").sort("#row", maintain_order=True)
    unnamed = mask_of(rows.select(pl.any_horizontal(False, *map(_is_null, leading))).to_series())
    _tell(entity, parent, link, table, empty & ~lost, lost & ~unnamed, findings)

    kept = np.flatnonzero(~empty | lost)
    take_rows(table, np.concatenate([kept, copies["#row"].to_numpy()]))
    column = table.columns[name]
    values = pl.concat([pl.Series(column.values)[: len(kept)], copies[name]])
    unplaced = mask_at(np.flatnonzero(lost[kept]), table.size)
    column.values = values if isinstance(column.values, pl.Series) else values.to_numpy()
    column.empty, column.invalid = None, either(column.invalid, unplaced)


def _is_null(name: str) -> pl.Expr:
    return pl.col(name).is_null()


def _frame(table: Table, names: Mapping[str, str]) -> pl.DataFrame:
    absent = Column(pl.repeat(None, table.size, dtype=pl.String, eager=True))
    return pl.DataFrame({own: key_series(table.columns.get(name, absent)) for own, name in names.items()})


def _tell(
    entity: Entity, parent: Entity, link: Link, table: Table, spread: Mask, lost: Mask, findings: Findings
) -> None:
    name = link.columns[-1]
    words: dict[str, Any] = {"column": entity.inputs[name].title, "table": parent.title}
    if spread.any():
        place = table.place(int(spread.argmax()), name)
        findings.add(note("spreading.each", place, count=int(spread.sum()), **words))

    def describe(rows: Rows) -> Iterator[Diagnostic]:
        for row, value in zip(rows, shown_keys(entity, table, link.columns[:-1], rows), strict=True):
            yield error("spreading.no_rows", table.place(row, name), value=value, **words)

    findings.each(lost, table.place(0, name), describe)
