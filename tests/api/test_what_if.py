"""Expected values are worked by hand from the format's own case."""

import pytest

import reglament
from support import PUMPS


@pytest.fixture(params=["computed", "reopened"])
def result(request, tmp_path):
    result = reglament.load(PUMPS / "ruleset").run(PUMPS / "input", {"calc_year": 2025})
    if request.param == "computed":
        return result
    result.write(tmp_path / "run", ["csv"])
    return reglament.open_run(tmp_path / "run")


# 1.5 · (1 - exp(-(25/40)^3)) = 0.325 of 250,000, plus 34,600.
# 1 - exp(-(16/25)^3) = 0.231 of 100,000, plus 54,250.
@pytest.mark.parametrize(("pump", "value", "risk"), [("Н-1", 4.6, 115_850), ("Н-2", None, 77_350)])
def test_another_value_moves_only_what_rests_on_it_and_leaves_the_result(result, pump, value, risk):
    before = result.table("station_by_year")
    found = result.what_if("pump.vibration", value, pump_id=pump)
    cells = found.moved["station.risk"].cells
    assert cells.columns == ["station_id", "year", "(old)", "(new)", "(shift)"]
    assert cells.filter(year=2026).rows() == [pytest.approx(("А", 2026, 88_850, risk, risk - 88_850))]
    assert "pump.age" not in found.moved and found.diagnostics == []
    assert result.table("station_by_year").equals(before)


@pytest.mark.parametrize(
    ("name", "value"), [("pump.vibration", -1), ("pump.station_id", "Б"), ("pump.age", 1)]
)
def test_a_bad_value_a_link_and_a_rule_are_refused(result, name, value):
    with pytest.raises(reglament.ReglamentError):
        result.what_if(name, value, {"pump_id": "Н-1"})
