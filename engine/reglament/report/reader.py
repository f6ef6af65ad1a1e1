"""Takes from an evaluation the rows and the values that a report's blocks name."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import polars as pl

from reglament.evaluation.causes import REFUSED, Cause
from reglament.evaluation.context import Numbers
from reglament.evaluation.fleet import Evaluation, compute_more
from reglament.evaluation.values import Array, Mask, blank, constant
from reglament.model.definitions import GLOBAL, Axis, Input, Parameter, Reading, Rule, Variable
from reglament.model.report import Point, Rows, Shown
from reglament.model.tree import Route
from reglament.model.types import TEXT

_NO_ROW = Cause("link")


@dataclass(frozen=True)
class Cells:
    """In the shape (rows, points). The data under a gap means nothing."""

    data: Array
    gaps: dict[Cause, Mask]

    @property
    def absent(self) -> Mask:
        absent = np.zeros(self.data.shape, bool)
        for mask in self.gaps.values():
            absent |= mask
        return absent

    @property
    def lacking(self) -> Mask:
        """Cells that should have had a value: one that does not apply is not lacking."""
        return Cells(
            self.data, {cause: gap for cause, gap in self.gaps.items() if cause.kind != "none"}
        ).absent

    @property
    def truths(self) -> Mask:
        return np.where(self.absent, False, self.data.astype(bool))

    @property
    def numbers(self) -> Array:
        """With NaN for a missing value, which is how a plot leaves a hole."""
        return np.where(self.absent, np.nan, self.data.astype(float))


@dataclass(frozen=True)
class Picked:
    rows: Numbers
    # Every row that meets the condition, in the order of the key.
    among: Numbers
    # Rows of which it is not known whether they meet it, and rows without the first value of the order.
    undecided: int = 0
    unranked: int = 0
    # The term that the order really rests on: the first one that has any value.
    ranked_by: Shown | None = None
    # The first term, when no row has it.
    void_term: Shown | None = None


@dataclass(frozen=True)
class Origin:
    """A cell that can be explained."""

    name: str
    key: tuple[tuple[str, str], ...]


class Reader:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.context, self.model = evaluation, evaluation.context, evaluation.context.model

    def span(self, axis: str) -> range:
        if axis not in self.context.axes:
            compute_more(self.evaluation, [self.model.axes[axis]])
        return self.context.axes[axis]

    def size(self, entity: str) -> int:
        if entity != GLOBAL and entity not in self.context.tables:
            compute_more(self.evaluation, [self.model.methods[self.model.entities[entity].produced_by or ""]])
        return self.context.size(entity)

    def cells(self, shown: Shown, rows: Numbers, along: str | None = None) -> Cells:
        shape = (len(rows), len(self.span(along)) if along else 1)
        targets = self.follow(shown.route, rows)
        gaps = {_NO_ROW: (targets < 0)[:, None]}
        steps = []
        for axis in shown.axes:
            step = (
                self._steps(shown.at[axis], axis, rows) if axis in shown.at else np.arange(shape[1])[None, :]
            )
            gaps[Cause("point", axis)] = step < 0
            steps.append(step)
        data, own_gaps = self._take(shown, np.maximum(targets, 0), steps)
        found = {cause: mask for cause, mask in (gaps | own_gaps).items() if mask.any()}
        return Cells(
            np.broadcast_to(data, shape),
            {cause: np.broadcast_to(mask, shape) for cause, mask in found.items()},
        )

    def _take(self, shown: Shown, rows: Numbers, steps: list[Array]) -> tuple[Array, dict[Cause, Mask]]:
        context, source = self.context, shown.source
        if isinstance(source, Axis):
            return steps[0] + self.span(source.name).start, {}
        if isinstance(source, Parameter | Reading):
            setting = context.settings.value(source)
            if setting is None:
                return blank(shown.type), {Cause("parameter", source.name): np.ones(1, bool)}
            return constant(setting, shown.type), {}
        size = self.size(source.entity)
        if not size:
            return blank(shown.type), {_NO_ROW: np.ones(1, bool)}
        if _is_given_text(source):
            return self._texts(source, rows)

        def part(array: Array) -> Array:
            taken: Array = context.rows_first(array, size, source.axes)[(rows[:, None], *steps)]
            return taken

        compute_more(self.evaluation, [source])
        value = self.evaluation.values[source]
        return part(value.data), {cause: part(mask) for cause, mask in value.gaps.items()}

    def _texts(self, source: Variable, rows: Numbers) -> tuple[Array, dict[Cause, Mask]]:
        column, lack = self.context.tables[source.entity].columns.get(source.name), Cause("input", source.id)
        if column is None:
            return blank(source.type), {lack: np.ones(1, bool)}
        series = pl.Series(column.values).gather(rows)
        gaps = {lack: series.is_null().to_numpy()[:, None]}
        if column.invalid is not None:
            gaps[REFUSED] = column.invalid[rows, None]
        return np.array(series.fill_null("").to_list(), object)[:, None], gaps

    def _steps(self, point: Point, axis: str, rows: Numbers) -> Array:
        """Each row's step along the axis, as a column; -1 where the point is not on it."""
        span = self.span(axis)
        if isinstance(point, Shown):
            steps = self.cells(point, rows).numbers - span.start
        else:
            fixed = point if isinstance(point, int) else span[0 if point == "first" else -1]
            steps = np.full((1, 1), float(fixed - span.start))
        on_axis = (steps >= 0) & (steps < len(span)) & (steps == np.floor(steps))
        return np.where(on_axis, steps, -1).astype(np.int64)

    def points_at(self, shown: Shown, rows: Numbers) -> list[int]:
        """The chosen points that all the rows share, for a heading."""
        points = []
        for axis, point in shown.at.items():
            steps = self._steps(point, axis, rows)
            if steps.size and steps.min() == steps.max() >= 0:
                points.append(self.span(axis)[int(steps.max())])
        return points

    def follow(self, route: Route, rows: Numbers) -> Numbers:
        """The row that a route leads to from each; -1 where a link is empty."""
        for hop in route:
            if hop.link is None:
                rows = np.zeros(len(rows), int)
            elif self.context.size(hop.link.source):
                linked = self.context.tables[hop.link.source].links[hop.link.name].rows
                rows = np.where(rows >= 0, linked[rows], -1)
        return rows

    def holds(self, condition: Shown | None, rows: Numbers) -> Mask:
        """Where the condition is known to be true."""
        if condition is None:
            return np.zeros(len(rows), bool)
        return self.cells(condition, rows).truths[:, 0]

    def allows(self, condition: Shown | None, owner: int | None) -> bool:
        return condition is None or bool(self.holds(condition, np.array([owner or 0]))[0])

    def pick(self, wanted: Rows, owner: int | None, usual_top: int | None) -> Picked:
        rows: Numbers = np.arange(self.size(wanted.entity))
        if owner is not None and wanted.owner is not None:
            rows = rows[self.follow(wanted.owner, rows) == owner]
        undecided = 0
        if wanted.entity != GLOBAL and (keyless := self.context.tables[wanted.entity].keyless) is not None:
            undecided, rows = int(keyless[rows].sum()), rows[~keyless[rows]]
        if wanted.where:
            cells = self.cells(wanted.where, rows)
            undecided += int(cells.lacking.sum())
            rows = rows[cells.truths[:, 0]]
        terms = [(term, self.cells(term, rows)) for term in wanted.sort]
        terms = [(term, cells) for term, cells in terms if not cells.absent.all()]
        top = wanted.top or usual_top or len(rows)
        is_void = len(rows) and wanted.sort and not (terms and terms[0][0] is wanted.sort[0])
        void_term = wanted.sort[0] if is_void else None
        if not terms:
            return Picked(rows[:top], rows, undecided, void_term=void_term)
        order = _leading([sort_key(term, cells) for term, cells in terms], top)
        return Picked(rows[order], rows, undecided, int(terms[0][1].lacking.sum()), terms[0][0], void_term)

    def origin(self, shown: Shown, row: int, point: int | None = None) -> Origin | None:
        """`point` is on the axis that the value is still free along."""
        source, rows = shown.source, np.array([row])
        if not isinstance(source, Rule | Input) or self.model.variable(source.id) is not source:
            return None
        key = self.context.key_of(source.entity, int(self.follow(shown.route, rows)[0]))
        for axis in shown.axes:
            step = int(self._steps(shown.at[axis], axis, rows)[0, 0]) if axis in shown.at else None
            key[axis] = str(point if step is None else self.span(axis)[step])
        return Origin(source.id, tuple(key.items()))


def _is_given_text(variable: Variable) -> bool:
    """Such texts are taken from the register itself, so that a million of them need not be copied."""
    if not isinstance(variable, Input) or variable.type != TEXT:
        return False
    return variable.default is None or variable.default_column is not None


def sort_key(term: Shown, cells: Cells) -> Array:
    data = cells.data[:, 0]
    if term.type.kind == "text":
        data = pl.Series(data.tolist(), dtype=pl.String).rank("dense").to_numpy()
    return np.where(cells.absent[:, 0], np.inf, data.astype(float) * (-1 if term.descending else 1))


def _leading(keys: list[Array], count: int) -> Numbers:
    """The first rows in the order of the keys, without sorting the rest."""
    first = keys[0]
    bar = np.partition(first, count - 1)[count - 1] if count < len(first) else np.inf
    candidates = np.flatnonzero(first <= bar)
    return candidates[np.lexsort([key[candidates] for key in reversed(keys)])[:count]]
