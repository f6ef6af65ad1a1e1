import io

import openpyxl
import pytest


@pytest.fixture
def two_runs(client):
    def start(label, **parameters):
        fields = {"edition": "./pumps", "register": "register", "formats": "csv", "label": label}
        return client.ask("run", parameters=parameters, **fields)["name"]

    return {
        "old": start("<i>Прошлый</i> год", calc_year="2025"),
        "new": start("", calc_year="2026", horizon="2"),
    }


def test_runs_are_listed_with_their_names_and_what_they_were_given(client, two_runs):
    listed = {run["name"]: (run["label"], run["settings"]) for run in client.ask("runs")["runs"]}
    assert listed[two_runs["old"]] == ("<i>Прошлый</i> год", ["Год расчёта: 2025"])
    assert listed[two_runs["new"]] == ("", ["Год расчёта: 2026", "horizon: 2"])


def test_a_comparison_is_downloaded_and_stays_inside_the_folder(client, two_runs):
    reply = client.send("GET", "/files/comparison", format="xlsx", **two_runs)
    assert openpyxl.load_workbook(io.BytesIO(reply.body)).sheetnames[0] == "Comparison"
    assert client.send("GET", "/files/comparison", format="../x", **two_runs).codes == ["web.bad_request"]
    assert client.refused("compare-runs", old="..", new=two_runs["new"])


@pytest.mark.browser
def test_two_ticked_runs_are_compared(page, visit, two_runs):
    from playwright.sync_api import expect

    visit("trace")
    for name in ("<i>Прошлый</i> год", two_runs["new"]):
        page.get_by_label(f"Выбрать для сравнения: {name}", exact=True).check()
    page.get_by_role("button", name="Сравнить").click()
    expect(page.locator(".bridge")).to_contain_text("1. Параметр «Год расчёта»: 2025 → 2026")
    page.get_by_role("link", name="Поменять местами").click()
    expect(page.locator(".bridge")).to_contain_text("2026 → 2025")
