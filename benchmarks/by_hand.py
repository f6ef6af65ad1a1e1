"""The order's chapter II as an engineer would write it in numpy and polars: the baseline.

It has the ruleset's formulas, rounding and optional data, but validates nothing and keeps no record.
As a script it goes from CSV to CSV: `python benchmarks/by_hand.py REGISTER OUT`.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
import polars as pl

CALC_YEAR = 2025
STEPS = np.arange(1.0, 6.0)[:, None]
# Tables 1 and 2 give a fixed slope to the nodes that determine a unit's life, and to a line's segments.
FIXED_SLOPE = {
    "transformer": ["magnetic_core", "transformer_windings"],
    "steam_turbine": ["cylinder_casing", "turbine_rotor"],
    "boiler": ["drum", "frame_and_flues"],
    "overhead_line": ["segment"],
}
FIXED_NODES = [name for names in FIXED_SLOPE.values() for name in names]
IS_FIXED = np.array([[name in names for name in [*FIXED_NODES, "other"]] for names in FIXED_SLOPE.values()])
KINDS = ["current", "medium", "capital", "reequipment"]
AGEING = np.array([0.7, 0.7, 0.8, 0.9, 1.0])
Columns = dict[str, np.ndarray]


def round3(values: np.ndarray) -> np.ndarray:
    """Half away from zero; the nudge takes a decimal tie that floats have left just short."""
    return np.trunc(values * 1000 + np.copysign(0.5 + 1e-9, values)) / 1000


def to_arrays(unit: pl.DataFrame, node: pl.DataFrame, plan: pl.DataFrame) -> tuple[Columns, Columns, Columns]:
    """Floats with NaN for gaps, codes and row numbers. Nodes must be sorted by their units."""
    node = node.join(unit.select("unit_id").with_row_index("unit"), on="unit_id", maintain_order="left")
    keys = ["unit_id", "node_id"]
    plan = plan.join(node.select(*keys).with_row_index("node_row"), on=keys).sort(
        "node_row", "kind", "plan_year"
    )

    def codes(column: str, names: list[str]) -> pl.Expr:
        return pl.col(column).replace_strict(
            names, range(len(names)), default=len(names), return_dtype=pl.Int16
        )

    starts = np.flatnonzero(np.diff(node["unit"].cast(pl.Int64).to_numpy(), prepend=-1)).astype(np.uint32)
    unit = unit.with_columns(codes("equipment", list(FIXED_SLOPE)), first_node=starts)
    node, plan = node.with_columns(codes("node", FIXED_NODES)), plan.with_columns(codes("kind", KINDS))

    def arrays(frame: pl.DataFrame) -> Columns:
        numbers = frame.select(pl.exclude(pl.String)).cast({pl.Int64: pl.Float64, pl.UInt32: pl.Int64})
        return {column.name: column.to_numpy() for column in numbers}

    return arrays(unit), arrays(node), arrays(plan)


def chapter_two(unit: Columns, node: Columns, plan: Columns) -> Columns:
    owner, base, base_year = node["unit"], node["its_base"], node["base_year"]
    years, hours, used = unit["overhaul_years"], unit["overhaul_hours"], unit["hours_3y"]
    period = np.where(np.isnan(years), 3 * hours / used, years)[owner]
    unknown, fixed = np.isnan(period), IS_FIXED[unit["equipment"][owner], node["node"]]
    table_1 = np.where(fixed, 0.03, np.where(unknown, 0.07, 1 / (2 * period)))
    table_2 = np.where(fixed, 0.02, np.where(unknown, 0.03, 1 / (4 * period)))

    def slope_between(first: np.ndarray, second: np.ndarray, span: np.ndarray) -> np.ndarray:
        return np.where(span > 0, np.abs((first - second) / (100 * span)), np.nan)

    previous = slope_between(
        node["its_prev_after"], node["its_before"], node["before_year"] - node["prev_year"]
    )
    observed = slope_between(base, node["its_actual"], node["actual_year"] - base_year)
    usual = np.fmax(np.where(np.isnan(previous), table_1, previous), observed)
    refined, elapsed = node["slope_refined"], CALC_YEAR - base_year
    slope = round3(
        np.where(elapsed > period, table_1, np.where(np.isnan(refined), usual, np.maximum(refined, table_2)))
    )
    its_now = round3(base - slope * elapsed * 100)

    ageing = AGEING[unit["service_life_score"].astype(int)][owner[plan["node_row"]]]
    gain = round3(ageing * (plan["its_after"] - plan["its_before"]) / 100)
    gain *= np.diff(plan["node_row"] * len(KINDS) + plan["kind"], prepend=-1) != 0
    forecast = its_now / 100 - slope * STEPS
    for row, step in zip(forecast, STEPS, strict=True):
        np.add.at(row, plan["node_row"], gain * (plan["plan_year"] <= CALC_YEAR + step))
    forecast = round3(forecast)
    state = np.where(base <= 50, 0.12, np.where(base <= 70, 0.06, 0.0))
    probability = round3(np.minimum(1, (2.5 + 3.14 * state) * np.exp(-(4.5 - 3.14 * state) * forecast)))
    return {
        "node.slope": slope,
        "node.its_now": its_now,
        "node.its_forecast": forecast,
        "node.failure_probability": probability,
        "unit.failure_probability": np.maximum.reduceat(probability, unit["first_node"], axis=1),
    }


def write_tables(keys: pl.DataFrame, results: Columns, entity: str, out: Path) -> None:
    own = {name.partition(".")[2]: values for name, values in results.items() if name.startswith(entity)}
    if plain := {name: values for name, values in own.items() if values.ndim == 1}:
        keys.with_columns(**plain).write_csv(out / f"{entity}.csv")
    by_year = {name: values.T.ravel() for name, values in own.items() if values.ndim == 2}
    year = np.tile(CALC_YEAR + STEPS.ravel().astype(int), len(keys))
    rows = np.repeat(np.arange(len(keys)), len(STEPS))
    keys[rows].with_columns(year=year, **by_year).write_csv(out / f"{entity}_by_year.csv")


def main(register: Path, out: Path) -> None:
    unit, node, plan = (pl.read_csv(register / f"{name}.csv") for name in ("unit", "node", "plan"))
    unit, node = unit.sort("unit_id"), node.sort("unit_id", "node_id")
    results = chapter_two(*to_arrays(unit, node, plan))
    out.mkdir(exist_ok=True)
    write_tables(node.select("unit_id", "node_id"), results, "node", out)
    write_tables(unit.select("unit_id"), results, "unit", out)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
