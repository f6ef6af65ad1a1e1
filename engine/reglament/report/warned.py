"""The warnings of a ruleset's checks, gathered to the rows that they are about or belong to."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from reglament.compiler.routes import Routes
from reglament.diagnostics import say
from reglament.evaluation.context import Numbers
from reglament.evaluation.findings import find
from reglament.evaluation.fleet import Evaluation, compute_more
from reglament.evaluation.values import both
from reglament.model.definitions import Check
from reglament.report.narrator import Narrator
from reglament.report.parts import Cell, Heading
from reglament.report.reader import Picked


def warned_rows(narrator: Narrator, entity: str) -> dict[Check, Numbers]:
    """For each check that warned of the entity's rows, or of rows below them, which rows those are."""
    reader, routes = narrator.reader, Routes(narrator.model.entities)
    warned = {}
    for check in narrator.model.checks.values():
        route = () if check.entity == entity else routes.follow(check.entity, entity)
        if check.level != "note" and route is not None and all(hop.kind == "up" for hop in route):
            rows = reader.follow(route, _fired(check, reader.evaluation))
            if (rows >= 0).any():
                warned[check] = np.unique(rows[rows >= 0])
    return warned


def _fired(check: Check, evaluation: Evaluation) -> Numbers:
    for finding in evaluation.findings:
        if finding.variable is check and not finding.cause:
            return finding.rows
    # A run that was read back from its folder has no findings, and has not computed its checks.
    compute_more(evaluation, [check])
    value, context = evaluation.values[check], evaluation.context
    fired = both(value.data, ~value.absent)
    if context.size(check.entity) and fired.any():
        return find(check, check.level, fired, context).rows
    return np.zeros(0, int)


def only_warned(picked: Picked, warned: dict[Check, Numbers], top: int) -> Picked:
    """`picked` has all its rows, in their order."""
    rows = np.concatenate([np.zeros(0, int), *warned.values()])
    kept = picked.rows[np.isin(picked.rows, rows)]
    return replace(picked, rows=kept[:top], among=np.sort(kept), unranked=0, void_term=None)


def reasons_column(
    narrator: Narrator, warned: dict[Check, Numbers], rows: Numbers
) -> tuple[Heading, list[Cell]]:
    language = narrator.language
    held = {check.title[language]: np.isin(rows, own) for check, own in warned.items()}
    texts = [". ".join(title for title, mask in held.items() if mask[at]) for at in range(len(rows))]
    return Heading(say("warned.heading", language)), list(map(Cell, texts))
