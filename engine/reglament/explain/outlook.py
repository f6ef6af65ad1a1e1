"""The answer to "what would change this?", as data and in words."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from reglament.diagnostics import Language, Text, say


@dataclass(frozen=True)
class Influence:
    """An input, a parameter or a method's output, with the derivative of the value by it."""

    name: str
    key: dict[str, str | int]
    symbol: str
    label: Text
    value: float
    derivative: float
    # A change that makes inputs comparable: 1 for a whole number, and 1% of any other.
    step: float

    @property
    def effect(self) -> float:
        return self.derivative * self.step


@dataclass(frozen=True)
class Edge:
    """In the rule `name`, the value that `subject` is decided on, and the edge nearest to it."""

    name: str
    key: tuple[tuple[str, str | int], ...]
    subject: str
    clause: Text
    value: float
    edge: float
    distance: float


@dataclass(frozen=True)
class Outlook:
    influences: list[Influence] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    # The value rests on too many cells to find its edges, and perhaps its derivatives.
    too_wide: bool = False

    def to_json(self, language: Language) -> dict[str, Any]:
        return {
            "sensitivity": [
                {**vars(found), "label": found.label[language], "effect": found.effect}
                for found in self.influences
            ],
            "edges": [
                {**vars(edge), "key": dict(edge.key), "clause": edge.clause[language]} for edge in self.edges
            ],
            "too_wide": self.too_wide,
        }

    def lines(self, language: Language) -> Iterator[str]:
        def number(value: float, style: str = ".6g") -> str:
            return format(value, style).replace(".", say("run.decimal_sign", language))

        def named(name: str, key: dict[str, str | int]) -> str:
            return (
                f"{name} [{', '.join(f'{column}={value}' for column, value in key.items())}]" if key else name
            )

        if self.influences:
            yield say("explain.sensitive_to", language)
        for found in self.influences:
            figures = {"value": number(found.value, ".10g"), "slope": number(found.derivative)}
            figures |= {"step": number(found.step, "+.6g"), "effect": number(found.effect, "+.6g")}
            yield "  " + say("explain.influence", language, name=named(found.name, found.key), **figures)
        if self.too_wide:
            yield say("explain.too_wide", language)
        if self.edges:
            yield say("explain.nearest_edges", language)
        for edge in self.edges:
            figures = {name: number(getattr(edge, name), ".10g") for name in ("value", "edge", "distance")}
            texts = {"name": named(edge.name, dict(edge.key)), "subject": edge.subject, "clause": edge.clause}
            yield "  " + say("explain.edge", language, **texts, **figures)
