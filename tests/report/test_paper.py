"""report.docx, and the workbook on paper."""

import io
import json
import zipfile
from xml.etree.ElementTree import fromstring

import openpyxl
import pytest
from PIL import Image

import reglament
from forging import complaints, cover_tracks, edit_archive
from reglament.report import appendix
from support import frames, ruleset_of, write_ruleset, write_tables

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
RULES = """
axes: {year: {from: 1, to: 2}}
entities: {pump: {key: [pump_id]}}
inputs: {pump.x: {type: integer}}
rules:
  pump.twice: {formula: 2 * x, main: true, clause: c}
  pump.grown: {formula: x * 10 * year, main: true, clause: c}
"""
TABLE_ONLY = "report: {all: {title: All, blocks: [{table: pump, columns: [twice]}]}}"
COVER = {
    "organisation": "ООО «Вода & <Пар>»",
    "approver_post": "Главный инженер",
    "approver_name": "И. О. Фамилия",
}
COUNT = 1100


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    rows = ";".join(f"P{number:04},{number}" for number in range(1, COUNT + 1))
    result = ruleset_of(RULES).run(frames(pump=f"pump_id,x; {rows}"), COVER)
    result.write(path := tmp_path_factory.mktemp("paper") / "run", ["docx", "xlsx"])
    return path


def part(folder, name):
    with zipfile.ZipFile(folder / "report.docx") as archive:
        return archive.read(name)


def texts(element):
    return [own.text or "" for own in element.iter(f"{W}t")]


def test_the_title_page_has_the_organisation_and_the_approval(folder):
    lines = texts(fromstring(part(folder, "word/document.xml")))
    assert lines[:3] == ["ООО «Вода & <Пар>»", "УТВЕРЖДАЮ", "Главный инженер"]
    assert lines[3].endswith("_ И. О. Фамилия")
    assert json.loads((folder / "run.json").read_text(encoding="utf-8"))["cover"] == COVER


def test_the_appendix_has_every_row_under_a_repeating_header(folder):
    *_, results, by_year = fromstring(part(folder, "word/document.xml")).iter(f"{W}tbl")
    assert [texts(row)[:2] for row in results.iter(f"{W}tr")][1:][::1099] == [
        ["P0001", "10"],
        ["P1100", "11\xa0000"],
    ]
    rows = [row for row in by_year.iter(f"{W}tr") if row.find(f"{W}trPr/{W}tblHeader") is None]
    assert len(rows) == COUNT
    assert texts(rows[41]) == ["P0042", "420", "840"]


def test_it_has_plots_and_page_numbers_and_every_part_is_sound(folder):
    with zipfile.ZipFile(folder / "report.docx") as archive:
        names = archive.namelist()
        trees = {name: fromstring(archive.read(name)) for name in names if not name.endswith(".png")}
    assert all(f"word/{own.get('Target')}" in names for own in trees["word/_rels/document.xml.rels"])
    assert [own.get(f"{W}instr") for own in trees["word/footer.xml"].iter(f"{W}fldSimple")] == [
        "PAGE",
        "NUMPAGES",
    ]
    plot = Image.open(io.BytesIO(part(folder, "word/media/image1.png"))).convert("RGB")
    assert (0x1F, 0x5F, 0x99) in {colour for _, colour in plot.getcolors(1 << 24)}


def test_sheets_print_with_headers_and_page_numbers(folder):
    book = openpyxl.load_workbook(folder / "results.xlsx")
    assert all("&P" in sheet.oddFooter.right.text and "&A" in sheet.oddHeader.right.text for sheet in book)
    assert book["pump"].print_title_rows == "$1:$3"


@pytest.mark.parametrize(
    "alter",
    [
        lambda path: edit_archive(path, "document", "Главный", "Старший"),
        lambda path: edit_archive(path, "document", "<w:t ", "<w:rPr><w:vanish/></w:rPr><w:t "),
        lambda path: edit_archive(path, "styles", "Times", "Symbol"),
        lambda path: path.write_bytes(b"no document"),
    ],
)
def test_verify_finds_an_edit(cli, tmp_path, alter):
    ruleset_of(RULES + TABLE_ONLY).run(frames(pump="pump_id,x; A,21"), COVER).write("run", ["docx"])
    assert reglament.verify("run") == []
    alter(tmp_path / "run" / "report.docx")
    cover_tracks(tmp_path / "run")
    assert "report.docx" in complaints(cli, "run")


def test_a_value_is_compared_even_if_another_version_is_claimed(cli, tmp_path):
    ruleset_of(RULES + TABLE_ONLY).run(frames(pump="pump_id,x; A,21")).write("run", ["docx"])
    edit_archive(tmp_path / "run" / "report.docx", "document", ">420<", ">520<")
    cover_tracks(tmp_path / "run", engine_version="0.0.7")
    assert "520" in complaints(cli, "run")


def test_an_edition_may_hold_the_organisation_and_a_run_says_what_is_blank(cli, tmp_path):
    declared = "parameters: {organisation: {type: text, value: Вода}}\n"
    rules = write_ruleset(tmp_path / "rules", RULES + declared + TABLE_ONLY)
    assert "check.unused" not in [own.code for own in reglament.check(rules).diagnostics]
    arguments = ("run", rules, write_tables(tmp_path / "in", pump="pump_id,x; A,1"), "--out", "run")
    done = cli(*arguments, "--format", "docx")
    assert "approver_name" in done.out
    assert texts(fromstring(part(tmp_path / "run", "word/document.xml")))[0] == "Вода"
    assert "report.docx" in cli(*arguments, "--format", "csv", "--set", "author_name=Я").out
    assert "author_name" in cli(*arguments, "--set", "autor_name=Я").text


def test_a_register_too_long_for_the_appendix_is_refused_and_not_cut(monkeypatch, tmp_path):
    monkeypatch.setattr(appendix, "MOST_ROWS", 1)
    with pytest.raises(reglament.ReglamentError) as refusal:
        ruleset_of(RULES).run(frames(pump="pump_id,x; A,1; B,2")).write(tmp_path / "run", ["docx"])
    assert refusal.value.diagnostics[0].code == "paper.too_many_rows"
    assert not (tmp_path / "run").exists()
