"""A zone's forced outage: convolved from its units, and sampled by the inverse function."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from reglament.methods.contract import Array

# A table has at most this many steps up to the loss of every unit.
MOST_STEPS = 200_000
# Where such steps would be coarser than the sizes, the table lists the distinct outages: at most this many.
MOST_LEVELS = 50_000
# Sizes are taken to this many decimals, so that the rounding of a thousand units adds up to no deficit.
DIGITS = 9
# A tail this light is far below what a 53-bit random number can reach.
NEGLIGIBLE = 1e-25
GUIDE_CELLS = 1 << 14


@dataclass(frozen=True)
class Unit:
    """`count` alike units, each of which loses one of `sizes` with the matching probability, or nothing."""

    count: int
    sizes: Array
    rates: Array

    def outcomes(self) -> tuple[Array, Array]:
        """One unit's losses, the last of them nothing, and their probabilities."""
        return np.append(self.sizes, 0), np.append(self.rates, max(1 - self.rates.sum(), 0))


@dataclass(frozen=True)
class OutageTable:
    step: float
    sizes: Array
    cumulative: Array
    # The outage for each equal slice of [0, 1); NaN where it changes within the slice.
    guide: Array
    # Whether the step is coarser than was wanted.
    rough: bool = False

    def sample(self, uniform: Array) -> Array:
        outage: Array = self.guide.take((uniform * GUIDE_CELLS).astype(np.intp))
        mixed = np.flatnonzero(np.isnan(outage))
        outage[mixed] = self.sizes[np.searchsorted(self.cumulative, uniform[mixed], side="right")]
        return outage


@dataclass(frozen=True)
class ZoneOutages:
    """A table for each set of units that the zone has at some time."""

    tables: list[OutageTable]
    table_of: Array  # (hours,)

    @property
    def possible(self) -> bool:
        return any(table.sizes.any() for table in self.tables)

    def sample(self, uniform: Array, hours: Array) -> Array:
        if len(self.tables) == 1:
            return self.tables[0].sample(uniform)
        outage, own = np.empty(len(uniform)), self.table_of.take(hours)
        for number, table in enumerate(self.tables):
            rows = np.flatnonzero(own == number)
            outage[rows] = table.sample(uniform[rows])
        return outage


def zone_outages(units: list[Unit], present: Array, day_of: Array, step: float | None) -> ZoneOutages:
    """`present` is (units, days)."""
    days, places = np.unique(day_of, return_inverse=True)
    numbers: dict[tuple[bool, ...], int] = {}
    table_of = np.array([numbers.setdefault(tuple(own), len(numbers)) for own in present.T[days].tolist()])
    tables = [outage_table(list(itertools.compress(units, own)), step) for own in numbers]
    return ZoneOutages(tables, table_of.astype(np.int16)[places])


def outage_table(units: list[Unit], step: float | None) -> OutageTable:
    """Without a step, the sizes' common divisor is taken, so that the table is exact if it can be."""
    units = [unit for unit in units if unit.count and (unit.sizes * unit.rates).any()]
    wanted = _common_divisor(units) if step is None else step
    least = sum(unit.count * float(unit.sizes.max()) for unit in units) / MOST_STEPS
    if wanted >= least:
        return _table(wanted, *_by_steps(units, wanted))
    if step is None and (exact := _by_levels(units)):
        return _table(wanted, *exact)
    coarse = float(10.0 ** math.ceil(math.log10(least)))
    return replace(_table(coarse, *_by_steps(units, coarse)), rough=True)


def _common_divisor(units: list[Unit]) -> float:
    parts = 10.0**DIGITS
    return math.gcd(*(round(size * parts) for unit in units for size in unit.sizes.tolist())) / parts or 1.0


def _table(step: float, sizes: Array, probability: Array) -> OutageTable:
    cumulative = np.minimum(probability.cumsum(), 1)
    cumulative[-1] = 1
    edges = np.arange(GUIDE_CELLS + 1) / GUIDE_CELLS
    first = np.searchsorted(cumulative, edges[:-1], side="right")
    last = np.searchsorted(cumulative, edges[1:], side="left")
    return OutageTable(step, sizes, cumulative, np.where(first == last, sizes[first], np.nan))


def _by_steps(units: list[Unit], step: float) -> tuple[Array, Array]:
    """The possible outages and their probabilities, convolved on a grid."""
    probability = np.ones(1)
    for unit in units:
        shifts, weights = _on_grid(unit, step)
        for _ in range(unit.count):
            wider = np.zeros(len(probability) + shifts[-1])
            for shift, weight in zip(shifts, weights, strict=True):
                wider[shift : shift + len(probability)] += weight * probability
            probability = wider[: len(wider) - int((wider[::-1] > NEGLIGIBLE).argmax())]
    levels = np.flatnonzero(probability)
    return np.round(levels * step, DIGITS), probability[levels]


def _by_levels(units: list[Unit]) -> tuple[Array, Array] | None:
    """The same without a grid; None if there are too many distinct outages."""
    levels: Array = np.zeros(1)
    probability: Array = np.ones(1)
    for unit in units:
        sizes, rates = unit.outcomes()
        for _ in range(unit.count):
            sums = np.add.outer(np.round(sizes, DIGITS), levels).ravel()
            levels, place = np.unique(np.round(sums, DIGITS), return_inverse=True)
            probability = np.bincount(place, np.outer(rates, probability).ravel())
            likely = probability > NEGLIGIBLE
            levels, probability = levels[likely], probability[likely]
            if len(levels) > MOST_LEVELS:
                return None
    return levels, probability


def _on_grid(unit: Unit, step: float) -> tuple[Array, Array]:
    """A size between two steps is split between them, which keeps the expected outage."""
    sizes, rates = unit.outcomes()
    exact = np.round(sizes / step, 6)
    below = np.floor(exact).astype(np.int64)
    above = (exact - below) * rates
    weights = np.bincount(np.append(below, below + 1), np.append(rates - above, above))
    shifts = np.flatnonzero(weights)
    return shifts, weights[shifts]
