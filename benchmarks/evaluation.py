"""The order's chapter II on a million nodes in memory, beside whole-array numpy and OpenFisca."""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path

import numpy as np

from benchmarks import by_hand
from benchmarks.fleet_data import CALC_YEAR, CHAPTER_II, RULESET, invent_fleet
from benchmarks.harness import Measurement, best_in_turn
from reglament.compiler.build import load_model
from reglament.evaluation.context import Context
from reglament.evaluation.fleet import Evaluation, Options, compute_more, evaluate_fleet
from reglament.evaluation.settings import resolve_settings
from reglament.registers.read import read_register

NODES = 1_000_000
OPENFISCA = Path(__file__).parents[1] / ".venv-openfisca" / "bin" / "python"


def measure() -> list[Measurement]:
    frames, model = invent_fleet(NODES), load_model(RULESET)
    dataset, settings = read_register(model, frames), resolve_settings(model, {"calc_year": CALC_YEAR})
    variables, arrays = [model.variable(name) for name in CHAPTER_II], by_hand.to_arrays(**frames)

    def formulas() -> Evaluation:
        evaluation = Evaluation(Context(model, dataset.tables, settings), variables)
        compute_more(evaluation, variables)
        return evaluation

    values, wanted = formulas().values, by_hand.chapter_two(*arrays)
    agrees = all(
        not values[own].gaps and np.array_equal(values[own].data, wanted[own.id]) for own in variables
    )
    del values
    ours, numpy, checked = best_in_turn(
        formulas,
        lambda: by_hand.chapter_two(*arrays),
        lambda: evaluate_fleet(model, dataset, settings, Options(only=CHAPTER_II)),
        repeats=15,
    )
    work = "Chapter II, 1 M nodes in memory"
    return [
        Measurement(work, ours, "s", numpy, "whole-array numpy", agrees=agrees),
        _beside_openfisca(work, ours, arrays, wanted["unit.failure_probability"]),
        Measurement(
            work, checked, "s", numpy, "whole-array numpy", note="with the ruleset's checks of the data too"
        ),
    ]


def _beside_openfisca(
    work: str, ours: float, arrays: tuple[by_hand.Columns, ...], wanted: np.ndarray
) -> Measurement:
    if not OPENFISCA.exists():
        return Measurement(work, ours, note="OpenFisca skipped: `make benchmark` installs it")
    tables = zip(("unit", "node", "plan"), arrays, strict=True)
    with tempfile.TemporaryDirectory() as scratch:
        given, result = Path(scratch) / "arrays.npz", Path(scratch) / "result.npy"
        np.savez(
            given, **{f"{table}.{name}": values for table, own in tables for name, values in own.items()}
        )
        script = Path(__file__).with_name("in_openfisca.py")
        seconds = float(subprocess.check_output([OPENFISCA, script, given, result]))
        # Its floats are single, so a few roundings fall the other way.
        same = float(np.mean(np.abs(np.load(result) - wanted) < 1e-4))
    return Measurement(
        work, ours, "s", seconds, "OpenFisca", None, same > 0.99, f"{same:.2%} of its results equal"
    )
