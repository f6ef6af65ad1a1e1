"""Words for the values and rows of one run, in one language."""

from __future__ import annotations

from collections import Counter

import numpy as np

from reglament.compiler.scalars import parse_scalar
from reglament.diagnostics import Text, phrase
from reglament.evaluation.causes import Cause
from reglament.evaluation.context import Numbers
from reglament.evaluation.fleet import Evaluation
from reglament.evaluation.values import Array
from reglament.language.dates import date_shown
from reglament.model.definitions import GLOBAL, Definition, Input, Model, Parameter, Quantity, Rule, Variable
from reglament.model.report import Rows, Shown
from reglament.model.tree import Round
from reglament.report.parts import Cell, Heading
from reglament.report.reader import Cells, Picked, Reader, sort_key
from reglament.report.wording import (
    NO_VALUE,
    Wording,
    clipped,
    common_digits,
    is_exact,
    rounded,
    telling_digits,
)

MISSING = Cell(NO_VALUE, missing=True)
_LONGEST_TEXT = 400


def title_of(definition: Definition, model: Model) -> Text:
    """A key column without a label is called after the entity that it identifies, or is a number."""
    if isinstance(definition, Input) and not definition.label:
        for entity in model.entities.values():
            if entity.key[-1:] == (definition.name,) and (entity.label or entity.produced_by):
                return phrase("report.row_number") if entity.produced_by else entity.label
    return definition.title


def declared_digits(definition: Definition, numbers: list[float]) -> int | None:
    """The places of a rule's `round`, unless a reading has switched it off."""
    expr = definition.expr if isinstance(definition, Variable) else None
    if isinstance(expr, Round) and all(is_exact(number, expr.digits) for number in numbers):
        return max(expr.digits, 0)
    return None


def unit_of(shown: Shown) -> str:
    return "%" if shown.percent else shown.source.unit if isinstance(shown.source, Quantity) else ""


def numbers_of(shown: Shown, cells: Cells) -> Array:
    return cells.numbers * (100 if shown.percent else 1)


class Narrator:
    def __init__(self, evaluation: Evaluation, words: Wording) -> None:
        self.reader, self.words, self.language = Reader(evaluation), words, words.language
        self.model, self.context = self.reader.model, self.reader.context

    def heading(self, shown: Shown, rows: Numbers) -> Heading:
        label = (shown.label or title_of(shown.source, self.model))[self.language]
        if isinstance(shown.source, Variable) and not shown.label:
            label += "".join(f" ({point})" for point in self.reader.points_at(shown, rows))
        clause = shown.source.clause[self.language]
        return Heading(label, self.words.unit(unit_of(shown)), clause, shown.type.numeric)

    def worded(self, shown: Shown, cells: Cells) -> list[list[Cell]]:
        """By rows and points, with one number of decimals throughout."""
        if shown.type.numeric:
            return self._numbers(shown, numbers_of(shown, cells))
        return [
            [MISSING if gap else Cell(self._text(shown, cell)) for cell, gap in zip(*row, strict=True)]
            for row in zip(cells.data.tolist(), cells.absent.tolist(), strict=True)
        ]

    def column(self, shown: Shown, rows: Numbers) -> list[Cell]:
        return [row[0] for row in self.worded(shown, self.reader.cells(shown, rows))]

    def single(self, shown: Shown, row: int) -> Cell:
        return self.column(shown, np.array([row]))[0]

    def amount(self, shown: Shown, row: int) -> str:
        """A value with its unit, as in a sentence."""
        cell = self.single(shown, row)
        return cell.text if cell.number is None else self.words.amount(cell.text, unit_of(shown))

    def _numbers(self, shown: Shown, numbers: Array) -> list[list[Cell]]:
        known, fixed = numbers[~np.isnan(numbers)].tolist(), shown.digits
        if fixed is None and not shown.percent:
            fixed = declared_digits(shown.source, known)
        digits = common_digits(known) if fixed is None else fixed
        largest = max(map(abs, known), default=0)

        def cell(number: float) -> Cell:
            if np.isnan(number):
                return MISSING
            if fixed is None and isinstance(shown.source, Parameter):
                return Cell(self.words.exact(number), number)
            if fixed is not None and number and not rounded(number, fixed):
                return Cell(self.words("nearly_zero"), number, fixed)
            own = telling_digits(number, digits, fixed is not None)
            return Cell(self.words.number(number, own, largest), number, own)

        return [list(map(cell, row)) for row in numbers.tolist()]

    def _text(self, shown: Shown, cell: object) -> str:
        if shown.type.enum and isinstance(cell, int):
            return shown.type.enum.members[cell].label[self.language]
        if shown.type.kind == "date" and isinstance(cell, float):
            return date_shown(cell)[self.language]
        if isinstance(cell, bool):
            return self.words.truth(cell)
        text = (
            self.model.translated(str(cell))[self.language] if isinstance(shown.source, Rule) else str(cell)
        )
        return clipped(text, _LONGEST_TEXT)

    def key_values(self, entity: str) -> tuple[Shown, ...]:
        if entity == GLOBAL:
            return ()
        inputs = self.model.entities[entity].inputs
        return tuple(Shown(inputs[name], inputs[name].type) for name in self.model.entities[entity].key)

    def keys(self, entity: str, rows: Numbers) -> list[str]:
        columns = [self.key_column(shown, rows) for shown in self.key_values(entity)]
        return [" / ".join(column[index].text for column in columns) for index in range(len(rows))]

    def key_column(self, shown: Shown, rows: Numbers) -> list[Cell]:
        """From the table itself: a run computes a key only where a formula uses it."""
        assert isinstance(shown.source, Variable)
        keys = [self.context.key_of(shown.source.entity, row)[shown.source.name] for row in rows.tolist()]
        if shown.type.kind == "date":
            return [Cell(self._text(shown, float(parse_scalar(key, shown.type) or 0))) for key in keys]
        enum = shown.type.enum
        return [Cell(self._text(shown, enum.names.index(key) if enum else key)) for key in keys]

    def name_column(self, shown: Shown, entity: str, rows: Numbers) -> list[Cell]:
        """Where a name is missing, the key of the row that lacks it stands in."""
        cells = self.column(shown, rows)
        targets = self.reader.follow(shown.route, rows)
        owner = shown.route[-1].target if shown.route else entity
        return [
            Cell(self.keys(owner, targets[[index]])[0] or NO_VALUE)
            if cell.missing and targets[index] >= 0
            else cell
            for index, cell in enumerate(cells)
        ]

    def names(self, wanted: Rows, rows: Numbers) -> list[str]:
        """One name a row. Rows that share a name are told apart by their keys."""
        keys = self.keys(wanted.entity, rows)
        if not wanted.name:
            return keys
        columns = [self.name_column(shown, wanted.entity, rows) for shown in wanted.name]
        names = [" / ".join(cell.text for cell in cells) for cells in zip(*columns, strict=True)]
        counts = Counter(names)
        return [
            name if counts[name] == 1 else f"{name} ({key})" for name, key in zip(names, keys, strict=True)
        ]

    def classes(self, shown: Shown, rows: Numbers, most: int) -> tuple[list[tuple[str, Numbers]], int]:
        """The first distinct values, each with the positions of its rows, and how many there are in all."""
        cells = self.reader.cells(shown, rows)
        _, firsts, codes = np.unique(sort_key(shown, cells), return_index=True, return_inverse=True)
        names = [self.amount(shown, int(rows[first])) for first in firsts[:most]]
        return [(name, np.flatnonzero(codes == code)) for code, name in enumerate(names)], len(firsts)

    def count(self, number: int) -> str:
        return self.words.number(number, 0)

    def coverage(self, picked: Picked, *, cut: bool = True) -> list[str]:
        """What a reader must know lest some rows be taken for all."""
        notes = []
        if cut and len(picked.rows) < len(picked.among):
            notes.append(self.words("shown_of", shown=len(picked.rows), total=self.count(len(picked.among))))
        if picked.void_term and len(picked.among) > 1:
            notes.append(self.words("not_ranked_by", name=self.heading(picked.void_term, picked.rows).label))
        if picked.unranked and picked.ranked_by:
            label = self.heading(picked.ranked_by, picked.rows).label
            notes.append(self.words("unranked", count=self.count(picked.unranked), name=label))
        if picked.undecided:
            notes.append(self.words("undecided", count=self.count(picked.undecided)))
        return notes

    def lack(self, causes: list[Cause]) -> str:
        """Why a value is missing, with inputs under their labels."""
        inputs = [self.model.variable(cause.subject) for cause in causes if cause.kind == "input"]
        if any(not cause.missing for cause in causes):
            return self.words("rests_on_skipped")
        if names := [variable.title[self.language] for variable in inputs if variable]:
            return self.words("lacks", names=clipped("; ".join(names), 160))
        return self.words("no_data")
