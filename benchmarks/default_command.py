"""What users wait for: the demo, and the workbook, the report and `verify` of the whole order."""

from __future__ import annotations

import compileall
import gc
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import reglament
from benchmarks.fleet_data import CALC_YEAR, RULESET, write_example_copies
from benchmarks.harness import REGLAMENT, Measurement, best_of, process_cost
from reglament.__main__ import OBJECTS_BETWEEN_COLLECTIONS
from reglament.api.workbench import running
from reglament.api.workbench.asking import Ask
from reglament.api.workbench.workspace import Workspace


def measure() -> list[Measurement]:
    # An installed package has its bytecode, as numpy and polars do.
    compileall.compile_dir(Path(reglament.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        imports = process_cost([sys.executable, "-c", "import numpy, polars"], 5)[0]
        demo = process_cost([*REGLAMENT, "demo", "--out", scratch / "demo"], 5)[0]
        return [
            Measurement("`demo`, 32 units", demo, "s", imports, "import numpy, polars", 6),
            _second_run(scratch),
            *_fleet(200_000, scratch, repeats=2),
            *_fleet(1_000_000, scratch, repeats=1),
        ]


def _second_run(scratch: Path) -> Measurement:
    register = write_example_copies(200, scratch / "workbench" / "register")
    settings = ["--set", f"calc_year={CALC_YEAR}", "--out", scratch / "command"]
    command = process_cost([*REGLAMENT, "run", RULESET, register, *settings])[0]
    workspace = Workspace(register.parent)
    asked = {"edition": RULESET, "register": register.name, "parameters": {"calc_year": str(CALC_YEAR)}}

    def run() -> None:
        job = workspace.jobs.named(running.start(Ask(workspace, asked))["job"])
        job.finished.wait()
        if job.fault:
            raise job.fault

    # As in `reglament serve`.
    usual = gc.get_threshold()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    run()
    seconds = best_of(run, 3)
    gc.set_threshold(*usual)
    return Measurement("A second run in the workbench, 348 nodes", seconds, "s", command, "the command", 0.5)


def _fleet(nodes: int, scratch: Path, repeats: int) -> Iterator[Measurement]:
    register = write_example_copies(nodes, scratch / f"register-{nodes}")
    run = [*REGLAMENT, "run", RULESET, register, "--set", f"calc_year={CALC_YEAR}", "--out"]
    csv = process_cost([*run, scratch / f"csv-{nodes}", "--format", "csv"], repeats)[0]
    default, memory = process_cost([*run, scratch / f"default-{nodes}"], repeats)
    verify = process_cost([*REGLAMENT, "verify", scratch / f"default-{nodes}"], repeats)[0]
    work = f"Workbook and report, {nodes:,} nodes"
    yield Measurement(work, default, "s", csv, "the same run to CSV", 2.2)
    yield Measurement(work, memory, "GB", limit=1.5)
    yield Measurement(f"`verify`, {nodes:,} nodes", verify, "s", default, "the run", 1.3)
