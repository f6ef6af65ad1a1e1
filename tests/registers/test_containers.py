"""What exports come in besides plain XLSX and CSV, and sheets of unusual shapes."""

import datetime
import os
import struct
import subprocess
import sys
from pathlib import Path

import fastexcel
import openpyxl
import pytest

from register_formats import as_csv, as_html, as_mhtml, as_xlsb, as_xlsx, as_xml_2003, unzipped, zipped
from register_support import RULESET, Read, folder_of, workbook_of
from reglament.compiler.build import load_model
from reglament.registers.formats.files import open_file
from reglament.registers.formats.sheet_xml import SheetXml
from support import write_ruleset

SAVED = Path(__file__).parent / "files"
ROWS = [["Насос", "Режим", "Стоимость"], ["Н-1 <А&Б>", "Лёгкий режим", 2.5], ["Н-2", "Т", None]]
CLEAN = {"pump.pump_id": ["Н-1 <А&Б>", "Н-2"], "pump.duty": ["light", "heavy"], "pump.cost": [2.5, None]}
# Each thread sets address space aside, so a cap on it would depend on the number of cores.
FEW_THREADS = {"POLARS_MAX_THREADS": "2", "OPENBLAS_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "2"}
SHEETS = {"Титул": [["Реестр"]], "Насосы": ROWS}


def read_bytes(folder, data, name="export.xls"):
    (folder / name).write_bytes(data)
    return Read(folder / name)


@pytest.mark.parametrize(
    "data",
    [
        as_html(ROWS).encode(),
        as_html(ROWS).encode("cp1251"),
        as_html(ROWS).encode("utf-16"),
        as_html(ROWS).replace("<body>", '<meta charset="koi8-r">').encode("koi8-r"),
        as_html(ROWS).replace("</td>", "").replace("</tr>", "").encode(),
        as_mhtml(SHEETS),
        as_xml_2003(SHEETS),
        as_xlsb(SHEETS),
        as_csv(ROWS, encoding="cp866"),
        zipped({name.replace("/", "\\"): part for name, part in unzipped(as_xlsx(SHEETS)).items()}),
    ],
    ids=range(10),
)
def test_a_file_is_read_by_what_it_holds(tmp_path, data):
    assert read_bytes(tmp_path, data).everything() == CLEAN


def test_the_binary_workbooks_of_these_tests_are_what_another_reader_takes_them_for():
    frame = fastexcel.read_excel(as_xlsb(SHEETS)).load_sheet("Насосы").to_polars()
    assert [frame.columns, *map(list, frame.rows())] == ROWS


def test_cells_of_a_binary_workbook_keep_their_meaning(tmp_path):
    percent, day = (5, 1, struct.pack("<d", 0.55)), (5, 2, struct.pack("<d", 44260))
    hundredths, struck = (2, 0, struct.pack("<i", 1234 << 2 | 3)), (2, 3, struct.pack("<i", -7 << 2 | 2))
    rows = [
        ["pump_id", "duty", "load", "built", "cost", "power"],
        ["A", "light", percent, day, hundredths, None],
        ["B", "light", None, None, (3, 0, b"\x07"), struck],
    ]
    read = read_bytes(tmp_path, as_xlsb({"pump": rows}), "book.xlsb")
    values = [read.values(f"pump.{name}") for name in rows[0][2:]]
    assert values == [[55, None], [2021, None], [12.34, "!"], [None, -7]]
    assert sorted(read.codes) == ["sheet_error", "struck_rows"]


def test_a_page_has_merged_cells_exact_numbers_and_text_around_its_table(tmp_path):
    page = """<html><style>.gone {text-decoration: line-through}</style><h1>Реестр</h1><table>
    <tr><th>Насос<th>Режим<th>Стоимость<th>Загрузка<th>Деталь<th>Износ
    <tr><td rowspan=2>007<td rowspan=2>Т<td x:num="1234.5678">1&nbsp;235<td x:num="0.555">56%<td>a<td>1
    <tr><td colspan=2><td class=gone>b<td>2</table>{}"""
    read = read_bytes(tmp_path, page.replace("{}", "").encode())
    assert read.values("part.pump_id") == ["007", "007"]
    assert (read.values("pump.cost"), read.values("pump.load")) == ([1234.5678], [55.5])
    assert read.codes == ["struck_rows"]
    assert (
        "unit_in_title"
        in read_bytes(tmp_path, page.replace("{}", "<p>Примечание: суммы в тыс. руб.").encode()).codes
    )


@pytest.mark.parametrize("name", ["excel95-no-codepage.xls", "root-overlap.xls"])
def test_old_workbooks_of_other_programs(name):
    read = Read(SAVED / name, load_model("minenergo-risk@2025-draft"))
    assert read.values("facility.facility_id") == ["ПС Лесная", "ПС Южная"]
    assert read.values("node.its_base") == [92.5, 85, 70, 88, 64.5]


def test_a_formula_of_an_old_workbook_that_was_never_calculated():
    read = Read(SAVED / "cost-formula.xls", load_model("minenergo-risk@2025-draft"))
    assert [(found.code, found.place.cell) for found in read.errors][:1] == [("input.uncomputed", "M2")]


@pytest.mark.parametrize("path", [SAVED / "flat.xlsx", None])
def test_both_readers_of_a_sheet_give_the_same_cells(tmp_path, monkeypatch, path):
    row = [1e-12, 0.1 + 0.2, True, "#REF!", "=1+1", datetime.datetime(2021, 3, 5, 7, 1), 1.23456789012346e15]
    path = path or workbook_of(tmp_path / "book.xlsx", pump=[["a\nb", None, "c"], [], row])

    def cells():
        table = open_file(path, len)[0].read()
        return {
            (int(number), column.letter): cell
            for column in table.columns
            for number, cell in zip(table.rows, column.cells, strict=True)
            if cell
        }

    whole = cells()
    monkeypatch.setattr(SheetXml, "is_compact", lambda _: False)
    assert cells() == whole != {}


def test_an_error_value_of_a_newer_excel_is_a_fault_of_its_cell(tmp_path):
    parts = unzipped(workbook_of(tmp_path / "book.xlsx", pump=[ROWS[0], ["A", "Т", "#REF!"]]).read_bytes())
    data = zipped({name: part.replace(b"#REF!", b"#SPILL!") for name, part in parts.items()})
    read = read_bytes(tmp_path, data, "book.xlsx")
    assert (read.codes, read.errors[0].place.cell) == (["sheet_error"], "C2")


def test_struck_rows_are_read_with_a_warning(tmp_path):
    def strike(book):
        book["pump"]["A3"].font = book["pump"]["F9"].font = openpyxl.styles.Font(strike=True)

    read = Read(workbook_of(tmp_path / "book.xlsx", strike, pump=ROWS))
    assert (read.everything(), read.codes) == (CLEAN, ["struck_rows"])
    assert read.diagnostics[0].arguments["rows"] == "3"


@pytest.mark.parametrize("padding", [0, 15_000])
@pytest.mark.parametrize(
    ("lines", "names", "code"),
    [
        ('A;light;1;" / B;light;2; / C;light;3;"', ["A", "B", "C"], "swallowed_read"),
        ('A;light;1;" / B;light;2;;; / C;light;3;"', ["A"], "swallowed"),
        ('A;light;1;"one; / two"', ["A"], None),
    ],
)
def test_a_cell_that_has_swallowed_rows(tmp_path, padding, lines, names, code):
    filler = "".join(f" / F{number};light;1;" for number in range(padding))
    read = Read(folder_of(tmp_path, pump=f"pump_id;duty;cost;remark / {lines}{filler}"))
    assert [name for name in read.values("pump.pump_id") if name < "F"] == names
    assert read.codes == [*filter(None, [code]), "unknown_columns"]


@pytest.mark.skipif(sys.platform != "linux", reason="caps the memory of a process as Linux does")
def test_memory_follows_the_filled_cells(tmp_path):
    def strays(book):
        book["pump"]["CQ1048576"], book["pump"]["XFD1048575"] = " ", "проверено"
        for number in range(1, 16_000, 3):
            book["diagonal"].cell(number * 60, number, "x")

    path = workbook_of(tmp_path / "book.xlsx", strays, pump=ROWS, diagonal=[])
    script = (
        "import resource, sys; resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30)); import reglament;"
        "print(reglament.load(sys.argv[1]).run(sys.argv[2]).table('pump').height)"
    )
    command = [sys.executable, "-c", script, write_ruleset(tmp_path / "rules", RULESET), path]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | FEW_THREADS, check=False)
    assert done.stdout == "2\n", done.stderr
