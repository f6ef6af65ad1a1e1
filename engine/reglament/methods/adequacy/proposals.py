"""What to add so that every zone meets the norm."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from reglament.diagnostics import phrase
from reglament.methods.adequacy.assessment import assess
from reglament.methods.adequacy.criteria import Norm
from reglament.methods.adequacy.sampling import Draws
from reglament.methods.adequacy.search import Search
from reglament.methods.adequacy.simulation import Pool, simulate
from reglament.methods.adequacy.system import Change, System
from reglament.methods.adequacy.tally import Job, Tally
from reglament.methods.adequacy.workers import Runner
from reglament.methods.contract import Array
from reglament.progress import Progress

# The search keeps at most this many deficit states, and fewer in a large system.
POOL_STATES = 100_000
POOL_CELLS = 200_000


@dataclass(frozen=True)
class Proposal:
    searched_states: int
    alone: Array  # (zones,), like the next
    added: Array
    widening: Array  # (limits,)
    # With the capacity added, on all the states. Its last row is the one.
    tally: Tally


def pool_for(system: System) -> Pool:
    return Pool(min(POOL_STATES, POOL_CELLS // system.zones))


def propose(
    system: System, norm: Norm, step: float, base: Tally, pool: Pool, run: Runner, progress: Progress
) -> Proposal:
    over = norm.missed(base)
    alone, widening = np.zeros(system.zones), np.full(system.limits, np.nan)
    if not over.any():
        return Proposal(pool.states, alone, alone, widening, base)
    states, stage = Draws.joined(pool.parts), phrase("adequacy.searching")
    # Raising a limit helps only where it is exhausted. The half allows for duals too small to be flagged.
    excess = np.maximum(base.deficits[0, :, :-1] - norm.allowed(base, base.states), 0).sum(axis=0)
    together = base.together.reshape(system.zones, 2, system.limits).sum(axis=1)
    suspects = np.flatnonzero((together >= np.maximum(excess, 1)[:, None] / 2)[over].all(axis=0))
    whole, done = int(over.sum()) + len(suspects) + 1, 0
    found = assess(system, states, flags_only=True)
    typical = max(math.ceil(found.shed.sum() / max(len(found.shed), 1) / step / 2), 1)
    allowed = norm.allowed(base, pool.states)
    search = Search(system, step, norm.judged(base), allowed, typical, lambda: progress(stage, done, whole))
    for zone in np.flatnonzero(over).tolist():
        alone[zone] = max(search.alone(states.take(found.row[found.flagged[:, zone]]), zone), step)
        done += 1
    for limit in suspects.tolist():
        widening[limit] = np.maximum(search.widening(states, limit), step)
        done += 1
    added, tally = _confirmed(system, norm, step, search.allocate(states), base.states, run, progress)
    return Proposal(pool.states, alone, added, widening, tally)


def _confirmed(
    system: System, norm: Norm, step: float, steps: Array, states: int, run: Runner, progress: Progress
) -> tuple[Array, Tally]:
    """Run all the states again. Where the search saw only a part of them, a zone may need a little more."""
    raise_by = np.maximum(steps // 100, 1)
    while True:
        job = Job(system, [Change(capacity=steps * step)])
        tally = simulate(job, states, None, run, progress, phrase("adequacy.confirming"))
        over = norm.missed(tally.last_case())
        if not over.any():
            return steps * step, tally
        steps, raise_by = steps + raise_by * over, raise_by * (1 + over)
