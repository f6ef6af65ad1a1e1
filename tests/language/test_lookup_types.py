import pytest

from support import frames, ruleset_of

RULESET = """
parameters: {low: {value: 3}, high: {value: 4}}
enums: {duty: {light: Light, heavy: Heavy}}
entities: {pump: {key: [pump_id]}}
inputs: {pump.duty: {type: duty}, pump.wear: {}}
scales:
  grade: {bands: {"[0, 1)": Очень хорошее, "[1, 9]": Плохое}}
  limit: {bands: {"[0, 1)": low, "[1, 9]": high}}
tables:
  colour: {keys: [duty], rows: {light: green, heavy: red}}
  watched: {keys: [duty], rows: {light: false, heavy: true}}
"""


@pytest.mark.parametrize(
    ("formula", "values"),
    [
        ("grade(wear)", ["Очень хорошее", "Плохое"]),
        ("limit(wear)", [3, 4]),
        ("colour[duty]", ["green", "red"]),
        ("not watched[duty]", [True, False]),
    ],
)
def test_values_need_no_type(formula, values):
    result = ruleset_of(RULESET, pump__x=formula).run(frames(pump="pump_id,duty,wear; 1,light,0; 2,heavy,1"))
    assert result.table("pump")["x"].to_list() == values
