"""results.xlsx: the report's figures and tables, every result table, the warnings and the provenance."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from reglament.diagnostics import Language, phrase, say
from reglament.evaluation.results import ResultTable, beginning_of, chunks_of
from reglament.model.definitions import Rule, Variable
from reglament.model.report import FiguresBlock, Section, TableBlock, TextBlock
from reglament.progress import Progress, unwatched
from reglament.report import closing
from reglament.report.account import account_parts
from reglament.report.content import chapters, keeping, worded
from reglament.report.default import sections_of
from reglament.report.narrator import Narrator, declared_digits, title_of
from reglament.report.parts import Chapter, Heading, Paragraphs
from reglament.report.remarks import all_remarks
from reglament.report.sheet_pages import write_page
from reglament.report.sheets import Book, Column, number_format
from reglament.report.wording import Wording, common_digits

if TYPE_CHECKING:
    from reglament.runs.run import Run

_SAMPLE = 300
_CELLS_A_PIECE = 200_000
_SUMMARY_WIDTHS, _PROVENANCE_WIDTHS = (44, 24), (40, 88, 44)
_WARNING_WIDTHS = (18, 60, 130)


def book_of(run: Run, language: Language, progress: Progress = unwatched) -> Book:
    words = Wording(language)
    narrator = Narrator(run.evaluation, words)
    book = Book(run.model.title[language], datetime.fromisoformat(run.record["created"]))
    _write_summary(book, run, narrator)
    contents = closing.grid_of(
        words, "sheets", "sheet_headings", _write_results(book, run, narrator, progress)
    )
    _write_warnings(book, run, words)
    if account := account_parts(run, words, whole=True):
        name, title = (say(f"account.{part}", language) for part in ("sheet", "title"))
        write_page(book, name, title, [Chapter("", "", account)], (44, 60, 44, 40))
    grids = [*closing.provenance(run, narrator), *closing.settings(run, narrator), contents]
    chapter = Chapter("", "", [*grids])
    write_page(book, words("provenance_sheet"), words("provenance"), [chapter], _PROVENANCE_WIDTHS)
    return book


def _write_summary(book: Book, run: Run, narrator: Narrator) -> None:
    words = narrator.words
    sections = keeping(map(_without_drawings, sections_of(run.evaluation)), lambda block: block.in_files)
    facts = [f"{label}: {text}" for label, text in closing.facts(run, words)]
    opening = Chapter("", "", [Paragraphs(texts=[*facts, *closing.notices(run, narrator)])])
    title = run.model.title[words.language]
    write_page(
        book, words("summary_sheet"), title, [opening, *chapters(narrator, sections, worded)], _SUMMARY_WIDTHS
    )


def _without_drawings(section: Section) -> Section:
    """Text goes too where no table or figure is left for it to speak of."""
    blocks = tuple(
        block for block in section.blocks if isinstance(block, TextBlock | FiguresBlock | TableBlock)
    )
    orphaned = len(blocks) < len(section.blocks) and all(isinstance(block, TextBlock) for block in blocks)
    return replace(section, blocks=() if orphaned else blocks)


def _write_results(book: Book, run: Run, narrator: Narrator, progress: Progress) -> list[tuple[str, ...]]:
    """Gives a line of contents for each table."""
    stage, done = phrase("report.writing_workbook"), 0
    sizes = {name: _row_count(table, narrator) for name, table in run.tables.items()}

    def pieces(table: ResultTable) -> Iterator[pl.DataFrame]:
        nonlocal done
        for frame in chunks_of(table, run.evaluation):
            for piece in frame.iter_slices(max(_CELLS_A_PIECE // max(frame.width, 1), 1)):
                done += len(piece)
                progress(stage, done, sum(sizes.values()))
                yield _in_words(piece, table, narrator)

    contents: list[tuple[str, ...]] = []
    for name, table in run.tables.items():
        if sizes[name]:
            title = _sheet_title(table, narrator)
            columns = _columns(table, beginning_of(table, run.evaluation), narrator)
            contents.append(("; ".join(book.table(title, columns, sizes[name], pieces(table))), title, name))
    return contents


def _row_count(table: ResultTable, narrator: Narrator) -> int:
    rows = narrator.context.tables[table.entity.name]
    keyless = 0 if rows.keyless is None else int(rows.keyless.sum())
    return (rows.size - keyless) * narrator.context.width(table.axes)


def _sheet_title(table: ResultTable, narrator: Narrator) -> str:
    if not table.entity.label:
        return table.name
    axes = [narrator.model.axes[axis].title[narrator.language] for axis in table.axes]
    return " × ".join([table.entity.label[narrator.language], *axes])


def _variables(table: ResultTable) -> list[Variable]:
    return [*(table.entity.inputs[name] for name in table.entity.key), *table.variables]


def _in_words(frame: pl.DataFrame, table: ResultTable, narrator: Narrator) -> pl.DataFrame:
    """Members, truth values and the ruleset's own texts in the reader's language."""
    words, language, columns = narrator.words, narrator.language, []
    for variable in _variables(table):
        series = frame[variable.name]
        if variable.type.enum:
            columns.append(
                series.replace({own.name: own.label[language] for own in variable.type.enum.members})
            )
        elif variable.type.kind == "boolean":
            columns.append(series.cast(pl.String).replace({"true": words("yes"), "false": words("no")}))
        elif variable.type.kind == "text" and isinstance(variable, Rule) and language != "ru":
            texts = series.drop_nulls().unique().to_list()
            columns.append(
                series.replace({text: narrator.model.translated(text)[language] for text in texts})
            )
    return frame.with_columns(columns)


def _columns(table: ResultTable, frame: pl.DataFrame, narrator: Narrator) -> list[Column]:
    """Widths and decimals are chosen by rows spread over the table's first piece."""
    sample = _in_words(frame.gather_every(max(len(frame) // _SAMPLE, 1)), table, narrator)
    variables, language = {variable.name: variable for variable in _variables(table)}, narrator.language
    columns = []
    for series in sample:
        variable, values = variables.get(series.name), series.drop_nulls().to_list()
        if variable is None:
            heading = Heading(narrator.model.axes[series.name].title[language], numeric=True)
            columns.append(Column(heading, series.name, 12, naming=True))
            continue
        label = title_of(variable, narrator.model)[language]
        label = f"{label} ({variable.symbol})" if variable.symbol else label
        heading = Heading(
            label, narrator.words.unit(variable.unit), variable.clause[language], variable.type.numeric
        )
        style, longest = "", max((len(str(value)) for value in values), default=0)
        if variable.type.numeric:
            style, longest = _number_style(variable, values, frame[series.name])
        elif variable.type.kind == "date":
            style = say("dates.sheet_format", language)
        width = max(
            longest + 4, *(len(word) + 3 for word in heading.caption.split()), len(heading.caption) / 4, 12
        )
        columns.append(Column(heading, series.name, min(width, 50), style, series.name in table.entity.key))
    return columns


def _number_style(variable: Variable, sample: list[float], series: pl.Series) -> tuple[str, int]:
    """A format that shows no small number as zero, and the width that the largest takes in it."""
    numbers = series.cast(pl.Float64).drop_nulls().to_numpy()
    if not sample:
        return "", 12
    largest, smallest = float(np.abs(numbers).max()), float(np.abs(numbers[numbers != 0]).min(initial=np.inf))
    digits = declared_digits(variable, sample)
    digits = common_digits([*sample, largest]) if digits is None else digits
    style = number_format(digits, largest)
    if digits is not None and smallest < (step := 10.0**-digits):
        style = f"[<{step:.{digits}f}]General;{style}" if numbers.min() >= 0 else ""
    return style, len(f"{largest:,.{digits or 0}f}") + 2


def _write_warnings(book: Book, run: Run, words: Wording) -> None:
    labels = words("warning_headings").split("/")
    columns = [
        Column(Heading(label), "", width, wrapped=True)
        for label, width in zip(labels, _WARNING_WIDTHS, strict=True)
    ]
    remarks = list(all_remarks(run, words)) or [("", "", words("no_warnings"))]
    frame = pl.DataFrame(remarks, schema=dict.fromkeys(labels, pl.String), orient="row")
    book.table(words("warnings_sheet"), columns, len(frame), frame.iter_slices())
