"""An input that counts hours takes dates with a time of day."""

from datetime import datetime

import polars as pl
import pytest
import xlsxwriter

import reglament
from reglament.diagnostics import ReglamentError

RULES = """
format: 1
id: meters
edition: "1"
title: Meters
source: {document: Invented, status: example}
entities:
  reading: {key: [hour]}
inputs:
  reading.hour: {type: integer, hours_since: 2027-01-01, min: 0}
  reading.power: {type: number}
rules:
  reading.twice: {clause: "1", formula: 2 * power}
"""


@pytest.fixture(scope="module")
def ruleset(tmp_path_factory):
    folder = tmp_path_factory.mktemp("meters")
    (folder / "ruleset.yaml").write_text(RULES, encoding="utf-8")
    return reglament.load(folder)


def hours(ruleset, cells):
    frame = pl.DataFrame({"hour": cells, "power": range(len(cells))})
    return ruleset.run({"reading": frame}).table("reading").sort("twice")["hour"].to_list()


@pytest.mark.parametrize(
    "cells",
    [
        ["2027-01-01 00:00", "2027-01-01 13:00", "2027-02-01 00:00"],
        ["2027-01-01T00:00:00+03:00", "2027-01-01T13:00:00+03:00", "2027-02-01T00:00:00+03:00"],
        ["01.01.2027", "01.01.2027 13:00", "31.01.2027 24:00"],
        ["01.01.2027 0:00", "01.01.2027 12:59:59", "01.02.2027 0:00"],
        ["1/1/2027 12:00 AM", "1/1/2027 1:00 PM", "1/31/2027 24:00"],
        [datetime(2027, 1, 1), datetime(2027, 1, 1, 13), datetime(2027, 2, 1)],
        [0, 13, 744],
    ],
)
def test_every_form_gives_the_same_hours(ruleset, cells):
    assert hours(ruleset, cells) == [0, 13, 31 * 24]


def test_a_workbook_s_date_cells_keep_their_time(ruleset, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx", {"default_date_format": "dd.mm.yyyy hh:mm"}) as book:
        sheet = book.add_worksheet("reading")
        for row, cells in enumerate(
            [("hour", "power"), (datetime(2027, 1, 1), 1), (datetime(2027, 1, 2, 7), 2)]
        ):
            sheet.write_row(row, 0, cells)
    assert ruleset.run(tmp_path / "in.xlsx").table("reading")["hour"].to_list() == [0, 31]


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        ("2027-01-01 00:30", "dates.not_an_hour"),
        ("46390", "dates.no_time"),
        ("2027-02-30 01:00", "dates.no_date"),
    ],
)
def test_what_is_no_whole_hour_is_refused(ruleset, cell, code):
    with pytest.raises(ReglamentError) as refused:
        hours(ruleset, ["2027-01-01 00:00", cell])
    assert [found.code for found in refused.value.diagnostics] == [code]
