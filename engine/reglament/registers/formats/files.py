"""Opening a file of any supported format, by what it holds and not only by its name."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers import limits
from reglament.registers.formats.delimited import HeaderScore, read_delimited
from reglament.registers.formats.frames import read_parquet
from reglament.registers.formats.sheet import Sheet, guarded

if TYPE_CHECKING:
    from reglament.registers.formats.workbooks import Container

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt")
SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet")
# Files that may hold a table or anything else.
PAGE_SUFFIXES = (".html", ".htm", ".mht", ".mhtml", ".xml")

_START_BYTES = 4096
_HTML = re.compile(rb"<(?:html|!doctype\s+html|table|meta|head|body|style|div|p|h[1-6])[\s>]")


def open_file(path: Path, score: HeaderScore) -> list[Sheet]:
    place = Place(file=path.name)
    limits.within("bytes", guarded(place, path.stat).st_size, limits.FILE_BYTES, place)
    start = guarded(place, lambda: _start(path))
    if start.startswith(b"PAR1"):
        return [Sheet("", lambda: guarded(place, lambda: read_parquet(path)))]
    if container := _container(start, place):
        from reglament.registers.formats.workbooks import open_workbook

        return guarded(place, lambda: open_workbook(path, container))
    if path.suffix.lower() not in (*TEXT_SUFFIXES, ".xls", ""):
        code = "file.damaged" if path.suffix.lower() in SUFFIXES else "file.not_a_table"
        raise ReglamentError(error(code, place))
    return [Sheet("", lambda: guarded(place, lambda: read_delimited(path, score)))]


def _container(start: bytes, place: Place) -> Container | None:
    """None for what may be delimited text."""
    if start.startswith(b"PK\x03\x04"):
        return "zip"
    # The earliest versions of Excel wrote their records with no container.
    if start.startswith((b"\xd0\xcf\x11\xe0", b"\x09\x08", b"\x09\x04\x06\x00", b"\x09\x00\x04\x00")):
        return "xls"
    text = start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    if re.match(rb"(?:[\w-]+:.*\n(?:[ \t].*\n)*)*mime-version:", text):
        return "mhtml"
    if text.startswith(b"<") and re.search(rb"<(?:\w+:)?workbook\s[^>]*office:spreadsheet", text):
        return "xml"
    if text.startswith(b"<") and _HTML.search(text):
        return "html"
    if text.startswith((b"<?xml", b"<!doctype", b"%pdf")):
        raise ReglamentError(error("file.not_a_table", place))
    return None


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_START_BYTES)
