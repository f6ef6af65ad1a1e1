"""Diagnostics as data, and their wording from the Russian and English catalogue in messages/."""

from __future__ import annotations

import difflib
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from functools import cache
from typing import Any, Literal

from reglament.resources import MESSAGES

Language = Literal["ru", "en"]
Level = Literal["error", "warning", "note"]


@dataclass(frozen=True)
class Text:
    """Words in both languages."""

    ru: str
    en: str

    @classmethod
    def same(cls, words: str) -> Text:
        return cls(words, words)

    def __getitem__(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en

    def __bool__(self) -> bool:
        return bool(self.ru or self.en)


NO_TEXT = Text("", "")


@cache
def _catalogue(area: str) -> dict[str, dict[str, str]]:
    return tomllib.loads((MESSAGES / f"{area}.toml").read_text(encoding="utf-8"))


def say(code: str, language: Language, /, **arguments: object) -> str:
    """Word the entry `area.name`, which is the table `[name]` of messages/<area>.toml."""
    area, name = code.split(".", 1)
    worded = {key: show(value, language) for key, value in arguments.items()}
    return _catalogue(area)[name][language].format(**worded)


def phrase(code: str, /, **arguments: object) -> Text:
    """A catalogue entry in both languages, to be used as an argument of another."""
    return Text(say(code, "ru", **arguments), say(code, "en", **arguments))


def show(value: object, language: Language) -> str:
    if isinstance(value, Text):
        return value[language]
    if isinstance(value, list | tuple):
        return ", ".join(show(item, language) for item in value)
    if isinstance(value, float):
        return f"{value:.15g}"
    return str(value)


def nearest(word: str, candidates: Iterable[str]) -> str | None:
    """The valid name that a misspelt one most likely stands for."""
    by_folded = {candidate.casefold(): candidate for candidate in candidates}
    matches = difflib.get_close_matches(word.casefold()[:200], by_folded, n=1, cutoff=0.6)
    return by_folded[matches[0]] if matches else None


@dataclass(frozen=True)
class Place:
    """A spot in a ruleset file (line, offset) or in a table (sheet, row, column). All count from 1."""

    file: str = ""
    line: int = 0
    offset: int = 0
    excerpt: str = ""
    sheet: str = ""
    row: int = 0
    column: str = ""
    cell: str = ""
    key: str = ""

    def render(self, language: Language) -> str:
        if self.line:
            return f"{self.file}:{self.line}:{self.offset}"
        parts = [self.file] if self.file else []
        for part in ("sheet", "row", "column", "cell"):
            if value := getattr(self, part):
                parts.append(say(f"common.{part}", language, value=value))
        where = ", ".join(parts)
        return f"{where} ({self.key})" if where and self.key else where or self.key

    def caret(self) -> list[str]:
        return [f"    {self.excerpt}", f"    {' ' * (self.offset - 1)}^"] if self.excerpt else []

    def to_json(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value}


NOWHERE = Place()


@dataclass(frozen=True)
class Diagnostic:
    code: str
    level: Level = "error"
    place: Place = NOWHERE
    arguments: Mapping[str, object] = field(default_factory=dict)
    suggestion: str | None = None
    related: tuple[tuple[Place, Text], ...] = ()

    def message(self, language: Language) -> str:
        words = say(self.code, language, **self.arguments)
        if self.suggestion:
            words += " " + say("common.suggestion", language, value=self.suggestion)
        return words

    def render(self, language: Language) -> str:
        head = (self.place.render(language), say(f"common.{self.level}", language), self.message(language))
        lines = [": ".join(part for part in head if part), *self.place.caret()]
        for place, note in self.related:
            lines.append("  " + ": ".join(part for part in (place.render(language), note[language]) if part))
            lines += place.caret()
        return "\n".join(lines)

    def to_json(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "level": self.level,
            "place": self.place.to_json(),
            "arguments": {name: show(value, "en") for name, value in self.arguments.items()},
            "message": {"ru": self.message("ru"), "en": self.message("en")},
        }


def error(
    code: str, place: Place = NOWHERE, /, *, suggestion: str | None = None, **arguments: object
) -> Diagnostic:
    return Diagnostic(code, "error", place, arguments, suggestion)


def warning(
    code: str, place: Place = NOWHERE, /, *, suggestion: str | None = None, **arguments: object
) -> Diagnostic:
    return Diagnostic(code, "warning", place, arguments, suggestion)


def note(code: str, place: Place = NOWHERE, /, **arguments: object) -> Diagnostic:
    return Diagnostic(code, "note", place, arguments)


def has_errors(diagnostics: Iterable[Diagnostic]) -> bool:
    return any(diagnostic.level == "error" for diagnostic in diagnostics)


class ReglamentError(Exception):
    """A ruleset, a register or a request was refused; `diagnostics` says why."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(diagnostic.render("en") for diagnostic in self.diagnostics)
