"""A look-up in a decision table, and `interpolate`, written out as a function of nested cases.

Every back end then takes a row, or finds an edge, just as it decides any other condition.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from itertools import pairwise

from reglament.compiler.scope import Scope, unchecked
from reglament.compiler.tables import key_text
from reglament.diagnostics import Text
from reglament.language import syntax
from reglament.language.intervals import Interval
from reglament.language.spelling import fold_symbol
from reglament.model.definitions import Key, Row, Scalar, Table, TableCall
from reglament.model.tree import (
    Apply,
    Argument,
    Arithmetic,
    Case,
    Cases,
    Compare,
    Constant,
    Expr,
    Known,
    Logic,
    Lookup,
    Not,
)
from reglament.model.types import BOOLEAN, INTEGER, NUMBER, Type


def check_lookup(node: syntax.Lookup, scope: Scope) -> Expr:
    return _look_up(node, [scope.check(key) for key in node.keys], scope, interpolates=False)


def check_interpolation(node: syntax.Call, scope: Scope) -> Expr:
    first, keys = node.arguments[:1], node.arguments[1:]
    if node.clauses or not (keys and isinstance(first[0], syntax.Name) and len(first[0].parts) <= 2):
        return scope.fail("table.bad_interpolate", node)
    table, column = (*first[0].parts, "")[:2]
    values = [scope.check(key) for key in keys]
    return _look_up(syntax.Lookup(node.at, table, keys, column), values, scope, interpolates=True)


def check_cells(table: Table, scope: Scope) -> None:
    """A slip in a row that no formula comes to yet is still a slip."""
    formulas = [(column, text) for row in table.printed for column, text in row.formulas.items()]
    arguments = {fold_symbol(name): Argument(unchecked().type, name, unchecked()) for name in table.arguments}
    for column, text in formulas:
        scope.fit(
            scope.compiler.formula(text, replace(scope, arguments=arguments)), table.columns[column].type
        )


def _look_up(node: syntax.Lookup, values: list[Expr], scope: Scope, interpolates: bool) -> Expr:
    tables = scope.compiler.tables
    table = tables.get(node.table)
    if table is None:
        return scope.unknown("model.unknown_table", node, node.table, tables.spellings, _meant(node, scope))
    if len(values) not in (len(table.keys), len(table.arguments)):
        expected = len(table.arguments or table.keys)
        return scope.fail("model.key_count", node, name=table.name, expected=expected, found=len(values))
    if node.column not in table.columns:
        if not node.column:
            return scope.fail("model.column_needed", node, name=table.name, columns=list(table.columns))
        return scope.unknown("model.unknown_column", node, node.column, list(table.columns), table=table.name)
    values[: len(table.keys)] = (
        scope.fit(key, NUMBER if type_.numeric else type_)
        for key, type_ in zip(values, table.keys, strict=False)
    )
    type_ = table.columns[node.column].type
    if interpolates and not (
        type_.numeric and table.keys[-1].numeric and len(table.keys) - 1 not in table.ranges
    ):
        return scope.fail("table.not_a_curve", node, name=table.name)
    if not (table.decides or interpolates):
        return Lookup(type_, table, tuple(values), node.column, **scope.at(node))
    names = [called.name for called in scope.calling]
    for depth, called in enumerate(scope.calling):
        if isinstance(called, TableCall) and called.table is table:
            return scope.fail("model.recursion", node, chain=" → ".join([*names[depth:], table.name]))
    return _Writer(table, node, values, scope, interpolates).application()


def _meant(node: syntax.Lookup, scope: Scope) -> str | None:
    """How to write it, when the name before square brackets is known but is no table."""
    compiler = scope.compiler
    if compiler.callables.get(node.table):
        return f"{node.table}(…)"
    if compiler.variables[scope.entity].get(node.table) and compiler.model.axes:
        return f"at({node.table}, {' | '.join(compiler.model.axes)} = …)"
    return None


def _names_in(node: syntax.Node | None) -> Iterator[str]:
    if isinstance(node, syntax.Name):
        yield fold_symbol(node.parts[0])
    for operand in node.operands if node else ():
        yield from _names_in(operand)


class _Writer:
    def __init__(
        self, table: Table, node: syntax.Lookup, values: list[Expr], scope: Scope, interpolates: bool
    ) -> None:
        self.table, self.node, self.at = table, node, scope.at(node)
        column = table.columns[node.column]
        self.type = NUMBER if interpolates else column.type
        self.call = TableCall(
            name=table.name,
            label=table.label,
            clause=table.clause,
            place=table.place,
            symbol=column.symbol,
            unit=column.unit,
            arguments=table.arguments,
            table=table,
            column=node.column,
            interpolates=interpolates,
        )
        self.arguments = tuple(
            Argument(value.type, name, value, source=value.source, at=value.at)
            for name, value in zip(table.arguments or [""] * len(values), values, strict=False)
        )
        named = {fold_symbol(argument.name): argument for argument in self.arguments if argument.name}
        self.scope = replace(scope, arguments=named, calling=(*scope.calling, self.call))
        # A look-up in a table without rows: a fault, or in a partial table a missing value.
        empty = Table(
            name=table.name, keys=(), columns=table.columns, partial=table.partial and not interpolates
        )
        self.no_row: Expr = Lookup(column.type, empty, (), node.column, **self.at)
        self.otherwise = Case(None, self.no_row)

    def application(self) -> Expr:
        self.scope.compiler.count_terms(len(self.table.printed), self.node, self.scope)
        rows = [row for row in self.table.printed if self._may_be_asked_for(row)]
        if lacking := [row for row in rows if self._lacks_arguments(row)]:
            certain = all(isinstance(key.value, Constant) for key in self.arguments) and lacking[0].key
            say = self.scope.fail if certain else self.scope.warn
            keys = [key_text(row.key, self.table) or "default" for row in lacking[:5]]
            say("table.args_left_out", self.node, name=self.table.name, rows=keys, args=self.table.arguments)
        for row in rows:
            if not row.key and not self.call.interpolates:
                self.otherwise = Case(None, self._cell(row), row=row)
        body = self._level([row for row in rows if row.key], 0)
        return Apply(self.type, self.call, self.arguments, body, **self.at)

    def _may_be_asked_for(self, row: Row) -> bool:
        exact = row.key[:-1] if self.call.interpolates else row.key
        return not any(
            isinstance(key.value, Constant)
            and not isinstance(part, Interval)
            and key.value.value not in (part, None)
            for key, part in zip(self.arguments, exact, strict=False)
        )

    def _lacks_arguments(self, row: Row) -> bool:
        absent = set(map(fold_symbol, self.table.arguments[len(self.arguments) :]))
        text = row.formulas.get(self.node.column)
        return bool(absent and text and absent.intersection(_names_in(self.scope.compiler.parse(text))))

    def _cell(self, row: Row) -> Expr:
        column = self.table.columns[self.node.column]
        if self.node.column in row.values:
            return Constant(column.type, row.values[self.node.column], **self.at)
        if self.node.column not in row.formulas:
            return self.otherwise.then
        if self._lacks_arguments(row):
            return self.no_row
        formula = self.scope.fit(
            self.scope.compiler.formula(row.formulas[self.node.column], self.scope), column.type
        )
        self.call.formulas.append(formula)
        return formula

    def _level(self, rows: list[Row], depth: int) -> Expr:
        key, is_last = self.arguments[depth], depth == len(self.table.keys) - 1
        groups: dict[Key, list[Row]] = {}
        # The row for a missing key comes first, since no other condition has a value then.
        for row in sorted(rows, key=lambda row: row.key[depth] is not None):
            groups.setdefault(row.key[depth], []).append(row)
        points = [(part, own[0]) for part, own in groups.items() if isinstance(part, Fraction)]
        between = is_last and self.call.interpolates
        cases = [
            Case(self._test(key, part, depth), self._cell(own[0]), row=own[0])
            if is_last
            else Case(self._test(key, part, depth), self._level(own, depth + 1))
            for part, own in groups.items()
            if part is None or not between
        ]
        if between:
            cases += self._segments(key, sorted(points, key=lambda point: point[0]))
        return Cases(self.type, (*cases, self.otherwise), generated=True, **self.at)

    def _compare(self, key: Expr, operator: str, value: Scalar, type_: Type = NUMBER) -> Expr:
        return Compare(BOOLEAN, operator, key, Constant(type_, value, **self.at), **self.at)

    def _test(self, key: Expr, part: Key, depth: int) -> Expr:
        type_ = self.table.keys[depth]
        if part is None:
            return Not(BOOLEAN, Known(BOOLEAN, key, **self.at), **self.at)
        if not isinstance(part, Interval):
            return self._compare(key, "=", part, type_)
        ends = ((">" + "=" * part.includes_low, part.low), ("<" + "=" * part.includes_high, part.high))
        tests = [self._compare(key, operator, end, type_) for operator, end in ends if end is not None]
        # A row for every number still needs a number.
        anything = Compare(BOOLEAN, "=", key, key, **self.at)
        return reduce(lambda left, right: Logic(BOOLEAN, "and", left, right, **self.at), tests or [anything])

    def _segments(self, key: Expr, points: list[tuple[Fraction, Row]]) -> Iterator[Case]:
        def term(operator: str, left: Expr, right: Expr) -> Expr:
            return Arithmetic(NUMBER, operator, left, right, **self.at)

        cells = {row: self._cell(row) for _, row in points}
        ends = {row: Constant(INTEGER if x.denominator == 1 else NUMBER, x, **self.at) for x, row in points}
        for start, row in points[:1]:
            yield Case(self._compare(key, "<", start), self.no_row)
            yield Case(self._compare(key, "=", start), cells[row], row=row)
        for (_, lower), (end, upper) in pairwise(points):
            rise = term("*", term("-", cells[upper], cells[lower]), term("-", key, ends[lower]))
            value = term("+", cells[lower], term("/", rise, term("-", ends[upper], ends[lower])))
            label = Text.same(" … ".join(key_text(row.key, self.table) for row in (lower, upper)))
            yield Case(self._compare(key, "<", end), value, label=label)
            yield Case(self._compare(key, "=", end), cells[upper], row=upper)
