"""Rows of totals, with a label or without, and what they say against the rows that are read."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, warning
from reglament.model.definitions import Input
from reglament.registers.dataset import Mask, Rows
from reglament.registers.layout import Layout, ReadColumn
from reglament.registers.numbers import Floats, asks_for_year
from reglament.registers.raw import RawColumn, RawTable, mask_of

TOTAL = (
    r"^\s*(?i:итого|итог|всего|общий итог|сумма|(?:grand |sub-?)?totals?|sum)"
    r"(?:\s*[:.]?\s*$|\s*[:(,]|\s+(?i:по|за|на|for|of|by)\s)|^\s*(?i:итого|всего)\s"
    r"|[\s(](?i:итого?|всего)\)?:?\s*$"
)
_COUNT = re.compile(r"(?i)^\s*(?:итого|всего|total)[^\d:]*:\s*(\d{1,9})(?:\s*шт\.?)?\s*$")
_LAST_ROWS = 5
_SEARCHED_WHOLE = 10_000


def figures(column: RawColumn) -> Floats:
    """A rough reading, enough to add a column up. What is no plain number is NaN."""
    text = column.text.str.replace_all(r"\s", "")
    grouped = text.str.contains(r",.*[.,]")
    plain = text.str.replace_all(",", "", literal=True).zip_with(
        grouped, text.str.replace(",", ".", literal=True)
    )
    values = plain.cast(pl.Float64, strict=False).fill_null(np.nan).to_numpy()
    return np.where(np.abs(values) < 1e100, values, np.nan)


def summable(layout: Layout) -> list[ReadColumn]:
    return [own for own in layout.read() if own.input.type.numeric and not asks_for_year(own.input)]


def labelled_totals(layout: Layout, needed: list[Input]) -> tuple[Rows, Rows, Rows]:
    """Of the rows with a word like "total": the totals, those in doubt, and those that are data."""
    naming = [definition for definition in needed if not definition.type.numeric]
    rows = _candidates(layout, needed, naming)
    if not len(rows):
        return rows, rows, rows
    table, read = layout.table.take(rows), layout.read()
    labels = [mask_of(column.text.str.contains(TOTAL)) for column in table.columns]
    labelled, seen, lacking, misplaced, named, classed = (np.zeros(len(rows), dtype=bool) for _ in range(6))
    for index, column in enumerate(table.columns):
        labelled |= labels[index] & (~seen | any(own.index == index for own in read))
        seen |= column.filled()
    for own in read:
        filled, kind = table.columns[own.index].filled(), own.input.type
        lacking |= ~filled & (own.input in needed)
        named |= filled & ~labels[own.index] & (own.input in naming)
        classed |= filled & ~labels[own.index] & (kind.enum is not None)
        misplaced |= labels[own.index] & (kind.kind != "text") & (not _is_member(own.input))
    if layout.blocks:
        lacking |= ~named
    totals = labelled & (lacking | misplaced) & ~classed
    doubtful = labelled & ~totals & ~named & ~classed
    for last in np.flatnonzero(doubtful & (rows == layout.table.size - 1)):
        totals[last], doubtful[last] = (sums := _sums_the_rest(layout)), not sums
    return rows[totals], rows[doubtful], rows[labelled & ~totals & ~doubtful]


def _candidates(layout: Layout, needed: list[Input], naming: list[Input]) -> Rows:
    """The rows with such a word. Of a large table, only those with gaps and the last few."""
    table = layout.table
    rows, columns = np.arange(table.size), [column.cells for column in table.columns]
    if table.size > _SEARCHED_WHOLE:
        suspect = rows >= table.size - _LAST_ROWS
        for cells in (layout.column(definition).cells for definition in needed):
            suspect |= cells.has_nulls() and mask_of(cells.is_null())
        if len(naming) == 1:
            suspect |= mask_of(layout.column(naming[0]).cells.str.contains(TOTAL))
        rows = np.flatnonzero(suspect)
        columns = [cells.gather(rows) for cells in columns]
    return rows[mask_of(pl.concat(columns).str.contains(TOTAL)).reshape(len(columns), -1).any(axis=0)]


def _sums_the_rest(layout: Layout) -> bool:
    """Whether the last row has no numbers, or one that is the sum of its column."""
    columns = [figures(layout.table.columns[own.index]) for own in layout.read() if own.input.type.numeric]
    verdicts = [
        np.isfinite(values[:-1]).sum() > 1
        and values[-1]
        and np.isclose(np.nansum(values[:-1]), values[-1], 1e-9)
        for values in columns
        if np.isfinite(values[-1])
    ]
    return not verdicts or any(verdicts)


def _is_member(definition: Input) -> bool:
    """Whether the ruleset itself has a member that is called like a total."""
    members = definition.type.enum.members if definition.type.enum else ()
    spellings = [word for member in members for word in member.spellings]
    return bool(pl.Series(spellings, dtype=pl.String).str.contains(TOTAL).any())


def tolerance(text: str, value: float) -> float:
    """Half of the last digit that is written."""
    decimals = re.search(r"[.,](\d+)\s*$", text)
    return 0.5 * 10.0 ** -len(decimals[1] if decimals else "") + 1e-9 * abs(value)


@dataclass
class Sums:
    """One column, added up over the rows that are `data`. A group runs between any two `bounds`.

    `owner` names the parent whose value this is, which a flat table may repeat on each of its rows.
    """

    column: RawColumn
    data: Mask
    bounds: Rows
    owner: RawColumn | None = None
    # Where each parent begins: a subtotal may be of the last one alone.
    starts: Rows | tuple[()] = ()

    @cached_property
    def values(self) -> Floats:
        return figures(self.column)

    @cached_property
    def legible(self) -> bool:
        return not (np.isnan(self.values) & self.data & self.column.filled()).any()

    @cached_property
    def running(self) -> list[Floats]:
        """The sum of all before each row: with each parent's value once, and as the column stands."""
        given = self.data & np.isfinite(self.values)
        counted = [given]
        if self.owner:
            names = self.owner.text.fill_null(strategy="forward").set(pl.Series(~given), None)
            counted.insert(0, given & mask_of(names.is_first_distinct()))
        return [np.r_[0, np.cumsum(np.where(mask, self.values, 0))] for mask in counted]

    @cached_property
    def _at_bounds(self) -> list[Floats]:
        return [
            np.sort(sums[np.r_[0, self.bounds, self.starts, len(self.data)].astype(int)])
            for sums in self.running
        ]

    def slack(self, row: int) -> float:
        return tolerance(self.column.text[row] or "", self.values[row]) + 1e-12 * abs(
            float(self.running[-1][-1])
        )

    def adds_up(self, row: int) -> bool:
        """Whether the number in a row is the sum of a group that ends there, or begins there."""
        value, slack = self.values[row], self.slack(row)
        for sums, known in zip(self.running, self._at_bounds, strict=True):
            for wanted in (sums[row] - value, sums[row] + value):
                if np.searchsorted(known, wanted - slack) < np.searchsorted(known, wanted + slack, "right"):
                    return True
        return False

    def group(self, row: int) -> slice:
        """The rows since the bound before; failing any, all of them."""
        start = int(self.bounds[self.bounds < row].max(initial=0))
        return slice(start, row) if self.data[start:row].any() else slice(0, len(self.data))

    def sums_up(self, row: int) -> bool:
        """A row of totals may give a mean, an extreme or a count where a sum would mean nothing."""
        for rows in (self.group(row), slice(0, len(self.data))):
            own = self.values[rows][self.data[rows] & np.isfinite(self.values[rows])]
            kinds = (own.mean(), own.min(), own.max(), len(own)) if len(own) else ()
            if any(abs(found - self.values[row]) <= self.slack(row) for found in kinds):
                return True
        return False


@dataclass(frozen=True)
class Mismatch:
    """A total that its own sheet does not give. It may yet be that of several sheets."""

    input: Input
    value: float
    slack: float
    diagnostic: Diagnostic


def mismatches(table: RawTable, sums: dict[ReadColumn, Sums], totals: Rows) -> Iterator[Mismatch]:
    """The first of each column: one lost row spoils every total above it."""
    for own, added in sums.items():
        stated = totals[np.isfinite(added.values[totals])].tolist()
        for row in stated if stated and added.legible else ():
            if not added.adds_up(row) and not added.sums_up(row):
                rows = slice(0, len(added.data)) if len(stated) == 1 else added.group(row)
                read = float(f"{added.running[0][rows.stop] - added.running[0][rows.start]:.12g}")
                value, place = float(added.values[row]), table.place(row, added.column)
                told = warning("rows.total_differs", place, stated=value, read=read)
                yield Mismatch(own.input, value, added.slack(row), told)
                break


def miscounts(table: RawTable, totals: Rows, data: Mask, keys: list[RawColumn]) -> Iterator[Diagnostic]:
    """A lone closing line such as «Всего станций: 12», against the rows and the names in each key column."""
    cells = table.take(totals).head(1)[0] if len(totals) == 1 else []
    if found := _COUNT.match(" ".join(filter(None, cells))):
        counts = [column.text.filter(pl.Series(data & column.filled())).n_unique() for column in keys]
        if int(found[1]) not in (int(data.sum()), *counts) and sum(map(bool, cells)) == 1:
            yield warning("rows.count_differs", table.place(totals[0]), stated=found[1], read=int(data.sum()))
