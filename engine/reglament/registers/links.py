"""From the columns of a link to the rows that they name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, error, nearest
from reglament.language.dates import as_date
from reglament.model.definitions import Entity, Link, Model
from reglament.model.types import Enum
from reglament.registers.dataset import Column, LinkColumn, Mask, Rows, Table
from reglament.registers.findings import Findings
from reglament.registers.keys import key_series
from reglament.registers.raw import either, mask_of, shorten

# Suggestions cost a pass over the candidates, so both are limited.
_SUGGESTED = 50
_CANDIDATES = 2000
_LONG = 10_000


def shown_keys(entity: Entity, table: Table, names: tuple[str, ...], rows: Rows) -> list[str]:
    """The values of some columns in some rows, as a message quotes them."""
    parts = [shown_values(entity, name, table.columns[name], rows) for name in names]
    return [", ".join(values) for values in zip(*parts, strict=True)] if names else [""] * len(rows)


def shown_values(entity: Entity, name: str, column: Column, rows: Rows) -> list[str]:
    enum = entity.inputs[name].type.enum
    values = pl.Series(column.values).gather(rows).to_list()
    if entity.inputs[name].type.kind == "date":
        return [as_date(day).isoformat() for day in values]
    if enum:
        return [enum.members[code].label.ru or enum.names[code] for code in values]
    return [
        f"{value:.15g}"
        if isinstance(value, float)
        else shorten(value or "")
        if not isinstance(value, bool)
        else str(value).lower()
        for value in values
    ]


def respell_links(
    model: Model, entity: Entity, table: Table, tables: Mapping[str, Table]
) -> dict[str, LinkColumn]:
    """Where rows are named after members of an enum, let a link name them by any spelling of the member.

    Returns the links that this has resolved on the way.
    """
    resolved: dict[str, LinkColumn] = {}
    for link in entity.links.values():
        target = tables.get(link.target)
        if target is None or not _present(link, table):
            continue
        key = model.entities[link.target].key
        enums = [_naming_enum(model, model.entities[link.target], name) for name in key]
        if not any(enums):
            continue
        wanted, known = _frames(link, table, key, target)
        rows = _find(wanted, known)
        if rows.min() >= 0:
            resolved[link.name] = LinkColumn(rows)
        lost = np.flatnonzero((rows < 0) & _complete(wanted))
        if not len(lost):
            continue
        # Links share columns, so those resolved so far may now name other rows.
        resolved.clear()
        found = _find(_by_member(wanted[lost], enums), _unambiguous(_by_member(known, enums)))
        for name, values, enum in zip(link.columns, known, enums, strict=True):
            column = table.columns[name]
            if enum and isinstance(column.values, pl.Series) and (found >= 0).any():
                column.values = column.values.clone().scatter(
                    lost[found >= 0], values.gather(found[found >= 0])
                )
    return resolved


def resolve_link(model: Model, link: Link, table: Table, target: Table, findings: Findings) -> LinkColumn:
    if not _present(link, table):
        return LinkColumn(np.full(table.size, -1, dtype=np.int32))
    wanted, known = _frames(link, table, model.entities[link.target].key, target)
    rows = _find(wanted, known)
    refused = either(*(table.columns[name].invalid for name in link.columns))
    if rows.min(initial=0) >= 0:
        return LinkColumn(rows)
    lost = (rows < 0) & _complete(wanted)
    if len(link.columns) > 1:
        # An optional link is empty as a whole; with only its last part given, it names nothing.
        lost |= (rows < 0) & mask_of(wanted[:, -1].is_not_null()) & (True if refused is None else ~refused)
    entity = model.entities[link.source]

    def describe(listed: Rows) -> Iterator[Diagnostic]:
        code = "input.no_such_row" if target.file or target.size else "input.no_such_table"
        values = shown_keys(entity, table, link.columns, listed)
        for number, (row, value) in enumerate(zip(listed, values, strict=True)):
            named = wanted.row(int(row))
            suggestion = suggest(named) if number < _SUGGESTED else None
            zeros = suggestion and suggestion.lstrip("0") == str(named[-1]).lstrip("0")
            yield error(
                "input.lost_zeros" if zeros else code,
                table.place(row, link.columns[-1]),
                suggestion=suggestion,
                value=value,
                table=model.entities[link.target].title,
                name=link.target,
            )

    suggest = cache(lambda values: _suggestion(values, known))
    findings.each(lost, table.place(0, link.columns[-1]), describe)
    return LinkColumn(rows, either(refused, lost))


def _present(link: Link, table: Table) -> bool:
    return table.size > 0 and all(name in table.columns for name in link.columns)


def _frames(link: Link, table: Table, key: tuple[str, ...], target: Table) -> tuple[pl.DataFrame, ...]:
    known = pl.DataFrame({name: key_series(target.columns[name]) for name in key})
    wanted = pl.DataFrame(
        {name: key_series(table.columns[column]) for name, column in zip(key, link.columns, strict=True)}
    )
    if target.keyless is not None:
        known = known.select(
            pl.when(pl.Series(~target.keyless)).then(pl.col(name)).alias(name) for name in key
        )
    if wanted.schema != known.schema:
        return _as_text(wanted), _as_text(known)
    return wanted, known


def _as_text(frame: pl.DataFrame) -> pl.DataFrame:
    return frame.with_columns(pl.col(pl.Float64).cast(pl.String).str.strip_suffix(".0")).cast(pl.String)


def _complete(frame: pl.DataFrame) -> Mask:
    return mask_of(frame.select(pl.all_horizontal(pl.all().is_not_null())).to_series())


def _find(wanted: pl.DataFrame, known: pl.DataFrame) -> Rows:
    """Children of one parent mostly come together, and then one look-up serves them all."""
    if wanted.height > _LONG:
        changed = wanted.select(pl.any_horizontal(pl.all().ne_missing(pl.all().shift()))).to_series()
        starts = np.flatnonzero(changed.scatter(0, True).to_numpy())
        if 2 * len(starts) <= wanted.height:
            return np.repeat(_join(wanted[starts], known), np.diff(starts, append=wanted.height))
    return _join(wanted, known)


def _join(wanted: pl.DataFrame, known: pl.DataFrame) -> Rows:
    # An export in the order of its keys names each parent in turn.
    if wanted.height > _LONG and wanted.equals(known, null_equal=False) and _complete(known).all():
        return np.arange(wanted.height, dtype=np.int32)
    numbered = known.with_columns(pl.int_range(pl.len(), dtype=pl.Int32).alias("#row"))
    if known.height > max(_LONG, 4 * wanted.height):
        # A join indexes its right side, which had better be the short one.
        numbered = numbered.join(wanted, on=known.columns, how="semi", maintain_order="left")
    joined = wanted.join(numbered, on=known.columns, how="left", maintain_order="left")
    if joined.height != wanted.height:
        # Only a link to its own table meets keys that still repeat.
        numbered = numbered.unique(known.columns, keep="first")
        joined = wanted.join(numbered, on=known.columns, how="left", maintain_order="left")
    return joined["#row"].fill_null(-1).to_numpy()


def _naming_enum(model: Model, entity: Entity, name: str) -> Enum | None:
    """The enum whose members name the rows, when this key column defaults to one, here or up a link."""
    if source := entity.inputs[name].default_column:
        return entity.inputs[source].type.enum if entity.inputs[name].type.kind == "text" else None
    for link in entity.links.values():
        if name in link.columns and link.target != entity.name:
            target = model.entities[link.target]
            return _naming_enum(model, target, target.key[link.columns.index(name)])
    return None


def _by_member(frame: pl.DataFrame, enums: list[Enum | None]) -> pl.DataFrame:
    def codes(values: pl.Series, enum: Enum) -> pl.Series:
        distinct = values.unique().drop_nulls()
        found = pl.Series([enum.find(cell) for cell in distinct], dtype=pl.Int32)
        return values.replace_strict(distinct, found, default=None, return_dtype=pl.Int32)

    return pl.DataFrame(
        [codes(values, enum) if enum else values for values, enum in zip(frame, enums, strict=True)]
    )


def _unambiguous(frame: pl.DataFrame) -> pl.DataFrame:
    return frame.select(pl.when(frame.is_unique()).then(pl.col(name)).alias(name) for name in frame.columns)


def _suggestion(values: tuple[object, ...], known: pl.DataFrame) -> str | None:
    """The nearest last part of a key, among the rows that have the rest of it."""
    *leading, last = known.columns
    for name, value in zip(leading, values, strict=False):
        known = known.filter(pl.col(name) == value)
    word, names = values[-1], known[last].drop_nulls()
    if not isinstance(word, str):
        return None
    alike = names.filter(loosely(names) == loosely(pl.Series([word]))[0])
    if len(alike):
        return str(alike[0])
    return nearest(word, names) if len(names) <= _CANDIDATES else None


def loosely(names: pl.Series) -> pl.Series:
    """One spelling whatever the case, spacing, dashes, look-alike letters and leading zeros."""
    folded = (
        names.str.to_lowercase()
        .str.strip_suffix(".0")
        .str.replace_many(list("abcehkmoptxyё"), list("авсенкмортхуе"))
    )
    return folded.str.replace_all(r"(^|[^0-9])0+([0-9])", "${1}${2}").str.replace_all(r"[\W_]+", "")
