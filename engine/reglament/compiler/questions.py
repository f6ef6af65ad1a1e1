"""What a method asks its ruleset while it runs: formulas that may rest on the method's own outputs."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from reglament.compiler.method_calls import is_bound, value_argument
from reglament.loading.nodes import place_of
from reglament.model.definitions import MethodCall, Model, Step, Variable
from reglament.model.types import NONE

if TYPE_CHECKING:
    from reglament.compiler.formulas import Compiler


def check_questions(compiler: Compiler) -> None:
    """These come after all other formulas, since they would otherwise close a cycle."""
    model = compiler.model
    for call in model.methods.values():
        for name, text in compiler.document["methods"][call.name].get("with", {}).items():
            port = call.signature.questions.get(name)
            if port and is_bound(compiler.draft, call, name, port, name):
                question = call.questions[str(name)] = Variable(
                    name=f"{call.name}({name})",
                    entity=call.entity_of(name),
                    type=NONE,
                    clause=call.clause,
                    place=place_of(text),
                )
                compiler.add_step(question, partial(value_argument, compiler, call, name, port, text))
        if call.questions:
            _wait_for_the_rest(model, call)


def _wait_for_the_rest(model: Model, call: MethodCall) -> None:
    """Whatever the questions need besides the method's outputs is computed before the method."""
    later: set[Step] = {call}
    for step, used in model.steps.items():
        if not later.isdisjoint(used):
            later.add(step)
    needed: set[Step] = set(call.questions.values())
    for step, used in reversed(model.steps.items()):
        if step in needed and step in later and step is not call:
            needed.update(used)
    before = {step: used for step, used in model.steps.items() if step not in later}
    after = {step: used for step, used in model.steps.items() if step in later}
    after[call] = tuple(dict.fromkeys([*after[call], *(step for step in before if step in needed)]))
    model.steps.clear()
    model.steps.update(before | after)
