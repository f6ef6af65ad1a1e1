"""What moved between two runs, and at which step of the way from one to the other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import polars as pl

from reglament.comparison.registers import ChangedCells, ChangedRows
from reglament.comparison.snapshots import (
    NEW_ROW,
    OLD_ROW,
    Results,
    Snapshot,
    as_written,
    paired_rows,
    snapshot_of,
)
from reglament.comparison.stages import Cause, Stage, Way
from reglament.comparison.totals import Bridge, bridge_of, totals_of
from reglament.diagnostics import ReglamentError, error, phrase
from reglament.editions.changes import Change
from reglament.evaluation.findings import main_rules
from reglament.evaluation.fleet import Options
from reglament.methods.contract import Resources
from reglament.model.definitions import Variable
from reglament.progress import unwatched
from reglament.runs.movements import CAUSES, NEW, OLD, Movement, have_moved, moved_cells
from reglament.runs.run import Run

Step = tuple[Cause, ...]


@dataclass(frozen=True)
class Attribution:
    old: Run
    new: Run
    changes: list[Change]
    rows: list[ChangedRows]
    cells: list[ChangedCells]
    # In the order of attribution. A step has several causes where they cannot be taken apart.
    steps: list[Step]
    bridges: list[Bridge]
    # Of the cells that both runs have. CAUSES are the numbers of the steps that moved a cell, from 1.
    movements: list[Movement]
    # Results that only the old run has, and only the new.
    unmatched: tuple[list[Variable], list[Variable]]


@dataclass
class _Followed:
    """The cells of one result that moved, followed from step to step."""

    movement: Movement
    reached: pl.Series
    marks: dict[int, pl.Series] = field(default_factory=dict)

    def advance(self, number: int, cells: pl.Series, rows: pl.Series) -> None:
        """`rows` are null where the step has no such cell, which then keeps its value."""
        now, reached = cells.gather(rows), self.reached
        if now.dtype != reached.dtype:
            common = pl.Float64 if now.dtype.is_numeric() and reached.dtype.is_numeric() else pl.String
            now, reached = now.cast(common), reached.cast(common)
        self.reached = now.zip_with(rows.is_not_null(), reached)
        if (moved := have_moved(reached, self.reached)).any():
            self.marks[number] = moved

    def finished(self) -> Movement:
        marks = [
            pl.when(pl.lit(moved)).then(pl.lit(number, pl.Int64)) for number, moved in self.marks.items()
        ]
        causes = pl.concat_list(marks).list.drop_nulls() if marks else pl.lit([], pl.List(pl.Int64))
        return replace(
            self.movement, cells=self.movement.cells.drop(NEW_ROW).with_columns(causes.alias(CAUSES))
        )


def attribute(old: Run, new: Run, resources: Resources) -> Attribution:
    first, last = as_written(old), as_written(new)
    followed = {
        name: list(_moves(first[name], last[name], new)) for name in last if _comparable(first, last, name)
    }
    if not followed:
        raise ReglamentError(error("runs.unrelated", old=old.model.reference, new=new.model.reference))
    way, totals = Way(old, new), totals_of(new.model, (first, last))
    measures, steps = [[total.measure(first)] for total in totals], list[Step]()
    skip_invalid = old.options.skip_invalid or new.options.skip_invalid
    options = Options(skip_invalid, new.options.only, replace(resources, progress=unwatched))
    for causes, snapshot in _walk(way.stages(), last, options, resources):
        number = len(steps) + 1
        for name, moves in followed.items():
            if moves and _comparable(snapshot, last, name):
                _advance(moves, number, snapshot[name], last[name])
        now = [total.measure(snapshot) for total in totals]
        moved = any(number in own.marks for moves in followed.values() for own in moves)
        shifted = any(
            bridge_of(total, [own[-1], at]).parts
            for total, own, at in zip(totals, measures, now, strict=True)
        )
        # Another version is worth a step only where it gives other numbers.
        if moved or shifted or any(cause.kind not in ("version", "other") for cause in causes):
            steps.append(causes)
            measures = [[*own, at] for own, at in zip(measures, now, strict=True)]
    bridges = [bridge_of(total, own) for total, own in zip(totals, measures, strict=True)]
    movements = [own.finished() for moves in followed.values() for own in moves]
    return Attribution(
        old,
        new,
        way.changes,
        way.rows,
        way.cells,
        steps,
        [own for own in bridges if (own.old, own.new) != (None, None)],
        sorted(movements, key=lambda movement: not movement.main),
        (_unmatched(first, last), _unmatched(last, first)),
    )


def _walk(
    stages: list[Stage], last: Snapshot, options: Options, resources: Resources
) -> Iterator[tuple[Step, Snapshot]]:
    """A state that cannot be computed, such as new repairs before the year is moved on, joins the next."""
    pending: Step = ()
    for number, stage in enumerate(stages[:-1]):
        resources.progress(phrase("runs.attributing"), number, len(stages))
        pending += stage.causes
        try:
            evaluation = stage.state().evaluate(options)
        except ReglamentError:
            continue
        if evaluation:
            yield pending, snapshot_of(evaluation)
            pending = ()
    yield pending + stages[-1].causes, last


def _comparable(one: Snapshot, other: Snapshot, name: tuple[str, frozenset[str]]) -> bool:
    return name in one and name in other and set(one[name].keys) == set(other[name].keys)


def _unmatched(one: Snapshot, other: Snapshot) -> list[Variable]:
    return [
        variable
        for name, own in one.items()
        for variable in own.table.variables
        if not (_comparable(one, other, name) and variable.name in other[name].frame)
    ]


def _moves(old: Results, new: Results, run: Run) -> Iterator[_Followed]:
    pairs, mains = paired_rows(old.frame, new.frame, new.keys), main_rules(run.model)
    for variable in new.table.variables:
        if variable.name in old.frame:
            before = old.frame[variable.name].gather(pairs[OLD_ROW]).alias(OLD)
            after = new.frame[variable.name].gather(pairs[NEW_ROW]).alias(NEW)
            if len(moved := moved_cells(pl.DataFrame([pairs[NEW_ROW], before, after]))):
                cells = moved.with_columns(new.frame[name].gather(moved[NEW_ROW]) for name in new.keys)
                yield _Followed(
                    Movement(variable, variable in mains, tuple(new.keys), cells, len(pairs)), cells[OLD]
                )


def _advance(moves: list[_Followed], number: int, now: Results, last: Results) -> None:
    pairs = paired_rows(now.frame, last.frame, last.keys)
    rows = pl.repeat(None, len(last.frame), dtype=pairs[OLD_ROW].dtype, eager=True)
    rows.scatter(pairs[NEW_ROW], pairs[OLD_ROW])
    for own in moves:
        if (name := own.movement.variable.name) in now.frame:
            own.advance(number, now.frame[name], rows.gather(own.movement.cells[NEW_ROW]))
