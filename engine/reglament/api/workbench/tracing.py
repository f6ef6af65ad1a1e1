"""Looking into a run: its tables, the derivation of a value, and its verification."""

from __future__ import annotations

from dataclasses import dataclass

from reglament.api.verifying import verification
from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.catalogue import run_summary
from reglament.api.workbench.dialect import Dialect
from reglament.api.workbench.labelling import Labels
from reglament.api.workbench.mappings import account_view
from reglament.api.workbench.paging import INPUTS, Column, Pager, Selection
from reglament.api.workbench.step_words import StepWords
from reglament.api.workbench.values import choices_of, key_shown
from reglament.api.workbench.vocabulary import Vocabulary
from reglament.diagnostics import Place
from reglament.explain.outlook import Edge, Influence
from reglament.explain.steps import Step
from reglament.model.definitions import Model, Parameter
from reglament.progress import Progress
from reglament.report.mathml import symbol_mathml
from reglament.runs.what_if import is_changeable

# Levels of rules in one answer. A page asks for more as the reader goes down.
_DEPTH = 2
_ALL_DIGITS = 15


def overview(ask: Ask) -> Json:
    folder = ask.run_folder()
    with ask.workspace.opened.using(folder) as opened:
        run, language = opened.run, ask.language
        model, record = run.model, run.record
        settings = [
            (*parameter_shown(ask, model.parameters[name], text), name in record["overridden"])
            for name, text in record["parameters"].items()
        ]
        for name, option in record["readings"].items():
            reading = model.readings[name]
            label = reading.options.members[reading.options.names.index(option)].label
            settings.append((reading.question[language], label[language], option != reading.default))
        return {
            **run_summary(ask, folder, record),
            "title": model.title[language],
            "settings": settings,
            "account": account_view(ask, run),
            "tables": [_table(ask, opened.pager, name) for name in opened.pager.tables],
            "diagnostics": ask.labelled(
                [
                    {
                        **found,
                        "message": found["message"][language],
                        "place": ask.place(Place(**found["place"])),
                    }
                    for found in record["warnings"]
                ],
                model,
            ),
        }


def parameter_shown(ask: Ask, parameter: Parameter, text: str) -> tuple[str, str]:
    words = ask.words
    if parameter.type.numeric:
        text = words.amount(words.exact(float(text), _ALL_DIGITS), parameter.unit)
    return parameter.title[ask.language], dict(choices_of(parameter.type, words)).get(text, text)


def _table(ask: Ask, pager: Pager, name: str) -> Json:
    table, axes = pager.tables[name], pager.run.model.axes
    titles = [table.entity.title, *(axes[axis].title for axis in table.axes)]
    return {
        "name": name,
        "title": " × ".join(title[ask.language] for title in titles),
        "inputs": name.startswith(INPUTS),
        "size": pager.size_of(table),
        "columns": [_column(ask, column) for column in pager.columns_of(table).values()],
    }


def _column(ask: Ask, column: Column) -> Json:
    definition = column.definition
    return {
        "name": definition.name,
        "variable": column.variable and column.variable.id,
        "label": definition.title[ask.language],
        "unit": ask.words.unit(column.variable.unit) if column.variable else "",
        "numeric": column.type.numeric,
        "main": getattr(definition, "main", False),
    }


def page(ask: Ask) -> Json:
    filters = tuple((name, text) for name, text in ask.texts("filters").items() if text.strip())
    selection = Selection(
        ask.text("table"), filters, ask.text("sort"), ask.get("descending", bool), ask.words
    )
    with ask.workspace.opened.using(ask.run_folder()) as opened:
        return opened.pager.page(selection, ask.get("page", int), ask.get("size", int))


def explain(ask: Ask) -> Json:
    with ask.workspace.opened.using(ask.run_folder()) as opened:
        name, model = ask.text("name"), opened.run.model
        root = opened.run.explain(name, ask.texts("key"), _DEPTH)
    wording = StepWords(model, Dialect(ask.language, Vocabulary(model)), Labels(model))
    return _StepView(ask, model).of(root, {"name": name, "key": root.key, "at": []}, wording)


@dataclass(frozen=True)
class _StepView:
    ask: Ask
    model: Model

    def of(self, step: Step, link: Json, wording: StepWords) -> Json:
        """A rule or an input opens by its name and key; any other step, by the way down from one."""
        ask, language, words = self.ask, self.ask.language, self.ask.words
        variable = self.model.variable(step.name) if step.kind in ("rule", "input") else None
        has_row = variable is not None and set(self.model.entities[variable.entity].key) <= set(step.key)
        if variable and has_row:
            link = {"name": step.name, "key": step.key, "at": []}
        wording = wording.within(step)
        value = wording.value(step)
        if isinstance(step.value, int | float) and not isinstance(step.value, bool):
            value = words.amount(words.exact(step.value), step.unit)
        view = {
            "link": link,
            "kind": step.kind,
            "name": step.name,
            "label": wording.label(step),
            "key": key_shown(step.key, variable, self.model, words),
            "symbol": symbol_mathml(step.symbol) if step.symbol else "",
            "value": value,
            "clause": step.clause[language],
            "source": step.formula,
            "formulas": wording.formulas(step),
            "notes": wording.notes(step),
            "cell": ask.place(step.place)["text"] if step.kind == "input" and step.place.row else "",
            "folded": bool(step.folded),
            "inputs": [
                self.of(inner, {**link, "at": [*link["at"], number]}, wording)
                for number, inner in enumerate(step.inputs)
            ],
        }
        if variable and has_row and is_changeable(self.model, variable):
            view["change"] = {"choices": choices_of(variable.type, words), "unit": words.unit(variable.unit)}
        return view


def outlook(ask: Ask) -> Json:
    with ask.workspace.opened.using(ask.run_folder()) as opened:
        model, found = opened.run.model, opened.run.outlook(ask.text("name"), ask.texts("key"))
    words, vocabulary = ask.words, Vocabulary(model)

    def subject(one: Influence | Edge, label: str) -> Json:
        variable, key = model.variable(one.name), dict(one.key)
        return {
            "label": label or (variable.title[ask.language] if variable else one.name),
            "key": key_shown(key, variable, model, words),
            "link": variable and {"name": one.name, "key": key, "at": []},
        }

    def compared(edge: Edge) -> str:
        return Dialect(ask.language, vocabulary, edge.name.partition(".")[0]).shown(edge.subject)

    def signed(value: float) -> str:
        return "+" * (value > 0) + words.exact(value, 4)

    return {
        "too_wide": ask.say("explain.too_wide") if found.too_wide else "",
        "influences": [
            subject(one, one.label[ask.language])
            | {"cells": [words.exact(one.value), signed(one.step), signed(one.effect)]}
            for one in found.influences
        ],
        "edges": [
            subject(one, "") | {"cells": [compared(one), words.exact(one.value, 6), words.exact(one.edge, 6)]}
            for one in found.edges
        ],
    }


def verify(ask: Ask) -> Json:
    folder = ask.run_folder()

    def work(progress: Progress) -> Json:
        found = verification(folder, progress=progress)
        return {
            "passed": not found.problems,
            "whole": not found.unchecked,
            "verdict": found.verdict(ask.language),
            "diagnostics": ask.diagnostics([*found.problems, *found.notes]),
        }

    return ask.workspace.jobs.start(work)
