"""New values as YAML text, in the manner of the shipped rulesets: short things on one line."""

from __future__ import annotations

import json
import re
from typing import Any

import yaml

_WIDTH = 110
_INDENT = "  "
# JSON leaves these as they are, but YAML takes them for line breaks or refuses them.
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")


def scalar(text: str, in_flow: bool, style: str | None = None) -> str:
    """Plain if that reads back the same, unless the text that it replaces was quoted."""
    ordinary = text.isprintable() and bool(text)
    if ordinary and style not in ("'", '"') and _reads_plain(text, in_flow):
        return text
    if ordinary and (style == "'" or ('"' in text and style != '"')):
        return "'" + text.replace("'", "''") + "'"
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(text, ensure_ascii=False))


def _reads_plain(text: str, in_flow: bool) -> bool:
    try:
        read = yaml.load(f"{{a: {text}}}" if in_flow else f"a: {text}", Loader=yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError):
        return False
    return bool(read == {"a": text})


def flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(flow_item(key, inner) for key, inner in value.items()) + "}"
    return f"[{', '.join(map(flow, value))}]" if isinstance(value, list) else scalar(value, True)


def flow_item(key: str | None, value: Any) -> str:
    return flow(value) if key is None else f"{scalar(key, True)}: {flow(value)}"


def block(value: dict[str, Any] | list[Any], column: int, depth: int) -> str:
    """Lines that start at the column, the first without its indentation. `depth` is 0 for a whole file."""
    items = value.items() if isinstance(value, dict) else [(None, inner) for inner in value]
    return f"\n{' ' * column}".join(block_item(key, inner, column, depth) for key, inner in items)


def block_item(key: str | None, value: Any, column: int, depth: int) -> str:
    """A pair of a mapping; without a key, an item of a list."""
    if key is not None:
        return scalar(key, False) + after_key(value, column, depth)
    if isinstance(value, dict) and value:
        return "- " + block(value, column + len(_INDENT), depth + 1)
    return "- " + (scalar(value, False) if isinstance(value, str) else flow(value))


def after_key(value: Any, column: int, depth: int) -> str:
    """The colon and the value. Sections and their entries always open a block."""
    if isinstance(value, str):
        return ": " + scalar(value, False)
    inner = value.values() if isinstance(value, dict) else value
    is_flat = all(isinstance(one, str) for one in inner)
    if not value or (is_flat and depth > 1 and column + len(flow(value)) < _WIDTH - 10):
        return ": " + flow(value)
    return f":\n{' ' * column}{_INDENT}" + block(value, column + len(_INDENT), depth + 1)
