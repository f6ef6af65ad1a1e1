"""A ruleset laid beside a text: who cites what, and what nobody cites."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from reglament.clauses.changes import Change, changes_between
from reglament.clauses.citations import Doubt, Finder, Resolved
from reglament.clauses.outline import Outline, Unit
from reglament.compiler.scalars import text_of
from reglament.diagnostics import Text, phrase
from reglament.model.definitions import Definition, Model, Rule

_LONGEST_TITLE = 50
_SECTIONS = (
    "functions",
    "tables",
    "scales",
    "methods",
    "parameters",
    "readings",
    "checks",
    "axes",
    "entities",
)


def citations_of(model: Model) -> dict[Text, list[Definition]]:
    """With those of an entry's cases, rows, columns and rounding."""
    document = model.origin.document
    entries: list[tuple[Definition, Any]] = [
        (rule, written)
        for name, written in document.get("rules", {}).items()
        if isinstance(rule := model.variable(name), Rule)
    ]
    for section in _SECTIONS:
        entries += [
            (own, document.get(section, {}).get(name)) for name, own in getattr(model, section).items()
        ]
    entries += [(own, None) for entity in model.entities.values() for own in entity.inputs.values()]
    found: dict[Text, dict[Definition, None]] = {}
    for entry, written in entries:
        for citation in filter(None, (entry.clause, *_clauses_in(written))):
            found.setdefault(citation, {})[entry] = None
    return {citation: list(own) for citation, own in found.items()}


def _clauses_in(written: Any) -> Iterator[Text]:
    if isinstance(written, Mapping):
        for key, value in written.items():
            is_text = isinstance(value, str) or (isinstance(value, Mapping) and {*value} <= {"ru", "en"})
            yield from [text_of(value)] if key == "clause" and is_text else _clauses_in(value)
    elif isinstance(written, list):
        for value in written:
            yield from _clauses_in(value)


class Beside:
    """Citations are looked up in `text`, which the ruleset was written from. `newer` is compared with it."""

    def __init__(self, model: Model, text: Outline, newer: Outline | None = None) -> None:
        self.text, self.newer, self.entries = text, newer, citations_of(model)
        finder = Finder(text, [form for own in self.entries for form in (own.ru, own.en)])
        self.resolved: dict[Text, Resolved] = {}
        # Titles in a citation are in the text's own language, so each form is tried.
        for citation in self.entries:
            forms = [finder.resolve(citation.ru), finder.resolve(citation.en)]
            said = [own for own in forms if own.units or own.doubts] or forms
            self.resolved[citation] = min(said, key=lambda own: len(own.doubts))
        self.citing: dict[Unit, dict[Definition, None]] = {}
        for citation, resolved in self.resolved.items():
            for unit in resolved.units:
                self.citing.setdefault(unit, {}).update(dict.fromkeys(self.entries[citation]))

    @cached_property
    def problems(self) -> dict[Text, list[Text]]:
        """What is amiss with each citation that was not wholly found."""
        return {
            citation: list(map(self._doubt, own.doubts)) or [phrase("clauses.no_number")]
            for citation, own in self.resolved.items()
            if own.doubts or not own.units
        }

    def _doubt(self, doubt: Doubt) -> Text:
        name = phrase(f"clauses.kind_{doubt.kind}", number=doubt.number)
        if doubt.unit is None:
            return phrase(f"clauses.{doubt.problem}", name=name)
        return phrase(f"clauses.{doubt.problem}_in", name=name, place=self.label(doubt.unit))

    @cached_property
    def numbered(self) -> list[Unit]:
        """Numbered divisions and formulas."""
        return [
            own for own in self.text.units if own.number and (own.kind == "formula" or own.division is own)
        ]

    @cached_property
    def uncited(self) -> list[Unit]:
        """With no citation of their own, or of anything inside them."""
        reached = {own for unit in self.citing for own in (unit, *unit.ancestors)}
        return [unit for unit in self.numbered if unit not in reached]

    def cited_around(self, unit: Unit) -> Unit | None:
        return next((outer for outer in unit.ancestors if outer in self.citing), None)

    @cached_property
    def changes(self) -> list[Change]:
        return changes_between(self.text, self.newer) if self.newer else []

    def touched_by(self, change: Change) -> tuple[list[Definition], list[Definition]]:
        """The entries that cite the clause or something in its own text, and those that cite a wider part."""
        inner = [unit for unit in self.citing if unit.division is change.old]
        own = {entry: None for unit in inner for entry in self.citing[unit]}
        outer = change.old.parent if change.old else change.into
        around = [outer, *outer.ancestors] if outer else []
        wider = {entry: None for unit in around for entry in self.citing.get(unit, ()) if entry not in own}
        return list(own), list(wider)

    def label(self, unit: Unit, outline: Outline | None = None) -> Text:
        """As it would be cited. `outline` is the text that it is in, unless that is the first."""
        if unit.number:
            own = phrase(f"clauses.kind_{unit.kind}", number=unit.number)
        elif unit.kind == "heading":
            title = (outline or self.text).lines[unit.start].text.strip().rstrip(":")
            cut = "…" * (len(title) > _LONGEST_TITLE)
            own = phrase("clauses.kind_heading", title=title[:_LONGEST_TITLE] + cut)
        else:
            own = phrase("clauses.kind_text", line=unit.start + 1)
        outer = None if unit.kind == "appendix" else unit.appendix
        if unit.kind in ("item", "row", "heading"):
            outer = next(
                (own for own in unit.ancestors if not unit.number.startswith(own.number + ".")), None
            )
        if outer is None or outer.kind == "text":
            return own
        lead = self.label(outer, outline)
        return Text(f"{lead.ru}, {own.ru}", f"{lead.en}, {own.en}")

    def summary(self) -> list[Text]:
        def counted(units: list[Unit]) -> dict[str, int]:
            formulas = sum(unit.kind == "formula" for unit in units)
            return {"clauses": len(units) - formulas, "formulas": formulas}

        total = len(self.resolved)
        found = total - len(self.problems)
        lines = [
            phrase("clauses.found", file=self.text.name, found=found, total=total, **counted(self.numbered)),
            phrase("clauses.uncited", **counted(self.uncited)),
        ]
        if self.newer:
            kinds = [change.kind for change in self.changes]
            counts = {kind: kinds.count(kind) for kind in ("changed", "added", "removed", "renumbered")}
            lines.append(phrase("clauses.compared", old=self.text.name, new=self.newer.name, **counts))
        return lines
