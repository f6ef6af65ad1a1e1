"""The exact evaluator: one cell at a time in sympy numbers, computing only the rows that the cell needs."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Any

from reglament.compiler.scalars import scalar_text
from reglament.evaluation.causes import NOT_APPLICABLE, REFUSED, Cause
from reglament.evaluation.context import Context
from reglament.evaluation.exact import aggregates, numbers
from reglament.evaluation.exact.cells import Absent, Cell, Exact, Position, absence, to_exact
from reglament.evaluation.exact.large_wholes import may_lose_digits
from reglament.evaluation.method_values import meant
from reglament.evaluation.values import Value
from reglament.language import limits
from reglament.language.dates import DATE_FUNCTIONS
from reglament.model import tree
from reglament.model.definitions import Scalar, Variable

_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}


@dataclass
class ExactEvaluator:
    context: Context
    # Columns taken as they are instead of being computed: at least the outputs of methods.
    known: Mapping[Variable, Value] = field(default_factory=dict)
    # Values that stand in for cells of the register, or for any other cell.
    replaced: Mapping[Cell, Exact] = field(default_factory=dict)
    ranks: dict[object, dict[int, Exact]] = field(default_factory=dict, init=False)
    _cells: dict[Cell, Exact] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        limits.allow_deep_trees()

    def value(self, cell: Cell) -> Exact:
        """A fault of the cell's own formula is seen here as the failure of its rule."""
        if cell not in self._cells:
            value = self.replaced[cell] if cell in self.replaced else self.compute(cell)
            if isinstance(value, Absent):
                faulted = Cause("faulted", cell.variable.id)
                value = Absent(frozenset(faulted if cause.fault else cause for cause in value.causes))
            self._cells[cell] = value
        return self._cells[cell]

    def compute(self, cell: Cell) -> Exact:
        variable = cell.variable
        if self.is_refused(variable.entity, cell.row):
            return Absent.of(REFUSED)
        if variable in self.known:
            return self._stored(cell)
        if variable.recurrence:
            self._catch_up(cell, variable.recurrence.axis)
        value = self.evaluate(variable.expr, cell.position())
        if not variable.type.numeric or isinstance(value, Absent):
            return value
        loses_digits = variable.type.kind == "integer" and not numbers.is_held_whole(value)
        if not numbers.fits_float(value) or (
            loses_digits and not may_lose_digits(variable, self.context.model)
        ):
            return Absent.of(Cause("overflow"))
        return value

    def _catch_up(self, cell: Cell, axis: str) -> None:
        """Take the earlier points in their order, or the recursion would be as deep as the axis is long."""
        at, points = cell.variable.axes.index(axis), cell.points
        back = range(points[at] - 1, self.context.axes[axis].start - 1, -1)
        earlier = (Cell(cell.variable, cell.row, (*points[:at], point, *points[at + 1 :])) for point in back)
        for own in reversed(list(takewhile(lambda own: own not in self._cells, earlier))):
            self.value(own)

    def is_refused(self, entity: str, row: int) -> bool:
        mask = self.context.refused.get(entity)
        return mask is not None and bool(mask[row])

    def evaluate(self, expr: tree.Expr, position: Position) -> Exact:
        return _EVALUATORS[type(expr)](self, expr, position)

    def _stored(self, cell: Cell) -> Exact:
        context, variable = self.context, cell.variable
        steps = (
            point - context.axes[axis].start for axis, point in zip(variable.axes, cell.points, strict=True)
        )
        index, size = (cell.row, *steps), context.size(variable.entity)
        stored = self.known[variable]
        causes = [
            cause
            for cause, mask in stored.gaps.items()
            if context.rows_first(mask, size, variable.axes)[index]
        ]
        if causes:
            return Absent(frozenset(causes))
        found = context.rows_first(stored.data, size, variable.axes)[index]
        is_kernels = isinstance(variable.expr, tree.MethodOutput) and variable.type.kind == "number"
        return to_exact(meant(found) if is_kernels else found, variable.type)

    def row_at(self, route: tree.Route, position: Position) -> int | Absent:
        """The row that a route leads to."""
        if route in position.rows:
            return position.rows[route]
        hop, tables = route[-1], self.context.tables
        if hop.kind == "single":
            return 0
        start = self.row_at(route[:-1], position) if hop.link else 0
        if isinstance(start, Absent):
            return start
        if hop.kind == "along":
            return self._row_along(hop, start, position)
        assert hop.link
        link = tables[hop.link.source].links[hop.link.name]
        if link.invalid is not None and link.invalid[start]:
            return Absent.of(REFUSED)
        row = int(link.rows[start])
        return row if row >= 0 else Absent.of(Cause("link", f"{hop.link.source}.{hop.link.name}"))

    def _row_along(self, hop: tree.Hop, owner: int, position: Position) -> int | Absent:
        context = self.context
        axis = context.model.entities[hop.target].axis or ""
        row = int(context.laid_rows(hop)[position.points[axis] - context.axes[axis].start, ..., owner].item())
        keyless = context.tables[hop.target].keyless
        if row >= 0:
            return row
        return Absent.of(REFUSED if keyless is not None and keyless.any() else Cause("rows", hop.target))

    def cell_of(self, expr: tree.Reference, position: Position) -> Cell | Absent:
        row = self.row_at(expr.route, position) if expr.variable.entity else 0
        if isinstance(row, Absent):
            return row
        return Cell(expr.variable, row, tuple([position.points[axis] for axis in expr.variable.axes]))

    def given(self, expr: tree.Given, position: Position) -> Exact:
        """The register's cell, before any default."""
        column, row = self.context.tables[expr.input.entity].columns.get(expr.input.name), position.rows[()]
        if column is not None and column.invalid is not None and column.invalid[row]:
            return Absent.of(REFUSED)
        if column is None or (column.empty is not None and column.empty[row]):
            return Absent.of(Cause("input", expr.input.id))
        return to_exact(column.values[row], expr.type)

    def case_of(self, expr: tree.Cases, position: Position) -> tree.Case | Absent:
        for case in expr.cases:
            holds = True if case.when is None else self.evaluate(case.when, position)
            if isinstance(holds, Absent):
                return holds
            if holds:
                return case
        return Absent.of(Cause("case", "", expr))

    def band_of(self, expr: tree.Banded, position: Position) -> int | Absent:
        operand = self.evaluate(expr.operand, position)
        if isinstance(operand, Absent):
            return operand
        value = numbers.settled(operand)
        holding = [index for index, band in enumerate(expr.scale.bands) if value in band.interval]
        return holding[0] if holding else Absent.of(Cause("band", expr.scale.name, expr))

    def position_at(self, expr: tree.At, position: Position) -> Position | Absent:
        point = self.evaluate(expr.point, position)
        if isinstance(point, Absent):
            return point
        value = numbers.settled(point)
        if value.denominator != 1 or int(value) not in self.context.axes[expr.axis]:
            return Absent.of(Cause("point", expr.axis))
        return position.at(expr.axis, int(value))


def table_key(expr: tree.Lookup, keys: Iterable[Exact]) -> tuple[Scalar, ...]:
    return tuple(
        numbers.settled(key) if type_.numeric else key
        for key, type_ in zip(keys, expr.table.keys, strict=True)
    )


def _strict(compute: Callable[[Any, list[Exact]], Exact]) -> Callable[[ExactEvaluator, Any, Position], Exact]:
    def evaluator(exact: ExactEvaluator, expr: Any, position: Position) -> Exact:
        operands = [exact.evaluate(child, position) for child in expr.children]
        try:
            return absence(operands) or compute(expr, operands)
        except numbers.NumberFault as fault:
            kind = fault.args[0]
            return Absent.of(Cause(kind, getattr(expr, "name", "^") if kind == "domain" else "", expr))

    return evaluator


def _constant(exact: ExactEvaluator, expr: tree.Constant, position: Position) -> Exact:
    return Absent.of(NOT_APPLICABLE) if expr.value is None else to_exact(expr.value, expr.type)


def _setting(exact: ExactEvaluator, expr: tree.Setting, position: Position) -> Exact:
    value = exact.context.settings.value(expr.definition)
    return (
        Absent.of(Cause("parameter", expr.definition.name)) if value is None else to_exact(value, expr.type)
    )


def _reference(exact: ExactEvaluator, expr: tree.Reference, position: Position) -> Exact:
    cell = exact.cell_of(expr, position)
    return cell if isinstance(cell, Absent) else exact.value(cell)


def _or_else(
    exact: ExactEvaluator, value: Exact, fallbacks: Iterable[tree.Expr], position: Position
) -> Exact:
    for fallback in fallbacks:
        if not (isinstance(value, Absent) and value.missing):
            break
        other = exact.evaluate(fallback, position)
        value = absence([value, other]) if isinstance(other, Absent) else other
    return value


def _given(exact: ExactEvaluator, expr: tree.Given, position: Position) -> Exact:
    return _or_else(exact, exact.given(expr, position), expr.children, position)


def _coalesce(exact: ExactEvaluator, expr: tree.Coalesce, position: Position) -> Exact:
    return _or_else(exact, exact.evaluate(expr.operands[0], position), expr.operands[1:], position)


def _known(exact: ExactEvaluator, expr: tree.Known, position: Position) -> Exact:
    value = exact.evaluate(expr.operand, position)
    return value.beyond_missing() or False if isinstance(value, Absent) else True


def _logic(exact: ExactEvaluator, expr: tree.Logic, position: Position) -> Exact:
    decisive = expr.operator == "or"
    left = exact.evaluate(expr.left, position)
    if left is decisive:
        return decisive
    right = exact.evaluate(expr.right, position)
    if right is decisive:
        return (isinstance(left, Absent) and left.beyond_missing()) or decisive
    return absence([left, right]) or not decisive


def _cases(exact: ExactEvaluator, expr: tree.Cases, position: Position) -> Exact:
    case = exact.case_of(expr, position)
    return case if isinstance(case, Absent) else exact.evaluate(case.then, position)


def _banded(exact: ExactEvaluator, expr: tree.Banded, position: Position) -> Exact:
    band = exact.band_of(expr, position)
    return band if isinstance(band, Absent) else exact.evaluate(expr.values[band], position)


def _argument(exact: ExactEvaluator, expr: tree.Argument, position: Position) -> Exact:
    if expr not in position.arguments:
        position.arguments[expr] = exact.evaluate(expr.value, position)
    return position.arguments[expr]


def _at(exact: ExactEvaluator, expr: tree.At, position: Position) -> Exact:
    moved = exact.position_at(expr, position)
    return moved if isinstance(moved, Absent) else exact.evaluate(expr.body, moved)


def _compare(expr: tree.Compare, terms: list[Exact]) -> Exact:
    left, right = map(numbers.settled, terms) if expr.left.type.numeric else terms
    return bool(_COMPARISONS[expr.operator](left, right))


def _round(expr: tree.Round, terms: list[Exact]) -> Exact:
    return numbers.round_half_away(terms[0], expr.digits) if all(terms[1:]) else terms[0]


def _call(expr: tree.Call, terms: list[Exact]) -> Exact:
    if expr.name in numbers.FUNCTIONS:
        function: Callable[..., Exact] = numbers.FUNCTIONS[expr.name]  # type: ignore[assignment]
        return function(*terms)
    if expr.name in DATE_FUNCTIONS:
        if (found := DATE_FUNCTIONS[expr.name].exact(list(map(int, terms)))) is None:
            raise numbers.NumberFault("domain")
        return to_exact(found, expr.type)
    if expr.name not in ("text", "concat"):
        return numbers.apply_builtin(expr.name, terms)
    text = "".join([scalar_text(term, part.type) for term, part in zip(terms, expr.arguments, strict=True)])
    return text if len(text) <= limits.TEXT_LENGTH else Absent.of(Cause("overflow", "", expr))


def _lookup(expr: tree.Lookup, keys: list[Exact]) -> Exact:
    table = expr.table
    cell = (table.default | table.rows.get(table_key(expr, keys), {})).get(expr.column)
    if cell is None:
        return Absent.of(Cause("table", table.name) if table.partial else Cause("key", table.name, expr))
    return to_exact(cell, expr.type)


_EVALUATORS: dict[type, Callable[[ExactEvaluator, Any, Position], Exact]] = {
    tree.Constant: _constant,
    tree.Setting: _setting,
    tree.AxisPoint: lambda exact, expr, position: numbers.exact(position.points[expr.axis]),
    tree.Given: _given,
    tree.Reference: _reference,
    tree.Negate: _strict(lambda expr, terms: -terms[0]),
    tree.Not: _strict(lambda expr, terms: not terms[0]),
    tree.Arithmetic: _strict(lambda expr, terms: numbers.ARITHMETIC[expr.operator](*terms)),
    tree.Compare: _strict(_compare),
    tree.Among: _strict(lambda expr, terms: terms[0] in expr.codes),
    tree.Call: _strict(_call),
    tree.Lookup: _strict(_lookup),
    tree.Round: _strict(_round),
    tree.Logic: _logic,
    tree.Cases: _cases,
    tree.Known: _known,
    tree.Coalesce: _coalesce,
    tree.Banded: _banded,
    tree.Argument: _argument,
    tree.Apply: lambda exact, expr, position: exact.evaluate(expr.body, position),
    tree.Aggregate: aggregates.aggregate,
    tree.AxisAggregate: aggregates.aggregate,
    tree.At: _at,
    tree.Rank: aggregates.rank,
}
