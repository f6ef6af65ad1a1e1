"""A page's changes laid over files that were saved by someone else meanwhile, entry by entry."""

from __future__ import annotations

import re
from collections.abc import Hashable
from contextlib import suppress
from typing import Any

import yaml

from reglament.api.workbench.editing.splicing import spliced, value_of
from reglament.compiler.scalars import text_of
from reglament.diagnostics import ReglamentError, Text, error
from reglament.loading.merging import SECTIONS

MINE, THEIRS = "mine", "theirs"
Entries = dict[tuple[str, str], Any]


def merged(file: str, origin: str, mine: str, theirs: str, prefer: str) -> str:
    """Both began with `origin`. An entry that both changed is refused, unless a side is preferred."""
    if theirs in (origin, mine):
        return mine
    with suppress(yaml.YAMLError, AttributeError, KeyError, TypeError):
        if (text := _by_entries(origin, mine, theirs, prefer)) is not None:
            return text
    if prefer not in (MINE, THEIRS):
        raise ReglamentError(error("editor.conflict", names=file))
    return mine if prefer == MINE else theirs


def _by_entries(origin: str, mine: str, theirs: str, prefer: str) -> str | None:
    documents = [value_of(text) for text in (origin, mine, theirs)]
    before, own, other = map(_entries, documents)
    changed = [key for key in {**before, **own} if own.get(key) != before.get(key)]
    clashing = [key for key in changed if other.get(key) not in (before.get(key), own.get(key))]
    if clashing and prefer not in (MINE, THEIRS):
        raise ReglamentError(
            error("editor.conflict", names=[_title(key, own.get(key) or other.get(key)) for key in clashing])
        )
    taken = {key: own.get(key) for key in changed if key not in clashing or prefer == MINE}
    entries = {key: entry for key, entry in (other | taken).items() if entry is not None}
    # The text that keeps its layout is the one whose comments changed.
    first, ours, others = map(_comments, (origin, mine, theirs))
    if first != ours != others != first:
        return None
    text = theirs if ours == first else mine
    if any(isinstance(document, list) for document in documents):
        return spliced(text, list(entries.values()))
    document: dict[str, Any] = {}
    for (section, name), entry in entries.items():
        document[section] = {**document.get(section, {}), name: entry} if name else entry
    return spliced(text, document)


def _entries(document: Any) -> Entries:
    """A file of tests is a list, whose items go by their names."""
    if isinstance(document, list):
        tests = {("", text_of(test["name"]).ru): test for test in document}
        if len(tests) < len(document):
            raise KeyError("name")
        return tests
    found: Entries = {}
    for section, content in document.items():
        if section in SECTIONS and isinstance(content, dict):
            found |= {(section, name): entry for name, entry in content.items()}
        else:
            found[section, ""] = content
    return found


def _comments(text: str) -> Hashable:
    return tuple(re.findall(r"(?:^|\s)(#.*)", text))


def _title(key: tuple[str, str], entry: Any) -> Text:
    label = entry.get("label") if isinstance(entry, dict) and key[0] != "enums" else None
    return text_of(label or key[1] or key[0])
