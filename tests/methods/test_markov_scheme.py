import math
import random

import numpy as np
import pytest
from scipy.linalg import expm

from reglament.methods import run_method
from reglament.methods.markov_scheme import group, solver
from scheme_oracle import Kind, call_of, group_capacities, items_of, markov_chain, random_scheme, steady_state

TIMES = (0, 0.5, 7, 7, 60, 900, 1e5)


def solve(*schemes, **options):
    return run_method("markov_scheme", call_of(schemes, **options))


def codes(outcome):
    return [problem.code for problem in outcome.problems]


def failures_by_kind(kinds, state):
    return tuple(map(sum, np.split(state, np.cumsum([kind.count for kind in kinds[:-1]], dtype=int))))


@pytest.mark.parametrize("dense_states", [solver.DENSE_STATES, 1], ids=["dense", "sparse"])
@pytest.mark.parametrize("seed", range(30))
def test_agrees_with_the_chain_of_single_items(seed, dense_states, monkeypatch):
    monkeypatch.setattr(solver, "DENSE_STATES", dense_states)
    rng = random.Random(seed)
    kinds, minimum = random_scheme(rng, rng.randint(1, 7)), rng.choice([0, 0, 25, 50])
    states, running, generator = markov_chain(kinds, minimum)
    outcome = solve(kinds, minimum=minimum, times=TIMES)
    if not running[0]:
        assert codes(outcome) == ["scheme.never_runs"]
        return
    assert not outcome.problems
    found, steady = outcome.outputs, steady_state(generator)
    assert found["system.states"][0] == len({failures_by_kind(kinds, state) for state in states})
    assert found["system.availability"][0] == pytest.approx(steady[running].sum(), abs=1e-12)
    assert found["system.unavailability"][0] == pytest.approx(steady[~running].sum(), rel=1e-8, abs=1e-15)
    frequency = steady[running] @ generator[running][:, ~running].sum(axis=1)
    assert found["system.failure_frequency"][0] == pytest.approx(frequency, rel=1e-8, abs=1e-16)
    curve = [expm(generator * time)[0, running].sum() for time in TIMES]
    assert found["system.availability_at"][0] == pytest.approx(curve, abs=1e-10)
    capacities = [group_capacities(items_of(kinds), state) for state in states]
    blame = [steady[[not 0 < each[kind.group] >= minimum for each in capacities]].sum() for kind in kinds]
    assert found["item.group_unavailability"] == pytest.approx(blame, rel=1e-8, abs=1e-15)


def test_a_chain_large_enough_to_iterate_agrees_too():
    kinds = [
        Kind(name, failure_rate=3e-4 * n, repair_rate=0.5 / n**2) for n, name in enumerate("aabbccdde", 1)
    ]
    _, running, generator = markov_chain(kinds)
    found = solve(kinds, times=[40]).outputs
    assert found["system.states"][0] > solver.DENSE_STATES
    assert found["system.availability"][0] == pytest.approx(steady_state(generator)[running].sum(), abs=1e-12)
    assert found["system.availability_at"][0, 0] == pytest.approx(
        expm(generator * 40)[0, running].sum(), abs=1e-12
    )


def test_an_iteration_that_does_not_settle_falls_back_on_elimination_or_says_so(monkeypatch):
    monkeypatch.setattr(solver, "DENSE_STATES", 1)
    monkeypatch.setattr(solver, "_iterate", lambda chain: None)
    kinds = [Kind("a", count=2), Kind("b", failure_rate=0.004)]
    _, running, generator = markov_chain(kinds)
    expected = steady_state(generator)[running].sum()
    assert solve(kinds).outputs["system.availability"][0] == pytest.approx(expected, abs=1e-14)
    monkeypatch.setattr(solver, "RESCUED_STATES", 1)
    assert codes(solve(kinds)) == ["scheme.unsettled"]


def test_a_long_series_has_a_state_an_item():
    kinds = [Kind(str(n), failure_rate=1e-6 * n, repair_rate=1 / n) for n in range(1, 301)]
    found = solve(kinds).outputs
    assert found["system.states"][0] == 301
    assert found["system.availability"][0] == pytest.approx(
        1 / (1 + sum(1e-6 * n * n for n in range(1, 301)))
    )


def test_a_very_rare_stop_keeps_its_digits():
    found = solve([Kind("a", count=10, failure_rate=1e-5, repair_rate=0.1)]).outputs
    assert found["system.unavailability"][0] == pytest.approx((1e-5 / 0.10001) ** 10, rel=1e-11, abs=0)


def test_a_model_over_the_limit_is_counted_and_leaves_other_systems_whole():
    outcome = solve([Kind(str(n), count=2) for n in range(100)], [Kind("a")])
    assert codes(outcome) == ["scheme.too_large"]
    assert outcome.problems[0].level == "warning"
    assert outcome.outputs["system.states"][0] == pytest.approx(2**100 + 100 * 2**99)
    assert outcome.missing["system.availability"].tolist() == [True, False]
    assert outcome.outputs["system.availability"][1] == pytest.approx(10 / 11)


def test_groups_that_cannot_stop_the_system_do_not_count_against_the_limit():
    outcome = solve([Kind("a"), *(Kind(str(n), capacity_down=90) for n in range(60))], limit=2)
    assert outcome.outputs["system.states"][0] == 2**61
    assert outcome.outputs["system.availability"][0] == pytest.approx(10 / 11)


def test_a_group_too_large_to_count_says_so(monkeypatch):
    monkeypatch.setattr(group, "COUNTING_LIMIT", 100)
    outcome = solve([Kind("a", capacity=math.sqrt(n + 0.1)) for n in range(12)], minimum=25)
    assert codes(outcome) == ["scheme.too_large_to_count"]


def test_a_curve_that_would_take_too_long_leaves_the_steady_state(monkeypatch):
    monkeypatch.setattr(solver, "DENSE_STATES", 1)
    monkeypatch.setattr(solver, "CURVE_WORK", 1e6)
    outcome = solve([Kind("a", repair_rate=1e3), Kind("b", repair_rate=1e-3)], times=[1e4])
    assert codes(outcome) == ["scheme.curve_too_long"]
    assert outcome.missing["system.availability_at"].all()
    assert outcome.outputs["system.availability"][0] == pytest.approx(1 / (2 + 1e-6))


def test_a_missing_cell_empties_only_its_own_system():
    call = call_of([[Kind("a")], [Kind("a")], [Kind("a", failure_rate=0)], []])
    call.missing["item.repair_rate"] = np.array([True, False, True])
    assert run_method("markov_scheme", call).missing["system.availability"].tolist() == [
        True,
        False,
        False,
        True,
    ]


@pytest.mark.parametrize(
    "fields", [{"count": -1}, {"capacity_down": 101}, {"failure_rate": -1e-4}, {"repair_rate": 0}]
)
def test_impossible_items_are_refused_by_row(fields):
    (problem,) = solve([Kind("a"), Kind("b", **fields)]).problems
    assert (problem.code, problem.level, problem.rows) == ("scheme.out_of_range", "error", (1,))
