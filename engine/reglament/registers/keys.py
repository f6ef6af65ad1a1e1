"""The order of rows: by key, with numbers inside identifiers compared as numbers (2 before 10)."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
import polars as pl

from reglament.registers.dataset import Column, Mask, Rows, Table
from reglament.registers.raw import either

_LONGEST_NUMBER = 90
_FEW = 500


def key_series(column: Column) -> pl.Series:
    """A column's values with nulls under its masks."""
    if isinstance(column.values, pl.Series):
        return column.values
    series = pl.Series(column.values)
    absent = either(column.empty, column.invalid)
    return series if absent is None else series.scatter(np.flatnonzero(absent), None)


def ranks(values: pl.Series) -> Rows:
    """Whole numbers from 0 to 2³² that are ordered and equal as the values are. A null's is arbitrary."""
    if values.dtype != pl.String:
        return (values.rank("dense").fill_null(1) - 1).to_numpy()
    if len(values) <= _FEW:
        texts = values.to_list()
        places = {text: place for place, text in enumerate(sorted(set(texts) - {None}, key=_natural))}
        return np.array([places.get(text, 0) for text in texts], dtype=np.int32)
    if (numbers := _as_numbers(values)) is not None:
        return numbers
    distinct = values.unique(maintain_order=True).drop_nulls()
    order = pl.DataFrame({"key": _natural_keys(distinct), "text": distinct}).select(
        pl.arg_sort_by("key", "text")
    )
    ranked = np.zeros(len(distinct) + 1, dtype=np.int32)
    ranked[order.to_series().to_numpy()] = np.arange(len(distinct))
    return ranked[:-1] if len(distinct) == len(values) else ranked[positions(values, distinct)]


def positions(values: pl.Series, distinct: pl.Series) -> Rows:
    """Where each text is among the distinct ones; a null comes after them all."""
    codes = values.cast(pl.Enum(distinct)).to_physical()
    return (codes.cast(pl.UInt32).fill_null(len(distinct)) if codes.has_nulls() else codes).to_numpy()


def _natural(text: str) -> tuple[str, str]:
    """A number sorts by its length and then by its digits, leading zeros aside."""

    def marked(number: re.Match[str]) -> str:
        digits = number[0].lstrip("0")
        return f"0{chr(ord('!') + min(len(digits), _LONGEST_NUMBER))}{digits}"

    return re.sub("[0-9]+", marked, text.replace("\0", "")), text


def _natural_keys(texts: pl.Series) -> pl.Series:
    """What `_natural` gives, for many texts at once. Patterns would take ten times as long."""
    joined = texts.str.replace_all("\0", "", literal=True).str.join("\0").cast(pl.Binary)[0]
    codes = np.frombuffer(joined + b"\0", dtype=np.uint8)
    digit = codes - np.uint8(ord("0")) < 10
    edges = np.flatnonzero(np.diff(digit, prepend=False))
    starts, ends = edges[::2], edges[1::2]
    copies, first = np.ones(len(codes), dtype=np.uint8), starts.copy()
    padded = np.arange(len(starts))
    while len(padded := padded[codes[first[padded]] == ord("0")]):
        copies[first[padded]] = 0
        first[padded] += 1
    copies[starts] += 2
    keys, marks = np.repeat(codes, copies), np.cumsum(copies, dtype=np.int64)[starts] - copies[starts]
    keys[marks], keys[marks + 1] = ord("0"), ord("!") + np.minimum(ends - first, _LONGEST_NUMBER)
    return pl.Series([keys.tobytes()]).cast(pl.String).str.split("\0").explode().head(len(texts))


def _as_numbers(values: pl.Series) -> Rows | None:
    """Identifiers of digits alone are their own ranks, provided that no two spell one number."""
    if not (values[0] or "").isdecimal():
        return None
    numbers = values.cast(pl.UInt32, strict=False)
    if numbers.has_nulls() or (values < "0").any():
        return None
    lengths = values.str.len_bytes()
    if lengths.min() != lengths.max() and ((values > "0") & (values < "1")).any():
        return None
    return numbers.to_numpy()


def packed(parts: Sequence[Rows], size: int) -> Rows:
    """One number a row, ordered as the ranks are when compared one after another."""
    whole = np.zeros(size, dtype=np.int64)
    for part in parts:
        span = int(part.max(initial=0)) + 1
        if (int(whole.max(initial=0)) + 1) * span >= 2**62:
            whole = np.unique(whole, return_inverse=True)[1].astype(np.int64)
        whole *= span
        whole += part.astype(np.int64, copy=False)
    return whole


def order_of(keys: Rows) -> Rows | None:
    """The stable order that sorts the keys; None when they are sorted already."""
    if (keys[1:] >= keys[:-1]).all():
        return None
    size = len(keys)
    if (int(keys.max()) + 1) * size >= 2**62:
        return np.argsort(keys, kind="stable")
    # Sorting values is several times as fast as a stable argsort.
    tagged = keys * size + np.arange(size)
    tagged.sort()
    return (tagged % size).astype(np.int32)


def repeats(sorted_keys: Rows) -> Mask:
    """The rows whose key is that of the row before."""
    same = np.zeros(len(sorted_keys), dtype=bool)
    same[1:] = sorted_keys[1:] == sorted_keys[:-1]
    return same


def take(column: Column, rows: Rows) -> None:
    """Keep these rows of a column, in this order."""
    values = column.values
    column.values = values.gather(rows) if isinstance(values, pl.Series) else values[rows]
    column.empty = None if column.empty is None else either(column.empty[rows])
    column.invalid = None if column.invalid is None else either(column.invalid[rows])


def take_rows(table: Table, rows: Rows) -> None:
    for column in table.columns.values():
        take(column, rows)
    for link in table.links.values():
        link.rows = link.rows[rows]
        link.invalid = None if link.invalid is None else either(link.invalid[rows])
    table.source_rows = None if table.source_rows is None else table.source_rows[rows]
    table.part_rows = None if table.part_rows is None else table.part_rows[rows]
    table.keyless = None if table.keyless is None else either(table.keyless[rows])
    table.size = len(rows)


def invalidate(column: Column, mask: Mask) -> None:
    if isinstance(column.values, pl.Series):
        column.values = column.values.set(pl.Series(mask), None)
    else:
        column.values = np.where(mask, column.values.dtype.type(0), column.values)
    column.empty = None if column.empty is None else either(column.empty & ~mask)
    column.invalid = either(column.invalid, mask)
