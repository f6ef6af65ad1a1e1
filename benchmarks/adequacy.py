"""Sampling beside gen-adequacy on IEEE RTS-79, and shedding beside a warm-started loop over HiGHS.

The RTS-79 run is whole, from its CSV files to the indices; gen-adequacy is timed on its sampling alone, by
the faster of its two samplers. The loop finds each state's total shedding and duals. Reglament also proves
each solution optimal, shares the shedding between zones and settles the flags. These two work on one core.
"""

from __future__ import annotations

import resource
import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

import highspy
import numpy as np
import polars as pl
from threadpoolctl import threadpool_limits

import reglament
from benchmarks.harness import REGLAMENT, Measurement, Unavailable, best_of, process_cost, published_cases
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
    return [*(_shedding(*network) for network in NETWORKS), *_large_system(), *_sampling(), _memory()]


def write_large_system(folder: Path, zones: int = 100, hours: int = 8760) -> None:
    """An invented meshed system: 12 units a zone, 30 repair schemes, factors to 4 decimals."""
    random, names = np.random.default_rng(zones), np.array([f"Z{zone:03}" for zone in range(zones)])
    ends = [(max(zone - int(random.integers(1, 6)), 0), zone) for zone in range(1, zones)]
    ends += [(zone, zone + int(random.integers(6, 12))) for zone in range(0, zones - 12, 2)]
    start, end = np.array(ends).T
    links, admittance = np.char.add("L", np.arange(len(ends)).astype(str)), random.uniform(1, 3, len(ends))
    peak = np.exp(random.uniform(6, 8.3, zones)).round()
    limit = (np.minimum(peak[start], peak[end]) * random.uniform(0.3, 0.6, len(ends))).round()

    def factors(admittance: np.ndarray) -> pl.DataFrame:
        incidence = np.eye(zones)[start] - np.eye(zones)[end]
        weighted = incidence * admittance[:, None]
        own = weighted @ np.linalg.pinv(incidence.T @ weighted)
        cells = {"link_id": links.repeat(zones), "zone_id": np.tile(names, len(links))}
        return pl.DataFrame(cells | {"factor": (own - own[:, :1]).round(4).ravel()})

    hour, repaired = np.arange(hours), random.permutation(len(links))[:30]
    season = 0.85 + 0.15 * np.cos(2 * np.pi * hour / 8760)
    day = 0.88 + 0.12 * np.sin(2 * np.pi * (hour - random.integers(6, 12, (zones, 1))) / 24)
    sigma, near = 0.03 * peak, 0.9 ** np.abs(np.subtract.outer(np.arange(zones), np.arange(zones)))
    sizes = np.outer(peak * random.uniform(1.12, 1.4, zones), [0.12, 0.08, 0.05]).round()
    tables = {
        "zone": {"zone_id": names},
        "load": {
            "zone_id": names.repeat(hours),
            "hour": np.tile(hour, zones),
            "load_mw": (peak[:, None] * season * day).round(1).ravel(),
        },
        "zone_covariance": {
            "zone_id": names.repeat(zones),
            "other_id": np.tile(names, zones),
            "covariance_mw2": (near * np.outer(sigma, sigma)).round(1).ravel(),
        },
        "generator": {
            "generator_id": np.arange(3 * zones),
            "zone_id": names.repeat(3),
            "count": 4,
            "capacity_mw": sizes.ravel(),
            "outage_rate": 0.07,
        },
        "link": {
            "link_id": links,
            "from_zone": names[start],
            "to_zone": names[end],
            "forward_mw": limit,
            "backward_mw": limit,
        },
        "ptdf": factors(admittance),
        # A scheme takes out one of a link's two circuits.
        "element": {"element_id": links[repaired], "outage_rate": 0.005},
        "scheme": {"scheme_id": links[repaired]},
        "scheme_element": {"scheme_id": links[repaired], "element_id": links[repaired]},
        "scheme_link": {"scheme_id": links[repaired], "link_id": links[repaired]}
        | dict.fromkeys(("forward_mw", "backward_mw"), limit[repaired] / 2),
        "scheme_ptdf": pl.concat(
            factors(admittance / (1 + (links == name))).with_columns(scheme_id=pl.lit(name))
            for name in links[repaired].tolist()
        ),
    }
    for name, columns in tables.items():
        pl.DataFrame(columns).write_csv(folder / f"{name}.csv")


def _large_system() -> list[Measurement]:
    """The whole command on one core, from CSV files to the run folder with its report."""
    with tempfile.TemporaryDirectory() as scratch:
        model, out = Path(scratch) / "model", Path(scratch) / "run"
        model.mkdir()
        write_large_system(model)
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        options = ["--out", out, "--format", "csv", "--threads", "1"]
        _, gigabytes = process_cost([*REGLAMENT, "run", RULESET, model, *options], repeats=1)
        seconds = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
        system = pl.read_csv(out / "system.csv").row(0, named=True)
    work, agrees = "100 zones, 8,760 hours, rounded factors, to 10% accuracy", system["relative_error"] <= 0.1
    note = f"{system['sampled_states']:,.0f} states, {system['deficit_states']:,.0f} with a deficit"
    return [
        Measurement(f"{work}: CPU time", seconds, limit=30, agrees=agrees, note=note),
        Measurement(f"{work}: peak memory", gigabytes, "GB", limit=1, agrees=agrees),
    ]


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
