"""Excel's XML Spreadsheet 2003, which accounting systems write under the name .xls."""

from __future__ import annotations

import io
from pathlib import Path
from xml.etree.ElementTree import Element, iterparse

from reglament.diagnostics import Place
from reglament.registers.formats.sheet_cells import USUAL, Listed, SheetBuilder, Style
from reglament.registers.raw import UNCOMPUTED

_NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_NAMED_FORMATS = {"Percent": "0.00%"}


def xml_2003_sheets(path: Path) -> list[Listed]:
    sheets: list[Listed] = []
    styles: dict[str, Style] = {}
    builder, row = SheetBuilder(Place()), 0
    data = path.read_bytes().removeprefix(b"\xef\xbb\xbf").lstrip()
    for event, element in iterparse(io.BytesIO(data), events=("start", "end")):
        name = element.tag.removeprefix(f"{{{_NAMESPACE}}}")
        if event == "start":
            if name == "Worksheet":
                builder, row = SheetBuilder(Place(file=path.name, sheet=_get(element, "Name"))), 0
        elif name == "Worksheet":
            hidden = "Hidden" in (element.findtext("{*}WorksheetOptions/{*}Visible") or "")
            sheets.append((builder.place.sheet, hidden, builder.table))
        elif name == "Style":
            code = _get(element.find("{*}NumberFormat"), "Format")
            struck = _get(element.find("{*}Font"), "StrikeThrough") == "1"
            styles[_get(element, "ID")] = Style.of(_NAMED_FORMATS.get(code, code), struck, dates=False)
        elif name == "Row":
            row = int(_get(element, "Index") or row + 1)
            _read_row(element, row - 1, styles, builder)
            row += int(_get(element, "Span") or 0)
            element.clear()
    return sheets


def _get(element: Element | None, name: str) -> str:
    return "" if element is None else element.get(f"{{{_NAMESPACE}}}{name}") or element.get(name, "")


def _read_row(element: Element, row: int, styles: dict[str, Style], builder: SheetBuilder) -> None:
    builder.hidden_rows += [row] * (_get(element, "Hidden") == "1")
    column = 0
    for cell in element.iterfind("{*}Cell"):
        column = int(_get(cell, "Index") or column + 1)
        style = styles.get(_get(cell, "StyleID") or _get(element, "StyleID"), USUAL)
        builder.put(row, column - 1, _value(cell), style)
        down, across = (int(_get(cell, name) or 0) for name in ("MergeDown", "MergeAcross"))
        if down or across:
            builder.merges.append((row, column - 1, row + down, column - 1 + across))
        column += across


def _value(cell: Element) -> str | float:
    data = cell.find("{*}Data")
    kind, text = _get(data, "Type"), "" if data is None else "".join(data.itertext())
    if not text and kind != "String" and _get(cell, "Formula"):
        return UNCOMPUTED
    if kind == "Boolean":
        return "true" if text.strip() == "1" else "false"
    if kind == "DateTime":
        return text.replace("T", " ")[:19]
    try:
        return float(text) if kind == "Number" else text
    except ValueError:
        return text
