"""The states of one group of parallel items, and the moves between them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reglament.methods.contract import Array
from reglament.methods.scheme import CLOSE, suffices

# Bounds the time spent on counting the states of a group that is far too large to solve.
COUNTING_LIMIT = 1_000_000


@dataclass(frozen=True)
class Items:
    """Like items, each with its own repair crew."""

    count: int
    capacity: float
    capacity_down: float
    failure_rate: float
    repair_rate: float

    @property
    def can_fail(self) -> int:
        return self.count if self.failure_rate > 0 else 0

    @property
    def loss(self) -> float:
        return self.capacity - self.capacity_down

    def capacity_with(self, failed: int) -> float:
        return (self.count - failed) * self.capacity + failed * self.capacity_down


@dataclass(frozen=True)
class Group:
    """States 0 to `up` - 1 keep the system running, and the others stop it. State 0 has no failed item.

    Move k takes state `sound[k]` to `failed[k]` by a failure, and back by a repair.
    """

    up: int
    size: int
    sound: Array
    failed: Array
    failure_rates: Array
    repair_rates: Array
    # The logarithms of the odds of each state against state 0, were the items independent.
    log_odds: Array


def _runs(capacity: float, minimum: float) -> bool:
    return bool(suffices(capacity, minimum))


def can_run(group: Sequence[Items], minimum: float) -> bool:
    return _runs(sum(items.capacity_with(0) for items in group), minimum)


def count_states(group: Sequence[Items], minimum: float) -> tuple[int, int] | None:
    """How many states run and how many stop the system, without listing them; None if it takes too long.

    A stopping state is reachable when the repair of one item, its largest failed one, would end the stop.
    """
    # Beyond `enough` one capacity is as good as another, which keeps the tally short.
    least = min((c for items in group for c in (items.capacity, items.capacity_down) if c > 0), default=1.0)
    enough = max(minimum * (1 - CLOSE), least)
    tally: Counter[tuple[float, float]] = Counter({(0.0, 0.0): 1})
    work = 0
    for items in group:
        work += len(tally) * (items.can_fail + 1)
        if work > COUNTING_LIMIT:
            return None
        before, tally = tally, Counter()
        for failed in range(items.can_fail + 1):
            added, loss = items.capacity_with(failed), items.loss if failed else 0.0
            for (capacity, largest), states in before.items():
                total = float(f"{capacity + added:.14g}")
                tally[(enough, 0.0) if total >= enough * (1 - 1e-13) else (total, max(largest, loss))] += (
                    states
                )
    up = tally.pop((enough, 0.0), 0)
    return up, sum(states for (total, largest), states in tally.items() if _runs(total + largest, minimum))


def explore(group: Sequence[Items], minimum: float) -> Group:
    """List the states that failures reach while the system runs. Repairs lead to no others."""
    start = (0,) * len(group)
    up = [start]
    down: list[tuple[int, ...]] = []
    log_odds = {start: 0.0}
    for state in up:
        for kind, items in enumerate(group):
            after = _changed(state, kind, 1)
            if state[kind] < items.can_fail and after not in log_odds:
                failure, repair = _rates(items, after[kind])
                log_odds[after] = log_odds[state] + math.log(failure) - math.log(repair)
                capacity = sum(map(Items.capacity_with, group, after))
                (up if _runs(capacity, minimum) else down).append(after)
    number = {state: index for index, state in enumerate(up + down)}
    moves = np.array(
        [
            (number[_changed(state, kind, -1)], index, *_rates(items, state[kind]))
            for state, index in number.items()
            for kind, items in enumerate(group)
            if state[kind]
        ]
    ).reshape(-1, 4)
    sound, failed = moves[:, :2].T.astype(np.int64)
    odds = np.array([log_odds[state] for state in number])
    return Group(len(up), len(number), sound, failed, moves[:, 2], moves[:, 3], odds)


def _changed(state: tuple[int, ...], kind: int, by: int) -> tuple[int, ...]:
    return (*state[:kind], state[kind] + by, *state[kind + 1 :])


def _rates(items: Items, failed: int) -> tuple[float, float]:
    """Of the failure that brings the failed items to this number, and of the repair that undoes it."""
    return (items.count - failed + 1) * items.failure_rate, failed * items.repair_rate
