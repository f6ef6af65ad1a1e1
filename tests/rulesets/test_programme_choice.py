"""The repair programme on random small fleets, against trying every set of options."""

import random

import polars as pl
import pytest

import reglament
from programme_oracle import PARAMETERS, invent, invent_option, programmes, register


@pytest.fixture(scope="module")
def ruleset():
    return reglament.load("repair-programme@1")


def planned(ruleset, fleet, **parameters):
    only = ["option.chosen", "fleet.net_benefit"]
    result = ruleset.run(register(fleet), PARAMETERS | parameters, only=only)
    chosen = frozenset(result.table("option").filter("chosen").select("unit_id", "option_id").rows())
    return chosen, result.table("fleet")["net_benefit"].item()


@pytest.mark.parametrize("seed", range(12))
def test_the_plan_is_the_best_of_all_sets(ruleset, seed):
    fleet = invent(seed)
    values = {keys: value for keys, value, _ in programmes(fleet)}
    chosen, net_benefit = planned(ruleset, fleet)
    assert values[chosen] == pytest.approx(max(values.values()), abs=1e-9)
    assert net_benefit == pytest.approx(values[chosen], abs=1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_as_many_mandatory_units_as_possible_are_attended_to(ruleset, seed):
    fleet = invent(seed)
    attended = {keys: count for keys, _, count in programmes(fleet)}
    assert attended[planned(ruleset, fleet, mandatory_overdue=True)[0]] == max(attended.values())


@pytest.mark.parametrize("seed", range(100, 104))
def test_more_money_or_another_option_never_gives_a_worse_plan(ruleset, seed):
    fleet, chance = invent(seed), random.Random(seed)
    before = planned(ruleset, fleet)[1]
    richer = {year: money + chance.randrange(40) for year, money in fleet["budget"].items()}
    wider = [*fleet["options"], invent_option(chance, "B", 9)]
    assert planned(ruleset, fleet | {"budget": richer})[1] >= before - 1e-9
    assert planned(ruleset, fleet | {"options": wider})[1] >= before - 1e-9


def test_the_curve_is_the_plan_of_each_budget_and_the_run_verifies(ruleset, tmp_path):
    fleet = invent(3)
    result = ruleset.run(register(fleet), PARAMETERS)
    curve = dict(result.table("fleet_by_budget_step").select("budget_share", "risk_removed").rows())
    for share in (0.5, 2):
        scaled = fleet | {"budget": {year: share * money for year, money in fleet["budget"].items()}}
        assert curve[share] == pytest.approx(
            ruleset.run(register(scaled), PARAMETERS).table("fleet")["benefit"][0]
        )
    assert 0 == curve[0] < curve[0.5] < curve[2]
    result.write(tmp_path / "run", ["csv"], "en")
    assert reglament.verify(tmp_path / "run") == []


def test_too_many_combinations_are_refused_with_the_unit(ruleset):
    fleet = invent(0)
    fleet["options"] += [invent_option(random.Random(0), "B", n) | {"job_id": str(n)} for n in range(10, 90)]
    tables = register(fleet)
    assert tables["option"].schema["job_id"] == pl.String
    with pytest.raises(reglament.ReglamentError) as refusal:
        ruleset.run(tables, PARAMETERS)
    (found,) = refusal.value.diagnostics
    assert (found.code, found.arguments["rows"]) == ("selection.too_many_sets", ["B"])
