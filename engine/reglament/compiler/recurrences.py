"""Rules that use each other: a recurrence if every way round goes back along an axis, or else a circle."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import Literal

from reglament.diagnostics import Diagnostic, Place, phrase
from reglament.model import tree
from reglament.model.definitions import Model, Recurrence, Step, Variable

# What each step uses and where it first names it, with the steps in the order that they were begun.
Uses = Mapping[Step, Mapping[Step, Place]]
# The points of an axis at which a formula takes a variable.
Reach = Literal["same", "earlier", "any"]


def circle(chain: list[Step], place: Place, code: str = "model.cycle", axis: str = "") -> Diagnostic:
    names = [link.id if isinstance(link, Variable) else link.name for link in chain]
    related = tuple(
        (replace(link.place, excerpt=""), phrase("model.cycle_link", name=name, clause=link.clause or "—"))
        for link, name in zip(chain, names, strict=True)
    )
    arguments = {"chain": " → ".join([*names, names[0]]), **({"axis": axis} if axis else {})}
    return Diagnostic(code, "error", place, arguments, related=related)


def settle_loops(model: Model, uses: Uses, reentered: list[Variable]) -> Iterator[Diagnostic]:
    """Make a recurrence of each loop through the variables that were used while they were being checked."""
    users: dict[Step, list[Step]] = {step: [] for step in uses}
    for step, used in uses.items():
        for other in used:
            users[other].append(step)
    seen: set[Step] = set()
    for variable in reentered:
        if variable not in seen:
            inside = _ways_from(variable, uses).keys() & _ways_from(variable, users).keys()
            seen |= inside
            loop = {
                step: [other for other in uses[step] if other in inside] for step in uses if step in inside
            }
            verdicts = [_along(axis, loop, uses) for axis in _axes_stepped_back(loop)] or [
                _along("", loop, uses)
            ]
            found = next((own for own in verdicts if isinstance(own, Recurrence)), verdicts[0])
            if isinstance(found, Recurrence):
                _adopt(model, found)
            else:
                yield found


def _ways_from(start: Step, edges: Mapping[Step, Mapping[Step, Place] | list[Step]]) -> dict[Step, Step]:
    """Each step that can be reached, with the one before it on a shortest way."""
    before, queue = {start: start}, [start]
    for step in queue:
        fresh = [other for other in edges[step] if other not in before]
        before |= dict.fromkeys(fresh, step)
        queue += fresh
    return before


def _axes_stepped_back(loop: Mapping[Step, list[Step]]) -> list[str]:
    nodes = tree.walk(*(step.expr for step in loop if isinstance(step, Variable)))
    return sorted({node.axis for node in nodes if isinstance(node, tree.At) and node.lag})


def _reaches(step: Step, axis: str) -> dict[Step, set[Reach]]:
    found: dict[Step, set[Reach]] = {}
    stack: list[tuple[tree.Expr, Reach]] = [(step.expr, "same")] if isinstance(step, Variable) else []
    seen = set(stack)
    while stack:
        node, reach = stack.pop()
        if isinstance(node, tree.Reference):
            found.setdefault(node.variable, set()).add(reach)
        # An argument is taken wherever the body uses it.
        for child in (node.body,) if isinstance(node, tree.Apply) else node.children:
            inner = reach
            if isinstance(node, tree.At) and node.axis == axis and child is node.body:
                inner = "earlier" if node.lag and reach != "any" else "any"
            elif isinstance(node, tree.AxisAggregate) and node.axis == axis:
                inner = "any"
            if (child, inner) not in seen:
                seen.add((child, inner))
                stack.append((child, inner))
    return found


def _along(axis: str, loop: Mapping[Step, list[Step]], uses: Uses) -> Recurrence | Diagnostic:
    reaches = {step: _reaches(step, axis) for step in loop}
    now = {step: [other for other in loop[step] if reaches[step].get(other) != {"earlier"}] for step in loop}
    try:
        order = list(TopologicalSorter(now).static_order())
    except CycleError as fault:
        chain = fault.args[1][:0:-1]
        first = chain.index(next(step for step in loop if step in chain))
        chain = chain[first:] + chain[:first]
        spans = any("any" in reaches[step].get(other, ()) for step, other in pairwise([*chain, chain[0]]))
        return circle(chain, uses[chain[-1]][chain[0]], *(("recurrence.whole_axis", axis) if spans else ()))
    for step in loop:
        for other in now[step]:
            # A method and the ends of an axis take every point at once.
            if "any" in reaches[step].get(other, {"any"}):
                before, chain = _ways_from(other, loop), [step]
                while chain[0] is not other:
                    chain.insert(0, before[chain[0]])
                return circle(chain, uses[step][other], "recurrence.whole_axis", axis)
    return Recurrence(axis, tuple(step for step in order if isinstance(step, Variable)))


def _adopt(model: Model, recurrence: Recurrence) -> None:
    """Its rules come together where the last of them stood, and each rests on all that any of them does."""
    members = set[Step](recurrence.variables)
    used = dict.fromkeys(other for step in recurrence.variables for other in (*model.steps[step], step))
    last = next(step for step in reversed(model.steps) if step in members)
    steps: dict[Step, tuple[Step, ...]] = {}
    for step, own in model.steps.items():
        if step is last:
            steps |= {
                member: tuple(other for other in used if other is not member)
                for member in recurrence.variables
            }
        elif step not in members:
            steps[step] = own
    model.steps = steps
    for variable in recurrence.variables:
        variable.recurrence = recurrence
