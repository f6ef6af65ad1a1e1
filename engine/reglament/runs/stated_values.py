"""A derivation against the run's own tables: it is made anew, and may find other values."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING, Any

import numpy as np
import polars as pl

from reglament.diagnostics import Text, phrase
from reglament.evaluation.exact.cells import Cell
from reglament.evaluation.results import ResultTable, frame_of
from reglament.explain.locating import find_cell
from reglament.explain.steps import Step
from reglament.runs.folder_writer import table_paths

if TYPE_CHECKING:
    from reglament.runs.run import Run

# A derivation shows ten digits of a long number.
_UNSEEN = 1e-10
_ROW = "#"


def note_other_values(run: Run, root: Step) -> None:
    """Add a note to each step of a rule whose value is not the one in the run's table."""
    context = run.evaluation.context
    cells: dict[Step, Cell] = {}
    for table in run.tables.values():
        variables, key = {own.id: own for own in table.variables}, {*table.entity.key, *table.axes}
        for step in root.walk():
            if step.kind == "rule" and step.name in variables and step.key.keys() == key:
                cells[step] = find_cell(context, variables[step.name], step.key)
    notes = other_values(run, {cell: step.value for step, cell in cells.items()})
    for step, cell in cells.items():
        step.notes[:0] = [notes[cell]] if cell in notes else []


def other_values(run: Run, found: Mapping[Cell, object]) -> dict[Cell, Text]:
    """A note for each of the values that the run's tables state otherwise."""
    notes = {}
    for table in run.tables.values():
        cells = [cell for cell in found if cell.variable in table.variables]
        for cell, stated in zip(cells, _stated(run, table, cells) if cells else [], strict=False):
            if _differs(found[cell], stated):
                shown = phrase("explain.no_value") if stated is None else _shown(stated, found[cell])
                notes[cell] = phrase("explain.other_value", value=shown)
    return notes


def _stated(run: Run, table: ResultTable, cells: list[Cell]) -> list[Any]:
    """From the folder's file if the run was read back, as another version may have written it."""
    context = run.evaluation.context
    shape = [len(context.axes[axis]) for axis in table.axes]

    def point_of(cell: Cell) -> int:
        steps = [
            point - context.axes[axis].start for axis, point in zip(table.axes, cell.points, strict=True)
        ]
        return int(np.ravel_multi_index(steps, shape)) if shape else 0

    if not (run.reopened and run.folder):
        frames = (
            frame_of(
                replace(table, variables=(cell.variable,)), run.evaluation, slice(cell.row, cell.row + 1)
            )
            for cell in cells
        )
        return [frame[cell.variable.name][point_of(cell)] for frame, cell in zip(frames, cells, strict=True)]
    keyless = context.tables[table.entity.name].keyless
    lines = [
        (cell.row - (0 if keyless is None else int(keyless[: cell.row].sum()))) * math.prod(shape)
        + point_of(cell)
        for cell in cells
    ]
    path = table_paths(run.folder, table.name, run.record["options"]["formats"])[-1]
    # A file that is gone or damaged is for `verify` to tell of.
    with suppress(OSError, KeyError, pl.exceptions.PolarsError):
        is_csv = path.suffix == ".csv"
        scan = (
            pl.scan_csv(path, infer_schema=False, glob=False) if is_csv else pl.scan_parquet(path, glob=False)
        )
        wanted = scan.head(max(lines) + 1).with_row_index(_ROW).filter(pl.col(_ROW).is_in(lines))
        names = dict.fromkeys(cell.variable.name for cell in cells)
        rows = {row[_ROW]: row for row in wanted.select(_ROW, *names).collect().iter_rows(named=True)}
        return [rows[line][cell.variable.name] for line, cell in zip(lines, cells, strict=True)]
    return []


def _differs(found: object, stated: object) -> bool:
    if found is None or stated is None:
        return (found not in (None, "")) or (stated not in (None, ""))
    if isinstance(found, bool):
        return str(found).lower() != str(stated).lower()
    if not isinstance(found, int | float):
        return str(found) != str(stated)
    try:
        numbers = float(found), float(str(stated))
    except ValueError:
        return True
    # Short decimals are meant to the last digit, as kopecks are.
    are_short = all(float(f"{number:.15g}") == number for number in numbers)
    return not math.isclose(*numbers, rel_tol=0 if are_short else _UNSEEN)


def _shown(stated: object, found: object) -> Text:
    text = str(stated)
    if isinstance(found, bool):
        return phrase("explain.false" if found else "explain.true")
    if isinstance(found, str | date):
        return Text.same(text)
    return Text(text.removesuffix(".0").replace(".", ","), text.removesuffix(".0"))
