"""People retype, undo, mistype and change their minds. Nothing is then lost, and nothing stale is shown."""

import string

import pytest
from playwright.sync_api import expect

from browsing import answered, press, type_in_cell
from reglament.api.workbench.editing.splicing import value_of

pytestmark = pytest.mark.browser

REVIEW, UNSAVED = "Сравнение и сохранение", "есть несохранённые изменения"


def retype(page, control, *texts):
    for text in texts:
        answered(page, lambda text=text: control.fill(text))


def fill_run_form(page, visit):
    visit("run", edition="./pumps")
    expect(page.get_by_text("An invented method")).to_be_visible()
    page.select_option("[name=register]", "register")
    page.fill("[name=calc_year]", "2025")


def save(page):
    press(page, "Сохранить")
    expect(page.get_by_text("Редакция сохранена")).to_be_visible()


def test_what_was_typed_on_the_way_leaves_no_trace_in_the_file(page, visit, folder):
    path = folder / "pumps" / "ruleset.yaml"
    before = path.read_bytes().replace("clause: п. 6".encode(), "clause: п. 6  # итог".encode())
    path.write_bytes(before := before.replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    visit("edit", edition="./pumps", section="rules", entry="station.total_risk")
    retype(page, page.get_by_role("textbox", name="Формула"), "", "2 * сумма(risk вдоль year)")
    retype(page, page.locator("[name=clause]"), "", "п. 7")
    save(page)
    wanted = before.replace(b"sum(risk over", b"2 * sum(risk over").replace(b". 6 ", b". 7 ")
    assert path.read_bytes() == wanted


def test_an_entry_that_is_emptied_and_typed_again_is_unchanged(page, visit):
    visit("edit", edition="./pumps", section="axes", entry="year")
    press(page, "Показать YAML")
    editor = page.get_by_role("textbox", name="year")
    retype(page, editor, "")
    expect(page.get_by_text(UNSAVED)).to_be_visible()
    retype(page, editor, "from: calc_year + 1\nto: calc_year + horizon")
    expect(page.get_by_text(UNSAVED)).to_be_hidden()


def test_a_refused_change_is_not_dropped_without_asking(page, visit):
    visit("edit", edition="./pumps", section="scales", entry="vibration_factor")
    type_in_cell(page, 1, 0, "[0; 4,5]")
    expect(page.get_by_text("последняя правка не принята")).to_be_visible()
    expect(page.get_by_text("ошибок нет")).to_be_hidden()

    page.once("dialog", lambda dialog: dialog.dismiss())
    with page.expect_event("dialog"):
        page.get_by_role("link", name=REVIEW).click()
    expect(page.locator(".tabulator-row", has_text="[0; 4,5]")).to_have_count(2)

    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("link", name=REVIEW).click()
    expect(page.locator(".review")).to_be_visible()
    expect(page.get_by_text("ошибок нет")).to_be_visible()


def test_bands_take_decimal_commas_and_an_edition_is_saved_twice(page, visit, folder):
    path = folder / "pumps" / "ruleset.yaml"
    before = path.read_text(encoding="utf-8")
    visit("edit", edition="./pumps", section="scales", entry="vibration_factor")
    type_in_cell(page, 0, 0, "[0; 4,6]")
    type_in_cell(page, 1, 0, "(4,6; 7,1]")
    save(page)
    type_in_cell(page, 2, 1, "3,5")
    save(page)
    wanted = before.replace("4.5", "4.6").replace('inf)": 3', 'inf)": 3.5')
    assert path.read_text(encoding="utf-8") == wanted


def test_every_sign_is_typed_into_the_cell_that_was_clicked(page, visit, folder):
    table = "tables: {remark: {clause: '1', keys: [text], type: text, rows: {a: x, b: y, c: z}}}"
    (folder / "pumps" / "more.yaml").write_text(f"{table}\n", encoding="utf-8")
    visit("edit", edition="./pumps", section="tables", entry="remark")
    type_in_cell(page, 1, 0, "007")
    type_in_cell(page, 1, 1, f"0: {string.punctuation} #1")
    save(page)
    written = value_of((folder / "pumps" / "more.yaml").read_text(encoding="utf-8"))
    assert written["tables"]["remark"]["rows"] == {"a": "x", "007": f"0: {string.punctuation} #1", "c": "z"}


def test_a_scale_is_made_without_writing_yaml(page, visit, folder):
    visit("edit", edition="./pumps")
    press(page, "Добавить запись")
    page.select_option("dialog [name=section]", "scales")
    page.fill("dialog [name=name]", "load_factor")
    page.fill("dialog [name=label]", "Нагрузка")
    page.fill("dialog [name=clause]", "табл. 3")
    press(page, "Создать")
    type_in_cell(page, 0, 0, "(-inf, 5)")
    type_in_cell(page, 0, 1, "1")
    press(page, "Добавить строку")
    type_in_cell(page, 1, 0, "[5, inf)")
    type_in_cell(page, 1, 1, "2")
    save(page)
    written = value_of((folder / "pumps" / "ruleset.yaml").read_text(encoding="utf-8"))["scales"]
    assert written["load_factor"] == {
        "label": "Нагрузка",
        "clause": "табл. 3",
        "type": "number",
        "bands": {"(-inf, 5)": "1", "[5, inf)": "2"},
    }


def test_a_run_says_that_it_leaves_out_unsaved_changes(page, visit):
    visit("edit", edition="./pumps", section="parameters", entry="horizon")
    page.fill("[name=value]", "4")
    visit("run", edition="./pumps")
    expect(page.get_by_text("Расчёт пойдёт по сохранённой")).to_be_visible()


def test_an_outcome_goes_when_what_it_came_from_changes(page, visit, run):
    fill_run_form(page, visit)
    press(page, "Рассчитать")
    expect(page.get_by_text("Расчёт выполнен")).to_be_visible()
    page.fill("[name=calc_year]", "2026")
    expect(page.get_by_text("Расчёт выполнен")).to_be_hidden()

    visit("trace", run=run, name="pump.cost", **{"key.pump_id": "Н-1"})
    press(page, "Что, если изменить…")
    page.fill(".what-if input", "5")
    press(page, "Пересчитать")
    expect(page.locator(".movements")).to_be_visible()
    page.fill(".what-if input", "6")
    expect(page.locator(".movements")).to_be_hidden()


def test_the_edition_on_the_page_is_run_though_an_earlier_choice_loads_late(page, visit, folder):
    expect(page.locator("[name=register]")).to_be_visible()
    late = []
    page.route("**/api/editions?*", lambda route: late.append(route), times=1)
    with page.expect_request("**/api/editions?*"):
        visit("run", edition="fault-tree@1")
    fill_run_form(page, visit)
    with page.expect_response("**/api/settings?*"):
        late[0].continue_()
    press(page, "Рассчитать")
    expect(page.get_by_text("Расчёт выполнен")).to_be_visible()
    assert [run.name.split("_")[-1] for run in (folder / "runs").iterdir()] == ["pump-fleet"]


def test_a_setting_that_the_edition_no_longer_has_is_forgotten(page, visit, folder):
    fill_run_form(page, visit)
    visit("trace")
    expect(page.locator(".runs")).to_be_visible()
    path = folder / "pumps" / "ruleset.yaml"
    path.write_bytes(path.read_bytes().replace(b"calc_year", b"base_year"))
    page.go_back()
    page.fill("[name=base_year]", "2025")
    press(page, "Рассчитать")
    expect(page.get_by_text("Расчёт выполнен")).to_be_visible()
