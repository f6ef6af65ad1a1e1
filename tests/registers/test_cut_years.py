"""The note on a whole-number year that was given as a full date."""

import pytest

from language.test_dates import VISITS
from support import frames, ruleset_of


@pytest.mark.parametrize(
    ("formula", "cells", "noted"),
    [
        ("last(visit.score by visit.year)", "15.11.2024,2024; B,S,01.02.2024,2024", True),
        ("last(visit.score by visit.year)", "15.11.2024,2024; B,S,01.02.2023,2024", False),
        ("sum(visit.end_year - visit.year)", "15.11.2023,2024", True),
        ("sum(visit.end_year - visit.year)", "01.01.2023,2024", False),
        ("sum(2025 - visit.year)", "15.11.2024,2024; B,S,01.02.2024,2024", False),
    ],
)
def test_a_year_given_as_a_date_is_noted_where_the_day_could_matter(formula, cells, noted):
    text = VISITS + "      visit.year: {type: integer}\n      visit.end_year: {type: integer}\n"
    tables = frames(site="site_id; S", visit=f"visit_id,site_id,year,end_year; A,S,{cells}")
    codes = [found.code for found in ruleset_of(text, site__y=formula).run(tables).diagnostics]
    assert ("dates.cut_in_rule" in codes) == noted
