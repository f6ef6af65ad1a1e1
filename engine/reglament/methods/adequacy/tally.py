"""What a block of states adds up to. Its size does not depend on the number of states."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, fields, replace

import numpy as np

from reglament.methods.adequacy.assessment import assess
from reglament.methods.adequacy.sampling import Block, Draws, draw
from reglament.methods.adequacy.shedding.solver import Deficits
from reglament.methods.adequacy.shedding.states import totals
from reglament.methods.adequacy.system import Change, System
from reglament.methods.contract import Array

CHECKPOINTS = np.unique(np.round(10 ** np.arange(2, 18, 0.1)).astype(np.int64))


@dataclass(frozen=True)
class Job:
    system: System
    variants: list[Change]
    # Whether to hand back the deficit states themselves.
    keeps_states: bool = False


@dataclass(frozen=True)
class Tally:
    """The cases are the system as it is, then its variants. After the zones comes the whole system."""

    states: int
    deficits: Array  # (cases, periods, zones + 1), like the next two
    shed: Array
    shed_squares: Array
    exhausted: Array  # (cases, periods, 2 * limits)
    cuts: Array  # (cases, zones + 1): the states in which an exchange is cut
    cut: Array  # (zones,): by how much in all
    relief_squares: Array  # (variants,): the squares of the fall in total shedding, state by state
    short_island: Array  # (periods, zones): the states in which the zone's island lacks capacity as a whole
    behind_limits: Array  # (periods, zones): the zone's other deficits
    together: Array  # (zones, 2 * limits): those of them in which the limit is exhausted
    by_checkpoint: Array  # the deficit states before each checkpoint

    def __add__(self, other: Tally) -> Tally:
        return Tally(*(getattr(self, field.name) + getattr(other, field.name) for field in fields(self)))

    def last_case(self) -> Tally:
        """As if the last variant were the system itself."""
        names = ("deficits", "shed", "shed_squares", "exhausted", "cuts")
        cases = {name: getattr(self, name)[-1:] for name in names}
        return replace(self, **cases, relief_squares=self.relief_squares[:0])


@dataclass(frozen=True)
class Finished:
    tally: Tally
    deficit_states: Draws | None


def run_block(job: Job, block: Block) -> Finished:
    system = job.system
    draws = draw(system, block, with_luck=any(variant.outages for variant in job.variants))
    base = assess(system, draws)
    short_states = draws.take(base.row)
    cases = [base] + [
        assess(system, draws, variant)
        if variant.may_harm
        else assess(system, short_states, variant).among(base.row)
        for variant in job.variants
    ]
    flags = [np.column_stack([case.flagged, case.flagged.any(axis=1)]) for case in cases]
    shed = [np.column_stack([case.shed, totals(case.shed)]) for case in cases]
    behind = base.flagged & ~base.short
    hours = [draws.hour[case.row] for case in cases]

    def summed(values: Iterable[Array]) -> Array:
        return np.array(list(map(system.by_period, values, hours)))

    tally = Tally(
        states=block.size,
        deficits=summed(flags),
        shed=summed(shed),
        shed_squares=summed(map(np.square, shed)),
        exhausted=summed(case.exhausted for case in cases),
        cuts=np.array([np.append((case.cut != 0).sum(axis=0), case.cut.any(axis=1).sum()) for case in cases]),
        cut=np.abs(base.cut).sum(axis=0),
        relief_squares=np.array([_relief_squares(base, case, len(draws)) for case in cases[1:]]),
        short_island=system.by_period(base.short, hours[0]),
        behind_limits=system.by_period(behind, hours[0]),
        together=(behind.T.astype(float) @ base.exhausted).astype(np.int64),
        by_checkpoint=np.searchsorted(short_states.number[flags[0][:, -1]], CHECKPOINTS),
    )
    kept = replace(short_states, luck=short_states.luck[:, :0]) if job.keeps_states else None
    return Finished(tally, kept)


def _relief_squares(base: Deficits, changed: Deficits, count: int) -> float:
    before, after = (np.bincount(case.row, totals(case.shed), count) for case in (base, changed))
    return float(np.square(before - after).sum())
