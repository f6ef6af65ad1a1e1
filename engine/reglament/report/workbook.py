"""results.xlsx: the report's figures and tables, every result table, the warnings and the provenance."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

import polars as pl
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from reglament.diagnostics import Language, phrase
from reglament.evaluation.results import ResultTable, chunks_of
from reglament.model.definitions import Rule, Variable
from reglament.model.report import FiguresBlock, Section, TableBlock, TextBlock
from reglament.progress import Progress, unwatched
from reglament.report import closing
from reglament.report.content import chapters, keeping, worded
from reglament.report.default import sections_of
from reglament.report.narrator import Narrator, declared_digits, title_of
from reglament.report.parts import Chapter, Heading, Paragraphs
from reglament.report.remarks import all_remarks
from reglament.report.sheet_pages import write_page
from reglament.report.sheets import Book, Column, number_format
from reglament.report.wording import Wording, common_digits

if TYPE_CHECKING:
    from reglament.audit.run import Run

_SAMPLE = 300
_ROWS_A_STEP = 10_000
_WARNING_WIDTHS = (18, 60, 130)


def write_workbook(run: Run, path: Path, language: Language, progress: Progress = unwatched) -> None:
    words = Wording(language)
    narrator = Narrator(run.evaluation, words)
    with tempfile.TemporaryDirectory(dir=path.parent, ignore_cleanup_errors=True) as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        book = Book(xlsxwriter.Workbook(str(path), options))
        created = datetime.fromisoformat(run.record["created"]).replace(tzinfo=None)
        book.workbook.set_properties({"title": run.model.title[language], "created": created})
        _write_summary(book, run, narrator)
        sheets = _write_results(book, run, narrator, progress)
        _write_warnings(book, run, words)
        contents = closing.grid_of(words, "sheets", "sheet_headings", sheets)
        grids = [*closing.provenance(run, narrator), *closing.settings(run, narrator), contents]
        write_page(book, words("provenance_sheet"), words("provenance"), [Chapter("", "", [*grids])], 42)
        try:
            book.workbook.close()
        except FileCreateError as fault:
            raise fault.args[0] from None


def _write_summary(book: Book, run: Run, narrator: Narrator) -> None:
    words = narrator.words
    sections = keeping(map(_without_drawings, sections_of(run.evaluation)), lambda block: block.in_files)
    facts = [f"{label}: {text}" for label, text in closing.facts(run, words)]
    opening = Chapter("", "", [Paragraphs(texts=[*facts, *closing.notices(run, narrator)])])
    title = run.model.title[words.language]
    write_page(book, words("summary_sheet"), title, [opening, *chapters(narrator, sections, worded)], 20)


def _without_drawings(section: Section) -> Section:
    """Text goes too where no table or figure is left for it to speak of."""
    blocks = tuple(
        block for block in section.blocks if isinstance(block, TextBlock | FiguresBlock | TableBlock)
    )
    orphaned = len(blocks) < len(section.blocks) and all(isinstance(block, TextBlock) for block in blocks)
    return replace(section, blocks=() if orphaned else blocks)


def _write_results(book: Book, run: Run, narrator: Narrator, progress: Progress) -> list[tuple[str, ...]]:
    """Gives a line of contents for each table."""
    context, stage = narrator.context, phrase("report.writing_workbook")
    sizes = {
        name: context.size(own.entity.name) * context.width(own.axes) for name, own in run.tables.items()
    }
    done = 0

    def rows_of(table: ResultTable, frames: Iterable[pl.DataFrame]) -> Iterator[tuple[Any, ...]]:
        nonlocal done
        for piece in (piece for frame in frames for piece in frame.iter_slices(_ROWS_A_STEP)):
            yield from _in_words(piece, table, narrator).iter_rows()
            done += len(piece)
            progress(stage, done, sum(sizes.values()))

    contents: list[tuple[str, ...]] = []
    for name, table in run.tables.items():
        if not sizes[name]:
            continue
        frames = chunks_of(table, run.evaluation)
        first = next(frames)
        title = _sheet_title(table, narrator)
        sheets = book.table(title, _columns(table, first, narrator), rows_of(table, chain([first], frames)))
        contents.append(("; ".join(sheets), title, name))
    return contents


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
            columns.append(Column(Heading(narrator.model.axes[series.name].title[language]), series.name, 12))
            continue
        label = title_of(variable, narrator.model)[language]
        label = f"{label} ({variable.symbol})" if variable.symbol else label
        heading = Heading(label, narrator.words.unit(variable.unit), variable.clause[language])
        style, longest = "", max((len(str(value)) for value in values), default=0)
        if variable.type.numeric:
            style, longest = _number_style(variable, values, frame[series.name])
        width = max(
            longest + 2, *(len(word) + 3 for word in heading.caption.split()), len(heading.caption) / 4, 12
        )
        columns.append(Column(heading, series.name, min(width, 50), style))
    return columns


def _number_style(variable: Variable, sample: list[float], series: pl.Series) -> tuple[str, int]:
    """A format that shows no small number as zero, and the width that the largest takes in it."""
    sizes = series.cast(pl.Float64).abs().drop_nulls()
    if not sample:
        return "", 12
    largest, smallest = (
        float(sizes.to_numpy().max()),
        float(sizes.filter(sizes > 0).to_numpy().min(initial=1e300)),
    )
    digits = declared_digits(variable, sample)
    if digits is None:
        digits = common_digits([*sample, largest])
        if digits == 0 and variable.type.kind != "integer" and largest < 10_000:
            return "", 12
    style = number_format(digits, largest)
    if digits is not None and smallest < 10.0**-digits:
        style = (
            f"[=0]0;[<{10.0**-digits:.{digits}f}]General;{style}" if sizes.equals(series.drop_nulls()) else ""
        )
    return style, len(f"{largest:,.{digits or 0}f}") + 2


def _write_warnings(book: Book, run: Run, words: Wording) -> None:
    labels = words("warning_headings").split("/")
    columns = [
        Column(Heading(label), "", width) for label, width in zip(labels, _WARNING_WIDTHS, strict=True)
    ]
    book.table(words("warnings_sheet"), columns, all_remarks(run, words))
