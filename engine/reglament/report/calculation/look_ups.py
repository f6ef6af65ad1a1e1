"""A value from a table or a scale, with the row that gave it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from reglament.evaluation.exact.cells import Absent, Position
from reglament.explain.table_steps import case_taken
from reglament.language.dates import date_shown
from reglament.language.intervals import Interval
from reglament.model import tree
from reglament.model.definitions import Definition, TableCall
from reglament.report.calculation.naming import Namer
from reglament.report.calculation.terms import Phrase, Term

if TYPE_CHECKING:
    from reglament.report.calculation.formulas import Writer


def interval_text(interval: Interval, namer: Namer) -> str:
    low, high = (
        infinite
        if end is None
        else namer.text(date_shown(end))
        if interval.of_dates
        else namer.words.exact(float(end))
        for end, infinite in ((interval.low, "−∞"), (interval.high, "∞"))
    )
    return f"{'[' if interval.includes_low else '('}{low}; {high}{']' if interval.includes_high else ')'}"


def term_of(writer: Writer, expr: tree.Lookup | tree.Banded | tree.Apply, position: Position) -> Term:
    namer, found = writer.namer, None
    source: Definition
    if isinstance(expr, tree.Lookup):
        source, keys = expr.table, expr.keys
        if source.name not in namer.context.model.tables or not keys:
            # The labels of an enum, or the row that a decision table lacks.
            return writer.term(keys[0], position) if keys else Term.same(writer.shown(expr, position))
        column, rows = expr.table.columns[expr.column], [""] * len(keys)
    elif isinstance(expr, tree.Banded):
        source, keys, band = expr.scale, (expr.operand,), writer.tracer.band_of(expr, position)
        column, rows = expr.scale, [""]
        if not isinstance(band, Absent):
            rows, found = [interval_text(expr.scale.bands[band].interval, namer)], expr.values[band]
    else:
        call, case = expr.function, case_taken(writer.tracer, expr, position)
        assert isinstance(call, TableCall)
        source, keys = call.table, expr.arguments[: len(call.table.keys)]
        column, rows, found = call.table.columns[call.column], [""] * len(keys), case.then if case else None
        if case and case.row and not writer.varies(expr):
            ranges = [interval_text(own, namer) if isinstance(own, Interval) else "" for own in case.row.key]
            rows = ranges or rows
            writer.clauses.append(case.row.clause)
            writer.note(namer.text(case.row.label))
    writer.clauses.append(source.clause)
    name = column.symbol or namer.quoted(column if column.label else source)
    if writer.varies(expr):
        return writer.named(
            writer.call(name, [writer.term(key, position) for key in keys]).words.text, expr, position
        )
    facts = [_key_fact(writer, key, row, position) for key, row in zip(keys, rows, strict=True)]
    if any(facts):
        writer.note(namer("for", keys=list(filter(None, facts))))
    if found is None or isinstance(found, tree.Constant):
        return Term(Phrase(name), writer.shown(expr, position))
    return writer.term(found, position)


def _key_fact(writer: Writer, key: tree.Expr, interval: str, position: Position) -> str:
    if isinstance(writer.core(key, position)[0], tree.Constant) and key.type.kind == "text":
        return ""
    words, shown = writer.term(key, position).words.text, writer.shown(key, position).text
    if isinstance(writer.value(key, position), Absent):
        return f"{words} — {shown}"
    if key.type.kind in ("enum", "text"):
        return shown
    stated = " = ".join(dict.fromkeys((words, shown)))
    return writer.namer("inside", value=stated, interval=interval) if interval else stated
