"""A model while it is being built, with the problems found so far."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from reglament.compiler.scalars import bad_scalar, broken_bound, parse_scalar, text_of
from reglament.diagnostics import Diagnostic, Place, error, nearest
from reglament.loading.nodes import YamlMap, place_of
from reglament.model.definitions import Bounds, Input, Model, Parameter, Scalar, Variable
from reglament.model.types import BOOLEAN, DATE, INTEGER, NUMBER, TEXT, Kind, Type

PLAIN_TYPES = {"number": NUMBER, "integer": INTEGER, "boolean": BOOLEAN, "text": TEXT}
# A suggestion is slow to find, and a ruleset may have thousands of unknown names.
_PROBLEMS_WITH_SUGGESTIONS = 50


@dataclass(frozen=True)
class Shape:
    """A variable's type and axes, in terms that outlast one pass: an enum goes by where it is defined."""

    kind: Kind
    enum: Place | None
    axes: tuple[str, ...]

    @classmethod
    def of(cls, variable: Variable) -> Shape:
        return cls(
            variable.type.kind, variable.type.enum.place if variable.type.enum else None, variable.axes
        )


@dataclass(frozen=True)
class Assumptions:
    """What one pass over a ruleset takes for granted. A pass that finds otherwise is followed by another."""

    # Whether a parameter without a `type` may be a fraction or a date. Where text will do, it is text.
    beyond_text: bool = False
    # Of the variables that are used before their own formulas have been checked.
    shapes: dict[str, Shape] = field(default_factory=dict)


@dataclass
class Draft:
    model: Model
    problems: list[Diagnostic]
    assumed: Assumptions
    # Entries with a fault of their own, as (section, name). What uses them is not blamed as well.
    broken: set[tuple[str, str]] = field(default_factory=set)
    # Whether some parameter was taken for text, and could be something else.
    could_be_retyped: bool = False
    # The variables that rest on themselves, each with the shape that it was used in.
    reentered: dict[Variable, Shape] = field(default_factory=dict)

    def assume_shape(self, variable: Variable, declared: Type | None) -> None:
        """With nothing to go by, a rule has the type of `none`, which fits anywhere."""
        if shape := self.assumed.shapes.get(variable.id):
            enums = [
                *self.model.enums.values(),
                *(reading.options for reading in self.model.readings.values()),
            ]
            variable.type = Type(shape.kind, next((enum for enum in enums if enum.place == shape.enum), None))
            variable.axes = shape.axes
        variable.type = declared or variable.type
        self.reentered[variable] = Shape.of(variable)

    def misjudged(self) -> list[Variable]:
        return [variable for variable, shape in self.reentered.items() if Shape.of(variable) != shape]

    def entries(self, section: str) -> Iterator[tuple[str, Any]]:
        for name, entry in self.model.origin.document.get(section, YamlMap()).items():
            if (section, name) not in self.broken:
                yield name, entry

    def complain(self, code: str, place: Place, /, **arguments: Any) -> None:
        self.problems.append(error(code, place, **arguments))

    def unknown(
        self,
        code: str,
        place: Place,
        name: str,
        known: Iterable[str],
        meant: str | None = None,
        **arguments: Any,
    ) -> None:
        """Suggests `meant`, or else the nearest known name."""
        if not any(broken.rpartition(".")[2] == name for _, broken in self.broken):
            hint = nearest(name, known) if len(self.problems) < _PROBLEMS_WITH_SUGGESTIONS else None
            self.complain(code, place, name=name, suggestion=meant or hint, **arguments)

    def type_named(self, name: str) -> Type | None:
        enums = self.model.enums
        if name in PLAIN_TYPES:
            return PLAIN_TYPES[name]
        if name in enums:
            return Type("enum", enums[name])
        if name == "date":
            return DATE
        self.unknown("model.unknown_type", place_of(name), name, [*PLAIN_TYPES, "date", *enums])
        return None

    def scalar(self, node: Any, type_: Type) -> Scalar | None:
        if type_ == TEXT and isinstance(node, dict) and set(node) <= {"ru", "en"}:
            text = text_of(node)
            self.model.translations[text.ru] = text.en
            return text.ru
        value = parse_scalar(node, type_) if isinstance(node, str) else None
        if value is None:
            self.problems.append(bad_scalar(node if isinstance(node, str) else "…", type_, place_of(node)))
        return value

    def check_bounds(self, text: str, value: Scalar | None, owner: Input | Parameter) -> None:
        if isinstance(value, Fraction) and (expected := broken_bound(value, owner.bounds, owner.type)):
            self.complain("schema.pattern", place_of(text), value=text, expected=expected)

    def bounds(self, entry: YamlMap, type_: Type) -> Bounds:
        def number(node: Any) -> Fraction:
            return Fraction(self.scalar(node, DATE if type_ == DATE else NUMBER) or 0)

        ends = {name: number(entry[name]) for name in ("min", "max", "above", "below") if name in entry}
        return Bounds(values=tuple(map(number, entry.get("values", ()))), **ends)


def described(key: str, entry: YamlMap, name: str = "") -> dict[str, Any]:
    """The fields that every definition has. Its name is its key, unless it is given."""
    texts = {field: text_of(entry.get(field)) for field in ("label", "clause", "note")}
    return {"name": str(name or key), "place": place_of(key), **texts}


def measured(key: str, entry: YamlMap, name: str = "") -> dict[str, Any]:
    """The fields that every quantity has, its type aside."""
    return {
        **described(key, entry, name),
        "symbol": str(entry.get("symbol", "")),
        "unit": str(entry.get("unit", "")),
    }
