"""Tables, scales and lists as rows of text cells, and back."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from reglament.api.workbench.asking import Json, malformed
from reglament.api.workbench.editing.naming import label_of, proposed
from reglament.api.workbench.editing.typed_values import Values, with_text
from reglament.compiler.scalars import text_of
from reglament.diagnostics import ReglamentError, error

_LANGUAGES = ("ru", "en")
# What a row may say of itself, beside its cells.
_ABOUT_ROW = ("label", "clause")
_VALUE, _UNKNOWN = "value", "unknown"
Cells = dict[str, Any]


@dataclass(frozen=True)
class _Field:
    """A column of values. A text value in two languages takes two; a row's label, only the page's."""

    column: str
    title: str
    type: str
    language: str = ""


def _checked_rows(rows: list[Any], width: int) -> Iterator[list[str]]:
    """A row with nothing in it is left out."""
    for row in rows:
        if not isinstance(row, list) or [type(cell) for cell in row] != [str] * width:
            raise malformed("rows")
        if any(cell.strip() for cell in row):
            yield row


class Grid:
    """Works on the entry as written, so that one which `check` rejects can still be mended."""

    def __init__(self, values: Values, section: str, entry: dict[str, Any]) -> None:
        self.values, self.ask, self.entry = values, values.ask, entry
        self.holder = "rows" if section == "tables" else "bands"
        self.keys: list[str] = entry["keys"] if section == "tables" else ["range"]
        self.rows = list(self._flatten(entry[self.holder], ()))
        columns = entry.get("columns", {_VALUE: entry})
        self.fields = [field for column in columns.items() for field in self._fields(*column)]
        about = [key for key in _ABOUT_ROW if key not in columns]
        # A row's label stands for a key that is a mere name.
        self.by_label = self.keys == ["text"] and bool(self.rows) and "label" in about
        self.by_label = self.by_label and all("label" in cells for _, cells in self.rows)
        if "args" in entry or any(key in cells for key in about for _, cells in self.rows):
            own = [_Field(key, self.ask.say(f"web_page.field_{key}"), "about") for key in about]
            self.fields = [own[0], *self.fields, *own[1:]] if self.by_label else self.fields + own

    def _flatten(self, node: Any, key: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Cells]]:
        if len(key) < len(self.keys):
            for part, inner in node.items():
                yield from self._flatten(inner, (*key, part))
        else:
            is_long = "columns" in self.entry or (isinstance(node, dict) and _VALUE in node)
            yield key, dict(node.items()) if is_long else {_VALUE: node}

    def _fields(self, column: str, details: dict[str, Any]) -> Iterator[_Field]:
        ask, cells = self.ask, [row[column] for _, row in self.rows if column in row]
        label = text_of(details.get("label"))[ask.language] or column
        title = label if "columns" in self.entry else ask.say("page.value")
        is_bilingual = any(isinstance(cell, dict) for cell in cells)
        for language in _LANGUAGES if is_bilingual else ("",):
            parts = (
                title,
                language and ask.say(f"editor.in_{language}"),
                ask.words.unit(details.get("unit", "")),
            )
            type_name = "text" if is_bilingual else details.get("type") or self._guessed_type(cells)
            yield _Field(column, ", ".join(filter(None, parts)), type_name, language)

    def _guessed_type(self, cells: list[str]) -> str:
        if cells and set(cells) <= {"true", "false"}:
            return "boolean"
        is_worded = cells and all(cell[:1].isalpha() for cell in cells)
        return "text" if is_worded and "args" not in self.entry else "number"

    def view(self) -> Json:
        columns = [{**self._key_column(key), "hidden": self.by_label} for key in self.keys]
        columns += [
            {"title": field.title, "choices": self.values.choices(field.type)} for field in self.fields
        ]
        rows = [
            [*map(self._key_shown, key, self.keys), *(self._cell(cells, field) for field in self.fields)]
            for key, cells in self.rows
        ]
        return {"columns": columns, "rows": rows}

    def _key_column(self, key: str) -> Json:
        choices, ask = self.values.choices(key), self.ask
        if not choices:
            return {"title": ask.say("page.band" if key == "range" else "web.key"), "choices": []}
        if _UNKNOWN not in dict(choices):
            choices.append((_UNKNOWN, ask.say("editor.unknown_key")))
        if key == "boolean":
            return {"title": ask.say("web.key"), "choices": choices}
        return {
            "title": label_of(self.values.document, "enums", key, ask.language) or key,
            "choices": choices,
            "list": key,
        }

    def _key_shown(self, part: str, type_name: str) -> str:
        if part == _UNKNOWN and type_name != "text" and not self.values.choices(type_name):
            return self.ask.say("editor.unknown_key")
        return self.values.shown(part, type_name)

    def _key_written(self, typed: str, position: int) -> str:
        type_name = self.keys[position]
        known = {self._key_shown(key[position], type_name): key[position] for key, _ in self.rows}
        if type_name != "text":
            known[self.ask.say("editor.unknown_key")] = _UNKNOWN
        return known.get(typed) or self.values.written(typed, type_name)

    def _cell(self, cells: Cells, field: _Field) -> str:
        value = cells.get(field.column, "")
        if field.type == "about":
            return text_of(value)[self.ask.language]
        return (
            str(value.get(field.language, ""))
            if isinstance(value, dict)
            else self.values.shown(value, field.type)
        )

    def with_rows(self, rows: list[Any]) -> dict[str, Any]:
        """A new row is left out until it has a value: a page offers rows with only their keys."""
        width, nested, earlier = len(self.keys), dict[str, Any](), dict(self.rows)
        for row in _checked_rows(rows, width + len(self.fields)):
            key = tuple(map(self._key_written, row, range(width)))
            if self.by_label and not key[0]:
                key = (proposed(row[1], [*nested, *(own[0] for own in earlier)]),)
            cells = self._cells(row[width:], earlier.get(key, {}))
            if not cells and key not in earlier:
                continue
            level = nested
            for part in key[:-1]:
                level = level.setdefault(part, {})
            if key[-1] in level:
                shown = [
                    dict(self.values.choices(own)).get(part, part)
                    for own, part in zip(self.keys, key, strict=True)
                ]
                raise ReglamentError(error("web.row_twice", key=shown))
            is_short = "columns" not in self.entry and set(cells) <= {_VALUE}
            level[key[-1]] = cells.get(_VALUE, "") if is_short else cells
        return {**self.entry, self.holder: nested}

    def _cells(self, texts: list[str], earlier: Cells) -> Cells:
        """What was not touched stays as it was written, and in its order."""
        cells = dict(earlier)
        for field, text in zip(self.fields, texts, strict=True):
            former = cells.get(field.column, "")
            if text == self._cell(earlier, field):
                continue
            if field.type == "about":
                cells[field.column] = with_text(former, text, self.ask.language)
            elif field.language:
                both = former if isinstance(former, dict) else dict.fromkeys(_LANGUAGES, former)
                cells[field.column] = {
                    own: words for own, words in {**both, field.language: text.strip()}.items() if words
                }
            else:
                cells[field.column] = self.values.written(text, field.type, former)
        return {column: value for column, value in cells.items() if value or earlier.get(column) == value}


class Members:
    """The members of a list, or the options of a reading. Their names are kept, and proposed for new ones."""

    def __init__(self, values: Values, section: str, entry: dict[str, Any]) -> None:
        self.ask, self.entry, self.is_list = values.ask, entry, section == "enums"
        self.members: dict[str, Any] = entry if self.is_list else entry["options"]

    def view(self) -> Json:
        titles = ["", self.ask.say("web_page.field_label" if self.is_list else "editor.option")]
        titles += [self.ask.say("web_page_edit.field_aliases")] * self.is_list
        columns = [{"title": title, "choices": [], "hidden": not title} for title in titles]
        return {
            "columns": columns,
            "rows": [self._row(*member)[: len(titles)] for member in self.members.items()],
        }

    def _row(self, name: str, member: Any) -> list[str]:
        aliases = member.get("aliases", ()) if isinstance(member, dict) else ()
        return [name, text_of(member)[self.ask.language] or name, "; ".join(aliases)]

    def with_rows(self, rows: list[Any]) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for name, label, *aliases in _checked_rows(rows, 2 + self.is_list):
            name = name or proposed(label, [*members, *self.members])
            if not name or not label.strip():
                raise ReglamentError(error("web.unset", label=self.ask.say("web_page.field_label")))
            member = self.members.get(name, "")
            _, former_label, former_aliases = self._row(name, member)
            if label != former_label or not member:
                member = with_text(member, label, self.ask.language)
            if aliases and aliases[0] != former_aliases:
                member = dict(member) if isinstance(member, dict) else {self.ask.language: member}
                member["aliases"] = [alias.strip() for alias in aliases[0].split(";") if alias.strip()]
                member = {key: value for key, value in member.items() if value}
            members[name] = member
        return members if self.is_list else {**self.entry, "options": members}


def grid_of(values: Values, section: str, entry: Any) -> Grid | Members | None:
    """None for an entry that has no rows, or is too misshapen to be laid out in them."""
    try:
        if section in ("tables", "scales"):
            grid = Grid(values, section, entry)
            return grid if grid.keys and grid.view() else None
        if section in ("enums", "readings"):
            members = Members(values, section, entry)
            return members if members.view() else None
    except (AttributeError, KeyError, TypeError):
        pass
    return None
