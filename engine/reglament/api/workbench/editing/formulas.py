"""Help with typing a formula: the names that it may use, its typeset form, and where its faults are."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import Any

from reglament.api.workbench.asking import Ask, Json
from reglament.compiler.calls import FUNCTION_NAMES
from reglament.compiler.routes import Routes
from reglament.diagnostics import Diagnostic
from reglament.language.builtins import BUILTINS
from reglament.loading.nodes import YamlText
from reglament.model.definitions import GLOBAL, Definition, Model
from reglament.report.mathml import breakable, cases_mathml, formula_mathml, symbols_of

_KEYWORDS = "if then else and or not in where over by within true false none"
_FORMULA_KEYS = ("formula", "when", "then", "else")


def entity_of(model: Model, section: str, name: str) -> str:
    entity = name.partition(".")[0]
    return entity if section != "functions" and entity in model.entities else GLOBAL


def completions(ask: Ask, model: Model, section: str, name: str) -> list[Json]:
    """As CodeMirror takes them. A variable is offered by its symbol and by its name."""
    entity, routes = entity_of(model, section, name), Routes(model.entities)

    def offered(
        definitions: Iterable[Definition], kind: str, way: str = "", boost: int = 0
    ) -> Iterator[Json]:
        for definition in definitions:
            symbol = getattr(definition, "symbol", "") if kind != "function" else ""
            for word in dict.fromkeys(word for word in (symbol, definition.name) if word.isidentifier()):
                yield {
                    "label": way + word,
                    "detail": definition.label[ask.language],
                    "type": kind,
                    "boost": boost,
                }

    def variables(owner: str) -> list[Definition]:
        return [*model.entities[owner].inputs.values(), *model.entities[owner].rules.values()]

    found = [*offered(variables(entity), "variable", boost=2)] if entity else []
    if section == "functions" and name in model.functions:
        found += [{"label": word, "type": "variable", "boost": 2} for word in model.functions[name].arguments]
    for way in routes.names_from(entity) if entity else ():
        if route := routes.follow(entity, way):
            found += offered(variables(route[-1].target), "property", f"{way}.")
    found += offered([*model.parameters.values(), *model.readings.values(), *model.axes.values()], "constant")
    found += offered([*model.tables.values(), *model.scales.values(), *model.functions.values()], "function")
    found += [{"label": word, "type": "function", "boost": -1} for word in {*FUNCTION_NAMES, *BUILTINS}]
    return found + [{"label": word, "type": "keyword", "boost": -1} for word in _KEYWORDS.split()]


def preview(ask: Ask, model: Model | None, section: str, name: str, entry: dict[str, Any]) -> str:
    symbols = symbols_of(model, entity_of(model, section, name)) if model else None
    head = "" if section == "checks" else str(entry.get("symbol") or name.rpartition(".")[2])
    cases = entry.get("cases")
    if isinstance(cases, list):
        rows = [
            (str(case["when"]) if "when" in case else None, str(case.get("then", case.get("else", ""))))
            for case in cases
            if isinstance(case, dict)
        ]
        return cases_mathml(rows, ask.language, symbols, head)
    return breakable(
        formula_mathml(str(entry.get("formula", entry.get("when", ""))), ask.language, symbols, head)
    )


def marks(ask: Ask, entry: dict[str, Any], problems: list[Diagnostic]) -> dict[str, list[Json]]:
    """The problems inside each formula of an entry, by its path, such as `cases/0/when`."""
    cases = entry.get("cases")
    holders = [
        ("", entry),
        *((f"cases/{n}/", case) for n, case in enumerate(cases if isinstance(cases, list) else ())),
    ]
    return {
        path + key: list(_marks_in(ask, holder[key], problems))
        for path, holder in holders
        for key in _FORMULA_KEYS
        if isinstance(holder, dict) and isinstance(holder.get(key), YamlText)
    }


def _marks_in(ask: Ask, text: YamlText, problems: list[Diagnostic]) -> Iterator[Json]:
    def position(offset: int) -> tuple[int, int]:
        place = text.place_of(offset)
        return place.line, place.offset

    for problem in problems:
        spot, (line, offset) = (problem.place.line, problem.place.offset), position(len(text))
        if problem.place.file == text.place.file and (text.line + 1, text.column + 1) <= spot <= (
            line,
            offset + 1,
        ):
            start = bisect_left(range(len(text)), spot, key=position)
            yield {"offset": start, "level": problem.level, "message": problem.message(ask.language)}
