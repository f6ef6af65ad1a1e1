"""One column of a file to one typed column."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reglament.diagnostics import Diagnostic, error, nearest, phrase
from reglament.model.definitions import Input
from reglament.tables.dataset import Column, Mask, Rows
from reglament.tables.findings import Findings
from reglament.tables.raw import RawColumn, RawTable, either, mask_of


def type_column(definition: Input, raw: RawColumn, table: RawTable, findings: Findings) -> Column:
    text = raw.text if raw.text is not None else raw.numbers.cast(pl.String).str.strip_suffix(".0")
    text = text.str.strip_chars().replace("", None)
    empty = mask_of(text.is_null())
    kind = definition.type.kind
    if kind == "text":
        return Column(text, either(empty), None, raw.header, raw.letter)
    if definition.type.numeric:
        values = text.cast(pl.Float64, strict=False)
        ok = values.is_finite()
        if kind == "integer":
            ok &= values == values.floor()
        b = definition.bounds
        for bound, test in (
            (b.min, values.ge),
            (b.max, values.le),
            (b.above, values.gt),
            (b.below, values.lt),
        ):
            if bound is not None:
                ok &= test(float(bound))
        if b.values:
            ok &= values.is_in([float(v) for v in b.values])
    else:
        distinct = text.unique().drop_nulls()
        find = (
            definition.type.enum.find
            if definition.type.enum
            else lambda c: {"true": 1, "false": 0}.get(c.lower())
        )
        values = text.replace_strict(
            distinct,
            pl.Series([find(c) for c in distinct], dtype=pl.Int16),
            default=None,
            return_dtype=pl.Int16,
        )
        ok = values.is_not_null()
    bad = ~mask_of(ok) & ~empty
    findings.each(
        bad,
        table.place(None, raw),
        lambda rows: [
            error(
                "input.not_of_type", table.place(row, raw), value=value, expected=definition.type.describe()
            )
            for row, value in zip(rows, raw.shown(rows))
        ],
    )
    array = values.fill_null(0).to_numpy().copy()
    array[bad] = 0
    return Column(
        array.astype(bool) if kind == "boolean" else array, either(empty), either(bad), raw.header, raw.letter
    )
