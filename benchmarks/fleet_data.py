"""An invented fleet of any size for the order: drawn at random for chapter II, or copied from its example."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import polars as pl

import reglament

RULESET = "minenergo-risk@2025-draft"
CALC_YEAR = 2025
CHAPTER_II = (
    "node.slope",
    "node.its_now",
    "node.its_forecast",
    "node.failure_probability",
    "unit.failure_probability",
)
NODES = {
    "transformer": ["magnetic_core", "transformer_windings", "bushing", "insulation", "auxiliaries"],
    "steam_turbine": [
        "cylinder_casing",
        "turbine_rotor",
        "turbine_bearing",
        "turbine_valves",
        "turbine_piping",
    ],
    "boiler": ["drum", "frame_and_flues", "heating_surfaces", "pipes_and_headers", "boiler_valves"],
    "overhead_line": ["segment"] * 5,
}
NODES_A_UNIT = 5


def invent_fleet(nodes: int) -> dict[str, pl.DataFrame]:
    chance, units = np.random.default_rng(2025), nodes // NODES_A_UNIT

    def gappy(values: np.ndarray, given: np.ndarray) -> pl.Series:
        return pl.Series(values).set(pl.Series(~given), None)

    equipment, period = chance.integers(len(NODES), size=units), chance.random(units)
    unit = pl.DataFrame({
        "unit_id": "U" + pl.int_range(units, eager=True).cast(pl.String).str.zfill(8),
        "equipment": pl.Series(list(NODES)).gather(equipment),
        "overhaul_years": gappy(chance.integers(5, 16, units), period < 0.5),
        "overhaul_hours": gappy(chance.integers(30, 60, units) * 1000, period > 0.7),
        "hours_3y": gappy(chance.integers(9000, 24000, units), period > 0.7),
        "service_life_score": chance.integers(5, size=units),
    })  # fmt: skip
    owner, place = np.divmod(np.arange(nodes), NODES_A_UNIT)
    its_base, base_year = chance.integers(600, 1001, nodes), CALC_YEAR - chance.integers(1, 7, nodes)
    wear = chance.integers(0, 45, nodes) * (CALC_YEAR - base_year)
    assessed, with_cycle = chance.random(nodes) < 0.8, chance.random(nodes) < 0.3
    node = pl.DataFrame({
        "unit_id": unit["unit_id"].gather(owner),
        "node_id": "N" + pl.Series(place + 1).cast(pl.String),
        "node": pl.Series(np.ravel(list(NODES.values()))).gather(equipment[owner] * NODES_A_UNIT + place),
        "its_base": its_base / 10,
        "base_year": base_year,
        "its_actual": gappy((its_base - wear) / 10, assessed),
        "actual_year": gappy(np.full(nodes, CALC_YEAR), assessed),
        "its_prev_after": gappy(chance.integers(85, 101, nodes), with_cycle),
        "prev_year": gappy(base_year - chance.integers(5, 12, nodes), with_cycle),
        "its_before": gappy(chance.integers(55, 80, nodes), with_cycle),
        "before_year": gappy(base_year, with_cycle),
        "slope_refined": gappy(chance.integers(10, 60, nodes) / 1000, chance.random(nodes) < 0.02),
    })  # fmt: skip
    planned = np.flatnonzero(chance.random(nodes) < 0.1)
    plan = node.select("unit_id", "node_id")[planned].with_columns(
        kind=pl.Series(["medium", "capital"]).gather(chance.integers(2, size=len(planned))),
        plan_year=CALC_YEAR + chance.integers(1, 6, len(planned)),
        its_before=chance.integers(55, 75, len(planned)),
        its_after=chance.integers(75, 96, len(planned)),
    )
    return {"unit": unit, "node": node, "plan": plan}


def write_fleet(nodes: int, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for name, frame in invent_fleet(nodes).items():
        frame.write_csv(folder / f"{name}.csv")
    return folder


def write_example_copies(nodes: int, folder: Path) -> Path:
    """The order's example, with its history, plans and accidents, as many times as make that many nodes."""
    example = reglament.load(RULESET).example().folder
    tables = {path.name: pl.read_csv(path, infer_schema=False) for path in example.glob("*.csv")}
    copies = pl.select(copy=pl.int_range(-(-nodes // len(tables["node.csv"]))).cast(pl.String))
    folder.mkdir(parents=True, exist_ok=True)
    for name, frame in tables.items():
        names = [column for column in frame.columns if column.endswith("_id") and column != "node_id"]
        if names:
            frame = (
                copies.join(frame, how="cross")
                .with_columns(pl.col(names) + "/" + pl.col("copy"))
                .drop("copy")
            )
        frame.write_csv(folder / name)
    return folder
