"""Entities with their keys, links, inputs and rules, declared before any formula is read."""

from __future__ import annotations

import re
from graphlib import CycleError, TopologicalSorter
from typing import Any

from reglament.compiler.draft import Draft, described, measured
from reglament.compiler.scalars import flag, parse_scalar, text_of
from reglament.loading.nodes import YamlMap, place_of
from reglament.model.definitions import Check, Entity, Input, Link, Rule
from reglament.model.types import BOOLEAN, DATE, INTEGER, NONE, NUMBER, TEXT, Type


def declare_entities(draft: Draft) -> None:
    entities = draft.model.entities
    entries = dict(draft.entries("entities"))
    for name, entry in entries.items():
        entities[str(name)] = Entity(
            **described(name, entry),
            key=tuple(dict.fromkeys(map(str, entry.get("key", ())))),
            aliases=tuple(map(str, entry.get("aliases", ()))),
            produced_by=entry.get("from"),
        )
    for name, entry in entries.items():
        for link_name, link in entry.get("links", {}).items():
            _declare_link(draft, entities[name], link_name, link)
        _lay_along_axis(draft, entities[name])
    _order_by_links(entities)
    for name, entry in draft.entries("inputs"):
        _declare_input(draft, name, entry)
    for entity in entities.values():
        _declare_key_columns(draft, entity)
    for entity in entities.values():
        _check_key_columns(draft, entity)


def _declare_link(draft: Draft, entity: Entity, name: str, entry: Any) -> None:
    details = entry if isinstance(entry, dict) else {"by": entry}
    target_name = details.get("to", name)
    target = draft.model.entities.get(target_name)
    if target is None:
        draft.unknown("model.unknown_entity", place_of(target_name), target_name, draft.model.entities)
    elif len(details["by"]) != len(target.key):
        draft.complain("model.link_columns", place_of(name), name=target.name, key=list(target.key))
    elif target.produced_by and not entity.produced_by:
        draft.complain("model.link_to_produced", place_of(name), name=target.name)
    elif target.key:
        columns = tuple(map(str, details["by"]))
        back = str(details.get("back", ""))
        entity.links[str(name)] = Link(
            str(name), entity.name, target.name, columns, flag(details, "optional"), back
        )


def _lay_along_axis(draft: Draft, entity: Entity) -> None:
    axes = [column for column in entity.key if column in draft.model.axes]
    if len(axes) == 1 and not entity.produced_by:
        rest = set(entity.key) - set(axes)
        entity.owner = next((link for link in entity.links.values() if set(link.columns) == rest), None)
        entity.axis = axes[0] if entity.owner or not rest else None


def _order_by_links(entities: dict[str, Entity]) -> None:
    """Targets first, otherwise as written. Links that are not part of a key may form a loop."""
    for only_keys in (False, True):
        above = {
            name: [
                link.target
                for link in entity.links.values()
                if link.target != name and (not only_keys or set(link.columns) <= set(entity.key))
            ]
            for name, entity in entities.items()
        }
        try:
            TopologicalSorter(above).prepare()
        except CycleError:
            continue
        unplaced = dict(entities)
        entities.clear()
        while unplaced:
            name = next(name for name in unplaced if not any(target in unplaced for target in above[name]))
            entities[name] = unplaced.pop(name)
        return


def _owner(draft: Draft, section: str, dotted: str) -> tuple[Entity | None, str]:
    entity_name, _, name = dotted.partition(".")
    entity = draft.model.entities.get(entity_name)
    if entity is None:
        draft.unknown("model.unknown_entity", place_of(dotted), entity_name, draft.model.entities)
        draft.broken.add((section, dotted))
    return entity, name


def _declare_input(draft: Draft, dotted: str, entry: YamlMap) -> None:
    entity, name = _owner(draft, "inputs", dotted)
    if entity is None:
        return
    identifies = name in _key_columns(entity)
    usual = _key_column_type(draft, entity, name) if identifies else NUMBER
    type_ = draft.type_named(entry["type"]) if "type" in entry else usual
    if entity.produced_by and not identifies:
        draft.complain("model.input_of_produced", place_of(dotted), name=entity.name)
    if type_ is None:
        draft.broken.add(("inputs", dotted))
        return
    default = str(entry["default"]) if "default" in entry else None
    entity.inputs[name] = Input(
        **measured(dotted, entry, name),
        entity=entity.name,
        type=type_,
        bounds=draft.bounds(entry, type_),
        aliases=tuple(map(str, entry.get("aliases", ()))),
        required=_is_required(entity, name)
        if identifies
        else not (flag(entry, "optional") or "default" in entry),
        default=default,
        default_column=_source_column(default) if identifies and default is not None else None,
        each=flag(entry, "each"),
        blank_allowed=flag(entry, "optional") and type_ == TEXT and _only_in_key(entity, name),
        ratio=str(entry.get("ratio", "")),
        hours_since=_hours_since(draft, entry, type_),
    )
    if flag(entry, "each") and not any(link.columns[-1] == name for link in entity.links.values()):
        draft.complain("spreading.not_a_link", place_of(entry["each"]))
    if identifies and default is not None:
        entity.inputs[name].required = False


def _hours_since(draft: Draft, entry: YamlMap, type_: Type) -> int | None:
    if "hours_since" not in entry:
        return None
    day = parse_scalar(entry["hours_since"], DATE)
    if type_ != INTEGER or day is None:
        draft.complain("dates.bad_hours_since", place_of(entry["hours_since"]))
        return None
    return int(day)


def _key_columns(entity: Entity) -> list[str]:
    linking = (column for link in entity.links.values() for column in link.columns)
    return list(dict.fromkeys([*entity.key, *linking]))


def _source_column(default: str) -> str:
    """The reader converts the column to the key's type, so `text(…)` and `year_of(…)` only say so."""
    converted = re.fullmatch(r"(?:text|year_of)\((\w+)\)", default)
    return converted[1] if converted else default


def _only_in_key(entity: Entity, column: str) -> bool:
    return column in entity.key[1:] and not any(column in link.columns for link in entity.links.values())


def _is_required(entity: Entity, column: str) -> bool:
    return column in entity.key or any(
        column in link.columns and not link.optional for link in entity.links.values()
    )


def _linked_columns(draft: Draft, entity: Entity, column: str) -> list[Input]:
    """The key columns of other entities that this column refers to, as far as they are declared."""
    targets = [
        (draft.model.entities[link.target], link.columns.index(column))
        for link in entity.links.values()
        if column in link.columns
    ]
    return [
        target.inputs[target.key[index]] for target, index in targets if target.key[index] in target.inputs
    ]


def _key_column_type(draft: Draft, entity: Entity, column: str) -> Type:
    if column in draft.model.axes or (entity.produced_by and entity.key[-1:] == (column,)):
        return INTEGER
    return next((linked.type for linked in _linked_columns(draft, entity, column)), TEXT)


def _declare_key_columns(draft: Draft, entity: Entity) -> None:
    """Key and link columns come first; one that `inputs` leaves out is named as the column it refers to."""
    columns = {}
    for name in _key_columns(entity):
        column = entity.inputs.get(name) or Input(
            name=name,
            entity=entity.name,
            type=_key_column_type(draft, entity, name),
            place=entity.place,
            required=_is_required(entity, name),
        )
        same_name = [linked for linked in _linked_columns(draft, entity, name) if linked.name == name]
        if not column.label and same_name:
            column.label, column.aliases = same_name[0].label, column.aliases or same_name[0].aliases
        if not column.label and name in draft.model.axes:
            column.label = draft.model.axes[name].label
        columns[name] = column
    entity.inputs = columns | entity.inputs


def _check_key_columns(draft: Draft, entity: Entity) -> None:
    for name in _key_columns(entity):
        column = entity.inputs[name]
        source = column.default_column
        if source is not None and (source not in entity.inputs or source == name):
            draft.unknown("model.key_default", column.place, source, entity.inputs)
        wanted = [linked.type for linked in _linked_columns(draft, entity, name)]
        for type_ in [*wanted, INTEGER] if name == entity.axis else wanted:
            if type_ != column.type:
                draft.complain(
                    "model.type", column.place, expected=type_.describe(), found=column.type.describe()
                )


def declare_rules(draft: Draft) -> None:
    for dotted, entry in draft.entries("rules"):
        entity, name = _owner(draft, "rules", dotted)
        if entity:
            entity.rules[name] = Rule(
                **measured(dotted, entry, name),
                entity=entity.name,
                type=NONE,
                output=flag(entry, "output", True),
                main=flag(entry, "main"),
            )


def declare_checks(draft: Draft) -> None:
    for dotted, entry in draft.entries("checks"):
        entity, name = _owner(draft, "checks", dotted)
        if entity is None:
            continue
        column = entry.get("column", "")
        if column and column not in entity.inputs:
            draft.unknown(
                "model.unknown_variable", place_of(column), column, entity.inputs, entity=entity.name
            )
        level: Any = str(entry["level"])
        draft.model.checks[str(dotted)] = Check(
            **described(dotted, entry, name),
            entity=entity.name,
            type=BOOLEAN,
            level=level,
            message=text_of(entry["message"]),
            column=str(column),
        )
