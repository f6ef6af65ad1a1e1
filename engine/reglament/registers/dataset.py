"""A register as typed columns: what the readers give and the evaluators take."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reglament.diagnostics import Diagnostic, Place, Text

if TYPE_CHECKING:
    from reglament.registers.account import SheetAccount

Mask = NDArray[np.bool_]
Rows = NDArray[np.integer[Any]]

_INDEXING = Lock()


@dataclass
class Column:
    """One input, a value a row.

    `values` is float64 for numbers and whole numbers, bool for truth values, int16 codes for enums, and a
    polars String series for text. Under a mask it holds 0, False or null. A mask is None when no cell has it.
    """

    values: NDArray[Any] | pl.Series
    empty: Mask | None = None
    # Refused cells. Nothing that depends on one gets a value, and no default stands in for it.
    invalid: Mask | None = None
    # The header as the file has it, and the column's letter.
    header: str = ""
    letter: str = ""
    # Set when the file's unit differed from the ruleset's and the values were converted.
    converted_from: str = ""


@dataclass(frozen=True)
class Children:
    """The rows below parent `p` are `order[offsets[p]:offsets[p + 1]]`; no `order` when they are sorted."""

    offsets: Rows
    order: Rows | None


@dataclass
class LinkColumn:
    """The target's row for each row; -1 where the link is empty, or `invalid` because it names no row.

    The link of a duplicated row whose copies name different targets is `invalid` too, but keeps its row.
    """

    rows: Rows
    invalid: Mask | None = None
    _children: Children | None = field(default=None, init=False, repr=False, compare=False)

    def children(self, parents: int) -> Children:
        """The way down the link, indexed when it is first needed."""
        with _INDEXING:
            if self._children is None:
                rows = self.rows
                offsets = np.bincount(rows + 1, minlength=parents + 1).cumsum()
                is_sorted = (rows[1:] >= rows[:-1]).all()
                self._children = Children(offsets, None if is_sorted else np.argsort(rows, kind="stable"))
            return self._children


@dataclass(frozen=True)
class Part:
    """One of the sheets, files or wide columns that a table was joined from."""

    file: str
    sheet: str
    # For each input, as `Column` has them: the header, the letter and the unit converted from.
    columns: Mapping[str, Sequence[str]]


@dataclass
class Table:
    """The rows of one entity, in the order of their keys whatever the order in the file.

    `columns` lacks the inputs that the file does not have, but always has the key columns.
    """

    size: int
    columns: dict[str, Column] = field(default_factory=dict)
    links: dict[str, LinkColumn] = field(default_factory=dict)
    file: str = ""
    sheet: str = ""
    # Each row's number in the file, as a spreadsheet shows it.
    source_rows: Rows | None = None
    # Rows whose key was refused. They stay, with every cell invalid, so that their parents' aggregates are
    # not taken for complete; results leave them out.
    keyless: Mask | None = None
    # For a table joined from several parts, the part of each row. `file` and `sheet` are those of the first.
    parts: list[Part] = field(default_factory=list)
    part_rows: Rows | None = None

    def _origin(self, row: int, column: str) -> tuple[str, str, Sequence[str]]:
        """The file and the sheet of a cell, and its column's header, letter and former unit there."""
        if self.part_rows is not None:
            part = self.parts[self.part_rows[row]]
            return part.file, part.sheet, part.columns.get(column, ("", "", ""))
        found = self.columns.get(column)
        return (
            self.file,
            self.sheet,
            (found.header, found.letter, found.converted_from) if found else ("", "", ""),
        )

    def converted_from(self, row: int, column: str) -> str:
        return self._origin(row, column)[2][2]

    def place(self, row: int, column: str = "", key: str = "") -> Place:
        number = 0 if self.source_rows is None else int(self.source_rows[row])
        file, sheet, (header, letter, _) = self._origin(row, column)
        cell = f"{letter}{number}" if letter and number and sheet else ""
        return Place(file=file, sheet=sheet, row=number, column=header or column, cell=cell, key=key)

    def row_name(self, row: int, seen_from: int) -> int | Text:
        """A row's number, with its sheet or file if those of the other row differ."""
        place, other = self.place(row), self.place(seen_from)
        if (place.file, place.sheet) == (other.file, other.sheet):
            return place.row
        where = Place(file=place.file * (place.file != other.file), sheet=place.sheet)
        return Text(f"{place.row} ({where.render('ru')})", f"{place.row} ({where.render('en')})")


@dataclass
class Dataset:
    """A table for every entity that is not produced by a method, and all that the readers had to say.

    Errors in cells and rows are in `diagnostics` and in the `invalid` masks, so that the ruleset's own
    checks can still run and everything is reported at once.
    """

    tables: dict[str, Table]
    diagnostics: list[Diagnostic] = field(default_factory=list)
    # The files that were read; none when the tables came from memory.
    files: list[Path] = field(default_factory=list)
    account: list[SheetAccount] = field(default_factory=list)
