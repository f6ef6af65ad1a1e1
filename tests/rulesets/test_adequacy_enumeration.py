"""Random small systems against exact enumeration of their units, network states and hours."""

import itertools
from dataclasses import dataclass
from functools import cache

import numpy as np
import polars as pl
import pytest
from scipy import stats

import reglament
from adequacy_oracle import by_duality, dual_vertices, least_shedding, sensitivities

ZONES, LINKS, ENDS = ["A", "B", "C"], ["AB", "AC", "BC"], [(0, 1), (0, 2), (1, 2)]
# The group is the import of C.
MEMBERS = np.vstack([np.eye(3), [0, 1, 1]])
# The elements that are out in each repair scheme.
SCHEMES = [{0}, {1}, {0, 1}]
STATES, HOURS, SEEDS = 60_000, 2, range(6)


@dataclass
class Model:
    territory_load: np.ndarray
    shares: np.ndarray
    covariance: np.ndarray
    size: np.ndarray
    rate: np.ndarray
    half_rate: float  # of the first zone's units
    element_rate: np.ndarray
    limits: np.ndarray  # the normal scheme, then the repair schemes: (4, 2, 4)
    factors: np.ndarray

    @classmethod
    def random(cls, seed):
        rng = np.random.default_rng(seed)
        loads, shares = rng.uniform(120, 170, (2, HOURS)), rng.dirichlet([4, 4, 4], 2).T
        spread, correlation = rng.uniform(0.04, 0.1, 2), rng.uniform(-0.5, 0.9)
        normal = rng.uniform(25, 70, (2, 4))
        return cls(
            territory_load=loads,
            shares=shares,
            covariance=np.outer(spread, spread) * [[1, correlation], [correlation, 1]],
            size=np.round(shares @ loads.max(axis=1) * rng.uniform(0.5, 0.85, 3)),
            rate=rng.uniform(0.04, 0.12, 3),
            half_rate=rng.uniform(0.05, 0.1),
            element_rate=rng.uniform(0.1, 0.3, 2),
            limits=np.array([normal, *(normal * rng.uniform(0.4, 1, (3, 2, 4)))]),
            factors=np.array([sensitivities(ENDS, 3, rng.uniform(1, 2, 3)) for _ in range(4)]),
        )

    def tables(self):
        def table(columns, rows):
            return pl.DataFrame([[str(cell) for cell in row] for row in rows], columns.split(), orient="row")

        def cells(array, *names):
            return [(*map(list.__getitem__, names, index), value) for index, value in np.ndenumerate(array)]

        territories, schemes = ["T", "U"], ["S0", "S1", "S2"]
        return {
            "zone": pl.DataFrame({"zone_id": ZONES}),
            "territory": pl.DataFrame({"territory_id": territories}),
            "territory_load": table(
                "territory_id hour load_mw", cells(self.territory_load, territories, [1, 2])
            ),
            "share": table("zone_id territory_id factor", cells(self.shares, ZONES, territories)),
            "covariance": table(
                "territory_id other_id relative", cells(self.covariance, territories, territories)
            ),
            "generator": table(
                "generator_id zone_id count capacity_mw outage_rate",
                zip(ZONES, ZONES, [2] * 3, self.size, self.rate, strict=True),
            ),
            "outage_step": table(
                "generator_id step_id reduction_mw probability",
                [("A", "half", self.size[0] / 2, self.half_rate)],
            ),
            "link": table(
                "link_id from_zone to_zone forward_mw backward_mw",
                [(name, *name, *self.limits[0, :, link]) for link, name in enumerate(LINKS)],
            ),
            "ptdf": table("link_id zone_id factor", cells(self.factors[0], LINKS, ZONES)),
            "link_group": table("group_id forward_mw backward_mw", [("G", *self.limits[0, :, 3])]),
            "group_member": table("group_id link_id", [("G", "AC"), ("G", "BC")]),
            "element": table("element_id outage_rate", enumerate(self.element_rate)),
            "scheme": pl.DataFrame({"scheme_id": schemes}),
            "scheme_element": table(
                "scheme_id element_id",
                [(name, own) for name, out in zip(schemes, SCHEMES, strict=True) for own in out],
            ),
            "scheme_link": table(
                "scheme_id link_id forward_mw backward_mw",
                [
                    (schemes[row], LINKS[link], *self.limits[row + 1, :, link])
                    for row, link in np.ndindex(3, 3)
                ],
            ),
            "scheme_group": table(
                "scheme_id group_id forward_mw backward_mw",
                [(name, "G", *self.limits[row + 1, :, 3]) for row, name in enumerate(schemes)],
            ),
            "scheme_ptdf": table(
                "scheme_id link_id zone_id factor", cells(self.factors[1:], schemes, LINKS, ZONES)
            ),
        }

    def capacities(self):
        zones = []
        for zone, (size, rate) in enumerate(zip(self.size, self.rate, strict=True)):
            half = self.half_rate * (zone == 0)
            unit, both = {size: 1 - rate - half, size / 2: half, 0: rate}, {}
            for (one, p), (other, q) in itertools.product(unit.items(), repeat=2):
                both[one + other] = both.get(one + other, 0) + p * q
            zones.append([pair for pair in both.items() if pair[1]])
        return [(np.array(own)[:, 0], np.array(own)[:, 1].prod()) for own in itertools.product(*zones)]

    def networks(self, nested):
        for out in (set(), *SCHEMES):
            active = [row + 1 for row, own in enumerate(SCHEMES) if own <= out]
            shifting = active if nested == "all" else active[-1:]
            factors = self.factors[0] + sum(self.factors[row] - self.factors[0] for row in shifting)
            chance = np.prod([rate if own in out else 1 - rate for own, rate in enumerate(self.element_rate)])
            yield MEMBERS @ factors, self.limits[[0, *active]].min(axis=0), chance

    def loads(self):
        """Both hours, each with its deviations at the points of a quadrature."""
        normal = (
            stats.norm.ppf(stats.qmc.Sobol(2, rng=0).random(1024)) @ np.linalg.cholesky(self.covariance).T
        )
        return np.vstack([(own * (1 + normal)) @ self.shares.T for own in self.territory_load.T])

    def exact(self, nested):
        """The probabilities of the system, the zones and the limits both ways; and the energy not served."""
        loads, probabilities, energy = self.loads(), 0, 0
        for factors, limits, chance in self.networks(nested):
            vertices = dual_vertices(factors)
            for capacity, own in self.capacities():
                total, flags = by_duality(vertices, loads, capacity, *limits)
                probabilities += chance * own * np.append((total > 1e-7).mean(), flags.mean(axis=0))
                energy += chance * own * total.mean() * HOURS
        return probabilities, energy


@cache
def compared(seed):
    """Rows of an exact value, its estimate and the ends of the estimate's interval."""
    model, nested = Model.random(seed), ("all", "largest")[seed % 2]
    settings = {"states": STATES, "accuracy": 0, "seed": seed}
    result = reglament.load("soees-adequacy@draft").run(model.tables(), settings, {"nested_schemes": nested})
    columns = [("system", "deficit_probability"), ("zone", "deficit_probability")]
    columns += [
        (table, f"{side}_probability") for side in ("forward", "backward") for table in ("link", "link_group")
    ]
    estimates = [
        result.table(table).select(name, f"{name}_low", f"{name}_high").to_numpy()
        for table, name in [*columns, ("system", "eens_mwh")]
    ]
    return np.column_stack([np.append(*model.exact(nested)), np.vstack(estimates)])


def test_the_oracle_agrees_with_a_linear_programme():
    model = Model.random(0)
    loads = model.loads()[::700]
    for (factors, limits, _), (capacity, _) in zip(
        model.networks("all"), model.capacities()[3::11], strict=True
    ):
        expected = [least_shedding(load, capacity, np.zeros(3), factors, *limits) for load in loads]
        assert by_duality(dual_vertices(factors), loads, capacity, *limits)[0] == pytest.approx(
            expected, abs=1e-6
        )


@pytest.mark.parametrize("seed", SEEDS)
def test_every_index_is_near_its_exact_value(seed):
    exact, estimate, low, high = compared(seed).T
    assert exact[0] > 0.01
    # The width of a 90% interval is 3.29 standard errors.
    assert (np.abs(estimate - exact) <= high - low).all()


def test_the_intervals_hold_the_exact_values_as_often_as_they_should():
    exact, _, low, high = np.vstack([compared(seed) for seed in SEEDS]).T
    seen = exact * STATES > 20
    assert seen.sum() > 45
    assert ((low <= exact) & (exact <= high))[seen].mean() >= 0.8
