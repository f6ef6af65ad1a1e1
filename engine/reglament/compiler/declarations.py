"""Enums, parameters, readings, axes and functions: the definitions that belong to no entity."""

from __future__ import annotations

from typing import Any

from reglament.compiler.draft import PLAIN_TYPES, Draft, described, measured
from reglament.compiler.scalars import flag, guess_type, text_of, type_beyond_text
from reglament.diagnostics import Text
from reglament.language.spelling import fold_symbol
from reglament.loading.nodes import YamlMap, place_of
from reglament.model.definitions import Axis, Function, Parameter, Reading
from reglament.model.types import NUMBER, TEXT, Enum, Member, Type


def _enum(name: str, members: YamlMap) -> Enum:
    def member(key: str, entry: Any) -> Member:
        aliases = entry.get("aliases", ()) if isinstance(entry, dict) else ()
        return Member(str(key), text_of(entry) or Text.same(str(key)), tuple(map(str, aliases)))

    return Enum(str(name), tuple(member(key, entry) for key, entry in members.items()), place_of(name))


def declare_enums(draft: Draft) -> None:
    for name, members in draft.entries("enums"):
        if name in PLAIN_TYPES:
            draft.complain("model.reserved", place_of(name), name=name)
        else:
            draft.model.enums[str(name)] = _enum(name, members)


def _parameter_type(draft: Draft, entry: YamlMap) -> Type | None:
    if "type" in entry:
        return draft.type_named(entry["type"])
    type_ = guess_type(entry["value"]) if "value" in entry else NUMBER
    if type_ == TEXT and (other := type_beyond_text(entry["value"])):
        if draft.assumed.beyond_text or not entry.keys().isdisjoint(("unit", "min", "max", "above", "below")):
            return other
        draft.could_be_retyped = True
    return type_


def declare_parameters(draft: Draft) -> None:
    for name, entry in draft.entries("parameters"):
        type_ = _parameter_type(draft, entry)
        if type_ is None:
            draft.broken.add(("parameters", name))
            continue
        parameter = Parameter(
            **measured(name, entry),
            type=type_,
            bounds=draft.bounds(entry, type_),
            optional=flag(entry, "optional"),
        )
        if "value" in entry:
            parameter.value = draft.scalar(entry["value"], type_)
            draft.check_bounds(entry["value"], parameter.value, parameter)
        draft.model.parameters[parameter.name] = parameter


def declare_readings(draft: Draft) -> None:
    for name, entry in draft.entries("readings"):
        options = _enum(name, entry["options"])
        default = entry["default"]
        if default not in options.names:
            draft.unknown("model.unknown_member", place_of(default), default, options.names, enum=name)
        draft.model.readings[str(name)] = Reading(
            **described(name, entry),
            question=text_of(entry["question"]),
            options=options,
            default=str(default),
            reason=text_of(entry.get("reason")),
        )


def declare_axes(draft: Draft) -> None:
    for name, entry in draft.entries("axes"):
        draft.model.axes[str(name)] = Axis(**described(name, entry))


def argument_names(draft: Draft, entry: YamlMap) -> tuple[str, ...]:
    arguments = entry.get("args", [])
    folded = [fold_symbol(argument) for argument in arguments]
    for index, argument in enumerate(arguments):
        if folded[index] in folded[:index]:
            draft.complain("edition.defined_twice", place_of(argument), name=argument)
    return tuple(map(str, arguments))


def declare_functions(draft: Draft) -> None:
    for name, entry in draft.entries("functions"):
        draft.model.functions[str(name)] = Function(
            **measured(name, entry), arguments=argument_names(draft, entry)
        )
