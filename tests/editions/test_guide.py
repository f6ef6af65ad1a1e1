"""The methodologist's guide, followed to the letter."""

import re
from pathlib import Path

import openpyxl
import yaml

DOCS = Path(__file__).parents[2] / "docs"


def steps(name):
    """Each block as (file, text). A YAML block goes into the file that is named just before it."""
    page = (DOCS / name).read_text(encoding="utf-8")
    return re.findall(r"(?s)(?:`([^`\s]+)`:\n\n```yaml|```sh)\n(.*?)```", page)


def without_words(node):
    if isinstance(node, dict):
        words = ("name", "source", "label", "clause")
        return {key: without_words(value) for key, value in node.items() if key not in words}
    return list(map(without_words, node)) if isinstance(node, list) else node


def test_the_guide_works(cli):
    for file, text in steps("ru/guide.md"):
        if file:
            Path(file).write_text(text, encoding="utf-8")
        for command in [] if file else text.splitlines():
            # The workbook and the report are slow to write, and have tests of their own.
            formats = ["--format", "csv"] if command.startswith("reglament run") else []
            done = cli(*command.split()[1:], *formats, "--lang", "ru")
            assert done.status == 0, f"{command}\n{done.err}"
    book = openpyxl.load_workbook("moved.xlsx")
    assert {row[-1].value for sheet in book for row in sheet.iter_rows(2)} == {"tables/recovery_time"}
    assert "our-risk@2026" in Path("reglament.lock").read_text(encoding="utf-8")
    assert cli("test", "our-risk-2027", "--strict").status == 0


def test_both_languages_have_the_same_steps():
    russian, english = (
        [(file, without_words(yaml.safe_load(text)) if file else text) for file, text in steps(name)]
        for name in ("ru/guide.md", "guide.md")
    )
    assert russian == english
