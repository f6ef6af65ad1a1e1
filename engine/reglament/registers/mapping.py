"""A mapping: how a company's export is to be read. docs/mappings.md describes the file."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, nearest, phrase, warning
from reglament.language.spelling import fold_words
from reglament.loading.nodes import SourceFile, place_of
from reglament.loading.strict_yaml import parse_yaml, read_source
from reglament.loading.validation import validate
from reglament.model.definitions import Entity, Input, Model
from reglament.registers.headers import fold_header, is_unit

IGNORE = "ignore"


@dataclass(frozen=True)
class MappingFile:
    """Its names are looked up in each ruleset that it is used with."""

    text: str = ""
    document: Mapping[str, Any] = field(default_factory=dict)
    path: Path | None = None
    # For a run of release 0.1.0: by file and sheet, the columns that it read. Its rows had no layouts.
    as_released: Mapping[tuple[str, str], Collection[str]] | None = None

    @classmethod
    def read(cls, path: Path, name: str | None = None) -> MappingFile:
        return replace(cls._parsed(read_source(path, name)), path=path.absolute())

    @classmethod
    def of(cls, content: Mapping[str, Any]) -> MappingFile:
        text = yaml.safe_dump(_plain(content), allow_unicode=True, sort_keys=False, width=110)
        return cls._parsed(SourceFile(Path("mapping"), "mapping", text))

    @classmethod
    def _parsed(cls, source: SourceFile) -> MappingFile:
        problems: list[Diagnostic] = []
        document = parse_yaml(source, problems)
        if problems := problems or [found.diagnostic for found in validate(document, "mapping")]:
            raise ReglamentError(*problems)
        return cls(source.text, document)


def _plain(node: Any) -> Any:
    if isinstance(node, Mapping):
        return {str(key): _plain(value) for key, value in node.items()}
    if isinstance(node, list | tuple):
        return [_plain(item) for item in node]
    return "" if node is None else str(node).lower() if isinstance(node, bool) else str(node)


@dataclass(frozen=True, eq=False)
class ColumnRule:
    """`input` is None for a column to be left unread. `fixed` makes the column one of a wide block."""

    header: str
    input: Input | None = None
    unit: str = ""
    fixed: tuple[tuple[Input, str], ...] = ()


@dataclass(frozen=True)
class WideRule:
    """The headers are values of one input, and the cells of another. No `columns` means all unknown ones."""

    headers: Input
    cells: Input
    unit: str = ""
    columns: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class TableRules:
    # As the mapping calls the table, if it does.
    entry: str = ""
    entity: Entity | None = None
    ignored: bool = False
    columns: tuple[ColumnRule, ...] = ()
    constants: Mapping[Input, str] = field(default_factory=dict)
    # What heading rows stand for, from the highest level down. Empty to pass them over; None if unsaid.
    headings: tuple[Input, ...] | None = None
    sheet_names: Input | None = None
    wide: WideRule | None = None
    # The letters of the only columns to read, in a run of release 0.1.0.
    letters: Collection[str] | None = None


NO_RULES = TableRules()


def named_by(model: Model, definition: Input) -> Input:
    """The key that a link's column repeats, at the top of the chain; any other input is its own."""
    for link in model.entities[definition.entity].links.values():
        target = model.entities[link.target]
        if (definition.name, definition.name) in zip(link.columns, target.key, strict=True):
            return (
                definition
                if target.name == definition.entity
                else named_by(model, target.inputs[definition.name])
            )
    return definition


class Rules:
    """A mapping with its names looked up. Every fault of it is raised at once."""

    def __init__(self, model: Model, mapping: MappingFile | None) -> None:
        self.model, self.file = model, mapping or MappingFile()
        self.released = self.file.as_released is not None
        self._problems: list[Diagnostic] = []
        document = self.file.document
        self._common = self._table_rules(document, NO_RULES)
        self._tables = {
            name: self._table_rules(entry if isinstance(entry, dict) else {"table": entry}, self._common)
            for name, entry in _section(document, "tables").items()
        }
        self._values = {
            named_by(model, definition): self._replacements(definition, entries or {})
            for name, entries in _section(document, "values").items()
            if (definition := self._input(name))
        }
        if self._problems:
            raise ReglamentError(*self._problems)
        # The entries that have met a table or a column, by their identity.
        self.used: set[int] = set()

    def of_table(self, place: Place) -> TableRules:
        """By the name of the sheet, or failing that of the file. `*` in an entry stands for any words."""
        stem = place.file.rpartition(".")[0] or place.file
        if (released := self.file.as_released) is not None:
            letters = released.get((place.file, place.sheet), released.get((stem, place.sheet)))
            return TableRules(ignored=letters is None, letters=letters or None)
        for name in filter(None, map(fold_words, (place.sheet, place.file, stem))):
            for entry in sorted(self._tables, key=lambda entry: "*" in entry):
                if _is_called(name, fold_words(entry).split("*")):
                    self.used.add(id(entry))
                    return replace(self._tables[entry], entry=str(entry))
        return self._common

    def values_of(self, definition: Input) -> dict[str, str]:
        """By their folded spelling. A link to rows that are named after their kind takes the kind's too."""
        key = named_by(self.model, definition)
        kind = self.model.entities[key.entity].inputs.get(key.default_column or "")
        inherited = self._values.get(kind, {}) if kind and key is not definition else {}
        return inherited | self._values.get(key, {})

    def unused(self) -> Iterator[Diagnostic]:
        """An entry that meets nothing is the usual sign that an export has changed."""
        rules = dict.fromkeys(
            rule for table in (self._common, *self._tables.values()) for rule in table.columns
        )
        idle = [
            name for name, table in self._tables.items() if id(name) not in self.used and not table.ignored
        ]
        idle += [rule.header for rule in rules if rule.input and id(rule) not in self.used]
        if idle:
            yield warning(
                "mapping.unused",
                Place(place_of(idle[0]).file),
                names=[phrase("input.quoted", name=name) for name in idle],
            )

    def _table_rules(self, entry: Mapping[str, Any], common: TableRules) -> TableRules:
        name, headings = entry.get("table"), entry.get("headings") or None
        levels = None if headings is None else [headings] if isinstance(headings, str) else headings
        columns = [self._column(header, rule) for header, rule in _section(entry, "columns").items()]
        seen: dict[str, str] = {}
        for rule in columns:
            if (first := seen.setdefault(fold_header(rule.header), rule.header)) is not rule.header:
                self._problems.append(
                    error("mapping.twice", place_of(rule.header), name=rule.header, other=first)
                )
        return TableRules(
            entity=self._entity(name) if name and name != IGNORE else None,
            ignored=name == IGNORE,
            columns=(*common.columns, *columns),
            constants={**common.constants, **dict(self._constants(_section(entry, "constants")))},
            headings=common.headings
            if levels is None
            else tuple(found for level in levels if level != IGNORE and (found := self._input(level))),
            sheet_names=self._input(entry["sheet_names"]) if entry.get("sheet_names") else common.sheet_names,
            wide=self._wide(entry["wide"]) if entry.get("wide") else common.wide,
        )

    def _column(self, header: str, rule: Any) -> ColumnRule:
        entry = rule if isinstance(rule, dict) else {"input": rule}
        definition = None if entry["input"] == IGNORE else self._input(entry["input"])
        fixed = tuple(self._constants(entry.get("for", {})))
        return ColumnRule(header, definition, self._unit(entry, definition), fixed)

    def _wide(self, entry: Mapping[str, Any]) -> WideRule | None:
        headers, cells = self._input(entry["headers"]), self._input(entry["cells"])
        columns = tuple(entry.get("columns", ()))
        return WideRule(headers, cells, self._unit(entry, cells), columns) if headers and cells else None

    def _unit(self, entry: Mapping[str, Any], definition: Input | None) -> str:
        unit = entry.get("unit", "")
        if unit and definition and not is_unit(unit, definition):
            self._problems.append(error("mapping.no_unit", place_of(unit), unit=unit, label=definition.title))
        return str(unit)

    def _constants(self, entries: Mapping[str, str]) -> Iterator[tuple[Input, str]]:
        for name, value in entries.items():
            if definition := self._input(name):
                yield definition, self._value(definition, value)

    def _replacements(self, definition: Input, entries: Mapping[str, str]) -> dict[str, str]:
        found: dict[str, str] = {}
        for written, meant in entries.items():
            if found.setdefault(fold_words(written) or written, self._value(definition, meant)) != meant:
                other = next(first for first in entries if fold_words(first) == fold_words(written))
                self._problems.append(error("mapping.twice", place_of(written), name=written, other=other))
        return found

    def _value(self, definition: Input, value: str) -> str:
        if value and (enum := definition.type.enum) and enum.find(value) is None:
            guess = nearest(value, (word for member in enum.members for word in member.spellings if word))
            self._problems.append(
                error(
                    "mapping.no_member",
                    place_of(value),
                    value=value,
                    label=definition.title,
                    suggestion=guess,
                )
            )
        return str(value)

    def _entity(self, name: str) -> Entity | None:
        known = {
            word: entity
            for entity in self.model.entities.values()
            if entity.inputs and not entity.produced_by
            for word in (entity.label.en, entity.label.ru, entity.name)
        }
        if name not in known:
            self._problems.append(
                error(
                    "mapping.no_table", place_of(name), name=name, suggestion=nearest(name, [*known, IGNORE])
                )
            )
        return known.get(name)

    def _input(self, name: str) -> Input | None:
        known = {
            found.id: found
            for entity in self.model.entities.values()
            if not entity.produced_by
            for found in entity.inputs.values()
        }
        if name not in known:
            short = (
                whole
                for whole, found in known.items()
                if name in (found.name, found.label.ru, found.label.en)
            )
            guess = next(short, None) or nearest(name, [*known, IGNORE])
            self._problems.append(error("mapping.no_input", place_of(name), name=name, suggestion=guess))
        return known.get(name)


def _section(entry: Mapping[str, Any], name: str) -> Mapping[str, Any]:
    """A section of a draft is empty until a line of it is confirmed."""
    return entry.get(name) or {}


def _is_called(name: str, pieces: list[str]) -> bool:
    first, *rest = map(re.escape, pieces)
    middle = "".join(f"(?>.*?{piece})" for piece in rest[:-1])
    return re.fullmatch(first + middle + (f".*{rest[-1]}" if rest else ""), name) is not None
