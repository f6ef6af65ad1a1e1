"""From `entity.name` and a key as a user types them to one cell of a run, and back."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import polars as pl

from reglament.compiler.scalars import parse_scalar
from reglament.diagnostics import ReglamentError, error, nearest
from reglament.evaluation.context import Context
from reglament.evaluation.exact.cells import Cell
from reglament.evaluation.findings import key_text
from reglament.evaluation.values import Mask
from reglament.language.numbers import parse_number
from reglament.language.spelling import fold_symbol
from reglament.model.definitions import Entity, Model, Variable

_ROWS_SHOWN = 5
_CANDIDATES_FOR_A_HINT = 2000


def find_variable(model: Model, name: str) -> Variable:
    """By its name, or by its symbol after the entity's name."""
    if variable := model.variable(name):
        return variable
    known: list[Variable] = [
        own for entity in model.entities.values() for own in (*entity.inputs.values(), *entity.rules.values())
    ]
    for own in known:
        if own.symbol and fold_symbol(f"{own.entity}.{own.symbol}") == fold_symbol(name):
            return own
    hint = nearest(name, [own.id for own in known])
    raise ReglamentError(error("run.unknown_result", name=name, suggestion=hint))


def find_cell(context: Context, variable: Variable, key: Mapping[str, object]) -> Cell:
    """A part of the key may be left out where only one row, or one point, fits."""
    entity = context.model.entities[variable.entity]
    wanted = [*entity.key, *variable.axes]
    for name in key:
        if name not in wanted and name not in context.model.axes:
            hint = nearest(name, wanted)
            raise ReglamentError(
                error("explain.unknown_key", name=name, known=wanted or "—", suggestion=hint)
            )
    texts = {name: str(value).strip() for name, value in key.items()}
    row = _row(context, entity, {name: texts[name] for name in entity.key if name in texts})
    return Cell(variable, row, tuple(_point(context, variable, axis, texts) for axis in variable.axes))


def key_of(context: Context, cell: Cell) -> dict[str, str | int]:
    points = dict(zip(cell.variable.axes, cell.points, strict=True))
    return {**context.key_of(cell.variable.entity, cell.row), **points}


def _point(context: Context, variable: Variable, axis: str, texts: Mapping[str, str]) -> int:
    span = context.axes[axis]
    point = parse_number(texts.get(axis, str(span.start) if len(span) == 1 else ""))
    if point is None or point.denominator != 1 or int(point) not in span:
        raise ReglamentError(
            error("explain.needs_point", name=variable.id, axis=axis, first=span[0], last=span[-1])
        )
    return int(point)


def _row(context: Context, entity: Entity, key: Mapping[str, str]) -> int:
    table = context.tables[entity.name]
    fitting = np.ones(table.size, bool) if table.keyless is None else ~table.keyless
    for name, text in key.items() if table.size else ():
        narrowed = fitting & _cells_equal(context, entity, name, text)
        if not narrowed.any():
            others = np.flatnonzero(fitting)[:_CANDIDATES_FOR_A_HINT].tolist()
            hint = nearest(text, {context.key_of(entity.name, row)[name] for row in others})
            raise ReglamentError(
                error("explain.no_row", entity=entity.name, key=key_text(key), suggestion=hint)
            )
        fitting = narrowed
    rows = np.flatnonzero(fitting)
    if len(rows) == 0:
        raise ReglamentError(error("explain.no_rows", entity=entity.name))
    if len(rows) > 1:
        shown = [key_text(context.key_of(entity.name, row)) for row in rows[:_ROWS_SHOWN].tolist()]
        raise ReglamentError(error("explain.many_rows", count=len(rows), rows="; ".join(shown)))
    return int(rows[0])


def _cells_equal(context: Context, entity: Entity, name: str, text: str) -> Mask:
    definition, cells = entity.inputs[name], context.tables[entity.name].columns[name].values
    if not isinstance(cells, pl.Series):
        value = parse_scalar(text, definition.type)
        equal: Mask = np.zeros(len(cells), bool) if value is None else cells == float(value)
        return equal
    found = cells.eq_missing(text)
    # A key that was filled in from an enum holds the member's label, whichever way the member is named.
    enum = entity.inputs[definition.default_column].type.enum if definition.default_column else None
    if enum and not found.any() and (code := enum.find(text)) is not None:
        found = cells.eq_missing(enum.members[code].label.ru)
    return found.to_numpy()
