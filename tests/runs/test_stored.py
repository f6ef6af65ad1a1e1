"""What a release wrote must open in every later one. The files in stored/ are never written again."""

import shutil
from pathlib import Path

import pytest

import reglament

STORED = Path(__file__).parents[1] / "stored" / "format-1"


@pytest.mark.parametrize("run", ["pumps-run", "tree-run"])
def test_a_stored_run_verifies(run):
    assert reglament.verify(STORED / run) == []


def test_a_stored_run_explains():
    # 1 - exp(-(25 / 40)^3), and 1 - (1 - 0.1 * 0.2) * (1 - 0.5).
    pumps, tree = (reglament.open_run(STORED / run) for run in ("pumps-run", "tree-run"))
    assert pumps.explain("pump.failure_probability", pump_id="Н-1", year=2026).value == 0.217
    assert tree.explain("system.top_probability").value == pytest.approx(0.51)


def test_a_stored_lock_holds(cli, tmp_path):
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)
    assert cli("check", "pump-fleet@2026").status == 0
    path = tmp_path / "pumps" / "ruleset.yaml"
    path.write_bytes(path.read_bytes().replace(b"heavy: 25", b"heavy: 26"))
    with pytest.raises(reglament.ReglamentError, match="25 → 26"):
        reglament.load("pumps")
