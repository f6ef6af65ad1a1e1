"""The cells that floating point leaves in doubt, computed by the exact evaluator."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import DOUBT
from reglament.evaluation.context import Context
from reglament.evaluation.values import NOWHERE, Array, Value, dtype_of, pruned
from reglament.model import tree
from reglament.model.definitions import Variable
from reglament.model.types import Type

if TYPE_CHECKING:
    from reglament.evaluation.exact.cells import Exact
    from reglament.evaluation.exact.evaluator import ExactEvaluator


def held_exactly(values: Mapping[Variable, Value]) -> dict[Variable, Value]:
    """The columns that exact arithmetic can start from."""
    return {
        variable: value
        for variable, value in values.items()
        if value.bound.faithful or not variable.type.numeric or isinstance(variable.expr, tree.MethodOutput)
    }


def exact_evaluator(context: Context, values: Mapping[Variable, Value]) -> ExactEvaluator:
    # sympy is slow to import, and most runs leave nothing in doubt.
    from reglament.evaluation.exact.evaluator import ExactEvaluator

    return ExactEvaluator(context, held_exactly(values))


def settle(
    value: Value,
    type_: Type,
    context: Context,
    size: int,
    axes: tuple[str, ...],
    compute: Callable[[int, tuple[int, ...]], Exact],
) -> Value:
    """`compute` takes a row, out of `size`, and a point on each of the axes."""
    from reglament.evaluation.exact.cells import Absent
    from reglament.evaluation.exact.numbers import settled

    def own_copy(data: Array) -> Array:
        return context.rows_first(data, size, axes).copy()

    data = own_copy(value.data).astype(dtype_of(type_), copy=False)
    gaps = {cause: own_copy(mask) for cause, mask in value.gaps.items()}
    bound = bounds.refined(value.data, value.bound).moved(own_copy) if type_.numeric else value.bound
    for row, *steps in np.argwhere(gaps.pop(DOUBT)).tolist():
        index = (row, *steps)
        result = compute(row, tuple(context.axes[axis][step] for axis, step in zip(axes, steps, strict=True)))
        for mask in gaps.values():
            mask[index] = False
        if isinstance(result, Absent):
            for cause in result.causes:
                if cause not in gaps:
                    gaps[cause] = own_copy(NOWHERE)
                gaps[cause][index] = True
        elif type_.numeric:
            number = settled(result)
            data[index], own = float(number), bounds.of_number(number)
            for figures, figure in zip(bound.figures, own.figures, strict=True):
                figures[index] = figure
            bound = bound if own.faithful else replace(bound, faithful=False)
        else:
            data[index] = result

    def laid_back(cells: Array) -> Array:
        return context.rows_last(cells, axes)

    gaps = {cause: laid_back(mask) for cause, mask in pruned(gaps).items()}
    return Value(laid_back(data), gaps, bound.moved(laid_back))
