"""The cells in which two evaluations of one register differ."""

from __future__ import annotations

from dataclasses import dataclass

import polars as pl

from reglament.evaluation.findings import main_rules
from reglament.evaluation.fleet import Evaluation
from reglament.evaluation.results import ResultTable, frame_of
from reglament.model.definitions import Variable

# Brackets keep these apart from any column of a key.
OLD, NEW, SHIFT, CAUSES = "(old)", "(new)", "(shift)", "(causes)"
# Algebraically equal formulas differ by no more than this in floating point.
_NOISE = 1e-11


@dataclass(frozen=True)
class Movement:
    """`cells` has the key, the axes, OLD, NEW and SHIFT of each cell that moved, the largest shift first.

    A cell that lacks a value, or a row, on one side has a null there. Only numbers have a shift.
    """

    variable: Variable
    main: bool
    keys: tuple[str, ...]
    cells: pl.DataFrame
    compared: int


def movements_between(old: Evaluation, new: Evaluation) -> list[Movement]:
    """For each result that both have, the main results first."""
    earlier = {variable.id: variable for variable in old.outputs}
    mains = main_rules(new.context.model)
    found = []
    for variable in new.outputs:
        if variable.id in earlier and variable.name not in new.context.model.entities[variable.entity].key:
            pairs = _paired(_cells(old, earlier[variable.id], OLD), _cells(new, variable, NEW))
            if len(moved := moved_cells(pairs)):
                keys = tuple(name for name in pairs.columns if name not in (OLD, NEW))
                found.append(Movement(variable, variable in mains, keys, moved, len(pairs)))
    return sorted(found, key=lambda movement: not movement.main)


def _cells(evaluation: Evaluation, variable: Variable, side: str) -> pl.DataFrame:
    table = ResultTable(evaluation.context.model.entities[variable.entity], variable.axes, (variable,))
    return frame_of(table, evaluation).rename({variable.name: side})


def _paired(old: pl.DataFrame, new: pl.DataFrame) -> pl.DataFrame:
    if old.drop(OLD).equals(new.drop(NEW)) and len(old) == len(new):
        return new.with_columns(old[OLD])
    shared = [name for name in new.columns if name in old.columns]
    if not shared:
        return new.join(old, how="cross")
    retyped = [pl.col(name).cast(pl.String) for name in shared if old[name].dtype != new[name].dtype]
    old, new = old.with_columns(retyped), new.with_columns(retyped)
    return new.join(old, on=shared, how="full", coalesce=True, maintain_order="left_right")


def have_moved(old: pl.Series, new: pl.Series, noise: float = _NOISE) -> pl.Series:
    if not (old.dtype.is_numeric() and new.dtype.is_numeric()):
        return old.cast(pl.String).ne_missing(new.cast(pl.String))
    old, new = old.cast(pl.Float64), new.cast(pl.Float64)
    distance = (new - old).abs()
    beyond_noise = (distance > noise * old.abs()) & (distance > noise * new.abs())
    return beyond_noise.fill_null(old.is_null() != new.is_null())


def moved_cells(pairs: pl.DataFrame) -> pl.DataFrame:
    """Those whose OLD and NEW differ, with SHIFT, the largest first."""
    moved = pairs.filter(have_moved(pairs[OLD], pairs[NEW]))
    if not (pairs[OLD].dtype.is_numeric() and pairs[NEW].dtype.is_numeric()):
        return moved.with_columns(pl.lit(None, pl.Float64).alias(SHIFT))
    moved = moved.with_columns((pl.col(NEW).cast(pl.Float64) - pl.col(OLD).cast(pl.Float64)).alias(SHIFT))
    return moved.sort(pl.col(SHIFT).abs(), descending=True, nulls_last=True, maintain_order=True)
