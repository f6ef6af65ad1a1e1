"""A table as a file has it, before its columns are known: what every format is read into."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import polars as pl

from reglament.diagnostics import Place
from reglament.tables.dataset import Mask, Rows

# The decimal mark that a file's form implies; None when it implies neither.
Mark = Literal[".", ","] | None


@dataclass(eq=False)
class RawColumn:
    """Each cell is in `text` or, if the file stores it as a number, in `numbers`; null in the other."""

    header: str
    letter: str = ""
    text: pl.Series | None = None
    numbers: pl.Series | None = None
    # The heading that spans this column in the row above its own header.
    above: str = ""

    def shown(self, rows: Rows) -> list[str]:
        """Some cells, as a message quotes them."""
        texts = [None] * len(rows) if self.text is None else self.text.gather(rows).to_list()
        numbers = [None] * len(rows) if self.numbers is None else self.numbers.gather(rows).to_list()
        return [
            shorten(text or "") if number is None else f"{number:.15g}"
            for text, number in zip(texts, numbers, strict=True)
        ]

    def filled(self, size: int) -> Mask:
        filled = np.zeros(size, dtype=bool)
        if self.numbers is not None:
            filled |= mask_of(self.numbers.is_not_null())
        if self.text is not None:
            filled |= mask_of(self.text.str.strip_chars() != "")
        return filled

    def take(self, rows: Rows) -> RawColumn:
        return replace(
            self,
            text=None if self.text is None else self.text.gather(rows),
            numbers=None if self.numbers is None else self.numbers.gather(rows),
        )


@dataclass(eq=False)
class RawTable:
    """`rows` holds each row's number in the file."""

    rows: Rows
    columns: list[RawColumn] = field(default_factory=list)
    file: str = ""
    sheet: str = ""
    header_row: int = 0
    mark: Mark = None
    # Rows with more cells than the header: none of their cells can be trusted.
    shifted: Mask | None = None

    @property
    def size(self) -> int:
        return len(self.rows)

    def place(self, row: int | None = None, column: RawColumn | None = None) -> Place:
        number = 0 if row is None else int(self.rows[row])
        if column is None:
            return Place(file=self.file, sheet=self.sheet, row=number)
        line = number or self.header_row
        cell = f"{column.letter}{line}" if self.sheet and column.letter and line else ""
        return Place(file=self.file, sheet=self.sheet, row=number, column=column.header, cell=cell)

    def take(self, rows: Rows) -> RawTable:
        return replace(
            self,
            rows=self.rows[rows],
            columns=[column.take(rows) for column in self.columns],
            shifted=None if self.shifted is None else self.shifted[rows],
        )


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


def shorten(text: str) -> str:
    words = " ".join(text.split())
    return words if len(words) <= 120 else words[:119] + "…"


def letter_of(index: int) -> str:
    """The spreadsheet's name for the column with this index, counted from 0."""
    head, last = divmod(index, 26)
    return (letter_of(head - 1) if head else "") + chr(ord("A") + last)
