"""A single file that a command writes: whole or not at all, and never over a file of another kind."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from reglament.diagnostics import Place, ReglamentError, error
from reglament.writing import draft_beside, failures_told

_HEAD_BYTES = 1000


def check_replaceable(path: Path, mark: str) -> None:
    """`mark` is what the command's own files have near their start, or among a workbook's properties."""
    with suppress(OSError, BadZipFile, KeyError), ZipFile(path) as workbook:
        # Whoever saves it again is named as the last to change it.
        untouched = b"<cp:lastModifiedBy></" in workbook.read("docProps/core.xml")
        if untouched and mark.encode() in workbook.read("docProps/custom.xml"):
            return
    if path.is_file():
        with path.open("rb") as file:
            if mark.encode() in file.read(_HEAD_BYTES):
                return
    if path.exists():
        raise ReglamentError(error("compare.file_exists", Place(str(path))))


def write_whole(path: Path, text: str) -> None:
    with replacing(path) as draft:
        draft.write_bytes(text.encode())


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft beside the file, which takes its place once it is complete."""
    with failures_told(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = draft_beside(path)
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
