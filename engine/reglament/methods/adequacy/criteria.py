"""When there are enough states, and which zones meet the norm. The ruleset is asked both.

A ruleset that asks no questions, as those of release 0.1.0, gives bounds for the `Fixed` criteria.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from reglament.methods.adequacy.arguments import setting
from reglament.methods.adequacy.system import System
from reglament.methods.adequacy.tally import Tally
from reglament.methods.contract import Array, Call, Outcome

# How many states there should be, as far as those seen so far can tell.
Stop = Callable[[Tally], float]
Counts = Callable[[Tally], Outcome]


class Norm(Protocol):
    """Each method but the last gives a value a zone."""

    def judged(self, tally: Tally) -> Array: ...

    def missed(self, tally: Tally) -> Array: ...

    def allowed(self, tally: Tally, states: int) -> Array:
        """(periods, zones): the most deficits among this many states with which a zone meets the norm."""

    def out_of_reach(self, tally: Tally) -> tuple[int, ...]:
        """The zones that would miss the norm even without a deficit."""


def stop_of(call: Call, system: System, counts: Counts) -> Stop | None:
    if "enough" not in call.questions:
        bounds = (setting(call, name) for name in ("error_factor", "relative_error", "absolute_error"))
        return _FixedStop(len(system.hour_order), *bounds)

    def ask(tally: Tally) -> float:
        answers = call.ask(counts(tally), *(call.questions & {"enough", "states_ahead"}))
        ahead = np.nan_to_num(answers.get("states_ahead", np.inf), nan=np.inf)
        return tally.states if answers["enough"] == 1 else max(float(ahead), tally.states + 1)

    return ask if call.arguments.get("may_stop", True) else None


def norm_of(call: Call, system: System, counts: Counts) -> Norm | None:
    if "zone.meets" in call.questions:
        return _AskedNorm(system, lambda tally: call.ask(counts(tally), "zone.meets")["zone.meets"])
    target, judged = setting(call, "target"), call.arguments.get("zone.judged", np.ones(system.zones, bool))
    return None if target is None else _FixedNorm(system, target, judged)


@dataclass(frozen=True)
class _AskedNorm:
    system: System
    # 1, 0, or NaN for a zone that is not judged.
    meets: Callable[[Tally], Array]

    def judged(self, tally: Tally) -> Array:
        return ~np.isnan(self.meets(tally))

    def missed(self, tally: Tally) -> Array:
        result: Array = self.meets(tally) == 0
        return result

    def out_of_reach(self, tally: Tally) -> tuple[int, ...]:
        none = np.zeros((self.system.periods, self.system.zones), np.int64)
        return tuple(np.flatnonzero(self._misses_with(none, tally, tally.states)).tolist())

    def allowed(self, tally: Tally, states: int) -> Array:
        """By bisection, for all zones at once: the rule is taken to be harder to meet with more deficits."""
        sizes = self.system.states_by_period(states)[:, None]
        good, bad = np.zeros(self.system.zones, np.int64), np.full(self.system.zones, sizes.max() + 1)

        def spread(count: Array) -> Array:
            """The same probability in every period as this count has in the longest."""
            return np.asarray(count * (sizes / sizes.max()), np.int64)

        while (bad - good > 1).any():
            middle = (good + bad) // 2
            misses = self._misses_with(spread(middle), tally, states)
            good, bad = np.where(misses, good, middle), np.where(misses, middle, bad)
        allowed = spread(good)
        for period in np.flatnonzero(sizes[:, 0] < sizes.max()):
            more = allowed.copy()
            more[period] = np.minimum(more[period] + 1, sizes[period])
            allowed = np.where(self._misses_with(more, tally, states), allowed, more)
        return allowed

    def _misses_with(self, deficits: Array, tally: Tally, states: int) -> Array:
        """The verdict on a run with these counts, in which a deficit is as deep as in the tally."""
        counts = np.column_stack([deficits, deficits.max(axis=1)])
        share = counts / np.maximum(tally.deficits[0].sum(axis=0), 1)
        trial = replace(
            tally.last_case(),
            states=states,
            deficits=counts[None],
            shed=(share * tally.shed[0].sum(axis=0))[None],
            shed_squares=(share * tally.shed_squares[0].sum(axis=0))[None],
        )
        return self.missed(trial)


@dataclass(frozen=True)
class _FixedStop:
    """The error of the probability p of a deficit state after n states is `factor` · √(p (1 − p) / n).

    The relative bound is for the system as it is, and the absolute one for its variants too.
    """

    hours: int
    factor: float | None
    relative: float | None
    absolute: float | None

    def __call__(self, tally: Tally) -> float:
        # Nothing but deficits would give an error of zero, so one state is taken to be healthy.
        share = np.minimum(tally.deficits[:, :, -1].sum(axis=1), tally.states - 1) / tally.states
        if not (self.factor and (self.relative or self.absolute) and share[0]):
            return np.inf
        variance = self.factor**2 * share * (1 - share)
        relative = variance[0] / (self.relative * share[0]) ** 2 if self.relative else 0
        absolute = variance.max() / self.absolute**2 if self.absolute else 0
        return float(max(relative, absolute, self.hours))


@dataclass(frozen=True)
class _FixedNorm:
    """A judged zone's share of deficits may not be above the target."""

    system: System
    target: float
    zones: Array

    def judged(self, tally: Tally) -> Array:
        return self.zones

    def missed(self, tally: Tally) -> Array:
        result: Array = (tally.deficits[0, :, :-1] > self.allowed(tally, tally.states)).any(
            axis=0
        ) & self.zones
        return result

    def allowed(self, tally: Tally, states: int) -> Array:
        # The target is usually 1 − something, and so a rounding error away from its decimal value.
        return np.floor(self.target * self.system.states_by_period(states)[:, None] * (1 + 1e-11))

    def out_of_reach(self, tally: Tally) -> tuple[int, ...]:
        return ()
