"""`absent` and `given`, in both evaluators."""

import pytest

from reglament import ReglamentError
from reglament.evaluation.exact.cells import Cell, to_python
from reglament.evaluation.exact.evaluator import ExactEvaluator
from support import frames, ruleset_of

FRAME = """
    enums:
      duty: {light: {ru: Лёгкий, en: Light}, heavy: {ru: Тяжёлый, en: Heavy}}
      kind:
        shaft: {ru: Вал, en: Shaft}
        seal: {ru: "Уплотнение, торцевое", en: Seal}
        cooler: {ru: Охладитель, en: Cooler}
    entities:
      pump: {key: [pump_id]}
      part: {key: [pump_id, part_id], links: {pump: [pump_id]}}
    inputs:
      pump.duty: {type: duty}
      pump.spares: {type: integer, default: 0}
      part.kind: {type: kind, optional: true}
    tables:
      life:
        keys: [duty, kind]
        partial: true
        rows: {light: {shaft: 9, seal: 3}, heavy: {shaft: 7, seal: 2, cooler: 5}}
"""
REGISTER = {
    "pump": "pump_id,duty,spares; A,light,0; B,heavy,; C,heavy,2; D,light,; E,heavy,; F,light,",
    "part": "pump_id,part_id,kind; A,1,shaft; A,2,seal; B,1,shaft; B,2,shaft; C,1,seal; D,1,cooler; E,1,",
}


def values(formula):
    result = ruleset_of(FRAME, pump__result=formula).run(frames(**REGISTER))
    variable, exact = result.run.model.variable("pump.result"), ExactEvaluator(result.run.evaluation.context)
    found = result.table("pump")["result"].to_list()
    assert [to_python(exact.value(Cell(variable, row, ())), variable.type) for row in range(6)] == found
    assert result.explain("pump.result", {"pump_id": "B"}).value == found[1]
    return found


def test_absent_names_the_listed_members_that_no_row_has():
    seal = "Уплотнение, торцевое"
    expected = [None, f"{seal}, Охладитель", "Вал, Охладитель", f"Вал, {seal}", None, None]
    assert values("absent(life[duty, part.kind])") == expected


def test_given_tells_a_written_value_from_its_default():
    assert values("given(spares)") == [True, False, True, False, False, False]


@pytest.mark.parametrize(
    ("formula", "code"),
    [("absent(part.kind)", "row_functions.bad_absent"), ("given(spares + 1)", "row_functions.bad_given")],
)
def test_other_arguments_are_refused(formula, code):
    with pytest.raises(ReglamentError) as refusal:
        ruleset_of(FRAME, pump__result=formula)
    assert [found.code for found in refusal.value.diagnostics] == [code]
