"""Distributions of capacity: the sum over items in parallel, and the least over groups in series."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reglament.methods.contract import Array
from reglament.methods.scheme import CLOSE, suffices

# Bounds the memory of one system: the cells of all its convolution steps.
CELL_LIMIT = 50_000_000


class TooManyLevelsError(Exception):
    """The capacities add up in more ways than the limit allows."""


@dataclass(frozen=True)
class Items:
    """Like items that fail independently."""

    count: int
    capacity: float
    capacity_down: float
    unavailability: float


@dataclass(frozen=True)
class Distribution:
    """Capacity levels in rising order, with their probabilities."""

    levels: Array
    probabilities: Array

    def possible(self) -> Distribution:
        """Without the levels that are never taken."""
        taken = self.probabilities > 0
        return Distribution(self.levels[taken], self.probabilities[taken])


@dataclass(frozen=True)
class _Step:
    """Adding one kind of items: `reached[j, i]` is the level that its outcome j makes of level i."""

    before: Array
    outcomes: Array
    reached: Array


@dataclass(frozen=True)
class Analysis:
    system: Distribution
    groups: list[Distribution]
    # The rise in expected capacity for each kind of items, group after group.
    gain_if_perfect: Array
    gain_with_spare: Array


class Convolution:
    """The analysis of one system, whose capacity is at most `full` and drops to 0 below `minimum`."""

    def __init__(self, full: float, minimum: float, level_limit: int) -> None:
        self.full = full
        self.minimum = minimum
        self.level_limit = level_limit
        self.cells = 0

    def analyse(self, groups: Sequence[Sequence[Items]]) -> Analysis:
        sums = [self._parallel(group) for group in groups]
        usable = [self._usable(total.levels) for total, _ in sums]
        grid, places = self._merge(np.concatenate([[0.0, self.full], *usable]))
        self._spend(len(groups) * len(grid))
        each = np.split(places[2:], np.cumsum([len(levels) for levels in usable[:-1]], dtype=int))
        on_grid = np.array(
            [
                np.bincount(at, total.probabilities, len(grid))
                for at, (total, _) in zip(each, sums, strict=True)
            ]
        )
        system, shortfalls = _series(grid, on_grid)
        perfect: list[float] = []
        spare: list[float] = []
        for group, (total, steps), shortfall in zip(groups, sums, shortfalls, strict=True):
            now = np.interp(self._usable(total.levels), grid, shortfall)
            perfect += _gains_if_perfect(steps, now)
            for items in group:
                added = np.array([[items.capacity_down], [items.capacity]])
                raised = np.interp(self._usable(total.levels + added), grid, shortfall)
                outcomes = _working_items(1, items.unavailability)
                spare.append(float(outcomes @ (now - raised) @ total.probabilities))
        return Analysis(
            Distribution(grid, system).possible(),
            [total.possible() for total, _ in sums],
            np.maximum(perfect, 0),
            np.maximum(spare, 0),
        )

    def _parallel(self, group: Sequence[Items]) -> tuple[Distribution, list[_Step]]:
        levels: Array = np.zeros(1)
        probabilities: Array = np.ones(1)
        steps = []
        for items in group:
            self._spend((items.count + 1) * len(levels))
            working = np.arange(items.count + 1)
            added = working * items.capacity + working[::-1] * items.capacity_down
            outcomes = _working_items(items.count, items.unavailability)
            levels, reached = self._merge((added[:, None] + levels).ravel())
            steps.append(_Step(probabilities, outcomes, reached.reshape(len(added), -1)))
            probabilities = np.bincount(reached, np.outer(outcomes, probabilities).ravel(), len(levels))
        return Distribution(levels, probabilities), steps

    def _merge(self, capacities: Array) -> tuple[Array, Array]:
        """The distinct levels among capacities, and the level of each capacity."""
        capped = np.where(capacities >= self.full * (1 - CLOSE), self.full, capacities)
        order = np.argsort(capped, kind="stable")
        rising = capped[order]
        new = np.concatenate([[True], np.diff(rising) > CLOSE * rising[1:]])
        if np.count_nonzero(new) > self.level_limit:
            raise TooManyLevelsError
        places = np.empty(len(order), dtype=np.int32)
        places[order] = np.cumsum(new) - 1
        return rising[new], places

    def _usable(self, capacities: Array) -> Array:
        return np.where(suffices(capacities, self.minimum), capacities, 0.0)

    def _spend(self, cells: int) -> None:
        self.cells += cells
        if self.cells > CELL_LIMIT:
            raise TooManyLevelsError


def _working_items(count: int, unavailability: float) -> Array:
    """The binomial law by repeated squaring, which neither overflows nor loses digits."""
    law, power = np.ones(1), np.array([unavailability, 1 - unavailability])
    while count:
        count, odd = divmod(count, 2)
        if odd:
            law = np.convolve(law, power)
        if count:
            power = np.convolve(power, power)
    return law


def _tail_sums(values: Array) -> Array:
    return np.cumsum(values[:, ::-1], axis=1)[:, ::-1]


def _series(grid: Array, groups: Array) -> tuple[Array, Array]:
    """The law of the least of the groups, and for each the expected excess of the others over each level.

    Only positive terms are added, so the rarest states keep their digits.
    """
    at_least = _tail_sums(groups)
    above = np.pad(at_least[:, 1:], ((0, 0), (0, 1)))
    ones = np.ones((1, len(grid)))

    def of_later(factors: Array) -> Array:
        return np.cumprod(np.vstack([ones, factors[:0:-1]]), axis=0)[::-1]

    earlier_above = np.cumprod(np.vstack([ones, above[:-1]]), axis=0)
    # A level is counted once: under the first group that stands at it.
    least = (earlier_above * groups * of_later(at_least)).sum(axis=0)
    widths = np.append(np.diff(grid), 0)
    return least, _tail_sums(earlier_above * of_later(above) * widths)


def _gains_if_perfect(steps: Sequence[_Step], shortfall: Array) -> list[float]:
    """One pass back through a group's convolution gives every kind of items its gain."""
    gains = []
    for step in reversed(steps):
        by_outcome = shortfall[step.reached]
        gains.append(float(step.outcomes @ (by_outcome - by_outcome[-1]) @ step.before))
        shortfall = step.outcomes @ by_outcome
    return gains[::-1]
