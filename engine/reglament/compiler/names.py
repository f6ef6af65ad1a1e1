"""Namespaces in which a definition is found by its name or its symbol, look-alike letters being one."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Generic, TypeVar

from reglament.diagnostics import Diagnostic, phrase
from reglament.language.spelling import fold_symbol
from reglament.model.definitions import Definition

D = TypeVar("D", bound=Definition)


class Namespace(Generic[D]):
    def __init__(self, definitions: Iterable[D], problems: list[Diagnostic], symbols: bool = True) -> None:
        self._found: dict[str, D] = {}
        self.spellings: list[str] = []
        for definition in definitions:
            symbol = getattr(definition, "symbol", "") if symbols else ""
            for spelling in filter(None, (definition.name, symbol)):
                earlier = self._found.setdefault(fold_symbol(spelling), definition)
                if earlier is not definition:
                    first = (earlier.place, phrase("yaml.first_here"))
                    arguments = {"name": spelling, "other": earlier.name}
                    code = "edition.defined_twice" if earlier.name == definition.name else "model.name_taken"
                    problems.append(Diagnostic(code, "error", definition.place, arguments, None, (first,)))
                if spelling.isidentifier():
                    self.spellings.append(spelling)

    def get(self, spelling: str) -> D | None:
        return self._found.get(fold_symbol(spelling))
