"""Probabilities on a binary decision diagram."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal, localcontext

import numpy as np
from numpy.typing import NDArray

from reglament.methods.decision_diagram.store import TRUE, Diagram

# A sensitivity is a difference of nearly equal probabilities, of which doubles would leave only noise.
PRECISE = Context(prec=57, Emin=MIN_EMIN, Emax=MAX_EMAX)
NOISE = Decimal("1e-45")
ZERO, ONE = Decimal(0), Decimal(1)


@dataclass(frozen=True)
class Sensitivity:
    """The root's probability, and for each level its derivative and its value with the variable fixed."""

    probability: float
    derivative: list[float]
    if_true: list[float]
    if_false: list[float]


def as_decimals(probabilities: NDArray[np.float64]) -> list[Decimal]:
    return [Decimal(repr(probability)) for probability in probabilities.tolist()]


def sensitivity(diagram: Diagram, chance: list[Decimal]) -> Sensitivity:
    """One pass up for the nodes' probabilities, and one down for the chance of reaching each node."""
    nodes = diagram.inner()
    with localcontext(PRECISE):
        against = [ONE - probability for probability in chance]
        value = [ZERO, ONE]
        for level, high, low in nodes:
            value.append(chance[level] * value[high] + against[level] * value[low])
        reach = [ZERO] * len(value)
        reach[diagram.roots[0]] = ONE
        slope = [ZERO] * len(chance)
        for level, high, low in reversed(nodes):
            here = reach.pop()
            slope[level] += here * (value[high] - value[low])
            reach[high] += here * chance[level]
            reach[low] += here * against[level]
        top = value[diagram.roots[0]]

        def cleaned(number: Decimal) -> float:
            return float(number) if abs(number) > top * NOISE else 0.0

        return Sensitivity(
            probability=float(top),
            derivative=[cleaned(rise) for rise in slope],
            if_true=[cleaned(top + rest * rise) for rest, rise in zip(against, slope, strict=True)],
            if_false=[cleaned(top - part * rise) for part, rise in zip(chance, slope, strict=True)],
        )


def root_probabilities(diagram: Diagram, chance: NDArray[np.float64]) -> NDArray[np.float64]:
    """A level at a time, in doubles: all terms are positive. NaN where a root needs an unknown chance."""
    value = np.zeros(len(diagram))
    value[TRUE] = 1
    for layer in diagram.layers():
        part = chance[diagram.level[layer.start]]
        value[layer] = part * value[diagram.high[layer]] + (1 - part) * value[diagram.low[layer]]
    return value[diagram.roots]
