"""Aggregates and ranks as formulas over ranges of working cells, one cell a member."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, TypeVar

import numpy as np
import polars as pl

from reglament.evaluation.exact import aggregates
from reglament.evaluation.exact.aggregates import AnyAggregate
from reglament.evaluation.exact.cells import Absent, Position
from reglament.evaluation.method_values import rests_on_method
from reglament.model import tree
from reglament.report.live import decisions, formula
from reglament.report.live.formula import BLANK, FAULT, MISSING, TRUE, Formula, call, choice, operation
from reglament.report.live.grid import TooLarge
from reglament.report.live.ranges import RANK

if TYPE_CHECKING:
    from reglament.report.live.compiler import Compiler

Made = TypeVar("Made")
# Each member with the formula of its `where`.
Members = list[tuple[Position, Formula]]

MOST_MEMBERS = 10_000
# Up to so many terms stand in the formula itself.
_FEW = 8
_ZERO, _ONE = formula.number(0), formula.number(1)
_NEUTRAL = {"sum": _ZERO, "count": _ZERO, "any": _ZERO, "all": _ZERO, "product": _ONE}
_EXCEL = {"min": "MIN", "max": "MAX", "mean": "AVERAGE"}


class Aggregates:
    def __init__(self, compiler: Compiler) -> None:
        self.compiler, self.grid, self.exact = compiler, compiler.grid, compiler.exact
        self._made: dict[object, object] = {}

    def _once(self, key: object, position: Position, axes: frozenset[str], make: Callable[[], Made]) -> Made:
        key = key, *position.rows.items(), *(position.points[axis] for axis in sorted(axes))
        if key not in self._made:
            self._made[key] = make()
        return self._made[key]  # type: ignore[return-value]

    def _points(self, axis: str, position: Position) -> list[Position]:
        if len(self.exact.context.axes[axis]) > MOST_MEMBERS:
            raise TooLarge
        return [position.at(axis, point) for point in self.exact.context.axes[axis]]

    def along(self, expr: tree.At, position: Position) -> Formula:
        def make() -> Formula:
            return self.grid.range_of(
                [self.compiler.of(expr.body, own) for own in self._points(expr.axis, position)], "point"
            )

        return self._once(expr, position, expr.body.axes - {expr.axis}, make)

    def _flagged(self, where: tree.Expr | None, among: list[Position]) -> Members:
        return [(member, self.compiler.of(where, member) if where else TRUE) for member in among]

    def of(self, expr: AnyAggregate, position: Position) -> Formula:
        if isinstance(expr, tree.AxisAggregate) and expr.running:
            return self._running(expr, position)
        return self._once(expr, position, expr.axes, lambda: self._whole(expr, position))

    def _running(self, expr: tree.AxisAggregate, position: Position) -> Formula:
        operator = expr.operator.removeprefix("running_")

        def make() -> int:
            members = self._flagged(expr.where, self._points(expr.axis, position))
            return self.grid.block(self._terms(expr, operator, members), "term")

        first = self._once(expr, position, expr.axes - {expr.axis}, make)
        terms = self.grid.span(
            first, position.points[expr.axis] - self.exact.context.axes[expr.axis].start + 1
        )
        return self._cleared(expr, call("SUM", terms), terms) if operator == "sum" else call("PRODUCT", terms)

    def _cleared(self, expr: AnyAggregate, total: Formula, terms: Formula) -> Formula:
        if not self.compiler.facts.needs_clearing(expr):
            return total
        if expr.operator.endswith("sum"):
            return decisions.cleared(self.grid, total, Formula(f"SUMPRODUCT(ABS({terms}))"))
        return decisions.cleared(self.grid, total, Formula(f"ABS(MIN({terms}))+ABS(MAX({terms}))"))

    def _terms(self, expr: AnyAggregate, operator: str, members: Members) -> list[Formula]:
        """An unselected member gives what changes nothing, or an empty text, which Excel passes over."""
        terms = []
        for member, flag in members:
            term = self.compiler.of(expr.body, member) if expr.body and flag.value is not False else _ONE
            if operator in ("any", "all"):
                term = choice(term, *((_ONE, _ZERO) if operator == "any" else (_ZERO, _ONE)))
            terms.append(choice(flag, term, _NEUTRAL.get(operator, BLANK)))
        return terms

    def _whole(self, expr: AnyAggregate, position: Position) -> Formula:
        try:
            among = (
                self._points(expr.axis, position)
                if isinstance(expr, tree.AxisAggregate)
                else aggregates.members(self.exact, expr, position, MOST_MEMBERS)
            )
        except aggregates.TooManyMembers:
            raise TooLarge from None
        if isinstance(among, Absent):
            return self.compiler.fixed(among, expr.type)
        operator = expr.operator
        members = [own for own in self._flagged(expr.where, among) if own[1].value is not False]
        if not members:
            return {"any": formula.FALSE, "all": TRUE}.get(operator) or _NEUTRAL.get(operator, MISSING)
        if operator in aggregates.CHOOSING:
            return self._chosen(expr, members)
        if operator == "join":
            return self._joined(expr, members)
        if operator == "absent":
            return self._absent(expr, among)
        terms = self._terms(expr, operator, members)
        if operator == "count" and all(term.is_fixed for term in terms):
            return formula.number(len(terms))
        is_plain = all(flag.value is True for _, flag in members)
        is_exact = operator in ("min", "max", "product") or not self.compiler.facts.needs_clearing(expr)
        is_short = len(terms) <= _FEW and is_exact
        if operator in _NEUTRAL:
            listed = terms if is_short else [self.grid.range_of(terms, "term")]
            total = self.compiler.folded("PRODUCT" if operator == "product" else "SUM", listed)
            if operator in ("any", "all"):
                return operation(total, ">" if operator == "any" else "=", _ZERO)
            return self._cleared(expr, total, listed[0]) if operator == "sum" else total
        if is_plain and is_short and operator in _EXCEL:
            return self.compiler.folded(_EXCEL[operator], terms)
        cells = self.grid.range_of(terms, "term")
        if expr.percent:
            found = call(
                "PERCENTILE",
                cells,
                operation(self.compiler.of(expr.percent, position), "/", formula.number(100)),
            )
        else:
            found = call(_EXCEL[operator], cells)
        found = found if operator in ("min", "max") else self._cleared(expr, found, cells)
        return found if is_plain else call("IF", _is_empty(cells), MISSING, found)

    def _order_keys(self, term: tree.Expr, members: Members, unselected: Formula) -> Formula:
        """Numbers that sort as the engine sorts the term's values."""
        compiler, keys = self.compiler, [self.compiler.of(term, member) for member, _ in members]
        if term.type.kind == "text":
            keys = self._text_ranks(term, members, keys)
        elif term.type.enum:
            keys = [compiler.ranges.of_member(term.type.enum, key, RANK) for key in keys]
        elif term.type.kind == "boolean":
            keys = [choice(key, _ONE, _ZERO) for key in keys]
        elif (by_method := rests_on_method(term)) or not compiler.facts.is_clean(term):
            shared = map(self.grid.shared, keys)
            keys = [
                Formula(decisions.to_digits(key, call("ABS", key), 12 if by_method else 14)) for key in shared
            ]
        return self.grid.range_of(
            [choice(flag, key, unselected) for (_, flag), key in zip(members, keys, strict=True)], "order"
        )

    def _text_ranks(self, term: tree.Expr, members: Members, keys: list[Formula]) -> list[Formula]:
        """Excel sorts texts by the language of its user, so they keep the order that they have in the run."""
        texts = [self.exact.evaluate(term, member) for member, _ in members]
        places = {
            own: place for place, own in enumerate(sorted({own for own in texts if isinstance(own, str)}))
        }
        ranks = []
        for key, own in zip(keys, texts, strict=True):
            rank = formula.number(places[own]) if own in places else FAULT
            if not key.is_fixed:
                self.grid.constants[self.grid.owner] = "text_order"
                rank = call(
                    "IF", call("EXACT", key, formula.text(own) if own in places else BLANK), rank, FAULT
                )
            ranks.append(rank)
        return ranks

    def _flags(self, members: Members) -> int:
        return self.grid.block([choice(flag, _ONE, _ZERO) for _, flag in members], "selected")

    def _before(self, keys: Sequence[Formula], flags: int, count: int, index: int, ties: bool) -> Formula:
        """How many selected members come before one. With `ties`, so do equal ones in earlier rows."""
        own, earlier = (
            self.grid.span(flags, count),
            f"(ROW({self.grid.span(flags, count)})<ROW({self.grid.span(flags + index)}))",
        )
        test = earlier if ties else "0"
        for key in reversed(keys):
            mine = f"INDEX({key},{index + 1})"
            test = f"(({key}<{mine})+({key}={mine})*{test})"
        return Formula(f"SUMPRODUCT({own}*{test})")

    def _places(self, order: Sequence[tree.Expr], members: Members) -> Formula:
        """From 1, and 0 for a member that is not selected."""
        flags, count = self._flags(members), len(members)
        keys = [self._order_keys(term, members, _ZERO) for term in order]
        if not keys:
            places = [
                f"{self.grid.span(flags + index)}*SUM({self.grid.span(flags, index + 1)})"
                for index in range(count)
            ]
        else:
            places = [
                f"{self.grid.span(flags + index)}*(1+{self._before(keys, flags, count, index, True)})"
                for index in range(count)
            ]
        return self.grid.range_of(list(map(Formula, places)), "place")

    def _chosen(self, expr: AnyAggregate, members: Members) -> Formula:
        assert expr.body
        if isinstance(expr, tree.AxisAggregate) and expr.operator.startswith("arg"):
            keys = self._order_keys(expr.body, members, BLANK)
            points = self.grid.range_of(
                [formula.number(member.points[expr.axis]) for member, _ in members], "point"
            )
            best = f"MATCH({_EXCEL[expr.operator[3:]]}({keys}),{keys},0)"
            return call("IF", _is_empty(keys), MISSING, Formula(f"INDEX({points},{best})"))
        order = expr.order if isinstance(expr, tree.Aggregate) else ()
        if not order and all(flag.value is True for _, flag in members):
            return self.compiler.of(expr.body, members[0 if expr.operator == "first" else -1][0])
        values = self.grid.range_of([self.compiler.of(expr.body, member) for member, _ in members], "term")
        if order or expr.operator == "last":
            places = self._places(order, members)
        else:
            places = self.grid.span(self._flags(members), len(members))
        wanted = "1" if expr.operator == "first" else f"MAX({places})"
        return Formula(f"IF(SUM({places})=0,NA(),INDEX({values},MATCH({wanted},{places},0)))")

    def _joined(self, expr: AnyAggregate, members: Members) -> Formula:
        assert expr.body
        places = self._places(expr.order if isinstance(expr, tree.Aggregate) else (), members)
        values = self.grid.range_of([self.compiler.of(expr.body, member) for member, _ in members], "term")
        parts = [
            f'IF(MAX({places})<{place},"",", "&INDEX({values},MATCH({place},{places},0)))'
            for place in range(1, len(members) + 1)
        ]
        return Formula(
            f"IF(SUM({places})=0,NA(),MID({self.compiler.joined(map(Formula, parts)).text},3,32767))"
        )

    def _absent(self, expr: AnyAggregate, among: list[Position]) -> Formula:
        assert isinstance(expr.body, tree.Lookup)
        compiler, table = self.compiler, expr.body.table
        *leading, last = (
            self.grid.range_of([compiler.of(key, own) for own in among], "term") for key in expr.body.keys
        )
        enum, parts = table.keys[-1].enum, []
        assert enum
        for code in sorted({int(key[-1]) for key in table.rows}):
            listings = [
                Formula(
                    "SUMPRODUCT("
                    + "".join(
                        f"({cells}={compiler.ranges.literal(part, type_)})*"
                        for cells, part, type_ in zip(leading, key, table.keys, strict=False)
                    )
                    + "1)"
                )
                for key in table.rows
                if key[-1] == code
            ]
            present = f"SUMPRODUCT(({last}={compiler.ranges.literal(code, table.keys[-1])})*1)"
            label = formula.text(f", {enum.members[code].label.ru}")
            parts.append(
                Formula(f'IF(AND({compiler.folded("SUM", listings)}>0,{present}=0),{label.text},"")')
            )
        listed = self.grid.shared(compiler.joined(parts))
        return Formula(f'IF({listed}="",NA(),MID({listed},3,32767))')

    def rank(self, expr: tree.Rank, position: Position) -> Formula:
        compiler, row = self.compiler, position.rows[()]
        own = compiler.each(expr.within, position)
        if absent := formula.first_absent(own):
            return absent
        live = [term for term, found in zip(expr.within, own, strict=True) if not found.is_fixed]
        group = tuple(found.value for found in own)
        rows = self._once(
            (expr, group), Position({}, {}), frozenset(), lambda: self._group(expr, own, position)
        )

        def make() -> tuple[int, list[Formula]]:
            members = self._flagged(expr.where, [Position({(): other}, position.points) for other in rows])
            for term in live:
                # A row of another group, or of none, takes no part.
                mine = self.grid.shared(compiler.of(term, position))
                for index, (member, flag) in enumerate(members):
                    other = self.grid.shared(compiler.of(term, member))
                    same = (
                        call("EXACT", other, mine)
                        if term.type.kind == "text"
                        else decisions.compared(other, "=", mine, compiler.facts.is_clean(term))
                    )
                    members[index] = (
                        member,
                        choice(call("IF", call("ISNA", other), formula.FALSE, same), flag, formula.FALSE),
                    )
            return self._flags(members), [self._order_keys(term, members, _ZERO) for term in expr.order]

        flags, keys = self._once(
            (expr, group, "cells", row if live else -1), Position({}, position.points), expr.axes, make
        )
        index = rows.index(row)
        before = self._before(keys, flags, len(rows), index, expr.operator == "position")
        return Formula(f"IF({self.grid.span(flags + index)}=0,NA(),1+{before})")

    def _group(self, expr: tree.Rank, own: list[Formula], position: Position) -> list[int]:
        """The rows that agree with this one in the terms of `within` that cannot be changed."""
        table = self.exact.context.tables[expr.entity]
        fixed = [(term, found.value) for term, found in zip(expr.within, own, strict=True) if found.is_fixed]
        fitting = np.ones(table.size, bool)
        for term, value in fixed:
            column = (
                table.columns.get(term.variable.name)
                if isinstance(term, tree.Reference) and not term.route
                else None
            )
            if column and isinstance(column.values, pl.Series):
                fitting &= column.values.eq_missing(value).to_numpy()
        if fitting.sum() > MOST_MEMBERS:
            raise TooLarge
        rows: list[int] = np.flatnonzero(fitting).tolist()
        return [
            row
            for row in rows
            if all(
                self.compiler.of(term, Position({(): row}, position.points)).value == value
                for term, value in fixed
            )
        ]


def _is_empty(cells: Formula) -> Formula:
    """Unlike COUNT, it passes an error on."""
    return Formula(f'SUMPRODUCT(({cells}<>"")*1)=0')
