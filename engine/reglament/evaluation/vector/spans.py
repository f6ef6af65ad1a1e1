"""The two things that an aggregate can range over, behind one interface: runs of rows, and an axis."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from math import prod
from typing import Any

import numpy as np

from reglament.evaluation.context import Numbers
from reglament.evaluation.values import Array, Gaps, pick, pruned, take, with_dimensions

_IDEMPOTENT = (np.minimum, np.maximum, np.logical_or, np.logical_and)
_SHORT_RUN = 12
_LONG_ROW = 1000


def _points_of(data: Array) -> Iterable[tuple[int, ...]]:
    """Long rows are indexed faster one point of the axes at a time, and short ones all at once."""
    return np.ndindex(*data.shape[:-1]) if data.shape[-1] > _LONG_ROW else [()]


@dataclass
class RowRuns:
    """Members `offsets[i]` up to `offsets[i + 1]` belong to row `i`."""

    offsets: Numbers

    @cached_property
    def counts(self) -> Numbers:
        return np.diff(self.offsets)

    @cached_property
    def _filled(self) -> Numbers | None:
        return None if self.counts.all() else np.flatnonzero(self.counts > 0)

    def positions(self) -> Numbers:
        return np.arange(self.offsets[-1])

    @cached_property
    def _bounds(self) -> tuple[Numbers, Numbers, int]:
        """The first and the last member of each run that has any, and the length of the longest."""
        rows = slice(None) if self._filled is None else self._filled
        return self.offsets[:-1][rows], self.offsets[1:][rows] - 1, int(self.counts.max())

    def reduce(self, ufunc: np.ufunc, data: Array, identity: Any) -> Array:
        data = np.broadcast_to(data, (*data.shape[:-1], self.offsets[-1]))
        if self._filled is None:
            return self._reduce_filled(ufunc, data)
        result = np.full((*data.shape[:-1], len(self.counts)), identity, data.dtype)
        if self._filled.size:
            reduced = self._reduce_filled(ufunc, data)
            for point in _points_of(reduced):
                result[point][..., self._filled] = reduced[point]
        return result

    def _reduce_filled(self, ufunc: np.ufunc, data: Array) -> Array:
        firsts, lasts, longest = self._bounds
        if longest == 1:
            return data
        if ufunc not in _IDEMPOTENT or longest > _SHORT_RUN:
            return ufunc.reduceat(data, firsts, axis=-1)
        # `reduceat` is slow to start each run. Short ones are padded with their last member instead.
        padded = np.minimum(firsts + np.arange(longest)[:, None], lasts)
        result = np.empty((*data.shape[:-1], len(firsts)), data.dtype)
        for point in _points_of(result):
            ufunc.reduce(data[point].take(padded, axis=-1), axis=-2, out=result[point])
        return result

    def spread(self, data: Array) -> Array:
        return data if data.shape[-1] < len(self.counts) else np.repeat(data, self.counts, axis=-1)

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
