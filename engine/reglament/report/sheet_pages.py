"""Sheets that read like a page: titles, paragraphs, figures and small tables, one under another."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from reglament.report.parts import Cell, Chapter, Figures, Grid, Heading, Paragraphs, Part
from reglament.report.sheets import Book, lines_needed, number_format, write_text
from reglament.report.wording import common_digits

_LINE_HEIGHT, _TALLEST_ROW = 15, 409
# The width of running text, in characters.
_PAGE_WIDTH = 150


def write_page(book: Book, name: str, title: str, chapters: Sequence[Chapter], widths: Sequence[int]) -> None:
    """The last of the widths serves all further columns."""
    page = _Page(book, book.sheet(name), widths)
    page.sheet.hide_gridlines(2)
    page.sheet.fit_to_pages(1, 0)
    for index, width in enumerate(widths, 1):
        page.sheet.set_column(index - 1, index - 1 if index < len(widths) else 255, width)
    page.line(title, "title")
    for chapter in chapters:
        page.line(chapter.title, "chapter")
        for part in chapter.parts:
            page.part(part)


@dataclass
class _Page:
    book: Book
    sheet: Any
    widths: Sequence[int]
    row: int = 0

    def line(self, text: str, style: str) -> None:
        """Long text is broken into rows, since one that overflows its cell is not wrapped."""
        for piece in textwrap.wrap(text, _PAGE_WIDTH * 2 // 3 if style == "title" else _PAGE_WIDTH):
            write_text(self.sheet, self.row, 0, piece, self.book.style(*filter(None, [style])))
            self.row += 1

    def part(self, part: Part) -> None:
        self.line(part.title, "caption")
        if isinstance(part, Paragraphs):
            for text in part.texts:
                self.line(text, "")
        elif isinstance(part, Figures):
            for name, figures in part.groups:
                self.line(name, "caption")
                for figure in figures:
                    heading = figure.heading
                    cells = [
                        Cell(heading.label),
                        figure.cell,
                        Cell(heading.unit),
                        Cell(figure.lack or heading.clause),
                    ]
                    self.cells(cells, ["cell"], [False, True, False, False])
        elif isinstance(part, Grid):
            numeric = [heading.numeric for heading in part.headings]
            self.cells([Cell(_caption(heading)) for heading in part.headings], ["heading"], numeric)
            for index, row in enumerate(part.rows):
                self.cells(row, ["cell", "marked"] if index in part.marked else ["cell"], numeric)
        for note in part.notes:
            self.line(note, "note")
        self.row += isinstance(part, Paragraphs | Figures | Grid)

    def cells(self, cells: Sequence[Cell], styles: list[str], numeric: list[bool]) -> None:
        widths = [*self.widths, *[self.widths[-1]] * len(cells)]
        lines = max(lines_needed(cell.text, width) for cell, width in zip(cells, widths, strict=False))
        self.sheet.set_row(self.row, min(lines * _LINE_HEIGHT, _TALLEST_ROW))
        for index, (cell, right) in enumerate(zip(cells, numeric, strict=True)):
            own = [*styles, "right" if right else "left"]
            if cell.number is None:
                write_text(self.sheet, self.row, index, cell.text, self.book.style(*own))
            else:
                style = self.book.style(*own, number_format=_format_of(cell, cell.number))
                self.sheet.write_number(self.row, index, cell.number, style)
        self.row += 1


def _format_of(cell: Cell, number: float) -> str:
    return number_format(common_digits([number]) if cell.digits is None else cell.digits, abs(number))


def _caption(heading: Heading) -> str:
    return f"{heading.caption} ({heading.point})" if heading.point else heading.caption
