"""A table as a file has it, before its columns are known: what every format is read into."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, Place
from reglament.registers.dataset import Mask, Rows

# Stands for a formula that was saved without its value. No file can hold this text in a cell.
UNCOMPUTED = "\x00="
# What people write for "no value", in lower case.
NO_VALUE = r"[-‐‑‒–—―−]*|н/д|н\\д|н\.\s?д\.?|нет данных|n/a|n\.a\."

# Where cells come from decides how far a point or a comma in them can be trusted.
Origin = Literal["commas", "semicolons", "workbook", "frame"]


@dataclass(eq=False)
class RawColumn:
    """`cells` is text, except that a frame may hold numbers."""

    header: str
    letter: str
    cells: pl.Series

    @property
    def text(self) -> pl.Series:
        if self.cells.dtype == pl.String:
            return self.cells
        return self.cells.cast(pl.String).str.strip_suffix(".0")

    def shown(self, rows: Rows) -> list[str]:
        """Some cells, as a message quotes them."""
        return [shorten(text or "") for text in self.take(rows).text]

    def filled(self) -> Mask:
        return ~mask_of(self.text.str.contains(rf"^\s*(?i:{NO_VALUE})\s*$").fill_null(True))

    def take(self, rows: Rows | slice) -> RawColumn:
        cells = self.cells[rows] if isinstance(rows, slice) else self.cells.gather(rows)
        return RawColumn(self.header, self.letter, cells)


@dataclass(eq=False)
class RawTable:
    """`rows` holds each row's number in the file. Columns have no headers until the header row is found."""

    rows: Rows
    columns: list[RawColumn] = field(default_factory=list)
    file: str = ""
    sheet: str = ""
    origin: Origin = "frame"
    header_row: int = 0
    # For delimited text, how many cells each row has; None when all have the same.
    widths: Rows | None = None
    # Merged ranges, one a row: first row, first column, last row, last column, counted from 0.
    merges: Rows | None = None
    hidden: bool = False
    hidden_rows: Rows | None = None
    struck_rows: Rows | None = None
    # The numbers of a form's rows in which nothing was entered. They are not among `rows`.
    unfilled_rows: Rows | None = None
    # Set when the sheet is beyond a limit and only its corner is here, which refuses it should it be used.
    excess: Diagnostic | None = None
    # Words of the sheet that stand in no cell: comments, text boxes, and the page's header and footer.
    asides: list[str] = field(default_factory=list)
    # What the reader has to say, should the table be used.
    remarks: list[Diagnostic] = field(default_factory=list)

    @property
    def size(self) -> int:
        return len(self.rows)

    def place(self, row: int | None = None, column: RawColumn | None = None) -> Place:
        number = 0 if row is None else int(self.rows[row])
        if column is None:
            return Place(file=self.file, sheet=self.sheet, row=number)
        line = number or self.header_row
        cell = f"{column.letter}{line}" if self.sheet and column.letter and line else ""
        return Place(file=self.file, sheet=self.sheet, row=number, column=shorten(column.header), cell=cell)

    def take(self, rows: Rows | slice) -> RawTable:
        if not isinstance(rows, slice) and (np.diff(rows) == 1).all():
            # A slice costs a hundredth of what picking even one row does.
            rows = slice(int(rows[0]), int(rows[-1]) + 1) if len(rows) else slice(0, 0)
        return replace(
            self,
            rows=self.rows[rows],
            columns=[column.take(rows) for column in self.columns],
            widths=None if self.widths is None else self.widths[rows],
        )

    def without(self, mask: Mask) -> RawTable:
        return self.take(np.flatnonzero(~mask)) if mask.any() else self

    def head(self, count: int) -> list[list[str]]:
        """The first rows of a table of text, with an empty text for an empty cell."""
        cells = [column.cells.slice(0, count).to_list() for column in self.columns]
        return [[(cell or "").strip() for cell in row] for row in zip(*cells, strict=True)]


def grid(columns: list[pl.Series], place: Place, origin: Origin) -> RawTable:
    """A table of all the cells of a file or sheet, from its first row and column."""
    size = len(columns[0]) if columns else 0
    lettered = [RawColumn("", letter_of(index), cells) for index, cells in enumerate(columns)]
    return RawTable(np.arange(1, size + 1, dtype=np.int32), lettered, place.file, place.sheet, origin)


def mask_of(condition: pl.Series) -> Mask:
    """A condition as a mask; an unknown answer is no."""
    return (condition.fill_null(False) if condition.has_nulls() else condition).to_numpy()


def either(*masks: Mask | None) -> Mask | None:
    """The union of masks; None when it has no row."""
    union = None
    for mask in masks:
        if mask is not None:
            union = mask if union is None else union | mask
    return union if union is not None and union.any() else None


def mask_at(rows: Rows, size: int) -> Mask:
    mask = np.zeros(size, dtype=bool)
    mask[rows] = True
    return mask


def shorten(text: str) -> str:
    words = " ".join(text.split())
    return words if len(words) <= 120 else words[:119] + "…"


def listed(items: list[str] | list[int] | Rows, most: int = 10) -> str:
    return ", ".join(map(str, items[:most])) + (", …" if len(items) > most else "")


def letter_of(index: int) -> str:
    """The spreadsheet's name for the column with this index, counted from 0."""
    head, last = divmod(index, 26)
    return (letter_of(head - 1) if head else "") + chr(ord("A") + last)


def index_of(letters: str) -> int:
    return (index_of(letters[:-1]) + 1) * 26 + ord(letters[-1]) - ord("A") if letters else -1
