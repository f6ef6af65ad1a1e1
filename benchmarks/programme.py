"""10,000 repair options through the whole ruleset, beside the bare integer programme in SciPy."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path

import numpy as np
import polars as pl
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

import reglament
from benchmarks.harness import REGLAMENT, Measurement, process_cost

UNITS, OPTIONS_A_UNIT, CALC_YEAR, YEARS, GAP = 2500, 4, 2025, 5, 0.001
NODES = (
    "magnetic_core",
    "transformer_windings",
    "bushing",
    "auxiliaries",
    "insulation",
    "voltage_regulation",
)


def register(seed: int = 1) -> dict[str, pl.DataFrame]:
    """Invented transformers. Each year's budget pays for a twentieth of that year's options."""
    random = np.random.default_rng(seed)
    price = random.integers(20, 400, UNITS) * 1e6
    unit = pl.DataFrame(
        {
            "unit_id": np.arange(UNITS),
            "replacement_cost": price,
            "service_life_score": random.integers(0, 5, UNITS),
        }
    ).with_columns(facility_id=pl.lit("A"), equipment=pl.lit("transformer"), overhaul_years=12)
    node = unit.select("unit_id").join(pl.DataFrame({"node_id": NODES, "node": NODES}), how="cross")
    node = node.with_columns(
        its_base=random.integers(72, 95, len(node)), base_year=random.integers(2017, 2024, len(node))
    )
    option = unit.select("unit_id").join(pl.DataFrame({"option_id": range(OPTIONS_A_UNIT)}), how="cross")
    option = option.with_columns(
        plan_year=CALC_YEAR + random.integers(1, YEARS + 1, len(option)),
        cost=np.round(np.repeat(price, OPTIONS_A_UNIT) * random.uniform(0.02, 0.2, len(option)), -3),
    )
    option_node = option.select("unit_id", "option_id").join(pl.DataFrame({"node_id": NODES}), how="cross")
    option_node = option_node.with_columns(its_before=60, its_after=random.integers(70, 86, len(option_node)))
    return {
        "facility": pl.DataFrame({"facility_id": ["A"], "facility_type": ["grid"]}),
        "unit": unit,
        "node": node,
        "option": option,
        "option_node": option_node,
        "budget": option.group_by(year="plan_year").agg(budget=pl.col("cost").sum() / 20),
    }


def limits_of(options: pl.DataFrame, budget: pl.DataFrame) -> list[LinearConstraint]:
    columns = np.arange(len(options))
    years = options["plan_year"].to_numpy() - CALC_YEAR - 1
    spending = csr_array((options["cost"].to_numpy(), (years, columns)))
    of_unit = csr_array((np.ones(len(options)), (options["unit_id"].to_numpy(), columns)))
    return [
        LinearConstraint(spending, ub=budget.sort("year")["budget"].to_numpy()),
        LinearConstraint(of_unit, ub=1),
    ]


def in_jobs(mandatory_probability: float | None) -> Measurement:
    """Each option is a job of its own on two nodes, at a quarter of the cost, with half the budget."""
    tables = register()
    tables["option"] = tables["option"].with_columns(job_id="option_id", cost=pl.col("cost") / 4)
    place = pl.int_range(pl.len()) % len(NODES) - pl.col("option_id")
    tables["option_node"] = tables["option_node"].filter(place.is_in([0, 2]))
    tables["budget"] = tables["budget"].with_columns(pl.col("budget") / 2)
    parameters = {"calc_year": CALC_YEAR, "discount_rate": 0.12}
    parameters |= {"mandatory_probability": mandatory_probability} if mandatory_probability else {}
    start = time.perf_counter()
    gap = reglament.load("repair-programme@1").run(tables, parameters).table("fleet")["optimality_gap"].item()
    work = "The same as four jobs a unit, in memory" + ", most units mandatory" * bool(mandatory_probability)
    return Measurement(work, time.perf_counter() - start, limit=60, agrees=gap <= GAP * (1 + 1e-6))


def measure() -> list[Measurement]:
    tables = register()
    with tempfile.TemporaryDirectory() as scratch:
        source, out = Path(scratch, "input"), Path(scratch, "out")
        source.mkdir()
        for name, table in tables.items():
            table.write_csv(source / f"{name}.csv")
        settings = ["--set", f"calc_year={CALC_YEAR}", "--set", "discount_rate=0.12", "--format", "csv"]
        seconds, _ = process_cost(
            [*REGLAMENT, "run", "repair-programme@1", source, "--out", out, *settings], 1
        )
        options = pl.read_csv(out / "option.csv", infer_schema_length=None)
        stated_gap = pl.read_csv(out / "fleet.csv")["optimality_gap"].item()
    options = options.join(tables["option"], on=["unit_id", "option_id"])
    value, chosen = options["net_benefit"].to_numpy(), options["chosen"].to_numpy().astype(float)
    limits = limits_of(options, tables["budget"])
    start = time.perf_counter()
    bare = milp(-value, constraints=limits, integrality=1, bounds=Bounds(0, 1), options={"mip_rel_gap": GAP})
    bare_seconds = time.perf_counter() - start
    found = value @ chosen
    fits = all((limit.A @ chosen <= limit.ub).all() for limit in limits)
    # Each side's plan must lie under the bound that the other has proved.
    agrees = (
        fits and found <= -bare.mip_dual_bound * (1 + 1e-9) and -bare.fun <= found * (1 + stated_gap + 1e-9)
    )
    work = f"{len(options):,} repair options"
    return [
        Measurement(
            f"{work}, CSV to CSV", seconds, limit=60, agrees=agrees, note=f"{chosen.sum():.0f} chosen"
        ),
        Measurement(f"{work}, optimality gap", 100 * stated_gap, "%", limit=100 * GAP, agrees=agrees),
        Measurement(
            f"{work}, beside the solver alone",
            seconds,
            baseline=bare_seconds,
            baseline_name="scipy.optimize.milp on ready benefits",
            agrees=agrees,
        ),
        in_jobs(None),
        in_jobs(0.5),
    ]
