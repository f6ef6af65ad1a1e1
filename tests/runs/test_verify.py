import json
import shutil
from dataclasses import replace

import openpyxl
import pandas as pd
import polars as pl
import pytest

import reglament
from forging import complaints, cover_tracks, edit
from reglament.evaluation.vector import decimals
from reglament.runs import run_json as records
from support import PUMPS


@pytest.mark.parametrize("formats", ["csv,parquet", "xlsx,html"])
def test_a_moved_run_verifies_without_its_originals(cli, pumps, tmp_path, formats):
    pumps("--reading", "age_origin=included", "--set", "horizon=4", formats=formats).rename(
        tmp_path / "архив [1]"
    )
    shutil.rmtree(tmp_path / "register")
    shutil.rmtree(tmp_path / "ruleset")
    done = cli("verify", "архив [1]")
    assert done.status == 0, done.text
    # Three pumps have a factor and 4 years of 2 rules; two stations have a total and 4 years of risk.
    assert "37 values were recomputed" in done.out


@pytest.mark.parametrize("forged", [False, True])
def test_an_altered_result_is_named_by_its_cell(cli, pumps, forged):
    folder = pumps()
    edit(folder / "pump_by_year.csv", "0.405", "0.305")
    if forged:
        cover_tracks(folder)
    assert (
        "pump_by_year.csv, row 6, column “failure_probability” (pump_id=8, year=2027): error: "
        "It holds 0.305, but recomputing gives 0.405."
    ) in complaints(cli, folder)


def test_an_altered_input_is_named_by_its_cell(cli, pumps):
    folder = pumps()
    edit(folder / "inputs" / "pump.csv", "heavy,2010,7,", "heavy,2010,6,")
    text = complaints(cli, folder)
    assert "inputs/pump.csv: error: The file was altered" in text
    assert "row 3, column “vibration” (pump_id=8): error: It now holds 6, but the run read 7." in text


def test_an_altered_workbook_is_named_by_its_cell(cli, pumps):
    path = pumps(formats="xlsx") / "results.xlsx"
    book = openpyxl.load_workbook(path)
    cell = next(cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value == 0.405)
    cell.value = 0.1
    book.save(path)
    cover_tracks(path.parent)
    assert f"cell {cell.coordinate}: error: It holds 0.1, but recomputing gives 0.405." in complaints(
        cli, "run"
    )


@pytest.mark.parametrize(
    ("file", "old", "new", "complaint"),
    [
        ("ruleset/ruleset.yaml", "heavy: 25", "heavy: 26", "not the one that the run used"),
        ("ruleset/ruleset.yaml", "rules:", "rules: [", "cannot be repeated"),
        ("run.json", '"2025"', '"2024"', "run.json: error: The file was altered"),
        ("run.json", '"inputs/pump.csv"', '"../register/pump.csv"', "damaged or altered"),
        ("run.json", "{", "[", "damaged or altered"),
        ("pump.csv", "9,1.0\n", "", "It has 2 rows instead of 3"),
        ("pump.csv", "factor", "factors", "Columns were added or taken out: factor, factors"),
        ("data/index.json", "{", "", "data: error: It cannot be read"),
    ],
)
def test_any_other_change_is_found(cli, pumps, file, old, new, complaint):
    edit(pumps() / file, old, new)
    assert complaint in complaints(cli, "run")


def test_a_lost_and_an_added_file_are_named(cli, pumps):
    folder = pumps()
    (folder / "station.csv").unlink()
    (folder / "inputs" / "extra.csv").write_text("a\n1\n")
    text = complaints(cli, folder)
    assert "station.csv: error: The file is missing." in text
    assert "inputs/extra.csv: error: This file was no part of the run." in text


def test_a_hidden_override_is_found(cli, pumps):
    folder = pumps("--set", "horizon=2")
    record = json.loads((folder / "run.json").read_text(encoding="utf-8"))
    assert record["overridden"] == ["horizon"]
    records.write_record(record | {"overridden": [], "warnings": []}, folder)
    assert "The field overridden is not what recomputing gives" in complaints(cli, folder)


def test_the_exact_sample_finds_a_wrong_fleet_evaluator(cli, pumps, monkeypatch):
    monkeypatch.setattr(
        decimals, "round_half_away", lambda value, _: (replace(value, data=value.data + 0.001), None)
    )
    assert "but exact arithmetic gives" in complaints(cli, pumps())


def test_what_is_no_run_or_a_later_one_is_refused(cli, pumps):
    edit(pumps() / "run.json", '"format": 1', '"format": 2')
    assert [cli("verify", folder).status for folder in ("run", "register")] == [2, 2]
    assert "newer Reglament" in cli("verify", "run").err


@pytest.mark.parametrize("convert", [pl.DataFrame, pd.DataFrame])
def test_a_run_from_frames_verifies(tmp_path, convert):
    pump = {"pump_id": [1, 2], "station_id": ["A", "A"], "duty": ["light", "Т"], "built": [2001, 2010]}
    tables = {"station": {"station_id": ["A"]}, "pump": pump | {"vibration": [None, 0.1 + 0.2]}}
    inputs = {name: convert(columns) for name, columns in tables.items()}
    reglament.load(PUMPS / "ruleset").run(inputs, {"calc_year": 2025}).write(
        tmp_path / "run", ["parquet", "xlsx", "html"]
    )
    assert reglament.verify(tmp_path / "run") == []
    assert pl.read_parquet(tmp_path / "run" / "pump.parquet")["pump_id"].to_list() == ["1", "2"]


def test_no_more_values_are_counted_exactly_than_there_are(pumps):
    found = reglament.verification(pumps("--set", "horizon=1", "--only", "station.total_risk"))
    assert found.cells == 2 and 1 <= found.exact_cells <= 2
