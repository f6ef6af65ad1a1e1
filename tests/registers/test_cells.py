"""Cells and headers as people type them."""

import csv
import io
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from register_support import Read, folder_of


def read_cells(folder, header, *cells, delimiter=","):
    text = io.StringIO()
    rows = [[f"P{number}", "light", cell] for number, cell in enumerate(cells)]
    csv.writer(text, delimiter=delimiter).writerows([["pump_id", "duty", header], *rows])
    return Read(folder_of(folder, pump=text.getvalue().encode()))


@pytest.mark.parametrize(
    ("column", "cell", "value"),
    [
        ("power", "2,5", 2.5),
        ("power", " 2.5 ", 2.5),
        ("power", "0,125", 0.125),
        ("power", "1 234 567,5", 1234567.5),
        ("power", "1\xa0234", 1234),
        ("power", "1\u202f234.5", 1234.5),
        ("power", "1 234,567", 1234.567),
        ("power", "1,234,567.5", 1234567.5),
        ("power", "1.234.567,5", 1234567.5),
        ("power", "−3", -3),
        ("power", "1,5E+3", 1500),
        ("power", "'12", 12),
        ("power", "12 кВт", 12),
        ("power", "1,1 МВт", 1100),
        ("cost", "1 200,50 ₽", 1200.5),
        ("cost", "841,7 млн руб.", 841_700_000),
        ("share", "55%", 0.55),
        ("share", "7,1 %", 0.071),
        ("load", "55%", 55),
        *[("power", cell, None) for cell in ("", " ", "-", "—", "н/д", "Н/Д", "N/A")],
        *[
            ("built", cell, 2021)
            for cell in (
                "2021.0",
                "05.03.2021",
                "2021-03-05",
                "3/5/2021",
                "5 марта 2021 г.",
                "2021 г.",
                "03/2021",
            )
        ],
        *[("spare", cell, True) for cell in ("да", "ДА ", "ИСТИНА", "TRUE", "yes", "1", "+")],
        *[("spare", cell, False) for cell in ("нет", "Ложь", "0", "No")],
        ("spare", "–", None),
    ],
)
def test_an_ordinary_spelling_is_read(tmp_path, column, cell, value):
    read = read_cells(tmp_path, column, cell)
    assert (read.values(f"pump.{column}"), read.codes) == ([value], [])


@pytest.mark.parametrize(
    ("column", "cell", "code"),
    [
        ("power", "1,234", "ambiguous_comma"),
        ("power", "55%", "percentage"),
        ("power", "01.май", "date_for_number"),
        ("power", "05.03.2021", "date_for_number"),
        ("power", "#ДЕЛ/0!", "sheet_error"),
        ("power", "#N/A", "sheet_error"),
        *[
            ("power", cell, "not_of_type")
            for cell in (
                "12 34",
                "1,2,3",
                "5-7",
                "5/7",
                "<5",
                "inf",
                "NaN",
                "1e999",
                "нет",
                "2 1/2",
                "1_0",
            )
        ],
        ("built", "2021.5", "not_of_type"),
        ("built", "05.03.21", "date_without_year"),
        ("built", "13.07.1905", "year_as_date"),
        ("built", "44260", "date_serial"),
        ("cost", "-1", "out_of_range"),
        ("share", "55", "out_of_range"),
        ("spare", "2", "not_of_type"),
    ],
)
def test_a_doubtful_cell_is_refused_with_its_cause(tmp_path, column, cell, code):
    read = read_cells(tmp_path, column, cell)
    assert (read.values(f"pump.{column}"), read.codes) == (["!"], [code])
    assert f"pump.csv, row 2, column “{column}”" in read.text
    assert cell in read.text


@pytest.mark.parametrize(
    ("cells", "delimiter", "values"),
    [
        (["1,234", "2,5"], ",", [1.234, 2.5]),
        (["1,234"], ";", [1.234]),
        (["1,234"], "\t", ["!"]),
        (["1,234", "1,234,567"], ",", [1234, 1234567]),
        (["1,234", "2.5"], ";", ["!", 2.5]),
        (["1.234", "2,5"], ";", ["!", 2.5]),
        (["1.234", "2.5"], ";", [1.234, 2.5]),
        (["1.234"], ",", [1.234]),
        (["2.5", "3,5"], ";", [2.5, 3.5]),
    ],
)
def test_other_cells_settle_what_a_mark_means(tmp_path, cells, delimiter, values):
    assert read_cells(tmp_path, "power", *cells, delimiter=delimiter).values("pump.power") == values


@settings(max_examples=25)
@given(st.lists(st.decimals(0, 10**9, places=4), min_size=1, max_size=8))
def test_a_converted_value_is_the_decimal_that_was_meant(tmp_path_factory, amounts):
    cells = [f"{amount:,}".replace(",", " ").replace(".", ",") for amount in amounts]
    read = read_cells(tmp_path_factory.mktemp("in"), "Стоимость, тыс. руб.", *cells, delimiter=";")
    assert read.values("pump.cost") == [float(amount * Decimal(1000)) for amount in amounts]


@pytest.mark.parametrize(
    ("header", "column", "value"),
    [
        *[
            (header, "cost", 1.1)
            for header in (
                " COST ",
                "стоимость",
                "Cтoимocть",
                "Сзам",
                "Cзам",
                "Стоимость (Сзам), руб.",
                "Стоимость*",
            )
        ],
        ("Цена замены насоса (Сзам)", "cost", 1.1),
        ("Стоимость, тыс. руб.", "cost", 1100),
        ("Стоимость,\nмлн руб.", "cost", 1_100_000),
        ("Стоимость в тыс. руб.", "cost", 1100),
        ("Cost [kRUB]", "cost", 1100),
        ("Сзам (тыс.)", "cost", 1100),
        ("Мощность (МВт)", "power", 1100),
        ("Power W", "power", 0.0011),
        ("Доля, %", "share", 0.011),
        ("Загрузка, %", "load", 1.1),
        ("Загрузка, доли ед.", "load", 110),
    ],
)
def test_a_header_is_known_by_any_name_and_its_unit_is_converted(tmp_path, header, column, value):
    read = read_cells(tmp_path, header, "1.1")
    assert read.values(f"pump.{column}") == [value]
    assert read.codes == ([] if value == 1.1 else ["converted"])


@pytest.mark.parametrize(
    ("header", "code"),
    [
        ("Мощность, кВ·А", "wrong_unit"),
        ("Стоимость, USD", "wrong_unit"),
        ("Мощность, %", "wrong_unit"),
        ("Загрузка, балл", "wrong_unit"),
        ("Мощность, л.с.", "wrong_unit"),
        ("Мощность (лошадей)", "unknown_unit"),
        ("Мощность, мВт", "unknown_unit"),
    ],
)
def test_a_unit_that_cannot_be_converted_is_refused(tmp_path, header, code):
    read = read_cells(tmp_path, header, "1")
    assert (read.refused, read.codes) == (True, [code])


def test_per_cent_is_taken_once_and_a_scale_of_a_hundred_is_per_cent(tmp_path):
    assert read_cells(tmp_path, "Доля, %", "55%", "55").values("pump.share") == [0.55, 0.55]
    folder_of(tmp_path, part="pump_id,part_id,wear / P0,a,85%")
    assert Read(tmp_path).values("part.wear") == [85]


def test_unknown_columns_are_listed_once_with_a_suggestion(tmp_path):
    read = Read(folder_of(tmp_path, pump="pump_id,duty,Стоимсть,Цвет,, / A,light,1,red,,x / B,light,2,red,,"))
    assert read.codes == ["unknown_columns"]
    assert "“Стоимсть” (perhaps “Стоимость”), “Цвет”, F (no header)" in read.text


def test_a_column_given_twice_or_not_at_all_is_refused(tmp_path):
    read = Read(folder_of(tmp_path, pump="pump_id,dutyy,cost,Сзам / A,light,1,2"))
    assert read.refused
    assert {"column_twice", "absent_column_like"} <= set(read.codes)


def test_members_go_by_name_label_alias_or_abbreviation(tmp_path):
    cells = ["LIGHT", "легкий  режим", "ЛР", "Лёгкий режим (ЛР)", "т", "T", "Тяжолый режим"]
    rows = " / ".join(f"{number},{cell}" for number, cell in enumerate(cells, 10))
    read = Read(folder_of(tmp_path, pump=f"pump_id,duty / {rows}"))
    assert read.values("pump.duty") == ["light"] * 4 + ["heavy"] * 2 + ["!"]
    assert read.errors[0].suggestion == "Тяжёлый режим"


def test_identifiers_stay_as_they_are_written(tmp_path):
    names = ["00017", "17", "15.10", "1E5", "12345678901234567890123", "NA", "=A1"]
    rows = " / ".join(f"{name},light" for name in [*names, "\xa0Н  1 ", '"=""007"""'])
    read = Read(folder_of(tmp_path, pump=f"pump_id,duty / {rows}"))
    assert (set(read.values("pump.pump_id")), read.codes) == ({*names, "Н 1", "007"}, [])


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        ("1,23457E+15", "rounded_identifier"),
        ("01.фев", "date_identifier"),
        ("#REF!", "sheet_error"),
        ("-", "empty"),
    ],
)
def test_an_identifier_that_excel_has_spoiled_is_named(tmp_path, cell, code):
    assert Read(folder_of(tmp_path, pump=f"pump_id;duty / {cell};light")).codes == [code]
