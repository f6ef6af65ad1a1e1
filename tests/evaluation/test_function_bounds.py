"""The bound of every built-in function holds the 50-digit value, with arguments that carry errors."""

import random
from fractions import Fraction
from unittest.mock import patch

import polars as pl
import pytest

from reglament.evaluation.exact.cells import Cell
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.evaluation.exact.numbers import settled
from reglament.evaluation.vector import blocks, functions
from reglament.language.builtins import BUILTINS
from support import ruleset_of

FRAME = """
    entities:
      row: {key: [row_id]}
    inputs:
      row.a: {type: number}
      row.b: {type: number}
      row.c: {type: number}
"""
COUNTS = {"binomial": ["20", "700"], "poisson": ["3"]}
ROWS = 6


def formulas(name):
    counts = COUNTS.get(name.partition("_")[0], [])
    arity = BUILTINS[name].arity - len(counts) if name in BUILTINS else 2
    for shape in ("{}", "({} + 98765.4 - 98765.4)"):
        arguments = [*counts, *map(shape.format, "abc"[:arity])]
        yield f"{name}({', '.join(arguments)})" if name in BUILTINS else " ^ ".join(arguments)


@pytest.fixture(scope="module")
def evaluation():
    chance = random.Random(1)
    ranges = {"a": (0.001, 0.999), "b": (0.05, 12), "c": (0.2, 3)}
    rows = {name: [round(chance.uniform(*ends), 4) for _ in range(ROWS)] for name, ends in ranges.items()}
    names = [*BUILTINS, "power"]
    rules = {f"row__{name}_{way}": own for name in names for way, own in enumerate(formulas(name))}
    register = {"row": pl.DataFrame({"row_id": list("uvwxyz"), **rows})}
    return ruleset_of(FRAME, **rules).run(register).run.evaluation


@pytest.mark.parametrize("name", [*BUILTINS, "power"])
def test_the_exact_value_is_within_a_bound_that_is_of_use(evaluation, name):
    context, exact = evaluation.context, ExactEvaluator(evaluation.context)
    for way in range(2):
        variable = context.model.variable(f"row.{name}_{way}")
        with patch.object(functions, "_FEW_CELLS", 0):
            coarse = blocks.compute(variable, context, evaluation.values, blocks.BLOCK_CELLS)
        fine = blocks.compute(variable, context, evaluation.values, blocks.BLOCK_CELLS, fine=True)
        for row, (found, error) in enumerate(zip(fine.data.tolist(), fine.bound.error.tolist(), strict=True)):
            distance = abs(Fraction(found) - settled(exact.value(Cell(variable, row))))
            assert distance <= min(error, float(coarse.bound.error))
            assert error < 1e-3 * abs(found) + 1e-290
