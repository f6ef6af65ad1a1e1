"""A workbook to fill in: a sheet an entity, with labels, units, hints, drop-down lists and range checks."""

from __future__ import annotations

import io
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

import xlsxwriter

from reglament.diagnostics import Language, Place, ReglamentError, error, say
from reglament.language.dates import FIRST_DAY, LAST_DAY, as_date, date_shown, day_number
from reglament.language.numbers import number_text, parse_number
from reglament.language.units import unit_label
from reglament.model.definitions import Bounds, Entity, Input, Link, Model
from reglament.model.tree import Constant
from reglament.model.types import Enum
from reglament.registers.assembly import needs_value
from reglament.registers.cells import expected
from reglament.registers.findings import Findings
from reglament.registers.form_sheets import FormWriter, form_steps
from reglament.registers.headers import Vocabulary
from reglament.registers.numbers import asks_for_year
from reglament.registers.raw import letter_of
from reglament.registers.sheet_style import STYLES, height_of, lines_in
from reglament.registers.sources import SHEET_NAME_LENGTH, Catalogue, sheet_name

# Excel takes a bare year for a day of 1905, which this turns away.
_EARLIEST_DAY = day_number(date(1906, 1, 1))
_LAST_ROW = 1_048_575
# Excel's limits on the texts of a validation.
_TITLE_LENGTH, _MESSAGE_LENGTH = 32, 255
_GUIDE_WIDTHS = (44, 22, 13, 13, 40, 22, 20, 56)


def template_bytes(model: Model, language: Language) -> bytes:
    """The XLSX file's content."""
    content = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(content, options) as book:
        Template(model, language, book).write()
    return content.getvalue()


def write_template(model: Model, path: Path, language: Language) -> None:
    """A file that exists may have been filled in, so it is never replaced."""
    place = Place(file=str(path))
    if path.suffix.lower() != ".xlsx":
        raise ReglamentError(error("template.not_xlsx", place))
    content, created = template_bytes(model, language), False
    try:
        if not path.parent.exists():
            path.parent.mkdir(parents=True)
        with path.open("xb") as file:
            created = True
            file.write(content)
    except FileExistsError:
        raise ReglamentError(error("template.exists", place)) from None
    except OSError as failure:
        if created:
            path.unlink()
        raise ReglamentError(error("template.unwritable", place, reason=failure.strerror)) from failure


class Template:
    def __init__(self, model: Model, language: Language, book: Any) -> None:
        self.model, self.book = model, book
        self.language: Language = language
        self.styles = {name: book.add_format(style) for name, style in STYLES.items()}
        catalogue = Catalogue(model, Findings())
        self.names: dict[str, str] = {}
        for entity in catalogue.entities:
            label = sheet_name(entity.title[language])
            self.names[entity.name] = (
                label if catalogue.entity_named(label) is entity else sheet_name(entity.name)
            )
        self.lists: dict[Enum, int] = {}

    def say(self, name: str, /, **arguments: object) -> str:
        return say(f"template.{name}", self.language, **arguments)

    def write(self) -> None:
        self.book.set_properties({"title": self.model.title[self.language], "subject": self.model.reference})
        self._write_guide(self.book.add_worksheet(self.say("guide_sheet")))
        for name, title in self.names.items():
            entity = self.model.entities[name]
            if form := entity.form:
                for sheet in form.sheets:
                    called = self._form_sheet_name(form.label[self.language], sheet.title[self.language])
                    FormWriter(self, entity, form, self.book.add_worksheet(called)).write(sheet)
            self._write_table(entity, self.book.add_worksheet(title))
        if self.lists:
            self._write_lists(self.book.add_worksheet(self.say("lists_sheet")))

    def _form_sheet_name(self, label: str, kind: str) -> str:
        name = f"{label} — {kind}"
        name = sheet_name(name if len(name) <= SHEET_NAME_LENGTH else f"{label} {kind}")
        taken = [*self.names.values(), *(sheet.name for sheet in self.book.worksheets())]
        return sheet_name(f"{len(taken)} {name}") if name.casefold() in map(str.casefold, taken) else name

    def _write_guide(self, sheet: Any) -> None:
        model, language = self.model, self.language
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for column, width in enumerate(_GUIDE_WIDTHS):
            sheet.set_column(column, column, width)
        unset = [
            name for name, found in model.parameters.items() if found.value is None and not found.optional
        ]
        command = self.say(
            "command", ruleset=model.reference, settings="".join(f" --set {name}=…" for name in unset)
        )
        sheet.write_string(0, 0, model.title[language], self.styles["title"])
        lines = [model.reference, "", *self.say("steps", command=command).split("|")]
        for entity in model.entities.values():
            lines += form_steps(entity, self.names.get(entity.name, ""), language)
        sheet.write_column(1, 0, lines)
        row = len(lines) + 2
        for name, title in self.names.items():
            entity = model.entities[name]
            sheet.write_url(row, 0, f"internal:{_quoted(title)}!A1", self.styles["section"], title)
            sheet.write_string(row, 1, entity.note[language])
            sheet.write_row(row + 1, 0, self.say("headings").split("|"), self.styles["heading"])
            for number, definition in enumerate(entity.inputs.values(), start=row + 2):
                cells = self._description(entity, definition)
                sheet.write_row(number, 0, cells, self.styles["cell"])
                sheet.set_row(number, height_of(max(map(lines_in, cells, _GUIDE_WIDTHS))))
            row += len(entity.inputs) + 3

    def _description(self, entity: Entity, definition: Input) -> list[str]:
        language = self.language
        return [
            definition.title[language],
            definition.name,
            definition.symbol,
            self._unit(definition),
            self._wanted(entity, definition),
            self._if_empty(entity, definition),
            definition.clause[language],
            definition.note[language],
        ]

    def _unit(self, definition: Input) -> str:
        shown = definition.type.numeric and not asks_for_year(definition)
        return unit_label(definition.unit, self.language) if shown else ""

    def _wanted(self, entity: Entity, definition: Input) -> str:
        if link := self._link_of(entity, definition):
            return self.say("link", sheet=self.names[link.target])
        if definition.type.enum:
            return self.say("from_list")
        if definition.type.kind == "boolean":
            return self.say("yes_no").replace("|", " / ")
        return expected(definition)[self.language]

    def _if_empty(self, entity: Entity, definition: Input) -> str:
        default, enum = definition.default, definition.type.enum
        if definition.default_column:
            return self.say("same_as", column=entity.inputs[definition.default_column].title)
        if definition.each:
            return say("spreading.if_empty", self.language)
        if default is None:
            return self.say("required" if needs_value(entity, definition) else "optional")
        truths = dict(zip(("true", "false"), self.say("yes_no").split("|"), strict=True))
        code = enum.find(default) if enum else None
        if enum and code is not None:
            return self.say("default", value=self.member(enum, code))
        if isinstance(given := definition.expr.children[0], Constant) and given.type.kind == "date":
            return self.say("default", value=date_shown(float(given.value or 0)))
        if default in truths or parse_number(default) is not None:
            return self.say("default", value=truths.get(default, default))
        return self.say("computed")

    def _link_of(self, entity: Entity, definition: Input) -> Link | None:
        links = [
            link
            for link in entity.links.values()
            if definition.name in link.columns and link.target in self.names
        ]
        return min(links, key=lambda link: len(link.columns), default=None)

    def _write_table(self, entity: Entity, sheet: Any) -> None:
        vocabulary, lines = Vocabulary(entity.inputs.values()), 2
        for column, definition in enumerate(entity.inputs.values()):
            header = self.header(definition, vocabulary)
            width = min(max(len(header) // 3 + 6, *(len(word) + 4 for word in header.split()), 14), 34)
            if enum := definition.type.enum:
                longest = max(len(self.member(enum, code)) for code in range(len(enum.members)))
                width = max(width, min(longest + 2, 44))
            lines = max(lines, lines_in(header, width - 2))
            sheet.set_column(
                column,
                column,
                width,
                None
                if definition.type.numeric and not definition.ratio
                else self.styles["date" if definition.type.kind == "date" else "text"],
            )
            required = needs_value(entity, definition) and not definition.default_column
            sheet.write_string(0, column, header, self.styles["required" if required else "optional"])
            hint = "\n".join(filter(None, self._description(entity, definition)[4:]))
            sheet.write_comment(0, column, f"{definition.name}\n{hint}", {"x_scale": 2.5, "y_scale": 2})
            sheet.data_validation(1, column, _LAST_ROW, column, self.validation(entity, definition, column))
        sheet.set_row(0, height_of(lines + 0.5))
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.repeat_rows(0)

    def validation(self, entity: Entity, definition: Input, column: int, row: int = 1) -> dict[str, object]:
        """For cells from `row` down."""
        title, _, _, _, *hints = self._description(entity, definition)
        return {
            **self._check(entity, definition, f"{letter_of(column)}{row + 1}"),
            "input_title": _cut(title, _TITLE_LENGTH),
            "input_message": _cut("\n".join(filter(None, hints)), _MESSAGE_LENGTH),
            "error_title": self.say("refused_title"),
            "error_message": _cut(self.say("refused", expected=hints[0]), _MESSAGE_LENGTH),
        }

    def header(self, definition: Input, vocabulary: Vocabulary) -> str:
        """The most telling header that reads back as this input and no other."""
        title, unit = definition.title[self.language], self._unit(definition)
        stems = [f"{title} ({definition.symbol})"] * bool(definition.symbol) + [
            title,
            f"{title} ({definition.name})",
        ]
        for header in (f"{stem}, {unit}" if unit else stem for stem in stems):
            found = vocabulary.match(header)
            if found and found.inputs == (definition,) and found.unit == unit and not found.remark:
                return header
        return definition.name

    def _check(self, entity: Entity, definition: Input, cell: str) -> Mapping[str, object]:
        if enum := definition.type.enum:
            letter = letter_of(self.lists.setdefault(enum, len(self.lists)))
            return _choice(self.say("lists_sheet"), letter, len(enum.members) + 1)
        if definition.type.kind == "boolean":
            return {"validate": "list", "source": self.say("yes_no").split("|")}
        if definition.type.kind == "date":
            return _date_check(definition.bounds)
        if definition.ratio:
            return {"validate": "any"}
        if definition.type.numeric:
            return _number_check(definition, cell)
        link = self._link_of(entity, definition)
        if link is None or len(link.columns) > 1:
            return {"validate": "any"}
        target = self.model.entities[link.target]
        letter = letter_of(list(target.inputs).index(target.key[0]))
        # Only a warning: the other sheet may be filled in later.
        return {**_choice(self.names[link.target], letter, _LAST_ROW + 1), "error_type": "warning"}

    def member(self, enum: Enum, code: int) -> str:
        label = enum.members[code].label[self.language]
        return label if enum.find(label) == code else enum.names[code]

    def _write_lists(self, sheet: Any) -> None:
        inputs = [found for name in self.names for found in self.model.entities[name].inputs.values()]
        for enum, column in self.lists.items():
            words = [self.member(enum, code) for code in range(len(enum.members))]
            title = next(found.title[self.language] for found in inputs if found.type.enum is enum)
            sheet.set_column(column, column, min(max(18, *map(len, words)) + 2, 70))
            sheet.write_string(0, column, title, self.styles["heading"])
            sheet.write_column(1, column, words)
        sheet.freeze_panes(1, 0)


def _number_check(definition: Input, cell: str) -> Mapping[str, object]:
    bounds, kind = definition.bounds, "integer" if definition.type.kind == "integer" else "decimal"
    # To a spreadsheet a date and time is a fraction.
    kind = kind if definition.hours_since is None else "decimal"
    if bounds.values and all(value.denominator == 1 for value in bounds.values) and len(bounds.values) <= 30:
        return {"validate": "list", "source": [number_text(value) for value in bounds.values]}
    limits = {">=": bounds.min, ">": bounds.above, "<=": bounds.max, "<": bounds.below}
    given = {sign: float(value) for sign, value in limits.items() if value is not None}
    if not bounds.values and set(given) == {">=", "<="}:
        return {"validate": kind, "criteria": "between", "minimum": given[">="], "maximum": given["<="]}
    if not bounds.values and len(given) == 1:
        ((sign, value),) = given.items()
        return {"validate": kind, "criteria": sign, "value": value}
    tests = [f"ISNUMBER({cell})", *(f"{cell}{sign}{number_text(value)}" for sign, value in given.items())]
    tests += [f"{cell}=INT({cell})"] * (kind == "integer")
    if 0 < len(bounds.values) <= 15:
        tests.append(f"OR({','.join(f'{cell}={number_text(value)}' for value in bounds.values)})")
    return {"validate": "custom", "value": f"=AND({','.join(tests)})"}


def _date_check(bounds: Bounds) -> Mapping[str, object]:
    first = bounds.min if bounds.above is None else bounds.above + 1
    last = bounds.max if bounds.below is None else bounds.below - 1
    ends = max(FIRST_DAY if first is None else first, _EARLIEST_DAY), LAST_DAY if last is None else last
    return {
        "validate": "date",
        "criteria": "between",
        "minimum": as_date(ends[0]),
        "maximum": as_date(ends[1]),
    }


def _choice(sheet: str, letter: str, last_row: int) -> Mapping[str, object]:
    return {"validate": "list", "source": f"={_quoted(sheet)}!${letter}$2:${letter}${last_row}"}


def _quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
