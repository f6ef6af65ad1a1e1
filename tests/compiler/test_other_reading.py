import pytest

from reglament.diagnostics import ReglamentError
from support import frames, ruleset_of

RULESET = """
readings:
  edge: {clause: "1", question: Which, options: {low: Low, high: High}, default: low, reason: Safe}
entities:
  fleet: {}
  pump: {key: [pump_id]}
inputs:
  pump.wear: {type: number}
scales:
  grade: {bands: {"[0, 5)": 1, "[5, 5]": 'if edge = "low" then 1 else 2', "(5, inf)": 2}}
"""
RULES = {"pump__mark": "grade(wear)", "pump__cost": "10 * mark + wear", "fleet__total": "sum(pump.mark)"}


@pytest.mark.parametrize(("option", "own"), [("low", [14, 15]), ("high", [14, 25])])
def test_a_value_under_an_option_is_the_same_whichever_the_run_has(option, own):
    ruleset = ruleset_of(RULESET, **RULES, pump__other='under(cost, edge = "high")')
    table = ruleset.run(frames(pump="pump_id,wear; a,4; b,5"), {}, {"edge": option}).table("pump")
    assert (table["cost"].to_list(), table["other"].to_list()) == (own, [14, 25])


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ('under(fleet.total, edge = "high")', "out_of_reach"),
        ('under(rank(by mark), edge = "high")', "out_of_reach"),
        ("under(cost, wear = 5)", "not_an_option"),
    ],
)
def test_what_cannot_be_computed_twice_is_refused(formula, code):
    with pytest.raises(ReglamentError) as refusal:
        ruleset_of(RULESET, **RULES, pump__other=formula)
    assert [found.code for found in refusal.value.diagnostics] == [f"other_reading.{code}"]
