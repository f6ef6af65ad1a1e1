"""What the files of a model define, and what a reference means in its scope."""

from __future__ import annotations

from dataclasses import dataclass

from reglament.diagnostics import Diagnostic, nearest
from reglament.registers.formats.open_psa.elements import (
    ANNOTATIONS,
    attribute,
    refusal,
    refuse_content,
    unsupported,
)
from reglament.registers.formats.xml_tree import Element

DEFINITIONS = {f"define-{kind}": kind for kind in ("gate", "basic-event", "house-event", "parameter")}
CONTAINERS = ("define-fault-tree", "define-component", "model-data")
# The kind of a basic event that its common-cause group defines.
GROUP, MEMBER = "define-CCF-group", "member"


@dataclass(frozen=True)
class Definition:
    kind: str
    # A public name as it is; a private one with the path of its container.
    identifier: str
    scope: str
    element: Element


def members_of(group: Element) -> list[Element]:
    return [member for part in group.children if part.tag == "members" for member in part.children]


class Names:
    def __init__(self) -> None:
        self.errors: list[Diagnostic] = []
        self.definitions: list[Definition] = []
        # Events and parameters are named apart. Each is known by its full path and, if public, by its name.
        self.events: dict[str, Definition] = {}
        self.parameters: dict[str, Definition] = {}

    def collect(self, root: Element) -> None:
        if root.tag != "opsa-mef":
            raise refusal("not_open_psa", root, tag=root.tag)
        pending = [(element, "", "public") for element in reversed(root.children)]
        while pending:
            element, scope, inherited = pending.pop()
            role = element.attributes.get("role", inherited)
            if element.tag in CONTAINERS:
                if element.tag != "model-data":
                    scope += attribute(element, "name") + "."
                pending += [(child, scope, role) for child in reversed(element.children)]
            elif element.tag in DEFINITIONS:
                self._define(element, DEFINITIONS[element.tag], scope, private=role == "private")
            elif element.tag == GROUP:
                self.definitions.append(Definition(GROUP, attribute(element, "name"), scope, element))
                for member in members_of(element):
                    self._define(member, MEMBER, scope, private=role == "private")
            elif element.tag not in ANNOTATIONS:
                self.errors += unsupported(element).diagnostics

    def _define(self, element: Element, kind: str, scope: str, *, private: bool) -> None:
        name = attribute(element, "name")
        definition = Definition(kind, scope + name if private else name, scope, element)
        known = self.parameters if kind == "parameter" else self.events
        if first := known.get(definition.identifier) or known.get(scope + name):
            self.errors += refusal(
                "twice", element, name=name, file=first.element.file, line=first.element.line
            ).diagnostics
            return
        known[definition.identifier] = known[scope + name] = definition
        self.definitions.append(definition)

    def find(self, reference: Element, scope: str) -> Definition:
        refuse_content(reference)
        name = attribute(reference, "name")
        known = self.parameters if reference.tag == "parameter" else self.events
        found = known.get(scope + name) or known.get(name)
        if found is None:
            likely = nearest(name, known) if len(self.errors) < 10 else None
            raise refusal("undefined", reference, likely, tag=reference.tag, name=name)
        defined = "basic-event" if found.kind == MEMBER else found.kind
        kind = reference.attributes.get("type", defined) if reference.tag == "event" else reference.tag
        if kind != defined:
            raise refusal("other_kind", reference, name=name, expected=kind, found=defined)
        return found
