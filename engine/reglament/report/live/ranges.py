"""Tables, scales and closed lists as ranges, and the formulas that look a value up in them."""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING

from reglament.diagnostics import NO_TEXT, Text
from reglament.evaluation.exact.cells import Position
from reglament.language.dates import SERIAL_SHIFT
from reglament.language.intervals import Interval
from reglament.model import tree
from reglament.model.definitions import Key, Scalar, Scale, Table, TableCall
from reglament.model.types import NUMBER, Enum, Type
from reglament.report.calculation.look_ups import interval_text
from reglament.report.live import formula
from reglament.report.live.decisions import compared
from reglament.report.live.formula import FAULT, MISSING, Formula
from reglament.report.live.grid import Entry, Listing, Typed

if TYPE_CHECKING:
    from reglament.report.live.compiler import Compiler

INFINITE = 1e300
_LONGEST_MEMBER = 200
# The columns of a closed list.
WORD, NAME, RANK = 1, 2, 3


class Ranges:
    """A table or a scale begins with a row for "none of these", and numbers the others from 1."""

    def __init__(self, compiler: Compiler) -> None:
        self.compiler, self.grid, self.namer = compiler, compiler.grid, compiler.namer
        self.words, self.members = cache(self._words), cache(self._members)
        self._table, self._scale = cache(self._new_table), cache(self._new_scale)
        self._decision = cache(self._new_decision)
        self.bind = cache(self._bind)
        # The numbers in a formula that are cells of a decision table.
        self.cells: dict[tree.Expr, str] = {}

    def _words(self, enum: Enum) -> list[str]:
        """What a cell holds for each member. Excel compares texts without their case."""
        labels = [self.namer.text(member.label) or member.name for member in enum.members]
        for words in (labels, list(enum.names)):
            if (
                len({word.casefold() for word in words}) == len(words)
                and max(map(len, words)) < _LONGEST_MEMBER
            ):
                return words
        return [f"{code + 1}. {name}" for code, name in enumerate(enum.names)]

    def literal(self, value: Scalar, type_: Type) -> Formula:
        if type_.enum:
            return formula.text(self.words(type_.enum)[int(value)])._replace(value=int(value))
        if isinstance(value, bool):
            return formula.truth(value)
        if isinstance(value, str):
            return formula.text(value)
        return formula.number(value + SERIAL_SHIFT * (type_.kind == "date"))

    def _members(self, enum: Enum) -> Listing:
        listed = zip(self.words(enum), enum.names, enum.ranks, strict=True)
        rows: list[list[Entry]] = [
            [code, word, name, rank] for code, (word, name, rank) in enumerate(listed, 1)
        ]
        heading = [self.compiler.say(own) for own in ("number", "value", "name", "order")]
        title = Text.same(self.compiler.say("list"))
        return self.grid.listing(title, NO_TEXT, heading, rows)

    def of_member(self, enum: Enum, member: Formula, column: int) -> Formula:
        listing = self.members(enum)
        found = f"SUMPRODUCT(({listing.column(WORD)}={member})*{listing.column(0)})"
        return Formula(f"INDEX({listing.column(column)},{found})")

    def typed_member(self, enum: Enum, cell: str) -> Formula:
        """By its label or its name."""
        listing = self.members(enum)
        fits = "+".join(f'({listing.column(own)}={cell}&"")' for own in (WORD, NAME))
        found = f"MATCH(SUMPRODUCT(MAX(({fits}>0)*{listing.column(0)})),{listing.column(0)},0)"
        return Formula(f"IFERROR(INDEX({listing.column(WORD)},{found}),#NUM!)")

    def _heading(self, table: Table) -> list[str]:
        say, namer = self.compiler.say, self.namer
        columns = [namer.text(own.label) or name or say("value") for name, own in table.columns.items()]
        units = [namer.words.unit(own.unit) for own in table.columns.values()]
        return [
            say("number"),
            *[say("key")] * len(table.keys),
            *(", ".join(filter(None, own)) for own in zip(columns, units, strict=True)),
        ]

    def _new_table(self, table: Table) -> Listing:
        def cells(values: dict[str, Scalar], is_row: bool = True) -> list[Entry]:
            lacking: Entry = (
                MISSING if table.partial else FAULT if values or is_row else self.compiler.say("fault")
            )
            return [
                Typed(values[name], own.type) if name in values else lacking
                for name, own in table.columns.items()
            ]

        rows: list[list[Entry]] = [
            [0, *[self.compiler.say("otherwise")] * len(table.keys), *cells(table.default, is_row=False)]
        ]
        for number, (key, values) in enumerate(table.rows.items(), 1):
            rows.append([number, *map(Typed, key, table.keys), *cells(table.default | values)])
        return self.grid.listing(table.title, table.clause, self._heading(table), rows)

    def look_up(self, expr: tree.Lookup, keys: list[Formula]) -> Formula:
        table = expr.table
        if not table.keys:
            return MISSING if table.partial else FAULT
        listing, tests = self._table(table), []
        for number, (key, own) in enumerate(zip(keys, expr.keys, strict=True), 1):
            column = Formula(listing.column(number, min(len(table.rows), 1)))
            if own.type.kind == "text":
                tests.append(f"EXACT({column},{key.text})")
            else:
                tests.append(f"{compared(key, '=', column, self.compiler.facts.is_clean(own))}")
        numbers = listing.column(0, min(len(table.rows), 1))
        values = listing.column(1 + len(keys) + list(table.columns).index(expr.column))
        row = Formula(f"SUMPRODUCT({'*'.join(tests)}*{numbers})")
        if table.partial or table.default:
            return Formula(f"INDEX({values},1+{row})")
        return self._in_row(values, row)

    def _in_row(self, values: str, row: Formula) -> Formula:
        own = self.grid.range_of([row], "row")
        return Formula(f"IF({own}=0,#NUM!,INDEX({values},1+{own}))")

    def _new_scale(self, scale: Scale) -> Listing:
        rows: list[list[Entry]] = [
            [0, self.compiler.say("otherwise"), "", "", "", self.compiler.say("fault")]
        ]
        for number, band in enumerate(scale.bands, 1):
            own = band.interval
            low = -INFINITE if own.low is None else Typed(own.low, NUMBER)
            high = INFINITE if own.high is None else Typed(own.high, NUMBER)
            value: Entry = self.compiler.of(band.value, Position({(): 0}, {}))
            if isinstance(band.value, tree.Constant) and band.value.value is not None:
                value = Typed(band.value.value, band.value.type)
            rows.append([number, low, int(own.includes_low), high, int(own.includes_high), value])
        heading = [
            self.compiler.say(own) for own in ("number", "from", "included", "to", "included", "value")
        ]
        return self.grid.listing(scale.title, scale.clause, heading, rows)

    def band(self, expr: tree.Banded, operand: Formula) -> Formula:
        listing, is_clean = self._scale(expr.scale), self.compiler.facts.is_clean(expr.operand)
        operand, sides = self.grid.shared(operand), []
        for column, sign in ((1, ">"), (3, "<")):
            edges, included = Formula(listing.column(column, 1)), listing.column(column + 1, 1)
            beyond, on = (compared(operand, own, edges, is_clean) for own in (sign, "="))
            sides.append(f"({beyond}+{included}*{on}>0)")
        number = Formula(f"SUMPRODUCT({'*'.join(sides)}*{listing.column(0, 1)})")
        return self._in_row(listing.column(5), number)

    def _key(self, part: Key, type_: Type) -> Entry:
        if isinstance(part, Interval):
            return interval_text(part, self.namer)
        if isinstance(part, Fraction) and type_.numeric:
            # The formulas have the keys as numbers, so a changed one here would have no effect.
            return self.namer.words.exact(float(part), 15)
        return self.compiler.say("missing") if part is None else Typed(part, type_)

    def _new_decision(self, table: Table) -> Listing:
        say, rows = self.compiler.say, list[list[Entry]]()
        for number, row in enumerate(table.printed, 1):
            keys = list(map(self._key, row.key, table.keys)) or [say("otherwise")] * len(table.keys)
            cells = [
                Typed(row.values[name], own.type)
                if name in row.values
                else say("in_rule") * (name in row.formulas)
                for name, own in table.columns.items()
            ]
            about = "; ".join(filter(None, map(self.namer.text, (row.label, row.clause))))
            rows.append([number, *keys, *cells, about])
        return self.grid.listing(
            table.title, table.clause, [*self._heading(table), say("keys_in_rules")], rows
        )

    def _bind(self, expr: tree.Apply) -> None:
        """A decision table is compiled into cases; their values come from its range."""
        call = expr.function
        assert isinstance(call, TableCall)
        listing, waiting = self._decision(call.table), [expr.body]
        column = 1 + len(call.table.keys) + list(call.table.columns).index(call.column)
        numbers = {row: number for number, row in enumerate(call.table.printed)}
        while waiting:
            level = waiting.pop()
            for case in level.cases if isinstance(level, tree.Cases) else ():
                if case.row is None:
                    waiting.append(case.then)
                elif call.column in case.row.values:
                    self.cells[case.then] = listing.cell(numbers[case.row], column)
