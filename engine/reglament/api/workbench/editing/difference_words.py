"""A difference between two editions in the words of the forms, for readers who never see the YAML."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.editing.forms import dialect_of, labelled, type_choices
from reglament.api.workbench.editing.typed_values import Values
from reglament.api.workbench.vocabulary import Vocabulary
from reglament.compiler.scalars import text_of
from reglament.loading.differences import Difference, one_line
from reglament.loading.nodes import plain
from reglament.report.wording import NO_VALUE

_TEXTS = (
    "label",
    "clause",
    "note",
    "title",
    "question",
    "reason",
    "message",
    "document",
    "symbol",
    "aliases",
)
_FLAGS = ("optional", "main", "output", "partial")
_CAPTIONS = ("web_page.field_{}", "web_page_edit.field_{}", "web_page.formula_{}", "web_page_edit.formula_{}")
_LANGUAGES = ("ru", "en")
Path = tuple[str, ...]


def difference_lines(
    ask: Ask, sides: list[Vocabulary], section: str, name: str, found: Difference
) -> Iterator[Json]:
    """One line for each value in it. `sides` are of the old edition and the new."""
    old, new = (_Side(ask, vocabulary, section, name) for vocabulary in sides)
    before, after = (dict(_leaves(found.path, value, ask)) for value in (found.old, found.new))
    for path in {**before, **after}:
        values = old.value(path, before.get(path)), new.value(path, after.get(path))
        yield {"path": (new if path in after else old).path(path), "old": values[0], "new": values[1]}


def _leaves(path: Path, node: Any, ask: Ask) -> Iterator[tuple[Path, Any]]:
    if isinstance(node, dict) and node:
        # A whole new text is read in the reader's language.
        skipped = set(_LANGUAGES) - {ask.language} if ask.language in node else set()
        for key in node:
            if key not in skipped:
                yield from _leaves((*path, str(key)), node[key], ask)
    elif isinstance(node, list) and any(isinstance(item, dict) for item in node):
        for number, item in enumerate(node, 1):
            yield from _leaves((*path, str(number)), item, ask)
    elif node is not None:
        yield path, node


class _Side:
    def __init__(self, ask: Ask, vocabulary: Vocabulary, section: str, name: str) -> None:
        self.ask, self.section, self.name = ask, section, name
        self.document = document = vocabulary.model.origin.document
        entry = document.get(section, {}).get(name) if name else None
        self.entry: Json = plain(entry) if isinstance(entry, dict) else {}
        self.values = Values(ask, document, dialect_of(ask, vocabulary, section, name, self.entry))

    def path(self, path: Path) -> str:
        words, node = [], self.entry
        for depth, part in enumerate(path):
            node = node.get(part, {}) if isinstance(node, dict) else {}
            words.append(self._part(path, depth, node))
        return " / ".join(filter(None, words))

    def _part(self, path: Path, depth: int, node: Any) -> str:
        ask, part, keys = self.ask, path[depth], self.entry.get("keys", ())
        if depth and part in _LANGUAGES:
            return "" if part == ask.language else ask.say(f"editor.in_{part}")
        if (self.section, depth) == ("enums", 0) or path[:depth] == ("options",):
            return text_of(node)[ask.language] or part
        if path[0] in ("rows", "bands") and depth <= max(len(keys), 1):
            if not depth:
                return ""
            type_name = keys[depth - 1] if keys else "range"
            label = text_of(node.get("label"))[ask.language] if isinstance(node, dict) else ""
            return (
                dict(self.values.choices(type_name)).get(part) or label or self.values.shown(part, type_name)
            )
        if depth and (column := self.entry.get("columns", {}).get(part)):
            return text_of(column.get("label"))[ask.language] or part
        if path[:depth] == ("links",):
            return dict(labelled(ask, self.document, "entities")).get(part, part)
        for code in (*_CAPTIONS, f"web_page_edit.{{}}_of_{self.section}"):
            with suppress(KeyError):
                return ask.say(code.format(part))
        return part

    def value(self, path: Path, node: Any) -> str:
        if node is None or node == {}:
            return NO_VALUE
        if isinstance(node, list):
            return "; ".join(self.value(path, item) for item in node)
        return one_line(self._scalar(path, str(node)))

    def _scalar(self, path: Path, text: str) -> str:
        ask, key = self.ask, next((part for part in reversed(path) if part not in _LANGUAGES), "")
        if key in _TEXTS or self.section in ("enums", "report") or not self.name or path[0] == "options":
            return text
        if key in ("unit", "argument_unit"):
            return ask.words.unit(text) or text
        if key in ("type", "keys"):
            return dict(type_choices(ask, self.document)).get(text, text)
        if key == "level":
            return ask.say(f"web_page.level_{text}")
        if path[0] in ("key", "links", "column"):
            return dict(labelled(ask, self.document, "inputs", self.name.partition(".")[0] + ".")).get(
                text, text
            )
        if self.section == "readings":
            return text_of(self.entry.get("options", {}).get(text))[ask.language] or text
        typed = self.entry.get("columns", {}).get(key, self.entry)
        type_name = "boolean" if key in _FLAGS else typed.get("type", "number")
        if key in ("formula", "when", "then", "else"):
            return self.values.dialect.shown(text)
        return dict(self.values.choices(type_name)).get(text) or self.values.shown(text, type_name)
