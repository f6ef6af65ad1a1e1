"""Excel 97–2003 workbooks, through xlrd, which unlike fastexcel tells formats and merged cells."""

from __future__ import annotations

import io
from functools import partial
from pathlib import Path
from typing import Any

import xlrd

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers.formats.sheet_cells import PLAIN, Listed, Look, SheetBuilder
from reglament.registers.raw import RawTable


def xls_sheets(path: Path) -> list[Listed]:
    data = path.read_bytes()
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise ReglamentError(error("file.encrypted", Place(file=path.name)))
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [
        (
            sheet.name,
            bool(sheet.visibility),
            partial(_read, book, sheet, Place(file=path.name, sheet=sheet.name)),
        )
        for sheet in book.sheets()
    ]


def _read(book: Any, sheet: Any, place: Place) -> RawTable:
    codes = {key: Look.of(found.format_str or "") for key, found in book.format_map.items()}
    looks = [codes.get(style.format_key, PLAIN) for style in book.xf_list]
    builder = SheetBuilder(place)
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.ctype == xlrd.XL_CELL_NUMBER:
                builder.put(row, column, float(cell.value), looks[cell.xf_index])
            elif text := _text(cell, book.datemode):
                builder.put(row, column, text)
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
