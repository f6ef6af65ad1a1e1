"""1,000 turbines with all 29 criteria through the hydro standard, beside plain numpy for the nodes."""

from __future__ import annotations

import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy.special import log_ndtr, ndtri

import reglament
from benchmarks.harness import REGLAMENT, Measurement, best_of, process_cost
from reglament.compiler.build import load_model

RULESET = "hydro-renewal@1"
UNITS = 1000
CALC_YEAR, RATE = 2025, 0.1
SECONDS = 8
Floats = NDArray[np.floating[Any]]


def invented_fleet(units: int) -> dict[str, pl.DataFrame]:
    """Rows are in the order of their keys."""
    model = load_model(RULESET)
    nodes, criteria = model.enums["node"].names, model.enums["criterion"].names
    turbine = model.enums["equipment"].names.index("hydro_turbine")
    listed = pl.DataFrame(
        {"node_id": key[1], "criterion_id": int(key[2]), "node": nodes[int(key[1])]}
        | {"criterion": criteria[int(cells["criterion"])]}
        for key, cells in model.tables["listed_criterion"].rows.items()
        if key[0] == turbine
    )
    rng = np.random.default_rng(0)

    def drawn(frame: pl.DataFrame, **ranges: tuple[float, float]) -> pl.DataFrame:
        columns = {
            name: rng.integers(int(low), int(high), frame.height) for name, (low, high) in ranges.items()
        }
        return frame.with_columns(**columns)

    unit = pl.DataFrame({"unit_id": range(units), "equipment": "hydro_turbine", "runner_type": "kaplan"})
    rows = unit.select("unit_id").join(listed, how="cross").sort("unit_id", "node_id", "criterion_id")
    node = rows.select("unit_id", "node_id", "node").unique(maintain_order=True)
    return {
        "unit": drawn(
            unit,
            normative_life=(30, 51),
            replacement_cost=(4e8, 9e8),
            replacement_days=(200, 400),
            dismantling_cost=(1e6, 4e7),
            downtime_cost=(1e4, 6e5),
            extra_income=(0, 4e7),
        ),
        "node": drawn(node, replacement_cost=(2e7, 2e8), replacement_days=(10, 150)),
        "criterion": drawn(
            rows.drop("node"),
            score=(2, 4),
            age=(0, 50),
            life_min=(15, 33),
            life_norm=(35, 46),
            life_max=(48, 65),
            failure_cost=(1e6, 2e8),
        ),
    }


def plain_nodes(register: dict[str, pl.DataFrame]) -> tuple[Floats, Floats]:
    """Each node's least annual cost and replacement year (NaN for none), on the simple curve."""
    rows = register["criterion"].sort("unit_id", "node_id", "failure_cost")
    column = {name: rows[name].to_numpy() for name in rows.columns if name != "criterion"}
    mean, deviation = column["life_norm"], (column["life_max"] - column["life_min"]) / 2
    bounds = np.maximum(np.ceil(mean + deviation * ndtri([[0.2], [0.4]])), 0)
    start = np.where(column["score"] == 3, 0, bounds[0])
    end = np.maximum(np.where(column["score"] == 3, bounds[0], bounds[1]) - 1, start)
    years = np.arange(1, 61)
    node = column["unit_id"] * 7 + column["node_id"]
    place = np.arange(len(node)) - np.searchsorted(node, node)

    def risk(age: Floats) -> Floats:
        log_life = log_ndtr((mean[:, None] - age[:, None] - np.arange(61)) / deviation[:, None])
        chance = np.minimum(np.expm1(-np.diff(log_life)), 1)
        total = np.zeros((node[-1] + 1, 60))
        # From the cheapest failure up: a costlier one that happens replaces the loss so far.
        for here in (place == number for number in range(place.max() + 1)):
            total[node[here]] += chance[here] * (column["failure_cost"][here, None] - total[node[here]])
        return total

    discount = (1 + RATE) ** -years
    investment = register["node"]["replacement_cost"].to_numpy()[:, None]
    cycle_cost = investment + np.cumsum(risk(np.zeros(len(node))) * discount, axis=1)
    least = (cycle_cost / np.cumsum(discount)).min(axis=1)
    above = risk(np.clip(column["age"], start, end)) > least[:, None]
    return least, np.where(above.any(axis=1), CALC_YEAR + 1 + above.argmax(axis=1), np.nan)


def measure() -> list[Measurement]:
    register, ruleset = invented_fleet(UNITS), reglament.load(RULESET)
    least, year = plain_nodes(register)

    def run(curve: str, only: list[str] | None = None) -> pl.DataFrame:
        parameters = {"calc_year": CALC_YEAR, "discount_rate": RATE, "curve": curve}
        return ruleset.run(register, parameters, only=only).table("node")

    def agrees(nodes: pl.DataFrame) -> bool:
        same_years = np.array_equal(nodes["replace_year"].to_numpy(), year, equal_nan=True)
        return same_years and np.allclose(nodes["eac_min"].to_numpy(), least, rtol=1e-9, atol=0)

    of_nodes = partial(run, "simple", ["node.eac_min", "node.replace_year"])
    work = f"{UNITS:,} hydro turbines"
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "input"
        folder.mkdir()
        for name, frame in register.items():
            frame.write_csv(folder / f"{name}.csv")
        settings = ["--set", f"calc_year={CALC_YEAR}", "--set", f"discount_rate={RATE}"]
        out = Path(scratch) / "out"
        seconds, memory = process_cost(
            [*REGLAMENT, "run", RULESET, folder, *settings, "--format", "csv", "--out", out]
        )
        written = agrees(pl.read_csv(out / "node.csv"))
    return [
        Measurement(
            f"{work}: EAC* and replacement year of every node",
            best_of(of_nodes, 3),
            baseline=best_of(partial(plain_nodes, register), 3),
            baseline_name="numpy by hand, with no checks",
            agrees=agrees(of_nodes()),
        ),
        Measurement(
            f"{work}: the whole standard, simple curve",
            best_of(partial(run, "simple"), 3),
            limit=SECONDS,
            agrees=agrees(run("simple")),
        ),
        Measurement(
            f"{work}: the whole standard, weighted curve", best_of(partial(run, "weighted"), 3), limit=SECONDS
        ),
        Measurement(
            f"{work}: the command, CSV to CSV", seconds, agrees=written, note=f"{memory:.1f} GB at the peak"
        ),
    ]
