"""A formula as written, before its names mean anything. `at` is an offset in the formula's text."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction


@dataclass(frozen=True)
class Node:
    at: int = field(compare=False)

    @property
    def operands(self) -> tuple[Node, ...]:
        return ()


@dataclass(frozen=True)
class Literal(Node):
    """A number, a date, a quoted text, `true`, `false`, or None for `none`."""

    value: Fraction | date | str | bool | None


@dataclass(frozen=True)
class Name(Node):
    parts: tuple[str, ...]


@dataclass(frozen=True)
class Operation(Node):
    """An operator in its plain spelling: `+ - * / ^ and or not if in`, or a comparison."""

    operator: str
    terms: tuple[Node, ...]

    @property
    def operands(self) -> tuple[Node, ...]:
        return self.terms


@dataclass(frozen=True)
class Chain(Node):
    """`a < b <= c`: one operator fewer than terms."""

    operators: tuple[str, ...]
    terms: tuple[Node, ...]

    @property
    def operands(self) -> tuple[Node, ...]:
        return self.terms


@dataclass(frozen=True)
class Lookup(Node):
    table: str
    keys: tuple[Node, ...]
    column: str

    @property
    def operands(self) -> tuple[Node, ...]:
        return self.keys


@dataclass(frozen=True)
class Call(Node):
    name: str
    arguments: tuple[Node, ...]
    # `where`, `over`, `by` and `within`, each with its terms.
    clauses: tuple[tuple[str, tuple[Node, ...]], ...]

    def clause(self, word: str) -> tuple[Node, ...]:
        return dict(self.clauses).get(word, ())

    @property
    def operands(self) -> tuple[Node, ...]:
        return (*self.arguments, *(term for _, terms in self.clauses for term in terms))
