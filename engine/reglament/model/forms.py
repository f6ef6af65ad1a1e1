"""A form: the sheets of a template on which an entity's rows stand ready, each asking only for its own."""

from __future__ import annotations

from dataclasses import dataclass

from reglament.diagnostics import Text


@dataclass(frozen=True)
class FormRow:
    # The members that stand in the prefilled columns, by code.
    prefilled: dict[str, int]
    # The inputs that this row asks for and others do not.
    asked: tuple[str, ...]
    # What each value of the worded input means in this row.
    wording: dict[int, Text]


@dataclass(frozen=True)
class FormSheet:
    title: Text
    rows: tuple[FormRow, ...]


@dataclass(frozen=True)
class Form:
    """Inputs go by name. `particular` are all those that only some rows ask for."""

    label: Text
    note: Text
    prefilled: tuple[str, ...]
    particular: tuple[str, ...]
    worded: str
    sheets: tuple[FormSheet, ...]
