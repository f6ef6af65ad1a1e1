"""Finds values of different units that are added, compared or declared as one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, assert_never

from reglament.compiler.measures import (
    BARE,
    Measure,
    agree,
    missing_hundreds,
    needless_thousands,
    of_number,
    raised,
    times,
)
from reglament.compiler.usage import formulas_of
from reglament.diagnostics import Diagnostic, Place, Text, error, phrase, warning
from reglament.language import limits
from reglament.language.dates import DATE_FUNCTIONS
from reglament.language.numbers import number_text
from reglament.language.units import ONE, PERCENT, Unit, parse_unit, unit_label, usual_spelling
from reglament.model import tree
from reglament.model.definitions import Model, Parameter, Rule, Table, TableCall, Variable

UNIT_WARNING = "check.units_in_doubt"

_OF_PURE_NUMBERS = ("exp", "expm1", "ln", "ln1p", "lg")
_KEEPING_UNITS = ("min", "max", "abs", "floor", "ceil", "mod")
# How many of a law's first parameters are in the unit of its variate.
_PARAMETERS_IN_UNITS = {"normal": 2, "weibull": 1}


def unit_problems(model: Model) -> list[Diagnostic]:
    return [problem for _, problem in _problems_by_entry(model)]


def unit_warnings(model: Model) -> list[Diagnostic]:
    """The same for a run, which goes ahead: each is a warning that names its rule."""
    return [
        warning(
            UNIT_WARNING, problem.place, name=name, problem=Text(problem.message("ru"), problem.message("en"))
        )
        for name, problem in _problems_by_entry(model)
    ]


def _problems_by_entry(model: Model) -> Iterator[tuple[str, Diagnostic]]:
    limits.allow_deep_trees()
    check = _UnitCheck(model)
    for text, place in _written_units(model):
        if parse_unit(text) is None:
            yield text, error("check.bad_unit", place, unit=text)
    for step in model.steps:
        for expr in formulas_of(step):
            check.measure(expr)
        if isinstance(step, Variable):
            check.variables[step] = check.declared(step.expr, step.unit, step.id, step.place)
            if isinstance(step, Rule) and step.output and not step.unit:
                check.cancelled_wholly(step)
        yield from ((step.id if isinstance(step, Variable) else step.name, own) for own in check.problems)
        check.problems.clear()


def _written_units(model: Model) -> Iterator[tuple[str, Place]]:
    variables = [step for step in model.steps if isinstance(step, Variable)]
    columns = [column for table in model.tables.values() for column in table.columns.values()]
    for entry in (*model.parameters.values(), *variables, *columns, *model.scales.values()):
        yield entry.unit, entry.place
    yield from ((function.unit, function.place) for function in model.functions.values())
    yield from ((unit, table.place) for table in model.tables.values() for unit in table.key_units.values())
    yield from ((scale.argument_unit, scale.place) for scale in model.scales.values())


def _of_unit(text: str) -> Measure | None:
    unit = parse_unit(text) if text.strip() else None
    above, _, below = usual_spelling(text).partition("/")
    return None if unit is None else Measure(unit, percents=Fraction(above.count("%") - below.count("%")))


def _number(expr: tree.Expr) -> Fraction | None:
    match expr:
        case tree.Constant(value=Fraction() as value):
            return value
        case tree.Negate() if (value_of_operand := _number(expr.operand)) is not None:
            return -value_of_operand
        case tree.Arithmetic(operator="/", left=tree.Constant(), right=tree.Constant()):
            above, below = _number(expr.left), _number(expr.right)
            return above / below if above is not None and below else None
    return None


def _conversion(found: Measure, wanted: Measure) -> str:
    """Empty for units that measure different things."""
    factor = found.unit.factor_to(wanted.unit)
    if factor is None:
        return ""
    return f"* {number_text(factor)}" if factor > 1 else f"/ {number_text(1 / factor)}"


class _UnitCheck:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.problems: list[Diagnostic] = []
        self.variables: dict[Variable, Measure | None] = {}
        self._spellings = {parse_unit(text): text for text, _ in _written_units(model) if text}
        self._measures: dict[tree.Expr, Measure | None] = {}

    def measure(self, expr: tree.Expr) -> Measure | None:
        if expr not in self._measures:
            # What a table is written out as has no units of its own.
            is_table = isinstance(expr, tree.Apply) and isinstance(expr.function, TableCall)
            for child in expr.children[: -1 if is_table else None]:
                self.measure(child)
            self._measures[expr] = self._infer(expr)
        return self._measures[expr]

    def declared(self, expr: tree.Expr, unit: str, name: str, place: Place) -> Measure | None:
        """The declared unit, which each branch of the formula must give; without one, the formula's."""
        wanted = _of_unit(unit)
        if wanted is None:
            return self.measure(expr)
        found = self.measure(expr)
        spot = expr.place if expr.place.line else place
        if found and not agree(found, wanted):
            conversion = _conversion(found, wanted)
            code = "check.unit_unconverted" if conversion else "check.unit_declared"
            units: dict[str, Any] = {"found": self._shown(found.unit), "wanted": self._shown(unit)}
            self.problems.append(error(code, spot, name=name, conversion=conversion, **units))
        elif found and (factor := needless_thousands(found, wanted.unit)):
            numbers: dict[str, Any] = {"unit": self._shown(unit), "factor": number_text(factor)}
            self.problems.append(warning("check.unit_converted_twice", spot, name=name, **numbers))
        elif isinstance(expr, tree.Cases):
            for case in expr.cases:
                self.declared(case.then, unit, name, place)
        elif isinstance(expr, tree.Round):
            self.declared(expr.operand, unit, name, place)
        return wanted

    def cancelled_wholly(self, rule: Rule) -> None:
        """A result that declares no unit has nothing else to show that it is a thousand times off."""
        found = self.variables[rule]
        if found and (hundreds := missing_hundreds(found)):
            conversion = f"/ {number_text(hundreds)}"
            self.problems.append(
                error("check.percent_of_money", rule.place, name=rule.id, conversion=conversion)
            )
        elif found and found.leftover != 1 and found.unit not in self._spellings:
            rest = Measure(Unit(scale=found.leftover), found.factors)
            if not agree(rest, Measure()):
                conversion = _conversion(rest, Measure())
                self.problems.append(
                    error("check.unit_unsaid", rule.place, name=rule.id, conversion=conversion)
                )

    def _shown(self, unit: Unit | str) -> Text:
        """As the ruleset spells it, where it does."""
        spelling = unit if isinstance(unit, str) else self._spellings.get(unit, str(unit))
        return Text(*(unit_label(spelling, language) or "1" for language in ("ru", "en")))

    def _advice(self, found: Measure, wanted: Measure) -> Text:
        conversion = _conversion(found, wanted)
        code = "check.convert" if conversion else "check.different_things"
        return phrase(
            code, conversion=conversion, found=self._shown(found.unit), wanted=self._shown(wanted.unit)
        )

    def _common(self, terms: Iterable[tree.Expr], place: Place | None = None) -> Measure | None:
        """The one unit of values that are added, compared or stand in for each other."""
        measured = [(term, self.measure(term)) for term in terms if term.type.kind != "none"]
        known = [(term, measure) for term, measure in measured if measure and not measure.bare]
        if not known:
            factors = {factor for _, measure in measured if measure for factor in measure.factors}
            every_bare = all(measure for _, measure in measured)
            return times(BARE, replace(BARE, factors=tuple(sorted(factors)))) if every_bare else None
        plainest = min((measure for _, measure in known), key=lambda own: (own.stepped, len(own.factors)))
        for term, measure in known:
            if not agree(measure, plainest):
                units: dict[str, Any] = {
                    "first": self._shown(plainest.unit),
                    "second": self._shown(measure.unit),
                }
                advice = self._advice(measure, plainest)
                self.problems.append(
                    error("check.unit_mismatch", place or term.place, advice=advice, **units)
                )
                return None
        mixed = any(measure.unit.dimensions != plainest.unit.dimensions for _, measure in known)
        return None if mixed and (plainest.factors or plainest.stepped) else plainest

    def _infer(self, expr: tree.Expr) -> Measure | None:
        match expr:
            case tree.Constant(value=Fraction() as value) if expr.type.numeric:
                return of_number(value)
            case tree.Setting(definition=Parameter() as parameter):
                return _of_unit(parameter.unit)
            case tree.Reference():
                return self.variables.get(expr.variable, _of_unit(expr.variable.unit))
            case tree.Given():
                return self.measure(expr.default) if expr.default and expr.input.unit else None
            case tree.Negate() | tree.Round():
                return self.measure(expr.operand)
            case tree.Argument():
                return self.measure(expr.value)
            case tree.At():
                return self.measure(expr.body)
            case tree.Apply(function=TableCall() as call):
                self._keys(call.table, expr.arguments, expr)
                for formula in call.formulas:
                    self.declared(formula, call.unit, call.name, expr.place)
                return _of_unit(call.unit)
            case tree.Apply():
                return self.declared(expr.body, expr.function.unit, expr.function.name, expr.place)
            case tree.Arithmetic():
                return self._arithmetic(expr)
            case tree.Compare():
                self._common(expr.children, expr.place)
                return None
            case tree.Cases():
                return self._common(case.then for case in expr.cases)
            case tree.Coalesce():
                return self._common(expr.operands)
            case tree.Call() if expr.name in DATE_FUNCTIONS:
                return self._of_dates(expr)
            case tree.Call() if expr.type.numeric:
                return self._call(expr)
            case tree.Lookup():
                self._keys(expr.table, expr.keys, expr)
                return _of_unit(expr.table.columns[expr.column].unit)
            case tree.Banded():
                return self._banded(expr)
            case tree.Aggregate() | tree.AxisAggregate():
                return self._aggregate(expr)
            case (
                tree.Constant() | tree.Setting() | tree.AxisPoint() | tree.MethodOutput() | tree.Not()
                | tree.Logic() | tree.Among() | tree.Known() | tree.Call() | tree.Rank()
            ):  # fmt: skip
                return None
            case _:
                assert_never(expr)

    def _arithmetic(self, expr: tree.Arithmetic) -> Measure | None:
        left, right = self.measure(expr.left), self.measure(expr.right)
        if expr.operator in "+-":
            total = self._common(expr.children, expr.place)
            # `1 + count(…)` has no factor left to convert with, but may still be a coefficient.
            return None if total and total.bare and total.factors else total
        if expr.operator == "^":
            power = _number(expr.right)
            if power is not None:
                return raised(left, power)
            self._pure_argument("^", right, expr.place)
            return BARE if left and left.unit == ONE and not left.factors else None
        # A written `* 1` or `/ 1` stands for one of some unit, such as a period of one year.
        if _number(expr.right) == 1 or (expr.operator == "*" and _number(expr.left) == 1):
            return None
        return times(left, right if expr.operator == "*" else raised(right, Fraction(-1)))

    def _pure_argument(self, name: str, found: Measure | None, place: Place) -> None:
        """Units that cancel must cancel wholly. Any other argument is that of an empirical formula."""
        if found and found.unit.dimensionless and found.unit != PERCENT and not agree(found, Measure()):
            self.problems.append(
                error("check.unit_left_over", place, name=name, conversion=_conversion(found, Measure()))
            )

    def _call(self, expr: tree.Call) -> Measure | None:
        first = self.measure(expr.arguments[0])
        if expr.name in _OF_PURE_NUMBERS:
            self._pure_argument(expr.name, first, expr.place)
            return BARE
        if expr.name == "sqrt":
            return raised(first, Fraction(1, 2))
        return self._common(expr.arguments) if expr.name in _KEEPING_UNITS else self._law(expr)

    def _of_dates(self, expr: tree.Call) -> Measure | None:
        unit = DATE_FUNCTIONS[expr.name].unit
        if expr.type.numeric:
            return _of_unit(unit)
        self.declared(expr.arguments[-1], unit, expr.name, expr.place)
        return None

    def _law(self, expr: tree.Call) -> Measure | None:
        """A distribution's functions are called `<law>_<function>`. Any other has no known unit."""
        law, _, function = expr.name.partition("_")
        point, *parameters = expr.arguments
        given = [] if function == "quantile" else [point]
        variate = self._common([*given, *parameters[: _PARAMETERS_IN_UNITS.get(law, 0)]])
        if law == "exponential":
            rate = self.measure(parameters[0])
            self._pure_argument(expr.name, times(variate, rate) if given else None, expr.place)
            variate = raised(rate, Fraction(-1))
        if function == "quantile":
            return variate
        if function == "pdf":
            return raised(variate, Fraction(-1))
        return BARE if function in ("cdf", "survival", "pmf") else None

    def _banded(self, expr: tree.Banded) -> Measure | None:
        self._argument(expr.operand, expr.scale.argument_unit, expr.scale.name, expr.place)
        return _of_unit(expr.scale.unit)

    def _keys(self, table: Table, keys: Sequence[tree.Expr], look_up: tree.Expr) -> None:
        for position, unit in table.key_units.items():
            self._argument(keys[position], unit, table.name, look_up.place)

    def _argument(self, operand: tree.Expr, unit: str, name: str, place: Place) -> None:
        found, wanted = self.measure(operand), _of_unit(unit)
        if found and wanted and not agree(found, wanted):
            units: dict[str, Any] = {"found": self._shown(found.unit), "wanted": self._shown(unit)}
            advice = self._advice(found, wanted)
            self.problems.append(error("check.unit_of_scale", place, name=name, advice=advice, **units))

    def _aggregate(self, expr: tree.Aggregate | tree.AxisAggregate) -> Measure | None:
        operator = expr.operator.removeprefix("running_")
        body = BARE if expr.body is None else self.measure(expr.body)
        if body is None or operator.startswith("arg") or (operator == "product" and body.unit != ONE):
            return None
        along_axis = isinstance(expr, tree.AxisAggregate) or self.model.entities[expr.route[-1].target].axis
        return replace(body, stepped=True) if along_axis and operator in ("sum", "count") else body
