"""The two things that an aggregate can range over, behind one interface: runs of rows, and an axis."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import prod
from typing import Any

import numpy as np

from reglament.evaluation.context import Numbers
from reglament.evaluation.values import Array, Gaps, pick, pruned, take, with_dimensions


@dataclass
class RowRuns:
    """Members `offsets[i]` up to `offsets[i + 1]` belong to row `i`."""

    offsets: Numbers

    @cached_property
    def counts(self) -> Numbers:
        return np.diff(self.offsets)

    @cached_property
    def _filled(self) -> Numbers | None:
        return None if self.counts.all() else np.flatnonzero(self.counts)

    def positions(self) -> Numbers:
        return np.arange(self.offsets[-1])

    def reduce(self, ufunc: np.ufunc, data: Array, identity: Any) -> Array:
        data = np.broadcast_to(data, (*data.shape[:-1], self.offsets[-1]))
        if self._filled is None:
            return ufunc.reduceat(data, self.offsets[:-1], axis=-1)
        result = np.full((*data.shape[:-1], len(self.counts)), identity, data.dtype)
        if self._filled.size:
            result[..., self._filled] = ufunc.reduceat(data, self.offsets[self._filled], axis=-1)
        return result

    def spread(self, data: Array) -> Array:
        return np.repeat(data, self.counts, axis=-1)

    def pick(self, data: Array, positions: Numbers) -> Array:
        return take(data, positions)


@dataclass
class AxisPoints:
    dimension: int
    length: int

    @property
    def counts(self) -> Numbers:
        return np.array([self.length])

    def positions(self) -> Numbers:
        return np.arange(self.length).reshape(-1, *(1,) * (-1 - self.dimension))

    def stretched(self, data: Array) -> Array:
        data = with_dimensions(data, -self.dimension)
        return np.broadcast_to(data, np.broadcast_shapes(data.shape, self.positions().shape))

    def reduce(self, ufunc: np.ufunc, data: Array, identity: Any) -> Array:
        data = self.stretched(data)
        if ufunc is np.add and prod(data.shape[self.dimension + 1 :]) == 1:
            # numpy adds a lone column pairwise but several in sequence; a row must not depend on its block.
            return ufunc.accumulate(data, axis=self.dimension).take([-1], axis=self.dimension)
        result: Array = ufunc.reduce(np.ascontiguousarray(data), axis=self.dimension, keepdims=True)
        return result

    def spread(self, data: Array) -> Array:
        return data

    def pick(self, data: Array, positions: Numbers) -> Array:
        return pick(data, positions, self.dimension)


Span = RowRuns | AxisPoints


def gaps_across(span: Span, gaps: Gaps) -> Gaps:
    """A gap in any member is a gap of the whole."""
    return pruned({cause: span.reduce(np.logical_or, mask, False) for cause, mask in gaps.items()})
