"""Whole commands: CSV to CSV at a million nodes and at ten million, `explain`, and start-up."""

from __future__ import annotations

import compileall
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import polars as pl

import reglament
from benchmarks.fleet_data import CALC_YEAR, CHAPTER_II, RULESET, write_fleet
from benchmarks.harness import REGLAMENT, Measurement, process_cost

NODES = 1_000_000


def measure() -> list[Measurement]:
    # An installed package has its bytecode, as numpy and polars do.
    compileall.compile_dir(Path(reglament.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as scratch:
        return [*_start_up(Path(scratch)), *_fleets(Path(scratch))]


def _start_up(scratch: Path) -> Iterator[Measurement]:
    imports = process_cost([sys.executable, "-c", "import numpy, polars"], 10)[0]
    commands = {
        "`run` of the order's example to CSV": ["demo", "--format", "csv", "--out", scratch / "demo"],
        "`check` of the order": ["check", "minenergo-risk@2025-draft"],
        "`--help`": ["--help"],
    }
    for work, arguments in commands.items():
        yield Measurement(
            work, process_cost([*REGLAMENT, *arguments], 10)[0], "s", imports, "import numpy, polars", 3
        )


def _fleets(scratch: Path) -> Iterator[Measurement]:
    def run(nodes: int, *options: str, repeats: int = 3) -> tuple[float, float]:
        register = scratch / f"register-{nodes}"
        if not register.exists():
            write_fleet(nodes, register)
        settings = ["--set", f"calc_year={CALC_YEAR}", "--format", "csv", "--out", scratch / f"run-{nodes}"]
        return process_cost([*REGLAMENT, "run", RULESET, register, *settings, *options], repeats)

    def explain(nodes: int) -> float:
        cell = ["unit.failure_probability", "unit_id=U00000007", f"year={CALC_YEAR + 2}"]
        return process_cost([*REGLAMENT, "explain", scratch / f"run-{nodes}", *cell])[0]

    only, work = ("--only", ",".join(CHAPTER_II)), "CSV to CSV, 1 M nodes, chapter II"
    seconds, memory = run(NODES, *only)
    script = [
        sys.executable,
        Path(__file__).with_name("by_hand.py"),
        scratch / f"register-{NODES}",
        scratch / "by-hand",
    ]
    by_hand = process_cost(script)[0]
    agrees = _same_tables(scratch / "by-hand", scratch / f"run-{NODES}")
    yield Measurement(work, seconds, "s", by_hand, "polars and numpy script", 1.5, agrees)
    yield Measurement(work, memory, "GB", limit=1.5)
    everything = run(NODES)
    yield Measurement("CSV to CSV, 1 M nodes, every result", everything[0])
    yield Measurement("CSV to CSV, 1 M nodes, every result", everything[1], "GB", limit=1.5)
    run(100, repeats=1)
    yield Measurement("`explain` in a run of 1 M nodes", explain(NODES), "s", explain(100), "100 nodes", 2)
    larger, work = run(10 * NODES, *only, repeats=2), "CSV to CSV, 10 M nodes, chapter II"
    yield Measurement(work, larger[0], "s", seconds, "1 M nodes", 12)
    yield Measurement(work, larger[1], "GB", memory, "1 M nodes", 12)


def _same_tables(expected: Path, found: Path) -> bool:
    tables = ((pl.read_csv(path), pl.read_csv(found / path.name)) for path in expected.glob("*.csv"))
    return all(wanted.equals(written.select(wanted.columns)) for wanted, written in tables)
