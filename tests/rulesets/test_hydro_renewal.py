import random
from collections import Counter
from itertools import product
from pathlib import Path

import polars as pl
import pytest

import reglament
from hydro_oracle import DISMANTLED, Standard, first_age, pof
from reglament.compiler.build import load_model
from support import write_ruleset

CALC_YEAR = 2025
MILLION = 10**6
TURBINE = {
    "runner": ["blade_clearance", "blade_damage", "runner_oil_leaks", "operating_force"],
    "water_passage": ["passage_damage", "runner_chamber"],
    "guide_apparatus": ["vane_wear", "vane_linkage", "vane_seals"],
    "control_system": ["governor"],
    "turbine_cover": ["cover_vibration", "cover_leaks"],
    "turbine_bearing": ["liner_wear"],
    "thrust_bearing": ["thrust_disc", "thrust_segments", "thrust_supports"],
}
LIVES = [(24, 40, 48), (10, 25, 38), (30, 45, 65), (12, 18, 22), (50, 75, 90)]


@pytest.fixture(scope="module")
def ruleset():
    return reglament.load("hydro-renewal@1")


def criterion_row(unit_id, kind, name, score, age, lives, cost):
    row = {"unit_id": unit_id, "node_id": kind, "criterion": name, "score": score, "age": age}
    return row | dict(zip(("life_min", "life_norm", "life_max"), lives, strict=True)) | {"failure_cost": cost}


def random_turbine(unit_id, rng):
    """The unit's row, its nodes by kind, and their criteria by kind."""
    unit = {
        "unit_id": unit_id,
        "equipment": "hydro_turbine",
        "normative_life": rng.choice([8, 30, 45, 60]),
        "replacement_cost": rng.randint(150, 600) * MILLION,
        "replacement_days": rng.randint(100, 300),
        "dismantling_cost": rng.choice([0, 1, 8, 40]) * MILLION,
        "downtime_cost": rng.choice([0, 20_000, 400_000]),
        "extra_income": rng.choice([0, 0, 30]) * MILLION,
        "operating_saving": rng.randint(0, 3) * MILLION,
        "extra_cost": rng.randint(0, 6) * MILLION,
    }
    nodes, criteria = {}, {}
    scores, harm = rng.choice([[3], [0, 1, 2, 3, 3, 3]]), rng.choice([4, 60, 300])
    for kind in rng.sample(sorted(TURBINE), rng.choice([2, 5, 7, 7])):
        nodes[kind] = {"unit_id": unit_id, "node_id": kind, "node": kind}
        nodes[kind] |= {
            "replacement_cost": rng.randint(10, 90) * MILLION,
            "replacement_days": rng.randint(5, 150),
        }
        criteria[kind] = [
            criterion_row(
                unit_id,
                kind,
                name,
                rng.choice(scores),
                rng.choice([None, rng.randint(0, 70)]),
                rng.choice(LIVES),
                # Few costs, so that some are equal.
                rng.randint(1, 3) * harm * MILLION,
            )
            for name in TURBINE[kind]
        ]
    return unit, nodes, criteria


def register_of(turbines):
    return {
        "unit": pl.DataFrame([unit for unit, _, _ in turbines]),
        "node": pl.DataFrame([node for _, nodes, _ in turbines for node in nodes.values()]),
        "criterion": pl.DataFrame(
            [row for _, _, criteria in turbines for rows in criteria.values() for row in rows],
            infer_schema_length=None,
        ),
    }


def as_reported(name, value):
    if isinstance(value, float):
        return pytest.approx(value, rel=1e-9, abs=1e-4)
    return value + CALC_YEAR if value and name.endswith("year") else value


@pytest.mark.parametrize(
    ("curve", "rate", "readings"),
    [
        ("simple", 0.1, {}),
        ("weighted", 0.07, {}),
        ("weighted", 0, {"pof_divisor": "previous", "downtime_saved": "longest", "later_cycles": "once"}),
        ("simple", 0.05, {"several_failures": "risk", "group_members": "due", "upgrade_effect": "year_too"}),
        ("simple", 0.1, {"eac_divisor": "cycle_length", "shared_failure": "once"}),
        ("simple", 0.1, {"eac_divisor": "normative_life"}),
    ],
)
def test_grouping_npv_and_plan_match_brute_force(ruleset, curve, rate, readings):
    rng = random.Random(f"{curve} {rate}")
    turbines = [random_turbine(str(number), rng) for number in range(20)]
    parameters = {"calc_year": CALC_YEAR, "discount_rate": rate, "curve": curve}
    result = ruleset.run(register_of(turbines), parameters, readings)
    units = result.table("unit").rows_by_key("unit_id", named=True, unique=True)
    nodes = result.table("node").rows_by_key(["unit_id", "node_id"], named=True, unique=True)
    for turbine in turbines:
        unit_id = turbine[0]["unit_id"]
        of_unit, of_nodes = Standard(rate, curve, readings).unit(*turbine)
        for found, expected in [
            (units[unit_id], of_unit),
            *((nodes[unit_id, k], e) for k, e in of_nodes.items()),
        ]:
            wanted = {name: as_reported(name, value) for name, value in expected.items()}
            assert {name: found[name] for name in expected} == wanted, unit_id
        joint = units[unit_id]["group_year"]
        for own in (nodes[unit_id, kind] for kind in DISMANTLED & set(of_nodes)):
            assert own["in_group"] == (joint is not None and own["reconstruction_year"] == joint)
    if not readings:
        assert {unit["recommended_option"] for unit in units.values()} == {
            "base",
            "reconstruction",
            "replacement",
        }
        assert len({unit["best_combination"] for unit in units.values()}) > 3


def plans_of(ruleset, turbines, **parameters):
    return ruleset.run(register_of(turbines), {"calc_year": CALC_YEAR, "discount_rate": 0.08, **parameters})


def test_an_added_option_never_gives_a_worse_plan(ruleset):
    rng = random.Random(1)
    turbines = [random_turbine(str(number), rng) for number in range(25)]
    unaffordable = [(unit | {"replacement_cost": 1e13}, *rest) for unit, *rest in turbines]
    narrow, grouped, whole = (
        plans_of(ruleset, fleet, grouping=grouping).table("unit")["plan_npv"]
        for fleet, grouping in ((unaffordable, False), (unaffordable, True), (turbines, True))
    )
    for before, after in ((narrow, grouped), (grouped, whole)):
        assert (after - before).min() > -1e-3
        assert (after - before).max() > MILLION


@pytest.mark.parametrize("horizon", [1, 60])
def test_no_score_of_0_outlives_the_first_year(ruleset, horizon):
    rng = random.Random(horizon)
    turbines = [random_turbine(str(number), rng) for number in range(25)]
    for unit, _, _ in turbines[:5]:
        unit["normative_life"] = None
    result = plans_of(ruleset, turbines, horizon=horizon)
    nodes = result.table("node")
    unfit = nodes.filter(pl.col("worst_score") == 0)
    assert unfit.height > 15
    assert set(unfit["plan_year"]) == {CALC_YEAR + 1}
    assert nodes["plan_year"].max() <= CALC_YEAR + horizon
    first = result.table("unit_by_year").filter(pl.col("year") == CALC_YEAR + 1)
    spent = dict(first.select("unit_id", "plan_investment").rows())
    for unit, own, _ in turbines[5:]:
        kinds = unfit.filter(pl.col("unit_id") == unit["unit_id"])["node_id"]
        needed = min(sum(own[kind]["replacement_cost"] for kind in kinds), unit["replacement_cost"])
        assert spent[unit["unit_id"]] >= needed


def test_the_example_warns_only_of_what_it_is_meant_to_show(ruleset):
    example = Path(__file__).parents[2] / "rulesets" / "hydro-renewal" / "1" / "example"
    result = ruleset.run(example, {"calc_year": CALC_YEAR, "discount_rate": 0.1})
    assert [found.message("en")[:32] for found in result.diagnostics] == ['Score 0 for "Leakage through the']


@pytest.mark.parametrize("curve", ["simple", "weighted"])
def test_curves_and_bands_match_counting_even_for_odd_lives(ruleset, curve):
    odd = [
        (0, 1, 9),
        (0, 2, 3),
        (0.5, 3, 4),
        (0, 5, 60),
        (1, 4.5, 6),
        (27, 30, 33),
        (11.5, 12.5, 13.5),
        (70, 90, 95),
    ]
    cases = list(product([*LIVES, *odd], range(4)))
    unit, nodes, _ = random_turbine("1", random.Random(0))
    kind = min(nodes)
    rows = [
        criterion_row("1", kind, TURBINE[kind][0], score, None, lives, 1) | {"criterion_id": str(number)}
        for number, (lives, score) in enumerate(cases)
    ]
    parameters = {"calc_year": CALC_YEAR, "discount_rate": 0.1, "curve": curve}
    result = ruleset.run(register_of([(unit, nodes, {kind: rows})]), parameters)
    ages = [first_age(score, lives, curve) for lives, score in cases]
    assert result.table("criterion")["effective_age"].to_list() == ages
    chances = [pof(age, lives, curve, None) for lives, _ in cases for age in range(1, 61)]
    assert result.table("criterion_by_curve_age")["pof"].to_list() == pytest.approx(
        chances, rel=1e-9, abs=1e-50
    )


def test_the_26_combinations_are_all_the_sets_of_two_or_more(ruleset):
    turbines = (random_turbine("1", random.Random(seed)) for seed in range(100))
    whole = next(turbine for turbine in turbines if len(turbine[1]) == 7)
    result = ruleset.run(register_of([whole]), {"calc_year": CALC_YEAR, "discount_rate": 0.1})
    sets = {
        frozenset(names.split(", ")) for names in result.table("unit_by_combination")["combination_nodes"]
    }
    assert len(sets) == 26
    assert all(len(names) > 1 and names <= DISMANTLED for names in sets)


def listed_criteria():
    """Appendix 3 as (equipment, node, criterion), by name."""
    model = load_model("hydro-renewal@1")
    equipment, nodes, criteria = (model.enums[name].names for name in ("equipment", "node", "criterion"))
    rows = model.tables["listed_criterion"].rows
    return [(equipment[key[0]], nodes[key[1]], criteria[cells["criterion"]]) for key, cells in rows.items()]


def assess(ruleset, rows, **options):
    """Runs one flat table of criteria."""
    register = {
        "unit": rows.select("unit_id", "equipment").unique(),
        "node": rows.select("unit_id", "node_id", "node").unique(),
        "criterion": rows.drop("equipment", "node"),
    }
    return ruleset.run(register, {"calc_year": CALC_YEAR, "discount_rate": 0.1}, **options)


def test_all_95_criteria_have_their_levels_failure_and_work(ruleset):
    listed = listed_criteria()
    counts = {"hydro_turbine": 29, "hydro_generator": 23, "transformer": 22, "trash_rack": 8, "gate": 13}
    assert Counter(equipment for equipment, _, _ in listed) == counts
    rows = pl.DataFrame(
        [
            {"unit_id": f"{equipment} {score}", "equipment": equipment, "node_id": node, "node": node}
            | {"criterion": criterion, "score": score}
            for (equipment, node, criterion), score in product(listed, range(4))
            if score > 1 or criterion not in ("segment_facing", "thrust_support_type")
        ]
    )
    result = assess(ruleset, rows)
    described = result.table("criterion").select("level", "failure", "recovery").drop_nulls()
    assert described.height == 95 * 4 - 4
    incomplete = result.table("unit").filter(~pl.col("is_complete"))["unit_id"]
    assert sorted(incomplete) == ["hydro_turbine 0", "hydro_turbine 1"]


def test_a_measurement_either_gives_a_score_or_is_reported_as_unused(ruleset):
    references = {"clearance_mm": {"diameter_mm": "5000"}, "deflection_mm": {"span_mm": "9000"}}
    samples = {"boolean": "true", "integer": "2", "number": "2"}
    measurements = {
        name: column.type.enum.names[0] if column.type.enum else samples[column.type.kind]
        for name, column in load_model("hydro-renewal@1").entities["criterion"].inputs.items()
        if "measurements" in column.place.file
        and name not in ("clearance_limit_mm", "diameter_mm", "span_mm")
    }
    assert len(measurements) > 50
    rows = [
        {"unit_id": f"{equipment} {name}", "equipment": equipment, "node_id": node, "node": node}
        | {"criterion": criterion, name: value, **references.get(name, {})}
        for (equipment, node, criterion), (name, value) in product(listed_criteria(), measurements.items())
    ]
    only = ["criterion.measured_score", "criterion.stray_measurement"]
    # With no age, years in service stand for it in any row.
    frame = pl.DataFrame(rows, infer_schema_length=None).with_columns(age=1)
    table = assess(ruleset, frame, only=only).table("criterion")
    assert table["measured_score"].is_null().to_list() == table["stray_measurement"].is_not_null().to_list()
    assert {unit.split()[1] for unit in table.drop_nulls("measured_score")["unit_id"]} == set(measurements)
    model = load_model("hydro-renewal@1")
    nodes, criteria = model.enums["node"].members, model.enums["criterion"].members
    asked = {
        (
            f"{equipment} {name}",
            nodes[row.prefilled["node_id"]].name,
            criteria[row.prefilled["criterion"]].label.ru,
        )
        for equipment, sheet in zip(
            model.enums["equipment"].names, model.entities["criterion"].form.sheets, strict=True
        )
        for row in sheet.rows
        for name in row.asked
        if name in measurements
    }
    assert asked == set(
        table.drop_nulls("measured_score").select("unit_id", "node_id", "criterion_id").rows()
    )


def test_lives_and_costs_in_a_flat_table_are_still_the_criterion_s(ruleset, tmp_path):
    (tmp_path / "export.csv").write_text(
        "unit_id,equipment,node,criterion,score,age,life_min,life_norm,life_max,failure_cost\n"
        "1,gate,seal,mechanical_wear,3,5,20,30,40,7\n1,gate,seal,seal_leakage,3,9,10,30,50,8\n"
    )
    table = ruleset.run(tmp_path / "export.csv", {"calc_year": CALC_YEAR, "discount_rate": 0}).table(
        "criterion"
    )
    assert set(table.select("effective_age", "deviation").rows()) == {(5, 10), (9, 20)}


def test_a_gap_that_an_edition_settles_is_no_longer_disputed(tmp_path):
    bands = "{'[0, 10)': 'disputed(2, 3)', '[10, 40)': 1, '[40, inf)': 0}"
    scale = f"{{type: integer, argument_unit: '%', bands: {bands}}}"
    edition = reglament.load(
        write_ruleset(tmp_path, f"extends: hydro-renewal@1\nscales: {{cooler_score: {scale}}}")
    )
    row = {"equipment": "transformer", "node_id": "1", "node": "cooling", "criterion": "cooling_fans"}
    rows = pl.DataFrame(
        [row | {"unit_id": name, "faulty_percent": share} for name, share in (("a", 5), ("b", 25))]
    )
    assert assess(edition, rows).table("criterion").select("score", "rival_score").rows() == [
        (2, 3),
        (1, None),
    ]
