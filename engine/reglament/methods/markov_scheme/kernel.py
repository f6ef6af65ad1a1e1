"""Builds and solves the Markov model of each system that is small enough."""

from __future__ import annotations

import sys
from decimal import Decimal

import numpy as np

from reglament.methods.contract import Call, Outcome, Problem
from reglament.methods.markov_scheme import SIGNATURE
from reglament.methods.markov_scheme.chain import Chain, build, count_reachable
from reglament.methods.markov_scheme.group import Items, can_run, count_states, explore
from reglament.methods.markov_scheme.solver import steady_state, stopped_at
from reglament.methods.rows import absent, blank_outcome, put, require
from reglament.methods.scheme import Scheme, impossible_items, schemes_of

ITEM_COLUMNS = ("capacity", "capacity_down", "failure_rate", "repair_rate")


def run(call: Call) -> Outcome:
    if problems := _impossible_arguments(call):
        return Outcome(problems=problems)
    outcome = blank_outcome(SIGNATURE, call)
    schemes = schemes_of(_without_idle_repairs(call))
    for scheme in schemes:
        call.resources.progress(SIGNATURE.title, scheme.row, len(schemes))
        if scheme.complete:
            _System(call, scheme, outcome).solve()
    call.resources.progress(SIGNATURE.title, len(schemes), len(schemes))
    return outcome


def _impossible_arguments(call: Call) -> list[Problem]:
    if np.any(call.arguments.get("times", np.zeros(0)) < 0):
        return [Problem("scheme.bad_setting", arguments={"requirement": "times ≥ 0"})]
    return [
        *impossible_items(call),
        *require(call, "item.failure_rate", call.arguments["item.failure_rate"] >= 0, "failure_rate ≥ 0"),
        *require(call, "item.repair_rate", call.arguments["item.repair_rate"] > 0, "repair_rate > 0"),
    ]


def _without_idle_repairs(call: Call) -> Call:
    """An item that never fails needs no repair rate."""
    needed = absent(call, "item.repair_rate") & (call.arguments["item.failure_rate"] != 0)
    return Call(call.arguments, {**call.missing, "item.repair_rate": needed}, call.sizes)


class _System:
    def __init__(self, call: Call, scheme: Scheme, outcome: Outcome) -> None:
        self.call = call
        self.scheme = scheme
        self.outcome = outcome
        self.groups = {name: [self._items(row) for row in rows] for name, rows in scheme.groups.items()}

    def _items(self, row: int) -> Items:
        numbers = (float(self.call.arguments[f"item.{name}"][row]) for name in ITEM_COLUMNS)
        return Items(int(self.call.arguments["item.count"][row]), *numbers)

    def solve(self) -> None:
        minimum = self.scheme.minimum
        if not all(can_run(group, minimum) for group in self.groups.values()):
            return self._warn("never_runs")
        counts = {name: count_states(group, minimum) for name, group in self.groups.items()}
        counted = {name: count for name, count in counts.items() if count}
        limit = int(self.call.arguments["state_limit"])
        if len(counted) < len(counts):
            return self._warn("too_large_to_count")
        if (reachable := count_reachable(list(counted.values()))) <= sys.float_info.max:
            put(self.outcome, "system.states", self.scheme.row, float(reachable))
        # A group that cannot stop the system has no bearing on when it stops.
        stopping = [name for name, (_, down) in counted.items() if down]
        if (size := count_reachable([counted[name] for name in stopping])) > limit:
            return self._warn(
                "too_large", states=size if size < 10**9 else f"{Decimal(size):.2e}", limit=limit
            )
        chain = build([explore(self.groups[name], minimum) for name in stopping] or [explore([], minimum)])
        return self._solve_chain(chain, stopping)

    def _solve_chain(self, chain: Chain, stopping: list[str]) -> None:
        steady = steady_state(chain)
        if steady is None:
            return self._warn("unsettled")
        row = self.scheme.row
        running, stopped = steady[: chain.up].sum(), steady[chain.up :].sum()
        put(self.outcome, "system.availability", row, running / (running + stopped))
        put(self.outcome, "system.unavailability", row, stopped / (running + stopped))
        stops = (chain.sources < chain.up) & (chain.targets >= chain.up)
        put(self.outcome, "system.failure_frequency", row, (steady[chain.sources] * chain.rates)[stops].sum())
        blame = dict(zip(stopping, np.split(steady, chain.bounds)[1:], strict=False))
        for name, items in self.scheme.groups.items():
            put(self.outcome, "item.group_unavailability", items, blame[name].sum() if name in blame else 0.0)
        wanted = self.call.wanted is None or "system.availability_at" in self.call.wanted
        if not wanted or "times" not in self.call.arguments:
            return None
        curve = stopped_at(chain, self.call.arguments["times"], steady)
        if curve is None:
            return self._warn("curve_too_long")
        return put(self.outcome, "system.availability_at", row, 1 - curve)

    def _warn(self, name: str, **arguments: object) -> None:
        self.outcome.problems.append(
            Problem(f"scheme.{name}", "warning", "system", (self.scheme.row,), arguments)
        )
