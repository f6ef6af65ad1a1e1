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
    ],
)
def test_thousands_in_a_title_stop_the_run(tmp_path, title):
    assert read(tmp_path, Реестр=[[title], HEAD, FIRST]).codes == ["unit_in_title"]


@pytest.mark.parametrize("title", ["Лимит 12025 тыс. руб.", "Ремонт на 2,5 млн руб.", "Приказ 384"])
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
