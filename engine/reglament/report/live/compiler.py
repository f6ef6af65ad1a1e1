"""From the checked tree to Excel formulas: one cell for each value that the asked ones rest on."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache, reduce
from typing import assert_never

from reglament.diagnostics import say
from reglament.evaluation.exact import numbers
from reglament.evaluation.exact.cells import Absent, Cell, Exact, Position
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.evaluation.fleet import resting_on
from reglament.model import tree
from reglament.model.definitions import Axis, Input, Parameter, Reading, TableCall, Variable
from reglament.model.types import Type
from reglament.report.calculation.naming import Namer
from reglament.report.live import decisions, formula, functions
from reglament.report.live.accepting import accepted, type_of
from reglament.report.live.aggregates import Aggregates
from reglament.report.live.formula import FALSE, FAULT, MISSING, TRUE, Formula, State, call, choice, operation
from reglament.report.live.grid import Grid, Subject
from reglament.report.live.ranges import NAME, Ranges
from reglament.runs.what_if import is_changeable

_FIXED = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
    "!=": operator.ne, "+": operator.add, "-": operator.sub, "*": operator.mul,
}  # fmt: skip
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}


class Compiler:
    """Rows, links and the points of axes are as in the run; `exact` is asked only about those."""

    def __init__(
        self, exact: ExactEvaluator, namer: Namer, asked: Sequence[Cell], fixes_readings: bool
    ) -> None:
        self.exact, self.context, self.namer, self.fixes_readings = (
            exact,
            exact.context,
            namer,
            fixes_readings,
        )
        model = self.context.model
        self.steps = resting_on(model, {cell.variable for cell in asked})
        self.grid = Grid(self.say("terms_sheet"), self.say("tables_sheet"))
        self.facts = decisions.Facts(step.expr for step in self.steps if isinstance(step, Variable))
        self.ranges, self.aggregates = Ranges(self), Aggregates(self)
        ends = [end for step in self.steps if isinstance(step, Axis) for end in (step.first, step.last)]
        self._in_axes = {tree.definition_named(node) for node in tree.walk(*ends)}
        self._is_key, self._key = cache(self._names_rows), cache(self._key_of)
        for cell in asked:
            self.grid.address(cell)
        # Breadth first, so that too wide a value is refused before much of it is written.
        for subject in self.grid.waiting:
            self.grid.owner = subject
            self.grid.formulas[subject] = self._formula_of(subject).text

    def say(self, entry: str, /, **arguments: object) -> str:
        return say(f"live.{entry}", self.namer.words.language, **arguments)

    def _formula_of(self, subject: Subject) -> Formula:
        if not isinstance(subject, Cell):
            return self._setting(subject)
        variable = subject.variable
        if self.exact.is_refused(variable.entity, subject.row):
            return FAULT
        if isinstance(variable.expr, tree.MethodOutput) or self._is_produced(variable):
            self.grid.constants[subject] = "by_method"
            return self.fixed(self.exact.value(subject), variable.type)
        if self._is_key(variable):
            self.grid.constants[subject] = "is_key"
            return self._key(subject)
        return self.of(variable.expr, subject.position())

    def _is_produced(self, variable: Variable) -> bool:
        return isinstance(variable, Input) and bool(self.context.model.entities[variable.entity].produced_by)

    def _names_rows(self, variable: Variable) -> bool:
        return isinstance(variable, Input) and not is_changeable(self.context.model, variable)

    def _key_of(self, cell: Cell) -> Formula:
        return self.fixed(self.exact.value(cell), cell.variable.type)

    def fixed(self, value: Exact, type_: Type) -> Formula:
        if isinstance(value, Absent):
            return MISSING if value.missing else FAULT
        return self.ranges.literal(numbers.settled(value) if type_.numeric else value, type_)

    def is_pinned(self, setting: Parameter | Reading) -> bool:
        return setting in self._in_axes or (self.fixes_readings and isinstance(setting, Reading))

    def _setting(self, setting: Parameter | Reading) -> Formula:
        type_, cell = type_of(setting), self.grid.plain_cell(setting)
        if self.is_pinned(setting):
            self.grid.constants[setting] = "shapes_rows"
            value = self.context.settings.value(setting)
            own = formula.BLANK if value is None else self.ranges.literal(value, type_)
            return Formula(f"IF({cell}={own},{MISSING if value is None else own},#NUM!)")
        may_be_empty = isinstance(setting, Parameter) and setting.optional
        return call(
            "IF",
            Formula(f'{cell}=""'),
            MISSING if may_be_empty else FAULT,
            accepted(self.ranges, setting, type_, cell),
        )

    def of(self, expr: tree.Expr, position: Position) -> Formula:
        return self.grid.within_limits(self._of(expr, position))

    def each(self, parts: Iterable[tree.Expr], position: Position) -> list[Formula]:
        return [self.of(part, position) for part in parts]

    def _of(self, expr: tree.Expr, position: Position) -> Formula:
        grid = self.grid
        match expr:
            case tree.Reference():
                cell = self.exact.cell_of(expr, position)
                if isinstance(cell, Absent):
                    return self.fixed(cell, expr.type)
                is_key = self._is_key(cell.variable) and not self._is_produced(cell.variable)
                return self._key(cell) if is_key else Formula(grid.address(cell))
            case tree.Constant():
                if expr in self.ranges.cells:
                    return Formula(self.ranges.cells[expr])
                return MISSING if expr.value is None else self.ranges.literal(expr.value, expr.type)
            case (
                tree.Arithmetic()
                | tree.Compare()
                | tree.Negate()
                | tree.Not()
                | tree.Among()
                | tree.Call()
                | tree.Lookup()
            ):
                if (
                    isinstance(expr, tree.Arithmetic)
                    and expr.operator in "+-"
                    and self.facts.needs_clearing(expr)
                ):
                    return self._sum(expr, position)
                terms = self.each(expr.children, position)
                return formula.first_absent(terms) or self._strict(expr, terms)
            case tree.Argument():
                if expr not in position.arguments:
                    position.arguments[expr] = grid.shared(self.of(expr.value, position), 100)
                argument: Formula = position.arguments[expr]
                return argument
            case tree.Setting():
                value, address = self.context.settings.value(expr.definition), grid.address(expr.definition)
                is_fixed = value is not None and expr.type.kind != "date" and self.is_pinned(expr.definition)
                return Formula(address, value=value if is_fixed and value is not None else State.LIVE)
            case tree.AxisPoint():
                return formula.number(position.points[expr.axis])
            case tree.Given():
                return self._given(expr, position)
            case tree.Logic():
                return self._logic(expr, position)
            case tree.Cases():
                return self._cases(expr, position)
            case tree.Known():
                return self._known(expr, position)
            case tree.Coalesce():
                return self._coalesce(expr.operands, position)
            case tree.Round():
                return self._round(expr, position)
            case tree.Banded():
                operand = self.of(expr.operand, position)
                return operand if operand.is_absent else self.ranges.band(expr, operand)
            case tree.Apply():
                if isinstance(expr.function, TableCall):
                    self.ranges.bind(expr)
                return self.of(expr.body, position)
            case tree.At():
                return self._at(expr, position)
            case tree.Aggregate() | tree.AxisAggregate():
                return self.aggregates.of(expr, position)
            case tree.Rank():
                return self.aggregates.rank(expr, position)
            case tree.MethodOutput():
                raise AssertionError("an output is the whole formula of its variable")
            case _:
                assert_never(expr)

    def _strict(
        self,
        expr: tree.Arithmetic | tree.Compare | tree.Negate | tree.Not | tree.Among | tree.Call | tree.Lookup,
        terms: list[Formula],
    ) -> Formula:
        """What has no value unless all its terms have one."""
        match expr:
            case tree.Arithmetic():
                return self._arithmetic(expr.operator, *terms)
            case tree.Compare():
                return self._compare(expr, *terms)
            case tree.Negate():
                value = terms[0].value
                return Formula(
                    f"(-{terms[0]})", value=-value if isinstance(value, Fraction | int) else State.LIVE
                )
            case tree.Not():
                return formula.truth(not terms[0].value) if terms[0].is_fixed else call("NOT", terms[0])
            case tree.Among():
                if terms[0].is_fixed:
                    return formula.truth(terms[0].value in expr.codes)
                member = self.grid.shared(terms[0])
                options = (self.ranges.literal(code, expr.operand.type) for code in sorted(expr.codes))
                return self.folded("OR", [operation(member, "=", option) for option in options])
            case tree.Call():
                return self._call(expr, terms)
            case tree.Lookup():
                return self.ranges.look_up(expr, terms)
            case _:
                assert_never(expr)

    def folded(self, name: str, terms: list[Formula]) -> Formula:
        """A call with any number of arguments, which Excel limits."""
        if len(terms) > 100 or sum(len(term.text) for term in terms) > 2000:
            return call(name, self.grid.range_of(terms, "term"))
        return call(name, *terms)

    def _arithmetic(self, sign: str, left: Formula, right: Formula) -> Formula:
        if sign == "^" and not any(own.is_fixed and own.value != 0 for own in (left, right)):
            # Excel has no value for 0^0.
            left, right = self.grid.shared(left), self.grid.shared(right)
            return Formula(f"IF({right}=0,1+0*{left},{left}^{right})")
        found = operation(left, sign, right)
        if sign in _FIXED and left.is_fixed and right.is_fixed:
            return found._replace(value=_FIXED[sign](left.value, right.value))
        return found

    def _sum(self, expr: tree.Arithmetic, position: Position) -> Formula:
        def chain(part: tree.Expr, sign: str) -> Iterator[tuple[str, Formula]]:
            if isinstance(part, tree.Arithmetic) and part.operator in "+-":
                yield from chain(part.left, sign)
                yield part.operator, self.grid.shared(self.of(part.right, position), 150)
            else:
                yield sign, self.grid.shared(self.of(part, position), 150)

        (_, total), *others = signed = list(chain(expr, "+"))
        if absent := formula.first_absent(term for _, term in signed):
            return absent
        for sign, term in others:
            total = self.grid.within_limits(self._arithmetic(sign, total, term))
        if isinstance(total.value, Fraction | int):
            return formula.number(total.value)
        return decisions.cleared(
            self.grid, total, self.folded("SUM", [call("ABS", term) for _, term in signed])
        )

    def _compare(self, expr: tree.Compare, left: Formula, right: Formula) -> Formula:
        sign = expr.operator
        if left.is_fixed and right.is_fixed:
            return formula.truth(_FIXED[sign](left.value, right.value))
        if expr.left.type.kind == "text":
            return call("EXACT", left, right) if sign == "=" else call("NOT", call("EXACT", left, right))
        if self.facts.is_clean(expr.left) and self.facts.is_clean(expr.right):
            return decisions.compared(left, sign, right, is_clean=True)
        if len(left.text) < len(right.text):
            left, sign, right = right, _MIRRORED[sign], left
        return decisions.compared(left, sign, self.grid.shared(right), is_clean=False)

    def _call(self, expr: tree.Call, terms: list[Formula]) -> Formula:
        grid = self.grid
        if expr.name in ("min", "max", "abs"):
            return self.folded(expr.name.upper(), terms)
        if expr.name in ("floor", "ceil"):
            is_clean = self.facts.is_clean(expr.arguments[0])
            return decisions.whole(
                terms[0] if is_clean else grid.shared(terms[0]), expr.name == "ceil", is_clean
            )
        if expr.name == "mod":
            dividend, divisor = map(grid.shared, terms)
            times = decisions.whole(operation(dividend, "/", divisor), False, expr.type.kind == "integer")
            rest = operation(dividend, "-", operation(divisor, "*", times))
            return (
                rest
                if expr.type.kind == "integer"
                else decisions.cleared(grid, rest, Formula(f"ABS({dividend})+ABS({divisor})"))
            )
        if expr.name in ("text", "concat"):
            return self.joined(
                self._as_text(term, part.type) for term, part in zip(terms, expr.arguments, strict=True)
            )
        return functions.applied(grid, expr.name, terms)

    def joined(self, texts: Iterable[Formula]) -> Formula:
        return reduce(
            lambda left, right: self.grid.within_limits(operation(left, "&", right)), texts, formula.BLANK
        )

    def _as_text(self, term: Formula, type_: Type) -> Formula:
        if type_.enum:
            return self.ranges.of_member(type_.enum, term, NAME)
        if type_.kind == "date":
            return functions.applied(self.grid, "iso", [term])
        return choice(term, formula.text("true"), formula.text("false")) if type_.kind == "boolean" else term

    def _given(self, expr: tree.Given, position: Position) -> Formula:
        column, own = expr.input, self.exact.given(expr, position)
        if self._is_key(column) or (isinstance(own, Absent) and not own.missing):
            return self.fixed(own, expr.type)
        # A default may vary along an axis, but the register has one cell: that in the first point's row.
        first = Cell(column, position.rows[()], tuple(self.context.axes[axis].start for axis in column.axes))
        cell = self.grid.plain_cell(first)
        is_empty = Formula(f'{cell}=""')
        if expr is not column.expr:
            # `given(x)`: only whether the cell is filled matters.
            return call("IF", is_empty, MISSING, TRUE)
        default = self.of(expr.default, position) if expr.default else FAULT if column.required else MISSING
        is_first = self.grid.owner == first
        return call(
            "IF",
            is_empty,
            default,
            accepted(self.ranges, column, expr.type, cell) if is_first else Formula(self.grid.address(first)),
        )

    def _logic(self, expr: tree.Logic, position: Position) -> Formula:
        is_or, left = expr.operator == "or", self.of(expr.left, position)
        decided = formula.truth(is_or)
        if left.value is is_or or left.value is State.FAULT:
            return left
        right = self.of(expr.right, position)

        def unless_decided(side: Formula, otherwise: Formula) -> Formula:
            return choice(side, decided, otherwise) if is_or else choice(side, otherwise, decided)

        if left.value is State.MISSING:
            return unless_decided(right, MISSING)
        if left.is_fixed or not self.facts.may_miss(expr.left):
            return unless_decided(left, right)
        left = self.grid.shared(left)
        # A missing left side leaves it to the right one, and stays missing unless that decides.
        return unless_decided(
            call("IF", call("ISNA", left), formula.truth(not is_or), left), unless_decided(right, left)
        )

    def _cases(self, expr: tree.Cases, position: Position) -> Formula:
        open_cases, found = [], FAULT
        for case in expr.cases:
            when = self.of(case.when, position) if case.when else TRUE
            if when.value is State.LIVE:
                open_cases.append((when, self.of(case.then, position)))
            elif when.value is not False:
                found = when if when.is_absent else self.of(case.then, position)
                break
        for when, then in reversed(open_cases):
            found = self.grid.within_limits(call("IF", when, then, found))
        return found

    def _known(self, expr: tree.Known, position: Position) -> Formula:
        operand = self.of(expr.operand, position)
        if operand.value is not State.LIVE:
            return FALSE if operand.value is State.MISSING else FAULT if operand.is_absent else TRUE
        operand = self.grid.shared(operand)
        return Formula(f"IF(ISERR({operand.text}),#NUM!,NOT(ISNA({operand.text})))")

    def _coalesce(self, operands: Sequence[tree.Expr], position: Position) -> Formula:
        first = self.of(operands[0], position)
        if not operands[1:] or first.is_fixed or first.value is State.FAULT:
            return first
        rest = self._coalesce(operands[1:], position)
        if first.is_absent:
            return rest
        first = self.grid.shared(first)
        return self.grid.within_limits(call("IF", call("ISNA", first), rest, first))

    def _round(self, expr: tree.Round, position: Position) -> Formula:
        operand, when = self.of(expr.operand, position), self.of(expr.when, position) if expr.when else TRUE
        if absent := formula.first_absent([operand, when]):
            return absent
        operand = operand if when.is_fixed else self.grid.shared(operand, 250)
        return choice(
            when, decisions.rounded(operand, expr.digits, self.facts.is_clean(expr.operand)), operand
        )

    def _at(self, expr: tree.At, position: Position) -> Formula:
        point, span = self.of(expr.point, position), self.context.axes[expr.axis]
        if point.is_absent:
            return point
        if isinstance(point.value, Fraction | int):
            is_inside = point.value.denominator == 1 and int(point.value) in span
            return self.of(expr.body, position.at(expr.axis, int(point.value))) if is_inside else MISSING
        point = self.grid.shared(point)
        nearest = call("ROUND", point, formula.number(0))
        is_whole = decisions.compared(point, "=", nearest, self.facts.is_clean(expr.point))
        values, first = self.aggregates.along(expr, position), formula.number(span.start)
        inside = f"AND({is_whole.text},{nearest}>={first},{nearest}<{formula.number(span.stop)})"
        return Formula(f"IF({inside},INDEX({values},{nearest}-{first}+1),NA())")
