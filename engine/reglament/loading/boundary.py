"""An optional fence around the ruleset files that may be read, wherever `extends`, a lock or a link leads."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from reglament.diagnostics import Place, ReglamentError, error
from reglament.resources import RULESETS

_FOLDER: ContextVar[Path | None] = ContextVar("boundary", default=None)


@contextmanager
def confined_to(folder: Path) -> Iterator[None]:
    """Inside this block, only the folder and the shipped editions can be read."""
    token = _FOLDER.set(folder.resolve())
    try:
        yield
    finally:
        _FOLDER.reset(token)


def admit(path: Path) -> None:
    folder = _FOLDER.get()
    if folder and not any(map(path.resolve().is_relative_to, (folder, RULESETS.resolve()))):
        raise ReglamentError(error("folder.beyond_boundary", Place(str(path))))
