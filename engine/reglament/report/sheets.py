"""A workbook's styles, the names of its sheets, and tables that go on past the row limit."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import polars as pl
import xlsxwriter

from reglament.report.parts import Heading
from reglament.report.sheet_rows import LONGEST_TEXT, Filling, Supply, filled_parts, pour
from reglament.report.wording import clipped

# Excel's own limits.
ROWS_A_SHEET = 1_048_576
_LONGEST_NAME = 31
_LONGEST_HEADER = 115
# The widths of columns that are reduced to fit one page. A wider table goes on across pages, at this scale.
_UPRIGHT_WIDTH, _SIDEWAYS_WIDTH, _PRINTED_SCALE = 135, 220, 65

_LINE_HEIGHT = 14
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": "#1F4E79"},
    "chapter": {"bold": True, "font_size": 12, "font_color": "#1F4E79"},
    "caption": {"bold": True},
    "note": {"font_color": "#5A6673"},
    "cell": {"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": "#D5DAE0"},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "marked": {"bg_color": "#FDF4E1"},
    "right": {"align": "right"},
    "left": {"align": "left", "indent": 1},
    "about": {
        "font_size": 8,
        "font_color": "#5A6673",
        "bg_color": "#F3F6F9",
        "text_wrap": True,
        "valign": "top",
    },
    "heading": {
        "bold": True,
        "font_color": "#FFFFFF",
        "bg_color": "#1F4E79",
        "right": 1,
        "right_color": "#FFFFFF",
        "text_wrap": True,
        "valign": "top",
    },
}


@dataclass(frozen=True)
class Column:
    heading: Heading
    # Its name in the ruleset and in CSV files.
    name: str = ""
    width: float = 14
    number_format: str = ""
    # A key or an axis, which a wide table repeats on each printed page.
    naming: bool = False
    wrapped: bool = False


def number_format(digits: int | None, largest: float) -> str:
    """Thousands are grouped from five digits on, so that years stay as they are."""
    if digits is None:
        return "0.00E+00"
    return ("#,##0" if largest >= 10_000 else "0") + ("." + "0" * digits if digits else "")


def lines_needed(text: str, width: float) -> int:
    """Not every spreadsheet program fits a row to its wrapped text by itself."""
    return max(len(textwrap.wrap(text, max(int(width * 0.9) - 1, 1))), 1)


class Book:
    def __init__(self, title: str, created: datetime) -> None:
        self._skeleton = io.BytesIO()
        self.workbook = xlsxwriter.Workbook(self._skeleton, {"in_memory": True})
        self.workbook.set_properties(
            {"title": " ".join(title.split()), "created": created.replace(tzinfo=None)}
        )
        self.fillings: dict[int, Filling] = {}
        self._created = created
        # In a header `&` begins a code, and a digit would lengthen the size of type before it.
        self._running_title = " " + clipped(" ".join(title.split()), _LONGEST_HEADER).replace("&", "&&")
        # Excel keeps this name for itself.
        self._names = {"history"}
        self._formats: dict[tuple[str, ...], Any] = {}

    def style(self, *names: str, number_format: str = "") -> Any:
        key = (*names, number_format)
        if key not in self._formats:
            merged = {name: value for own in names for name, value in _STYLES[own].items()}
            self._formats[key] = self.workbook.add_format(merged | {"num_format": number_format or "General"})
        return self._formats[key]

    def sheet(self, title: str) -> Any:
        """A new sheet, under the nearest name that Excel allows and no other has."""
        stem = " ".join(re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", title).split()).strip("'") or "_"
        name, number = stem[:_LONGEST_NAME].rstrip("' "), 1
        while name.casefold() in self._names:
            number += 1
            ending = f" ({number})"
            name = stem[: _LONGEST_NAME - len(ending)].rstrip() + ending
        self._names.add(name.casefold())
        sheet = self.workbook.add_worksheet(name)
        sheet.set_paper(9)
        sheet.set_landscape()
        sheet.set_margins(left=0.4, right=0.4, top=0.75, bottom=0.65)
        sheet.set_header(f"&L&8{self._running_title}&R&8&A", {"scale_with_doc": False})
        sheet.set_footer(f"&L&8 {self._created:%Y-%m-%d}&R&8&P / &N", {"scale_with_doc": False})
        return sheet

    def table(
        self, title: str, columns: Sequence[Column], count: int, frames: Iterable[pl.DataFrame]
    ) -> list[str]:
        """A table with a frozen header and filters, on as many sheets as it takes. Gives their names.

        The frames hold `count` rows, and are not read until the workbook is saved.
        """
        supply, names = Supply(frames), list[str]()
        while count or not names:
            sheet, header_rows = self._headed(title, columns)
            rows = min(count, ROWS_A_SHEET - header_rows)
            sheet.autofilter(header_rows - 1, 0, header_rows - 1 + rows, len(columns) - 1)
            self.fillings[sheet.index + 1] = Filling(
                supply, header_rows, rows, len(columns), bool(columns[0].name)
            )
            names.append(sheet.name)
            count -= rows
        return names

    def save(self, path: Path) -> None:
        pour(self.skeleton(), self.fillings, path)

    def skeleton(self) -> bytes:
        """The workbook without the rows of its tables. Nothing can be added after this."""
        if not self.workbook.fileclosed:
            self.workbook.close()
        return self._skeleton.getvalue()

    def parts(self) -> Iterator[tuple[str, Iterable[bytes]]]:
        """What `save` would compress, for `verify`. The rows can be taken only once."""
        return filled_parts(self.skeleton(), self.fillings)

    def _headed(self, title: str, columns: Sequence[Column]) -> tuple[Any, int]:
        sheet = self.sheet(title)
        for index, column in enumerate(columns):
            look = self.style(
                "right" if column.heading.numeric else "left",
                *["wrapped"] * column.wrapped,
                number_format=column.number_format,
            )
            sheet.set_column(index, index, column.width, look)
        header = [
            ("about", [column.name for column in columns], 1.3),
            ("about", [column.heading.clause for column in columns], 1.3),
            ("heading", [column.heading.caption for column in columns], 0.9),
        ]
        header = [line for line in header if any(line[1])]
        for line, (style, texts, density) in enumerate(header):
            needed = max(
                lines_needed(text, own.width * density) for text, own in zip(texts, columns, strict=True)
            )
            # The labels get a line more, for the filters' buttons.
            sheet.set_row(
                line, min(needed + 1, 8) * _LINE_HEIGHT if style == "heading" else min(needed, 4) * 11 + 2
            )
            for index, text in enumerate(texts):
                write_text(sheet, line, index, text, self.style(style))
        sheet.freeze_panes(len(header), 1 if columns[0].name else 0)
        sheet.repeat_rows(0, len(header) - 1)
        width = sum(column.width for column in columns)
        if width <= _UPRIGHT_WIDTH:
            sheet.set_portrait()
        if width <= _SIDEWAYS_WIDTH:
            sheet.fit_to_pages(1, 0)
        else:
            sheet.set_print_scale(_PRINTED_SCALE)
            sheet.repeat_columns(0, max(sum(column.naming for column in columns) - 1, 0))
        return sheet, len(header)


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    """Never as a formula, a link, a number or markup, whatever the text looks like."""
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own rich text, and copy it into the XML as it is.
        text += " "
    if text:
        sheet.write_string(row, column, text[:LONGEST_TEXT], style)
    else:
        sheet.write_blank(row, column, None, style)
