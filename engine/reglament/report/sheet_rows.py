"""Pours the rows of long tables into a workbook that has only their headers.

XlsxWriter takes a Python call for each cell, which is minutes for a large fleet. Here polars writes the XML
of a piece of a table at a time, straight into the archive, so no sheet is ever in memory whole.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

import polars as pl
from isal import isal_zlib
from xlsxwriter.utility import xl_col_to_name

from reglament.language.dates import FIRST_SERIAL, SERIAL_SHIFT

# Markup, or what differs from row to row.
_Part = str | pl.Expr

LONGEST_TEXT = 32_767

# A sheet with more cells may pass the 2 GB that a plain ZIP entry holds.
_CELLS_WITHOUT_ZIP64 = 20_000_000
_UNWRITABLE = [*map(chr, [*range(9), *range(11, 32), 0xFFFE, 0xFFFF])]
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"} | {sign: f"_x{ord(sign):04X}_" for sign in _UNWRITABLE}


class Supply:
    """A table's rows, to be taken by one sheet after another."""

    def __init__(self, frames: Iterable[pl.DataFrame]) -> None:
        self._frames, self._rest = iter(frames), pl.DataFrame()

    def take(self, count: int) -> Iterator[pl.DataFrame]:
        while count:
            frame = self._rest if len(self._rest) else next(self._frames)
            piece, self._rest = frame[:count], frame[count:]
            count -= len(piece)
            yield piece
        if not len(self._rest):
            # A source that is left waiting would keep its last frames for as long as the workbook takes.
            self._rest = next(self._frames, pl.DataFrame())


@dataclass(frozen=True)
class Filling:
    supply: Supply
    header_rows: int
    rows: int
    columns: int
    # A result table, whose header has the names of its columns.
    named: bool


def filled_parts(skeleton: bytes, fillings: Mapping[int, Filling]) -> Iterator[tuple[str, Iterable[bytes]]]:
    """Each entry of the archive, piece by piece. `fillings` are by sheet number, from 1."""
    by_entry = {f"xl/worksheets/sheet{number}.xml": filling for number, filling in fillings.items()}
    with ZipFile(io.BytesIO(skeleton)) as source:
        for name in source.namelist():
            content, filling = source.read(name), by_entry.get(name)
            yield name, _filled(content.decode(), filling) if filling else [content]


def pour(skeleton: bytes, fillings: Mapping[int, Filling], path: Path) -> None:
    large = {
        f"xl/worksheets/sheet{number}.xml"
        for number, filling in fillings.items()
        if filling.rows * filling.columns > _CELLS_WITHOUT_ZIP64
    }
    with ZipFile(path, "w", ZIP_DEFLATED) as target, ThreadPoolExecutor(1) as packer:
        for name, pieces in filled_parts(skeleton, fillings):
            with target.open(name, "w", force_zip64=name in large) as entry:
                # Five times as fast as zlib. zipfile has no way to ask for it, and falls back on zlib
                # should this attribute ever go.
                vars(entry)["_compressor"] = isal_zlib.compressobj(1, isal_zlib.DEFLATED, -15)
                _pack(pieces, entry, packer)


def _pack(pieces: Iterable[bytes], entry: IO[bytes], packer: ThreadPoolExecutor) -> None:
    """One piece is compressed while the next is being made."""
    pending = packer.submit(int)
    try:
        for piece in pieces:
            pending.result()
            pending = packer.submit(entry.write, piece)
    finally:
        pending.result()


def _filled(sheet: str, filling: Filling) -> Iterator[bytes]:
    corner = f"{xl_col_to_name(filling.columns - 1)}{filling.header_rows + filling.rows}"
    sheet = re.sub(r'<dimension ref="[^"]*"', f'<dimension ref="A1:{corner}"', sheet, count=1)
    head, end, tail = sheet.partition("</sheetData>")
    styles = {
        index: style
        for first, last, style in re.findall(r'<col min="(\d+)" max="(\d+)"[^>]* style="(\d+)"', head)
        for index in range(int(first) - 1, int(last))
    }
    yield head.encode()
    written = filling.header_rows
    for frame in filling.supply.take(filling.rows):
        yield _rows(frame, written + 1, styles)
        written += len(frame)
    yield (end + tail).encode()


def _rows(frame: pl.DataFrame, first: int, styles: Mapping[int, str]) -> bytes:
    row = pl.lit(pl.int_range(first, first + len(frame), eager=True).cast(pl.String))
    parts: list[_Part] = ['<row r="', row, '">']
    for index, series in enumerate(frame):
        if (empty := series.null_count()) < len(series):
            cell = _cell(pl.nth(index), series.dtype, xl_col_to_name(index), row, styles.get(index))
            # Only a column with empty cells needs its parts joined first, to drop them together.
            parts += [_joined(cell)] if empty else cell
    xml = _joined([*parts, "</row>"], ignore_nulls=True)
    joined: bytes = frame.select(xml.str.join("").cast(pl.Binary)).item()
    return joined


def _joined(parts: list[_Part], ignore_nulls: bool = False) -> pl.Expr:
    merged: list[pl.Expr] = []
    for is_text, run in groupby(parts, key=lambda part: isinstance(part, str)):
        own: list[Any] = list(run)
        merged += [pl.lit("".join(own))] if is_text else own
    return pl.concat_str(merged, ignore_nulls=ignore_nulls)


def _cell(column: pl.Expr, kind: pl.DataType, letter: str, row: pl.Expr, style: str | None) -> list[_Part]:
    """A text is written as text, whatever it starts with."""
    styled = f'" s="{style}"' if style else '"'
    if kind == pl.Date:
        serial = column.cast(pl.Int32) + SERIAL_SHIFT
        as_number = _joined(_cell(serial, pl.Int32(), letter, row, style))
        as_text = _joined(_cell(column, pl.String(), letter, row, style))
        return [pl.when(serial >= FIRST_SERIAL).then(as_number).otherwise(as_text)]
    if kind.is_numeric():
        opening, content, closing = f"{styled}><v>", column.cast(pl.String), "</v></c>"
    else:
        # A text that looks like one of the format's own escapes has its underscore escaped.
        text = (
            column.cast(pl.String)
            .str.slice(0, LONGEST_TEXT)
            .str.replace_all("_(x[0-9A-Fa-f]{4})", "_x005F_$1")
        )
        opening, closing = f'{styled} t="inlineStr"><is><t xml:space="preserve">', "</t></is></c>"
        content = text.str.replace_many(_ESCAPES)
    return [f'<c r="{letter}', row, opening, content, closing]
