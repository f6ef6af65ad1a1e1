"""The report of a ruleset that describes none: its main results, ranked and plotted."""

from __future__ import annotations

from dataclasses import replace

from reglament.evaluation.findings import main_rules
from reglament.evaluation.fleet import Evaluation, outputs_of
from reglament.model.definitions import Entity, Variable
from reglament.model.report import Block, FiguresBlock, PlotBlock, Rows, Section, Series, Shown, TableBlock

_COLUMNS, _IN_TERMINAL = 6, 2


def sections_of(evaluation: Evaluation) -> tuple[Section, ...]:
    """The ruleset's own sections, unless it has none or the run computed only some of its results."""
    model = evaluation.context.model
    if model.report.sections and evaluation.outputs == outputs_of(model, None):
        return model.report.sections
    main = main_rules(model)
    # The main results first; among the rest, a later rule is nearer to the answer.
    results = evaluation.outputs[::-1]
    results.sort(key=lambda variable: variable not in main)
    by_entity: dict[str, list[Variable]] = {}
    for variable in results:
        by_entity.setdefault(variable.entity, []).append(variable)
    return tuple(
        _section(model.entities[name], variables[:_COLUMNS], index < _IN_TERMINAL)
        for index, (name, variables) in enumerate(by_entity.items())
    )


def _section(entity: Entity, variables: list[Variable], in_terminal: bool) -> Section:
    values = [Shown(variable, variable.type, axes=variable.axes) for variable in variables]
    at_start = [replace(value, at=dict.fromkeys(value.axes, "first")) for value in values]
    numbers = [value for value in at_start if value.type.numeric]
    rows = Rows(entity.name, sort=tuple(replace(value, descending=True) for value in numbers[:2]))
    blocks: list[Block] = []
    if entity.key:
        blocks.append(TableBlock(rows=rows, columns=tuple(at_start), in_terminal=in_terminal))
    else:
        blocks.append(FiguresBlock(rows=rows, values=tuple(at_start), in_terminal=in_terminal))
    curves = [value for value in values if value.type.numeric and len(value.axes) == 1]
    blocks += [
        PlotBlock(rows=rows, kind="lines", along=value.axes[0], y=(Series(value),)) for value in curves[:1]
    ]
    if entity.key and numbers and not curves:
        blocks.append(PlotBlock(rows=rows, kind="bars", y=(Series(numbers[0]),)))
    return Section(entity.name, entity.title, tuple(blocks))
