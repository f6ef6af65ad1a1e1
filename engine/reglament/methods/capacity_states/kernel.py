"""Runs the convolution for each system and lays its states out as rows."""

from __future__ import annotations

import numpy as np

from reglament.methods.capacity_states import SIGNATURE
from reglament.methods.capacity_states.convolution import (
    Analysis,
    Convolution,
    Distribution,
    Items,
    TooManyLevelsError,
)
from reglament.methods.contract import Call, Outcome, Problem
from reglament.methods.rows import blank_outcome, put, require
from reglament.methods.scheme import Scheme, impossible_items, schemes_of


def run(call: Call) -> Outcome:
    if problems := _impossible_arguments(call):
        return Outcome(problems=problems)
    outcome = blank_outcome(SIGNATURE, call)
    limit = int(call.arguments["state_limit"])
    states: dict[int, Distribution] = {}
    group_states: dict[int, Distribution] = {}
    groups: list[tuple[int, str]] = []
    for scheme in schemes_of(call):
        first_group = len(groups)
        groups += [(scheme.row, name) for name in scheme.groups]
        if not scheme.complete:
            continue
        try:
            analysis = _analyse(call, scheme, limit)
        except TooManyLevelsError:
            outcome.problems.append(
                Problem("scheme.too_many_levels", "warning", "system", (scheme.row,), {"limit": limit})
            )
            continue
        _record(outcome, scheme, analysis)
        states[scheme.row] = analysis.system
        group_states.update(enumerate(analysis.groups, first_group))
    outcome.parents["group"] = np.array([system for system, _ in groups], dtype=np.int64)
    outcome.outputs["group.name"] = np.array([name for _, name in groups], dtype=object)
    _lay_out(outcome, "state", states)
    _lay_out(outcome, "group_state", group_states)
    return outcome


def _impossible_arguments(call: Call) -> list[Problem]:
    if not call.arguments["full_capacity"] > 0:
        return [Problem("scheme.bad_setting", arguments={"requirement": "full_capacity > 0"})]
    down = call.arguments["item.unavailability"]
    return impossible_items(call) + require(
        call, "item.unavailability", (down >= 0) & (down <= 1), "0 ≤ unavailability ≤ 1"
    )


def _analyse(call: Call, scheme: Scheme, limit: int) -> Analysis:
    count, capacity, capacity_down, unavailability = (
        call.arguments[f"item.{name}"] for name in ("count", "capacity", "capacity_down", "unavailability")
    )
    groups = [
        [Items(int(count[row]), capacity[row], capacity_down[row], unavailability[row]) for row in rows]
        for rows in scheme.groups.values()
    ]
    return Convolution(float(call.arguments["full_capacity"]), scheme.minimum, limit).analyse(groups)


def _record(outcome: Outcome, scheme: Scheme, analysis: Analysis) -> None:
    levels, probabilities = analysis.system.levels, analysis.system.probabilities
    # Dividing by the total keeps rounding errors from carrying a result past its bound.
    total = probabilities.sum()
    put(outcome, "system.availability", scheme.row, min(probabilities[levels > 0].sum() / total, 1))
    put(outcome, "system.expected_capacity", scheme.row, min(probabilities @ levels / total, levels[-1]))
    items = [row for rows in scheme.groups.values() for row in rows]
    put(outcome, "item.gain_if_perfect", items, analysis.gain_if_perfect)
    put(outcome, "item.gain_with_spare", items, analysis.gain_with_spare)


def _lay_out(outcome: Outcome, table: str, by_parent: dict[int, Distribution]) -> None:
    """Each parent's states run from the highest capacity down."""
    laws = by_parent.values()
    sizes = np.array([len(law.levels) for law in laws], dtype=np.int64)
    outcome.parents[table] = np.repeat(np.array(list(by_parent), dtype=np.int64), sizes)
    # Sums such as 0.1 + 0.2 are shown as they would be written.
    levels = [float(f"{level:.13g}") for law in laws for level in law.levels[::-1].tolist()]
    outcome.outputs[f"{table}.capacity"] = np.array(levels, dtype=np.float64)
    outcome.outputs[f"{table}.probability"] = np.concatenate([[], *(law.probabilities[::-1] for law in laws)])
