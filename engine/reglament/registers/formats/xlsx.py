"""XLSX workbooks. fastexcel gives the cells as text; a search of the sheet's XML adds what that text loses.

It loses digits beyond the ninth decimal, percent and zero-padded formats, errors, formulas saved without a
value, merged cells and hidden rows.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property, partial
from pathlib import Path
from threading import Lock
from xml.etree.ElementTree import Element, fromstring

import fastexcel
import numpy as np
import polars as pl

from reglament.diagnostics import Place
from reglament.registers import limits
from reglament.registers.formats.sheet_cells import PLAIN, Listed, Look, number_texts
from reglament.registers.formats.sheet_xml import SheetXml, last_row, surely_narrow
from reglament.registers.raw import UNCOMPUTED, RawTable, grid

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_NARROW = 26
_LONG_NUMBER = r"<v>-?(?:[0-9]*\.[0-9]{10}|[0-9]{16}|[0-9.]{17}|[0-9.]+[eE])[^<]*</v>"
_FORMULA = r"<f(?:\s[^>]*)?(?:/>|>[^<]*</f>)\s*"

_VALUE = pl.col("value").cast(pl.Float64, strict=False)
# Most long numbers are short ones with binary noise, 85.099999999999994, and lose nothing to nine decimals.
_LOSES_DIGITS = (_VALUE.abs() >= 1e4) | ((_VALUE.round(9) - _VALUE).abs() > _VALUE.abs() * 1e-15)


class Workbook:
    def __init__(self, path: Path) -> None:
        self.path, self._parsing = path, Lock()
        self.book = fromstring(self._part("xl/workbook.xml"))

    def sheets(self) -> list[Listed]:
        parts = {
            link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
            for link in fromstring(self._part("xl/_rels/workbook.xml.rels"))
            if link.get("Type", "").endswith("/worksheet")
        }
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

    def _part(self, name: str) -> bytes:
        with zipfile.ZipFile(self.path) as archive:
            names = {known.lower(): known for known in archive.namelist()}
            return archive.read(names[name.lower()]) if name.lower() in names else b"<absent/>"

    @cached_property
    def _reader(self) -> fastexcel.ExcelReader:
        # From bytes, the format is told by the content and not by the file's name.
        return fastexcel.read_excel(self.path.read_bytes())

    @cached_property
    def _looks(self) -> dict[str, Look]:
        """By the number of the style, those that change what a number means."""
        styles: Element = fromstring(self._part("xl/styles.xml"))
        own = {
            code.get("numFmtId", ""): code.get("formatCode", "") for code in styles.iterfind("{*}numFmts/*")
        }
        codes = _BUILT_IN_FORMATS | own
        looks = (
            Look.of(codes.get(style.get("numFmtId", ""), "")) for style in styles.iterfind("{*}cellXfs/*")
        )
        return {str(number): look for number, look in enumerate(looks) if look != PLAIN}

    def _read(self, name: str, part: str) -> RawTable:
        place = Place(file=self.path.name, sheet=name)
        with ThreadPoolExecutor(1) as pool:
            # fastexcel lets go of the interpreter, so its work and the searches overlap.
            opened = pool.submit(lambda: self._reader)
            data = self._part(part)
            limits.check_sheet(
                *((last_row(data), _NARROW) if surely_narrow(data) else SheetXml(data).extent()), place
            )
            loaded = pool.submit(self._load, opened.result(), name)
            xml = SheetXml(data)
            numbers = [_numbers(xml.cells(tail=_LONG_NUMBER, after=_FORMULA, keep=_LOSES_DIGITS), PLAIN)]
            for look in dict.fromkeys(self._looks.values()):
                styles = "|".join(number for number, own in self._looks.items() if own == look)
                numbers.append(_numbers(xml.cells(f's="(?:{styles})"', "<v>[^<]+</v>", _FORMULA), look))
            errors = xml.cells('t="e"', "<v>[^<]+</v>", _FORMULA).with_columns(text="value")
            uncomputed = self._uncomputed(xml).with_columns(text=pl.lit(UNCOMPUTED))
            merges, hidden_rows = xml.merges(), xml.hidden_rows()
            escaped = b"_x000D_" in data or self._has_escapes
            columns = loaded.result()
        if escaped:
            columns = [cells.str.replace_all("_x000D_", "", literal=True) for cells in columns]
        for cells in numbers:
            _restore_numbers(columns, cells)
        _write(columns, errors)
        _write(columns, uncomputed)
        table = grid(columns, place, "workbook")
        table.merges, table.hidden_rows = merges, hidden_rows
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
        return b"_x000D_" in self._part("xl/sharedStrings.xml")

    def _uncomputed(self, xml: SheetXml) -> pl.DataFrame:
        """Programs that write formulas leave out the value, or put 0 and ask for a calculation on opening."""
        postponed = any(re.fullmatch("1|true", found.get("fullCalcOnLoad", "")) for found in self.book)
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
