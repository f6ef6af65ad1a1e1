"""A single file that a command writes: whole or not at all, and never over a file of another kind."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from reglament.diagnostics import Place, ReglamentError, error

_HEAD_BYTES = 1000


def check_replaceable(path: Path, mark: str) -> None:
    """`mark` is what the command's own files have near their start."""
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
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".reglament-{os.urandom(4).hex()}.new")
    try:
        yield draft
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
