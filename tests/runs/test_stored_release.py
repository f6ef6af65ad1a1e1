"""Run folders, a pin and a company's edition made by release 0.1.0. The files are never written again."""

import json
import shutil
from pathlib import Path

import polars as pl
import pytest
from polars.testing import assert_frame_equal

import reglament

RELEASE = Path(__file__).parents[1] / "stored" / "0.1.0"
RUNS = sorted(path.name for path in (RELEASE / "runs").iterdir())
HASHES = json.loads((RELEASE / "content-hashes.json").read_text(encoding="utf-8"))


def written_tables(folder):
    return sorted([*folder.glob("*.csv"), *folder.glob("*.parquet")])


def as_written(path, schema):
    return pl.read_parquet(path) if path.suffix == ".parquet" else pl.read_csv(path, schema_overrides=schema)


def test_every_edition_of_the_release_has_a_stored_run():
    assert {name.split("@")[0] for name in HASHES} <= set(RUNS)


@pytest.mark.parametrize("run", RUNS)
def test_a_stored_run_verifies(run):
    assert reglament.verify(RELEASE / "runs" / run) == []


@pytest.mark.parametrize("run", RUNS)
def test_a_stored_run_gives_the_tables_that_the_release_wrote(run):
    result = reglament.open_run(RELEASE / "runs" / run)
    paths = written_tables(RELEASE / "runs" / run)
    assert paths
    for path in paths:
        table = result.table(path.stem)
        assert_frame_equal(table, as_written(path, table.schema), check_dtypes=False, rel_tol=1e-9, abs_tol=0)


@pytest.mark.parametrize("reference", HASHES)
def test_the_rules_kept_in_a_stored_run_keep_their_hash(reference):
    kept = reglament.open_run(RELEASE / "runs" / reference.split("@")[0]).ruleset
    assert (f"{kept.id}@{kept.edition}", kept.content_hash) == (reference, HASHES[reference])


@pytest.mark.parametrize(
    ("run", "table", "name", "key"),
    [
        ("minenergo-risk", "unit_by_year.csv", "unit.risk", ["unit_id", "year"]),
        ("example-company", "unit_by_year.csv", "unit.failure_probability", ["unit_id", "year"]),
        ("stored-company", "unit_by_year.csv", "unit.risk", ["unit_id", "year"]),
        ("repair-programme", "unit_by_year.csv", "unit.risk", ["unit_id", "year"]),
        ("hydro-renewal", "unit.parquet", "unit.worst_score", ["unit_id"]),
        ("fault-tree", "system.csv", "system.top_probability", []),
        ("substation-repair", "equipment.csv", "equipment.importance", ["equipment_id"]),
        ("thermal-availability", "unit.csv", "unit.availability", ["unit_id"]),
        ("soees-adequacy", "zone.parquet", "zone.deficit_probability", ["zone_id"]),
    ],
)
def test_a_stored_run_explains_the_number_that_the_release_wrote(run, table, name, key):
    column = name.split(".")[1]
    row = (
        as_written(RELEASE / "runs" / run / table, {key[0]: pl.String} if key else None)
        .drop_nulls(column)
        .row(-1, named=True)
    )
    step = reglament.open_run(RELEASE / "runs" / run).explain(
        name, {part: row[part] for part in key}, depth=1
    )
    assert step.value == pytest.approx(row[column], rel=1e-9)


@pytest.fixture
def pinned(tmp_path, monkeypatch):
    shutil.copytree(RELEASE / "pinned", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def assert_same_as_stored(result):
    for path in written_tables(RELEASE / "runs" / "stored-company"):
        table = result.table(path.stem)
        written = as_written(path, table.schema)
        assert_frame_equal(
            table.select(written.columns), written, check_dtypes=False, rel_tol=1e-9, abs_tol=0
        )


def run_as_stored(ruleset):
    folder = RELEASE / "runs" / "stored-company"
    record = json.loads((folder / "run.json").read_text(encoding="utf-8"))
    return ruleset.run(folder / "inputs", {"calc_year": record["parameters"]["calc_year"]})


def test_a_stored_pin_gives_the_results_of_the_release(pinned):
    assert reglament.load("minenergo-risk@2025-draft").content_hash == HASHES["minenergo-risk@2025-draft"]
    assert_same_as_stored(run_as_stored(reglament.load("stored-company@2026")))


def test_a_stored_pin_refuses_an_edit(pinned):
    path = pinned / "company" / "ruleset.yaml"
    path.write_bytes(path.read_bytes().replace(b"0.08", b"0.09"))
    with pytest.raises(reglament.ReglamentError, match=r"0[.,]08 → 0[.,]09"):
        reglament.load("company")


def test_a_stored_edition_overrides_the_same_entries_of_the_order_as_shipped_now(pinned):
    (pinned / "reglament.lock").unlink()
    shutil.rmtree(pinned / "reglament.pins")
    result = run_as_stored(reglament.load("company"))
    # `normal_slope` of the edition gives 0.08, and `least_slope` of the order 0.02.
    assert result.table("node")["company_slope"].to_list() == pytest.approx(
        [0.10] * len(result.table("node"))
    )
    assert_same_as_stored(result)
