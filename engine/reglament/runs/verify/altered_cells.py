"""Which cells of a run folder are not what a new computation gives."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from reglament.compiler.scalars import scalar_text
from reglament.diagnostics import Diagnostic, Place, Text, error, phrase
from reglament.evaluation.context import Context
from reglament.evaluation.findings import key_text, row_place
from reglament.evaluation.fleet import Evaluation
from reglament.evaluation.results import ResultTable
from reglament.evaluation.vector.blocks import errors_of
from reglament.model.types import Type
from reglament.registers.dataset import Column, Table
from reglament.runs.run_json import DATA
from reglament.runs.verify.verdict import CELLS_NAMED, RELATIVE_TOLERANCE, Leeway, capped


@dataclass
class CellComparison:
    """A subtraction magnifies the last bits, so another platform may be off by the error bound."""

    leeway: Leeway
    # The bounds of a column, by its name. A document has none, and gets the excuses of the tables.
    errors: Callable[[str], pl.Series] | None = None
    doubtful: int = 0

    def differing(self, found: pl.Series, wanted: pl.Series) -> pl.Series:
        if not wanted.dtype.is_float():
            return found.cast(pl.String).ne_missing(wanted.cast(pl.String))
        numbers = found.cast(pl.Float64, strict=False)
        distance = (numbers - wanted).abs()
        close = (distance <= wanted.abs() * RELATIVE_TOLERANCE).fill_null(found.is_null() & wanted.is_null())
        rows = (~close & distance.is_finite()).arg_true()
        if not self.leeway.same_platform and len(rows):
            if self.errors:
                bounds = self.errors(wanted.name).gather(rows)
                for row in rows.filter(bounds.is_finite() & (distance.gather(rows) <= 2 * bounds)):
                    self.leeway.excuse(numbers[row], wanted[row])
            excused = (
                [row for row in rows if self.leeway.excuses(numbers[row], wanted[row])]
                if self.leeway.noise
                else []
            )
            self.doubtful += len(excused)
            close.scatter(excused, True)
        return ~close

    def unchecked(self) -> list[Text]:
        return [phrase("verify.within_error", count=self.doubtful)] * bool(self.doubtful)


def error_bounds(table: ResultTable, evaluation: Evaluation, name: str) -> pl.Series:
    context, keyless = evaluation.context, evaluation.context.tables[table.entity.name].keyless
    variable = next((own for own in table.variables if own.name == name), None)
    shape = context.size(table.entity.name), context.width(table.axes)
    errors = errors_of(variable, context, evaluation.values).reshape(shape) if variable else np.zeros(shape)
    return pl.Series((errors if keyless is None else errors[~keyless]).ravel())


def shown(value: object) -> str:
    return "—" if value is None or value == "" else str(value)


def in_table(
    path: Path, name: str, wanted: pl.DataFrame, key: list[str], cells: CellComparison
) -> Iterator[Diagnostic]:
    try:
        if path.suffix == ".csv":
            found = pl.read_csv(path, infer_schema=False, glob=False)
        else:
            found = pl.read_parquet(path, glob=False)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        yield error("verify.unreadable", Place(name))
        return
    if changed := sorted(set(found.columns) ^ set(wanted.columns)):
        yield error("verify.other_columns", Place(name), names=changed)
    if len(found) != len(wanted):
        yield error("verify.other_rows", Place(name), found=len(found), wanted=len(wanted))
    size = min(len(found), len(wanted))
    masks = {
        column: cells.differing(found[column][:size], wanted[column][:size])
        for column in wanted.columns
        if column in found.columns
    }
    if len(found) != len(wanted):
        # Past a row that was added or taken out, every row would differ.
        shifted = min(
            (int(masks[part].arg_true()[0]) for part in key if part in masks and masks[part].any()),
            default=size,
        )
        masks = {column: mask[: shifted + (column in key)] for column, mask in masks.items()}
    problems = (
        error(
            "verify.result_cell",
            Place(name, row=row + 2, column=column, key=key_text({part: wanted[part][row] for part in key})),
            found=shown(found[column][row]),
            wanted=shown(wanted[column][row]),
        )
        for column, mask in masks.items()
        for row in mask.arg_true()[:CELLS_NAMED]
    )
    yield from capped(problems, sum(int(mask.sum()) for mask in masks.values()), Place(name))


def _cells(column: Column | None, size: int) -> pl.Series:
    if column is None:
        return pl.repeat(None, size, eager=True)
    cells = pl.Series(column.values)
    for mask in (column.empty, column.invalid):
        cells = cells if mask is None else cells.set(pl.Series(mask), None)
    return cells


def _cell_text(value: float | str | None, type_: Type) -> str:
    return shown(None if value is None else scalar_text(value, type_))


def in_register(now: Context, then: Context) -> Iterator[Diagnostic]:
    for name, entity in now.model.entities.items():
        if not entity.produced_by:
            table, kept = now.tables[name], then.tables[name]
            if table.size != kept.size:
                yield error(
                    "verify.other_rows", Place(table.file or kept.file), found=table.size, wanted=kept.size
                )
            elif table.size:
                yield from _in_input_table(now, name, kept)


def _in_input_table(context: Context, name: str, kept: Table) -> Iterator[Diagnostic]:
    table = context.tables[name]
    for column, definition in context.model.entities[name].inputs.items():
        found, wanted = (_cells(own.columns.get(column), table.size) for own in (table, kept))
        rows = found.ne_missing(wanted).arg_true()
        problems = (
            error(
                "verify.input_cell",
                row_place(context, name, row, column),
                found=_cell_text(found[row], definition.type),
                wanted=_cell_text(wanted[row], definition.type),
            )
            for row in rows
        )
        yield from capped(problems, len(rows), Place(table.file, sheet=table.sheet, column=column))


def in_structure(now: Context, then: Context, places: bool) -> Iterator[Diagnostic]:
    """All else that `explain` takes from the data folder. With `places`, where it says that each cell was."""
    if now.axes != then.axes or now.unmade != then.unmade:
        yield error("verify.data_differs", Place(f"{DATA}/index.json"))
    for name, entity in now.model.entities.items():
        new, old = (_structure(own, name, bool(entity.produced_by), places) for own in (now, then))
        if new.keys() != old.keys() or not all(np.array_equal(new[part], old[part]) for part in new):
            yield error("verify.data_differs", Place(f"{DATA}/{name}.arrow"))


def _structure(context: Context, name: str, produced: bool, places: bool) -> dict[str, Any]:
    table = context.tables.get(name)
    if table is None or not table.size:
        return {}
    masks = {"keyless": table.keyless, "refused": context.refused.get(name)}
    masks |= {f"{label}:broken": link.invalid for label, link in table.links.items()}
    masks |= {f"{label}:invalid": column.invalid for label, column in table.columns.items()}
    parts: dict[str, Any] = {label: mask for label, mask in masks.items() if mask is not None and mask.any()}
    parts |= {f"{label}:link": link.rows for label, link in table.links.items()}
    if produced:
        parts |= {label: column.values for label, column in table.columns.items()}
    if places:
        headers = [f"{own.header}/{own.letter}/{own.converted_from}" for own in table.columns.values()]
        parts |= {"rows": table.source_rows, "places": [table.file, table.sheet, *headers]}
        parts |= {"part": table.part_rows, "parts": [json.dumps(asdict(own)) for own in table.parts]}
    return parts
