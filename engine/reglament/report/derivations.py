"""The derivations that a report's headline numbers open."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from reglament.evaluation.fleet import compute_more, resting_on
from reglament.language.parser import FormulaError, parse_formula
from reglament.language.syntax import Call
from reglament.model.definitions import GLOBAL, Variable
from reglament.report.mathml import formula_mathml, symbols_of
from reglament.report.reader import Origin
from reglament.report.wording import Wording, clipped

if TYPE_CHECKING:
    from reglament.explain.steps import Step
    from reglament.runs.run import Run

_MOST_DERIVATIONS = 60
# In one derivation, and in all of them together.
_MOST_STEPS, _MOST_STEPS_IN_ALL = 100, 1500
_LONGEST_FORMULA, _LONGEST_TEXT = 600, 300
_SIGNIFICANT = 10
_BARE_NUMBER = re.compile(r"[-\d.e]*")


@dataclass(frozen=True)
class Line:
    """A step in words. `formulas` are MathML."""

    label: str
    key: str
    symbol: str
    amount: str
    source: str
    formulas: list[str]
    notes: list[str]
    inputs: list[Line]


@dataclass(frozen=True)
class Derivation:
    number: int
    root: Line
    command: str


def derive(run: Run, origins: Iterable[Origin], words: Wording) -> dict[Origin, Derivation]:
    wanted = list(dict.fromkeys(origins))[:_MOST_DERIVATIONS]
    if not wanted:
        return {}
    from reglament.explain.derivation import outline
    from reglament.explain.tracers import FleetTracer

    explained = filter(None, (run.model.variable(origin.name) for origin in wanted))
    compute_more(
        run.evaluation, [step for step in resting_on(run.model, explained) if isinstance(step, Variable)]
    )
    tracer, room = FleetTracer(run.evaluation), min(_MOST_STEPS, _MOST_STEPS_IN_ALL // len(wanted))

    @cache
    def typeset(text: str, entity: str) -> str:
        return formula_mathml(text, words.language, symbols_of(run.model, entity))

    derivations = {}
    for number, origin in enumerate(wanted, 1):
        root = outline(tracer, origin.name, dict(origin.key), room)
        key = (_quoted(f"{name}={value}") for name, value in origin.key)
        command = " ".join(["reglament explain DIR", origin.name, *key])
        derivations[origin] = Derivation(number, _line(root, GLOBAL, typeset, run, words), command)
    return derivations


def _quoted(argument: str) -> str:
    """Single quotes keep a shell, PowerShell too, from reading anything into an identifier."""
    return argument if re.fullmatch(r"[\w=.-]+", argument) else "'" + argument.replace("'", "'\\''") + "'"


def _whole_formula(step: Step) -> Step | None:
    """The one aggregate or call that a formula consists of, which needs no level of its own."""
    if len(step.inputs) != 1 or step.inputs[0].kind not in ("aggregate", "scale", "table", "function"):
        return None
    inner = step.inputs[0]
    if inner.kind != "function":
        return inner if inner.formula == step.formula else None
    try:
        return (
            inner
            if isinstance(call := parse_formula(step.formula), Call) and call.name == inner.name
            else None
        )
    except FormulaError:
        return None


def _line(step: Step, entity: str, typeset: Callable[[str, str], str], run: Run, words: Wording) -> Line:
    """A part of a formula, such as an aggregate, has the symbols of the rule above it."""
    language = words.language
    if variable := run.model.variable(step.name):
        entity = variable.entity
    inputs, notes, written = step.inputs, step.notes, [step.formula, step.substituted]
    if whole := _whole_formula(step):
        cited = [whole.clause] * bool(whole.clause and whole.clause != step.clause)
        inputs, notes = whole.inputs, [*cited, *whole.notes, *notes]
        written = [step.formula, whole.formula, whole.substituted or step.substituted]
    texts = dict.fromkeys(written if step.folded != "repeat" else ())
    formulas = [
        typeset(text, entity)
        for text in texts
        if len(text) <= _LONGEST_FORMULA and not _BARE_NUMBER.fullmatch(text)
    ]
    amount = clipped(step.shown[language], _LONGEST_TEXT)
    if isinstance(step.value, int | float) and not isinstance(step.value, bool):
        amount = words.amount(words.exact(step.value, _SIGNIFICANT), step.unit)
    cell = step.place.render(language) if step.kind == "input" and step.place.row else ""
    return Line(
        step.label[language] or step.name,
        clipped(", ".join(map(str, step.key.values())), _LONGEST_TEXT),
        step.symbol,
        amount,
        clipped("; ".join(filter(None, (step.clause[language], cell))), _LONGEST_TEXT),
        formulas,
        [clipped(note[language], _LONGEST_TEXT) for note in notes if step.folded != "repeat"],
        [_line(inner, entity, typeset, run, words) for inner in inputs],
    )
