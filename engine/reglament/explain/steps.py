"""The derivation of a value as a tree of steps, for a terminal, a page or JSON."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from reglament.diagnostics import NO_TEXT, NOWHERE, Language, Place, Text, say

Kind = Literal[
    "rule", "input", "parameter", "reading", "table", "scale", "function", "aggregate", "method", "argument"
]
Plain = float | int | bool | str | None


@dataclass(eq=False)
class Step:
    kind: Kind
    # `entity.name` for a rule or an input.
    name: str
    # As a result table has it: None when there is no value, and an enum member by its name.
    value: Plain = None
    # The value for a reader: a member's label, and a number in each language's way.
    shown: Text = NO_TEXT
    # The row's key and the points on the axes; `explain(name, key)` opens a rule or an input by itself.
    key: dict[str, str | int] = field(default_factory=dict)
    symbol: str = ""
    unit: str = ""
    label: Text = NO_TEXT
    clause: Text = NO_TEXT
    # The formula that applied, as written, and again with its numbers in. Both are in the formula language.
    formula: str = ""
    substituted: str = ""
    # The value before rounding, when the step rounds.
    unrounded: float | None = None
    # The case or band taken, the row that gave a maximum, why there is no value, and the like.
    notes: list[Text] = field(default_factory=list)
    # The cell of an input; for anything else, where the ruleset defines it.
    place: Place = NOWHERE
    inputs: list[Step] = field(default_factory=list)
    # Why its inputs are not here: the depth limit, or they are under the same step elsewhere in the tree.
    folded: Literal["", "depth", "repeat"] = ""

    def walk(self) -> Iterator[Step]:
        yield self
        for step in self.inputs:
            yield from step.walk()

    def to_json(self, language: Language = "ru") -> dict[str, Any]:
        details = {
            "key": self.key,
            "symbol": self.symbol,
            "unit": self.unit,
            "label": self.label[language],
            "formula": self.formula,
            "substituted": self.substituted,
            "notes": [note[language] for note in self.notes],
            "place": {name: part for name, part in self.place.to_json().items() if name != "excerpt"},
            "folded": self.folded,
        }
        return {
            "name": self.name,
            "kind": self.kind,
            "value": self.value,
            "shown": self.shown[language],
            "clause": self.clause[language],
            **({} if self.unrounded is None else {"unrounded": self.unrounded}),
            **{name: detail for name, detail in details.items() if detail},
            "inputs": [step.to_json(language) for step in self.inputs],
        }

    def render(self, language: Language = "ru") -> str:
        return "\n".join(self._lines(language))

    def __str__(self) -> str:
        return self.render()

    def _lines(self, language: Language, said: tuple[str, ...] = ()) -> Iterator[str]:
        yield self._heading(language)
        margin = "│  " if self.inputs else "   "
        yield from (margin + line for line in self._details(language, said))
        for step in self.inputs:
            first, rest = ("└─ ", "   ") if step is self.inputs[-1] else ("├─ ", "│  ")
            for number, line in enumerate(step._lines(language, (self.formula, self.substituted))):
                yield (rest if number else first) + line

    def _heading(self, language: Language) -> str:
        from reglament.language.units import unit_label

        key = ", ".join(f"{name}={value}" for name, value in self.key.items())
        name = f"{self.name} [{key}]" if key else self.name
        unit = (
            unit_label(self.unit, language) if self.unit not in ("", "1") and self.value is not None else ""
        )
        value = f"{self.shown[language]} {unit}".strip()
        return f"{self.symbol} = {value}   {name}" if self.symbol else f"{name} = {value}"

    def _details(self, language: Language, said: tuple[str, ...]) -> Iterator[str]:
        """`said` is what the step above has shown already."""
        if about := "; ".join(filter(None, (self.label[language], self.clause[language]))):
            yield about
        if self.folded != "repeat":
            formulas = dict.fromkeys((self.formula, self.substituted))
            yield from (f"= {text}" for text in formulas if text not in ("", self.shown.en, *said))
            yield from (note[language] for note in self.notes)
        if self.kind == "input" and self.place.row:
            yield self.place.render(language)
        if self.folded:
            yield say(f"explain.folded_{self.folded}", language)
