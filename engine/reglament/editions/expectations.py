"""The `expect` part of a ruleset's test, against the results of its run."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Any

from reglament.compiler.scalars import bad_scalar, parse_scalar
from reglament.diagnostics import Diagnostic, error, nearest
from reglament.evaluation.findings import key_text
from reglament.evaluation.fleet import Evaluation
from reglament.evaluation.results import ResultTable, frame_of, result_tables
from reglament.language.dates import as_date
from reglament.language.numbers import number_text
from reglament.loading.nodes import YamlMap, place_of
from reglament.model.definitions import Variable
from reglament.model.types import INTEGER, NUMBER, Type

# No relative tolerance reaches an expected zero.
_NEAR_ZERO = 1e-12


@dataclass
class Comparison:
    evaluation: Evaluation
    tolerance: float
    # Instead of the relative tolerance: a number may be off by half a unit in this decimal place.
    places: int | None = None
    # The variables that the test has an expectation of.
    verified: set[Variable] = field(default_factory=set)

    def failures(self, expect: dict[str, list[YamlMap]]) -> Iterator[Diagnostic]:
        tables = result_tables(self.evaluation.context.model, self.evaluation.outputs)
        for name, expected in expect.items():
            if name not in tables:
                hint = nearest(name, tables)
                yield error(
                    "test.unknown_table", place_of(name), name=name, known=list(tables), suggestion=hint
                )
                continue
            actual = frame_of(tables[name], self.evaluation).to_dicts()
            if actual and not expected:
                yield error("test.rows_not_expected", place_of(name), name=name, count=len(actual))
            for row in expected:
                yield from self._row_failures(tables[name], row, actual)

    def _row_failures(
        self, table: ResultTable, row: YamlMap, actual: list[dict[str, Any]]
    ) -> list[Diagnostic]:
        keys = {name: table.entity.inputs[name].type for name in table.entity.key}
        keys |= dict.fromkeys(table.axes, INTEGER)
        variables = {variable.name: variable for variable in table.variables}
        types = keys | {name: variable.type for name, variable in variables.items()}
        problems = [self._unknown_column(table, name, types) for name in row if name not in types]
        wanted = {name: _expected(text, types[name], problems) for name, text in row.items() if name in types}
        if problems:
            return problems
        key = {name: value for name, value in wanted.items() if name in keys}
        fitting = [found for found in actual if all(found[name] == value for name, value in key.items())]
        if len(fitting) != 1:
            code = "test.several_rows" if fitting else "test.no_row"
            given = key_text({name: row[name] for name in key}) or "—"
            return [
                error(code, row.place, name=table.name, key=given, count=len(fitting), columns=list(keys))
            ]
        found = fitting[0]
        where = key_text({name: _text(found[name]) for name in keys})
        for name in filter(variables.__contains__, row):
            variable = variables[name]
            self.verified.add(variable)
            if not self._same(found[name], wanted[name]):
                label = f"{variable.id} ({where})" if where else variable.id
                causes = [cause.describe() for cause in self.evaluation.values[variable].gaps]
                code = "test.missing" if found[name] is None and causes else "test.differs"
                values = {"expected": row[name], "found": _text(found[name]), "causes": causes}
                problems.append(error(code, place_of(row[name]), name=label, **values))
        return problems

    def _unknown_column(self, table: ResultTable, name: str, known: dict[str, Type]) -> Diagnostic:
        variable = table.entity.rules.get(name) or table.entity.inputs.get(name)
        if variable is None:
            hint = nearest(name, known)
            return error("test.unknown_column", place_of(name), name=name, table=table.name, suggestion=hint)
        own = ResultTable(table.entity, variable.axes, ())
        return error("test.other_table", place_of(name), name=name, table=own.name)

    def _same(self, found: Any, expected: Any) -> bool:
        if isinstance(expected, float) and found is not None and self.places is not None:
            # To 15 digits, so that the float's own error cannot push a value over the half.
            off = abs(Fraction(f"{found:.15g}") - Fraction(repr(expected)))
            return off <= Fraction(1, 2) * Fraction(10) ** -self.places
        if isinstance(expected, float) and found is not None:
            return bool(abs(found - expected) <= (self.tolerance * abs(expected) if expected else _NEAR_ZERO))
        return bool(found == expected)


def means_missing(text: str, type_: Type) -> bool:
    """`none` does, unless it is how a member is called."""
    return text == "none" and not (type_.enum and text in type_.enum.names)


def _expected(text: str, type_: Type, problems: list[Diagnostic]) -> Any:
    """As a result table has it."""
    if means_missing(text, type_):
        return None
    value = parse_scalar(text, NUMBER if type_.numeric else type_)
    if value is None:
        problems.append(bad_scalar(text, type_, place_of(text)))
        return None
    if type_.kind == "date":
        return as_date(float(value))
    return type_.enum.names[int(value)] if type_.enum else float(value) if type_.numeric else value


def _text(value: Any) -> str:
    if value is None or isinstance(value, bool | date):
        return str(value).lower()
    return value if isinstance(value, str) else number_text(value)
