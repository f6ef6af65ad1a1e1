"""The batched solver of load shedding, held to HiGHS, to finite differences and to hand calculations."""

from dataclasses import replace

import numpy as np
import pytest

from adequacy_oracle import finite_difference_flags, random_network
from reglament.methods.adequacy.shedding import highs, sharing, simplex
from reglament.methods.adequacy.shedding.solver import InfeasibleError, Rule, find_deficits
from reglament.methods.adequacy.shedding.states import States

RULE = Rule(0.1, 0.1)
BY_HIGHS = replace(RULE, highs_only=True)


def states_of(load, capacity, factors, forward, backward=None, export=0.0, islands=None):
    load, capacity, forward = (np.atleast_2d(np.array(own, float)) for own in (load, capacity, forward))
    backward = forward if backward is None else np.atleast_2d(backward)
    islands = np.ones((1, load.shape[1])) if islands is None else np.array(islands, float)
    ceiling = capacity - export
    return States(
        -load - export, ceiling - load, ceiling, -backward, forward, np.array(factors, float), islands
    )


def random_states(seed, zones, loops, count, coarse=False, own_factors=False):
    """Coarse numbers make most states degenerate. The last limit is a group of two links."""
    rng = np.random.default_rng(seed)
    _, factors = random_network(rng, zones, loops)
    factors = np.vstack([factors, factors[0] - factors[-1]])
    load = rng.uniform(30, 150, (count, zones))
    numbers = [load, load * rng.uniform(0.3, 1.7, load.shape), *rng.uniform(5, 70, (2, count, len(factors)))]
    if coarse:
        numbers = [np.round(own / 20) * 20 for own in numbers]
        numbers[0][:, 0] = numbers[1][:, 0] = 0
    if own_factors:
        factors = factors * rng.choice([1, 0.5], (count, len(factors), 1))
    return states_of(numbers[0], numbers[1], factors, *numbers[2:])


def assert_same(one, other):
    np.testing.assert_array_equal(one.row, other.row)
    np.testing.assert_allclose(one.shed, other.shed, atol=1e-4)
    np.testing.assert_array_equal(one.flagged, other.flagged)
    np.testing.assert_array_equal(one.exhausted, other.exhausted)


@pytest.mark.parametrize("coarse", [False, True])
@pytest.mark.parametrize(
    ("zones", "loops", "count", "own_factors"),
    [(2, 0, 150, False), (3, 1, 200, False), (5, 3, 60, True), (9, 0, 60, False), (30, 15, 25, False)],
)
def test_batches_agree_with_highs_and_do_not_lean_on_it(
    zones, loops, count, own_factors, coarse, monkeypatch
):
    states = random_states(zones, zones, loops, count, coarse, own_factors)
    expected = find_deficits(states, BY_HIGHS)
    assert len(expected.row) > count / 3
    monkeypatch.setattr(highs, "share", None)
    if not coarse:
        monkeypatch.setattr(highs, "solve", None)
    assert_same(find_deficits(states, RULE), expected)


@pytest.mark.parametrize("side", [-1, 1])
def test_flags_of_degenerate_states_are_one_sided_derivatives(side):
    states = random_states(7, 4, 1, 45, coarse=True)
    found = find_deficits(states, replace(RULE, greatest_price=side > 0))
    assert len(found.row) > 10
    for place, row in enumerate(found.row):
        load, capacity = -states.floor[row], states.ceiling[row]
        network = states.factors, states.upper[row], -states.lower[row]
        total, zones, limits = finite_difference_flags(load, capacity, np.zeros(4), *network, side)
        assert found.shed[place].sum() == pytest.approx(total)
        assert found.flagged[place].tolist() == zones.tolist()
        assert found.exhausted[place].tolist() == limits.ravel().tolist()


@pytest.mark.parametrize("coarse", [False, True])
def test_the_order_of_zones_changes_nothing(coarse):
    states, order = random_states(3, 7, 3, 400, coarse), [4, 2, 6, 0, 5, 1, 3]
    bounds = (own[:, order] for own in (states.floor, states.margin, states.ceiling))
    # Another reference zone gives other factors for the same flows.
    factors = states.factors[:, order] - states.factors[:, [2]]
    shuffled = find_deficits(States(*bounds, states.lower, states.upper, factors, states.islands), RULE)
    found = find_deficits(states, RULE)
    assert_same(shuffled, replace(found, shed=found.shed[:, order], flagged=found.flagged[:, order]))


CHAIN = [[1, 0, 0], [1, 1, 0]]


@pytest.mark.parametrize("rule", [RULE, BY_HIGHS])
@pytest.mark.parametrize(
    ("load", "capacity", "limits", "shed", "flagged", "exhausted"),
    [
        # 60 short of 600, shared as a tenth of each load.
        ([100, 200, 300], [200, 200, 140], [500, 500], [10, 20, 30], [1, 1, 1], [0, 0, 0, 0]),
        # The third can import 120 at most, so it sheds 40; the other 20 go 1 : 2.
        ([100, 200, 300], [200, 200, 140], [500, 120], [20 / 3, 40 / 3, 40], [1, 1, 1], [0, 0, 0, 0]),
        # The first has spare capacity behind its link; the others share 110 as 2 : 3.
        ([100, 200, 300], [400, 200, 140], [50, 500], [0, 44, 66], [0, 1, 1], [1, 0, 0, 0]),
        # Two equal links in series are both exhausted.
        ([0, 0, 100], [90, 0, 0], [60, 60], [0, 0, 40], [0, 0, 1], [1, 1, 0, 0]),
        # The first has exactly enough for itself and its link, and so no deficit.
        ([100, 0, 100], [160, 0, 0], [60, 500], [0, 0, 40], [0, 1, 1], [1, 0, 0, 0]),
    ],
)
def test_by_hand(rule, load, capacity, limits, shed, flagged, exhausted):
    found = find_deficits(states_of(load, capacity, CHAIN, limits), rule)
    assert found.shed[0] == pytest.approx(shed, abs=1e-4)
    assert (found.flagged[0].tolist(), found.exhausted[0].tolist()) == (flagged, exhausted)


def test_capacity_equal_to_load_is_no_deficit():
    states = states_of([0.1, 0.2, 0], [0, 0, 0.3], CHAIN, [0.1, 0.3])
    assert not len(find_deficits(states, replace(RULE, greatest_price=True)).row)


def test_islands_do_not_help_each_other():
    states = states_of([100, 100, 50], [100, 70, 500], [[1, 0, 0]], [99], islands=[[1, 1, 0], [0, 0, 1]])
    found = find_deficits(states, RULE)
    assert found.shed[0] == pytest.approx([15, 15, 0])
    assert found.short[0].tolist() == [True, True, False]


@pytest.mark.parametrize("export", [[0, 0, 61], [0, 0, -61], [1000, 0, 0]])
def test_an_exchange_that_cannot_be_kept_is_infeasible(export):
    states = states_of([100, 100, 0], [200, 200, 0], CHAIN, [500, 60], export=np.array(export))
    with pytest.raises(InfeasibleError):
        find_deficits(states, RULE)


def test_highs_overrules_wrong_answers_of_the_batched_code(monkeypatch):
    states, honest = random_states(5, 4, 2, 60), simplex.solve
    expected = find_deficits(states, RULE)

    def wrong(batch):
        found = honest(batch)
        found.injection[0::3] = 0
        found.price[1::3] += 0.5
        found.tension[2::3] = 0
        found.other_shedding[:] = True
        return found

    monkeypatch.setattr(simplex, "solve", wrong)
    monkeypatch.setattr(sharing, "share", lambda states, injection, *duals: injection + 1)
    assert_same(find_deficits(states, RULE), expected)
