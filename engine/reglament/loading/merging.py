"""An edition's files into one document, and that document over the edition it extends."""

from __future__ import annotations

from typing import Any

from reglament.diagnostics import Diagnostic, error, nearest
from reglament.loading.nodes import YamlMap, place_of
from reglament.loading.strict_yaml import defined_twice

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
    return merged


def merges(path: tuple[str, ...], base: dict[str, Any]) -> bool:
    """Whether the mapping at this path merges by key, rather than being replaced whole."""
    if len(path) <= 2:
        return len(path) == 1 or path[0] in ("parameters", "tables", "enums")
    return path[0] == "tables" and path[2] in ("rows", "columns") and not set(base) <= {"ru", "en"}


def _merge(base: Any, changes: Any, path: tuple[str, ...], problems: list[Diagnostic]) -> Any:
    if not (isinstance(base, YamlMap) and isinstance(changes, YamlMap) and merges(path, base)):
        return changes
    # A replaced entry keeps its position among the others, but points to the line that replaced it.
    new_keys = {key: key for key in changes}
    merged = YamlMap((new_keys.get(key, key), value) for key, value in base.items())
    merged.locate(changes.file, changes.line, changes.column)
    for name, change in changes.items():
        if change != {"remove": "true"}:
            merged[name] = _merge(base.get(name), change, (*path, name), problems)
        elif merged.pop(name, None) is None:
            hint = nearest(name, base)
            problems.append(error("edition.nothing_to_remove", place_of(name), name=name, suggestion=hint))
    return merged
