"""The few rows in doubt, with the rows that they rest on, as a small register of their own."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import DOUBT
from reglament.evaluation.context import Context, Numbers
from reglament.evaluation.values import NOWHERE, Array, Mask, Value, pruned, take
from reglament.evaluation.vector.settling import held_exactly
from reglament.model import tree
from reglament.model.definitions import GLOBAL, Variable
from reglament.registers.dataset import Column, LinkColumn, Table

# The fine bounds of a whole register are kept for later doubts, so an excerpt must be much the cheaper.
LEAST_CELLS, LARGEST_SHARE = 20_000, 0.3
# Links within a table may lead on and on, and each round looks at every row.
_MOST_ROUNDS = 12


@dataclass(frozen=True)
class Excerpt:
    context: Context
    values: dict[Variable, Value]
    # Of the rule's own table: how many rows it has, those in doubt, and where these are in the excerpt.
    size: int
    in_doubt: Numbers
    places: Numbers

    def put_back(self, whole: Value, own: Value) -> Value:
        """`whole` with the rows in doubt taken from the excerpt's value."""

        def patched(old: Array, new: Array) -> Array:
            shape = (*np.broadcast_shapes(old.shape[:-1], new.shape[:-1]), self.size)
            cells = np.broadcast_to(old, shape).copy()
            cells[..., self.in_doubt] = take(new, self.places)
            return cells

        gaps = {
            cause: patched(whole.gaps.get(cause, NOWHERE), own.gaps.get(cause, NOWHERE))
            for cause in whole.gaps | own.gaps
            if cause != DOUBT
        }
        bound = bounds.joined([whole.bound.coarse, own.bound.coarse])
        return Value(patched(whole.data, own.data), pruned(gaps), bound)


def of_doubts(
    variable: Variable, doubts: Mask, context: Context, values: dict[Variable, Value]
) -> Excerpt | None:
    """None where it would save little."""
    size = context.size(variable.entity)
    if size == 1 or doubts.shape[-1] == 1:
        return None
    redone, used = _upstream(variable, values)

    def cells(sizes: dict[str, int]) -> int:
        return sum(sizes.get(own.entity, 1) * context.width(own.axes) for own in redone)

    all_cells = cells({name: table.size for name, table in context.tables.items()})
    in_doubt = np.flatnonzero(doubts.reshape(-1, size).any(axis=0))
    if all_cells < LEAST_CELLS or len(in_doubt) > LARGEST_SHARE * size:
        return None
    kept = _rows_needed(redone, variable.entity, in_doubt, context)
    if kept is None:
        return None
    rows: dict[str, Numbers] = {name: np.flatnonzero(mask) for name, mask in kept.items()}
    if cells({name: len(own) for name, own in rows.items()}) > LARGEST_SHARE * all_cells:
        return None
    tables = {name: _table(name, rows, context) for name in rows}
    refused = {name: mask[rows[name]] for name, mask in context.refused.items() if name in rows}
    return Excerpt(
        Context(context.model, tables, context.settings, context.axes, refused, context.unmade),
        {own: values[own].take(rows.get(own.entity, slice(0, 1))) for own in used if own in values},
        size,
        in_doubt,
        np.searchsorted(rows[variable.entity], in_doubt),
    )


def _upstream(variable: Variable, values: dict[Variable, Value]) -> tuple[set[Variable], set[Variable]]:
    """The rules that the fine or the exact pass may compute again, and all that those read."""
    held, redone, used, waiting = held_exactly(values), {variable}, set[Variable](), [variable]
    while waiting:
        rule = waiting.pop()
        read = {node.variable for node in tree.walk(rule.expr) if isinstance(node, tree.Reference)}
        together = set(rule.recurrence.variables if rule.recurrence else ())
        used |= read | together
        further = ({own for own in read if own not in held} | together) - redone
        redone |= further
        waiting += further
    return redone, used


def _rows_needed(
    rules: set[Variable], entity: str, in_doubt: Numbers, context: Context
) -> dict[str, Mask] | None:
    """Rows among which every one finds all that these rules read for it."""
    kept = {name: np.zeros(table.size, bool) for name, table in context.tables.items()}
    for name, table in context.tables.items():
        # An empty table is a case of its own, and so is one that has a row without a key.
        kept[name][:1] = True
        if table.keyless is not None:
            kept[name] |= table.keyless
    kept[entity][in_doubt] = True
    hops = set[tree.Hop]()
    for node in tree.walk(*(rule.expr for rule in rules)):
        hops.update(tree.route_read(node) or ())
        if isinstance(node, tree.Rank):
            kept[node.entity][:] = True
    for _ in range(_MOST_ROUNDS):
        before = sum(map(np.count_nonzero, kept.values()))
        for hop in hops:
            _follow(hop, kept, context)
        if sum(map(np.count_nonzero, kept.values())) == before:
            return kept
    return None


def _follow(hop: tree.Hop, kept: dict[str, Mask], context: Context) -> None:
    link = hop.link
    if link is None or hop.kind in ("all", "single"):
        if hop.target != GLOBAL:
            kept[hop.target][:] = True
    elif context.size(link.source) and context.size(link.target):
        parents = context.tables[link.source].links[link.name].rows
        if hop.kind == "up":
            reached = parents[kept[link.source]]
            kept[link.target][reached[reached >= 0]] = True
        else:
            kept[link.source] |= kept[link.target][parents] & (parents >= 0)


def _table(name: str, rows: dict[str, Numbers], context: Context) -> Table:
    table, own = context.tables[name], rows[name]

    def cut(mask: Mask | None) -> Mask | None:
        return None if mask is None else mask[own]

    def column(whole: Column) -> Column:
        return replace(whole, values=whole.values[own], empty=cut(whole.empty), invalid=cut(whole.invalid))

    def link(whole: LinkColumn, target: str) -> LinkColumn:
        # A parent that is left out is one that no rule goes up to. The last place answers for -1.
        places = np.full(context.size(target) + 1, -1)
        places[rows[target]] = np.arange(len(rows[target]))
        return LinkColumn(places[whole.rows[own]], cut(whole.invalid))

    declared = context.model.entities[name].links
    columns = {key: column(whole) for key, whole in table.columns.items()}
    links = {key: link(whole, declared[key].target) for key, whole in table.links.items()}
    return Table(len(own), columns, links, keyless=cut(table.keyless))
