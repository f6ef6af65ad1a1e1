"""How one value came about, step by step down to the cells of the register."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from typing import Any, assert_never

from reglament.diagnostics import Text, phrase
from reglament.evaluation.exact.cells import Absent, Cell, Exact, Position, to_exact, to_python
from reglament.evaluation.exact.evaluator import table_key
from reglament.evaluation.fleet import Evaluation
from reglament.explain import group_steps
from reglament.explain.branches import branch_taken, parts_at, parts_used
from reglament.explain.locating import find_cell, find_variable, key_of
from reglament.explain.steps import Kind, Step
from reglament.explain.substitution import (
    literal,
    number_text,
    substituted,
    value_shown,
    written,
    written_call,
    written_condition,
)
from reglament.explain.table_steps import describe_table
from reglament.explain.tracers import FleetTracer, Tracer, traced
from reglament.language import limits
from reglament.model import tree
from reglament.model.definitions import Definition, Input, Reading, TableCall
from reglament.model.types import Type

DEFAULT_DEPTH = 30
# A tree with more steps than this is built again, shallower.
_MOST_STEPS = 800
_MOST_STEPS_ON_REQUEST = 50_000


class _TooMany(Exception):
    pass


def explain(evaluation: Evaluation, name: str, key: Mapping[str, object], depth: int | None = None) -> Step:
    """`depth` counts the levels of rules below the one asked for."""
    variable = find_variable(evaluation.context.model, name)
    cell = find_cell(evaluation.context, variable, key)

    def work(tracer: Tracer) -> Step:
        levels, most = (DEFAULT_DEPTH, _MOST_STEPS) if depth is None else (depth, _MOST_STEPS_ON_REQUEST)
        while levels > 1:
            with suppress(_TooMany):
                return Derivation(tracer, most).of_cell(cell, levels)
            levels = levels * 2 // 3
        return Derivation(tracer, None).of_cell(cell, levels)

    return traced(evaluation, cell, work)


def outline(tracer: FleetTracer, name: str, key: Mapping[str, object], most_steps: int) -> Step:
    """As many levels as fit, from the fleet's values: quick enough for a report's dozens of derivations."""
    cell = find_cell(tracer.context, find_variable(tracer.context.model, name), key)
    step = Derivation(tracer, None).of_cell(cell, 1)
    with suppress(_TooMany):
        for levels in range(2, DEFAULT_DEPTH):
            if not any(inner.folded == "depth" for inner in step.walk()):
                break
            step = Derivation(tracer, most_steps).of_cell(cell, levels)
    return step


class Derivation:
    """In every method, `depth` is how many more rules may be opened on the way down."""

    def __init__(self, tracer: Tracer, most_steps: int | None) -> None:
        self.tracer, self.context, self.model = tracer, tracer.context, tracer.context.model
        self._steps_left = most_steps
        # The depth that each cell has been opened to; infinite when nothing below it was folded.
        self._opened: dict[Cell, float] = {}
        self._folds = 0

    def new_step(self, kind: Kind, name: str, value: Exact, type_: Type, **details: Any) -> Step:
        if self._steps_left is not None:
            self._steps_left -= 1
            if self._steps_left < 0:
                raise _TooMany
        plain = to_python(value, type_)
        step = Step(
            kind,
            name,
            plain.isoformat() if isinstance(plain, date) else plain,
            value_shown(value, type_, self.model),
            **details,
        )
        if isinstance(value, Absent):
            causes = sorted(value.causes, key=lambda cause: (cause.kind, cause.subject))
            step.notes.append(
                phrase("explain.why_none", causes=list(dict.fromkeys(c.describe() for c in causes)))
            )
        return step

    def _substituted(self, expr: tree.Expr, position: Position) -> str:
        return self.tracer.once(substituted, expr, position)

    def _defined(self, kind: Kind, name: str, definition: Definition, value: Exact, type_: Type) -> Step:
        texts = {
            field: getattr(definition, field, "") for field in ("symbol", "unit", "label", "clause", "place")
        }
        return self.new_step(kind, name, value, type_, **texts)

    def of_cell(self, cell: Cell, depth: int) -> Step:
        variable, position = cell.variable, cell.position()
        expr = variable.expr
        depth = min(depth, limits.POINTS_FOLLOWED) if variable.recurrence else depth
        kind: Kind = "input" if isinstance(variable, Input) else "rule"
        step = self._defined(kind, variable.id, variable, self.tracer.value(cell), variable.type)
        step.key = key_of(self.context, cell)
        if isinstance(expr, tree.Given) and not self._describe_input(step, expr, position):
            return step
        is_repeat = self._opened.get(cell, -1) >= depth > 0
        folds_before, below = self._folds, 0 if is_repeat else depth
        if isinstance(expr, tree.MethodOutput):
            group_steps.describe_method(self, step, expr, cell, below)
        else:
            self.describe(step, expr.children[0] if isinstance(expr, tree.Given) else expr, position, below)
        if is_repeat:
            step.folded, self._folds = "repeat", folds_before
        elif depth:
            self._opened[cell] = depth if self._folds > folds_before else float("inf")
        return step

    def _describe_input(self, step: Step, expr: tree.Given, position: Position) -> bool:
        """Whether a formula stands in for the cell."""
        table, name = self.context.tables[expr.input.entity], expr.input.name
        step.place = table.place(position.rows[()], name)
        if unit := table.converted_from(position.rows[()], name):
            step.notes.append(phrase("explain.converted", unit=unit))
        if not branch_taken(self.tracer, expr, position):
            return False
        step.notes.append(phrase("explain.default" if name in table.columns else "explain.default_no_column"))
        return not isinstance(expr.default, tree.Constant)

    def describe(self, step: Step, expr: tree.Expr, position: Position, depth: int) -> None:
        """Fill in a step from the body of a rule or a function: its rounding, its cases and its formula."""
        parts: list[tree.Expr] = []
        rounding: list[Text] = []
        if isinstance(expr, tree.Round) and expr.declared:
            rounding = self._describe_rounding(step, expr, position)
            parts, expr = [expr.when] if expr.when else [], expr.operand
        applied: tree.Expr | None = expr
        if isinstance(expr, tree.Cases) and not expr.inline:
            applied = self._describe_cases(step, expr, position)
        if applied:
            step.formula, step.substituted = written(applied), self._substituted(applied, position)
        if depth:
            for part in (expr, *parts):
                self.collect(step, part, position, depth - 1)
            # A formula that is one aggregate has its numbers in that aggregate's step.
            whole = (
                own.substituted
                for own in step.inputs
                if own.kind == "aggregate" and own.formula == step.formula
            )
            step.substituted = next(whole, "") or step.substituted
        else:
            self.fold(step)
        step.notes += rounding

    def fold(self, step: Step) -> None:
        step.folded = "depth"
        self._folds += 1

    def _describe_rounding(self, step: Step, expr: tree.Round, position: Position) -> list[Text]:
        before = self.tracer.evaluate(expr.operand, position)
        if isinstance(before, Absent) or (
            expr.when and self.tracer.evaluate(expr.when, position) is not True
        ):
            return []
        step.unrounded = float(before)
        shown = {"before": number_text(step.unrounded, 15), "after": step.shown, "digits": expr.digits}
        return [_cited(phrase("explain.rounded", **shown), expr.clause)]

    def _describe_cases(self, step: Step, expr: tree.Cases, position: Position) -> tree.Expr | None:
        taken, notes = self.tracer.once(_cases_tried, expr, position)
        step.notes += notes
        if taken is None:
            return None
        step.clause = _both(step.clause, expr.cases[taken].clause)
        return expr.cases[taken].then

    def collect(self, step: Step, expr: tree.Expr, position: Position, depth: int) -> None:
        """Add to the step's inputs all that a part of its formula used."""
        match expr:
            case tree.Reference():
                self._add_reference(step, expr, position, depth)
            case tree.Setting():
                if all(
                    other.name != expr.definition.name or other.kind == "function" for other in step.inputs
                ):
                    step.inputs.append(self._setting(expr, position))
            case tree.Lookup() if expr.table.name in self.model.tables:
                _add(step, self._lookup(expr, position, depth))
            case tree.Banded():
                _add(step, self._band(expr, position, depth))
            case tree.Apply(function=TableCall() as call):
                own = self._defined("table", call.name, call, self.tracer.evaluate(expr, position), expr.type)
                describe_table(self, own, expr, position, depth)
                _add(step, own)
            case tree.Apply():
                _add(step, self._function(expr, position, depth))
            case tree.Aggregate() | tree.AxisAggregate():
                _add(step, group_steps.aggregate_step(self, expr, position, depth))
            case tree.Rank():
                _add(step, group_steps.rank_step(self, expr, position, depth))
            case tree.Cases():
                if expr.inline and (condition := expr.cases[0].when):
                    verdict = _verdict(self.tracer, written_condition(expr), condition, position)
                    note = phrase("explain.titled", title=phrase("explain.condition"), text=verdict)
                    # A member of an aggregate has conditions of its own, which would bury the rest.
                    step.notes += [] if note in step.notes or step.kind == "aggregate" else [note]
                self.collect_parts(step, expr, position, depth)
            case (
                tree.Constant() | tree.AxisPoint() | tree.Given() | tree.MethodOutput() | tree.Negate()
                | tree.Arithmetic() | tree.Compare() | tree.Not() | tree.Logic() | tree.Among() | tree.Known()
                | tree.Coalesce() | tree.Round() | tree.Call() | tree.Lookup() | tree.Argument() | tree.At()
            ):  # fmt: skip
                self.collect_parts(step, expr, position, depth)
            case _:
                assert_never(expr)

    def collect_parts(self, step: Step, expr: tree.Expr, position: Position, depth: int) -> None:
        for part, where in self.tracer.once(_parts_listed, expr, position):
            self.collect(step, part, where, depth)

    def _add_reference(self, step: Step, expr: tree.Reference, position: Position, depth: int) -> None:
        cell, variable = self.tracer.cell_of(expr, position), expr.variable
        if isinstance(cell, Absent):
            kind: Kind = "input" if isinstance(variable, Input) else "rule"
            _add(step, self._defined(kind, variable.id, variable, cell, variable.type))
            return
        key = key_of(self.context, cell)
        if not any(other.name == variable.id and other.key == key for other in step.inputs):
            step.inputs.append(self.of_cell(cell, depth))

    def _setting(self, expr: tree.Setting, position: Position) -> Step:
        definition, value = expr.definition, self.tracer.evaluate(expr, position)
        if isinstance(definition, Reading):
            step = self._defined("reading", definition.name, definition, value, expr.type)
            step.label, step.notes = definition.question, [step.shown]
            step.shown = Text.same(str(step.value))
            if step.value != definition.default:
                step.notes.append(phrase("explain.not_default", default=definition.default))
            return step
        step = self._defined("parameter", definition.name, definition, value, expr.type)
        if definition.name in self.context.settings.overridden:
            own = value_shown(to_exact(definition.value, expr.type), expr.type, self.model)
            step.notes.append(phrase("explain.overridden", original=own))
        return step

    def _lookup(self, expr: tree.Lookup, position: Position, depth: int) -> Step:
        table, column = expr.table, expr.table.columns[expr.column]
        step = self._defined("table", table.name, table, self.tracer.evaluate(expr, position), expr.type)
        step.symbol, step.unit = column.symbol, column.unit
        step.formula = written_call(expr) + (f".{expr.column}" if expr.column else "")
        step.substituted = self._substituted(expr, position)
        keys = [self.tracer.evaluate(key, position) for key in expr.keys]
        if not any(isinstance(key, Absent) for key in keys):
            row = [value_shown(key, type_, self.model) for key, type_ in zip(keys, table.keys, strict=True)]
            listed = expr.column in table.rows.get(table_key(expr, keys), {})
            if listed or step.value is not None:
                step.notes.append(phrase("explain.row" if listed else "explain.row_default", row=row))
            if expr.column:
                step.notes.append(phrase("explain.column", column=column.label or expr.column))
        self.collect_parts(step, expr, position, depth)
        return step

    def _band(self, expr: tree.Banded, position: Position, depth: int) -> Step:
        scale = expr.scale
        step = self._defined("scale", scale.name, scale, self.tracer.evaluate(expr, position), expr.type)
        step.formula, step.substituted = written_call(expr), self._substituted(expr, position)
        if not isinstance(number := self.tracer.band_of(expr, position), Absent):
            band, operand = scale.bands[number], self.tracer.evaluate(expr.operand, position)
            shown = literal(operand, expr.operand.type)
            step.notes.append(
                phrase("explain.band", value=shown, band=band.interval, result=written(band.value))
            )
            step.place = band.place
        self.collect_parts(step, expr, position, depth)
        return step

    def _function(self, expr: tree.Apply, position: Position, depth: int) -> Step:
        function = expr.function
        step = self._defined(
            "function", function.name, function, self.tracer.evaluate(expr, position), expr.type
        )
        given = [
            f"{argument.name} = {literal(self.tracer.evaluate(argument, position), argument.type)}"
            for argument in expr.arguments
        ]
        step.notes += [phrase("explain.arguments", arguments=given)] if given else []
        self.describe(step, expr.body, position, depth + 1)
        return step


def _parts_listed(tracer: Tracer, expr: tree.Expr, position: Position) -> list[tuple[tree.Expr, Position]]:
    return list(parts_used(tracer, expr, position))


def _cases_tried(tracer: Tracer, expr: tree.Cases, position: Position) -> tuple[int | None, list[Text]]:
    """The case that is taken, and a note on each up to it."""
    parts, notes = parts_at(tracer, expr, position), []
    taken = parts[-1].branch
    for number, case in enumerate(expr.cases[: len(parts) if taken is None else taken + 1], 1):
        title = phrase("explain.case", number=number, label=_cited(Text.same(""), case.label))
        if case.when is None:
            notes.append(_cited(phrase("explain.otherwise", title=title), case.clause))
        else:
            verdict = _verdict(tracer, written(case.when), case.when, position)
            notes.append(_cited(phrase("explain.titled", title=title, text=verdict), case.clause))
    return taken, notes


def _verdict(tracer: Tracer, text: str, condition: tree.Expr, position: Position) -> Text:
    holds = tracer.evaluate(condition, position)
    code = "undecided" if isinstance(holds, Absent) else "holds" if holds else "fails"
    return phrase(f"explain.{code}", condition=text, values=tracer.once(substituted, condition, position))


def _add(step: Step, new: Step) -> None:
    """A part that a formula has twice is shown once."""

    def identity(own: Step) -> tuple[object, ...]:
        return (
            own.kind,
            own.name,
            own.value,
            own.formula,
            own.substituted,
            [(i.name, i.key) for i in own.inputs],
        )

    if all(identity(other) != identity(new) for other in step.inputs):
        step.inputs.append(new)


def _cited(text: Text, clause: Text) -> Text:
    return Text(f"{text.ru} ({clause.ru})", f"{text.en} ({clause.en})") if clause else text


def _both(general: Text, particular: Text) -> Text:
    """A case's clause, beside its rule's unless it repeats it."""
    if not particular or general.ru in particular.ru:
        return particular or general
    return Text(f"{general.ru}; {particular.ru}", f"{general.en}; {particular.en}")
