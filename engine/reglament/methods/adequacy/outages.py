"""A zone's forced outage: convolved from its units, and sampled by the inverse function."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from reglament.methods.contract import Array

# A table has at most this many steps up to the loss of every unit.
MOST_STEPS = 200_000
# Sizes are taken to this many parts of a unit of power when their common divisor is sought.
PARTS = 1_000_000
# A tail this light is far below what a 53-bit random number can reach.
NEGLIGIBLE = 1e-25
GUIDE_CELLS = 1 << 14


@dataclass(frozen=True)
class Unit:
    """`count` alike units, each of which loses one of `sizes` with the matching probability, or nothing."""

    count: int
    sizes: Array
    rates: Array


@dataclass(frozen=True)
class OutageTable:
    step: float
    sizes: Array
    cumulative: Array
    # The outage for each equal slice of [0, 1); NaN where it changes within the slice.
    guide: Array

    def sample(self, uniform: Array) -> Array:
        outage: Array = self.guide.take((uniform * GUIDE_CELLS).astype(np.intp))
        mixed = np.flatnonzero(np.isnan(outage))
        outage[mixed] = self.sizes[np.searchsorted(self.cumulative, uniform[mixed], side="right")]
        return outage


def outage_table(units: list[Unit], step: float | None) -> OutageTable:
    """Without a step, the sizes' common divisor is taken, so that the table is exact if it can be."""
    units = [unit for unit in units if unit.count and (unit.sizes * unit.rates).any()]
    step = _step_for(units, step)
    probability = np.ones(1)
    for unit in units:
        shifts, weights = _on_grid(unit, step)
        for _ in range(unit.count):
            wider = np.zeros(len(probability) + shifts[-1])
            for shift, weight in zip(shifts, weights, strict=True):
                wider[shift : shift + len(probability)] += weight * probability
            probability = wider[: len(wider) - int((wider[::-1] > NEGLIGIBLE).argmax())]
    levels = np.flatnonzero(probability)
    sizes, cumulative = np.round(levels * step, 9), np.minimum(probability[levels].cumsum(), 1)
    cumulative[-1] = 1
    edges = np.arange(GUIDE_CELLS + 1) / GUIDE_CELLS
    first = np.searchsorted(cumulative, edges[:-1], side="right")
    last = np.searchsorted(cumulative, edges[1:], side="left")
    return OutageTable(step, sizes, cumulative, np.where(first == last, sizes[first], np.nan))


def _step_for(units: list[Unit], step: float | None) -> float:
    if step is None:
        step = (
            math.gcd(*(round(size * PARTS) for unit in units for size in unit.sizes.tolist())) / PARTS or 1.0
        )
    least = sum(unit.count * float(unit.sizes.max()) for unit in units) / MOST_STEPS
    return step if step >= least else float(10.0 ** math.ceil(math.log10(least)))


def _on_grid(unit: Unit, step: float) -> tuple[Array, Array]:
    """A size between two steps is split between them, which keeps the expected outage."""
    exact = np.round(np.append(unit.sizes, 0) / step, 6)
    rates = np.append(unit.rates, max(1 - unit.rates.sum(), 0))
    below = np.floor(exact).astype(np.int64)
    above = (exact - below) * rates
    weights = np.bincount(np.append(below, below + 1), np.append(rates - above, above))
    shifts = np.flatnonzero(weights)
    return shifts, weights[shifts]
