"""The Russian word for each name that a formula may use: its symbol, or else its label in one piece."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property

from reglament.compiler.calls import FUNCTION_NAMES
from reglament.compiler.routes import Routes
from reglament.compiler.scalars import text_of
from reglament.compiler.usage import formulas_of
from reglament.diagnostics import say
from reglament.language.builtins import BUILTINS
from reglament.language.spelling import fold_symbol
from reglament.model.definitions import GLOBAL, Definition, Model, Reading, Table
from reglament.model.tree import Argument, Hop, walk
from reglament.model.types import TEXT, Enum, Type

_CLAUSES = ("where", "over", "by", "within")
KEYWORDS = ("if", "then", "else", "and", "or", "not", "in", "true", "false", "none", *_CLAUSES)
_NAME = re.compile(r"[^\W\d]\w*")
_CYRILLIC = re.compile("[а-яё]", re.IGNORECASE)

# The Russian label of each name that may stand in quotes.
Choices = Mapping[str, str]


@dataclass(frozen=True)
class Term:
    name: str
    label: str = ""
    symbol: str = ""
    # The label as a name; `Terms` gives it.
    phrase: str = ""
    # What a value of it may be; None for free text.
    choices: Choices | None = field(default_factory=dict)
    # For a table, the same of each key.
    keys: tuple[Choices, ...] = ()
    # For a step of a path, the entity that it leads to.
    target: str | None = None

    @property
    def word(self) -> str:
        return self.symbol or self.phrase or self.name

    def is_written(self, spelling: str) -> bool:
        """Whether the engine itself knows it by this spelling."""
        return fold_symbol(spelling) in (fold_symbol(self.name), fold_symbol(self.symbol))


class Terms:
    """One namespace, in which an earlier term hides a later one. No word means two terms."""

    def __init__(self, terms: Iterable[Term]) -> None:
        visible, taken = [], {spoken(word) for word in KEYWORDS}
        names: set[str] = set()
        for term in terms:
            if fold_symbol(term.name) not in names:
                is_free = _NAME.fullmatch(term.symbol) and fold_symbol(term.symbol) not in names
                visible.append(term if is_free else replace(term, symbol=""))
                names |= {fold_symbol(term.name), fold_symbol(term.symbol)}
        taken = {*map(fold_symbol, taken), *names}
        self.all: list[Term] = []
        for term in visible:
            stem = phrase = as_name(term.label) if _CYRILLIC.search(term.label) else ""
            number = 1
            while phrase and fold_symbol(phrase) in taken and not term.is_written(phrase):
                number += 1
                phrase = f"{stem}_{number}"
            taken.add(fold_symbol(phrase))
            self.all.append(replace(term, phrase=phrase))
        self._found = {
            fold_symbol(word): term
            for term in self.all
            for word in (term.phrase, term.symbol, term.name)
            if word
        }

    def get(self, spelling: str) -> Term | None:
        return self._found.get(fold_symbol(spelling))


def as_name(label: str) -> str:
    name = "_".join(re.findall(r"[^\W_]+", label))
    return f"_{name}" if name[:1].isdigit() else name


@cache
def spoken(word: str) -> str:
    with suppress(KeyError):
        return say(f"spoken.{word}", "ru")
    return word


def _members(enum: Enum | None) -> Choices:
    return {member.name: member.label.ru for member in enum.members} if enum else {}


def _term(definition: Definition, symbols: bool = True) -> Term:
    type_: Type | None = getattr(definition, "type", None)
    enum = definition.options if isinstance(definition, Reading) else type_.enum if type_ else None
    symbol = getattr(definition, "symbol", "") if symbols else ""
    return Term(
        definition.name, definition.label.ru, symbol, choices=None if type_ == TEXT else _members(enum)
    )


class Vocabulary:
    """The model may be one with errors: what it lacks simply has no word."""

    def __init__(self, model: Model) -> None:
        self.model, self._routes = model, Routes(model.entities)
        self.bare, self.variables, self.steps = cache(self._bare), cache(self._variables), cache(self._steps)

    def _own(self, entity: str) -> list[Term]:
        own = self.model.entities.get(entity)
        return [_term(one) for one in (*own.inputs.values(), *own.rules.values())] if own else []

    def _variables(self, entity: str) -> Terms:
        return Terms(self._own(entity))

    def _bare(self, entity: str, arguments: tuple[str, ...]) -> Terms:
        model = self.model
        settings = (*model.axes.values(), *model.parameters.values(), *model.readings.values())
        return Terms([*map(self._argument, arguments), *self._own(entity), *map(_term, settings)])

    def _argument(self, name: str) -> Term:
        """It has no type of its own, so it takes the list that every call gives it."""
        types = self._argument_types.get(name, set())
        return Term(name, choices=_members(next(iter(types)).enum) if len(types) == 1 else {})

    @cached_property
    def _argument_types(self) -> dict[str, set[Type]]:
        found: dict[str, set[Type]] = {}
        for node in walk(*(formula for step in self.model.steps for formula in formulas_of(step))):
            if isinstance(node, Argument):
                found.setdefault(node.name, set()).add(node.type)
        return found

    def _steps(self, entity: str) -> Terms:
        routes = [self._routes.follow(entity, name) for name in self._routes.names_from(entity)]
        hops = [route[-1] for route in routes if route] + (
            [Hop("single", entity, entity)] * (entity != GLOBAL)
        )
        steps = [Term(hop.name, self._label_of(hop), target=hop.target) for hop in hops]
        return Terms([*steps, *map(_term, self.model.methods.values())])

    def _label_of(self, hop: Hop) -> str:
        if hop.link and hop.name != hop.target:
            written = self.model.origin.document["entities"][hop.link.source]["links"][hop.link.name]
            key = "back_label" if hop.kind == "down" else "label"
            return text_of(written.get(key)).ru if isinstance(written, dict) else ""
        entity = self.model.entities[hop.target]
        # Paths are long enough as it is.
        return min(filter(_CYRILLIC.search, (entity.label.ru, *entity.aliases)), key=len, default="")

    @cached_property
    def callables(self) -> Terms:
        own = (*self.model.scales.values(), *self.model.functions.values())
        built_in = [Term(name, spoken(name)) for name in dict.fromkeys([*FUNCTION_NAMES, *BUILTINS])]
        return Terms([*(_term(one, symbols=False) for one in own), *built_in])

    @cached_property
    def tables(self) -> Terms:
        return Terms(replace(_term(table), keys=self._keys(table)) for table in self.model.tables.values())

    def _keys(self, table: Table) -> tuple[Choices, ...]:
        keys = [_members(key.enum) for key in table.keys]
        if table.keys == (TEXT,):
            rows = self.model.origin.document["tables"][table.name]["rows"].items()
            labels = {str(key): text_of(row.get("label")).ru for key, row in rows if isinstance(row, dict)}
            keys = [{key: label for key, label in labels.items() if label}]
        return tuple(keys)

    def columns(self, table: str) -> Terms:
        columns = self.model.tables[table].columns if table in self.model.tables else {}
        return Terms(replace(_term(one, False), name=name) for name, one in columns.items() if name)

    def members(self, type_name: object) -> Choices:
        return _members(self.model.enums.get(str(type_name)))
