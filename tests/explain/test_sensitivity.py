"""The derivative of every function and construct against central differences of the numpy evaluator."""

import polars as pl
import pytest

from reglament.evaluation.exact.numbers import FUNCTIONS
from reglament.language.builtins import BUILTINS
from support import ruleset_of

FRAME = """
    axes:
      t: {from: 1, to: 4}
    entities:
      row: {key: [row_id]}
    inputs:
      row.a: {type: number}
      row.b: {type: number}
      row.c: {type: number}
    tables:
      curve: {clause: "1", keys: [number], rows: {0: 10, 4: 30}}
    functions:
      twice: {clause: "1", args: [x], formula: 2 * x}
"""
POINT = {"a": 0.37, "b": 1.9, "c": 0.83}
STEP = 1e-6
# Counts are whole, so the laws of counts have a derivative only in their other arguments.
COUNTS = {"binomial": "2, 7, a", "poisson": "3, b"}
CALLS = {
    name: f"{name}({COUNTS.get(name.partition('_')[0], ', '.join('abc'[: builtin.arity]))})"
    for name, builtin in BUILTINS.items()
} | {
    "min": "min(b, a * c, 1)",
    "max": "max(a, b * c)",
    "abs": "abs(a - b) * abs(c)",
    "floor": "a * floor(b)",
    "ceil": "a * ceil(b)",
    "mod": "mod(b, a)",
}
FORMULAS = [
    *CALLS.values(),
    "mod(-b, a) + mod(b, -c)",
    "a + b - c * a / b",
    "-a ^ b",
    "(a - b) ^ 3",
    "2 ^ c",
    "if a > b then a else b * c",
    "coalesce(if a > b then a else none, twice(c))",
    "interpolate(curve, a * b)",
    "at(a ^ t, t = 3)",
    *(
        f"{name}((a * t - c) ^ 2 + b over t where t != 3)"
        for name in ("sum", "mean", "product", "min", "max", "first", "last", "median")
    ),
    "percentile(a * t ^ b, 90 over t)",
    "last(running_sum(a * t + b over t) * running_product(c + t over t) over t)",
    "last(previous(a * t, b over t) over t) + first(previous(a, b * c over t) over t)",
    "c * argmin((a * t - b) ^ 2 over t)",
]


@pytest.fixture(scope="module")
def result():
    rows = [{"row_id": "here", **POINT}]
    for name, value in POINT.items():
        rows += [{**POINT, "row_id": f"{name}{sign:+}", name: value + sign * STEP} for sign in (1, -1)]
    rules = {f"row__r{number}": formula for number, formula in enumerate(FORMULAS)}
    return ruleset_of(FRAME, **rules).run({"row": pl.DataFrame(rows)})


def test_no_function_is_left_out():
    assert set(CALLS) == {*BUILTINS, *FUNCTIONS}


@pytest.mark.parametrize("formula", FORMULAS)
def test_a_derivative_is_the_central_difference(result, formula):
    name = f"r{FORMULAS.index(formula)}"
    values = dict(result.table("row").select("row_id", name).rows())
    wanted = {f"row.{own}": (values[f"{own}+1"] - values[f"{own}-1"]) / (2 * STEP) for own in POINT}
    found = {own.name: own.derivative for own in result.outlook(f"row.{name}", {"row_id": "here"}).influences}
    assert any(wanted.values())
    assert dict.fromkeys(wanted, 0) | found == pytest.approx(wanted, rel=1e-5, abs=1e-8)
