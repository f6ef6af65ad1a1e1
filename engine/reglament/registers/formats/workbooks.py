"""Workbooks of any kind. A cell becomes the text that keeps its meaning: 85%, 00017, #DIV/0!, a date."""

from __future__ import annotations

import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers import limits
from reglament.registers.formats.sheet import Sheet, guarded
from reglament.registers.raw import RawTable


def open_workbook(path: Path, zipped: bool) -> list[Sheet]:
    place = Place(file=path.name)
    found: list[tuple[str, bool, Callable[[], RawTable]]]
    if not zipped:
        from reglament.registers.formats.xls import xls_sheets

        found = xls_sheets(path)
    else:
        with zipfile.ZipFile(path) as archive:
            # zipfile never unpacks more than the size that an entry declares.
            limits.within(
                "unpacked", sum(item.file_size for item in archive.infolist()), limits.UNPACKED_BYTES, place
            )
            names = archive.namelist()
        if "content.xml" in names:
            from reglament.registers.formats.ods import ods_sheets

            found = ods_sheets(path)
        elif "xl/workbook.xml" in names:
            from reglament.registers.formats.xlsx import Workbook

            found = Workbook(path).sheets()
        else:
            raise ReglamentError(error("file.not_a_table", place))
    return [
        Sheet(name, partial(guarded, Place(file=path.name, sheet=name), read), hidden)
        for name, hidden, read in found
    ]
