"""Files, sheets and frames."""

import datetime
import io
import re
import zipfile
from pathlib import Path

import pandas as pd
import polars as pl
import pytest
import xlsxwriter

from register_support import Read, folder_of, workbook_of
from reglament.registers import limits
from reglament.registers.read import portable_frames

TEXT = "Насос;Режим;Стоимость\nН-1;Лёгкий режим;2,5\n"
ONE_PUMP = {"pump.pump_id": ["Н-1"], "pump.duty": ["light"], "pump.cost": [2.5]}
HEAD = ["pump_id", "duty"]
SAVED = Path(__file__).parent / "files"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize(("delimiter", "line_end"), [(";", "\r\n"), ("\t", "\r"), ("|", "\n")])
def test_encodings_delimiters_and_line_ends(tmp_path, encoding, delimiter, line_end):
    data = TEXT.replace(";", delimiter).replace("\n", line_end).encode(encoding)
    assert Read(folder_of(tmp_path, pump=data)).everything() == ONE_PUMP


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (TEXT.encode("koi8-r"), "encoding"),
        ("pump_id,duty\nMüller,light\n".encode("cp1252"), "encoding"),
        (TEXT.encode() + "Н-2;Т;1\n".encode("cp1251"), "mixed_encoding"),
        (b'pump_id,duty\n"A,light\nB,light\n', "quotes"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
        (b"PAR1 cut short", "damaged"),
        (b"<html><table>", "page_without_table"),
        (b"%PDF-1.7", "not_a_table"),
        (bytes(range(256)) * 3, "encoding"),
        (b"A,light\nB,heavy\n", "no_header"),
        (b"pump_id,duty\n", "no_rows"),
        (b"x," * 3000, "limit"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(tmp_path, data, code):
    read = Read(folder_of(tmp_path, pump=data))
    assert (read.refused, read.codes) == (True, [code])


def test_unknown_files_are_mentioned_once_and_not_listed_as_read(tmp_path):
    folder_of(tmp_path, **{"НАСОСЫ": TEXT.encode(), "partz": "x / 1"})
    for name in ("demo.yaml", "~$book.xlsx", ".DS_Store", "letter.docx"):
        (tmp_path / name).write_bytes(b"\x00")
    read = Read(tmp_path)
    assert read.everything() == ONE_PUMP
    assert {(found.place.file, found.code, found.suggestion) for found in read.diagnostics} == {
        ("letter.docx", "input.unknown_table", None),
        ("partz.csv", "input.unknown_table", "part"),
    }
    assert read.dataset.files == [tmp_path / "НАСОСЫ.csv"]


def test_an_empty_file_is_not_passed_over(tmp_path):
    assert Read(folder_of(tmp_path, pump=TEXT.encode(), part=b"")).codes == ["empty_file"]


def test_no_table_or_a_row_twice_is_refused(tmp_path):
    assert Read(tmp_path / "nowhere").codes == ["absent"]
    assert Read(folder_of(tmp_path, notes="a,b / 1,2")).codes == ["unknown_table", "no_tables"]
    workbook_of(folder_of(tmp_path, pump=TEXT.encode()) / "book.xlsx", Насосы=[HEAD, ["Н-1", "light"]])
    assert "row 2 (book.xlsx, sheet “Насосы”) has it already" in Read(tmp_path).text


def test_a_workbook_called_after_an_entity_may_have_other_sheets(tmp_path):
    workbook_of(tmp_path / "pump.xlsx", Титул=[["Реестр"]], Лист1=[HEAD, ["A", "light"]], Лист2=[])
    read = Read(tmp_path)
    assert (read.values("pump.pump_id"), read.codes) == (["A"], ["unknown_table"])


def test_cells_of_a_workbook_keep_their_meaning(tmp_path):
    def formats(book):
        sheet = book["pump"]
        sheet["A3"].number_format = "00000"
        sheet["E2"].number_format = sheet["F2"].number_format = "0.0%"
        sheet["F3"].number_format = '0"%"'
        book["part"]["C2"].number_format = "0%"

    rows = [
        [*HEAD, "built", "power", "share", "load", "spare"],
        [17, "light", datetime.datetime(2021, 3, 5, 7, 1, 1), 1.23456789012e-11, 0.071, 0.071, True],
        [18, "light", "2020", 0.1 + 0.2, "0,5", 7, "нет"],
        [123456789012345, "light", 2019, 1 / 3, None, "1.234", None],
    ]
    parts = [["pump_id", "part_id", "wear"], ["17", 1.5, 0.85]]
    read = Read(workbook_of(tmp_path / "book.xlsx", formats, pump=rows, part=parts))
    assert read.everything() == {
        "pump.pump_id": ["17", "00018", "123456789012345"],
        "pump.duty": ["light"] * 3,
        "pump.built": [2021, 2020, 2019],
        "pump.power": [1.23456789012e-11, 0.3, 1 / 3],
        "pump.share": [0.071, 0.5, None],
        "pump.load": [7.1, 7, 1.234],
        "pump.spare": [True, False, None],
        "part.pump_id": ["17"],
        "part.part_id": ["1.5"],
        "part.wear": [85],
    }


@pytest.mark.parametrize(
    ("row", "code", "cell"),
    [
        (["A", "light", "#DIV/0!"], "sheet_error", "C2"),
        (["A", "light", "=1+1"], "uncomputed", "C2"),
        (["A", "light", datetime.date(2025, 5, 1)], "date_for_number", "C2"),
        ([1.23456789012346e15, "light", 1], "rounded_identifier", "A2"),
        ([1.23456789012346e19, "light", 1], "rounded_identifier", "A2"),
        ([datetime.date(2025, 2, 1), "light", 1], "date_identifier", "A2"),
    ],
)
def test_a_spoiled_cell_of_a_workbook_is_named(tmp_path, row, code, cell):
    read = Read(workbook_of(tmp_path / "book.xlsx", pump=[[*HEAD, "cost"], row]))
    assert (read.codes, read.errors[0].place.cell, read.errors[0].place.sheet) == ([code], cell, "pump")


def test_a_formula_gives_its_value_but_a_placeholder_is_no_zero(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet("pump")
        for number, row in enumerate([[*HEAD, "cost"], ["A", "light"], ["B", "light", "=1+2"]]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("C2", "=1/3", None, 1 / 3)
    read = Read(tmp_path / "book.xlsx")
    assert (read.values("pump.cost"), read.codes) == ([1 / 3, "!"], ["uncomputed"])


def test_a_heading_over_merged_columns_gives_their_unit(tmp_path):
    def merge(book):
        for cells in ("A1:A2", "B1:B2", "C1:D1"):
            book["pump"].merge_cells(cells)

    rows = [["Насос", "Режим", "Паспорт, МВт"], [None, None, "Доля", "Мощность"], ["A", "light", 0.5, 2]]
    read = Read(workbook_of(tmp_path / "book.xlsx", merge, pump=rows))
    assert (read.values("pump.power"), read.values("pump.share")) == ([2000], [0.5])


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_one_flat_workbook_as_libreoffice_saves_it(suffix):
    """It has a title, merged cells, a hidden row, formats, a date, formulas and a totals row."""
    read = Read(SAVED / f"flat.{suffix}")
    assert read.values("pump.pump_id") == ["00017", "Н-2"]
    assert read.values("pump.station_id") == ["Южная", "Южная"]
    assert read.values("pump.cost") == [1100, "!"]
    assert read.values("pump.built") == [2021, 2019]
    assert read.values("pump.share") == [0.55, 0.125]
    assert read.values("part.wear") == [85.5, 30, 7]
    assert sorted(read.codes) == ["converted", "hidden_rows", "sheet_error", "totals"]
    assert read.errors[0].place.cell == "E6"


def rewritten(path, change):
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if "worksheets/" in name else old.read(name))
    return path


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(r' r="\w+"', "", xml),
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
        lambda xml: re.sub(r'<c (r="\w+") (t="\w+")', r"<c \2 \1", xml),
    ],
)
def test_sheets_written_by_other_programs(tmp_path, change):
    rows = [[*HEAD, "cost"], ["A", "light", 1e-12], ["B", "light", "#REF!"]]
    read = Read(rewritten(workbook_of(tmp_path / "book.xlsx", pump=rows), change))
    assert read.values("pump.cost") == [1e-12, "!"]


def test_a_workbook_beyond_the_limits_is_refused_before_it_is_read(tmp_path, monkeypatch):
    assert Read(workbook_of(tmp_path / "far.xlsx", pump=[HEAD, ["A"] * 2001])).codes == ["limit"]
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    assert Read(workbook_of(tmp_path / "big.xlsx", pump=[HEAD])).codes == ["limit"]


def test_frames_and_their_parquet_copies(tmp_path):
    pumps = pd.DataFrame(
        {
            "Насос": [17.0, 18.0],
            "duty": pd.Categorical(["light", "heavy"]),
            "built": pd.to_datetime(["2021-03-05", None]),
            "cost": [2.5, "3,5"],
            "power": [float("nan"), 1e-30],
            "spare": [True, False],
        }
    ).set_index("Насос")
    parts = pl.DataFrame({"pump_id": [17], "part_id": [2**62], "wear": pl.Series([0.1], dtype=pl.Float32)})
    expected = {
        "pump.pump_id": ["17", "18"],
        "pump.duty": ["light", "heavy"],
        "pump.built": [2021, None],
        "pump.cost": [2.5, 3.5],
        "pump.power": [None, 1e-30],
        "pump.spare": [True, False],
        "part.pump_id": ["17"],
        "part.part_id": [str(2**62)],
        "part.wear": [0.1],
    }
    given = {"pump": pumps, "part": parts.lazy()}
    for name, frame in portable_frames(given).items():
        frame.write_parquet(tmp_path / f"{name}.parquet")
    assert Read(given).everything() == Read(tmp_path).everything() == expected
    assert Read({"pump": [1, 2]}).codes == ["not_a_frame"]


def test_a_workbook_loses_binary_noise_but_no_digit(tmp_path):
    meant = {
        85.09999999999999: 85.1,
        -0.07000000000000001: -0.07,
        1e-9: 1e-9,
        1.5e-9: 1.5e-9,
        85.1000000001: 85.1000000001,
        9999.999999999998: 10_000,
        123456789.1: 123456789.1,
        841700000.0000001: 841_700_000,
    }
    rows = [[*HEAD, "power"], *([number, "light", stored] for number, stored in enumerate(meant))]
    assert Read(workbook_of(tmp_path / "book.xlsx", pump=rows)).values("pump.power") == list(meant.values())


def test_many_sheets_are_each_read_as_their_own(tmp_path):
    pumps = [HEAD, *([number, "light"] for number in range(3000))]
    parts = [["pump_id", "part_id", "wear"], *([number, "a", number % 100] for number in range(3000))]
    spare = {f"notes {number}": [["text"], *[["more"]] * 500] for number in range(6)}
    read = Read(workbook_of(tmp_path / "book.xlsx", pump=pumps, **spare, part=parts))
    assert read.values("pump.pump_id") == read.values("part.pump_id") == list(map(str, range(3000)))
    assert read.values("part.wear") == list(range(100)) * 30
