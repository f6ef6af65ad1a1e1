"""A register as typed columns: what the readers give and the evaluators take."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reglament.diagnostics import Diagnostic, Place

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

    def place(self, row: int, column: str = "", key: str = "") -> Place:
        number = 0 if self.source_rows is None else int(self.source_rows[row])
        found = self.columns.get(column)
        header = (found and found.header) or column
        cell = f"{found.letter}{number}" if found and found.letter and number and self.sheet else ""
        return Place(file=self.file, sheet=self.sheet, row=number, column=header, cell=cell, key=key)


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
