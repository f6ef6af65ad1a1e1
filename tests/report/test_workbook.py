"""results.xlsx, as other programs read it."""

import csv
import shutil
import subprocess
import zipfile

import openpyxl
import polars as pl
import pytest
from openpyxl.utils.escape import unescape

import reglament
from reglament.report import sheet_rows, sheets, workbook
from report_support import register, written

NAMES = [
    "=1+1",
    "+7",
    "@A1",
    "007",
    "<r><t>x</t></r>",
    "a & b",
    "_x0041_",
    "bell\x07",
    "http://example.invalid",
]


def opened(folder, *arguments, **options):
    return openpyxl.load_workbook(written(folder, *arguments, kind="xlsx", **options))


def rows_of(sheet):
    return [list(row) for row in sheet.iter_rows(values_only=True)]


def test_a_sheet_too_large_for_a_plain_archive_reads_the_same(tmp_path, monkeypatch):
    plain = opened(tmp_path / "plain", named_pumps(NAMES))
    monkeypatch.setattr(sheet_rows, "_CELLS_WITHOUT_ZIP64", 0)
    path = written(tmp_path / "large", named_pumps(NAMES), kind="xlsx")
    with zipfile.ZipFile(path) as archive:
        assert zipfile.ZIP64_VERSION in {entry.extract_version for entry in archive.infolist()}
    tables = [sheet for sheet in openpyxl.load_workbook(path) if sheet.auto_filter.ref]
    assert tables and all(rows_of(sheet) == rows_of(plain[sheet.title]) for sheet in tables)


def named_pumps(names):
    pumps = pl.DataFrame({"pump_id": names, "station_id": "A", "duty": "light", "rate": 0.1, "cost": 10})
    return {"station": pl.DataFrame({"station_id": ["A"]}), "pump": pumps}


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return opened(tmp_path_factory.mktemp("book"), language="ru")


def test_sheets(book):
    results = ["Станция", "Станция × Год", "Насос", "Насос × Год"]
    assert book.sheetnames == ["Сводка", *results, "Предупреждения", "Учёт строк", "Сведения о расчёте"]


def test_columns_have_names_clauses_labels_and_units_over_real_numbers(book):
    sheet = book["Насос × Год"]
    assert rows_of(sheet)[:4] == [
        ["pump_id", "year", "probability", "risk"],
        [None, None, "п. 2", "п. 3"],
        ["Насос", "Год", "Вероятность отказа (p)", "Риск, руб."],
        ["001", 2026, 0.1, 100_000],
    ]
    assert [cell.number_format for cell in sheet[4]] == ["General", "General", "0.000", "#,##0"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref, sheet.dimensions) == ("B4", "A3:D18", "A1:D18")


def test_the_summary_has_the_reports_figures_and_tables(book):
    rows = [[cell for cell in row if cell is not None] for row in rows_of(book["Сводка"])]
    assert ["Риск парка", 1_130_200, "руб.", "п. 6"] in rows
    assert ["003", "Южная", "Тяжёлый", 480_000, 0.2, 0.4, 0.6] in rows


def test_warnings_and_provenance(book):
    assert rows_of(book["Предупреждения"])[1][2] == "Вероятность 0,2 необычно велика"
    facts = {row[0]: row[1] for row in rows_of(book["Сведения о расчёте"])}
    assert (facts["Свод правил"], facts["Горизонт"]) == ("pumps@1", "horizon")
    assert facts["inputs/pump.csv"].startswith("sha256:")


def test_a_missing_value_is_an_empty_cell_and_a_skipped_row_is_left_out(tmp_path):
    inputs = register("1,A,light,0.1,;2,A,light,0.1,10;,B,light,0.1,10")
    assert [row[:2] for row in rows_of(opened(tmp_path, inputs, skip_invalid=True)["Pump"])[3:]] == [
        ["1", None],
        ["2", 6],
    ]


def test_text_stays_text(tmp_path):
    book = opened(tmp_path, named_pumps(NAMES))
    assert sorted(unescape(row[0]) for row in rows_of(book["Pump"])[3:]) == sorted(NAMES)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]


@pytest.mark.parametrize(("limit", "lengths"), [(8, [5, 5, 5]), (10, [7, 7, 1]), (18, [15])])
def test_a_table_goes_on_past_the_row_limit(tmp_path, monkeypatch, limit, lengths):
    monkeypatch.setattr(sheets, "ROWS_A_SHEET", limit)
    monkeypatch.setattr(workbook, "_CELLS_A_PIECE", 16)
    parts = [rows_of(sheet) for sheet in opened(tmp_path) if sheet.title.startswith("Pump × Year")]
    assert [len(part) - 3 for part in parts] == lengths
    assert all(part[:3] == parts[0][:3] for part in parts)
    keys = [tuple(row[:2]) for part in parts for row in part[3:]]
    assert keys == [(f"00{pump}", year) for pump in range(1, 6) for year in (2026, 2027, 2028)]


def test_every_row_of_a_warning_is_listed(tmp_path):
    inputs = register(";".join(f"{number},A,light,0.2,1" for number in range(130)))
    places = [row[1] for row in rows_of(opened(tmp_path, inputs)["Warnings"])[1:]]
    assert len(places) == len(set(places)) == 130
    assert reglament.verify(tmp_path / "run") == []


@pytest.mark.parametrize(
    ("titles", "names"),
    [
        (["a/b: [c]?", "History"], ["a b c", "History (2)"]),
        (["x" * 40, "X" * 35], ["x" * 31, "X" * 27 + " (2)"]),
    ],
)
def test_sheet_names_are_ones_that_excel_allows(book, titles, names):
    made = sheets.Book("Title", book.properties.created)
    assert [made.sheet(title).name for title in titles] == names


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_shows_the_same_cells(tmp_path):
    path = written(tmp_path, named_pumps(["=1+1", "007"]), kind="xlsx")
    every_sheet = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false,false,false,-1"
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", every_sheet, "--outdir", tmp_path, path]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    with (tmp_path / "results-Pump.csv").open(encoding="utf-8", newline="") as file:
        assert sorted(row[:2] for row in list(csv.reader(file))[3:]) == [["007", "6"], ["=1+1", "6"]]
