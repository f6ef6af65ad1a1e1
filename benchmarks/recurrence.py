"""A rule that uses itself along 60 points, beside the same work written as 60 rules."""

from __future__ import annotations

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks.harness import Measurement, best_in_turn
from reglament.compiler.build import load_model
from reglament.evaluation.fleet import Evaluation, Options, evaluate_fleet
from reglament.evaluation.settings import resolve_settings
from reglament.methods.contract import Resources
from reglament.registers.read import read_register

ROWS, POINTS = 100_000, 60
STEP = "round(max(0, {} * 0.95 - 0.3), 2)"
FRAME = f"""\
format: 1
id: wear
edition: "1"
title: Wear
source: {{document: Invented, status: example}}
axes: {{year: {{from: 1, to: {POINTS}}}}}
entities: {{item: {{key: [item_id]}}}}
inputs: {{item.state0: {{type: number}}}}
rules:
"""


def _run(formulas: dict[str, str], items: pl.DataFrame) -> partial[Evaluation]:
    rules = "".join(f"  item.{name}: {{clause: a, formula: '{text}'}}\n" for name, text in formulas.items())
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "ruleset.yaml").write_text(FRAME + rules, encoding="utf-8")
        model = load_model(Path(folder))
    dataset, options = read_register(model, {"item": items}), Options(resources=Resources(threads=1))
    return partial(evaluate_fleet, model, dataset, resolve_settings(model), options)


def measure() -> list[Measurement]:
    starts = np.random.default_rng(0).integers(0, 10_000, ROWS) / 100
    items = pl.DataFrame({"item_id": [f"{row:06}" for row in range(ROWS)], "state0": starts})
    stepped = _run({"state": STEP.format("previous(state, state0 over year)")}, items)
    written_out = _run({f"state{n + 1}": STEP.format(f"state{n}") for n in range(POINTS)}, items)
    ours, theirs = ([found.values[own].data for own in found.outputs] for found in (stepped(), written_out()))
    times = best_in_turn(stepped, written_out, repeats=7)
    work = f"`previous`, {ROWS:,} rows by {POINTS} points, one thread"
    return [Measurement(work, times[0], "s", times[1], f"{POINTS} rules", 2, np.array_equal(ours[0], theirs))]
