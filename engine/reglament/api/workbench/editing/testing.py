"""An edition's tests in a form: its tables of inputs and of expected results as grids."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import yaml

from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.dialect import Dialect
from reglament.api.workbench.editing.actions import answer
from reglament.api.workbench.editing.drafts import NEW_TESTS, Draft
from reglament.api.workbench.editing.splicing import spliced, value_of
from reglament.api.workbench.editing.trials import Trial, chosen_row
from reglament.api.workbench.editing.typed_values import Values
from reglament.api.workbench.running import given_parameters, settings_of
from reglament.api.workbench.values import key_shown
from reglament.compiler.scalars import scalar_text, text_of
from reglament.diagnostics import ReglamentError, error
from reglament.editions.ruleset_tests import run_tests
from reglament.evaluation.results import ResultTable, result_tables
from reglament.loading.nodes import plain
from reglament.model.definitions import Input, Model, Quantity
from reglament.model.types import INTEGER, Type
from reglament.progress import Progress
from reglament.registers.dataset import Table

_PARTS = ("inputs", "expect")
_MOST_ROWS = 500
_NONE = "none"


def _tests_in(draft: Draft, file: str) -> list[Any]:
    with suppress(yaml.YAMLError):
        if isinstance(tests := value_of(draft.texts.get(file, "")), list):
            return tests
    return []


def tests(ask: Ask) -> Json:
    draft = Draft.asked(ask)
    listed = [
        {"file": file, "index": index, "name": text_of(test.get("name"))[ask.language]}
        for file in draft.test_texts
        for index, test in enumerate(_tests_in(draft, file))
        if isinstance(test, dict)
    ]
    return {"tests": listed}


def _with_tests(draft: Draft, file: str, wanted: list[Any]) -> Draft:
    return draft.with_text(file, spliced(draft.texts.get(file, ""), wanted))


@dataclass
class _Sheets:
    """The tables that a test may have, each with the columns that it may have."""

    ask: Ask
    model: Model

    def __post_init__(self) -> None:
        entities = self.model.entities.values()
        self.values = Values(self.ask, self.model.origin.document, Dialect(self.ask.language))
        given = {
            own.name: ResultTable(own, (), tuple(own.inputs.values()))
            for own in entities
            if not own.produced_by
        }
        computed = [variable for own in entities for variable in (*own.rules.values(), *own.inputs.values())]
        self.tables = {"inputs": given, "expect": result_tables(self.model, computed)}

    def columns(self, table: ResultTable) -> dict[str, Quantity]:
        axes = {
            name: Quantity(name=name, label=self.model.axes[name].label, type=INTEGER) for name in table.axes
        }
        keys: dict[str, Quantity] = {name: table.entity.inputs[name] for name in table.entity.key}
        return keys | axes | {variable.name: variable for variable in table.variables}

    def offered(self, part: str) -> Iterator[Json]:
        ask = self.ask
        for name, table in self.tables[part].items():
            titles = [table.entity.title, *(self.model.axes[axis].title for axis in table.axes)]
            columns = [
                {
                    "name": own.name,
                    "title": ", ".join(filter(None, (own.title[ask.language], ask.words.unit(own.unit)))),
                    "choices": self._choices(part, own.type),
                    "needed": own.name in (*table.entity.key, *table.axes)
                    or (part == "inputs" and isinstance(own, Input) and own.required),
                }
                for own in self.columns(table).values()
            ]
            yield {
                "name": name,
                "title": " × ".join(title[ask.language] for title in titles),
                "columns": columns,
            }

    def _choices(self, part: str, type_: Type) -> list[tuple[str, str]]:
        choices = self.values.choices(_type_name(type_))
        missing = (_NONE, self.ask.say("spoken.none")) if part == "expect" else ("", "—")
        return choices and [*choices, *[missing] * (missing[0] not in dict(choices))]

    def _type(self, part: str, table: str, column: str) -> str:
        found = self.tables[part].get(table)
        own = self.columns(found).get(column) if found else None
        return _type_name(own.type) if own else "text"

    def shown(self, part: str, tables: Json) -> dict[str, list[Json]]:
        return {
            table: [
                {key: self.values.shown(cell, self._type(part, table, key)) for key, cell in row.items()}
                for row in rows
            ]
            for table, rows in tables.items()
        }

    def written(self, part: str, typed: Json, former: Json) -> Json:
        """An expected row with only its key would pass without showing anything, so it is left out."""
        tables: Json = {}
        for table, rows in typed.items():
            earlier, found = former.get(table, []), self.tables[part].get(table)
            keys = {*found.entity.key, *found.axes} if found and part == "expect" else set()
            kept = []
            for row, old in zip(rows, [*earlier, *[Json()] * len(rows)], strict=False):
                cells = {
                    key: self.values.written(row[key], self._type(part, table, key), old.get(key, ""))
                    for key in {**old, **row}
                    if row.get(key, "").strip()
                }
                kept += [cells] if set(cells) - keys or cells in earlier else []
            if kept or former.get(table) == []:
                tables[table] = kept
        return tables


def _type_name(type_: Type) -> str:
    return type_.enum.name if type_.enum else type_.kind


def test(ask: Ask) -> Json:
    """One test for its form, with its verdict, after the `change` if the request has one."""
    draft, file, index = Draft.asked(ask), ask.text("file"), ask.get("index", int)
    listed = _tests_in(draft, file) if file in draft.test_texts else []
    if not 0 <= index < len(listed):
        raise ReglamentError(error("editor.no_test"))
    draft.refuse_stale_form(repr(listed[index]))
    if ask.text("change") == "remove":
        return answer(_with_tests(draft, file, listed[:index] + listed[index + 1 :]))
    model = draft.accepted()
    sheets = _Sheets(ask, model)
    try:
        if ask.text("change"):
            listed[index] = _written(sheets, plain(ask.get("fields", dict)), listed[index])
            draft = _with_tests(draft, file, listed)
        own = listed[index]
        fields = {**own, **{part: sheets.shown(part, own.get(part, {})) for part in _PARTS}}
    except (AttributeError, TypeError):
        raise ReglamentError(error("editor.test_misshapen")) from None
    verdicts = run_tests(model, {file: spliced("", [own])}).verdicts
    view = {
        "seen": repr(own),
        "fields": fields,
        "settings": settings_of(ask, model),
        "tables": {part: list(sheets.offered(part)) for part in _PARTS},
        "checks": [
            (name, (check.label or check.message)[ask.language]) for name, check in model.checks.items()
        ],
        "failures": [
            {**found, "place": {}}
            for verdict in verdicts
            for found in ask.diagnostics(verdict.failures, model)
        ],
    }
    return {**answer(draft), "entry": view}


def _written(sheets: _Sheets, typed: Json, former: Json) -> Json:
    test, values = dict(typed), sheets.values
    for part in _PARTS:
        test[part] = sheets.written(part, typed.get(part, {}), former.get(part, {}))
    if isinstance(test.get("tolerance"), str):
        test["tolerance"] = values.written(test["tolerance"], "number")
    types = {name: _type_name(own.type) for name, own in sheets.model.parameters.items()}
    given = typed.get("parameters", {}).items()
    test["parameters"] = {
        name: values.written(text, types.get(name, "text")) for name, text in given if text.strip()
    }
    return {key: value for key, value in test.items() if value or key == "checks" or former.get(key) == value}


def test_start(ask: Ask) -> Json:
    """What a test from a register may be about: the rows, and for the chosen one the cells of a result."""
    model = Draft.asked(ask).accepted()

    def work(progress: Progress) -> Json:
        trial = Trial.of(ask, model, model, progress)
        choice = chosen_row(ask, trial)
        around = trial.around(choice["entity"], choice["row"])
        rules = [rule for own in model.entities.values() if own.name in around for rule in own.rules.values()]
        if not rules:
            raise ReglamentError(error("editor.no_rules"))
        rule = max(
            rules, key=lambda own: (own.id == ask.text("result"), own.entity == choice["entity"], own.main)
        )
        keys = [dict(key) for key in trial.cells(rule, choice["entity"], choice["row"])]
        return {
            **choice,
            "results": [
                (own.id, f"{own.title[ask.language]} · {model.entities[own.entity].title[ask.language]}")
                for own in rules
            ],
            "result": rule.id,
            "choices": Values(ask, model.origin.document, Dialect()).choices(_type_name(rule.type)),
            "unit": ask.words.unit(rule.unit),
            "cells": [
                ({name: str(part) for name, part in key.items()}, key_shown(key, rule, model, ask.words))
                for key in keys
            ],
        }

    return ask.workspace.jobs.start(work)


def add_test(ask: Ask) -> Json:
    """An empty test; or, with a `result`, a row of a register with the value that the user expects."""
    draft = Draft.asked(ask)
    model, test = draft.accepted(), dict[str, Any]()
    for key, field in (
        ("name", "name"),
        ("source", "source"),
        *[("", "expected")] * bool(ask.text("result")),
    ):
        if not ask.text(field).strip():
            raise ReglamentError(error("web.unset", label=ask.say(f"web_page_edit.test_{field}")))
        test |= {key: ask.text(field).strip()} if key else {}
    if ask.text("result"):
        test |= _from_register(ask, model)
    listed = _tests_in(draft, NEW_TESTS)
    if not listed and value_of(draft.texts.get(NEW_TESTS, "")):
        raise ReglamentError(error("editor.test_misshapen"))
    return {
        **answer(_with_tests(draft, NEW_TESTS, [*listed, test])),
        "entry": {"file": NEW_TESTS, "index": len(listed)},
    }


def _from_register(ask: Ask, model: Model) -> Json:
    trial, rule = Trial.of(ask, model, model, lambda *_: None), model.variable(ask.text("result"))
    around = trial.around(ask.text("entity"), ask.text("row"))
    if rule is None or not around:
        raise malformed("result")
    if sum(map(len, around.values())) > _MOST_ROWS:
        raise ReglamentError(error("editor.too_many_rows", limit=_MOST_ROWS))
    tables = trial.evaluation.context.tables
    inputs = {
        name: [cells for row in around[name] if (cells := _cells(entity.inputs, tables[name], row))]
        for name, entity in model.entities.items()
        if name in around and not entity.produced_by
    }
    values = Values(ask, model.origin.document, Dialect(ask.language))
    expected = {**ask.texts("cell"), rule.name: values.written(ask.text("expected"), _type_name(rule.type))}
    places = ask.text("places").strip()
    parts = {
        "parameters": given_parameters(ask, model),
        "readings": ask.texts("readings"),
        "inputs": {name: rows for name, rows in inputs.items() if rows},
        "expect": {ResultTable(model.entities[rule.entity], rule.axes, ()).name: [expected]},
        "tolerance": places and {"places": places},
    }
    return {key: part for key, part in parts.items() if part}


def _cells(inputs: dict[str, Input], table: Table, row: int) -> dict[str, str]:
    cells = {}
    for name, column in table.columns.items():
        if column.invalid is not None and column.invalid[row]:
            raise ReglamentError(error("editor.refused_cell", table.place(row, name)))
        if (
            name in inputs
            and (column.empty is None or not column.empty[row])
            and (value := column.values[row]) is not None
        ):
            cells[name] = scalar_text(value if isinstance(value, str) else value.item(), inputs[name].type)
    return cells
