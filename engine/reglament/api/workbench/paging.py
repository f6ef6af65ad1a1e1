"""A run's tables a page at a time. Sorting and filtering happen here, so a page never holds a whole table."""

from __future__ import annotations

import operator
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import polars as pl

from reglament.api.workbench.values import choices_of, shown, with_decimal_point
from reglament.diagnostics import ReglamentError, error
from reglament.evaluation.fleet import compute_more
from reglament.evaluation.results import ResultTable, frame_of, result_tables
from reglament.model.definitions import Definition, Variable
from reglament.model.types import INTEGER, Type
from reglament.report.wording import NO_VALUE, Wording, common_digits, telling_digits
from reglament.runs.run import Run

# Before the name of a table that shows the register as it was read.
INPUTS = "inputs:"
LARGEST_PAGE = 500

_ROW = "(row)"
_SAMPLE = 1000
_NO_VALUE_SIGNS = ("-", NO_VALUE)
_COMPARISONS = {
    **dict.fromkeys((">=", "≥"), operator.ge),
    **dict.fromkeys(("<=", "≤"), operator.le),
    ">": operator.gt,
    "<": operator.lt,
}
_BOUND = re.compile(f"({'|'.join(_COMPARISONS)}|=|)(.*)")


@dataclass(frozen=True)
class Column:
    definition: Definition
    type: Type
    # None for a part of the key, and for an axis.
    variable: Variable | None = None


@dataclass(frozen=True)
class Selection:
    table: str
    # The text typed under each column's heading.
    filters: tuple[tuple[str, str], ...]
    sort: str
    descending: bool
    words: Wording


class Pager:
    """It keeps the last table and the last selection of its rows, which is all that turning pages needs."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self._frame: tuple[str, pl.DataFrame] | None = None
        self._rows: tuple[Selection, pl.Series] | None = None

    @cached_property
    def tables(self) -> dict[str, ResultTable]:
        model = self.run.model
        read = [own for own in model.entities.values() if not own.produced_by]
        inputs = result_tables(model, [column for own in read for column in own.inputs.values()])
        every = {**self.run.tables, **{INPUTS + name: table for name, table in inputs.items()}}
        return {name: table for name, table in every.items() if self.size_of(table)}

    def size_of(self, table: ResultTable) -> int:
        context = self.run.evaluation.context
        source = context.tables.get(table.entity.name)
        if source is None:
            return 0
        keyless = 0 if source.keyless is None else int(source.keyless.sum())
        return (source.size - keyless) * context.width(table.axes)

    def columns_of(self, table: ResultTable) -> dict[str, Column]:
        keys = [table.entity.inputs[name] for name in table.entity.key]
        columns = [Column(key, key.type) for key in keys]
        columns += [Column(self.run.model.axes[axis], INTEGER) for axis in table.axes]
        headline_first = sorted(table.variables, key=lambda variable: not getattr(variable, "main", False))
        columns += [Column(variable, variable.type, variable) for variable in headline_first]
        return {column.definition.name: column for column in columns}

    def page(self, selection: Selection, number: int, size: int) -> dict[str, Any]:
        if selection.table not in self.tables:
            raise ReglamentError(error("run.unknown_table", name=selection.table, known=list(self.tables)))
        columns, frame = self.columns_of(self.tables[selection.table]), self._frame_of(selection.table)
        if self._rows is None or self._rows[0] != selection:
            self._rows = selection, self._select(frame, columns, selection)
        selected, size = self._rows[1], min(max(size, 1), LARGEST_PAGE)
        part = frame[selected.slice(min(max(number - 1, 0) * size, len(selected)), size)]
        cells = [self._cells(frame, part[name], column, selection.words) for name, column in columns.items()]
        key = [name for name, column in columns.items() if column.variable is None]
        rows = [
            {"key": {name: str(row[name]) for name in key}, "cells": own}
            for row, *own in zip(part.iter_rows(named=True), *cells, strict=True)
        ]
        return {"rows": rows, "total": len(selected)}

    def _frame_of(self, name: str) -> pl.DataFrame:
        if self._frame is None or self._frame[0] != name:
            self._frame = None
            compute_more(self.run.evaluation, self.tables[name].variables)
            self._frame = name, frame_of(self.tables[name], self.run.evaluation)
        return self._frame[1]

    def _select(self, frame: pl.DataFrame, columns: Mapping[str, Column], selection: Selection) -> pl.Series:
        if not {selection.sort, *dict(selection.filters)} <= {"", *columns}:
            raise ReglamentError(error("web.bad_request", name="column"))
        rows, words = frame.lazy().with_row_index(_ROW), selection.words
        for name, text in selection.filters:
            if text.strip() in _NO_VALUE_SIGNS:
                rows = rows.filter(pl.col(name).is_null())
            elif columns[name].type.numeric:
                rows = rows.filter(_numbers_like(name, text, _digits(frame[name]), words))
            else:
                lowered = self._as_read(name, columns[name], words).str.to_lowercase()
                rows = rows.filter(lowered.str.contains(text.strip().lower(), literal=True))
        if selection.sort:
            order = self._as_read(selection.sort, columns[selection.sort], words)
            rows = rows.sort(order, descending=selection.descending, nulls_last=True, maintain_order=True)
        return rows.select(_ROW).collect()[_ROW]

    def _as_read(self, name: str, column: Column, words: Wording) -> pl.Expr:
        """Words are filtered and sorted as the reader sees them."""
        if column.type.numeric:
            return pl.col(name)
        labels = dict(choices_of(column.type, words))
        if column.type.kind == "text" and column.variable and words.language == "en":
            labels = self.run.model.translations
        text = pl.col(name).cast(pl.String)
        return text.replace(labels) if labels else text

    def _cells(self, frame: pl.DataFrame, cells: pl.Series, column: Column, words: Wording) -> list[str]:
        if column.variable is None and not column.type.enum:
            return list(map(str, cells))
        if not column.type.numeric:
            return [shown(cell, column.type, self.run.model, words) for cell in cells]
        digits = _digits(frame[cells.name])
        return [
            NO_VALUE if cell is None else words.number(cell, telling_digits(cell, digits, False))
            for cell in cells
        ]


def _digits(column: pl.Series) -> int | None:
    """From all over the column, so that a number looks the same on whichever page it falls."""
    return common_digits(column.gather_every(max(len(column) // _SAMPLE, 1)).drop_nulls())


def _numbers_like(name: str, text: str, digits: int | None, words: Wording) -> pl.Expr:
    """`0.3`, `> 0.3` or `0.1..0.3`. A bare number also finds the values that are shown as it."""

    def number(part: str) -> float:
        try:
            return float(with_decimal_point(part.replace("−", "-"), words.language))
        except ValueError:
            raise ReglamentError(error("web.bad_filter", text=text)) from None

    cells, closed = pl.col(name).cast(pl.Float64).round_sig_figs(15), "".join(text.split())
    if ".." in closed:
        low, _, high = closed.partition("..")
        return cells.is_between(number(low), number(high))
    sign, rest = _BOUND.findall(closed)[0]
    wanted = number(rest)
    if sign in _COMPARISONS:
        found: pl.Expr = _COMPARISONS[sign](cells, wanted)
        return found
    if digits is None or abs(wanted) < 10.0 ** (1 - digits):
        return (cells == wanted) | (cells.round_sig_figs(2 if digits is not None else 4) == wanted)
    return (cells == wanted) | (cells.round(digits, "half_away_from_zero") == wanted)
