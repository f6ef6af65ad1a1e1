"""report.html: one file that needs no network and no script."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.diagnostics import Language, Text, phrase
from reglament.model.report import Block, NetworkBlock, PlotBlock, TreeBlock
from reglament.progress import Progress, unwatched
from reglament.report import closing
from reglament.report.content import chapters, keeping, worded
from reglament.report.default import sections_of
from reglament.report.derivations import derive
from reglament.report.html_text import stylesheet, templates
from reglament.report.narrator import Narrator
from reglament.report.parts import Chapter, Drawing, Figures, Grid, Paragraphs, Part
from reglament.report.reader import Origin
from reglament.report.wording import Wording

if TYPE_CHECKING:
    from reglament.runs.run import Run

# Bytes for the ruleset's own sections. Derivations and the closing sections have limits of their own.
_ROOM = 6_000_000
_MARKUP_OF_A_CELL = 40
# What a line of a printed table holds, in usual and in small type.
_SIGNS_ACROSS, _SMALL_SIGNS_ACROSS = 104, 130


def write_report(run: Run, path: Path, language: Language, progress: Progress = unwatched) -> None:
    words = Wording(language)
    narrator = Narrator(run.evaluation, words)
    stage = phrase("report.writing_page")
    own = own_chapters(narrator, stage, progress)
    template = templates().get_template("report.html")
    page = template.render(
        say=words,
        title=run.model.title[language],
        stylesheet=stylesheet(),
        facts=closing.facts(run, words),
        notices=closing.notices(run, narrator),
        chapters=[*own, *closing.closing_chapters(run, narrator)],
        derivations=derive(run, _origins(own), words),
        kind_of=lambda part: type(part).__name__,
        table_style=_table_style,
        unbroken=lambda clause: re.sub(r" (?=\(?\d)", "\u00a0", clause),
    )
    path.write_bytes(page.lstrip().encode("utf-8", "replace"))
    progress(stage, 1, 1)


def own_chapters(narrator: Narrator, stage: Text, progress: Progress) -> list[Chapter]:
    """The ruleset's sections, with their drawings. One step of the stage is left to the caller."""
    sections = keeping(sections_of(narrator.reader.evaluation), lambda block: block.in_files)
    builder, own = _Builder(_ROOM), list[Chapter]()
    for number, section in enumerate(sections):
        progress(stage, number, len(sections) + 1)
        own += chapters(narrator, [section], builder)
    return own


@dataclass
class _Builder:
    """Makes parts until the page is full."""

    room: int

    def __call__(self, narrator: Narrator, block: Block, owner: int | None) -> Part | None:
        part = _part(narrator, block, owner)
        size = _size(part)
        if size > self.room:
            return Paragraphs(texts=[narrator.words("no_room")])
        self.room -= size
        return part


def _part(narrator: Narrator, block: Block, owner: int | None) -> Part | None:
    if isinstance(block, PlotBlock):
        from reglament.report.plots import plot

        return plot(narrator, block, owner)
    if isinstance(block, TreeBlock):
        from reglament.report.diagrams.tree import tree_drawing

        return tree_drawing(narrator, block, owner)
    if isinstance(block, NetworkBlock):
        from reglament.report.diagrams.network import network_drawing

        return network_drawing(narrator, block, owner)
    return worded(narrator, block, owner)


def _table_style(grid: Grid) -> str:
    """A wide table takes smaller type; beside long texts, the numbers give up room."""
    narrowest = sum(
        max(
            map(len, " ".join([own.point or own.caption, *(row[index].text for row in grid.rows)]).split(" "))
        )
        + 2
        for index, own in enumerate(grid.headings)
    )
    if narrowest > _SIGNS_ACROSS:
        return "wide crowded" if narrowest > _SMALL_SIGNS_ACROSS else "wide"
    wordy = len(grid.headings) > 5 and any(len(cell.text) > 24 for row in grid.rows for cell in row)
    return "wordy" if wordy else ""


def _size(part: Part | None) -> int:
    if isinstance(part, Drawing):
        return sum(len(svg.encode("utf-8", "replace")) for svg in part.svgs)
    if isinstance(part, Grid):
        texts = [cell.text for row in part.rows for cell in row]
    elif isinstance(part, Figures):
        texts = [f"{figure!r}" for _, group in part.groups for figure in group]
    else:
        texts = part.texts if isinstance(part, Paragraphs) else []
    return sum(len(escape(text).encode("utf-8", "replace")) + _MARKUP_OF_A_CELL for text in texts)


def _origins(own: list[Chapter]) -> Iterator[Origin]:
    """Headline figures first, in case there are more than get a derivation."""
    parts = [part for chapter in own for part in chapter.parts]
    cells = [
        figure.cell
        for part in parts
        if isinstance(part, Figures)
        for _, group in part.groups
        for figure in group
    ]
    cells += [cell for part in parts if isinstance(part, Grid) for row in part.rows for cell in row]
    return (cell.origin for cell in cells if cell.origin)
