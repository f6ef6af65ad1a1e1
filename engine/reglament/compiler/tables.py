"""Tables, read row by row and checked for the keys and the stretches that they leave out."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice, product
from typing import Any

from reglament.compiler.declarations import argument_names
from reglament.compiler.draft import Draft, described, measured
from reglament.compiler.scalars import flag, parse_scalar, scalar_text, text_of
from reglament.compiler.scales import check_neighbours, read_interval, type_of_values
from reglament.diagnostics import phrase
from reglament.language.intervals import Interval, parse_interval
from reglament.language.numbers import has_decimal_comma, is_decimal
from reglament.language.spelling import fold_symbol
from reglament.loading.nodes import YamlMap, place_of
from reglament.model.definitions import Key, Quantity, Row, Scalar, Table
from reglament.model.types import BOOLEAN, DATE, NUMBER, TEXT, Type

UNKNOWN = "unknown"
_ROW_WORDS = ("label", "clause", "note")
_ABSENT_ROWS_SHOWN = 10
# A spread such as 10-20, or a number with a slip in it, must not pass for a formula.
_NO_FORMULA = re.compile(r"[\d\s.,]*([-–—−][\d\s.,]*)*|[-+]?[\d.]+\s*[^\W\d]*")


def declare_tables(draft: Draft) -> None:
    for name, entry in draft.entries("tables"):
        ranges = [key == "range" and key not in draft.model.enums for key in entry["keys"]]
        keys = [
            _range_type(entry, depth) if ranges[depth] else draft.type_named(key)
            for depth, key in enumerate(entry["keys"])
        ]
        columns = {
            str(column): _column(draft, column or name, details)
            for column, details in entry.get("columns", {"": entry}).items()
        }
        if None in keys or None in columns.values():
            draft.broken.add(("tables", name))
            continue
        table = Table(
            **described(name, entry),
            keys=tuple(filter(None, keys)),
            columns={column: quantity for column, quantity in columns.items() if quantity},
            partial=flag(entry, "partial"),
            ranges=frozenset(depth for depth, is_range in enumerate(ranges) if is_range),
            arguments=argument_names(draft, entry),
        )
        problems_before = len(draft.problems)
        _Reader(draft, table).read(entry)
        if len(draft.problems) == problems_before:
            _check_complete(draft, table)
        draft.model.tables[table.name] = table


def _at_depth(entry: YamlMap, depth: int) -> list[Any]:
    values = [entry["rows"]] if "rows" in entry else []
    for _ in range(depth):
        values = [value for rows in values if isinstance(rows, dict) for value in rows.values()]
    return values


def _range_type(entry: YamlMap, depth: int) -> Type:
    texts = (text for rows in _at_depth(entry, depth) if isinstance(rows, dict) for text in rows)
    return DATE if any(own and own.of_dates for own in map(parse_interval, texts)) else NUMBER


def _column(draft: Draft, name: str, entry: YamlMap) -> Quantity | None:
    rows = _at_depth(entry, len(entry.get("keys", ())))
    values = [row.get("value") if isinstance(row, dict) else row for row in rows]
    type_ = type_of_values(draft, entry, values)
    return Quantity(**measured(name, entry), type=type_) if type_ else None


class _Reader:
    def __init__(self, draft: Draft, table: Table) -> None:
        self.draft, self.table = draft, table
        self.keys: set[tuple[Key, ...]] = set()
        self.default: Row | None = None

    def read(self, entry: YamlMap) -> None:
        table = self.table
        if table.arguments and len(table.arguments) < len(table.keys):
            self.draft.complain("table.few_args", place_of(entry["args"]), count=len(table.keys))
            table.arguments = ()
        self._key_units(entry)
        if "default" in entry:
            self.default = self._row((), entry["default"], entry["default"])
        self._rows(entry["rows"], ())
        table.printed += [self.default] if self.default else []
        table.decides = bool(table.ranges or table.arguments) or not all(map(_is_plain, table.printed))
        if not table.decides:
            table.default = self.default.values if self.default else {}
            table.rows = {_scalars(row.key): row.values for row in table.printed if row.key}

    def _key_units(self, entry: YamlMap) -> None:
        written = entry.get("argument_unit", [])
        units = written if isinstance(written, list) else [written]
        numeric = [depth for depth, type_ in enumerate(self.table.keys) if type_.numeric]
        if units and len(units) != len(numeric):
            self.draft.complain("table.unit_count", place_of(written), count=len(numeric))
        self.table.key_units = dict(zip(numeric, map(str, units), strict=False))

    def _is_mapping(self, node: Any) -> bool:
        if not isinstance(node, dict):
            self.draft.complain("schema.shape", place_of(node), expected=phrase("schema.mapping"))
        return isinstance(node, dict)

    def _rows(self, rows: Any, outer: tuple[Key, ...]) -> None:
        draft, table, type_ = self.draft, self.table, self.table.keys[len(outer)]
        problems_before, intervals = len(draft.problems), []
        for text, content in rows.items() if self._is_mapping(rows) else ():
            part: Key = None
            # A text or a member of that name has the first claim to the word.
            if text != UNKNOWN or parse_scalar(text, type_) is not None:
                is_range = len(outer) in table.ranges
                part = read_interval(draft, text, type_) if is_range else draft.scalar(text, type_)
                if part is None:
                    continue
            intervals += [(part, place_of(text))] if isinstance(part, Interval) else []
            key = (*outer, part)
            if len(key) < len(table.keys):
                self._rows(content, key)
            elif key in self.keys:
                draft.complain("yaml.duplicate_key", place_of(text), name=text)
            else:
                self.keys.add(key)
                table.printed.append(self._row(key, text, content))
        if len(draft.problems) == problems_before:
            check_neighbours(draft, table.name, intervals, "table.rows")

    def _row(self, key: tuple[Key, ...], text: str, content: Any) -> Row:
        draft, table = self.draft, self.table
        single = "" in table.columns
        is_described = isinstance(content, dict) and not (single and set(content) <= {"ru", "en"})
        if not is_described and not single:
            self._is_mapping(content)
        fields = content if is_described else {"value": content} if single else {}
        names = {"value": ""} if single else {name: name for name in table.columns}
        words = {
            word: self._words(fields[word]) for word in _ROW_WORDS if word in fields and word not in names
        }
        row = Row(key, place_of(text), **words)
        for name, cell in fields.items():
            if name in names:
                self._cell(row, names[name], cell)
            elif name not in words:
                draft.unknown("model.unknown_column", place_of(name), name, names, table=table.name)
        for name, column in names.items() if key and is_described and not table.partial else ():
            if name not in fields and not (self.default and self.default.has(column)):
                draft.complain("schema.required", place_of(text), name=name)
        return row

    def _words(self, node: Any) -> Any:
        is_text = isinstance(node, str) or (
            isinstance(node, dict)
            and set(node) <= {"ru", "en"}
            and all(isinstance(own, str) for own in node.values())
        )
        if not is_text:
            self.draft.complain("schema.shape", place_of(node), expected=phrase("common.text"))
        return text_of(node if is_text else None)

    def _cell(self, row: Row, column: str, cell: Any) -> None:
        type_ = self.table.columns[column].type
        if isinstance(cell, str) and self._is_formula(cell, type_):
            row.formulas[column] = cell
        elif (value := self.draft.scalar(cell, type_)) is not None:
            row.values[column] = value

    def _is_formula(self, text: str, type_: Type) -> bool:
        if type_ == TEXT:
            return bool(self.table.arguments) and (text in self.table.arguments or '"' in text)
        if parse_scalar(text, type_) is not None or has_decimal_comma(text) or _NO_FORMULA.fullmatch(text):
            return False
        if not re.fullmatch(r"[\w ,-]*" if type_.enum else r"\w*", text):
            return True
        # A word that names nothing is a misspelt value.
        names = ["none", *self.table.arguments, *self.draft.model.axes, *self.draft.model.readings]
        names += [name for own in self.draft.model.parameters.values() for name in (own.name, own.symbol)]
        return fold_symbol(text) in map(fold_symbol, names)


def _is_plain(row: Row) -> bool:
    numbers = [own for own in (*row.key, *row.values.values()) if isinstance(own, Fraction)]
    return not (row.formulas or row.label or row.clause or None in row.key) and all(map(is_decimal, numbers))


def _scalars(key: tuple[Key, ...]) -> tuple[Scalar, ...]:
    return tuple(part for part in key if part is not None and not isinstance(part, Interval))


def key_text(key: tuple[Key, ...], table: Table) -> str:
    parts = zip(key, table.keys, strict=False)
    return "/".join(
        UNKNOWN if part is None else str(part) if isinstance(part, Interval) else scalar_text(part, type_)
        for part, type_ in parts
    )


def _every_value(type_: Type) -> list[Scalar]:
    if type_.enum:
        return list(range(len(type_.enum.members)))
    return [False, True] if type_ == BOOLEAN else []


def _absent_keys(table: Table) -> Iterator[tuple[Key, ...]]:
    listed = {row.key for row in table.printed}
    if not table.ranges:
        yield from (key for key in product(*map(_every_value, table.keys)) if key not in listed)
        return
    for depth, type_ in enumerate(table.keys):
        begun = {key[: depth + 1] for key in listed}
        for outer in dict.fromkeys(row.key[:depth] for row in table.printed if row.key):
            yield from ((*outer, value) for value in _every_value(type_) if (*outer, value) not in begun)


def _check_complete(draft: Draft, table: Table) -> None:
    if table.partial or any(not row.key and all(map(row.has, table.columns)) for row in table.printed):
        return
    if shown := [key_text(key, table) for key in islice(_absent_keys(table), _ABSENT_ROWS_SHOWN)]:
        draft.complain("model.table_incomplete", table.place, name=table.name, keys=shown)
