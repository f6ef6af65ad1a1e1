"""The system to be sampled, and the changes to it that are tried on the same states."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from reglament.diagnostics import phrase
from reglament.methods.adequacy.arguments import chosen, column, columns, place_of_hours, refusal, setting
from reglament.methods.adequacy.deviations import Deviations, deviations_of
from reglament.methods.adequacy.network import Network
from reglament.methods.adequacy.network_tables import changes_network, network_of, schemes_of
from reglament.methods.adequacy.outages import OutageTable, Unit, ZoneOutages, outage_table, zone_outages
from reglament.methods.adequacy.shedding.solver import Rule
from reglament.methods.contract import Array, Call, Problem


@dataclass(frozen=True)
class Change:
    """Capacity and limits only grow, so that a healthy state stays healthy unless the network is another."""

    capacity: Array | float = 0.0  # (zones,)
    outages: dict[int, OutageTable] = field(default_factory=dict)  # of the added capacity, by zone
    limits: Array | float = 0.0  # (2, limits)
    network: Network | None = None
    may_harm: bool = False
    name: str = ""


@dataclass(frozen=True)
class System:
    load: Array  # (zones, hours), like the next three
    capacity: Array
    firm: Array  # capacity that outages do not touch
    export: Array
    outages: list[ZoneOutages]
    deviations: Deviations
    network: Network
    rule: Rule
    # Whether an exchange that cannot be kept is cut. Otherwise the model is refused.
    cuts_exchange: bool
    # Whether a limit of zero on a flow that nothing moves is passed over, and so is never exhausted.
    skips_idle_limits: bool
    seed: int
    # States go round the hours in this order, so that each hour gets the same share of them.
    hour_order: Array
    hour_names: Array
    period_of: Array  # (hours,)
    periods: int

    @property
    def zones(self) -> int:
        return len(self.load)

    @property
    def limits(self) -> int:
        return len(self.network.factors)

    @cached_property
    def exchanges(self) -> bool:
        return bool(self.export.any())

    def states_by_period(self, states: int) -> Array:
        """How many of the first states fall in each period."""
        rounds, rest = divmod(states, len(self.hour_order))
        last_round = np.bincount(self.period_of[self.hour_order[:rest]], minlength=self.periods)
        result: Array = rounds * np.bincount(self.period_of, minlength=self.periods) + last_round
        return result

    def by_period(self, values: Array, hours: Array) -> Array:
        """The sums of rows over the states of each period."""
        if self.periods == 1:
            return np.array([values.sum(axis=0)])
        own = self.period_of[hours]
        return np.array([values[own == period].sum(axis=0) for period in range(self.periods)])


def generator(seed: int, *stream: int) -> np.random.RandomState:
    """numpy promises never to change the numbers of these three classes, unlike those of `Generator`."""
    return np.random.RandomState(np.random.MT19937(np.random.SeedSequence(seed, spawn_key=stream)))


def system_of(call: Call, problems: list[Problem]) -> System:
    load, capacity, firm, export = columns(call, "zone", "load", "capacity", "firm", "export")
    seed, step = int(call.arguments["seed"]), setting(call, "table_step")
    units, zone_of, day_of = _units(call), column(call, "unit.zone"), place_of_hours(call, "day")
    present = call.arguments.get("unit.present", np.ones((len(units), day_of.max() + 1), bool))
    of_zones = [np.flatnonzero(zone_of == zone) for zone in range(len(load))]
    return System(
        load=load,
        capacity=capacity,
        firm=firm,
        export=export,
        outages=[
            zone_outages([units[row] for row in rows], present[rows], day_of, step) for rows in of_zones
        ],
        deviations=deviations_of(call, problems),
        network=network_of(call, schemes_of(call), problems),
        rule=Rule(
            zone_threshold=float(call.arguments["zone_threshold"]),
            limit_threshold=float(call.arguments["limit_threshold"]),
            greatest_price=chosen(call, "price", "next"),
            highs_only=chosen(call, "solver", "highs"),
            needs_load=chosen(call, "unloaded_zone", "never"),
        ),
        cuts_exchange=chosen(call, "exchange", "cut"),
        skips_idle_limits="link.planned" in call.arguments or "link.reactance" in call.arguments,
        seed=seed,
        hour_order=np.argsort(generator(seed).random_sample(len(call.axes["hour"])), kind="stable"),
        hour_names=call.axes["hour"],
        period_of=place_of_hours(call, "period"),
        periods=len(call.axes.get("period", [0])),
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
    told = {(problem.code, problem.rows) for problem in problems}
    variants = []
    for variant, name in enumerate(column(call, "variant.name")):
        units: dict[int, list[Unit]] = {}
        for row in np.flatnonzero(owner == variant):
            units.setdefault(int(zone_of[row]), []).append(Unit(int(count[row]), size[[row]], rate[[row]]))
        own, found = None, list[Problem]()
        if changes_network(call, variant):
            own = network_of(call, network.schemes, found, variant)
        problems += [
            replace(
                problem, arguments=problem.arguments | {"variant": phrase("adequacy.in_variant", name=name)}
            )
            for problem in found
            if (problem.code, problem.rows) not in told and problem.code != "adequacy.islands"
        ]
        change = Change(
            capacity=np.bincount(zone_of, count * size * (owner == variant), call.sizes["zone"]),
            outages={zone: outage_table(added, None) for zone, added in units.items()},
            network=own,
            may_harm=own is not None and not own.is_no_worse_than(network),
            name=str(name),
        )
        variants.append(change)
    return variants
