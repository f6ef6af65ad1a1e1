"""What a command does, a script does through the documented calls."""

import subprocess
import sys

import pytest

import reglament
from support import SHIPPED, frames, write_ruleset

FRAME = """
    entities: {item: {key: [item_id]}}
    inputs: {item.x: {type: number}}
    readings:
      margin: {question: Which margin, options: {narrow: Narrow, wide: Wide}, default: narrow}
"""
ITEMS = frames(item="item_id,x; a,2; b,0")


@pytest.fixture
def rules(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(name, formula):
        write_ruleset(tmp_path / name, FRAME, item__y=formula)
        return tmp_path / name

    return write


@pytest.mark.parametrize("before", ["", "import reglament.editions.changes;"])
def test_editions_is_a_call_whether_or_not_the_package_of_that_name_is_imported(before):
    script = f"import reglament; {before} print(*(found.reference for found in reglament.editions()))"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert sorted(done.stdout.split()) == SHIPPED


def test_diff_names_the_change_and_the_cells_that_it_moves(rules):
    old, new = rules("old", "x * 3"), reglament.load(rules("new", "x * 5"))
    found = reglament.diff(old, new, ITEMS)
    assert [(change.name, change.real) for change in found.changes] == [("item.y", True)]
    assert found.table().rows() == [("item.y", "item_id=a", "6.0", "10.0", "4.0", "rules/item.y")]


def test_the_effect_of_a_reading_is_a_table(rules):
    effect = reglament.load(rules("rules", 'if margin = "wide" then 4 * x else x')).readings(ITEMS)
    assert effect.chosen == {"margin": "narrow"}
    assert effect.table().rows() == [("margin", "wide", "item.y", "item_id=a", "2.0", "8.0", "6.0")]


def test_check_reports_a_ruleset_that_does_not_load(rules):
    found = reglament.check(rules("rules", "z"))
    assert not found.ok
    assert "z" in found.errors[0].message("en")


def test_a_shipped_ruleset_passes_its_check_and_tests():
    ruleset = reglament.load("fault-tree@1")
    suite = ruleset.test()
    assert ruleset.check().diagnostics == []
    assert suite.tests
    assert (suite.ok, suite.unreached) == (True, [])


def test_a_pin_holds_until_it_is_released(rules):
    folder = rules("rules", "x")
    (pinned,) = reglament.pin(folder)
    assert (pinned.content_hash, pinned.changed) == (reglament.load(folder).content_hash, True)
    assert not reglament.pin(folder)[0].changed
    path = folder / "ruleset.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace("Narrow", "Slim"), encoding="utf-8")
    with pytest.raises(reglament.ReglamentError):
        reglament.load(folder)
    assert reglament.unpin(folder) == [pinned.reference]
    assert reglament.load(folder).content_hash != pinned.content_hash
