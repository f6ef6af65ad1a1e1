"""The README and docs/ as pages for a browser, since Windows has nothing that opens Markdown."""

from __future__ import annotations

import html
import re
import shutil
from pathlib import Path

from markdown_it import MarkdownIt

from reglament.api.manual import page_text
from reglament.diagnostics import Language

_PAGE = """<!doctype html>
<html lang="{language}"><meta charset="utf-8"><title>{title}</title>
<style>
body {{ font: 16px/1.5 "Segoe UI", sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }}
table {{ border-collapse: collapse }}
th, td {{ border: 1px solid #ccc; padding: .3rem .6rem; text-align: left; vertical-align: top }}
pre, code {{ font-family: Consolas, monospace; background: #f3f4f6 }}
pre {{ padding: .7rem; overflow-x: auto }}
img {{ max-width: 100% }}
</style>
{body}</html>
"""


def write_manual(root: Path, target: Path) -> None:
    shutil.copytree(root / "docs", target / "docs", ignore=shutil.ignore_patterns("*.md"))
    for source in (*root.glob("README*.md"), *(root / "docs").rglob("*.md")):
        name = source.relative_to(root)
        language: Language = "ru" if "ru" in re.split(r"\W", str(name)) else "en"
        page = _page(page_text(source, language), language)
        (target / name).with_suffix(".html").write_text(page, encoding="utf-8")


def _page(text: str, language: str) -> str:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens, headings = markdown.parse(text), []
    for number, token in enumerate(tokens):
        if token.type == "heading_open":
            headings.append(tokens[number + 1].content)
            token.attrSet("id", re.sub(r"[^\w -]", "", headings[-1]).lower().replace(" ", "-"))
        for link in token.children or []:
            if link.type == "link_open":
                link.attrSet("href", re.sub(r"^([^:#]*)\.md(?=#|$)", r"\1.html", str(link.attrs["href"])))
    body = markdown.renderer.render(tokens, markdown.options, {})
    return _PAGE.format(language=language, title=html.escape("".join(headings[:1])), body=body)
