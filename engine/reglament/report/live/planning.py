"""What a live workbook is asked for, compiled, with the engine's own values to set beside it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from reglament.compiler.usage import formulas_of
from reglament.diagnostics import Language, ReglamentError, error
from reglament.evaluation.context import Context
from reglament.evaluation.exact import numbers
from reglament.evaluation.exact.cells import Absent, Cell
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.evaluation.fleet import Evaluation, compute_more, resting_on
from reglament.explain.locating import find_cell, find_variable
from reglament.explain.tracers import TooLong, Tracer, outputs_behind
from reglament.model import tree
from reglament.model.definitions import Axis, Definition, MethodCall, Scalar, Variable
from reglament.report.calculation.naming import Namer
from reglament.report.live.aggregates import MOST_MEMBERS
from reglament.report.live.compiler import Compiler
from reglament.report.live.formula import State
from reglament.report.live.grid import MOST_CELLS, MOST_VALUES, TooLarge
from reglament.report.live.sizing import values_needed
from reglament.report.wording import Wording

Found = Scalar | float | State


@dataclass(frozen=True)
class Plan:
    asked: list[Cell]
    compiler: Compiler
    values: dict[Cell, Found]
    # What a method or the length of an axis rests on: the workbook cannot follow all that a change would do.
    feeds_constants: set[Definition | None]


def plan(evaluation: Evaluation, name: str, key: Mapping[str, object], language: Language) -> Plan:
    context = evaluation.context
    asked = _asked(context, name, key)
    exact = ExactEvaluator(context, outputs_behind(evaluation, list({cell.variable for cell in asked})))
    namer = Namer(context, Wording(language))
    # Another option of a reading may reach over the whole fleet where the chosen one does not.
    sizes = {fixes: values_needed(context, asked, fixes) for fixes in (False, True)}
    for fixes_readings, size in sizes.items():
        if size > MOST_VALUES or (fixes_readings and size == sizes[False]):
            continue
        try:
            compiler = Compiler(exact, namer, asked, fixes_readings)
        except TooLarge:
            continue
        cells = [own for own in compiler.grid.subjects if isinstance(own, Cell)]
        return Plan(asked, compiler, _values(evaluation, exact, cells), _behind_constants(compiler))
    raise ReglamentError(error("live.too_large", values=MOST_VALUES, cells=MOST_CELLS, rows=MOST_MEMBERS))


def _asked(context: Context, name: str, key: Mapping[str, object]) -> list[Cell]:
    """One value, or every result of a row: at all the points of the axes that the key does not name."""
    entity = context.model.entities.get(name)
    if entity is None:
        return [find_cell(context, find_variable(context.model, name), key)]
    rules = sorted((rule for rule in entity.rules.values() if rule.output), key=lambda rule: not rule.main)
    if not rules:
        raise ReglamentError(error("live.no_results", name=name))
    cells = []
    for rule in rules:
        first = find_cell(context, rule, {axis: context.axes[axis].start for axis in rule.axes} | dict(key))
        spans = [
            [point] if axis in key else context.axes[axis]
            for axis, point in zip(rule.axes, first.points, strict=True)
        ]
        cells += [Cell(rule, first.row, points) for points in product(*spans)]
    return cells


def _values(evaluation: Evaluation, exact: ExactEvaluator, cells: list[Cell]) -> dict[Cell, Found]:
    """Exact where that is quick, so that a large run is not computed again for one unit."""
    tracer = Tracer(exact.context, exact.known)
    try:
        return {cell: _plain(tracer.value(cell), cell.variable) for cell in cells}
    except TooLong:
        variables, context = {cell.variable for cell in cells}, exact.context
    compute_more(evaluation, variables)
    columns = {}
    for variable in variables:
        value, size = evaluation.values[variable], context.size(variable.entity)
        gaps = sorted(value.gaps.items(), key=lambda gap: gap[0].missing)
        masks = [(cause.missing, context.rows_first(mask, size, variable.axes)) for cause, mask in gaps]
        starts = [context.axes[axis].start for axis in variable.axes]
        columns[variable] = context.rows_first(value.data, size, variable.axes), masks, starts
    found: dict[Cell, Found] = {}
    for cell in cells:
        data, masks, starts = columns[cell.variable]
        index = (cell.row, *(point - start for point, start in zip(cell.points, starts, strict=True)))
        states = (State.MISSING if missing else State.FAULT for missing, mask in masks if mask[index])
        found[cell] = next(states, None) or data.item(index)
    return found


def _plain(value: object, variable: Variable) -> Found:
    if isinstance(value, Absent):
        return State.MISSING if value.missing else State.FAULT
    plain = numbers.settled(value) if variable.type.numeric else value
    assert isinstance(plain, Fraction | int | str)
    return plain


def _behind_constants(compiler: Compiler) -> set[Definition | None]:
    steps = resting_on(
        compiler.context.model, [own for own in compiler.steps if isinstance(own, MethodCall | Axis)]
    )
    named = {tree.definition_named(node) for step in steps for node in tree.walk(*formulas_of(step))}
    return {*steps, *named}
