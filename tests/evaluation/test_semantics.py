"""What the formula language promises, on values worked out by hand. Both evaluators must give them."""

from itertools import product

import pytest

from reglament import ReglamentError
from reglament.evaluation.exact.cells import Cell, to_python
from reglament.evaluation.exact.evaluator import ExactEvaluator
from support import frames, near, ruleset_of

FRAME = """
    parameters:
      limit: {type: number, optional: true}
    axes:
      year: {from: 1, to: 3}
    enums:
      kind:
        pump: {ru: Насос, en: Pump}
        fan: {ru: "Вентилятор, дутьевой", en: Fan}
    entities:
      site: {key: [site_id]}
      node: {key: [node_id], links: {site: {to: site, by: [site_id], optional: true}}}
      price: {key: [year]}
    inputs:
      node.x: {type: number, optional: true, symbol: Кв}
      node.node: {type: kind, default: pump}
      node.count: {type: integer, default: 2}
      price.index: {type: number}
    scales:
      state: {clause: "1", bands: {"[0, 0.3]": 1, "(0.3, 0.7)": 2, "[0.7, 0.7]": twice(4), "(0.7, 1]": 4}}
    functions:
      twice: {clause: "1", args: [a], formula: 2 * a}
"""
SITES = "site_id; A; B; C"
NODES = "node_id,site_id,x,node; 1,A,5,pump; 2,A,3,fan; 3,B,,fan; 4,B,7,pump; 5,,3,pump"


def values(name, formula, **tables):
    entity = name.partition(".")[0]
    ruleset = ruleset_of(FRAME, **{f"{entity}__result": formula})
    result = ruleset.run(frames(**{"site": SITES, "node": NODES, **tables}))
    variable, context = result.run.model.variable(f"{entity}.result"), result.run.evaluation.context
    fleet = result.table(f"{entity}_by_year" if variable.axes else entity)["result"].to_list()
    cells = product(range(context.size(entity)), product(*(context.axes[axis] for axis in variable.axes)))
    exact = [to_python(ExactEvaluator(context).value(Cell(variable, *cell)), variable.type) for cell in cells]
    assert exact == near(fleet, rel=1e-14)
    return fleet


def of_x(formula, *xs):
    rows = "; ".join(f"{number},{x}" for number, x in enumerate(xs))
    return values("node", formula, node=f"node_id,x; {rows}")


def test_rounding_is_half_away_from_zero_on_the_decimal_value():
    assert of_x("round(x, 3)", 0.6885, 0.0285, -0.0285, 0.02849999) == [0.689, 0.029, -0.029, 0.028]
    assert of_x("round((100 - x) / 100, 3)", 31.15, 97.15, 99.95) == [0.689, 0.029, 0.001]
    assert of_x("round(x * 3, 1)", 1.15, 0.35) == [3.5, 1.1]
    assert of_x("round(x, -2)", 150, 250, -50) == [200, 300, -100]


def test_a_computed_value_on_an_edge_falls_where_the_interval_says():
    assert of_x("state(x + 0.2)", 0.1, 0.5, 0.1000001) == [1, 8, 2]
    assert of_x("state(1 - x / 100)", 70, 30) == [1, 8]
    assert of_x("floor(x / 0.1)", 0.3, 0.7) == [3, 7]


def test_a_formula_pasted_from_word_with_a_latin_twin():
    assert of_x("if 1 ≤ Kв then −Кв × 2 · 3 – 1 else -2 ^ 2", 5, 0) == [-31, -4]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("max(node.x)", [5, None, None]),
        ("sum(node.x)", [8, None, 0]),
        ("count(node)", [2, 2, 0]),
        ("count(node where node.x > 4)", [1, None, 0]),
        ("sum(node.x where known(node.x))", [8, 7, 0]),
        ("mean(node.count * coalesce(node.x, 1))", [8, 8, None]),
        ('any(node.node = "fan")', [True, True, False]),
        ("first(node.node_id by node.x)", ["2", None, None]),
        ("join(label(node.node) by node.node)", ["Вентилятор, дутьевой, Насос"] * 2 + [None]),
        ("join(text(year) over year where year > count(node))", ["3", "3", "1, 2, 3"]),
        ("argmin((year - count(node)) ^ 2 over year)", [2, 2, 1]),
        ("at(running_sum(year * count(node) over year), year = 3)", [12, 12, 0]),
        ("at(year, year = count(node))", [2, 2, None]),
        ("sum(price.index over year)", [None] * 3),
        ("coalesce(limit, 9)", [9] * 3),
    ],
)
def test_aggregates_and_what_is_missing(formula, expected):
    assert values("site", formula) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("if x > 4 then 1 else 0", [1, 0, None, 1, 0]),
        ('x > 4 or node = "fan"', [True, True, True, True, False]),
        ("count(site.node)", [2, 2, 2, 2, None]),
        ("rank(by -x where known(x))", [2, 3, None, 1, 3]),
        ("position(by -x where known(x))", [2, 3, None, 1, 4]),
        ("rank(by x within site_id)", [2, 1, None, None, None]),
    ],
)
def test_rows_among_their_siblings(formula, expected):
    assert values("node", formula) == expected


def test_a_table_laid_along_an_axis_is_missing_where_it_has_no_row():
    tables = {"site": "site_id; A", "node": "node_id; 1", "price": "year,index; 3,1.5; 1,1.1; 9,7"}
    assert values("site", "10 * price.index", **tables) == [11, None, 15]


def test_a_missing_result_names_the_input_that_it_needs():
    result = ruleset_of(FRAME, site__worst="max(node.x)").run(frames(site="site_id; A; B", node=NODES))
    assert [found.message("en") for found in result.diagnostics] == [
        "site.worst is missing in 1 of 2 rows. It needs: node.x."
    ]


@pytest.mark.parametrize(
    ("formula", "fault"),
    [
        ("1 / (x - 3)", "division by zero"),
        ("ln(x - 4)", "outside the domain of ln"),
        ("state(x - 5)", "in no band of the scale state"),
        ("10 ^ (1200 / x)", "too large"),
    ],
)
def test_a_fault_names_the_row_and_the_rule(formula, fault):
    with pytest.raises(ReglamentError) as refusal:
        values("node", formula, node="node_id,x; 00016,5; 00017,3")
    [found] = refusal.value.diagnostics
    assert (found.place.row, found.place.key) == (3, "node_id=00017")
    assert "node.result" in found.message("en")
    assert fault in found.message("en")


@pytest.mark.filterwarnings("error")
def test_a_branch_not_taken_raises_nothing():
    assert of_x("if x > 0 then ln(x) / x else 0", 1, 0, -1) == [0, 0, 0]
    assert of_x("x != 0 and 1 / x > 0.5", 1, 0) == [True, False]


def test_a_skipped_cell_is_not_covered_by_coalesce():
    ruleset = ruleset_of(FRAME, site__total="sum(coalesce(node.x, 0))")
    nodes = "node_id,site_id,x; 1,A,oops; 2,A,1; 3,B,; 4,B,2"
    result = ruleset.run(frames(site=SITES, node=nodes), skip_invalid=True)
    assert result.table("site")["total"].to_list() == [None, 2, 0]


def test_the_order_of_rows_changes_no_bit():
    ruleset = ruleset_of(FRAME, site__total="sum(node.x)")
    rows = [f"{number},A,{x}" for number, x in enumerate([1e16, 0.1, -1e16, 0.7, 3.3, 1e-9])]
    tables = [
        ruleset.run(frames(site=SITES, node="; ".join(["node_id,site_id,x", *order]))).table("site")
        for order in (rows, rows[::-1], rows[2:] + rows[:2])
    ]
    assert tables[0].equals(tables[1])
    assert tables[0].equals(tables[2])


def test_a_text_of_the_ruleset_has_its_english():
    model = ruleset_of(FRAME, node__name="label(node)").model
    assert model.translated("Вентилятор, дутьевой, Насос").en == "Fan, Pump"
    assert model.translated("Насос, 17").en == "Насос, 17"
