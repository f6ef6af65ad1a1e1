"""The checked tree that both evaluators run: every name resolved, every type and axis known."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, assert_never, cast

from reglament.diagnostics import NO_TEXT, NOWHERE, Place, Text
from reglament.loading.nodes import YamlText
from reglament.model.definitions import (
    Definition,
    Function,
    Input,
    Link,
    MethodCall,
    Parameter,
    Reading,
    Row,
    Scalar,
    Scale,
    Table,
    TableCall,
    Variable,
)
from reglament.model.types import Type


@dataclass(frozen=True)
class Hop:
    """One step of a path from a row.

    `up` follows a link and `single` reaches an entity without a key: both give one row. `down` goes against a
    link and `all` takes a whole table: both give many. `along` gives a laid table's row at the axis point.
    """

    kind: Literal["up", "single", "down", "all", "along"]
    name: str
    target: str
    link: Link | None = None

    @property
    def many(self) -> bool:
        return self.kind in ("down", "all")


# From the row being computed. Inside an aggregate, its path and that path's beginnings mean the member row.
Route = tuple[Hop, ...]


@dataclass(eq=False, repr=False)
class Node:
    """What every kind of node has. Code that takes any node takes `Expr`, the closed list of the kinds."""

    type: Type
    # The formula that the node was written in, and its offset there.
    source: str = field(default="", kw_only=True)
    at: int = field(default=0, kw_only=True)
    children: tuple[Expr, ...] = field(init=False, repr=False)
    axes: frozenset[str] = field(init=False)
    # Nodes in the tree, and its height through the formulas of the variables that it uses.
    size: int = field(init=False)
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        self.children = tuple(_nodes_among(vars(self).values()))
        self.axes = frozenset().union(*(child.axes for child in self.children))
        self.size = 1 + sum(child.size for child in self.children)
        self.depth = 1 + max((child.depth for child in self.children), default=0)

    def __repr__(self) -> str:
        # Nodes share their parts, so printing those would take exponential time.
        return f"<{type(self).__name__} at {self.at} of {self.source[:60]!r}>"

    @property
    def place(self) -> Place:
        return self.source.place_of(self.at) if isinstance(self.source, YamlText) else NOWHERE


@dataclass(frozen=True)
class Case:
    """`when` is None for `else`."""

    when: Expr | None
    then: Expr
    clause: Text = NO_TEXT
    label: Text = NO_TEXT
    place: Place = NOWHERE
    # The row of a table that the case stands for.
    row: Row | None = None


def _nodes_among(values: Iterable[object]) -> Iterator[Expr]:
    for value in values:
        if isinstance(value, Node):
            yield cast("Expr", value)
        elif isinstance(value, Case):
            yield from _nodes_among((value.when, value.then))
        elif isinstance(value, tuple):
            yield from _nodes_among(value)


def walk(*roots: Expr) -> Iterator[Expr]:
    """Each node once, parents first. It does not enter the formulas of referenced variables."""
    seen: set[int] = set()
    stack = list(reversed(roots))
    while stack:
        node = stack.pop()
        if id(node) not in seen:
            seen.add(id(node))
            yield node
            stack += reversed(node.children)


@dataclass(eq=False, repr=False)
class Constant(Node):
    """None is the word `none`."""

    value: Scalar | None


@dataclass(eq=False, repr=False)
class Setting(Node):
    definition: Parameter | Reading


@dataclass(eq=False, repr=False)
class AxisPoint(Node):
    axis: str

    def __post_init__(self) -> None:
        super().__post_init__()
        self.axes = frozenset([self.axis])


@dataclass(eq=False, repr=False)
class Given(Node):
    """The register's own cell, or `default` where it is empty."""

    input: Input
    default: Expr | None = None


@dataclass(eq=False, repr=False)
class MethodOutput(Node):
    call: MethodCall
    port: str

    def __post_init__(self) -> None:
        super().__post_init__()
        self.axes = frozenset(self.call.axes[axis] for axis in self.call.signature.outputs[self.port].axes)


@dataclass(eq=False, repr=False)
class Reference(Node):
    variable: Variable
    route: Route = ()
    # The axis of the laid table that the route ends along.
    along: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        self.axes = frozenset([*self.variable.axes, *filter(None, [self.along])])
        # A variable that rests on itself has no formula yet.
        self.depth = 1 + (self.variable.expr.depth if hasattr(self.variable, "expr") else 0)


@dataclass(eq=False, repr=False)
class Negate(Node):
    operand: Expr


@dataclass(eq=False, repr=False)
class Arithmetic(Node):
    operator: str
    left: Expr
    right: Expr


@dataclass(eq=False, repr=False)
class Compare(Node):
    operator: str
    left: Expr
    right: Expr


@dataclass(eq=False, repr=False)
class Not(Node):
    operand: Expr


@dataclass(eq=False, repr=False)
class Logic(Node):
    """`and` or `or`. A chain of comparisons and `in` become these too."""

    operator: str
    left: Expr
    right: Expr


@dataclass(eq=False, repr=False)
class Among(Node):
    """`in` with a list of enum members."""

    operand: Expr
    codes: frozenset[int]


@dataclass(eq=False, repr=False)
class Cases(Node):
    """A rule's `cases`, or `if … then … else` when `inline`."""

    cases: tuple[Case, ...]
    inline: bool = False
    # They stand for one key of a table, or for `previous`.
    generated: bool = False


@dataclass(eq=False, repr=False)
class Known(Node):
    operand: Expr


@dataclass(eq=False, repr=False)
class Coalesce(Node):
    operands: tuple[Expr, ...]


@dataclass(eq=False, repr=False)
class Round(Node):
    """To `digits` places, if there is no `when` or it holds. `declared` tells `round:` from `round()`."""

    operand: Expr
    digits: int
    when: Expr | None = None
    clause: Text = NO_TEXT
    declared: bool = False


@dataclass(eq=False, repr=False)
class Call(Node):
    """min, max, abs, floor, ceil, mod, text, concat, or one of language.builtins."""

    name: str
    arguments: tuple[Expr, ...]


@dataclass(eq=False, repr=False)
class Lookup(Node):
    table: Table
    keys: tuple[Expr, ...]
    column: str = ""


@dataclass(eq=False, repr=False)
class Banded(Node):
    """`values` are those of the scale's bands, in order."""

    scale: Scale
    operand: Expr
    values: tuple[Expr, ...]


@dataclass(eq=False, repr=False)
class Argument(Node):
    """A function's argument at one call. Every use in the body is this same node."""

    name: str
    value: Expr


@dataclass(eq=False, repr=False)
class Apply(Node):
    function: Function
    arguments: tuple[Argument, ...]
    body: Expr

    def __post_init__(self) -> None:
        super().__post_init__()
        self.axes = self.body.axes
        self.size = 1 + self.body.size


@dataclass(eq=False, repr=False)
class Aggregate(Node):
    """Over the rows at `route`, whose first `start` hops are already fixed. `count` has no body."""

    operator: str
    route: Route
    start: int
    body: Expr | None
    where: Expr | None
    order: tuple[Expr, ...]
    # For `median` and `percentile`: a number or a parameter.
    percent: Constant | Setting | None = None


@dataclass(eq=False, repr=False)
class AxisAggregate(Node):
    """Also argmin and argmax, and running_sum and running_product, which keep the axis."""

    operator: str
    axis: str
    body: Expr | None
    where: Expr | None
    percent: Constant | Setting | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        self.axes = self.axes | {self.axis} if self.running else self.axes - {self.axis}

    @property
    def running(self) -> bool:
        return self.operator.startswith("running_")


@dataclass(eq=False, repr=False)
class At(Node):
    """`implicit` when it takes a value at the point of a laid table's own row."""

    body: Expr
    axis: str
    point: Expr
    implicit: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        self.axes = (self.body.axes - {self.axis}) | self.point.axes

    @property
    def lag(self) -> int:
        """How many points back it goes, if its point is the axis less a whole number; otherwise 0."""
        match self.point:
            case Arithmetic(
                operator="-", left=AxisPoint(axis=self.axis), right=Constant(value=Fraction() as by)
            ):
                return int(by) if by.denominator == 1 else 0
        return 0


@dataclass(eq=False, repr=False)
class Rank(Node):
    """`rank` or `position` among the rows of `entity`."""

    operator: str
    entity: str
    order: tuple[Expr, ...]
    within: tuple[Expr, ...]
    where: Expr | None


# A walk matches on these and ends in `assert_never`, so that mypy names each one that a new kind must join.
Expr = (
    Constant | Setting | AxisPoint | Given | MethodOutput | Reference | Negate | Arithmetic | Compare | Not
    | Logic | Among | Cases | Known | Coalesce | Round | Call | Lookup | Banded | Argument | Apply | Aggregate
    | AxisAggregate | At | Rank
)  # fmt: skip


def definition_named(expr: Expr) -> Definition | None:
    """The entry of the ruleset that the node itself names."""
    match expr:
        case Reference():
            return expr.variable
        case Setting():
            return expr.definition
        case Lookup():
            return expr.table
        case Banded():
            return expr.scale
        case Apply():
            return expr.function.table if isinstance(expr.function, TableCall) else expr.function
        case (
            Constant() | AxisPoint() | Given() | MethodOutput() | Negate() | Arithmetic() | Compare() | Not()
            | Logic() | Among() | Cases() | Known() | Coalesce() | Round() | Call() | Argument() | Aggregate()
            | AxisAggregate() | At() | Rank()
        ):  # fmt: skip
            return None
        case _:
            assert_never(expr)


def route_read(expr: Expr) -> Route | None:
    """The way to the rows that the node itself reads; None if it has only its parts to go by."""
    match expr:
        case Reference() | Aggregate():
            return expr.route
        case Given() | MethodOutput() | Rank():
            return ()
        case (
            Constant() | Setting() | AxisPoint() | Negate() | Arithmetic() | Compare() | Not() | Logic()
            | Among() | Cases() | Known() | Coalesce() | Round() | Call() | Lookup() | Banded() | Argument()
            | Apply() | AxisAggregate() | At()
        ):  # fmt: skip
            return None
        case _:
            assert_never(expr)
