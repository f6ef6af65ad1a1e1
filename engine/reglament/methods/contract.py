"""What a method declares, receives and returns. A method knows arrays only, never a ruleset."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

import numpy as np
from numpy.typing import NDArray

from reglament.diagnostics import Level, Text
from reglament.progress import Progress, unwatched

Array = NDArray[Any]


@dataclass(frozen=True)
class Tolerance:
    """How far an output may move on another processor or library, for `verify`: the sum of these three."""

    relative: float = 1e-11
    # A share of the output's largest value, for one that is a difference of larger numbers.
    of_largest: float = 0.0
    absolute: float = 0.0


@dataclass(frozen=True)
class Port:
    """An argument or an output. Its name is `table.name` for a value a row, or `name` for a single value.

    Arrays have the shape (rows, *axes); a single value has no rows dimension. By type they hold float64,
    int64, bool, Python strings (text, and choice: a member's name) or, for a link, the int64 row of table
    `to`, with -1 where the link is empty.
    """

    type: Literal["number", "integer", "boolean", "text", "choice", "link"] = "number"
    axes: tuple[str, ...] = ()
    to: str = ""
    choices: tuple[str, ...] = ()
    # The ruleset may leave the argument out.
    optional: bool = False
    # The kernel copes with missing cells. Otherwise one missing cell makes every output missing.
    allow_missing: bool = False
    # For an output, in place of the signature's.
    tolerance: Tolerance | None = None


@dataclass(frozen=True)
class Signature:
    title: Text
    arguments: dict[str, Port]
    outputs: dict[str, Port]
    # Tables whose rows the kernel makes, each with the table that its rows belong to, or None.
    produces: dict[str, str | None] = field(default_factory=dict)
    tolerance: Tolerance = Tolerance()
    # Optional arguments that the kernel asks for while it runs. Their formulas may use its outputs.
    questions: dict[str, Port] = field(default_factory=dict)
    # For a produced table, one more table that each of its rows names a row of.
    refers: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Resources:
    """How to run. None of it may change a result."""

    threads: int = 1
    scheduler: str | None = None
    progress: Progress = unwatched


class Asker(Protocol):
    def __call__(self, outcome: Outcome, /, *questions: str) -> dict[str, Array]:
        """The ruleset's answers if these were the outputs: numbers, 1 or 0 for a truth, NaN if missing."""


@dataclass
class Call:
    arguments: dict[str, Array]
    # Masks of the `allow_missing` arguments, in their shapes. Values under a mask mean nothing.
    missing: dict[str, NDArray[np.bool_]] = field(default_factory=dict)
    # The number of rows of each table that the ruleset binds. Rows are in the order of their keys.
    sizes: dict[str, int] = field(default_factory=dict)
    axes: dict[str, NDArray[np.int64]] = field(default_factory=dict)
    # The outputs that the ruleset uses; None for all. The kernel may skip the others.
    wanted: frozenset[str] | None = None
    resources: Resources = Resources()
    # The version of Reglament that made the run being verified; empty in a new run.
    made_by: str = ""
    # The questions that the ruleset answers, and the way to ask them.
    questions: frozenset[str] = frozenset()
    ask: Asker = lambda outcome, *questions: {}


@dataclass(frozen=True)
class Problem:
    """A catalogue entry about rows of one table. The message gets their keys as `{rows}`."""

    code: str
    level: Level = "error"
    table: str = ""
    rows: tuple[int, ...] = ()
    arguments: dict[str, object] = field(default_factory=dict)


@dataclass
class Outcome:
    """An output that is left out is missing everywhere. An error among the problems refuses the run."""

    outputs: dict[str, Array] = field(default_factory=dict)
    missing: dict[str, NDArray[np.bool_]] = field(default_factory=dict)
    # For each produced table, its rows' parent rows in rising order (zeros where it has no parent table).
    parents: dict[str, NDArray[np.int64]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    # For each table in the signature's `refers`, the rows that its rows name.
    referred: dict[str, NDArray[np.int64]] = field(default_factory=dict)
