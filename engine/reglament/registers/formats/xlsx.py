"""XLSX workbooks. fastexcel gives the cells as text; a search of the sheet's XML adds what that text loses.

It loses digits beyond the ninth decimal, percent and zero-padded formats, errors, formulas saved without a
value, merged cells and hidden rows.
"""

from __future__ import annotations

import re
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from threading import Lock
from xml.etree.ElementTree import fromstring

import fastexcel
import numpy as np
import polars as pl

from reglament.diagnostics import Place
from reglament.registers.formats.archive import Archive
from reglament.registers.formats.sheet_cells import PLAIN, Listed, Look, SheetBuilder, Style, number_texts
from reglament.registers.formats.sheet_xml import SheetXml
from reglament.registers.formats.xlsx_asides import asides
from reglament.registers.formats.xlsx_cells import read_cells, shared_strings
from reglament.registers.raw import UNCOMPUTED, RawTable, grid

_STRINGS = "xl/sharedStrings.xml"
_LONG_NUMBER = r"<v>-?(?:[0-9]*\.[0-9]{10}|[0-9]{16}|[0-9.]{17}|[0-9.]+[eE])[^<]*</v>"
_FORMULA = r"<f(?:\s[^>]*)?(?:/>|>[^<]*</f>)\s*"

_VALUE = pl.col("value").cast(pl.Float64, strict=False)
# Most long numbers are short ones with binary noise, 85.099999999999994, and lose nothing to nine decimals.
_LOSES_DIGITS = (_VALUE.abs() >= 1e4) | ((_VALUE.round(9) - _VALUE).abs() > _VALUE.abs() * 1e-15)


class Workbook:
    def __init__(self, archive: Archive) -> None:
        self.archive, self.path, self._parsing = archive, archive.path, Lock()
        self.book = fromstring(archive.part("xl/workbook.xml"))

    def sheets(self) -> list[Listed]:
        parts = self.archive.worksheets("xl/_rels/workbook.xml.rels")
        found: list[Listed] = []
        for sheet in self.book.iterfind("{*}sheets/{*}sheet"):
            name, link = (
                sheet.get("name", ""),
                next(value for key, value in sheet.items() if key.endswith("}id")),
            )
            if link in parts:
                found.append(
                    (name, sheet.get("state", "visible") != "visible", partial(self._read, name, parts[link]))
                )
        return found

    @cached_property
    def _reader(self) -> fastexcel.ExcelReader:
        # It sets memory aside for as many texts as the workbook declares, and aborts if there is not enough.
        if re.search(rb'Count="[0-9]{9}', self.archive.part(_STRINGS, most=2000)):
            raise fastexcel.FastExcelError
        # From bytes, the format is told by the content and not by the file's name.
        return fastexcel.read_excel(self.path.read_bytes())

    @cached_property
    def _styles(self) -> list[Style]:
        styles = fromstring(self.archive.part("xl/styles.xml") or b"<absent/>")
        codes = {
            int(code.get("numFmtId", "0")): code.get("formatCode", "")
            for code in styles.iterfind("{*}numFmts/*")
        }
        struck = {
            str(number)
            for number, font in enumerate(styles.iterfind("{*}fonts/*"))
            if any(mark.get("val", "1") in ("1", "true") for mark in font.iterfind("{*}strike"))
        }
        return [
            Style.numbered(int(style.get("numFmtId") or 0), codes, style.get("fontId") in struck)
            for style in styles.iterfind("{*}cellXfs/*")
        ]

    @cached_property
    def _looks(self) -> dict[str, Look]:
        """By the number of the style, those that change what a number means."""
        return {str(number): style.look for number, style in enumerate(self._styles) if style.look != PLAIN}

    @cached_property
    def _strings(self) -> list[str]:
        return shared_strings(self.archive.part(_STRINGS) or b"<absent/>")

    def _asks(self, option: str) -> bool:
        return any(found.get(option) in ("1", "true") for found in self.book)

    def _read(self, name: str, part: str) -> RawTable:
        place = Place(file=self.path.name, sheet=name)
        with ThreadPoolExecutor(1) as pool:
            # fastexcel lets go of the interpreter, so its work and the searches overlap.
            opened = pool.submit(lambda: self._reader)
            data = self.archive.part(part, needed=True)
            xml = SheetXml(data)
            if xml.is_compact():
                with suppress(fastexcel.FastExcelError):
                    table = self._read_whole(xml, pool.submit(self._load, opened.result(), name), place)
                    return replace(table, asides=asides(self.archive, part, data))
        builder = SheetBuilder(place, from_1904=self._asks("date1904"))
        read_cells(data, builder, self._strings, self._styles, self._asks("fullCalcOnLoad"))
        return replace(builder.table(), asides=asides(self.archive, part, data))

    def _read_whole(self, xml: SheetXml, loaded: Future[list[pl.Series]], place: Place) -> RawTable:
        numbers = [_numbers(xml.cells(tail=_LONG_NUMBER, after=_FORMULA, keep=_LOSES_DIGITS), PLAIN)]
        for look in dict.fromkeys(self._looks.values()):
            styles = "|".join(number for number, own in self._looks.items() if own == look)
            numbers.append(_numbers(xml.cells(f's="(?:{styles})"', "<v>[^<]+</v>", _FORMULA), look))
        errors = xml.cells('t="e"', "<v>[^<]+</v>", _FORMULA).with_columns(text="value")
        uncomputed = self._uncomputed(xml).with_columns(text=pl.lit(UNCOMPUTED))
        merges, hidden_rows = xml.merges(), xml.hidden_rows()
        struck = "|".join(str(number) for number, style in enumerate(self._styles) if style.struck)
        struck_rows = xml.cells(f's="(?:{struck})"', "<[vif]")["row"].to_numpy() + 1 if struck else None
        escaped = b"_x000D_" in xml.data or self._has_escapes
        columns = loaded.result()
        if escaped:
            columns = [cells.str.replace_all("_x000D_", "", literal=True) for cells in columns]
        for cells in numbers:
            _restore_numbers(columns, cells)
        _write(columns, errors)
        _write(columns, uncomputed)
        table = grid(columns, place, "workbook")
        table.merges, table.hidden_rows, table.struck_rows = merges, hidden_rows, struck_rows
        return table

    def _load(self, reader: fastexcel.ExcelReader, name: str) -> list[pl.Series]:
        # A reader serves one thread at a time.
        with self._parsing:
            sheet = reader.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
        frame = sheet.to_polars()
        left = sheet.selected_columns[0].absolute_index if frame.width else 0
        return [pl.repeat(None, frame.height, dtype=pl.String, eager=True)] * left + frame.get_columns()

    @cached_property
    def _has_escapes(self) -> bool:
        return b"_x000D_" in self.archive.part(_STRINGS)

    def _uncomputed(self, xml: SheetXml) -> pl.DataFrame:
        """Programs that write formulas leave out the value, or put 0 and ask for a calculation on opening."""
        postponed = self._asks("fullCalcOnLoad")
        nothing = r"(?:<v\s*/>|<v></v>|<v>0</v>)?" if postponed else r"(?:<v\s*/>|<v></v>)?"
        return xml.cells(tail=rf"{_FORMULA}{nothing}\s*</c>").filter(pl.col("kind") != "str")


def _numbers(cells: pl.DataFrame, look: Look) -> pl.DataFrame:
    if cells.is_empty():
        return cells
    numbers = cells.with_columns(_VALUE).filter(pl.col("kind") == "n").drop_nulls("value")
    return numbers.with_columns(text=number_texts(numbers["value"], look))


def _restore_numbers(columns: list[pl.Series], numbers: pl.DataFrame) -> None:
    for (column,), part in numbers.partition_by("column", as_dict=True).items():
        # A date is a number too, and stays the date that fastexcel made of it.
        dated = columns[column].gather(part["row"]).str.contains(":", literal=True).fill_null(False)
        _write(columns, part.filter(~dated))


def _write(columns: list[pl.Series], cells: pl.DataFrame) -> None:
    if cells.is_empty():
        return
    rows, indexes = cells["row"].to_numpy(), cells["column"].to_numpy()
    height = max(len(columns[0]) if columns else 0, int(rows.max()) + 1)
    columns += [pl.Series(dtype=pl.String)] * (int(indexes.max()) + 1 - len(columns))
    columns[:] = [
        own if len(own) == height else own.extend_constant(None, height - len(own)) for own in columns
    ]
    for index in np.unique(indexes):
        own = indexes == index
        columns[index] = columns[index].clone().scatter(rows[own], cells["text"].filter(own))
