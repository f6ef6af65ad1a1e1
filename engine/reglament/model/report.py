"""What a checked `report` section consists of."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from reglament.diagnostics import NO_TEXT, Text
from reglament.model.types import INTEGER, Type

if TYPE_CHECKING:
    from reglament.model.definitions import Axis, Parameter, Reading, Variable
    from reglament.model.tree import Route

# Parameters that every ruleset takes, for the title page of a document to hand in.
COVER = (
    "organisation",
    "approver_post",
    "approver_name",
    "author_post",
    "author_name",
    "checker_post",
    "checker_name",
)


@dataclass(frozen=True, eq=False)
class Shown:
    """A value as a block names it. `route` leads from the block's row to one row of the source's entity."""

    source: Variable | Parameter | Reading | Axis
    type: Type = INTEGER
    route: Route = ()
    # The axes that it varies along, and the points chosen on some of them.
    axes: tuple[str, ...] = ()
    at: dict[str, Point] = field(default_factory=dict)
    label: Text = NO_TEXT
    digits: int | None = None
    percent: bool = False
    # As a term of `sort`.
    descending: bool = False

    @property
    def free_axes(self) -> tuple[str, ...]:
        return tuple(axis for axis in self.axes if axis not in self.at)


Point = Literal["first", "last"] | int | Shown


@dataclass(frozen=True)
class Rows:
    """Which rows of an entity are shown, in what order, and under what names."""

    entity: str
    where: Shown | None = None
    sort: tuple[Shown, ...] = ()
    top: int | None = None
    # None stands for the key.
    name: tuple[Shown, ...] | None = None
    # In a repeated section: the way up to the row that the section is about.
    owner: Route | None = None


@dataclass(frozen=True, kw_only=True)
class Block:
    rows: Rows
    title: Text = NO_TEXT
    note: Text = NO_TEXT
    empty: Text = NO_TEXT
    when: Shown | None = None
    in_terminal: bool = False
    in_files: bool = True


@dataclass(frozen=True, kw_only=True)
class TextBlock(Block):
    words: Text
    placeholders: dict[str, Shown]


@dataclass(frozen=True, kw_only=True)
class FiguresBlock(Block):
    values: tuple[Shown, ...]


@dataclass(frozen=True, kw_only=True)
class TableBlock(Block):
    columns: tuple[Shown, ...]
    along: str | None = None
    highlight: Shown | None = None
    # Only the rows that checks warned of, with a column that names those checks.
    warned: bool = False


@dataclass(frozen=True)
class Series:
    value: Shown
    # The ends of its band or whiskers.
    ends: tuple[Shown, ...] = ()
    mark: str = ""
    style: str = "solid"


@dataclass(frozen=True, kw_only=True)
class PlotBlock(Block):
    kind: str
    y: tuple[Series, ...]
    x: Shown | None = None
    along: str | None = None
    # Rows are grouped by this: `split` of lines, `colour` of a scatter.
    group: Shown | None = None
    levels: tuple[Shown, ...] = ()
    x_levels: tuple[Shown, ...] = ()
    log: tuple[str, ...] = ()
    x_label: Text = NO_TEXT
    y_label: Text = NO_TEXT
    y_range: tuple[float, ...] = ()
    panels: bool = False
    stacked: bool = False
    contours: bool = False


@dataclass(frozen=True)
class Nodes:
    rows: Rows
    id: Shown
    label: Shown | None = None
    values: tuple[Shown, ...] = ()
    highlight: Shown | None = None
    # For a leaf of a tree: where this has a value, the leaf is a fixed condition.
    house: Shown | None = None


@dataclass(frozen=True)
class Edges:
    rows: Rows
    start: Shown
    end: Shown
    values: tuple[Shown, ...] = ()
    highlight: Shown | None = None


@dataclass(frozen=True, kw_only=True)
class NetworkBlock(Block):
    nodes: Nodes
    edges: Edges
    arrows: bool = False


@dataclass(frozen=True, kw_only=True)
class TreeBlock(Block):
    gates: Nodes
    edges: Edges
    leaves: tuple[Nodes, ...]
    kind: Shown
    least: Shown | None = None
    root: Shown | None = None


@dataclass(frozen=True)
class Section:
    name: str
    title: Text
    blocks: tuple[Block, ...]
    clause: Text = NO_TEXT
    when: Shown | None = None
    each: Rows | None = None


@dataclass(frozen=True)
class Report:
    sections: tuple[Section, ...] = ()
    # All that the sections name. A condition is a nameless variable, with its place among the model's steps.
    variables: tuple[Variable, ...] = ()
    settings: tuple[Parameter | Reading, ...] = ()
