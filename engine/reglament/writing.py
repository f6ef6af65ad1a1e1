"""What all writing of files shares: drafts that do not stay behind, and the words for a failure."""

from __future__ import annotations

import errno
import os
import re
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error

_FULL = (errno.ENOSPC, getattr(errno, "EDQUOT", errno.ENOSPC))
_FULL_ON_WINDOWS, _IN_USE_ON_WINDOWS = (39, 112), (32, 33)
# polars and XlsxWriter keep only the words of the system's error.
_SYSTEM_ERROR = re.compile(r"os error (\d+)|\[Errno (\d+)\]")
_DRAFT = re.compile(r"\.reglament-[0-9a-f]{8,16}\.new")
_ABANDONED_SECONDS = 3600


def draft_beside(path: Path) -> Path:
    remove_abandoned(path.parent)
    return path.with_name(f".reglament-{os.urandom(4).hex()}.new")


def remove_abandoned(folder: Path) -> None:
    """The drafts that a killed process, or an upload that broke off, left in a folder."""
    with suppress(OSError):
        for draft in (own for own in folder.iterdir() if _DRAFT.fullmatch(own.name) and not own.is_symlink()):
            touched = max(own.lstat().st_mtime for own in (draft, *draft.rglob("*")))
            if time.time() - touched > _ABANDONED_SECONDS:
                remove(draft)


def remove(path: Path) -> None:
    """A draft or a replaced folder, as far as it can be. Windows keeps read-only files otherwise."""
    shutil.rmtree(path, ignore_errors=True)
    for own in (path, *path.rglob("*")) if path.exists() else ():
        with suppress(OSError):
            if not own.is_symlink():
                own.chmod(0o700)
            own.unlink()
    shutil.rmtree(path, ignore_errors=True)


@contextmanager
def failures_told(path: Path) -> Iterator[None]:
    """Whichever library meets a full disk or a locked file, the user is told of that."""
    try:
        yield
    except Exception as fault:
        if (cause := _system_error(fault)) is None:
            raise
        raise ReglamentError(_unwritable(cause, path)) from None


def _system_error(fault: Exception) -> OSError | None:
    if isinstance(fault, ReglamentError):
        return None
    if isinstance(fault, OSError) and fault.errno is not None:
        return fault
    if found := _SYSTEM_ERROR.search(str(fault)):
        number = int(found[1] or found[2])
        if found[1] and os.name == "nt":
            return OSError(0, str(fault), None, number)
        return OSError(number, os.strerror(number))
    return fault if isinstance(fault, OSError) else None


def _unwritable(fault: OSError, path: Path) -> Diagnostic:
    place, on_windows = Place(str(path)), getattr(fault, "winerror", None)
    if fault.errno in _FULL or on_windows in _FULL_ON_WINDOWS:
        return error("folder.disk_full", place)
    if isinstance(fault, PermissionError) or fault.errno == errno.EBUSY:
        opened = _opened_files(path)
        if opened or on_windows in _IN_USE_ON_WINDOWS or fault.errno == errno.EBUSY:
            return error("folder.in_use", place, files=opened or [path.name])
    return error("folder.unwritable", place, reason=fault.strerror or str(fault))


def _opened_files(path: Path) -> list[str]:
    """By the marks that Excel and LibreOffice leave beside them, or by Excel's lock."""
    with suppress(OSError):
        return [own.name for own in (sorted(path.iterdir()) if path.is_dir() else [path]) if _is_open(own)]
    return []


def _is_open(path: Path) -> bool:
    if any(path.with_name(mark).exists() for mark in (f"~${path.name}", f".~lock.{path.name}#")):
        return True
    try:
        if os.name == "nt" and path.is_file() and os.access(path, os.W_OK):
            path.open("r+b").close()
    except PermissionError:
        return True
    return False
