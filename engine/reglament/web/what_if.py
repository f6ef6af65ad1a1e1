"""What would follow from another value in one cell. The run and its folder stay as they are."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import polars as pl

from reglament.diagnostics import Language, ReglamentError, error, has_errors
from reglament.evaluation.fleet import Evaluation, compute_more, evaluate_fleet
from reglament.explain.derivation import explain
from reglament.explain.locating import find_cell, find_variable
from reglament.model.definitions import Input, Model, Variable
from reglament.progress import Progress
from reglament.registers.assembly import empty_column, identifying, needs_value
from reglament.registers.cells import Cells, expected
from reglament.registers.dataset import Column, Dataset, Mask, Table
from reglament.registers.findings import Findings
from reglament.registers.numbers import Marks, NumberCells
from reglament.registers.raw import RawColumn, RawTable, either
from reglament.runs.movements import movements_between
from reglament.runs.run import Run
from reglament.web.asking import Ask, Json
from reglament.web.movement_views import movement_views
from reglament.web.running import resources_for
from reglament.web.values import shown, with_decimal_point


def is_changeable(model: Model, variable: Variable) -> bool:
    """Keys, links and the columns that fill them in say which row it is, so they stay."""
    entity = model.entities[variable.entity]
    fixed = {*identifying(entity), *(column.default_column for column in entity.inputs.values())}
    return isinstance(variable, Input) and not entity.produced_by and variable.name not in fixed


def start(ask: Ask) -> Json:
    folder, text = ask.run_folder(), ask.text("value")
    changed, watched = [(ask.text(f"{role}name"), ask.texts(f"{role}key")) for role in ("input_", "")]

    def work(progress: Progress) -> Json:
        with ask.workspace.opened.using(folder) as opened:
            run, before = opened.run, opened.run.evaluation
            dataset = _with_cell(run, *changed, text, ask.language)
            options = replace(run.options, resources=resources_for(progress))
            after = evaluate_fleet(run.model, dataset, run.settings, options)
            compute_more(before, before.outputs, options)
            known = [(found["message"], found["place"]) for found in run.record["warnings"]]
            fresh = [
                found
                for found in after.diagnostics
                if (found.to_json()["message"], found.place.to_json()) not in known
            ]
            return {
                "input": _line(ask, before, after, *changed),
                "watched": _line(ask, before, after, *watched),
                "movements": movement_views(ask, movements_between(before, after), run.model),
                "diagnostics": ask.diagnostics(fresh),
            }

    return ask.workspace.jobs.start(work)


def _line(ask: Ask, before: Evaluation, after: Evaluation, name: str, key: dict[str, str]) -> list[str]:
    variable = find_variable(before.context.model, name)
    title = ", ".join(filter(None, (variable.title[ask.language], ask.words.unit(variable.unit))))
    return [title, *(_value(ask, side, name, key) for side in (before, after))]


def _value(ask: Ask, evaluation: Evaluation, name: str, key: dict[str, str]) -> str:
    model = evaluation.context.model
    try:
        value = explain(evaluation, name, key, 0).value
    except ReglamentError:
        # A method may no longer make that row, or an axis reach that point.
        value = None
    return shown(value, find_variable(model, name).type, model, ask.words)


def _with_cell(run: Run, name: str, key: dict[str, str], text: str, language: Language) -> Dataset:
    definition = find_variable(run.model, name)
    if not (isinstance(definition, Input) and is_changeable(run.model, definition)):
        raise ReglamentError(error("web.not_changeable", name=name))
    row = find_cell(run.evaluation.context, definition, key).row
    table = run.dataset.tables[definition.entity]
    cell = _read_cell(definition, text, language)
    if cell.empty is not None and needs_value(run.model.entities[definition.entity], definition):
        raise ReglamentError(error("input.empty", expected=expected(definition)))
    column = _replaced(table.columns.get(definition.name) or empty_column(definition, table.size), row, cell)
    changed: Table = replace(table, columns={**table.columns, definition.name: column})
    return Dataset({**run.dataset.tables, definition.entity: changed})


def _read_cell(definition: Input, text: str, language: Language) -> Column:
    """By the readers of registers, as a table of one cell."""
    typed = with_decimal_point(text, language) if definition.type.numeric else text.strip()
    raw, findings = RawColumn("", "", pl.Series([typed or None], dtype=pl.String)), Findings()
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
