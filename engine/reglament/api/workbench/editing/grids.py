"""Tables and scales as rows of text cells, and back."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.values import with_decimal_point
from reglament.compiler.scalars import text_of
from reglament.diagnostics import ReglamentError, error
from reglament.loading.differences import one_line

_LANGUAGES = ("ru", "en")
_NUMERIC = ("number", "integer")
# The key of a scale. No enum can have this name.
_BAND = "(band)"


@dataclass(frozen=True)
class _Field:
    """A column of values. A text in two languages takes two."""

    column: str
    language: str
    details: dict[str, Any]


class Grid:
    """Works on the entry as written, so that one which `check` rejects can still be mended."""

    def __init__(self, ask: Ask, section: str, entry: dict[str, Any], document: dict[str, Any]) -> None:
        self.ask, self.entry = ask, entry
        self.enums, self.inputs = document.get("enums", {}), document.get("inputs", {})
        self.holder = "rows" if section == "tables" else "bands"
        self.keys: list[str] = entry["keys"] if section == "tables" else [_BAND]
        self.rows = list(self._flatten(entry[self.holder], ()))
        self.fields = [
            _Field(column, language, details)
            for column, details in entry.get("columns", {"": entry}).items()
            for language in (
                _LANGUAGES if any(isinstance(cells.get(column), dict) for _, cells in self.rows) else ("",)
            )
        ]

    def _flatten(self, node: Any, key: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], dict[str, Any]]]:
        if len(key) == len(self.keys):
            yield key, dict(node.items()) if "columns" in self.entry else {"": node}
        else:
            for part, inner in node.items():
                yield from self._flatten(inner, (*key, part))

    def view(self) -> Json:
        columns = [{"title": self._key_title(key), "choices": self._choices(key)} for key in self.keys]
        for field in self.fields:
            label = text_of(field.details.get("label"))[self.ask.language] if field.column else ""
            parts = label or field.column or self.ask.say("page.value"), field.language
            title = ", ".join(filter(None, (*parts, self.ask.words.unit(field.details.get("unit", "")))))
            columns.append({"title": title, "choices": self._choices(field.details.get("type", ""))})
        rows = [[*key, *(_cell(cells, field) for field in self.fields)] for key, cells in self.rows]
        default = self.entry.get("default")
        return {"columns": columns, "rows": rows, "default": default and one_line(default)}

    def _key_title(self, key: str) -> str:
        """An enum has no label of its own, so it borrows that of an input of its type."""
        if key not in self.enums:
            return self.ask.say("page.band" if self.holder == "bands" else "web.key")
        labels = (text_of(entry.get("label")) for entry in self.inputs.values() if entry.get("type") == key)
        return next((label[self.ask.language] for label in labels if label), key)

    def _choices(self, type_name: str) -> list[tuple[str, str]]:
        if type_name == "boolean":
            return [("true", self.ask.words.truth(True)), ("false", self.ask.words.truth(False))]
        members = self.enums.get(type_name, {}).items()
        return [(name, text_of(member)[self.ask.language] or name) for name, member in members]

    def with_rows(self, rows: list[Any]) -> dict[str, Any]:
        """A row with nothing in it is left out."""
        width, nested, earlier = len(self.keys), dict[str, Any](), dict(self.rows)
        for row in rows:
            if not isinstance(row, list) or [type(cell) for cell in row] != [str] * (
                width + len(self.fields)
            ):
                raise malformed("rows")
            if not any(cell.strip() for cell in row):
                continue
            key = tuple(self._typed(cell, type_name) for cell, type_name in zip(row, self.keys, strict=False))
            level = nested
            for part in key[:-1]:
                level = level.setdefault(part, {})
            if key[-1] in level:
                raise ReglamentError(error("web.row_twice", key=key))
            cells = self._cells(row[width:], earlier.get(key, {}))
            level[key[-1]] = cells if "columns" in self.entry else cells.get("", "")
        return {**self.entry, self.holder: nested}

    def _cells(self, texts: list[str], earlier: dict[str, Any]) -> dict[str, Any]:
        """What was not touched stays as it was written, and in its order."""
        cells = dict(earlier)
        for field, text in zip(self.fields, texts, strict=True):
            if text == _cell(earlier, field):
                continue
            value: Any = self._typed(text, field.details.get("type", "number"))
            if field.language:
                both = {own: _cell(cells, _Field(field.column, own, {})) for own in _LANGUAGES}
                value = {own: words for own, words in (both | {field.language: value}).items() if words}
            cells[field.column] = value
        return {column: value for column, value in cells.items() if value or earlier.get(column) == value}

    def _typed(self, text: str, type_name: str) -> str:
        if type_name == _BAND and self.ask.language == "ru" and ";" in text:
            # Where the comma is decimal, a semicolon parts the ends: (4,5; 7,1].
            return ", ".join(end.strip().replace(",", ".") for end in text.split(";"))
        return with_decimal_point(text, self.ask.language) if type_name in _NUMERIC else text.strip()


def _cell(cells: dict[str, Any], field: _Field) -> str:
    value = cells.get(field.column, "")
    return str(value.get(field.language, "") if isinstance(value, dict) else value)


def grid_of(ask: Ask, section: str, entry: Any, document: dict[str, Any]) -> Grid | None:
    """None for an entry that is no table or scale, or is too misshapen to be laid out as one."""
    if section not in ("tables", "scales"):
        return None
    try:
        grid = Grid(ask, section, entry, document)
        return grid if grid.keys and grid.view() else None
    except (AttributeError, KeyError, TypeError):
        return None
