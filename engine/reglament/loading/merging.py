"""An edition's files into one document, and that document over the edition it extends."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from reglament.diagnostics import Diagnostic, error, nearest, warning
from reglament.loading.nodes import YamlMap, place_of
from reglament.loading.replacing import REMOVAL, as_mapping, relabelled, replaced, replaced_member
from reglament.loading.strict_yaml import defined_twice
from reglament.loading.table_rows import rows_alike

SECTIONS = (
    "parameters",
    "axes",
    "enums",
    "entities",
    "inputs",
    "tables",
    "scales",
    "functions",
    "readings",
    "methods",
    "rules",
    "checks",
    "report",
)
# An edition never inherits who it is.
_IDENTITY = ("format", "id", "edition", "title", "source")
# Shorter names often differ by one letter on purpose.
_LENGTHS_OF_MISSPELT = range(7, 80)


def join_files(documents: list[Any], problems: list[Diagnostic]) -> YamlMap:
    joined = YamlMap()
    for document in documents:
        if not isinstance(document, YamlMap):
            problems.append(error("edition.not_a_mapping", place_of(document)))
            continue
        if joined.file is None:
            joined.locate(document.file, document.line, document.column)
        for name, content in document.items():
            if name in SECTIONS and content == "":
                continue
            if name not in joined:
                joined[name] = content.located_copy() if isinstance(content, YamlMap) else content
            elif name in SECTIONS and isinstance(content, YamlMap) and isinstance(joined[name], YamlMap):
                _add_entries(joined[name], content, problems)
            else:
                problems.append(
                    defined_twice("edition.defined_twice", name, next(key for key in joined if key == name))
                )
    return joined


def _add_entries(section: YamlMap, entries: YamlMap, problems: list[Diagnostic]) -> None:
    earlier = {key: key for key in section}
    for name, entry in entries.items():
        if name in earlier:
            problems.append(defined_twice("edition.defined_twice", name, earlier[name]))
        else:
            section[name] = entry


def extend(base: YamlMap, changes: YamlMap, problems: list[Diagnostic]) -> YamlMap:
    merged = changes.located_copy()
    merged.pop("extends", None)
    for name, content in base.items():
        if name not in _IDENTITY:
            merged.setdefault(name, content)
    for name in SECTIONS:
        if name in changes:
            merged[name] = _merge(base.get(name, YamlMap()), changes[name], (name,), problems)
            if isinstance(base.get(name), YamlMap) and isinstance(changes[name], YamlMap):
                problems += _misspelt(base[name], changes[name])
    return merged


def _misspelt(base: YamlMap, changes: YamlMap) -> Iterator[Diagnostic]:
    """A new entry one letter away from an old one was probably meant to replace it, and changes nothing."""
    kept = {variant: name for name in base if name not in changes for variant in _variants(name)}
    for name, entry in changes.items():
        if name not in base and entry != REMOVAL:
            meant = next((kept[variant] for variant in _variants(name) if variant in kept), None)
            if meant and re.sub(r"\d", "", meant) != re.sub(r"\d", "", name):
                yield warning("edition.adds_not_replaces", place_of(name), name=name, meant=meant)


def _variants(name: str) -> list[tuple[str, str]]:
    """The name as it is, and without each of its letters."""
    entity, _, own = name.rpartition(".")
    if len(own) not in _LENGTHS_OF_MISSPELT:
        return []
    return [(entity, own[:index] + own[index + 1 :]) for index in range(len(own) + 1)]


def merges(path: tuple[str, ...], base: dict[str, Any]) -> bool:
    """Whether the mapping at this path merges by key, rather than being replaced whole."""
    if len(path) <= 2:
        return len(path) == 1 or path[0] in ("parameters", "readings", "axes", "tables", "enums")
    return path[0] == "tables" and path[2] in ("rows", "columns") and not set(base) <= {"ru", "en"}


def _merge(base: Any, changes: Any, path: tuple[str, ...], problems: list[Diagnostic]) -> Any:
    if path[0] == "enums" and len(path) == 3:
        return (
            replaced_member(base if isinstance(base, YamlMap) else as_mapping("ru", base), changes)
            if base
            else changes
        )
    if not (isinstance(base, YamlMap) and isinstance(changes, YamlMap)):
        return changes
    if path[0] == "tables" and len(path) == 2:
        base, changes = rows_alike(base, changes)
    if not merges(path, base):
        is_entry = len(path) == 2 and path[0] != "report"
        return replaced(base, changes, path[0], path[1], problems) if is_entry else changes
    if len(path) == 2:
        problems += relabelled(base, changes, path[0], path[1])
    # A replaced entry keeps its position among the others, but points to the line that replaced it.
    new_keys = {key: key for key in changes}
    merged = YamlMap((new_keys.get(key, key), value) for key, value in base.items())
    merged.locate(changes.file, changes.line, changes.column)
    if path[0] == "readings" and path[1:] and changes.get("default") not in (None, base.get("default")):
        # It was the reason for another default.
        merged.pop("reason", None)
    for name, change in changes.items():
        if change in ("null", "~") and name in base:
            problems.append(error("edition.null", place_of(change), name=name))
        elif change != REMOVAL:
            merged[name] = _merge(base.get(name), change, (*path, name), problems)
        elif merged.pop(name, None) is None:
            hint = nearest(name, base)
            problems.append(error("edition.nothing_to_remove", place_of(name), name=name, suggestion=hint))
    return merged
