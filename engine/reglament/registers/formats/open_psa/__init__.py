"""The fault-tree layer of the Open-PSA Model Exchange Format, as the tables gate, gate_input and event."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import polars as pl

from reglament.diagnostics import Diagnostic, Place, ReglamentError, note
from reglament.registers.formats.open_psa.common_cause import joint_failures
from reglament.registers.formats.open_psa.elements import (
    Row,
    arguments_of,
    attribute,
    body_of,
    label_of,
    refusal,
    truth,
    unsupported,
)
from reglament.registers.formats.open_psa.expressions import Expressions
from reglament.registers.formats.open_psa.names import GROUP, Definition, Names
from reglament.registers.formats.xml_tree import Element, read_xml

COLUMNS = {
    "gate": ("gate_id", "connective", "min_true", "max_true", "description"),
    "gate_input": ("gate_id", "input_id"),
    "event": (
        *("event_id", "description", "house", "probability", "failure_rate", "repair_rate"),
        *("demand_probability", "weibull_scale", "weibull_shape", "weibull_shift", "exposure_time"),
        *("test_interval", "first_test", "total_probability", "cause_share", "mission_factor"),
    ),
}
REFERENCES = ("event", "gate", "basic-event", "house-event")
# A repeated argument changes nothing in these.
IDEMPOTENT = ("and", "or", "nand", "nor")
CONNECTIVES = (*IDEMPOTENT, "not", "xor", "iff", "imply", "atleast", "cardinality")


@dataclass(frozen=True)
class Exchanged:
    """Text columns, with each row's place in "#file" and "#line". Columns that no row fills are left out."""

    tables: dict[str, pl.DataFrame]
    notes: list[Diagnostic]


def read_open_psa(paths: Sequence[Path]) -> Exchanged:
    """The files make one model: a name may be defined in one and used in another."""
    reader = _Reader()
    for path in paths:
        reader.names.collect(read_xml(path))
    reader.read()
    if errors := reader.names.errors:
        raise ReglamentError(*sorted(errors, key=lambda found: (found.place.file, found.place.line)))
    notes = []
    if deviates := reader.expressions.deviates:
        place = min((deviate.file, deviate.line) for deviate in deviates)
        notes.append(note("open_psa.means_taken", Place(*place), count=len(deviates)))
    return Exchanged({table: _frame(COLUMNS[table], rows) for table, rows in reader.rows.items()}, notes)


def _frame(columns: tuple[str, ...], rows: list[Row]) -> pl.DataFrame:
    cells = {column: [row.get(column) for row in rows] for column in (*columns, "#file", "#line")}
    return pl.DataFrame(
        [
            pl.Series(column, values, pl.Int64 if column == "#line" else pl.String)
            for column, values in cells.items()
            if not rows or any(values)
        ]
    )


def _at(element: Element) -> Row:
    return {"#file": element.file, "#line": element.line}


class _Reader:
    def __init__(self) -> None:
        self.rows: dict[str, list[Row]] = {table: [] for table in COLUMNS}
        self.names = Names()
        self.used: set[str] = set()
        self.expressions = Expressions(self.names)

    def read(self) -> None:
        readers = {
            "gate": self._gate,
            "basic-event": self._event,
            "house-event": self._event,
            GROUP: self._group,
        }
        errors = self.names.errors
        # Groups come last, when it is known which of their members are used.
        for definition in sorted(self.names.definitions, key=lambda definition: definition.kind == GROUP):
            try:
                if reader := readers.get(definition.kind):
                    reader(definition)
            except ReglamentError as refused:
                errors += [found for found in refused.diagnostics if found not in errors[-20:]]

    def _group(self, group: Definition) -> None:
        """A member becomes a gate: it fails alone, as [a], or with others, as [a b]."""
        origin = group.element
        for failed, cells in joint_failures(group, self.expressions):
            # A member that feeds no gate would be one more top.
            if not (used := [member for member in failed if member in self.used]):
                continue
            self._add_event(cause := f"[{' '.join(failed)}]", origin, cells)
            self.rows["gate_input"] += [
                {"gate_id": member, "input_id": cause, **_at(origin)} for member in used
            ]
            if len(failed) == 1:
                self.rows["gate"].append({"gate_id": failed[0], "connective": "or", **_at(origin)})

    def _gate(self, definition: Definition) -> None:
        """A nested formula becomes a gate of its own: the second one inside G is G/2."""
        name, scope = definition.identifier, definition.scope
        formula = body_of(definition.element)[0]
        if formula.tag in (*REFERENCES, "constant"):
            formula = replace(formula, tag="or", attributes={}, children=[formula])
        pending = [(name, formula)]
        for gate, written in pending:
            formula = self._plain(written)
            self._add_gate(gate, formula, definition.element if gate == name else written)
            inputs: set[str] = set()
            for argument in formula.children:
                if argument.tag in REFERENCES:
                    input_id = self.names.find(argument, scope).identifier
                elif argument.tag == "constant":
                    input_id = f"{name}/constant{len(self.rows['event']) + 1}"
                    self._add_event(input_id, argument, {"house": truth(argument)})
                else:
                    pending.append((input_id := f"{name}/{len(pending)}", argument))
                if input_id not in inputs:
                    self.rows["gate_input"].append({"gate_id": gate, "input_id": input_id, **_at(argument)})
                elif formula.tag not in IDEMPOTENT:
                    raise refusal("repeated", argument, name=input_id, tag=written.tag)
                inputs.add(input_id)
            self.used |= inputs

    def _plain(self, formula: Element) -> Element:
        """Rows have no order, so the two connectives with a fixed pair of arguments are rewritten."""

        def made(tag: str, *children: Element) -> Element:
            return replace(formula, tag=tag, attributes={}, children=list(children))

        if formula.tag not in CONNECTIVES:
            raise unsupported(formula)
        if formula.tag == "imply":
            premise, conclusion = arguments_of(formula, 2)
            return made("or", made("not", premise), conclusion)
        if formula.tag == "iff":
            return made("not", made("xor", *arguments_of(formula, 2)))
        return formula

    def _add_gate(self, name: str, formula: Element, origin: Element) -> None:
        row: Row = {"gate_id": name, "connective": formula.tag, "description": label_of(origin)}
        if formula.tag in ("atleast", "cardinality"):
            row["min_true"] = attribute(formula, "min")
        if formula.tag == "cardinality":
            row["max_true"] = attribute(formula, "max")
        self.rows["gate"].append({**row, **_at(origin)})

    def _add_event(self, name: str, origin: Element, cells: Row) -> None:
        self.rows["event"].append({"event_id": name, "description": label_of(origin), **cells, **_at(origin)})

    def _event(self, definition: Definition) -> None:
        body = body_of(definition.element, optional=True)
        cells: Row = {}
        if definition.kind == "house-event":
            cells = {"house": truth(body[0]) if body else "false"}
        elif body:
            cells = self.expressions.law(body[0], definition.scope)
        self._add_event(definition.identifier, definition.element, cells)
