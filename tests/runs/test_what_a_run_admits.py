"""A failed check of units, and a value that `explain` does not find again, are told wherever people look."""

import json
from pathlib import Path

import openpyxl
import pytest

import reglament
from reglament.explain.derivation import outline
from reglament.explain.tracers import FleetTracer
from support import frames, ruleset_of, write_ruleset, write_tables

PLANT = """
    entities:
      plant: {key: [plant_id]}
    inputs:
      plant.power: {type: number, unit: kW}
      plant.hours: {type: number, unit: h}
      plant.price: {type: number, unit: RUB/MWh}
"""
ROWS = """
    axes:
      t: {from: 1, to: 2}
    entities:
      row: {key: [row_id]}
    inputs:
      row.x: {type: number}
      row.z: {type: number}
"""
REGISTER = "row_id,x,z; a,0.4,0.1; b,8893945.87,8893945.07; c,8293272288.15,1.8173"


@pytest.mark.parametrize(("formula", "fails"), [("", True), (" / 1000", False)])
def test_a_formula_in_the_wrong_unit_runs_and_every_output_says_so(cli, formula, fails):
    cost = {"formula": "power * hours * price" + formula, "unit": "RUB"}
    rules = write_ruleset(Path("rules"), PLANT, plant__cost=cost)
    register = write_tables(Path("input"), plant="plant_id,power,hours,price; 1,500,10,2000")
    ran = cli("run", rules, register, "--out", "out", "--lang", "en")
    verified, pinned = cli("verify", "out"), cli("pin", rules)
    assert (ran.status, verified.status, pinned.status) == (0, 0, 0)
    record = json.loads(Path("out/run.json").read_text(encoding="utf-8"))
    for text in (ran.err, pinned.err, verified.out, str(record["warnings"])):
        assert ("The check of units fails (plant.cost)" in text and "/ 1000" in text) == fails
    first_page = Path("out/report.html").read_text(encoding="utf-8").partition("<h2")[0]
    first_sheet = str(list(openpyxl.load_workbook("out/results.xlsx").worksheets[0].values))
    verdict = verified.out.partition("The run is verified")[2]
    for text in (first_page, first_sheet, verdict):
        assert ("The ruleset fails the check of units: plant.cost" in text) == fails


def remarks(step):
    return [note.en for own in step.walk() for note in own.notes if "run's table" in note.en]


def test_explain_tells_of_digits_that_the_run_lost_to_a_subtraction():
    result = ruleset_of(ROWS, row__gap="x - z", row__tenths="floor(gap * 10)").run(frames(row=REGISTER))
    assert remarks(result.explain("row.tenths", row_id="a")) == []
    step = result.explain("row.tenths", row_id="b")
    (remark,) = remarks(step)
    assert (step.value, repr(8893945.87 - 8893945.07) in remark) == (8, True)


def test_explain_compares_with_the_table_that_the_folder_holds(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ruleset = ruleset_of(ROWS, row__pay="round(x * z / t, 2)", row__large="pay > 1e10")
    ruleset.run(frames(row=REGISTER)).write("out", ["csv"])
    assert remarks(reglament.open_run("out").explain("row.large", row_id="c", t=1)) == []
    # What a release that decided in floats wrote.
    table = Path("out/row_by_t.csv")
    table.write_text(table.read_text().replace("15071363729.25", "15071363729.26"))
    (remark,) = remarks(reglament.open_run("out").explain("row.large", row_id="c", t=1))
    assert "15071363729.26" in remark
    assert remarks(reglament.open_run("out").explain("row.large", row_id="c", t=2)) == []


def test_a_whole_number_in_a_register_is_refused_rather_than_cut_short():
    ruleset = ruleset_of("entities: {row: {key: [row_id]}}\ninputs: {row.n: {type: integer}}", row__same="n")
    assert ruleset.run(frames(row="row_id,n; a,9007199254740991; b,1e20")).table("row")["same"][1] == 1e20
    with pytest.raises(reglament.ReglamentError, match=r"10000000000000001.* too large to hold"):
        ruleset.run(frames(row="row_id,n; a,10000000000000001"))


def test_a_derivation_from_the_fleet_s_floats_names_the_band_that_the_run_took():
    scale = '    scales: {state: {clause: "1", bands: {"[0, 0.8)": 1, "[0.8, inf)": 2}}}\n'
    result = ruleset_of(ROWS + scale, row__gap="x - z", row__band="state(gap)").run(frames(row=REGISTER))
    step = outline(FleetTracer(result.run.evaluation), "row.band", {"row_id": "b"}, 50)
    assert (step.value, "[0.8, inf)" in step.render("en"), "[0, 0.8)" in step.render("en")) == (
        2,
        True,
        False,
    )


def test_the_rules_of_the_first_release_still_count_states_beyond_what_a_float_holds():
    rules = Path(__file__).parents[1] / "stored" / "0.1.0" / "runs" / "thermal-availability" / "ruleset"
    header = "system_id,element_id,group_id,capacity_percent,mtbf_hours,repair_hours,count"
    elements = [f"A,e{number},g{number},100,500000,10,2" for number in range(36)]
    register = frames(system="system_id,capacity_mw; A,100", element=";".join([header, *elements]))
    result = reglament.load(rules).run(register, only=["system.states_possible"])
    assert result.table("system")["states_possible"].to_list() == [float(3**36)]
