"""Checking what spans rows or points: aggregates along links and axes, `at`, `rank` and `position`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from reglament.compiler.references import find_route, no_route
from reglament.compiler.scope import Scope, unchecked
from reglament.language import syntax
from reglament.model.definitions import GLOBAL, Parameter
from reglament.model.tree import (
    Aggregate,
    Arithmetic,
    At,
    AxisAggregate,
    AxisPoint,
    Case,
    Cases,
    Constant,
    Expr,
    Known,
    Lookup,
    Rank,
    Route,
    Setting,
)
from reglament.model.types import BOOLEAN, DATE, INTEGER, NONE, NUMBER, TEXT, Type

_ANYWHERE = (
    "sum",
    "product",
    "mean",
    "min",
    "max",
    "any",
    "all",
    "count",
    "first",
    "last",
    "median",
    "percentile",
)
_ALONG_AXIS = ("argmin", "argmax", "running_sum", "running_product")
_RANKS = ("rank", "position")
_ORDERED = ("first", "last", "join")
NAMES = (*_ANYWHERE, *_ALONG_AXIS, *_RANKS, "join", "absent", "at", "previous")


def is_aggregate(node: syntax.Call) -> bool:
    return node.name in NAMES and not (node.name in ("min", "max") and len(node.arguments) > 1)


def _goes_along_links(node: syntax.Node, scope: Scope) -> bool:
    return (
        isinstance(node, syntax.Call)
        and is_aggregate(node)
        and node.name in (*_ANYWHERE, "join", "absent")
        and not node.clause("over")
        and scope.compiler.callables.get(node.name) is None
    )


def check_aggregate(node: syntax.Call, scope: Scope) -> Expr:
    if node.name == "previous":
        return _previous(node, scope)
    words: tuple[str, ...]
    if _goes_along_links(node, scope):
        check, words, counts = _along_links, ("where", "by") if node.name in _ORDERED else ("where",), (1,)
    elif node.name in _RANKS:
        check, words, counts = _rank, ("by", "within", "where"), (0,)
    elif node.name == "at":
        check, words, counts = _at, (), (2,)
    else:
        check, counts = _along_axis, (0,) if node.name == "count" else (1,)
        words = ("over", "where")
    counts = (2,) if node.name == "percentile" else counts
    if node.name == "percentile" and len(node.arguments) == 1 and node.clauses:
        return scope.fail("percentile.percent_first", node)
    written = [word for word, _ in node.clauses]
    for word, terms in node.clauses:
        if word not in words or written.count(word) > 1 or (word in ("where", "over") and len(terms) > 1):
            return scope.fail("model.stray_clause", node, name=node.name, word=word)
    if len(node.arguments) not in counts and node.name in _RANKS:
        return scope.fail("model.bad_rank", node, name=node.name)
    if len(node.arguments) not in counts:
        return scope.fail(
            "model.argument_count", node, name=node.name, expected=counts[0], found=len(node.arguments)
        )
    return check(node, scope)


def _where(node: syntax.Call, scope: Scope) -> Expr | None:
    return next((scope.expect(term, BOOLEAN) for term in node.clause("where")), None)


def _body(node: syntax.Call, scope: Scope) -> tuple[Type, Expr | None]:
    """The aggregate's type, and what it takes from each row or point."""
    if node.name == "count":
        return INTEGER, None
    body = scope.check(node.arguments[0])
    if node.name in ("first", "last"):
        return body.type, body
    if node.name == "absent":
        return TEXT, _listing(node, body, scope)
    if node.name in ("any", "all", "join"):
        type_ = TEXT if node.name == "join" else BOOLEAN
        return type_, scope.fit(body, type_)
    if body.type == DATE and node.name in ("min", "max", "argmin", "argmax"):
        return INTEGER if node.name.startswith("arg") else DATE, body
    body = scope.fit(body, NUMBER)
    whole = node.name.startswith("arg") or (
        body.type == INTEGER and node.name not in ("mean", "median", "percentile")
    )
    return INTEGER if whole else NUMBER, body


def _listing(node: syntax.Call, body: Expr, scope: Scope) -> Expr:
    """What `absent` takes: a look-up whose last key is the member."""
    if body.type == NONE:
        return body
    if (
        node.clauses
        or not isinstance(body, Lookup)
        or body.axes
        or not all(key.type.enum for key in body.keys)
    ):
        return scope.fail("row_functions.bad_absent", node)
    for member in body.keys[-1].type.enum.members if body.keys[-1].type.enum else ():
        scope.compiler.model.translations[member.label.ru] = member.label.en
    return body


def _percent(node: syntax.Call, scope: Scope) -> Constant | Setting | None:
    if node.name != "percentile":
        return Constant(INTEGER, Fraction(50), **scope.at(node)) if node.name == "median" else None
    percent = scope.expect(node.arguments[1], NUMBER)
    if isinstance(percent, Setting):
        written = percent.definition.value if isinstance(percent.definition, Parameter) else None
    elif isinstance(percent, Constant) and isinstance(percent.value, Fraction) and percent.value <= 100:
        written = percent.value
    else:
        scope.fail("percentile.bad_percent", node.arguments[1])
        return None
    if isinstance(written, Fraction) and 0 < written < 1:
        value = float(written)
        scope.warn("percentile.looks_like_share", node.arguments[1], value=value, meant=value * 100)
    return percent


def _axis(term: syntax.Node, scope: Scope) -> str | None:
    axes = scope.compiler.model.axes
    name = ".".join(term.parts) if isinstance(term, syntax.Name) else "…"
    if name not in axes:
        scope.unknown("model.unknown_axis", term, name, list(axes))
        return None
    return name if scope.compiler.need(axes[name], scope.place(term)) else None


def _along_axis(node: syntax.Call, scope: Scope) -> Expr:
    if not node.clause("over"):
        return scope.fail("model.needs_axis", node, name=node.name)
    axis = _axis(node.clause("over")[0], scope)
    if axis is None:
        return unchecked()
    inner = replace(scope, over=scope.over | {axis})
    type_, body = _body(node, inner)
    return AxisAggregate(
        type_, node.name, axis, body, _where(node, inner), _percent(node, scope), **scope.at(node)
    )


def _at(node: syntax.Call, scope: Scope) -> Expr:
    equation = node.arguments[1]
    if not (isinstance(equation, syntax.Chain) and equation.operators == ("=",)):
        return scope.fail("model.bad_at", equation)
    axis = _axis(equation.terms[0], scope)
    if axis is None:
        return unchecked()
    body = replace(scope, over=scope.over | {axis}).check(node.arguments[0])
    return At(body.type, body, axis, scope.expect(equation.terms[1], NUMBER), **scope.at(node))


def _previous(node: syntax.Call, scope: Scope) -> Expr:
    """The value one point back where there is such a point, and otherwise the start."""
    if len(node.arguments) != 2 or [(word, len(terms)) for word, terms in node.clauses] != [("over", 1)]:
        return scope.fail("recurrence.bad_previous", node)
    axis, at = _axis(node.clause("over")[0], scope), scope.at(node)
    if axis is None:
        return unchecked()
    if (
        scope.entity != GLOBAL
        and scope.compiler.model.entities[scope.entity].axis == axis
        and axis not in scope.over
    ):
        return scope.fail("recurrence.in_laid_table", node, entity=scope.entity, axis=axis)
    type_, (value, start) = scope.unify([scope.check(argument) for argument in node.arguments])
    here = AxisPoint(INTEGER, axis, **at)
    before = Arithmetic(INTEGER, "-", here, Constant(INTEGER, Fraction(1), **at), **at)
    is_inside = Known(BOOLEAN, At(INTEGER, here, axis, before, **at), **at)
    cases = Case(is_inside, At(value.type, value, axis, before, **at)), Case(None, start)
    return Cases(type_, cases, generated=True, **at)


def _rank(node: syntax.Call, scope: Scope) -> Expr:
    if scope.bound or scope.arguments is not None or scope.entity == GLOBAL or not node.clause("by"):
        return scope.fail("model.bad_rank", node, name=node.name)
    order, within = (tuple(scope.check(term) for term in node.clause(word)) for word in ("by", "within"))
    return Rank(INTEGER, node.name, scope.entity, order, within, _where(node, scope), **scope.at(node))


def _ways(node: syntax.Node, scope: Scope) -> Iterator[list[str]]:
    """The names before the last dot of each path, those of inner aggregates aside."""
    if isinstance(node, syntax.Name):
        yield list(node.parts[:-1])
    elif not _goes_along_links(node, scope):
        for operand in node.operands:
            yield from _ways(operand, scope)


def _to_last_many(route: Route) -> Route:
    return route[: max((index + 1 for index, hop in enumerate(route) if hop.many), default=0)]


def _member_routes(node: syntax.Call, scope: Scope) -> list[Route]:
    """The routes that the aggregate could range over; the first kind that it has decides."""
    found = [find_route(way, scope)[0] for operand in node.operands for way in _ways(operand, scope)]
    routes = [route for route in map(_to_last_many, found) if route]
    is_laid = scope.compiler.routes.is_laid
    before_laid = [_to_last_many(route[:-1]) if is_laid(route[-1]) else route for route in routes]
    for candidates in (before_laid, routes):
        if free := [route for route in candidates if route and route not in scope.bound]:
            return free
    return routes


def _is_axis(name: str, scope: Scope) -> bool:
    return name in scope.compiler.model.axes and not scope.compiler.routes.follow(scope.entity, name)


def _counted_route(term: syntax.Node, scope: Scope) -> Route | None:
    if not isinstance(term, syntax.Name) or _is_axis(".".join(term.parts), scope):
        scope.fail("model.bad_count", term)
        return None
    route, unknown = find_route(list(term.parts), scope)
    if unknown is not None and unknown < max(len(term.parts) - 1, 1):
        no_route(term.parts[unknown], route[-1].target if route else scope.entity, term, scope)
    elif unknown is not None or not route or not route[-1].many:
        scope.fail("model.bad_count", term)
    else:
        return route
    return None


def _along_links(node: syntax.Call, scope: Scope) -> Expr:
    if scope.arguments is not None:
        return scope.fail("model.path_in_function", node)
    if node.name == "count":
        counted = _counted_route(node.arguments[0], scope)
        if counted is None:
            return unchecked()
        routes = [counted]
    else:
        routes = _member_routes(node, scope)
    if not routes:
        body = scope.check(node.arguments[0])
        # A misspelt path has been reported already, and is the reason.
        misspelt = any(find_route(way, scope)[1] is not None for way in _ways(node.arguments[0], scope))
        return body if misspelt else scope.fail("model.nothing_to_aggregate", node, name=node.name)
    route = max(routes, key=len)
    for other in routes:
        if route[: len(other)] != other:
            return scope.fail("model.two_tables", node, first=route[-1].name, second=other[-1].name)
    start = max((length for length in range(len(route)) if route[:length] in scope.bound), default=0)
    outer = {bound for bound in scope.bound if bound[: len(route)] != route}
    inner = replace(scope, bound=frozenset({*outer, *(route[: end + 1] for end in range(len(route)))}))
    for hop in route:
        scope.compiler.need_rows(hop.target, scope.place(node))
    type_, member = _body(node, inner)
    order = tuple(inner.check(term) for term in node.clause("by"))
    return Aggregate(
        type_,
        node.name,
        route,
        start,
        member,
        _where(node, inner),
        order,
        _percent(node, scope),
        **scope.at(node),
    )
