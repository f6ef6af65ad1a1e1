from pathlib import Path

import polars as pl
import pytest
import yaml
from polars.testing import assert_frame_equal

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


def test_the_example_combines_two_jobs_and_has_no_warning(ruleset):
    result = ruleset.run(EXAMPLE, PARAMETERS)
    assert (result.table("unit")["chosen_options"].max(), result.diagnostics) == (2, [])


def test_an_edition_may_restate_every_entry_of_the_first_release(tmp_path):
    stored = Path(__file__).parents[1] / "stored/0.1.0/runs/repair-programme"
    entries = yaml.load((stored / "ruleset/ruleset.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    edition = entries | {"id": "restated", "extends": "repair-programme@1"}
    (tmp_path / "ruleset.yaml").write_text(yaml.safe_dump(edition, sort_keys=False), encoding="utf-8")
    old = reglament.open_run(stored)
    new = reglament.load(tmp_path).run(stored / "inputs", PARAMETERS)
    for name in ("option", "unit_by_year"):
        assert_frame_equal(new.table(name).select(old.table(name).columns), old.table(name))


def test_the_programme_written_as_plans_gives_the_same_results_under_the_order(ruleset, register):
    register["option"] = register["option"].drop("kind", "job_id")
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
