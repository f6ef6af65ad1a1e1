"""A strict YAML reader: scalars stay text, positions are kept, and nothing is silently dropped."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import yaml

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, phrase
from reglament.language import limits
from reglament.loading.boundary import admit
from reglament.loading.nodes import SourceFile, YamlList, YamlMap, YamlText, place_of
from reglament.loading.yaml_faults import odd_space_in, syntax_fault, system_reason

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE_PART = re.compile(r"(^|[^\w.])[0-9]+$")


def read_source(path: Path, name: str | None = None) -> SourceFile:
    admit(path)
    name = name or str(path)
    try:
        with path.open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except OSError as fault:
        raise ReglamentError(error("yaml.unreadable", Place(name), reason=system_reason(fault))) from None
    if len(content) > limits.FILE_BYTES:
        raise ReglamentError(error("yaml.too_large", Place(name), limit=limits.FILE_BYTES))
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return SourceFile(path, name, content.decode("utf-16" if wide else "utf-8-sig"))
    except UnicodeDecodeError as fault:
        line = content.count(b"\n", 0, fault.start) + 1
        raise ReglamentError(error("yaml.encoding", Place(name, line, 1))) from None


@dataclass
class Volume:
    """What has been read so far, with aliases expanded. The files of an edition and its bases share one."""

    nodes: int = 0
    characters: int = 0

    @property
    def exceeded(self) -> bool:
        return self.nodes > limits.YAML_NODES or self.characters > limits.FILE_BYTES


def parse_yaml(source: SourceFile, problems: list[Diagnostic], volume: Volume | None = None) -> Any:
    """The file's one document. Faults that leave it readable go to `problems`; others are raised."""
    try:
        return _Reader(source, problems, volume or Volume()).document()
    except yaml.YAMLError as fault:
        raise ReglamentError(syntax_fault(source, fault)) from None


def read_yaml(path: Path, unsaved: str | None = None) -> Any:
    """A file that stands alone, refused on any fault. An `unsaved` text stands in for its own."""
    problems: list[Diagnostic] = []
    document = parse_yaml(
        read_source(path) if unsaved is None else SourceFile(path, str(path), unsaved), problems
    )
    if problems:
        raise ReglamentError(*problems)
    return document


class _Reader:
    def __init__(self, source: SourceFile, problems: list[Diagnostic], volume: Volume) -> None:
        self.source = source
        self.problems = problems
        self.events: Iterator[Any] = yaml.parse(source.text, Loader=_LOADER)
        # Each anchored value, with its nodes, its characters and its height.
        self.anchors: dict[str, tuple[Any, int, int, int]] = {}
        self.volume = volume
        self.deepest = 0

    def document(self) -> Any:
        if len(self.source.text) > limits.YAML_NODES:
            self.count_ahead()
        documents: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if documents:
                    raise self.refusal("yaml.several_documents", event)
                documents.append(self.value(next(self.events), 0))
        return documents[0] if documents and documents[0] != "" else YamlMap()

    def count_ahead(self) -> None:
        """Counting is much quicker than building, so a file with too many values is refused sooner."""
        events = yaml.parse(self.source.text, Loader=_LOADER)
        nodes = (event for event in events if isinstance(event, yaml.NodeEvent))
        for event in islice(nodes, limits.YAML_NODES, None):
            self.count(event, limits.YAML_NODES + 1, 0, 0)

    def refusal(self, code: str, event: Any, **arguments: Any) -> ReglamentError:
        place = self.source.place(event.start_mark.line, event.start_mark.column)
        return ReglamentError(error(code, place, **arguments))

    def count(self, event: Any, nodes: int, characters: int, depth: int) -> None:
        self.volume.nodes += nodes
        self.volume.characters += characters
        self.deepest = max(self.deepest, depth)
        if self.volume.characters > limits.FILE_BYTES:
            raise self.refusal("yaml.too_large", event, limit=limits.FILE_BYTES)
        if self.volume.nodes > limits.YAML_NODES:
            raise self.refusal("yaml.too_many_values", event, limit=limits.YAML_NODES)
        if depth > limits.YAML_DEPTH:
            raise self.refusal("yaml.too_deep", event, limit=limits.YAML_DEPTH)

    def value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refusal("yaml.unknown_anchor", event, name=event.anchor)
            anchored, nodes, characters, height = self.anchors[event.anchor]
            self.count(event, nodes, characters, depth + height)
            return anchored
        if event.tag:
            raise self.refusal("yaml.tag", event, tag=event.tag)
        volume = self.volume
        nodes, characters, deepest_before, self.deepest = volume.nodes, volume.characters, self.deepest, 0
        self.count(event, 1, len(getattr(event, "value", "")), depth)
        node = self.build(event, depth)
        node.locate(self.source, event.start_mark.line, event.start_mark.column)
        if event.anchor:
            self.anchors[event.anchor] = (
                node,
                volume.nodes - nodes,
                volume.characters - characters,
                self.deepest - depth,
            )
        self.deepest = max(self.deepest, deepest_before)
        return node

    def build(self, event: Any, depth: int) -> YamlText | YamlList | YamlMap:
        if isinstance(event, yaml.ScalarEvent):
            text = YamlText(event.value)
            text.style = event.style or ""
            return text
        items = self.items(depth + 1, isinstance(event, yaml.MappingStartEvent))
        return self.mapping(items) if isinstance(event, yaml.MappingStartEvent) else YamlList(items)

    def items(self, depth: int, paired: bool) -> list[Any]:
        items: list[Any] = []
        previous = None
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            if previous is not None and self.split_by_decimal_comma(previous, event):
                if paired:
                    self.value(next(self.events), depth)
                previous = None
                continue
            items.append(self.value(event, depth))
            previous = event if isinstance(event, yaml.ScalarEvent) and not event.style else None
        return items

    def split_by_decimal_comma(self, previous: Any, event: Any) -> bool:
        """In `[0,06, 0,12]` YAML sees four values; say so rather than take them."""
        end, start = previous.end_mark, event.start_mark
        if (start.line, start.column) != (end.line, end.column + 1) or not isinstance(
            event, yaml.ScalarEvent
        ):
            return False
        whole = _WHOLE_PART.search(previous.value)
        joined = self.source.lines[end.line][end.column] == ","
        if not (whole and joined and not event.style and event.value[:1].isdigit()):
            return False
        text = f"{whole[0].strip()},{event.value.split()[0]}"
        self.problems.append(error("yaml.decimal_comma", self.source.place(end.line, end.column), text=text))
        return True

    def mapping(self, items: list[Any]) -> YamlMap:
        mapping, first = YamlMap(), dict[str, YamlText]()
        for key, value in zip(items[::2], items[1::2], strict=False):
            if not isinstance(key, YamlText):
                self.problems.append(error("yaml.compound_key", place_of(key)))
            elif not key.style and (space := odd_space_in(key, is_key=True)):
                raise ReglamentError(space)
            elif key in mapping:
                self.problems.append(defined_twice("yaml.duplicate_key", key, first[key]))
            else:
                mapping[key], first[key] = value, key
        return mapping


def defined_twice(code: str, key: str, earlier: str) -> Diagnostic:
    first = (place_of(earlier), phrase("yaml.first_here"))
    return Diagnostic(code, "error", place_of(key), {"name": str(key)}, related=(first,))
