"""Which readings mattered to a calculation, and at which step."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import cache

from reglament.evaluation.exact.cells import Absent, Cell, Exact, to_python
from reglament.explain.tracers import TooLong, Tracer
from reglament.model import tree
from reglament.model.definitions import Reading, Variable


def readings_that_mattered(tracer: Tracer, steps: list[Cell]) -> Iterator[tuple[Cell, Reading]]:
    """Each at the first step that another option would change, the other steps being as they are."""

    @cache
    def written_in(variable: Variable) -> frozenset[Reading]:
        named = (tree.definition_named(node) for node in tree.walk(variable.expr))
        return frozenset(own for own in named if isinstance(own, Reading))

    model = tracer.context.model
    behind: dict[Variable, frozenset[Reading]] = {}
    for variable in (own for own in model.steps if isinstance(own, Variable)):
        together = variable.recurrence.variables if variable.recurrence else (variable,)
        used = (
            behind.get(own, ()) for one in together for own in model.steps[one] if isinstance(own, Variable)
        )
        behind[variable] = frozenset().union(*map(written_in, together), *used)
    for reading in model.readings.values():
        if resting := [cell for cell in steps if reading in behind.get(cell.variable, ())]:
            held = {
                cell: value
                for cell, value in tracer.computed()
                if reading not in behind.get(cell.variable, ())
            }
            held |= {cell: tracer.value(cell) for cell in steps}
            others = list(_with_other_options(tracer, reading, held))
            for cell in resting:
                try:
                    mattered = any(_differs(other, cell, held[cell]) for other in others)
                except TooLong:
                    # Better one reading too many than one that is kept silent.
                    mattered = reading in written_in(cell.variable)
                if mattered:
                    yield cell, reading
                    break


def _with_other_options(tracer: Tracer, reading: Reading, held: Mapping[Cell, Exact]) -> Iterator[Tracer]:
    settings = tracer.context.settings
    for option in reading.options.names:
        if option != settings.readings[reading.name]:
            context = copy(tracer.context)
            context.settings = replace(settings, readings={**settings.readings, reading.name: option})
            yield Tracer(context, tracer.known, held)


def _differs(other: Tracer, cell: Cell, value: Exact) -> bool:
    if isinstance(cell.variable.expr, tree.MethodOutput):
        return False
    found = other.evaluate(cell.variable.expr, cell.position())
    if cell.variable.type.numeric and not isinstance(found, Absent) and not isinstance(value, Absent):
        return abs(float(found) - float(value)) > 1e-11 * abs(float(value))
    return to_python(found, cell.variable.type) != to_python(value, cell.variable.type)
