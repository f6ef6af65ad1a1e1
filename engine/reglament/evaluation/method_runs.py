"""Between a ruleset and a kernel: values to the arrays of a call, and its outcome to values and tables."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, Place, has_errors
from reglament.evaluation.causes import NOT_APPLICABLE, REFUSED, Cause
from reglament.evaluation.context import Context, Numbers
from reglament.evaluation.findings import row_place
from reglament.evaluation.values import EVERYWHERE, Array, Value, blank, dtype_of, flag, pruned
from reglament.methods import run_method
from reglament.methods.contract import Call, Outcome, Problem, Resources
from reglament.model.definitions import GLOBAL, Link, MethodCall, Variable
from reglament.model.types import Type
from reglament.registers.dataset import Column, LinkColumn, Table

_KEYS_SHOWN = 20

Solver = Callable[[MethodCall, Call], Outcome]
# Computes the variables in a context that has a method's trial rows, with its trial outputs.
Trial = Callable[[list[Variable], Context, dict[Variable, Value]], Mapping[Variable, Value]]


def run_kernel(call: MethodCall, given: Call) -> Outcome:
    return run_method(call.method, given)


def run_call(
    call: MethodCall,
    arguments: Mapping[str, Value],
    context: Context,
    resources: Resources | None,
    solve: Solver,
    trial: Trial,
) -> tuple[dict[Variable, Value], list[Diagnostic]]:
    """The outputs, and what the kernel had to say. Without resources it is not run: the input is refused."""
    blocking = [REFUSED] if resources is None else _blocking_causes(call, arguments, context)
    outcome = Outcome()
    if resources and not blocking:
        given = _prepare(call, arguments, context, resources)
        given.questions, given.ask = frozenset(call.questions), partial(_answers, call, context, trial)
        outcome = solve(call, given)
    diagnostics = [_diagnostic(problem, call, context) for problem in outcome.problems]
    if has_errors(diagnostics):
        outcome, blocking = Outcome(), [Cause("faulted", call.name)]
    return _values(call, outcome, context, blocking), diagnostics


def _answers(
    call: MethodCall, context: Context, trial: Trial, outcome: Outcome, /, *names: str
) -> dict[str, Array]:
    scratch = replace(context, tables=dict(context.tables))
    questions = [call.questions[name] for name in names]
    values, answers = trial(questions, scratch, _values(call, outcome, scratch, [])), {}
    for name, question in zip(names, questions, strict=True):
        value, axes = values[question], _axes(call, call.signature.questions[name].axes)
        cells = scratch.rows_first(
            np.where(value.absent, np.nan, value.data), scratch.size(question.entity), axes
        )
        answers[name] = cells[0, ...] if question.entity == GLOBAL else cells
    return answers


def _values(
    call: MethodCall, outcome: Outcome, context: Context, blocking: list[Cause]
) -> dict[Variable, Value]:
    """The outputs, after the tables that the method makes are put in the context."""
    for table, entity in call.tables.items():
        if table in call.signature.produces:
            rows = (own.get(table, np.zeros(0, np.int64)) for own in (outcome.parents, outcome.referred))
            _make_rows(entity, *rows, context=context)
            if blocking:
                context.unmade[entity] = tuple(blocking)
    return {
        output: Value(blank(output.type), dict.fromkeys(blocking, EVERYWHERE))
        if blocking
        else _output(call, port, outcome, context)
        for port, output in call.outputs.items()
    }


def _blocking_causes(call: MethodCall, arguments: Mapping[str, Value], context: Context) -> list[Cause]:
    causes = [
        cause
        for name, value in arguments.items()
        if context.size(call.entity_of(name))
        for cause in pruned(value.gaps)
        if not (cause.missing and call.signature.arguments[name].allow_missing)
    ]
    links = [link for link in call.arguments.values() if isinstance(link, Link) and link.columns]
    masks = [context.tables[link.source].links[link.name].invalid for link in links]
    masks += [context.refused.get(entity) for entity in call.tables.values()]
    causes += [REFUSED for mask in masks if mask is not None and mask.any()]
    made_here = {call.tables.get(table) for table in call.signature.produces}
    causes += [
        cause for entity in set(call.tables.values()) - made_here for cause in context.unmade.get(entity, ())
    ]
    return list(dict.fromkeys(causes))


def _axes(call: MethodCall, axes: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(call.axes[axis] for axis in axes)


def _prepare(
    call: MethodCall, arguments: Mapping[str, Value], context: Context, resources: Resources
) -> Call:
    given = {table: entity for table, entity in call.tables.items() if table not in call.signature.produces}
    prepared = Call(
        arguments={},
        sizes={table: context.size(entity) for table, entity in given.items()},
        axes={own: np.array(context.axes[axis], np.int64) for own, axis in call.axes.items()},
        wanted=frozenset(call.outputs),
        resources=resources,
    )
    for name, argument in call.arguments.items():
        port, entity = call.signature.arguments[name], call.entity_of(name)
        size = context.size(entity)
        if isinstance(argument, Link):
            rows = context.tables[entity].links[argument.name].rows if argument.columns else np.zeros(size)
            prepared.arguments[name] = rows.astype(np.int64)
            continue
        value, axes = arguments[name], _axes(call, port.axes)
        data = context.rows_first(_for_kernel(value.data, argument.type, port.type), size, axes).copy()
        missing = context.rows_first(value.absent, size, axes).copy()
        prepared.arguments[name] = data[0, ...] if entity == GLOBAL else data
        if port.allow_missing:
            prepared.missing[name] = missing[0, ...] if entity == GLOBAL else missing
    return prepared


def _for_kernel(data: Array, type_: Type, wanted: str) -> Array:
    if type_.enum:
        return np.array(type_.enum.names, object)[data]
    if wanted in ("text", "choice"):
        return data if type_.kind == "text" else np.array([""], object)
    return (
        np.rint(data).astype(np.int64)
        if wanted == "integer"
        else data.astype(bool if wanted == "boolean" else float)
    )


def _output(call: MethodCall, port: str, outcome: Outcome, context: Context) -> Value:
    output, axes = call.outputs[port], _axes(call, call.signature.outputs[port].axes)
    cause = Cause("method", call.name)
    if not context.size(output.entity):
        return Value(blank(output.type))
    if port not in outcome.outputs:
        return Value(blank(output.type), {cause: EVERYWHERE})
    shape = (context.size(output.entity), *(len(context.axes[axis]) for axis in axes))

    def shaped(array: Array) -> Array:
        return context.rows_last(np.broadcast_to(array, shape), axes)

    data = shaped(np.asarray(outcome.outputs[port], dtype_of(output.type)))
    gaps = pruned({cause: shaped(np.asarray(outcome.missing[port], bool))}) if port in outcome.missing else {}
    if output.type.numeric and not (finite := np.isfinite(data)).all():
        return Value(np.where(finite, data, 0.0), flag(gaps, NOT_APPLICABLE, ~finite))
    return Value(data, gaps)


def _make_rows(name: str, parents: Numbers, referred: Numbers, *, context: Context) -> None:
    entity, size = context.model.entities[name], len(parents)
    table = context.tables[name] = Table(size)
    for link in entity.links.values():
        rows = parents if link.columns == entity.key[:-1] else referred
        table.links[link.name] = LinkColumn(rows)
        for column, key in zip(link.columns, context.model.entities[link.target].key, strict=True):
            if column not in table.columns:
                values = context.tables[link.target].columns[key].values
                table.columns[column] = Column(
                    values.gather(rows) if isinstance(values, pl.Series) else values[rows]
                )
    table.columns[entity.key[-1]] = Column(np.arange(1.0, size + 1) - np.searchsorted(parents, parents))


def _diagnostic(problem: Problem, call: MethodCall, context: Context) -> Diagnostic:
    entity = call.tables.get(problem.table)
    rows = [int(row) for row in problem.rows[:_KEYS_SHOWN]] if entity in context.tables else []
    keys = ["/".join(context.key_of(entity, row).values()) for row in rows if entity]
    if len(problem.rows) > _KEYS_SHOWN:
        keys.append("…")
    place = Place()
    if entity in context.tables and entity:
        place = row_place(context, entity, rows[0]) if rows else Place(context.tables[entity].file)
    return Diagnostic(problem.code, problem.level, place, {"rows": keys, **problem.arguments})
