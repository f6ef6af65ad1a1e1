"""Layouts that need no mapping, and the account that is kept of them."""

import pytest

from register_formats import as_xlsx
from register_support import RULESET, Read, folder_of, workbook_of
from reglament.compiler.build import load_model
from support import write_ruleset

HEAD = "Станция;Насос;Режим;Стоимость;Деталь;Износ"
SOUTH = "ПС Юг;A;light;10;a;1 / ПС Юг;A;light;10;b;2 / ПС Юг;B;heavy;20;a;3"
NORTH = "ПС Север;C;light;40;a;4"
CLEAN = {
    "station.station_id": ["ПС Север", "ПС Юг"],
    "pump.pump_id": ["A", "B", "C"],
    "pump.station_id": ["ПС Юг", "ПС Юг", "ПС Север"],
    "pump.duty": ["light", "heavy", "light"],
    "pump.cost": [10, 20, 40],
    "part.pump_id": ["A", "A", "B", "C"],
    "part.part_id": ["a", "b", "a", "a"],
    "part.wear": [1, 2, 3, 4],
}
OUTLINE = "ПС Юг / ;A;light;10 / ;;;;a;1 / ;;;;b;2 / ;B;heavy;20 / ;;;;a;3 / ПС Север / ;C;light;40 / ;;;;a;4"


def book(folder, **sheets):
    rows = {name: [line.split(";") for line in text.split(" / ")] for name, text in sheets.items()}
    (folder / "book.xlsx").write_bytes(as_xlsx(rows))
    return Read(folder / "book.xlsx")


def passed(read, sheet=0):
    return {kind: rows.spans for kind, rows in read.dataset.account[sheet].passed.items()}


@pytest.mark.parametrize(
    ("body", "codes", "kinds"),
    [
        (
            f"{SOUTH} /  / Филиал Север / {HEAD} / {NORTH}",
            ["headings"],
            {"header": [[1, 1], [7, 7]], "heading": [[6, 6]]},
        ),
        (f"Раздел 1 / {SOUTH} / ПС Юг (продолжение) / {NORTH}", ["headings"], {"heading": [[2, 2], [6, 6]]}),
        (
            f"{SOUTH} / 2 / {NORTH} / *****",
            ["footnotes", "headings"],
            {"heading": [[5, 5]], "note": [[7, 7]]},
        ),
        (f"{SOUTH} / {NORTH} / По филиалу", ["footnotes"], {"note": [[6, 6]]}),
        (f"{SOUTH} / {NORTH} / Главный инженер;;;Иванов И. И.", ["footnotes"], {"note": [[6, 6]]}),
        (f"{SOUTH} / {NORTH} / По филиалу;;;70", ["totals"], {"total": [[6, 6]]}),
        (f"{SOUTH} / ;;;30 / {NORTH} / ;;;40 / Всего;;;70;;2,5", ["totals"], {"total": [[5, 5], [7, 8]]}),
        (f"Итого;;;80 / {SOUTH} / {NORTH}", ["totals"], {"total": [[2, 2]]}),
        (f"{SOUTH} / {NORTH} / Итого;;;95", ["totals", "total_differs"], {"total": [[6, 6]]}),
        (f"{SOUTH} / {NORTH} / Всего насосов: 3", ["totals"], {"total": [[6, 6]]}),
        (f"{SOUTH} / {NORTH} / Всего насосов: 7", ["totals", "count_differs"], {"total": [[6, 6]]}),
        (OUTLINE, ["outline", "outline"], {}),
        (
            OUTLINE.replace("ПС Юг", "ПС Юг;;;30").replace("ПС Север", "ПС Север;;;40"),
            ["subtotals", "outline", "outline"],
            {},
        ),
        (
            f"Филиал / {OUTLINE} / Составил: инженер",
            ["footnotes", "headings", "outline", "outline"],
            {"heading": [[2, 2]], "note": [[12, 12]]},
        ),
        (
            "ПС Юг / ;A;light;10;a;1 / ;;;;b;2 / ;B;heavy;20;a;3 / ПС Север / ;C;light;40;a;4",
            ["outline", "filled_down"],
            {},
        ),
    ],
)
def test_rows_that_are_no_data_change_nothing_and_are_accounted_for(tmp_path, body, codes, kinds):
    read = book(tmp_path, Реестр=f"{HEAD} / {body}")
    assert (read.everything(), read.codes) == (CLEAN, codes)
    assert passed(read) == {"header": [[1, 1]], **kinds}
    assert read.dataset.account[0].rows == 1 + len([line for line in body.split(" / ") if line])


def test_a_total_that_differs_is_told_with_both_numbers(tmp_path):
    read = book(tmp_path, Реестр=f"{HEAD} / {SOUTH} / {NORTH} / Итого;;;95")
    assert (
        "cell D6: warning: The register states a total of 95, but the rows that were read give 70"
        in read.text
    )


def test_a_parent_with_no_children_stays_and_a_row_left_unfinished_is_an_error(tmp_path):
    assert (
        len(book(tmp_path, Реестр=f"{HEAD} / {SOUTH} / ПС Новая / {NORTH}").values("station.station_id")) == 3
    )
    pumps = "Насос;Режим / Насос 1;light / Насос 2 / Z / Насос 3;light"
    assert book(tmp_path, Насосы=pumps).codes == ["empty", "empty"]


def test_a_table_under_another_header_is_not_read_as_more_rows(tmp_path):
    read = book(tmp_path, Реестр=f"{HEAD} / {SOUTH} / {HEAD.replace('мость', 'мость, тыс. руб.')} / {NORTH}")
    assert (read.refused, read.codes[0], read.errors[0].place.row) == (True, "other_header", 5)


def test_a_heading_is_no_row_even_where_a_name_alone_would_be_one(tmp_path):
    text = RULESET.replace("\nrules:", "\n  station.staff: {optional: true}\nrules:")
    folder_of(tmp_path / "in", station="station_id;staff / Филиал Юг; / ПС 1;5 / Заря; / По филиалу;")
    read = Read(tmp_path / "in", load_model(write_ruleset(tmp_path / "rules", text)))
    assert (read.values("station.station_id"), read.codes) == (["Заря", "ПС 1"], ["footnotes", "headings"])


def test_headings_that_may_name_a_missing_parent_stop_the_run(tmp_path):
    read = book(tmp_path, Насосы="Насос;Режим / ПС Юг / A;light / ПС Север / B;light")
    assert (read.refused, read.codes) == (True, ["headings_in_doubt"])
    assert "Rows 2, 4" in read.text and "headings: pump.station_id" in read.text


@pytest.mark.parametrize(
    "sheets",
    [
        {"Реестр": f"{HEAD} / {SOUTH} / Стоимость указана в тыс. руб."},
        {"Реестр": f"№;{HEAD} / Раздел 1 (стоимость в тыс. руб.) / 1;{NORTH}"},
        {"Реестр": f";{HEAD} / ;{NORTH} /  / Примечание: суммы даны в тысячах"},
        {"Реестр": f"{HEAD} / {NORTH} / Итого, млн руб.;;;40"},
        {"Реестр": f"{HEAD};Пояснение / {NORTH};цена в т.р."},
        {"Реестр": f"{HEAD};тыс. руб. / {NORTH}"},
        {"Реестр": f"Все суммы ×1000 / {HEAD} / {NORTH}"},
        {"Титул": "Реестр насосов / Год;2025 / Все суммы в тыс. руб.", "Реестр": f"{HEAD} / {NORTH}"},
    ],
)
def test_whatever_is_passed_over_is_searched_for_a_unit(tmp_path, sheets):
    read = book(tmp_path, **sheets)
    assert read.refused and [found.code for found in read.errors] == ["input.unit_in_title"]


@pytest.mark.parametrize(
    ("sheets", "warned"),
    [
        ({"Реестр": f"{HEAD};Пояснение;Остаток, тыс. руб. / {NORTH};ремонт на 5 млн руб.;3"}, []),
        ({"Реестр": f"{HEAD} / {NORTH}", "Смета": "Смета, тыс. руб. / Краска;12"}, ["unit_in_title"]),
        ({"Реестр": f"В тыс. руб. / {HEAD.replace('мость', 'мость, руб.')} / {NORTH}"}, ["other_unit"]),
    ],
)
def test_a_unit_that_has_something_else_to_speak_of_stops_nothing(tmp_path, sheets, warned):
    read = book(tmp_path, **sheets)
    assert read.everything()["pump.cost"] == [40]
    assert [code for code in read.codes if "unit" in code] == warned


@pytest.mark.parametrize("names", [("Север", "Юг"), ("Детали", "Детали (2)")])
def test_sheets_with_the_same_columns_are_joined(tmp_path, names):
    other = "Износ;Деталь;Стоимость, тыс. руб.;Режим;Насос;Станция / 4;a;0,04;light;C;ПС Север"
    read = book(tmp_path, **dict(zip(names, (f"{HEAD} / {SOUTH}", other), strict=True)))
    assert (read.everything(), read.codes) == (CLEAN, ["joined", "unit_on_other_part", "converted"])
    pumps = read.dataset.tables["pump"]
    places = [(pumps.place(row, "cost").sheet, pumps.place(row, "cost").cell) for row in (1, 2)]
    assert places == [(names[0], "D4"), (names[1], "C2")]
    assert [pumps.converted_from(row, "cost") for row in (1, 2)] == ["", "тыс. руб."]


def test_what_joined_sheets_say_of_each_other(tmp_path):
    assert (
        "row 2 (sheet “A”) has it already"
        in book(tmp_path, A=f"{HEAD} / {NORTH}", B=f"{HEAD} / {NORTH}").text
    )
    assert book(tmp_path, A=f"{HEAD} / {SOUTH}", B=f"{HEAD} / {NORTH} / Всего;;;70").codes == [
        "totals",
        "joined",
    ]
    fewer = book(tmp_path, A=f"{HEAD} / {SOUTH}", B="Насос;Режим;Деталь;Износ / C;light;a;4")
    assert (fewer.values("pump.cost"), fewer.codes) == ([10, 20, None], ["joined", "fewer_columns"])


def test_a_table_that_looks_like_a_part_of_the_register_is_never_left_out(tmp_path):
    assert book(tmp_path, A=f"{HEAD} / {SOUTH}", B=NORTH).codes == ["headless_table"]
    misnamed = book(tmp_path, A=f"{HEAD} / {SOUTH}", B=f"{HEAD.replace('Износ', 'Изн.')} / {NORTH}")
    assert misnamed.refused and "absent_column_like" in misnamed.codes

    def hide(workbook):
        workbook["B"].sheet_state = "hidden"

    rows = [["Насос", "Режим"], ["A", "light"]]
    assert Read(workbook_of(tmp_path / "hidden.xlsx", hide, Насосы=rows, B=rows)).codes == ["hidden_table"]


@pytest.mark.parametrize(
    "other", ["Станция;Телефон / ПС Юг;123", "Режим / light / heavy", "1;2 / 3;4", ";" * 2500 + "x"]
)
def test_an_unrelated_sheet_is_mentioned_and_counted(tmp_path, other):
    read = book(tmp_path, Справка=other, Реестр=f"{HEAD} / {SOUTH} / {NORTH}")
    assert (read.everything(), read.codes) == (CLEAN, ["unknown_table"])
    assert [(own.reason, own.rows) for own in read.dataset.account] == [
        ("unknown", other.count("/") + 1),
        ("", 5),
    ]


@pytest.mark.parametrize(
    "head",
    [
        "Насос;Режим;Выпуск;Стоимость без НДС, тыс. руб. / ;;год",
        "Насос;Режим;Год;Стоимость, тыс. руб. (без учёта НДС) / ;;выпуска;значение",
        "Насос;Режим;Выпуска;Стоимость / Насос;Режим;дата;значение, тыс. руб.",
    ],
)
def test_headers_of_two_levels_and_net_of_tax(tmp_path, head):
    read = book(tmp_path, Насосы=f"{head} / A;light;2001;3")
    assert (read.values("pump.built"), read.values("pump.cost"), read.codes) == (
        [2001],
        [3000],
        ["converted"],
    )
    assert passed(read) == {"header": [[1, 2]]}


def test_a_cost_with_tax_is_in_doubt(tmp_path):
    assert book(tmp_path, Насосы="Насос;Режим;Стоимость (с НДС) / A;light;3").codes == ["unknown_unit"]


WIDE = """
  load.hour: {type: integer, min: 1, label: Час}
  load.demand: {unit: MW, label: Нагрузка}
  plan.year: {type: integer, min: 2000, label: Год}
  plan.mode: {type: duty, label: Будущий режим}
  budget.year: {type: integer, min: 2000, label: Год}
  budget.amount: {unit: RUB, label: Бюджет}
axes:
  hour: {from: 1, to: 2}
rules:"""
ALONG = """
  load: {key: [station_id, hour], links: {station: [station_id]}, label: Нагрузки}
  plan: {key: [pump_id, year], links: {pump: [pump_id]}, label: План}
  budget: {key: [year], label: Бюджеты}
inputs:"""


@pytest.fixture(scope="module")
def wide(tmp_path_factory):
    text = RULESET.replace("\nrules:", WIDE).replace("\ninputs:", ALONG)
    return load_model(write_ruleset(tmp_path_factory.mktemp("rules"), text))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Нагрузки", "Час;Север;Юг / 1;10;30 / 2;20;40"),
        ("Лист2", "№;Час;Юг, кВт;Север (МВт);Итого;Дата / 1;1;30000;10;;1 янв / 2;2;40000;20;;1 янв"),
        ("load", "Час;Север;Юг / ;ГВт;ГВт / 1;0,01;0,03 / 2;0,02;0,04 / Итого;0,03;0,07"),
        ("load", "Час;Нагрузка, кВт; / ;Север;Юг / 1;10000;30000 / 2;20000;40000"),
        ("load", "Станция;1;2 / Север;10;20 / Юг;30;40"),
    ],
)
def test_a_table_along_an_axis_may_be_wide(tmp_path, wide, name, text):
    read = Read(folder_of(tmp_path, station="station_id / Север / Юг", **{name: text}), wide)
    found = read.everything()
    assert [found[f"load.{own}"] for own in ("station_id", "hour", "demand")] == [
        ["Север", "Север", "Юг", "Юг"],
        [1, 2, 1, 2],
        [10, 20, 30, 40],
    ]
    assert "wide" in read.codes and "total_differs" not in read.codes


def test_a_wide_table_keeps_its_places_and_checks_its_totals(tmp_path, wide):
    folder_of(tmp_path, station="station_id / Север / Юг", load="Час;Север;Юг;Всего / 1;10;x;10 / 2;20;40;99")
    read = Read(tmp_path, wide)
    assert [
        (own.code, own.place.row, own.place.column) for own in read.diagnostics if own.level != "note"
    ] == [
        ("rows.total_differs", 3, "Всего"),
        ("input.not_of_type", 2, "Юг"),
    ]


def test_plans_and_budgets_with_a_column_a_year(tmp_path, wide):
    plan, budget = "Насос;2026 г.;2027 / A;Т; / B;;- / C;light;Т", "Бюджет, тыс. руб.; / 2026;2027 / 1,5;2"
    pumps = "pump_id;duty / A;Т / B;Т / C;Т"
    read = Read(folder_of(tmp_path, pump=pumps, План=plan, Бюджеты=budget), wide)
    rows = zip(*(read.values(f"plan.{name}") for name in ("pump_id", "year", "mode")), strict=True)
    assert list(rows) == [("A", 2026, "heavy"), ("C", 2026, "light"), ("C", 2027, "heavy")]
    assert (read.values("budget.year"), read.values("budget.amount")) == ([2026, 2027], [1500, 2000])
    assert passed(read, 2) == {"header": [[1, 1]], "unread": [[3, 3]]}


@pytest.mark.parametrize(
    ("second", "codes"), [("насосы", ["twin_keys"]), ("Hасосы", ["twin_keys"]), ("Насосы", [])]
)
def test_groups_and_keys_that_differ_only_in_case(tmp_path, second, codes):
    rules = write_ruleset(
        tmp_path / "rules", RULESET.replace("\nrules:", "\n  part.group: {type: text}\nrules:")
    )
    parts = f"pump_id;part_id;wear;group / A;a;1;Насосы / A;b;1;{second} / B;A;1;НАСОСЫ"
    folder_of(tmp_path / "in", pump="pump_id;duty / A;Т / B;Т", part=parts)
    assert Read(tmp_path / "in", load_model(rules)).codes == codes
    assert Read(folder_of(tmp_path / "keys", pump="pump_id;duty / Т-1;Т / T-1;Т")).codes == ["twin_keys"]
