"""The manual's links lead somewhere, and its examples run."""

import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), anchor


def test_the_examples_on_the_demo_run(cli):
    assert cli("demo", "--format", "csv").status == 0
    texts = [page.read_text(encoding="utf-8") for page in PAGES]
    commands = {
        line
        for text in texts
        for line in re.findall(r"^reglament (\w+ reglament-demo.*)", text, re.MULTILINE)
    }
    assert commands
    for command in commands:
        assert cli(*shlex.split(command)).status == 0, command
    example = re.search(
        r"```python\n(.*?)```", (ROOT / "docs" / "api.md").read_text(encoding="utf-8"), re.DOTALL
    )
    names = {}
    exec(example[1], names)
    assert names["step"].value == pytest.approx(
        names["risks"].filter(unit_id="ВЛ-31", year=2027)["risk"].item()
    )
