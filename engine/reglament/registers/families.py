"""The entities that one table holds: its own and, in a flat table, those above it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from reglament.model.definitions import Entity, Input, Model
from reglament.registers.assembly import needs_value
from reglament.registers.headers import Vocabulary
from reglament.registers.layout import Layout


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

    @classmethod
    def above(cls, model: Model, entity: Entity, taken: Collection[str], named: bool = True) -> Family:
        """An entity with all its ancestors that have no table of their own."""
        members = [entity]
        for member in members:
            members += [
                found for found in parents(model, member) if found not in members and found.name not in taken
            ]
        singles = [found for found in model.entities.values() if not found.key and found.inputs]
        members += [found for found in singles if found is not entity and found.name not in taken]
        return cls(model, tuple(members), named)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """An ancestor's key is its child's link, so the two are one column."""
        own, *others = self.members
        inherited = [
            found for entity in others for found in entity.inputs.values() if found.name not in entity.key
        ]
        return Vocabulary([*own.inputs.values(), *inherited], own.name if self.named else "")

    def child_of(self, entity: Entity) -> Entity | None:
        return next((member for member in self.members if entity in parents(self.model, member)), None)

    def holder(self, definition: Input, layout: Layout) -> Input | None:
        """The input whose column in the table holds this one's values."""
        if definition in layout.found:
            return definition
        entity = self.model.entities[definition.entity]
        if definition.default_column and entity.inputs[definition.default_column] in layout.found:
            child = self.child_of(entity)
            return (
                child.inputs[definition.name]
                if child and child.inputs.get(definition.name) in layout.found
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
            if origin and parent.inputs[origin] in layout.found:
                return parent.inputs[origin]
        return None

    def absent(self, entity: Entity, layout: Layout) -> list[Input]:
        """The inputs that the entity cannot do without, and the table does not have."""
        return [
            definition
            for definition in entity.inputs.values()
            if needs_value(entity, definition)
            and self.holder(definition, layout) is None
            and entity.inputs.get(definition.default_column or "") not in layout.found
        ]

    def present(self, layout: Layout, by_key_alone: bool) -> list[Entity]:
        """The members that the table really holds. A column that only names a parent may or may not count."""
        held = {definition.entity for definition in layout.found}
        found = [self.members[0]]
        for entity in reversed(self.members[1:]):
            keyed = entity.key and all(self.holder(entity.inputs[name], layout) for name in entity.key)
            if entity.name in held or (by_key_alone and keyed):
                found.insert(1, entity)
        return found
