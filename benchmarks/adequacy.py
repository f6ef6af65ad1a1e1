"""Sampling beside gen-adequacy on IEEE RTS-79, and shedding beside a warm-started loop over HiGHS.

The RTS-79 run is whole, from its CSV files to the indices; gen-adequacy is timed on its sampling alone, by
the faster of its two samplers. The loop finds each state's total shedding and duals. Reglament also proves
each solution optimal, shares the shedding between zones and settles the flags. These two work on one core.
"""

from __future__ import annotations

import tracemalloc
from functools import partial

import highspy
import numpy as np
import polars as pl
from threadpoolctl import threadpool_limits

import reglament
from benchmarks.harness import Measurement, Unavailable, best_of, published_cases
from reglament.methods.adequacy.shedding.solver import Rule, find_deficits
from reglament.methods.adequacy.shedding.states import States

RULESET = "soees-adequacy@draft"
RTS_STATES = 50_000_000
# The published loss-of-load hours of RTS-79 over its 8736 hours.
RTS_PROBABILITY = 9.39418 / 8736
RULE = Rule(zone_threshold=0.1, limit_threshold=0.1)
# Zones, deficit states to solve, and how many times faster than the loop they must be solved.
NETWORKS = ((3, 30_000, 10), (30, 4_000, 3))


def measure() -> list[Measurement]:
    return [*(_shedding(*network) for network in NETWORKS), *_sampling(), _memory()]


def _sampling() -> list[Measurement]:
    try:
        import gen_adequacy
    except ImportError:
        raise Unavailable("pip install gen-adequacy") from None
    folder, ruleset = published_cases() / "adequacy-rts79" / "input", reglament.load(RULESET)
    peer, random = gen_adequacy.ieee_rts(), np.random.default_rng(1)
    load = pl.read_csv(folder / "load.csv")["load_mw"].to_numpy()
    years, estimates = RTS_STATES // len(load) // 10, []

    def theirs(sample: partial[np.ndarray]) -> None:
        lack = [np.maximum(load - sample(), 0) for _ in range(years)]
        estimates.append(
            (sum(map(np.count_nonzero, lack)) / years / len(load), sum(map(np.sum, lack)) / years)
        )

    def ours(threads: int | None) -> None:
        zone = ruleset.run(folder, {"states": RTS_STATES, "accuracy": 0}, threads=threads).table("zone")
        estimates.append(zone.select("deficit_probability", "eens_mwh").row(0))

    samplers = (
        partial(peer.generation_trace, len(load), rng=random),
        partial(peer.generation_rv.random_value, len(load), dither=False, rng=random),
    )
    each = min(best_of(partial(theirs, sampler), 2) for sampler in samplers) / (years * len(load))
    # Only the last estimate of the peer is from independent states, as Reglament's are.
    peer_agrees = abs(estimates[-1][0] / RTS_PROBABILITY - 1) < 0.06
    found = []
    for threads, cores in ((None, "all cores"), (1, "one core")):
        seconds = best_of(partial(ours, threads), 3)
        found.append(
            Measurement(
                f"RTS-79, {RTS_STATES:,} states, {cores}",
                seconds,
                baseline=each * RTS_STATES,
                baseline_name="gen-adequacy, scaled from a tenth of the states",
                limit=1,
                agrees=peer_agrees and abs(estimates[-1][0] / RTS_PROBABILITY - 1) < 0.02,
                note=f"{RTS_STATES / seconds / 1e6:.0f} M states/s",
            )
        )
    return found


def _memory() -> Measurement:
    folder, ruleset = published_cases() / "adequacy-rts79-two-areas" / "input", reglament.load(RULESET)

    def peak(states: int) -> float:
        tracemalloc.start()
        ruleset.run(folder, {"states": states, "accuracy": 0}, threads=1)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most / 1e6

    few, many = peak(2 * 10**6), peak(10**8)
    return Measurement("Two RTS-79 areas, peak of arrays at 100 M states", many, "MB", few, "2 M states", 1.2)


def deficit_states(zones: int, count: int) -> States:
    """An invented ring with a chord for every second zone. A zone has ten units and about 15% of reserve."""
    random = np.random.default_rng(zones)
    ends = [(zone, (zone + 1) % zones) for zone in range(zones)]
    ends += [
        (zone, (zone + random.integers(2, zones - 1)) % zones) for zone in range(0, zones * (zones > 3), 2)
    ]
    incidence = np.array([np.eye(zones)[start] - np.eye(zones)[end] for start, end in ends])
    weighted = incidence * random.uniform(1, 3, (len(ends), 1))
    factors = weighted @ np.linalg.pinv(incidence.T @ weighted)
    peak = random.uniform(500, 1500, zones)
    unit, limit = peak * random.uniform(1.05, 1.25, zones) / 10, random.uniform(40, 120, len(ends))
    load = peak * (random.uniform(0.85, 1, (20 * count, 1)) + random.normal(0, 0.02, (20 * count, zones)))
    available, limits = unit * random.binomial(10, 0.93, load.shape), np.tile(limit, (len(load), 1))
    states = States(-load, available - load, available, -limits, limits, factors, np.ones((1, zones)))
    rows = np.zeros(0, np.int64)
    for start in range(0, len(states), count):
        rows = np.append(rows, start + find_deficits(states.take(np.arange(start, start + count)), RULE).row)
        if len(rows) >= count:
            break
    return states.take(rows[:count])


def highs_loop(states: States) -> tuple[np.ndarray, np.ndarray]:
    """One model, of which only the columns' bounds change, so that each state starts from the last basis."""
    zones, solver = states.zones, highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("presolve", "off")
    columns = np.arange(2 * zones, dtype=np.int32)
    least = np.hstack([states.floor, np.zeros_like(states.floor)])
    most = np.hstack([states.margin, states.ceiling - states.margin])
    solver.addVars(2 * zones, least[0], most[0])
    solver.changeColsCost(2 * zones, columns, np.repeat([0.0, 1.0], zones))
    solver.addRow(0, 0, 2 * zones, columns, np.ones(2 * zones))
    for factors, lower, upper in zip(states.factors, states.lower[0], states.upper[0], strict=True):
        solver.addRow(lower, upper, 2 * zones, columns, np.tile(factors, 2))
    totals, duals = [], []
    for low, high in zip(least, most, strict=True):
        solver.changeColsBounds(2 * zones, columns, low, high)
        solver.run()
        totals.append(solver.getObjectiveValue())
        duals.append(solver.getSolution().col_dual)
    return np.array(totals), -np.array(duals)[:, :zones] >= RULE.zone_threshold


def _shedding(zones: int, count: int, times: int) -> Measurement:
    with threadpool_limits(1, "blas"):
        states = deficit_states(zones, count)
        (totals, flagged), found = highs_loop(states), find_deficits(states, RULE)
        baseline, seconds = (
            best_of(partial(highs_loop, states), 3),
            best_of(partial(find_deficits, states, RULE)),
        )
    return Measurement(
        f"Shedding in {len(states):,} deficit states of {zones} zones",
        seconds,
        baseline=baseline,
        baseline_name="warm-started highspy loop",
        limit=1 / times,
        agrees=np.allclose(found.shed.sum(axis=1), totals, rtol=0, atol=1e-4)
        and np.array_equal(found.flagged, flagged),
        note=f"{len(states) / seconds:,.0f} states/s",
    )
