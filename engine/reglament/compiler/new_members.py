"""The tables that say nothing of a member which an edition has added."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from reglament.diagnostics import Diagnostic, phrase, warning
from reglament.loading.nodes import place_of
from reglament.model.definitions import Model, Table
from reglament.model.types import Enum


def members_without_rows(model: Model) -> Iterator[Diagnostic]:
    """A table's default was chosen for the members that its author knew."""
    layer = model.origin
    while base := layer.base:
        known, old_tables = (_keys_of(base.document.get(section)) for section in ("enums", "tables"))
        for name, enum in model.enums.items():
            old = _keys_of(base.document["enums"][name]) if name in known else enum.names
            written = layer.document.get("enums", {}).get(name, ()) if name in known else ()
            for member in (own for own in written if own not in old and own in enum.names):
                tables = [
                    phrase(f"replacing.{_effect(table)}", name=table.name)
                    for table in model.tables.values()
                    if table.name in old_tables and _lacks(model, table, enum, member)
                ]
                if tables:
                    yield warning(
                        "replacing.no_rows", place_of(member), member=member, enum=name, tables=tables
                    )
        layer = base


def _keys_of(node: Any) -> tuple[str, ...]:
    return tuple(node) if isinstance(node, dict) else ()


def _effect(table: Table) -> str:
    has_default = any(not row.key for row in table.printed)
    return "takes_default" if has_default else "gives_nothing" if table.partial else "is_a_fault"


def _lacks(model: Model, table: Table, enum: Enum, member: str) -> bool:
    """As written, so that an empty group of rows counts as an answer."""
    levels, code = [model.origin.document["tables"][table.name]["rows"]], enum.names.index(member)
    for type_ in table.keys:
        if type_.enum is enum and all(enum.find(text) != code for rows in levels for text in rows):
            return True
        levels = [inner for rows in levels for inner in rows.values() if isinstance(inner, dict)]
    return False
