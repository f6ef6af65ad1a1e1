"""What only a browser can show: the formula editor, two tabs, languages, and text that stays text."""

import re

import pytest
from playwright.sync_api import expect

import reglament
from browsing import press
from reglament.api.workbench.serving import page_words
from reglament.web.app import STATIC
from support import write_ruleset, write_tables

pytestmark = pytest.mark.browser

MARKUP = "<i class=made>x</i>"


def editing_formula(page, visit, text):
    visit("edit", page, edition="./pumps", section="rules", entry="station.total_risk")
    page.get_by_role("textbox", name="Формула").fill(text)


def test_a_formula_has_completion_live_diagnostics_and_a_preview(page, visit):
    visit("edit", edition="./pumps", section="rules", entry="pump.failure_probability")
    page.get_by_role("textbox", name="Формула").fill("")
    page.keyboard.type("1 / К")
    expect(page.locator(".cm-lintRange-error")).to_have_text("К")
    expect(page.locator(".problems")).to_contain_text("Неизвестное имя «К»")
    page.get_by_role("option", name="Кв", exact=True).click()
    expect(page.locator(".preview mfrac")).to_have_text("1Кв")
    expect(page.get_by_text("ошибок нет")).to_be_visible()


def test_two_tabs_merge_their_changes_and_the_user_decides_a_clash(page, visit, folder):
    other = page.context.new_page()
    for tab, factor in ((page, 2), (other, 3)):
        editing_formula(tab, visit, f"{factor} * sum(risk over year)")
        expect(tab.get_by_text("есть несохранённые изменения")).to_be_visible()
    visit("edit", other, edition="./pumps", section="parameters", entry="horizon")
    other.fill("[name=value]", "4")
    for tab, outcome in ((page, "Редакция сохранена"), (other, "то же, что и здесь: station.total_risk")):
        press(tab, "Сохранить")
        expect(tab.get_by_text(outcome)).to_be_visible()
    press(other, "Взять сохранённый")
    press(other, "Сохранить")
    expect(other.get_by_text("Редакция сохранена")).to_be_visible()
    written = (folder / "pumps" / "ruleset.yaml").read_text(encoding="utf-8")
    assert "2 * sum(risk" in written and "{value: 4," in written


def test_switching_the_language_keeps_unsaved_changes(page, visit):
    editing_formula(page, visit, "2 * sum(risk over year)")
    page.get_by_role("button", name="English").click()
    expect(page.get_by_text("unsaved changes")).to_be_visible()
    expect(page.get_by_role("textbox", name="Formula")).to_have_text("2 * sum(risk over year)")


def test_a_link_opens_a_step_inside_a_formula_but_only_with_the_token(page, visit, run):
    query = {"run": run, "name": "pump.factor", "key.pump_id": "Н-2", "at": "1"}
    visit("trace", **query)
    expect(page.locator(".step.named > summary")).to_contain_text(
        re.compile("vibration_factor.*табл. 2.*1,5")
    )
    page.context.clear_cookies()
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("Нет доступа")


def test_markup_in_rulesets_and_registers_is_shown_as_text(page, visit, folder):
    ruleset = write_ruleset(
        folder / "marked",
        f"""
        parameters: {{rate: {{value: 1, label: {MARKUP}}}}}
        enums: {{kind: {{one: {MARKUP}}}}}
        entities: {{item: {{key: [item_id], label: {MARKUP}}}}}
        inputs: {{item.kind: {{type: kind, label: {MARKUP}}}, item.remark: {{type: text}}}}
        tables: {{weight: {{keys: [kind], rows: {{one: 2}}, label: {MARKUP}, note: {MARKUP}}}}}
        checks: {{item.noted: {{when: known(remark), level: warning, message: "{{remark}}"}}}}
        """,
        item__score={
            "formula": f'if remark = "{MARKUP}" then weight[kind] * rate else 0',
            "label": MARKUP,
            "symbol": MARKUP,
        },
        item__echo="remark",
    )
    register = write_tables(folder / "items", item=f"item_id,kind,remark; {MARKUP},one,{MARKUP}")
    reglament.load(ruleset).run(register).write(folder / "run", ["csv"])

    def shown_in(*selectors):
        for selector in selectors:
            expect(page.locator(selector, has_text=MARKUP).first).to_be_attached()
        expect(page.locator(".made")).to_have_count(0)

    visit("trace", run="run", name="item.score")
    page.get_by_role("button", name="Замечания").click()
    shown_in(
        ".tabulator-col-title", ".tabulator-cell a", ".cell-diagnostics", ".step .label", ".formula", "option"
    )
    visit("edit", edition="./marked", section="tables", entry="weight")
    page.locator(".tabulator-cell").first.click()
    shown_in(".outline a", ".tabulator-col-title", ".tabulator-edit-list-item")
    visit("edit", edition="./marked", section="rules", entry="item.score")
    page.get_by_role("textbox", name="Формула").press("Control+Space")
    shown_in(".preview", ".cm-completionLabel")
    visit("run", edition="./marked")
    page.get_by_text("Необязательные параметры").click()
    shown_in(".field")


def test_every_word_that_a_script_names_is_in_the_catalogue():
    scripts = [
        path.read_text(encoding="utf-8") for path in STATIC.rglob("*.js") if path.parent.name != "vendor"
    ]
    named = {name for script in scripts for name in re.findall(r'\bwords\("(\w+)"', script)}
    assert named and named <= set(page_words())
