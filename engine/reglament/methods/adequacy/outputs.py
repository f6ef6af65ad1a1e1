"""Tallies and proposals as the method's outputs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import betaincinv

from reglament.methods.adequacy.arguments import column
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

    def results(self, tally: Tally) -> None:
        outputs, zones, variants = self.outcome.outputs, self.system.zones, len(tally.relief_squares)
        outputs["states"] = np.array(tally.states)
        self._shortage("", tally, np.s_[0, -1])
        self._shortage("zone.", tally, np.s_[0, :-1])
        outputs["zone.short_island"], outputs["zone.behind_limits"] = tally.short_island, tally.behind_limits
        for side, counts in zip(("forward", "backward"), tally.exhausted.reshape(2, -1), strict=True):
            for table, own in self._by_kind(counts):
                self._estimate(f"{table}.{side}", own, tally.states)
        self._shortage("variant.", tally, np.s_[1:, -1])
        self._shortage("variant_zone.", tally, np.s_[1:, :-1])
        outputs["variant.relief_squares"] = tally.relief_squares
        outputs["variant_zone.name"] = np.tile(column(self.call, "zone.name"), variants)
        self.outcome.parents["variant_zone"] = np.repeat(np.arange(variants), zones)
        self._checkpoints(tally)
        self._bottlenecks(tally)
        self._model()

    def proposal(self, proposal: Proposal) -> None:
        outputs = self.outcome.outputs
        outputs["search_states"], outputs["zone.needed_alone"] = (
            np.array(proposal.searched_states),
            proposal.alone,
        )
        for table, own in self._by_kind(proposal.widening):
            outputs[f"{table}.needed"] = own
        outputs["zone.added"] = proposal.added
        row = -1 if proposal.added.any() else 0
        self._shortage("added_", proposal.tally, np.s_[row, -1])
        self._shortage("zone.added_", proposal.tally, np.s_[row, :-1])

    def _by_kind(self, values: Array) -> list[tuple[str, Array]]:
        links = len(self.system.network.incidence)
        return [("link", values[:links]), ("group", values[links:])]

    def _estimate(self, name: str, events: Array, trials: Array | int) -> None:
        low, high = binomial_interval(events, trials, float(self.call.arguments["confidence"]))
        self.outcome.outputs |= {name: events, f"{name}_low": low, f"{name}_high": high}

    def _shortage(self, prefix: str, tally: Tally, cells: tuple[int | slice, int | slice]) -> None:
        deficits, shed, squares = (
            np.reshape(values[cells], -1 if "." in prefix else ())
            for values in (tally.deficits, tally.shed, tally.shed_squares)
        )
        self._estimate(f"{prefix}deficits", deficits, tally.states)
        self.outcome.outputs |= {f"{prefix}shed": shed, f"{prefix}shed_squares": squares}

    def _checkpoints(self, tally: Tally) -> None:
        passed = tally.states > CHECKPOINTS
        states = self.outcome.outputs["checkpoint.states"] = np.append(CHECKPOINTS[passed], tally.states)
        self._estimate(
            "checkpoint.deficits", np.append(tally.by_checkpoint[passed], tally.deficits[0, -1]), states
        )
        self.outcome.parents["checkpoint"] = np.zeros(len(states), np.int64)

    def _bottlenecks(self, tally: Tally) -> None:
        """Within each zone, the most frequent first."""
        zone, side_and_limit = np.nonzero(tally.together)
        counts = tally.together[zone, side_and_limit]
        order = np.lexsort((-counts, zone))
        side, limit = np.divmod(side_and_limit[order], max(self.system.limits, 1))
        names = np.concatenate([column(self.call, "link.name"), column(self.call, "group.name")])
        self.outcome.parents["bottleneck"] = zone[order]
        self.outcome.outputs |= {
            "bottleneck.name": names[limit],
            "bottleneck.is_group": limit >= len(self.system.network.incidence),
            "bottleneck.is_forward": side == 0,
            "bottleneck.deficits": counts[order],
        }

    def _model(self) -> None:
        """A long outage table is shown at some of its levels; the distribution function is exact at each."""
        outputs, tables = self.outcome.outputs, self.system.outages
        ends = [int(np.searchsorted(table.cumulative, LEVELS_UP_TO)) for table in tables]
        shown = [np.unique(np.linspace(0, end, LEVELS_SHOWN).round().astype(int)) for end in ends]
        self.outcome.parents["level"] = np.repeat(np.arange(len(tables)), [len(own) for own in shown])
        pairs = list(zip(tables, shown, strict=True))
        outputs["level.size"] = np.concatenate([table.sizes[own] for table, own in pairs])
        outputs["level.cumulative"] = np.concatenate([table.cumulative[own] for table, own in pairs])
        outputs["zone.table_step"] = np.array([table.step for table in tables])
        if self.call.wanted is None or "zone.deviation" in self.call.wanted:
            outputs["zone.deviation"] = self.system.deviations.standard()
