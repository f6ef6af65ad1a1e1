"""Sets the required items aside, and searches among the offers that can still add something."""

from __future__ import annotations

import math

import numpy as np

from reglament.diagnostics import phrase
from reglament.methods.contract import Array, Call, Outcome, Problem
from reglament.methods.integer_programme.acceptance import accepts
from reglament.methods.integer_programme.offers import Offers, offers_of
from reglament.methods.integer_programme.search import search

__all__ = ["accepts", "run"]

# A smaller gap than this is the solver's rounding.
_NO_GAP = 1e-9
_OF_SCENARIOS = frozenset({"item.chosen_at", "bundle.chosen_at"})


def run(call: Call) -> Outcome:
    if problems := _bad_arguments(call):
        return Outcome(problems=problems)
    offers = offers_of(call)
    if problems := _conflicts(call, offers):
        return Outcome(problems=problems)
    outcome = Outcome()
    if call.wanted is None or call.wanted - _OF_SCENARIOS:
        _choose(call, offers, outcome)
    if "scale" in call.arguments:
        _choose_in_scenarios(call, offers, outcome)
    return outcome


def _best(call: Call, offers: Offers, room: Array) -> tuple[Array, float, float]:
    """The offers chosen, what they add to the required items, and the most that could be added."""
    problem, rows = offers.beyond_fixed(room)
    taken, bound = search(problem, float(call.arguments["gap"]), int(call.arguments["node_limit"]))
    return offers.with_fixed(rows[taken]), math.fsum(problem.value[taken]), bound


def _choose(call: Call, offers: Offers, outcome: Outcome) -> None:
    given = call.arguments
    call.resources.progress(phrase("selection.searching"), 0, 1)
    chosen, found, bound = _best(call, offers, offers.room(given["capacity"]))
    call.resources.progress(phrase("selection.searching"), 1, 1)
    size = abs(found) or abs(bound)
    gap = (bound - found) / size if bound - found > _NO_GAP * size else 0.0
    total = math.fsum(offers.value[offers.fixed]) + (bound if gap else found)
    outcome.outputs["item.chosen"] = offers.items_of(chosen, len(given["item.value"]))
    outcome.outputs |= {"bound": np.array(total), "reached_gap": np.array(gap)}
    if gap > given["gap"] + _NO_GAP:
        arguments: dict[str, object] = {"gap": float(f"{100 * gap:.2g}"), "limit": int(given["node_limit"])}
        outcome.problems.append(Problem("selection.gap_not_reached", "warning", arguments=arguments))


def _choose_in_scenarios(call: Call, offers: Offers, outcome: Outcome) -> None:
    """A scenario that has no room for the required items has no answer."""
    scales, count = call.arguments["scale"].tolist(), len(call.arguments["item.value"])
    chosen, impossible = np.zeros((len(offers.value), len(scales)), bool), np.zeros(len(scales), bool)
    for number, scale in enumerate(scales):
        call.resources.progress(phrase("selection.scenarios"), number, len(scales))
        room = offers.room(call.arguments["capacity"], scale)
        impossible[number] = (room < 0).any()
        if not impossible[number]:
            chosen[:, number] = _best(call, offers, room)[0]
    call.resources.progress(phrase("selection.scenarios"), len(scales), len(scales))
    outcome.outputs["item.chosen_at"] = np.stack([offers.items_of(own, count) for own in chosen.T], axis=1)
    outcome.outputs["bundle.chosen_at"] = chosen[count:]
    outcome.missing |= dict.fromkeys(_OF_SCENARIOS, impossible)


def _about(code: str, items: Array, **arguments: object) -> list[Problem]:
    rows = tuple(np.flatnonzero(items).tolist())
    return [Problem(code, "error", "item", rows, arguments)] if rows else []


def _bad_arguments(call: Call) -> list[Problem]:
    given = call.arguments
    of_bundles = {"bundle.value", "member.bundle", "member.item"}
    named = {name for name in given if name.startswith(("bundle.", "member."))}
    settings = {
        "capacity ≥ 0": (given["capacity"] >= 0).all(),
        "gap ≥ 0": given["gap"] >= 0,
        "node_limit ≥ 1": given["node_limit"] >= 1,
        " + ".join(sorted(of_bundles)): not named or of_bundles <= named,
    }
    return [
        *_about("selection.negative_size", given["item.size"] < 0),
        *(
            Problem("selection.bad_setting", arguments={"requirement": requirement})
            for requirement, holds in settings.items()
            if not holds
        ),
    ]


def _conflicts(call: Call, offers: Offers) -> list[Problem]:
    """There are upper limits only, so a choice exists exactly when the required items alone are one."""
    required, period = call.arguments["item.required"], call.arguments["item.period"]
    outside = required & ~np.isin(period, call.axes["period"])
    group = offers.group[: len(required)]
    unmatched = required & ~np.isin(group, [*offers.group[offers.fixed], *group[outside]])
    problems = [
        *_about("selection.required_outside", outside),
        *_about("selection.required_together", unmatched),
    ]
    for point in call.axes["period"][offers.room(call.arguments["capacity"]) < 0].tolist():
        problems += _about("selection.required_too_large", required & (period == point), period=str(point))
    return problems
