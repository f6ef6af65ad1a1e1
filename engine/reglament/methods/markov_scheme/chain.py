"""The graph of a system's reachable states, put together from the graphs of its groups.

Nothing fails during a stop, so exactly one group is to blame in a stopped state. The running states come
first, numbered with a digit for each group; then comes a block of stopped states for each group.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reglament.methods.contract import Array
from reglament.methods.markov_scheme.group import Group

# Source states, target states and rates.
Moves = tuple[Array, Array, Array]


@dataclass(frozen=True)
class Chain:
    """States from `bounds[g]` up to `bounds[g + 1]` are stopped by group g. State 0 has no failed item."""

    bounds: list[int]
    sources: Array
    targets: Array
    rates: Array
    log_odds: Array

    @property
    def up(self) -> int:
        return self.bounds[0]

    @property
    def size(self) -> int:
        return self.bounds[-1]

    @property
    def leaving(self) -> Array:
        return np.bincount(self.sources, self.rates, self.size)


def count_reachable(groups: Sequence[tuple[int, int]]) -> int:
    """From each group's numbers of running and of stopping states."""
    running = math.prod(up for up, _ in groups)
    return running + sum(running // up * down for up, down in groups)


def build(groups: Sequence[Group]) -> Chain:
    running = np.arange(math.prod(group.up for group in groups))
    bounds = [len(running)]
    failures, repairs, stopped, places = [], [], [], []
    running_odds = np.zeros(len(running))
    stride = 1
    for group in groups:
        digit = running // stride % group.up
        running_odds += group.log_odds[digit]
        # Row s: the system's states with this group in its state s, one for each state of the other groups.
        others = running[digit == 0]
        block = bounds[-1] + np.arange((group.size - group.up) * len(others)).reshape(-1, len(others))
        place = np.vstack([others + stride * np.arange(group.up)[:, None], block])
        from_running, to_running = group.sound < group.up, group.failed < group.up
        failures.append(_spread(place, group.sound, group.failed, group.failure_rates, from_running))
        repairs.append(_spread(place, group.failed, group.sound, group.repair_rates, to_running))
        stopped.append(_spread(place, group.failed, group.sound, group.repair_rates, ~to_running))
        places.append((others, block))
        bounds.append(bounds[-1] + block.size)
        stride *= group.up
    running_repairs = _joined(repairs)
    odds = [running_odds]
    for group, (others, block) in zip(groups, places, strict=True):
        stopped.append(_repairs_during_stop(running_repairs, len(running), others, block))
        odds.append((group.log_odds[group.up :, None] + running_odds[others]).ravel())
    return Chain(bounds, *_joined([*failures, running_repairs, *stopped]), np.concatenate(odds))


def _spread(place: Array, sources: Array, targets: Array, rates: Array, chosen: Array) -> Moves:
    """A group's chosen moves, in every state of the other groups."""
    return (
        place[sources[chosen]].ravel(),
        place[targets[chosen]].ravel(),
        rates[chosen].repeat(place.shape[1]),
    )


def _repairs_during_stop(running_repairs: Moves, running: int, others: Array, block: Array) -> Moves:
    """The other groups' repairs go on just as they do while this group has no failed item."""
    sources, targets, rates = running_repairs
    column = np.full(running, -1)
    column[others] = np.arange(len(others))
    chosen = column[sources] >= 0
    return (
        block[:, column[sources[chosen]]].ravel(),
        block[:, column[targets[chosen]]].ravel(),
        np.tile(rates[chosen], len(block)),
    )


def _joined(moves: Sequence[Moves]) -> Moves:
    sources, targets, rates = (np.concatenate(part) for part in zip(*moves, strict=True))
    return sources, targets, rates
