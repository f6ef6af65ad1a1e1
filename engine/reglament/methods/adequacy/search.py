"""The least additions that bring the zones' counts of deficits within a bound, on a fixed set of states.

Amounts are whole numbers of a step. An addition never makes a healthy state short, so each trial solves only
the states that were still short with less.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reglament.methods.adequacy.assessment import assess
from reglament.methods.adequacy.sampling import Draws
from reglament.methods.adequacy.system import Change, System
from reglament.methods.contract import Array

# Moving capacity between zones ends after about this much work, in zones² × states.
EXCHANGE_WORK = 2e7
TRIAL_WORK = 2e4


@dataclass
class Search:
    system: System
    step: float
    judged: Array
    allowed: Array  # (periods, zones)
    # About half the mean deficit, in steps.
    typical: int
    # Called after each trial.
    tick: Callable[[], None]
    work: float = 0

    def trial(self, states: Draws, change: Change) -> tuple[Array, Draws]:
        """Each judged zone's deficits too many in its worst period, and the states that are still short."""
        found = assess(self.system, states, change, flags_only=True)
        self.work += TRIAL_WORK + len(states) * self.system.zones**2
        self.tick()
        short = states.take(found.row)
        excess = self.system.by_period(found.flagged, short.hour) - self.allowed
        return excess.max(axis=0) * self.judged, short

    def capacity(self, steps: Array) -> Change:
        return Change(capacity=steps * self.step)

    def plenty(self, states: Draws) -> int:
        """More steps than any one zone or link can use."""
        demand = states.load.sum(axis=1) + np.abs(self.system.export).sum(axis=0)[states.hour]
        return math.ceil(float(demand.max(initial=0)) / self.step) + 1

    def least(self, states: Draws, change: Callable[[int], Change], zones: Array, enough: int) -> int:
        """The fewest steps that bring these zones within the bound, given that `enough` do.

        It doubles from a typical deficit before it bisects: a trial that fails makes the next cheaper.
        """
        lacking = -1
        while enough - lacking > 1:
            middle = min((lacking + enough) // 2, max(2 * lacking, self.typical))
            excess, short = self.trial(states, change(middle))
            if (excess[zones] > 0).any():
                lacking, states = middle, short
            else:
                enough = middle
        return enough

    def along(self, base: Array, zone: int) -> Callable[[int], Change]:
        return lambda steps: self.capacity(np.where(np.arange(len(base)) == zone, steps, base))

    def alone(self, own: Draws, zone: int) -> float:
        """What a zone needs if nothing is added elsewhere, from the states in which it is flagged."""
        nothing = np.zeros(self.system.zones, np.int64)
        return self.step * self.least(own, self.along(nothing, zone), np.array([zone]), self.plenty(own))

    def widening(self, states: Draws, limit: int) -> float:
        """What one limit must gain both ways to bring every zone within the bound; NaN if none would."""

        def change(steps: int) -> Change:
            return Change(limits=(np.arange(self.system.limits) == limit) * steps * self.step)

        plenty = self.plenty(states)
        if (self.trial(states, change(plenty))[0] > 0).any():
            return math.nan
        return self.step * self.least(states, change, self.judged, plenty)

    def allocate(self, states: Draws) -> Array:
        """Steps for each zone, none of which can be taken away."""
        size = self.typical
        steps = self._fill(states, np.zeros(self.system.zones, np.int64), size)
        while size > 1:
            steps = self._fill(states, np.maximum(steps - 2 * size, 0), max(size // 4, 1))
            size = max(size // 4, 1)
        return self._exchange(states, self._trim(states, steps), self.typical)

    def _fill(self, states: Draws, steps: Array, size: int) -> Array:
        """Add where deficits are most frequent, and so capacity saves the most, until no zone is over."""
        while True:
            excess, states = self.trial(states, self.capacity(steps))
            if excess.max() <= 0:
                return steps
            steps = steps + size * (np.arange(len(steps)) == excess.argmax())

    def _trim(self, states: Draws, steps: Array) -> Array:
        while True:
            before = steps.copy()
            for zone in np.flatnonzero(steps).tolist():
                change = self.along(steps, zone)
                if (self.trial(states, change(steps[zone] - 1))[0] <= 0).all():
                    steps[zone] = self.least(states, change, self.judged, int(steps[zone]) - 1)
            if (steps == before).all():
                return steps

    def _exchange(self, states: Draws, steps: Array, size: int) -> Array:
        """Move capacity from one zone to another wherever a step can be saved by it."""
        deadline = self.work + EXCHANGE_WORK
        while size and self.work < deadline:
            for giver, taker in itertools.permutations(np.flatnonzero(self.judged).tolist(), 2):
                moved = steps.copy()
                moved[giver] -= min(size, steps[giver])
                moved[taker] += steps[giver] - moved[giver] - 1
                if (
                    steps[giver]
                    and self.work < deadline
                    and self.trial(states, self.capacity(moved))[0].max() <= 0
                ):
                    steps = self._trim(states, moved)
                    break
            else:
                size //= 2
        return steps
