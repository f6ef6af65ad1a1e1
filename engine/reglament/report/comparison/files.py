"""The comparison of two runs as text, as a page, as a workbook with every row, and as frames."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

import polars as pl

from reglament.comparison.attribution import Attribution
from reglament.comparison.snapshots import NEW_ROW
from reglament.diagnostics import Language
from reglament.model.definitions import Variable
from reglament.registers.dataset import Table
from reglament.report.comparison.content import BridgeGrid, Content
from reglament.report.html_text import stylesheet, templates
from reglament.report.parts import Cell, Grid, Heading
from reglament.report.sheet_pages import write_page
from reglament.report.sheets import Book, Column
from reglament.report.summary import part_lines
from reglament.report.wording import Wording
from reglament.runs.movements import CAUSES, NEW, OLD

# What the page and the workbook carry, so that only an earlier comparison is overwritten.
MARK = "reglament compare"

_ROWS_IN_TERMINAL, _ROWS_IN_FILES = 5, 20
_WIDTH, _NARROWEST = 110, 30
_VALUES = {
    "name": pl.String,
    "key": pl.String,
    "old": pl.Float64,
    "new": pl.Float64,
    "shift": pl.Float64,
    "old_text": pl.String,
    "new_text": pl.String,
}


def comparison_text(found: Attribution, language: Language, rows: int | None) -> str:
    pieces = []
    for chapter in Content(found, Wording(language, plain=True), rows or _ROWS_IN_TERMINAL).chapters():
        pieces.append(chapter.title.upper())
        pieces += [
            "\n".join(part_lines(_wrapped(part) if isinstance(part, Grid) else part, _WIDTH))
            for part in chapter.parts
        ]
    return "\n\n".join(pieces)


def _wrapped(grid: Grid) -> Grid:
    """The widest column goes on in further rows, since it is the one that says why."""
    widths = [
        max(len(heading.label), *(len(row[index].text) for row in grid.rows)) + 2
        for index, heading in enumerate(grid.headings)
    ]
    widest = widths.index(max(widths))
    room, rows = max(_WIDTH - 2 - sum(widths) + widths[widest], _NARROWEST), []
    for row in grid.rows:
        for number, line in enumerate(textwrap.wrap(row[widest].text, room, subsequent_indent="   ") or [""]):
            cells = [Cell("")] * len(row) if number else list(row)
            cells[widest] = Cell(line)
            rows.append(cells)
    return replace(grid, rows=rows)


def content_of(found: Attribution, language: Language, rows: int | None = None) -> Content:
    return Content(found, Wording(language), rows or _ROWS_IN_FILES)


def bars_of(grid: Grid) -> list[tuple[float, float, bool] | None]:
    """For each row of a bridge: its bar's start and length in per cent, and whether it rises."""
    if not isinstance(grid, BridgeGrid):
        return []
    low, high = (end(level for span in grid.spans_of_parts for level in span) for end in (min, max))
    scale = 100 / (high - low)
    return [
        None,
        *(((min(a, b) - low) * scale, abs(b - a) * scale, b > a) for a, b in grid.spans_of_parts),
        None,
    ]


def write_comparison_page(content: Content, path: Path) -> None:
    page = templates().get_template("comparison.html")
    text = page.render(
        mark=MARK,
        language=content.language,
        kicker=content.say("title"),
        title=content.found.new.model.title[content.language],
        stylesheet=stylesheet(),
        chapters=content.chapters(),
        is_grid=lambda part: isinstance(part, Grid),
        bars_of=bars_of,
    )
    path.write_bytes(text.encode("utf-8", "replace"))


def write_comparison_workbook(content: Content, path: Path) -> None:
    found, title = content.found, content.say("title")
    book = Book(title, datetime.now(UTC))
    book.workbook.set_custom_property("generator", MARK)
    chapters = {own.name: own for own in content.chapters() if own.name != "register"}
    rules = chapters.pop("rules", None)
    write_page(book, content.say("summary_sheet"), title, list(chapters.values()), (62, 26, 26, 18, 60))
    if rules:
        write_page(book, content.say("rules_sheet"), rules.title, [replace(rules, title="")], (24, 44, 100))
    sheets = {
        "moved": (moved_table(found, content), (64, 48, 16, 16, 16, 20, 20, 12)),
        "cells": (cells_table(found, content), (64, 48, 16, 16, 16, 20, 20, 24, 10)),
        "rows": (rows_table(found, content), (30, 14, 80, 24, 10)),
    }
    for name, (frame, widths) in sheets.items():
        labels = content.say(f"{name}_columns").split("/")
        columns = [
            Column(Heading(label, numeric=kind.is_numeric()), width=width)
            for label, kind, width in zip(labels, frame.dtypes, widths, strict=True)
        ]
        if len(frame):
            book.table(content.say(f"{name}_sheet"), columns, len(frame), frame.iter_slices(50_000))
    book.save(path)


def _joined(names: Iterable[str], entity: str, content: Content | None) -> pl.Expr:
    inputs = content.found.new.model.entities[entity].inputs if content else {}
    parts = []
    for name in names:
        enum = inputs[name].type.enum if name in inputs else None
        labels = {own.name: own.label[content.language] for own in enum.members} if enum and content else {}
        parts.append(pl.col(name).cast(pl.String).replace(labels))
    return pl.concat_str(parts or [pl.lit("")], separator=" / ")


def _values(
    cells: pl.DataFrame, variable: Variable, keys: Sequence[str], content: Content | None
) -> pl.DataFrame:
    """Numbers stay numbers, so other values have columns of their own. With `content` they are in words."""
    numbers, texts = [], []
    for side in (cells[OLD], cells[NEW]):
        blank = pl.repeat(None, len(side), eager=True)
        if side.dtype.is_numeric():
            numbers.append(side)
            texts.append(blank)
            continue
        words = (
            {own: content.value(own, variable.type) for own in side.drop_nulls().unique()} if content else {}
        )
        numbers.append(blank)
        texts.append(side.replace_strict(words, default=None) if words else side)
    old, new = (own.cast(pl.Float64) for own in numbers)
    name = pl.lit(content.caption(variable) if content else variable.id)
    columns = name, _joined(keys, variable.entity, content), *map(pl.lit, (old, new, new - old, *texts))
    return cells.select(
        own.cast(kind).alias(label) for own, (label, kind) in zip(columns, _VALUES.items(), strict=True)
    )


def moved_table(found: Attribution, content: Content | None = None) -> pl.DataFrame:
    parts = [
        _values(own.cells, own.variable, own.keys, content).with_columns(
            steps=own.cells[CAUSES].cast(pl.List(pl.String)).list.join(", ")
        )
        for own in found.movements
    ]
    return pl.concat([pl.DataFrame(schema=_VALUES | {"steps": pl.String}), *parts])


def cells_table(found: Attribution, content: Content | None = None) -> pl.DataFrame:
    parts = [
        _values(own.cells, own.definition, own.entity.key, content).with_columns(
            _source(own.table, own.cells[NEW_ROW])
        )
        for own in found.cells
    ]
    return pl.concat([pl.DataFrame(schema=_VALUES | {"file": pl.String, "row": pl.Int64}), *parts])


def rows_table(found: Attribution, content: Content | None = None) -> pl.DataFrame:
    parts = [
        pl.DataFrame(schema=dict.fromkeys(("table", "change", "key", "file"), pl.String) | {"row": pl.Int64})
    ]
    for own in found.rows:
        change = "added" if own.added else "removed"
        named = own.keys.select(
            table=pl.lit(content.label(own.entity) if content else own.entity.name),
            change=pl.lit(content.say(change) if content else change),
            key=_joined(own.entity.key, own.entity.name, content),
        )
        parts.append(named.with_columns(_source(own.table, pl.Series(own.rows))))
    return pl.concat(parts)


def _source(table: Table, rows: pl.Series) -> list[pl.Expr]:
    row = pl.lit(None if table.source_rows is None else pl.Series(table.source_rows).gather(rows))
    places = [(own.file, own.sheet) for own in table.parts] or [(table.file, table.sheet)]
    names = pl.Series([", ".join(filter(None, place)) for place in places])
    file = pl.lit(
        names[0] if table.part_rows is None else names.gather(pl.Series(table.part_rows).gather(rows))
    )
    return [file.alias("file"), row.cast(pl.Int64).alias("row")]


def bridge_table(found: Attribution) -> pl.DataFrame:
    rows = []
    for bridge in found.bridges:
        total = bridge.total
        named = total.variable.id, ", ".join(map(str, total.at)), total.over_rows
        parts = [
            (
                ", ".join(
                    f"{own.kind} {own.name}".strip() for number in numbers for own in found.steps[number - 1]
                ),
                amount,
            )
            for numbers, amount in bridge.parts
        ]
        rows += [(*named, *part) for part in (("old", bridge.old), *parts, ("new", bridge.new))]
    schema = dict.fromkeys(("total", "at", "over_rows", "part"), pl.String) | {"value": pl.Float64}
    return pl.DataFrame(rows, schema=schema, orient="row")
