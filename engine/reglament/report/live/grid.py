"""The cells of a live workbook, before they are written, and the limit on their number."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from xlsxwriter.utility import xl_col_to_name

from reglament.diagnostics import Text
from reglament.evaluation.exact.cells import Cell
from reglament.model.definitions import Parameter, Reading, Scalar
from reglament.model.types import Type
from reglament.report.live.formula import ATOM, Formula

# Inputs and rules; and those with the working rows.
MOST_VALUES, MOST_CELLS = 50_000, 300_000
# Excel takes 8,192 characters and 64 levels. Addresses grow when filled in, and a part may be repeated.
_LONGEST, _DEEPEST = 1500, 40
_STEPS = {"(": 1, ")": -1}
_BRACKETS = re.compile(r'"[^"]*"|([()])')
# Stands for the address of a value's cell until the rows are in order; with \x03, of its plain cell.
ADDRESS = re.compile("(\x03)?\x01([0-9]+)\x02")
# Working cells begin in this column, and below a heading.
WORK_COLUMN, FIRST_ROW = 2, 3

Subject = Cell | Parameter | Reading


class TooLarge(Exception):
    pass


@dataclass(frozen=True)
class Typed:
    """A plain cell."""

    value: Scalar | None
    type: Type


Entry = Typed | Formula | str | int | float


@dataclass(frozen=True)
class Listing:
    """A table, a scale or a closed list on the sheet of tables."""

    title: Text
    clause: Text
    heading: list[str]
    rows: list[list[Entry]]
    # The row of its title, from 0; the heading and the rows follow.
    top: int
    sheet: str

    def cell(self, row: int, column: int) -> str:
        return f"{self.sheet}!${xl_col_to_name(column)}${self.top + 3 + row}"

    def column(self, column: int, start: int = 0) -> str:
        return f"{self.cell(start, column)}:${xl_col_to_name(column)}${self.top + 2 + len(self.rows)}"


@dataclass
class Grid:
    work_sheet: str
    table_sheet: str
    # The inputs, settings and rules that are referred to, each with its number.
    subjects: dict[Subject, int] = field(default_factory=dict)
    waiting: list[Subject] = field(default_factory=list)
    # Those that have a plain cell, for the reader to change.
    plain: set[Subject] = field(default_factory=set)
    formulas: dict[Subject, str] = field(default_factory=dict)
    # Values that are not recomputed, and the entry of the catalogue that says why.
    constants: dict[Subject, str] = field(default_factory=dict)
    # Each working row, with the value that needs it and the entry that says what it is.
    work: list[tuple[Subject, str, Sequence[str]]] = field(default_factory=list)
    listings: list[Listing] = field(default_factory=list)
    owner: Subject = field(init=False)
    _blocks: dict[tuple[str, ...], int] = field(default_factory=dict)

    @property
    def room(self) -> int:
        return MOST_CELLS - len(self.subjects) - len(self.work)

    def address(self, subject: Subject) -> str:
        number = self.subjects.get(subject)
        if number is None:
            if self.room <= 0:
                raise TooLarge
            number = self.subjects[subject] = len(self.subjects)
            self.waiting.append(subject)
        return f"\x01{number}\x02"

    def plain_cell(self, subject: Subject) -> str:
        self.plain.add(subject)
        return "\x03" + self.address(subject)

    def block(self, formulas: Sequence[Formula], kind: str) -> int:
        """Working cells one under another, from the row that it gives. Equal blocks are written once."""
        texts = tuple([own.text for own in formulas])
        if texts not in self._blocks:
            if self.room < len(texts):
                raise TooLarge
            self._blocks[texts] = self.next_row
            self.work += [(self.owner, kind, (own,)) for own in texts]
        return self._blocks[texts]

    @property
    def next_row(self) -> int:
        return FIRST_ROW + len(self.work)

    def span(self, row: int, count: int = 1, column: int = 0) -> Formula:
        letter = xl_col_to_name(WORK_COLUMN + column)
        return Formula(f"{self.work_sheet}!{letter}{row}" + f":{letter}{row + count - 1}" * (count > 1))

    def range_of(self, formulas: Sequence[Formula], kind: str) -> Formula:
        return self.span(self.block(formulas, kind), len(formulas))

    def shared(self, formula: Formula, longest: int = 48) -> Formula:
        """Fit to be repeated: in a cell of its own, unless it is short."""
        if len(formula.text) <= longest:
            return formula
        return Formula(self.range_of([formula], "part").text, ATOM, formula.value)

    def within_limits(self, formula: Formula) -> Formula:
        if len(formula.text) > _LONGEST or (
            formula.text.count("(") > _DEEPEST and _depth(formula.text) > _DEEPEST
        ):
            return self.shared(formula)
        return formula

    def listing(self, title: Text, clause: Text, heading: list[str], rows: list[list[Entry]]) -> Listing:
        last = self.listings[-1] if self.listings else None
        top = last.top + len(last.rows) + 3 if last else 2
        self.listings.append(Listing(title, clause, heading, rows, top, self.table_sheet))
        return self.listings[-1]


def _depth(text: str) -> int:
    return max(accumulate(_STEPS.get(sign, 0) for sign in _BRACKETS.findall(text)))
