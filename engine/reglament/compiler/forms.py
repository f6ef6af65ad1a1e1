"""An entity's `form`, laid out from the ruleset's tables."""

from __future__ import annotations

from collections.abc import Mapping

from reglament.compiler.draft import Draft
from reglament.compiler.scalars import text_of
from reglament.diagnostics import Text, warning
from reglament.loading.nodes import YamlMap, place_of
from reglament.model.definitions import Entity, Model, Scalar, Table
from reglament.model.forms import Form, FormRow, FormSheet
from reglament.model.types import Enum

# The members that a row of the table names, in its keys and its columns.
Members = Mapping[Enum, int]


class _UnfitError(Exception):
    """Holds the name that cannot serve."""


def read_forms(draft: Draft) -> None:
    """A form changes no result, so an edition that outgrows its base's form loses only the form."""
    for name, entry in draft.entries("entities"):
        if "form" in entry:
            entity = draft.model.entities[name]
            try:
                entity.form = _form(draft, entity, entry["form"])
            except _UnfitError as found:
                draft.problems.append(warning("form.unfit", place_of(found.args[0]), name=found.args[0]))


def _form(draft: Draft, entity: Entity, entry: YamlMap) -> Form:
    model = draft.model
    table = _table(model, entry["rows"])
    listed, kinds = [_members(table, key) for key in table.rows], table.keys[0].enum
    if kinds is None or not listed:
        raise _UnfitError(entry["rows"])
    prefilled = {str(name): _enum_of(model, entity, name, listed) for name in entry["prefilled"]}
    particular = {
        name.partition(".")[2]: [_condition(text, listed[0]) for text in own["only_for"]]
        for name, own in draft.entries("inputs")
        if name.startswith(f"{entity.name}.") and "only_for" in own
    }
    wording = entry.get("wording", {})
    if wording and not (wording["of"] in entity.inputs and entity.inputs[wording["of"]].bounds.values):
        raise _UnfitError(wording["of"])
    for name in (name for name in wording.get("tables", ()) if name not in kinds.names):
        raise _UnfitError(name)
    values = entity.inputs[wording["of"]].bounds.values if wording else ()

    def row(members: Members) -> FormRow:
        names = {enum.names[code] for enum, code in members.items()}
        tables = [
            _table(model, own) for own in wording.get("tables", {}).get(kinds.names[members[kinds]], ())
        ]
        return FormRow(
            {name: members[enum] for name, enum in prefilled.items()},
            tuple(name for name, wanted in particular.items() if any(own <= names for own in wanted)),
            {int(value): _worded(model, tables, members, int(value)) for value in values},
        )

    sheets = [
        FormSheet(member.label, tuple(row(members) for members in listed if members[kinds] == code))
        for code, member in enumerate(kinds.members)
    ]
    return Form(
        label=text_of(entry["label"]),
        note=text_of(entry.get("note")),
        prefilled=tuple(prefilled),
        particular=tuple(particular),
        worded=str(wording.get("of", "")),
        sheets=tuple(sheet for sheet in sheets if sheet.rows),
    )


def _table(model: Model, name: str) -> Table:
    if name not in model.tables or model.tables[name].decides:
        raise _UnfitError(name)
    return model.tables[name]


def _members(table: Table, key: tuple[Scalar, ...]) -> Members:
    cells = table.rows[key]
    typed = [*zip(table.keys, key, strict=True), *((table.columns[own].type, cells[own]) for own in cells)]
    return {type_.enum: code for type_, code in typed if type_.enum and isinstance(code, int)}


def _enum_of(model: Model, entity: Entity, name: str, listed: list[Members]) -> Enum:
    enum = model.members_named_by(entity.inputs[name]) if name in entity.inputs else None
    if enum is None or not all(enum in members for members in listed):
        raise _UnfitError(name)
    return enum


def _condition(text: str, members: Members) -> frozenset[str]:
    names = frozenset(text.split("."))
    if not names <= {name for enum in members for name in enum.names}:
        raise _UnfitError(text)
    return names


def _worded(model: Model, tables: list[Table], members: Members, value: int) -> Text:
    for table in tables:
        key = tuple(members.get(type_.enum, -1) if type_.enum else value for type_ in table.keys)
        if words := str(table.rows.get(key, {}).get("", "")):
            return Text(words, model.translations.get(words, words))
    return Text.same("")
