"""The short cuts that only long columns take, against plain Python."""

import random

import polars as pl
import pytest

from support import ruleset_of

FRAME = """
    axes:
      year: {from: 1, to: 2}
    entities:
      site: {key: [site_id]}
      node: {key: [node_id], links: {site: [site_id]}}
    inputs:
      site.limit: {type: integer, optional: true}
      node.x: {type: integer, optional: true}
"""
CASES = [
    {"when": "x > 7", "then": "x"},
    {"when": "known(site.limit)", "then": "site.limit * year"},
    {"when": "year = 1", "then": "-1"},
    {"else": "none"},
]
SITES, NODES = 2500, 6000


@pytest.mark.parametrize("is_sorted", [True, False])
def test_cases_of_the_parent_and_short_aggregates(is_sorted):
    chance = random.Random(1)
    limits = [chance.choice([None, 1, 2, 3]) for _ in range(SITES)]
    owners = [chance.randrange(SITES) for _ in range(NODES)]
    owners = sorted(owners) if is_sorted else owners
    xs = [None if chance.random() < 0.02 else chance.randrange(10) for _ in owners]
    sites, nodes = ([f"{number:04}" for number in range(size)] for size in (SITES, NODES))
    rules = {"node__y": {"cases": CASES}, "site__worst": "max(node.y)", "site__total": "sum(node.y)"}
    result = ruleset_of(FRAME, **rules).run(
        {
            "site": pl.DataFrame({"site_id": sites, "limit": limits}),
            "node": pl.DataFrame({"node_id": nodes, "site_id": [sites[own] for own in owners], "x": xs}),
        }
    )

    def y(x, limit, year):
        return x if x is None or x > 7 else limit * year if limit else -1 if year == 1 else None

    groups = {(site, year): [] for site in range(SITES) for year in (1, 2)}
    for x, owner in zip(xs, owners, strict=True):
        for year in (1, 2):
            groups[owner, year].append(y(x, limits[owner], year))
    expected = [
        (None, None) if None in own else (max(own, default=None), sum(own)) for own in groups.values()
    ]
    assert result.table("site_by_year").select("worst", "total").rows() == expected
