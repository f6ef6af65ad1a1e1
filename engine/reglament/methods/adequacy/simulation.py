"""Adding up blocks until there are enough states."""

from __future__ import annotations

from contextlib import closing
from dataclasses import dataclass, field

import numpy as np

from reglament.diagnostics import Text
from reglament.methods.adequacy.criteria import Stop
from reglament.methods.adequacy.sampling import Draws, blocks
from reglament.methods.adequacy.tally import Job, Tally
from reglament.methods.adequacy.workers import Runner
from reglament.progress import Progress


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
    job: Job,
    states: int,
    stop: Stop | None,
    run: Runner,
    progress: Progress,
    stage: Text,
    pool: Pool | None = None,
) -> Tally:
    """The stop is judged after each block in order, so it does not depend on who ran the blocks."""
    total = None
    progress(stage, 0, states)
    with closing(run(job, blocks(states, job.system.zones))) as results:
        for finished in results:
            total = finished.tally if total is None else total + finished.tally
            if pool and finished.deficit_states is not None:
                pool.add(finished.deficit_states, total.states)
            needed = min(stop(total), states) if stop and total.states < states else states
            progress(stage, total.states, max(needed, total.states))
            if total.states >= needed:
                break
    assert total is not None
    return total
