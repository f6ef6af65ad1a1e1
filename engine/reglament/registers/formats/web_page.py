"""HTML and MHTML, which reporting systems write under the name .xls. A page is one sheet, as in Excel."""

from __future__ import annotations

import email
import html
import re
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser
from pathlib import Path

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error
from reglament.registers import limits
from reglament.registers.formats.encodings import begins_as_utf8, decode
from reglament.registers.formats.sheet_cells import Listed, Look, SheetBuilder, Style
from reglament.registers.raw import RawTable

_CHARSET = re.compile(rb"""(?i)charset\s*=\s*["']?([\w-]+)""")
_SHEET_NAME = re.compile(r'(?i)<x:Name>([^<]*)</x:Name>\s*(?:<x:WorksheetSource\s+HRef="([^"]*)")?')
_STRUCK_CLASS = re.compile(r"\.([\w-]{1,60})\s*\{[^{}]{0,2000}line-through")
_SHOWN_NUMBER = re.compile(r"[-−]?(?!0\d)\d[\d\s]*(?:,\d{3})*(?:[.,]\d+)?(?:E[-+]\d+)?\s*(%?)")
_BLOCKS = frozenset(("p", "div", "caption", "li", "table", "tr", "h1", "h2", "h3", "h4", "h5", "h6"))
_UNSEEN, _STRIKING = ("script", "style", "title", "xml"), ("s", "strike", "del")
_MOST_ROWS_SPANNED = 65_534


def web_page_sheets(path: Path, archived: bool) -> list[Listed]:
    place, data = Place(file=path.name), path.read_bytes()
    pages = {"": _text(data, None, place)} if not archived else _archived_pages(data, place)
    everything = "\n".join(pages.values())
    names = {
        source.rpartition("/")[2]: html.unescape(name) for name, source in _SHEET_NAME.findall(everything)
    }
    tabled = {file: text for file, text in pages.items() if re.search(r"(?i)<t[dh]\b", text)}
    sheets: list[Listed] = []
    for file, text in tabled.items():
        # Excel adds a page of frames and a strip of tabs, which are no sheets.
        if "<frameset" not in text.lower() and not file.startswith("tabstrip"):
            name = names.get(file) or (names.get("", "") if len(tabled) == 1 else file)
            page = _Page(SheetBuilder(Place(file=path.name, sheet=name)), _STRUCK_CLASS.findall(everything))
            page.feed(text)
            page.close()
            sheets.append((name, False, page.table))
    if not sheets:
        raise ReglamentError(error("file.page_without_table", place))
    return sheets


def _archived_pages(data: bytes, place: Place) -> dict[str, str]:
    pages = {}
    for number, part in enumerate(email.message_from_bytes(data.lstrip(b"\xef\xbb\xbf \r\n")).walk()):
        content = part.get_payload(decode=True)
        if part.get_content_type() in ("text/html", "text/css") and isinstance(content, bytes):
            file = re.split(r"[/\\]", str(part.get("Content-Location", number)))[-1]
            pages[file] = _text(content, part.get_content_charset(), place)
    return pages


def _text(data: bytes, charset: str | None, place: Place) -> str:
    declared = _CHARSET.search(data[:4000])
    if not begins_as_utf8(data) and b"\0" not in data[:4000]:
        with suppress(LookupError, UnicodeError):
            return data.decode(declared[1].decode() if declared else charset or "ascii")
    unsaid: list[Diagnostic] = []
    return decode(data, place, unsaid)


@dataclass
class _Cell:
    column: int
    # The number itself, where Excel or LibreOffice gives it beside the rounded one that is shown.
    exact: str = ""
    struck: bool = False
    words: list[str] = field(default_factory=list)


class _Page(HTMLParser):
    """Text outside the tables takes a row, so that a title or a note is seen."""

    def __init__(self, builder: SheetBuilder, struck_classes: list[str]) -> None:
        super().__init__()
        self.builder, self.struck_classes = builder, set(struck_classes)
        self.row, self.column = -1, 0
        self.cell: _Cell | None = None
        self.loose: list[str] = []
        # For each column, the last row that a cell above reaches down to.
        self.covered: dict[int, int] = {}
        self.unseen, self.in_row, self.struck_row, self.has_exact = "", False, False, False

    def table(self) -> RawTable:
        table = self.builder.table()
        # Numbers that are only text may have any decimal mark.
        table.origin = "workbook" if self.has_exact else "commas"
        return table

    def close(self) -> None:
        super().close()
        self._end_cell()
        self._end_loose()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        style = given.get("style", "").replace(" ", "").lower()
        struck = tag in _STRIKING or "line-through" in style
        struck |= not self.struck_classes.isdisjoint(given.get("class", "").split())
        if tag in _UNSEEN:
            self.unseen = self.unseen or tag
        elif tag == "tr":
            self._begin_row()
            self.struck_row = struck
            self.builder.hidden_rows += [self.row] * ("display:none" in style)
        elif tag in ("td", "th"):
            self._begin_cell(given, struck)
        elif tag == "table":
            self._end_cell()
            self.in_row, self.covered = False, {}
        elif self.cell:
            self.cell.struck |= struck
            self.cell.words += " " * (tag == "br" or tag in _BLOCKS)
        elif tag == "br" or tag in _BLOCKS:
            self._end_loose()

    def handle_endtag(self, tag: str) -> None:
        if tag == self.unseen:
            self.unseen = ""
        elif tag in ("td", "th", "tr", "table"):
            self._end_cell()
            self.in_row &= tag in ("td", "th")
        elif tag in _BLOCKS and not self.cell:
            self._end_loose()

    def handle_data(self, data: str) -> None:
        if not self.unseen:
            (self.cell.words if self.cell else self.loose).append(data)

    def _begin_row(self) -> None:
        self._end_cell()
        self._end_loose()
        self.row, self.column, self.in_row = self.row + 1, 0, True

    def _begin_cell(self, given: dict[str, str], struck: bool) -> None:
        self._end_cell()
        if not self.in_row:
            self._begin_row()
        while self.covered.get(self.column, -1) >= self.row:
            self.column += 1
        down, across = _span(given, "rowspan", _MOST_ROWS_SPANNED), _span(given, "colspan", limits.COLUMNS)
        if down or across:
            self.builder.merges.append((self.row, self.column, self.row + down, self.column + across))
        if down:
            self.covered |= dict.fromkeys(range(self.column, self.column + across + 1), self.row + down)
        self.cell = _Cell(
            self.column, given.get("x:num") or given.get("sdval", ""), struck or self.struck_row
        )
        self.column += across + 1

    def _end_cell(self) -> None:
        if cell := self.cell:
            value: str | float = " ".join("".join(cell.words).split())
            shown = _SHOWN_NUMBER.fullmatch(str(value))
            if shown and re.fullmatch(r"-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?", cell.exact):
                value, self.has_exact = float(cell.exact), True
            look = Look(percent=bool(shown and shown[1]))
            self.builder.put(self.row, cell.column, value, Style(look, struck=cell.struck))
            self.cell = None

    def _end_loose(self) -> None:
        if text := " ".join("".join(self.loose).split()):
            self.row += 1
            self.builder.put(self.row, 0, text)
        self.loose = []


def _span(given: dict[str, str], name: str, most: int) -> int:
    """How many more rows or columns a cell takes."""
    digits = re.match(r"\s*([0-9]{1,9})", given.get(name, ""))
    return min(max(int(digits[1]), 1), most) - 1 if digits else 0
