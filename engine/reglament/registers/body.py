"""The rows under a header that are no data: empty rows, column numbers, totals and footnotes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from math import isclose
from typing import Literal

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, error, note, warning
from reglament.model.definitions import Input
from reglament.registers.dataset import Mask, Rows
from reglament.registers.findings import Findings
from reglament.registers.layout import Layout, fits
from reglament.registers.numbers import asks_for_year, out_of_bounds
from reglament.registers.raw import RawColumn, RawTable, either, listed, mask_at, mask_of

_TOTAL = (
    r"^\s*(?i:итого|итог|всего|общий итог|сумма|(?:grand |sub-?)?totals?|sum)"
    r"(?:\s*[:.]?\s*$|\s*[:(,]|\s+(?i:по|за|на|for|of|by)\s)|^\s*(?i:итого|всего)\s"
)
_NOTE = re.compile(
    r"(?i)\*+\s*[^\W\d]+\.?\s|(?:примечани[ея]|источник|исполнитель|(?:состав|провер|утверд)ила?|notes?|source)\s*:"
)
_SURELY_NUMBERED = 5
_LAST_ROWS = 5
_FOOTNOTE_ROWS = 20
_SEARCHED_WHOLE = 10_000


def column_numbers(layout: Layout) -> Literal["yes", "perhaps", "no"]:
    """Whether the first row numbers the columns, as printed forms do. A short 1, 2, 3 may be data too."""
    table = layout.table
    if table.origin == "frame" or not table.size:
        return "no"
    cells = table.head(1)[0]
    headed = [
        cell.strip("().") for cell, column in zip(cells, table.columns, strict=True) if column.header or cell
    ]
    while len(headed) > 2 and headed[0] in tuple("АБВГABC"):
        del headed[0]
    if not headed or headed != [str(number) for number in range(1, len(headed) + 1)]:
        return "no"
    if len(headed) >= _SURELY_NUMBERED or any(
        _impossible(found, cells[at]) for found, at in layout.found.items()
    ):
        return "yes"
    names = [layout.column(found).text[1:] for found in layout.found if found.type.kind == "text"]
    wordy = len(headed) > 1 and table.size > 1 and names
    return (
        "yes" if wordy and not any(rest.str.contains(r"^[1-9][0-9]*$").any() for rest in names) else "perhaps"
    )


def _impossible(definition: Input, cell: str) -> bool:
    if enum := definition.type.enum:
        return enum.find(cell) is None
    if not definition.type.numeric:
        return definition.type.kind == "date" or (definition.type.kind == "boolean" and cell != "1")
    return (
        not cell.isdecimal()
        or asks_for_year(definition)
        or bool(out_of_bounds(definition, np.array([float(cell)]))[0])
    )


class Body:
    """Leaves only data in a layout's table. `needed` are the inputs that a row of data cannot lack."""

    def __init__(self, layout: Layout, needed: list[Input], findings: Findings) -> None:
        self.layout, self.findings = layout, findings
        self.needed = [definition for definition in needed if definition in layout.found]
        # Numbers of rows that stay, but of which no cell can be trusted.
        self.spoiled: list[Rows] = []

    def clean(self, numbered: bool) -> Mask | None:
        """Returns the rows that cannot be trusted. `numbered` says that other tables number their columns."""
        layout = self.layout
        self._drop_column_numbers(numbered)
        layout.table = layout.table.without(self._empty())
        if layout.table.origin != "frame" and layout.table.size:
            layout.table = layout.table.without(self._repeated_headers())
            layout.table = layout.table.without(self._footnotes())
            layout.table = layout.table.without(self._totals())
            self._check_widths()
            self._mention_hidden()
        return either(*(np.isin(layout.table.rows, numbers) for numbers in self.spoiled))

    def _drop_column_numbers(self, numbered: bool) -> None:
        table, verdict = self.layout.table, column_numbers(self.layout)
        if verdict == "yes" or (verdict == "perhaps" and numbered):
            self.findings.add((note if verdict == "yes" else warning)("input.column_numbers", table.place(0)))
            self.layout.table = table.take(slice(1, None))
        elif verdict == "perhaps" and len(self.layout.found) > 1:
            self.findings.add(warning("input.perhaps_column_numbers", table.place(0)))

    def _part(self, rows: Rows) -> Layout:
        return replace(self.layout, table=self.layout.table.take(rows))

    def _empty(self) -> Mask:
        """Rows with nothing in the columns that are read."""
        first = self.layout.column(next(iter(self.layout.found))).cells
        suspect = first.is_null()
        if first.dtype == pl.String:
            # Spaces and dashes sort outside the digits and letters, and comparing is faster than matching.
            suspect |= (first < "0") | (first >= "\u2000") | first.str.starts_with("\xa0")
        return self._in_all_columns(suspect, lambda column: ~column.filled())

    def _repeated_headers(self) -> Mask:
        """A long table that was laid out for print has its header on every page."""
        first = self.layout.column(next(iter(self.layout.found)))
        suspect = (first.text == first.header) | (first.text == f"\ufeff{first.header}")
        return self._in_all_columns(
            suspect, lambda column: mask_of(column.text.str.strip_chars("\ufeff ") == column.header)
        )

    def _in_all_columns(self, suspect: pl.Series, holds: Callable[[RawColumn], Mask]) -> Mask:
        rows = np.flatnonzero(mask_of(suspect))
        for definition in self.layout.found:
            if len(rows):
                rows = rows[holds(self.layout.column(definition).take(rows))]
        return mask_at(rows, self.layout.table.size)

    def _footnotes(self) -> Mask:
        """Notes and signatures: phrases in rows that lack what data must have, after a gap or a "Note:"."""
        table = self.layout.table
        last = np.arange(max(table.size - _FOOTNOTE_ROWS, 1), table.size)
        texts = table.take(slice(table.size - len(last), None)).head(len(last))
        for start, cells in enumerate(texts):
            rows = last[start:]
            apart = table.rows[rows[0]] > table.rows[rows[0] - 1] + 1
            if (apart or _NOTE.match(" ".join(cells).strip())) and self._are_footnotes(self._part(rows)):
                self.layout.refuse_loose_units([cell for row in texts[start:] for cell in row if cell])
                self.findings.add(warning("input.footnotes", table.place(), rows=listed(table.rows[rows])))
                return mask_at(rows, table.size)
        return np.zeros(table.size, dtype=bool)

    def _are_footnotes(self, part: Layout) -> bool:
        for cells in part.table.head(part.table.size):
            said = [cell for cell in cells if cell]
            lacking = any(not cells[part.found[definition]] for definition in self.needed)
            labelled = len(said) == 1 and (": " in said[0] or said[0].startswith("*"))
            wordy = (" " in said[0] or said[0].endswith(":")) and len(said) <= 3
            valued = any(fits(definition, cells[at]) for definition, at in part.found.items())
            if valued or not (labelled or (lacking and wordy)):
                return False
        return True

    def _totals(self) -> Mask:
        table = self.layout.table
        naming = [definition for definition in self.needed if not definition.type.numeric]
        rows = self._total_candidates(naming)
        if not len(rows):
            return np.zeros(table.size, dtype=bool)
        part = self._part(rows)
        labels = [mask_of(column.text.str.contains(_TOTAL)) for column in part.table.columns]
        labelled, seen = np.zeros(len(rows), dtype=bool), np.zeros(len(rows), dtype=bool)
        for position, column in enumerate(part.table.columns):
            labelled |= labels[position] & (~seen | (position in part.found.values()))
            seen |= column.filled()

        def holds(definition: Input) -> Mask:
            return part.column(definition).filled() & ~labels[part.found[definition]]

        lacking, misplaced, named, classed = (np.zeros(len(rows), dtype=bool) for _ in range(4))
        for definition in self.needed:
            lacking |= ~part.column(definition).filled()
            named |= holds(definition) & (definition in naming)
        for definition, position in part.found.items():
            misplaced |= labels[position] & (definition.type.kind != "text") & (not _is_member(definition))
            classed |= holds(definition) & (definition.type.enum is not None)
        totals = labelled & (lacking | misplaced) & ~classed
        doubtful = labelled & ~totals & ~named & ~classed
        for index in np.flatnonzero(doubtful & (rows == table.size - 1)):
            totals[index], doubtful[index] = (sums := self._sums_the_rest()), not sums
        self._report_totals(rows[totals], rows[doubtful], rows[labelled & ~totals & ~doubtful])
        return mask_at(rows[totals], table.size)

    def _total_candidates(self, naming: list[Input]) -> Rows:
        """The rows with a word like "total". Of a large table, only those with gaps and the last few."""
        table = self.layout.table
        rows, columns = np.arange(table.size), [column.cells for column in table.columns]
        if table.size > _SEARCHED_WHOLE:
            suspect = rows >= table.size - _LAST_ROWS
            for cells in (self.layout.column(definition).cells for definition in self.needed):
                suspect |= cells.has_nulls() and mask_of(cells.is_null())
            if len(naming) == 1:
                suspect |= mask_of(self.layout.column(naming[0]).cells.str.contains(_TOTAL))
            rows = np.flatnonzero(suspect)
            columns = [cells.gather(rows) for cells in columns]
        return rows[mask_of(pl.concat(columns).str.contains(_TOTAL)).reshape(len(columns), -1).any(axis=0)]

    def _sums_the_rest(self) -> bool:
        """Whether the last row has no numbers, or one that is the sum of its column."""
        verdicts = []
        for definition in self.layout.found:
            text = self.layout.column(definition).text.str.replace_all(r"\s", "").str.replace(",", ".")
            values = text.cast(pl.Float64, strict=False)
            if definition.type.numeric and values[-1] is not None:
                verdicts.append(
                    values[:-1].count() > 1 and values[-1] and isclose(values[:-1].sum(), values[-1])
                )
        return not verdicts or any(verdicts)

    def _report_totals(self, totals: Rows, doubtful: Rows, kept: Rows) -> None:
        table = self.layout.table
        if len(totals):
            self.findings.add(note("input.totals", table.place(), rows=listed(table.rows[totals])))
        if len(kept):
            self.findings.add(warning("input.totals_kept", table.place(), rows=listed(table.rows[kept])))
        self._spoil(mask_at(doubtful, table.size), "input.perhaps_totals")

    def _check_widths(self) -> None:
        """A row with more cells than the header has slipped, most often at a decimal comma."""
        table, width = self.layout.table, self.layout.width
        if table.widths is None:
            return
        beyond = either(*(column.filled() for column in table.columns[width:]))
        # Some programs end every row but the header with a delimiter.
        if beyond is not None or not (table.widths == width + 1).all():
            self._spoil(table.widths > width, "input.long_row")
        self.layout.unknown = [index for index in self.layout.unknown if index < width]
        short = table.rows[table.widths <= max(self.layout.found.values())]
        if len(short):
            self.findings.add(
                warning("input.short_rows", table.place(), rows=listed(short), count=len(short))
            )

    def _spoil(self, mask: Mask, code: str) -> None:
        table = self.layout.table

        def describe(rows: Rows) -> Iterator[Diagnostic]:
            return (error(code, table.place(row)) for row in rows)

        if mask.any():
            self.findings.each(mask, table.place(), describe)
            self.spoiled.append(table.rows[mask])

    def _mention_hidden(self) -> None:
        table: RawTable = self.layout.table
        if table.hidden:
            self.findings.add(warning("input.hidden_sheet", table.place()))
        if table.hidden_rows is not None and len(
            hidden := table.rows[np.isin(table.rows, table.hidden_rows)]
        ):
            self.findings.add(
                warning("input.hidden_rows", table.place(), rows=listed(hidden), count=len(hidden))
            )
        if table.struck_rows is not None and len(
            struck := table.rows[np.isin(table.rows, table.struck_rows)]
        ):
            self.findings.add(
                warning("rows.struck_rows", table.place(), rows=listed(struck), count=len(struck))
            )


def _is_member(definition: Input) -> bool:
    """Whether the ruleset itself has a member that is called like a total."""
    spellings = (
        [word for member in definition.type.enum.members for word in member.spellings]
        if definition.type.enum
        else []
    )
    return bool(pl.Series(spellings, dtype=pl.String).str.contains(_TOTAL).any())
