"""What a run's formulas are computed over: tables, settings and axes, with the indexes between them."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from math import prod
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reglament.compiler.scalars import scalar_text
from reglament.evaluation.causes import Cause
from reglament.evaluation.settings import Settings
from reglament.evaluation.values import Array, Mask, with_dimensions
from reglament.model.definitions import GLOBAL, Link, Model
from reglament.model.tree import Aggregate, AxisAggregate, Constant, Hop
from reglament.registers.dataset import Children, Table

Numbers = NDArray[np.integer[Any]]

_SCANS_BEFORE_INDEX = 16


@dataclass(eq=False)
class Context:
    model: Model
    tables: dict[str, Table]
    settings: Settings
    axes: dict[str, range] = field(default_factory=dict)
    # Rows that were refused whole: none of their values is computed, nor any aggregate over them.
    refused: dict[str, Mask] = field(default_factory=dict)
    # Produced entities whose method gave no result, and why: having no rows is then no fact.
    unmade: dict[str, tuple[Cause, ...]] = field(default_factory=dict)
    _laid: dict[str, Numbers] = field(default_factory=dict, init=False)
    _scans: Counter[Link] = field(default_factory=Counter, init=False)

    def size(self, entity: str) -> int:
        return 1 if entity == GLOBAL else self.tables[entity].size

    def forget_produced_rows(self) -> None:
        self.unmade.clear()

    def dimension(self, axis: str) -> int:
        return -2 - list(self.model.axes).index(axis)

    def along(self, axis: str, values: Array) -> Array:
        """A value a point, shaped to lie along the axis."""
        return values.reshape(-1, *(1,) * (-1 - self.dimension(axis)))

    def points(self, axis: str) -> Array:
        span = self.axes[axis]
        return self.along(axis, np.arange(span.start, span.stop, dtype=float))

    def width(self, axes: frozenset[str] | tuple[str, ...]) -> int:
        return prod(len(self.axes[axis]) for axis in axes)

    def rows_first(self, data: Array, rows: int, axes: tuple[str, ...]) -> Array:
        """A view in the shape (rows, *axes)."""
        count = len(self.model.axes) + 1
        moved = np.moveaxis(with_dimensions(data, count), self._dimensions(axes), range(len(axes) + 1))
        shape = (rows, *(len(self.axes[axis]) for axis in axes))
        return np.broadcast_to(moved.reshape(moved.shape[: len(shape)]), shape)

    def rows_last(self, data: Array, axes: tuple[str, ...]) -> Array:
        """The inverse of `rows_first`."""
        dimensions = self._dimensions(axes)
        padded = data.reshape(data.shape + (1,) * (-min(dimensions) - data.ndim))
        return np.ascontiguousarray(np.moveaxis(padded, range(len(dimensions)), dimensions))

    def _dimensions(self, axes: tuple[str, ...]) -> list[int]:
        return [-1, *map(self.dimension, axes)]

    def percent(self, expr: Aggregate | AxisAggregate) -> Fraction | Cause:
        """That of a median or a percentile, or why there is none."""
        assert expr.percent
        if isinstance(expr.percent, Constant):
            return Fraction(expr.percent.value or 0)
        value = self.settings.value(expr.percent.definition)
        if value is None:
            return Cause("parameter", expr.percent.definition.name)
        return Fraction(value) if 0 <= Fraction(value) <= 100 else Cause("domain", expr.operator, expr)

    def children(self, link: Link) -> Children:
        return self.tables[link.source].links[link.name].children(self.size(link.target))

    def rows_below(self, link: Link, parent: int) -> list[int]:
        """The children of one row. The first few look-ups scan the link, which is cheaper than an index."""
        self._scans[link] += 1
        if self._scans[link] <= _SCANS_BEFORE_INDEX:
            rows: Numbers = np.flatnonzero(self.tables[link.source].links[link.name].rows == parent)
        else:
            children = self.children(link)
            begin, end = children.offsets[parent : parent + 2]
            rows = np.arange(begin, end) if children.order is None else children.order[begin:end]
        return list(map(int, rows))

    def laid_rows(self, hop: Hop) -> Numbers:
        """A laid table's row for each point and owner, or -1."""
        if hop.target not in self._laid:
            entity, table = self.model.entities[hop.target], self.tables[hop.target]
            assert entity.axis
            span = self.axes[entity.axis]
            found = np.full((len(span), max(self.size(hop.link.target), 1) if hop.link else 1), -1)
            if table.size:
                points = np.asarray(table.columns[entity.axis].values).astype(np.int64) - span.start
                owners = table.links[hop.link.name].rows if hop.link else np.zeros(table.size, int)
                usable = (points >= 0) & (points < len(span)) & (owners >= 0)
                rows = np.flatnonzero(usable if table.keyless is None else usable & ~table.keyless)
                found[points[rows], owners[rows]] = rows
            self._laid[hop.target] = found.reshape(len(span), *(1,) * (-2 - self.dimension(entity.axis)), -1)
        return self._laid[hop.target]

    def key_of(self, entity: str, row: int) -> dict[str, str]:
        if entity == GLOBAL:
            return {}
        inputs, columns = self.model.entities[entity].inputs, self.tables[entity].columns
        key = {}
        for name in self.model.entities[entity].key:
            values = columns[name].values
            text = (
                values[row] if isinstance(values, pl.Series) else scalar_text(values[row], inputs[name].type)
            )
            key[name] = text or ""
        return key
