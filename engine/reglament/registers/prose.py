"""Rows of words among the data: headings, notes and signatures, as against a parent on a row of its own."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Literal

import numpy as np
import polars as pl

from reglament.model.definitions import Input
from reglament.registers.dataset import Mask, Rows
from reglament.registers.header_rows import fits
from reglament.registers.headers import SCALED_UNIT
from reglament.registers.layout import Layout, ReadColumn
from reglament.registers.outline import Level
from reglament.registers.raw import mask_of

NOTE = re.compile(
    r"(?i)\*+\s*[^\W\d]+\.?\s|(?:примечани[ея]|источник|исполнитель|(?:состав|провер|утверд)ила?|notes?|source)\s*:"
)
_SIGNATURE = re.compile(
    r"(?i)^(?:главный (?:инженер|энергетик|бухгалтер)|гл\. ?инж|начальник|(?:\w+ )?директор|руководитель"
    r"|заместитель|исполнитель|утверждаю|согласовано|(?:состав|провер|утверд)ила?\b"
    r"|chief engineer|signed\b|approved\b)|\bподпись\b|_{4,}"
)
_PAGE = r"(?:продолжение|окончание)\b|(?:стр\.|страница|page)\s*\d+|лист\s*\d+(?:\s+из\s+\d+)?\s*$"
_SECTION = re.compile(rf"(?i)(?:(?:под)?раздел|section)\s+[\dIVX]|{_PAGE}|по\s+\w")
_BRANCH = re.compile(r"(?i)(?:по|филиал|branch)\s")
_MOST_CELLS = 3

Verdict = Literal["data", "heading", "note", "doubt"]


@dataclass(frozen=True)
class Line:
    """A row of words, by its number in the file."""

    number: int
    text: str
    verdict: Verdict
    # Whether it stands in a column that is read, and so could have been data.
    inside: bool = True


def plain_words(text: str) -> bool:
    """Whether these words are about the table, wherever they stand."""
    return bool(
        NOTE.match(text) or _SIGNATURE.search(text) or _SECTION.match(text) or SCALED_UNIT.search(text)
    )


def remark_or_heading(text: str) -> Verdict:
    return "note" if NOTE.match(text) or _SIGNATURE.search(text) else "heading"


class Prose:
    """`before_header` are the numbers of rows that a repeated header follows."""

    def __init__(
        self, layout: Layout, needed: list[Input], levels: list[Level], before_header: Rows, mapped: bool
    ) -> None:
        self.layout, self.table, self.read = layout, layout.table, layout.read()
        self.needed, self.levels, self.mapped = needed, levels, mapped
        self.before_header = set(before_header.tolist())
        self._names = cache(self._names_in)
        self._filled = cache(lambda index: self.table.columns[index].filled())
        self._sparse = np.zeros(self.table.size, dtype=bool)

    def lines(self) -> list[Line]:
        columns = [self.table.columns[own.index] for own in self.read]
        whole = sum(not column.cells.has_nulls() for column in columns)
        if whole > _MOST_CELLS or (whole > 1 and not self._may_lack()):
            return []
        counts = np.sum([self._filled(own.index) for own in self.read], axis=0)
        lacking = np.zeros(self.table.size, dtype=bool)
        for definition in self.needed:
            lacking |= ~self._filled(self.layout.found[definition])
        self._sparse = counts == 1
        rows = np.flatnonzero(self._sparse | (lacking & (counts <= _MOST_CELLS)))
        if len(columns) == 1:
            self._sparse[:] = False
        found = []
        for row, cells in zip(rows.tolist(), self.table.take(rows).head(len(rows)), strict=True):
            said = [own for own in self.read if self._filled(own.index)[row]]
            if any(fits(own.input, cells[own.index]) for own in said):
                continue
            text = " ".join(cells[own.index] for own in said)
            if len(said) == 1 and sum(map(bool, cells)) <= 2:
                verdict = self._judge(row, said[0], text, bool(lacking[row]))
            else:
                signed = remark_or_heading(" ".join(filter(None, cells))) == "note"
                verdict = "note" if signed and lacking[row] else "data"
            if verdict != "data":
                found.append(Line(int(self.table.rows[row]), text, verdict))
        return found

    def _may_lack(self) -> bool:
        return any(self.layout.column(definition).cells.has_nulls() for definition in self.needed)

    def _judge(self, row: int, column: ReadColumn, text: str, lacking: bool) -> Verdict:
        if text.startswith(("#", "\0")):
            return "data"
        like = column.input.type.kind == "text" and self._is_like(column.index, text)
        # Where a name alone is a whole row, only the plainest words are no name.
        plain = plain_words(text) and (lacking or not re.match(r"(?i)по\s", text))
        if plain and not (like and (not lacking or self._has_children(row, column.index))):
            return remark_or_heading(text)
        level = next((level for level in self.levels[:-1] if column.index in level.keys), None)
        if level and self._has_children(row, column.index):
            # Right under another parent, it may as well be a subheading among that one's children.
            under = row > 0 and self._filled(column.index)[row - 1] and not self._sparse[row - 1]
            childless = under and not any(self._filled(index)[row - 1] for index in level.below)
            return "doubt" if childless and not like else "data"
        if self._spreads(row, column.index) or int(self.table.rows[row]) in self.before_header:
            return "heading"
        if like or not lacking:
            return "heading" if not like and len(self.read) > 1 and _BRANCH.match(text) else "data"
        wordy = " " in text or text.endswith(":") or column.input.type.kind != "text"
        # A name that needs nothing beside it would make a parent. Any other is a fault that will be told.
        return "heading" if wordy or self.mapped or (level and level.bare) else "data"

    def _has_children(self, row: int, index: int) -> bool:
        """Whether rows of data follow that leave this column empty."""
        filled = self._filled(index)
        for below in range(row + 1, min(row + 1 + len(self.levels), self.table.size)):
            if filled[below]:
                break
            if all(self._filled(self.layout.found[own])[below] for own in self._own_needed()):
                return True
        return False

    def _own_needed(self) -> list[Input]:
        inherited = {index for level in self.levels[:-1] for index in level.keys}
        return [own for own in self.needed if self.layout.found[own] not in inherited]

    def _spreads(self, row: int, index: int) -> bool:
        """Whether its cell is merged over several columns."""
        return (int(self.table.rows[row]), index) in self._spread

    @cached_property
    def _spread(self) -> set[tuple[int, int]]:
        sheet = self.layout.sheet
        if sheet is None or sheet.merges is None:
            return set()
        wide = sheet.merges[(sheet.merges[:, 3] > sheet.merges[:, 1]) & (sheet.merges[:, 0] < sheet.size)]
        return set(zip(sheet.rows[wide[:, 0]].tolist(), wide[:, 1].tolist(), strict=True))

    def _names_in(self, index: int) -> tuple[set[str], set[str]]:
        """The names in a column of the rows that are surely data, and the first word of each."""
        sure: Mask = self._filled(index) & ~self._sparse
        if len(self.read) > 1 and not sure.any():
            # In an outline, the parents are known by their children. A page may break among those.
            paging = mask_of(self.table.columns[index].text.str.contains(rf"(?i)^\s*(?:{_PAGE})"))
            rows = np.flatnonzero(self._filled(index) & ~paging)
            sure[rows] = [self._has_children(row, index) for row in rows.tolist()]
        names = self.table.columns[index].text.filter(pl.Series(sure)).str.strip_chars().unique()
        return set(names), set(map(_first_word, names))

    def _is_like(self, index: int, text: str) -> bool:
        """Whether it begins as the column's names do, without being one of them with a remark."""
        names, first_words = self._names(index)
        remarked = any(text[: cut.start()] in names for cut in re.finditer(r"\s*[(,:—–]|\s-\s", text))
        return len(self.read) > 1 and not remarked and _first_word(text) in first_words


def _first_word(text: str) -> str:
    return re.split(r"[\W\d]", text.casefold(), maxsplit=1)[0]
