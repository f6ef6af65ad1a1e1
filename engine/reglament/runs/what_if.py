"""What would follow from another value in one cell. The run and its folder stay as they are."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, ReglamentError, error, has_errors
from reglament.evaluation.fleet import Evaluation, Options, compute_more, evaluate_fleet
from reglament.explain.derivation import explain
from reglament.explain.locating import find_cell, find_variable
from reglament.model.definitions import Input, Model, Variable
from reglament.registers.assembly import empty_column, identifying, needs_value
from reglament.registers.cells import Cells, expected
from reglament.registers.dataset import Column, Dataset, Mask, Table
from reglament.registers.findings import Findings
from reglament.registers.numbers import Marks, NumberCells
from reglament.registers.raw import RawColumn, RawTable, either
from reglament.runs.run import Run


def is_changeable(model: Model, variable: Variable) -> bool:
    """Keys, links and the columns that fill them in say which row it is, so they stay."""
    entity = model.entities[variable.entity]
    fixed = {*identifying(entity), *(column.default_column for column in entity.inputs.values())}
    return isinstance(variable, Input) and not entity.produced_by and variable.name not in fixed


def evaluated_with(run: Run, name: str, key: Mapping[str, object], text: str, options: Options) -> Evaluation:
    """The whole register again, with `text` in one cell. The run's own results are completed to match."""
    after = evaluate_fleet(run.model, _with_cell(run, name, key, text), run.settings, options)
    compute_more(run.evaluation, run.evaluation.outputs, options)
    return after


def new_diagnostics(run: Run, after: Evaluation) -> list[Diagnostic]:
    told = run.record["warnings"] if run.record else [found.to_json() for found in run.diagnostics]
    known = [(found["message"], found["place"]) for found in told]
    return [
        found
        for found in after.diagnostics
        if (found.to_json()["message"], found.place.to_json()) not in known
    ]


def value_in(evaluation: Evaluation, name: str, key: Mapping[str, object]) -> object:
    try:
        return explain(evaluation, name, key, 0).value
    except ReglamentError:
        # A method may no longer make that row, or an axis reach that point.
        return None


def _with_cell(run: Run, name: str, key: Mapping[str, object], text: str) -> Dataset:
    definition = find_variable(run.model, name)
    if not (isinstance(definition, Input) and is_changeable(run.model, definition)):
        raise ReglamentError(error("web.not_changeable", name=name))
    row = find_cell(run.evaluation.context, definition, key).row
    table = run.dataset.tables[definition.entity]
    cell = _read_cell(definition, text)
    if cell.empty is not None and needs_value(run.model.entities[definition.entity], definition):
        raise ReglamentError(error("input.empty", expected=expected(definition)))
    column = _replaced(table.columns.get(definition.name) or empty_column(definition, table.size), row, cell)
    changed: Table = replace(table, columns={**table.columns, definition.name: column})
    return Dataset({**run.dataset.tables, definition.entity: changed})


def _read_cell(definition: Input, text: str) -> Column:
    """By the readers of registers, as a table of one cell."""
    raw, findings = RawColumn("", "", pl.Series([text.strip() or None], dtype=pl.String)), Findings()
    cells = Cells(definition, raw, RawTable(np.zeros(1, np.int32), [raw]), findings)
    if definition.type.numeric:
        numbers = NumberCells(raw, "frame")
        column = cells.as_numbers(numbers, Marks([numbers], [numbers]), "")
    else:
        column = cells.as_words()
    if has_errors(findings.diagnostics):
        raise ReglamentError(*findings.diagnostics)
    return column


def _replaced(column: Column, row: int, cell: Column) -> Column:
    def mask(old: Mask | None, is_set: bool) -> Mask | None:
        new = np.zeros(len(column.values), bool) if old is None else old.copy()
        new[row] = is_set
        return either(new)

    values = column.values.clone() if isinstance(column.values, pl.Series) else column.values.copy()
    values[row] = cell.values[0]
    empty, invalid = mask(column.empty, cell.empty is not None), mask(column.invalid, False)
    return replace(column, values=values, empty=empty, invalid=invalid)
