"""The pieces of a report once worded, before they become HTML, cells or lines of a terminal."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise

from reglament.report.reader import Origin


@dataclass(frozen=True)
class Cell:
    text: str
    # For a number: its value in the unit shown, and the decimals that the text has.
    number: float | None = None
    digits: int | None = None
    missing: bool = False
    origin: Origin | None = None


@dataclass(frozen=True)
class Heading:
    label: str
    unit: str = ""
    clause: str = ""
    numeric: bool = False
    # Set in each of the columns that one value takes along an axis.
    point: str = ""

    @property
    def caption(self) -> str:
        return ", ".join(filter(None, (self.label, self.unit)))


@dataclass(kw_only=True)
class Part:
    title: str = ""
    notes: list[str] = field(default_factory=list)


@dataclass(kw_only=True)
class Paragraphs(Part):
    texts: list[str]


@dataclass(frozen=True)
class Figure:
    heading: Heading
    cell: Cell
    # What a missing value needs.
    lack: str = ""


@dataclass(kw_only=True)
class Figures(Part):
    # Under the name of their row, which is empty when there can be only one.
    groups: list[tuple[str, list[Figure]]]


@dataclass(kw_only=True)
class Grid(Part):
    headings: list[Heading]
    rows: list[list[Cell]]
    marked: frozenset[int] = frozenset()

    def spans(self) -> list[range]:
        """The columns of each value: several where it is spread along an axis."""
        starts = [
            index
            for index, (previous, heading) in enumerate(pairwise([Heading(""), *self.headings]))
            if not (heading.point and previous.point and heading.caption == previous.caption)
        ]
        return [range(start, end) for start, end in pairwise([*starts, len(self.headings)])]


@dataclass(kw_only=True)
class Drawing(Part):
    svgs: list[str]


@dataclass(kw_only=True)
class Subheading(Part):
    pass


@dataclass
class Chapter:
    name: str
    title: str
    parts: list[Part]
    clause: str = ""
