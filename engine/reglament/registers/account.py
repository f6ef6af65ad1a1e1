"""The account of a register: what became of each sheet, row and column that is not empty."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal

import numpy as np

from reglament.registers.dataset import Rows

# "unread" rows have nothing in the columns that are read; "above" ones are like data, but over the header.
RowKind = Literal["header", "heading", "total", "note", "unread", "above"]
# Why a sheet or a column is not read. A "total" column sums a wide block.
Reason = Literal["", "unknown", "ignored", "template", "no_table", "total"]

_MOST_SPANS = 1000


@dataclass
class PassedRows:
    count: int
    # The first and last number of each run of rows. Very many runs are counted, but not all listed.
    spans: list[list[int]]

    @classmethod
    def of(cls, numbers: Rows) -> PassedRows:
        numbers = np.unique(numbers)
        breaks = np.flatnonzero(np.diff(numbers) > 1)
        firsts, lasts = numbers[np.r_[0, breaks + 1]], numbers[np.r_[breaks, len(numbers) - 1]]
        return cls(len(numbers), np.stack([firsts, lasts], axis=1)[:_MOST_SPANS].tolist())


@dataclass
class ColumnAccount:
    letter: str
    header: str
    # The input that it was read as; failing that, the reason.
    input: str = ""
    reason: Reason = ""


@dataclass
class SheetAccount:
    """`rows` counts those that are not empty: the data and those passed over, or all of an unread sheet."""

    file: str
    sheet: str
    tables: list[str] = field(default_factory=list)
    reason: Reason = ""
    rows: int = 0
    data: int = 0
    passed: dict[RowKind, PassedRows] = field(default_factory=dict)
    columns: list[ColumnAccount] = field(default_factory=list)

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, found: dict[str, Any]) -> SheetAccount:
        passed = {kind: PassedRows(**rows) for kind, rows in found["passed"].items()}
        columns = [ColumnAccount(**column) for column in found["columns"]]
        return replace(cls(**found), passed=passed, columns=columns)
