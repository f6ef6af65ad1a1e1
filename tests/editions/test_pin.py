import json
import shutil
from pathlib import Path

import jsonschema
import polars as pl
import pytest

import reglament
from reglament.resources import SCHEMAS
from support import frames, write_tables

NAME = "pump-fleet@2026"
REGISTER = {"station": "station_id;A", "pump": "pump_id,station_id,duty,built;1,A,light,2006"}
# A light pump is 20 years old in 2026: 1 - exp(-(20 / 40)^3), and with a life of 20 years 1 - exp(-1).
AS_PINNED, AS_CHANGED = 0.118, 0.632
SHORTER_LIFE = ("light: 40", "light: 20")


def probability(ruleset):
    result = reglament.load(ruleset).run(frames(**REGISTER), {"calc_year": 2025})
    return result.table("pump_by_year")["failure_probability"][0]


def lock():
    return json.loads(Path("reglament.lock").read_text(encoding="utf-8"))


def test_the_lock_fits_its_schema_and_holds_the_content_hash(cli, package):
    assert cli("pin", NAME).status == 0
    jsonschema.validate(lock(), json.loads((SCHEMAS / "lock.schema.json").read_text()))
    entry = lock()["rulesets"][NAME]
    assert (
        entry["content_hash"]
        == reglament.load(NAME).content_hash
        == reglament.load(entry["copy"]).content_hash
    )
    assert "already pinned" in cli("pin", NAME).out


def test_a_run_takes_the_pinned_content_and_says_that_the_package_differs(cli, package):
    cli("pin", NAME)
    run = (
        "run",
        NAME,
        write_tables(Path("in"), **REGISTER),
        "--out",
        "out",
        "--set",
        "calc_year=2025",
        "--format",
        "csv",
    )
    assert "differs" not in cli(*run).err
    package.edit(*SHORTER_LIFE)
    done = cli(*run)
    assert f"The shipped {NAME} differs from the pinned one" in done.err
    assert pl.read_csv("out/pump_by_year.csv")["failure_probability"][0] == probability(NAME) == AS_PINNED
    assert "pin.shipped_differs" in Path("out/run.json").read_text(encoding="utf-8")
    assert cli("verify", "out").status == 0
    advised = next(line for line in done.err.splitlines() if "differs" in line).partition(": reglament ")[2]
    assert "rows / light: 40 → 20" in cli(*advised.split()).out


def test_a_pin_holds_in_its_own_folder_only_and_moves_with_it(cli, package, monkeypatch):
    Path("work").mkdir()
    monkeypatch.chdir("work")
    cli("pin", NAME)
    package.edit(*SHORTER_LIFE)
    monkeypatch.chdir("..")
    assert probability(NAME) == AS_CHANGED
    monkeypatch.chdir(Path("work").rename("moved"))
    assert probability(NAME) == AS_PINNED


@pytest.mark.parametrize("spoil", [shutil.rmtree, lambda path: (path / "ruleset.yaml").write_text("[")])
def test_a_pin_outlives_the_shipped_edition(cli, package, spoil):
    cli("pin", NAME)
    spoil(package.path)
    assert probability(NAME) == probability("pump-fleet") == AS_PINNED


def test_the_base_of_extends_is_pinned_with_the_edition(cli, package):
    cli("new", NAME, "own")
    cli("pin", "own")
    assert list(lock()["rulesets"]) == ["own@1", NAME]
    package.edit(*SHORTER_LIFE)
    cli("new", NAME, "other")
    assert probability("own") == probability("own@1") == probability("other") == AS_PINNED
    assert "differs from the pinned one" in cli("check", "own").err


def test_pinning_again_takes_the_new_content_and_keeps_the_way_back(cli, package):
    cli("pin", NAME)
    earlier = lock()["rulesets"][NAME]["copy"]
    package.edit(*SHORTER_LIFE)
    assert f"What was pinned before stays in {earlier}" in cli("pin", NAME).out
    assert probability(NAME) == AS_CHANGED
    cli("pin", earlier)
    assert probability(NAME) == AS_PINNED


def test_a_base_pinned_anew_does_not_silently_change_a_pinned_edition(cli, package):
    cli("new", NAME, "own")
    cli("pin", "own")
    package.edit(*SHORTER_LIFE)
    cli("pin", NAME)
    assert "own@1 has changed" in cli("test", "own").err
    cli("pin", "own")
    assert probability("own") == AS_CHANGED


def test_an_edition_and_its_base_may_be_pinned_anew_in_any_order(cli, package):
    cli("new", NAME, "own")
    cli("pin", "own")
    package.edit(*SHORTER_LIFE)
    cli("pin", "own", NAME)
    assert probability("own") == AS_CHANGED


@pytest.mark.parametrize("command", ["test", "docs", "readings", "template"])
def test_a_changed_folder_is_refused_with_the_difference(cli, pumps, command):
    own = pumps("own")
    cli("pin", "own")
    own.edit(*SHORTER_LIFE)
    done = cli(command, "own")
    assert done.status == 2
    assert "ruleset.yaml:33:19: tables / design_life / rows / light: 40 → 20" in done.err


def test_a_changed_folder_is_refused_by_any_name_and_as_a_base(cli, pumps):
    own = pumps("own")
    cli("pin", "own")
    cli("new", "own", "child")
    own.edit(*SHORTER_LIFE)
    for name in (NAME, Path("own").absolute(), "own/ruleset.yaml", "child"):
        with pytest.raises(reglament.ReglamentError, match="has changed"):
            reglament.load(name)
    assert cli("check", "own", "--unpinned").status == cli("test", "own", "--unpinned").status == 0


def test_comments_order_layout_and_line_ends_are_no_change(cli, pumps):
    own = pumps("own")
    cli("pin", "own")
    own.edit("{light: 40, heavy: 25}", "{heavy: 25,  light: 40} # years", "year - built", "year-built")
    file = own.path / "ruleset.yaml"
    file.write_bytes(file.read_bytes().replace(b"\r", b"").replace(b"\n", b"\r\n"))
    assert cli("check", "own", "--strict").status == 0


def test_another_folder_under_a_pinned_name_is_pointed_out(cli, pumps):
    pumps("own")
    cli("pin", "own")
    pumps("other").edit(*SHORTER_LIFE)
    assert f"calls itself {NAME}, but differs" in cli("check", "other").err


def test_an_altered_copy_is_refused_and_pinning_mends_it(cli, package):
    cli("pin", NAME)
    copy = Path(lock()["rulesets"][NAME]["copy"]) / "ruleset.yaml"
    copy.write_text(copy.read_text(encoding="utf-8").replace(*SHORTER_LIFE), encoding="utf-8")
    assert "is altered or gone" in cli("test", NAME).err
    cli("pin", NAME)
    assert probability(NAME) == AS_PINNED


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("<<<<<<< HEAD", "damaged"),
        ("[]", "damaged"),
        ('{"format": 1, "rulesets": {"a@1": {"content_hash": 5, "copy": "../x"}}}', "damaged"),
        ('{"format": 2}', "needs a later Reglament"),
    ],
)
def test_a_lock_that_cannot_be_read_is_never_passed_over(cli, package, text, words):
    Path("reglament.lock").write_text(text)
    for command in ("test", "pin"):
        done = cli(command, NAME)
        assert (done.status, words in done.err) == (2, True)
    assert Path("reglament.lock").read_text() == text


def test_nothing_is_pinned_if_one_ruleset_is_refused(cli, package, pumps):
    pumps("broken").edit("year - built", "year - biult", "id: pump-fleet", "id: broken")
    pumps("namesake").edit(*SHORTER_LIFE)
    assert "Unknown name" in cli("pin", NAME, "broken").err
    assert "belongs to a shipped edition" in cli("pin", "namesake").err
    assert not Path("reglament.lock").exists()


def test_a_pin_is_released(cli, package):
    cli("pin", NAME)
    package.edit(*SHORTER_LIFE)
    assert cli("pin", "--remove", NAME).status == 0
    assert probability(NAME) == AS_CHANGED
    assert "is not pinned" in cli("pin", "--remove", NAME).err
