"""The stop and the search follow the rules of the edition, and each year is a period of its own."""

import numpy as np
import polars as pl
import pytest
from scipy import stats

import reglament
from support import frames

HEAD = """
format: 1
id: own-adequacy
edition: "1"
title: Own
source: {document: Invented, status: example}
extends: soees-adequacy@draft
"""
# The load is normal, with a deviation of 20 MW about the capacity.
MODEL = frames(
    zone="zone_id;A",
    load="zone_id,hour,load_mw;A,1,150",
    generator="generator_id,zone_id,capacity_mw,outage_rate;G,A,150,0",
    zone_covariance="zone_id,other_id,covariance_mw2;A,A,400",
)
SEARCH = {"states": 20_000, "accuracy": 0, "norm": 0.95}


def edition(folder, text=""):
    (folder / "ruleset.yaml").write_text(HEAD + text, encoding="utf-8")
    return reglament.load(folder)


@pytest.mark.parametrize(
    ("text", "times"),
    [
        ("", 1),
        (
            "rules: {system.probability_width: {clause: '1', formula: '3 * normal_width(Jсост, N)'}}",
            9,
        ),
        ("functions: {normal_width: {args: [J, N], formula: 2 * 3.29 * sqrt(J * (1 - J) / N)}}", 4),
    ],
)
def test_formula_40_decides_the_stop(tmp_path, text, times):
    system = edition(tmp_path, text).run(MODEL, {"accuracy": 0.015}).table("system")
    needed = times * (1.645 / 0.015) ** 2
    assert 0.95 * needed < system["sampled_states"][0] < 1.55 * needed


@pytest.mark.parametrize(
    ("text", "allowed"),
    [
        ("", 0.05),
        ("rules: {zone.meets_norm: {clause: '1', formula: deficit_probability <= (1 - norm) / 5}}", 0.01),
        ("rules: {zone.meets_norm: {clause: '1', formula: deficit_hours <= 0.2}}", 0.2),
        ("functions: {within_norm: {args: [J, most], formula: J <= 2 * most}}", 0.1),
    ],
)
def test_the_rule_of_the_norm_decides_the_search(tmp_path, text, allowed):
    zone = edition(tmp_path, text).run(MODEL, SEARCH).table("zone")
    assert zone["added_mw"][0] == pytest.approx(20 * stats.norm.isf(allowed), abs=1.5)
    assert zone["probability_after"][0] <= allowed


def test_a_norm_of_energy_is_met(tmp_path):
    rule = "rules: {zone.meets_norm: {clause: '1', formula: eens_mwh <= 0.1}}"
    assert 0 < edition(tmp_path, rule).run(MODEL, SEARCH).table("zone")["eens_after_mwh"][0] <= 0.1


def test_a_norm_that_no_capacity_meets_is_told(tmp_path):
    rule = "rules: {zone.meets_norm: {clause: '1', formula: deficit_probability_high < 1e-9}}"
    result = edition(tmp_path, rule).run(MODEL, SEARCH)
    assert result.table("zone")["added_mw"][0] is None
    assert "adequacy.out_of_reach" in [found.code for found in result.diagnostics]


def test_whole_years_have_their_own_months_indices_and_needs(tmp_path):
    """One state an hour. February lacks 10 MW, and from July 2029 every hour lacks 30."""
    hours = 8760 + 8784 + 8760
    tables = frames(
        zone="zone_id;A",
        generator="generator_id,zone_id,capacity_mw,outage_rate,retired;G,A,70,0,;H,A,30,0,01.07.2029",
        maintenance="generator_id,month,planned_mw;G,2,10",
    ) | {"load": pl.DataFrame({"zone_id": "A", "hour": np.arange(hours), "load_mw": 100})}
    result = edition(tmp_path).run(tables, {"states": hours, "calc_year": 2027, "norm": 0.7})
    years = result.table("zone_by_year")
    assert years["year"].to_list() == [2027, 2028, 2029]
    assert years["year_eens_mwh"].to_list() == pytest.approx([240 * 28, 240 * 29, 240 * 28 + 720 * 184])
    assert years["year_meets_norm"].to_list() == [True, True, False]
    assert result.table("zone").select("meets_norm", "added_mw").row(0) == (False, 30)


def test_a_zone_without_load_is_in_deficit_only_by_the_other_reading(tmp_path):
    tables = MODEL | frames(
        zone="zone_id;A;Hub", link="link_id,from_zone,to_zone,forward_mw,backward_mw;L,A,Hub,9,9"
    )
    for reading, meets in (("never", True), ("by_price", False)):
        result = edition(tmp_path).run(tables, SEARCH | {"find_capacity": False}, {"unloaded_zone": reading})
        assert result.table("zone")["meets_norm"].to_list() == [False, meets]


def test_an_import_that_cannot_be_taken_is_cut_and_counted(tmp_path):
    """The line is out in a fifth of the states, and then A lacks the 50 MW."""
    tables = frames(
        zone="zone_id,foreign,export_mw;A,no,0;F,yes,-50",
        load="zone_id,hour,load_mw;A,1,200",
        link="link_id,from_zone,to_zone,forward_mw,backward_mw;L,F,A,100,100",
        element="element_id,outage_rate;E,0.2",
        scheme="scheme_id;S",
        scheme_element="scheme_id,element_id;S,E",
        scheme_link="scheme_id,link_id,forward_mw,backward_mw;S,L,0,0",
    ) | {"generator": MODEL["generator"]}
    own, foreign = edition(tmp_path).run(tables, {"states": 2000}).table("zone").iter_rows(named=True)
    assert own["deficit_states"] == foreign["unkept_states"] == pytest.approx(400, abs=60)
    assert own["eens_mwh"] == foreign["unkept_mwh"] == pytest.approx(50 * own["deficit_probability"])


def test_a_rounded_covariance_is_mended_and_keeps_its_variances(tmp_path):
    """Three deviations cannot all be this opposed. At −0.5 they would cancel exactly."""
    pairs = "A,A,100;B,B,100;C,C,100;A,B,-51;A,C,-51;B,C,-51"
    tables = MODEL | frames(
        zone="zone_id;A;B;C",
        load="zone_id,hour,load_mw;A,1,100;B,1,100;C,1,100",
        generator="generator_id,zone_id,capacity_mw,outage_rate;G,A,300.01,0",
        link="link_id,from_zone,to_zone,forward_mw,backward_mw;L,A,B,999,999;M,A,C,999,999",
        zone_covariance="zone_id,other_id,covariance_mw2;" + pairs,
    )
    result = edition(tmp_path).run(tables, {"states": 2000})
    assert [own.arguments["change"] for own in result.diagnostics if own.code == "adequacy.mended"] == [0.01]
    assert result.table("zone")["sigma_mw"].to_list() == pytest.approx([10] * 3)
    assert result.table("system")["deficit_states"][0] == 0
