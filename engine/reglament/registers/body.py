"""The rows under a header that are no data. Each leaves through the ledger, and so is accounted for."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Literal

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, error, note, warning
from reglament.model.definitions import Input
from reglament.registers.account import RowKind
from reglament.registers.dataset import Mask, Rows
from reglament.registers.findings import Findings
from reglament.registers.header_rows import fits
from reglament.registers.layout import Layout, ReadColumn
from reglament.registers.numbers import asks_for_year, out_of_bounds
from reglament.registers.outline import Level, any_filled
from reglament.registers.prose import NOTE, Line, Prose, remark_or_heading
from reglament.registers.raw import RawColumn, either, listed, mask_at, mask_of, shorten
from reglament.registers.totals import TOTAL, Mismatch, Sums, labelled_totals, miscounts, mismatches, summable

_SURELY_NUMBERED = 5
_FOOTNOTE_ROWS = 20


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
    """Leaves only data in a layout's table. `needed` are the inputs that a row of data cannot lack.

    Without `levels` no row is taken for a heading or an unlabelled total, as in release 0.1.0.
    """

    def __init__(self, layout: Layout, needed: list[Input], levels: list[Level], findings: Findings) -> None:
        self.layout, self.levels, self.findings = layout, levels, findings
        self.needed = [definition for definition in needed if definition in layout.found]
        self.read = layout.read()
        # Numbers of rows that stay, but of which no cell can be trusted.
        self.spoiled: list[Rows] = []
        self.headings: list[Line] = []
        self.mismatches: list[Mismatch] = []
        self._lines: list[Line] = []

    def clean(self, numbered: bool, mapped_headings: bool) -> None:
        """`numbered` says that other tables number their columns."""
        layout = self.layout
        self._drop_column_numbers(numbered)
        self._drop_empty()
        if layout.table.origin == "frame" or not layout.table.size:
            return
        repeated = self._repeated_headers()
        before_header = layout.table.rows[:-1][repeated[1:]]
        self._pass_over("header", repeated)
        footnotes = self._footnotes()
        self._pass_over("note", footnotes)
        self._drop_totals_and_prose(before_header, mapped_headings)
        if layout.table.size:
            self._check_widths()
            self._mention_marked()

    def _pass_over(self, kind: RowKind, mask: Mask) -> None:
        self.layout.table = self.layout.ledger.pass_over(kind, self.layout.table, mask)

    def _drop_column_numbers(self, numbered: bool) -> None:
        layout, table, verdict = self.layout, self.layout.table, column_numbers(self.layout)
        if verdict == "yes" or (verdict == "perhaps" and numbered):
            self.findings.add((note if verdict == "yes" else warning)("input.column_numbers", table.place(0)))
            layout.header_cells.append(table.head(1)[0])
            layout.ledger.record("header", table.take(np.arange(1)))
            layout.table = table.take(slice(1, None))
        elif verdict == "perhaps" and len(self.read) > 1:
            self.findings.add(warning("input.perhaps_column_numbers", table.place(0)))

    def _drop_empty(self) -> None:
        """Rows with nothing in the columns that are read may have something in the others."""
        table = self.layout.table
        first = table.columns[self.read[0].index].cells
        suspect = first.is_null()
        if first.dtype == pl.String:
            # Spaces and dashes sort outside the digits and letters, and comparing is faster than matching.
            suspect |= (first < "0") | (first >= "\u2000") | first.str.starts_with("\xa0")
        empty = self._in_all_columns(suspect, lambda column, _: ~column.filled())
        if not empty.any():
            return
        self.layout.table = table.without(empty)
        rest = table.take(np.flatnonzero(empty))
        rest = rest.without(~any_filled(rest, tuple(range(len(rest.columns)))))
        texts = replace(rest, columns=[replace(column, cells=column.text) for column in rest.columns])
        kinds = np.array(
            [self._kind_outside(*row) for row in zip(rest.rows, texts.head(rest.size), strict=True)]
        )
        for kind in ("total", "unread"):
            self.layout.ledger.record(kind, rest.take(np.flatnonzero(kinds == kind)))
        if len(lost := rest.rows[kinds == "lost"]):
            self.findings.add(warning("rows.outside", table.place(), rows=listed(lost), count=len(lost)))
        self.layout.ledger.record("unread", rest.take(np.flatnonzero(kinds == "lost")))

    def _kind_outside(self, number: int, cells: list[str]) -> str:
        words = [cell for cell in cells if re.search(r"[^\W\d]", cell)]
        if words and re.search(TOTAL, words[0]):
            return "total"
        if len(words) != 1 or self.layout.table.origin == "frame":
            return "lost" if words else "unread"
        # Words to the right of the data are a remark on the row above, or on the margin.
        verdict = remark_or_heading(words[0]) if cells.index(words[0]) < self.read[-1].index else "note"
        self._lines.append(Line(int(number), words[0], verdict, inside=False))
        return "prose"

    def _repeated_headers(self) -> Mask:
        """A long table that was laid out for print has its header on every page."""
        table = self.layout.table
        found = np.zeros(table.size, dtype=bool)
        for cells in self.layout.header_cells:
            if first := next((own for own in self.read if cells[own.index]), None):
                text, wanted = table.columns[first.index].text, cells[first.index]
                suspect = text == wanted if table.origin == "workbook" else text.str.ends_with(wanted)
                same = self._in_all_columns(suspect, lambda column, at, cells=cells: _says(column, cells[at]))  # type: ignore[misc]
                # A short 1, 2, 3 is data anywhere but under a header.
                short = wanted.isdecimal() and len(self.read) < _SURELY_NUMBERED
                found |= same & np.r_[False, found[:-1]] if short else same
        return found

    def _in_all_columns(self, suspect: pl.Series, holds: Callable[[RawColumn, int], Mask]) -> Mask:
        table, rows = self.layout.table, np.flatnonzero(mask_of(suspect))
        for own in self.read:
            if len(rows):
                rows = rows[holds(table.columns[own.index].take(rows), own.index)]
        return mask_at(rows, table.size)

    def _footnotes(self) -> Mask:
        """Notes and signatures: phrases in rows that lack what data must have, after a gap or a "Note:"."""
        table = self.layout.table
        last = np.arange(max(table.size - _FOOTNOTE_ROWS, 1), table.size)
        texts = table.take(slice(table.size - len(last), None)).head(len(last))
        for start, cells in enumerate(texts):
            rows = last[start:]
            apart = table.rows[rows[0]] > table.rows[rows[0] - 1] + 1
            if (apart or NOTE.match(" ".join(cells).strip())) and all(map(self._is_footnote, texts[start:])):
                self.findings.add(warning("input.footnotes", table.place(), rows=listed(table.rows[rows])))
                return mask_at(rows, table.size)
        return np.zeros(table.size, dtype=bool)

    def _is_footnote(self, cells: list[str]) -> bool:
        said = [cell for cell in cells if cell]
        lacking = any(not cells[self.layout.found[definition]] for definition in self.needed)
        labelled = len(said) == 1 and (": " in said[0] or said[0].startswith("*"))
        wordy = (" " in said[0] or said[0].endswith(":")) and len(said) <= 3
        valued = any(fits(own.input, cells[own.index]) for own in self.read)
        total = bool(self.levels and re.search(TOTAL, said[0]))
        return not valued and not total and (labelled or (lacking and wordy))

    def _drop_totals_and_prose(self, before_header: Rows, mapped: bool) -> None:
        layout, table = self.layout, self.layout.table
        if not table.size:
            return
        rows, doubtful, kept = labelled_totals(layout, self.needed)
        if len(kept):
            self.findings.add(warning("input.totals_kept", table.place(), rows=listed(table.rows[kept])))
        self._spoil(mask_at(doubtful, table.size), "input.perhaps_totals")
        totals, prose = mask_at(rows, table.size), np.zeros(table.size, dtype=bool)
        if self.levels:
            rest = replace(layout, table=table.without(totals | mask_at(doubtful, table.size)))
            self._lines += Prose(rest, self.needed, self.levels, before_header, mapped).lines()
            prose = np.isin(table.rows, [line.number for line in self._lines]) if self._lines else prose
            totals |= self._unlabelled_totals(totals, prose)
        if totals.any():
            self.findings.add(note("input.totals", table.place(), rows=listed(table.rows[totals])))
            rows, data = np.flatnonzero(totals), ~totals & ~prose
            self.mismatches += mismatches(table, self.sums(data, rows), rows)
            keys = [table.columns[index] for level in self.levels for index in level.keys]
            self.findings.diagnostics += miscounts(table, rows, data, keys)
        layout.ledger.record("total", table.take(np.flatnonzero(totals)))
        layout.table = table.without(totals)
        self._drop_lines()

    def sums(self, data: Mask, totals: Rows) -> dict[ReadColumn, Sums]:
        table = self.layout.table
        numbers = [*self.layout.ledger.of("header"), *(line.number for line in self._lines)]
        bounds = np.union1d(totals, np.searchsorted(table.rows, numbers))
        owners = {
            at: table.columns[level.keys[-1]]
            for level in self.levels[:-1]
            if level.keys
            for at in level.values
        }
        begins = np.zeros(table.size, dtype=bool)
        for names in (table.columns[index].text for level in self.levels[:-1] for index in level.keys):
            begins |= mask_of(
                names.is_not_null() & names.ne_missing(names.fill_null(strategy="forward").shift())
            )
        return {
            own: Sums(table.columns[own.index], data, bounds, owners.get(own.index), np.flatnonzero(begins))
            for own in summable(self.layout)
        }

    def whole(self, definition: Input) -> tuple[float, float]:
        """The sum of all the data in an input's column: with each parent's value once, and as it stands."""
        sums = self.sums(np.ones(self.layout.table.size, dtype=bool), np.zeros(0, dtype=np.int64))
        own = [added.running for column, added in sums.items() if column.input is definition]
        return sum(ways[0][-1] for ways in own), sum(ways[-1][-1] for ways in own)

    def _unlabelled_totals(self, totals: Mask, prose: Mask) -> Mask:
        """Numbers in a row that does not name whose they are. A parent's own row keeps all but them."""
        table, found = self.layout.table, np.zeros(len(totals), dtype=bool)
        if not any(self.layout.column(definition).cells.has_nulls() for definition in self.needed):
            return found
        numeric = tuple(own.index for own in summable(self.layout))
        words = tuple(own.index for own in self.read if own.input.type.kind == "text")
        others = tuple(own.index for own in self.read if own.index not in (*numeric, *words))
        label = np.zeros(table.size, dtype=bool)
        for index in words:
            label |= mask_of(table.columns[index].text.str.contains(r"^\s*(?i:по)\s"))
        ownerless = label & ~any_filled(table, others) & any_filled(table, numeric)
        for level in self.levels:
            values = tuple(index for index in level.values if index in numeric)
            if level.keys and values:
                ownerless |= any_filled(table, values) & ~any_filled(
                    table, (*level.keys, *self._words_below(level))
                )
        ownerless &= ~totals & ~prose
        rows = np.flatnonzero(ownerless)
        if not len(rows):
            return found
        sums = self.sums(~totals & ~prose & ~ownerless, np.flatnonzero(totals | ownerless))
        named = {index: table.columns[index].filled() for level in self.levels[:-1] for index in level.keys}
        classed = any_filled(table, others)
        for row in rows.tolist():
            adding = [
                added for added in sums.values() if np.isfinite(added.values[row]) and added.adds_up(row)
            ]
            adding = [added for added in adding if added.values[row]]
            parent = any(
                filled[row] and row + 1 < table.size and not filled[row + 1] for filled in named.values()
            )
            if adding and parent and not label[row]:
                for added in adding:
                    added.column.cells = added.column.cells.clone().scatter(row, None)
                self.findings.add(note("rows.subtotals", table.place()))
            elif not classed[row]:
                found[row] = bool(adding) or label[row]
        return found

    def _words_below(self, level: Level) -> list[int]:
        """The columns that show a row to be of this entity or a descendant, though it has no name."""
        amounts = {own.index for own in summable(self.layout)}
        return [index for index in (*level.values, *level.below) if index not in amounts]

    def _drop_lines(self) -> None:
        """A heading with no data after it is a closing note."""
        layout, ledger, table = self.layout, self.layout.ledger, self.layout.table
        if not self._lines:
            return
        lines = sorted(self._lines, key=lambda line: line.number)
        for line in (line for line in lines if line.verdict == "doubt"):
            place = replace(table.place(), row=line.number)
            self.findings.refuse(error("rows.parent_or_heading", place, text=shorten(line.text)))
        last = table.rows[~np.isin(table.rows, [line.number for line in lines])].max(initial=0)
        self.headings = [line for line in lines if line.verdict == "heading" and line.number < last]
        notes = [line for line in lines if line.verdict != "heading" or line.number > last]
        kinds: dict[RowKind, list[Line]] = {"heading": self.headings, "note": notes}
        for kind, own in kinds.items():
            self._pass_over(kind, np.isin(layout.table.rows, [line.number for line in own if line.inside]))
            ledger.record_lines(kind, {line.number: line.text for line in own if not line.inside})
        if inside := [line.number for line in notes if line.inside and line.verdict != "doubt"]:
            self.findings.add(warning("input.footnotes", table.place(), rows=listed(inside)))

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
        short = table.rows[table.widths <= self.read[-1].index]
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

    def _mention_marked(self) -> None:
        table = self.layout.table
        if table.hidden:
            self.findings.add(warning("input.hidden_sheet", table.place()))
        for code, marked in (
            ("input.hidden_rows", table.hidden_rows),
            ("rows.struck_rows", table.struck_rows),
        ):
            if marked is not None and len(marked) and len(rows := table.rows[np.isin(table.rows, marked)]):
                self.findings.add(warning(code, table.place(), rows=listed(rows), count=len(rows)))
        # Excel keeps what two stray quotes of a CSV have joined.
        lines = rf"[\r\n](?:[^;\t\r\n]*[;\t]){{{min(max(len(self.read) - 1, 3), 10)}}}"
        for column in table.columns if table.origin == "workbook" else ():
            for row in column.cells.str.contains(lines).arg_true().head(1):
                self.findings.add(warning("file.swallowed", table.place(row, column)))


def _says(column: RawColumn, words: str) -> Mask:
    return mask_of(column.text.fill_null("").str.strip_chars("\ufeff \t\r\n\xa0") == words)
