"""Names proposed from labels, and labels for what has only a name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any

from reglament.api.workbench.vocabulary import KEYWORDS, as_name, spoken
from reglament.compiler.calls import FUNCTION_NAMES
from reglament.compiler.draft import PLAIN_TYPES
from reglament.compiler.scalars import text_of
from reglament.diagnostics import Language
from reglament.language.spelling import fold_symbol, without_brackets
from reglament.loading.merging import SECTIONS

_MOST_WORDS = 4


def proposed(label: str, taken: Iterable[str]) -> str:
    """The label's first words in small letters, with a number if that name is in use."""
    words = re.findall(r"[^\W_]+", without_brackets(label).strip() or label)[:_MOST_WORDS]
    while len(words) > 1 and len(words[-1]) < 3 and words[-1].isalpha() and words[-1].islower():
        words.pop()
    reserved = (*KEYWORDS, *FUNCTION_NAMES)
    used = {
        fold_symbol(name)
        for name in (*taken, *reserved, *map(spoken, reserved), *PLAIN_TYPES, "label", "value")
    }
    name = stem = as_name(" ".join(words)).lower()
    number = 1
    while name and fold_symbol(name) in used:
        number += 1
        name = f"{stem}_{number}"
    return name


def entries_of(document: dict[str, Any], *sections: str) -> Iterator[tuple[str, str, Any]]:
    for section in sections or SECTIONS:
        if isinstance(entries := document.get(section), dict):
            yield from ((section, name, entry) for name, entry in entries.items())


def label_of(document: dict[str, Any], section: str, name: str, language: Language) -> str:
    """Empty if it has none. A list borrows the label of what has its type."""
    if section == "enums":
        typed = entries_of(document, "inputs", "parameters", "rules", "tables", "scales")
        labels = [
            entry.get("label") for *_, entry in typed if isinstance(entry, dict) and entry.get("type") == name
        ]
        # A name that was proposed from a Russian label still reads as one.
        readable = "" if name.isascii() else name.replace("_", " ").capitalize()
        return readable or next((text_of(label)[language] for label in labels if label), "")
    entries = document.get(section)
    entry = entries.get(name) if isinstance(entries, dict) else None
    fields = entry if isinstance(entry, dict) else {}
    text = next(filter(None, map(fields.get, ("label", "title", "question", "message"))), None)
    return re.sub(r"\{[^{}]*\}", "…", text_of(text)[language])
