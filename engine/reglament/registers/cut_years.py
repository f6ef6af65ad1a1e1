"""A whole-number year may be given as a full date. This says when its day and month could have mattered."""

from __future__ import annotations

import re
from collections.abc import Iterator

import polars as pl

from reglament.diagnostics import Diagnostic, Place, note
from reglament.model import tree
from reglament.model.definitions import Input, Model, Variable
from reglament.registers.dates import full_dates
from reglament.registers.numbers import asks_for_year

_YEAR_WORD = re.compile(r"(?i)(?<![^\W_])(?:year|год)(?![^\W_])")
_DATE_WORD = re.compile(r"(?i)(?<![^\W_])(?:date|дата)(?![^\W_])")


def cut_to_years(model: Model, definition: Input, cells: pl.Series, place: Place) -> Iterator[Diagnostic]:
    days = full_dates(cells) if asks_for_year(definition) else set()
    if all((day.month, day.day) == (1, 1) for day in days):
        return
    rule = _rule_misled(model, definition, shares_years=len({day.year for day in days}) < len(days))
    name = f"{definition.name} {definition.label.ru} {definition.label.en}"
    if rule:
        yield note("dates.cut_in_rule", place, rule=rule.id)
    elif _DATE_WORD.search(name) and not _YEAR_WORD.search(name):
        yield note("dates.cut", place)


def _rule_misled(model: Model, year: Input, shares_years: bool) -> Variable | None:
    """One that orders rows by the year, or sets it against another year of the register."""
    years: dict[object, set[Input]] = {}

    def years_in(*parts: tree.Expr) -> set[Input]:
        references = (node.variable for node in tree.walk(*parts) if isinstance(node, tree.Reference))
        return set().union(*(years.get(variable, ()) for variable in references))

    for step in model.steps:
        if not isinstance(step, Variable):
            continue
        if isinstance(step, Input) and asks_for_year(step):
            years[step] = {step}
        elif step.type.numeric:
            years[step] = years_in(step.expr)
        for node in tree.walk(step.expr) if year in years else ():
            if (
                isinstance(node, tree.Aggregate | tree.Rank)
                and shares_years
                and year in years_in(*node.order)
            ):
                return step
            if isinstance(node, tree.Compare) or (isinstance(node, tree.Arithmetic) and node.operator == "-"):
                left, right = years_in(node.left), years_in(node.right)
                if left and right and year in left | right and (shares_years or len(left | right) > 1):
                    return step
    return None
