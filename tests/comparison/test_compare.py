"""Two runs compared. The values are by hand, on risk = rate * cost summed over the pumps."""

import json
import shutil
from pathlib import Path

import openpyxl
import polars as pl
import pytest

import reglament
from forging import cover_tracks, edit
from support import frames, ruleset_of

STORED = Path(__file__).parents[1] / "stored" / "0.1.0" / "runs"
RULES = """
parameters: {margin: {value: 1}, calc_year: {value: 2025}}
readings: {doubling: {clause: c, question: Twice, options: {"no": No, "yes": Yes}, default: "no"}}
enums: {duty: {light: {ru: Лёгкий, en: Light}, heavy: {ru: Тяжёлый, en: Heavy}}}
entities: {fleet: {}, station: {key: [station_id]}, pump: {key: [pump_id], links: {station: [station_id]}}}
inputs:
  pump.duty: {type: duty}
  pump.cost: {type: number, unit: RUB}
  pump.built: {type: integer, default: 2000}
  station.share: {type: number, default: 1}
tables: {rate: {clause: t, keys: [duty], rows: {light: 0.1, heavy: 0.5}}}
checks: {pump.future: {when: built > calc_year, level: error, message: Not built yet}}
"""
RISK = 'rate[duty] * cost * station.share * margin * (if doubling = "yes" then 2 else 1)'
HEAD = "pump_id,station_id,duty,cost;"
# Risks of 10, 100 and 30: 140 in all.
BEFORE = {"station": "station_id,share;A,1;B,1", "pump": HEAD + "1,A,light,100;2,A,heavy,200;3,B,light,300"}


def computed(tables=BEFORE, rules=RULES, parameters=None, readings=None):
    total = {"formula": "sum(pump.risk)", "main": True, "unit": "RUB"}
    ruleset = ruleset_of(rules, pump__risk={"formula": RISK, "unit": "RUB"}, fleet__total=total)
    return ruleset.run(frames(**tables), parameters, readings)


def bridge(comparison, total="fleet.total"):
    rows = comparison.bridges().filter(total=total).select("part", "value").rows()
    return [(part, pytest.approx(value)) for part, value in rows]


@pytest.fixture(scope="module")
def everything():
    tables = {
        "station": "station_id,share;A,1;C,1",
        "pump": HEAD + "1,A,heavy,100;2,A,heavy,400;4,C,light,50;5,A,light,10",
    }
    rules = RULES.replace("light: 0.1", "light: 0.2")
    return computed(), computed(tables, rules, {"margin": 3}, {"doubling": "yes"})


def test_the_parts_of_a_bridge_come_in_the_stated_order_and_add_up(everything):
    assert bridge(reglament.compare(*everything)) == [
        ("old", 140),
        ("rule tables/rate", 40),
        ("reading doubling", 180),
        ("parameter margin", 720),
        # From here on everything counts six times.
        ("cells pump.duty", 6 * 30),
        ("cells pump.cost", 6 * 100),
        ("removed station", -6 * 60),
        ("added station", 6 * 10),
        ("added pump", 6 * 2),
        ("new", 6 * (50 + 200 + 10 + 2)),
    ]


def test_each_moved_value_has_the_steps_that_moved_it(everything):
    comparison = reglament.compare(*everything)
    moved = comparison.table().filter(name="pump.risk").select("key", "old", "new", "steps").rows()
    assert moved == [("2", 100, 1200, "2, 3, 5"), ("1", 10, 300, "1, 2, 3, 4")]
    assert comparison.cells().select("name", "key", "new", "new_text").rows() == [
        ("pump.duty", "1", None, "heavy"),
        ("pump.cost", "2", 400, None),
    ]
    assert comparison.rows().select("change", "key").rows() == [
        ("removed", "B"), ("added", "C"), ("removed", "3"), ("added", "4"), ("added", "5"),
    ]  # fmt: skip
    assert "Лёгкий → Тяжёлый" in " ".join(comparison.render("ru").split())


def test_a_row_that_moves_to_another_parent_is_a_step():
    tables = {"station": "station_id,share;A,1;B,2", "pump": BEFORE["pump"].replace("1,A", "1,B")}
    assert bridge(reglament.compare(computed(), computed(tables)))[1:-1] == [
        ("cells station.share", 30),
        ("cells pump.station_id", 10),
    ]


def test_differences_that_cannot_be_computed_apart_share_a_step():
    tables = {"station": "station_id,share;A,1;C,3", "pump": BEFORE["pump"].replace("3,B", "3,C")}
    assert bridge(reglament.compare(computed(), computed(tables)))[1:] == [
        ("removed station, cells pump.station_id, added station", 60),
        ("new", 200),
    ]


def test_a_state_that_a_check_refuses_joins_the_next():
    head = "pump_id,station_id,duty,cost,built;"
    old = computed(BEFORE | {"pump": head + "1,A,light,100,2025"})
    new = computed(BEFORE | {"pump": head + "1,A,light,100,2020"}, parameters={"calc_year": 2020})
    assert reglament.compare(old, new).steps == [[("parameter", "calc_year"), ("cells", "pump.built")]]


def test_rules_that_cannot_read_the_old_register_come_last():
    rules = RULES.replace("light: 0.1", "light: 0.2").replace(
        "inputs:", "inputs:\n  station.size: {type: number}"
    )
    tables = {"station": "station_id,share,size;A,1,1;B,2,1", "pump": BEFORE["pump"]}
    assert bridge(reglament.compare(computed(), computed(tables, rules)))[1:-1] == [
        ("cells station.share", 30),
        ("rule tables/rate", 70),
    ]


def test_the_same_run_twice_differs_in_nothing():
    comparison = reglament.compare(computed(), computed())
    assert (comparison.steps, len(comparison.table())) == ([], 0)
    assert "differ in nothing" in comparison.render("en")


def test_a_run_of_another_version_is_compared_as_it_was_written(tmp_path):
    computed().write(tmp_path / "old", ["csv"])
    edit(tmp_path / "old" / "fleet.csv", "140.0", "139.0")
    cover_tracks(tmp_path / "old", engine_version="0.0.7")
    comparison = reglament.compare(tmp_path / "old", computed(parameters={"margin": 2}))
    assert bridge(comparison) == [("old", 139), ("version", 1), ("parameter margin", 140), ("new", 280)]
    edit(tmp_path / "old" / "fleet.csv", "139.0", "138.0")
    with pytest.raises(reglament.ReglamentError, match=r"fleet\.csv"):
        reglament.compare(tmp_path / "old", computed())


def test_a_run_of_release_0_1_0_is_compared_with_the_next_year():
    old = STORED / "minenergo-risk"
    new = reglament.open_run(old).ruleset.run(old / "inputs", {"calc_year": 2026})
    comparison = reglament.compare(old, new)
    assert comparison.steps == [[("parameter", "calc_year")]]
    by_year = dict(pl.read_csv(old / "fleet_by_year.csv").select("year", "total_risk").rows())
    first = comparison.bridges().filter(total="fleet.total_risk", at="first")["value"].to_list()
    assert first[0] == by_year[2026] and first[0] + first[1] == pytest.approx(first[2]) and first[1]


def test_the_command_writes_a_page_and_a_workbook(cli, pumps):
    pumps("--name", "<b>План</b> 2025").rename("old")
    edit(Path("register/pump.csv"), "250000", "500000")
    pumps("--set", "horizon=2")
    done = cli("compare", "old", "run", "--out", "both.html", "--out", "both.xlsx")
    assert "1. Parameter “horizon”: 3 → 2" in done.out and "2. Data “pump: cost, RUB”, cells: 1" in done.out
    assert "&lt;b&gt;План&lt;/b&gt; 2025" in Path("both.html").read_text(encoding="utf-8")
    assert json.loads(Path("old/run.json").read_bytes())["name"] == "<b>План</b> 2025"
    cells = openpyxl.load_workbook("both.xlsx")["Cells of the register"]
    assert [cell.value for cell in cells[2]][1:] == ["007", 250000, 500000, 250000, None, None, "pump.csv", 2]
    assert cli("compare", "old", "run", "--out", "both.xlsx", "--out", "both.html").status == 0
    assert "reglament compare old run" in cli("diff", "old", "run").err


@pytest.mark.parametrize("out", ["run/results.xlsx", "run/report.html", "both.txt"])
def test_no_other_file_is_overwritten(cli, out):
    shutil.copytree(STORED / "minenergo-risk", "run")
    assert cli("compare", "run", "run", "--out", out).status == 2


def test_runs_with_nothing_in_common_are_refused(cli):
    assert "no result table in common" in cli("compare", STORED / "fault-tree", STORED / "hydro-renewal").err


def test_a_sum_that_fell_because_a_row_lost_its_value_says_so():
    rules = "entities: {a: {key: [a_id]}}\ninputs: {a.x: {type: number, unit: RUB, optional: true}}"
    ruleset = ruleset_of(rules, a__risk={"formula": "x", "unit": "RUB", "main": True})
    old, new = (ruleset.run(frames(a=f"a_id,x; 1,10; 2,{cell}")) for cell in ("30", ""))
    assert "rows without a value: 0 → 1" in reglament.compare(old, new).render("en")
    assert "without a value" not in reglament.compare(old, old).render("en")


def test_a_date_parameter_is_written_as_the_other_dates_are():
    rules = "parameters: {day: {type: date, optional: true}}\nentities: {a: {key: [a_id]}}"
    ruleset = ruleset_of(rules, a__y="year_of(day)")
    old, new = (ruleset.run(frames(a="a_id; 1"), given) for given in ({}, {"day": "2026-03-01"}))
    assert "— → 01.03.2026" in reglament.compare(old, new).render("ru")
