"""Acceptance cases: inputs with results that were computed apart from the engine."""

import csv
import json
from pathlib import Path

import pytest

CASES = sorted(path.parent for path in (Path(__file__).parent / "cases").glob("*/case.json"))


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def comparable(cell, tolerance=None):
    try:
        return float(cell) if tolerance is None else pytest.approx(float(cell), rel=tolerance, abs=1e-12)
    except ValueError:
        return cell


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case(case, cli, tmp_path, monkeypatch):
    spec = json.loads((case / "case.json").read_text(encoding="utf-8"))
    monkeypatch.chdir(case)
    done = cli("run", *spec["run"], "--format", "csv", "--out", tmp_path / "out")
    assert done.status == 0, done.err
    for table, keys in spec["keys"].items():
        results = {tuple(map(row.get, keys)): row for row in rows_of(tmp_path / "out" / f"{table}.csv")}
        for expected in rows_of(case / "expected" / f"{table}.csv"):
            key = tuple(map(expected.get, keys))
            for column, wanted in expected.items():
                tolerance = spec.get("tolerance", {}).get(column, 1e-9)
                if wanted != "*":
                    assert comparable(results[key][column]) == comparable(wanted, tolerance), (key, column)
