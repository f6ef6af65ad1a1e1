"""What would change a value: the inputs that it is most sensitive to, and the nearest edges of bands.

Derivatives follow the branches that were taken and pass through rounding as if it were not there.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cache
from itertools import accumulate
from operator import mul
from typing import Any, assert_never

import mpmath
import sympy as sp

from reglament.diagnostics import Text
from reglament.evaluation.exact.cells import Absent, Cell, Position
from reglament.evaluation.exact.numbers import settled
from reglament.evaluation.fleet import Evaluation
from reglament.explain.branches import parts_used
from reglament.explain.locating import find_cell, find_variable, key_of
from reglament.explain.outlook import Edge, Influence, Outlook
from reglament.explain.substitution import written_call
from reglament.explain.table_steps import case_taken, inner_edges
from reglament.explain.tracers import Tracer, traced
from reglament.language import limits
from reglament.language.builtins import BUILTINS
from reglament.language.numbers import place_of_percent
from reglament.model import tree
from reglament.model.definitions import Parameter, Table, TableCall

Leaf = Cell | Parameter
Gradient = dict[Leaf, float]

_SHOWN = 5
_MOST_NODES = 30_000
_OPERATORS = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
}
# sympy cannot differentiate these sums of terms in a form that compiles. Only the last argument is no count.
_SLOPES_OF_SUMS: dict[str, Callable[..., Any]] = {
    "binomial_cdf": lambda m, n, p: -n * BUILTINS["binomial_pmf"].exact(sp, m, n - 1, p),
    "poisson_cdf": lambda m, mean: -BUILTINS["poisson_pmf"].exact(sp, m, mean),
}


class _TooWide(Exception):
    pass


def outlook(evaluation: Evaluation, name: str, key: Mapping[str, object]) -> Outlook:
    cell = find_cell(evaluation.context, find_variable(evaluation.context.model, name), key)

    def work(tracer: Tracer) -> Outlook:
        for finds_edges in (True, False):
            search = _Search(tracer, finds_edges)
            try:
                gradient = search.of_cell(cell)
            except _TooWide:
                continue
            influences = [search.influence(leaf, slope) for leaf, slope in gradient.items() if slope]
            influences.sort(key=lambda found: -abs(found.effect))
            edges = sorted(
                dict.fromkeys(search.edges), key=lambda edge: edge.distance / (abs(edge.edge) or 1)
            )
            return Outlook(influences[:_SHOWN], edges[:_SHOWN], too_wide=not finds_edges)
        return Outlook(too_wide=True)

    return traced(evaluation, cell, work)


@cache
def _partial(name: str, arity: int, position: int) -> Any:
    """The derivative of one operator or built-in function, compiled; substituting in it is far slower."""
    symbols = sp.symbols(f"x:{arity}", real=True)
    if name in _SLOPES_OF_SUMS:
        slope = _SLOPES_OF_SUMS[name](*symbols) if position == arity - 1 else sp.S.Zero
        return sp.lambdify(symbols, slope, "mpmath")
    function = _OPERATORS[name](*symbols) if name in _OPERATORS else BUILTINS[name].exact(sp, *symbols)
    return sp.lambdify(symbols, sp.diff(function, symbols[position]), "mpmath")


def _slope(name: str, values: list[Any], position: int) -> float:
    """Zero where the function has no finite derivative, as at a corner or in a count."""
    try:
        slope = complex(
            _partial(name, len(values), position)(*(mpmath.mpf(float(value)) for value in values))
        )
    except (TypeError, ValueError, ArithmeticError, AttributeError, NameError, NotImplementedError):
        return 0.0
    return slope.real if slope.imag == 0 and abs(slope) < float("inf") else 0.0


def _combined(terms: Iterable[tuple[float, Gradient]]) -> Gradient:
    total: Gradient = defaultdict(float)
    for factor, gradient in terms:
        for leaf, slope in gradient.items():
            total[leaf] += factor * slope
    return total


def _chained(name: str, values: list[Any], gradients: list[Gradient]) -> Gradient:
    return _combined((_slope(name, values, at), own) for at, own in enumerate(gradients) if own)


class _Search:
    """Edges lie in conditions too, which derivatives alone need not enter."""

    def __init__(self, tracer: Tracer, finds_edges: bool) -> None:
        self._finds_edges = finds_edges
        self.tracer, self.context = tracer, tracer.context
        self.edges: list[Edge] = []
        self._cells: dict[Cell, Gradient] = {}
        self._open: list[Cell] = []
        self._nodes = 0
        # Moving the end of an axis gives other cells, not another value of this one.
        ends = [end for axis in self.context.model.axes.values() for end in (axis.first, axis.last)]
        self._fixed = {node.definition for node in tree.walk(*ends) if isinstance(node, tree.Setting)}

    def influence(self, leaf: Leaf, slope: float) -> Influence:
        if isinstance(leaf, Parameter):
            value, name, key = self.context.settings.value(leaf), leaf.name, {}
        else:
            value, name, key = self.tracer.value(leaf), leaf.variable.id, key_of(self.context, leaf)
        quantity, number = leaf if isinstance(leaf, Parameter) else leaf.variable, float(value or 0)
        step = 1.0 if quantity.type.kind == "integer" else abs(number) / 100
        return Influence(name, key, quantity.symbol, quantity.label, number, slope, step)

    def of_cell(self, cell: Cell) -> Gradient:
        if cell not in self._cells:
            expr, position = cell.variable.expr, cell.position()
            is_leaf = isinstance(expr, tree.MethodOutput) or (
                isinstance(expr, tree.Given)
                and (
                    isinstance(expr.default, tree.Constant)
                    or not isinstance(self.tracer.given(expr, position), Absent)
                )
            )
            if cell.variable.recurrence and len(self._open) > limits.POINTS_FOLLOWED:
                raise _TooWide
            self._open.append(cell)
            gradient: Gradient = {cell: 1.0} if is_leaf else self.of(expr, position)
            self._open.pop()
            has_slope = cell.variable.type.numeric and not isinstance(self.tracer.value(cell), Absent)
            self._cells[cell] = gradient if has_slope else {}
        return self._cells[cell]

    def of(self, expr: tree.Expr, position: Position) -> Gradient:
        if not (self._finds_edges or expr.type.numeric):
            return {}
        self._nodes += 1
        if self._nodes > _MOST_NODES:
            raise _TooWide
        match expr:
            case tree.Reference():
                cell = self.tracer.cell_of(expr, position)
                return {} if isinstance(cell, Absent) else self.of_cell(cell)
            case tree.Setting(definition=Parameter() as parameter) if parameter not in self._fixed:
                return {parameter: 1.0} if expr.type.numeric else {}
            case tree.Aggregate() | tree.AxisAggregate():
                return self._of_aggregate(expr, position)
            case tree.Cases() | tree.Banded() | tree.At() | tree.Coalesce():
                # The parts before the last only choose it.
                parts = list(parts_used(self.tracer, expr, position))[0 if self._finds_edges else -1 :]
            case (
                tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.Given() | tree.MethodOutput()
                | tree.Negate() | tree.Arithmetic() | tree.Compare() | tree.Not() | tree.Logic()
                | tree.Among() | tree.Known() | tree.Round() | tree.Call() | tree.Lookup() | tree.Argument()
                | tree.Apply() | tree.Rank()
            ):  # fmt: skip
                parts = list(parts_used(self.tracer, expr, position))
            case _:
                assert_never(expr)
        gradients = [self.of(part, where) for part, where in parts]
        if self._finds_edges and isinstance(expr, tree.Banded | tree.Compare):
            self._note_edge(expr, position)
        if self._finds_edges and isinstance(expr, tree.Apply) and isinstance(expr.function, TableCall):
            self._note_table_edges(expr, expr.function.table, position)
        is_wanted = self._open[0].variable.type.numeric and expr.type.numeric and any(gradients)
        if not is_wanted or isinstance(self.tracer.evaluate(expr, position), Absent):
            return {}
        return self._chain(expr, [self.tracer.evaluate(*part) for part in parts], gradients)

    def _chain(self, expr: tree.Expr, values: list[Any], gradients: list[Gradient]) -> Gradient:
        match expr:
            case tree.Arithmetic():
                return _chained(expr.operator, values, gradients)
            case tree.Call() if expr.name in BUILTINS:
                return _chained(expr.name, values, gradients)
            case tree.Call(name="min" | "max"):
                return gradients[values.index(min(values) if expr.name == "min" else max(values))]
            case tree.Negate() | tree.Call(name="abs"):
                return _combined(
                    [(-1.0 if isinstance(expr, tree.Negate) or values[0] < 0 else 1.0, gradients[0])]
                )
            case tree.Call(name="mod"):
                times = settled(values[0]) // settled(values[1])
                return _combined([(1.0, gradients[0]), (-float(times), gradients[1])])
            case tree.Round():
                return gradients[0]
            case (
                tree.Cases() | tree.Banded() | tree.At() | tree.Coalesce() | tree.Given() | tree.Argument()
                | tree.Apply()
            ):  # fmt: skip
                return gradients[-1]
            case (
                tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.MethodOutput() | tree.Reference()
                | tree.Compare() | tree.Not() | tree.Logic() | tree.Among() | tree.Known() | tree.Call()
                | tree.Lookup() | tree.Aggregate() | tree.AxisAggregate() | tree.Rank()
            ):  # fmt: skip
                # Steps, truths, and what `of` has dealt with.
                return {}
            case _:
                assert_never(expr)

    def _of_aggregate(self, expr: tree.Aggregate | tree.AxisAggregate, position: Position) -> Gradient:
        operator, body = expr.operator.removeprefix("running_"), expr.body
        if body is None or isinstance(self.tracer.evaluate(expr, position), Absent):
            return {}
        if operator.startswith("arg") and not self._finds_edges:
            return {}
        members = self.tracer.membership(expr, position)
        if operator in ("min", "max", "first", "last", "argmin", "argmax"):
            gradient = self.of(body, members.leading[0])
            return {} if operator.startswith("arg") else gradient
        if members.selected > len(members.leading):
            raise _TooWide
        if expr.percent:
            ordered = sorted(members.leading, key=lambda member: settled(self.tracer.evaluate(body, member)))
            place, share = place_of_percent(
                settled(self.tracer.evaluate(expr.percent, position)), len(ordered)
            )
            neighbours = zip((1 - share, share), ordered[place : place + 2], strict=False)
            terms = [(float(weight), self.of(body, member)) for weight, member in neighbours if weight]
            if share:
                low, high = (float(self.tracer.evaluate(body, own)) for own in ordered[place : place + 2])
                terms.append(((high - low) * (len(ordered) - 1) / 100, self.of(expr.percent, position)))
            return _combined(terms)
        gradients = [self.of(body, member) for member in members.leading]
        if operator != "product":
            return _combined((1 / len(gradients) if operator == "mean" else 1.0, own) for own in gradients)
        factors = [float(self.tracer.evaluate(body, member)) for member in members.leading]
        before, after = (list(accumulate(way, mul, initial=1.0)) for way in (factors, factors[::-1]))
        return _combined((before[index] * after[-index - 2], own) for index, own in enumerate(gradients))

    def _note_edge(self, expr: tree.Banded | tree.Compare, position: Position) -> None:
        """The edges between a scale's bands, and the numbers that a condition compares a measure with."""
        edges: list[Fraction | None] = []
        if isinstance(expr, tree.Banded):
            operand, clause, text = expr.operand, expr.scale.clause, written_call(expr)
            edges += [band.interval.low for band in expr.scale.bands[1:]]
        else:
            operand, limit = sorted(expr.children, key=lambda part: isinstance(part, tree.Constant))
            clause, text = Text.same(""), operand.variable.id if isinstance(operand, tree.Reference) else ""
            if (
                text
                and operand.type.numeric
                and isinstance(limit, tree.Constant)
                and isinstance(limit.value, Fraction)
                and limit.value
            ):
                edges += [limit.value] if expr.operator not in ("=", "!=") else []
        self._note_nearest(operand, edges, text, clause, position)

    def _note_table_edges(self, expr: tree.Apply, table: Table, position: Position) -> None:
        case = case_taken(self.tracer, expr, position)
        for depth in sorted(table.ranges):
            if case and case.row and case.row.key and table.keys[depth].numeric:
                edges = inner_edges(table, case.row, depth)
                self._note_nearest(expr.arguments[depth], edges, written_call(expr), table.clause, position)

    def _note_nearest(
        self,
        operand: tree.Expr,
        edges: Sequence[Fraction | None],
        text: str,
        clause: Text,
        position: Position,
    ) -> None:
        rule, value = self._open[-1], self.tracer.evaluate(operand, position)
        if edges and not isinstance(value, Absent):
            number = settled(value)
            nearest = min((edge for edge in edges if edge is not None), key=lambda edge: abs(edge - number))
            key = tuple(key_of(self.context, rule).items())
            found = float(number), float(nearest), float(abs(nearest - number))
            self.edges.append(Edge(rule.variable.id, key, text, clause or rule.variable.clause, *found))
