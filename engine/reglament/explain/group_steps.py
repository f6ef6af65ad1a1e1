"""The steps of a derivation that rest on many rows or points: aggregates, ranks and methods."""

from __future__ import annotations

from typing import TYPE_CHECKING

from reglament.diagnostics import phrase
from reglament.evaluation.context import Context
from reglament.evaluation.exact.aggregates import CHOOSING, AnyAggregate
from reglament.evaluation.exact.aggregates import members as all_members
from reglament.evaluation.exact.cells import Absent, Cell, Position
from reglament.evaluation.findings import key_text
from reglament.explain.steps import Step
from reglament.explain.substitution import literal, substituted, written, written_call
from reglament.explain.tracers import Membership
from reglament.model import tree
from reglament.model.definitions import GLOBAL, Link

if TYPE_CHECKING:
    from reglament.explain.derivation import Derivation

MEMBERS_SHOWN = 10
_FEW_ROWS = 3
_DECIDED_BY_ONE = (*CHOOSING, "min", "max")


def member_key(context: Context, expr: AnyAggregate, member: Position) -> str:
    if isinstance(expr, tree.AxisAggregate):
        return key_text({expr.axis: member.points[expr.axis]})
    last = max((expr.route[: end + 1] for end, hop in enumerate(expr.route) if hop.many), key=len)
    return key_text(context.key_of(last[-1].target, member.rows[last]))


def aggregate_step(derivation: Derivation, expr: AnyAggregate, position: Position, depth: int) -> Step:
    tracer = derivation.tracer
    value, members = tracer.evaluate(expr, position), tracer.membership(expr, position)
    step = derivation.new_step("aggregate", expr.operator, value, expr.type, formula=written_call(expr))
    step.place = expr.place
    across = expr.axis if isinstance(expr, tree.AxisAggregate) else expr.route[-1].target
    kind = ("points" if isinstance(expr, tree.AxisAggregate) else "rows") + ("_where" if expr.where else "")
    step.notes.append(phrase(f"explain.{kind}", name=across, total=members.total, selected=members.selected))
    shown = members.leading[:MEMBERS_SHOWN]
    one_decides = expr.operator in _DECIDED_BY_ONE and not isinstance(value, Absent)
    if one_decides:
        step.notes.append(phrase("explain.decided_by", key=member_key(derivation.context, expr, shown[0])))
    if members.selected > len(shown) and (expr.body or expr.where):
        step.notes.append(
            phrase("explain.members_folded", shown=len(shown), rest=members.selected - len(shown))
        )
    if not isinstance(value, Absent):
        step.substituted = _terms(derivation, expr, position, members)
    for member in shown[: 1 if one_decides and expr.operator in ("first", "last") else None]:
        # What lost to the maximum is named, but not opened.
        below = depth if member is shown[0] or not one_decides else 0
        for part in filter(None, (expr.body, *getattr(expr, "order", ()), expr.where)):
            derivation.collect(step, part, member, below)
    if expr.percent:
        derivation.collect(step, expr.percent, position, depth)
    if not shown and expr.where:
        _collect_rejected(derivation, step, expr, position, members, depth)
    return step


def _collect_rejected(
    derivation: Derivation,
    step: Step,
    expr: AnyAggregate,
    position: Position,
    members: Membership,
    depth: int,
) -> None:
    """When `where` selects nothing, the reason is in the rows that it turned down."""
    among = all_members(derivation.tracer, expr, position) if members.total <= MEMBERS_SHOWN else []
    for member in among if isinstance(among, list) else ():
        if expr.where:
            derivation.collect(step, expr.where, member, depth)


def _terms(derivation: Derivation, expr: AnyAggregate, position: Position, members: Membership) -> str:
    """The aggregate written out. The members of a sum that are not shown make up its last term."""
    tracer, body, operator = derivation.tracer, expr.body, expr.operator.removeprefix("running_")
    if body is None or not members.leading:
        return ""
    shown = members.leading[:MEMBERS_SHOWN]
    terms = [tracer.once(substituted, body, member) for member in shown]
    if operator in ("first", "last"):
        return terms[0]
    if operator in ("min", "max") and len(terms) > 1:
        return f"{operator}({', '.join(terms)})"
    if expr.percent and members.selected == len(shown):
        listed, percent = ", ".join(terms), substituted(tracer, expr.percent, position)
        return f"median({listed})" if operator == "median" else f"percentile([{listed}], {percent})"
    if operator == "sum" and members.selected > len(shown):
        rest = tracer.evaluate(expr, position) - sum(tracer.evaluate(body, member) for member in shown)
        terms.append(literal(rest, body.type))
    elif members.selected > len(shown) or operator not in ("sum", "product", "mean"):
        return ""
    joined = (" * " if operator == "product" else " + ").join(
        f"({term})" if " " in term or term.startswith("-") else term for term in terms
    )
    return f"({joined}) / {len(terms)}" if operator == "mean" else joined


def rank_step(derivation: Derivation, expr: tree.Rank, position: Position, depth: int) -> Step:
    value = derivation.tracer.evaluate(expr, position)
    step = derivation.new_step("aggregate", expr.operator, value, expr.type, formula=written_call(expr))
    step.notes.append(phrase("explain.rank", name=expr.entity, total=derivation.context.size(expr.entity)))
    derivation.collect_parts(step, expr, position, depth)
    return step


def describe_method(
    derivation: Derivation, step: Step, expr: tree.MethodOutput, cell: Cell, depth: int
) -> None:
    call = expr.call
    step.kind, step.clause, step.place = "method", call.clause, call.place
    step.name, step.label = f"{call.name}.{expr.port.rpartition('.')[2]}", call.label or call.signature.title
    step.notes.append(
        phrase("explain.method", method=call.method, title=call.signature.title, output=expr.port)
    )
    if not depth:
        derivation.fold(step)
        return
    for name, argument in call.arguments.items():
        entity = call.entity_of(name)
        rows = _rows_concerned(derivation.context, entity, cell)
        if not isinstance(argument, Link) and rows:
            step.inputs.append(_argument_step(derivation, name, argument, entity, rows, depth - 1))


def _rows_concerned(context: Context, entity: str, cell: Cell) -> range | list[int]:
    """The rows that belong to the row being explained, where a link tells which; otherwise all."""
    if entity == cell.variable.entity:
        own = context.model.entities.get(entity)
        above = [link for link in own.links.values() if link.target == link.name] if own else []
        parent = int(context.tables[entity].links[above[0].name].rows[cell.row]) if above else -1
        siblings = context.rows_below(above[0], parent) if parent >= 0 else range(context.size(entity))
        return [cell.row, *(row for row in siblings if row != cell.row)]
    links = context.model.entities[entity].links.values() if entity != GLOBAL else ()
    owners = [link for link in links if link.name == link.target == cell.variable.entity]
    return (
        context.rows_below(owners[0], cell.row)
        if owners and context.size(entity)
        else range(context.size(entity))
    )


def _argument_step(
    derivation: Derivation, name: str, argument: tree.Expr, entity: str, rows: range | list[int], depth: int
) -> Step:
    context, tracer = derivation.context, derivation.tracer
    points = {axis: context.axes[axis].start for axis in sorted(argument.axes)}
    positions = [Position({(): row}, points) for row in rows[:MEMBERS_SHOWN]]
    if len(rows) == 1 and not points:
        step = derivation.new_step("argument", name, tracer.evaluate(argument, positions[0]), argument.type)
        step.substituted = substituted(tracer, argument, positions[0])
    else:
        step = Step("argument", name)
        step.shown = phrase("explain.values", count=len(rows) * context.width(argument.axes))
        values = [literal(tracer.evaluate(argument, position), argument.type) for position in positions]
        where = f" ({key_text(points)})" if points else ""
        step.notes.append(phrase("explain.first_values", values=values, where=where, count=len(values)))
    step.formula, step.place = written(argument), argument.place
    # Of many rows only the first is opened: the others come about in the same way.
    for position in positions:
        is_opened = position is positions[0] or len(rows) <= _FEW_ROWS
        derivation.collect(step, argument, position, depth if is_opened else 0)
    return step
