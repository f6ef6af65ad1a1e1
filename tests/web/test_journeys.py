"""The three ways through the workbench, in Chromium and in Russian."""

import json
import re
import shutil
from pathlib import Path

import openpyxl
import polars as pl
import pytest
from playwright.sync_api import expect

import reglament
from browsing import press
from support import PUMPS

pytestmark = pytest.mark.browser

ORDER = "minenergo-risk@2025-draft"
FLEET = PUMPS.parent / "order-fleet" / "input"


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("link", name=name).click()
    return Path(download.value.path())


def drop(page, path):
    transfer = page.evaluate_handle(
        """([name, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        }""",
        [path.name, list(path.read_bytes())],
    )
    page.dispatch_event(".drop", "drop", {"dataTransfer": transfer})
    expect(page.get_by_text(f"Загружено: {path.name}")).to_be_visible()


def filled(template, path, vibration):
    """The template with one station and one pump, the first of the format's own case."""
    with template.open("rb") as file:
        book = openpyxl.load_workbook(file)
    rows = {"station": ["А"], "pump": ["Н-1", "А", "Лёгкий", 2001, vibration, 250000]}
    for sheet, cells in rows.items():
        line = 1 + max(cell.row for cell in book[sheet]["A"] if cell.value)
        for column, value in enumerate(cells, 1):
            book[sheet].cell(line, column, value)
    book.save(path)
    return path, f"E{line}"


def test_from_a_register_to_a_report(page, folder, tmp_path):
    page.select_option("[name=ruleset]", "./pumps")
    expect(page.get_by_text("An invented method")).to_be_visible()
    template = downloaded(page, "Скачать шаблон реестра")
    page.fill("[name=calc_year]", "2025")

    faulty, cell = filled(template, tmp_path / "с ошибкой.xlsx", -3)
    drop(page, faulty)
    press(page, "Рассчитать")
    expect(page.locator(".cell-diagnostics .tabulator-row")).to_have_text(
        [re.compile(f"с ошибкой.*{cell}.*-3")]
    )
    assert not (folder / "runs").exists()

    drop(page, filled(template, tmp_path / "исправленный.xlsx", 4.5)[0])
    page.get_by_text("Прочтения неясных мест").click()
    page.check("[name=age_origin][value=included]")
    press(page, "Рассчитать")
    expect(page.get_by_text("Расчёт выполнен")).to_be_visible()

    (run,) = (folder / "runs").iterdir()
    assert reglament.verify(run) == []
    # With the year of manufacture counted, 1 - exp(-(26/40)^3) = 0.240.
    assert reglament.open_run(run).table("pump_by_year")["failure_probability"][0] == 0.24
    assert downloaded(page, "Скачать книгу Excel").read_bytes() == (run / "results.xlsx").read_bytes()
    assert downloaded(page, "Скачать отчёт").read_bytes() == (run / "report.html").read_bytes()
    with page.expect_popup() as popup:
        page.get_by_role("link", name="Открыть отчёт").click()
    expect(popup.value.locator("h1")).to_have_text("Риск отказа насосов")


@pytest.fixture
def fleet(folder):
    """The acceptance fleet, in which the transformer 00002 has one node that table 1 decides.

    Its overhauls are 4 years apart, so К = 1 / (4 · 2), y(2026) = 0.9 - 2 · 0.125 = 0.65, and the probability
    is 2.5 · exp(-4.5 · 0.65) = 0.134. The case gives the consequence as 295,032,807.28.
    """
    register = shutil.copytree(FLEET, folder / "парк")
    for name in ("node", "plan"):
        frame = pl.read_csv(register / f"{name}.csv", infer_schema=False)
        frame.filter(pl.col("unit_id") != "00002").write_csv(register / f"{name}.csv")
    with (register / "node.csv").open("a", encoding="utf-8") as file:
        file.write("00002,1,Высоковольтный ввод,90,2024,,,,,,,\n")
    return register


def open_step(above, name):
    """Click the nearest step below that has this name, and give it."""
    link = above.page.locator(f":scope > summary[title='{name}']")
    step = above.locator(".step").filter(has=link).first
    step.locator("> summary").click()
    return step


def test_from_a_risk_to_table_1_and_its_input_cell(page, folder, fleet, snapshot, workbench):
    reglament.load(ORDER).run(fleet, {"calc_year": 2025}).write(folder / "run", ["csv"])
    before = snapshot(folder)
    page.get_by_role("link", name="Результаты").click()
    page.get_by_role("link", name="run", exact=True).click()
    page.select_option("[name=table]", "unit_by_year")
    expect(page).to_have_url(re.compile("table=unit_by_year"))
    for column, text in enumerate(("00002", "2026")):
        page.locator(".tabulator-header-filter input").nth(column).press_sequentially(text)
    expect(page.get_by_text("Строк: 1", exact=True)).to_be_visible()
    page.get_by_role("link", name="39 534 396").click()

    step = page.locator(".tree > .step")
    way = "failure_probability", "its_forecast", "slope", "slope_norm", "slope_table"
    for name in ("unit.failure_probability", *(f"node.{name}" for name in way)):
        step = open_step(step, name)
    expect(step.locator("> summary")).to_contain_text(re.compile("табл. 1.*0,125"))
    expect(step.locator(".step > summary", has_text="табл. 1, поз. 3.1").first).to_be_visible()
    expect(step.get_by_text("1 / (4 * 2)")).to_be_visible()
    cell = open_step(step, "unit.overhaul_years")
    expect(cell.locator(".cell")).to_have_text("unit.csv, строка 3, столбец «overhaul_years»")

    # With 5 years between overhauls, y = 0.7 and the probability is 0.107.
    press(page, "Что, если изменить…")
    page.fill(".what-if input", "5")
    press(page, "Пересчитать")
    expect(page.locator(".what-if tbody tr").nth(1)).to_contain_text(
        re.compile(r"39\s534\s396,.*31\s568\s510,")
    )

    step.locator("> .body > .step-link").click()
    expect(step.get_by_text("ссылка скопирована")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    assert workbench.token not in link
    other = page.context.new_page()
    other.goto(link)
    expect(other.locator(".tree > .step > summary")).to_contain_text("Нормированный тангенс")

    press(page, "Проверить расчёт")
    expect(page.get_by_text("Расчёт подтверждён")).to_be_visible()
    assert snapshot(folder) == before


def test_from_a_coefficient_to_a_compared_saved_and_pinned_edition(page, folder, fleet, cli, monkeypatch):
    page.get_by_role("link", name="Редакции").click()
    page.locator("tr", has_text=ORDER).get_by_role("button").click()
    page.fill("[name=id]", "своя")
    page.fill("[name=new_edition]", "2026")
    press(page, "Создать")
    page.get_by_role("searchbox").fill("п. 10 вида")
    page.click(".outline a[href$='entry=state_scale']")
    path = folder / "editions" / "своя" / "2026" / "ruleset.yaml"
    started = path.read_text(encoding="utf-8")

    page.locator(".tabulator-row", has_text="(70; 100]").locator(".tabulator-cell").nth(1).click()
    page.keyboard.type("0,01\n")
    expect(page.get_by_text("есть несохранённые изменения")).to_be_visible()
    page.get_by_role("link", name="Тесты").click()
    press(page, "Выполнить тесты")
    expect(page.get_by_text("не пройден", exact=True).first).to_be_visible()

    page.get_by_role("link", name="Сравнение и сохранение").click()
    expect(page.locator("tr", has_text="Шкала")).to_contain_text(re.compile(r"п\. 10.*0→0,01"))
    page.select_option("[name=register]", "парк")
    page.fill("[name=calc_year]", "2025")
    press(page, "Сравнить на реестре")
    expect(page.locator(".movements summary", has_text="Технический риск").first).to_be_visible()
    assert path.read_text(encoding="utf-8") == started

    press(page, "Сохранить")
    expect(page.get_by_text("Редакция сохранена")).to_be_visible()
    assert path.read_text(encoding="utf-8").startswith(started)
    press(page, "Закрепить")
    page.locator("dialog").get_by_role("button", name="Закрепить").click()
    expect(page.get_by_text("Закреплённую редакцию нельзя изменить")).to_be_visible()

    assert set(json.loads((folder / "reglament.lock").read_bytes())["rulesets"]) == {ORDER, "своя@2026"}
    monkeypatch.chdir(folder)
    assert cli("check", "своя@2026").status == 0
    # (2.5 + 0.0314) · exp(-(4.5 - 0.0314) · 0.65) = 0.139.
    result = reglament.load("своя@2026").run(fleet, {"calc_year": 2025})
    assert result.explain("unit.failure_probability", unit_id="00002", year=2026).value == 0.139
