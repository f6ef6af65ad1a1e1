"""Schemes of 200 items through the whole thermal ruleset: capacity states, weights and the Markov model."""

from __future__ import annotations

import math
import random
from collections import defaultdict
from functools import partial
from typing import Any

import polars as pl

import reglament
from benchmarks.harness import Measurement, best_of

Row = dict[str, Any]
# Each scheme as the capacities, in percent, of the items of each group.
SCHEMES = {
    "in series": [[100]] * 200,
    "in 50 redundant groups": [[30, 35, 40, 45]] * 50,
    "in parallel": [[1 + number % 3 for number in range(200)]],
    "with a large Markov model": [[60, 60]] * 5 + [[100]] * 190,
}


def elements_of(groups: list[list[int]]) -> list[Row]:
    rng = random.Random(0)
    return [
        {
            "system_id": "plant",
            "element_id": f"{group}-{number}",
            "group_id": str(group),
            "capacity_percent": capacity,
            "mtbf_hours": rng.randint(5_000, 100_000),
            "repair_hours": rng.randint(10, 170),
        }
        for group, capacities in enumerate(groups)
        for number, capacity in enumerate(capacities)
    ]


def plain_equivalent_availability(elements: list[Row]) -> float:
    """The expected capacity as the sum, over whole percents, of the chance that every group reaches it."""
    laws: dict[str, dict[int, float]] = {}
    for row in elements:
        up = row["mtbf_hours"] / (row["mtbf_hours"] + row["repair_hours"])
        after: dict[int, float] = defaultdict(float)
        for level, share in laws.get(row["group_id"], {0: 1.0}).items():
            after[min(100, level + row["capacity_percent"])] += share * up
            after[level] += share * (1 - up)
        laws[row["group_id"]] = after
    reached = (
        math.prod(sum(share for level, share in law.items() if level >= percent) for law in laws.values())
        for percent in range(1, 101)
    )
    return sum(reached) / 100


def all_tables(ruleset: reglament.Ruleset, register: dict[str, pl.DataFrame]) -> dict[str, pl.DataFrame]:
    result = ruleset.run(register)
    return {name: result.table(name) for name in result.tables}


def measure() -> list[Measurement]:
    ruleset = reglament.load("thermal-availability@2020")
    measurements = []
    for name, groups in SCHEMES.items():
        elements = elements_of(groups)
        register = {"system": pl.DataFrame({"system_id": ["plant"]}), "element": pl.DataFrame(elements)}
        system = all_tables(ruleset, register)["system"].row(0, named=True)
        plain = partial(plain_equivalent_availability, elements)
        markov = "too large to solve" if system["availability_markov"] is None else "solved"
        measurements.append(
            Measurement(
                f"200 items {name}, every result",
                best_of(partial(all_tables, ruleset, register), 3),
                limit=1,
                agrees=math.isclose(system["equivalent_availability"], plain(), rel_tol=1e-10),
                note=f"{system['states_reachable']:.3g} Markov states, {markov}; "
                f"plain Python gives the equivalent availability alone in {best_of(plain, 3):.3f} s",
            )
        )
    return measurements
