"""Opening a file of any supported format, by what it holds and not only by its name."""

from __future__ import annotations

from pathlib import Path

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers import limits
from reglament.registers.formats.delimited import HeaderScore, read_delimited
from reglament.registers.formats.frames import read_parquet
from reglament.registers.formats.sheet import Sheet, guarded

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt")
SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xls", ".ods", ".parquet")


def open_file(path: Path, score: HeaderScore) -> list[Sheet]:
    place = Place(file=path.name)
    limits.within("bytes", guarded(place, path.stat).st_size, limits.FILE_BYTES, place)
    start = guarded(place, lambda: _start(path))
    if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from reglament.registers.formats.workbooks import open_workbook

        return guarded(place, lambda: open_workbook(path, zipped=start.startswith(b"PK")))
    if start.startswith(b"PAR1"):
        return [Sheet("", lambda: guarded(place, lambda: read_parquet(path)))]
    if (
        start.lstrip(b"\xef\xbb\xbf \r\n")
        .lower()
        .startswith((b"<?xml", b"<html", b"<!doctype", b"<table", b"%pdf"))
    ):
        raise ReglamentError(error("file.not_a_table", place))
    if path.suffix.lower() not in (*TEXT_SUFFIXES, ".xls", ""):
        code = "file.damaged" if path.suffix.lower() in SUFFIXES else "file.not_a_table"
        raise ReglamentError(error(code, place))
    return [Sheet("", lambda: guarded(place, lambda: read_delimited(path, score)))]


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(64)
