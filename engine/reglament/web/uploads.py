"""Taking in the files of a register, one a request, within limits."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import AsyncIterator
from pathlib import Path

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request

from reglament.diagnostics import Place, ReglamentError, error
from reglament.web.asking import Ask, Json, malformed
from reglament.web.workspace import REGISTER_SUFFIXES, REGISTERS

# For all the files of one register.
LARGEST_UPLOAD, MOST_FILES = 500_000_000, 100

_FILE_NAME = re.compile(r'(?!(?i:con|prn|aux|nul|com\d|lpt\d)\.)(?![.~ ])[^\x00-\x1f\\/:*?"<>|]{1,120}')
_GATHERING = re.compile(r"\.reglament-[0-9a-f]{16}\.new")
_STEM_IN_FOLDER = 40


async def limited(request: Request, limit: int, used: int = 0) -> AsyncIterator[bytes]:
    """The body, counted as it comes, whatever length it declares."""
    async for chunk in request.stream():
        used += len(chunk)
        if used > limit:
            raise ReglamentError(error("web.too_large", megabytes=limit // 1_000_000))
        yield chunk


async def receive(request: Request, ask: Ask) -> Json:
    """The files gather in a hidden folder, which each answer names as `into` for the next request.

    It becomes a register only with the `last` file: one that lacked a table would still give numbers.
    """
    workspace, name = ask.workspace, ask.text("name")
    into = ask.text("into") or f".reglament-{os.urandom(8).hex()}.new"
    if not _GATHERING.fullmatch(into):
        raise malformed("into")
    draft = workspace.inside(f"{REGISTERS}/{into}")
    try:
        if not _FILE_NAME.fullmatch(name) or Path(name).suffix.lower() not in REGISTER_SUFFIXES:
            raise ReglamentError(error("web.bad_file", Place(name), suffixes=REGISTER_SUFFIXES))
        if not ask.text("into"):
            draft.mkdir(parents=True)
        earlier = await _add(request, draft / name)
        if not ask.text("last"):
            return {"into": into}
        folder = await run_in_threadpool(
            workspace.fresh_folder, REGISTERS, Path(name).stem[:_STEM_IN_FOLDER].rstrip(". ")
        )
        draft.rename(folder)
    except BaseException:
        shutil.rmtree(draft, ignore_errors=True)
        raise
    return {"register": workspace.name_of(folder if earlier else folder / name)}


async def _add(request: Request, path: Path) -> int:
    """Gives the number of files that came before this one."""
    sizes = [other.lstat().st_size for other in path.parent.iterdir()]
    if os.path.lexists(path):
        raise ReglamentError(error("web.file_twice", Place(path.name)))
    if len(sizes) >= MOST_FILES:
        raise ReglamentError(error("web.too_many_files", limit=MOST_FILES))
    with path.open("xb") as file:
        async for chunk in limited(request, LARGEST_UPLOAD, sum(sizes)):
            file.write(chunk)
    return len(sizes)
