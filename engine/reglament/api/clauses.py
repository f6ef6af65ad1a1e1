"""A ruleset beside the user's copy of its regulation."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.api.arguments import AnyPath
from reglament.diagnostics import Language, say

if TYPE_CHECKING:
    from reglament.clauses.beside import Beside
    from reglament.model.definitions import Definition, Model

_LINES_SHOWN, _ENTRIES_SHOWN = 15, 4


def clauses_of(model: Model, text: AnyPath, newer: AnyPath | None = None) -> Clauses:
    from reglament.clauses.beside import Beside
    from reglament.clauses.outline import read_outline

    return Clauses(
        Beside(model, read_outline(Path(text)), None if newer is None else read_outline(Path(newer)))
    )


@dataclass(frozen=True)
class ChangedClause:
    # changed, added, removed or renumbered.
    kind: str
    # As each text would be cited; empty where it has no such clause.
    old: str
    new: str
    # The names of the entries that cite it, and of those that cite a part that holds it.
    cited_by: list[str]
    wider_cited_by: list[str]


@dataclass(frozen=True)
class Clauses:
    beside: Beside

    def citing(self, language: Language = "ru") -> dict[str, list[str]]:
        """Each cited part of the text, with the names of the entries that cite it."""
        units = sorted(self.beside.citing, key=lambda unit: unit.start)
        return {self.beside.label(unit)[language]: _names([*self.beside.citing[unit]]) for unit in units}

    def uncited(self, language: Language = "ru") -> list[str]:
        """The clauses, tables, appendices and numbered formulas that nothing cites."""
        return [self.beside.label(unit)[language] for unit in self.beside.uncited]

    def not_found(self, language: Language = "ru") -> dict[str, str]:
        """Each citation that was not wholly found, and why."""
        problems = self.beside.problems.items()
        return {citation[language]: "; ".join(own[language] for own in said) for citation, said in problems}

    def changes(self, language: Language = "ru") -> list[ChangedClause]:
        beside = self.beside
        return [
            ChangedClause(
                change.kind,
                beside.label(change.old)[language] if change.old else "",
                beside.label(change.new, beside.newer)[language] if change.new else "",
                *map(_names, beside.touched_by(change)),
            )
            for change in beside.changes
        ]

    def text(self, language: Language = "ru") -> str:
        """What the command prints."""
        found, uncited, *compared = (line[language] for line in self.beside.summary())
        problems = self.not_found(language).items()
        doubts = [say("clauses.doubt", language, citation=own, problem=said) for own, said in problems]
        changes = [
            _change_line(own, self.beside.touched_by(change)[0], language)
            for own, change in zip(self.changes(language), self.beside.changes, strict=True)
            if own.kind != "renumbered"
        ]
        return "\n".join([found, *_first(doubts, language), uncited, *compared, *_first(changes, language)])


def _names(entries: list[Definition]) -> list[str]:
    return [getattr(entry, "id", entry.name) for entry in entries]


def _change_line(change: ChangedClause, entries: list[Definition], language: Language) -> str:
    place = " → ".join(dict.fromkeys(filter(None, (change.old, change.new))))
    titles = list(dict.fromkeys(entry.title[language] for entry in entries))
    names = "; ".join(titles[:_ENTRIES_SHOWN] + ["…"] * (len(titles) > _ENTRIES_SHOWN))
    return f"{place}: {say(f'clauses.{change.kind}', language)}" + (f" ({names})" if names else "")


def _first(lines: list[str], language: Language) -> list[str]:
    more = [say("clauses.more", language, count=len(lines) - _LINES_SHOWN)] * (len(lines) > _LINES_SHOWN)
    return [f"  {line}" for line in lines[:_LINES_SHOWN] + more]
