"""A ruleset from nothing, with an entry of every kind made in its form."""

import pytest
from playwright.sync_api import expect

import reglament
from browsing import answered, create, paste, press, type_in_cell
from reglament.api.workbench.editing.splicing import value_of

pytestmark = pytest.mark.browser


def add(page, section, label, **fields):
    press(page, "Добавить запись")
    create(page, section=section, label=label, **fields)
    expect(page.locator(".entry h2")).to_have_text(label)


def write(page, name, text, number=0):
    answered(page, lambda: page.get_by_role("textbox", name=name, exact=True).nth(number).fill(text))


def test_every_kind_of_entry_is_made_without_yaml(page, visit, folder):
    visit("edit")
    press(page, "Новый свод правил с нуля")
    create(page, id="износ", new_edition="1", title="Износ насосов")

    add(page, "Перечень", "Климат", members="Умеренный\nХолодный")
    add(page, "Исходные данные", "Климат района", type="Перечень «Климат»")
    add(page, "Параметр", "Предел износа", symbol="Ип")
    write(page, "Значение", "0,7")
    add(page, "Прочтение", "Учёт предела", members="Учитывать\nНе учитывать")
    add(page, "Таблица", "Поправки", key1="Перечень «Климат»", key2="Интервал чисел", columns="Доля\nСрок")
    paste(
        page, 0, 0, "Умеренный\t[0; ∞)\t1/3\t1 000\nхолодный\t[0; 10,5]\t1\t2\nХолодный\t(10,5; ∞)\t1,5\t3\n"
    )
    add(page, "Функция", "Удвоение", args="х")
    write(page, "Формула", "2 * х")
    add(page, "Таблица реестра", "Ремонт", parent="Оборудование", key_label="Номер ремонта")
    add(page, "Правило", "Оценка", clause="п. 3")
    write(page, "Формула", "количество(Ремонт) + Поправки[«Холодный»; Возраст].Доля")
    press(page, "Добавить случай")
    write(page, "Если", "Учёт_предела = «Учитывать» и Износ > Ип")
    write(page, "То", "Удвоение(Износ)")
    add(page, "Проверка данных", "Слишком стар")
    write(page, "Если", "Возраст > 25")
    answered(page, lambda: page.fill("[name=message]", "Возраст {Возраст} лет"))
    page.get_by_role("link", name="О редакции").click()
    write(page, "Действует с", "01.07.2026")

    page.get_by_role("link", name="Тесты").click()
    page.get_by_role("link", name="Износ в тяжёлом режиме").click()
    page.get_by_label("Добавить столбец…").first.select_option(label="Оценка")
    expect(page.locator(".tabulator-col", has_text="Оценка")).to_be_visible()
    type_in_cell(page, 0, 3, "1,6")
    expect(page.get_by_text("Тест пройден.")).to_be_visible()
    press(page, "Сохранить")
    expect(page.get_by_text("Редакция сохранена")).to_be_visible()

    edition = folder / "editions" / "износ" / "1"
    written = value_of((edition / "ruleset.yaml").read_text(encoding="utf-8"))
    assert written["source"]["in_force"] == {"from": "2026-07-01"}
    assert written["tables"]["поправки"]["rows"]["умеренный"] == {"[0, inf)": {"доля": "1/3", "срок": "1000"}}
    assert written["entities"]["ремонт"]["key"] == ["item_id", "номер_ремонта"]
    assert "item: [{item_id: 1, age: 20, wear: 0.8, оценка: 1.6}]" in (
        edition / "tests" / "tests.yaml"
    ).read_text("utf-8")
    result = reglament.load(edition).run(edition / "example", {"calc_year": 2025})
    # Worn by 0.75, 0.8 and 0.2; the last is 5 years old and has had no repairs.
    assert result.table("item")["оценка"].to_list() == [1.5, 1.6, 1]
    assert any("Возраст 30 лет" in found.message("ru") for found in result.diagnostics)


def test_a_block_too_wide_for_the_grid_is_refused_whole(page, visit):
    visit("edit", edition="./pumps", section="tables", entry="design_life")
    page.evaluate("navigator.clipboard.writeText('50\\t60')")
    page.locator(".tabulator-cell", has_text="40").click()
    page.keyboard.press("Control+V")
    expect(page.get_by_text("Ничего не вставлено")).to_be_visible()
    expect(page.locator(".tabulator-cell", has_text="40")).to_be_visible()
