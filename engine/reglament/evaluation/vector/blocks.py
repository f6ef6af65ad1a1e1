"""One variable over all its rows: in blocks that fit the cache, on threads, doubts settled exactly."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any, assert_never

import numpy as np

from reglament.diagnostics import ReglamentError, error
from reglament.evaluation import bounds, method_values
from reglament.evaluation.causes import DOUBT, REFUSED, Cause
from reglament.evaluation.context import Context
from reglament.evaluation.values import Array, Value, blank, flag, lacking, merge, only, select
from reglament.evaluation.vector import decimals, excerpts, settling
from reglament.evaluation.vector.evaluator import evaluate
from reglament.evaluation.vector.frames import Frame
from reglament.evaluation.vector.gathering import Gathering
from reglament.evaluation.vector.stepping import Walk
from reglament.language import limits
from reglament.model import tree
from reglament.model.definitions import Recurrence, Variable

if TYPE_CHECKING:
    from reglament.evaluation.exact.evaluator import ExactEvaluator

# Smaller blocks fit a nearer cache, but lose more to the interpreter, whose lock the threads share.
BLOCK_CELLS = 1 << 18
Mapper = Callable[[Callable[[Any], Any], Iterable[Any]], Iterable[Any]]


def compute(
    variable: Variable,
    context: Context,
    values: dict[Variable, Value],
    block_cells: int,
    mapper: Mapper = map,
    fine: bool = False,
) -> Value:
    """With coarse bounds, then fine ones in the rows left in doubt, then exactly in the cells still left."""
    with np.errstate(all="ignore"):
        _bound_used(variable, context, values, block_cells, mapper, fine)
        value = _in_blocks(variable, context, values, block_cells, mapper, fine)
        if _has_doubts(value) and not fine:
            excerpt = excerpts.of_doubts(variable, value.gaps[DOUBT], context, values)
            if excerpt is None:
                return compute(variable, context, values, block_cells, mapper, fine=True)
            own = compute(variable, excerpt.context, excerpt.values, block_cells, mapper, fine=True)
            return excerpt.put_back(value, own)
        others = {own: values[own] for own in values if own is not variable}
        return _finished(variable, value, context, lambda: settling.exact_evaluator(context, others))


def compute_recurrence(
    recurrence: Recurrence,
    context: Context,
    values: dict[Variable, Value],
    block_cells: int,
    mapper: Mapper = map,
    fine: bool = False,
) -> dict[Variable, Value]:
    """As `compute`, a point at a time. The first doubt starts it all again with fine bounds."""
    first, variables = recurrence.variables[0], recurrence.variables
    if len(context.axes[recurrence.axis]) > limits.POINTS_STEPPED:
        raise ReglamentError(
            error("recurrence.too_long", first.place, name=first.id, limit=limits.POINTS_STEPPED)
        )
    walk, exact = (
        Walk(recurrence.axis, context, values),
        cache(lambda: settling.exact_evaluator(context, values)),
    )
    found: dict[Variable, list[Value]] = {variable: [] for variable in variables}
    with np.errstate(all="ignore"):
        for variable in variables:
            # Refuses what would be too large once the points are joined.
            _rows_a_block(variable, context, block_cells)
            _bound_used(variable, context, values, block_cells, mapper, fine)
        for _ in context.axes[recurrence.axis]:
            here = walk.advance()
            for variable in variables:
                value = _in_blocks(variable, here, here.values, block_cells, mapper, fine)
                if _has_doubts(value) and not fine:
                    return compute_recurrence(recurrence, context, values, block_cells, mapper, fine=True)
                found[variable].append(value := _finished(variable, value, here, exact))
                here.values[variable] = as_others_see(variable, value)
        return {variable: walk.joined(own) for variable, own in found.items()}


def as_others_see(variable: Variable, value: Value) -> Value:
    """A fault is only the failure of its rule for those that use it."""
    faulted = Cause("faulted", variable.id)
    return value.with_gaps(
        merge(*({faulted if cause.fault else cause: mask} for cause, mask in value.gaps.items()))
    )


def errors_of(variable: Variable, context: Context, values: dict[Variable, Value]) -> Array:
    """How far each float of a computed number can be from its exact value, as (rows, *axes)."""
    with np.errstate(all="ignore"):
        _bound_stored(variable, context, values, BLOCK_CELLS, map, fine=True)
        errors = bounds.refined(values[variable].data, values[variable].bound).error
    return context.rows_first(errors, context.size(variable.entity), variable.axes)


def _kept_bound(value: Value) -> bounds.Bound:
    """Nothing under a gap counts, and faithful floats can tell their own fine bounds again."""
    bound = bounds.chosen(value.absent, bounds.ZERO, value.bound)
    return bound.coarse if bound.faithful else bound


def _bound_used(
    variable: Variable,
    context: Context,
    values: dict[Variable, Value],
    block_cells: int,
    mapper: Mapper,
    fine: bool,
) -> None:
    together = variable.recurrence.variables if variable.recurrence else ()
    for node in tree.walk(variable.expr) if context.size(variable.entity) else ():
        if isinstance(node, tree.Reference) and node.type.numeric and node.variable not in together:
            _bound_stored(node.variable, context, values, block_cells, mapper, fine)


def _bound_stored(
    variable: Variable,
    context: Context,
    values: dict[Variable, Value],
    block_cells: int,
    mapper: Mapper,
    fine: bool,
) -> None:
    """Give a variable that has been computed the kind of bound that is now wanted of it."""
    stored = values.get(variable)
    if stored is None or stored.bound.fine or stored.bound.faithful:
        return
    if isinstance(variable.expr, tree.MethodOutput):
        if variable.type.kind == "integer":
            stored.bound = bounds.whole(stored.data)
        elif fine or stored.bound is bounds.UNKNOWN:
            stored.bound = method_values.bound_of(stored.data, fine)
    elif fine:
        again = (
            compute_recurrence(variable.recurrence, context, values, block_cells, mapper, fine=True)[variable]
            if variable.recurrence
            else compute(variable, context, values, block_cells, mapper, fine=True)
        )
        shift = np.where(stored.absent, 0, np.abs(again.data - stored.data))
        stored.bound = again.bound
        if shift.any():
            _, error, *grid = bounds.refined(again.data, again.bound).figures
            stored.bound = bounds.of_cells((np.abs(stored.data), (error + shift) * bounds.MARGIN, *grid))


def _in_blocks(
    variable: Variable,
    context: Context,
    values: dict[Variable, Value],
    block_cells: int,
    mapper: Mapper,
    fine: bool,
) -> Value:
    size = context.size(variable.entity)
    if not size:
        return lacking(variable.type, {})

    def block(rows: slice) -> Value:
        with np.errstate(all="ignore"):
            return _checked(variable, evaluate(variable.expr, Frame(context, values, (), rows, fine=fine)))

    step = _rows_a_block(variable, context, block_cells)
    if step >= size:
        value = block(slice(0, size))
    else:
        whole = Gathering(size)
        blocks = [slice(start, min(start + step, size)) for start in range(0, size, step)]
        list(mapper(lambda rows: whole.add(rows, block(rows)), blocks))
        value = whole.value()
    if (refused := context.refused.get(variable.entity)) is not None:
        return value.with_gaps(merge(only(value.gaps, ~refused), {REFUSED: refused}))
    return value.with_gaps(dict(value.gaps))


def _rows_a_block(variable: Variable, context: Context, block_cells: int) -> int:
    size, expr = context.size(variable.entity), variable.expr
    if isinstance(expr, tree.Given) and _takes_no_work(expr, context):
        return size
    nodes = list(tree.walk(expr))
    spanned = {
        node.axes | {node.axis} if isinstance(node, tree.AxisAggregate) else node.axes for node in nodes
    }
    width = max(map(context.width, spanned))
    cells = size * context.width(variable.axes)
    if width > limits.CELLS_A_ROW or cells > limits.CELLS_A_RULE:
        limit = limits.CELLS_A_ROW if width > limits.CELLS_A_ROW else limits.CELLS_A_RULE
        raise ReglamentError(error("run.too_many_cells", variable.place, name=variable.id, limit=limit))
    return size if any(isinstance(node, tree.Rank) for node in nodes) else max(block_cells // width, 1)


def _takes_no_work(expr: tree.Given, context: Context) -> bool:
    """Whether the register's column can stand as it is, without a copy."""
    default, column = expr.default, context.tables[expr.input.entity].columns.get(expr.input.name)
    if isinstance(default, tree.Aggregate) and not context.size(default.route[-1].target):
        return True
    return default is None or isinstance(default, tree.Constant) or bool(column and column.empty is None)


def _checked(variable: Variable, value: Value) -> Value:
    if value.void or variable.expr.type.kind == "none":
        return lacking(variable.type, value.gaps)
    if not variable.type.numeric:
        return Value(value.data, value.gaps)
    data, gaps, bound = value.data, value.gaps, value.bound
    if variable.type.kind == "integer":
        gaps = flag(gaps, DOUBT, decimals.maybe_another_whole(value))
    if _is_finite(variable.expr):
        return Value(data, gaps, bound)
    if not np.isfinite(size := bounds.magnitude(data)):
        finite = np.isfinite(data)
        data, gaps = select(finite, data, blank(variable.type)), flag(gaps, Cause("overflow"), ~finite)
        size = bounds.magnitude(data)
    # The sizes that a coarse bound derives only grow, so each rule starts again from the true one.
    if not bound.fine and not bound.size <= size:
        bound = bounds.decimals(size, bound.places) if bound.faithful else replace(bound, size=size)
    return Value(data, gaps, bound)


def _is_finite(expr: tree.Expr) -> bool:
    """Cells and the values of rules have been checked already, and so has a choice among them."""
    match expr:
        case tree.Aggregate(operator="first" | "last") if expr.body:
            return _is_finite(expr.body)
        case tree.Cases():
            return all(_is_finite(case.then) for case in expr.cases)
        case tree.Given():
            return expr.default is None or _is_finite(expr.default)
        case tree.Reference() | tree.Constant() | tree.Lookup():
            return True
        case (
            tree.Setting() | tree.AxisPoint() | tree.MethodOutput() | tree.Negate() | tree.Arithmetic()
            | tree.Compare() | tree.Not() | tree.Logic() | tree.Among() | tree.Known() | tree.Coalesce()
            | tree.Round() | tree.Call() | tree.Banded() | tree.Argument() | tree.Apply() | tree.Aggregate()
            | tree.AxisAggregate() | tree.At() | tree.Rank()
        ):  # fmt: skip
            return False
        case _:
            assert_never(expr)


def _has_doubts(value: Value) -> bool:
    return DOUBT in value.gaps and bool(value.gaps[DOUBT].any())


def _finished(
    variable: Variable, value: Value, context: Context, exact: Callable[[], ExactEvaluator]
) -> Value:
    if _has_doubts(value):
        from reglament.evaluation.exact.cells import Cell

        size, evaluator = context.size(variable.entity), exact()
        value = settling.settle(
            value,
            variable.type,
            context,
            size,
            variable.axes,
            lambda *cell: evaluator.compute(Cell(variable, *cell)),
        )
    value.gaps.pop(DOUBT, None)
    return Value(value.data, value.gaps, _kept_bound(value)) if value.bound.fine else value
