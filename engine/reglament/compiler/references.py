"""Checking names: arguments, variables here and along routes, axes, settings and outputs of methods."""

from __future__ import annotations

from dataclasses import replace

from reglament.compiler.method_calls import output_of
from reglament.compiler.scope import Scope, unchecked
from reglament.language import syntax
from reglament.language.spelling import fold_symbol
from reglament.model.definitions import GLOBAL, Axis, Parameter, Variable
from reglament.model.tree import At, AxisPoint, Expr, Reference, Route, Setting
from reglament.model.types import INTEGER, Type


def check_name(node: syntax.Name, scope: Scope) -> Expr:
    compiler = scope.compiler
    *way, name = node.parts
    if not way:
        return _check_bare_name(node, scope)
    if scope.arguments is not None:
        return scope.fail("model.path_in_function", node)
    route, unknown = find_route(way, scope)
    entity = route[-1].target if route else scope.entity
    if unknown == len(way) - 1 and way[-1] in compiler.model.methods:
        output = output_of(compiler.model.methods[way[-1]], name, entity, node, scope)
        route = route if output and output.entity != GLOBAL else ()
        return _reference(output, route, node, scope) if output else unchecked()
    if unknown is not None:
        return no_route(way[unknown], entity, node, scope)
    variables = compiler.variables[entity]
    variable = variables.get(name)
    if variable is None:
        return scope.unknown("model.unknown_variable", node, name, variables.spellings, entity=entity)
    return _reference(variable, route, node, scope)


def find_route(way: list[str], scope: Scope) -> tuple[Route, int | None]:
    """The route as far as it goes, and the position of the first name that leads nowhere."""
    route: Route = ()
    for index, name in enumerate(way):
        entity = route[-1].target if route else scope.entity
        hops = scope.compiler.routes.follow(entity, name)
        if hops is None and not (index == 0 and name == entity):
            return route, index
        route += hops or ()
    return route, None


def no_route(name: str, entity: str, node: syntax.Node, scope: Scope) -> Expr:
    compiler = scope.compiler
    known = compiler.routes.names_from(entity)
    if known and name in compiler.model.entities:
        return scope.fail("model.no_route", node, name=name, entity=entity, known=known)
    return scope.unknown("model.unknown_link", node, name, [*known, *compiler.model.methods], entity=entity)


def _check_bare_name(node: syntax.Name, scope: Scope) -> Expr:
    compiler = scope.compiler
    name = node.parts[0]
    variables = compiler.variables[scope.entity if scope.arguments is None else GLOBAL]
    arguments = scope.arguments or {}
    if argument := arguments.get(fold_symbol(name)):
        return argument
    found = compiler.settings.get(name)
    if variable := variables.get(name):
        if found and not (
            isinstance(found, Axis) and found.name in compiler.model.entities[scope.entity].key
        ):
            scope.warn("model.hidden", node, name=name, variable=variable.id, hidden=found.name)
        return _reference(variable, (), node, scope)
    if found is None:
        known = [*(argument.name for argument in arguments.values()), *variables.spellings]
        owners = [entity for entity, names in compiler.variables.items() if names.get(name)]
        meant = f"{owners[0]}.{name}" if owners and scope.arguments is None else None
        lists = [*compiler.model.enums.values(), *(one.options for one in compiler.model.readings.values())]
        if any(name in enum.names for enum in lists):
            meant = f'"{name}"'
        return scope.unknown("model.unknown_name", node, name, [*known, *compiler.settings.spellings], meant)
    if isinstance(found, Axis):
        compiler.need(found, scope.place(node))
        return _at_own_point(AxisPoint(INTEGER, found.name, **scope.at(node)), node, scope)
    type_ = found.type if isinstance(found, Parameter) else Type("enum", found.options)
    return Setting(type_, found, **scope.at(node))


def _reference(variable: Variable, route: Route, node: syntax.Node, scope: Scope) -> Expr:
    compiler = scope.compiler
    along = None
    for index, hop in enumerate(route):
        if hop.many and route[: index + 1] not in scope.bound:
            if index + 1 < len(route) or not compiler.routes.is_laid(hop):
                return scope.fail("model.needs_aggregate", node, name=hop.name, variable=variable.name)
            route, along = (*route[:-1], replace(hop, kind="along")), compiler.model.entities[hop.target].axis
    if along:
        compiler.need(compiler.model.axes[along], scope.place(node))
    if not compiler.need(variable, scope.place(node)):
        return unchecked()
    return _at_own_point(Reference(variable.type, variable, route, along, **scope.at(node)), node, scope)


def _at_own_point(expr: Expr, node: syntax.Node, scope: Scope) -> Expr:
    """A row of a laid table stands at one point of its axis."""
    entity = scope.compiler.model.entities.get(scope.entity)
    if entity is None or entity.axis is None or entity.axis not in expr.axes - scope.over:
        return expr
    point = _reference(entity.inputs[entity.axis], (), node, scope)
    return At(expr.type, expr, entity.axis, point, implicit=True, **scope.at(node))
