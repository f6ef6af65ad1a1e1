"""Searches in the XML of an XLSX sheet. Parsing it a second time would take longer than reading its cells."""

from __future__ import annotations

import re
from itertools import count
from xml.etree import ElementTree

import numpy as np
import polars as pl

from reglament.registers import limits
from reglament.registers.dataset import Rows
from reglament.registers.raw import index_of, letter_of

_LETTERS = 26
_SMALL_SHEET = 200_000
_CELL = pl.col("cell")
_EVERY_CELL = pl.lit(True)


def _column_of(letters: pl.Expr) -> pl.Expr:
    # In base 36 the letters are the digits from 10 on.
    number = letters.str.to_integer(base=36)
    digits = [(number // 36**place % 36 - 9).clip(0) * _LETTERS**place for place in range(3)]
    return pl.sum_horizontal(digits) - 1


def _last_row(data: bytes) -> int:
    end = max(data.rfind(b"</v>"), 0)
    end = max(end, data.rfind(b"</is>", end), data.rfind(b"</f>", end))
    start = data.rfind(b'<c r="', 0, end)
    found = re.match(rb'<c r="[A-Z]+([0-9]+)', data[start : start + 30])
    return int(found[1]) if found else 0


def _surely_narrow(data: bytes) -> bool:
    """Whether no reference has two letters, so that the sheet ends by column Z. Far faster than a pattern."""
    codes, step = np.frombuffer(data, dtype=np.uint8), 1 << 17
    for start in range(max(data.find(b"sheetData"), 0), len(codes), step):
        part = codes[start : start + step + 2]
        capital = part - np.uint8(ord("A")) < _LETTERS
        if (capital[2:] & capital[1:-1] & (part[:-2] == ord('"'))).any():
            return False
    return True


class SheetXml:
    def __init__(self, data: bytes) -> None:
        self.data = data
        self._text = pl.Series([data], dtype=pl.Binary).cast(pl.String)
        if b"<sheetData" not in data or self._has(r'<c(?:>|\s(?:[^r]|r[^=]|r=[^"]))'):
            self.data = _in_usual_form(data)
            self._text = pl.Series([self.data], dtype=pl.Binary).cast(pl.String)

    def _has(self, pattern: str) -> bool:
        return bool(self._text.str.contains(pattern).item())

    def _find(self, pattern: str) -> pl.DataFrame:
        return pl.DataFrame({"cell": self._text.str.extract_all(pattern)[0]}, schema={"cell": pl.String})

    def cells(
        self, attribute: str = "", tail: str = "", after: str = "", keep: pl.Expr = _EVERY_CELL
    ) -> pl.DataFrame:
        """The cells that have an attribute, and whose content is `tail`, perhaps `after` something else.

        `keep` is a condition on their `value`.
        """
        # Looking for the rare part alone is many times as fast, and it is seldom there.
        pattern = ""
        if self._has(attribute or tail):
            having = f"[^>]*{attribute}" if attribute else ""
            pattern = rf'<c r="[A-Z]+[0-9]+"{having}(?:[^>]*[^>/])?>\s*(?:{after})?{tail}'
        found = self._find(pattern) if pattern else pl.DataFrame(schema={"cell": pl.String})
        reference = _CELL.str.slice(len('<c r="'), 11).str.split('"').list.first()
        valued = found.with_columns(value=_CELL.str.split("<v>").list.last().str.strip_suffix("</v>"))
        return valued.filter(keep).select(
            row=reference.str.strip_chars_start("ABCDEFGHIJKLMNOPQRSTUVWXYZ").cast(pl.Int64) - 1,
            column=_column_of(reference.str.strip_chars_end("0123456789")),
            kind=_CELL.str.extract(r'^[^>]* t="(\w+)"').fill_null("n"),
            value="value",
        )

    def is_compact(self) -> bool:
        """Whether all from A1 to the last filled cell takes no more memory than the XML warrants."""
        rows, columns = _last_row(self.data), _LETTERS
        if not _surely_narrow(self.data):
            wide = self._find(r'<c r="[A-Z]{2,}[0-9]+"(?:[^>]*[^>/])?>\s*<[vif]')
            widest = wide.select(_column_of(_CELL.str.extract('"([A-Z]+)')).max()).item()
            columns = _LETTERS if widest is None else widest + 1
        # In a damaged sheet the last row need not come last, nor a reference be one.
        beyond = rf'[A-Z]+[0-9]{{{len(str(rows)) + 1},}}"(?:[^>]*[^>/])?>\s*<[vif]'
        astray = self._has(rf'<c r="(?:[A-Z]{{4}}|[A-Z]*[a-z]|{beyond})')
        most = min(_SMALL_SHEET + len(self.data) // 2, limits.SHEET_CELLS)
        return not astray and columns <= limits.COLUMNS and rows * columns <= most

    def merges(self) -> Rows:
        ranges = self._find(r'<mergeCell ref="[A-Z]+[0-9]+:[A-Z]+[0-9]+"')
        parts = ranges.select(_CELL.str.extract_groups(r'"([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)')).unnest("cell")
        return parts.select(
            top=pl.col("2").cast(pl.Int64) - 1,
            left=_column_of(pl.col("1")),
            bottom=pl.col("4").cast(pl.Int64) - 1,
            right=_column_of(pl.col("3")),
        ).to_numpy()

    def hidden_rows(self) -> Rows:
        if not self._has('hidden="(?:1|true)"'):
            return np.zeros(0, dtype=np.int64)
        rows = self._find(r'<row [^>]*hidden="(?:1|true)"[^>]*>')
        return rows["cell"].str.extract(r' r="([0-9]+)"').drop_nulls().cast(pl.Int64).to_numpy()


def _in_usual_form(data: bytes) -> bytes:
    """As Excel writes it: no prefixes, and every cell with its reference first."""
    root = ElementTree.fromstring(data)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    rows = count(1)
    for row in root.iterfind("sheetData/row"):
        rows = count(int(row.get("r") or next(rows)))
        row.set("r", str(next(rows)))
        column = 0
        for cell in row.iterfind("c"):
            reference = cell.attrib.pop("r", None) or f"{letter_of(column)}{row.get('r')}"
            cell.attrib = {"r": reference, **cell.attrib}
            column = index_of(reference.rstrip("0123456789")) + 1
    return bytes(ElementTree.tostring(root, encoding="utf-8"))
