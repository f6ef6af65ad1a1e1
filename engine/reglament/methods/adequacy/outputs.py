"""Tallies and proposals as the method's outputs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import betaincinv

from reglament.methods.adequacy.arguments import column, maybe
from reglament.methods.adequacy.outages import OutageTable
from reglament.methods.adequacy.proposals import Proposal
from reglament.methods.adequacy.system import System
from reglament.methods.adequacy.tally import CHECKPOINTS, Tally
from reglament.methods.contract import Array, Call, Outcome

LEVELS_SHOWN = 200
# The rest of an outage table is too unlikely to be worth showing.
LEVELS_UP_TO = 1 - 1e-9


def binomial_interval(events: Array, trials: Array | int, confidence: float) -> tuple[Array, Array]:
    """Clopper and Pearson's: with no event seen, it still has an upper end."""
    tail, others = (1 - confidence) / 2, trials - events
    low = np.where(events > 0, betaincinv(np.maximum(events, 1), others + 1, tail), 0.0)
    high = np.where(others > 0, betaincinv(events + 1, np.maximum(others, 1), 1 - tail), 1.0)
    return low, high


@dataclass
class Writer:
    call: Call
    system: System
    outcome: Outcome

    def counts(self, tally: Tally) -> Outcome:
        """All that depends on the states."""
        outputs = self.outcome.outputs
        outputs["states"] = np.array(tally.states)
        outputs["period_states"] = self.system.states_by_period(tally.states)
        self._shortage("", tally, 0, -1)
        self._shortage("zone.", tally, 0, np.s_[:-1])
        for name in ("short_island", "behind_limits"):
            outputs[f"zone.period_{name}"] = getattr(tally, name).T
            outputs[f"zone.{name}"] = getattr(tally, name).sum(axis=0)
        self._estimate("cuts", tally.cuts[0, -1], tally.states)
        outputs["zone.cuts"], outputs["zone.cut"] = tally.cuts[0, :-1], tally.cut
        for side, counts in self._exhausted(tally):
            for table, own in self._by_kind(counts[0]):
                self._estimates(f"{table}.", side, own, tally.states)
        if len(tally.relief_squares):
            self._variants(tally)
        self._checkpoints(tally)
        self._bottlenecks(tally)
        return self.outcome

    def proposal(self, proposal: Proposal) -> None:
        outputs = self.outcome.outputs
        outputs["search_states"], outputs["zone.needed_alone"] = (
            np.array(proposal.searched_states),
            proposal.alone,
        )
        for table, own in self._by_kind(proposal.widening):
            outputs[f"{table}.needed"] = own
        outputs["zone.added"] = proposal.added
        case = -1 if proposal.added.any() else 0
        self._shortage("added_", proposal.tally, case, -1)
        self._shortage("zone.added_", proposal.tally, case, np.s_[:-1])

    def _by_kind(self, values: Array) -> list[tuple[str, Array]]:
        links = self.system.network.links
        return [("link", values[:links]), ("group", values[links:])]

    def _limit_names(self) -> Array:
        return np.concatenate([column(self.call, "link.name"), column(self.call, "group.name")])

    def _estimate(self, name: str, events: Array, trials: Array | int) -> None:
        self.outcome.outputs[name] = events
        if self.call.wanted is None or not self.call.wanted.isdisjoint((f"{name}_low", f"{name}_high")):
            low, high = binomial_interval(events, trials, float(self.call.arguments["confidence"]))
            self.outcome.outputs |= {f"{name}_low": low, f"{name}_high": high}

    def _estimates(self, prefix: str, name: str, events: Array, states: int) -> None:
        """The last dimension of the events is the period."""
        self._estimate(f"{prefix}{name}", events.sum(axis=-1), states)
        self._estimate(f"{prefix}period_{name}", events, self.system.states_by_period(states))

    def _shortage(self, prefix: str, tally: Tally, cases: int | slice, zones: int | slice) -> None:
        shape = (-1, self.system.periods) if "." in prefix else (self.system.periods,)
        deficits, shed, squares = (
            values.swapaxes(1, 2)[cases, zones].reshape(shape)
            for values in (tally.deficits, tally.shed, tally.shed_squares)
        )
        self._estimates(prefix, "deficits", deficits, tally.states)
        for name, sums in (("shed", shed), ("shed_squares", squares)):
            self.outcome.outputs |= {f"{prefix}{name}": sums.sum(axis=-1), f"{prefix}period_{name}": sums}

    def _exhausted(self, tally: Tally) -> list[tuple[str, Array]]:
        """For each direction, (cases, limits, periods)."""
        counts, limits = tally.exhausted.swapaxes(1, 2), self.system.limits
        return [("forward", counts[:, :limits]), ("backward", counts[:, limits:])]

    def _variants(self, tally: Tally) -> None:
        variants, limits = len(tally.relief_squares), self.system.limits
        self._shortage("variant.", tally, np.s_[1:], -1)
        self._shortage("variant_zone.", tally, np.s_[1:], np.s_[:-1])
        for side, counts in self._exhausted(tally):
            self._estimates("variant_limit.", side, counts[1:].reshape(-1, self.system.periods), tally.states)
        self.outcome.parents["variant_zone"] = np.repeat(np.arange(variants), self.system.zones)
        self.outcome.parents["variant_limit"] = np.repeat(np.arange(variants), limits)
        self.outcome.outputs |= {
            "variant.relief_squares": tally.relief_squares,
            "variant.cuts": tally.cuts[1:, -1],
            "variant_zone.name": np.tile(column(self.call, "zone.name"), variants),
            "variant_limit.name": np.tile(self._limit_names(), variants),
            "variant_limit.is_group": np.tile(np.arange(limits) >= self.system.network.links, variants),
        }

    def _checkpoints(self, tally: Tally) -> None:
        passed = tally.states > CHECKPOINTS
        states = self.outcome.outputs["checkpoint.states"] = np.append(CHECKPOINTS[passed], tally.states)
        self._estimate(
            "checkpoint.deficits",
            np.append(tally.by_checkpoint[passed], tally.deficits[0, :, -1].sum()),
            states,
        )
        self.outcome.parents["checkpoint"] = np.zeros(len(states), np.int64)

    def _bottlenecks(self, tally: Tally) -> None:
        """Within each zone, the most frequent first."""
        zone, side_and_limit = np.nonzero(tally.together)
        counts = tally.together[zone, side_and_limit]
        order = np.lexsort((-counts, zone))
        side, limit = np.divmod(side_and_limit[order], max(self.system.limits, 1))
        self.outcome.parents["bottleneck"] = zone[order]
        self.outcome.outputs |= {
            "bottleneck.name": self._limit_names()[limit],
            "bottleneck.is_group": limit >= self.system.network.links,
            "bottleneck.is_forward": side == 0,
            "bottleneck.deficits": counts[order],
        }

    def model(self) -> None:
        self._outage_levels()
        if self.call.wanted is None or "zone.deviation" in self.call.wanted:
            self.outcome.outputs["zone.deviation"] = self.system.deviations.standard()
        network, names = self.system.network, column(self.call, "zone.name")
        computed = ~np.isnan(maybe(self.call, "link.reactance")) & ~column(self.call, "link.planned")
        computed[column(self.call, "factor.link")] = False
        self.outcome.parents["link_factor"] = np.repeat(np.flatnonzero(computed), len(names))
        self.outcome.outputs["link_factor.name"] = np.tile(names, computed.sum())
        self.outcome.outputs["link_factor.value"] = network.factors[: network.links][computed].ravel()

    def _outage_levels(self) -> None:
        """The table of the zone's peak hour. A long one is shown at some levels, and is exact at each."""
        outputs, zones = self.outcome.outputs, self.system.outages
        peaks = self.system.load.argmax(axis=1)
        tables = [own.tables[own.table_of[peak]] for own, peak in zip(zones, peaks, strict=True)]
        ends = [int(np.searchsorted(table.cumulative, LEVELS_UP_TO)) for table in tables]
        shown = [np.unique(np.linspace(0, end, LEVELS_SHOWN).round().astype(int)) for end in ends]
        self.outcome.parents["level"] = np.repeat(np.arange(len(tables)), [len(own) for own in shown])
        pairs = list(zip(tables, shown, strict=True))
        outputs["level.size"] = np.concatenate([table.sizes[own] for table, own in pairs])
        outputs["level.cumulative"] = np.concatenate([table.cumulative[own] for table, own in pairs])
        outputs["zone.table_step"] = np.array([_step_of(own.tables) for own in zones])


def _step_of(tables: list[OutageTable]) -> float:
    """The coarsest step that was forced on a table, or else the finest common divisor."""
    used = [table for table in tables if table.sizes.any()] or tables
    return max((table.step for table in used if table.rough), default=min(table.step for table in used))
