"""YAML values that remember where they were written. Every scalar is text."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from reglament.diagnostics import NOWHERE, Place

_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_LONGEST_EXCERPT = 400


@dataclass(frozen=True, eq=False)
class SourceFile:
    path: Path
    # The name that messages show.
    name: str
    text: str

    @cached_property
    def lines(self) -> list[str]:
        return _LINE_BREAK.split(self.text)

    def place(self, line: int, column: int) -> Place:
        excerpt = self.lines[line].replace("\t", " ") if line < len(self.lines) else ""
        shown = excerpt.rstrip() if len(excerpt) <= _LONGEST_EXCERPT else ""
        return Place(file=self.name, line=line + 1, offset=column + 1, excerpt=shown)


class Positioned:
    """Lines and columns count from 0."""

    file: SourceFile | None = None
    line = 0
    column = 0

    @property
    def place(self) -> Place:
        return self.file.place(self.line, self.column) if self.file else NOWHERE

    def locate(self, file: SourceFile | None, line: int, column: int) -> None:
        self.file, self.line, self.column = file, line, column


class YamlText(str, Positioned):
    # The quote or block sign that the scalar was written with; empty for a plain one.
    style = ""

    def place_of(self, offset: int) -> Place:
        """Where a character of the value stands in the file, however the scalar is quoted or folded."""
        wanted = "".join(self[: offset + 1].split())
        if self.file is None or not wanted:
            return self.place
        line, column = (self.line + 1, 0) if self.style in ("|", ">") else (self.line, self.column)
        column += self.style in ("'", '"')
        lines = self.file.lines
        for character in wanted:
            while line < len(lines) and (found := lines[line].find(character, column)) < 0:
                line, column = line + 1, 0
            if line == len(lines):
                return self.place
            column = found + 1
        return self.file.place(line, column - 1)


class YamlList(list[Any], Positioned):
    pass


class YamlMap(dict[str, Any], Positioned):
    def key_place(self, name: str) -> Place:
        return next((place_of(key) for key in self if key == name), self.place)

    def located_copy(self) -> YamlMap:
        copy = YamlMap(self)
        copy.locate(self.file, self.line, self.column)
        return copy


def place_of(node: object) -> Place:
    return node.place if isinstance(node, Positioned) else NOWHERE


def plain(node: Any) -> Any:
    """The same value as ordinary dicts, lists and strings."""
    if isinstance(node, dict):
        return {str(key): plain(value) for key, value in node.items()}
    return [plain(item) for item in node] if isinstance(node, list) else str(node)


def flow_text(node: Any) -> str:
    """A value on one line, as flow YAML would have it."""
    if isinstance(node, dict):
        return "{" + ", ".join(f"{key}: {flow_text(value)}" for key, value in node.items()) + "}"
    return f"[{', '.join(map(flow_text, node))}]" if isinstance(node, list) else " ".join(str(node).split())
