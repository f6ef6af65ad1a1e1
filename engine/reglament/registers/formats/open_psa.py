"""The fault-tree layer of the Open-PSA Model Exchange Format, as the tables gate, gate_input and event."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal, DecimalException
from functools import reduce
from pathlib import Path

import polars as pl

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, nearest
from reglament.registers.formats.xml_tree import Element, read_xml

COLUMNS = {
    "gate": ("gate_id", "connective", "min_true", "max_true", "description"),
    "gate_input": ("gate_id", "input_id"),
    "event": (
        *("event_id", "description", "house", "probability", "failure_rate", "repair_rate"),
        *("demand_probability", "weibull_scale", "weibull_shape", "weibull_shift", "exposure_time"),
    ),
}
DEFINITIONS = {f"define-{kind}": kind for kind in ("gate", "basic-event", "house-event", "parameter")}
CONTAINERS = ("define-fault-tree", "define-component", "model-data")
ANNOTATIONS = ("label", "attributes")
REFERENCES = ("event", "gate", "basic-event", "house-event")
# A repeated argument changes nothing in these.
IDEMPOTENT = ("and", "or", "nand", "nor")
CONNECTIVES = (*IDEMPOTENT, "not", "xor", "iff", "imply", "atleast", "cardinality")
# The columns that a law's arguments go to. The last argument of each is the time.
LAWS = {
    "exponential": ("failure_rate",),
    "GLM": ("demand_probability", "failure_rate", "repair_rate"),
    "Weibull": ("weibull_scale", "weibull_shape", "weibull_shift"),
}
ARITHMETIC: dict[str, Callable[[Decimal, Decimal], Decimal]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
}
# Tools disagree on whether the other units convert a value or only describe it.
PLAIN_UNITS = ("bool", "int", "float", "hours", "hours-1", "demands")
TRUTH = {"true": "true", "1": "true", "false": "false", "0": "false"}
EXPRESSION_DEPTH = 100

Row = dict[str, str | int | None]
# The way down to an expression: the name of each parameter, and an empty one for each operation.
Trail = tuple[str, ...]


@dataclass(frozen=True)
class Definition:
    kind: str
    # A public name as it is; a private one with the path of its container.
    identifier: str
    scope: str
    element: Element


def read_open_psa(path: Path) -> dict[str, pl.DataFrame]:
    """Text columns, and the line of each row in "#line". Columns that no row fills are left out."""
    reader = _Reader(path.name)
    reader.read(read_xml(path))
    if reader.errors:
        raise ReglamentError(*sorted(reader.errors, key=lambda found: found.place.line))
    return {table: _frame(COLUMNS[table], rows) for table, rows in reader.rows.items()}


def _frame(columns: tuple[str, ...], rows: list[Row]) -> pl.DataFrame:
    cells = {column: [row.get(column) for row in rows] for column in (*columns, "#line")}
    return pl.DataFrame(
        [
            pl.Series(column, values, pl.Int64 if column == "#line" else pl.String)
            for column, values in cells.items()
            if not rows or any(values)
        ]
    )


class _Reader:
    def __init__(self, file: str) -> None:
        self.file = file
        self.errors: list[Diagnostic] = []
        self.rows: dict[str, list[Row]] = {table: [] for table in COLUMNS}
        self.definitions: list[Definition] = []
        # Events and parameters are named apart. Each is known by its full path and, if public, by its name.
        self.events: dict[str, Definition] = {}
        self.parameters: dict[str, Definition] = {}
        self.values: dict[str, Decimal] = {}

    def read(self, root: Element) -> None:
        if root.tag != "opsa-mef":
            raise self._refusal("not_open_psa", root, tag=root.tag)
        self._collect(root)
        for definition in self.definitions:
            try:
                if definition.kind == "gate":
                    self._gate(definition)
                elif definition.kind != "parameter":
                    self._event(definition)
            except ReglamentError as refusal:
                self.errors += [found for found in refusal.diagnostics if found not in self.errors[-20:]]

    def _refusal(
        self, code: str, element: Element, suggestion: str | None = None, **arguments: object
    ) -> ReglamentError:
        place = Place(self.file, element.line, element.offset)
        return ReglamentError(error(f"open_psa.{code}", place, suggestion=suggestion, **arguments))

    def _unsupported(self, element: Element) -> ReglamentError:
        return self._refusal("unsupported", element, tag=element.tag)

    def _attribute(self, element: Element, name: str) -> str:
        if not (value := element.attributes.get(name, "").strip()):
            raise self._refusal("no_attribute", element, tag=element.tag, name=name)
        return value

    def _collect(self, root: Element) -> None:
        pending = [(element, "", "public") for element in reversed(root.children)]
        while pending:
            element, scope, inherited = pending.pop()
            role = element.attributes.get("role", inherited)
            if element.tag in CONTAINERS:
                if element.tag != "model-data":
                    scope += self._attribute(element, "name") + "."
                pending += [(child, scope, role) for child in reversed(element.children)]
            elif element.tag in DEFINITIONS:
                self._define(element, scope, private=role == "private")
            elif element.tag not in ANNOTATIONS:
                self.errors += self._unsupported(element).diagnostics

    def _define(self, element: Element, scope: str, *, private: bool) -> None:
        name, kind = self._attribute(element, "name"), DEFINITIONS[element.tag]
        definition = Definition(kind, scope + name if private else name, scope, element)
        known = self.parameters if kind == "parameter" else self.events
        if first := known.get(definition.identifier) or known.get(scope + name):
            self.errors += self._refusal("twice", element, name=name, line=first.element.line).diagnostics
            return
        known[definition.identifier] = known[scope + name] = definition
        self.definitions.append(definition)

    def _refuse_content(self, leaf: Element) -> None:
        """A value written inside a reference or a constant would otherwise be lost."""
        if leaf.children:
            raise self._unsupported(leaf.children[0])

    def _find(self, reference: Element, scope: str) -> Definition:
        self._refuse_content(reference)
        name = self._attribute(reference, "name")
        known = self.parameters if reference.tag == "parameter" else self.events
        found = known.get(scope + name) or known.get(name)
        if found is None:
            likely = nearest(name, known) if len(self.errors) < 10 else None
            raise self._refusal("undefined", reference, likely, tag=reference.tag, name=name)
        kind = reference.attributes.get("type", found.kind) if reference.tag == "event" else reference.tag
        if kind != found.kind:
            raise self._refusal("other_kind", reference, name=name, expected=kind, found=found.kind)
        return found

    def _body(self, element: Element, *, optional: bool = False) -> list[Element]:
        body = [child for child in element.children if child.tag not in ANNOTATIONS]
        if len(body) > 1 or not (body or optional):
            raise self._refusal("arguments", element, tag=element.tag, expected=1, found=len(body))
        return body

    def _arguments(self, element: Element, expected: int) -> list[Element]:
        if (found := len(element.children)) != expected:
            raise self._refusal("arguments", element, tag=element.tag, expected=expected, found=found)
        return element.children

    def _gate(self, definition: Definition) -> None:
        """A nested formula becomes a gate of its own: the second one inside G is G/2."""
        name, scope = definition.identifier, definition.scope
        formula = self._body(definition.element)[0]
        if formula.tag in (*REFERENCES, "constant"):
            formula = Element("or", {}, formula.line, formula.offset, [formula])
        pending = [(name, formula)]
        for gate, written in pending:
            formula = self._plain(written)
            self._add_gate(gate, formula, definition.element if gate == name else written)
            inputs: set[str] = set()
            for argument in formula.children:
                if argument.tag in REFERENCES:
                    input_id = self._find(argument, scope).identifier
                elif argument.tag == "constant":
                    input_id = f"{name}/constant{len(self.rows['event']) + 1}"
                    self._add_event(input_id, argument, {"house": self._truth(argument)})
                else:
                    pending.append((input_id := f"{name}/{len(pending)}", argument))
                if input_id not in inputs:
                    self.rows["gate_input"].append(
                        {"gate_id": gate, "input_id": input_id, "#line": argument.line}
                    )
                elif formula.tag not in IDEMPOTENT:
                    raise self._refusal("repeated", argument, name=input_id, tag=written.tag)
                inputs.add(input_id)

    def _plain(self, formula: Element) -> Element:
        """Rows have no order, so the two connectives with a fixed pair of arguments are rewritten."""

        def made(tag: str, *children: Element) -> Element:
            return Element(tag, {}, formula.line, formula.offset, list(children))

        if formula.tag not in CONNECTIVES:
            raise self._unsupported(formula)
        if formula.tag == "imply":
            premise, conclusion = self._arguments(formula, 2)
            return made("or", made("not", premise), conclusion)
        if formula.tag == "iff":
            return made("not", made("xor", *self._arguments(formula, 2)))
        return formula

    def _add_gate(self, name: str, formula: Element, origin: Element) -> None:
        row: Row = {"gate_id": name, "connective": formula.tag, "description": _label(origin)}
        if formula.tag in ("atleast", "cardinality"):
            row["min_true"] = self._attribute(formula, "min")
        if formula.tag == "cardinality":
            row["max_true"] = self._attribute(formula, "max")
        self.rows["gate"].append({**row, "#line": origin.line})

    def _add_event(self, name: str, origin: Element, cells: Row) -> None:
        self.rows["event"].append(
            {"event_id": name, "description": _label(origin), **cells, "#line": origin.line}
        )

    def _event(self, definition: Definition) -> None:
        body = self._body(definition.element, optional=True)
        cells: Row = {}
        if definition.kind == "house-event":
            cells = {"house": self._truth(body[0]) if body else "false"}
        elif body:
            cells = self._law(body[0], definition.scope)
        self._add_event(definition.identifier, definition.element, cells)

    def _truth(self, constant: Element) -> str:
        if constant.tag not in ("constant", "bool"):
            raise self._unsupported(constant)
        self._refuse_content(constant)
        if (value := self._attribute(constant, "value")) not in TRUTH:
            raise self._refusal("not_truth", constant, value=value)
        return TRUTH[value]

    def _law(self, expression: Element, scope: str) -> Row:
        expression, scope = self._follow(expression, scope)
        if expression.tag not in LAWS:
            return {"probability": str(self._number(expression, scope))}
        columns = LAWS[expression.tag]
        *arguments, time = self._arguments(expression, len(columns) + 1)
        cells: Row = {
            column: str(self._number(argument, scope))
            for column, argument in zip(columns, arguments, strict=True)
        }
        if self._follow(time, scope)[0].tag != "system-mission-time":
            cells["exposure_time"] = str(self._number(time, scope))
        return cells

    def _follow(self, expression: Element, scope: str) -> tuple[Element, str]:
        """The expression that a chain of parameters ends in."""
        trail: Trail = ()
        while expression.tag == "parameter":
            parameter = self._parameter(expression, scope, trail)
            trail += (parameter.identifier,)
            expression, scope = self._body(parameter.element)[0], parameter.scope
        self._check_unit(expression)
        return expression, scope

    def _parameter(self, reference: Element, scope: str, trail: Trail) -> Definition:
        parameter = self._find(reference, scope)
        if (name := parameter.identifier) in trail:
            path = " → ".join([*filter(None, trail[trail.index(name) :]), name])
            raise self._refusal("circular", reference, name=name, path=path)
        self._check_depth(reference, trail)
        self._check_unit(reference)
        self._check_unit(parameter.element)
        return parameter

    def _check_depth(self, expression: Element, trail: Trail) -> None:
        if len(trail) > EXPRESSION_DEPTH:
            raise self._refusal("too_deep", expression, depth=EXPRESSION_DEPTH)

    def _check_unit(self, element: Element) -> None:
        if (unit := element.attributes.get("unit", "float")) not in PLAIN_UNITS:
            raise self._refusal("unit", element, unit=unit)

    def _number(self, expression: Element, scope: str, trail: Trail = ()) -> Decimal:
        if expression.tag != "parameter":
            return self._compute(expression, scope, trail)
        parameter = self._parameter(expression, scope, trail)
        if (name := parameter.identifier) not in self.values:
            body = self._body(parameter.element)[0]
            self.values[name] = self._number(body, parameter.scope, (*trail, name))
        return self.values[name]

    def _compute(self, expression: Element, scope: str, trail: Trail) -> Decimal:
        self._check_depth(expression, trail)
        if expression.tag in ("float", "int"):
            return self._literal(expression)
        if expression.tag == "bool":
            return Decimal(self._truth(expression) == "true")
        if expression.tag in (*LAWS, "system-mission-time"):
            raise self._refusal("misplaced", expression, tag=expression.tag)
        if expression.tag == "neg":
            return -self._number(self._arguments(expression, 1)[0], scope, (*trail, ""))
        if expression.tag not in ARITHMETIC:
            raise self._unsupported(expression)
        terms = [
            self._number(term, scope, (*trail, ""))
            for term in expression.children or self._arguments(expression, 2)
        ]
        try:
            return reduce(ARITHMETIC[expression.tag], terms)
        except DecimalException:
            raise self._refusal("arithmetic", expression, tag=expression.tag) from None

    def _literal(self, constant: Element) -> Decimal:
        self._refuse_content(constant)
        text = self._attribute(constant, "value")
        try:
            if (value := Decimal(text)).is_finite() and "_" not in text and abs(value.adjusted()) < 400:
                return value
        except DecimalException:
            pass
        raise self._refusal("not_number", constant, value=text)


def _label(element: Element) -> str | None:
    labels = (" ".join("".join(child.text).split()) for child in element.children if child.tag == "label")
    return next(labels, None) or None
