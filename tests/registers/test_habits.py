"""Habits of real registers that could change a number, or the rows, without a word."""

import pytest

from register_support import RULESET, Read, folder_of, workbook_of
from reglament.compiler.build import load_model
from reglament.registers.formats.ods import _unit_shown
from support import write_ruleset

PUMPS = "pump_id,duty,cost / A,light,10 / B,heavy,20"
MORE = "  pump.life: {unit: year, optional: true, symbol: Мс, label: Срок}\nrules:"


@pytest.fixture(scope="module")
def with_life(tmp_path_factory):
    return load_model(write_ruleset(tmp_path_factory.mktemp("rules"), RULESET.replace("rules:", MORE)))


def one_part(folder, header, value):
    return Read(folder_of(folder, pump=PUMPS, part=f"pump_id;part_id;{header} / A;x;{value}"))


@pytest.mark.parametrize(
    "header", ["Износ на 01.01.2025", "Износ (за 2024)", "Износ, на 10.10.2010", "Износ (2024 г.)"]
)
def test_a_date_in_a_header_is_no_factor(tmp_path, header):
    read = one_part(tmp_path, header, 50)
    assert read.refused and "converted" not in read.codes
    assert header in read.text


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Износ (в %)", 85),
        ("Износ, о.е.", 0.85),
        ("Износ (в долях)", 0.85),
        ("Износ, ед.", 85),
        ("3. Износ", 85),
    ],
)
def test_points_are_read_on_their_scale(tmp_path, header, value):
    assert one_part(tmp_path, header, value).values("part.wear") == [85]


@pytest.mark.parametrize("unit", ["(в тыс. руб.)", "(1000 руб.)", "(10^3 руб.)", "(10³ руб.)"])
def test_thousands_in_brackets(tmp_path, unit):
    read = Read(folder_of(tmp_path, pump=PUMPS.replace("cost", f"cost {unit}")))
    assert read.values("pump.cost") == [10_000, 20_000]


@pytest.mark.parametrize(
    "head",
    [
        "pump_id;duty;Срок (Мс)",
        "pump_id;duty;Срок (Мс), лет",
        ";;Мс / pump_id;duty;Срок",
        "pump_id;duty;Срок / ;;Мс",
    ],
)
def test_a_symbol_that_is_spelt_like_a_unit_is_the_symbol(tmp_path, with_life, head):
    read = Read(folder_of(tmp_path, pump=f"{head} / A;light;12"), with_life)
    assert (read.values("pump.life"), read.codes) == ([12], [])


@pytest.mark.parametrize(
    "text",
    [
        f"Ед. изм.: т.р. / {PUMPS}",
        f"{PUMPS} /  / * Стоимость в тысячах рублей",
        f"{PUMPS} / Примечание: суммы в млн руб.",
        "pump_id,duty,cost,Ед. изм. / A,light,10,тыс. руб.",
        "Реестр (МВт) / pump_id,duty,power / A,light,10",
    ],
)
def test_a_unit_beside_the_table_is_not_ignored(tmp_path, text):
    read = Read(folder_of(tmp_path, pump=text))
    assert read.refused and [found.code for found in read.errors] == ["input.unit_in_title"]


def test_a_unit_in_the_name_of_a_file_is_not_ignored(tmp_path):
    assert Read(folder_of(tmp_path, **{"Реестр (тыс. руб.)": PUMPS})).codes == ["unit_in_title"]


@pytest.mark.parametrize("title", ["Насосы блока 300 МВт", "Реестр (руб.)", "Реестр, 2025 г."])
def test_a_title_that_changes_no_unit_is_passed_over(tmp_path, title):
    read = Read(folder_of(tmp_path, pump=f"{title} / pump_id;duty;cost;power / A;light;10;7"))
    assert (read.values("pump.cost"), read.values("pump.power"), read.codes) == ([10], [7], [])


@pytest.mark.parametrize(
    ("header", "code", "value"),
    [
        ("cost", '#,##0" тыс. руб."', 85_000),
        ("cost, тыс. руб.", '#,##0" тыс. руб."', 85_000),
        ("cost, тыс. руб.", '#,##0.00\\ "р."', 85_000),
        ("cost", '#,##0," тыс. руб."', 85),
        ("cost", '0" (оценка)"', 85),
        ("power", '"А"0', 85),
        ("power", '0.0" МВт"', 85_000),
        ("power, кВт", '0.0" МВт"', "!"),
    ],
)
def test_a_unit_in_a_cell_format(tmp_path, header, code, value):
    def change(book):
        book["pump"]["C2"].number_format = code

    path = workbook_of(tmp_path / "book.xlsx", change, pump=[["pump_id", "duty", header], ["A", "light", 85]])
    assert Read(path).values(f"pump.{header.split(',')[0]}") == [value]


@pytest.mark.parametrize(
    ("cell", "code"), [("5 МВт", "cell_unit"), ("5 кг", "cell_unit"), ("5 шт?", "not_of_type")]
)
def test_a_cell_with_another_unit_says_so(tmp_path, cell, code):
    assert Read(folder_of(tmp_path, pump=f"pump_id;duty;power, кВт / A;light;{cell}")).codes == [code]


@pytest.mark.parametrize(
    ("shown", "value", "unit"),
    [("1\xa0234,6 МВт", 1234.56, "МВт"), ("1,235 МВт", 1234.56, "МВт"), ("85 тыс. руб.", 85_000, "")],
)
def test_the_unit_that_an_open_document_shows(shown, value, unit):
    assert _unit_shown(shown, value) == unit


@pytest.mark.parametrize("mark", ["-//-", "—»—", "то же", "Тоже"])
def test_a_ditto_mark_is_no_name(tmp_path, mark):
    folder_of(tmp_path, flat=f"station_id;pump_id;duty / Юг;A;light / {mark};B;light")
    assert Read(tmp_path / "flat.csv").codes[0] == "ditto"


@pytest.mark.parametrize(
    ("other", "codes"),
    [("T-1", ["twin_keys"]), ("т-1", ["twin_keys"]), ("Т – 1", ["twin_keys"]), ("Т-1", []), ("Т-11", [])],
)
def test_a_parent_spelt_in_two_ways_in_a_flat_table(tmp_path, other, codes):
    folder_of(tmp_path, flat=f"pump_id;duty;part_id;wear / Т-1;light;x;1 / {other};light;y;2")
    assert Read(tmp_path / "flat.csv").codes == codes


@pytest.mark.parametrize(
    ("last", "code"),
    [("Всего станций: 2", "totals"), ("Составил: инженер", "footnotes"), ("Примечание: нет", "footnotes")],
)
def test_a_closing_line_is_no_station(tmp_path, last, code):
    read = Read(folder_of(tmp_path, station=f"station_id / А / ПС: Юг / {last}"))
    assert (read.values("station.station_id"), read.codes) == (["А", "ПС: Юг"], [code])


@pytest.mark.parametrize("name", ["2. Детали", "Лист3"])
def test_a_table_is_read_whatever_it_is_called(tmp_path, name):
    read = Read(folder_of(tmp_path, pump=PUMPS, **{name: "pump_id,part_id,wear / A,x,1"}))
    assert (read.codes, read.dataset.tables["part"].size) == ([], 1)
