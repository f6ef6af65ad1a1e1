"""Every decision against Python's fractions, on large, nearly equal decimals that land on ties and edges."""

import math
import random
from decimal import Decimal
from fractions import Fraction
from functools import cache
from unittest.mock import patch

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reglament import ReglamentError
from reglament.evaluation import residues
from reglament.evaluation.vector import settling
from support import frames, ruleset_of

FRAME = """
    axes:
      t: {from: 1, to: 3}
    entities:
      site: {key: [site_id]}
      row: {key: [row_id], links: {site: {to: site, by: [site_id], optional: true}}}
    inputs:
      row.x: {type: number}
      row.z: {type: number, default: 0}
      row.k: {type: number, default: 1}
      row.n: {type: integer, default: 1}
    tables:
      listed: {clause: "1", keys: [number], default: 0, rows: {0.1: 1, 0.8: 2}}
    scales:
      band: {clause: "1", bands: {"(-inf, 0.1]": 1, "(0.1, 0.8)": 2, "[0.8, inf)": 3}}
"""
TENTH, EDGE = Fraction("0.1"), Fraction("0.8")


def rounded(value, digits):
    steps = math.floor(abs(value) * Fraction(10) ** digits + Fraction(1, 2))
    return float((steps if value > 0 else -steps) / Fraction(10) ** digits)


# `gap` is x - z and `part` is gap / n, each a rule of its own.
OF_A_ROW = {
    "floor((x - z) * 10)": lambda x, z, k, n: math.floor((x - z) * 10),
    "ceil(gap * 100)": lambda x, z, k, n: math.ceil((x - z) * 100),
    "round(gap * k, 2)": lambda x, z, k, n: rounded((x - z) * k, 2),
    "round(x * k, 2)": lambda x, z, k, n: rounded(x * k, 2),
    "round(part, 2)": lambda x, z, k, n: rounded((x - z) / n, 2),
    "round(x / k - z / k, 1)": lambda x, z, k, n: rounded((x - z) / k, 1),
    "round(gap ^ 2, 3)": lambda x, z, k, n: rounded((x - z) ** 2, 3),
    "round(mod(x, k), 4)": lambda x, z, k, n: rounded(x % k, 4),
    "round(sqrt(gap * gap), 1)": lambda x, z, k, n: rounded(abs(x - z), 1),
    "band(gap)": lambda x, z, k, n: 1 + (x - z > TENTH) + (x - z >= EDGE),
    "band(part * n)": lambda x, z, k, n: 1 + (x - z > TENTH) + (x - z >= EDGE),
    "listed[gap]": lambda x, z, k, n: {TENTH: 1, EDGE: 2}.get(x - z, 0),
    "x = z + 0.1": lambda x, z, k, n: x == z + TENTH,
    "min(gap, k) < 0.8": lambda x, z, k, n: min(x - z, k) < EDGE,
    "x * k - z * k >= 0.1 * k": lambda x, z, k, n: x - z >= TENTH,
    "floor(last(running_sum(gap over t) over t) / 0.3)": lambda x, z, k, n: math.floor((x - z) * 10),
    "argmin(abs(gap - t / 5 + 0.2) over t)": lambda x, z, k, n: min(
        (1, 2, 3), key=lambda t: abs(x - z - Fraction(t - 1, 5))
    ),
}
OF_A_SITE = {
    "round(sum(row.part), 2)": lambda parts: rounded(sum(parts.values()), 2),
    "floor(mean(row.part) * 100)": lambda parts: math.floor(sum(parts.values()) / len(parts) * 100),
    "round(product(row.part), 3)": lambda parts: rounded(math.prod(parts.values()), 3),
    "max(row.part) <= 0.1": lambda parts: max(parts.values()) <= TENTH,
    "first(row.row_id by row.part)": lambda parts: min(parts, key=parts.get),
    "last(row.row_id by row.part)": lambda parts: sorted(parts, key=parts.get)[-1],
    "join(row.row_id by -row.part)": lambda parts: ", ".join(sorted(parts, key=lambda row: -parts[row])),
}


@cache
def decisions():
    return ruleset_of(
        FRAME,
        row__gap="x - z",
        row__part="gap / n",
        row__place="rank(by part)",
        row__among_equals="position(by -x within gap)",
        **{f"row__r{number}": formula for number, formula in enumerate(OF_A_ROW)},
        **{f"site__r{number}": formula for number, formula in enumerate(OF_A_SITE)},
    )


def draw_rows(chance, largest):
    """Each number has at most 15 digits, so that a float's shortest text gives it back."""
    for _ in range(12):
        z = Decimal(chance.randrange(10 ** chance.randint(1, largest))).scaleb(-2) * chance.choice([1, 1, -1])
        gap = Decimal(
            chance.choice(["0", "0.01", "0.1", "0.1", "0.8", "0.3", "0.05", "0.15", "18.9", "-0.25"])
        )
        hair = Decimal(chance.choice([0, 0, 0, 1, -1])).scaleb(max(z.adjusted(), 1) - 13)
        k = Decimal(chance.choice(["4.55", "1.8173", "0.5", "0.05", "3", "0.7"]))
        yield z + gap + hair, z, k, chance.choice([1, 1, 2, 3, 7])


@settings(max_examples=25)
@given(st.integers(0, 2**32), st.integers(2, 14))
def test_every_decision_is_the_one_that_fractions_make(seed, largest):
    drawn = dict(zip("abcdefghijkl", draw_rows(random.Random(seed), largest), strict=True))
    sites = dict(zip(drawn, "AAABBBCCCDDD", strict=True))
    lines = [f"{row},{sites[row]},{x:f},{z:f},{k},{n}" for row, (x, z, k, n) in drawn.items()]
    result = decisions().run(frames(site="site_id;A;B;C;D", row=";".join(["row_id,site_id,x,z,k,n", *lines])))
    rows = {row: tuple(map(Fraction, own)) for row, own in drawn.items()}
    for number, (formula, decide) in enumerate(OF_A_ROW.items()):
        assert result.table("row")[f"r{number}"].to_list() == [decide(*own) for own in rows.values()], formula
    parts = {row: (x - z) / n for row, (x, z, _, n) in rows.items()}
    for number, (formula, decide) in enumerate(OF_A_SITE.items()):
        wanted = [decide({row: parts[row] for row in rows if sites[row] == site}) for site in "ABCD"]
        assert result.table("site")[f"r{number}"].to_list() == wanted, formula
    ranks = [1 + sum(other < part for other in parts.values()) for part in parts.values()]
    assert result.table("row")["place"].to_list() == ranks
    keys = [(x - z, -x, row) for row, (x, z, _, _) in rows.items()]
    positions = [1 + sum(other[0] == key[0] and other < key for other in keys) for key in keys]
    assert result.table("row")["among_equals"].to_list() == positions


def column(formula, rows):
    header, *lines = rows.split(";")
    text = ";".join([f"row_id,{header}", *(f"{number},{line.strip()}" for number, line in enumerate(lines))])
    return ruleset_of(FRAME, row__result=formula).run(frames(row=text)).table("row")["result"].to_list()


@pytest.mark.parametrize(
    ("formula", "rows", "wanted"),
    [
        ("band(x - z)", "x,z; 123456789.2,123456789.1", [1]),
        ("floor((x - z) * 10)", "x,z; 8893945.87,8893945.07", [8]),
        ("round((x - z) * 4.55, 2)", "x,z; 512519117.13,512519098.23", [86]),
        ("round(x * z, 2)", "x,z; 8293272288.15,1.8173", [15071363729.25]),
        ("rank(by x - z)", "x,z; 99.99,99.98; 50.02,50.01", [1, 1]),
        ("rank(by x * k)", "x,k; 1000000000000.02,3; 1000000000000.01,3", [2, 1]),
        ("rank(by sqrt(x) * sqrt(z))", "x,z; 2,8; 1,16; 3,5.33333333333333", [2, 2, 1]),
        ("x + 1e-30 > x", "x; 1; 1e20", [True, True]),
        ("exp(-x) > 0", "x; 1000", [True]),
        ("floor(lg(x * 10))", "x; 100; 99.9999999999999", [3, 2]),
        ("mod(x, z)", "x,z; 0.3,0.1; 8893945.7,0.1; -2.1,0.7; 2.1,-0.7; 0.75,0.5", [0, 0, 0, 0, 0.25]),
        ("mod(n * n, 10)", "x,n; 0,100000001", [1]),
        ("text(n * n - (n * n - 1))", "x,n; 0,100000001", ["1"]),
        ("n * 1e20", "x,n; 0,3", [3e20]),
    ],
)
def test_decisions_worked_out_by_hand(formula, rows, wanted):
    assert column(formula, rows) == wanted


@pytest.mark.parametrize(
    ("formula", "rows", "fault"),
    [
        ("n * n", "x,n; 0,100000001", "too large"),
        ("floor(x * x)", "x; 100000001", "too large"),
        ("1 / (x - z - 0.8)", "x,z; 8893945.87,8893945.07", "division by zero"),
        ("ln(0.8 - (x - z))", "x,z; 8893945.87,8893945.07", "outside the domain"),
    ],
)
def test_what_floats_would_let_pass_is_a_fault(formula, rows, fault):
    with pytest.raises(ReglamentError) as refusal:
        column(formula, rows)
    assert fault in refusal.value.diagnostics[0].message("en")


def test_ties_among_short_decimals_need_no_exact_arithmetic_even_beside_a_long_one():
    xs = [f"{8893945 + number / 20:.2f}" for number in range(400)]
    rows = pl.DataFrame({"row_id": list(map(str, range(401))), "x": [*xs, "0.1234567890123456"]})
    ruleset = ruleset_of(
        FRAME,
        row__gap="x - 8893945",
        row__tenths="round(gap, 1)",
        row__sixths="floor(gap / 6 * 120)",
        row__state="band(gap)",
        row__place="rank(by abs(gap - 10))",
    )
    with patch.object(settling, "exact_evaluator", side_effect=AssertionError):
        table = ruleset.run({"row": rows}).table("row").sort(pl.col("row_id").cast(int))[:400]
    assert table["tenths"].to_list() == [(number + 1) // 2 / 10 for number in range(400)]
    assert table["sixths"].to_list() == list(range(400))
    assert table["place"].to_list()[199:202] == [2, 1, 2]


def test_irrational_results_that_are_the_same_by_algebra_tie_without_exact_arithmetic():
    ruleset = ruleset_of(
        FRAME,
        row__p="1 - exp(-x / k)",
        row__saving="sum(((p + z) * t - (t * z + p * t)) / 1.1 ^ t over t)",
        row__pays="max(saving, 0) > 0",
        row__copied="(if n > 0 then p else 0) = p",
        row__place="rank(by -p)",
        site__worst="first(row.row_id by -row.p)",
    )
    rows = "row_id,site_id,x,k,z; a,A,1,3,0.7; b,A,2,3,8893945.87; c,A,2,3,0.1"
    with patch.object(settling, "exact_evaluator", side_effect=AssertionError):
        result = ruleset.run(frames(site="site_id; A", row=rows))
    found = result.table("row").select("pays", "copied", "place").rows()
    assert found == [(False, True, 3), (False, True, 1), (False, True, 1)]
    assert result.table("site")["worst"].to_list() == ["b"]


@given(st.lists(st.integers(0, residues.PRIME - 1), min_size=2, max_size=9))
def test_residues_are_those_of_python_s_integers(numbers):
    left, right, prime = numbers[0], numbers[1], residues.PRIME
    assert residues.multiply(float(left), float(right)) == left * right % prime
    assert residues.add(np.float64(left), -np.float64(right)) == (left - right) % prime
    assert residues.total(np.array(numbers, float), np.sum) == sum(numbers) % prime
