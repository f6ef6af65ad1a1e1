"""The `report` section as it is checked and merged when a ruleset loads."""

import pytest

from reglament.compiler.build import load_model
from reglament.diagnostics import ReglamentError
from report_support import RULESET, ruleset_with

TABLE = {"table": "pump", "columns": ["rate"]}
EDGES = {"of": "gate_input", "from": "gate_id", "to": "input_id"}


def problems_of(folder):
    with pytest.raises(ReglamentError) as refusal:
        load_model(folder)
    return refusal.value.diagnostics


@pytest.mark.parametrize(
    ("block", "code", "suggestion", "written"),
    [
        (TABLE | {"table": "pumps"}, "model.unknown_entity", "pump", "pumps"),
        (TABLE | {"columns": ["total_rsk"]}, "model.unknown_name", "total_risk", "total_rsk"),
        (TABLE | {"columns": ["station.nme"]}, "model.unknown_variable", "name", "station.nme"),
        (TABLE | {"sort": "-cots"}, "model.unknown_name", "cost", "cots"),
        (TABLE | {"columns": ["rate * 2"]}, "report.not_a_name", None, "rate * 2"),
        (TABLE | {"sort": "risk"}, "report.varies", None, "risk"),
        (TABLE | {"where": "risk > 1"}, "report.varies", None, "risk > 1"),
        (TABLE | {"where": "rate"}, "model.type", None, "rate"),
        (TABLE | {"along": "yeer"}, "report.unknown_axis", "year", "yeer"),
        (TABLE | {"top": "many"}, "schema.pattern", None, "many"),
        (TABLE | {"sotr": "rate"}, "schema.unknown_key", "sort", "sotr"),
        ({"figures": ["pump.rate"]}, "model.needs_aggregate", None, "pump.rate"),
        ({"text": "It is {fleet.totl_risk}."}, "model.unknown_variable", "total_risk", "fleet.totl_risk"),
        ({"lines": "pump", "along": "yaer", "y": "risk"}, "report.unknown_axis", "year", "yaer"),
        ({"lines": "pump", "along": "life", "y": "risk"}, "report.varies", None, "risk"),
        ({"lines": "pump", "y": "rate"}, "report.needs_x", None, "lines"),
        ({"bars": "pump", "y": "duty"}, "report.not_a_number", None, "duty"),
        ({"bars": "pump", "y": "rate", "log": ["y"], "y_range": [0, 1]}, "report.bad_range", None, "- 0"),
        ({"scatter": "pump", "x": "rate", "y": "cost", "colour": "low"}, "report.not_a_class", None, "low"),
        (
            {"tree": "gate", "kind": "kind", "edges": EDGES | {"to": "inpt_id"}},
            "model.unknown_name",
            "input_id",
            "inpt",
        ),
    ],
)
def test_a_wrong_name_is_refused_at_its_place(tmp_path, block, code, suggestion, written):
    (problem,) = problems_of(ruleset_with(tmp_path, block))
    assert (problem.code, problem.suggestion) == (code, suggestion)
    assert problem.place.file.endswith("report.yaml")
    assert problem.place.excerpt[problem.place.offset - 1 :].startswith(written)
    assert problem.message("ru") != problem.message("en")


def test_a_block_is_of_one_kind(tmp_path):
    assert [problem.code for problem in problems_of(ruleset_with(tmp_path, {"title": "None"}))] == [
        "schema.one_of"
    ]


def test_an_edition_adds_replaces_and_removes_sections(tmp_path):
    (tmp_path / "ruleset.yaml").write_text(
        f"""
format: 1
id: pumps
edition: "2"
title: Pumps
source: {{document: Invented, status: example}}
extends: {RULESET.as_posix()}
report:
  stations: {{remove: true}}
  ranking: {{title: New ranking, blocks: [{{text: Replaced}}]}}
  first: {{title: First, before: summary, blocks: [{{text: Added}}]}}
  second: {{title: Second, after: summary, blocks: [{{text: Added}}]}}
  third: {{title: Third, after: summary, blocks: [{{text: Added}}]}}
  last: {{title: Last, blocks: [{{text: Added}}]}}
""",
        encoding="utf-8",
    )
    sections = {section.name: section.title.en for section in load_model(tmp_path).report.sections}
    assert list(sections) == ["first", "summary", "second", "third", "ranking", "lives", "failures", "last"]
    assert sections["ranking"] == "New ranking"


def test_a_section_cannot_follow_one_that_is_not_there(tmp_path):
    (problem,) = problems_of(ruleset_with(tmp_path, TABLE, after="other"))
    assert problem.code == "report.unknown_section"
