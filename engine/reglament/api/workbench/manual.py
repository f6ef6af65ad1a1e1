"""The manual that comes with the package, as pages in the reader's language."""

from __future__ import annotations

import posixpath
import re
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote, urlencode, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token

from reglament.api.manual import page_text
from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.loading.examples import first_demo
from reglament.resources import DOCS

# For users, in reading order. The pages of rulesets follow; the rest is reached by links.
_CONTENTS = (
    "quickstart guide workbench registers mappings reports audit comparing clauses editions formulas format "
    "units commands api windows"
)
_RUSSIAN = "ru/"


def _files(pattern: str) -> dict[str, Path]:
    return {path.relative_to(DOCS).as_posix(): path for path in sorted(DOCS.rglob(pattern))}


def _pages(ask: Ask) -> dict[str, str]:
    """The file of each page. A page that lacks the reader's language comes in the other."""
    files = list(_files("*.md"))
    preferred_last = sorted(files, key=lambda file: file.startswith(_RUSSIAN) == (ask.language == "ru"))
    return {_page_of(file): file for file in preferred_last}


def _page_of(file: str) -> str:
    return file.removeprefix(_RUSSIAN).removesuffix(".md")


def _title(file: str) -> str:
    heading = re.search(r"^# +(.+)", (DOCS / file).read_text(encoding="utf-8"), re.MULTILINE)
    return heading[1].replace("`", "") if heading else file


def page(ask: Ask) -> Json:
    pages = _pages(ask)
    listed = [name for name in _CONTENTS.split() if name in pages]
    name = ask.text("page") or listed[0]
    if name not in pages:
        raise malformed("page")
    leading = f"rulesets/{first_demo().partition('@')[0]}"
    rulesets = sorted(own for own in pages if own.startswith("rulesets/"))
    groups = [listed, sorted(rulesets, key=lambda own: own != leading)]
    return {
        "page": name,
        "contents": [[(own, _title(pages[own])) for own in group] for group in groups],
        "html": _html(pages[name]),
        "in_other_language": pages[name].startswith(_RUSSIAN) != (ask.language == "ru"),
    }


def image(ask: Ask) -> Path:
    if (path := _files("*.png").get(ask.text("name"))) is None:
        raise malformed("name")
    return path


def _html(file: str) -> str:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    text = page_text(DOCS / file, "ru" if file.startswith(_RUSSIAN) else "en")
    text = re.sub(r"^<!--.*?-->$", "", text, flags=re.MULTILINE | re.DOTALL)
    tokens = markdown.parse(text)
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            token.attrSet("id", re.sub(r"[^\w -]", "", following.content.lower()).replace(" ", "-"))
        for inner in following.children or ():
            _relink(inner, file)
    return str(markdown.renderer.render(tokens, markdown.options, {}))


def _relink(token: Token, file: str) -> None:
    """To the workbench's own addresses. A link to anything that is not in the manual becomes plain text."""
    key = {"link_open": "href", "image": "src"}.get(token.type)
    if key is None:
        return
    address = urlsplit(str(token.attrs.pop(key)))
    target = (
        posixpath.normpath(posixpath.join(posixpath.dirname(file), unquote(address.path)))
        if address.path
        else file
    )
    if address.scheme or target.startswith("..") or not (DOCS / target).is_file():
        return
    if key == "src":
        token.attrSet(key, "/files/image?" + urlencode({"name": target}))
    elif target.endswith(".md"):
        token.attrSet(
            key, "#/manual?" + urlencode({"page": _page_of(target), "at": unquote(address.fragment)})
        )
