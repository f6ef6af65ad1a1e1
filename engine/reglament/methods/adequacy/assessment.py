"""Drawn states as linear programmes, with or without a change to the system, and their deficits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reglament.diagnostics import NO_TEXT, phrase
from reglament.methods.adequacy.arguments import RefusedError, refusal
from reglament.methods.adequacy.load_flow import NOTHING, spread
from reglament.methods.adequacy.network import Network
from reglament.methods.adequacy.sampling import Draws
from reglament.methods.adequacy.shedding.solver import (
    Deficits,
    InfeasibleError,
    batch_size,
    find_deficits,
    in_order,
    least_total,
)
from reglament.methods.adequacy.shedding.states import LEAST_DEFICIT, States, totals
from reglament.methods.adequacy.system import Change, System
from reglament.methods.contract import Array

UNCHANGED = Change()
# Shedding is summed in whole millionths, so that a last bit that differs between processors is not seen.
SHED_DIGITS = 6


def assess(system: System, draws: Draws, change: Change = UNCHANGED, *, flags_only: bool = False) -> Deficits:
    network, parts = change.network or system.network, []
    rule = replace(system.rule, precision=network.precision, noisy=network.noisy)
    for rows, own, states in _programmes(system, network, draws, change):
        export = system.export.T[own.hour] if system.cuts_exchange and system.exchanges else None
        try:
            parts.append(find_deficits(states, rule, flags_only=flags_only, export=export).among(rows))
        except InfeasibleError as error:
            raise _infeasible(system, own, error.row, change) from None
    deficits = in_order(parts)
    if network.as_given and not flags_only:
        _scale_to_given_factors(system, network.as_given, draws.take(deficits.row), change, deficits.shed)
    np.round(deficits.shed, SHED_DIGITS, out=deficits.shed)
    np.round(deficits.cut, SHED_DIGITS, out=deficits.cut)
    return deficits


def _scale_to_given_factors(
    system: System, network: Network, draws: Draws, change: Change, shed: Array
) -> None:
    """Mended factors say who sheds. How much is the least by the user's own, so that anyone can check it."""
    for rows, _, states in _programmes(system, network, draws, change):
        least, total = least_total(states, system.rule), totals(shed[rows])
        both = (least > LEAST_DEFICIT) & (total > LEAST_DEFICIT)
        shed[rows[both]] *= (least[both] / total[both])[:, None]


def _programmes(
    system: System, network: Network, draws: Draws, change: Change
) -> Iterator[tuple[Array, Draws, States]]:
    """States of the normal scheme share one matrix. The others have one each, and come in batches."""
    shifting = network.shifting(draws.schemes)
    shifted = shifting.any(axis=1)
    rows = np.flatnonzero(~shifted)
    own = draws if len(rows) == len(draws) else draws.take(rows)
    yield rows, own, _states(system, network, own, change, network.factors)
    others, size = np.flatnonzero(shifted), batch_size(system.zones, system.limits)
    for start in range(0, len(others), size):
        rows = others[start : start + size]
        own = draws.take(rows)
        yield rows, own, _states(system, network, own, change, network.factors_under(shifting[rows]))


def _states(system: System, network: Network, draws: Draws, change: Change, factors: Array) -> States:
    export = system.export.T[draws.hour]
    ceiling = draws.available + change.capacity - export
    for zone, table in change.outages.items():
        ceiling[:, zone] -= table.sample(draws.luck[:, zone])
    capacity = network.capacities(draws.schemes) + change.limits
    if system.skips_idle_limits and not capacity.all():
        idle = spread(factors, network.islands) < NOTHING
        capacity += idle[..., None, :]
    floor, margin = -draws.load - export, ceiling - draws.load
    return States(floor, margin, ceiling, -capacity[:, 1], capacity[:, 0], factors, network.islands)


def _infeasible(system: System, draws: Draws, row: int, change: Change) -> RefusedError:
    """Only a fixed exchange can be the cause: without one, all load may be shed and nothing flow."""
    hour, schemes = draws.hour[row], system.network.schemes.names[draws.schemes[row]].tolist()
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
