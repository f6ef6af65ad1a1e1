"""A date in a document is checked as a number is, whatever version the record claims."""

import shutil

import pytest

import reglament
from forging import cover_tracks, edit, edit_archive
from support import frames, ruleset_of

RULES = """
entities: {fleet: {}, a: {key: [a_id]}}
inputs: {a.built: {type: date}}
report: {all: {title: All, blocks: [{figures: [fleet.oldest]}, {table: a, columns: [due]}]}}
"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dates") / "run"
    ruleset = ruleset_of(RULES, a__due="add_years(built, 5)", fleet__oldest="min(a.built)")
    ruleset.run(frames(a="a_id,built; 1,2016-03-09; 2,2020-07-01")).write(folder, ["html", "docx"])
    cover_tracks(folder, engine_version="0.0.7")
    assert reglament.verify(folder) == []
    return folder


@pytest.mark.parametrize("file", ["report.html", "report.docx"])
@pytest.mark.parametrize("shown", ["09.03.2016", "01.07.2025"], ids=["figure", "table"])
def test_an_edited_date_is_found(original, tmp_path, file, shown):
    run = shutil.copytree(original, tmp_path / "run")
    if file == "report.html":
        edit(run / file, f">{shown}<", ">05.05.2030<")
    else:
        edit_archive(run / file, "document.xml", shown, "05.05.2030")
    cover_tracks(run)
    (problem,) = reglament.verify(run)
    assert problem.place.file == file
    assert shown in problem.message("en")
