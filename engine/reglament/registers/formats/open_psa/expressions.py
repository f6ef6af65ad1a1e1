"""Numbers, parameters and laws of failure. A random deviate stands for its mean."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal, DecimalException
from functools import reduce
from itertools import pairwise
from typing import TypeVar

from reglament.registers.formats.open_psa.elements import (
    Row,
    arguments_of,
    attribute,
    body_of,
    refusal,
    refuse_content,
    truth,
    unsupported,
)
from reglament.registers.formats.open_psa.names import Definition, Names
from reglament.registers.formats.xml_tree import Element

T = TypeVar("T")

# The columns that a law's arguments go to, in each of its forms. The last argument is the time.
LAWS: dict[str, list[tuple[str, ...]]] = {
    "exponential": [("failure_rate",)],
    "GLM": [("demand_probability", "failure_rate", "repair_rate")],
    "Weibull": [("weibull_scale", "weibull_shape", "weibull_shift")],
    "periodic-test": [
        ("failure_rate", "test_interval", "first_test"),
        ("failure_rate", "repair_rate", "test_interval", "first_test"),
    ],
}
ARITHMETIC: dict[str, Callable[[Decimal, Decimal], Decimal]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "min": min,
    "max": max,
}
# By name, then by the number of arguments.
FUNCTIONS: dict[str, dict[int, Callable[..., Decimal]]] = {
    "neg": {1: operator.neg},
    "abs": {1: abs},
    "exp": {1: Decimal.exp},
    "log": {1: Decimal.ln},
    "log10": {1: Decimal.log10},
    "sqrt": {1: Decimal.sqrt},
    "pow": {2: operator.pow},
    "uniform-deviate": {2: lambda least, most: (least + most) / 2},
    "normal-deviate": {2: lambda mean, _sigma: mean},
    "lognormal-deviate": {
        3: lambda mean, _error_factor, _level: mean,
        2: lambda mu, sigma: (mu + sigma**2 / 2).exp(),
    },
    "gamma-deviate": {2: operator.mul},
    "beta-deviate": {2: lambda alpha, beta: alpha / (alpha + beta)},
}
# Tools disagree on whether the other units convert a value or only describe it.
PLAIN_UNITS = ("bool", "int", "float", "hours", "hours-1", "demands")
EXPRESSION_DEPTH = 100

# The way down to an expression: the name of each parameter, and an empty one for each operation.
Trail = tuple[str, ...]


def _form(expression: Element, forms: dict[int, T]) -> T:
    if (found := len(expression.children)) not in forms:
        expected = " / ".join(map(str, sorted(forms)))
        raise refusal("arguments", expression, tag=expression.tag, expected=expected, found=found)
    return forms[found]


def _histogram_mean(histogram: Element, start: Decimal, bins: list[list[Decimal]]) -> Decimal:
    """Each bin has its upper edge and its weight."""
    spans, weights = list(pairwise([start, *(edge for edge, _ in bins)])), [weight for _, weight in bins]
    if any(high <= low for low, high in spans) or min(weights, default=-1) < 0:
        raise refusal("histogram", histogram)
    moments = ((low + high) / 2 * weight for (low, high), weight in zip(spans, weights, strict=True))
    return sum(moments, Decimal(0)) / sum(weights, Decimal(0))


class Expressions:
    def __init__(self, names: Names) -> None:
        self.names = names
        self.values: dict[str, Decimal] = {}
        # Those whose means were taken.
        self.deviates: set[Element] = set()

    def law(self, expression: Element, scope: str) -> Row:
        expression, scope = self._follow(expression, scope)
        if expression.tag not in LAWS:
            return {"probability": str(self.number(expression, scope))}
        forms = {len(columns) + 1: columns for columns in LAWS[expression.tag]}
        columns = _form(expression, forms)
        *arguments, time = expression.children
        cells: Row = {
            column: str(self.number(argument, scope))
            for column, argument in zip(columns, arguments, strict=True)
        }
        if "test_interval" in cells and Decimal(cells.get("repair_rate") or 1) == 0:
            # Never repaired, so the tests change nothing. In the table, a rate of 0 means a repair at once.
            cells = {"failure_rate": cells["failure_rate"]}
        return cells | self._time(time, scope)

    def _time(self, time: Element, scope: str) -> Row:
        """A number of hours, the mission time, or a multiple or a part of it."""
        written, inner = self._follow(time, scope)
        if written.tag == "system-mission-time":
            return {}
        terms = written.children if written.tag in ("mul", "div") else []
        timed = [term for term in terms if self._follow(term, inner)[0].tag == "system-mission-time"]
        if len(timed) != 1 or (written.tag == "div" and timed[0] is not terms[0]):
            return {"exposure_time": str(self.number(time, scope))}
        one = replace(timed[0], tag="int", attributes={"value": "1"}, children=[])
        factor = replace(written, children=[one if term is timed[0] else term for term in terms])
        return {"mission_factor": str(self.number(factor, inner))}

    def _follow(self, expression: Element, scope: str) -> tuple[Element, str]:
        """The expression that a chain of parameters ends in."""
        trail: Trail = ()
        while expression.tag == "parameter":
            parameter = self._parameter(expression, scope, trail)
            trail += (parameter.identifier,)
            expression, scope = body_of(parameter.element)[0], parameter.scope
        self._check_unit(expression)
        return expression, scope

    def _parameter(self, reference: Element, scope: str, trail: Trail) -> Definition:
        parameter = self.names.find(reference, scope)
        if (name := parameter.identifier) in trail:
            path = " → ".join([*filter(None, trail[trail.index(name) :]), name])
            raise refusal("circular", reference, name=name, path=path)
        self._check_depth(reference, trail)
        self._check_unit(reference)
        self._check_unit(parameter.element)
        return parameter

    def _check_depth(self, expression: Element, trail: Trail) -> None:
        if len(trail) > EXPRESSION_DEPTH:
            raise refusal("too_deep", expression, depth=EXPRESSION_DEPTH)

    def _check_unit(self, element: Element) -> None:
        if (unit := element.attributes.get("unit", "float")) not in PLAIN_UNITS:
            raise refusal("unit", element, unit=unit)

    def number(self, expression: Element, scope: str, trail: Trail = ()) -> Decimal:
        if expression.tag != "parameter":
            return self._compute(expression, scope, trail)
        parameter = self._parameter(expression, scope, trail)
        if (name := parameter.identifier) not in self.values:
            body = body_of(parameter.element)[0]
            self.values[name] = self.number(body, parameter.scope, (*trail, name))
        return self.values[name]

    def _compute(self, expression: Element, scope: str, trail: Trail) -> Decimal:
        self._check_depth(expression, trail)
        if expression.tag in ("float", "int"):
            return self._literal(expression)
        if expression.tag == "bool":
            return Decimal(truth(expression) == "true")
        if expression.tag in (*LAWS, "system-mission-time"):
            raise refusal("misplaced", expression, tag=expression.tag)
        if expression.tag not in (*ARITHMETIC, *FUNCTIONS, "histogram"):
            raise unsupported(expression)
        if expression.tag.endswith("-deviate") or expression.tag == "histogram":
            self.deviates.add(expression)

        def numbers(elements: list[Element]) -> list[Decimal]:
            return [self.number(element, scope, (*trail, "")) for element in elements]

        try:
            if expression.tag in FUNCTIONS:
                value = _form(expression, FUNCTIONS[expression.tag])(*numbers(expression.children))
            else:
                first, *rest = expression.children or arguments_of(expression, 2)
                if expression.tag == "histogram":
                    bins = [numbers(arguments_of(one, 2)) for one in rest]
                    value = _histogram_mean(expression, numbers([first])[0], bins)
                else:
                    value = reduce(ARITHMETIC[expression.tag], numbers([first, *rest]))
            if value.is_finite():
                return value
        except DecimalException:
            pass
        raise refusal("arithmetic", expression, tag=expression.tag)

    def _literal(self, constant: Element) -> Decimal:
        refuse_content(constant)
        text = attribute(constant, "value")
        try:
            if (value := Decimal(text)).is_finite() and "_" not in text and abs(value.adjusted()) < 400:
                return value
        except DecimalException:
            pass
        raise refusal("not_number", constant, value=text)
