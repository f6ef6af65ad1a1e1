"""Single values of a ruleset as a page shows them, and what a typed or pasted text is in the ruleset."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from reglament.api.workbench.asking import Ask
from reglament.api.workbench.dialect import Dialect
from reglament.compiler.scalars import text_of
from reglament.language.spelling import fold_words

NUMERIC = ("number", "integer")
_GROUPED = re.compile(r"[-+−]?\d{1,3}(?:\s\d{3})+(?:[.,]\d+)?")
_ISO_DATE, _RUSSIAN_DATE = re.compile(r"(\d{4})-(\d\d)-(\d\d)"), re.compile(r"(\d\d)\.(\d\d)\.(\d{4})")
_TRUTHS = {"истина": "true", "ложь": "false", "true": "true", "false": "false"}


@dataclass(frozen=True)
class Values:
    """Types are as a ruleset names them, with `range` for an interval."""

    ask: Ask
    document: dict[str, Any]
    dialect: Dialect

    def choices(self, type_name: object) -> list[tuple[str, str]]:
        if type_name == "boolean":
            return [("true", self.ask.words.truth(True)), ("false", self.ask.words.truth(False))]
        members = self._members(type_name).items()
        return [(name, text_of(member)[self.ask.language] or name) for name, member in members]

    def _members(self, type_name: object) -> dict[str, Any]:
        enums = self.document.get("enums")
        members = enums.get(str(type_name)) if isinstance(enums, dict) else None
        return members if isinstance(members, dict) else {}

    def shown(self, text: str, type_name: str) -> str:
        if (
            self.ask.language != "ru"
            or type_name == "text"
            or self._members(type_name)
            or type_name == "boolean"
        ):
            return text
        if type_name == "range":
            ends = [self.shown(end.strip(), "date") for end in re.split("[,;]", text)]
            return "; ".join(ends).replace("inf", "∞") if len(ends) == 2 else text
        if _ISO_DATE.search(text) and type_name == "date":
            return _ISO_DATE.sub(r"\3.\2.\1", text)
        return self.dialect.shown(text)

    def written(self, typed: str, type_name: str, former: str = "") -> str:
        if former and typed == self.shown(former, type_name):
            return former
        typed = typed.strip()
        if choices := self.choices(type_name):
            return self._chosen(typed, type_name, choices)
        if type_name == "text":
            return typed
        if type_name == "range":
            # Where the comma is decimal, a semicolon parts the ends: (4,5; 7,1].
            ends = typed.replace("∞", "inf").split(";")
            return (
                ", ".join(self.written(end, "date") for end in ends)
                if len(ends) == 2
                else ends[0]
                if len(ends) == 1
                else typed
            )
        if _RUSSIAN_DATE.search(typed) and self.ask.language == "ru":
            return _RUSSIAN_DATE.sub(r"\3-\2-\1", typed)
        if _GROUPED.fullmatch(typed):
            typed = "".join(typed.split())
        return self.dialect.written(typed, [former] if former else [])

    def _chosen(self, typed: str, type_name: str, choices: list[tuple[str, str]]) -> str:
        """A pasted cell has a label or an alias. What names no single choice is left to `check`."""
        if typed in dict(choices):
            return typed
        spellings = [(name, label) for name, label in choices]
        for name, member in self._members(type_name).items():
            spellings += [
                (name, alias) for alias in (member.get("aliases", ()) if isinstance(member, dict) else ())
            ]
        spellings += [(name, word) for word, name in _TRUTHS.items() if type_name == "boolean"]
        found = {name for name, spelling in spellings if fold_words(str(spelling)) == fold_words(typed)}
        return found.pop() if len(found) == 1 else typed


def with_text(former: Any, typed: str, language: str) -> Any:
    """Of a text in two languages, a page changes the one that it is in."""
    typed = typed.strip()
    if not isinstance(former, dict):
        return typed
    return {key: words for key, words in {**former, language: typed}.items() if words} if typed else ""
