"""report.html, as its markup has it."""

import numpy as np
import polars as pl
import pytest

import support
from reglament.report import page
from report_support import parsed, register, ruleset_with, section_of, written

RANKING = {"table": "pump", "columns": ["total_risk"], "sort": "-total_risk"}
TOTAL = {"figures": ["fleet.total_risk", "fleet.pumps"]}


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    options = {"parameters": {"limit": 500_000}, "language": "ru"}
    return parsed(written(tmp_path_factory.mktemp("page"), **options))


def test_the_rulesets_sections_come_before_those_of_the_run(report):
    names = [section.attributes["id"].removeprefix("section-") for section in report.all("section")]
    assert names[:5] == ["summary", "ranking", "stations", "lives", "failures"]
    assert names[5:] == ["run-warnings", "run-account", "run-settings", "run-provenance"]


def test_text_and_figures(report):
    summary = report.section("summary")
    assert [card.text for card in summary.all("div", "amount")] == ["1 130 200 руб.", "5", "3 года"]
    assert summary.all("p")[0].text == "Риск с 2026 года — 1 130 200 руб."


def test_a_table_is_ranked_cut_and_highlighted(report):
    ranking = report.section("ranking")
    assert ranking.rows()[0] == ["001", "Северная", "Тяжёлый", "600 000", "0,100", "0,200", "0,300"]
    assert [row[0] for row in ranking.rows()] == ["001", "003", "002", "004"]
    assert [row.all("td")[0].text for row in ranking.all("tr", "marked")] == ["001"]
    assert "Показано 4 из 5." in ranking.text


def test_a_table_along_an_axis_reaches_a_laid_table_and_names_a_nameless_row_by_its_key(report):
    rows = report.section("stations").rows()
    assert (rows[0], rows[-1]) == (["Северная", "2026", "105 000", "1,04"], ["C", "2028", "1 500", "1,12"])


def test_a_repeated_section_shows_each_row_with_its_own(report):
    lives = report.section("lives")
    assert [heading.text for heading in lives.all("h3")] == ["Северная", "Южная"]
    titles = [
        [text.text for text in svg.all("text") if text.text.startswith("00")] for svg in lives.all("svg")
    ]
    assert titles == [["001", "002"], ["003", "004"]]
    assert "Риск станции: 497 200 руб." in lives.text


def test_an_overridden_parameter_is_flagged_at_the_top_and_in_its_row(report):
    assert "Изменены параметры, заданные документом: Допустимый риск." in report.all("div", "notice")[0].text
    (row,) = report.section("run-settings").all("tr", "marked")
    assert row.text == "Допустимый риск limit 500 000 руб. п. 7 Изменён; в документе — 50 000 руб."


def test_warnings_and_provenance(report):
    level, place, message = report.section("run-warnings").rows()[-1]
    assert (level, message) == ("предупреждение", "Вероятность 0,2 необычно велика")
    assert place.startswith("pump.csv, строка 4")
    facts = dict(report.section("run-provenance").rows())
    assert facts["Свод правил"] == "pumps@1"
    assert facts["inputs/pump.csv"].startswith("sha256:")


def test_every_link_leads_somewhere_in_the_page(report):
    targets = {f"#{own.attributes['id']}" for own in report.walk() if "id" in own.attributes}
    assert {link.attributes["href"] for link in report.all("a")} - targets == {"#closed"}


def test_warnings_that_are_alike_are_counted_in_full(tmp_path):
    ruleset = ruleset_with(tmp_path / "ruleset", {"text": "Words"})
    inputs = register(";".join(f"{number},A,light,0.2,1" for number in range(130)))
    rows = parsed(written(tmp_path, inputs, ruleset)).section("run-warnings").rows()
    assert (len(rows), rows[-1]) == (11, ["warning", "", "More messages of this kind: 120."])


def test_another_reading_is_flagged(tmp_path):
    ruleset = ruleset_with(tmp_path / "ruleset", {"text": "Words"})
    report = parsed(written(tmp_path, ruleset=ruleset, readings={"growth": "none"}))
    assert "growth (п. 2)" in report.all("div", "notice")[0].text
    assert "It does not (growth=none) Chosen for this run" in report.all("tr", "marked")[0].text


def test_a_point_may_be_a_value_of_the_row(tmp_path):
    # 1,000,000 / 6 + 100,000 × 6 / 4, and 400,000 / 4 + 80,000 × 4 / 4.
    column = {"value": "yearly_cost", "at": {"life": "best_life"}}
    block = {"table": "pump", "columns": [column], "where": 'duty = "heavy"'}
    assert section_of(tmp_path, block).rows() == [["001", "316,667"], ["003", "180,000"]]


def test_digits_and_per_cent(tmp_path):
    columns = [{"value": "rate", "percent": True, "digits": 1}, {"value": "rate", "digits": 1}]
    assert section_of(tmp_path, {"table": "pump", "columns": columns}).rows()[3] == ["004", "2.9", "≈0"]


def test_a_long_axis_gets_twelve_columns_and_says_so(tmp_path):
    section = section_of(tmp_path, {"table": "pump", "columns": ["yearly_cost"], "top": 1})
    points = [heading.text for heading in section.all("tr")[1].all("th")]
    assert (len(points), points[0], points[-1]) == (12, "1", "30")
    assert "Showing 12 of 30 points." in section.text


@pytest.mark.parametrize(
    ("blocks", "section"),
    [
        ([{"text": "About the table"}, RANKING | {"where": "rate > 1"}], {}),
        ([RANKING], {"when": "count(pump) > 5"}),
        ([RANKING | {"when": "horizon = 4"}], {}),
        ([{"table": "pump", "columns": ["risk"], "at": {"year": 1999}}], {}),
    ],
)
def test_a_section_without_data_or_against_its_condition_is_left_out(tmp_path, blocks, section):
    assert section_of(tmp_path, *blocks, section=section) is None


@pytest.mark.parametrize(("cost", "words"), [("1", "Only All are sound."), ("", "Only Not computed")])
def test_no_rows_is_said_only_when_it_is_a_fact(tmp_path, cost, words):
    block = RANKING | {"where": "total_risk > limit", "empty": "All are sound."}
    assert words in section_of(tmp_path, block, inputs=register(f"1,A,light,0.1,{cost}")).text


def test_nothing_that_rests_on_a_skipped_row_looks_complete(tmp_path):
    ruleset = ruleset_with(tmp_path / "ruleset", TOTAL, {"text": "In all {fleet.total_risk}."}, RANKING)
    inputs = register("1,A,light,0.1,100;2,B,light,0.1,lots")
    report = parsed(written(tmp_path, inputs, ruleset, skip_invalid=True))
    assert "The calculation is incomplete" in report.all("div", "notice")[0].text
    assert (
        report.all("div", "lacking")[0].text
        == "Fleet risk — not computed: it rests on skipped or faulty data"
    )
    assert "In all [no data]." in report.text
    assert report.section("only").rows() == [["1", "60"], ["2", "—"]]


def test_blocks_that_skipped_data_emptied_do_not_vanish(tmp_path):
    blocks = {"figures": ["fleet.total_risk"]}, RANKING | {"where": "total_risk > limit"}
    section = section_of(tmp_path, *blocks, inputs=register("1,A,light,0.1,lots"), skip_invalid=True)
    assert len(section.all("div", "lacking")) == 1
    assert section.text.endswith("Not computed: there is not enough data.")


def test_a_ruleset_without_a_report_gets_tables_and_plots(tmp_path):
    case = support.PUMPS
    report = parsed(written(tmp_path, case / "input", case / "ruleset", parameters={"calc_year": 2025}))
    assert report.section("station").rows()[0][:2] == ["Б", "1,201,440"]
    assert len(report.section("pump").all("svg")) == 1


def test_the_page_does_not_grow_with_the_fleet(tmp_path):
    size, random = 60_000, np.random.default_rng(1)
    pumps = pl.DataFrame(
        {
            "pump_id": np.arange(size).astype(str),
            "rate": random.uniform(0, 0.3, size),
            "cost": random.uniform(1, 1e6, size),
        }
    ).with_columns(station_id=pl.lit("A"), duty=pl.lit("light"))
    scatter = {"scatter": "pump", "x": "rate", "y": "cost", "sort": "-total_risk"}
    ruleset = ruleset_with(tmp_path / "ruleset", TOTAL, RANKING, scatter)
    path = written(tmp_path, {"pump": pumps, "station": pl.DataFrame({"station_id": ["A"]})}, ruleset)
    assert path.stat().st_size < 1_500_000
    assert "Showing 20 of 60,000." in parsed(path).text


def test_a_block_that_would_overfill_the_page_is_named_as_left_out(tmp_path, monkeypatch):
    monkeypatch.setattr(page, "_ROOM", 700)
    section = section_of(tmp_path, RANKING, RANKING)
    assert len(section.all("table")) == 1
    assert "This block did not fit" in section.text
