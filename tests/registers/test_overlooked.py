"""Units and rows that an export keeps where they are easily overlooked."""

import pytest
import xlsxwriter

from register_support import Read, workbook_of

HEAD = ["Насос", "Режим", "Стоимость", "Мощность", "Год выпуска"]
FIRST, SECOND = ["A", "light", 10, 7, 2001], ["B", "heavy", 20, 8, 2002]


def read(tmp_path, **sheets):
    return Read(workbook_of(tmp_path / "book.xlsx", **sheets))


@pytest.mark.parametrize(
    "title",
    [
        "в ценах 2025 тыс. руб.",
        "Стоимость на 01.01.2025 тыс. руб.",
        "на 01.01.25 млн руб.",
        "Таблица 3 тыс. руб.",
        "Приложение № 12 тыс. руб.",
        "Единица измерения: 384",
        "Стоимость в тыс. pyб.",
        "Суммы в тыс. рубл.",
        "Стоимость в долларах США",
        "Реестр (цены в евро) на 2025 год",
    ],
)
def test_thousands_or_another_currency_in_a_title_stop_the_run(tmp_path, title):
    assert read(tmp_path, Реестр=[[title], HEAD, FIRST]).codes == ["unit_in_title"]


@pytest.mark.parametrize(
    "title", ["Лимит 12025 тыс. руб.", "Ремонт на 2,5 млн руб.", "Приказ 384", "Насосы в Европе"]
)
def test_an_amount_in_a_title_does_not(tmp_path, title):
    assert read(tmp_path, Реестр=[[title], HEAD, FIRST]).values("pump.cost") == [10]


@pytest.mark.parametrize(
    "write",
    [
        lambda sheet, text: sheet.write_comment("C1", text),
        lambda sheet, text: sheet.insert_textbox("H1", text),
        lambda sheet, text: sheet.set_header(f'&R&"Arial,Bold"&12{text}'),
    ],
)
@pytest.mark.parametrize(("text", "codes"), [("тыс. руб.", ["unit_in_title"]), ("ещё 5 тыс. руб.", [])])
def test_words_outside_the_cells_are_searched(tmp_path, write, text, codes):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet("Насосы")
        sheet.write_row(0, 0, HEAD)
        sheet.write_row(1, 0, FIRST)
        write(sheet, text)
    assert Read(tmp_path / "book.xlsx").codes == codes


@pytest.mark.parametrize(
    "rest",
    [
        [["Продолжение таблицы 1"], [1, 2, 3, 4, 5], SECOND],
        [[None, *SECOND]],
        [["Агрегат", "Тип", "Цена", "P", "Ввод"], SECOND],
    ],
)
def test_a_continuation_is_not_left_out(tmp_path, rest):
    found = read(tmp_path, Север=[HEAD, FIRST], Юг=rest)
    assert found.refused and found.codes == ["headless_table"]


@pytest.mark.parametrize(
    ("beside", "refused"), [("Суммы указаны в тыс. руб.", True), ("Остаток, тыс. руб.", False)]
)
def test_a_note_may_stand_in_the_row_of_the_header(tmp_path, beside, refused):
    found = read(tmp_path, Реестр=[[*HEAD, None, beside], FIRST])
    assert (bool(found.refused), "unit_in_title" in found.codes) == (refused, refused)


@pytest.mark.parametrize(
    "other",
    [
        [["Единица измерения", "тыс. руб.", "по ОКЕИ", 384]],
        [["Столбец", "Тип", "Единица"], ["Цена насоса", "число", "тыс. руб."]],
    ],
)
def test_a_cover_or_a_legend_that_names_thousands_is_told(tmp_path, other):
    found = read(tmp_path, Титул=other, Реестр=[HEAD, FIRST])
    assert (found.values("pump.cost"), found.codes) == ([10], ["unknown_table", "unit_in_title"])


@pytest.mark.parametrize("mark", ["Лист 2", "Страница 2 из 3", "Продолжение таблицы 1"])
def test_a_page_number_in_an_outline_is_no_parent(tmp_path, mark):
    head = ["Станция", "Насос", "Режим", "Стоимость"]
    rows = [head, ["ПС Юг"], [None, *FIRST[:3]], [mark], head, [None, *SECOND[:3]]]
    assert read(tmp_path, Реестр=rows).values("station.station_id") == ["ПС Юг"]
