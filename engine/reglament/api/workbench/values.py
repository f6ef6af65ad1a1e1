"""Single values between the engine's spelling and a reader's."""

from __future__ import annotations

import re
from collections.abc import Mapping

from reglament.diagnostics import Language
from reglament.model.definitions import Model, Variable
from reglament.model.types import Type
from reglament.report.wording import NO_VALUE, Wording

_DECIMAL_COMMA = re.compile(r"[-+]?\d+,\d+([eE][-+]?\d+)?")


def with_decimal_point(text: str, language: Language) -> str:
    """A Russian keyboard types 0,07. In English that comma may part thousands, and is left to be refused."""
    text = text.strip()
    return text.replace(",", ".") if language == "ru" and _DECIMAL_COMMA.fullmatch(text) else text


def choices_of(type_: Type, words: Wording) -> list[tuple[str, str]]:
    """Each value of a closed type, as it is written and as it is shown."""
    if type_.enum:
        return [(member.name, member.label[words.language] or member.name) for member in type_.enum.members]
    return [("true", words.truth(True)), ("false", words.truth(False))] if type_.kind == "boolean" else []


def shown(value: object, type_: Type, model: Model, words: Wording, significant: int = 12) -> str:
    """`value` is as a result table has it."""
    if value is None:
        return NO_VALUE
    if isinstance(value, bool):
        return words.truth(value)
    if isinstance(value, int | float):
        return words.exact(value, significant)
    if type_.enum:
        return dict(choices_of(type_, words)).get(str(value), str(value))
    return model.translated(str(value))[words.language]


def key_shown(key: Mapping[str, object], variable: Variable | None, model: Model, words: Wording) -> str:
    """The parts of a key, with an enum's member by its label."""
    inputs = model.entities[variable.entity].inputs if variable and variable.entity in model.entities else {}
    labels = {name: dict(choices_of(inputs[name].type, words)) for name in key if name in inputs}
    parts = ((name, str(part)) for name, part in key.items() if part is not None)
    return " · ".join(labels.get(name, {}).get(part, part) for name, part in parts)
