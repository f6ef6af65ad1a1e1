"""What callers pass, made regular."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reglament.diagnostics import ReglamentError, error, nearest

if TYPE_CHECKING:
    from reglament.runs.run import Register

FORMATS = ("xlsx", "html", "docx", "csv", "parquet")
DEFAULT_FORMATS = ("xlsx", "html")
AnyPath = str | os.PathLike[str]
Inputs = AnyPath | Sequence[AnyPath] | Mapping[str, Any]
# A file, or what it would hold.
AnyMapping = AnyPath | Mapping[str, Any]


def reference_of(ruleset: AnyPath) -> str | Path:
    """A string may be an `id@edition`; a path is always a folder."""
    return ruleset if isinstance(ruleset, str) else Path(ruleset)


def register_of(inputs: Inputs, mapping: AnyMapping | None = None) -> Register:
    from reglament.registers.mapping import MappingFile
    from reglament.registers.read import Mapped

    register: Path | tuple[Path, ...] | dict[str, Any]
    if isinstance(inputs, Mapping):
        register = dict(inputs)
    elif isinstance(inputs, str | os.PathLike):
        register = Path(inputs).absolute()
    elif (
        isinstance(inputs, list | tuple)
        and inputs
        and all(isinstance(own, str | os.PathLike) for own in inputs)
    ):
        paths = tuple(Path(own).absolute() for own in inputs)
        register = paths if len(paths) > 1 else paths[0]
    else:
        raise ReglamentError(error("folder.no_register", found=type(inputs).__name__))
    if mapping is None:
        return register
    return Mapped(
        register, MappingFile.of(mapping) if isinstance(mapping, Mapping) else MappingFile.read(Path(mapping))
    )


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
