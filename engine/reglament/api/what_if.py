"""What would follow from another value in one cell of a register."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import polars as pl

from reglament.diagnostics import Diagnostic, Text
from reglament.runs.movements import NEW, OLD, SHIFT, movements_between
from reglament.runs.run import Run
from reglament.runs.what_if import evaluated_with, new_diagnostics


@dataclass(frozen=True)
class Moved:
    """`cells` has the key and the axes, then `(old)`, `(new)` and `(shift)`; the largest shift is first."""

    label: Text
    cells: pl.DataFrame


@dataclass(frozen=True)
class WhatIf:
    # By `entity.name`, the main results first.
    moved: dict[str, Moved]
    # Those that the run itself does not have.
    diagnostics: list[Diagnostic]


def what_if(run: Run, name: str, key: Mapping[str, object], value: object) -> WhatIf:
    text = "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
    after = evaluated_with(run, name, key, text, run.options)
    moved = {
        found.variable.id: Moved(found.variable.title, found.cells.select(*found.keys, OLD, NEW, SHIFT))
        for found in movements_between(run.evaluation, after)
    }
    return WhatIf(moved, new_diagnostics(run, after))
