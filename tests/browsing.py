"""What a user does on a page of the workbench."""

from playwright.sync_api import expect


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def answered(page, change):
    """The server sees each text by itself, as it does when the typist pauses."""
    with page.expect_response(lambda response: '"change":' in (response.request.post_data or "")):
        change()


def open_cell(page, row, column):
    page.locator(".tabulator-row").nth(row).locator(".tabulator-cell:visible").nth(column).click()


def type_in_cell(page, row, column, text):
    open_cell(page, row, column)
    answered(page, lambda: page.keyboard.type(f"{text}\n"))


def paste(page, row, column, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    open_cell(page, row, column)
    answered(page, lambda: page.keyboard.press("Control+V"))


def create(page, **fields):
    for name, value in fields.items():
        control = page.locator(f"dialog [name={name}]").last
        is_list = control.evaluate("node => node.tagName") == "SELECT"
        control.select_option(label=value) if is_list else control.fill(value)
    press(page, "Создать")
    expect(page.locator("dialog")).to_have_count(0)
