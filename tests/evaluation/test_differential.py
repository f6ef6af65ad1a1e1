"""The numpy evaluator against the exact one, on random formulas and registers full of ties and band edges."""

import os
import random
from fractions import Fraction
from itertools import product
from unittest.mock import patch

import numpy as np
import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st

from reglament.evaluation import values
from reglament.evaluation.causes import DOUBT
from reglament.evaluation.exact import numbers
from reglament.evaluation.exact.cells import Cell, to_python
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.evaluation.fleet import Options, evaluate_fleet
from reglament.evaluation.results import frame_of
from reglament.evaluation.vector import blocks, dispatch, excerpts
from reglament.methods.contract import Resources
from support import ruleset_of

FRAME = """
    axes:
      t: {from: 1, to: 3}
      u: {from: 0, to: 1}
    enums:
      kind: {red: Red, green: Green, blue: Blue}
    entities:
      group: {key: [group_id]}
      item: {key: [item_id], links: {group: {to: group, by: [group_id], optional: true}}}
      price: {key: [t]}
    inputs:
      group.x: {type: number, optional: true}
      group.y: {type: number, default: 0.5}
      group.n: {type: integer}
      group.kind: {type: kind}
      item.x: {type: number}
      item.y: {type: number, optional: true}
      item.n: {type: integer}
      item.kind: {type: kind, optional: true}
      price.index: {type: number}
    tables:
      weight: {clause: "1", keys: [kind], partial: true, rows: {red: 0.15, blue: 28.7}}
      step: {clause: "1", keys: [number], default: 0.05, rows: {0.3: 0.7, 1: 2.5}}
      choice:
        keys: [kind, range]
        args: [kind, a, b]
        default: 0.35
        rows:
          red: {"[0, 0.3]": 1/3, "(0.3, 0.7)": a * b, "[0.7, 70]": 2.5, unknown: b}
          unknown: {"(-inf, 1/3)": 0.15, "[1/3, inf)": none}
      curve: {keys: [number], rows: {-1: 0.5, 0.3: 1.005, 1: 0, 100: 30}}
    scales:
      band:
        clause: "1"
        bands: {"[-50, 0.3)": 0.25, "[0.3, 0.7]": 1.05, "(0.7, 70]": 0.005, "(70, inf)": 3}
    functions:
      share: {clause: "1", args: [a], formula: (100 - a) / 100, round: 3}
"""
DECIMALS = (
    "0 1 2 3 0.1 0.2 0.3 0.7 0.5 0.05 0.15 0.25 1.1 2.5 0.6885 0.0285 1.005 0.0005 70 30 100 99.95 68.85 "
    "69.7 0.001 1000 12345.675 1.45 0.35 4.35 8893945.87 8893945.07 123456789012.2 0.30000000000000004"
)
RULES_AN_ENTITY = 4


class Formulas:
    def __init__(self, chance):
        self.chance, self.pick = chance, chance.choice
        self.variables = {"group": ["x", "y", "n"], "item": ["x", "y", "n"]}

    def leaf(self, entity, inside):
        own = self.pick(self.variables[entity])
        other = self.pick(self.variables["item" if inside else "group"])
        linked = f"item.{other}" if inside else f"group.{other}"
        decimal = self.pick(DECIMALS.split())
        return self.pick([own, own, own, linked, linked, decimal, decimal, decimal, "t", "u", "price.index"])

    def number(self, entity, depth, inside=False):
        if depth == 0:
            return self.leaf(entity, inside)
        a, b = (self.number(entity, self.chance.randrange(depth), inside) for _ in range(2))
        test, axis = self.truth(entity, depth - 1, inside), self.pick("tu")
        forms = [f"({a} {operator} {b})" for operator in "++--**/"] * 3
        forms += [f"{name}({a})" for name in ("abs", "floor", "ceil", "sqrt", "ln", "band", "share", "-")]
        forms += [f"{name}({a}, {b})" for name in ("min", "max", "coalesce", "mod")]
        forms += [f"round({a}, {self.pick('0123')})", f"({a}) ^ {self.pick(['2', '3', '-1', '0.5', 'n'])}"]
        forms += [f"exp(-min(abs({a}), 9))", f"(if {test} then {a} else {b})", "weight[kind]", f"step[{a}]"]
        forms += [f"at({a}, {axis} = {self.pick(['n', 't - 1', 'u + 1'])})"]
        along = self.pick(["sum", "mean", "max", "product", "first", "last", "argmin", "running_sum"])
        forms += [f"{along}({a} over {axis})", f"{along}({a} over {axis} where {test})"]
        if not inside:
            forms += [self.aggregate(entity, depth - 1)] * 5
        return self.pick(forms)

    def aggregate(self, entity, depth):
        body, test = self.number(entity, depth, True), self.truth(entity, depth, True)
        body = f"item.{self.pick(self.variables['item'])} {self.pick('+-*')} {body}"
        name, where = self.pick(["sum", "mean", "min", "max", "product"]), self.pick(["", f" where {test}"])
        forms = [f"{name}({body}{where})", f"count(item{where})", f"last({body}{where} by item.x, item.n)"]
        text = self.pick([forms[0], *forms])
        return text if entity == "group" else text.replace("item", "group.item")

    def truth(self, entity, depth, inside=False):
        a, b = (self.number(entity, self.chance.randrange(depth + 1), inside) for _ in range(2))
        forms = [f"{a} {operator} {b}" for operator in ("<", "<=", "=", ">=", "!=")]
        forms += [f"known({a})", 'kind in ["red", "green"]', f"0.3 < {a} <= 70"]
        if depth:
            left, right = (self.truth(entity, depth - 1, inside) for _ in range(2))
            forms += [f"({left} and {right})", f"({left} or {right})", f"(not {left})"]
        return self.pick(forms)

    def rules(self):
        rules = {}
        for number, entity in product(range(RULES_AN_ENTITY), self.variables):
            name = f"r{number}"
            rules[f"{entity}__{name}"] = self.number(entity, 3)
            rules[f"{entity}__{name}_rounded"] = {"formula": name, "round": self.chance.randrange(4)}
            rules[f"{entity}__{name}_test"] = self.truth(entity, 1)
            self.variables[entity].append(self.pick([name, f"{name}_rounded"]))
        order = self.pick(["rank", "position"])
        rules["item__place"] = f"{order}(by -x * n, kind within group_id where {self.truth('item', 0)})"
        return rules


class FormulasOfRegulations(Formulas):
    """With decision tables, curves, dates, percentiles, and rules that use each other at the point before."""

    def number(self, entity, depth, inside=False):
        if depth == 0 or self.chance.random() < 0.6:
            return super().number(entity, depth, inside)
        a, b = (self.number(entity, self.chance.randrange(depth), inside) for _ in range(2))
        axis, percent = self.pick("tu"), self.pick(["50", "90", "12.5"])
        day = f"{self.pick(['add_days', 'add_months', 'add_years'])}(2020-01-31, floor(min(abs({a}), 500)))"
        forms = [f"choice[kind, {a}, {b}]", f"interpolate(curve, {a})", f"previous({a}, {b} over {axis})"] * 2
        forms += [f"years_between(2020-02-29, {day})", f"days_between({day}, 2021-03-01)", f"day_of({day})"]
        forms += [f"percentile({a}, {percent} over {axis} where {self.truth(entity, 0, inside)})"]
        if not inside:
            rows = "item" if entity == "group" else "group.item"
            forms += [f"percentile({rows}.x * {a}, {percent} where {rows}.n > 0)", f"median({rows}.y)"]
        return self.pick(forms)

    def rules(self):
        rules = super().rules()
        for entity in self.variables:
            step = self.pick(["before", "round(before, 2)", "before / 3"])
            rules[f"{entity}__before"] = f"previous(level, {self.leaf(entity, False)} over t)"
            rules[f"{entity}__level"] = f"{step} {self.pick('+-*')} {self.number(entity, self.pick([0, 2]))}"
            rules[f"{entity}__level_rounded"] = {"formula": "level", "round": self.chance.randrange(4)}
        rules["item__level"] += self.pick(["", " - coalesce(group.before, 1)"])
        rules["group__level"] += self.pick(["", " + previous(coalesce(max(item.level), 1), 0 over t)"])
        return rules


def register(chance):
    def cells(count, options, gaps=False):
        return [None if gaps and chance.random() < 0.15 else chance.choice(options) for _ in range(count)]

    numbers, kinds = [*DECIMALS.split(), "-0.5", "-0.0285", "-2"], ["red", "green", "blue"]
    columns = {
        "group": {
            "group_id": list("abc"),
            "x": cells(3, numbers, gaps=True),
            "y": cells(3, numbers, gaps=True),
            "n": cells(3, "0123"),
            "kind": cells(3, kinds),
        },
        "item": {
            "item_id": list("uvwxyz"),
            "group_id": cells(6, "aab", gaps=True),
            "x": cells(6, numbers),
            "y": cells(6, numbers, gaps=True),
            "n": cells(6, "0123"),
            "kind": cells(6, kinds, gaps=True),
        },
        "price": {"t": chance.choice([["1", "2", "3"], ["2", "3", "4"]]), "index": cells(3, numbers)},
    }
    return {name: pl.DataFrame(own, schema=dict.fromkeys(own, pl.String)) for name, own in columns.items()}


def random_run(seed, formulas=Formulas):
    chance = random.Random(seed)
    rules = formulas(chance).rules()
    return rules, ruleset_of(FRAME, **rules).run(register(chance), skip_invalid=True)


@settings(max_examples=int(os.environ.get("REGLAMENT_EXAMPLES", "40")))
@given(st.integers(0, 2**32))
def test_the_evaluators_agree_on_every_decision(seed):
    rules, result = random_run(seed)
    assert_agrees(result.run, result.run.evaluation, rules)


def assert_agrees(run, evaluation, rules):
    """Numbers that are not rounded lie within their bounds, and all else is equal."""
    context, exact = evaluation.context, ExactEvaluator(evaluation.context)
    for table in run.tables.values():
        points = product(*(context.axes[axis] for axis in table.axes))
        cells = list(product(range(context.size(table.entity.name)), points))
        frame = frame_of(table, evaluation)
        for variable in table.variables:
            found = frame[variable.name].to_list()
            wanted = [to_python(exact.value(Cell(variable, *cell)), variable.type) for cell in cells]
            if variable.type.kind == "number" and not variable.name.endswith("_rounded"):
                found, wanted = ([cell is None for cell in own] for own in (found, wanted))
                assert_within(evaluation.values[variable], variable, cells, exact)
            assert found == wanted, (variable.id, rules)


def assert_residues_tell_numbers_apart(value, variable, cells, exact, by_residue):
    size = exact.context.size(variable.entity)
    columns = (
        exact.context.rows_first(own, size, variable.axes).ravel()
        for own in (value.absent, value.bound.residue)
    )
    for cell, absent, residue in zip(cells, *columns, strict=True):
        if not (absent or np.isnan(residue)):
            number = numbers.settled(exact.value(Cell(variable, *cell)))
            assert abs(by_residue.setdefault(residue, number) - number) <= abs(number) / 10**30 + 1e-35


def assert_within(value, variable, cells, exact):
    context, bound = exact.context, value.bound
    size, *_ = shape = (context.size(variable.entity), *(len(context.axes[axis]) for axis in variable.axes))
    arrays = (np.atleast_1d(own) for own in (value.data, value.absent, *bound.figures[:4]))
    columns = [
        context.rows_first(own, size, variable.axes).reshape(np.prod(shape)).tolist() for own in arrays
    ]
    for cell, data, absent, largest, error, places, factor in zip(cells, *columns, strict=True):
        if absent:
            continue
        number = numbers.settled(exact.value(Cell(variable, *cell)))
        assert not abs(data) > largest
        assert not abs(Fraction(data) - number) > error + 1e-45 * abs(data)
        assert not bound.faithful or Fraction(repr(data)) == number
        if places < 30 and factor < 1e18:
            assert (number * 10 ** int(places)).denominator <= factor


@settings(max_examples=int(os.environ.get("REGLAMENT_EXAMPLES", "15")))
@given(st.integers(0, 2**32))
def test_coarse_and_fine_bounds_hold_the_exact_value(seed):
    evaluation = random_run(seed)[1].run.evaluation
    context, exact = evaluation.context, ExactEvaluator(evaluation.context)
    by_residue = {}
    for fine in (False, True):
        for variable in [own for own in evaluation.values if own.type.numeric]:
            value = blocks.compute(variable, context, evaluation.values, blocks.BLOCK_CELLS, fine=fine)
            points = product(*(context.axes[axis] for axis in variable.axes))
            cells = list(product(range(context.size(variable.entity)), points))
            assert_within(value, variable, cells, exact)
            if value.bound.fine:
                assert_residues_tell_numbers_apart(value, variable, cells, exact, by_residue)


@settings(max_examples=15)
@given(st.integers(0, 2**32), st.integers(1, 40), st.integers(1, 2))
def test_blocks_threads_and_the_short_cuts_for_long_columns_change_no_decision(seed, block_cells, threads):
    rules, result = random_run(seed)
    run = result.run
    options = Options(skip_invalid=True, resources=Resources(threads), block_cells=block_cells)
    with patch.object(dispatch, "WORTH_HOISTING", 2), patch.object(values, "_WORTH_BITS", 2):
        again = evaluate_fleet(run.model, run.dataset, run.settings, options)
    assert_agrees(run, again, rules)


@settings(max_examples=int(os.environ.get("REGLAMENT_EXAMPLES", "20")))
@given(st.integers(0, 2**32))
def test_tables_dates_percentiles_and_recurrences_are_exact_or_within_their_bounds(seed):
    rules, result = random_run(seed, FormulasOfRegulations)
    run = result.run
    with patch.object(dispatch, "WORTH_HOISTING", 2):
        in_blocks = evaluate_fleet(run.model, run.dataset, run.settings, Options(True, block_cells=3))
    for evaluation in (run.evaluation, in_blocks):
        assert_agrees(run, evaluation, rules)


@settings(max_examples=int(os.environ.get("REGLAMENT_EXAMPLES", "20")))
@given(st.integers(0, 2**32), st.sampled_from([Formulas, FormulasOfRegulations]))
def test_any_rows_computed_again_as_an_excerpt_are_exact_or_within_their_bounds(seed, formulas):
    chance, in_blocks = np.random.default_rng(seed), blocks._in_blocks

    def with_a_row_in_doubt(variable, context, *others):
        value, size, fine = in_blocks(variable, context, *others), context.size(variable.entity), others[-1]
        if fine or variable.recurrence or not size:
            return value
        return value.with_gaps(values.merge(value.gaps, {DOUBT: np.arange(size) == chance.integers(size)}))

    with (
        patch.multiple(excerpts, LEAST_CELLS=0, LARGEST_SHARE=1),
        patch.object(blocks, "_in_blocks", with_a_row_in_doubt),
    ):
        rules, result = random_run(seed, formulas)
    assert_agrees(result.run, result.run.evaluation, rules)
