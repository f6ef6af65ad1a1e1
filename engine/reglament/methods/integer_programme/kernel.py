"""Sets the required items aside, and searches among those that can still add something."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from reglament.diagnostics import phrase
from reglament.methods.contract import Array, Call, Outcome, Problem
from reglament.methods.integer_programme.acceptance import accepts as accepts
from reglament.methods.integer_programme.knapsacks import Knapsacks
from reglament.methods.integer_programme.search import search

# A smaller gap than this is the solver's rounding.
_NO_GAP = 1e-9


def run(call: Call) -> Outcome:
    if problems := _bad_arguments(call):
        return Outcome(problems=problems)
    value, required = call.arguments["item.value"], call.arguments["item.required"]
    period = call.arguments["item.period"] - call.axes["period"][0]
    inside = (period >= 0) & (period < len(call.axes["period"]))
    size, room = _whole_numbers(call.arguments["item.size"], call.arguments["capacity"])
    np.subtract.at(room, period[required & inside], size[required & inside])
    links = call.arguments["item.group"]
    # An item without a group is alone in one.
    group = np.where(links < 0, -1 - np.arange(len(links)), links)
    if problems := _conflicts(call, group, inside, room):
        return Outcome(problems=problems)

    free = np.flatnonzero(
        call.arguments["item.allowed"] & inside & (value > 0) & ~np.isin(group, group[required])
    )
    free = free[size[free] <= room[period[free]]]
    chosen, bound = required.copy(), 0.0
    wanted_gap, node_limit = float(call.arguments["gap"]), int(call.arguments["node_limit"])
    if len(free):
        call.resources.progress(phrase("selection.searching"), 0, 1)
        numbered = np.unique(group[free], return_inverse=True)[1]
        problem = Knapsacks(
            value[free], size[free], numbered, period[free], _usable(room, size[free], period[free])
        )
        chosen[free], bound = search(problem, wanted_gap, node_limit)
        call.resources.progress(phrase("selection.searching"), 1, 1)

    found = math.fsum(value[chosen & ~required])
    gap = bound / found - 1 if bound > found * (1 + _NO_GAP) else 0.0
    total = math.fsum(value[required]) + (bound if gap else found)
    outcome = Outcome({"item.chosen": chosen, "bound": np.array(total), "reached_gap": np.array(gap)})
    if gap > wanted_gap + _NO_GAP:
        arguments: dict[str, object] = {"gap": float(f"{100 * gap:.2g}"), "limit": node_limit}
        outcome.problems.append(Problem("selection.gap_not_reached", "warning", arguments=arguments))
    return outcome


def _whole_numbers(*amounts: Array) -> list[Array]:
    """The amounts as they were written, to 15 digits, in one unit small enough to make them all whole."""
    exact = [[Fraction(f"{amount:.15g}") for amount in array.tolist()] for array in amounts]
    scale = math.lcm(*{amount.denominator for array in exact for amount in array})
    return [np.array([int(amount * scale) for amount in array], object) for array in exact]


def _usable(room: Array, size: Array, period: Array) -> Array:
    """Room below the sizes' common divisor holds nothing, and would only tempt the solver's tolerance."""
    steps = np.array([math.gcd(*size[period == own]) or 1 for own in range(len(room))], object)
    usable: Array = room // steps * steps
    return usable


def _about(code: str, items: Array, **arguments: object) -> list[Problem]:
    rows = tuple(np.flatnonzero(items).tolist())
    return [Problem(code, "error", "item", rows, arguments)] if rows else []


def _bad_arguments(call: Call) -> list[Problem]:
    settings = {
        "capacity ≥ 0": (call.arguments["capacity"] >= 0).all(),
        "gap ≥ 0": call.arguments["gap"] >= 0,
        "node_limit ≥ 1": call.arguments["node_limit"] >= 1,
    }
    return [
        *_about("selection.negative_size", call.arguments["item.size"] < 0),
        *(
            Problem("selection.bad_setting", arguments={"requirement": requirement})
            for requirement, holds in settings.items()
            if not holds
        ),
    ]


def _conflicts(call: Call, group: Array, inside: Array, room: Array) -> list[Problem]:
    """There are upper limits only, so a choice exists exactly when the required items alone are one."""
    required = call.arguments["item.required"]
    groups, counts = np.unique(group[required], return_counts=True)
    problems = [
        *_about("selection.required_outside", required & ~inside),
        *_about("selection.required_together", required & np.isin(group, groups[counts > 1])),
    ]
    for point in call.axes["period"][room < 0].tolist():
        there = required & (call.arguments["item.period"] == point)
        problems += _about("selection.required_too_large", there, period=str(point))
    return problems
