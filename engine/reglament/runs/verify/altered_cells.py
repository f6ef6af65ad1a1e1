"""Which cells of a run folder are not what a new computation gives."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from reglament.compiler.scalars import scalar_text
from reglament.diagnostics import Diagnostic, Place, error
from reglament.evaluation.context import Context
from reglament.evaluation.findings import key_text, row_place
from reglament.evaluation.fleet import Evaluation
from reglament.model.types import Type
from reglament.registers.dataset import Column, Table
from reglament.registers.raw import letter_of

# Another processor or another numpy may differ in the last bits of `exp`, and a subtraction magnifies that.
RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-11, 1e-15
_CELLS_NAMED = 20


def _differing(found: pl.Series, wanted: pl.Series) -> pl.Series:
    if not wanted.dtype.is_float():
        return found.cast(pl.String).ne_missing(wanted.cast(pl.String))
    numbers = found.cast(pl.Float64, strict=False)
    close = (numbers - wanted).abs() <= wanted.abs() * RELATIVE_TOLERANCE + ABSOLUTE_TOLERANCE
    return ~(close.fill_null(False) | (found.is_null() & wanted.is_null()))


def _shown(value: object) -> str:
    return "—" if value is None else str(value)


def _capped(problems: Iterator[Diagnostic], count: int, place: Place) -> Iterator[Diagnostic]:
    yield from (problem for _, problem in zip(range(_CELLS_NAMED), problems, strict=False))
    if count > _CELLS_NAMED:
        yield error("verify.more_cells", place, count=count - _CELLS_NAMED)


def in_table(path: Path, name: str, wanted: pl.DataFrame, key: list[str]) -> Iterator[Diagnostic]:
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
        column: _differing(found[column][:size], wanted[column][:size])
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
            found=_shown(found[column][row]),
            wanted=_shown(wanted[column][row]),
        )
        for column, mask in masks.items()
        for row in mask.arg_true()[:_CELLS_NAMED]
    )
    yield from _capped(problems, sum(int(mask.sum()) for mask in masks.values()), Place(name))


def _cells(column: Column | None, size: int) -> pl.Series:
    if column is None:
        return pl.repeat(None, size, eager=True)
    cells = pl.Series(column.values)
    for mask in (column.empty, column.invalid):
        cells = cells if mask is None else cells.set(pl.Series(mask), None)
    return cells


def _cell_text(value: float | str | None, type_: Type) -> str:
    return _shown(None if value is None else scalar_text(value, type_))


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
        yield from _capped(problems, len(rows), Place(table.file, sheet=table.sheet, column=column))


def in_methods(now: Evaluation, then: Evaluation) -> Iterator[Diagnostic]:
    for output, kept in then.values.items():
        value = now.values.get(output)
        if (
            value is None
            or value.data.shape != kept.data.shape
            or not np.array_equal(value.absent, kept.absent)
        ):
            same = False
        elif value.data.dtype.kind == "f":
            same = bool(
                (
                    np.isclose(value.data, kept.data, RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE) | kept.absent
                ).all()
            )
        else:
            same = bool(((value.data == kept.data) | kept.absent).all())
        if not same:
            yield error("verify.method_differs", name=output.id)


def in_workbook(path: Path, again: Path) -> Iterator[Diagnostic]:
    import fastexcel

    try:
        found, wanted = (fastexcel.read_excel(book.read_bytes()) for book in (path, again))
        if changed := sorted(set(found.sheet_names) ^ set(wanted.sheet_names)):
            yield error("verify.other_sheets", Place(path.name), names=changed)
        for sheet in (name for name in wanted.sheet_names if name in found.sheet_names):
            grids = (
                book.load_sheet(sheet, header_row=None, skip_rows=0, dtypes="string")
                for book in (found, wanted)
            )
            yield from _in_sheet(Place(path.name, sheet=sheet), *(grid.to_polars() for grid in grids))
    except fastexcel.FastExcelError:
        yield error("verify.unreadable", Place(path.name))


def _in_sheet(place: Place, found: pl.DataFrame, wanted: pl.DataFrame) -> Iterator[Diagnostic]:
    if len(found) != len(wanted):
        yield error("verify.other_rows", place, found=len(found), wanted=len(wanted))
        return
    blank = pl.repeat(None, len(wanted), dtype=pl.String, eager=True)
    cells = []
    for index in range(max(found.width, wanted.width)):
        one, other = (grid.to_series(index) if index < grid.width else blank for grid in (found, wanted))
        numbers = other.cast(pl.Float64, strict=False)
        rows = (one.ne_missing(other) & (numbers.is_null() | _differing(one, numbers))).arg_true()
        cells.append((letter_of(index), one, other, rows))
    problems = (
        error(
            "verify.result_cell",
            Place(place.file, sheet=place.sheet, cell=f"{letter}{row + 1}"),
            found=_shown(one[row]),
            wanted=_shown(other[row]),
        )
        for letter, one, other, rows in cells
        for row in rows
    )
    yield from _capped(problems, sum(len(rows) for *_, rows in cells), place)
