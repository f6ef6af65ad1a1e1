"""A finished calculation, and its text."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

WIDTH = 110


@dataclass(frozen=True)
class Line:
    """One numbered step. A table's first row is its heading, and its last the total."""

    number: int
    label: str
    clause: str
    # The symbol, the formula, the numbers put in and the value.
    equation: str
    notes: list[str] = field(default_factory=list)
    tables: list[list[list[str]]] = field(default_factory=list)


@dataclass(frozen=True)
class Calculation:
    title: str
    # What the steps start from, under the name of its source.
    given: dict[str, list[str]]
    steps: list[Line]
    dense: bool = False

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def render(self) -> str:
        return "\n".join(self.lines())

    def __str__(self) -> str:
        return self.render()

    def lines(self, tables: bool = True) -> Iterator[str]:
        yield from _wrapped(self.title, "")
        given = [f"{source}: {'; '.join(values)}." for source, values in self.given.items()]
        for paragraph in [" ".join(given)] if self.dense else given:
            yield from _wrapped(paragraph, "")
        for step in self.steps:
            head = f"{step.label} ({step.clause})" if step.clause else step.label
            yield from _wrapped("; ".join([f"{head}: {step.equation}", *step.notes]), f"{step.number:2}. ")
            for table in step.tables if tables else ():
                yield from _table_lines(table)


def _wrapped(text: str, lead: str) -> list[str]:
    """The spaces inside a number and before its unit do not break, and leave as plain ones."""
    text = re.sub(r"\b(пп?\.|табл\.|прил\.|поз\.|формула|cl\.) ", "\\1\u00a0", text)
    lines = textwrap.wrap(text, WIDTH, initial_indent=lead, subsequent_indent="    ", break_on_hyphens=False)
    return [line.replace("\u00a0", " ") for line in lines]


def _table_lines(table: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*table[1:], strict=True)]
    spare = max(WIDTH - 4 - sum(widths) - 2 * len(widths), 0) // len(widths)
    widths = [
        max(width, min(len(title), width + spare), 1) for width, title in zip(widths, table[0], strict=True)
    ]
    titles = [textwrap.wrap(title, width) for title, width in zip(table[0], widths, strict=True)]
    height = max(map(len, titles))
    heading = zip(*([""] * (height - len(own)) + own for own in titles), strict=True)
    for row in (*heading, *table[1:]):
        cells = (cell.rjust(width) for cell, width in zip(row, widths, strict=True))
        yield ("    " + "  ".join(cells)).replace("\u00a0", " ").rstrip()
