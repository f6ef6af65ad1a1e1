"""Pours the rows of long tables into a workbook that has only their headers.

XlsxWriter takes a Python call for each cell, which is minutes for a large fleet. Here polars writes the XML
of a piece of a table at a time, straight into the archive, so no sheet is ever in memory whole.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import polars as pl
from xlsxwriter.utility import xl_col_to_name

from reglament.language.dates import FIRST_SERIAL, SERIAL_SHIFT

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
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=2) as target:
        for name, pieces in filled_parts(skeleton, fillings):
            with target.open(name, "w", force_zip64=name in large) as entry:
                for piece in pieces:
                    entry.write(piece)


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
    numbers = pl.int_range(first, first + len(frame), eager=True).cast(pl.String)
    row = pl.lit(numbers)
    cells = [
        _cell(pl.nth(index), kind, xl_col_to_name(index), row, styles.get(index))
        for index, kind in enumerate(frame.dtypes)
    ]
    xml = pl.concat_str(pl.lit('<row r="'), row, pl.lit('">'), *cells, pl.lit("</row>"), ignore_nulls=True)
    joined: bytes = frame.select(xml.str.join("").cast(pl.Binary)).item()
    return joined


def _cell(column: pl.Expr, kind: pl.DataType, letter: str, row: pl.Expr, style: str | None) -> pl.Expr:
    """Null for an empty cell. A text is written as text, whatever it starts with."""
    styled = f'" s="{style}"' if style else '"'
    if kind == pl.Date:
        serial = column.cast(pl.Int32) + SERIAL_SHIFT
        as_number = _cell(serial, pl.Int32(), letter, row, style)
        return (
            pl.when(serial >= FIRST_SERIAL)
            .then(as_number)
            .otherwise(_cell(column, pl.String(), letter, row, style))
        )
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
    return pl.concat_str(pl.lit(f'<c r="{letter}'), row, pl.lit(opening), content, pl.lit(closing))
