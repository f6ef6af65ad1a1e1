import math
import random
from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import binom

from reglament.methods import run_method
from scheme_oracle import Kind, call_of, capacity_law, changed, expected_capacity, random_scheme


def solve(*schemes, **options):
    return run_method("capacity_states", call_of(schemes, **options))


def law_of(outcome, table, parent):
    rows = outcome.parents[table] == parent
    levels, shares = (
        outcome.outputs[f"{table}.{name}"][rows].tolist() for name in ("capacity", "probability")
    )
    assert levels == sorted(set(levels), reverse=True)
    return dict(zip(levels, shares, strict=True))


@pytest.mark.parametrize("seed", range(40))
def test_agrees_with_enumeration(seed):
    rng = random.Random(seed)
    kinds, minimum = random_scheme(rng, rng.randint(1, 7)), rng.choice([0, 0, 25, 50])
    outcome, law = solve(kinds, minimum=minimum), capacity_law(kinds, minimum)
    found, expected = outcome.outputs, expected_capacity(kinds, minimum)
    assert law_of(outcome, "state", 0) == pytest.approx(law, rel=1e-11, abs=0)
    assert found["system.availability"][0] == pytest.approx(1 - law.get(0, 0), abs=1e-14)
    assert found["system.expected_capacity"][0] == pytest.approx(expected, abs=1e-12)
    for row, name in enumerate(found["group.name"]):
        alone = capacity_law([kind for kind in kinds if kind.group == name])
        assert law_of(outcome, "group_state", row) == pytest.approx(alone, rel=1e-11, abs=0)
    for row, kind in enumerate(kinds):
        perfect = expected_capacity(changed(kinds, row, failure_rate=0), minimum)
        spare = expected_capacity(changed(kinds, row, count=kind.count + 1), minimum)
        assert found["item.gain_if_perfect"][row] == pytest.approx(perfect - expected, abs=1e-11)
        assert found["item.gain_with_spare"][row] == pytest.approx(spare - expected, abs=1e-11)


def test_two_hundred_items_in_parallel_follow_the_binomial_law():
    kinds = [Kind("a", capacity=0.5)] * 200
    expected = {working / 2: binom.pmf(working, 200, 10 / 11) for working in range(201)}
    assert law_of(solve(kinds), "state", 0) == pytest.approx(expected, rel=1e-10, abs=0)


def test_three_thirds_make_a_whole():
    assert max(law_of(solve([Kind("a", count=3, capacity=33.3333333333333)]), "state", 0)) == 100


def test_groups_come_in_natural_order():
    assert solve([Kind("g10"), Kind("g2"), Kind("g1")]).outputs["group.name"].tolist() == ["g1", "g2", "g10"]


def test_too_many_levels_is_said_and_leaves_other_systems_whole():
    outcome = solve([Kind("a", capacity=math.sqrt(n + 0.1)) for n in range(12)], [Kind("a")], limit=1000)
    assert [(problem.code, problem.rows) for problem in outcome.problems] == [
        ("scheme.too_many_levels", (0,))
    ]
    assert outcome.missing["system.availability"].tolist() == [True, False]
    assert law_of(outcome, "state", 1) == pytest.approx({100: 10 / 11, 0: 1 / 11})


def test_a_missing_cell_empties_only_its_own_system():
    call = replace(
        call_of([[Kind("a")], [Kind("a")], []]), missing={"item.unavailability": np.array([True, False])}
    )
    outcome = run_method("capacity_states", call)
    assert outcome.missing["system.expected_capacity"].tolist() == [True, False, True]
    assert outcome.parents["state"].tolist() == [1, 1]


def test_a_probability_above_one_is_refused():
    call = call_of([[Kind("a"), Kind("b")]])
    call.arguments["item.unavailability"][1] = 1.5
    assert [(p.level, p.rows) for p in run_method("capacity_states", call).problems] == [("error", (1,))]
