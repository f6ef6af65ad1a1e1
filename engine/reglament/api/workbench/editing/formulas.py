"""Help with typing a formula: the names that it may use, its typeset form, and where its faults are."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from typing import Any

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.dialect import Dialect, offset_in
from reglament.api.workbench.vocabulary import KEYWORDS, Terms, spoken
from reglament.diagnostics import Diagnostic
from reglament.loading.nodes import YamlText

_FORMULA_KEYS = ("formula", "when", "then", "else")
_OWN_KEYS = {"axes": ("from", "to"), "inputs": ("default",), "rules": _FORMULA_KEYS}
_OWN_KEYS |= dict.fromkeys(("functions", "checks"), _FORMULA_KEYS)


def formula_places(section: str, entry: dict[str, Any]) -> dict[str, tuple[dict[str, Any], str]]:
    """The holder and key of each formula of an entry, by its path, such as `cases/0/when`."""
    cases, arguments = entry.get("cases"), entry.get("with")
    holders = [
        ("", entry, _OWN_KEYS.get(section, ())),
        ("round/", entry.get("round"), ("when",)),
        ("with/", arguments, tuple(arguments) if isinstance(arguments, dict) else ()),
        *(
            (f"cases/{n}/", case, _FORMULA_KEYS)
            for n, case in enumerate(cases if isinstance(cases, list) else ())
        ),
    ]
    return {
        path + key: (holder, key)
        for path, holder, keys in holders
        for key in keys
        if isinstance(holder, dict) and isinstance(holder.get(key), str)
    }


def completions(dialect: Dialect) -> list[Json]:
    """As CodeMirror takes them. A variable is found by its symbol and by its label."""
    vocabulary, entity, russian = dialect.vocabulary, dialect.entity, dialect.language == "ru"
    if vocabulary is None:
        return []

    def offered(terms: Terms, kind: str, way: str = "", boost: int = 0) -> Iterator[Json]:
        for term in terms.all:
            long = (term.phrase if russian else "") or term.name
            if term.symbol:
                detail = term.label if russian else term.name
                yield {"label": way + term.symbol, "detail": detail, "type": kind, "boost": boost}
            yield {
                "label": way + long,
                "apply": way + (term.symbol or long),
                "detail": term.symbol,
                "type": kind,
                "boost": boost,
            }

    bare = vocabulary.bare(entity, dialect.arguments)
    found = [*offered(bare, "variable", boost=2)]
    for step in vocabulary.steps(entity).all if entity else ():
        if step.target and step.target != entity:
            found += offered(
                vocabulary.variables(step.target), "property", f"{step.word if russian else step.name}."
            )
    found += [*offered(vocabulary.tables, "function"), *offered(vocabulary.callables, "function", boost=-1)]
    lists = [dialect.gives, *(term.choices or {} for term in bare.all)]
    for name, label in {pair: None for choices in lists for pair in choices.items()}:
        word = label if russian else name
        found.append({"label": word, "apply": f'"{word}"', "type": "enum", "boost": -2})
    return found + [
        {"label": spoken(word) if russian else word, "type": "keyword", "boost": -1} for word in KEYWORDS
    ]


def preview(dialect: Dialect, section: str, name: str, entry: dict[str, Any]) -> str:
    cases = entry.get("cases")
    rows: list[tuple[str | None, str]] = [(None, str(entry.get("formula", entry.get("when", ""))))]
    if isinstance(cases, list):
        rows = [
            (str(case["when"]) if "when" in case else None, str(case.get("then", case.get("else", ""))))
            for case in cases
            if isinstance(case, dict)
        ]
    if not any(when or then for when, then in rows):
        return ""
    return dialect.typeset(
        rows, str(entry.get("symbol", "")), "" if section == "checks" else name.rpartition(".")[2]
    )


def marks(
    ask: Ask, section: str, entry: Json, on_page: Json, problems: list[Diagnostic]
) -> dict[str, list[Json]]:
    """The problems inside each formula, by its path, at their offsets in the text that the page has."""
    shown = {path: holder[key] for path, (holder, key) in formula_places(section, on_page).items()}
    return {
        path: list(_marks_in(ask, holder[key], shown.get(path, ""), problems))
        for path, (holder, key) in formula_places(section, entry).items()
        if isinstance(holder[key], YamlText)
    }


def _marks_in(ask: Ask, text: YamlText, shown: str, problems: list[Diagnostic]) -> Iterator[Json]:
    def position(offset: int) -> tuple[int, int]:
        place = text.place_of(offset)
        return place.line, place.offset

    for problem in problems:
        spot, (line, offset) = (problem.place.line, problem.place.offset), position(len(text))
        first, last = (text.line + 1, text.column + 1), (line, offset + 1)
        if problem.place.file == text.place.file and first <= spot <= last:
            start = offset_in(shown, text, bisect_left(range(len(text)), spot, key=position))
            yield {"offset": start, "level": problem.level, "message": problem.message(ask.language)}
