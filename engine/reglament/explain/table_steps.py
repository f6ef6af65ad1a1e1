"""The step of a derivation that takes a value from a decision table, or from between two rows."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import TYPE_CHECKING

from reglament.diagnostics import Text, phrase
from reglament.evaluation.exact.cells import Position, to_exact
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.explain.branches import branch_taken
from reglament.explain.steps import Step
from reglament.explain.substitution import substituted, value_shown, written, written_call
from reglament.language.intervals import Interval
from reglament.model import tree
from reglament.model.definitions import Model, Row, Table, TableCall

if TYPE_CHECKING:
    from reglament.explain.derivation import Derivation


def case_taken(exact: ExactEvaluator, expr: tree.Apply, position: Position) -> tree.Case | None:
    """The innermost of the cases that the table was written out as; None if a key has no value."""
    body, case = expr.body, None
    while isinstance(body, tree.Cases) and body.generated and not (case and case.row):
        taken = branch_taken(exact, body, position)
        if taken is None or taken.branch is None:
            return None
        case, body = body.cases[taken.branch], taken.expr
    return case


def _key_shown(row: Row, table: Table, model: Model) -> Iterator[Text]:
    for part, type_ in zip(row.key, table.keys, strict=False):
        if isinstance(part, Interval):
            yield Text.same(str(part))
        else:
            yield (
                phrase("table.unknown") if part is None else value_shown(to_exact(part, type_), type_, model)
            )


def describe_table(
    derivation: Derivation, step: Step, expr: tree.Apply, position: Position, depth: int
) -> None:
    call, tracer = expr.function, derivation.tracer
    assert isinstance(call, TableCall)
    table, case = call.table, case_taken(tracer, expr, position)
    step.formula = written_call(expr) + (f".{call.column}" if call.column and not call.interpolates else "")
    step.substituted = substituted(tracer, expr, position)
    if case and (row := case.row):
        step.place, step.clause = row.place, row.clause or step.clause
        if row.label:
            step.notes.append(phrase("explain.row", row=row.label))
        elif row.key:
            step.notes.append(phrase("explain.row", row=list(_key_shown(row, table, derivation.model))))
        else:
            step.notes.append(phrase("explain.row", row=phrase("math.otherwise")))
        if case.then in call.formulas:
            values = substituted(tracer, case.then, position)
            step.notes.append(phrase("table.row_formula", formula=written(case.then), values=values))
    elif case and case.label:
        step.notes.append(
            phrase("table.between", rows=case.label, values=substituted(tracer, case.then, position))
        )
    if call.column:
        step.notes.append(phrase("explain.column", column=table.columns[call.column].label or call.column))
    for part in expr.arguments[: len(table.keys)]:
        derivation.collect(step, part, position, depth)
    # The look-up in no rows, which stands for a lacking one, is no part of the ruleset.
    if case and not (isinstance(case.then, tree.Lookup) and not case.then.keys):
        derivation.collect(step, case.then, position, depth)


def inner_edges(table: Table, row: Row, depth: int) -> list[Fraction]:
    """The ends of a row's range beyond which another row begins."""
    own = row.key[depth]
    others = [
        other.key[depth] for other in table.printed if other.key and other.key[:depth] == row.key[:depth]
    ]
    ends = {
        end
        for other in others
        if isinstance(other, Interval) and other != own
        for end in (other.low, other.high)
    }
    return (
        [end for end in (own.low, own.high) if end is not None and end in ends]
        if isinstance(own, Interval)
        else []
    )
