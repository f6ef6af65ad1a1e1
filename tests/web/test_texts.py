"""A regulation's text is attached in Chromium, and a Word document is asked for."""

import zipfile

import pytest
from playwright.sync_api import expect

ORDER = "minenergo-risk@2025-draft"
# Invented, under some of the order's numbers.
TEXT = "24. Первый пункт.\n25. Второй пункт.\n26. Риск есть произведение:\nR = P * П (21)\n"


def attach(page, slot, name, content):
    page.set_input_files(f"[name={slot}]", {"name": name, "mimeType": "text/plain", "buffer": content})


@pytest.mark.browser
def test_a_text_is_attached_compared_and_opened_by_a_citation(page, folder):
    page.get_by_role("link", name="Текст документа").click()
    attach(page, "text", "скан.txt", b"%PDF-1.7")
    expect(page.get_by_text("PDF, DOC и RTF не читаются")).to_be_visible()
    attach(page, "text", "приказ.txt", TEXT.encode("cp1251"))
    expect(page.get_by_text("нумерованных формул: 1.")).to_be_visible()
    attach(page, "newer", "новый.txt", TEXT.replace("P * П", "P * П * k").encode())
    with page.expect_popup() as opened:
        page.get_by_role("link", name="Изменённые пункты").click()
    expect(opened.value.locator(".change ins")).to_have_text("* k")
    expect(opened.value.locator(".change .rules")).to_contain_text("Технический риск")
    opened.value.close()

    page.go_back()
    page.select_option("[name=register]", "*example")
    expect(page.get_by_label("Организация")).to_be_hidden()
    page.locator(".start select").select_option("xlsx,html,docx")
    page.get_by_label("Организация").fill("ООО «Вода»")
    page.get_by_role("button", name="Рассчитать").click()
    with page.expect_download(timeout=120_000) as saved:
        page.get_by_role("link", name="Скачать документ Word").click(timeout=120_000)
    with zipfile.ZipFile(saved.value.path()) as archive:
        assert "ООО «Вода»" in archive.read("word/document.xml").decode()

    address = f"#/edit?edition={ORDER}&section=rules&entry=unit.risk"
    page.evaluate("(address) => (location.hash = address)", address)
    with page.expect_popup() as opened:
        page.get_by_role("link", name="п. 26, формула 21").click()
    expect(opened.value.locator(".passage:has(:target)")).to_contain_text("R = P * П (21)")


def test_a_text_replaces_the_earlier_one_and_is_no_register(client, folder):
    def send(name, content, slot="text"):
        return client.send("PUT", "/api/text", content, edition=ORDER, slot=slot, name=name)

    assert send("a.txt", TEXT.encode()).status == send("b.txt", TEXT.encode()).status == 200
    assert send("c.docx", b"PK\x03\x04").codes == ["clauses.not_word"]
    assert send("../d.txt", b"1. A").codes == ["clauses.bad_suffix"]
    assert send("e.txt", b"1. A", slot="..").codes == ["web.bad_request"]
    assert [path.name for path in (folder / "texts").rglob("*.txt")] == ["b.txt"]
    assert not any("b.txt" in name for name in client.ask("registers")["registers"])
    assert client.ask("texts", edition="repair-programme@1")["slots"]["text"] == {
        "name": "b.txt",
        "own": False,
    }
    client.ask("text-detach", edition=ORDER, slot="text")
    assert client.ask("has-text", edition=ORDER) == {"attached": False}
