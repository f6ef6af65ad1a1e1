"""What callers pass, made regular."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from reglament.diagnostics import ReglamentError, error, nearest

FORMATS = ("xlsx", "html", "csv", "parquet")
DEFAULT_FORMATS = ("xlsx", "html")
AnyPath = str | os.PathLike[str]
Inputs = AnyPath | Mapping[str, Any]


def reference_of(ruleset: AnyPath) -> str | Path:
    """A string may be an `id@edition`; a path is always a folder."""
    return ruleset if isinstance(ruleset, str) else Path(ruleset)


def register_of(inputs: Inputs) -> Path | dict[str, Any]:
    if not isinstance(inputs, str | os.PathLike | Mapping):
        raise ReglamentError(error("folder.no_register", found=type(inputs).__name__))
    return dict(inputs) if isinstance(inputs, Mapping) else Path(inputs).absolute()


def names_of(names: Iterable[str]) -> tuple[str, ...]:
    """A lone string is a list with commas, not a list of letters."""
    listed = names.split(",") if isinstance(names, str) else names
    return tuple(dict.fromkeys(name.strip() for name in listed if name.strip()))


def checked_formats(formats: Iterable[str]) -> tuple[str, ...]:
    names = tuple(name.lower() for name in names_of(formats))
    for name in names or [""]:
        if name not in FORMATS:
            hint = nearest(name, FORMATS)
            raise ReglamentError(error("folder.unknown_format", name=name, known=FORMATS, suggestion=hint))
    return names
