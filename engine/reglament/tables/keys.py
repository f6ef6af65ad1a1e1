"""The order of rows: by key, with numbers inside identifiers compared as numbers (2 before 10)."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
import polars as pl

from reglament.tables.dataset import Column, Mask, Rows, Table
from reglament.tables.raw import either

_DIGITS = "0123456789"
_WIDTH = 18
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
    return positions(values, _in_natural_order(values.unique().drop_nulls()))


def positions(values: pl.Series, distinct: pl.Series) -> Rows:
    """Where each text is among the distinct ones; a null comes after them all."""
    codes = values.cast(pl.Enum(distinct)).to_physical()
    return (codes.cast(pl.UInt32).fill_null(len(distinct)) if codes.has_nulls() else codes).to_numpy()


def _natural(text: str) -> tuple[str, str]:
    """The order of `_in_natural_order`, whose patterns are not worth compiling for a few keys."""
    return re.sub("[0-9]+", lambda digits: digits[0].lstrip("0").zfill(_WIDTH), text), text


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


def _in_natural_order(texts: pl.Series) -> pl.Series:
    text = pl.col("text")
    frame = pl.DataFrame({"text": texts}).with_columns(stem=text.str.strip_chars_end(_DIGITS))
    stems = frame["stem"]
    if len(texts) and (stems == stems[0]).all():
        numbers = texts.str.strip_prefix(stems[0]).cast(pl.UInt64, strict=False)
        if not numbers.has_nulls() and numbers.lt(10**_WIDTH).all():
            return frame.with_columns(number=numbers).sort("number", "text")["text"]
    padded = text.str.replace_all("[0-9]+", "0" * _WIDTH + "${0}").str.replace_all(
        f"0*([0-9]{{{_WIDTH},}})", "${1}"
    )
    return frame.sort(padded, text)["text"]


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
    table.keyless = None if table.keyless is None else either(table.keyless[rows])
    table.size = len(rows)


def invalidate(column: Column, mask: Mask) -> None:
    if isinstance(column.values, pl.Series):
        column.values = column.values.set(pl.Series(mask), None)
    else:
        column.values = np.where(mask, column.values.dtype.type(0), column.values)
    column.empty = None if column.empty is None else either(column.empty & ~mask)
    column.invalid = either(column.invalid, mask)
