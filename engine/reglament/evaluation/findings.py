"""What a run has to say of rows: checks that fire, faults, and what missing results need."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from reglament.compiler.formulas import PLACEHOLDER
from reglament.compiler.scalars import scalar_text
from reglament.diagnostics import Diagnostic, Language, Level, Place, Text, note, phrase, say
from reglament.evaluation.causes import Cause
from reglament.evaluation.context import Context, Numbers
from reglament.evaluation.values import Mask, Value, union
from reglament.language.dates import date_shown
from reglament.model.definitions import GLOBAL, Check, Model, Rule, Variable

# How many rows of one finding get a diagnostic each; one more line counts the rest.
_LISTED: dict[Level, int] = {"error": 1000, "warning": 100, "note": 100}


@dataclass(frozen=True)
class Finding:
    """All the rows where a check fires, or where a rule has the fault `cause`."""

    variable: Variable
    level: Level
    rows: Numbers
    # For each row, its first such cell's step along each of the variable's axes.
    steps: Numbers
    cause: Cause | None = None
    # The values that a check's message names.
    placeholders: Mapping[str, tuple[Variable, Value]] | None = None


def find(
    variable: Variable, level: Level, cells: Mask, context: Context, cause: Cause | None = None
) -> Finding:
    size = context.size(variable.entity)
    rows = np.flatnonzero(np.broadcast_to(cells.reshape(-1, cells.shape[-1]).any(axis=0), size))
    grid = context.rows_first(cells, size, variable.axes)[rows]
    first = np.unravel_index(grid.reshape(len(rows), -1).argmax(axis=1), grid.shape[1:] or (1,))
    return Finding(variable, level, rows, np.stack(first, axis=1), cause)


def key_text(key: Mapping[str, object]) -> str:
    return ", ".join(f"{name}={value}" for name, value in key.items() if value != "")


def row_place(context: Context, entity: str, row: int, column: str = "", **points: int) -> Place:
    key = key_text({**context.key_of(entity, row), **points})
    return Place(key=key) if entity == GLOBAL else context.tables[entity].place(row, column, key)


def diagnostics_of(finding: Finding, context: Context, limit: int | None = None) -> Iterator[Diagnostic]:
    variable, limit = finding.variable, limit or _LISTED[finding.level]
    for row, steps in zip(finding.rows[:limit].tolist(), finding.steps[:limit].tolist(), strict=True):
        points = {axis: context.axes[axis][step] for axis, step in zip(variable.axes, steps, strict=False)}
        place = row_place(context, variable.entity, row, getattr(variable, "column", ""), **points)
        if isinstance(variable, Check) and finding.cause is None:
            texts = [_message(finding, variable, context, row, points, language) for language in ("ru", "en")]
            arguments = {"name": variable.id, "message": Text(*texts), "clause": variable.clause}
            yield Diagnostic(
                "run.check_cited" if variable.clause else "run.check", finding.level, place, arguments
            )
        elif finding.cause:
            written = finding.cause.expr.place if finding.cause.expr else variable.place
            fault = {"name": variable.id, "clause": variable.clause or "—", "fault": finding.cause.describe()}
            yield Diagnostic("run.fault", finding.level, place, fault, related=((written, Text.same("")),))
    if len(finding.rows) > limit:
        yield Diagnostic(
            "run.more_rows",
            finding.level,
            arguments={"name": variable.id, "count": len(finding.rows) - limit},
        )


def _message(
    finding: Finding, check: Check, context: Context, row: int, points: Mapping[str, int], language: Language
) -> str:
    def shown(name: str) -> str:
        variable, value = (finding.placeholders or {})[name]
        spans = [(axis, context.axes[axis]) for axis in variable.axes]
        index = (row, *(points.get(axis, span.start) - span.start for axis, span in spans))
        size = context.size(check.entity)
        if any(context.rows_first(mask, size, variable.axes)[index] for mask in value.gaps.values()):
            return "—"
        cell = context.rows_first(value.data, size, variable.axes)[index]
        if variable.type.enum:
            return variable.type.enum.members[int(cell)].label[language]
        if variable.type.kind == "date":
            return date_shown(cell)[language]
        if variable.type.numeric:
            return f"{cell + 0.0:.12g}".replace(".", say("run.decimal_sign", language))
        return context.model.translated(scalar_text(cell, variable.type))[language]

    return PLACEHOLDER.sub(lambda match: shown(match[1]), check.message[language])


def main_rules(model: Model) -> list[Rule]:
    """The rules marked `main`; failing that, the results that no other rule uses."""
    rules = [rule for entity in model.entities.values() for rule in entity.rules.values()]
    if marked := [rule for rule in rules if rule.main]:
        return marked
    used = {step for rule in rules for step in model.steps[rule]}
    return [rule for rule in rules if rule.output and rule not in used]


def needs(context: Context, values: Mapping[Variable, Value]) -> Iterator[Diagnostic]:
    """One line for each main result that has missing cells."""
    lines: dict[tuple[object, ...], Diagnostic] = {}
    for rule in main_rules(context.model):
        size = context.size(rule.entity) if rule in values else 0
        gaps = values[rule].gaps if size else {}
        lacking = {cause: mask for cause, mask in gaps.items() if cause.missing and cause.kind != "none"}
        if lacking:
            count = len(find(rule, "note", union(lacking.values()), context).rows)
            wanted = tuple(
                _need(cause, context.model) for cause in sorted(lacking, key=lambda c: (c.kind, c.subject))
            )
            earlier = lines.get((rule.entity, count, wanted))
            names = f"{earlier.arguments['name']}, {rule.id}" if earlier else rule.id
            lines[rule.entity, count, wanted] = note(
                "run.needs", name=names, count=count, total=size, needs=wanted
            )
    yield from lines.values()


def _need(cause: Cause, model: Model) -> Text:
    if cause.kind == "link":
        entity, _, name = cause.subject.partition(".")
        return Text.same(
            ", ".join(f"{entity}.{column}" for column in model.entities[entity].links[name].columns)
        )
    return (
        Text.same(cause.subject)
        if cause.kind == "input"
        else phrase(f"run.need_{cause.kind}", subject=cause.subject)
    )


def as_skipped(diagnostic: Diagnostic) -> Diagnostic:
    return replace(diagnostic, level="warning") if diagnostic.level == "error" else diagnostic
