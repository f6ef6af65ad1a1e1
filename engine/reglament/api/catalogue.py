"""The editions that come with the package, and new ones started from them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from reglament.api.arguments import AnyPath, reference_of
from reglament.diagnostics import Diagnostic, Language, Text


@dataclass(frozen=True)
class ShippedEdition:
    id: str
    edition: str
    title: Text
    status: str
    # As the ruleset writes them, and empty where it states none.
    in_force_from: str
    in_force_to: str

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.edition}"


@dataclass(frozen=True)
class StartedEdition:
    reference: str
    diagnostics: list[Diagnostic]


def editions() -> list[ShippedEdition]:
    from reglament.compiler.scalars import text_of
    from reglament.loading.shipped import shipped_editions
    from reglament.loading.strict_yaml import read_yaml

    found = []
    for reference, folder in shipped_editions().items():
        identity = read_yaml(folder / "ruleset.yaml")
        (name, edition), source = reference.split("@"), identity["source"]
        period = source.get("in_force") or {}
        start, end = (str(period.get(edge, "")) for edge in ("from", "to"))
        found.append(
            ShippedEdition(name, edition, text_of(identity["title"]), str(source["status"]), start, end)
        )
    return found


def new_edition(
    base: AnyPath | None,
    folder: AnyPath,
    *,
    id: str | None = None,
    edition: str = "1",
    copy: bool = False,
    language: Language = "ru",
) -> StartedEdition:
    """The folder of an edition that extends `base`, or copies it whole. Without one, a small new ruleset."""
    from reglament.compiler.build import build_model
    from reglament.loading.lock import nearest_lock
    from reglament.loading.resolving import Resolver
    from reglament.loading.starting import NewEdition, start_blank, start_edition

    new = NewEdition(Path(folder), id or Path(folder).name, edition)
    if base is None:
        start_blank(new)
        return StartedEdition(f"{new.id}@{new.edition}", [])
    resolver = Resolver(nearest_lock())
    found = resolver.locate(reference_of(base))
    opened = resolver.open(found)
    warnings = list(build_model(opened).warnings)
    start_edition(opened, isinstance(found, str), new, copy, language)
    return StartedEdition(f"{new.id}@{new.edition}", warnings)
