"""What a checked ruleset consists of."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from operator import ge, gt, le, lt
from typing import TYPE_CHECKING

from reglament.diagnostics import NO_TEXT, NOWHERE, Diagnostic, Level, Place, Text
from reglament.language.intervals import Interval
from reglament.model.forms import Form
from reglament.model.report import Report
from reglament.model.types import Enum, Type

if TYPE_CHECKING:
    from reglament.loading.edition import Edition
    from reglament.methods.contract import Signature
    from reglament.model.tree import Expr

# A number or a date's day, a truth value, a text or a member's code.
Scalar = Fraction | bool | str | int

# The scope of parameters, axis bounds and bands: one row, with no variables of its own.
GLOBAL = ""


@dataclass(kw_only=True, eq=False, repr=False)
class Definition:
    name: str
    label: Text = NO_TEXT
    clause: Text = NO_TEXT
    note: Text = NO_TEXT
    place: Place = NOWHERE

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {getattr(self, 'id', self.name)}>"

    @property
    def title(self) -> Text:
        return self.label or Text.same(self.name)


@dataclass(kw_only=True, eq=False, repr=False)
class Quantity(Definition):
    type: Type
    symbol: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Bounds:
    """`min` and `max` include their value; `above` and `below` do not; `values` lists all that may be."""

    min: Fraction | None = None
    max: Fraction | None = None
    above: Fraction | None = None
    below: Fraction | None = None
    values: tuple[Fraction, ...] = ()

    def broken_by(self, value: Fraction | int) -> str | None:
        """The name of the first bound that the value is outside."""
        if self.values and value not in self.values:
            return "values"
        for name, holds in (("min", ge), ("max", le), ("above", gt), ("below", lt)):
            if (limit := getattr(self, name)) is not None and not holds(value, limit):
                return name
        return None


@dataclass(kw_only=True, eq=False, repr=False)
class Parameter(Quantity):
    value: Scalar | None = None
    bounds: Bounds = Bounds()
    optional: bool = False


@dataclass(kw_only=True, eq=False, repr=False)
class Reading(Definition):
    question: Text
    options: Enum
    default: str
    reason: Text


@dataclass(kw_only=True, eq=False, repr=False)
class Axis(Definition):
    first: Expr = field(init=False)
    last: Expr = field(init=False)


@dataclass(frozen=True)
class Link:
    """From each row of `source` to a row of `target`, whose key the source's `columns` hold in order."""

    name: str
    source: str
    target: str
    columns: tuple[str, ...]
    optional: bool = False
    back: str = ""


@dataclass(kw_only=True, eq=False, repr=False)
class Variable(Quantity):
    """A value for each row of an entity. `expr` computes it; `axes` are those it varies along."""

    entity: str
    output: bool = False
    axes: tuple[str, ...] = ()
    expr: Expr = field(init=False)
    recurrence: Recurrence | None = None

    @property
    def id(self) -> str:
        return f"{self.entity}.{self.name}" if self.entity else self.name


@dataclass(frozen=True, eq=False)
class Recurrence:
    """Variables that use each other at earlier points of the axis, in the order that one point takes them."""

    axis: str
    variables: tuple[Variable, ...]


@dataclass(kw_only=True, eq=False, repr=False)
class Input(Variable):
    """A column of a register. Key and link columns are inputs too, of type text unless declared."""

    bounds: Bounds = Bounds()
    aliases: tuple[str, ...] = ()
    # An empty cell or an absent column is refused. Otherwise it is missing, or takes `default`.
    required: bool = True
    # The default as written; the evaluators apply it.
    default: str | None = None
    # For a key or link column: the column of the same row that the reader fills an empty cell from.
    default_column: str | None = None
    # For the last column of a link: a row that leaves it empty stands for each row that it could name.
    each: bool = False
    # For a text column of the key: it only tells apart rows that are otherwise alike, and may stay empty.
    blank_allowed: bool = False
    # For a number of hours that may be given as a date and time: the day that it counts from.
    hours_since: int | None = None
    # For a number that may be written as `a:b`: which of "a/b" and "b/a" that is.
    ratio: str = ""


@dataclass(kw_only=True, eq=False, repr=False)
class Rule(Variable):
    """A formula or cases, with their rounding, all within `expr`."""

    # A headline result: when it has missing cells, the run says what they need.
    main: bool = False


@dataclass(kw_only=True, eq=False, repr=False)
class Check(Variable):
    """`expr` is true for the rows that the check complains of."""

    level: Level
    message: Text
    column: str = ""
    # What the message names in braces.
    placeholders: dict[str, Expr] = field(default_factory=dict)


@dataclass(kw_only=True, eq=False, repr=False)
class Entity(Definition):
    key: tuple[str, ...] = ()
    links: dict[str, Link] = field(default_factory=dict)
    aliases: tuple[str, ...] = ()
    inputs: dict[str, Input] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    # A table laid along `axis` has one row a point for each row of its `owner` link, or one in all.
    axis: str | None = None
    owner: Link | None = None
    # The method call that makes this entity's rows; None when they come from the register.
    produced_by: str | None = None
    form: Form | None = None


# None is `unknown`, the row for a missing key.
Key = Scalar | Interval | None


@dataclass(frozen=True, eq=False)
class Row:
    """A table's row as it is written. The default has an empty key."""

    key: tuple[Key, ...]
    place: Place
    label: Text = NO_TEXT
    clause: Text = NO_TEXT
    note: Text = NO_TEXT
    # A column's cell is in one of these two, or in neither.
    values: dict[str, Scalar] = field(default_factory=dict)
    formulas: dict[str, str] = field(default_factory=dict)

    def has(self, column: str) -> bool:
        return column in self.values or column in self.formulas


@dataclass(kw_only=True, eq=False, repr=False)
class Table(Definition):
    """A look-up. A table of single values has one column, named by the empty string."""

    keys: tuple[Type, ...]
    columns: dict[str, Quantity]
    rows: dict[tuple[Scalar, ...], dict[str, Scalar]] = field(default_factory=dict)
    default: dict[str, Scalar] = field(default_factory=dict)
    partial: bool = False
    # Every row, with the default last.
    printed: list[Row] = field(default_factory=list)
    # A decision table has more than plain keys and decimal values, and so has no `rows` or `default`.
    decides: bool = False
    # The positions of the keys whose rows are intervals, and the units of numeric keys by position.
    ranges: frozenset[int] = frozenset()
    key_units: dict[int, str] = field(default_factory=dict)
    # What formulas in cells call the values in the brackets, the keys first.
    arguments: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Band:
    interval: Interval
    value: Expr
    place: Place


@dataclass(kw_only=True, eq=False, repr=False)
class Scale(Quantity):
    """Bands in rising order."""

    bands: tuple[Band, ...] = ()
    argument_unit: str = ""


@dataclass(kw_only=True, eq=False, repr=False)
class Function(Definition):
    """A named formula. It is checked anew at each call, with the arguments of that call."""

    arguments: tuple[str, ...]
    symbol: str = ""
    unit: str = ""


@dataclass(kw_only=True, eq=False, repr=False)
class TableCall(Function):
    """One look-up in a decision table, or between two rows, as the function that it amounts to."""

    table: Table
    column: str
    interpolates: bool
    # The cells that are formulas, as checked for this look-up.
    formulas: list[Expr] = field(default_factory=list)


@dataclass(kw_only=True, eq=False, repr=False)
class MethodCall(Definition):
    method: str
    signature: Signature
    # The kernel's tables and axes, to the ruleset's entities and axes.
    tables: dict[str, str]
    axes: dict[str, str]
    arguments: dict[str, Expr | Link] = field(default_factory=dict)
    # The outputs that formulas use, by port, each as a hidden rule called `<call>.<output>`.
    outputs: dict[str, Rule] = field(default_factory=dict)
    # The formulas that the kernel has computed for trial outputs while it runs.
    questions: dict[str, Variable] = field(default_factory=dict)

    def entity_of(self, port: str) -> str:
        table, dot, _ = port.partition(".")
        return self.tables[table] if dot else GLOBAL


@dataclass(frozen=True)
class Source:
    document: Text
    status: str
    in_force_from: str = ""
    in_force_to: str = ""
    note: Text = NO_TEXT


Step = Axis | Variable | MethodCall


@dataclass(kw_only=True, eq=False, repr=False)
class Model:
    id: str
    edition: str
    title: Text
    source: Source
    # The merged YAML with its positions, and the files it came from.
    origin: Edition
    # For the copy in a run folder: the version of Reglament that made the run.
    stored_by: str = ""
    # Exchange formats that the ruleset accepts besides tables.
    reads: tuple[str, ...] = ()
    parameters: dict[str, Parameter] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    axes: dict[str, Axis] = field(default_factory=dict)
    enums: dict[str, Enum] = field(default_factory=dict)
    # Link targets come before the entities that link to them, links to self aside.
    entities: dict[str, Entity] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    scales: dict[str, Scale] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)
    methods: dict[str, MethodCall] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    report: Report = field(default_factory=Report)
    # Everything that is computed, with what it uses directly; each comes after those it uses,
    # except that the variables of a recurrence stand together and use each other.
    steps: dict[Step, tuple[Step, ...]] = field(default_factory=dict)
    # The English of the Russian texts that formulas can give.
    translations: dict[str, str] = field(default_factory=dict)
    warnings: list[Diagnostic] = field(default_factory=list)

    def __repr__(self) -> str:
        return f"<Model {self.reference}>"

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.edition}"

    def members_named_by(self, column: Input) -> Enum | None:
        """The column's own list, or that of the kind which the row that it links to is named after."""
        for link in self.entities[column.entity].links.values():
            if link.columns[-1] == column.name:
                target = self.entities[link.target]
                if kind := target.inputs.get(target.inputs[target.key[-1]].default_column or ""):
                    return kind.type.enum
        return column.type.enum

    def translated(self, value: str) -> Text:
        """A rule's text in both languages, if it is the ruleset's own texts, alone or joined by commas."""
        english, pending = [], ""
        for part in [value] if value in self.translations else value.split(", "):
            pending = f"{pending}, {part}" if pending else part
            if pending in self.translations:
                english.append(self.translations[pending])
                pending = ""
        return Text(value, value if pending else ", ".join(english))

    def variable(self, name: str) -> Input | Rule | None:
        """The input or rule called `entity.name`."""
        entity_name, _, variable = name.partition(".")
        entity = self.entities.get(entity_name)
        return (entity.rules.get(variable) or entity.inputs.get(variable)) if entity else None
