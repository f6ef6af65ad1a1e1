"""A batch of linear programmes of one shape, and what is true of any solution of them.

A zone's variable is its net injection. From `floor` to `margin` it rises by generating, which is free; from
`margin` to `ceiling` it rises by shedding, which costs 1 a unit. Injections sum to zero in each island, and
`factors` turn them into flows that stay between `lower` and `upper`.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from reglament.methods.adequacy.batch import Batch
from reglament.methods.contract import Array

# Powers closer than this are equal. It covers the rounding of sums, and is a tenth of a watt if they are MW.
POWER_TOLERANCE = 1e-7
LEAST_DEFICIT = 1e-6
PRICE_TOLERANCE = 1e-8


@dataclass(frozen=True)
class States:
    floor: Array  # (states, zones), like the next two
    margin: Array
    ceiling: Array
    lower: Array  # (states, limits), like the next
    upper: Array
    factors: Array  # (limits, zones) if all states share them, else (states, limits, zones)
    islands: Array  # (islands, zones): 1 where the zone is in the island

    def __len__(self) -> int:
        return len(self.margin)

    @property
    def zones(self) -> int:
        return int(self.margin.shape[1])

    def take(self, rows: Array) -> States:
        factors = self.factors if self.factors.ndim == 2 else self.factors[rows]
        columns = (self.floor, self.margin, self.ceiling, self.lower, self.upper)
        floor, margin, ceiling, lower, upper = (column.take(rows, axis=0) for column in columns)
        return States(floor, margin, ceiling, lower, upper, factors, self.islands)

    def factors_of(self, row: int) -> Array:
        return self.factors if self.factors.ndim == 2 else self.factors[row]


@dataclass(frozen=True)
class Solutions(Batch):
    injection: Array  # (states, zones)
    price: Array  # (states, zones): the dual of each zone's balance
    tension: Array  # (states, limits): the dual of each limit; positive at `upper`, negative at `lower`
    solved: Array
    # False only where the duals, or the zones' shedding, are known to be the only optimal ones.
    other_duals: Array
    other_shedding: Array

    @classmethod
    def unsolved(cls, states: States) -> Solutions:
        count = len(states)
        return cls(
            injection=np.zeros(states.margin.shape),
            price=np.zeros(states.margin.shape),
            tension=np.zeros(states.upper.shape),
            solved=np.zeros(count, dtype=bool),
            other_duals=np.ones(count, dtype=bool),
            other_shedding=np.ones(count, dtype=bool),
        )


def flows(factors: Array, injection: Array) -> Array:
    result: Array = injection @ factors.T if factors.ndim == 2 else np.matvec(factors, injection)
    return result


def injections_and_flows(factors: Array, injection: Array) -> Array:
    """All variables of each programme: the zones first, then the limited flows."""
    return np.concatenate([injection, flows(factors, injection)], axis=1)


def gradients(factors: Array, variable: Array) -> Array:
    """How one variable a state, numbered as in `injections_and_flows`, depends on the injections."""
    zones = factors.shape[-1]
    if factors.ndim == 2:
        shared: Array = np.concatenate([np.eye(zones), factors]).take(variable, axis=0)
        return shared
    result: Array = np.eye(zones).take(np.minimum(variable, zones - 1), axis=0)
    rows = np.flatnonzero(variable >= zones)
    result[rows] = factors[rows, variable[rows] - zones]
    return result


def totals(values: Array) -> Array:
    """Row sums. A product with ones is several times quicker than `sum` along a short last axis."""
    result: Array = values @ np.ones(values.shape[-1])
    return result


def first_guess(floor: Array, margin: Array, ceiling: Array, islands: Array) -> tuple[Array, Array]:
    """The optimum if no limit binds, and for each zone whether its island as a whole is short.

    Each zone serves itself, and those with room cover the rest in proportion to it. A short island sheds
    in proportion to load.
    """
    short = (margin @ islands.T < -POWER_TOLERANCE) @ islands > 0
    start = np.where(short, margin, np.minimum(np.maximum(floor, 0), margin))
    lack = -(start @ islands.T)
    room = np.where(short, ceiling, np.where(lack @ islands >= 0, margin, floor)) - start
    whole = room @ islands.T
    part = np.divide(lack, whole, out=np.zeros_like(lack), where=whole != 0)
    return start + room * (part @ islands), short


def feasible(states: States, injection: Array) -> Array:
    flow = flows(states.factors, injection)
    slack = 10 * POWER_TOLERANCE
    held = (
        totals((injection >= states.floor - slack) & (injection <= states.ceiling + slack))
        + totals((flow >= states.lower - slack) & (flow <= states.upper + slack))
        + totals(np.abs(injection @ states.islands.T) <= slack)
    )
    result: Array = held == injection.shape[1] + flow.shape[1] + len(states.islands)
    return result


def breakpoints_met(states: States, injection: Array) -> Array:
    """How many injections and flows sit on a bound, or where shedding begins."""

    def on(value: Array, *bounds: Array) -> Array:
        return totals(np.any([np.abs(value - bound) <= LEAST_DEFICIT for bound in bounds], axis=0))

    flow = flows(states.factors, injection)
    result: Array = on(injection, states.floor, states.margin, states.ceiling) + on(
        flow, states.lower, states.upper
    )
    return result


def proven_optimal(states: States, found: Solutions) -> Array:
    """Whether each solution is feasible and closes the duality gap, judged from the states' own data."""
    factors = states.factors
    pull = found.tension @ factors if factors.ndim == 2 else np.vecmat(found.tension, factors)
    # Prices are rebuilt from the tensions, so that the bound holds whatever the solver did.
    level = (found.price + pull) @ states.islands.T / states.islands.sum(axis=1)
    price = level @ states.islands - pull
    load = states.ceiling - states.margin
    zones = np.minimum(-price * states.floor, -price * states.margin + np.minimum(0, (1 - price) * load))
    limits = np.minimum(-found.tension * states.lower, -found.tension * states.upper)
    gap = totals(np.maximum(found.injection - states.margin, 0)) - totals(zones) - totals(limits)
    agreed = totals(np.abs(price - found.price)) <= PRICE_TOLERANCE
    result: Array = feasible(states, found.injection) & agreed & (np.abs(gap) <= 10 * LEAST_DEFICIT)
    return result
