"""What a calculation calls its values, rows and cells."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

from reglament.diagnostics import Text, say
from reglament.evaluation.causes import Cause
from reglament.evaluation.context import Context
from reglament.evaluation.exact.cells import Absent, Cell, Exact
from reglament.explain.substitution import value_shown
from reglament.language.dates import date_shown, day_number, parse_date
from reglament.model.definitions import Definition, Input
from reglament.model.types import Type
from reglament.report.wording import Wording

_DIGITS = 6
# Money keeps its kopecks, and a decimal that ends by then is shown whole.
_WHOLE_DIGITS = 12
_FIRST_YEAR, _LAST_YEAR = 1800, 2300


@dataclass(frozen=True)
class Namer:
    context: Context
    words: Wording

    def __call__(self, entry: str, /, **arguments: object) -> str:
        return say(f"calculation.{entry}", self.words.language, **arguments)

    def text(self, text: Text) -> str:
        return " ".join(text[self.words.language].split())

    def spoken(self, word: str) -> str:
        """A word of the formula language."""
        with suppress(KeyError):
            word = say(f"spoken.{word}", self.words.language)
        return word.replace("_", " ") if self.words.language == "ru" else word

    def quoted(self, definition: Definition) -> str:
        return self("quoted", text=self.text(definition.title))

    def value(self, value: Exact, type_: Type) -> str:
        if isinstance(value, Absent) or not type_.numeric:
            return self.text(value_shown(value, type_, self.context.model))
        number = float(value)
        if float(f"{number:.{_WHOLE_DIGITS}g}") == float(f"{number:.15g}") or number.is_integer():
            return self.words.exact(number, 15)
        return self.words.exact(number, min(max(_DIGITS, len(f"{abs(number):.0f}") + 2), 15))

    def amount(self, value: Exact, type_: Type, unit: str) -> str:
        shown = self.value(value, type_)
        if isinstance(value, Absent) or not type_.numeric:
            return shown
        is_calendar_year = unit == "year" and type_.kind == "integer" and _FIRST_YEAR < value < _LAST_YEAR
        return shown if is_calendar_year else self.words.amount(shown, unit)

    def key(self, entity: str, row: int) -> dict[str, str]:
        """With an enum's member by its label."""
        key = self.context.key_of(entity, row)
        for name, part in key.items():
            type_ = self.context.model.entities[entity].inputs[name].type
            if enum := type_.enum:
                key[name] = self.text(enum.members[enum.names.index(part)].label)
            elif type_.kind == "date" and (day := parse_date(part)):
                key[name] = self.text(date_shown(day_number(day)))
        return {name: part for name, part in key.items() if part}

    def whole_key(self, cell: Cell) -> str:
        return ", ".join([*self.key(cell.variable.entity, cell.row).values(), *map(str, cell.points)])

    def source(self, column: Input, row: int) -> tuple[str, str]:
        """The file and sheet of an input, and its cell there. Both are empty where there is no such cell."""
        table = self.context.tables[column.entity]
        place, own = table.place(row, column.name), table.columns.get(column.name)
        if own is None or not place.row:
            return "", ""
        cell = place.cell or (own.letter and table.part_rows is None and f"{own.letter}{place.row}")
        where = self("sheet", file=place.file, sheet=place.sheet) if place.sheet else place.file
        return where, cell or self("cell", row=place.row, column=place.column)

    def cause(self, cause: Cause) -> str:
        model, name = self.context.model, cause.subject
        sections = (model.parameters, model.entities, model.axes, model.tables, model.scales, model.methods)
        named = model.variable(name) or next((own[name] for own in sections if name in own), None)
        if cause.kind == "link":
            entity, _, link = name.partition(".")
            named = model.entities[model.entities[entity].links[link].target]
        return self.text(Cause(cause.kind, self.quoted(named) if named else self.spoken(name)).describe())
