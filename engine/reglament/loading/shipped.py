"""The editions that come with the package, and what a ruleset reference points to."""

from __future__ import annotations

import re
from pathlib import Path

from reglament.diagnostics import NOWHERE, Place, ReglamentError, error, nearest
from reglament.resources import RULESETS

REFERENCE = re.compile(r"[\w.-]+@[\w.-]+")


def shipped_editions() -> dict[str, Path]:
    """Each `id@edition` with its folder."""
    folders = sorted(file.parent for file in RULESETS.glob("*/*/ruleset.yaml"))
    return {f"{folder.parent.name}@{folder.name}": folder for folder in folders}


def find_edition(reference: str | Path, place: Place = NOWHERE) -> Path:
    """The folder of `id@edition`, of an id that has only one edition, or of a path."""
    shipped = shipped_editions()
    if isinstance(reference, str) and reference in shipped:
        return shipped[reference]
    path = Path(reference)
    if path.is_dir():
        return path
    if path.is_file() and path.suffix in (".yaml", ".yml"):
        return path.parent
    editions = [name for name in shipped if name.partition("@")[0] == reference]
    if len(editions) == 1:
        return shipped[editions[0]]
    if editions:
        raise ReglamentError(error("edition.ambiguous", place, name=reference, editions=editions))
    name = str(reference)
    raise ReglamentError(error("edition.unknown", place, name=name, suggestion=nearest(name, shipped)))
