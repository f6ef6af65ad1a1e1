"""A link in a run folder is no part of the run, be it a symbolic link or a Windows junction."""

from pathlib import Path
from types import SimpleNamespace

import pytest

import reglament
from link_support import link

JUNCTION, ONEDRIVE = 0xA0000003, 0x9000001A


def assert_refused(cli, folder, name):
    assert [name in found.render("en") for found in reglament.verify(folder)] == [True]
    done = cli("run", "ruleset", "register", "--set", "calc_year=2025", "--format", "csv", "--out", folder)
    assert (done.status, name in done.err) == (2, True)


@pytest.mark.parametrize("target", ["register", "run"], ids=["outwards", "in a circle"])
def test_a_link_is_named_and_not_entered(cli, pumps, tmp_path, target):
    folder = pumps()
    link(folder / "data" / "shortcut", tmp_path / target)
    assert_refused(cli, folder, "shortcut")


@pytest.mark.parametrize("tag", [JUNCTION, ONEDRIVE], ids=hex)
def test_a_junction_is_told_by_its_reparse_tag(cli, pumps, monkeypatch, tag):
    """Neither Linux nor Wine makes junctions, so this is what Windows says of one: a folder with a tag."""
    folder, lstat = pumps(), Path.lstat

    def as_on_windows(path):
        found = lstat(path)
        return SimpleNamespace(st_mode=found.st_mode, st_reparse_tag=tag) if path.name == "inputs" else found

    monkeypatch.setattr(Path, "lstat", as_on_windows)
    if tag == JUNCTION:
        assert_refused(cli, folder, "inputs")
    else:
        assert reglament.verify(folder) == []


def test_the_current_folder_is_known_under_another_name(cli, pumps, tmp_path, monkeypatch):
    """Windows gives the current folder as it was entered, with junctions unresolved."""
    link(tmp_path / "shortcut", pumps())
    monkeypatch.setattr(Path, "cwd", lambda: tmp_path / "shortcut")
    result = reglament.load(tmp_path / "ruleset").run(tmp_path / "register", {"calc_year": 2025})
    with pytest.raises(reglament.ReglamentError) as refusal:
        result.write(tmp_path / "run", ["csv"])
    assert [found.code for found in refusal.value.diagnostics] == ["folder.current"]
