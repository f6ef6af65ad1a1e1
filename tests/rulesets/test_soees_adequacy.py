"""The adequacy ruleset on systems small enough to be worked out by hand or by brute force."""

import itertools
from functools import cache

import numpy as np
import pytest
from scipy import stats

import reglament
from reglament.methods.adequacy import proposals
from reglament.methods.adequacy.outages import Unit, outage_table
from support import frames, write_tables

GENERATOR = "generator_id,zone_id,count,capacity_mw,outage_rate;"
LINK = "link_id,from_zone,to_zone,forward_mw,backward_mw;"
LOAD = "zone_id,hour,load_mw;"
# Two of the three units must be out for a deficit: 3 · 0.1² · 0.9 + 0.1³ = 0.028.
ONE = {"zone": "zone_id;A", "load": LOAD + "A,1,150", "generator": GENERATOR + "G,A,3,100,0.1"}
# A has plenty. B lacks 50 with one unit out (0.18) and 150 with both (0.01), and can import 80.
TWO = {
    "zone": "zone_id;A;B",
    "load": LOAD + "A,1,100;B,1,150",
    "generator": GENERATOR + "GA,A,1,1000,0;GB,B,2,100,0.1",
    "link": LINK + "L,A,B,80,80",
}
ALL = {"states": 100_000, "accuracy": 0}


@cache
def ruleset():
    return reglament.load("soees-adequacy@draft")


def run(tables, readings=None, **parameters):
    return ruleset().run(frames(**tables), parameters, readings)


def row(result, table="system", number=0):
    return result.table(table).row(number, named=True)


def codes(result):
    return [diagnostic.code for diagnostic in result.diagnostics]


def test_it_stops_at_the_accuracy_asked_for():
    needed = (1.645 / 0.02) ** 2 * 0.972 / 0.028
    system = row(run(ONE, accuracy=0.02))
    assert system["accuracy_reached"]
    assert system["relative_error"] <= 0.02
    assert 0.95 * needed < system["sampled_states"] < 1.6 * needed
    assert row(run(ONE, {"accuracy_measure": "width"}, accuracy=0.02))["sampled_states"] > 3.8 * needed


def test_a_search_adds_the_absolute_accuracy():
    system = row(run(ONE, norm=0.99))
    assert system["absolute_error"] <= 0.001
    assert system["sampled_states"] > 0.95 * 1.645**2 * 0.028 * 0.972 / 0.001**2


def test_intervals_are_the_exact_binomial_ones_and_the_normal_one():
    zone = row(run(ONE, **ALL), "zone")
    exact = stats.binomtest(zone["deficit_states"], 100_000).proportion_ci(0.9)
    assert (zone["deficit_probability_low"], zone["deficit_probability_high"]) == pytest.approx(exact)
    variance = 0.027 * 50**2 + 0.001 * 150**2 - 1.5**2
    assert zone["eens_width_mwh"] == pytest.approx(3.29 * np.sqrt(variance / 100_000), rel=0.05)


def test_a_load_deviates_by_its_covariance():
    tables = ONE | {"generator": GENERATOR + "G,A,1,165,0"}
    tables["zone_covariance"] = "zone_id,other_id,covariance_mw2;A,A,100"
    zone = row(run(tables, **ALL), "zone")
    assert zone["deficit_probability"] == pytest.approx(stats.norm.sf(1.5), rel=0.04)
    assert zone["eens_mwh"] == pytest.approx(10 * (stats.norm.pdf(1.5) - 1.5 * stats.norm.sf(1.5)), rel=0.05)


@pytest.mark.parametrize(("hours", "february"), [(8760, 28), (8784, 29)])
def test_monthly_and_daily_data_reach_their_hours(hours, february):
    """One state an hour. All of February lacks 10 MW, and the last hour of each December day 1000 MW."""
    exports = [
        f"A,{month},{hour},{1000 * ((month, hour) == (12, 24))}"
        for month in range(1, 13)
        for hour in range(1, 25)
    ]
    tables = ONE | {
        "load": LOAD + ";".join(f"A,{hour},2000" for hour in range(1, hours + 1)),
        "generator": GENERATOR + "G,A,1,2000,0",
        "maintenance": "generator_id,month,planned_mw;G,2,10",
        "exchange": "zone_id,month,day_hour,export_mw;" + ";".join(exports),
    }
    system = row(run(tables, states=hours))
    assert system["deficit_states"] == 24 * february + 31
    assert system["eens_mwh"] == pytest.approx(240 * february + 31_000)


def test_opposite_deviations_cancel():
    tables = TWO | {"generator": GENERATOR + "G,A,1,250.001,0", "link": LINK + "L,A,B,999,999"}
    tables["zone_covariance"] = "zone_id,other_id,covariance_mw2;A,A,100;B,B,100;B,A,-100"
    assert row(run(tables, **ALL))["deficit_states"] == 0


@pytest.mark.parametrize("sizes", [(12.5, 0.4), (197, 350), (100 / 3, 7)])
@pytest.mark.parametrize("step", [None, 10.0])
def test_an_outage_table_keeps_the_expected_outage(sizes, step):
    table = outage_table([Unit(3, np.array([size]), np.array([0.1])) for size in sizes], step)
    assert np.diff(table.cumulative, prepend=0) @ table.sizes == pytest.approx(0.3 * sum(sizes))
    uniform = np.append(np.random.default_rng(0).random(50_000), [0, 1 - 2**-53, *table.cumulative[:-1]])
    assert (table.sample(uniform) == table.sizes[np.searchsorted(table.cumulative, uniform, "right")]).all()


@pytest.mark.parametrize(
    ("units", "load", "exact"),
    [
        # The first unit's outage leaves exactly the load, and any other's leaves less.
        ([(1, 12.345, 0.1), (4, 300, 0.1), (1, 800, 0.1)], 2000, 1 - 0.9**5),
        ([(1, 100 / 3, 0.1), (1, 200 / 3, 0.1), (1, 500, 0.1)], 500 + 200 / 3, 1 - 0.9**2),
        # Three of the nine units are exactly enough.
        ([(9, 200 / 3, 0.5)], 200, (1 + 9 + 36) / 512),
    ],
)
def test_fractional_units_that_leave_exactly_the_load_are_no_deficit(units, load, exact):
    generators = ";".join(f"G{n},A,{count},{size},{rate}" for n, (count, size, rate) in enumerate(units))
    tables = ONE | {"load": f"{LOAD}A,1,{load}", "generator": GENERATOR + generators}
    assert row(run(tables, **ALL))["deficit_probability"] == pytest.approx(exact, abs=0.005)


def test_too_many_distinct_outages_go_on_a_grid_that_keeps_their_mean():
    sizes = np.random.default_rng(1).uniform(50, 300, 20)
    table = outage_table([Unit(1, np.array([size]), np.array([0.1])) for size in sizes], None)
    assert table.step == 0.1
    assert table.sizes @ np.diff(table.cumulative, prepend=0) == pytest.approx(0.1 * sizes.sum())


def test_a_certain_deficit_is_sampled_until_its_interval_is_narrow_enough():
    system = row(run(ONE | {"load": LOAD + "A,1,400"}, accuracy=0.00005))
    assert system["deficit_probability"] == 1
    assert system["accuracy_reached"]
    assert system["sampled_states"] < 100_000


def test_every_state_by_highs_gives_the_same():
    batched, by_highs = (
        run(TWO, states=3000, solver=solver).table("zone") for solver in ("batched", "highs")
    )
    assert batched["deficit_states"][1] > 0
    assert batched.equals(by_highs)


def test_a_link_is_found_to_be_the_cause_and_the_cure():
    result = run(TWO, norm=0.995, **ALL)
    zone = row(result, "zone", 1)
    assert (zone["cause"], zone["added_mw"], zone["needed_alone_mw"], zone["probability_after"]) == (
        "links",
        70,
        70,
        0,
    )
    assert row(result, "link")["needed_mw"] == 70
    assert result.table("bottleneck").select("zone_id", "limit_id", "direction", "deficit_share").rows() == [
        ("B", "L", "forward", 1)
    ]


def test_variants_see_the_same_states():
    variants = {
        "variant": "variant_id;link;nothing;unit",
        "variant_link": "variant_id,link_id,forward_mw;link,L,30",
        "variant_generator": "variant_id,zone_id,capacity_mw,outage_rate;unit,B,70,0.25",
    }
    result, alone = run(TWO | variants, **ALL), run(TWO, **ALL)
    assert result.table("zone").equals(alone.table("zone"))
    base, (link, nothing, unit) = row(result), result.table("variant").iter_rows(named=True)
    assert (nothing["eens_mwh"], nothing["saved_error_mwh"]) == (base["eens_mwh"], 0)
    assert link["deficit_probability"] == base["deficit_probability"]
    assert link["eens_mwh"] == pytest.approx(base["eens_mwh"] * 40 / 70, rel=1e-12)
    assert unit["deficit_probability"] == pytest.approx(0.25 * base["deficit_probability"], rel=0.2)


def test_a_variant_with_other_factors_may_be_worse():
    parallel = {
        "link": LINK + "L,A,B,80,80;M,A,B,80,80",
        "ptdf": "link_id,zone_id,factor;L,A,0.5;M,A,0.5",
        "variant": "variant_id;V",
        "variant_ptdf": "variant_id,link_id,zone_id,factor;V,L,A,0.8;V,M,A,0.2",
    }
    result = run(TWO | parallel, **ALL)
    assert row(result)["deficit_states"] == 0
    assert row(result, "variant")["eens_mwh"] == pytest.approx(0.01 * 50, rel=0.1)


@pytest.mark.parametrize("seed", range(3))
def test_no_smaller_addition_meets_the_norm(seed):
    """Every way to place one step less is tried as a variant, on the same states."""
    loads = np.random.default_rng(seed).integers(230, 290, 3)
    tables = {
        "zone": "zone_id;A;B;C",
        "load": LOAD + ";".join(f"{zone},1,{load}" for zone, load in zip("ABC", loads, strict=True)),
        "generator": GENERATOR + "A,A,4,90,0.08;B,B,5,60,0.08;C,C,3,110,0.08",
        "link": LINK + "AB,A,B,70,70;BC,B,C,45,45",
        "zone_covariance": "zone_id,other_id,covariance_mw2;A,A,200;B,B,200;C,C,200",
    }
    settings = {"states": 8000, "accuracy": 0, "norm": 0.99, "capacity_step_mw": 20}
    found = run(tables, **settings).table("zone")
    assert (found["probability_after"] <= 0.01).all()
    fewer = int(found["added_mw"].sum() / 20) - 1
    ways = [way for way in itertools.product(range(fewer + 1), repeat=3) if sum(way) == fewer]
    tables["variant"] = "variant_id;" + ";".join(map(str, range(len(ways))))
    tables["variant_generator"] = "variant_id,zone_id,capacity_mw,outage_rate;" + ";".join(
        f"{number},{'ABC'[zone]},{20 * steps},0"
        for number, way in enumerate(ways)
        for zone, steps in enumerate(way)
    )
    assert len(ways) > 5
    assert not run(tables, find_capacity=False, **settings).table("variant")["meets_norm"].any()


@pytest.mark.parametrize("seed", range(4))
def test_capacity_found_on_a_part_of_the_states_meets_the_norm_on_all(seed, monkeypatch):
    monkeypatch.setattr(proposals, "POOL_STATES", 1500)
    tables = ONE | {
        "generator": GENERATOR + "G,A,1,150,0",
        "zone_covariance": "zone_id,other_id,covariance_mw2;A,A,400",
    }
    result = run(tables, norm=0.99, seed=seed, capacity_step_mw=0.1, **ALL)
    assert row(result)["searched_states"] < 4000
    assert row(result, "zone")["probability_after"] <= 0.01
    assert row(result, "zone")["added_mw"] == pytest.approx(20 * stats.norm.isf(0.01), rel=0.03)


RING = {"zone": "zone_id;A;B;C", "link": LINK + "L,A,B,80,80;M,B,C,80,80;N,C,A,80,80"}
COVARIANCE = "zone_id,other_id,covariance_mw2;A,A,1;B,B,1;"
OUTAGE = {
    "element": "element_id,outage_rate;E,0.5",
    "scheme": "scheme_id;S",
    "scheme_element": "scheme_id,element_id;S,E",
}


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"zone_covariance": COVARIANCE + "A,B,1.5"}, "changes correlations by up to 0.5"),
        ({"zone_covariance": "zone_id,other_id,covariance_mw2;A,A,-1"}, "covariances of: A."),
        ({"zone_covariance": COVARIANCE + "A,B,0.5;B,A,0.4"}, "not symmetric"),
        ({"zone_covariance": COVARIANCE + "A,B,0.5;B,A,0"}, "not symmetric"),
        ({"load": LOAD + "A,1,1;A,3,1;B,1,1;B,2,1;B,3,1"}, "the first missing hour is 2"),
        ({"load": LOAD + "A,1,1;B,1,1;B,2,1"}, "the first missing hour is 2"),
        (RING, "L, M, N have no sensitivity factors"),
        ({"link": LINK + "L,A,A,1,1"}, "two different zones"),
        ({"scheme": "scheme_id;S"}, "name no element"),
        (
            OUTAGE | {"scheme": "scheme_id;S;T", "scheme_element": "scheme_id,element_id;S,E;T,E"},
            "the same set",
        ),
    ],
)
def test_a_bad_model_is_refused_in_plain_words(cli, tmp_path, tables, words):
    done = cli("run", "soees-adequacy@draft", write_tables(tmp_path / "in", **TWO | tables), "--out", "out")
    assert done.status == 2
    assert words in done.err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("tables", "code"),
    [
        ({"ptdf": "link_id,zone_id,factor;L,A,-1"}, "adequacy.unbalanced"),
        (
            OUTAGE | {"scheme_ptdf": "scheme_id,link_id,zone_id,factor;S,L,A,0.2"},
            "adequacy.unbalanced_change",
        ),
        ({"zone": "zone_id;A;B;C"}, "adequacy.islands"),
    ],
)
def test_a_doubtful_network_gets_a_warning(tables, code):
    assert code in codes(run(TWO | tables, states=100))
    assert code not in codes(run(TWO, states=100))
