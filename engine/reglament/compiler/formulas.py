"""Checks every formula, each after those it uses, and so finds the order of computation and any cycle."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from reglament.compiler import calls, decisions, operators, references
from reglament.compiler.draft import Draft
from reglament.compiler.expansion import Expansion, formula_texts
from reglament.compiler.method_calls import check_arguments
from reglament.compiler.names import Namespace
from reglament.compiler.recurrences import circle, settle_loops
from reglament.compiler.routes import Routes
from reglament.compiler.scalars import flag, parse_scalar, text_of
from reglament.compiler.scales import read_bands
from reglament.compiler.scope import Scope, unchecked
from reglament.diagnostics import Place, ReglamentError, error, warning
from reglament.language import limits, syntax
from reglament.language.dates import dates_taken_for_arithmetic
from reglament.language.numbers import has_decimal_comma
from reglament.language.parser import FormulaError, parse_formula
from reglament.loading.nodes import YamlMap, YamlText, place_of
from reglament.model.definitions import (
    GLOBAL,
    Axis,
    Check,
    Function,
    Input,
    MethodCall,
    Parameter,
    Reading,
    Scale,
    Step,
    Variable,
)
from reglament.model.tree import Call, Case, Cases, Constant, Expr, Given, MethodOutput, Round
from reglament.model.types import BOOLEAN, INTEGER, NUMBER, TEXT, Type

_CHECKS: dict[type, Callable[[Any, Scope], Expr]] = {
    syntax.Literal: operators.check_literal,
    syntax.Operation: operators.check_operation,
    syntax.Chain: operators.check_chain,
    syntax.Lookup: decisions.check_lookup,
    syntax.Name: references.check_name,
    syntax.Call: calls.check_call,
}
PLACEHOLDER = re.compile(r"\{([\w.]+)\}")


class Compiler:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.model = draft, draft.model
        model, problems = self.model, draft.problems
        self.document = model.origin.document
        self.routes = Routes(model.entities)
        self.variables: dict[str, Namespace[Variable]] = {GLOBAL: Namespace((), problems)}
        for name, entity in model.entities.items():
            self.variables[name] = Namespace([*entity.inputs.values(), *entity.rules.values()], problems)
        self.settings: Namespace[Axis | Parameter | Reading] = Namespace(
            [*model.axes.values(), *model.parameters.values(), *model.readings.values()], problems
        )
        self.callables: Namespace[Scale | Function] = Namespace(
            [*model.scales.values(), *model.functions.values()], problems, symbols=False
        )
        self.tables = Namespace(model.tables.values(), problems)
        self._trees: dict[str, syntax.Node | FormulaError] = {}
        # The steps being checked, outermost first, each with those it has used so far.
        self._open: dict[Step, dict[Step, Place]] = {}
        self._uses: dict[Step, dict[Step, Place]] = {}
        # Whether each scale that has been begun is finished.
        self._scales_read: dict[Scale, bool] = {}
        self._depth = self._terms = self._terms_of_step = 0

    def check_everything(self) -> None:
        limits.allow_deep_trees()
        self._count_ahead()
        model = self.model
        for scale in model.scales.values():
            self.need_bands(scale)
        entities = model.entities.values()
        inputs = [column for entity in entities for column in entity.inputs.values()]
        rules = [model.variable(name) for name, _ in self.draft.entries("rules")]
        for step in (*model.axes.values(), *inputs, *rules, *model.methods.values(), *model.checks.values()):
            if step:
                self.need(step, step.place)
        self.draft.problems += settle_loops(model, self._uses, list(self.draft.reentered))
        for _, entry in self.draft.entries("functions"):
            for text in formula_texts(entry):
                self.parse(text)
        for table in model.tables.values():
            decisions.check_cells(table, Scope(self, GLOBAL))

    def _count_ahead(self) -> None:
        """Refuse rules that are too large before the time goes into checking them."""
        expansion, total = Expansion(dict(self.draft.entries("functions")), self.parse), 0
        for name, entry in self.draft.entries("rules"):
            total += (terms := expansion.terms(entry))
            for count, limit in ((terms, limits.FORMULA_TERMS), (total, limits.RULESET_TERMS)):
                if count > limit:
                    raise ReglamentError(error("model.too_many_terms", place_of(name), limit=limit))

    def need(self, step: Step, place: Place) -> bool:
        """Check the step if that is not done yet. False when it cannot be used, for it rests on itself."""
        if step in self._open:
            if not self._reenter(step, place):
                return False
        elif step not in self.model.steps:
            self._open[step] = self._uses[step] = {}
            terms_before, self._terms_of_step = self._terms_of_step, 0
            self._check_step(step)
            self._terms_of_step = terms_before
            self.model.steps[step] = tuple(self._open.pop(step))
        if self._open:
            next(reversed(self._open.values())).setdefault(step, place)
        return True

    def add_step(self, variable: Variable, check: Callable[[], Expr]) -> None:
        """Check a formula that is no rule, such as a condition in the report, and make it computable."""
        self._open[variable] = {}
        self._terms_of_step = 0
        self.need_rows(variable.entity, variable.place)
        variable.expr = check()
        variable.type = variable.expr.type
        variable.axes = tuple(axis for axis in self.model.axes if axis in variable.expr.axes)
        self.model.steps[variable] = tuple(self._open.pop(variable))

    def need_bands(self, scale: Scale) -> bool:
        """Read the scale's bands if that is not done yet. False when one of them uses the scale itself."""
        if scale not in self._scales_read:
            self._scales_read[scale] = False
            read_bands(self, scale, self.document["scales"][scale.name])
            self._scales_read[scale] = True
        return self._scales_read[scale]

    def need_rows(self, entity: str, place: Place) -> None:
        producer = self.model.entities[entity].produced_by if entity != GLOBAL else None
        if producer in self.model.methods:
            self.need(self.model.methods[producer], place)

    def _reenter(self, step: Step, place: Place) -> bool:
        """A variable may rest on itself along an axis. Whether it does is judged once all is checked."""
        chain = list(self._open)
        chain = chain[chain.index(step) :]
        if not (
            self.model.axes and isinstance(step, Variable) and all(isinstance(own, Variable) for own in chain)
        ):
            self.draft.problems.append(circle(chain, place))
            return False
        if step not in self.draft.reentered:
            entry = self.document.get("rules", {}).get(step.id, {})
            self.draft.assume_shape(step, self.draft.type_named(entry["type"]) if "type" in entry else None)
        return True

    def _check_step(self, step: Step) -> None:
        if isinstance(step, Axis):
            entry = self.document["axes"][step.name]
            step.first, step.last = (self._single_value(entry[end], NUMBER) for end in ("from", "to"))
        elif isinstance(step, MethodCall):
            check_arguments(self, step, self.document["methods"][step.name])
        else:
            self.need_rows(step.entity, step.place)
            step.expr = self._variable_expr(step, Scope(self, step.entity))
            step.axes = tuple(axis for axis in self.model.axes if axis in step.expr.axes)

    def _variable_expr(self, variable: Variable, scope: Scope) -> Expr:
        if isinstance(variable, Input):
            return self._input_expr(variable, scope)
        if isinstance(variable, Check):
            return self._check_expr(variable, scope)
        if isinstance(output := getattr(variable, "expr", None), MethodOutput):
            self.need(output.call, variable.place)
            return output
        entry = self.document["rules"][variable.id]
        expr = self.body(entry, scope)
        declared = self.draft.type_named(entry["type"]) if "type" in entry else None
        variable.type = declared or expr.type
        return scope.fit(expr, variable.type)

    def _input_expr(self, column: Input, scope: Scope) -> Expr:
        entry = self.document.get("inputs", {}).get(column.id, {})
        default = None
        if column.default is not None and column.default_column is None:
            default = self._value_or_formula(entry["default"], column.type, scope)
            if isinstance(default, Constant):
                self.draft.check_bounds(entry["default"], default.value, column)
        column.output = flag(entry, "output", default is not None and not isinstance(default, Constant))
        return Given(column.type, column, default)

    def _check_expr(self, check: Check, scope: Scope) -> Expr:
        entry = self.document["checks"][check.id]
        message = entry["message"]
        for words in message.values() if isinstance(message, dict) else [message]:
            for match in PLACEHOLDER.finditer(words):
                name = syntax.Name(match.start(1), tuple(match[1].split(".")))
                check.placeholders[match[1]] = replace(scope, source=words).check(name)
        return scope.fit(self.formula(entry["when"], scope), BOOLEAN)

    def _value_or_formula(self, text: str, type_: Type, scope: Scope) -> Expr:
        if type_ == TEXT and not (self.variables[scope.entity].get(text) or re.search(r'["(]', text)):
            return Constant(TEXT, str(text), source=text)
        named = type_.enum and text not in type_.enum.names and self.variables[scope.entity].get(text)
        if type_ != TEXT and not named and (value := parse_scalar(text, type_)) is not None:
            return Constant(type_, value, source=text)
        if has_decimal_comma(text):
            self.draft.complain("yaml.decimal_comma", place_of(text), text=text)
            return unchecked()
        expr = self.formula(text, scope)
        return Call(TEXT, "text", (expr,)) if type_ == TEXT and expr.type.enum else scope.fit(expr, type_)

    def band_value(self, text: str, type_: Type) -> Expr:
        """A band sees settings alone, as the body of a function without arguments does."""
        expr = self._value_or_formula(text, type_, Scope(self, GLOBAL, arguments={}))
        return self._not_varying(expr, text)

    def _single_value(self, text: str, type_: Type) -> Expr:
        scope = Scope(self, GLOBAL)
        return self._not_varying(scope.fit(self.formula(text, scope), type_), text)

    def _not_varying(self, expr: Expr, text: str) -> Expr:
        if expr.axes:
            self.draft.complain("model.varies", place_of(text), axis=sorted(expr.axes))
        return expr

    def body(self, entry: YamlMap, scope: Scope) -> Expr:
        """The `formula` or `cases` of a rule or a function, with its `round`."""
        expr = (
            self.formula(entry["formula"], scope)
            if "formula" in entry
            else self._cases(entry["cases"], scope)
        )
        if "round" not in entry:
            return expr
        rounding = entry["round"] if isinstance(entry["round"], dict) else {"digits": entry["round"]}
        digits = int(rounding["digits"])
        if abs(digits) > limits.ROUNDING_DIGITS:
            self.draft.complain(
                "model.bad_digits", place_of(rounding["digits"]), limit=limits.ROUNDING_DIGITS
            )
        when = scope.fit(self.formula(rounding["when"], scope), BOOLEAN) if "when" in rounding else None
        type_ = INTEGER if digits <= 0 and when is None else NUMBER
        clause = text_of(rounding.get("clause"))
        return Round(type_, scope.fit(expr, NUMBER), digits, when, clause, True, source=rounding["digits"])

    def _cases(self, entries: list[YamlMap], scope: Scope) -> Expr:
        for entry in entries[:-1]:
            if "else" in entry:
                self.draft.complain("model.else_not_last", entry.key_place("else"))
        texts = [entry.get("then", entry.get("else", "")) for entry in entries]
        type_, values = scope.unify([self.formula(text, scope) for text in texts])
        cases = tuple(
            Case(
                scope.fit(self.formula(entry["when"], scope), BOOLEAN) if "when" in entry else None,
                value,
                text_of(entry.get("clause")),
                text_of(entry.get("label")),
                entry.place,
            )
            for entry, value in zip(entries, values, strict=True)
        )
        return Cases(type_, cases, source=texts[0])

    def formula(self, text: str, scope: Scope) -> Expr:
        tree = self.parse(text)
        return replace(scope, source=text).check(tree) if tree else unchecked()

    def parse(self, text: str) -> syntax.Node | None:
        if text not in self._trees:
            try:
                self._trees[text] = parse_formula(text)
            except FormulaError as fault:
                self._trees[text] = fault
        tree = self._trees[text]
        if isinstance(tree, FormulaError):
            place = text.place_of(tree.at) if isinstance(text, YamlText) else Place()
            self.draft.complain(tree.code, place, **tree.arguments)
            return None
        if isinstance(text, YamlText):
            self.draft.problems += (
                warning("dates.arithmetic", text.place_of(found.start()), text=found[0])
                for found in dates_taken_for_arithmetic(text)
            )
        return tree

    def check(self, node: syntax.Node, scope: Scope) -> Expr:
        self._depth += 1
        self._terms += 1
        self._terms_of_step += 1
        self._stay_within(self._depth, self._terms_of_step, node, scope)
        expr = _CHECKS[type(node)](node, scope)
        self._depth -= 1
        self._stay_within(expr.depth, expr.size, node, scope)
        return expr

    def count_terms(self, terms: int, node: syntax.Node, scope: Scope) -> None:
        """Those that are written out for a node, beyond its own text."""
        self._terms += terms
        self._stay_within(self._depth, terms, node, scope)

    def _stay_within(self, depth: int, terms: int, node: syntax.Node, scope: Scope) -> None:
        if depth > limits.DEPENDENCY_DEPTH:
            scope.fail("model.too_deep", node, limit=limits.DEPENDENCY_DEPTH)
        elif terms > limits.FORMULA_TERMS:
            scope.fail("model.too_many_terms", node, limit=limits.FORMULA_TERMS)
        elif self._terms > limits.RULESET_TERMS:
            scope.fail("model.too_many_terms", node, limit=limits.RULESET_TERMS)
        else:
            return
        raise ReglamentError(self.draft.problems[-1])
