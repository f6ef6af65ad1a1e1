"""A methodologist makes a whole edition in Russian, and never sees its YAML."""

import json
import re

import pytest
from playwright.sync_api import expect

import reglament
from browsing import create, paste, press, type_in_cell
from support import write_tables

pytestmark = pytest.mark.browser

ORDER = "minenergo-risk@2025-draft"
REACTOR, WINDING, CORE = "Шунтирующий реактор", "Обмотка реактора", "Магнитопровод"


def next_table(page, number):
    page.get_by_role("link", name="Далее").click()
    expect(page.get_by_text(f"{REACTOR}: таблица {number} из")).to_be_visible()


def test_a_shunt_reactor_an_input_a_rule_and_a_test(page, folder, cli, monkeypatch):
    nodes = "; ".join(f"{node},90,2024" for node in (f"Р-1,{CORE}", f"Р-1,{WINDING}", f"Т-1,{CORE}"))
    write_tables(
        folder / "реакторы",
        unit=f"unit_id,equipment,Число коммутаций; Р-1,{REACTOR},1200; Т-1,Трансформатор силовой,300",
        node=f"unit_id,node,its_base,base_year; {nodes}",
    )
    page.get_by_role("link", name="Редакции").click()
    page.locator("tr", has_text=ORDER).get_by_role("button").click()
    create(page, id="своя", new_edition="2026")

    # The kind of equipment, and its rows in the four appendices.
    page.get_by_role("searchbox").fill("трансформатор силовой")
    page.locator(".outline a", has_text="Перечень").click()
    press(page, "Добавить значение")
    create(page, label=REACTOR, aliases="ШР; Реактор")
    expect(page.get_by_text(f"{REACTOR}: таблица 1 из")).to_be_visible()
    page.get_by_role("button", name="Дополнить перечень").click()
    create(page, label=WINDING)
    paste(page, 0, 1, f"{CORE}\tнет\r\n{WINDING}\tЛОЖЬ\r\n")
    next_table(page, 2)
    type_in_cell(page, 0, 1, "30,5")
    next_table(page, 3)
    type_in_cell(page, 0, 1, "35")
    next_table(page, 4)
    type_in_cell(page, 0, 1, CORE)
    type_in_cell(page, 0, 2, "да")
    press(page, "Добавить строку")
    paste(page, 1, 1, f"{WINDING}\tнет")

    press(page, "Добавить запись")
    create(page, section="Исходные данные", label="Число коммутаций", symbol="Nк", type="Целое число")
    expect(page.locator(".entry h2")).to_have_text("Число коммутаций")

    page.reload()
    expect(page.get_by_text("восстановлен черновик")).to_be_visible()
    expect(page.locator(".entry h2")).to_have_text("Число коммутаций")

    press(page, "Добавить запись")
    create(page, label="Коммутационный износ", symbol="Ик", clause="п. 9")
    formula = page.get_by_role("textbox", name="Формула")
    formula.fill(f"если Вид_оборудования = «{REACTOR}» то min(1;Nк / 4000) иначе 0,5")
    expect(page.get_by_text("ошибок нет")).to_be_visible()
    press(page, "Показать значения на реестре")
    page.select_option("dialog [name=register]", "реакторы")
    page.fill("dialog [name=calc_year]", "2025")
    press(page, "Выбрать")
    expect(page.locator(".effect .own")).to_have_text("— → 0,3")
    formula.fill(f"если Вид_оборудования = «{REACTOR}» то min(1;Nк / 5000) иначе 0,5")
    expect(page.locator(".effect .own")).to_have_text("— → 0,24")

    page.get_by_role("link", name="Тесты").click()
    press(page, "Тест из строки реестра")
    press(page, "Выбрать")
    with page.expect_response("**/api/job?*"):
        page.select_option("dialog [name=result]", "unit.коммутационный_износ")
    expect(page.locator("dialog [name=cell]")).to_have_count(0)
    create(page, expected="0,25", name="Износ реактора", source="Вручную: 1200 / 5000")
    expect(page.get_by_text("Тест не пройден.")).to_be_visible()
    type_in_cell(page, 0, 1, "0,24")
    expect(page.get_by_text("Тест пройден.")).to_be_visible()

    page.get_by_role("link", name="Сравнение").click()
    expect(page.locator(".review tr", has_text="прил. 2")).to_contain_text(re.compile(f"{REACTOR}.*30,5"))
    page.get_by_label("Считать, несмотря на ошибки").check()
    press(page, "Сравнить на реестре")
    expect(page.locator(".movements summary", has_text="Вероятность отказа").first).to_be_visible()

    press(page, "Сохранить")
    expect(page.get_by_text("Редакция сохранена")).to_be_visible()
    press(page, "Закрепить")
    page.locator("dialog").get_by_role("button", name="Закрепить").click()
    expect(page.get_by_role("button", name="Открепить")).to_be_visible()
    page.get_by_role("link", name="Рассчитать по ней").click()
    page.select_option("[name=register]", "реакторы")
    page.fill("[name=calc_year]", "2025")
    press(page, "Рассчитать")
    expect(page.get_by_text("Расчёт выполнен")).to_be_visible()

    written = (folder / "editions" / "своя" / "2026" / "ruleset.yaml").read_text(encoding="utf-8")
    assert 'if equipment = "шунтирующий_реактор" then min(1, Nк / 5000) else 0.5' in written
    assert "своя@2026" in json.loads((folder / "reglament.lock").read_bytes())["rulesets"]
    monkeypatch.chdir(folder)
    assert cli("test", "своя@2026").status == 0
    assert not (folder / ".reglament-drafts").exists()
    (run,) = (folder / "runs").iterdir()
    result = reglament.open_run(run)
    assert result.table("unit")["коммутационный_износ"].to_list() == [0.24, 0.5]
    # The core decides the reactor's life and takes 0.03 a year; the winding takes 0.07.
    # 2.5 · exp(-4.5 · (0.9 - 2 · 0.03)) = 0.057, and 2.5 · exp(-4.5 · (0.9 - 2 · 0.07)) = 0.082.
    nodes = result.table("node_by_year").filter(unit_id="Р-1", year=2026)
    assert dict(nodes.select("node_id", "failure_probability").rows()) == {CORE: 0.057, WINDING: 0.082}
