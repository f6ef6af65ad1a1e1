"""The rows that a formula is being computed for, and the rows that routes lead to from them."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import REFUSED, Cause
from reglament.evaluation.context import Context, Numbers
from reglament.evaluation.values import Gaps, Index, Value, flag, merge, only, take, take_gaps, union
from reglament.model.definitions import Variable
from reglament.model.tree import Argument, Hop, Route

_FIRST_ROW = slice(0, 1)


@dataclass(frozen=True)
class Location:
    """A row of the route's last entity for each row of the frame, and where the route breaks off."""

    index: Index
    gaps: Gaps = field(default_factory=dict)

    def numbers(self, size: int) -> Numbers:
        if not isinstance(self.index, slice):
            return self.index
        return np.broadcast_to(np.arange(self.index.start, self.index.stop), size)

    def read(self, value: Value) -> Value:
        found = value.take(self.index)
        if not self.gaps:
            return found
        return found.with_gaps(merge(self.gaps, only(found.gaps, ~union(self.gaps.values()))))


class Frame:
    """`route` is fixed to `index`. A frame inside an aggregate has `counts` rows for each of its parent's.

    Its numbers have a bound for each cell if it is `fine`, and otherwise one for each array.
    """

    def __init__(
        self,
        context: Context,
        values: dict[Variable, Value],
        route: Route,
        index: Index,
        parent: Frame | None = None,
        counts: Numbers | slice | None = None,
        fine: bool = True,
    ) -> None:
        self.fine: bool = parent.fine if parent else fine
        self.context, self.values, self.parent, self.counts = context, values, parent, counts
        self.size = index.stop - index.start if isinstance(index, slice) else len(index)
        self.arguments: dict[Argument, Value] = {}
        self._route = route
        self._locations = {route: Location(index)}
        self._parents: dict[Route, tuple[Frame, Numbers] | None] = {}

    def bounded(self, value: Value) -> Value:
        """With a bound of the kind that this frame works in."""
        if not (value.bound.fine or self.fine):
            return value
        bound = bounds.refined(value.data, value.bound) if self.fine else value.bound.coarse
        return Value(value.data, value.gaps, bound)

    def beside(self, route: Route, index: Index) -> Frame:
        return Frame(self.context, self.values, route, index, fine=self.fine)

    def under(self, context: Context, values: dict[Variable, Value]) -> Frame:
        """The same rows at other points of an axis."""
        moved = copy(self)
        moved.context, moved.values, moved.arguments, moved._parents = context, values, {}, {}
        moved._locations = {
            route: found for route, found in self._locations.items() if not route or route[-1].kind != "along"
        }
        return moved

    @property
    def run_of_rows(self) -> tuple[Route, int, int] | None:
        """What tells this frame from others, if it is a plain run of rows."""
        index = None if self.parent else self._locations[self._route].index
        return (self._route, index.start, index.stop) if isinstance(index, slice) else None

    def is_fixed(self, route: Route) -> bool:
        return self._route == route

    def parents(self, route: Route) -> tuple[Frame, Numbers] | None:
        """A frame of the rows up a link, and each row's parent in it; None unless those are fewer."""
        if route not in self._parents:
            location, found = self.locate(route), None
            if not location.gaps:
                rows = location.numbers(self.size)
                first, stop = int(rows.min()), int(rows.max()) + 1
                if 2 * (stop - first) <= self.size:
                    found = self.beside(route, slice(first, stop)), rows - first
            self._parents[route] = found
        return self._parents[route]

    def fix(self, route: Route, row: int) -> None:
        """In a frame of one row: the row that an enclosing aggregate has come to."""
        self._locations.setdefault(route, Location(np.array([row])))

    def part(self, rows: slice) -> Frame:
        part = Frame(self.context, self.values, (), rows, self, rows)
        part._locations.clear()
        return part

    @cached_property
    def owners(self) -> Index:
        """The parent's row for each of this frame's."""
        assert self.counts is not None
        return (
            self.counts
            if isinstance(self.counts, slice)
            else np.repeat(np.arange(len(self.counts)), self.counts)
        )

    def locate(self, route: Route) -> Location:
        if route not in self._locations:
            inherited = not route or route[-1].many
            self._locations[route] = self._inherit(route) if inherited else self._hop(route[:-1], route[-1])
        return self._locations[route]

    def _inherit(self, route: Route) -> Location:
        assert self.parent
        outer, owners = self.parent.locate(route), self.owners
        if isinstance(outer.index, slice) and isinstance(owners, slice):
            return Location(slice(outer.index.start + owners.start, outer.index.start + owners.stop))
        return Location(outer.numbers(self.parent.size)[owners])

    def _hop(self, before: Route, hop: Hop) -> Location:
        context = self.context
        if hop.kind == "single":
            return Location(_FIRST_ROW)
        if hop.kind == "along" and hop.link is None:
            return self._along(hop, Location(_FIRST_ROW))
        start = self.locate(before)
        if hop.kind == "along":
            return self._along(hop, start)
        assert hop.link
        empty = Cause("link", f"{hop.link.source}.{hop.link.name}")
        if not context.size(hop.link.source):
            return Location(np.full(1, -1), start.gaps)
        link = context.tables[hop.link.source].links[hop.link.name]
        rows = take(link.rows, start.index).astype(np.intp, copy=False)
        gaps = (
            start.gaps if link.invalid is None else flag(start.gaps, REFUSED, take(link.invalid, start.index))
        )
        return Location(rows, flag(gaps, empty, rows < 0))

    def _along(self, hop: Hop, start: Location) -> Location:
        rows = take(self.context.laid_rows(hop), start.index)
        gaps = start.gaps
        if (keyless := self.context.tables[hop.target].keyless) is not None and keyless.any():
            # The row for an uncovered point may be the one whose key was refused.
            gaps = flag(gaps, REFUSED, rows < 0)
        return Location(rows, flag(gaps, Cause("rows", hop.target), rows < 0))

    def count_below(self, route: Route) -> int:
        """About how many rows `descend` would give."""
        hop = route[-1]
        if hop.link is None:
            return self.size * self.context.size(hop.target)
        offsets, index = self.context.children(hop.link).offsets, self.locate(route[:-1]).index
        if isinstance(index, slice):
            return int(offsets[index.stop] - offsets[index.start])
        return int(np.maximum(offsets[index + 1] - offsets[index], 0).sum())

    def descend(self, route: Route) -> tuple[Frame, Numbers, Gaps]:
        """The frame of the rows below, where each of this frame's rows begins in it, and broken routes."""
        hop, context = route[-1], self.context
        if hop.kind == "all":
            total = context.size(hop.target)
            counts = np.full(self.size, total)
            rows: Index = slice(0, total) if self.size == 1 else np.tile(np.arange(total), self.size)
            return Frame(context, self.values, route, rows, self, counts), _offsets(counts), {}
        assert hop.link
        start = self.locate(route[:-1])
        children = context.children(hop.link)
        if isinstance(start.index, slice) and start.index.stop - start.index.start == self.size:
            bounds = children.offsets[start.index.start : start.index.stop + 1]
            counts, offsets, rows = (
                np.diff(bounds),
                bounds - bounds[0],
                slice(int(bounds[0]), int(bounds[-1])),
            )
        else:
            parents = np.broadcast_to(start.numbers(self.size), self.size)
            begins = children.offsets[parents]
            counts = np.where(union(start.gaps.values()), 0, children.offsets[parents + 1] - begins)
            offsets = _offsets(counts)
            rows = np.arange(offsets[-1]) + np.repeat(begins - offsets[:-1], counts)
        rows = rows if children.order is None else children.order[rows]
        return Frame(context, self.values, route, rows, self, counts), offsets, start.gaps

    def refused(self, route: Route) -> Gaps:
        mask = self.context.refused.get(route[-1].target)
        return {} if mask is None else take_gaps({REFUSED: mask}, self.locate(route).index)


def _offsets(counts: Numbers) -> Numbers:
    return np.concatenate([[0], np.cumsum(counts)])
