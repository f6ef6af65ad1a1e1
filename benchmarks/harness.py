"""What every benchmark shares: how to time, and how to report."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

REGLAMENT = [sys.executable, "-m", "reglament"]
# A child's peak memory starts from its parent's, so the parent must be a small process.
_WATCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@dataclass(frozen=True)
class Measurement:
    """`limit` bounds `value / baseline`, or `value` itself when there is no baseline. Less is better."""

    work: str
    value: float
    unit: str = "s"
    baseline: float | None = None
    baseline_name: str = ""
    limit: float | None = None
    # Whether the answers were the same as the baseline's, or as expected.
    agrees: bool = True
    note: str = ""

    @property
    def ratio(self) -> float | None:
        return self.value / self.baseline if self.baseline else None

    @property
    def met(self) -> bool:
        return self.agrees and (self.limit is None or (self.ratio or self.value) <= self.limit)


class Unavailable(Exception):
    """A baseline or a data set is not on this machine; the argument says how to get it."""


def published_cases() -> Path:
    """The folder of published test systems, which are not part of the project."""
    folder = os.environ.get("REGLAMENT_CASES")
    if not folder or not Path(folder).is_dir():
        raise Unavailable("set REGLAMENT_CASES to the folder of the published cases")
    return Path(folder)


def best_of(work: Callable[[], object], repeats: int = 5) -> float:
    """The least wall time, in seconds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def best_in_turn(*works: Callable[[], object], repeats: int) -> list[float]:
    """The least wall time of each. They take turns, so that a busy spell of the machine slows them alike."""
    rounds = [[best_of(work, 1) for work in works] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds, strict=True)]


def process_cost(command: Sequence[str | Path], repeats: int = 3) -> tuple[float, float]:
    """The least wall time of a command in seconds, and its peak memory in GB. POSIX only."""
    runs = [
        subprocess.check_output([sys.executable, "-c", _WATCHER, *command]).split() for _ in range(repeats)
    ]
    unit = 1 if sys.platform == "darwin" else 1024
    return min(float(seconds) for seconds, _ in runs), max(int(peak) for _, peak in runs) * unit / 1e9
