"""A filled-in form, turned back into a plain table whose cells keep their addresses."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property, reduce

import numpy as np
import polars as pl

from reglament.diagnostics import Language, ReglamentError, error, note, say
from reglament.model.definitions import Entity, Input, Model
from reglament.model.forms import Form
from reglament.registers.dataset import Mask
from reglament.registers.headers import Vocabulary
from reglament.registers.layout import fill_merged
from reglament.registers.raw import RawColumn, RawTable, listed, mask_of

_LANGUAGES: tuple[Language, ...] = ("ru", "en")


def owner_columns(entity: Entity, form: Form) -> list[Input]:
    """The part of the key that says whose rows these are."""
    found = (entity.inputs[name] for name in entity.key if name not in form.prefilled)
    return [own for own in found if not own.default_column]


def unfolded(model: Model, table: RawTable) -> RawTable:
    """Any other table is returned as it is. A form is told by its headers, so its sheet may be renamed."""
    for entity in model.entities.values():
        if entity.form and table.size and not table.header_row:
            sheet = _FormSheet(model, entity, entity.form, table)
            if sheet.is_form:
                return sheet.plain()
    return table


def _is(code: str, header: str) -> bool:
    words = (re.escape(say(f"form.{code}", own, value="\0")).replace("\0", r"-?\d+") for own in _LANGUAGES)
    return re.fullmatch(rf"(?:{'|'.join(words)})(?: \d+)?", header) is not None


class _FormSheet:
    def __init__(self, model: Model, entity: Entity, form: Form, table: RawTable) -> None:
        self.model, self.entity, self.form, self.table = model, entity, form, table
        # Users put a title above it.
        head = table.head(min(table.size, 10))
        self.top = next(
            (at for at, cells in enumerate(head) if self._pairs(cells) or self._worded(cells)), -1
        )
        self.headers = head[self.top]

    @staticmethod
    def _pairs(headers: list[str]) -> list[int]:
        return [
            at
            for at in range(1, len(headers))
            if _is("measure", headers[at - 1]) and _is("value", headers[at])
        ]

    @staticmethod
    def _worded(headers: list[str]) -> list[int]:
        return [at for at, header in enumerate(headers) if _is("meaning", header)]

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.entity.inputs.values())

    @property
    def is_form(self) -> bool:
        if self.top < 0:
            return False
        named = {found.name for header in self.headers if (found := self._input(header))}
        return named >= set(self.form.prefilled)

    def _input(self, header: str) -> Input | None:
        match = self.vocabulary.match(header) if header else None
        return match.inputs[0] if match else None

    def plain(self) -> RawTable:
        body, values = self._body(), self._pairs(self.headers)
        passed = {*values, *(at - 1 for at in values), *self._worded(self.headers)}
        columns = [column for at, column in enumerate(body.columns) if at not in passed]
        for at in values:
            columns += self._by_measure(body, body.columns[at - 1], body.columns[at])
        inputs = {column: self._input(column.header) for column in columns}
        ready = {column: own for column, own in inputs.items() if own and own.name in self.form.prefilled}
        owners = [own for own in columns if inputs[own] in owner_columns(self.entity, self.form)]
        entered = _any_filled(body, [own for own in columns if own not in ready and own not in owners])
        # So that sheets with different indicators join as parts of one table.
        absent = [
            own for own in self.entity.inputs.values() if own not in inputs.values() and not own.required
        ]
        columns += [RawColumn(own.name, "", _nulls(body)) for own in absent]
        plain = replace(
            body, columns=columns, unfilled_rows=body.rows[_any_filled(body, body.columns) & ~entered]
        )
        if entered.any() and len(rows := body.rows[_any_filled(body, ready) & ~entered]):
            plain.remarks = [
                *body.remarks,
                note("form.untouched", body.place(), count=len(rows), rows=listed(rows)),
            ]
        _fill_down(owners, list(ready))
        for column, definition in ready.items():
            self._name_as_parent_does(definition, column)
        return self._under_header(plain.without(~entered))

    def _body(self) -> RawTable:
        """The rows under the header, less its copies."""
        body = fill_merged(self.table).take(slice(self.top + 1, None))
        body = replace(body, header_row=int(self.table.rows[self.top]), merges=None, widths=None)
        for column, header in zip(body.columns, self.headers, strict=True):
            column.header = header
        copies = [mask_of(own.text.str.strip_chars() == own.header) for own in body.columns if own.header]
        return body.without(np.logical_and.reduce(copies))

    def _by_measure(self, body: RawTable, names: RawColumn, values: RawColumn) -> list[RawColumn]:
        filled, columns = values.filled(), []
        titles = names.text.fill_null("").str.strip_chars()
        for title in titles.filter(filled).unique(maintain_order=True):
            own = titles == title
            if self._input(title) is None:
                row = int((own.to_numpy() & filled).argmax())
                raise ReglamentError(error("form.no_measure", body.place(row, values)))
            columns.append(RawColumn(title, values.letter, values.text.zip_with(own, _nulls(body))))
        return columns

    def _name_as_parent_does(self, definition: Input, column: RawColumn) -> None:
        """A parent that is named after its kind has the kind's Russian label, in any language of the form."""
        enum = self.model.members_named_by(definition)
        if enum and not definition.type.enum:
            column.cells = column.text.replace({own.label.en: own.label.ru for own in enum.members})

    def _under_header(self, body: RawTable) -> RawTable:
        """With the titles above it, which may name a unit."""
        titles = {own.letter: own.text.head(self.top).to_list() for own in self.table.columns}
        columns = []
        for own in body.columns:
            above = pl.Series(
                [*titles.pop(own.letter, [None] * self.top), own.header or None], dtype=pl.String
            )
            columns.append(RawColumn("", own.letter, pl.concat([above, own.text.alias("")])))
        rows = np.concatenate([self.table.rows[: self.top + 1], body.rows])
        return replace(body, columns=columns, rows=rows, header_row=0)


def _fill_down(owners: list[RawColumn], ready: list[RawColumn]) -> None:
    """Within one copy of the rows alone, or a copy whose owner is forgotten would join the one above."""
    copies, seen = [0], set[tuple[str | None, ...]]()
    for row in zip(*(column.text for column in ready), strict=True):
        again = any(row) and row in seen
        seen = {row} if again else seen | {row}
        copies.append(copies[-1] + again)
    for column in owners:
        frame = pl.DataFrame({"text": column.text, "filled": column.filled(), "copy": copies[1:]})
        column.cells = frame.select(pl.when("filled").then("text").forward_fill().over("copy")).to_series()


def _any_filled(table: RawTable, columns: Iterable[RawColumn]) -> Mask:
    return reduce(np.logical_or, (column.filled() for column in columns), np.zeros(table.size, dtype=bool))


def _nulls(table: RawTable) -> pl.Series:
    return pl.repeat(None, table.size, dtype=pl.String, eager=True)
