"""Tables looked up for many rows at once."""

from __future__ import annotations

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from reglament.evaluation.causes import DOUBT, Cause
from reglament.evaluation.noise import Noise, noise_of
from reglament.evaluation.values import Array, Gaps, Mask, Value, blank, constant, flag
from reglament.evaluation.vector import decimals
from reglament.model import tree
from reglament.model.definitions import Scalar, Table
from reglament.model.types import Type

_FEW_OPTIONS = 16


@dataclass(frozen=True)
class _Level:
    """One key of a table, which takes the number of a row's beginning to that of a longer one, or to 0."""

    # The values that the key has, sorted; for an enum, all its codes.
    options: Array
    # By the number so far and the option's position from 1.
    steps: Array


@dataclass(frozen=True)
class _Layout:
    levels: list[_Level]
    # For each column, its cells by the number of the row, and where it has none.
    columns: dict[str, tuple[Array, Mask]]


_layouts: WeakKeyDictionary[Table, _Layout] = WeakKeyDictionary()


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
        listed = [constant(option, type_) for option in options]
        levels.append(_Level(np.concatenate(listed or [blank(type_)[:0]]), steps))
        numbers = {beginning: number for number, beginning in enumerate(beginnings, 1)}
    columns = {}
    for name, column in table.columns.items():
        cells = [(table.default | table.rows.get(key, {})).get(name) for key in ((), *numbers)]
        data = [blank(column.type) if cell is None else constant(cell, column.type) for cell in cells]
        columns[name] = np.concatenate(data), np.array([cell is None for cell in cells])
    return _Layout(levels, columns)


def look_up(expr: tree.Lookup, terms: list[Array], gaps: Gaps) -> Value:
    table = expr.table
    layout = _layouts.get(table) or _layouts.setdefault(table, _lay_out(table))
    found: Array = np.ones(1, np.intp)
    for level, type_, term, key in zip(layout.levels, table.keys, terms, expr.keys, strict=True):
        places, doubt = _places(term, level.options, type_, noise_of(key))
        gaps = flag(gaps, DOUBT, doubt)
        found = level.steps.take(found * level.steps.shape[1] + places)
    cells, lacking = layout.columns[expr.column]
    cause = Cause("table", table.name) if table.partial else Cause("key", table.name, expr)
    return Value(cells.take(found), flag(gaps, cause, lacking.take(found) if lacking.any() else None))


def _places(keys: Array, options: Array, type_: Type, noise: Noise) -> tuple[Array, Mask | None]:
    """The position of each key among the options, from 1, or 0."""
    if type_.enum:
        return keys + 1, None
    if not len(options):
        return np.zeros(1, np.intp), None
    if noise is Noise.NONE and len(options) <= _FEW_OPTIONS:
        matches = ((keys == option) * np.uint8(place) for place, option in enumerate(options, 1))
        return np.asarray(sum(matches)), None
    boundaries = (options[:-1] + options[1:]) / 2 if type_.numeric else options[:-1]
    closest = np.searchsorted(boundaries, keys)
    equal, doubt = decimals.compare("=", keys, options[closest], noise)
    return (closest + 1) * equal, doubt
