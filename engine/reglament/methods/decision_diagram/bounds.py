"""Sound bounds on the top's probability, for a circuit whose diagram is too large to build.

Ranges go from the leaves up. Inputs with no leaf in common combine exactly. Monotone inputs that share leaves
are positively correlated (Harris's inequality), and any others get Fréchet's bounds. The most shared leaves
are taken out of the question by going through all of their states at once.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from reglament.methods.decision_diagram.circuit import Circuit

Chances = NDArray[np.float64]
_MOST_FIXED = 12
# The number of states times the number of inputs of all gates.
_MOST_CELLS = 5_000_000
# Far more than the rounding errors of the sums and products here.
_SLACK = 1e-10


@dataclass(frozen=True)
class _Range:
    """An event in each state of the fixed leaves. Its failure has bounds too, as 1 - p would lose digits."""

    low: Chances
    high: Chances
    low_against: Chances
    high_against: Chances
    # The leaves that it depends on, a bit each.
    support: int
    # 1 if it rises with every leaf, -1 if it falls, and 0 if it may do either.
    trend: int

    def negated(self) -> _Range:
        return _Range(self.low_against, self.high_against, self.low, self.high, self.support, -self.trend)


def top_bounds(circuit: Circuit, chance: Chances) -> tuple[float, float]:
    uses = Counter(node for gate in circuit.gates for node in circuit.inputs[gate])
    cells = sum(len(circuit.inputs[gate]) * _counts_kept(circuit, gate) for gate in circuit.gates)
    count = min(_MOST_FIXED, max(_MOST_CELLS // cells, 1).bit_length() - 1)
    fixed = sorted(circuit.variables, key=lambda leaf: -uses[leaf])[:count]
    states = np.arange(1 << len(fixed))
    weight = np.ones(len(states))
    ranges = {leaf: _known(np.full(1, float(value)), 0) for leaf, value in circuit.constants.items()}
    ranges |= {leaf: _known(chance[[leaf]], 1 << bit) for bit, leaf in enumerate(circuit.variables)}
    for bit, leaf in enumerate(fixed):
        is_true = states >> bit & 1
        weight *= np.where(is_true, chance[leaf], 1 - chance[leaf])
        ranges[leaf] = _known(is_true.astype(np.float64), 0)
    for gate in circuit.gates:
        ranges[gate] = _gate(circuit, gate, [ranges[node] for node in circuit.inputs[gate]])
    top = ranges[circuit.top]
    low, high = float(np.sum(weight * top.low)), float(np.sum(weight * top.high))
    return low * (1 - _SLACK), min(high * (1 + _SLACK), 1.0)


def _counts_kept(circuit: Circuit, gate: int) -> int:
    return circuit.least[gate] if 1 < circuit.least[gate] < len(circuit.inputs[gate]) else 1


def _known(chance: Chances, support: int) -> _Range:
    return _Range(chance, chance, 1 - chance, 1 - chance, support, 1)


def _gate(circuit: Circuit, gate: int, inputs: list[_Range]) -> _Range:
    conditions = [_at_least(circuit.least[gate], inputs)]
    if circuit.most[gate] < len(inputs):
        conditions.append(_at_least(circuit.most[gate] + 1, inputs).negated())
    if circuit.odd[gate]:
        odd = inputs[0]
        for other in inputs[1:]:
            odd = _any([_all([odd, other.negated()]), _all([odd.negated(), other])])
        conditions.append(odd)
    return _all(conditions)


def _at_least(needed: int, inputs: list[_Range]) -> _Range:
    never = _known(np.zeros(1), 0)
    if not 0 < needed <= len(inputs):
        return never if needed > 0 else _known(np.ones(1), 0)
    if needed in (1, len(inputs)):
        return _any(inputs) if needed == 1 else _all(inputs)
    holds = [_known(np.ones(1), 0), *[never] * needed]
    for event in inputs:
        for count in range(needed, 0, -1):
            holds[count] = _any([holds[count], _all([event, holds[count - 1]])])
    return holds[needed]


def _all(events: Sequence[_Range]) -> _Range:
    return _any([event.negated() for event in events]).negated()


def _any(events: Sequence[_Range]) -> _Range:
    trends = {event.trend for event in events if event.support} or {1}
    trend = trends.pop() if len(trends) == 1 else 0
    # Any independent few give a lower bound: the likeliest, as far as they share no leaf.
    apart, taken, support = [], 0, 0
    for event in sorted(events, key=lambda event: -float(event.low.mean())):
        support |= event.support
        if not taken & event.support:
            apart.append(event)
            taken |= event.support
    low, high_against = _union(apart, lambda event: (event.low, event.high_against))
    for event in events:
        low, high_against = np.maximum(low, event.low), np.minimum(high_against, event.high_against)
    if trend or len(apart) == len(events):
        high, low_against = _union(events, lambda event: (event.high, event.low_against))
    else:
        high = np.minimum(sum((event.high for event in events), np.zeros(1)), 1)
        low_against = np.maximum(1 - high - _SLACK, 0)
    return _Range(low, high, low_against, high_against, support, trend)


def _union(
    events: Sequence[_Range], side: Callable[[_Range], tuple[Chances, Chances]]
) -> tuple[Chances, Chances]:
    """The chance of any, and of none, were they independent."""
    some, none = np.zeros(1), np.ones(1)
    for event in events:
        chance, against = side(event)
        some, none = some + (1 - some) * chance, none * against
    return some, none
