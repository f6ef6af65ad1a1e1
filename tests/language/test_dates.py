"""Dates in formulas, registers and outputs. Expected days are from the calendar."""

import random
from datetime import date, datetime, timedelta

import fastexcel
import numpy as np
import polars as pl
import pytest
import xlsxwriter

from reglament import ReglamentError
from reglament.evaluation.vector.calendar import date_call
from reglament.language.dates import DATE_FUNCTIONS, day_number
from reglament.model import tree
from reglament.model.types import Type
from support import frames, ruleset_of, write_ruleset, write_tables

VISITS = """
    entities:
      site: {key: [site_id]}
      visit: {key: [visit_id], links: {site: [site_id]}}
    inputs:
      visit.day: {type: date, optional: true, output: true}
      visit.score: {type: number, default: 1}
"""


def register(*days):
    names = [f"v{number:02}" for number in range(len(days))]
    return frames(site="site_id; S") | {
        "visit": pl.DataFrame({"visit_id": names, "site_id": "S", "day": days})
    }


def refusals(action):
    with pytest.raises(ReglamentError) as refusal:
        action()
    return [problem.code for problem in refusal.value.diagnostics if problem.level == "error"]


@pytest.fixture(scope="module")
def visits():
    return ruleset_of(VISITS)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("day >= 2020-07-01", False),
        ("2020-02-28 < day <= 2020-2-29", True),
        ("day in [2020-02-29, 2021-01-01]", True),
        ("year_of(day) * 10000 + month_of(day) * 100 + day_of(day)", 20200229),
        ("days_between(day, 2021-03-01)", 366),
        ("days_between(day, 2020-01-01)", -59),
        ("years_between(day, 2021-02-27)", 0),
        ("years_between(day, 2021-02-28)", 1),
        ("years_between(day, 2024-02-28)", 3),
        ("years_between(day, 2018-03-01)", -1),
        ("add_days(day, -60)", date(2019, 12, 31)),
        ("add_months(2021-01-31, 1)", date(2021, 2, 28)),
        ("add_months(day, -14)", date(2018, 12, 29)),
        ("add_years(day, 1)", date(2021, 2, 28)),
        ("date_of(year_of(day), 12, 31)", date(2020, 12, 31)),
        ("min(day, 1969-12-31)", date(1969, 12, 31)),
        ("coalesce(none, day)", date(2020, 2, 29)),
        ('concat("on ", day)', "on 2020-02-29"),
        ("8760-10-10", 8740),
    ],
)
def test_a_formula_of_dates_in_the_table_and_in_its_derivation(formula, expected):
    result = ruleset_of(VISITS, visit__y=formula).run(register("29.02.2020"))
    assert result.table("visit")["y"].to_list() == [expected]
    step = result.explain("visit.y", visit_id="v00")
    assert step.value == (str(expected) if isinstance(expected, date) else expected)


@pytest.mark.parametrize("name", DATE_FUNCTIONS)
def test_numpy_and_the_standard_calendar_agree(name):
    chance, function = random.Random(name), DATE_FUNCTIONS[name]

    def term(kind, position):
        if kind == "date":
            first = date(
                chance.choice([1, 1899, 1900, 1969, 2000, 2023, 2024, 9999]), chance.randint(2, 12), 1
            )
            return day_number(first + timedelta(chance.randint(-3, 3)))
        small = chance.randint(-14, 33)
        return chance.choice([small, small, 2024, 10**12] if position == 0 else [small] * 9 + [-(10**12)])

    cases = [[term(kind, position) for position, kind in enumerate(function.arguments)] for _ in range(2000)]
    found = date_call(tree.Call(Type(function.result), name, ()), list(np.array(cases, float).T), {})
    absent = np.broadcast_to(found.absent, len(cases))
    assert [None if gap else day for day, gap in zip(found.data, absent, strict=True)] == list(
        map(function.exact, cases)
    )


def test_november_comes_after_february():
    rules = ruleset_of(
        VISITS,
        site__latest="last(visit.score by visit.day)",
        site__opened="min(visit.day)",
        visit__order="rank(by day)",
    )
    result = rules.run(
        frames(site="site_id; S", visit="visit_id,site_id,day,score; A,S,15.11.2024,40; B,S,01.02.2024,90")
    )
    assert result.table("site").row(0)[1:] == (40, date(2024, 2, 1))
    assert result.table("visit")["order"].to_list() == [2, 1]


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("score >= 2020-07-01", "dates.not_a_date"),
        ("day + 1", "dates.not_a_number"),
        ("sum(site.visit.day)", "dates.not_a_number"),
        ("day > 2021-02-29", "dates.no_such_day"),
        ("day > 01.07.2020", "dates.dotted_literal"),
        ("add_days(day, 0.5)", "model.type"),
    ],
)
def test_a_date_is_no_number(formula, code):
    assert refusals(lambda: ruleset_of(VISITS, visit__y=formula)) == [code]


@pytest.mark.parametrize(
    ("text", "warned"),
    [(text, True) for text in ("01/07/2020", "1-7-2020", "2020–07–01", "2020/7/1", "2020 - 07 - 01")]
    + [(text, False) for text in ("2020 - 7 - 1", "1 / 12 / 2000", "8760/24/7", "year_of(2020-07-01)")],
)
def test_a_date_in_another_form_does_not_pass_for_arithmetic_unsaid(text, warned):
    codes = [found.code for found in ruleset_of(VISITS, visit__y=f"score >= {text}").warnings]
    assert codes == ["dates.arithmetic"] * warned


def test_a_day_that_the_calendar_lacks_is_a_fault():
    rules = ruleset_of(VISITS, visit__y="date_of(2021, month_of(day), day_of(day))")
    assert len(refusals(lambda: rules.run(register("2020-02-29")))) == 1


def test_every_spelling_of_one_day(visits):
    spellings = [
        "2020-07-01",
        "2020/7/1",
        "2020.07.01",
        "20200701",
        "01.07.2020",
        "1.7.2020 г.",
        "01.07.2020 14:30",
        "01,07,2020",
        "44013",
        "2020-07-01T23:59:00+03:00",
        "1 июля 2020 года",
        "«01» июля 2020 г.",
        "01-июл-2020",
        "July 1st, 2020",
        "1 Jul 2020",
        "'01.07.2020",
    ]
    found = visits.run(register(*spellings, "—", "00.00.0000", None)).table("visit")["day"].to_list()
    assert found == [date(2020, 7, 1)] * len(spellings) + [None] * 3


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["03/04/2020", "25/04/2020"], date(2020, 4, 3)),
        (["03/04/2020", "04/25/2020"], date(2020, 3, 4)),
        (["04/04/2020"], date(2020, 4, 4)),
        (["03/04/2020"], ["dates.swappable"]),
        (["03-04-2020", "2020-04-25"], ["dates.swappable"]),
        (["03/04/2020", "25/04/2020", "04/25/2020"], ["dates.mixed_order"] * 2),
        (["03.04.2020", "04.25.2020"], ["dates.no_date", "dates.swappable"]),
        (["31.02.2020"], ["dates.no_date"]),
        (["2020"], ["dates.year_alone"]),
        (["1905-07-12 00:00:00"], ["dates.year_as_date"]),
        (["01.07.20"], ["dates.short_year"]),
    ],
)
def test_what_is_in_doubt_is_decided_by_the_column_or_refused(visits, cells, expected):
    if isinstance(expected, date):
        assert visits.run(register(*cells)).table("visit")["day"][0] == expected
    else:
        assert sorted(refusals(lambda: visits.run(register(*cells)))) == expected


def test_bounds_refuse_a_day_and_decide_a_century():
    rules = ruleset_of(VISITS.replace("type: date", "type: date, min: 1950-01-01, max: 2040-12-31"))
    days = rules.run(register("01.07.65", "01.07.20")).table("visit")["day"]
    assert days.to_list() == [date(1965, 7, 1), date(2020, 7, 1)]
    assert refusals(lambda: rules.run(register("31.12.1949"))) == ["dates.out_of_bounds"]


def test_typed_frames_and_date_cells(visits, tmp_path):
    assert visits.run(register(datetime(2020, 7, 1, 9, 30))).table("visit")["day"][0] == date(2020, 7, 1)
    with xlsxwriter.Workbook(tmp_path / "r.xlsx", {"default_date_format": "mm/dd/yy"}) as book:
        book.add_worksheet("site").write_column(0, 0, ["site_id", "S"])
        sheet = book.add_worksheet("visit")
        sheet.write_row(0, 0, ["visit_id", "site_id", "day"])
        sheet.write_row(1, 0, ["A", "S", date(2020, 7, 1)])
    assert visits.run(tmp_path / "r.xlsx").table("visit")["day"][0] == date(2020, 7, 1)


def test_a_parameter_without_a_type_is_text_wherever_text_will_do():
    text = VISITS + "    parameters: {act: {value: 12/2020}}"
    assert (
        ruleset_of(text, site__y='concat("No. ", act)').run(register("—")).table("site")["y"][0]
        == "No. 12/2020"
    )
    text = VISITS + "    parameters: {since: {value: 2020-07-01}, share: {value: 1/4}}"
    rules = ruleset_of(text, visit__y="if day >= since then share * 8 else 0")
    assert rules.run(register("01.07.2020", "30.06.2020")).table("visit")["y"].to_list() == [2, 0]


def test_a_run_with_dates_as_keys_is_written_explained_and_verified(cli, tmp_path):
    text = """
        parameters: {today: {type: date}}
        entities: {log: {key: [day]}}
        inputs: {log.day: {type: date}}
    """
    write_ruleset(tmp_path / "rules", text, log__age="days_between(day, today)", log__due="add_years(day, 1)")
    write_tables(tmp_path / "register", log="day; 29.02.2024; 31.12.1899")
    done = cli(
        "run", "rules", "register", "--set", "today=01.03.2024", "--out", "run", "--format", "csv,xlsx,html"
    )
    assert done.status == 0, done.text
    assert any("2024-02-29,1,2025-02-28" in path.read_text("utf-8") for path in tmp_path.glob("run/**/*.csv"))
    book = fastexcel.read_excel(next(tmp_path.glob("run/*.xlsx")))
    sheets = (
        book.load_sheet(name, header_row=None, dtypes="string").to_polars() for name in book.sheet_names
    )
    assert any("2025-02-28 00:00:00" in row for sheet in sheets for row in sheet.rows())
    assert cli("verify", "run").status == 0
    assert (
        "days_between(2024-02-29, 2024-03-01)"
        in cli("explain", "run", "log.age", "day=29.02.2024", "--full").out
    )
    for command in (["template", "rules", "--out", "t.xlsx"], ["docs", "rules", "--out", "d.html"]):
        assert cli(*command).status == 0
