import json
import math

import pytest

import reglament
from reglament.evaluation.exact import aggregates as exact_aggregates
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.explain import tracers
from support import frames, ruleset_of


def steps_of(tree):
    yield tree
    for step in tree["inputs"]:
        yield from steps_of(step)


@pytest.fixture
def explained(cli, pumps):
    def explain(*arguments, run=()):
        done = cli("explain", pumps(*run), *arguments, "--json")
        assert done.status == 0, done.err
        return json.loads(done.out)

    return explain


def named(tree, name):
    return next(step for step in steps_of(tree) if step["name"] == name)


@pytest.mark.parametrize("exact_operations", [15_000, 0], ids=["exact", "fleet"])
def test_a_derivation_goes_down_to_the_cells(explained, monkeypatch, exact_operations):
    monkeypatch.setattr(tracers, "_EXACT_OPERATIONS", exact_operations)
    tree = explained("pump.failure_probability", "pump_id=8", "year=2027")
    wear = 1 - math.exp(-((17 / 25) ** 3))
    assert (tree["value"], tree["clause"]) == (0.405, "п. 4, формула (2)")
    assert tree["unrounded"] == pytest.approx(1.5 * wear)
    assert tree["formula"] == "min(1, Кв * wear_out(τ, design_life[duty]))"
    assert tree["substituted"] == f"min(1, 1.5 * {wear:.10f})"
    assert named(tree, "wear_out")["substituted"] == "1 - exp(-(17 / 25) ^ 3)"
    assert named(tree, "pump.factor")["symbol"] == "Кв"
    assert named(tree, "vibration_factor")["notes"] == ["7 is in the band (4.5, 7.1]: 1.5"]
    assert named(tree, "design_life")["notes"] == ["Table row: Heavy"]
    assert named(tree, "age_origin")["value"] == "excluded"
    assert named(tree, "pump.built")["place"] == {"file": "pump.csv", "row": 3, "column": "built"}
    assert all({"name", "value", "clause", "inputs"} <= set(step) for step in steps_of(tree))


def test_the_case_taken_gives_its_own_clause(explained):
    tree = explained("pump.Кв", "pump_id=9")
    assert (tree["value"], tree["clause"]) == (1, "п. 3, абз. 2")
    assert tree["notes"][0].startswith("Case 1 does not hold: known(vibration)")
    assert named(tree, "pump.vibration")["notes"] == ["There is no value: pump.vibration is not given"]


def test_a_default_and_another_reading_are_said_to_be_so(explained):
    tree = explained("station.risk", "station_id=A", "year=2026", run=["--reading", "age_origin=included"])
    costs = {
        step["key"]["pump_id"]: step.get("notes") for step in steps_of(tree) if step["name"] == "pump.cost"
    }
    assert costs == {"007": None, "8": ["The cell is empty, so the default applies"]}
    assert "Chosen instead of the default reading, excluded" in named(tree, "age_origin")["notes"]


def test_the_depth_limit(explained):
    tree = explained("station.total_risk", "station_id=A", "--depth", "1")
    assert {step["name"] for step in steps_of(tree)} == {"station.total_risk", "sum", "station.risk"}
    assert named(tree, "station.risk")["folded"] == "depth"


def test_what_would_change_it(explained):
    tree = explained("station.risk", "station_id=A", "year=2027")
    slopes = {(found["name"], found["key"]["pump_id"]): found["derivative"] for found in tree["sensitivity"]}
    # d/d(built) of cost * 1.5 * (1 - exp(-(age / 25)^3)), at the age of 17.
    assert slopes["pump.built", "8"] == pytest.approx(-1e5 * 1.5 * math.exp(-(0.68**3)) * 3 * 0.68**2 / 25)
    assert slopes["pump.cost", "007"] == pytest.approx(0.24)
    assert [(edge["value"], edge["edge"], edge["distance"]) for edge in tree["edges"]] == [
        (4.5, 4.5, 0),
        (7, 7.1, 0.1),
    ]


def test_the_text_is_in_the_language_asked_for(cli, pumps):
    text = cli(
        "explain", pumps(), "pump.failure_probability", "pump_id=007", "year=2026", "--lang", "ru", "--full"
    ).out
    assert "pump.failure_probability [pump_id=007, year=2026] = 0,217" in text
    assert "pump.csv, строка 2, столбец «vibration»" in text
    assert "Ближайшие границы интервалов" in text


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["pump.facter", "pump_id=8"], "Did you mean “pump.factor”?"),
        (["pump.factor", "pump_id=07"], "no row pump_id=07. Did you mean “007”?"),
        (["pump.factor", "pumpid=8"], "Did you mean “pump_id”?"),
        (["pump.factor"], "3 rows fit"),
        (["pump.age", "pump_id=8"], "give year=… from 2026 to 2028"),
        (["pump.age", "pump_id=8", "year=2030"], "give year=… from 2026 to 2028"),
    ],
)
def test_a_wrong_request_says_what_would_be_right(cli, pumps, arguments, complaint):
    done = cli("explain", pumps(), *arguments)
    assert done.status == 2
    assert complaint in done.err


def test_an_altered_ruleset_explains_nothing(cli, pumps):
    path = pumps() / "ruleset" / "ruleset.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace("heavy: 25", "heavy: 26"), encoding="utf-8")
    done = cli("explain", "run", "pump.factor", "pump_id=8")
    assert (done.status, done.out) == (2, "")
    assert "has changed since the run" in done.err


def test_a_reopened_run_gives_tables_and_derivations(pumps):
    result = reglament.open_run(pumps("--set", "horizon=4"))
    assert [(found.code, "horizon" in found.message("ru")) for found in result.diagnostics] == [
        ("settings.overridden", True)
    ]
    with pytest.raises(reglament.ReglamentError, match="written already"):
        result.write("again")
    assert result.table("pump").rows() == [("007", 1), ("8", 1.5), ("9", 1)]
    assert result.explain("pump.age", pump_id="9", year=2026).value == 6


FLEET = """
    entities:
      site: {key: [site_id]}
      node: {key: [node_id], links: {site: [site_id]}}
    inputs:
      node.x: {type: number, optional: true}
"""


def fleet(size, last="1"):
    rows = [f"{number:05},A,{number}" for number in range(1, size + 1)]
    rules = {"site__total": "sum(node.x)", "site__worst": "max(node.x where node.x < 9)"}
    tables = frames(site="site_id; A; B", node="; ".join(["node_id,site_id,x", *rows, f"z,B,{last}"]))
    return ruleset_of(FLEET, **rules).run(tables)


@pytest.mark.parametrize("size", [30, 3000])
def test_long_aggregates_are_folded_around_what_weighs_most(size):
    result = fleet(size)
    total = result.explain("site.total", site_id="A").inputs[0]
    assert total.value == size * (size + 1) / 2
    assert [step.value for step in total.inputs] == list(range(size, size - 10, -1))
    assert total.substituted.endswith(f"{size - 9} + {(size - 10) * (size - 9) // 2}")
    assert f"{size - 10} more are folded" in total.notes[-1].en
    worst = result.explain("site.worst", site_id="A").inputs[0]
    assert [note.en for note in worst.notes] == [
        f"Rows of node: {size}, of which 8 selected",
        "Decided by node_id=00008",
    ]


def test_a_missing_value_says_why():
    step = fleet(3, last="").explain("site.total", site_id="B")
    assert step.value is None
    assert step.notes[0].en == "There is no value: node.x is not given"
    assert step.inputs[0].inputs[0].key == {"node_id": "z"}


def test_only_the_rows_needed_are_computed(monkeypatch):
    result, computed, compute = fleet(3000), [], ExactEvaluator.compute
    monkeypatch.setattr(
        ExactEvaluator, "compute", lambda self, cell: computed.append(cell) or compute(self, cell)
    )
    assert result.explain("site.total", site_id="B").value == 1
    assert len(computed) == 2


@pytest.mark.parametrize(
    ("formula", "derivative"),
    [
        ("x ^ 3 / (1 + x)", 28 / 9),
        ("sqrt(x) - ln(x)", 2**-1.5 - 0.5),
        ("normal_cdf(x, 0, 2)", math.exp(-0.5) / math.sqrt(8 * math.pi)),
        ("weibull_survival(x, 4, 2)", -0.25 * math.exp(-0.25)),
        ("round(-abs(1 - x) * max(x, 1), 0)", -3),
    ],
)
def test_derivatives(formula, derivative):
    result = ruleset_of(FLEET, node__y=formula).run(
        frames(site="site_id; A", node="node_id,site_id,x; 1,A,2")
    )
    assert result.run.outlook("node.y", {}).influences[0].derivative == pytest.approx(derivative)


def test_an_altered_record_is_not_explained_as_if_it_were_the_run(cli, pumps):
    record = pumps() / "run.json"
    record.write_bytes(record.read_bytes().replace(b'"excluded"', b'"included"'))
    done = cli("explain", record.parent, "station.total_risk", "station_id=A")
    assert (done.status, done.out, "run.json: error: This has changed" in done.err) == (2, "", True)


@pytest.mark.parametrize(
    ("formula", "value", "point"),
    [
        ("sum(x * t * u over t where t > 1)", 6 * (50_000 * 50_001 // 2 - 1), 50_000),
        ("running_sum(x * t over t)", 2 * 55, 10),
        ("first(x * t over t where t > 77)", 156, 78),
        ("last(x * t over t where t < 77)", 152, 76),
        ("argmin(abs(t - 400 * x) over t)", 800, 800),
        ("max(-abs(t - 400 * x) over t)", 0, 800),
    ],
)
def test_a_long_axis_is_not_walked_point_by_point(monkeypatch, formula, value, point):
    axes = "    axes: {u: {from: 1, to: 3}, t: {from: 1, to: 50000}}\n"
    result = ruleset_of(axes + FLEET, node__y=formula).run(
        frames(site="site_id; A", node="node_id,site_id,x; 1,A,2; 2,A,5")
    )
    monkeypatch.setattr(exact_aggregates, "members", None)
    step = result.explain("node.y", node_id="1", u=3, t=10).inputs[0]
    assert step.value == value
    assert str(point) in f"{step.substituted} {step.notes[-2:]}"


def test_the_derivative_of_a_product_has_the_other_factors():
    result = ruleset_of(FLEET, site__y="product(node.x)").run(
        frames(site="site_id; A", node="node_id,site_id,x; 1,A,2; 2,A,5; 3,A,7")
    )
    slopes = {found.value: found.derivative for found in result.run.outlook("site.y", {}).influences}
    assert slopes == {2: 35, 5: 14, 7: 10}
