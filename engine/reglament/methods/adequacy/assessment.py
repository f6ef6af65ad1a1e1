"""Drawn states as linear programmes, with or without a change to the system, and their deficits."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from reglament.diagnostics import NO_TEXT, phrase
from reglament.methods.adequacy.arguments import RefusedError, refusal
from reglament.methods.adequacy.sampling import Draws
from reglament.methods.adequacy.shedding.solver import (
    Deficits,
    InfeasibleError,
    batch_size,
    find_deficits,
    in_order,
)
from reglament.methods.adequacy.shedding.states import States
from reglament.methods.adequacy.system import Change, System
from reglament.methods.contract import Array

UNCHANGED = Change()
# Shedding is summed in whole millionths, so that a last bit that differs between processors is not seen.
SHED_DIGITS = 6


def assess(system: System, draws: Draws, change: Change = UNCHANGED, *, flags_only: bool = False) -> Deficits:
    parts = []
    for rows, factors in _by_factors(system, draws, change):
        own = draws if len(rows) == len(draws) else draws.take(rows)
        try:
            found = find_deficits(
                programmes(system, own, change, factors), system.rule, flags_only=flags_only
            )
        except InfeasibleError as error:
            raise _infeasible(system, own, error.row, change) from None
        parts.append(found.among(rows))
    deficits = in_order(parts)
    np.round(deficits.shed, SHED_DIGITS, out=deficits.shed)
    return deficits


def _by_factors(system: System, draws: Draws, change: Change) -> Iterator[tuple[Array, Array]]:
    """States of the normal scheme share one matrix. The others have one each, and come in batches."""
    network = system.network
    factors = network.factors if change.shift is None else network.factors + change.shift
    shifting = network.shifting(draws.schemes)
    shifted = shifting.any(axis=1)
    yield np.flatnonzero(~shifted), factors
    others, size = np.flatnonzero(shifted), batch_size(system.zones, system.limits)
    for start in range(0, len(others), size):
        rows = others[start : start + size]
        yield rows, factors + network.shifts(shifting[rows])


def programmes(system: System, draws: Draws, change: Change, factors: Array) -> States:
    export = system.export.T[draws.hour]
    ceiling = draws.available + change.capacity - export
    for zone, table in change.outages.items():
        ceiling[:, zone] -= table.sample(draws.luck[:, zone])
    capacity = system.network.capacities(draws.schemes) + change.limits
    floor, margin = -draws.load - export, ceiling - draws.load
    return States(floor, margin, ceiling, -capacity[:, 1], capacity[:, 0], factors, system.network.islands)


def _infeasible(system: System, draws: Draws, row: int, change: Change) -> RefusedError:
    """Only a fixed exchange can be the cause: without one, all load may be shed and nothing flow."""
    hour, schemes = draws.hour[row], system.scheme_names[draws.schemes[row]].tolist()
    zones = np.flatnonzero(system.export[:, hour])
    return refusal(
        "infeasible",
        "zone",
        zones,
        hour=int(system.hour_names[hour]),
        exports=np.round(system.export[zones, hour], 3).tolist(),
        available=np.round(draws.available[row, zones], 3).tolist(),
        schemes=phrase("adequacy.in_schemes", names=schemes) if schemes else NO_TEXT,
        variant=phrase("adequacy.in_variant", name=change.name) if change.name else NO_TEXT,
    )
