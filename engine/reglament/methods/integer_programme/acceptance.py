"""Whether a stored choice is a sound answer, though the solver now gives another."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from reglament.methods.contract import Array, Call, Outcome

# The solver's rounding, as a share of the value.
_SLACK = 1e-9


def accepts(call: Call, stored: dict[str, Array], fresh: Outcome) -> bool:
    """It is feasible, as good within the gap that the search leaves, and claims nothing that is refuted."""
    chosen, required = (
        stored.get("item.chosen", fresh.outputs["item.chosen"]),
        call.arguments["item.required"],
    )
    if not _is_feasible(call, chosen):
        return False
    value = call.arguments["item.value"]
    old, new = (math.fsum(value[own & ~required]) for own in (chosen, fresh.outputs["item.chosen"]))
    fixed = math.fsum(value[required])
    slack = 2 * _SLACK * (abs(fixed) + new)
    # What the stored bound and gap each say that the free items cannot exceed. A ruleset may keep neither.
    claims = [float(stored["bound"]) - fixed] if "bound" in stored else []
    claims += [old * (1 + float(stored["reached_gap"]))] if "reached_gap" in stored else []
    allowed = max(float(call.arguments["gap"]), float(fresh.outputs["reached_gap"]))
    return old * (1 + allowed) >= new - slack and all(
        claim >= max(old, new, *claims) - slack for claim in claims
    )


def _is_feasible(call: Call, chosen: Array) -> bool:
    given, points = call.arguments, call.axes["period"]
    required, period, groups = given["item.required"], given["item.period"], given["item.group"][chosen]
    groups = groups[groups >= 0]
    return bool(
        (chosen >= required).all()
        and (chosen <= (required | given["item.allowed"])).all()
        and np.isin(period[chosen], points).all()
        and len(np.unique(groups)) == len(groups)
        and all(
            sum(map(_as_written, given["item.size"][chosen & (period == point)])) <= _as_written(capacity)
            for point, capacity in zip(points, given["capacity"], strict=True)
        )
    )


def _as_written(amount: float) -> Fraction:
    return Fraction(f"{amount:.15g}")
