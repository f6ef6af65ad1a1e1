"""Aggregates and ranks for the exact evaluator."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from reglament.evaluation.absent_members import absent_members
from reglament.evaluation.causes import NOT_APPLICABLE, REFUSED, Cause
from reglament.evaluation.exact import numbers
from reglament.evaluation.exact.cells import Absent, Exact, Position, absence
from reglament.evaluation.method_values import ordering_key, rests_on_method
from reglament.language.numbers import place_of_percent
from reglament.model import tree

if TYPE_CHECKING:
    from reglament.evaluation.exact.evaluator import ExactEvaluator

AnyAggregate = tree.Aggregate | tree.AxisAggregate
CHOOSING = ("first", "last", "argmin", "argmax")


class TooManyMembers(Exception):
    pass


def _rows_below(exact: ExactEvaluator, route: tree.Route, position: Position) -> Sequence[int] | Absent:
    hop = route[-1]
    if hop.link is None:
        return range(exact.context.size(hop.target))
    parent = exact.row_at(route[:-1], position)
    return parent if isinstance(parent, Absent) else exact.context.rows_below(hop.link, parent)


def members(
    exact: ExactEvaluator, expr: AnyAggregate, position: Position, most: float = np.inf
) -> list[Position] | Absent:
    """Every row or point that the aggregate ranges over, before its `where`."""
    if isinstance(expr, tree.AxisAggregate):
        span = exact.context.axes[expr.axis]
        stop = position.points[expr.axis] + 1 if expr.running else span.stop
        return [position.at(expr.axis, point) for point in range(span.start, stop)]
    if unmade := [cause for hop in expr.route for cause in exact.context.unmade.get(hop.target, ())]:
        return Absent(frozenset(unmade))
    found, broken = [position], []
    for end in range(expr.start, len(expr.route)):
        route = expr.route[: end + 1]
        if route[-1].many:
            below = [(outer, _rows_below(exact, route, outer)) for outer in found]
            if sum(len(rows) for _, rows in below if not isinstance(rows, Absent)) > most:
                raise TooManyMembers
            broken += [rows for _, rows in below if isinstance(rows, Absent)]
            found = [
                outer.with_row(route, row)
                for outer, rows in below
                if not isinstance(rows, Absent)
                for row in rows
            ]
            if any(exact.is_refused(route[-1].target, member.rows[route]) for member in found):
                broken.append(Absent.of(REFUSED))
    return absence(broken) or found


def selected(
    exact: ExactEvaluator, expr: AnyAggregate, among: list[Position]
) -> tuple[list[Position], Absent | None]:
    """The members that `where` selects, and what keeps it from deciding on others."""
    if expr.where is None:
        return among, None
    verdicts = [exact.evaluate(expr.where, member) for member in among]
    return [member for member, verdict in zip(among, verdicts, strict=True) if verdict is True], absence(
        verdicts
    )


def _order_value(exact: ExactEvaluator, term: tree.Expr, position: Position) -> Any:
    value = exact.evaluate(term, position)
    if isinstance(value, Absent):
        return value
    if not term.type.numeric:
        return term.type.enum.ranks[value] if term.type.enum else value
    if not rests_on_method(term):
        return numbers.settled(value)
    with np.errstate(all="ignore"):
        return ordering_key(np.array([float(value)])).item()


def in_order(exact: ExactEvaluator, expr: AnyAggregate, kept: list[Position]) -> list[Position] | Absent:
    """Sorted by `by`, or for argmin and argmax the best first."""
    best_first = expr.operator.startswith("arg") and expr.body is not None
    terms = [expr.body] if best_first and expr.body else list(getattr(expr, "order", ()))
    keys = [[_order_value(exact, term, member) for term in terms] for member in kept]
    if lacking := absence([key for row in keys for key in row]):
        return lacking
    order = sorted(range(len(kept)), key=keys.__getitem__, reverse=expr.operator == "argmax")
    return [kept[index] for index in order]


def aggregate(exact: ExactEvaluator, expr: AnyAggregate, position: Position) -> Exact:
    among = members(exact, expr, position)
    if isinstance(among, Absent):
        return among
    if expr.operator == "absent" and isinstance(expr.body, tree.Lookup) and among:
        return _absent(exact, expr.body, among)
    kept, undecided = selected(exact, expr, among)
    operator = expr.operator.removeprefix("running_")
    ordered = in_order(exact, expr, kept)
    chooses = operator in CHOOSING
    taken = [] if chooses or expr.body is None else kept if isinstance(ordered, Absent) else ordered
    values = [exact.evaluate(expr.body, member) for member in taken if expr.body]
    if lacking := absence([undecided, ordered, *values]):
        return lacking
    assert not isinstance(ordered, Absent)
    if not kept and operator not in ("sum", "count", "product", "any", "all"):
        return Absent.of(
            Cause("rows", expr.route[-1].target) if isinstance(expr, tree.Aggregate) else NOT_APPLICABLE
        )
    if expr.body is None:
        return numbers.exact(len(kept))
    if isinstance(expr, tree.AxisAggregate) and operator.startswith("arg"):
        return numbers.exact(ordered[0].points[expr.axis])
    if chooses:
        return exact.evaluate(expr.body, ordered[0 if operator == "first" else -1])
    try:
        return _percentile(exact.context.percent(expr), values) if expr.percent else _fold(operator, values)
    except numbers.NumberFault:
        return Absent.of(Cause("overflow"))


def _absent(exact: ExactEvaluator, listing: tree.Lookup, among: list[Position]) -> Exact:
    keys = [[exact.evaluate(key, member) for member in among] for key in listing.keys]
    if lacking := absence([code for codes in keys for code in codes]):
        return lacking
    (text,) = absent_members(listing.table, list(map(np.array, keys)), np.zeros(len(among), int), 1)
    return text or Absent.of(NOT_APPLICABLE)


def _percentile(percent: Fraction | Cause, values: list[Exact]) -> Exact:
    if isinstance(percent, Cause):
        return Absent.of(percent)
    place, share = place_of_percent(percent, len(values))
    low, *rest = sorted(values, key=numbers.settled)[place:]
    return (
        numbers.add(low, numbers.multiply(numbers.add(rest[0], -low), numbers.exact(share))) if share else low
    )


def _fold(operator: str, values: list[Exact]) -> Exact:
    if operator in ("sum", "mean"):
        total = reduce(numbers.add, values, numbers.ZERO)
        return total / len(values) if operator == "mean" else total
    if operator == "product":
        return reduce(numbers.multiply, values, numbers.ONE)
    if operator == "join":
        return ", ".join(values)
    if operator in ("any", "all"):
        return any(values) if operator == "any" else all(values)
    return min(values) if operator == "min" else max(values)


def rank(exact: ExactEvaluator, expr: tree.Rank, position: Position) -> Exact:
    points = {axis: position.points[axis] for axis in sorted(expr.axes)}
    key = (expr, *points.values())
    if key not in exact.ranks:
        exact.ranks[key] = _all_ranks(exact, expr, points)
    return exact.ranks[key][position.rows[()]]


def _all_ranks(exact: ExactEvaluator, expr: tree.Rank, points: dict[str, int]) -> dict[int, Exact]:
    groups: dict[tuple[Any, ...], list[Position]] = {}
    ranks: dict[int, Exact] = {}
    for row in range(exact.context.size(expr.entity)):
        position = Position({(): row}, points)
        group = tuple([_order_value(exact, term, position) for term in expr.within])
        if ungrouped := absence(group):
            ranks[row] = ungrouped
        else:
            groups.setdefault(group, []).append(position)
    unplaceable = absence([lacking.beyond_missing() for lacking in ranks.values()])
    for group_members in groups.values():
        ranks |= _group_ranks(exact, expr, group_members)
    if unplaceable:
        inapplicable = Absent.of(NOT_APPLICABLE)
        return {
            row: absence([unplaceable, None if own == inapplicable else own]) for row, own in ranks.items()
        }
    return ranks


def _group_ranks(exact: ExactEvaluator, expr: tree.Rank, group: list[Position]) -> dict[int, Exact]:
    verdicts = [True if expr.where is None else exact.evaluate(expr.where, member) for member in group]
    keys = {
        member.rows[()]: [_order_value(exact, term, member) for term in expr.order]
        for member, verdict in zip(group, verdicts, strict=True)
        if verdict is True
    }
    spoilt = absence([*verdicts, *(part for key in keys.values() for part in key)])
    ranks: dict[int, Exact] = {member.rows[()]: spoilt or Absent.of(NOT_APPLICABLE) for member in group}
    before = None
    for number, row in enumerate([] if spoilt else sorted(keys, key=keys.__getitem__), 1):
        shared = expr.operator == "rank" and before is not None and keys[before] == keys[row]
        ranks[row] = ranks[before] if shared and before is not None else numbers.exact(number)
        before = row
    return ranks
