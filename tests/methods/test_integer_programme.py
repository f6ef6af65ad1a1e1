import itertools

import numpy as np
import pytest

from reglament.methods import run_method
from reglament.methods.contract import Call
from reglament.methods.integer_programme.knapsacks import Knapsacks


def solve(value, size, capacity, **others):
    count = len(value)
    items = {
        "value": np.array(value, float),
        "size": np.array(size, float),
        "group": np.array(others.pop("group", [-1] * count), int),
        "period": np.array(others.pop("period", [0] * count), int),
        "allowed": np.array(others.pop("allowed", [True] * count), bool),
        "required": np.array(others.pop("required", [False] * count), bool),
    }
    settings = {"capacity": np.array(capacity, float), "gap": 0.0, "node_limit": 10_000, **others}
    arguments = {f"item.{name}": cells for name, cells in items.items()}
    arguments |= {name: np.array(setting) for name, setting in settings.items()}
    return run_method("integer_programme", Call(arguments, axes={"period": np.arange(len(capacity))}))


def feasible_sets(size, capacity, group, period, allowed, required, **_):
    members = [[None, *np.flatnonzero(group == own)] for own in np.unique(group)]
    for picks in itertools.product(*members):
        items = [item for item in picks if item is not None]
        if (
            set(np.flatnonzero(required)) <= set(items)
            and all(allowed[item] or required[item] for item in items)
            and all(sum(size[i] for i in items if period[i] == p) <= room for p, room in enumerate(capacity))
        ):
            yield sorted(items)


@pytest.mark.parametrize("seed", range(60))
def test_the_choice_is_the_best_of_all_sets(seed):
    random, count = np.random.default_rng(seed), 12
    problem = {
        "value": random.integers(-5, 40, count) * 10.0 ** random.integers(-3, 9),
        "size": random.integers(0, 20, count) * 1e6,
        "capacity": random.integers(0, 35, 2) * 1e6,
        "group": random.integers(0, 7, count),
        "period": random.integers(0, 2, count),
        "allowed": random.random(count) < 0.9,
        "required": random.random(count) < 0.08,
    }
    sets, outcome = list(feasible_sets(**problem)), solve(**problem)
    if not sets:
        assert {found.level for found in outcome.problems} == {"error"}
        return
    best = max(problem["value"][items].sum() for items in sets)
    chosen = np.flatnonzero(outcome.outputs["item.chosen"]).tolist()
    assert chosen in sets
    assert problem["value"][chosen].sum() == pytest.approx(best, rel=1e-12)
    assert outcome.outputs["bound"] == pytest.approx(best, rel=1e-12)
    assert (outcome.outputs["reached_gap"], outcome.problems) == (0, [])


def test_a_capacity_is_filled_to_its_last_decimal():
    assert solve([1, 1], [0.1, 0.2], [0.3]).outputs["item.chosen"].all()


def test_the_least_excess_over_a_huge_capacity_is_not_let_through():
    outcome = solve([10, 9, 1], [500_000_000_000.01, 500_000_000_000, 7], [1e12])
    assert outcome.outputs["item.chosen"].tolist() == [True, False, True]
    assert outcome.outputs["reached_gap"] == 0


def test_equal_sizes_just_short_of_a_capacity_are_solved_exactly():
    outcome = solve(np.arange(1, 41), [1e10] * 40, [1e11 - 0.01])
    assert np.flatnonzero(outcome.outputs["item.chosen"]).tolist() == list(range(31, 40))
    assert outcome.outputs["reached_gap"] == 0


def test_a_choice_that_does_not_fit_is_trimmed_and_then_filled():
    problem = Knapsacks(
        value=np.array([5.0, 4, 1, 2]),
        merit=np.zeros((2, 4), int),
        size=np.array([[6], [6], [3], [4]], object),
        group=np.array([0, 1, 2, 2]),
        room=np.array([10], object),
    )
    assert problem.settled(np.array([True, True, False, False])).tolist() == [True, False, False, True]


def test_a_search_cut_short_says_so_keeps_its_limits_and_repeats_itself():
    size = np.random.default_rng(0).integers(10**6, 10**8, 30)
    problem = {"value": size + 1e7, "size": size, "capacity": [2e8] * 3, "period": np.arange(30) % 3}
    outcome, again, best = solve(**problem, node_limit=1), solve(**problem, node_limit=1), solve(**problem)
    chosen = outcome.outputs["item.chosen"]
    assert [found.code for found in outcome.problems] == ["selection.gap_not_reached"]
    assert all(size[period::3] @ chosen[period::3] <= 2e8 for period in range(3))
    assert problem["value"] @ chosen <= best.outputs["bound"] <= outcome.outputs["bound"]
    assert outcome.outputs["reached_gap"] == pytest.approx(
        outcome.outputs["bound"] / (problem["value"] @ chosen) - 1
    )
    assert (chosen == again.outputs["item.chosen"]).all()


def test_nothing_to_choose_from():
    assert solve([], [], [5]).outputs["bound"] == 0
    assert not solve([3, 0, 3], [9, 1, 1], [5], period=[0, 0, 1]).outputs["item.chosen"].any()


@pytest.mark.parametrize(
    ("changes", "code", "rows"),
    [
        ({"required": [True, True], "size": [1, 1], "group": [0, 0]}, "required_together", (0, 1)),
        ({"required": [True, True]}, "required_too_large", (0, 1)),
        ({"required": [False, True], "period": [0, 3]}, "required_outside", (1,)),
        ({"size": [1, -1]}, "negative_size", (1,)),
        ({"capacity": [-1]}, "bad_setting", ()),
        ({"gap": -0.1}, "bad_setting", ()),
        ({"node_limit": 0}, "bad_setting", ()),
    ],
)
def test_impossible_arguments_are_refused_with_their_rows(changes, code, rows):
    outcome = solve(**{"value": [1, 1], "size": [3, 3], "capacity": [5], **changes})
    assert [(found.code, found.level, found.rows) for found in outcome.problems] == [
        (f"selection.{code}", "error", rows)
    ]


@pytest.mark.parametrize("seed", range(25))
def test_of_equal_choices_the_one_with_the_earliest_items_is_taken(seed):
    random, count = np.random.default_rng(seed), 10
    problem = {
        "value": random.integers(1, 4, count) * 0.1,
        "size": random.integers(1, 4, count),
        "capacity": random.integers(2, 6, 2),
        "group": np.sort(random.integers(0, 7, count)),
        "period": random.integers(0, 2, count),
        "allowed": np.ones(count, bool),
        "required": np.zeros(count, bool),
    }
    best = max(
        feasible_sets(**problem),
        key=lambda items: (round(problem["value"][items].sum(), 9), [own in items for own in range(count)]),
    )
    assert np.flatnonzero(solve(**problem).outputs["item.chosen"]).tolist() == best


def test_twins_go_by_key_even_within_a_gap():
    outcome = solve([5] * 30, [2] * 30, [21], gap=0.2)
    assert np.flatnonzero(outcome.outputs["item.chosen"]).tolist() == list(range(10))


def many_items(count=900):
    random = np.random.default_rng(5)
    return random.integers(50, 500, count), random.integers(10, 100, count)


def test_a_large_choice_is_within_its_gap_of_the_fractional_optimum():
    value, size = many_items()
    order = np.argsort(-value / size)
    fractional = np.interp(20_000, np.cumsum(size[order]), np.cumsum(value[order]))
    outcome = solve(value, size, [20_000], gap=0.001)
    chosen = outcome.outputs["item.chosen"]
    assert size @ chosen <= 20_000
    assert value @ chosen <= outcome.outputs["bound"] <= fractional + 1e-6 <= 1.001 * (value @ chosen)


@pytest.mark.parametrize("capacity", [3000, 20_000])
def test_duties_come_before_value_in_a_large_choice(capacity):
    value, size = many_items()
    duty = (np.arange(len(value)) % 3 == 0) * 1.0
    most = (np.cumsum(np.sort(size[duty > 0])) <= capacity).sum()
    outcome = solve(value - 1000 * duty, size, [capacity], gap=0.001, **{"item.duty": duty})
    chosen = outcome.outputs["item.chosen"]
    assert size @ chosen <= capacity
    assert duty @ chosen >= (most if most == duty.sum() else 0.97 * most)
