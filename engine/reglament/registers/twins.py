"""Names that differ only in case, spacing, dashes or look-alike letters: read as two, and probably one."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, warning
from reglament.model.definitions import Entity
from reglament.registers.dataset import Table
from reglament.registers.keys import key_series
from reglament.registers.links import shown_keys

_ALIKE = dict(zip("abcehkmoptxyё‐‑–—", "авсенкмортхуе----", strict=True)) | {" ": ""}
_MOST_TWINS = 50
# Names of one such alphabet cannot be twins, and most identifiers are.
_ONE_ALPHABET = ("[^-0-9A-Z_./\n]", "[^-0-9А-Я_./\n]", "[^-0-9a-z_./\n]")


def twins(entity: Entity, table: Table) -> Iterator[Diagnostic]:
    """In keys, and in other text such as the name of a group. A link with such a slip names nothing."""
    linking = {name for link in entity.links.values() for name in link.columns}
    for name, column in table.columns.items():
        if name in linking or not isinstance(column.values, pl.Series) or column.values.dtype != pl.String:
            continue
        distinct = column.values if entity.key == (name,) else column.values.unique()
        if not len(suspects := _suspects(distinct.drop_nulls())):
            continue
        # The children of different parents may be called alike.
        within = [own for own in entity.key if own != name and (name in entity.key or own in linking)]
        rows = pl.DataFrame({own: key_series(table.columns[own]) for own in (*within, name)}).with_row_index(
            "#"
        )
        rows = rows.filter(pl.col(name).is_in(suspects.implode())).unique(
            [*within, name], keep="first", maintain_order=True
        )
        groups = rows.with_columns(_folded(rows[name])).group_by(*within, name, maintain_order=True).agg("#")
        for group in groups.filter(pl.col("#").list.len() > 1)["#"].head(_MOST_TWINS):
            pair = group.to_numpy()[:2].astype(np.int32)
            value, other = shown_keys(entity, table, (*within, name), pair)
            second = table.row_name(pair[1], pair[0])
            yield warning(
                "input.twin_keys", table.place(pair[0], name), value=value, other=other, second=second
            )


def _suspects(names: pl.Series) -> pl.Series:
    whole = names.str.join("\n")
    if any(not whole.str.contains(foreign).item() for foreign in _ONE_ALPHABET):
        return names.clear()
    return names.filter(_folded(names).is_duplicated())


def _folded(names: pl.Series) -> pl.Series:
    return names.str.to_lowercase().str.replace_many(_ALIKE)
