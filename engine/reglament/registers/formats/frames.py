"""Tables that come with typed columns: polars and pandas frames, and Parquet files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers import limits
from reglament.registers.raw import RawColumn, RawTable, letter_of


def read_parquet(path: Path) -> RawTable:
    place = Place(file=path.name)
    scan = pl.scan_parquet(path, glob=False)
    limits.within("columns", scan.collect_schema().len(), limits.COLUMNS, place)
    limits.within("rows", scan.select(pl.len()).collect().item(), limits.ROWS, place)
    return read_frame(scan.collect(), path.name)


def read_frame(frame: Any, name: str) -> RawTable:
    """Rows are numbered as in a spreadsheet, where the header is row 1."""
    if isinstance(frame, pl.LazyFrame):
        frame = frame.collect()
    if isinstance(frame, pl.DataFrame):
        named = [(series.name, series) for series in frame]
    elif hasattr(frame, "iloc") and hasattr(frame, "columns"):
        if any(level is not None and level not in frame.columns for level in frame.index.names):
            frame = frame.reset_index()
        named = [(str(header), _from_pandas(series)) for header, series in frame.items()]
    else:
        raise ReglamentError(error("file.not_a_frame", Place(file=name), found=type(frame).__name__))
    columns = [
        RawColumn(header, letter_of(index), _plain(cells)) for index, (header, cells) in enumerate(named)
    ]
    return RawTable(np.arange(2, len(frame) + 2, dtype=np.int32), columns, name, header_row=1)


def _from_pandas(series: Any) -> pl.Series:
    """polars' own conversion needs pyarrow, and refuses columns of mixed types."""
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "biuf":
        return pl.Series(series.to_numpy())
    cells = series.astype(object).where(series.notna(), None)
    texts = [
        None if cell is None else number_cell(cell) if isinstance(cell, float) else str(cell)
        for cell in cells
    ]
    return pl.Series(texts, dtype=pl.String)


def number_cell(value: float) -> str:
    return repr(float(value)).removesuffix(".0")


def _plain(cells: pl.Series) -> pl.Series:
    if cells.dtype.is_float():
        # Through text, so that a 32-bit 0.1 is 0.1.
        exact = cells if cells.dtype == pl.Float64 else cells.cast(pl.String).cast(pl.Float64)
        return exact.fill_nan(None)
    if cells.dtype.is_integer() or cells.dtype == pl.String:
        return cells
    if cells.dtype.is_nested() or cells.dtype in (pl.Object, pl.Binary, pl.Duration):
        return pl.Series([None if cell is None else str(cell) for cell in cells.to_list()], dtype=pl.String)
    return cells.cast(pl.String)
