import itertools
from pathlib import Path

import polars as pl
import pytest

import reglament

EXAMPLE = Path(__file__).parents[2] / "rulesets/repair-programme/1/example"
PARAMETERS = {"calc_year": 2025, "discount_rate": 0.12}


@pytest.fixture(scope="module")
def ruleset():
    return reglament.load("repair-programme@1")


@pytest.fixture
def register():
    return {path.stem: pl.read_csv(path, infer_schema=False) for path in EXAMPLE.glob("*.csv")}


def options_of(result, register):
    given = register["option"].cast({"plan_year": int, "cost": int})
    return result.table("option").join(given, on=["unit_id", "option_id"])


def test_the_example_plan_is_the_best_of_all_sets(ruleset, register):
    options = options_of(ruleset.run(register, PARAMETERS), register)
    budgets = dict(register["budget"].cast(int).rows())
    choices = []
    for rows in options.partition_by("unit_id"):
        forced = rows.filter(forced="in").to_dicts()
        useful = rows.filter(pl.col("forced").is_null(), pl.col("net_benefit") > 0).to_dicts()
        choices.append(forced or [None, *useful])
    plans = ([row for row in picks if row] for picks in itertools.product(*choices))
    best = max(
        sum(row["net_benefit"] for row in plan)
        for plan in plans
        if all(
            sum(row["cost"] for row in plan if row["plan_year"] == year) <= budgets[year] for year in budgets
        )
    )
    assert options.filter("chosen")["net_benefit"].sum() == pytest.approx(best, rel=1e-12)


def test_the_programme_written_as_plans_gives_the_same_results_under_the_order(ruleset, register):
    result = ruleset.run(register, PARAMETERS)
    chosen = options_of(result, register).filter("chosen").select("unit_id", "option_id", "plan_year")
    plans = register["option_node"].join(chosen, on=["unit_id", "option_id"])
    plans = plans.with_columns(kind=pl.lit("reequipment")).select(register["plan"].columns).cast(pl.String)
    planned = {
        name: rows for name, rows in register.items() if name not in ("option", "option_node", "budget")
    }
    planned["plan"] = pl.concat([register["plan"], plans])
    order = reglament.load("minenergo-risk@2025-draft").run(planned, {"calc_year": 2025})
    compared = {
        "unit": ["failure_probability", "risk"],
        "facility": ["risk"],
        "company": ["saidi", "saifi", "ens"],
    }
    for entity, names in compared.items():
        with_it, expected = result.table(f"{entity}_by_year"), order.table(f"{entity}_by_year")
        for name in names:
            assert with_it[f"{name}_with"].to_list() == pytest.approx(expected[name].to_list(), rel=1e-12)


def test_tied_options_give_one_plan_whatever_the_row_order_and_threads(ruleset, register):
    for name in ("option", "option_node"):
        twins = register[name].with_columns(pl.col("option_id") + " bis").filter(pl.col("unit_id") != "ВЛ-31")
        register[name] = pl.concat([register[name], twins])
    shuffled = {name: rows.sample(fraction=1, shuffle=True, seed=1) for name, rows in register.items()}
    first = ruleset.run(register, PARAMETERS, threads=1).table("option")
    assert first.equals(ruleset.run(shuffled, PARAMETERS, threads=3).table("option"))


def test_forcing_beyond_a_budget_names_the_year_and_both_sums(cli, register, tmp_path):
    register["budget"] = register["budget"].with_columns(budget=pl.lit(31_999_999))
    (tmp_path / "input").mkdir()
    for name, rows in register.items():
        rows.write_csv(tmp_path / "input" / f"{name}.csv")
    settings = ["--set", "calc_year=2025", "--set", "discount_rate=0.12"]
    done = cli("run", "repair-programme@1", "input", "--out", "out", *settings)
    assert done.status == 2
    assert "forced in for 2026 cost 32000000 RUB, but its budget is 31999999 RUB" in done.err
    assert not (tmp_path / "out").exists()
