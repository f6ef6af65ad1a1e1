"""A sample of a run's results, computed again in exact arithmetic."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator

from reglament.diagnostics import Diagnostic, Place, error
from reglament.evaluation.exact.cells import Cell, Exact, to_python
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.evaluation.findings import key_text
from reglament.evaluation.fleet import Evaluation
from reglament.evaluation.vector.blocks import errors_of
from reglament.evaluation.vector.settling import held_exactly
from reglament.explain.locating import key_of
from reglament.explain.tracers import TooLong, Tracer
from reglament.model.definitions import Step

_CELLS_A_RULE = 3
# A few seconds of exact arithmetic for the whole sample.
_OPERATIONS = 100_000
_RELATIVE = 1e-11


def check_sample(evaluation: Evaluation, seed: str) -> tuple[int, list[Diagnostic]]:
    """The number of cells checked, and those that differ. One that rests on too many others is left out."""
    context = evaluation.context
    # Rounded values are exact in floats. Each is checked in its own turn, and later rules start from it.
    settled = held_exactly(evaluation.values)
    exact, fleet = Tracer(context, settled), ExactEvaluator(context, evaluation.values)
    checked = spent = 0
    problems: list[Diagnostic] = []
    too_long: set[Step] = set()
    for cell in dict.fromkeys(_sample(evaluation, random.Random(seed))):
        variable, exact.operations = cell.variable, 0
        if variable in too_long or not too_long.isdisjoint(context.model.steps[variable]):
            too_long.add(variable)
            continue
        try:
            problems += _disagreement(cell, _afresh(exact, cell), fleet, evaluation)
            checked += 1
        except TooLong:
            too_long.add(variable)
        spent += exact.operations
        if spent > _OPERATIONS:
            break
    return checked, problems


def _afresh(exact: Tracer, cell: Cell) -> Exact:
    variable = cell.variable
    if variable not in exact.known or exact.is_refused(variable.entity, cell.row):
        return exact.value(cell)
    return exact.evaluate(variable.expr, cell.position())


def _sample(evaluation: Evaluation, chance: random.Random) -> Iterator[Cell]:
    """Rules in the order of computation, and near rows of each table, so that cells share their work."""
    context, outputs = evaluation.context, set(evaluation.outputs)
    outputs -= {entity.inputs[name] for entity in context.model.entities.values() for name in entity.key}
    variables = [own for own in evaluation.values if own in outputs and context.size(own.entity)]
    for _ in range(_CELLS_A_RULE):
        share = chance.random()
        for variable in variables:
            points = tuple(chance.choice(context.axes[axis]) for axis in variable.axes)
            row, keyless = int(share * context.size(variable.entity)), context.tables[variable.entity].keyless
            if keyless is None or not keyless[row]:
                yield Cell(variable, row, points)


def _disagreement(
    cell: Cell, exact: Exact, fleet: ExactEvaluator, evaluation: Evaluation
) -> Iterator[Diagnostic]:
    variable = cell.variable
    wanted, found = (to_python(value, variable.type) for value in (exact, fleet.value(cell)))
    if isinstance(wanted, float | int) and isinstance(found, float | int):
        if math.isclose(found, wanted, rel_tol=_RELATIVE):
            return
        # Subtracting nearly equal numbers leaves fewer digits, and the bound tells how many.
        context = evaluation.context
        steps = (
            point - context.axes[axis].start for axis, point in zip(variable.axes, cell.points, strict=True)
        )
        if abs(found - wanted) <= errors_of(variable, context, evaluation.values)[cell.row, *steps]:
            return
    if found != wanted:
        place = Place(key=key_text(key_of(fleet.context, cell)))
        yield error("verify.inexact", place, name=variable.id, found=found, wanted=wanted)
