"""The editions that come with the package."""

from __future__ import annotations

import re
from pathlib import Path

from reglament.diagnostics import NOWHERE, Place, ReglamentError, error, nearest
from reglament.resources import RULESETS

REFERENCE = re.compile(r"[\w.-]+@[\w.-]+")


def editions_in(folder: Path) -> dict[str, Path]:
    """The editions of one ruleset, by the names of their folders."""
    return {file.parent.name: file.parent for file in sorted(folder.glob("*/ruleset.yaml"))}


def shipped_editions() -> dict[str, Path]:
    """Each `id@edition` with its folder."""
    return {
        f"{ruleset.name}@{name}": folder
        for ruleset in sorted(RULESETS.glob("*"))
        for name, folder in editions_in(ruleset).items()
    }


def find_edition(reference: str, place: Place = NOWHERE) -> Path:
    """The folder of a shipped `id@edition`, whatever is pinned. Users' names go through resolving.py."""
    shipped = shipped_editions()
    if reference not in shipped:
        raise ReglamentError(
            error("edition.unknown", place, name=reference, suggestion=nearest(reference, shipped))
        )
    return shipped[reference]
