"""Checks the names and conditions of a `report` section, as formulas of their block's entity."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from typing import Any

from reglament.compiler.formulas import PLACEHOLDER, Compiler
from reglament.compiler.scalars import flag, text_of
from reglament.compiler.scope import Scope
from reglament.diagnostics import Place, warning
from reglament.language import syntax
from reglament.loading.nodes import YamlText, place_of
from reglament.model import tree
from reglament.model.definitions import Parameter, Reading, Variable
from reglament.model.report import Point, Shown
from reglament.model.types import BOOLEAN, NONE

_NAME = re.compile(r"[^\W\d]\w*(\.[^\W\d]\w*)*")


def listed(node: Any) -> list[Any]:
    return node if isinstance(node, list) else [] if node is None else [node]


@dataclass
class Usage:
    variables: dict[Variable, None] = field(default_factory=dict)
    settings: dict[Parameter | Reading, None] = field(default_factory=dict)


@dataclass(frozen=True)
class Names:
    """What the names of one block mean."""

    compiler: Compiler
    usage: Usage
    entity: str
    # The block's own `at`.
    at: dict[str, Point] = field(default_factory=dict)

    def complain(self, code: str, node: Any, /, **arguments: Any) -> None:
        self.compiler.draft.complain(f"report.{code}", place_of(node), **arguments)

    def axis(self, node: Any) -> str | None:
        axes = self.compiler.model.axes
        if node in axes:
            return str(node)
        if node is not None:
            self.compiler.draft.unknown("report.unknown_axis", place_of(node), node, axes)
        return None

    def points(self, node: Any) -> dict[str, Point]:
        points: dict[str, Point] = {}
        for axis, point in (node or {}).items():
            if not self.axis(axis):
                continue
            if point in ("first", "last"):
                points[str(axis)] = "first" if point == "first" else "last"
            elif re.fullmatch(r"-?[0-9]{1,15}", point):
                points[str(axis)] = int(point)
            else:
                points[str(axis)] = replace(self, at={}).number(point)
        return points

    def value(self, node: Any, along: tuple[str | None, ...] = (), *, signed: bool = False) -> Shown:
        """A value in its short or long form, which may still vary `along` these axes."""
        entry = node if isinstance(node, dict) else {"value": node}
        text = entry["value"]
        start = int(signed and text[0] in "-−")
        shown = self._named(text, start, len(text))
        own = self.points(entry.get("at"))
        for axis in own.keys() - set(shown.axes) if shown.type != NONE else ():
            # No error, since an edition may make constant what its base's report shows at a point.
            needless = warning("report.does_not_vary", place_of(text), name=text, axis=axis)
            self.compiler.draft.problems.append(needless)
        shown = replace(
            shown,
            at={axis: point for axis, point in (self.at | own).items() if axis in shown.axes},
            label=text_of(entry.get("label")),
            digits=int(entry["digits"]) if "digits" in entry else None,
            percent=flag(entry, "percent"),
            descending=bool(start),
        )
        if (shown.percent or shown.digits is not None) and not shown.type.numeric and shown.type != NONE:
            self.complain("not_a_number", text, name=text)
        return self._steady(shown, text, along)

    def values(self, node: Any) -> tuple[Shown, ...]:
        return tuple(self.value(item) for item in listed(node))

    def optional(self, node: Any) -> Shown | None:
        return None if node is None else self.value(node)

    def number(self, node: Any, along: tuple[str | None, ...] = ()) -> Shown:
        shown = self.value(node, along)
        if not shown.type.numeric and shown.type != NONE:
            text = node["value"] if isinstance(node, dict) else node
            self.complain("not_a_number", text, name=text)
        return shown

    def placeholders(self, node: Any) -> dict[str, Shown]:
        found = {}
        for words in node.values() if isinstance(node, dict) else [node]:
            for match in PLACEHOLDER.finditer(words):
                shown = self._pinned(self._named(words, *match.span(1)))
                found[match[1]] = self._steady(shown, words, (), match[1])
        return found

    def condition(self, text: Any) -> Shown | None:
        if text is None:
            return None
        scope = Scope(self.compiler, self.entity)
        variable = self._nameless(place_of(text))
        self.compiler.add_step(variable, lambda: scope.fit(self.compiler.formula(text, scope), BOOLEAN))
        return self._steady(self._pinned(self._use(variable, ())), text, ())

    def _pinned(self, shown: Shown) -> Shown:
        return replace(shown, at={axis: point for axis, point in self.at.items() if axis in shown.axes})

    def _steady(self, shown: Shown, text: str, along: tuple[str | None, ...], name: str = "") -> Shown:
        for axis in shown.free_axes:
            if axis not in along:
                self.complain("varies", text, name=name or text, axis=axis)
        return shown

    def _nameless(self, place: Place) -> Variable:
        return Variable(name="(report)", entity=self.entity, type=NONE, place=place)

    def _named(self, text: str, start: int, end: int) -> Shown:
        name = text[start:end]
        place = text.place_of(start) if isinstance(text, YamlText) else Place()
        if not _NAME.fullmatch(name):
            self.compiler.draft.complain("report.not_a_name", place, text=name)
            return Shown(self._nameless(place), NONE)
        scope, node = Scope(self.compiler, self.entity, text), syntax.Name(start, tuple(name.split(".")))
        match expr := scope.check(node):
            case tree.Setting(definition=definition):
                self.usage.settings[definition] = None
                return Shown(definition, expr.type)
            case tree.AxisPoint(axis=axis):
                return Shown(self.compiler.model.axes[axis], axes=(axis,))
            case tree.Reference(along=None):
                return self._use(expr.variable, expr.route)
        # A laid table is involved, and the evaluator knows how to find its rows.
        variable = self._nameless(place)
        self.compiler.add_step(variable, lambda: scope.check(node))
        references = [inner.variable for inner in tree.walk(expr) if isinstance(inner, tree.Reference)]
        for named in references[:1]:
            variable.label, variable.unit, variable.clause = named.title, named.unit, named.clause
        return self._use(variable, ())

    def _use(self, variable: Variable, route: tree.Route) -> Shown:
        self.usage.variables[variable] = None
        return Shown(variable, variable.type, route, variable.axes)
