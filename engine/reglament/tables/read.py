"""A register, in whatever form, to typed tables."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from reglament.diagnostics import Place, ReglamentError, error
from reglament.model.definitions import Model
from reglament.progress import Progress, unwatched
from reglament.tables.assembly import Assembly, absent_table, needs_value
from reglament.tables.cells import type_column
from reglament.tables.dataset import Dataset, Table
from reglament.tables.findings import Findings
from reglament.tables.raw import RawColumn, RawTable, letter_of


def read_register(model: Model, inputs: Path | Mapping[str, Any], progress: Progress = unwatched) -> Dataset:
    findings, files, tables = Findings(), [], {}
    if isinstance(inputs, Path):
        xml = [inputs] if inputs.suffix == ".xml" else sorted(inputs.glob("*.xml"))
        if "open-psa" in model.reads and xml:
            from reglament.tables.open_psa import read_open_psa

            files, frames = xml[:1], read_open_psa(xml[0])
        else:
            files = sorted(inputs.glob("*.csv"))
            frames = {path.stem: pl.read_csv(path, infer_schema=False) for path in files}
    else:
        frames = dict(inputs)
    for name, entity in model.entities.items():
        if entity.produced_by:
            continue
        if name not in frames or not len(frames[name]):
            tables[name] = absent_table(entity)
            continue
        frame = frames[name]
        raw = RawTable(np.arange(2, len(frame) + 2, dtype=np.int32), file=f"{name}.csv")
        table = Table(raw.size, file=raw.file, source_rows=raw.rows)
        for index, series in enumerate(frame):
            if series.name in entity.inputs:
                column = RawColumn(series.name, letter_of(index), series.cast(pl.String))
                table.columns[series.name] = type_column(entity.inputs[series.name], column, raw, findings)
        absent = [
            definition
            for definition in entity.inputs.values()
            if needs_value(entity, definition)
            and definition.name not in table.columns
            and definition.default_column not in table.columns
        ]
        for definition in absent:
            findings.refuse(
                error(
                    "input.absent_column", Place(file=raw.file), name=definition.name, label=definition.title
                )
            )
        if not absent:
            tables[name] = Assembly(model, entity, table, findings, False).finish(tables)
    if findings.refused:
        raise ReglamentError(*findings.diagnostics)
    return Dataset(tables, findings.diagnostics, files)
