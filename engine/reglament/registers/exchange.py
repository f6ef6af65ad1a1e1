"""A model in an exchange format, as the sources of a register's tables."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import polars as pl

from reglament.diagnostics import Place, ReglamentError, error
from reglament.model.definitions import Entity
from reglament.registers.findings import Findings
from reglament.registers.formats.frames import read_frame
from reglament.registers.formats.open_psa import read_open_psa
from reglament.registers.formats.sheet import guarded
from reglament.registers.raw import RawTable


def exchanged_tables(
    paths: list[Path], entity_named: Callable[[str], Entity | None], findings: Findings
) -> Iterator[tuple[Path, Entity | None, Callable[[], RawTable]]]:
    """Each file's part of each table, so that a row keeps its own file and line."""
    place = Place(file=paths[0].name)
    read = guarded(place, lambda: read_open_psa(paths))
    findings.diagnostics += read.notes
    for name, frame in read.tables.items():
        entity = entity_named(name)
        # A column left out with a mere warning would change a probability.
        known = {"#file", "#line", *(entity.inputs if entity else frame.columns)}
        if len(frame) and (lacking := [column for column in frame.columns if column not in known]):
            raise ReglamentError(error("open_psa.no_column", place, names=lacking))
        for path in paths:
            own = frame.filter(pl.col("#file") == path.name)
            yield path, entity, partial(_with_lines, own, path.name)


def _with_lines(frame: pl.DataFrame, file: str) -> RawTable:
    table = read_frame(frame.drop("#file", "#line"), file)
    table.rows = frame["#line"].fill_null(0).to_numpy()
    return table
