"""One variable over all its rows: in blocks that fit the cache, on threads, doubts settled exactly."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, assert_never

import numpy as np

from reglament.diagnostics import ReglamentError, error
from reglament.evaluation.causes import DOUBT, REFUSED, Cause
from reglament.evaluation.context import Context
from reglament.evaluation.noise import Noise, noise_of
from reglament.evaluation.values import (
    NOWHERE,
    Value,
    blank,
    dtype_of,
    flag,
    merge,
    only,
    pruned,
    select,
)
from reglament.evaluation.vector.evaluator import evaluate
from reglament.evaluation.vector.frames import Frame
from reglament.evaluation.vector.gathering import Gathering
from reglament.language import limits
from reglament.model import tree
from reglament.model.definitions import Variable

if TYPE_CHECKING:
    from reglament.evaluation.exact.cells import Exact

# Smaller blocks fit a nearer cache, but lose more to the interpreter, whose lock the threads share.
BLOCK_CELLS = 1 << 18
Mapper = Callable[[Callable[[Any], Any], Iterable[Any]], Iterable[Any]]


def compute(
    variable: Variable,
    context: Context,
    values: dict[Variable, Value],
    block_cells: int,
    mapper: Mapper = map,
) -> Value:
    size = context.size(variable.entity)
    if not size:
        return Value(blank(variable.type))

    def block(rows: slice) -> Value:
        with np.errstate(all="ignore"):
            return _checked(variable, evaluate(variable.expr, Frame(context, values, (), rows)))

    step = _rows_a_block(variable, context, block_cells)
    if step >= size:
        value = block(slice(0, size))
    else:
        whole = Gathering(size)
        blocks = [slice(start, min(start + step, size)) for start in range(0, size, step)]
        list(mapper(lambda rows: whole.add(rows, block(rows)), blocks))
        value = whole.value()
    if (refused := context.refused.get(variable.entity)) is not None:
        value = Value(value.data, merge(only(value.gaps, ~refused), {REFUSED: refused}))
    return _settle_doubts(variable, value, context, values) if DOUBT in value.gaps else value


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
        return Value(blank(variable.type), value.gaps)
    if (
        variable.type.numeric
        and not _is_finite(variable.expr)
        and not (finite := np.isfinite(value.data)).all()
    ):
        return Value(
            select(finite, value.data, blank(variable.type)), flag(value.gaps, Cause("overflow"), ~finite)
        )
    return value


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


def _settle_doubts(
    variable: Variable, value: Value, context: Context, values: dict[Variable, Value]
) -> Value:
    from reglament.evaluation.exact.cells import Absent, Cell
    from reglament.evaluation.exact.evaluator import ExactEvaluator
    from reglament.evaluation.exact.numbers import settled

    known = {
        other: stored
        for other, stored in values.items()
        if noise_of(other.expr) is Noise.NONE or isinstance(other.expr, tree.MethodOutput)
    }
    exact = ExactEvaluator(context, known)
    size, axes = context.size(variable.entity), variable.axes
    data = context.rows_first(value.data, size, axes).astype(dtype_of(variable.type))
    gaps = {cause: context.rows_first(mask, size, axes).copy() for cause, mask in value.gaps.items()}
    for row, *steps in np.argwhere(gaps.pop(DOUBT)).tolist():
        index = (row, *steps)
        points = tuple(context.axes[axis][step] for axis, step in zip(axes, steps, strict=True))
        result: Exact = exact.compute(Cell(variable, row, points))
        for mask in gaps.values():
            mask[index] = False
        for cause in result.causes if isinstance(result, Absent) else ():
            if cause not in gaps:
                gaps[cause] = context.rows_first(NOWHERE, size, axes).copy()
            gaps[cause][index] = True
        if not isinstance(result, Absent):
            data[index] = float(settled(result)) if variable.type.numeric else result
    gaps = {cause: context.rows_last(mask, axes) for cause, mask in pruned(gaps).items()}
    return Value(context.rows_last(data, axes), gaps)
