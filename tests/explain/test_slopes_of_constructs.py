"""Sensitivity through tables, curves, percentiles and recurrences, against finite differences."""

import pytest

from reglament.explain.sensitivity import outlook
from support import frames, ruleset_of

FRAME = """
    parameters: {percent: {value: 70}}
    axes: {year: {from: 1, to: 4}}
    entities: {item: {}}
    inputs: {item.x: {}}
    tables:
      choice: {keys: [range], args: [a, b], rows: {"[0, 2)": 1, "[2, 9]": a * b ^ 2}}
      curve: {keys: [number], rows: {0: 10, 2: 30, 7: 0}}
"""


def computed(rules, x, percent=70):
    return rules.run(frames(item=f"x; {x}"), parameters={"percent": percent})


@pytest.mark.parametrize(
    "formula",
    [
        "choice[x, x + 1]",
        "interpolate(curve, x)",
        "percentile((x - year) ^ 2, percent over year)",
        "median(x ^ year over year)",
        "at(level, year = 4)",
    ],
)
def test_a_derivative_is_the_finite_difference(formula):
    rules = ruleset_of(FRAME, item__y=formula, item__level="previous(level, x over year) * x / 3 + 1")

    def y(*given):
        return computed(rules, *given).table("item")["y"][0]

    found = outlook(computed(rules, 2.8).run.evaluation, "item.y", {})
    slopes = {"percent": 0} | {own.name: own.derivative for own in found.influences}
    wanted = {"item.x": (y(2.8001) - y(2.7999)) / 0.0002, "percent": (y(2.8, 71) - y(2.8, 69)) / 2}
    assert slopes == pytest.approx(wanted, rel=1e-6)


def test_the_nearest_edge_of_a_tables_row_is_one_between_rows():
    rules = ruleset_of(FRAME, item__y="choice[x, 1]")
    (edge,) = outlook(computed(rules, 8.5).run.evaluation, "item.y", {}).edges
    assert (edge.edge, edge.distance) == (2, 6.5)
