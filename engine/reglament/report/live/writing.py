"""The sheets of a live workbook. No formula has a stored result: the spreadsheet computes each itself."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from reglament.evaluation.exact.cells import Absent, Cell
from reglament.language.dates import SERIAL_SHIFT
from reglament.model import tree
from reglament.model.definitions import Definition, Input, Reading
from reglament.model.types import Type
from reglament.report.live.accepting import type_of
from reglament.report.live.formula import Formula, State
from reglament.report.live.grid import ADDRESS, FIRST_ROW, WORK_COLUMN, Entry, Subject, Typed
from reglament.report.live.planning import Found, Plan
from reglament.report.live.ranges import INFINITE, WORD
from reglament.report.sheets import Book, lines_needed, write_text

MARK = "reglament explain"
# Inputs and rules have their label, symbol, key and clause first. Then come, each with its width:
_ABOUT = {"label": 52, "symbol": 15, "key": 30, "clause": 20}
_INPUTS = {
    "value": 22,
    "unit": 12,
    "taken": 22,
    "in_run": 22,
    "changed": 10,
    "source": 28,
    "note": 40,
    "name": 28,
}
_RULES = {"computed": 22, "unit": 12, "engine": 22, "agrees": 11, "note": 40, "name": 28}
_PLAIN, _TAKEN, _IN_RUN, _CHANGED, _COMPUTED, _ENGINE, _AGREES = "EGHIEGH"
_RESULT_ROW = 9
_TEXT = {"text_wrap": True, "valign": "top", "align": "left", "indent": 1}
_COLOURS = {"plain": "#FFF9DB", "constant": "#E4E7EB"}


def write_live_workbook(plan: Plan, about: str, path: Path) -> None:
    """`about` says whose rules these are."""
    _Writer(plan, about).book.save(path)


def _fit_row(sheet: Any, row: int, texts: Iterable[tuple[str, int]]) -> None:
    """Each text with the width of its column."""
    lines = max((lines_needed(text, width) for text, width in texts if len(text) > width - 4), default=1)
    if lines > 1:
        sheet.set_row(row - 1, 15 * lines)


def _definition(subject: Subject) -> Definition:
    return subject.variable if isinstance(subject, Cell) else subject


def _type(subject: Subject) -> Type:
    return subject.variable.type if isinstance(subject, Cell) else type_of(subject)


class _Writer:
    def __init__(self, plan: Plan, about: str) -> None:
        self.plan, self.compiler, self.grid = plan, plan.compiler, plan.compiler.grid
        self.say, self.namer = cache(self.compiler.say), self.compiler.namer
        self.book = Book(self.say("title"), datetime.now(UTC))
        self.book.workbook.set_custom_property("generator", MARK)
        self._text = self.book.workbook.add_format(_TEXT)
        self.style, self._row_key = cache(self._style), cache(self.namer.key)
        summary, inputs, rules, tables, terms = (
            self._sheet(name) for name in ("result", "inputs", "rules", "tables", "terms")
        )
        given, computed = self._in_order()
        self.places: dict[int, tuple[str, str, int]] = {}
        for sheet, column, subjects in ((inputs, _TAKEN, given), (rules, _COMPUTED, computed)):
            self.places |= {
                self.grid.subjects[own]: (sheet.name, column, row)
                for row, own in enumerate(subjects, FIRST_ROW)
            }
        self._inputs(inputs, given)
        self._rules(rules, computed)
        self._tables(tables)
        self._terms(terms)
        self._summary(summary, about, given, computed)

    def _sheet(self, name: str) -> Any:
        sheet = self.book.sheet(self.say(f"{name}_sheet"))
        # XlsxWriter would search each formula for newer functions, slowly and inside its texts too.
        sheet._prepare_formula = lambda formula, *_: formula.removeprefix("=")
        sheet.fit_to_pages(1, 0)
        return sheet

    def _style(self, is_date: bool = False, kind: str = "") -> Any:
        look = {
            "align": "right",
            "text_wrap": True,
            "valign": "top",
            "num_format": self.say("date_format") if is_date else "General",
        }
        return self.book.workbook.add_format(look | ({"bg_color": _COLOURS[kind]} if kind else {}))

    def _in_order(self) -> tuple[list[Subject], list[Subject]]:
        """Inputs by table and row; rules in the order that they are computed in."""
        model = self.compiler.context.model
        steps, entities = {step: place for place, step in enumerate(model.steps)}, list(model.entities)
        cells = [own for own in self.grid.subjects if isinstance(own, Cell)]
        settings = [
            own for own in (*model.parameters.values(), *model.readings.values()) if own in self.grid.subjects
        ]
        given = sorted(
            (own for own in cells if own in self.grid.plain),
            key=lambda own: (entities.index(own.variable.entity), own.row, steps[own.variable]),
        )
        computed = sorted(
            (own for own in cells if own not in self.grid.plain),
            key=lambda own: (steps[own.variable], own.row, own.points),
        )
        return [*given, *settings], [*computed]

    def _formula(self, sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
        """`row` counts from 1, as in an address."""

        def address(match: re.Match[str]) -> str:
            name, letter, number = self.places[int(match[2])]
            own = f"{_PLAIN if match[1] else letter}{number}"
            return own if name == sheet.name else f"{name}!{own}"

        sheet.write_formula(row - 1, column, "=" + ADDRESS.sub(address, text), style, "")

    def _value(
        self, sheet: Any, row: int, column: int, value: Found | None, type_: Type, kind: str = ""
    ) -> None:
        style = self.style(type_.kind == "date", kind)
        if isinstance(value, State):
            write_text(sheet, row - 1, column, self.say(value.name.lower()), style)
        elif value is None or isinstance(value, str):
            write_text(sheet, row - 1, column, value or "", style)
        elif type_.enum:
            write_text(sheet, row - 1, column, self.compiler.ranges.words(type_.enum)[int(value)], style)
        elif type_.kind == "boolean":
            sheet.write_boolean(row - 1, column, bool(value), style)
        else:
            sheet.write_number(row - 1, column, float(value) + SERIAL_SHIFT * (type_.kind == "date"), style)

    def _key(self, subject: Subject) -> str:
        if not isinstance(subject, Cell):
            return ""
        return ", ".join(
            [*self._row_key(subject.variable.entity, subject.row).values(), *map(str, subject.points)]
        )

    def _label(self, subject: Subject) -> str:
        own = _definition(subject)
        if isinstance(subject, Cell) and isinstance(expr := subject.variable.expr, tree.MethodOutput):
            return f"{self.namer.text(expr.call.label or expr.call.signature.title)}: {expr.port}"
        return self.namer.text(own.question if isinstance(own, Reading) else own.title)

    def _texts(self, sheet: Any, row: int, start: int, *texts: str) -> None:
        for column, text in enumerate(texts, start):
            if text:
                write_text(sheet, row - 1, column, text)

    def _about(self, sheet: Any, row: int, subject: Subject) -> None:
        own, enum = _definition(subject), _type(subject).enum
        texts = (
            self._label(subject),
            getattr(own, "symbol", ""),
            self._key(subject),
            self.namer.text(own.clause),
        )
        longest = max(self.compiler.ranges.words(enum), key=len) if enum else ""
        _fit_row(sheet, row, zip((*texts, longest), (*_ABOUT.values(), _INPUTS["value"]), strict=True))
        self._texts(sheet, row, 0, *texts)
        self._texts(sheet, row, 5, self.namer.words.unit(getattr(own, "unit", "")))

    def _heading(
        self, sheet: Any, columns: dict[str, int], hint: str, count: int, row: int = FIRST_ROW - 1
    ) -> None:
        if hint:
            write_text(sheet, 0, 0, self.say(hint), self.book.style("note"))
            sheet.freeze_panes(row, 1)
            sheet.repeat_rows(row - 1)
        for column, (name, width) in enumerate(columns.items()):
            sheet.set_column(column, column, width, self._text)
            write_text(sheet, row - 1, column, self.say(name), self.book.style("heading"))
        sheet.set_row(row - 1, 30)
        area = row, 0, row + max(count, 1) - 1, len(columns) - 1
        for test, colour in (("ISNA", "#A9B1BA"), ("ISERR", "#C0392B")):
            look = self.book.workbook.add_format({"font_color": colour})
            sheet.conditional_format(
                *area, {"type": "formula", "criteria": f"={test}(A{row + 1})", "format": look}
            )

    def _as_given(self, subject: Subject) -> Found | None:
        if not isinstance(subject, Cell):
            return self.compiler.context.settings.value(subject)
        assert isinstance(subject.variable.expr, tree.Given)
        own = self.compiler.exact.given(subject.variable.expr, subject.position())
        return None if isinstance(own, Absent) else float(own) if subject.variable.type.numeric else own

    def _inputs(self, sheet: Any, subjects: Sequence[Subject]) -> None:
        self._heading(sheet, _ABOUT | _INPUTS, "inputs_hint", len(subjects))
        for row, subject in enumerate(subjects, FIRST_ROW):
            own, type_, value = _definition(subject), _type(subject), self._as_given(subject)
            note = self.grid.constants.get(subject) or "feeds_constants" * (own in self.plan.feeds_constants)
            self._about(sheet, row, subject)
            self._value(sheet, row, 4, value, type_, "constant" if note == "shapes_rows" else "plain")
            self._formula(sheet, row, 6, self.grid.formulas[subject], self.style(type_.kind == "date"))
            self._value(sheet, row, 7, value, type_)
            self._formula(sheet, row, 8, f"IF(EXACT({_PLAIN}{row},{_IN_RUN}{row}),0,1)", self.style())
            source = (
                self.namer.source(own, subject.row)
                if isinstance(subject, Cell) and isinstance(own, Input)
                else ()
            )
            self._texts(
                sheet,
                row,
                9,
                ", ".join(filter(None, source)),
                note and self.say(note),
                getattr(own, "id", own.name),
            )
            if type_.enum:
                options = self.compiler.ranges.members(type_.enum).column(WORD)
                sheet.data_validation(row - 1, 4, row - 1, 4, {"validate": "list", "source": f"={options}"})

    def _agreement(self, row: int, cell: Cell) -> str:
        own, engine, value = f"{_COMPUTED}{row}", f"{_ENGINE}{row}", self.plan.values[cell]
        if isinstance(value, State):
            test = f"{'ISNA' if value is State.MISSING else 'ISERR'}({own})"
        elif cell.variable.type.kind == "number":
            # A rounded value is off by a whole step or not at all.
            reach = "1E-14" if self.compiler.facts.is_clean(cell.variable.expr) else "1E-9"
            test = f"IFERROR(ABS({own}-{engine})<={reach}*{f'ABS({engine})' if value else 1},FALSE)"
        else:
            test = f"IFERROR({own}={engine},FALSE)"
        return f'IF({test},"{self.say("yes")}","{self.say("no")}")'

    def _rules(self, sheet: Any, subjects: Sequence[Subject]) -> None:
        self._heading(sheet, _ABOUT | _RULES, "rules_hint", len(subjects))
        for row, cell in enumerate(subjects, FIRST_ROW):
            assert isinstance(cell, Cell)
            type_, value, note = cell.variable.type, self.plan.values[cell], self.grid.constants.get(cell, "")
            self._about(sheet, row, cell)
            if note in ("by_method", "is_key") and not isinstance(value, State):
                self._value(sheet, row, 4, value, type_, "constant")
            else:
                self._formula(sheet, row, 4, self.grid.formulas[cell], self.style(type_.kind == "date"))
            self._value(sheet, row, 6, value, type_)
            self._formula(sheet, row, 7, self._agreement(row, cell), self.style())
            self._texts(sheet, row, 8, note and self.say(note), cell.variable.id)

    def _entry(self, sheet: Any, row: int, column: int, entry: Entry) -> None:
        if isinstance(entry, Typed):
            self._value(sheet, row, column, entry.value, entry.type)
        elif isinstance(entry, Formula):
            self._formula(sheet, row, column, entry.text, self.style())
        elif isinstance(entry, str):
            write_text(sheet, row - 1, column, entry, self._text)
        else:
            endless = self.book.style(number_format='"∞";"−∞"') if abs(entry) == INFINITE else None
            sheet.write_number(row - 1, column, entry, endless)

    def _tables(self, sheet: Any) -> None:
        write_text(sheet, 0, 0, self.say("tables_hint"), self.book.style("note"))
        sheet.set_column(0, 0, 6)
        sheet.set_column(1, 2, 44)
        sheet.set_column(3, 30, 30)
        for listing in self.grid.listings:
            title = "; ".join(filter(None, map(self.namer.text, (listing.title, listing.clause))))
            write_text(sheet, listing.top, 0, title, self.book.style("caption"))
            sheet.set_row(listing.top + 1, 30)
            for column, text in enumerate(listing.heading):
                write_text(sheet, listing.top + 1, column, text, self.book.style("heading"))
            for row, entries in enumerate(listing.rows, listing.top + 3):
                words = (
                    (own, 44 if at < 3 else 30) for at, own in enumerate(entries) if isinstance(own, str)
                )
                _fit_row(sheet, row, words)
                for column, entry in enumerate(entries):
                    self._entry(sheet, row, column, entry)

    def _terms(self, sheet: Any) -> None:
        columns = {"for_value": 70, "role": 36, "computed": 22, "size": 18, "short": 18, "factor": 18}
        self._heading(sheet, columns, "terms_hint", len(self.grid.work))
        title = cache(lambda owner: " · ".join(filter(None, (self._label(owner), self._key(owner)))))
        for row, (owner, kind, texts) in enumerate(self.grid.work, FIRST_ROW):
            _fit_row(sheet, row, [(title(owner), columns["for_value"])])
            self._texts(sheet, row, 0, title(owner), self.say(f"is_{kind}"))
            for column, text in enumerate(texts, WORK_COLUMN):
                self._formula(sheet, row, column, text, self.style())

    def _summary(self, sheet: Any, about: str, given: Sequence[Subject], computed: Sequence[Subject]) -> None:
        say, book, asked = self.say, self.book, self.plan.asked

        def column(name: str, letter: str, count: int) -> str:
            return f"{say(name)}!{letter}{FIRST_ROW}:{letter}{FIRST_ROW + max(count, 1) - 1}"

        changed, values = (
            column("inputs_sheet", _CHANGED, len(given)),
            column("rules_sheet", _COMPUTED, len(computed)),
        )
        taken, notes = column("inputs_sheet", _TAKEN, len(given)), column("inputs_sheet", "K", len(given))
        agreeing = column("rules_sheet", _AGREES, len(computed))
        stale = f'SUMPRODUCT({changed}*({notes}="{say("feeds_constants")}"))'
        counts = {
            "count_changed": f"SUM({changed})",
            "count_differing": f'SUMPRODUCT(({agreeing}="{say("no")}")*1)',
            "count_faults": f"SUMPRODUCT(ISERR({values})*1)+SUMPRODUCT(ISERR({taken})*1)",
        }
        self._heading(sheet, _ABOUT | dict(list(_RULES.items())[:3]), "", len(asked), _RESULT_ROW - 1)
        write_text(sheet, 0, 0, say("title"), book.style("title"))
        write_text(sheet, 1, 0, about, book.style("note"))
        for row, (name, text) in enumerate(counts.items(), 3):
            self._texts(sheet, row, 0, say(name))
            self._formula(sheet, row, 1, text)
        alarm = book.workbook.add_format({"bold": True, "font_color": "#C0392B"})
        self._formula(sheet, 6, 0, f'IF({stale}>0,"{say("stale")}",IF(B5>0,"{say("refused")}",""))', alarm)
        for row, cell in enumerate(asked, _RESULT_ROW):
            self._about(sheet, row, cell)
            self._formula(
                sheet, row, 4, self.grid.address(cell), self.style(cell.variable.type.kind == "date")
            )
            self._value(sheet, row, 6, self.plan.values[cell], cell.variable.type)
        letter, last = xl_col_to_name(4), _RESULT_ROW + len(asked) - 1
        book.workbook.define_name(
            "result", f"={sheet.name}!${letter}${_RESULT_ROW}" + f":${letter}${last}" * (len(asked) > 1)
        )
        wrapped = book.workbook.add_format({"text_wrap": True, "valign": "top", "font_color": "#5A6673"})
        for row, text in enumerate(say("manual").splitlines(), last + 1):
            sheet.merge_range(row, 0, row, 6, "", wrapped)
            write_text(sheet, row, 0, text, wrapped)
            sheet.set_row(row, 15 * lines_needed(text, 170))
