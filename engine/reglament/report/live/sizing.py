"""About how many values a workbook would hold, found table by table: a vast one is refused at once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from reglament.evaluation.context import Context
from reglament.evaluation.exact.cells import Cell
from reglament.evaluation.values import Mask
from reglament.model import tree
from reglament.model.definitions import Reading, Variable


def values_needed(context: Context, asked: Iterable[Cell], fixes_readings: bool) -> int:
    rows: dict[Variable, Mask] = {}
    # The axes that a variable is needed all along, not at a point.
    spans: dict[Variable, frozenset[str]] = defaultdict(frozenset)
    for cell in asked:
        rows.setdefault(cell.variable, np.zeros(context.size(cell.variable.entity), bool))[cell.row] = True
    total = 0
    for variable in reversed(context.model.steps):
        if not isinstance(variable, Variable) or variable not in rows:
            continue
        total += int(rows[variable].sum()) * context.width(spans[variable].intersection(variable.axes))
        reached: dict[tree.Route, Mask] = {(): rows[variable]}
        for reference, along in _references(variable.expr, spans[variable], context, fixes_readings):
            if (used := reference.variable).entity:
                own = _follow(context, reference.route, reached)
                rows[used], spans[used] = rows[used] | own if used in rows else own, spans[used] | along
    return total


def _follow(context: Context, route: tree.Route, reached: dict[tree.Route, Mask]) -> Mask:
    if route not in reached:
        hop, start = route[-1], _follow(context, route[:-1], reached)
        found = np.zeros(context.size(hop.target), bool)
        if hop.kind in ("single", "all"):
            found[:] = start.any()
        elif hop.link and hop.kind != "along" and context.size(hop.link.source):
            above = context.tables[hop.link.source].links[hop.link.name].rows
            if hop.kind == "up":
                found[above[start & (above >= 0)]] = True
            else:
                found = np.append(start, False)[above]
        reached[route] = found
    return reached[route]


def _references(
    expr: tree.Expr, along: frozenset[str], context: Context, fixes_readings: bool
) -> Iterator[tuple[tree.Reference, frozenset[str]]]:
    def is_ruled_out(condition: tree.Expr | None) -> bool:
        if isinstance(condition, tree.Logic) and condition.operator == "and":
            return any(map(is_ruled_out, condition.children))
        match condition:
            case tree.Compare(
                operator="=", left=tree.Setting(definition=Reading() as own), right=tree.Constant(value=code)
            ):
                return fixes_readings and context.settings.value(own) != code
        return False

    waiting, seen = [(expr, along)], set()
    while waiting:
        node, along = own = waiting.pop()
        if own in seen:
            continue
        seen.add(own)
        parts = node.children
        if isinstance(node, tree.Reference):
            yield node, along
        elif isinstance(node, tree.AxisAggregate):
            along |= {node.axis}
        elif isinstance(node, tree.Cases):
            kept = (case for case in node.cases if not is_ruled_out(case.when))
            parts = tuple(part for case in kept for part in (case.when, case.then) if part)
        waiting += [(part, along) for part in parts]
