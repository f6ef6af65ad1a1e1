"""A register, in whatever form, to typed tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, note, phrase, warning
from reglament.model.definitions import Entity, Model
from reglament.progress import Progress, unwatched
from reglament.registers.account import Reason, SheetAccount
from reglament.registers.assembly import Assembly, absent_table
from reglament.registers.body import column_numbers
from reglament.registers.columns import PartColumns
from reglament.registers.dataset import Dataset, Table
from reglament.registers.findings import Findings
from reglament.registers.formats.frames import read_frame
from reglament.registers.joining import joined
from reglament.registers.loose_units import (
    check_joined_units,
    check_units,
    mentions_around,
    mentions_elsewhere,
)
from reglament.registers.mapping import MappingFile, Rules
from reglament.registers.numbers import NumberCells
from reglament.registers.orphans import mark_bereft_parents
from reglament.registers.preparing import Prepared
from reglament.registers.raw import RawTable
from reglament.registers.recognition import Recognition
from reglament.registers.sources import Catalogue, Register


@dataclass(frozen=True)
class Mapped:
    """A register with the mapping that it is read by."""

    register: Register
    mapping: MappingFile


def apart(given: Register | Mapped) -> tuple[Register, MappingFile | None]:
    return (given.register, given.mapping) if isinstance(given, Mapped) else (given, None)


def read_register(model: Model, given: Register | Mapped, progress: Progress = unwatched) -> Dataset:
    """Read a folder, files, or frames by the names of their entities.

    Faults of cells and rows are in the dataset's diagnostics and masks. A fault of a whole file or column
    raises ReglamentError, with everything else that was found.
    """
    findings, stage = Findings(), phrase("input.reading")
    progress(stage, 0, 1)
    inputs, mapping = apart(given)
    recognition = Recognition(Catalogue(model, findings, Rules(model, mapping)), inputs)
    prepared = prepare_tables(recognition)
    numbers: list[NumberCells] = []
    parts = [
        PartColumns(part, findings, numbers)
        for table in prepared
        if table.held.entities
        for part in table.parts()
    ]
    tables: dict[str, Table] = {}
    assembled = []
    for number, (name, entity) in enumerate(model.entities.items(), start=1):
        progress(stage, number, len(model.entities) + 1)
        if entity.produced_by or name in recognition.catalogue.refused:
            continue
        holders = [own for own in parts if entity in own.part.entities]
        pieces = [holder.table_of(entity) for holder in holders] or [Table(0)]
        if None in pieces:
            continue
        table = joined(entity, list(filter(None, pieces)))
        if table.size:
            repeating = any(holder.part.held.own is not entity for holder in holders)
            assembled.append(Assembly(model, entity, table, findings, repeating))
        tables[name] = assembled[-1].finish(tables) if table.size else absent_table(entity, table)
    for assembly in assembled:
        assembly.link_rest(tables)
    if faults := [found for found in findings.diagnostics if found.code == "input.not_of_type"]:
        findings.diagnostics[:0] = (
            headers := [found for own in prepared for found in own.other_headers(faults)]
        )
        findings.refused |= bool(headers)
    if findings.refused:
        raise ReglamentError(*findings.distinct())
    if not isinstance(inputs, Mapping) and not assembled:
        place = Place(file=inputs.name) if isinstance(inputs, Path) else Place()
        raise ReglamentError(*findings.distinct(), error("input.no_rows", place))
    mark_bereft_parents(model, tables, findings)
    progress(stage, 1, 1)
    files = list(dict.fromkeys(table.held.source.path for table in prepared if table.held.source.path))
    return Dataset(tables, findings.distinct(), files, _account(recognition, prepared))


def prepare_tables(recognition: Recognition) -> list[Prepared]:
    """Leave only data in each table, and say what the rest has to do with it."""
    findings, rules = recognition.findings, recognition.catalogue.rules
    prepared = [Prepared(held, rules, findings) for held in recognition.held]
    numbered = any(column_numbers(table.layout) == "yes" for table in prepared if table.layout.found)
    for table in prepared:
        table.clean(numbered)
    if not rules.released:
        far = [
            found
            for source in recognition.spare
            for found in mentions_elsewhere(source.table, source.rules.ignored)
        ]
        for layout in (table.layout for table in prepared if table.layout.table.size):
            findings.tell(check_units(layout, mentions_around(layout), far))
    for entity in recognition.catalogue.entities:
        own = [table for table in prepared if table.held.own is entity and table.layout.table.size]
        findings.tell(_unmatched_totals(own))
        findings.tell(_joins(entity, own) if len(own) > 1 else ())
    findings.tell(rules.unused())
    return prepared


def _unmatched_totals(tables: list[Prepared]) -> Iterator[Diagnostic]:
    """The last of several sheets may end with the total of them all."""
    for found in (found for table in tables for found in table.body.mismatches):
        wholes = [table.body.whole(found.input) for table in tables] if len(tables) > 1 else []
        if not any(abs(sum(way) - found.value) <= found.slack for way in zip(*wholes, strict=True)):
            yield found.diagnostic


def _joins(entity: Entity, tables: list[Prepared]) -> Iterator[Diagnostic]:
    places = [table.held.source.place for table in tables]
    names = [phrase("input.quoted", name=place.sheet or place.file) for place in places]
    yield note("rows.joined", table=entity.title, names=names)
    yield from check_joined_units([table.layout for table in tables])
    everything = list(dict.fromkeys(own.input for table in tables for own in table.layout.read()))
    for table, place in zip(tables, places, strict=True):
        given = table.layout.inputs
        if lacking := [phrase("input.quoted", name=own.title) for own in everything if own not in given]:
            yield warning("rows.fewer_columns", place, names=lacking)


def _account(recognition: Recognition, prepared: list[Prepared]) -> list[SheetAccount]:
    """In the order of the files and their sheets."""
    accounts = {table.held.source: table.account() for table in prepared}
    for source in recognition.spare:
        reason: Reason = "ignored" if source.rules.ignored else "unknown"
        accounts[source] = SheetAccount(
            source.place.file, source.place.sheet, reason=reason, rows=source.filled_rows
        )
    found = [
        accounts[source] for source in recognition.sources if source in accounts and accounts[source].rows
    ]
    return found + recognition.catalogue.unopened


def portable_frames(frames: Mapping[str, Any]) -> dict[str, pl.DataFrame]:
    """Frames that read back from a folder of `<name>.parquet` with the same values and row numbers."""
    return {str(name): _portable(read_frame(frame, str(name))) for name, frame in frames.items()}


def _portable(table: RawTable) -> pl.DataFrame:
    return pl.DataFrame({column.header: column.cells for column in table.columns})
