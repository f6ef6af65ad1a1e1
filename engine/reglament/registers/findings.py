"""What the readers have to say, gathered so that everything is reported at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from reglament.diagnostics import Diagnostic, Place, error
from reglament.registers.dataset import Mask, Rows

LISTED = 1000


@dataclass
class Findings:
    diagnostics: list[Diagnostic] = field(default_factory=list)
    # Set by a fault of a whole file or column, which no skipping of rows can get round.
    refused: bool = False

    def add(self, diagnostic: Diagnostic) -> None:
        self.diagnostics.append(diagnostic)

    def refuse(self, *diagnostics: Diagnostic) -> None:
        self.diagnostics.extend(diagnostics)
        self.refused = True

    def tell(self, diagnostics: Iterable[Diagnostic]) -> None:
        """Remarks on whole tables and columns: an error among them refuses the register."""
        for found in diagnostics:
            (self.refuse if found.level == "error" else self.add)(found)

    def join(self, other: Findings) -> None:
        self.diagnostics += other.diagnostics
        self.refused |= other.refused

    def distinct(self) -> list[Diagnostic]:
        """A cell of a flat table serves several entities, but its fault is told once."""
        once = {
            (found.code, found.place, str(found.arguments.get("name"))): found for found in self.diagnostics
        }
        return list(once.values())

    def each(self, mask: Mask, place: Place, describe: Callable[[Rows], Iterable[Diagnostic]]) -> None:
        """Describe the first rows of a mask, and count the rest."""
        rows = np.flatnonzero(mask)
        if len(rows):
            self.diagnostics.extend(describe(rows[:LISTED]))
        if len(rows) > LISTED:
            self.add(error("input.more", replace(place, row=0, cell=""), count=len(rows) - LISTED))
