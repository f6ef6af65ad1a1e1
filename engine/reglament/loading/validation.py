"""A YAML document against one of the JSON Schemas, with each fault worded and placed."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from reglament.diagnostics import Diagnostic, Place, error, nearest, phrase
from reglament.language.numbers import has_decimal_comma
from reglament.loading.nodes import YamlMap, flow_text, place_of
from reglament.loading.yaml_faults import odd_space_in
from reglament.resources import SCHEMAS

if TYPE_CHECKING:
    from jsonschema import ValidationError
    from jsonschema.protocols import Validator

_SHAPES = {"object": "mapping", "array": "list"}


@dataclass(frozen=True)
class Violation:
    path: tuple[str | int, ...]
    diagnostic: Diagnostic
    # The value can still be read, so checking may go on to what it means.
    harmless: bool = False


@cache
def _schema(file: str) -> Any:
    return json.loads((SCHEMAS / file).read_text(encoding="utf-8"))


@cache
def _quick_test(name: str) -> Callable[[Any], bool]:
    """A compiled validator passes a sound document many times sooner; jsonschema words the faults."""
    from jsonschema_rs import Draft202012Validator

    def shipped(address: str) -> Any:
        return _schema(address.rpartition("/")[2])

    return Draft202012Validator(_schema(f"{name}.schema.json"), retriever=shipped).is_valid


@cache
def _validator(name: str) -> Validator:
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    schemas = {path.name: _schema(path.name) for path in SCHEMAS.glob("*.json")}
    registry: Registry[Any] = Registry().with_resources(
        (file, Resource.from_contents(schema)) for file, schema in schemas.items()
    )
    return Draft202012Validator(schemas[f"{name}.schema.json"], registry=registry)


def validate(document: Any, schema: str) -> list[Violation]:
    """Check against schemas/<schema>.schema.json."""
    with suppress(ValueError):
        if _quick_test(schema)(json.loads(json.dumps(document))):
            return []
    found: dict[tuple[object, ...], Violation] = {}
    for fault in _validator(schema).iter_errors(document):
        for violation in _violations(fault, document):
            diagnostic = violation.diagnostic
            found.setdefault((violation.path, diagnostic.code, str(diagnostic.arguments)), violation)
    return list(found.values())


def _owner_place(document: Any, path: tuple[str | int, ...]) -> Place:
    """The key that a value stands under, which is where a reader looks for what the value lacks."""
    for step in path[:-1]:
        document = document[step]
    if path and isinstance(document, YamlMap):
        return document.key_place(str(path[-1]))
    return place_of(document[path[-1]] if path else document)


def _violations(fault: ValidationError, document: Any) -> Iterator[Violation]:
    path = tuple(fault.absolute_path)
    value: Any = fault.instance
    rule: Any = fault.validator_value
    schema: Any = fault.schema
    if fault.validator == "additionalProperties":
        known = schema.get("properties", {})
        for key in value:
            if key not in known:
                code = "schema.stray_words" if value[key] == "" else "schema.unknown_key"
                unknown = error(
                    code, place_of(key), name=key, known=list(known), suggestion=nearest(key, known)
                )
                # Whoever reads a text takes all its values for words.
                yield Violation(path, unknown, harmless=set(known) != {"ru", "en"})
    elif fault.validator == "required":
        for key in rule:
            if key not in value:
                code = "schema.no_clause" if key == "clause" else "schema.required"
                yield Violation(path, error(code, _owner_place(document, path), name=key), key == "clause")
    elif fault.validator in ("oneOf", "anyOf") and all(list(option) == ["required"] for option in rule):
        keys = [" + ".join(option["required"]) for option in rule]
        # What is no mapping at all has a message of its own.
        if isinstance(value, dict):
            yield Violation(path, error("schema.one_of", _owner_place(document, path), keys=keys))
    else:
        yield Violation(path, _wrong_value(fault))


def _wrong_value(fault: ValidationError) -> Diagnostic:
    value: Any = fault.instance
    rule: Any = fault.validator_value
    schema: Any = fault.schema
    place = place_of(value)
    if isinstance(value, str) and (space := odd_space_in(value, is_key=False)):
        return space
    if fault.validator == "type":
        kinds = [rule] if isinstance(rule, str) else rule
        shapes = dict.fromkeys(_SHAPES.get(kind, "scalar") for kind in kinds)
        return error("schema.shape", place, expected=[phrase(f"schema.{shape}") for shape in shapes])
    if fault.validator == "enum":
        options = [option for option in rule if isinstance(option, str)]
        return error(
            "schema.choice", place, value=value, options=options, suggestion=nearest(str(value), options)
        )
    if fault.validator in ("minItems", "minLength", "minProperties"):
        return error("schema.empty", place)
    if fault.validator == "pattern" and "x-expected" in schema:
        if has_decimal_comma(value):
            return error("yaml.decimal_comma", place, text=value)
        return error("schema.pattern", place, value=value, expected=phrase(schema["x-expected"]))
    if fault.validator == "maxItems":
        reason = phrase("schema.too_many", limit=rule)
    elif fault.validator == "dependentRequired":
        reason = phrase("schema.together", keys=list(rule))
    else:
        reason = phrase("schema.not_here", value=flow_text(value)[:200])
    return error("schema.other", place, reason=reason)
