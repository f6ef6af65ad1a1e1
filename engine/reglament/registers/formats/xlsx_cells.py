"""An XLSX sheet read cell by cell, for those that fastexcel cannot take.

It holds all from A1 to the last cell in memory, and fails on error values that it does not know.
"""

from __future__ import annotations

import io
import re
from xml.etree.ElementTree import Element, iterparse

from reglament.registers.formats.sheet_cells import USUAL, SheetBuilder, Style
from reglament.registers.raw import UNCOMPUTED, index_of

_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,9})")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


def shared_strings(data: bytes) -> list[str]:
    strings = []
    for _, element in iterparse(io.BytesIO(data)):
        if _name(element) == "si":
            strings.append(_words(element))
            element.clear()
    return strings


def read_cells(
    data: bytes, builder: SheetBuilder, strings: list[str], styles: list[Style], postponed: bool
) -> None:
    """A `postponed` workbook asks to be calculated on opening, so that a formula's 0 is no value."""
    row = -1
    for _, element in iterparse(io.BytesIO(data)):
        if (name := _name(element)) == "mergeCell" and ":" in (corners := element.get("ref", "")):
            first, last = corners.split(":")
            builder.merges.append((*_position(first), *_position(last)))
        elif name == "row":
            row, column = int(element.get("r", row + 2)) - 1, -1
            if element.get("hidden") in ("1", "true"):
                builder.hidden_rows.append(row)
            for cell in element.iterfind("{*}c"):
                row, column = _position(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
                number = int(cell.get("s", "0"))
                style = styles[number] if number < len(styles) else USUAL
                builder.put(row, column, _value(cell, strings, postponed), style)
            element.clear()


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _position(reference: str) -> tuple[int, int]:
    found = _REFERENCE.fullmatch(reference)
    if not found:
        raise ValueError(reference)
    return int(found[2]) - 1, index_of(found[1])


def _words(holder: Element) -> str:
    text = "".join(part.text or "" for part in (*holder.iterfind("{*}t"), *holder.iterfind("{*}r/{*}t")))
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)).strip("\r\0"), text)


def _value(cell: Element, strings: list[str], postponed: bool) -> str | float:
    kind, text = cell.get("t", "n"), cell.findtext("{*}v") or ""
    if kind == "inlineStr":
        return "".join(map(_words, cell.iterfind("{*}is")))
    if kind != "str" and cell.find("{*}f") is not None and (not text or (postponed and text == "0")):
        return UNCOMPUTED
    if not text or kind in ("str", "e"):
        return text
    if kind == "s":
        return strings[int(text)]
    if kind == "b":
        return "false" if text in ("0", "false") else "true"
    if kind == "d":
        day, _, time = text.partition("T")
        return f"{day} {time[:8] or '00:00:00'}"
    try:
        return float(text)
    except ValueError:
        return text
