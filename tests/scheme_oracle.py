"""Series-parallel schemes solved the slow way: every physical item is a bit, and every state is listed."""

import itertools
import math
from collections import Counter
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from reglament.methods.contract import Call


@dataclass(frozen=True)
class Kind:
    """Like items of one group."""

    group: str
    count: int = 1
    capacity: float = 100
    capacity_down: float = 0
    failure_rate: float = 1e-3
    repair_rate: float = 1e-2

    @property
    def unavailability(self):
        return self.failure_rate / (self.failure_rate + self.repair_rate)


def random_scheme(rng, items=8):
    kinds = []
    while (room := items - sum(kind.count for kind in kinds)) > 0:
        capacity = rng.choice([100, 100, 70, 50, 33.3, 30, 25, 120])
        kinds.append(
            Kind(
                group=rng.choice("abcd"),
                count=rng.randint(1, min(3, room)),
                capacity=capacity,
                capacity_down=rng.choice([0, 0, 0, 0, 0, 10, capacity]),
                failure_rate=rng.choice([0, *(10 ** rng.uniform(-5, -1.5) for _ in range(9))]),
                repair_rate=10 ** rng.uniform(-2.5, 0),
            )
        )
    return kinds


def call_of(schemes, minimum=0.0, limit=100_000, times=(0.0,)):
    """Arguments that suit both methods, with a system for each scheme."""
    kinds = [kind for scheme in schemes for kind in scheme]
    numbers = ("capacity", "capacity_down", "failure_rate", "repair_rate", "unavailability")
    arguments = {f"item.{name}": np.array([getattr(kind, name) for kind in kinds], float) for name in numbers}
    arguments |= {
        "item.system": np.repeat(np.arange(len(schemes)), [len(scheme) for scheme in schemes]),
        "item.group": np.array([kind.group for kind in kinds], object),
        "item.count": np.array([kind.count for kind in kinds], np.int64),
        "system.minimum": np.full(len(schemes), float(minimum)),
        "full_capacity": np.array(100.0),
        "state_limit": np.array(limit),
        "times": np.array(times, float),
    }
    sizes = {"system": len(schemes), "item": len(kinds)}
    return Call(arguments, sizes=sizes, axes={"time": np.arange(len(times))})


def items_of(kinds):
    return [kind for kind in kinds for _ in range(kind.count)]


def group_capacities(items, failed):
    totals = Counter()
    for item, down in zip(items, failed, strict=True):
        totals[item.group] += Fraction(str(item.capacity_down if down else item.capacity))
    return totals


def capacity_of(items, failed, minimum=0):
    least = min(100, *group_capacities(items, failed).values())
    return float(least) if least >= minimum else 0.0


def capacity_law(kinds, minimum=0):
    """The probability of each capacity, with items independent."""
    items, law = items_of(kinds), Counter()
    for failed in itertools.product([False, True], repeat=len(items)):
        shares = (
            item.unavailability if down else 1 - item.unavailability
            for item, down in zip(items, failed, strict=True)
        )
        law[capacity_of(items, failed, minimum)] += math.prod(shares)
    return {level: share for level, share in law.items() if share}


def expected_capacity(kinds, minimum=0):
    return sum(level * share for level, share in capacity_law(kinds, minimum).items())


def changed(kinds, index, **fields):
    return [replace(kind, **fields) if place == index else kind for place, kind in enumerate(kinds)]


def markov_chain(kinds, minimum=0):
    """The states found by following every move from the sound one, which of them run, and the generator."""
    items = items_of(kinds)
    states, moves = [(False,) * len(items)], []
    number, running = {states[0]: 0}, []
    for state in states:
        running.append(capacity_of(items, state, minimum) > 0)
        for index, item in enumerate(items):
            if rate := item.repair_rate if state[index] else item.failure_rate * running[-1]:
                after = (*state[:index], not state[index], *state[index + 1 :])
                if after not in number:
                    number[after] = len(states)
                    states.append(after)
                moves.append((number[state], number[after], rate))
    generator = np.zeros((len(states), len(states)))
    for source, target, rate in moves:
        generator[source, target] = rate
    return states, np.array(running), generator - np.diag(generator.sum(axis=1))


def steady_state(generator):
    equations = np.vstack([generator.T[1:], np.ones(len(generator))])
    return np.linalg.solve(equations, np.eye(len(generator))[-1])
