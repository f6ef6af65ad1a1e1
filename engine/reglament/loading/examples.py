"""The example register that an edition comes with, and the settings to run it with."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from reglament.diagnostics import Place, ReglamentError, error
from reglament.loading.edition import Edition
from reglament.loading.nodes import plain
from reglament.loading.strict_yaml import read_yaml
from reglament.resources import RULESETS


@dataclass(frozen=True)
class Example:
    folder: Path
    parameters: dict[str, str]
    readings: dict[str, str]


def first_demo() -> str:
    """The edition that `demo` runs unless it is told another."""
    return str(read_yaml(RULESETS / "index.yaml")["demo"])


def example_of(edition: Edition) -> Example:
    """An edition without an example of its own takes that of the one it extends."""
    owner: Edition | None = edition
    while owner and not (owner.folder / "example").is_dir():
        owner = owner.base
    if owner is None:
        raise ReglamentError(error("cli.no_example", Place(str(edition.folder))))
    for file in (owner.folder / "example").iterdir():
        if not file.resolve().is_relative_to(owner.folder.resolve()):
            raise ReglamentError(error("edition.link_outside", Place(str(file))))
    path = owner.folder / "example" / "demo.yaml"
    settings = plain(read_yaml(path)) if path.is_file() else {}
    if not (isinstance(settings, dict) and all(_is_section(*section) for section in settings.items())):
        raise ReglamentError(error("cli.bad_demo", Place(str(path))))
    return Example(path.parent, settings.get("parameters", {}), settings.get("readings", {}))


def _is_section(name: str, content: object) -> bool:
    return name in ("parameters", "readings") and isinstance(content, dict)
