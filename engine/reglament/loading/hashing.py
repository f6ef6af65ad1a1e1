"""An edition's content apart from how it was typed: its hash, and its YAML with `extends` applied."""

from __future__ import annotations

import hashlib
import json
import re
from typing import Any
from weakref import WeakKeyDictionary

import yaml

from reglament.loading.edition import Edition
from reglament.loading.nodes import plain

_FORMULA_KEYS = ("formula", "when", "then", "else")
_LINE_BREAK = re.compile(r"(?<!\s)\s*\n\s*")
_TOKEN = re.compile(r'"[^"]*"|“[^”]*”|«[^»]*»|\w+|\S')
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


class _TextDumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    """Every scalar is text to the loader, so none needs quotes to stay so."""

    yaml_implicit_resolvers: dict[str, Any] = {}  # noqa: RUF012


def resolved_yaml(edition: Edition) -> str:
    """One file that stands alone and has the same content hash."""
    text: str = yaml.dump(
        plain(edition.document), Dumper=_TextDumper, allow_unicode=True, sort_keys=False, width=_NO_WRAPPING
    )
    return text
