"""What `verify` found, what it could not check, and how far a sound run may differ from a new one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from reglament.diagnostics import NO_TEXT, Diagnostic, Language, Place, Text, error, say
from reglament.runs.environment import WRITER, changes_since

# Processors differ in the last bits of `exp`.
RELATIVE_TOLERANCE = 1e-11
CELLS_NAMED = 20


@dataclass(frozen=True)
class Leeway:
    """What the record gives as a reason for differences. It can be forged, so whatever passes only by its
    leave is named in the verdict as not checked."""

    version: str
    same_writer: bool
    same_platform: bool
    # Values of result tables, stored and new, that differ by no more than their own rounding error.
    noise: set[tuple[str, ...]] = field(default_factory=set)

    def excuse(self, stored: float, fresh: float) -> None:
        self.noise.add((f"{stored:.12g}", f"{fresh:.12g}"))

    def excuses(self, stored: float, fresh: float) -> bool:
        return (f"{stored:.12g}", f"{fresh:.12g}") in self.noise

    @classmethod
    def of(cls, record: Mapping[str, Any]) -> Leeway:
        changed, known = {name for name, *_ in changes_since(record)}, "environment" in record
        same_writer = known and changed.isdisjoint(("Reglament", WRITER))
        return cls(record["engine_version"], same_writer, known and not changed)


@dataclass
class Checked:
    """The outcome for one file."""

    problems: list[Diagnostic] = field(default_factory=list)
    unchecked: list[Text] = field(default_factory=list)


@dataclass
class Verification:
    problems: list[Diagnostic] = field(default_factory=list)
    notes: list[Diagnostic] = field(default_factory=list)
    # The files that were not wholly compared with the new computation, each with what was left and why.
    unchecked: list[tuple[str, Text]] = field(default_factory=list)
    # Whose rules the run used.
    rules: Text = NO_TEXT
    # The rules that fail the check of units. The run is what they give, but they may be wrong.
    unsound_units: list[str] = field(default_factory=list)
    # The files for readers that were checked whole.
    documents: list[str] = field(default_factory=list)
    seal: str = ""
    files: int = 0
    cells: int = 0
    exact_cells: int = 0

    def add(self, diagnostics: Iterable[Diagnostic]) -> None:
        for found in diagnostics:
            (self.problems if found.level == "error" else self.notes).append(found)

    def include(self, file: str, checked: Checked) -> None:
        self.problems += checked.problems
        self.unchecked += [(file, text) for text in checked.unchecked]

    def render(self, language: Language = "ru") -> str:
        lines = [found.render(language) for found in (*self.notes, *self.problems)]
        return "\n".join([*lines, self.verdict(language)])

    def verdict(self, language: Language = "ru") -> str:
        if self.problems:
            return say("verify.failed", language)
        lines = []
        if self.unchecked:
            names = [name for name, _ in self.unchecked]
            lines.append(say("verify.passed_in_part", language, names=list(dict.fromkeys(names))))
            lines += [f"  - {name}: {text[language]}" for name, text in self.unchecked]
        else:
            lines.append(say("verify.passed", language))
        if self.unsound_units:
            lines.append(say("check.units_notice", language, names=self.unsound_units))
        counts = {"files": self.files, "cells": self.cells, "exact": self.exact_cells}
        lines += [self.rules[language], say("verify.counts", language, **counts)]
        if self.documents:
            lines.append(say("verify.documents", language, names=self.documents))
        return "\n".join([*lines, say("verify.seal", language, seal=self.seal)])


def capped(problems: Iterable[Diagnostic], count: int, place: Place) -> Iterator[Diagnostic]:
    yield from (problem for _, problem in zip(range(CELLS_NAMED), problems, strict=False))
    if count > CELLS_NAMED:
        yield error("verify.more_cells", place, count=count - CELLS_NAMED)
