"""The order's chapter II in OpenFisca, a baseline. It runs in an environment of its own.

`python in_openfisca.py ARRAYS.npz RESULT.npy` prints the seconds that the calculation took.
"""

import sys
import time

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

CALC_YEAR = 2025
NOW = str(CALC_YEAR)
YEARS = range(CALC_YEAR + 1, CALC_YEAR + 6)
NODE = build_entity("node", "nodes", "Node", is_person=True)
UNIT = build_entity("unit", "units", "Unit", roles=[{"key": "part", "plural": "parts"}])
# By the codes of by_hand.py.
IS_FIXED = np.array([[0, 0, 1, 1, 2, 2, 3, -1]]) == np.arange(4)[:, None]
SYSTEM = TaxBenefitSystem([NODE, UNIT])


def declare(entity, name, formula=None, value_type=float):
    fields = {"value_type": value_type, "entity": entity, "definition_period": DateUnit.YEAR}
    SYSTEM.add_variable(type(name, (Variable,), fields | ({"formula": formula} if formula else {})))


def rule(entity):
    return lambda formula: declare(entity, formula.__name__, formula)


def round3(values):
    """OpenFisca's floats are single, so the nudge for ties is coarse."""
    return np.trunc(values * 1000 + np.copysign(np.float32(0.5001), values)) / 1000


def slope_between(node, first, second, start, end):
    span = node(end, NOW) - node(start, NOW)
    return np.where(span > 0, np.abs((node(first, NOW) - node(second, NOW)) / (100 * span)), np.nan)


@rule(UNIT)
def overhaul_period(unit, period):
    years = unit("overhaul_years", period)
    return np.where(np.isnan(years), 3 * unit("overhaul_hours", period) / unit("hours_3y", period), years)


@rule(NODE)
def slope(node, period):
    overhaul = node.unit("overhaul_period", period)
    fixed = IS_FIXED[node.unit("equipment", period), node("node", period)]
    table_1 = np.where(fixed, 0.03, np.where(np.isnan(overhaul), 0.07, 1 / (2 * overhaul)))
    table_2 = np.where(fixed, 0.02, np.where(np.isnan(overhaul), 0.03, 1 / (4 * overhaul)))
    previous = slope_between(node, "its_prev_after", "its_before", "prev_year", "before_year")
    observed = slope_between(node, "its_base", "its_actual", "base_year", "actual_year")
    usual, refined = (
        np.fmax(np.where(np.isnan(previous), table_1, previous), observed),
        node("slope_refined", period),
    )
    overdue = CALC_YEAR - node("base_year", period) > overhaul
    return round3(
        np.where(overdue, table_1, np.where(np.isnan(refined), usual, np.maximum(refined, table_2)))
    )


@rule(NODE)
def its_now(node, period):
    return round3(
        node("its_base", period) - node("slope", period) * (CALC_YEAR - node("base_year", period)) * 100
    )


@rule(NODE)
def improvement(node, period):
    ageing = np.array([0.7, 0.7, 0.8, 0.9, 1.0])[node.unit("service_life_score", period).astype(int)]
    return round3(ageing * (node("plan_its_after", period) - node("plan_its_before", period)) / 100)


@rule(NODE)
def its_forecast(node, period):
    gain = node("improvement", NOW) * (node("plan_plan_year", NOW) <= period.start.year)
    return round3(node("its_now", NOW) / 100 - node("slope", NOW) * (period.start.year - CALC_YEAR) + gain)


@rule(NODE)
def state_factor(node, period):
    base = node("its_base", period)
    return np.select([base <= 50, base <= 70], [0.12, 0.06], 0.0)


@rule(NODE)
def node_probability(node, period):
    state = 3.14 * node("state_factor", NOW)
    return round3(np.minimum(1, (2.5 + state) * np.exp(-(4.5 - state) * node("its_forecast", period))))


@rule(UNIT)
def unit_probability(unit, period):
    return unit.max(unit.members("node_probability", period))


def simulation_of(inputs, owner):
    builder = SimulationBuilder()
    builder.create_entities(SYSTEM)
    builder.declare_person_entity("node", np.arange(len(owner)))
    units = builder.declare_entity("unit", np.arange(owner[-1] + 1))
    builder.join_with_persons(units, owner, np.zeros(len(owner), int))
    simulation = builder.build(SYSTEM)
    for name, values in inputs.items():
        simulation.set_input(name, NOW, values)
    # The index of members is a part of loading, as the links are for the others.
    assert units.members_position is not None
    return simulation


def main(arrays_path, result_path):
    arrays, inputs = dict(np.load(arrays_path)), {}
    owner, planned = arrays.pop("node.unit"), arrays.pop("plan.node_row")
    for column, values in arrays.items():
        table, name = column.split(".")
        if table == "plan":
            # OpenFisca has two levels of entity, so a node's one plan becomes columns of the node.
            name, values = f"plan_{name}", np.bincount(planned, values, len(owner))
        declare(
            UNIT if table == "unit" else NODE, name, value_type=int if values.dtype.kind == "i" else float
        )
        inputs[name] = values
    times = []
    for _ in range(15):
        simulation, start = simulation_of(inputs, owner), time.perf_counter()
        result = [simulation.calculate("unit_probability", str(year)) for year in YEARS]
        times.append(time.perf_counter() - start)
    np.save(result_path, result)
    print(min(times))


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main(*sys.argv[1:])
