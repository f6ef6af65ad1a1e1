"""Why a cell has no value. Both evaluators speak of the same causes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from reglament.diagnostics import Text, phrase
from reglament.model.tree import Expr

Kind = Literal[
    # Missing: `known`, `coalesce` and defaults deal with these.
    "input", "link", "parameter", "rows", "point", "table", "method", "none",
    # Faults of the formula being computed.
    "division", "domain", "band", "key", "case", "overflow",
    # A refused cell or row, or the fault of a rule used.
    "refused", "faulted",
    # Floating point cannot decide; the exact evaluator will.
    "doubt",
]  # fmt: skip

_MISSING = frozenset(["input", "link", "parameter", "rows", "point", "table", "method", "none"])
_FAULTS = frozenset(["division", "domain", "band", "key", "case", "overflow"])


@dataclass(frozen=True)
class Cause:
    kind: Kind
    # The input, link, entity, axis, table, scale, function or rule concerned.
    subject: str = ""
    # For a fault: the part of the formula that has it.
    expr: Expr | None = None

    @property
    def missing(self) -> bool:
        return self.kind in _MISSING

    @property
    def fault(self) -> bool:
        return self.kind in _FAULTS

    def describe(self) -> Text:
        return phrase(f"run.cause_{self.kind}", subject=self.subject)


NOT_APPLICABLE = Cause("none")
REFUSED = Cause("refused")
DOUBT = Cause("doubt")
