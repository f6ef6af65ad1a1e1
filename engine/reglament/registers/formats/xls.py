"""Excel 97–2003 workbooks, through xlrd, which unlike fastexcel tells formats and merged cells."""

from __future__ import annotations

import io
import re
import struct
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import xlrd
import xlrd.compdoc

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers.formats.sheet_cells import USUAL, Listed, SheetBuilder, Style
from reglament.registers.raw import UNCOMPUTED, RawTable

_BEGIN, _END, _FORMULA = 0x0809, 0x000A, 0x0006
# What programs that cannot calculate save for a formula's value: an empty text, or zero.
_EMPTY_RESULT, _ZERO_RESULT = b"\x03\x00\x00\x00\x00\x00\xff\xff", bytes(8)
_UNICODE_SINCE = 80


def xls_sheets(path: Path) -> list[Listed]:
    data = path.read_bytes()
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise ReglamentError(error("file.encrypted", Place(file=path.name)))
    book = _open(data)
    if book.biff_version < _UNICODE_SINCE and book.codepage in (None, 1252) and _looks_cyrillic(book):
        book = _open(data, "cp1251")
    uncomputed = _uncomputed(book, by_spreadsheet="SummaryInformation".encode("utf-16-le") in data)
    return [
        (sheet.name, bool(sheet.visibility), partial(_read, book, sheet, path, uncomputed.get(number, [])))
        for number, sheet in enumerate(book.sheets())
    ]


def _open(data: bytes, encoding: str | None = None) -> Any:
    options = {"formatting_info": True, "ragged_rows": True, "on_demand": True, "logfile": io.StringIO()}
    if data.startswith(xlrd.compdoc.SIGNATURE):
        data = _workbook_stream(data)
    return xlrd.open_workbook(file_contents=data, encoding_override=encoding, **options)


def _workbook_stream(data: bytes) -> bytes:
    """Exports of 1C and others have a container whose parts overlap, which Excel does not mind."""
    container = _Container(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    for name in ("Workbook", "Book"):
        if stream := container.get_named_stream(name):
            return bytes(stream)
    raise ValueError("no workbook in the container")


class _Container(xlrd.compdoc.CompDoc):  # type: ignore[misc]
    def _get_stream(
        self,
        mem: bytes,
        base: int,
        sat: list[int],
        size_of_one: int,
        sector: int,
        size: int | None = None,
        **_: Any,
    ) -> bytes:
        """As xlrd's own, which never ends when a damaged chain of sectors goes round."""
        sectors: dict[int, bytes] = {}
        while sector >= 0:
            if sector in sectors:
                raise ValueError("the sectors go round")
            start = base + sector * size_of_one
            sectors[sector] = mem[start : start + size_of_one]
            sector = sat[sector]
        return b"".join(sectors.values())[:size]


def _looks_cyrillic(book: Any) -> bool:
    """Old files may name no code page, or the wrong one. No Western word is all accented letters."""
    rows = (sheet.row_values(row) for sheet in book.sheets() for row in range(min(sheet.nrows, 100)))
    return any(re.search("[À-ÿ]{4}", str(value)) for row in rows for value in row)


def _uncomputed(book: Any, by_spreadsheet: bool) -> dict[int, list[tuple[int, int]]]:
    """By sheet, the formulas of a workbook that was never calculated. xlrd shows them as empty cells.

    Excel and LibreOffice sign their files with a summary, and there a formula may well give 0, or its own "".
    """
    found: dict[int, list[tuple[int, int]]] = {}
    for number, start in enumerate(book._sh_abs_posn if book.mem else ()):
        for body in _formulas(book.mem, start):
            result, tokens = body[6:14], body[22:]
            meant = by_spreadsheet and (result == _ZERO_RESULT or b"\x17\x00" in tokens)
            if meant or result not in (_EMPTY_RESULT, _ZERO_RESULT):
                return {}
            row, column = struct.unpack_from("<HH", body)
            found.setdefault(number, []).append((row, column))
    return found


def _formulas(stream: bytes, at: int) -> Iterator[bytes]:
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if not depth:
            return
        if kind == _FORMULA:
            yield stream[at + 4 : at + 4 + size]
        at += 4 + size


def _read(book: Any, sheet: Any, path: Path, uncomputed: list[tuple[int, int]]) -> RawTable:
    codes = {key: found.format_str or "" for key, found in book.format_map.items()}
    struck = {number for number, font in enumerate(book.font_list) if font.struck_out}
    styles = {
        number: Style.of(codes.get(style.format_key, ""), style.font_index in struck, dates=False)
        for number, style in enumerate(book.xf_list)
    }
    builder, valueless = SheetBuilder(Place(file=path.name, sheet=sheet.name)), set(uncomputed)
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            value = float(cell.value) if cell.ctype == xlrd.XL_CELL_NUMBER else _text(cell, book.datemode)
            style = styles.get(cell.xf_index, USUAL)
            builder.put(row, column, UNCOMPUTED if (row, column) in valueless else value, style)
    builder.merges = [(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells]
    builder.hidden_rows = sorted(row for row, info in sheet.rowinfo_map.items() if info.hidden)
    return builder.table()


def _text(cell: Any, date_mode: int) -> str:
    if cell.ctype == xlrd.XL_CELL_DATE:
        return f"{xlrd.xldate_as_datetime(cell.value, date_mode):%Y-%m-%d %H:%M:%S}"
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    return str(cell.value)
