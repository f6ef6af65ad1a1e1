"""No screen of the order shows an English name to a Russian reader."""

import re
from html import unescape

import pytest
from playwright.sync_api import expect

import reglament
from browsing import press
from reglament.api.workbench.asking import Ask
from reglament.api.workbench.editing import actions, testing
from reglament.api.workbench.editing.drafts import Draft
from reglament.api.workbench.editing.formulas import formula_places
from reglament.api.workbench.workspace import Workspace
from reglament.resources import RULESETS

ORDER = "minenergo-risk@2025-draft"
# Mathematics, the names of formats and of the edition, files, and what Russian texts also write in Latin.
ALLOWED = re.compile(
    r"\b(min|max|exp|ln|Nmax|SAIDI|SAIFI|saidi|saifi|ENS|YAML|CSV|Excel|Ctrl|Reglament|English|[IVX]+)\b"
    r"|minenergo-risk|2025-draft|\w+\.csv"
)


def english(*texts):
    return set(
        re.findall(r"(?<![а-яА-Я])\b[A-Za-z][A-Za-z_]{2,}\b", ALLOWED.sub("", " ".join(map(str, texts))))
    )


def without_markup(markup):
    return unescape(re.sub("<[^>]*>", " ", markup))


def russian(text):
    return text.get("ru", "") if isinstance(text, dict) else text


def shown_in_form(section, view):
    fields, grid = view["fields"], view["grid"] or {"columns": [], "rows": []}
    yield without_markup(view.get("preview", ""))
    chosen = {field["key"] for field in view["layout"] if field["kind"] == "choice"}
    yield from (
        holder[key] for path, (holder, key) in formula_places(section, fields).items() if path not in chosen
    )
    yield from (russian(case.get(key, "")) for case in fields.get("cases", ()) for key in ("label", "clause"))
    for field in view["layout"]:
        yield from (label for _, label in field.get("choices", ()))
        if field["kind"] in ("text", "long", "plain") or field["key"] == "args":
            yield russian(fields.get(field["key"], ""))
    for index, column in enumerate(grid["columns"]):
        if not column.get("hidden"):
            yield column["title"]
            yield from (dict(column["choices"]).get(row[index], row[index]) for row in grid["rows"])


def test_every_form_and_test_of_the_order_is_in_russian(tmp_path):
    """Spellings that registers may use are the only English: they are data."""
    ask = Ask(Workspace(tmp_path), {"edition": ORDER})
    draft, found = Draft(ask, {}), {}
    for heading in actions.inspect(ask)["outline"]:
        section, name = heading["section"], heading["name"]
        view = actions.form_view(draft, section, name)
        if section == "enums":
            view["grid"]["columns"].pop()
        texts = [
            heading["label"] or name,
            heading["chapter"],
            heading["clause"],
            *shown_in_form(section, view),
        ]
        found[name] = english(*texts)
    assert len(found) > 250
    found["tests"] = english(*(test["name"] for test in testing.tests(ask)["tests"]))
    assert {name: words for name, words in found.items() if words} == {}


def test_every_step_of_a_derivation_is_in_russian(client, folder):
    example = RULESETS.joinpath(*ORDER.split("@"), "example")
    reglament.load(ORDER).run(example, {"calc_year": 2025}).write(folder / "run", ["csv"])
    overview = client.ask("overview", lang="ru", run="run")
    found = {"remarks": english(*(one["message"] for one in overview["diagnostics"]))}

    def read(step):
        found.setdefault(step["name"], set()).update(
            english(
                step["label"],
                step["key"],
                step["value"],
                *step["notes"],
                *map(without_markup, step["formulas"]),
            )
        )
        for inner in step["inputs"]:
            read(inner)

    for table in (own for own in overview["tables"] if not own["inputs"]):
        (row,) = client.ask("page", lang="ru", run="run", table=table["name"], page=1, size=1)["rows"]
        found[table["name"]] = english(
            table["title"], *(column["label"] for column in table["columns"]), *row["cells"]
        )
        for name in filter(None, (column["variable"] for column in table["columns"])):
            read(client.ask("explain", lang="ru", run="run", name=name, key=row["key"]))
    outlook = client.ask(
        "outlook", lang="ru", run="run", name="unit.risk", key={"unit_id": "ВЛ-31", "year": 2026}
    )
    found["outlook"] = english(
        *(text for own in outlook["influences"] + outlook["edges"] for text in (own["label"], *own["cells"]))
    )
    assert len(found) > 100 and outlook["edges"]
    assert {name: words for name, words in found.items() if words} == {}


@pytest.mark.browser
def test_the_screens_add_no_english_of_their_own(page, visit):
    def read(selector):
        expect(page.locator(selector).first).to_be_visible()
        assert english(page.locator("body").inner_text()) == set()

    visit("edit", edition=ORDER, section="tables", entry="normal_slope")
    read(".tabulator-row")
    visit("edit", edition=ORDER, section="rules", entry="node.slope")
    press(page, "Показать значения на реестре")
    page.select_option("dialog [name=register]", "*example")
    press(page, "Выбрать")
    read(".effect .own td")
    page.get_by_role("link", name="Тесты").click()
    press(page, "Выполнить тесты")
    read(".tests td")
