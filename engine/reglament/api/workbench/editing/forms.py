"""The form of each kind of entry: which fields it has, and their values as a page shows and types them."""

from __future__ import annotations

import re
from collections.abc import Callable
from copy import deepcopy
from dataclasses import replace
from typing import Any

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.dialect import Dialect
from reglament.api.workbench.editing.formulas import formula_places
from reglament.api.workbench.editing.naming import entries_of, label_of, proposed
from reglament.api.workbench.editing.typed_values import NUMERIC, Values
from reglament.api.workbench.vocabulary import Vocabulary
from reglament.compiler.draft import PLAIN_TYPES
from reglament.compiler.scalars import guess_type, text_of
from reglament.language.units import usual_spelling
from reglament.model.definitions import GLOBAL

# In place of a section: what says which edition this is.
IDENTITY = "edition"
_BOUNDS = ("min", "max", "above", "below", "values")
# Those after the bar are seldom needed, and a page folds them away.
_FIELDS = {
    IDENTITY: "title document status in_force_from in_force_to note",
    "parameters": f"value label clause symbol unit type | optional {' '.join(_BOUNDS)} note",
    "inputs": f"label clause symbol unit type optional | default {' '.join(_BOUNDS)} aliases note",
    "rules": "formulas label clause symbol unit | type round main output note",
    "functions": "formulas args label clause | symbol unit round note",
    "checks": "formulas message level column label clause | note",
    "tables": "| label clause symbol unit type columns default partial args note",
    "scales": "| label clause symbol unit argument_unit type note",
    "readings": "question label clause default reason | note",
    "entities": "label clause key links | aliases note",
    "axes": "formulas label clause | note",
    "methods": "formulas label clause | note",
    "report": "title",
    "enums": "",
}
_KINDS = {
    **dict.fromkeys(("label", "clause", "title", "document"), "text"),
    **dict.fromkeys(("note", "message", "question", "reason"), "long"),
    **dict.fromkeys(("optional", "main", "output", "partial"), "flag"),
    **dict.fromkeys(("aliases", "values", "args"), "list"),
    **{kind: kind for kind in ("formulas", "key", "links", "columns", "round")},
}
_STATUSES = ("draft", "in force", "superseded", "reference", "example")
_PLACEHOLDER = re.compile(r"(?<=\{)[^{}]+(?=\})")


def type_choices(ask: Ask, document: Json) -> list[tuple[str, str]]:
    lists = [name for _, name, _ in entries_of(document, "enums")]
    plain = [(name, ask.say(f"editor.type_{name}")) for name in PLAIN_TYPES if name not in lists]
    return plain + [
        (name, ask.say("editor.type_list", label=label_of(document, "enums", name, ask.language) or name))
        for name in lists
    ]


def labelled(ask: Ask, document: Json, section: str, prefix: str = "") -> list[tuple[str, str]]:
    return [
        (name.removeprefix(prefix), label_of(document, section, name, ask.language) or name)
        for _, name, _ in entries_of(document, section)
        if name.startswith(prefix)
    ]


def dialect_of(ask: Ask, vocabulary: Vocabulary | None, section: str, name: str, entry: Json) -> Dialect:
    if vocabulary is None:
        return Dialect(ask.language)
    entity, arguments = name.partition(".")[0], entry.get("args")
    return Dialect(
        ask.language,
        vocabulary,
        entity if "." in name and entity in vocabulary.model.entities else GLOBAL,
        tuple(map(str, arguments)) if isinstance(arguments, list) else (),
        vocabulary.members(entry.get("type")),
    )


class Form:
    """Of an entry as it is written, so that one which `check` rejects can still be mended."""

    def __init__(
        self, ask: Ask, document: Json, vocabulary: Vocabulary | None, section: str, name: str, entry: Json
    ) -> None:
        self.ask, self.document, self.section, self.name, self.entry = ask, document, section, name, entry
        self.vocabulary = vocabulary
        self.values = Values(ask, document, dialect_of(ask, vocabulary, section, name, entry))
        guessed = (
            guess_type(str(entry["value"])).kind if section == "parameters" and "value" in entry else "number"
        )
        self.type = str(entry.get("type", guessed))

    def layout(self) -> list[Json]:
        usual, _, folded = _FIELDS[self.section].partition("|")
        return [
            {
                "key": key,
                "kind": _KINDS.get(key, "plain"),
                "folded": key in folded.split(),
                **self._details(key),
            }
            for key in f"{usual} {folded}".split()
            if self._applies(key)
        ]

    def _applies(self, key: str) -> bool:
        if key in self.entry:
            return not (key == "default" and self.section == "tables" and isinstance(self.entry[key], dict))
        if self.section == "tables" and key in ("type", "unit", "default", "columns"):
            return "columns" not in self.entry and key != "columns"
        return key not in (*_BOUNDS, "unit") or self.type in NUMERIC

    def _details(self, key: str) -> Json:
        ask, document, entity = self.ask, self.document, self.name.partition(".")[0]
        if key == "key":
            known = dict(labelled(ask, document, "inputs", f"{self.name}."))
            return {
                "choices": [
                    *known.items(),
                    *((own, own) for own in self.entry.get(key, ()) if own not in known),
                ]
            }
        if key == "links":
            keys = {
                name: own.get("key") for _, name, own in entries_of(document, "entities") if name != self.name
            }
            return {"choices": labelled(ask, document, "entities"), "keys": keys}
        if key == "columns":
            return {"choices": type_choices(ask, document)}
        if key == "type":
            return {
                "kind": "choice",
                "choices": [("", ask.say("editor.type_inferred")), *type_choices(ask, document)],
                "reshapes": True,
            }
        if key == "level":
            choices = [(level, ask.say(f"web_page.level_{level}")) for level in ("error", "warning", "note")]
        elif key == "status":
            choices = [(own, ask.say(f"cli.status_{own.replace(' ', '_')}")) for own in _STATUSES]
        elif key == "column":
            choices = [("", "—"), *labelled(ask, document, "inputs", f"{entity}.")]
        elif key == "default" and self.section == "readings":
            choices = [
                (own, text_of(text)[ask.language]) for own, text in self.entry.get("options", {}).items()
            ]
        elif key in ("value", "default") and self._is_chosen(key):
            choices = [("", "—"), *self.values.choices(self.type)]
        else:
            return {"kind": "formula"} if key == "default" and self.section == "inputs" else {}
        return {"kind": "choice", "choices": choices}

    def _is_chosen(self, key: str) -> bool:
        choices = dict(self.values.choices(self.type))
        return bool(choices) and (key not in self.entry or str(self.entry[key]) in choices)

    def shown(self) -> Json:
        fields = deepcopy(self.entry)
        self._each_formula(fields, lambda dialect, text: dialect.shown(text))
        for holder, key, type_name in self._scalars(fields):
            text = holder[key]
            holder[key] = (
                (self.ask.words.unit(text) or text)
                if type_name == "unit"
                else self.values.shown(text, type_name)
            )
        return fields

    def written(self, typed: Json) -> Json:
        """What the page did not change stays as it is written."""
        fields, formers = deepcopy(typed), []
        self._each_formula(deepcopy(self.entry), lambda _, text: formers.append(text) or text)  # type: ignore[func-returns-value]
        self._each_formula(fields, lambda dialect, text: dialect.written(text, formers))
        before = self._scalars(self.entry)
        for holder, key, type_name in self._scalars(fields):
            earlier = [own[own_key] for own, own_key, kind in before if own_key == key and kind == type_name]
            if type_name == "unit":
                units = {self.ask.words.unit(unit) or unit: unit for unit in earlier}
                holder[key] = units.get(holder[key]) or usual_spelling(holder[key])
            else:
                holder[key] = self.values.written(holder[key], type_name, next(iter(earlier), ""))
        if isinstance(fields.get("columns"), dict):
            fields["columns"] = self._named_columns(fields["columns"])
        return fields

    def _named_columns(self, columns: Json) -> Json:
        """A page marks a new column with a star in place of a name."""
        named: Json = {}
        for name, column in columns.items():
            if name.startswith("*"):
                name = proposed(text_of(column.get("label"))[self.ask.language], [*columns, *named])
            if name:
                named[name] = column
        return named

    def _each_formula(self, fields: Json, change: Callable[[Dialect, str], str]) -> None:
        own = dialect_of(self.ask, self.vocabulary, self.section, self.name, fields)
        for path, (holder, key) in formula_places(self.section, fields).items():
            dialect = own.for_conditions if key == "when" else own
            if path.startswith("with/"):
                bound = fields.get("for", {}).get(key.partition(".")[0], GLOBAL)
                dialect = replace(
                    own,
                    entity=bound if self.vocabulary and bound in self.vocabulary.model.entities else GLOBAL,
                )
            if key != "default" or self._default_is_formula(holder[key]):
                holder[key] = change(dialect, holder[key])
        message = fields.get("message")
        holder, key = (message, self.ask.language) if isinstance(message, dict) else (fields, "message")
        if isinstance(holder.get(key), str):
            holder[key] = _PLACEHOLDER.sub(lambda name: change(own, name[0]), holder[key])

    def _default_is_formula(self, text: str) -> bool:
        """A text's default is its own words, except where it names the column that fills a key."""
        if self.type == "text":
            entity = self.document.get("entities", {}).get(self.name.partition(".")[0])
            return "(" in text or (
                isinstance(entity, dict) and self.name.partition(".")[2] in entity.get("key", ())
            )
        return text not in dict(self.values.choices(self.type))

    def _scalars(self, fields: Json) -> list[tuple[Any, Any, str]]:
        """The holder, key and type of each single value that a page shows in its own way."""
        bound = "date" if self.type == "date" else "number"
        types = {"unit": "unit", "argument_unit": "unit", "in_force_from": "date", "in_force_to": "date"}
        types |= {"value": self.type, **dict.fromkeys(_BOUNDS, bound)}
        types |= {"default": self.type} if self.section == "tables" else {}
        found: list[tuple[Any, Any, str]] = [
            (fields, key, kind) for key, kind in types.items() if isinstance(fields.get(key), str)
        ]
        if isinstance(listed := fields.get("values"), list):
            found += [(listed, index, bound) for index in range(len(listed))]
        if isinstance(columns := fields.get("columns"), dict):
            found += [
                (own, "unit", "unit") for own in columns.values() if isinstance(own, dict) and "unit" in own
            ]
        return found


def identity_of(document: Json) -> Json:
    """The edition's title and source as one flat entry."""
    source = dict(document.get("source") or {})
    period = {f"in_force_{end}": day for end, day in (source.pop("in_force", None) or {}).items()}
    return {"title": document.get("title", ""), **source, **period}


def with_identity(document: Json, fields: Json) -> Json:
    source: Json = {key: fields[key] for key in ("document", "status", "note") if key in fields}
    if period := {end: fields[f"in_force_{end}"] for end in ("from", "to") if f"in_force_{end}" in fields}:
        source["in_force"] = period
    order = [key for key in {**document.get("source", {}), **source} if key in source]
    return {**document, "title": fields.get("title", ""), "source": {key: source[key] for key in order}}
