"""Making a YAML text say something else by changing only the characters that have to change.

A round-trip library would do, but it re-wraps and re-indents lines that nobody touched.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from reglament.api.workbench.editing import yaml_text
from reglament.diagnostics import ReglamentError, error

# A pair of a mapping, or an item of a list with None for its key.
Written = tuple[Node | None, Node]
Wanted = tuple[str | None, Any]


def value_of(text: str) -> Any:
    """Every scalar is text, as the loader has it."""
    return yaml.load(text, Loader=yaml.BaseLoader) or {}


def spliced(text: str, wanted: dict[str, Any] | list[Any]) -> str:
    """Lines end in `\\n`. The result is read back, and refused unless it says exactly what is wanted."""
    root = yaml.compose(text, Loader=yaml.BaseLoader)
    if not isinstance(root, MappingNode | SequenceNode):
        return text + yaml_text.block(wanted, 0, 0) + "\n" if wanted else text
    if isinstance(wanted, list) and not (wanted and root.value):
        return spliced(text[: root.start_mark.index], wanted)
    splicer = _Splicer(text)
    with suppress(_NoRoom, yaml.YAMLError):
        splicer.collection(root, wanted, 0)
        if value_of(result := splicer.result()) == wanted:
            return result
    # An anchor ties the value to another place.
    raise ReglamentError(error("web.cannot_splice"))


class _NoRoom(Exception):
    """An item shares its line with something else, so its collection is written anew."""


def _plain(node: Node) -> Any:
    if isinstance(node, MappingNode):
        return {key.value: _plain(value) for key, value in node.value}
    return list(map(_plain, node.value)) if isinstance(node, SequenceNode) else node.value


def _is_flow(node: Node) -> bool:
    return bool(getattr(node, "flow_style", False))


@dataclass
class _Splicer:
    text: str
    # Start, end and replacement.
    edits: list[tuple[int, int, str]] = field(default_factory=list)

    def result(self) -> str:
        pieces, position = [], 0
        for start, end, replacement in sorted(self.edits, key=lambda edit: edit[:2]):
            pieces += [self.text[position:start], replacement]
            position = max(position, end)
        return "".join([*pieces, self.text[position:]])

    def end(self, node: Node) -> int:
        """The parser ends a block at whatever comes next, comments and blank lines included."""
        if isinstance(node, ScalarNode) or _is_flow(node):
            start, end = node.start_mark.index, node.end_mark.index
            return int(start + len(self.text[start:end].rstrip()))
        return self.end(node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1])

    def line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def line_end(self, position: int) -> int:
        found = self.text.find("\n", position)
        return len(self.text) if found < 0 else found

    def collection(self, node: Node, value: Any, depth: int) -> None:
        old: list[Written]
        new: list[Wanted]
        if isinstance(node, MappingNode):
            old, new = node.value, list(value.items())
            names = [key.value for key, _ in node.value], list(value)
        else:
            old, new = [(None, item) for item in node.value], [(None, item) for item in value]
            names = [repr(_plain(item)) for item in node.value], list(map(repr, value))
        for _, first, last, new_first, new_last in SequenceMatcher(
            None, *names, autojunk=False
        ).get_opcodes():
            paired = min(last - first, new_last - new_first)
            for offset in range(paired):
                self.item(old[first + offset], new[new_first + offset], node, depth)
            if first + paired < last:
                self.remove(old, first + paired, last, node)
            elif added := new[new_first + paired : new_last]:
                self.insert(old, last, added, node, depth)

    def item(self, written: Written, wanted: Wanted, parent: Node, depth: int) -> None:
        (key, node), (name, value), in_flow = written, wanted, _is_flow(parent)
        if isinstance(key, ScalarNode) and name is not None and key.value != name:
            self.edits.append(
                (key.start_mark.index, self.end(key), yaml_text.scalar(name, in_flow, key.style))
            )
        old = _plain(node)
        if repr(old) == repr(value):
            return
        start, end = node.start_mark.index, self.end(node)
        if isinstance(node, ScalarNode) and isinstance(value, str) and start < end:
            self.edits.append((start, end, self.scalar(node, value, in_flow)))
            return
        if type(old) is type(value) and old and value:
            count = len(self.edits)
            with suppress(_NoRoom):
                self.collection(node, value, depth + 1)
                return
            del self.edits[count:]
        if key is not None:
            column = key.start_mark.column
            rest = ": " + yaml_text.flow(value) if in_flow else yaml_text.after_key(value, column, depth)
            self.edits.append((self.end(key), end, rest))
        elif isinstance(value, dict) and value and not in_flow:
            self.edits.append((start, end, yaml_text.block(value, node.start_mark.column, depth + 1)))
        else:
            self.edits.append((start, end, yaml_text.flow(value)))

    def scalar(self, node: ScalarNode, value: str, in_flow: bool) -> str:
        """A folded or literal block keeps its header, and its lines where the words in them allow."""
        written = self.text[node.start_mark.index : self.end(node)]
        header, _, body = written.partition("\n")
        if node.style in ("|", ">") and body.strip():
            margin = body.lstrip("\n").removesuffix(body.lstrip())
            lines = (
                value.rstrip("\n").split("\n") if node.style == "|" else _refolded(body, value.rstrip("\n"))
            )
            candidate = "\n".join([header, *(margin + line if line else "" for line in lines)])
            with suppress(yaml.YAMLError):
                if value_of(f"a: {candidate}\n") == {"a": value}:
                    return candidate
        # An empty text has quotes only because it must.
        return yaml_text.scalar(value, in_flow, node.style if node.value else None)

    def remove(self, items: list[Written], first: int, last: int, parent: Node) -> None:
        start, end = _start(items[first]), self.end(items[last - 1][1])
        if _is_flow(parent):
            span = (self.end(items[first - 1][1]), end) if first else (start, _start(items[last]))
            self.edits.append((*span, ""))
            return
        top = self.own_line(items[first])
        # A section goes with the blank line that was put before it.
        if parent.start_mark.column == 0 and last == len(items) and self.text[:top].endswith("\n\n"):
            top -= 1
        self.edits.append((top - 1, self.line_end(end), "") if top else (0, self.line_end(end) + 1, ""))

    def insert(
        self, items: list[Written], before: int, added: list[Wanted], parent: Node, depth: int
    ) -> None:
        after = self.end(items[before - 1][1]) if before else None
        if _is_flow(parent):
            text = ", ".join(yaml_text.flow_item(*item) for item in added)
            position = _start(items[0]) if after is None else after
            self.edits.append((position, position, f"{text}, " if after is None else f", {text}"))
            return
        column = parent.start_mark.column
        lines = "\n".join(" " * column + yaml_text.block_item(*item, column, depth) for item in added)
        if after is None:
            position, lines = self.own_line(items[0]), lines + "\n"
        elif depth == 0 and before == len(items):
            # A new section comes below the file's closing comments.
            position, lines = len(self.text.rstrip()), "\n\n" + lines
        else:
            position, lines = self.line_end(after), "\n" + lines
        self.edits.append((position, position, lines))

    def own_line(self, item: Written) -> int:
        start = _start(item)
        if self.text[self.line_start(start) : start].strip() != ("" if item[0] else "-"):
            raise _NoRoom
        return self.line_start(start)


def _start(item: Written) -> int:
    return int((item[0] or item[1]).start_mark.index)


def _refolded(body: str, value: str) -> list[str]:
    """Break the new words where the old ones were broken."""
    old = [(word, number) for number, line in enumerate(body.split("\n")) for word in line.split()]
    words = value.split(" ")
    matcher = SequenceMatcher(None, [word for word, _ in old], words, autojunk=False)
    kept = {
        b + step: old[a + step][1] for a, b, size in matcher.get_matching_blocks() for step in range(size)
    }
    lines: dict[int, list[str]] = {}
    number = 0
    for index, word in enumerate(words):
        number = kept.get(index, number)
        lines.setdefault(number, []).append(word)
    return [" ".join(line) for line in lines.values()]
