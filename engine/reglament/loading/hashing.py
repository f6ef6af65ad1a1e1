"""An edition's content apart from how it was typed: its hash, and its YAML with `extends` applied."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterator
from typing import Any
from weakref import WeakKeyDictionary

import yaml

from reglament.loading.edition import Edition

_FORMULA_KEYS = ("formula", "when", "then", "else")
_LINE_BREAK = re.compile(r"(?<!\s)\s*\n\s*")
_TOKEN = re.compile(r'"[^"]*"|“[^”]*”|«[^»]*»|\w+|\S')
_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_NO_WRAPPING = 1 << 20
# A run asks several times.
_HASHES: WeakKeyDictionary[Edition, str] = WeakKeyDictionary()


def content_hash(edition: Edition) -> str:
    """Blind to comments, the order of keys, layout, line ends, and how the content is split into files.

    Stored runs and lock files hold this hash, so what it gives for a ruleset must never change.
    """
    if edition not in _HASHES:
        content = canonical(edition.document)
        text = json.dumps(content, ensure_ascii=False, sort_keys=True, separators=(",", ":"))
        _HASHES[edition] = "sha256:" + hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()
    return _HASHES[edition]


def axis_order(edition: Edition) -> tuple[str, ...]:
    """The one order of keys that counts: it names the result tables. The hash has always been blind to it."""
    axes = edition.document.get("axes")
    return tuple(map(str, axes)) if isinstance(axes, dict) else ()


def same_content(one: Edition, other: Edition) -> bool:
    return axis_order(one) == axis_order(other) and content_hash(one) == content_hash(other)


def canonical(node: Any, key: str = "") -> Any:
    if isinstance(node, dict):
        return {str(name): canonical(value, name) for name, value in node.items()}
    if isinstance(node, list):
        return [canonical(item) for item in node]
    text = _LINE_BREAK.sub(" ", node).strip()
    return " ".join(_TOKEN.findall(text)) if key in _FORMULA_KEYS else text


def resolved_yaml(edition: Edition) -> str:
    """One file that stands alone and has the same content hash."""
    events = [yaml.StreamStartEvent(), yaml.DocumentStartEvent(), *_events(edition.document)]
    events += [yaml.DocumentEndEvent(), yaml.StreamEndEvent()]
    text: str = yaml.emit(events, Dumper=_DUMPER, allow_unicode=True, width=_NO_WRAPPING)
    return text


def _events(node: Any) -> Iterator[yaml.Event]:
    """Every scalar is text to the loader, so none needs quotes to stay so."""
    if isinstance(node, dict):
        yield yaml.MappingStartEvent(None, None, True, flow_style=False)
        for key, value in node.items():
            yield from _events(key)
            yield from _events(value)
        yield yaml.MappingEndEvent()
    elif isinstance(node, list):
        yield yaml.SequenceStartEvent(None, None, True, flow_style=False)
        for item in node:
            yield from _events(item)
        yield yaml.SequenceEndEvent()
    else:
        yield yaml.ScalarEvent(None, None, (True, True), str(node))
