"""OpenDocument spreadsheets, from their XML: fastexcel tells no percentages, errors or merged cells."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from xml.etree.ElementTree import Element, iterparse

from reglament.diagnostics import Place
from reglament.registers import limits
from reglament.registers.formats.archive import Archive
from reglament.registers.formats.sheet_cells import PLAIN, Listed, Look, SheetBuilder, Style, telling_unit
from reglament.registers.raw import UNCOMPUTED

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_LONGEST_GAP = 100
# A few bytes can repeat one cell over a whole sheet.
_MOST_REPEATS = 2_000_000


def ods_sheets(archive: Archive) -> list[Listed]:
    sheets: list[Listed] = []
    hidden_styles: set[str | None] = set()
    struck_styles: set[str | None] = set()
    sheet = _Sheet(SheetBuilder(Place()), struck_styles)
    for event, element in iterparse(io.BytesIO(archive.part("content.xml")), events=("start", "end")):
        if event == "start":
            if element.tag == f"{_TABLE}table":
                name = element.get(f"{_TABLE}name", "")
                sheet = _Sheet(SheetBuilder(Place(file=archive.path.name, sheet=name)), struck_styles)
                sheets.append(
                    (name, element.get(f"{_TABLE}style-name") in hidden_styles, sheet.builder.table)
                )
        elif element.tag == f"{_TABLE}table-row":
            sheet.read_row(element)
            element.clear()
        elif element.tag == f"{_STYLE}style":
            if any(part.get(f"{_TABLE}display") == "false" for part in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
            if any(part.get(f"{_STYLE}text-line-through-style", "none") != "none" for part in element):
                struck_styles.add(element.get(f"{_STYLE}name"))
    return sheets


def _count(element: Element, name: str) -> int:
    return int(element.get(f"{_TABLE}number-{name}", "1"))


@dataclass
class _Sheet:
    builder: SheetBuilder
    struck_styles: set[str | None]
    top: int = 0
    repeats: int = 0

    def read_row(self, element: Element) -> None:
        builder, left, filled = self.builder, 0, False
        rows = range(self.top, self.top + _count(element, "rows-repeated"))
        self.top = rows.stop
        for cell in (child for child in element if child.tag in _CELLS):
            columns = range(left, left + _count(cell, "columns-repeated"))
            left = columns.stop
            value, look = _value(cell)
            if builder.excess or not str(value).strip():
                continue
            # Neighbours with one value are written as repeats too, and those are few.
            self.repeats += len(rows) * len(columns) if len(rows) * len(columns) > _LONGEST_GAP else 0
            builder.excess = limits.excess("cells", self.repeats, _MOST_REPEATS, builder.place)
            filled = not builder.excess
            style = Style(look, struck=cell.get(f"{_TABLE}style-name") in self.struck_styles)
            down, across = _count(cell, "rows-spanned") - 1, _count(cell, "columns-spanned") - 1
            for row, column in product(rows, columns) if filled else ():
                builder.put(row, column, value, style)
                if down or across:
                    builder.merges.append((row, column, row + down, column + across))
        if filled and element.get(f"{_TABLE}visibility", "visible") != "visible":
            builder.hidden_rows += rows


def _value(cell: Element) -> tuple[str | float, Look]:
    kind = cell.get(f"{_OFFICE}value-type")
    shown = "\n".join("".join(_words(part)) for part in cell if part.tag == f"{_TEXT}p")
    if cell.get(f"{_CALC}value-type") == "error":
        return shown or "#VALUE!", PLAIN
    if kind in ("float", "percentage", "currency"):
        padded = shown.isdecimal() and shown.startswith("0") and len(shown) > 1
        value = float(cell.get(f"{_OFFICE}value", ""))
        return value, Look(kind == "percentage", len(shown) if padded else 0, _unit_shown(shown, value))
    if kind == "date":
        day, _, time = cell.get(f"{_OFFICE}date-value", "").partition("T")
        return f"{day} {time or '00:00:00'}", PLAIN
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", ""), PLAIN
    if kind is None and not len(cell) and f"{_TABLE}formula" in cell.attrib:
        return UNCOMPUTED, PLAIN
    return shown or cell.get(f"{_OFFICE}string-value", ""), PLAIN


def _unit_shown(shown: str, value: float) -> str:
    """The unit after a number, unless the format has divided the number to fit it."""
    words = shown.lstrip("0123456789.,-− \xa0\u202f")
    if not words or not (unit := telling_unit(words)):
        return ""
    number = re.sub(r"\s", "", shown.removesuffix(words)).replace("−", "-").lstrip("-")
    readings = (number.replace(",", ""), number.replace(",", "."))
    same = (abs(float(text) - abs(value)) <= 0.5 for text in readings if re.fullmatch(r"\d+\.?\d*", text))
    return unit if any(same) else ""


def _words(element: Element) -> Iterator[str]:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        yield " " * min(int(element.get(f"{_TEXT}c", "1")), _LONGEST_GAP)
    yield element.text or ""
    for child in element:
        yield from _words(child)
        yield child.tail or ""
