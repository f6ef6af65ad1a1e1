"""The system to be sampled, and the changes to it that are tried on the same states."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from reglament.methods.adequacy.arguments import chosen, column, columns, refusal, setting
from reglament.methods.adequacy.deviations import Deviations, deviations_of
from reglament.methods.adequacy.network import Network, limits_by, network_of, shifts_by, unbalanced_changes
from reglament.methods.adequacy.outages import OutageTable, Unit, outage_table
from reglament.methods.adequacy.shedding.solver import Rule
from reglament.methods.contract import Array, Call, Problem


@dataclass(frozen=True)
class Change:
    """Capacity and limits only grow, so that a healthy state stays healthy unless the factors change."""

    capacity: Array | float = 0.0  # (zones,)
    outages: dict[int, OutageTable] = field(default_factory=dict)  # of the added capacity, by zone
    limits: Array | float = 0.0  # (2, limits)
    shift: Array | None = None  # (limits, zones)
    name: str = ""


@dataclass(frozen=True)
class System:
    load: Array  # (zones, hours), like the next three
    capacity: Array
    firm: Array  # capacity that outages do not touch
    export: Array
    outages: list[OutageTable]
    deviations: Deviations
    network: Network
    rule: Rule
    seed: int
    # States go round the hours in this order, so that each hour gets the same share of them.
    hour_order: Array
    hour_names: Array
    scheme_names: Array

    @property
    def zones(self) -> int:
        return len(self.load)

    @property
    def limits(self) -> int:
        return len(self.network.factors)


def generator(seed: int, *stream: int) -> np.random.Generator:
    return np.random.Generator(np.random.MT19937(np.random.SeedSequence(seed, spawn_key=stream)))


def system_of(call: Call, problems: list[Problem]) -> System:
    load, capacity, firm, export = columns(call, "zone", "load", "capacity", "firm", "export")
    seed, step = int(call.arguments["seed"]), setting(call, "table_step")
    units, zone_of = _units(call), column(call, "unit.zone")
    return System(
        load=load,
        capacity=capacity,
        firm=firm,
        export=export,
        outages=[
            outage_table([units[row] for row in np.flatnonzero(zone_of == zone)], step)
            for zone in range(len(load))
        ],
        deviations=deviations_of(call),
        network=network_of(call, problems),
        rule=Rule(
            zone_threshold=float(call.arguments["zone_threshold"]),
            limit_threshold=float(call.arguments["limit_threshold"]),
            greatest_price=chosen(call, "price", "next"),
            highs_only=chosen(call, "solver", "highs"),
        ),
        seed=seed,
        hour_order=np.argsort(generator(seed).random(len(call.axes["hour"])), kind="stable"),
        hour_names=call.axes["hour"],
        scheme_names=column(call, "scheme.name"),
    )


def _units(call: Call) -> list[Unit]:
    owner, step_size, step_rate = columns(call, "step", "unit", "size", "rate")
    units = [
        Unit(int(count), np.append(step_size[owner == row], size), np.append(step_rate[owner == row], rate))
        for row, (count, size, rate) in enumerate(
            zip(*columns(call, "unit", "count", "size", "rate"), strict=True)
        )
    ]
    if wrong := [row for row, unit in enumerate(units) if unit.rates.sum() > 1 + 1e-12]:
        raise refusal("out_of_range", "unit", np.array(wrong), requirement="Σ rate ≤ 1")
    return units


def variants_of(call: Call, network: Network, problems: list[Problem]) -> list[Change]:
    owner, zone_of, count, size, rate = columns(call, "addition", "variant", "zone", "count", "size", "rate")
    limits, shifts = (
        limits_by(call, "variant", 0.0),
        shifts_by(call, "variant", network.members, network.factors),
    )
    problems += unbalanced_changes(network, "variant", shifts)
    variants = []
    for variant, name in enumerate(column(call, "variant.name")):
        units: dict[int, list[Unit]] = {}
        for row in np.flatnonzero(owner == variant):
            units.setdefault(int(zone_of[row]), []).append(Unit(int(count[row]), size[[row]], rate[[row]]))
        change = Change(
            capacity=np.bincount(zone_of, count * size * (owner == variant), call.sizes["zone"]),
            outages={zone: outage_table(own, None) for zone, own in units.items()},
            limits=limits[variant],
            shift=shifts[variant] if shifts[variant].any() else None,
            name=str(name),
        )
        variants.append(change)
    return variants
