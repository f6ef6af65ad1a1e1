"""What the readers have to say, gathered so that everything is reported at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

import numpy as np

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error
from reglament.tables.dataset import Mask, Rows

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

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Note a refusal and go on, so that the other tables are still checked."""
        try:
            yield
        except ReglamentError as refusal:
            self.refuse(*refusal.diagnostics)

    def each(self, mask: Mask, place: Place, describe: Callable[[Rows], Iterable[Diagnostic]]) -> None:
        """Describe the first rows of a mask, and count the rest."""
        rows = np.flatnonzero(mask)
        if len(rows):
            self.diagnostics.extend(describe(rows[:LISTED]))
        if len(rows) > LISTED:
            self.add(error("input.more", replace(place, row=0, cell=""), count=len(rows) - LISTED))
