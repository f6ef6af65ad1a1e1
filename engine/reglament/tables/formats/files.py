"""Opening a file of any supported format, by what it holds and not only by its name."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from reglament.diagnostics import Place, ReglamentError, error
from reglament.tables import limits
from reglament.tables.formats.delimited import HeaderScore, read_delimited
from reglament.tables.formats.frames import read_parquet
from reglament.tables.raw import RawTable

T = TypeVar("T")

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt")
SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xls", ".ods", ".parquet")


@dataclass(frozen=True)
class Sheet:
    """A table that has not been read yet. Only a workbook's have a name."""

    name: str
    read: Callable[[], RawTable]
    hidden: bool = False


def open_file(path: Path, score: HeaderScore) -> list[Sheet]:
    place = Place(file=path.name)
    limits.within("bytes", guarded(place, path.stat).st_size, limits.FILE_BYTES, place)
    start = guarded(place, lambda: _start(path))
    if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from reglament.tables.formats.workbooks import open_workbook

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


def guarded(place: Place, action: Callable[[], T]) -> T:
    """The libraries raise all sorts of things for a damaged file; a user gets one message."""
    try:
        return action()
    except (ReglamentError, MemoryError):
        raise
    except OSError as failure:
        if failure.errno is None:
            raise ReglamentError(error("file.damaged", place)) from failure
        raise ReglamentError(error("file.unreadable", place, reason=failure.strerror)) from failure
    except BaseException as failure:
        # A panic in a Rust library is no Exception.
        if not isinstance(failure, Exception) and type(failure).__name__ != "PanicException":
            raise
        raise ReglamentError(error("file.damaged", place)) from failure
