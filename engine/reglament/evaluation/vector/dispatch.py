"""Where the numpy evaluator takes up a node: by its kind, and on the fewest rows that it differs over."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any
from weakref import WeakKeyDictionary

from reglament.evaluation.values import Value, lacking
from reglament.evaluation.vector.frames import Frame, Location
from reglament.model import tree
from reglament.model.types import Type

# evaluator.py fills it.
EVALUATORS: dict[type, Callable[[Any, Frame], Value]] = {}

WORTH_HOISTING = 1000
_parents: WeakKeyDictionary[tree.Expr, tree.Route] = WeakKeyDictionary()


def evaluate(expr: tree.Expr, frame: Frame) -> Value:
    hoisted = _once_a_parent(expr, frame) if frame.size >= WORTH_HOISTING and expr.children else None
    value = hoisted or EVALUATORS[type(expr)](expr, frame)
    return frame.bounded(value) if expr.type.numeric else value


def typed(expr: tree.Expr, frame: Frame, type_: Type) -> Value:
    """`none` has no type of its own, so give its data the one that is wanted."""
    value = evaluate(expr, frame)
    return lacking(type_, value.gaps) if expr.type.kind == "none" else value


def sole_parent(expr: tree.Expr) -> tree.Route:
    """The link up that every variable of the formula lies beyond, if there is one."""
    route = _parents.get(expr)
    if route is None:
        nodes = list(tree.walk(expr))
        references = [node for node in nodes if isinstance(node, tree.Reference) and node.variable.entity]
        first_hops = {reference.route[:1] for reference in references}
        route = first_hops.pop() if len(first_hops) == 1 else ()
        goes_down = any(hop.many for reference in references for hop in reference.route)
        if route and (route[0].kind != "up" or goes_down or any(map(_is_row_bound, nodes))):
            route = ()
        _parents[expr] = route
    return route


def _is_row_bound(expr: tree.Expr) -> bool:
    if isinstance(expr, tree.Reference):
        return False
    return isinstance(expr, tree.Argument) or tree.route_read(expr) is not None


def _once_a_parent(expr: tree.Expr, frame: Frame) -> Value | None:
    """A formula of the parent's variables alone is computed for the parents, and spread over their rows."""
    route = sole_parent(expr)
    if not route or frame.is_fixed(route):
        return None
    parents = frame.parents(route)
    if parents is None:
        return None
    above, rows = parents
    return Location(rows).read(EVALUATORS[type(expr)](expr, above))
