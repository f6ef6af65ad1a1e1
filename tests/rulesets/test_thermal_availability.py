import math
import random

import numpy as np
import polars as pl
import pytest
from scipy.integrate import solve_ivp

import reglament
from scheme_oracle import capacity_law, expected_capacity, items_of, markov_chain, random_scheme, steady_state
from support import frames

TEXTBOOK = frames(
    system="system_id; 15.1",
    element="system_id,element_id,group_id,mtbf_hours,repair_hours;"
    "15.1,boiler,1,5000,100; 15.1,turbine,2,10000,80",
)


@pytest.fixture(scope="module")
def ruleset():
    return reglament.load("thermal-availability@2020")


def test_the_curve_of_example_15_1_solves_its_equations(ruleset):
    l1, l2, m1, m2 = 2e-4, 1e-4, 1e-2, 1.25e-2
    curve = ruleset.run(TEXTBOOK).table("system_by_step")
    times, found = curve["time_hours"].to_numpy(), curve["availability_at_time"].to_numpy()
    assert times.tolist() == list(range(0, 501, 10))

    def slopes(_, p):
        return [-(l1 + l2) * p[0] + m1 * p[1] + m2 * (1 - p[0] - p[1]), l1 * p[0] - m1 * p[1]]

    integrated = solve_ivp(slopes, (0, 500), [1, 0], "DOP853", times, rtol=1e-12, atol=1e-14).y[0]
    assert found == pytest.approx(integrated, abs=1e-10)
    # The course's closed form, with a1 - a2 under its second term.
    a1, a2 = np.roots([1, l1 + l2 + m1 + m2, l1 * m2 + m1 * m2 + l2 * m1])
    e1, e2 = np.exp(a1 * times), np.exp(a2 * times)
    closed = m1 * m2 / (a1 * a2) * (1 + (a2 * e1 - a1 * e2) / (a1 - a2))
    closed += ((m1 + m2) * (e1 - e2) + a1 * e1 - a2 * e2) / (a1 - a2)
    assert found == pytest.approx(closed, abs=1e-12)


def register_of(schemes):
    elements = [
        {
            "system_id": name,
            "element_id": str(number),
            "group_id": kind.group,
            "count": kind.count,
            "capacity_percent": float(kind.capacity),
            "capacity_down_percent": float(kind.capacity_down),
            "failures_per_year": kind.failure_rate * 8760.0,
            "repair_hours": 1 / kind.repair_rate,
        }
        for name, kinds in schemes.items()
        for number, kind in enumerate(kinds)
    ]
    return {"system": pl.DataFrame({"system_id": list(schemes)}), "element": pl.DataFrame(elements)}


def test_a_fleet_of_random_schemes_agrees_with_enumeration(ruleset):
    schemes = {f"s{seed}": random_scheme(random.Random(seed), 6) for seed in range(20)}
    rows = ruleset.run(register_of(schemes)).table("system").rows(named=True)
    assert len(rows) == len(schemes)
    for row in rows:
        kinds = schemes[row["system_id"]]
        _, running, generator = markov_chain(kinds)
        downtime = sum(
            math.prod(item.failure_rate / item.repair_rate for item in items_of(kinds) if item.group == group)
            for group in {kind.group for kind in kinds}
        )
        expected = {
            "availability_markov": steady_state(generator)[running].sum(),
            "downtime_probability": downtime,
            "availability_states": 1 - capacity_law(kinds).get(0, 0),
            "equivalent_availability": expected_capacity(kinds) / 100,
        }
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-10)


def test_a_markov_model_too_large_says_so_and_the_other_results_stand(ruleset):
    pumps = "; ".join(f"big,{n},{n},2,50,990,10" for n in range(100))
    header = "system_id,element_id,group_id,count,capacity_percent,mtbf_hours,repair_hours"
    result = ruleset.run(
        frames(system="system_id; big; small", element=f"{header}; {pumps}; small,1,1,1,100,990,10")
    )
    big, small = result.table("system").rows(named=True)
    assert [found.code for found in result.diagnostics if found.level == "warning"] == ["scheme.too_large"]
    assert big["availability_markov"] is None
    assert big["availability_states"] == pytest.approx(0.9999**100)
    assert big["equivalent_availability"] == pytest.approx((0.9999**100 + 0.99**200) / 2)
    assert big["availability_tree"] == pytest.approx(1 / (1 + 100 / 99**2))
    assert small["availability_markov"] == pytest.approx(0.99)


def test_an_explanation_shows_the_method_its_clause_and_its_inputs(ruleset):
    steps = list(ruleset.run(TEXTBOOK).explain("system.availability_markov", system_id="15.1").walk())
    method = next(step for step in steps if step.kind == "method")
    assert "15.1" in method.clause["ru"]
    assert {5000, 100, 10000, 80} <= {step.value for step in steps if step.kind == "input"}
