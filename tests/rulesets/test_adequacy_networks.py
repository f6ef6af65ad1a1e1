"""Rounded factors, reactances, years and variants on random models, against scipy's linear programmes."""

import itertools
from functools import cache

import numpy as np
import polars as pl
import pytest

import reglament
from adequacy_oracle import least_shedding, random_network, sensitivities
from reglament.diagnostics import ReglamentError
from reglament.methods.adequacy.shedding import highs, sharing
from support import frames

TRIANGLE = {
    "zone": "zone_id;A;B;C",
    "load": "zone_id,hour,load_mw;A,1,100;B,1,100;C,1,100",
    "generator": "generator_id,zone_id,capacity_mw,outage_rate;G,A,1000,0",
    "link": "link_id,from_zone,to_zone,forward_mw,backward_mw;AB,A,B,500,500;BC,B,C,500,500;AC,A,C,500,500",
    "ptdf": "link_id,zone_id,factor;AB,B,-0.667;AB,C,-0.333;AC,B,-0.333;AC,C,-0.667;BC,B,0.333;BC,C,-0.333",
    "element": "element_id,outage_rate;E,1;F,1",
    "scheme": "scheme_id;S",
    "scheme_element": "scheme_id,element_id;S,E",
    "scheme_link": "scheme_id,link_id,forward_mw,backward_mw;S,AB,0,0",
}
REACTANCES = "link_id,from_zone,to_zone,forward_mw,backward_mw,reactance;"


@cache
def ruleset():
    return reglament.load("soees-adequacy@draft")


def run(tables, readings=None, **parameters):
    return ruleset().run(tables, {"states": 100, "accuracy": 0} | parameters, readings, threads=1)


def codes(result):
    return {found.code for found in result.diagnostics if found.code.startswith("adequacy")}


def table(columns, rows):
    return pl.DataFrame([[str(cell) for cell in row] for row in rows], columns.split(), orient="row")


def names(count):
    return [f"N{number:03}" for number in range(count)]


def grid(ends, limits, load, capacity, factors):
    """Generators that never fail, and a row of loads an hour."""
    zones, links = names(len(capacity)), names(len(ends))
    return {
        "zone": pl.DataFrame({"zone_id": zones}),
        "load": table("zone_id hour load_mw", [(zones[z], h, mw) for (h, z), mw in np.ndenumerate(load)]),
        "generator": table(
            "generator_id zone_id capacity_mw outage_rate",
            [(z, z, mw, 0) for z, mw in zip(zones, capacity, strict=True)],
        ),
        "link": table(
            "link_id from_zone to_zone forward_mw backward_mw",
            [
                (name, zones[a], zones[b], mw, mw)
                for name, (a, b), mw in zip(links, ends, limits, strict=True)
            ],
        ),
        "ptdf": table(
            "link_id zone_id factor", [(links[k], zones[z], f) for (k, z), f in np.ndenumerate(factors) if f]
        ),
    }


def random_grid(zones, hours, seed=0):
    rng = np.random.default_rng([zones, seed])
    ends, _ = random_network(rng, zones, zones // 3)
    size = np.exp(rng.uniform(4.5, 8, zones))
    limits = np.array([min(size[a], size[b]) * rng.uniform(0.1, 0.6) for a, b in ends])
    model = ends, limits, size * rng.uniform(0.8, 1.2, (hours, zones)), size * rng.uniform(0.6, 1.4, zones)
    return model, sensitivities(ends, zones, rng.uniform(0.3, 3, len(ends)))


def shed_by_zone(model, factors, **parameters):
    result = run(grid(*model, factors), states=len(model[2]), **parameters)
    assert not codes(result)
    return result.table("zone")["eens_mwh"].to_numpy()


def least_total(model, factors):
    _, limits, load, capacity = model
    return sum(least_shedding(own, capacity, 0 * own, factors, limits, limits) for own in load)


@pytest.mark.parametrize(("zones", "digits"), [(8, 6), (30, 4), (60, 5), (100, 3)])
def test_rounded_factors_give_the_least_total_and_nearly_the_exact_shares(zones, digits):
    model, factors = random_grid(zones, 4, digits)
    exact, rounded = shed_by_zone(model, factors), factors.round(digits)
    for solver in ("batched", "highs"):
        shed = shed_by_zone(model, rounded, solver=solver)
        assert shed.sum() == pytest.approx(least_total(model, rounded), abs=1e-3)
        assert np.abs(shed - exact).sum() < 30 * 10.0**-digits * exact.sum()


@pytest.mark.parametrize("solver", ["batched", "highs"])
def test_factors_that_no_load_flow_explains_are_solved_too(solver):
    """Those of zones that stand for many buses are a mixture of load flows."""
    model, factors = random_grid(30, 8)
    mixed = ((factors + sensitivities(model[0], 30, np.ones(len(factors)))) / 2).round(4)
    assert shed_by_zone(model, mixed, solver=solver).sum() == pytest.approx(
        least_total(model, mixed), abs=1e-3
    )


def test_sharing_holds_when_both_active_set_methods_fail(monkeypatch):
    model, factors = random_grid(30, 3)
    expected = shed_by_zone(model, factors)
    for module in (highs, sharing):
        monkeypatch.setattr(module, "share", lambda states, injection, *duals: injection + np.nan)
    assert shed_by_zone(model, factors) == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize("digits", [2, 3, 4, 6])
@pytest.mark.parametrize(("cut", "each"), [(900, 100), (1200, 0)])
def test_zones_behind_one_cut_share_by_load(digits, cut, each):
    ends = [(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)]
    factors = sensitivities(ends, 4, [1.0, 1.3, 0.7, 0.9, 1.1]).round(digits)
    tables = grid(ends, [1000] * 5, [[0, 400, 400, 400]], [2000, 0, 0, 0], factors) | frames(
        link_group=f"group_id,forward_mw,backward_mw;G,{cut},{cut}",
        group_member="group_id,link_id;G,N000;G,N001;G,N002",
    )
    zones = run(tables).table("zone")[1:]
    assert zones["eens_mwh"].to_list() == pytest.approx([each] * 3, abs=1000 * 10.0**-digits)
    assert zones["deficit_probability"].to_list() == [bool(each)] * 3


@pytest.mark.parametrize(("other", "shed"), [(0.50004, [50, 50]), (0.501, [0, 100])])
def test_prices_closer_than_the_precision_are_equal(other, shed):
    factors = np.array([[0, -0.5, -other], [0, -0.5, other - 1], [0, 0.5, -other]])
    tables = grid([(0, 1), (0, 2), (1, 2)], [350, 999, 999], [[0, 400, 400]], [2000, 0, 0], factors)
    assert run(tables, factor_precision=0.0001).table("zone")["eens_mwh"][1:].to_list() == pytest.approx(
        shed, abs=1
    )


def test_a_link_taken_out_of_a_loop_is_told_unless_it_has_a_reactance():
    assert codes(run(frames(**TRIANGLE))) == {"adequacy.link_out_in_scheme"}
    link = REACTANCES + "AB,A,B,500,500,1;BC,B,C,500,500,1;AC,A,C,500,500,1"
    result = run(frames(**TRIANGLE | {"link": link}))
    assert (codes(result), result.table("system")["deficit_states"][0]) == (set(), 0)


@pytest.mark.parametrize(
    ("link", "expected"),
    [
        ("AB,A,B,500,500,1;BC,B,C,500,500,;AC,A,C,500,500,1", {"some_reactances", "link_out_in_scheme"}),
        ("AB,A,B,500,500,5;BC,B,C,500,500,1;AC,A,C,500,500,1", {"other_factors"}),
        ("AB,A,B,0,0,;BC,B,C,500,500,;AC,A,C,500,500,", {"link_out"}),
    ],
)
def test_doubtful_links_are_told(link, expected):
    assert codes(run(frames(**TRIANGLE | {"link": REACTANCES + link}))) == {
        f"adequacy.{code}" for code in expected
    }


def test_a_link_closed_one_way_or_through_a_group_is_told_but_a_whole_cut_is_not():
    one_way = {"scheme_link": "scheme_id,link_id,forward_mw;S,AB,0"}
    assert codes(run(frames(**TRIANGLE | one_way))) == {"adequacy.link_out_in_scheme"}
    for members, expected in (("G,AB", {"adequacy.link_out_in_scheme"}), ("G,AB;G,AC", set())):
        group = {
            "scheme_link": "scheme_id,link_id,forward_mw;S,AB,400",
            "link_group": "group_id,forward_mw,backward_mw;G,500,500",
            "group_member": "group_id,link_id;" + members,
            "scheme_group": "scheme_id,group_id,forward_mw,backward_mw;S,G,0,0",
        }
        assert codes(run(frames(**TRIANGLE | group))) == expected


def test_formula_16_is_told_to_overstate_two_outages():
    """Of three parallel links two are out, and the third could carry all."""
    tables = {name: text for name, text in TRIANGLE.items() if name != "ptdf"} | {
        "link": REACTANCES + "L,A,B,500,500,1;M,A,B,500,500,1;N,A,B,500,500,1;BC,B,C,500,500,",
        "scheme": "scheme_id;S;T",
        "scheme_element": "scheme_id,element_id;S,E;T,F",
        "scheme_link": "scheme_id,link_id,forward_mw,backward_mw;S,L,0,0;T,M,0,0",
    }
    exact, added = (run(frames(**tables), {"combined_schemes": way}) for way in ("load_flow", "added"))
    assert (codes(exact), exact.table("system")["eens_mwh"][0]) == (set(), 0)
    assert (codes(added), added.table("system")["eens_mwh"][0]) == ({"adequacy.link_out_in_two_schemes"}, 200)


def test_a_variant_gives_a_new_loop_its_factors_and_its_repair_schemes():
    """With 1 MW less for B or C the links carry two thirds and one third; AC's 50 MW then serve 125."""
    tables = {name: text for name, text in TRIANGLE.items() if name != "ptdf"} | {
        "link": "link_id,from_zone,to_zone,forward_mw,backward_mw,planned;"
        "AB,A,B,500,500,no;BC,B,C,500,500,no;AC,A,C,50,50,yes",
        "scheme_link": "scheme_id,link_id,forward_mw;S,AB,30",
        "variant": "variant_id;V",
        "variant_link": "variant_id,link_id;V,AC",
        "variant_scheme_link": "variant_id,scheme_id,link_id,forward_mw;V,S,AB,400",
    }
    with pytest.raises(ReglamentError) as refused:
        run(frames(**tables))
    assert "adequacy.no_variant_factors" in [found.code for found in refused.value.diagnostics]
    rows = TRIANGLE["ptdf"].split(";")[1:]
    tables["variant_ptdf"] = ";V,".join(["variant_id,link_id,zone_id,factor", *rows])
    result = run(frames(**tables))
    assert result.table("system")["eens_mwh"][0] == 170
    assert result.table("variant")["eens_mwh"][0] == pytest.approx(75, abs=0.1)


def by_load_flow(ends, reactance, limits, load, capacity):
    """The least shedding of each island that the links in service leave."""
    label = list(range(len(load)))
    for a, b in ends:
        label = [label[a] if own == label[b] else own for own in label]
    total = 0
    for island in set(label):
        zones = [zone for zone, own in enumerate(label) if own == island]
        links = [k for k, (a, _) in enumerate(ends) if a in zones]
        local = [(zones.index(ends[k][0]), zones.index(ends[k][1])) for k in links]
        factors = sensitivities(local, len(zones), 1 / reactance[links])
        total += least_shedding(
            load[zones], capacity[zones], np.zeros(len(zones)), factors, *[limits[links]] * 2
        )
    return total


@pytest.mark.parametrize("seed", range(3))
def test_years_dates_reactances_and_a_new_link_agree_with_enumeration(seed):
    """Two links can fail, which may cut a zone off. The last link is new. One unit retires, another comes."""
    rng, zones, links = np.random.default_rng(seed), names(4), names(6)
    ends = [(0, 1), (0, 2), (1, 2), (2, 3), (2, 3), (0, 3)]
    reactance, limits = rng.uniform(1, 4, 6), rng.uniform(25, 60, 6)
    load, firm = rng.uniform(60, 110, (2, 4)), np.array([300, *rng.uniform(10, 50, 3)])
    failing, rates = rng.permutation(5)[:2] if seed else [3, 4], rng.uniform(0.2, 0.4, 3)
    stamps, homes = ["2027-12-31 23:00", "2028-01-01 00:00"], [3, 1]
    tables = {
        "zone": pl.DataFrame({"zone_id": zones}),
        "load": table(
            "zone_id hour load_mw", [(zones[z], stamps[h], mw) for (h, z), mw in np.ndenumerate(load)]
        ),
        "generator": table(
            "generator_id zone_id capacity_mw outage_rate commissioned retired",
            [(zone, zone, mw, 0, "", "") for zone, mw in zip(zones, firm, strict=True)]
            + [
                ("old", zones[3], 70, rates[2], "", "2028-01-01"),
                ("new", zones[1], 70, rates[2], "2028-01-01", ""),
            ],
        ),
        "link": table(
            "link_id from_zone to_zone forward_mw backward_mw reactance planned",
            [
                (links[k], zones[a], zones[b], limits[k], limits[k], reactance[k], k == 5)
                for k, (a, b) in enumerate(ends)
            ],
        ),
        "element": table("element_id outage_rate", zip("EF", rates, strict=False)),
        "scheme_link": table(
            "scheme_id link_id forward_mw backward_mw",
            [(name, links[k], 0, 0) for name, k in zip("EF", failing, strict=True)],
        ),
    } | frames(
        scheme="scheme_id;E;F",
        scheme_element="scheme_id,element_id;E,E;F,F",
        variant="variant_id;V",
        variant_link="variant_id,link_id;V,N005",
    )
    result = run(tables, states=16_000, seed=seed)
    for name, count in (("system_by_year", 5), ("variant_by_year", 6)):
        for year, found in enumerate(result.table(name).iter_rows(named=True)):
            chances, sheds = [], []
            for out in itertools.product([False, True], repeat=3):
                live = np.setdiff1d(np.arange(count), np.compress(out[:2], failing))
                capacity = firm + 70 * (np.arange(4) == homes[year]) * (not out[2])
                own = [ends[k] for k in live]
                sheds.append(by_load_flow(own, reactance[live], limits[live], load[year], capacity))
                chances.append(np.where(out, rates, 1 - rates).prod())
            for column, values in (
                ("year_eens_mwh", np.array(sheds)),
                ("year_deficit_probability", np.array(sheds) > 1e-6),
            ):
                mean = values @ chances
                error = np.sqrt((values - mean) ** 2 @ chances / 8000)
                assert found[column] == pytest.approx(mean, abs=4 * error + 1e-5)
