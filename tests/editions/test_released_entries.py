"""An edition may restate any entry as release 0.1.0 had it."""

from pathlib import Path

import polars as pl
import pytest
import yaml

import reglament
from reglament.loading.merging import SECTIONS
from reglament.loading.nodes import plain
from support import write_ruleset

RUNS = Path(__file__).parents[1] / "stored" / "0.1.0" / "runs"
RELEASED = [path.name for path in sorted(RUNS.iterdir()) if not path.name.endswith("-company")]


def restating(folder, name, sections):
    old, new = reglament.open_run(RUNS / name).ruleset, reglament.load(name)
    then, now = plain(old.model.origin.document), plain(new.model.origin.document)
    assert [key for part in SECTIONS for key in then.get(part, {}) if key not in now.get(part, {})] == []
    restated = {part: then[part] for part in sections if part in then}
    text = yaml.safe_dump({"extends": new.reference, **restated}, allow_unicode=True, sort_keys=False)
    return reglament.load(write_ruleset(folder, text))


@pytest.mark.parametrize("name", RELEASED)
def test_released_names_stay_and_their_entries_still_load(tmp_path, name):
    assert restating(tmp_path, name, ["tables", "scales", "functions", "methods", "rules"]).id == "trial"


def test_a_restated_call_inherits_the_bindings_added_since(tmp_path):
    register = {
        "zone": pl.DataFrame({"zone_id": ["A"]}),
        "generator": pl.DataFrame(
            {"generator_id": ["G"], "zone_id": ["A"], "capacity_mw": [100], "outage_rate": [0.25]}
        ),
        "load": pl.DataFrame({"zone_id": ["A"], "hour": [1], "load_mw": [50]}),
    }
    result = restating(tmp_path, "soees-adequacy", ["methods"]).run(
        register, {"states": 40_000, "accuracy": 0}
    )
    # Five standard errors.
    assert result.table("system")["deficit_probability"].item() == pytest.approx(0.25, abs=0.011)
