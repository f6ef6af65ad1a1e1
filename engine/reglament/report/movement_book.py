"""What a change of edition moves, as a workbook: a sheet for each result."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

import polars as pl

from reglament.diagnostics import Language, say
from reglament.editions.changes import Change
from reglament.model.definitions import Model, Variable
from reglament.report.parts import Heading
from reglament.report.sheets import Book, Column
from reglament.report.wording import Wording
from reglament.runs.movements import CAUSES, NEW, OLD, SHIFT, Movement

# What the workbook carries, so that only an earlier one of its kind is overwritten.
MARK = "reglament diff"


def write_movements(
    model: Model, movements: Sequence[Movement], changes: Sequence[Change], path: Path, language: Language
) -> None:
    book, words = Book(model.title[language], datetime.now(UTC)), Wording(language)
    book.workbook.set_custom_property("generator", MARK)
    labels = dict(
        zip((OLD, NEW, SHIFT, CAUSES), say("account.moved_headings", language).split("/"), strict=True)
    )
    names = {index: f"{change.section}/{change.name}" for index, change in enumerate(changes)}
    for movement in movements:
        variable, frame, columns = movement.variable, [], []
        for name in (*movement.keys, *(own for own in labels if own in movement.cells.columns)):
            key = (
                model.entities[variable.entity].inputs.get(name)
                if variable.entity in model.entities
                else None
            )
            cells = _in_words(movement.cells[name], variable if name in (OLD, NEW) else key, words)
            if name == CAUSES:
                cells = cells.list.eval(pl.element().replace_strict(names, return_dtype=pl.String)).list.join(
                    ", "
                )
            named = key or model.axes.get(name)
            label = labels.get(name) or (named.title[language] if named else name)
            unit = words.unit(variable.unit) if name in (OLD, NEW, SHIFT) else ""
            frame.append(cells)
            columns.append(
                Column(
                    Heading(label, unit, numeric=cells.dtype.is_numeric()), width=50 if name == CAUSES else 22
                )
            )
        book.table(
            variable.title[language], columns, len(movement.cells), pl.DataFrame(frame).iter_slices(50_000)
        )
    if not movements:
        book.sheet(say("account.nothing_moved", language))
    book.save(path)


def _in_words(cells: pl.Series, variable: Variable | None, words: Wording) -> pl.Series:
    if cells.dtype == pl.Boolean:
        return cells.cast(pl.String).replace({"true": words("yes"), "false": words("no")})
    if variable and variable.type.enum:
        return cells.cast(pl.String).replace(
            {own.name: own.label[words.language] for own in variable.type.enum.members}
        )
    return cells.cast(pl.String) if cells.dtype == pl.Date else cells
