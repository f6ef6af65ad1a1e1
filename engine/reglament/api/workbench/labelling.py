"""A diagnostic's words with Russian labels in place of a ruleset's names."""

from __future__ import annotations

import re
from collections import defaultdict

from reglament.api.workbench.editing.naming import label_of
from reglament.model.definitions import Definition, Model

# Not a part of a path or a file's name, and not the value of a key, which is the user's own.
_NAME = re.compile(r"(«)?(?<![\w./\\@=-])([^\W\d]\w*(?:\.[^\W\d]\w*)?)(?![\w/\\@-]|\.\w)(?(1)»)")
_DECIMAL = re.compile(r"(?<![\w.=-])(-?\d+)\.(\d+)(?![\w-]|\.\d)")
# These quote the user's own cells, headers or spelling, so only an `entity.name` is surely a name there.
_QUOTING = (
    "input.",
    "file.",
    "run.check",
    "formula.",
    "yaml.",
    "schema.",
    "model.unknown",
    "model.name_taken",
)


class Labels:
    def __init__(self, model: Model) -> None:
        found: dict[str, set[str]] = defaultdict(set)
        sections = (model.parameters, model.readings, model.axes, model.tables, model.scales, model.functions)
        definitions: list[Definition] = [own for section in sections for own in section.values()]
        for entity in model.entities.values():
            for variable in (*entity.inputs.values(), *entity.rules.values()):
                found[variable.id].add(variable.label.ru)
                definitions.append(variable)
        for name, check in model.checks.items():
            found[name].add(check.label.ru)
        for definition in definitions:
            found[definition.name].add(definition.label.ru)
        for name, enum in model.enums.items():
            found[name].add(label_of(model.origin.document, "enums", name, "ru"))
            for member in enum.members:
                found[member.name].add(member.label.ru)
        # A column is often called after the entity or the axis that it holds.
        found |= {name: {own.label.ru} for name, own in (model.entities | model.axes).items()}
        # A Russian name of one word is also a word of the message.
        self._labels = {
            name: labels.pop()
            for name, labels in found.items()
            if len(labels) == 1 and re.search("[a-zA-Z_]", name)
        }

    def applied(self, code: str, message: str) -> str:
        def labelled(match: re.Match[str]) -> str:
            label = self._labels.get(match[2])
            return f"«{label}»" if label and ("." in match[2] or not code.startswith(_QUOTING)) else match[0]

        message = _NAME.sub(labelled, message)
        return _DECIMAL.sub(r"\1,\2", message) if code == "test.differs" else message

    def in_key(self, key: str) -> str:
        """Of `unit_id=Т-1, year=2026`."""
        return re.sub(r"(?:^|(?<=, ))(\w+)=", lambda part: f"{self._labels.get(part[1]) or part[1]}: ", key)
