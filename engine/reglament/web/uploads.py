"""Taking in the files of a register, one a request, within limits."""

from __future__ import annotations

import os
import re
from collections.abc import AsyncIterator
from contextlib import suppress
from pathlib import Path

from starlette.requests import Request

from reglament.diagnostics import Place, ReglamentError, error
from reglament.web.asking import Ask, Json, malformed
from reglament.web.workspace import REGISTER_SUFFIXES, REGISTERS

# For all the files of one register.
LARGEST_UPLOAD, MOST_FILES = 500_000_000, 100

_FILE_NAME = re.compile(r'(?!(?i:con|prn|aux|nul|com\d|lpt\d)\.)(?![.~ ])[^\x00-\x1f\\/:*?"<>|]{1,120}')
_STEM_IN_FOLDER = 40


async def limited(request: Request, limit: int, used: int = 0) -> AsyncIterator[bytes]:
    """The body, counted as it comes, whatever length it declares."""
    async for chunk in request.stream():
        used += len(chunk)
        if used > limit:
            raise ReglamentError(error("web.too_large", megabytes=limit // 1_000_000))
        yield chunk


async def receive(request: Request, ask: Ask) -> Json:
    """The first file starts a folder; the others name that folder as `into`."""
    workspace, name = ask.workspace, ask.text("name")
    if not _FILE_NAME.fullmatch(name) or Path(name).suffix.lower() not in REGISTER_SUFFIXES:
        raise ReglamentError(error("web.bad_file", Place(name), suffixes=REGISTER_SUFFIXES))
    if ask.text("into"):
        folder = workspace.inside(ask.text("into"))
        if folder.parent != workspace.inside(REGISTERS) or not folder.is_dir():
            raise malformed("into")
    else:
        folder = workspace.fresh_folder(REGISTERS, Path(name).stem[:_STEM_IN_FOLDER].rstrip(". "))
        folder.mkdir(parents=True)
    earlier = list(folder.iterdir())
    if os.path.lexists(folder / name):
        raise ReglamentError(error("web.file_twice", Place(name)))
    if len(earlier) >= MOST_FILES:
        raise ReglamentError(error("web.too_many_files", limit=MOST_FILES))
    draft = folder / f".reglament-{os.urandom(4).hex()}.new"
    try:
        with draft.open("xb") as file:
            async for chunk in limited(
                request, LARGEST_UPLOAD, sum(path.lstat().st_size for path in earlier)
            ):
                file.write(chunk)
        draft.rename(folder / name)
    finally:
        draft.unlink(missing_ok=True)
        # A folder whose first file was refused does not stay.
        with suppress(OSError):
            folder.rmdir()
    return {
        "into": workspace.name_of(folder),
        "register": workspace.name_of(folder if earlier else folder / name),
    }
