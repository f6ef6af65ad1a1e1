"""A ruleset's parameters, readings, columns and results as Markdown, for its page in the manual."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from reglament.compiler.usage import is_own
from reglament.diagnostics import Language, say
from reglament.language.dates import date_shown
from reglament.language.numbers import exact_text, parse_number
from reglament.language.units import unit_label
from reglament.model.definitions import Definition, Entity, Input, Model, Parameter, Quantity, Reading
from reglament.model.types import Enum
from reglament.registers.assembly import needs_value
from reglament.registers.cells import expected

# A longer list is given once, at the end, and not in each column that takes it.
_MEMBERS_IN_A_CELL = 4
_LONGEST_FORMULA = 45


def ruleset_reference(model: Model, language: Language) -> str:
    return "\n\n".join(_Reference(model, language).blocks()) + "\n"


def _plain(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&#])", r"\\\1", " ".join(text.split()))


def _code(name: str) -> str:
    return f"`{name}`"


def _sentences(*parts: str) -> str:
    said = list(filter(None, parts))
    return " ".join([*(part if part[-1] in ".?!" else f"{part}." for part in said[:-1]), *said[-1:]])


class _Reference:
    def __init__(self, model: Model, language: Language) -> None:
        self.model = model
        self.language: Language = language
        self.long_lists: dict[Enum, None] = {}

    def say(self, entry: str, /, **arguments: object) -> str:
        return say(entry if "." in entry else f"reference.{entry}", self.language, **arguments)

    def blocks(self) -> Iterator[str]:
        model = self.model
        yield f"## {self.say('title')}"
        command = _code(f"reglament docs {model.reference}")
        yield self.say("made", ruleset=_code(model.reference), command=command)
        if model.origin.base:
            yield self.say("inherited", base=_code(model.origin.base.reference))
        parameters = [self._parameter(entry) for entry in model.parameters.values() if self._own(entry)]
        readings = filter(self._own, model.readings.values())
        entities = model.entities.values()
        sections = {
            "page.parameters": self._table(("name", "meaning", "page.value"), parameters),
            "page.readings": [block for entry in readings for block in self._reading(entry)],
            "inputs": [block for entity in entities for block in self._inputs(entity)],
            "results": [block for entity in entities for block in self._results(entity)],
            "members": [f"**{_code(enum.name)}**: {self._members(enum)}." for enum in self.long_lists],
        }
        for title, blocks in sections.items():
            if blocks:
                yield from (f"### {self.say(title)}", *blocks)

    def _own(self, entry: Definition) -> bool:
        return is_own(self.model, entry.place)

    def _table(self, headings: Sequence[str], rows: Sequence[Iterable[str]]) -> list[str]:
        lines = [map(self.say, headings), ["---"] * len(headings), *rows]
        return ["\n".join(f"| {' | '.join(line)} |" for line in lines)] if rows else []

    def _meaning(self, entry: Definition) -> str:
        clause, symbol = entry.clause[self.language], entry.symbol if isinstance(entry, Quantity) else ""
        label = ", ".join(filter(None, (entry.label[self.language], symbol)))
        return _plain(_sentences(f"{label} ({clause})" if clause else label, entry.note[self.language]))

    def _unit(self, entry: Quantity) -> str:
        return _plain(unit_label(entry.unit, self.language))

    def _members(self, enum: Enum) -> str:
        return "; ".join(f"{_code(own.name)} — {_plain(own.label[self.language])}" for own in enum.members)

    def _choice(self, enum: Enum) -> str:
        if len(enum.members) <= _MEMBERS_IN_A_CELL:
            return self._members(enum)
        self.long_lists[enum] = None
        return self.say("listed", name=_code(enum.name))

    def _parameter(self, entry: Parameter) -> list[str]:
        value, enum = entry.value, entry.type.enum
        if value is None:
            shown = self.say("page.optional" if entry.optional else "page.to_be_set")
        elif enum:
            shown = _code(enum.names[int(value)])
        elif isinstance(value, bool | str):
            shown = _code(str(value).lower()) if isinstance(value, bool) else _plain(value)
        else:
            dated = entry.type.kind == "date"
            shown = date_shown(value)[self.language] if dated else self._decimal(exact_text(value))
        meaning = _sentences(self._meaning(entry), self._choice(enum) if enum else "")
        return [_code(entry.name), meaning, shown + (f" ({self._unit(entry)})" if self._unit(entry) else "")]

    def _decimal(self, number: str) -> str:
        return number.replace(".", self.say("math.decimal_sign"))

    def _reading(self, entry: Reading) -> Iterator[str]:
        yield f"#### {_plain(entry.title[self.language])}: {_code(entry.name)}"
        question, clause = entry.question[self.language], entry.clause[self.language]
        yield _plain(_sentences(f"{question} ({clause})" if clause else question, entry.note[self.language]))
        marks = {entry.default: f" ({self.say('compare.default')})"}
        yield "\n".join(
            f"- {_code(own.name)}{marks.get(own.name, '')}: {_plain(own.label[self.language])}"
            for own in entry.options.members
        )
        if entry.reason:
            yield _plain(self.say("compare.reason", reason=entry.reason))

    def _inputs(self, entity: Entity) -> list[str]:
        own = [entry for entry in entity.inputs.values() if self._own(entry)]
        if entity.produced_by or not own:
            return []
        rows = [
            (_code(entry.name), self._meaning(entry), self._wanted(entity, entry), self._empty(entity, entry))
            for entry in own
        ]
        key = self.say("page.key", columns=[*map(_code, entity.key)]) if entity.key else ""
        return [
            f"#### {_plain(entity.title[self.language])}: {_code(entity.name)}",
            _sentences(_plain(entity.note[self.language]), f"{key or self.say('page.single_row')}."),
            *self._table(("column", "meaning", "entered", "page.when_empty"), rows),
        ]

    def _wanted(self, entity: Entity, entry: Input) -> str:
        if links := [link for link in entity.links.values() if entry.name in link.columns]:
            return self.say("link", table=_code(min(links, key=lambda link: len(link.columns)).target))
        if entry.type.enum:
            return self._choice(entry.type.enum)
        return "; ".join(filter(None, (_plain(expected(entry)[self.language]), self._unit(entry))))

    def _empty(self, entity: Entity, entry: Input) -> str:
        if entry.each:
            return self.say("spreading.if_empty")
        if entry.default is None and not entry.default_column:
            return self.say("page.required" if needs_value(entity, entry) else "page.optional")
        default = " ".join((entry.default or entry.default_column or "").split())
        if len(default) > _LONGEST_FORMULA or "|" in default or default in entity.rules:
            return self.say("template.computed")
        return _code(default) if parse_number(default) is None else self._decimal(default)

    def _results(self, entity: Entity) -> list[str]:
        tables: dict[str, list[Iterable[str]]] = {}
        for entry in (*entity.inputs.values(), *entity.rules.values()):
            if entry.output and self._own(entry):
                name = "_".join((entity.name, "by", *entry.axes)) if entry.axes else entity.name
                unit = self._choice(entry.type.enum) if entry.type.enum else self._unit(entry)
                tables.setdefault(name, []).append((_code(entry.name), self._meaning(entry), unit))
        return [
            block
            for name, rows in tables.items()
            for block in (
                f"#### {_plain(entity.title[self.language])}: {_code(name)}",
                *self._table(("column", "meaning", "unit"), rows),
            )
        ]
