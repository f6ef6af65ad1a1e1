"""A new kind of node must fail mypy or a test here until every walk of the tree handles it."""

import ast
from pathlib import Path
from typing import get_args

import pytest

import reglament
from reglament.compiler.build import load_model
from reglament.evaluation.exact.evaluator import _EVALUATORS
from reglament.evaluation.vector.evaluator import EVALUATORS
from reglament.model import tree

KINDS = set(tree.Node.__subclasses__())
# A match on fewer kinds picks out a shape, such as a negative literal, and is no walk.
KINDS_OF_A_WALK = 4


def test_the_closed_list_has_every_kind():
    assert set(get_args(tree.Expr)) == KINDS
    # A subclass of a kind would pass for that kind in every match.
    assert not [below for kind in KINDS for below in kind.__subclasses__()]


@pytest.mark.parametrize("evaluators", [EVALUATORS, _EVALUATORS], ids=["numpy", "exact"])
def test_an_evaluator_has_every_kind(evaluators):
    # A method's outputs are stored by its kernel.
    assert set(evaluators) == KINDS - {tree.MethodOutput}


def test_every_walk_ends_in_assert_never():
    names, walks = {kind.__name__ for kind in KINDS}, {}
    for path in Path(reglament.__file__).parent.rglob("*.py"):
        source = path.read_text(encoding="utf-8")
        for match in ast.walk(ast.parse(source)) if " match " in source else ():
            if isinstance(match, ast.Match):
                classes = (own.cls for own in ast.walk(match) if isinstance(own, ast.MatchClass))
                if (
                    len(names & {ast.unparse(own).removeprefix("tree.") for own in classes})
                    >= KINDS_OF_A_WALK
                ):
                    walks[f"{path.name}:{match.lineno}"] = ast.unparse(match.cases[-1].body[0])
    assert len(walks) >= 10
    assert not [place for place, last in walks.items() if not last.startswith("assert_never(")]


def test_a_model_and_its_parts_print_short():
    model = load_model("repair-programme")
    assert repr(model) == f"<Model {model.reference}>"
    nodes = tree.walk(*(step.expr for step in model.steps if hasattr(step, "expr")))
    assert max(len(repr(part)) for part in (*model.steps, *model.tables.values(), *nodes)) < 200
