"""Replacing several files of an edition, all or none, whenever the program may stop."""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from reglament.diagnostics import Place, ReglamentError, error
from reglament.loading.boundary import admit

# While it exists the folder may be half saved. It holds what each file was before.
_JOURNAL = ".reglament-saving.json"


def refuse_half_saved(folder: Path) -> None:
    if (folder / _JOURNAL).exists():
        raise ReglamentError(error("editor.half_saved", Place(str(folder))))


def replace_files(folder: Path, contents: Mapping[str, bytes]) -> None:
    """`contents` are by path from the folder. A single file is replaced in one step, and needs no journal."""
    if len(contents) > 1:
        former = {
            name: (folder / name).read_bytes().hex() if (folder / name).exists() else None
            for name in contents
        }
        _write(folder / _JOURNAL, json.dumps(former).encode())
    try:
        for name, content in contents.items():
            _write(folder / name, content)
    except BaseException:
        with suppress(OSError):
            undo_half_saved(folder)
        raise
    (folder / _JOURNAL).unlink(missing_ok=True)


def undo_half_saved(folder: Path) -> None:
    journal = folder / _JOURNAL
    if not journal.exists():
        return
    admit(journal)
    for name, former in json.loads(journal.read_bytes()).items():
        path = folder / name
        if not path.resolve().is_relative_to(folder.resolve()) or path.suffix.lower() not in (
            ".yaml",
            ".yml",
        ):
            raise ReglamentError(error("edition.link_outside", Place(str(journal))))
        if former is None:
            path.unlink(missing_ok=True)
        elif not path.exists() or path.read_bytes().hex() != former:
            _write(path, bytes.fromhex(former))
    journal.unlink()


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    draft = path.with_name(f".reglament-{os.urandom(4).hex()}.new")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path.resolve())
    finally:
        draft.unlink(missing_ok=True)
