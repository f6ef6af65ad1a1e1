"""How many terms formulas have with their functions written out, counted without writing them out."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from reglament.language import limits, syntax
from reglament.language.spelling import fold_symbol


def formula_texts(entry: Any) -> Iterator[str]:
    """Of a rule or a function."""
    cases = [case.get(key) for case in entry.get("cases", ()) for key in ("when", "then", "else")]
    return filter(None, [entry.get("formula"), *cases])


class Expansion:
    def __init__(self, functions: dict[str, Any], parse: Callable[[str], syntax.Node | None]) -> None:
        self._functions = {fold_symbol(name): entry for name, entry in functions.items()}
        self._parse = parse
        self._sizes: dict[str, int] = {}

    def terms(self, entry: Any, depth: int = 0) -> int:
        """Never more than there are. Recursion and long chains of calls are the compiler's to refuse."""
        total, stack = 0, [tree for tree in map(self._parse, formula_texts(entry)) if tree]
        while stack:
            node = stack.pop()
            stack += node.operands
            total += 1 + (self._of_function(node.name, depth) if isinstance(node, syntax.Call) else 0)
        return total

    def _of_function(self, name: str, depth: int) -> int:
        folded = fold_symbol(name)
        if folded not in self._sizes:
            self._sizes[folded] = 0
            if folded in self._functions and depth < limits.DEPENDENCY_DEPTH:
                self._sizes[folded] = self.terms(self._functions[folded], depth + 1)
        return self._sizes[folded]
