"""The sheets of a template on which an entity's rows stand ready."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from reglament.diagnostics import Language, say
from reglament.model.definitions import Entity, Input
from reglament.model.forms import Form, FormRow, FormSheet
from reglament.registers.assembly import needs_value
from reglament.registers.forms import owner_columns
from reglament.registers.headers import Vocabulary
from reglament.registers.sheet_style import height_of, lines_in

if TYPE_CHECKING:
    from reglament.registers.template import Template

_ENTRY, _READY, _WORDING, _VALUE = 17, 23, 27, 11
# The height of a line of the small print, as a share of an ordinary one.
_SMALL = 0.85


def form_steps(entity: Entity, sheet: str, language: Language) -> list[str]:
    """Lines for the guide."""
    if not (form := entity.form):
        return []
    column = ", ".join(own.title[language] for own in owner_columns(entity, form))
    steps = say("form.steps", language, label=form.label, column=column, sheet=sheet)
    return ["", *steps.split("|"), *filter(None, [form.note[language]])]


class FormWriter:
    """Writes one sheet, a column at a time."""

    def __init__(self, template: Template, entity: Entity, form: Form, sheet: Any) -> None:
        self.template, self.entity, self.form, self.sheet = template, entity, form, sheet
        self.language: Language = template.language
        self.vocabulary = Vocabulary(entity.inputs.values())
        self.column = -1
        # How many lines of text each row needs.
        self.lines: dict[int, float] = {}

    def write(self, content: FormSheet) -> None:
        entity, form, rows = self.entity, self.form, dict(enumerate(content.rows, start=1))
        for definition in owner_columns(entity, form):
            self._asked_of_all(definition, len(rows))
        for name in form.prefilled:
            self._prefilled(entity.inputs[name], rows)
        self.sheet.freeze_panes(1, self.column + 1)
        if form.worded:
            self._asked_of_all(entity.inputs[form.worded], len(rows), width=8)
            for value in content.rows[0].wording:
                self._begin(say("form.meaning", self.language, value=value), _WORDING)
                for number, row in rows.items():
                    self._words(number, row.wording[value][self.language] or "—", _WORDING, small=True)
        slots = _slots_of(content)
        for slot in sorted(set(slots.values())):
            asked = {at: name for at, row in rows.items() for name in row.asked if slots[name] == slot}
            self._pair(slot + 1, asked, len(rows))
        placed = {*entity.key, *form.prefilled, *form.particular, form.worded}
        for definition in (own for own in entity.inputs.values() if own.name not in placed):
            self._asked_of_all(definition, len(rows))
        for number, lines in self.lines.items():
            self.sheet.set_row(number, height_of(lines + 0.3))
        self.sheet.set_landscape()
        self.sheet.repeat_rows(0)
        self.sheet.repeat_columns(0, len(owner_columns(entity, form)) + len(form.prefilled) - 1)
        self.sheet.fit_to_pages(2, 0)

    def _begin(self, header: str, width: int, required: bool = False) -> None:
        self.column += 1
        self.sheet.set_column(self.column, self.column, width)
        style = self.template.styles["required" if required else "optional"]
        self.sheet.write_string(0, self.column, header, style)
        self.lines[0] = max(self.lines.get(0, 1), lines_in(header, width))

    def _words(self, row: int, words: str, width: int, small: bool = False) -> None:
        self.sheet.write_string(
            row, self.column, words, self.template.styles["wording" if small else "ready"]
        )
        lines = lines_in(words, int(width / _SMALL)) * _SMALL if small else lines_in(words, width)
        self.lines[row] = max(self.lines.get(row, 1), lines)

    def _entries(self, definition: Input, first: int, last: int) -> None:
        plain = definition.type.numeric and not definition.ratio
        style = "entry" if plain else "entry_date" if definition.type.kind == "date" else "entry_text"
        for row in range(first, last + 1):
            self.sheet.write_blank(row, self.column, None, self.template.styles[style])
        check = self.template.validation(self.entity, definition, self.column, first)
        self.sheet.data_validation(first, self.column, last, self.column, check)

    def _asked_of_all(self, definition: Input, rows: int, width: int = _ENTRY) -> None:
        header = self.template.header(definition, self.vocabulary)
        self._begin(header, width, needs_value(self.entity, definition))
        self._entries(definition, 1, rows)

    def _prefilled(self, definition: Input, rows: dict[int, FormRow]) -> None:
        enum = self.template.model.members_named_by(definition)
        assert enum
        self._begin(self.template.header(definition, self.vocabulary), _READY)
        for number, row in rows.items():
            self._words(number, self.template.member(enum, row.prefilled[definition.name]), _READY)

    def _pair(self, number: int, asked: dict[int, str], rows: int) -> None:
        self._begin(f"{say('form.measure', self.language)} {number}", _READY)
        for row, name in asked.items():
            self._words(row, self.template.header(self.entity.inputs[name], self.vocabulary), _READY)
        self._begin(f"{say('form.value', self.language)} {number}", _VALUE)
        for row in range(1, rows + 1):
            if row in asked:
                self._entries(self.entity.inputs[asked[row]], row, row)
            else:
                self.sheet.write_row(row, self.column - 1, [None, None], self.template.styles["unused"])


def _slots_of(sheet: FormSheet) -> dict[str, int]:
    """The pair of columns that each indicator stands in. It is the same in every row, as reading needs."""
    slots: dict[str, int] = {}
    names = [name for row in sheet.rows for name in row.asked]
    for name in sorted(dict.fromkeys(names), key=lambda name: -names.count(name)):
        taken = {slots.get(other) for row in sheet.rows if name in row.asked for other in row.asked}
        slots[name] = next(slot for slot in range(len(names)) if slot not in taken)
    return slots
