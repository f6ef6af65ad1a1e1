"""Small random fleets, and their best repair programme by trying every set, with no part of the engine."""

import itertools
import math
import random
from fractions import Fraction

import polars as pl

CALC_YEAR, RATE = 2025, 0.1
YEARS = range(2026, 2029)
PARAMETERS = {"calc_year": CALC_YEAR, "discount_rate": RATE, "horizon": len(YEARS)}
# Table 1, with 8 years between overhauls.
SLOPES = {"magnetic_core": Fraction(3, 100), "bushing": Fraction(63, 1000), "insulation": Fraction(63, 1000)}
PERIOD = 8


def invent(seed):
    chance = random.Random(seed)
    fleet = {
        "nodes": {},
        "plans": [],
        "options": [],
        "budget": {y: chance.randrange(0, 130, 10) for y in YEARS},
    }
    for unit in "ABC":
        for node in SLOPES:
            fleet["nodes"][unit, node] = chance.choice([65, 80, 95]), CALC_YEAR - chance.choice([1, 3, 3, 9])
            if chance.random() < 0.3:
                fleet["plans"].append(
                    (unit, node, chance.choice(["medium", "capital"]), chance.choice(YEARS))
                )
        fleet["options"] += [invent_option(chance, unit, number) for number in range(chance.randint(2, 4))]
    return fleet


def invent_option(chance, unit, number):
    return {
        "unit_id": unit,
        "option_id": str(number),
        "job_id": chance.choice(["x", "y", "z", None]),
        "kind": chance.choice(["current", "medium", "capital", "replacement", None]),
        "plan_year": chance.choice(YEARS),
        "cost": chance.randrange(10, 70, 10),
        "after": {
            node: chance.choice([70, 85, 95]) for node in chance.sample(list(SLOPES), chance.randint(1, 3))
        },
    }


def register(fleet):
    units = sorted({unit for unit, _ in fleet["nodes"]})
    common = {
        "facility_id": "G",
        "equipment": "transformer",
        "service_life_score": 4,
        "overhaul_years": PERIOD,
    }
    tables = {
        "facility": [{"facility_id": "G", "facility_type": "grid"}],
        "unit": [{"unit_id": unit, "replacement_cost": 1000, **common} for unit in units],
        "node": [
            {"unit_id": unit, "node_id": node, "node": node, "its_base": base, "base_year": year}
            for (unit, node), (base, year) in fleet["nodes"].items()
        ],
        "plan": [
            {
                "unit_id": unit,
                "node_id": node,
                "kind": kind,
                "plan_year": year,
                "its_before": 60,
                "its_after": 75,
            }
            for unit, node, kind, year in fleet["plans"]
        ],
        "option": [{name: cell for name, cell in own.items() if name != "after"} for own in fleet["options"]],
        "option_node": [
            {"unit_id": own["unit_id"], "option_id": own["option_id"], "node_id": node}
            | {"its_before": 60, "its_after": after}
            for own in fleet["options"]
            for node, after in own["after"].items()
        ],
        "budget": [{"year": year, "budget": money} for year, money in fleet["budget"].items()],
    }
    return {name: pl.DataFrame(rows) for name, rows in tables.items() if rows}


def probability(fleet, unit, node, options, year):
    base, since = fleet["nodes"][unit, node]
    work = sorted((own for own in options if node in own["after"]), key=lambda own: own["plan_year"])
    repairs = {kind: (when, 15) for *where, kind, when in fleet["plans"] if where == [unit, node]}
    # Going backwards leaves the earliest option of each kind in the place of its plan.
    for own in reversed(work):
        repairs[own["kind"] or own["option_id"]] = own["plan_year"], own["after"][node] - 60
    gain = sum(points for kind, (when, points) in repairs.items() if when <= year and kind != "replacement")
    for own in work:
        if own["kind"] == "replacement" and own["plan_year"] <= year:
            base, since, gain = own["after"][node], own["plan_year"], 0
    index = Fraction(base + gain, 100) - SLOPES[node] * (year - since)
    factor = 0 if base > 70 else 0.06
    return (
        math.floor(1000 * min(1, (2.5 + 3.14 * factor) * math.exp(-(4.5 - 3.14 * factor) * index)) + 0.5)
        / 1000
    )


def net_benefit(fleet, unit, options):
    def risk(taken, year):
        return 1000 * max(probability(fleet, unit, node, taken, year) for node in SLOPES)

    saved = sum((risk([], year) - risk(options, year)) / (1 + RATE) ** (year - CALC_YEAR) for year in YEARS)
    return saved - sum(own["cost"] / (1 + RATE) ** (own["plan_year"] - CALC_YEAR) for own in options)


def attends_overdue(fleet, unit, options):
    """Whether an option starts a new overhaul period of a node that is overdue and has no plan."""
    planned = {(own, node) for own, node, *_ in fleet["plans"]}
    return any(
        CALC_YEAR - fleet["nodes"][unit, node][1] > PERIOD
        and (unit, node) not in planned
        and (own["kind"], node) != ("current", "magnetic_core")
        for own in options
        for node in own["after"]
    )


def programmes(fleet):
    """Every programme within the budgets: its options, net benefit, and overdue units attended to."""
    choices = []
    for unit in sorted({own["unit_id"] for own in fleet["options"]}):
        jobs = {}
        for own in fleet["options"]:
            if own["unit_id"] == unit:
                jobs.setdefault(own["job_id"], [None]).append(own)
        sets = (
            sorted(filter(None, picks), key=lambda own: own["option_id"])
            for picks in itertools.product(*jobs.values())
        )
        choices.append(
            [(own, net_benefit(fleet, unit, own), attends_overdue(fleet, unit, own)) for own in sets]
        )
    for picks in itertools.product(*choices):
        taken = [own for options, *_ in picks for own in options]
        if all(sum(o["cost"] for o in taken if o["plan_year"] == y) <= fleet["budget"][y] for y in YEARS):
            keys = frozenset((own["unit_id"], own["option_id"]) for own in taken)
            yield keys, sum(pick[1] for pick in picks), sum(pick[2] for pick in picks)
