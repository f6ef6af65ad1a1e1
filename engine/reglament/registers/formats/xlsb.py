"""Excel's binary workbooks, from their records: fastexcel tells no errors, percentages or merged cells."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from functools import cached_property, partial

from reglament.diagnostics import Place
from reglament.registers.formats.archive import Archive
from reglament.registers.formats.sheet_cells import ERROR_VALUES, USUAL, Listed, SheetBuilder, Style
from reglament.registers.raw import RawTable

# Kinds of records, as [MS-XLSB] numbers them. Each kind of value has a plain cell and a formula's.
_ROW, _PACKED_NUMBER, _SHARED_TEXT, _RICH_TEXT = 0, 2, 7, 62
_ERRORS, _TRUTHS, _NUMBERS, _TEXTS = (3, 11), (4, 10), (5, 9), (6, 8)
_STRING, _FONT, _FORMAT, _STYLE, _PROPERTIES, _SHEET, _MERGE = 19, 43, 44, 47, 153, 156, 176
_CELL_STYLES_BEGIN = 617
_CELLS = frozenset((_PACKED_NUMBER, _SHARED_TEXT, _RICH_TEXT, *_ERRORS, *_TRUTHS, *_NUMBERS, *_TEXTS))
_HIDDEN_ROW, _STRUCK_FONT = 0x10, 0x08


class BinaryWorkbook:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.book = list(_records(archive.part("xl/workbook.bin")))

    def sheets(self) -> list[Listed]:
        parts = self.archive.worksheets("xl/_rels/workbook.bin.rels")
        found: list[Listed] = []
        for body in (body for kind, body in self.book if kind == _SHEET):
            link = _text(body, 8)
            name = _text(body, 12 + 2 * len(link))
            if link in parts:
                found.append((name, bool(body[0]), partial(self._read, name, parts[link])))
        return found

    @cached_property
    def _strings(self) -> list[str]:
        records = _records(self.archive.part("xl/sharedStrings.bin"))
        return [_text(body, 1) for kind, body in records if kind == _STRING]

    @cached_property
    def _styles(self) -> list[Style]:
        codes: dict[int, str] = {}
        struck: list[bool] = []
        styles: list[Style] = []
        for kind, body in _records(self.archive.part("xl/styles.bin")):
            if kind == _FORMAT:
                codes[struct.unpack_from("<H", body)[0]] = _text(body, 2)
            elif kind == _FONT:
                struck.append(bool(body[2] & _STRUCK_FONT))
            elif kind == _CELL_STYLES_BEGIN:
                styles.clear()
            elif kind == _STYLE:
                number, font = struct.unpack_from("<HH", body, 2)
                styles.append(Style.numbered(number, codes, font < len(struck) and struck[font]))
        return styles

    def _read(self, name: str, part: str) -> RawTable:
        builder, row = SheetBuilder(Place(file=self.archive.path.name, sheet=name)), 0
        builder.from_1904 = any(body[0] & 1 for kind, body in self.book if kind == _PROPERTIES)
        for kind, body in _records(self.archive.part(part, needed=True)):
            if kind in _CELLS:
                column, number = struct.unpack_from("<II", body)
                number &= 0xFFFFFF
                style = self._styles[number] if number < len(self._styles) else USUAL
                builder.put(row, column, self._value(kind, body), style)
            elif kind == _ROW:
                row = struct.unpack_from("<I", body)[0]
                builder.hidden_rows += [row] * bool(body[11] & _HIDDEN_ROW)
            elif kind == _MERGE:
                top, bottom, left, right = struct.unpack_from("<4I", body)
                builder.merges.append((top, left, bottom, right))
        return builder.table()

    def _value(self, kind: int, body: bytes) -> str | float:
        if kind in _NUMBERS:
            return float(struct.unpack_from("<d", body, 8)[0])
        if kind in _ERRORS:
            return ERROR_VALUES.get(body[8], "#VALUE!")
        if kind in _TRUTHS:
            return "true" if body[8] else "false"
        if kind in _TEXTS or kind == _RICH_TEXT:
            return _text(body, 8 + (kind == _RICH_TEXT))
        word: int = struct.unpack_from("<i", body, 8)[0]
        if kind == _SHARED_TEXT:
            return self._strings[word]
        # Thirty bits of a whole number or of a float, perhaps in hundredths.
        number = word >> 2 if word & 2 else struct.unpack("<d", struct.pack("<ii", 0, word & ~3))[0]
        return float(number) / (100 if word & 1 else 1)


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _varying(data, at)
        size, at = _varying(data, at)
        if at + size > len(data):
            raise ValueError("a record is cut short")
        yield kind, data[at : at + size]
        at += size


def _varying(data: bytes, at: int) -> tuple[int, int]:
    """A number in seven bits a byte, and where it ends."""
    number = 0
    for length, byte in enumerate(data[at : at + 4]):
        number |= (byte & 0x7F) << 7 * length
        if byte < 0x80:
            return number, at + length + 1
    raise ValueError("a record is cut short")


def _text(body: bytes, at: int) -> str:
    length = max(struct.unpack_from("<i", body, at)[0], 0)
    return body[at + 4 : at + 4 + 2 * length].decode("utf-16-le")
