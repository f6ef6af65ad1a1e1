"""An evaluation as the tables that users see: `<entity>` and `<entity>_by_<axis>`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl

from reglament.evaluation.bounds import magnitude
from reglament.evaluation.context import Context
from reglament.evaluation.fleet import Evaluation
from reglament.evaluation.values import Array, Value, take
from reglament.language.dates import FIRST_DAY, LAST_DAY
from reglament.model.definitions import Entity, Model, Variable
from reglament.model.types import Type

_ROWS_A_CHUNK, _CELLS_A_CHUNK = 250_000, 1_250_000
_LARGEST_INTEGER = 2.0**53


@dataclass(frozen=True)
class ResultTable:
    """Its columns are the entity's key, the axes, then the variables."""

    entity: Entity
    axes: tuple[str, ...]
    variables: tuple[Variable, ...]

    @property
    def name(self) -> str:
        return "_".join([self.entity.name, *(["by", *self.axes] if self.axes else [])])


def result_tables(model: Model, variables: Iterable[Variable]) -> dict[str, ResultTable]:
    grouped: dict[tuple[str, tuple[str, ...]], list[Variable]] = {}
    for variable in variables:
        group = grouped.setdefault((variable.entity, variable.axes), [])
        if variable.name not in model.entities[variable.entity].key:
            group.append(variable)
    order = list(model.entities)
    tables = [
        ResultTable(model.entities[entity], axes, tuple(grouped[entity, axes]))
        for entity, axes in sorted(grouped, key=lambda group: (order.index(group[0]), len(group[1])))
    ]
    return {table.name: table for table in tables}


def frame_of(table: ResultTable, evaluation: Evaluation, rows: slice | None = None) -> pl.DataFrame:
    """The table for the entity's rows, or a run of them. Enum members are names; no value is null."""
    context, entity = evaluation.context, table.entity
    source = context.tables[entity.name]
    rows = slice(*(rows or slice(None)).indices(source.size)[:2])
    size, width = rows.stop - rows.start, context.width(table.axes)
    keys = {}
    for name in entity.key:
        cells = source.columns[name].values[rows]
        keys[name] = cells if isinstance(cells, pl.Series) else series_of(cells, entity.inputs[name].type)
    repeats = pl.Series(np.repeat(np.arange(size, dtype=np.uint32), width)) if table.axes and keys else None
    columns = {name: cells if repeats is None else cells.gather(repeats) for name, cells in keys.items()}
    for axis in table.axes:
        points = context.points(axis).astype(np.int64)
        columns[axis] = pl.Series(context.rows_first(points, size, table.axes).ravel())
    for variable in table.variables:
        columns[variable.name] = _column(variable, evaluation.values[variable], rows, context)
    frame = pl.DataFrame(columns)
    return frame if source.keyless is None else frame.filter(np.repeat(~source.keyless[rows], width))


def chunks_of(table: ResultTable, evaluation: Evaluation) -> Iterator[pl.DataFrame]:
    """The table piece by piece, so that it is never in memory whole. There is always a first piece."""
    columns = len(table.entity.key) + len(table.axes) + len(table.variables)
    rows = min(_ROWS_A_CHUNK, _CELLS_A_CHUNK // max(columns, 1))
    step = max(rows // evaluation.context.width(table.axes), 1)
    for start in range(0, max(evaluation.context.size(table.entity.name), 1), step):
        yield frame_of(table, evaluation, slice(start, start + step))


def beginning_of(table: ResultTable, evaluation: Evaluation) -> pl.DataFrame:
    """Enough of the table to judge how its columns look."""
    return frame_of(table, evaluation, slice(max(_ROWS_A_CHUNK // evaluation.context.width(table.axes), 1)))


def _column(variable: Variable, value: Value, rows: slice, context: Context) -> pl.Series:
    def flat(data: Array) -> Array:
        return context.rows_first(take(data, rows), rows.stop - rows.start, variable.axes).ravel()

    type_ = variable.type
    if type_.kind == "integer" and magnitude(value.data) > _LARGEST_INTEGER:
        type_ = Type("number")
    if value.void:
        empty = series_of(value.data.ravel()[:1], type_).clear()
        return empty.extend_constant(None, (rows.stop - rows.start) * context.width(variable.axes))
    series = series_of(flat(value.data), type_)
    gaps = value.take(rows)
    if not gaps.gaps or not len(series):
        return series
    absent = context.rows_first(gaps.absent, rows.stop - rows.start, variable.axes).ravel()
    return series.set(pl.Series(absent), None)


def series_of(data: Array, type_: Type) -> pl.Series:
    if type_.enum:
        return pl.Series(type_.enum.names, dtype=pl.String).gather(data)
    if type_.kind == "text":
        return pl.Series(data.tolist(), dtype=pl.String)
    if type_.kind == "integer":
        return pl.Series(data.astype(np.int64))
    if type_.kind == "date":
        return pl.Series(np.nan_to_num(data).clip(FIRST_DAY, LAST_DAY).astype(np.int32)).cast(pl.Date)
    # Adding zero turns a negative zero into a plain one.
    return pl.Series(data if type_.kind == "boolean" else data + 0.0)
