"""Rows that stand for every row of their link's table, and key columns that may stay empty."""

import pytest

from reglament import ReglamentError
from support import frames, ruleset_of

FRAME = """
    entities:
      pump: {key: [pump_id]}
      part: {key: [pump_id, part_id], links: {pump: [pump_id]}}
      fix: {key: [pump_id, part_id, month, entry], links: {part: [pump_id, part_id]}}
    inputs:
      fix.part_id: {type: text, each: true}
      fix.entry: {type: text, optional: true}
      fix.gain: {type: number}
"""
PARENTS = {"pump": "pump_id; A; B; C", "part": "pump_id,part_id; A,1; A,2; A,3; B,1"}


def run(fix, **options):
    return ruleset_of(FRAME, part__gain="sum(fix.gain)").run(frames(**PARENTS, fix=fix), **options)


def test_a_row_without_a_part_is_for_each_part_that_has_none_of_its_own():
    result = run("pump_id,part_id,month,gain; A,,5,10; A,2,5,1; A,3,6,2; B,1,5,7")
    assert result.table("part")["gain"].to_list() == [10, 1, 12, 7]
    assert [(found.code, found.level) for found in result.diagnostics] == [("spreading.each", "note")]


def test_the_column_may_be_left_out():
    assert run("pump_id,month,gain; A,5,10").table("part")["gain"].to_list() == [10, 10, 10, 0]


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("C,,5,1", "spreading.no_rows"),
        ("Z,,5,1", "spreading.no_rows"),
        (",,5,1", "input.empty"),
        ("B,,5,1; B,,5,2", "input.duplicate_key"),
    ],
)
def test_what_cannot_be_placed_is_refused(rows, code):
    with pytest.raises(ReglamentError) as refusal:
        run(f"pump_id,part_id,month,gain; A,1,5,1; {rows}")
    assert [found.code for found in refusal.value.diagnostics if found.level == "error"] == [code]


def test_a_row_that_cannot_be_placed_may_be_skipped():
    result = run("pump_id,part_id,month,gain; B,,5,1; Z,,5,1", skip_invalid=True)
    assert result.table("part")["gain"].to_list()[-1] == 1


def test_an_optional_key_column_tells_rows_apart(tmp_path):
    result = run("pump_id,part_id,month,entry,gain; B,1,5,,1; B,1,5,again,2")
    assert result.table("part")["gain"].to_list() == [0, 0, 0, 3]
