"""A company's export is mapped in Chromium, in Russian, and the mapping is kept for the next one."""

import pytest
import yaml
from playwright.sync_api import expect

import reglament
from register_formats import as_xlsx

ORDER = "minenergo-risk@2025-draft"
HEADER = [
    "Подстанция",
    "Техместо",
    "Тип оборуд.",
    "Цена",
    "Сборочная единица",
    "ИТС исх.",
    "Год исх. ИТС",
    "Прим.",
]
EXPORT = {
    "Выгрузка": [
        HEADER,
        ["ПС Южная", "Т-1", "Трансформатор силовой", 45_000, "Магнитопровод", 92.5, 2021, "новый"],
        ["ПС Южная", "Т-1", "Трансформатор силовой", 45_000, "Обм. ВН/НН", 85, 2021],
        ["Итого", None, None, 45_000],
    ],
    "Справка": [["Выгружено из учётной системы"]],
}


@pytest.mark.browser
def test_an_export_is_mapped_saved_and_run(page, folder):
    (folder / "export.xlsx").write_bytes(as_xlsx(EXPORT))
    page.reload()
    page.select_option("[name=register]", "export.xlsx")
    page.fill("[name=calc_year]", "2025")
    page.get_by_role("button", name="Рассчитать").click()
    page.locator(".outcome").get_by_role("button", name="Сопоставить названия").click()
    expect(page.get_by_label("Тип оборуд.", exact=True)).to_have_value("")

    def settled():
        expect(page.locator(".mapping [inert]")).to_have_count(0)

    for guess in ("Функциональный узел", "Вид оборудования", "Вид узла", "Исходный ИТС", "Год исходного ИТС"):
        page.get_by_role("button", name=f"Возможно: {guess}").click()
        settled()
    for label, value in (
        ("Подстанция", "unit.facility_id"),
        ("Техместо", "node.unit_id"),
        ("Цена", "unit.replacement_cost"),
        ("Прим.", "ignore"),
        ("Справка", "ignore"),
        ("Обм. ВН/НН", "transformer_windings"),
    ):
        settled()
        page.get_by_label(label, exact=True).select_option(value)
    settled()
    page.get_by_label("Цена: единица").fill("тыс. руб.")
    page.keyboard.press("Tab")
    settled()
    page.get_by_text("Чего нет в столбцах").click()
    page.get_by_label("выбрать столбец").select_option("facility.facility_type")
    page.get_by_label("Вид объекта: для всех строк").select_option("grid")
    settled()
    page.fill("[name=mapping_name]", "Наша выгрузка")
    page.get_by_role("button", name="Сохранить соответствие").click()
    expect(page.locator("[name=mapping]")).to_have_value("mappings/Наша выгрузка.yaml")
    saved = yaml.safe_load((folder / "mappings" / "Наша выгрузка.yaml").read_text(encoding="utf-8"))
    assert saved["columns"]["Цена"] == {"input": "unit.replacement_cost", "unit": "тыс. руб."}

    page.get_by_role("button", name="Рассчитать").click()
    page.get_by_text("Прочитано 2 строки из 5").click()
    expect(page.get_by_role("cell", name="D: Цена")).to_be_visible()
    step = reglament.open_run(next((folder / "runs").iterdir())).explain(
        "unit.replacement_cost", unit_id="Т-1"
    )
    assert (step.value, step.place.cell) == (45_000_000, "D2")


def test_a_mapping_is_saved_only_under_a_free_name_and_if_it_is_sound(client, folder):
    fields = {"edition": ORDER, "document": {"columns": {"Техместо": "unit.unit_id"}}}
    assert client.ask("mapping-save", name="ours", **fields) == {"mapping": "mappings/ours.yaml"}
    assert client.refused("mapping-save", name="ours", **fields) == ["mapping.exists"]
    assert client.refused("mapping-save", name="../ours", **fields) == ["mapping.bad_name"]
    faulty = {"edition": ORDER, "document": {"columns": {"A": "unit.x"}}, "mapping": "mappings/ours.yaml"}
    assert client.refused("mapping-save", name="ours", **faulty) == ["mapping.no_input"]
    assert "unit.unit_id" in (folder / "mappings" / "ours.yaml").read_text(encoding="utf-8")
    outside = {"edition": ORDER, "register": "register", "mapping": "../ours.yaml"}
    assert client.refused("mapping-survey", **outside) == ["folder.beyond_boundary"]
