"""A register, in whatever form, to typed tables."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl

from reglament.diagnostics import Place, ReglamentError, error, phrase
from reglament.model.definitions import Model
from reglament.progress import Progress, unwatched
from reglament.registers.assembly import Assembly, absent_table
from reglament.registers.body import column_numbers
from reglament.registers.columns import HeldColumns
from reglament.registers.dataset import Dataset, Table
from reglament.registers.findings import Findings
from reglament.registers.formats.files import SUFFIXES
from reglament.registers.formats.frames import read_frame
from reglament.registers.formats.sheet import guarded
from reglament.registers.numbers import NumberCells
from reglament.registers.orphans import mark_bereft_parents
from reglament.registers.raw import RawTable
from reglament.registers.sources import Catalogue, Held, Source


def read_register(model: Model, inputs: Path | Mapping[str, Any], progress: Progress = unwatched) -> Dataset:
    """Read a folder, a file, or frames by the names of their entities.

    Faults of cells and rows are in the dataset's diagnostics and masks. A fault of a whole file or column
    raises ReglamentError, with everything else that was found.
    """
    findings, stage = Findings(), phrase("input.reading")
    progress(stage, 0, 1)
    catalogue = Catalogue(model, findings)
    held = _recognise(catalogue, inputs)
    files = list(dict.fromkeys(found.source.path for found in held if found.source.path))
    numbered = any(column_numbers(found.layout) == "yes" for found in held if found.layout.found)
    numbers: list[NumberCells] = []
    columns = [HeldColumns(found, findings, numbers) for found in held]
    for table_columns in columns:
        table_columns.prepare(numbered)
    holders = {entity.name: found for found in columns for entity in found.held.entities}
    tables: dict[str, Table] = {}
    assembled = []
    for number, (name, entity) in enumerate(model.entities.items(), start=1):
        progress(stage, number, len(model.entities) + 1)
        if entity.produced_by or name in catalogue.refused:
            continue
        holder = holders.get(name)
        table = holder.table_of(entity) if holder else Table(0)
        if table and not table.size:
            tables[name] = absent_table(entity, table)
        elif table and holder:
            assembled.append(Assembly(model, entity, table, findings, entity is not holder.held.entities[0]))
            tables[name] = assembled[-1].finish(tables)
    for assembly in assembled:
        assembly.link_rest(tables)
    if findings.refused:
        raise ReglamentError(*findings.distinct())
    if isinstance(inputs, Path) and not assembled:
        raise ReglamentError(*findings.distinct(), error("input.no_rows", Place(file=inputs.name)))
    mark_bereft_parents(model, tables, findings)
    progress(stage, 1, 1)
    return Dataset(tables, findings.distinct(), files)


def portable_frames(frames: Mapping[str, Any]) -> dict[str, pl.DataFrame]:
    """Frames that read back from a folder of `<name>.parquet` with the same values and row numbers."""
    return {str(name): _portable(read_frame(frame, str(name))) for name, frame in frames.items()}


def _portable(table: RawTable) -> pl.DataFrame:
    return pl.DataFrame({column.header: column.cells for column in table.columns})


def _recognise(catalogue: Catalogue, inputs: Path | Mapping[str, Any]) -> list[Held]:
    if isinstance(inputs, Path):
        sources = _exchange_format(catalogue, inputs) or catalogue.of_path(inputs)
    else:
        sources = catalogue.of_frames(inputs)
    held = catalogue.recognise(sources, one_file=isinstance(inputs, Path) and inputs.is_file())
    catalogue.mention_unknown()
    # No frames at all is a way to run a ruleset on its parameters alone.
    if not held and not catalogue.findings.refused and catalogue.entities and inputs:
        place = Place(file=inputs.name) if isinstance(inputs, Path) else Place()
        catalogue.findings.refuse(error("input.no_tables", place, names=catalogue.table_names()))
    return held


def _with_lines(frame: pl.DataFrame, file: str) -> RawTable:
    table = read_frame(frame.drop("#line"), file)
    table.rows = frame["#line"].fill_null(0).to_numpy()
    return table


def _exchange_format(catalogue: Catalogue, path: Path) -> list[Source]:
    if "open-psa" not in catalogue.model.reads:
        return []
    files = sorted(path.iterdir()) if path.is_dir() else [path] * path.exists()
    models = [file for file in files if file.suffix.lower() == ".xml"]
    if not models:
        return []
    if len(models) > 1:
        raise ReglamentError(
            error("file.several_models", Place(file=path.name), names=[file.name for file in models])
        )
    from reglament.registers.formats.open_psa import read_open_psa

    model, sources = models[0], []
    catalogue.unknown += [(Place(file=file.name), None) for file in files if file.suffix.lower() in SUFFIXES]
    for name, frame in guarded(Place(file=model.name), lambda: read_open_psa(model)).items():
        read = partial(_with_lines, frame, model.name)
        sources.append(Source(Place(file=model.name), read, model, catalogue.entity_named(name)))
    return sources
