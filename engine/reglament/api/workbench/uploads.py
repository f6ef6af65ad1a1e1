"""Taking in the files of a register, one a request, within limits."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.workspace import REGISTER_SUFFIXES, REGISTERS
from reglament.diagnostics import Place, ReglamentError, error
from reglament.writing import remove_abandoned

# For all the files of one register.
LARGEST_UPLOAD, MOST_FILES = 500_000_000, 100

FILE_NAME = re.compile(r'(?!(?i:con|prn|aux|nul|com\d|lpt\d)\.)(?![.~ ])[^\x00-\x1f\\/:*?"<>|]{1,120}')
_GATHERING = re.compile(r"\.reglament-[0-9a-f]{16}\.new")
_STEM_IN_FOLDER = 40


def too_large(limit: int) -> ReglamentError:
    return ReglamentError(error("web.too_large", megabytes=limit // 1_000_000))


def receive(ask: Ask, content: Iterable[bytes]) -> Json:
    """The files gather in a hidden folder, which each answer names as `into` for the next request.

    It becomes a register only with the `last` file: one that lacked a table would still give numbers.
    """
    workspace, name = ask.workspace, ask.text("name")
    into = ask.text("into") or f".reglament-{os.urandom(8).hex()}.new"
    if not _GATHERING.fullmatch(into):
        raise malformed("into")
    draft = workspace.inside(f"{REGISTERS}/{into}")
    try:
        if not FILE_NAME.fullmatch(name) or Path(name).suffix.lower() not in REGISTER_SUFFIXES:
            raise ReglamentError(error("web.bad_file", Place(name), suffixes=REGISTER_SUFFIXES))
        if not ask.text("into"):
            remove_abandoned(draft.parent)
            draft.mkdir(parents=True)
        earlier = _add(content, draft / name)
        if not ask.text("last"):
            return {"into": into}
        folder = workspace.fresh_folder(REGISTERS, Path(name).stem[:_STEM_IN_FOLDER].rstrip(". "))
        draft.rename(folder)
    except BaseException:
        shutil.rmtree(draft, ignore_errors=True)
        raise
    return {"register": workspace.name_of(folder if earlier else folder / name)}


def _add(content: Iterable[bytes], path: Path) -> int:
    """Gives the number of files that came before this one."""
    sizes = [other.lstat().st_size for other in path.parent.iterdir()]
    if os.path.lexists(path):
        raise ReglamentError(error("web.file_twice", Place(path.name)))
    if len(sizes) >= MOST_FILES:
        raise ReglamentError(error("web.too_many_files", limit=MOST_FILES))
    used = sum(sizes)
    with path.open("xb") as file:
        for chunk in content:
            used += len(chunk)
            if used > LARGEST_UPLOAD:
                raise too_large(LARGEST_UPLOAD)
            file.write(chunk)
    return len(sizes)
