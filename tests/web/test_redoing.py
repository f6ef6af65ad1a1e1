import json

import openpyxl
import pytest

KEY = {"station_id": "А", "year": "2026"}


@pytest.fixture
def run(client):
    fields = {"edition": "./pumps", "register": "register", "formats": "csv"}
    return client.ask("run", parameters={"calc_year": "2025"}, **fields)["name"]


def test_a_workbook_for_no_row_is_refused(client, run):
    def codes(key):
        return client.send("GET", "/files/live", run=run, name="station.risk", key=key).codes

    assert codes("[") == ["web.bad_request"]
    assert codes(json.dumps(KEY | {"station_id": "nowhere"})) == ["explain.no_row"]


@pytest.mark.browser
def test_a_value_is_shown_step_by_step_and_downloaded(page, visit, run, tmp_path):
    from playwright.sync_api import expect

    visit("trace", run=run, name="station.risk", **{f"key.{name}": part for name, part in KEY.items()})
    expect(page.locator(".calculation li").last).to_contain_text("Σ(")
    with page.expect_download() as waiting:
        page.get_by_role("button", name="Книга Excel с формулами").click()
    waiting.value.save_as(tmp_path / "live.xlsx")
    assert "result" in openpyxl.load_workbook(tmp_path / "live.xlsx").defined_names
