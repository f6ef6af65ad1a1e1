import hashlib
import json

import pytest
import yaml

import reglament
from reglament.loading.validation import validate
from reglament.runs import folder_writer as folders
from support import PUMPS

RUN = ("run", "ruleset", "register", "--set", "calc_year=2025", "--format", "csv", "--out")


def snapshot(folder):
    return {path: path.read_bytes() if path.is_file() else None for path in folder.rglob("*")}


def test_the_record_has_what_was_run_and_every_hash(pumps, tmp_path):
    folder = pumps()
    record = json.loads((folder / "run.json").read_text(encoding="utf-8"))
    assert validate(record, "run") == []
    assert record["engine_version"] == reglament.__version__
    assert record["parameters"] == {"calc_year": "2025", "horizon": "3"}
    assert record["readings"] == {"age_origin": "excluded"}
    assert record["ruleset"]["content_hash"] == reglament.load(folder / "ruleset").content_hash
    hashes = record["inputs"] | record["outputs"] | record["files"]
    files = {
        path.relative_to(folder).as_posix(): content for path, content in snapshot(folder).items() if content
    }
    del files["run.json"]
    assert hashes == {
        name: "sha256:" + hashlib.sha256(content).hexdigest() for name, content in files.items()
    }
    assert files["inputs/pump.csv"] == (tmp_path / "register" / "pump.csv").read_bytes()


def test_the_content_hash_ignores_how_a_ruleset_was_typed(tmp_path):
    text = (PUMPS / "ruleset" / "ruleset.yaml").read_text(encoding="utf-8")
    document = yaml.load(text.replace("1 - exp(", "1-exp ("), yaml.BaseLoader)
    parts = {"ruleset": document, "rules": {"rules": document.pop("rules")}}
    for name, part in parts.items():
        retyped = "# A comment\n" + yaml.safe_dump(part, sort_keys=True, width=30, indent=4)
        (tmp_path / f"{name}.yaml").write_text(retyped, newline="\r\n")
    original = reglament.load(PUMPS / "ruleset").content_hash
    assert reglament.load(tmp_path).content_hash == original
    (tmp_path / "rules.yaml").write_text((tmp_path / "rules.yaml").read_text().replace("'3'", "'2'"))
    assert reglament.load(tmp_path).content_hash != original


def test_an_earlier_run_is_replaced_whole(pumps):
    pumps()
    assert sorted(path.suffix for path in pumps(formats="parquet").glob("*.*")) == [
        ".json",
        *[".parquet"] * 4,
    ]


def test_a_run_can_be_repeated_from_its_own_folder(cli, pumps):
    before = (pumps() / "station.csv").read_bytes()
    assert cli("run", "run/ruleset", "run/inputs", *RUN[3:], "run").status == 0
    assert reglament.verify("run") == []
    assert (pumps() / "station.csv").read_bytes() == before


@pytest.mark.parametrize(
    ("destination", "complaint"),
    [
        ("register", "it is not a run"),
        ("other", "it is not a run"),
        ("run", "notes.txt"),
        (".", "current one"),
    ],
)
def test_nothing_that_a_run_did_not_write_is_replaced(cli, pumps, tmp_path, destination, complaint):
    (pumps() / "notes.txt").write_text("mine")
    (tmp_path / "other").mkdir()
    (tmp_path / "other" / "run.json").write_text('{"steps": 3}')
    before = snapshot(tmp_path)
    done = cli(*RUN, destination)
    assert (done.status, snapshot(tmp_path)) == (2, before)
    assert complaint in done.err


@pytest.mark.parametrize("fault", [OSError(28, "No space left on device"), KeyboardInterrupt()])
@pytest.mark.parametrize("destination", ["run", "new/deeper/run"])
def test_a_failure_midway_leaves_all_as_it_was(cli, pumps, tmp_path, monkeypatch, fault, destination):
    def fail(*_):
        raise fault

    pumps()
    before = snapshot(tmp_path)
    monkeypatch.setattr(folders.records, "write_record", fail)
    assert cli(*RUN, destination).status in (2, 130)
    assert snapshot(tmp_path) == before


def test_refused_input_writes_nothing(cli, pumps, tmp_path):
    (tmp_path / "register" / "pump.csv").write_text(
        "pump_id,station_id,duty,built\n1,C,hevy,2001\n2,A,light,2030\n"
    )
    before = snapshot(tmp_path)
    done = cli(*RUN, "run")
    assert (done.status, snapshot(tmp_path)) == (2, before)
    assert done.err.count(": error: ") == 3


def test_an_input_that_changed_after_it_was_read_is_not_recorded(pumps, tmp_path):
    result = reglament.load("ruleset").run("register", {"calc_year": 2025})
    (tmp_path / "register" / "station.csv").write_text("station_id\nA\nB\nC\n")
    with pytest.raises(reglament.ReglamentError, match="changed or deleted after it was read"):
        result.write("run", ["csv"])
    assert not (tmp_path / "run").exists()


def test_only_the_results_asked_for_are_written(cli, pumps):
    folder = pumps("--only", "pump.factor,station.total_risk")
    assert sorted(path.name for path in folder.glob("*.csv")) == ["pump.csv", "station.csv"]
    assert cli("verify", folder).status == 0
    assert "= 6" in cli("explain", folder, "pump.age", "pump_id=9", "year=2026").out
