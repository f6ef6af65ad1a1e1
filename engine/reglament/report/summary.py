"""What a run prints when it is done: the blocks that its ruleset marks for the terminal."""

from __future__ import annotations

import textwrap
from dataclasses import replace
from typing import TYPE_CHECKING

from reglament.diagnostics import Language
from reglament.model.report import Block, FiguresBlock, Rows, Section, TableBlock
from reglament.report.content import chapters, keeping, worded
from reglament.report.default import sections_of
from reglament.report.narrator import Narrator
from reglament.report.parts import Figures, Grid, Paragraphs, Part
from reglament.report.wording import Wording, clipped

if TYPE_CHECKING:
    from reglament.runs.run import Run

_WIDTH, _ROWS, _REPEATS = 110, 10, 3
_WIDEST_CELL, _NARROWEST_CELL, _HEADING_WIDTH = 40, 24, 16


def summary_text(run: Run, language: Language) -> str:
    narrator = Narrator(run.evaluation, Wording(language, plain=True))
    pieces = []
    for chapter in chapters(narrator, _for_terminal(sections_of(run.evaluation)), _shortened):
        for index, part in enumerate(chapter.parts):
            titles = [chapter.title] * (index == 0 and not (part.title and isinstance(part, Grid | Figures)))
            pieces.append("\n".join([*map(_printable, filter(None, titles)), *part_lines(part)]))
    return "\n\n".join(pieces)


def part_lines(part: Part, widest_cell: int = _WIDEST_CELL) -> list[str]:
    lines = [part.title, *_lines(part, widest_cell), *_wrapped(part.notes)]
    return [_printable(line).rstrip() for line in lines if line]


def _for_terminal(sections: tuple[Section, ...]) -> list[Section]:
    """The blocks that are marked; failing any, the first figures and the first table."""
    blocks = [block for section in sections for block in section.blocks]
    chosen = [block for block in blocks if block.in_terminal]
    for kind in () if chosen else (FiguresBlock, TableBlock):
        chosen += [block for block in blocks if isinstance(block, kind)][:1]
    return [
        replace(section, each=section.each and _at_most(section.each, _REPEATS))
        for section in keeping(sections, lambda block: any(block is own for own in chosen))
    ]


def _at_most(rows: Rows, count: int) -> Rows:
    return replace(rows, top=min(rows.top or count, count))


def _shortened(narrator: Narrator, block: Block, owner: int | None) -> Part | None:
    short = block if isinstance(block, FiguresBlock) else replace(block, rows=_at_most(block.rows, _ROWS))
    return worded(narrator, short, owner)


def _printable(text: str) -> str:
    """A register's text cannot break a line or send the terminal a command."""
    return "".join(sign if sign.isprintable() else " " for sign in text)


def _wrapped(texts: list[str]) -> list[str]:
    return [line for text in texts for line in textwrap.wrap(text, _WIDTH)]


def _lines(part: Part, widest_cell: int) -> list[str]:
    if isinstance(part, Paragraphs):
        return _wrapped(part.texts)
    if isinstance(part, Figures):
        lines = []
        for name, figures in part.groups:
            width = max(len(figure.heading.label) for figure in figures) + 1
            lines.append(name)
            for figure in figures:
                label, value = f"{figure.heading.label}:", figure.lack or figure.cell.text
                lines.append(f"  {label:<{width}} {value} {figure.heading.unit}")
        return lines
    return _table(part, widest_cell) if isinstance(part, Grid) else []


def _table(grid: Grid, widest_cell: int) -> list[str]:
    for widest in range(widest_cell, _NARROWEST_CELL - 1, -2):
        columns = [_column(grid, span, widest) for span in grid.spans()]
        if sum(len(column[-1]) + 2 for column in columns) <= _WIDTH:
            break
    height = max(map(len, columns))
    padded = [[" " * len(column[-1])] * (height - len(column)) + column for column in columns]
    return ["  " + "  ".join(line) for line in zip(*padded, strict=True)]


def _column(grid: Grid, span: range, widest: int) -> list[str]:
    """The columns that one value takes, as one."""
    heading = grid.headings[span.start]
    align = str.rjust if heading.numeric else str.ljust
    inner = []
    for index in span:
        texts = [grid.headings[index].point, *(clipped(row[index].text, widest) for row in grid.rows)]
        inner.append([align(text, max(map(len, texts))) for text in texts])
    points, *texts = ("  ".join(line) for line in zip(*inner, strict=True))
    caption = heading.caption
    width = max(len(points), min(len(caption), _HEADING_WIDTH), *map(len, caption.split()))
    lines = [*textwrap.wrap(caption, width), *filter(str.strip, [points]), "-" * width, *texts]
    return [align(line, width) for line in lines]
