"""A regulation's text cut into passages, for the page of its ruleset."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from reglament.clauses.beside import Beside
from reglament.clauses.changes import Words
from reglament.clauses.outline import Outline, Unit
from reglament.diagnostics import Language, Text
from reglament.model.definitions import Definition
from reglament.report.wording import clipped

_OPENING = 110
# Words that are kept on each side of a change.
_CONTEXT = 25


@dataclass(frozen=True)
class Passage:
    anchor: str
    # Whether a clause begins here, and not a formula or an item inside one.
    opens: bool
    # Each with its look: `heading`, `cells` or nothing.
    lines: list[tuple[str, str]]
    cited: list[Unit]
    uncited: list[Unit]
    # The citations that lead here, for links from other pages.
    citations: list[str]


class TextView:
    def __init__(self, beside: Beside, language: Language) -> None:
        self.beside, self.language = beside, language
        self._by_words = {citation[language]: citation for citation in beside.resolved}
        self._doubts = {citation: number for number, citation in enumerate(beside.problems, 1)}

    @property
    def sections(self) -> list[str]:
        present = {"changes": self.beside.newer, "doubts": self._doubts, "uncited": self.beside.uncited}
        return [*(name for name, content in present.items() if content), "text"]

    def label(self, unit: Unit, outline: Outline | None = None) -> str:
        return self.beside.label(unit, outline)[self.language]

    def anchor(self, unit: Unit) -> str:
        return f"line-{unit.start + 1}"

    def target(self, words: str) -> str:
        """Where a citation leads: to its place, or to what is wrong with it."""
        citation = self._by_words.get(words)
        if citation is None:
            return ""
        if citation in self._doubts:
            return f"doubt-{self._doubts[citation]}"
        return self.anchor(self.beside.resolved[citation].units[0])

    def is_doubtful(self, words: str) -> bool:
        return self._by_words.get(words) in self._doubts

    def near(self, citation: Text) -> list[Unit]:
        """What was found of a doubtful citation, and what it may mean."""
        resolved = self.beside.resolved[citation]
        return [*resolved.units, *(unit for doubt in resolved.doubts for unit in doubt.candidates)]

    def opening(self, unit: Unit) -> str:
        lines = self.beside.text.lines[unit.start : min(unit.end, unit.start + 3)]
        return clipped(" ".join(" ".join(line.text for line in lines).split()), _OPENING)

    def shortened(self, kind: str, words: Words) -> str:
        if kind == "same" and len(words) > 3 * _CONTEXT:
            words = (*words[:_CONTEXT], "[…]", *words[-_CONTEXT:])
        return " ".join(words)

    def entries(self, unit: Unit) -> list[Definition]:
        return list(self.beside.citing[unit])

    @cached_property
    def passages(self) -> list[Passage]:
        beside, uncited = self.beside, set(self.beside.uncited)
        linked = {*beside.citing, *(unit for citation in beside.problems for unit in self.near(citation))}
        starting: dict[int, list[Unit]] = {}
        for unit in beside.text.units:
            if unit.division is unit or unit.kind == "formula" or unit in linked:
                starting.setdefault(unit.start, []).append(unit)
        leading: dict[str, list[str]] = {}
        for words in self._by_words:
            leading.setdefault(self.target(words), []).append(words)
        passages = []
        for start, end in pairwise([*starting, len(beside.text.lines)]):
            units, anchor = starting[start], self.anchor(starting[start][0])
            passages.append(
                Passage(
                    anchor,
                    units[0].division is units[0],
                    list(self._lines(start, end, units[0])),
                    [unit for unit in units if unit in beside.citing],
                    [unit for unit in units if unit in uncited],
                    leading.get(anchor, []),
                )
            )
        return passages

    def _lines(self, start: int, end: int, unit: Unit) -> Iterator[tuple[str, str]]:
        """The cells of a table's row go on one line."""
        cells: list[str] = []
        titled = unit.kind in ("appendix", "section", "chapter", "table")
        for index, line in enumerate(self.beside.text.lines[start:end]):
            if line.text.startswith("\t"):
                cells.append(line.text.strip())
                continue
            yield from [("cells", " │ ".join(cells))] * any(cells)
            cells = []
            if "\t" in line.text.strip()[8:]:
                yield "cells", line.text.strip().replace("\t", " │ ")
            elif line.text.strip():
                yield "heading" if line.heading or (titled and not index) else "", line.text.strip()
        yield from [("cells", " │ ".join(cells))] * any(cells)
