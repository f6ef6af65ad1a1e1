"""The list of published revisions, and what `run` and `verify` say of whose rules they are."""

import json
import runpy
import shutil
from pathlib import Path

import pytest

import reglament
from forging import complaints, cover_tracks, edit, verdict
from reglament.loading import revisions
from reglament.loading.edition import load_edition
from reglament.loading.shipped import shipped_editions
from support import write_tables

ROOT = Path(__file__).parents[2]
NAME = "pump-fleet@2026"
HEAVIER = ("heavy: 25", "heavy: 26")


def test_shipped_content_is_published():
    """After a change of a shipped ruleset: python tools/revisions.py record."""
    published = revisions.published_revisions()
    for name, folder in shipped_editions().items():
        assert name in published and published[name][-1].holds(load_edition(folder)), name
    assert not revisions.read_list()["open"]


def test_the_list_starts_with_release_0_1_0_and_is_whole():
    published = revisions.published_revisions()
    for name, digest in json.loads((ROOT / "tests/stored/0.1.0/content-hashes.json").read_bytes()).items():
        assert (published[name][0].release, published[name][0].content_hash) == ("0.1.0", digest)
    assert all(
        own.moves.ru and own.moves.en and own.file.is_file() for each in published.values() for own in each
    )


@pytest.fixture
def publish(package, tmp_path, monkeypatch):
    """The tool, on a package whose one edition has its first revision recorded."""
    monkeypatch.setattr(revisions, "PUBLISHED", tmp_path / "published")
    revisions.PUBLISHED.mkdir()
    (revisions.PUBLISHED / revisions.LIST).write_text('{"open": true, "editions": {}}')
    write_tables(Path("in"), station="station_id;A", pump="pump_id,station_id,duty,built;P,A,heavy,2001")

    def tool(*arguments):
        monkeypatch.setattr("sys.argv", ["revisions.py", *arguments])
        runpy.run_path(str(ROOT / "tools" / "revisions.py"), run_name="__main__")

    tool("record", "--moves", NAME, "Первая.", "The first.")
    return tool


def run(cli, ruleset, formats="csv"):
    done = cli("run", ruleset, "in", "--set", "calc_year=2025", "--out", "run", "--format", formats)
    assert done.status == 0, done.err
    return done


def test_the_run_the_report_and_the_verdict_name_the_revision(cli, publish):
    assert f"Ruleset {NAME}: published revision 1." in run(cli, NAME, "html").out
    assert "<dd>published revision 1</dd>" in Path("run/report.html").read_text(encoding="utf-8")
    assert f"Ruleset {NAME}: published revision 1." in verdict(cli, "run")


@pytest.mark.parametrize("installed", [False, True], ids=["a copy", "the package itself"])
def test_other_content_under_a_published_name_is_told_with_its_clauses(
    cli, publish, package, pumps, installed
):
    (package if installed else pumps("copy")).edit(*HEAVIER)
    assert "revision 1 in: табл. 1 [design_life]." in run(cli, NAME if installed else "copy", "html").err
    assert "carry the name of a published edition" in Path("run/report.html").read_text(encoding="utf-8")
    cover_tracks(Path("run"), ruleset={"standing": "published"}, warnings=[], engine_version="9.0")
    assert "revision 1 in: табл. 1 [design_life]." in complaints(cli, "run")


def test_an_open_list_excuses_the_package_alone_and_only_while_it_is_open(cli, publish, package, pumps):
    publish("open")
    pumps("copy").edit("light: 40", "light: 41")
    package.edit(*HEAVIER)
    assert "are not those published" in run(cli, "copy").err
    assert not run(cli, NAME).err
    assert "a working revision, not yet published" in verdict(cli, "run")
    with pytest.raises(SystemExit):
        publish("record")
    package.edit("heavy: 26", "heavy: 27")
    publish("record", "--moves", NAME, "Срок.", "Heavy pumps last longer.")
    complaints(cli, "run")


def test_an_earlier_revision_verifies_and_is_told_what_moved_since(cli, publish, package):
    run(cli, NAME)
    package.edit(*HEAVIER)
    publish("record", "--moves", NAME, "Срок.", "Heavy pumps last longer.")
    text = verdict(cli, "run")
    assert "published revision 1." in text and "Heavy pumps last longer." in text
    cover_tracks(Path("run"), ruleset={"revision": "2"})
    assert "The field ruleset" in complaints(cli, "run")


def test_an_edition_of_ones_own_names_its_published_base(cli, publish, pumps):
    pumps("own").edit("id: pump-fleet", "id: own", *HEAVIER)
    assert f"a user's edition based on {NAME}, revision 1." in run(cli, "own").out
    assert "revision 1, in: табл. 1 [design_life]." in verdict(cli, "run")


def test_an_altered_base_is_told_too(cli, publish, package):
    assert cli("new", NAME, "own").status == 0
    package.edit(*HEAVIER)
    assert "are not those published" in run(cli, "own").err
    assert "[design_life]" in verdict(cli, "run")


def test_an_altered_formula_of_the_order_is_named_by_its_clause(tmp_path):
    stored = ROOT / "tests" / "stored" / "0.1.0" / "runs" / "minenergo-risk"
    rules = shutil.copytree(stored / "ruleset", tmp_path / "rules")
    edit(rules / "ruleset.yaml", "(2.5 + 3.14", "(1.5 + 3.14")
    reglament.load(rules).run(stored / "inputs", {"calc_year": 2025}).write(tmp_path / "run", ["csv"])
    (finding,) = reglament.verify(tmp_path / "run")
    assert "revision 1 in: cl. 10, formula 6 [" in finding.message("en")
