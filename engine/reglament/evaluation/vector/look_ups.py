"""Tables looked up for many rows at once."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import DOUBT, Cause
from reglament.evaluation.values import Array, Gaps, Mask, Value, blank, flag, lacking, scalar
from reglament.evaluation.vector import decimals
from reglament.model import tree
from reglament.model.definitions import Scalar, Table
from reglament.model.types import Type

_FEW_OPTIONS = 16


@dataclass(frozen=True)
class _Level:
    """One key of a table, which takes the number of a row's beginning to that of a longer one, or to 0."""

    # The values that the key has, sorted; for an enum, all its codes.
    options: Value
    # By the number so far and the option's position from 1.
    steps: Array


@dataclass(frozen=True)
class _Layout:
    levels: list[_Level]
    # For each column, its cells by the number of the row, and where it has none.
    columns: dict[str, tuple[Value, Mask]]


_layouts: WeakKeyDictionary[Table, _Layout] = WeakKeyDictionary()


def _listed(cells: Iterable[Scalar | None], type_: Type) -> Value:
    values = [lacking(type_, {}) if cell is None else scalar(cell, type_) for cell in cells]
    data = np.concatenate([blank(type_)[:0], *(value.data for value in values)])
    return Value(data, {}, bounds.joined([bounds.ZERO, *(value.bound for value in values)]))


def _lay_out(table: Table) -> _Layout:
    numbers: dict[tuple[Scalar, ...], int] = {(): 1}
    levels = []
    for position, type_ in enumerate(table.keys):
        beginnings = list(dict.fromkeys(row[: position + 1] for row in table.rows))
        options = range(len(type_.enum.members)) if type_.enum else sorted({own[-1] for own in beginnings})
        places: dict[Scalar, int] = {option: place for place, option in enumerate(options, 1)}
        steps = np.zeros((len(numbers) + 1, len(places) + 1), np.intp)
        for number, beginning in enumerate(beginnings, 1):
            steps[numbers[beginning[:-1]], places[beginning[-1]]] = number
        levels.append(_Level(_listed(options, type_), steps))
        numbers = {beginning: number for number, beginning in enumerate(beginnings, 1)}
    columns = {}
    for name, column in table.columns.items():
        cells = [(table.default | table.rows.get(key, {})).get(name) for key in ((), *numbers)]
        columns[name] = _listed(cells, column.type), np.array([cell is None for cell in cells])
    return _Layout(levels, columns)


def look_up(expr: tree.Lookup, terms: list[Value], gaps: Gaps) -> Value:
    table = expr.table
    layout = _layouts.get(table) or _layouts.setdefault(table, _lay_out(table))
    found: Array = np.ones(1, np.intp)
    for level, type_, term in zip(layout.levels, table.keys, terms, strict=True):
        places, doubt = _places(term, level.options, type_)
        gaps = flag(gaps, DOUBT, doubt)
        found = level.steps.take(found * level.steps.shape[1] + places)
    cells, empty = layout.columns[expr.column]
    cause = Cause("table", table.name) if table.partial else Cause("key", table.name, expr)
    gaps = flag(gaps, cause, empty.take(found) if empty.any() else None)
    return Value(cells.data.take(found), gaps, cells.bound)


def _places(keys: Value, options: Value, type_: Type) -> tuple[Array, Mask | None]:
    """The position of each key among the options, from 1, or 0."""
    listed = options.data
    if type_.enum:
        return keys.data + 1, None
    if not len(listed):
        return np.zeros(1, np.intp), None
    is_plain = not type_.numeric or (keys.bound.faithful and options.bound.faithful)
    if is_plain and len(listed) <= _FEW_OPTIONS:
        matches = ((keys.data == option) * np.uint8(place) for place, option in enumerate(listed, 1))
        return np.asarray(sum(matches)), None
    closest = np.searchsorted((listed[:-1] + listed[1:]) / 2 if type_.numeric else listed[:-1], keys.data)
    if is_plain:
        return (closest + 1) * (keys.data == listed[closest]), None
    equal, doubt = decimals.compare("=", keys, Value(listed[closest], {}, options.bound))
    return (closest + 1) * equal, doubt
