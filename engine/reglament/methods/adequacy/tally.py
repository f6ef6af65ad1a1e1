"""What a block of states adds up to. Its size does not depend on the number of states."""

from __future__ import annotations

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
    """Rows are the system as it is, then its variants. Columns are the zones, then the whole system."""

    states: int
    deficits: Array
    shed: Array
    shed_squares: Array
    relief_squares: Array  # (variants,): the squares of the fall in total shedding, state by state
    exhausted: Array  # (2 * limits,)
    short_island: Array  # (zones,): the states in which the zone's island lacks capacity as a whole
    behind_limits: Array  # (zones,): the zone's other deficits
    together: Array  # (zones, 2 * limits): those of them in which the limit is exhausted
    by_checkpoint: Array  # the deficit states before each checkpoint

    def __add__(self, other: Tally) -> Tally:
        return Tally(*(getattr(self, field.name) + getattr(other, field.name) for field in fields(self)))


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
        assess(system, short_states, variant).among(base.row)
        if variant.shift is None
        else assess(system, draws, variant)
        for variant in job.variants
    ]
    flags = [np.column_stack([case.flagged, case.flagged.any(axis=1)]) for case in cases]
    shed = [np.column_stack([case.shed, totals(case.shed)]) for case in cases]
    behind = base.flagged & ~base.short
    tally = Tally(
        states=block.size,
        deficits=np.array([own.sum(axis=0) for own in flags]),
        shed=np.array([own.sum(axis=0) for own in shed]),
        shed_squares=np.array([np.square(own).sum(axis=0) for own in shed]),
        relief_squares=np.array([_relief_squares(base, case, len(draws)) for case in cases[1:]]),
        exhausted=base.exhausted.sum(axis=0),
        short_island=base.short.sum(axis=0),
        behind_limits=behind.sum(axis=0),
        together=(behind.T.astype(float) @ base.exhausted).astype(np.int64),
        by_checkpoint=np.searchsorted(short_states.number[flags[0][:, -1]], CHECKPOINTS),
    )
    kept = replace(short_states, luck=short_states.luck[:, :0]) if job.keeps_states else None
    return Finished(tally, kept)


def _relief_squares(base: Deficits, changed: Deficits, count: int) -> float:
    before, after = (np.bincount(case.row, totals(case.shed), count) for case in (base, changed))
    return float(np.square(before - after).sum())
