"""The one way in which a row leaves a table, so that none leaves unrecorded or unsearched."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import polars as pl

from reglament.registers.account import PassedRows, RowKind
from reglament.registers.dataset import Mask, Rows
from reglament.registers.raw import RawTable, mask_of


@dataclass
class Ledger:
    numbers: dict[RowKind, Rows] = field(default_factory=dict)
    # The words of all those rows but headers, each with the number of the first row that has them.
    texts: dict[str, int] = field(default_factory=dict)

    def record(self, kind: RowKind, rows: RawTable) -> None:
        if not rows.size:
            return
        self.numbers[kind] = np.concatenate([self.of(kind), rows.rows])
        for column in rows.columns if kind != "header" else ():
            text = column.text
            wordy = mask_of(text.str.contains(r"[\p{L}×]") & text.is_first_distinct())
            for words, number in zip(text.filter(pl.Series(wordy)), rows.rows[wordy].tolist(), strict=True):
                self.texts.setdefault(words, number)

    def record_lines(self, kind: RowKind, lines: dict[int, str]) -> None:
        if lines:
            self.numbers[kind] = np.concatenate([self.of(kind), list(lines)])
            self.texts = {text: number for number, text in reversed(lines.items())} | self.texts

    def pass_over(self, kind: RowKind, table: RawTable, mask: Mask) -> RawTable:
        """The table without these rows."""
        if mask.any():
            self.record(kind, table.take(np.flatnonzero(mask)))
        return table.without(mask)

    def of(self, *kinds: RowKind) -> Rows:
        return np.concatenate([self.numbers.get(kind, np.zeros(0, dtype=np.int32)) for kind in kinds])

    def passed(self) -> dict[RowKind, PassedRows]:
        return {kind: PassedRows.of(numbers) for kind, numbers in self.numbers.items()}
