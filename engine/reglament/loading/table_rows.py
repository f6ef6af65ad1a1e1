"""The rows of a table and of its change in an edition, brought to one form so that they merge by key."""

from __future__ import annotations

from typing import Any

from reglament.language.intervals import parse_interval
from reglament.loading.nodes import YamlMap
from reglament.loading.replacing import REMOVAL, as_mapping

_OF_A_ROW = {"value", "label", "clause", "note"}


def rows_alike(base: YamlMap, changes: YamlMap) -> tuple[YamlMap, YamlMap]:
    """A bare value stands for the `value` of a described row, and an interval is one however typed."""
    keys = changes.get("keys", base.get("keys"))
    if not (isinstance(keys, list) and "rows" in base and "rows" in changes):
        return base, changes
    base, changes = base.located_copy(), changes.located_copy()
    single = "columns" not in base and "columns" not in changes
    base["rows"], changes["rows"] = _alike(base["rows"], changes["rows"], list(keys), single)
    return base, changes


def _alike(old: Any, new: Any, keys: list[Any], single: bool) -> tuple[Any, Any]:
    if not keys:
        if single and _is_described(old) != _is_described(new) and new != REMOVAL:
            return (old, as_mapping("value", new)) if _is_described(old) else (as_mapping("value", old), new)
        return old, new
    if not (isinstance(old, YamlMap) and isinstance(new, YamlMap)):
        return old, new
    old, changed = old.located_copy(), new.located_copy()
    if keys[0] == "range":
        spelt = {interval: text for text in new if (interval := parse_interval(text))}
        renamed = [
            (spelt.get(own, text) if (own := parse_interval(text)) else text, row)
            for text, row in old.items()
        ]
        old.clear()
        old.update(renamed)
    for text in filter(old.__contains__, new):
        old[text], changed[text] = _alike(old[text], new[text], keys[1:], single)
    return old, changed


def _is_described(row: Any) -> bool:
    return isinstance(row, dict) and not _OF_A_ROW.isdisjoint(row)
