"""A whole register through a ruleset with the numpy evaluator."""

from __future__ import annotations

import os
from collections.abc import Container, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from reglament.diagnostics import (
    Diagnostic,
    Level,
    ReglamentError,
    error,
    has_errors,
    nearest,
    phrase,
    warning,
)
from reglament.evaluation.context import Context
from reglament.evaluation.findings import Finding, as_skipped, diagnostics_of, find, needs
from reglament.evaluation.method_runs import Solver, run_call, run_kernel
from reglament.evaluation.settings import Settings
from reglament.evaluation.values import Value, both
from reglament.evaluation.vector import blocks
from reglament.language import limits
from reglament.methods.contract import Resources
from reglament.model import tree
from reglament.model.definitions import GLOBAL, Axis, Check, MethodCall, Model, Rule, Step, Variable
from reglament.registers.dataset import Dataset


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True)
class Options:
    skip_invalid: bool = False
    # Inputs and rules as `entity.name`; None for every result.
    only: tuple[str, ...] | None = None
    resources: Resources = field(default_factory=lambda: Resources(threads=available_cores()))
    block_cells: int = blocks.BLOCK_CELLS
    # `verify` stands between the ruleset and its kernels.
    solve: Solver = run_kernel


@dataclass(eq=False)
class Evaluation:
    context: Context
    # The variables asked for, in the order of the ruleset; `values` also has all that they rest on.
    outputs: list[Variable]
    values: dict[Variable, Value] = field(default_factory=dict)
    # Every row of each finding; `diagnostics` lists only the first ones.
    findings: list[Finding] = field(default_factory=list)
    diagnostics: list[Diagnostic] = field(default_factory=list)
    # The errors that `skip_invalid` let pass. They are among the diagnostics too, as warnings.
    skipped: list[Diagnostic] = field(default_factory=list)


def evaluate_fleet(
    model: Model, dataset: Dataset, settings: Settings, options: Options | None = None
) -> Evaluation:
    """Raises ReglamentError with every error of the register at once, unless they are to be skipped."""
    options = options or Options()
    limits.allow_deep_trees()
    keyless = {name: table.keyless for name, table in dataset.tables.items() if table.keyless is not None}
    context = Context(model, dict(dataset.tables), settings, refused=keyless)
    evaluation = Evaluation(context, outputs_of(model, options.only))
    with ThreadPoolExecutor(options.resources.threads) as pool:
        run = _Run(
            evaluation,
            options,
            pool.map if options.resources.threads > 1 else map,
            has_errors(dataset.diagnostics),
        )
        try:
            run.everything()
        except ReglamentError as refusal:
            raise ReglamentError(
                *_errors([*dataset.diagnostics, *run.diagnostics(), *refusal.diagnostics])
            ) from None
    found = [*dataset.diagnostics, *run.diagnostics()]
    evaluation.skipped = _errors(found)
    if evaluation.skipped and not options.skip_invalid:
        # The readers' warnings may be the clue: a misspelt header is one, and the absent column an error.
        raise ReglamentError(*dataset.diagnostics, *_errors(run.diagnostics()))
    evaluation.diagnostics = [
        *([warning("run.skipped", count=len(evaluation.skipped))] if evaluation.skipped else []),
        *settings.warnings(model),
        *map(as_skipped, found),
        *needs(context, evaluation.values),
    ]
    return evaluation


def compute_more(evaluation: Evaluation, wanted: Iterable[Step], options: Options | None = None) -> None:
    """Add the values of further variables to an evaluation, without computing again what it has."""
    options, model = options or Options(), evaluation.context.model
    done: set[Step] = {*evaluation.values, *(model.axes[name] for name in evaluation.context.axes)}
    done |= {call for call in model.methods.values() if not done.isdisjoint(call.outputs.values())}
    needed = resting_on(model, wanted, done)
    if not needed <= done:
        limits.allow_deep_trees()
        # Faults met on the way are gaps in the values, not findings of the run.
        scratch = replace(evaluation, findings=[])
        with ThreadPoolExecutor(options.resources.threads) as pool:
            _Run(scratch, replace(options, skip_invalid=True), pool.map, False, done).compute(needed)


def _errors(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    return [diagnostic for diagnostic in diagnostics if diagnostic.level == "error"]


def outputs_of(model: Model, only: tuple[str, ...] | None) -> list[Variable]:
    variables = [
        variable
        for entity in model.entities.values()
        for variable in (*entity.inputs.values(), *entity.rules.values())
    ]
    if only is None:
        return [variable for variable in variables if variable.output]
    known = [variable.id for variable in variables]
    if unknown := [name for name in only if name not in known]:
        raise ReglamentError(
            *(error("run.unknown_result", name=name, suggestion=nearest(name, known)) for name in unknown)
        )
    return [variable for variable in variables if variable.id in only]


def resting_on(model: Model, wanted: Iterable[Step], done: Container[Step] = ()) -> set[Step]:
    """The steps and all that they use, directly or not, short of what only those in `done` use."""
    needed = set(wanted)
    for step in reversed(model.steps):
        if step in needed and step not in done:
            needed.update(model.steps[step])
    return needed


@dataclass
class _Run:
    evaluation: Evaluation
    options: Options
    mapper: blocks.Mapper
    has_errors: bool
    done: set[Step] = field(default_factory=set)
    of_methods: list[Diagnostic] = field(default_factory=list)
    # The findings of error checks whose rows are refused, which a new pass would not find again.
    refusals: list[Finding] = field(default_factory=list)
    # The variables of a recurrence, which are computed together and then taken one by one.
    stepped: dict[Variable, Value] = field(default_factory=dict)

    def everything(self) -> None:
        model = self.evaluation.context.model
        self.compute(resting_on(model, self._early_checks(model)))
        self._refuse_rows()
        needed = resting_on(model, self.evaluation.outputs)
        checks = [check for check in model.checks.values() if self._is_relevant(check, needed)]
        self.compute(resting_on(model, [*needed, *checks]))
        while self.options.skip_invalid and self._refuse_rows():
            self.compute(resting_on(model, [*needed, *checks]))
        self.evaluation.findings[:0] = self.refusals

    def diagnostics(self) -> Iterator[Diagnostic]:
        findings = self.evaluation.findings
        for finding in [
            *(own for own in self.refusals if not any(own is other for other in findings)),
            *findings,
        ]:
            yield from diagnostics_of(finding, self.evaluation.context)
        yield from self.of_methods

    @staticmethod
    def _early_checks(model: Model) -> list[Check]:
        """The error checks that need no method: they come first, so that no kernel sees what they refuse."""
        late: set[Step] = set()
        for step, used in model.steps.items():
            if isinstance(step, MethodCall) or not late.isdisjoint(used):
                late.add(step)
        return [check for check in model.checks.values() if check.level == "error" and check not in late]

    def _is_relevant(self, check: Check, needed: set[Step]) -> bool:
        """With `only`, a check is left out when it is about a rule that was not asked for."""
        used = self.evaluation.context.model.steps[check]
        rules = [step for step in used if isinstance(step, Rule)]
        # A method's output is there for the asking once the method runs.
        sources = [rule.expr.call if isinstance(rule.expr, tree.MethodOutput) else rule for rule in rules]
        return self.options.only is None or needed.issuperset(sources)

    def _refuse_rows(self) -> bool:
        """Take the rows that error checks found out of play, and forget what was computed with them."""
        evaluation, context = self.evaluation, self.evaluation.context
        found = [finding for finding in evaluation.findings if finding.level == "error" and not finding.cause]
        for finding in found:
            entity = finding.variable.entity
            mask = context.refused[entity] = context.refused.get(
                entity, np.zeros(context.size(entity), bool)
            ).copy()
            mask[finding.rows] = True
        if found:
            self.refusals += found
            self.done = {step for step in self.done if isinstance(step, Axis)}
            for computed in (evaluation.values, evaluation.findings, self.of_methods):
                computed.clear()
            context.forget_produced_rows()
        return bool(found)

    def compute(self, needed: set[Step]) -> None:
        steps = [
            step for step in self.evaluation.context.model.steps if step in needed and step not in self.done
        ]
        stage, progress = phrase("run.computing"), self.options.resources.progress
        for number, step in enumerate(steps):
            progress(stage, number, len(steps))
            if isinstance(step, Axis):
                self._axis(step)
            elif isinstance(step, MethodCall):
                self._method(step)
            elif isinstance(step, Check):
                self._check(step)
            elif not isinstance(step.expr, tree.MethodOutput):
                self.evaluation.values[step] = self._variable(step)
            self.done.add(step)
        progress(stage, len(steps), len(steps))

    def _values_of(self, variable: Variable) -> Value:
        given = self.evaluation.context, self.evaluation.values, self.options.block_cells, self.mapper
        if variable.recurrence is None:
            return blocks.compute(variable, *given)
        if variable not in self.stepped:
            self.stepped = blocks.compute_recurrence(variable.recurrence, *given)
        return self.stepped.pop(variable)

    def _variable(self, variable: Variable) -> Value:
        """Faults become findings here, and are only the failure of this rule for those that use it."""
        value = self._values_of(variable)
        faults = {cause: mask for cause, mask in value.gaps.items() if cause.fault and mask.any()}
        if not faults:
            return value
        context = self.evaluation.context
        self.evaluation.findings += [
            find(variable, "error", mask, context, cause) for cause, mask in faults.items()
        ]
        return blocks.as_others_see(variable, value)

    def _unnamed(self, expr: tree.Expr, entity: str, name: str, owner: Step) -> Variable:
        variable = Variable(name=name, entity=entity, type=expr.type, clause=owner.clause, place=owner.place)
        variable.expr = expr
        variable.axes = tuple(axis for axis in self.evaluation.context.model.axes if axis in expr.axes)
        return variable

    def _axis(self, axis: Axis) -> None:
        ends = [
            self._variable(self._unnamed(end, GLOBAL, axis.name, axis)) for end in (axis.first, axis.last)
        ]
        if causes := [cause.describe() for end in ends for cause, mask in end.gaps.items() if mask.any()]:
            raise ReglamentError(error("run.axis_unknown", name=axis.name, causes=causes))
        first, last = (float(end.data.item()) for end in ends)
        if not (
            first.is_integer()
            and last.is_integer()
            and 0 <= last - first < limits.AXIS_LENGTH
            and abs(last) < 1e15
        ):
            raise ReglamentError(
                error(
                    "run.bad_axis",
                    axis.place,
                    name=axis.name,
                    first=first,
                    last=last,
                    limit=limits.AXIS_LENGTH,
                )
            )
        self.evaluation.context.axes[axis.name] = range(int(first), int(last) + 1)

    def _check(self, check: Check) -> None:
        context = self.evaluation.context
        value = self.evaluation.values[check] = self._variable(check)
        fired = both(value.data, ~value.absent)
        if context.size(check.entity) and fired.any():
            named = {
                name: self._unnamed(expr, check.entity, name, check)
                for name, expr in check.placeholders.items()
            }
            placeholders = {name: (variable, self._values_of(variable)) for name, variable in named.items()}
            level: Level = check.level
            self.evaluation.findings.append(
                replace(find(check, level, fired, context), placeholders=placeholders)
            )

    def _method(self, call: MethodCall) -> None:
        evaluation = self.evaluation
        arguments = {
            name: self._variable(self._unnamed(expr, call.entity_of(name), f"{call.name}({name})", call))
            for name, expr in call.arguments.items()
            if isinstance(expr, tree.Expr)
        }
        faulty = (
            self.has_errors
            or self.refusals
            or any(finding.level == "error" for finding in evaluation.findings)
        )
        resources = None if faulty and not self.options.skip_invalid else self.options.resources
        trial, solve = partial(self._trial, call), self.options.solve
        outputs, diagnostics = run_call(call, arguments, evaluation.context, resources, solve, trial)
        evaluation.values.update(outputs)
        self.of_methods += diagnostics

    def _trial(
        self, call: MethodCall, wanted: list[Variable], context: Context, outputs: dict[Variable, Value]
    ) -> dict[Variable, Value]:
        """A fault here is only a gap: the run reports those that the method's last outputs give."""
        scratch, done = Evaluation(context, [], self.evaluation.values | outputs), self.done | {call}
        quiet = replace(self.options, skip_invalid=True, resources=Resources())
        _Run(scratch, quiet, map, False, done).compute(resting_on(context.model, wanted, done))
        return scratch.values
