"""What uses what in a ruleset, and the entries that nothing uses."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from reglament.compiler.routes import Routes
from reglament.diagnostics import Diagnostic, Place, phrase, warning
from reglament.language.spelling import fold_symbol
from reglament.model import tree
from reglament.model.definitions import (
    Axis,
    Check,
    Definition,
    Input,
    MethodCall,
    Model,
    Quantity,
    Step,
    Variable,
)
from reglament.model.report import COVER
from reglament.model.types import Enum


def formulas_of(step: Step) -> list[tree.Expr]:
    if isinstance(step, Axis):
        return [step.first, step.last]
    if isinstance(step, MethodCall):
        return [argument for argument in step.arguments.values() if isinstance(argument, tree.Expr)]
    return [step.expr, *(step.placeholders.values() if isinstance(step, Check) else ())]


def definitions_in(*formulas: tree.Expr) -> set[Definition]:
    """The parameters, readings, tables, scales and functions that the formulas come to."""
    named = map(tree.definition_named, tree.walk(*formulas))
    return {used for used in named if used and not isinstance(used, Variable)}


def quantity_finder(model: Model, entity: str) -> Callable[[tuple[str, ...]], Quantity | None]:
    """Finds the variable or parameter that a name, a symbol or a path means in the entity's formulas."""
    routes = Routes(model.entities)

    def find(parts: tuple[str, ...]) -> Quantity | None:
        owner = entity
        for step in parts[:-1]:
            route = routes.follow(owner, step)
            if route is None and step != owner:
                return None
            owner = route[-1].target if route else owner
        own = model.entities.get(owner)
        visible: list[Quantity] = [*own.inputs.values(), *own.rules.values()] if own else []
        visible += model.parameters.values() if len(parts) == 1 else ()
        written = fold_symbol(parts[-1])
        return next((one for one in visible if written in map(fold_symbol, (one.name, one.symbol))), None)

    return cache(find)


def is_own(model: Model, place: Place) -> bool:
    """Whether this was written in the edition itself, and not in one that it extends."""
    return any(place.file == source.name for source in model.origin.files)


def unused_entries(model: Model) -> list[Diagnostic]:
    """An edition answers for its own entries only."""
    formulas = [formula for step in model.steps for formula in formulas_of(step)]
    used: set[object] = {*definitions_in(*formulas)}
    used.update(step for steps in model.steps.values() for step in steps)
    used.update(_enums_in_use(model))
    used.update(model.report.variables, model.report.settings)
    used.update(map(model.parameters.get, COVER))
    return [
        warning(
            "check.unused",
            entry.place,
            kind=phrase(f"check.kind_{kind}"),
            name=getattr(entry, "id", entry.name),
        )
        for kind, entry in _entries(model)
        if entry not in used and is_own(model, entry.place)
    ]


def _entries(model: Model) -> Iterator[tuple[str, Any]]:
    """Those that are of no use by themselves."""
    laid_along = {entity.axis for entity in model.entities.values()}
    yield from (("axis", axis) for axis in model.axes.values() if axis.name not in laid_along)
    sections: dict[str, dict[str, Any]] = {
        "parameter": model.parameters,
        "reading": model.readings,
        "enum": model.enums,
        "table": model.tables,
        "scale": model.scales,
        "function": model.functions,
        "method": model.methods,
    }
    yield from ((kind, entry) for kind, section in sections.items() for entry in section.values())
    for entity in model.entities.values():
        identifying = {*entity.key, *(column for link in entity.links.values() for column in link.columns)}
        identifying |= {column.default_column or "" for column in entity.inputs.values()}
        for variable in (*entity.inputs.values(), *entity.rules.values()):
            if not variable.output and variable.name not in identifying:
                yield "input" if isinstance(variable, Input) else "rule", variable


def _enums_in_use(model: Model) -> Iterator[Enum | None]:
    variables = [step for step in model.steps if isinstance(step, Variable)]
    yield from (entry.type.enum for entry in (*variables, *model.parameters.values(), *model.scales.values()))
    for table in model.tables.values():
        yield from (
            type_.enum for type_ in (*table.keys, *(column.type for column in table.columns.values()))
        )
