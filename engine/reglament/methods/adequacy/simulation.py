"""Adding up blocks until there are enough states."""

from __future__ import annotations

from contextlib import closing
from dataclasses import dataclass, field

import numpy as np

from reglament.diagnostics import Text
from reglament.methods.adequacy.sampling import Draws, blocks
from reglament.methods.adequacy.tally import Job, Tally
from reglament.methods.adequacy.workers import Runner
from reglament.progress import Progress


@dataclass(frozen=True)
class Stop:
    """The error of the probability p of a deficit state after n states is `factor` · √(p (1 − p) / n).

    The relative bound is for the system as it is, and the absolute one for its variants too.
    """

    states: int
    factor: float = 0.0
    relative: float | None = None
    absolute: float | None = None

    def needed(self, tally: Tally, hours: int) -> float:
        """The states that the accuracy takes, as far as those seen so far can tell. No hour is left out."""
        # Nothing but deficits would give an error of zero, so one state is taken to be healthy.
        share = np.minimum(tally.deficits[:, -1], tally.states - 1) / tally.states
        if not (self.factor and (self.relative or self.absolute) and share[0]):
            return self.states
        variance = self.factor**2 * share * (1 - share)
        relative = variance[0] / (self.relative * share[0]) ** 2 if self.relative else 0
        absolute = variance.max() / self.absolute**2 if self.absolute else 0
        return float(min(max(relative, absolute, hours), self.states))


@dataclass
class Pool:
    """All the deficit states among the first `states`, for as many states as there is room."""

    room: int
    states: int = 0
    parts: list[Draws] = field(default_factory=list)

    def add(self, draws: Draws, states: int) -> None:
        if self.room < 0:
            return
        self.states = states if len(draws) <= self.room else int(draws.number[self.room])
        self.parts.append(draws.take(np.arange(min(len(draws), self.room))))
        self.room -= len(draws)


def simulate(
    job: Job, stop: Stop, run: Runner, progress: Progress, stage: Text, pool: Pool | None = None
) -> Tally:
    """The stop is judged after each block in order, so it does not depend on who ran the blocks."""
    total = None
    progress(stage, 0, stop.states)
    with closing(run(job, blocks(stop.states, job.system.zones))) as results:
        for finished in results:
            total = finished.tally if total is None else total + finished.tally
            if pool and finished.deficit_states is not None:
                pool.add(finished.deficit_states, total.states)
            needed = stop.needed(total, len(job.system.hour_order))
            progress(stage, total.states, max(needed, total.states))
            if total.states >= needed:
                break
    assert total is not None
    return total
