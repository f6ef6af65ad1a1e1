"""The entities that one table holds: its own and, in a flat table, those above it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from reglament.model.definitions import Entity, Input, Model
from reglament.registers.assembly import needs_value
from reglament.registers.headers import Match, Vocabulary, fold_header
from reglament.registers.layout import Layout
from reglament.registers.mapping import TableRules, named_by


def parents(model: Model, entity: Entity) -> list[Entity]:
    """The entities whose columns can stand in this one's rows: it links to them once, by their own key."""
    times = Counter(
        link.target for link in entity.links.values() if link.columns == model.entities[link.target].key
    )
    return [model.entities[name] for name, count in times.items() if count == 1 and name != entity.name]


@dataclass(frozen=True)
class Family:
    """`members` begins with the table's own entity; each other one comes after a child of its own."""

    model: Model
    members: tuple[Entity, ...]
    # Whether the table is called after its own entity.
    named: bool
    rules: TableRules

    @classmethod
    def above(
        cls, model: Model, entity: Entity, taken: Collection[str], named: bool, rules: TableRules
    ) -> Family:
        """An entity with all its ancestors that have no table of their own."""
        members = [entity]
        for member in members:
            members += [
                found for found in parents(model, member) if found not in members and found.name not in taken
            ]
        singles = [found for found in model.entities.values() if not found.key and found.inputs]
        members += [found for found in singles if found is not entity and found.name not in taken]
        return cls(model, tuple(members), named, rules)

    @cached_property
    def inputs(self) -> list[Input]:
        """An ancestor's key is its child's link, so the two are one column."""
        own, *others = self.members
        inherited = [
            found for entity in others for found in entity.inputs.values() if found.name not in entity.key
        ]
        return [*own.inputs.values(), *inherited]

    @cached_property
    def vocabulary(self) -> Vocabulary:
        mapped: dict[str, Match | None] = {}
        for rule in self.rules.columns:
            fixed = tuple((key, value) for given, value in rule.fixed if (key := self.own_of(given)))
            if rule.input is None:
                mapped[fold_header(rule.header)] = None
            elif (own := self.own_of(rule.input)) and len(fixed) == len(rule.fixed):
                mapped[fold_header(rule.header)] = Match(
                    (own,), rule.unit, "", bool(rule.unit), fixed, id(rule)
                )
        return Vocabulary(self.inputs, self.members[0].name if self.named else "", mapped)

    def own_of(self, definition: Input) -> Input | None:
        """What an input that a mapping names is in this table: a key serves the links to it, and they it."""
        if definition in self.inputs:
            return definition
        key = named_by(self.model, definition)
        return next(
            (own for own in self.inputs if own.name == key.name and named_by(self.model, own) is key), None
        )

    def supplied(self, title: str) -> dict[Input, str]:
        """What the mapping gives a table of this name. Headings give theirs later, row by row."""
        rules = self.rules
        given = {**rules.constants, **dict.fromkeys(rules.headings or (), "")}
        given |= {rules.sheet_names: title} if rules.sheet_names else {}
        return {own: value for definition, value in given.items() if (own := self.own_of(definition))}

    def child_of(self, entity: Entity) -> Entity | None:
        return next((member for member in self.members if entity in parents(self.model, member)), None)

    def holder(self, definition: Input, layout: Layout) -> Input | None:
        """The input whose column in the table holds this one's values."""
        given = layout.inputs
        if definition in given:
            return definition
        entity = self.model.entities[definition.entity]
        if definition.default_column and entity.inputs[definition.default_column] in given:
            child = self.child_of(entity)
            return (
                child.inputs[definition.name]
                if child and child.inputs.get(definition.name) in given
                else None
            )
        if (
            entity is not self.members[0]
            and definition.name in entity.key
            and (child := self.child_of(entity))
        ):
            return self.holder(child.inputs[definition.name], layout)
        # A parent that is named after its kind is linked to by that kind.
        for parent in parents(self.model, entity):
            origin = parent.inputs[definition.name].default_column if definition.name in parent.key else None
            if origin and parent.inputs[origin] in given:
                return parent.inputs[origin]
        return None

    def absent(self, entity: Entity, layout: Layout) -> list[Input]:
        """The inputs that the entity cannot do without, and the table does not have."""
        given = layout.inputs
        return [
            definition
            for definition in entity.inputs.values()
            if needs_value(entity, definition)
            and self.holder(definition, layout) is None
            and entity.inputs.get(definition.default_column or "") not in given
        ]

    def present(self, layout: Layout, by_key_alone: bool) -> list[Entity]:
        """The members that the table really holds. A column that only names a parent may or may not count."""
        held = {column.input.entity for column in layout.read()}
        found = [self.members[0]]
        for entity in reversed(self.members[1:]):
            keyed = entity.key and all(self.holder(entity.inputs[name], layout) for name in entity.key)
            if entity.name in held or (by_key_alone and keyed):
                found.insert(1, entity)
        return found
