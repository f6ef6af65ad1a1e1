"""The manual says the same in both languages, and the rulesets' pages agree with the rulesets."""

import posixpath
import re
from pathlib import Path

import polars as pl
import pytest
from markdown_it import MarkdownIt

from reglament import api
from reglament.api.manual import page_text
from reglament.report.ruleset_reference import ruleset_reference

DOCS = Path(__file__).parents[1] / "docs"
FOR_DEVELOPERS = ("architecture.md", "benchmarks.md", "contributing.md", "methods/")
ENGLISH = [
    name
    for name in sorted(page.relative_to(DOCS).as_posix() for page in DOCS.rglob("*.md"))
    if not name.startswith(("ru/", *FOR_DEVELOPERS))
]
WORKED = [name for name in ENGLISH if "| Result | Value | By hand |" in (DOCS / name).read_text("utf-8")]
MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


def read(name):
    return (DOCS / name).read_text(encoding="utf-8")


def numbers(text):
    """Their digits alone, since the languages part thousands and decimals differently."""
    found = re.findall(r"\d+(?:[.,]\d+|\s\d{3}\b)*", text)
    return {re.sub(r"\D", "", number) for number in found}


def outline(name):
    """For each section: its level, and what a translation must keep."""
    sections = []
    for token in MARKDOWN.parse(read(name)):
        if token.type == "heading_open":
            sections.append(
                {"level": token.tag, "blocks": [], "links": set(), "options": set(), "numbers": set()}
            )
        elif token.type == "fence":
            lines = token.content if token.info in ("csv", "sh") else token.content.count("\n")
            sections[-1]["blocks"].append((token.info, lines))
        elif token.type in ("paragraph_open", "tr_open", "list_item_open"):
            sections[-1]["blocks"].append(token.type)
        if token.type in ("inline", "fence"):
            sections[-1]["options"].update(re.findall(r"(?<![\w-])--[a-z][a-z-]+", token.content))
        if token.type == "inline":
            sections[-1]["numbers"].update(numbers(token.content))
        for inner in token.children or ():
            if file := str(inner.attrs.get("href", inner.attrs.get("src", ""))).partition("#")[0]:
                target = posixpath.normpath(posixpath.join(posixpath.dirname(name), file))
                sections[-1]["links"].add(target.removeprefix("ru/"))
    return sections


def test_each_page_for_users_has_a_russian_twin():
    assert sorted(page.relative_to(DOCS / "ru").as_posix() for page in (DOCS / "ru").rglob("*.md")) == ENGLISH


@pytest.mark.parametrize("name", ENGLISH)
def test_a_russian_page_links_to_russian_pages(name):
    for words, file in re.findall(r"\[([^]]*)\]\(([^)#]+)", read(f"ru/{name}")):
        target = posixpath.normpath(posixpath.join("ru", posixpath.dirname(name), file))
        assert target not in ENGLISH or words == "In English", file


def test_each_shipped_ruleset_has_a_page_with_its_reference():
    for edition in api.editions():
        for folder in ("rulesets", "ru/rulesets"):
            assert f"\n<!-- reference: {edition.reference} -->\n" in read(f"{folder}/{edition.id}.md")


@pytest.mark.parametrize("name", ENGLISH)
def test_a_russian_page_has_the_structure_of_its_twin(name):
    for number, (russian, english) in enumerate(zip(outline(f"ru/{name}"), outline(name), strict=True)):
        assert russian == english, f"section {number}"


@pytest.mark.parametrize("name", WORKED)
def test_a_worked_example_gives_its_figures(cli, name):
    text = read(name)
    for file, content in re.findall(r"(?s)`(\S+)`:\n\n```csv\n(.*?)```", text):
        Path(file).parent.mkdir(exist_ok=True)
        Path(file).write_text(content, encoding="utf-8")
    done = cli(*re.search(r"```sh\nreglament (.*)", text)[1].split(), "--format", "csv")
    assert done.status == 0, done.err

    def figures(page):
        return re.findall(r"(?m)^\| `(\w+)\.(\w+)` \| ([\d.]+) \|", re.sub(r"(?<=\d),(?=\d)", ".", page))

    assert figures(text)
    assert figures(read(f"ru/{name}")) == figures(text)
    for table, column, figure in figures(text):
        file = Path("result") / f"{table}.csv"
        half_a_unit = 0.5 * 10 ** -len(figure.partition(".")[2])
        assert pl.read_csv(file)[column][0] == pytest.approx(float(figure), abs=half_a_unit), column


def test_the_reference_is_in_the_language_of_its_page():
    english = page_text(DOCS / "rulesets" / "fault-tree.md", "en")
    russian = page_text(DOCS / "ru" / "rulesets" / "fault-tree.md", "ru")
    assert "| 8760 (h) |" in english and "- `odd` (default): " in english
    assert "| `mission_time` | Расчётное время работы | 8760 (ч) |" in russian
    assert "| `gate_id` | Логический элемент | ключ строки из `gate` | обязательно |" in russian
    assert "`xor` — Исключающее ИЛИ" in russian and "<!--" not in russian


def test_an_edition_lists_its_own_entries_and_their_text_stays_text(tmp_path):
    (tmp_path / "ruleset.yaml").write_text(
        "format: 1\nid: own\nedition: '1'\ntitle: Own\nsource: {document: None, status: example}\n"
        "extends: fault-tree@1\nparameters:\n  margin: {value: 0.5, label: 'a | *b* [c](d)'}\n",
        encoding="utf-8",
    )
    html = MARKDOWN.render(ruleset_reference(api.load(tmp_path).model, "ru"))
    assert "<td>a | *b* [c](d)</td>\n<td>0,5</td>" in html
    assert "mission_time" not in html
