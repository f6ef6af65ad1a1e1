"""The types of values, and closed lists with the spellings that input files may use."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from reglament.diagnostics import NOWHERE, Place, Text, phrase
from reglament.language.spelling import bracketed, fold_words, without_brackets


@dataclass(frozen=True)
class Member:
    name: str
    label: Text
    aliases: tuple[str, ...] = ()

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.name, self.label.ru, self.label.en, *self.aliases)


@dataclass(frozen=True, eq=False)
class Enum:
    """A closed list. A member's code is its position."""

    name: str
    members: tuple[Member, ...]
    place: Place = NOWHERE

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(member.name for member in self.members)

    @cached_property
    def ranks(self) -> tuple[int, ...]:
        """Each member's place by name. Members sort so: the order of YAML keys must not change a result."""
        places = {name: place for place, name in enumerate(sorted(self.names))}
        return tuple(places[name] for name in self.names)

    def find(self, cell: str) -> int | None:
        """The member that a cell names by name, label or alias; None for no member, or for several."""
        if cell in self.names:
            return self.names.index(cell)
        whole, bare, abbreviations = self._indexes
        folded = fold_words(cell)
        found = whole.get(folded) or bare.get(folded) or abbreviations.get(folded)
        if not found:
            stem = fold_words(without_brackets(cell))
            found = whole.get(stem) or bare.get(stem)
            # Brackets that name another member contradict the words before them.
            for inside in map(fold_words, bracketed(cell)):
                named = whole.get(inside) or abbreviations.get(inside)
                found = found & named if found and named else found
        return min(found) if found and len(found) == 1 else None

    @cached_property
    def _indexes(self) -> tuple[dict[str, set[int]], ...]:
        return (
            self._index(lambda spelling: [spelling]),
            self._index(lambda spelling: [without_brackets(spelling)]),
            self._index(lambda spelling: [part for part in bracketed(spelling) if part.isupper()]),
        )

    def _index(self, forms: Callable[[str], Iterable[str]]) -> dict[str, set[int]]:
        index: dict[str, set[int]] = {}
        for code, member in enumerate(self.members):
            for spelling in member.spellings:
                for form in filter(None, map(fold_words, forms(spelling))):
                    index.setdefault(form, set()).add(code)
        return index


Kind = Literal["number", "integer", "date", "boolean", "text", "enum", "none"]


@dataclass(frozen=True)
class Type:
    kind: Kind
    enum: Enum | None = None

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "integer")

    def describe(self) -> Text:
        return phrase(f"common.{self.kind}", name=self.enum.name if self.enum else "")


NUMBER = Type("number")
INTEGER = Type("integer")
# Held as whole days since 1970, but no number to a formula.
DATE = Type("date")
BOOLEAN = Type("boolean")
TEXT = Type("text")
# The type of the word `none`, which fits wherever any other does.
NONE = Type("none")
