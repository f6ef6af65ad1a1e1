"""`previous`, `median` and `percentile`, against values worked out by hand or in plain Python."""

import math
import random
from fractions import Fraction

import numpy as np
import polars as pl
import pytest

from reglament import ReglamentError, api
from support import frames, near, ruleset_of, write_ruleset

TANKS = """
    parameters:
      last: {type: integer, value: 5}
      share: {type: number, optional: true}
    axes:
      year: {from: 1, to: last}
      case: {from: 0, to: 1}
    enums:
      mode: {idle: Idle, busy: Busy}
    entities:
      farm: {key: [farm_id]}
      tank: {key: [tank_id], links: {farm: [farm_id]}}
      rain: {key: [year]}
    inputs:
      tank.start: {optional: true}
      rain.amount: {}
"""
REGISTER = {
    "farm": "farm_id; F; G",
    "tank": "tank_id,farm_id,start; A,F,100; B,F,10",
    "rain": "year,amount; 1,1; 2,2; 3,3; 4,4; 5,5",
}


def run(register=None, parameters=None, skip_invalid=False, **rules):
    tables = frames(**REGISTER | (register or {}))
    return ruleset_of(TANKS, **rules).run(tables, parameters=parameters, skip_invalid=skip_invalid)


def of_first_tank(result, name="y"):
    """From the fleet, after checking that the derivations, which are exact, have the same."""
    found = result.table("tank_by_year").filter(tank_id="A")[name].to_list()
    assert (
        near([result.explain(f"tank.{name}", tank_id="A", year=year).value for year in range(1, 6)]) == found
    )
    return found


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (
            "if year = 1 then start else max(0, at(y, year = year - 1) * 0.9 - 2)",
            [100, 88, 77.2, 67.48, 58.732],
        ),
        ("previous(y * 0.9 - 2, start over year)", [100, 88, 77.2, 67.48, 58.732]),
        ("previous(y, 0 over year) + rain.amount", [1, 3, 6, 10, 15]),
        ("previous(y + rain.amount, 0 over year)", [0, 1, 3, 6, 10]),
        ("previous(rain.amount, -1 over year)", [-1, 1, 2, 3, 4]),
        ("previous(y, 1 over year) + previous(previous(y, 0 over year), 0 over year)", [1, 1, 2, 3, 5]),
        ("previous(y, 0 over year) + rain.amount / sum(rain.amount over year)", [1 / 15, 0.2, 0.4, 2 / 3, 1]),
        ("previous(y, 0 over year) + running_sum(year over year)", [1, 4, 10, 20, 35]),
        ("at(rain.amount * 2, year = previous(y, 1 over year))", [2, 4, 8, None, None]),
        ("not previous(y, false over year)", [True, False, True, False, True]),
        ('previous(concat(y, "b"), "a" over year)', ["a", "ab", "abb", "abbb", "abbbb"]),
        (
            "year_of(previous(add_years(date_of(y, 1, 1), 2), 2020-01-01 over year))",
            [2020, 2022, 2024, 2026, 2028],
        ),
    ],
)
def test_one_rule(formula, expected):
    assert of_first_tank(run(tank__y=formula)) == near(expected)


def test_several_rules_in_any_order_through_a_parent():
    rules = {
        "tank__y": "previous(y, start over year) - farm.levy",
        "farm__levy": "floor(previous(total, 0 over year) / 10)",
        "farm__total": "sum(tank.y)",
    }
    for order in (rules, dict(reversed(rules.items()))):
        # The totals are 110, 88, 72 and 58.
        assert of_first_tank(run(**order)) == [100, 89, 81, 74, 69]


def test_members_and_a_second_axis():
    state = {"type": "mode", "formula": 'if previous(y, "busy" over year) = "busy" then "idle" else "busy"'}
    result = run(tank__y=state, tank__z="previous(z, 1 over year) * (case + 2)")
    assert of_first_tank(result) == ["idle", "busy", "idle", "busy", "idle"]
    table = result.table("tank_by_year_case").filter(tank_id="A", year=5)
    assert table["z"].to_list() == [2**5, 3**5]


def test_decisions_are_exact_at_every_point():
    starts = [f"{number / 100:.2f}" for number in random.Random(1).sample(range(10**6), 60)]
    tanks = "; ".join(f"t{number:02},F,{start}" for number, start in enumerate(starts))
    result = run(
        {"tank": f"tank_id,farm_id,start; {tanks}"},
        {"last": 40},
        tank__y="round(previous(y, start over year) * 0.95 + 0.1, 2)",
        tank__sum="previous(sum, 0 over year) + 0.1",
        tank__z="previous(z, 0 over year) + floor(sqrt(sum) ^ 2 * 10)",
    ).table("tank_by_year")
    expected = []
    for level in map(Fraction, starts):
        for _ in range(40):
            level = Fraction(math.floor((level * 95 + 10) + Fraction(1, 2)), 100)
            expected.append(float(level))
    assert result["y"].to_list() == expected
    assert result["z"].to_list()[:40] == [year * (year + 1) // 2 for year in range(1, 41)]


def test_a_fault_is_told_at_its_own_point_and_empties_the_later_ones():
    result = run(tank__y="previous(y, 0 over year) + 1 / (year - 3)", skip_invalid=True)
    assert of_first_tank(result) == [-0.5, -1.5, None, None, None]
    assert not any("year=4" in found.render("en") for found in result.diagnostics)


def test_a_long_axis_is_explained():
    result = run(parameters={"last": 3000}, tank__y="previous(y, start over year) + 1")
    assert result.explain("tank.y", tank_id="A", year=3000).value == 3100


@pytest.mark.parametrize(
    ("rules", "code", "path"),
    [
        (
            {"tank__y": "previous(z, 0 over year) + z", "tank__z": "y"},
            "model.cycle",
            "tank.y → tank.z → tank.y",
        ),
        ({"tank__y": "previous(y, y over year)"}, "model.cycle", "tank.y → tank.y"),
        ({"tank__y": "at(y, year = year + 1)"}, "model.cycle", "tank.y → tank.y"),
        (
            {"tank__y": "previous(z, 0 over year)", "tank__z": "sum(y over year)"},
            "recurrence.whole_axis",
            "tank.z",
        ),
        (
            {"tank__y": "previous(y, 0 over year) + previous(y, 0 over case)"},
            "model.cycle",
            "tank.y → tank.y",
        ),
        ({"rain__y": "previous(amount, 0 over year)"}, "recurrence.in_laid_table", "rain"),
        ({"tank__y": "previous(y)"}, "recurrence.bad_previous", "over"),
        ({"farm__y": "percentile(tank.start, 101)"}, "percentile.bad_percent", "100"),
        ({"farm__y": "percentile(tank.start where tank.start > 0, 90)"}, "percentile.percent_first", "90 wh"),
        ({"farm__y": "percentile(year over year, 90)"}, "percentile.percent_first", "over"),
        ({"farm__y": "percentile(tank.start, 0.9)"}, "percentile.looks_like_share", "90"),
    ],
)
def test_what_check_says(tmp_path, rules, code, path):
    found = api.check(write_ruleset(tmp_path, TANKS, **rules)).diagnostics
    (problem,) = (own for own in found if own.code != "check.unused")
    assert (problem.code, path in problem.message("en")) == (code, True)


def test_a_parameter_that_looks_like_a_share_is_warned_of_too(tmp_path):
    text = TANKS.replace("share: {type: number, optional: true}", "share: {value: 0.9}")
    found = api.check(write_ruleset(tmp_path, text, farm__y="percentile(tank.start, share)")).warnings
    assert "percentile.looks_like_share" in [own.code for own in found]


def test_units_go_round_a_recurrence(tmp_path):
    rules = {
        "tank__y": {"unit": "MW", "formula": "previous(y, 0 over year) + z"},
        "tank__z": {"unit": "kW", "formula": "1"},
    }
    assert "check.unit_mismatch" in [
        own.code for own in api.check(write_ruleset(tmp_path, TANKS, **rules)).errors
    ]


@pytest.mark.parametrize("percent", [0, 10, 33.3, 50, 90, 100])
def test_percentiles_are_those_of_numpy(percent):
    chance = random.Random(percent)
    farms = {f"f{size}": [chance.randrange(-50, 50) / 10 for _ in range(size)] for size in range(8)}
    tanks = [
        (f"{farm}-{number}", farm, own) for farm, cells in farms.items() for number, own in enumerate(cells)
    ]
    rules = ruleset_of(
        TANKS,
        farm__y="percentile(tank.start, share)",
        farm__positive="median(tank.start * year where tank.start > year - 2)",
        farm__z=f"percentile((year - 2) ^ 2, {percent} over year where year != 2 + case)",
    )
    tables = {
        "farm": pl.DataFrame({"farm_id": list(farms)}),
        "tank": pl.DataFrame(tanks, schema=["tank_id", "farm_id", "start"], orient="row"),
    }
    result = rules.run(tables, parameters={"share": percent})
    expected = [float(np.percentile(cells, percent)) if cells else None for cells in farms.values()]
    assert result.table("farm")["y"].to_list() == near(expected)
    assert result.explain("farm.y", farm_id="f7").value == pytest.approx(expected[7])
    chosen = (
        [own * year for own in cells if own > year - 2] for cells in farms.values() for year in range(1, 6)
    )
    medians = [float(np.median(cells)) if cells else None for cells in chosen]
    assert result.table("farm_by_year")["positive"].to_list() == near(medians)
    along = [float(np.percentile(cells, percent)) for cells in ([1, 1, 4, 9], [1, 0, 4, 9])]
    assert result.table("farm_by_case")["z"].to_list()[:2] == near(along)


def test_a_percent_that_is_not_set_or_is_out_of_range():
    assert run(farm__y="percentile(tank.start, share)").table("farm")["y"].to_list() == [None, None]
    with pytest.raises(ReglamentError, match="percentile"):
        run(parameters={"share": 120}, farm__y="percentile(tank.start, share)")


def test_a_median_on_a_tie_rounds_as_its_decimal_does():
    tanks = {"tank": "tank_id,farm_id,start; A,F,1.00; B,F,1.01"}
    assert run(tanks, farm__y="round(median(tank.start), 2)").table("farm")["y"][0] == 1.01
