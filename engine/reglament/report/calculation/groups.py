"""Aggregates in a calculation: a list of terms, the member that decides, or a table along an axis."""

from __future__ import annotations

from functools import reduce
from itertools import groupby
from typing import TYPE_CHECKING

from reglament.evaluation.exact.aggregates import CHOOSING, AnyAggregate
from reglament.evaluation.exact.cells import Absent, Position
from reglament.explain.tracers import Membership
from reglament.model import tree
from reglament.report.calculation.terms import ATOM, LEVELS, SIGNS, Phrase, Term

if TYPE_CHECKING:
    from reglament.report.calculation.formulas import Writer

_MOST_TERMS = 8
_MOST_OPENED = 3
_LONGEST_TABLE = 200
_MOST_COLUMNS = 5
_SIGNS = {"sum": "Σ", "product": "∏"}


def term_of(writer: Writer, expr: AnyAggregate, position: Position) -> Term:
    namer, operator = writer.namer, expr.operator.removeprefix("running_")
    members, whole = writer.tracer.membership(expr, position), writer.shown(expr, position)
    name, model = _SIGNS.get(operator) or namer.spoken(operator), namer.context.model
    across = (
        model.axes[expr.axis]
        if isinstance(expr, tree.AxisAggregate)
        else model.entities[expr.route[-1].target]
    )
    if not members.leading:
        writer.note(namer("none_selected" if members.total else "no_rows", name=namer.quoted(across)))
        return Term.same(whole)
    first, body = members.leading[0], expr.body
    is_absent = isinstance(writer.value(expr, position), Absent)
    if body is None or operator == "absent":
        with writer.apart(2, writer.members_vary(expr)):
            where = (
                f" {namer.spoken('where')} {writer.term(expr.where, first).words.text}" if expr.where else ""
            )
        return Term(Phrase(f"{name}({namer.quoted(across)}{where})"), whole)
    if is_absent and expr.where and isinstance(writer.value(expr.where, first), Absent):
        return Term(writer.call(name, [writer.term(expr.where, first)]).words, whole)
    if is_absent or operator in (*CHOOSING, "min", "max", "any", "all"):
        return _decided_by_one(writer, expr, members, name, position)
    met = len(writer.met)
    with writer.apart(0, writer.members_vary(expr) if members.selected > 1 else None):
        general = writer.term(body, first)
    if members.selected < members.total:
        writer.note(namer("selected", name=namer.quoted(across), count=members.selected, total=members.total))
    words = writer.call(name, [general]).words
    if expr.percent and operator != "median":
        words = writer.call(name, [general, writer.term(expr.percent, position)]).words
    columns, writer.met[met:] = writer.met[met:], [(expr, position, words.text)]
    if (
        isinstance(expr, tree.AxisAggregate)
        and 1 < members.selected <= _LONGEST_TABLE
        and not writer.varies(expr)
    ):
        writer.tables.append(_table(writer, expr, members.leading, columns, position))
        return Term(words, whole)
    if members.selected == 1:
        return Term(words, whole if expr.percent else general.numbers)
    if members.selected <= _MOST_OPENED and isinstance(expr, tree.Aggregate):
        with writer.apart(2, writer.members_vary(expr)):
            for member in members.leading[1:]:
                writer.term(body, member)
    else:
        writer.note(namer("worked_for", key=_member_name(writer, expr, first)))
    return Term(words, _listed(writer, expr, members, position))


def _member_name(writer: Writer, expr: AnyAggregate, member: Position) -> str:
    if isinstance(expr, tree.AxisAggregate):
        return str(member.points[expr.axis])
    last = max((expr.route[: end + 1] for end, hop in enumerate(expr.route) if hop.many), key=len)
    key = writer.namer.key(last[-1].target, member.rows[last])
    link = last[-1].link if len(last) == 1 else None
    return ", ".join(part for name, part in key.items() if not (link and name in link.columns))


def _decided_by_one(
    writer: Writer, expr: AnyAggregate, members: Membership, name: str, position: Position
) -> Term:
    assert expr.body
    first, whole = members.leading[0], writer.shown(expr, position)
    term = writer.term(expr.body, first)
    if members.total > 1 and not expr.operator.startswith("arg"):
        writer.note(writer.namer("decided_by", key=_member_name(writer, expr, first)))
    if expr.where and expr.operator in CHOOSING:
        writer.give_reasons([expr.where], first)
    if expr.operator in ("min", "max") and members.selected > 1:
        values = [writer.shown(expr.body, member).text for member in members.leading[:_MOST_TERMS]]
        listed = writer.namer("separator").join(values + ["…"] * (members.selected > len(values)))
        whole = Phrase(f"{name}({listed})")
    elif expr.operator in ("min", "max", "first", "last"):
        whole = term.numbers
    if isinstance(expr, tree.Aggregate) and expr.order and members.selected > 1:
        order = writer.namer("separator").join(writer.term(own, first).words.text for own in expr.order)
        term = Term(Phrase(f"{term.words.text} {writer.namer.spoken('by')} {order}"), term.numbers)
    return Term(writer.call(name, [term]).words, whole)


def _listed(writer: Writer, expr: AnyAggregate, members: Membership, position: Position) -> Phrase:
    """The terms that weigh most. The others of a sum make up its last term."""
    assert expr.body
    operator, shown = expr.operator.removeprefix("running_"), members.leading[:_MOST_TERMS]
    terms, rest = [writer.shown(expr.body, member) for member in shown], members.selected - len(shown)
    if operator == "sum" and rest:
        others = writer.value(expr, position) - sum(writer.value(expr.body, member) for member in shown)
        terms.append(Phrase(writer.namer("others", value=writer.namer.value(others, expr.type), count=rest)))
    elif rest or operator == "join":
        return writer.shown(expr, position)
    if operator not in ("sum", "product", "mean"):
        listed = writer.namer("separator").join(own.text for own in terms)
        if expr.percent and operator != "median":
            listed = f"{{{listed}}}{writer.namer('separator')}{writer.shown(expr.percent, position).text}"
        return Phrase(f"{writer.namer.spoken(operator)}({listed})")
    sign = "*" if operator == "product" else "+"
    total = reduce(lambda left, right: left.joined(SIGNS[sign], right, LEVELS[sign]), terms)
    return Phrase(f"{total.at_least(ATOM)} / {len(terms)}", LEVELS["/"]) if operator == "mean" else total


def _table(
    writer: Writer,
    expr: tree.AxisAggregate,
    members: list[Position],
    met: list[tuple[tree.Expr, Position, str]],
    position: Position,
) -> list[list[str]]:
    """A row a point, or one for a run of points that are alike; a column for each operand that varies."""
    assert expr.body
    namer, axis, body = writer.namer, expr.axis, expr.body
    varying = {name: (part, where) for part, where, name in met if axis in part.axes}
    columns = dict(list(varying.items())[:_MOST_COLUMNS]) if not isinstance(body, tree.Reference) else {}

    def cells(member: Position) -> list[str]:
        places = [(part, where.at(axis, member.points[axis])) for part, where in columns.values()]
        return [
            namer.value(writer.value(part, where), part.type) for part, where in (*places, (body, member))
        ]

    title = next(iter(varying), "") if isinstance(body, tree.Reference) else ""
    rows = [[namer.text(namer.context.model.axes[axis].title), *columns, title or namer("term")]]
    ordered = enumerate(sorted(members, key=lambda member: member.points[axis]))
    for (_, alike), run in groupby(ordered, lambda own: (own[1].points[axis] - own[0], cells(own[1]))):
        points = [member.points[axis] for _, member in run]
        span = namer("each_of", first=points[0], last=points[-1]) if points[1:] else str(points[0])
        rows.append([span, *alike])
    operator = expr.operator.removeprefix("running_")
    total = namer("total") if operator == "sum" else namer.spoken(operator).capitalize()
    return [*rows, [total, *[""] * len(columns), writer.shown(expr, position).text]]


def rank_term(writer: Writer, expr: tree.Rank, position: Position) -> Term:
    order = [writer.term(part, position) for part in expr.order]
    name = f"{writer.namer.spoken(expr.operator)} {writer.namer.spoken('by')} "
    return Term(writer.call(name, order).words, writer.shown(expr, position))
