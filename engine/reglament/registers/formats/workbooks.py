"""Workbooks of any kind. A cell becomes the text that keeps its meaning: 85%, 00017, #DIV/0!, a date."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Literal

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers.formats.archive import Archive
from reglament.registers.formats.sheet import Sheet, guarded
from reglament.registers.formats.sheet_cells import Listed

Container = Literal["zip", "xls", "xml", "html", "mhtml"]


def open_workbook(path: Path, container: Container) -> list[Sheet]:
    return [
        Sheet(name, partial(guarded, Place(file=path.name, sheet=name), read), hidden)
        for name, hidden, read in _sheets(path, container)
    ]


def _sheets(path: Path, container: Container) -> list[Listed]:
    if container == "zip":
        return _zipped(Archive(path))
    if container == "xls":
        from reglament.registers.formats.xls import xls_sheets

        return xls_sheets(path)
    if container == "xml":
        from reglament.registers.formats.xml_2003 import xml_2003_sheets

        return xml_2003_sheets(path)
    from reglament.registers.formats.web_page import web_page_sheets

    return web_page_sheets(path, archived=container == "mhtml")


def _zipped(archive: Archive) -> list[Listed]:
    if "content.xml" in archive:
        from reglament.registers.formats.ods import ods_sheets

        return ods_sheets(archive)
    if "xl/workbook.xml" in archive:
        from reglament.registers.formats.xlsx import Workbook

        return Workbook(archive).sheets()
    if "xl/workbook.bin" in archive:
        from reglament.registers.formats.xlsb import BinaryWorkbook

        return BinaryWorkbook(archive).sheets()
    raise ReglamentError(error("file.not_a_table", Place(file=archive.path.name)))
