"""A sample of a run's results, computed again in exact arithmetic."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator
from contextlib import suppress

from reglament.audit.locating import key_of
from reglament.audit.tracers import TooLong, Tracer
from reglament.diagnostics import Diagnostic, Place, error
from reglament.evaluation.exact import ExactEvaluator
from reglament.evaluation.exact_cells import Cell, Exact, to_python
from reglament.evaluation.findings import key_text
from reglament.evaluation.fleet import Evaluation
from reglament.evaluation.noise import Noise, noise_of
from reglament.model import tree

_CELLS_A_RULE = 3
# A few seconds of exact arithmetic for the whole sample.
_OPERATIONS = 300_000
_RELATIVE, _ABSOLUTE = 1e-7, 1e-9


def check_sample(evaluation: Evaluation, seed: str) -> tuple[int, list[Diagnostic]]:
    """The number of cells checked, and those that differ. One that rests on too many others is left out."""
    context = evaluation.context
    methods = {
        own: value for own, value in evaluation.values.items() if isinstance(own.expr, tree.MethodOutput)
    }
    exact, fleet = Tracer(context, methods), ExactEvaluator(context, evaluation.values)
    checked, spent, problems = 0, 0, []
    for cell in _sample(evaluation, random.Random(seed)):
        exact.operations = 0
        with suppress(TooLong):
            problems += _disagreement(cell, exact.value(cell), fleet)
            checked += 1
        spent += exact.operations
        if spent > _OPERATIONS:
            break
    return checked, problems


def _sample(evaluation: Evaluation, chance: random.Random) -> Iterator[Cell]:
    """Rules in the order of computation, and near rows of each table, so that cells share their work."""
    context, outputs = evaluation.context, set(evaluation.outputs)
    variables = [own for own in evaluation.values if own in outputs and context.size(own.entity)]
    for _ in range(_CELLS_A_RULE):
        share = chance.random()
        for variable in variables:
            points = tuple(chance.choice(context.axes[axis]) for axis in variable.axes)
            yield Cell(variable, int(share * context.size(variable.entity)), points)


def _disagreement(cell: Cell, exact: Exact, fleet: ExactEvaluator) -> Iterator[Diagnostic]:
    variable = cell.variable
    wanted, found = (to_python(value, variable.type) for value in (exact, fleet.value(cell)))
    if isinstance(wanted, float | int) and isinstance(found, float | int):
        is_rounded = noise_of(variable.expr) is Noise.NONE
        if math.isclose(
            found, wanted, rel_tol=1e-11 if is_rounded else _RELATIVE, abs_tol=0 if is_rounded else _ABSOLUTE
        ):
            return
    if found != wanted:
        place = Place(key=key_text(key_of(fleet.context, cell)))
        yield error("verify.inexact", place, name=variable.id, found=found, wanted=wanted)
