"""Nothing of a user's is lost by writing, and nothing of ours stays behind."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

import reglament
from register_support import RULESET, folder_of
from support import write_ruleset


@pytest.fixture
def rules(tmp_path):
    rows = " / ".join(f"P{number * 7919},light,{number * 104_729 % 9973}" for number in range(3000))
    folder_of(tmp_path / "in", pump=f"pump_id,duty,cost / =1+1,light,1 / {rows}")
    return write_ruleset(tmp_path / "rules", RULESET)


def hidden(folder):
    return [path.name for path in folder.iterdir() if path.name.startswith(".reglament")]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize(
    ("formats", "ending"),
    [("csv", "pump.csv"), ("parquet", ".parquet"), ("csv", ".arrow"), ("xlsx", ".xlsx"), ("html", ".html")],
)
def test_a_full_disk_has_its_own_message_in_every_format(tmp_path, cli, rules, monkeypatch, formats, ending):
    usual = open

    def filling(file, mode="r", *rest, **options):
        return usual(
            "/dev/full" if "w" in mode and str(file).endswith(ending) else file, mode, *rest, **options
        )

    monkeypatch.setattr("io.open", filling)
    done = cli("run", rules, "in", "--out", "out", "--format", formats)
    assert (done.status, "no space left on the disk" in done.err) == (2, True), done.text
    assert not (tmp_path / "out").exists() and not hidden(tmp_path)


def test_a_file_that_is_open_in_excel_is_named(tmp_path, cli, rules, monkeypatch):
    assert cli("run", rules, "in", "--out", "out", "--format", "xlsx").status == 0
    (tmp_path / "out" / "~$results.xlsx").write_bytes(b"")

    def locked(*_):
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "rename", locked)
    done = cli("run", rules, "in", "--out", "out", "--format", "csv")
    assert "Open in Excel or another program: results.xlsx" in done.err
    assert (tmp_path / "out" / "results.xlsx").exists() and not hidden(tmp_path)


def test_an_edited_run_is_not_replaced(tmp_path, cli, rules):
    assert cli("run", rules, "in", "--out", "out", "--format", "csv").status == 0
    (tmp_path / "out" / "pump.csv").write_text("my remarks")
    # A copy from elsewhere may be older than the run.
    os.utime(tmp_path / "out" / "pump.csv", (0, 0))
    done = cli("run", rules, "in", "--out", "out", "--format", "csv")
    assert done.status == 2 and "were edited after it (pump.csv)" in done.err
    assert (tmp_path / "out" / "pump.csv").read_text() == "my remarks" and not hidden(tmp_path)


def test_the_draft_of_a_killed_run_is_cleared_by_a_later_one(tmp_path, cli, rules):
    for name, age in ((".reglament-0000000a.new", (0, 0)), (".reglament-0000000b.new", None)):
        (tmp_path / name).mkdir()
        os.utime(tmp_path / name, age)
    assert cli("run", rules, "in", "--out", "out", "--format", "csv").status == 0
    assert hidden(tmp_path) == [".reglament-0000000b.new"]


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without asking it")
def test_a_run_that_is_asked_to_stop_clears_its_draft(tmp_path, rules):
    script = (
        "import os, signal; from reglament.__main__ import start; from reglament.runs import run_json;"
        "run_json.write_record = lambda *_: os.kill(os.getpid(), signal.SIGTERM); raise SystemExit(start())"
    )
    command = [sys.executable, "-c", script, "run", rules, "in", "--out", "out", "--format", "csv"]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True, check=False).returncode == 130
    assert not (tmp_path / "out").exists() and not hidden(tmp_path)


def test_what_an_edition_moves_is_written_as_a_workbook_with_text_as_text(tmp_path, rules):
    other = write_ruleset(tmp_path / "other", RULESET.replace("count(part)", "count(part) + 2"))
    found = reglament.diff(rules, other, tmp_path / "in")
    for _ in range(2):
        found.write(tmp_path / "moved.xlsx")
    book = openpyxl.load_workbook(tmp_path / "moved.xlsx")
    header, first, *_ = book.active.iter_rows()
    assert [cell.value for cell in header] == ["Насос", "Было", "Стало", "Сдвиг", "Из-за какого изменения"]
    assert ([cell.value for cell in first][:4], first[0].data_type) == (["=1+1", 0, 2, 2], "s")
    book.properties.lastModifiedBy = "Иванов"
    book.save(tmp_path / "moved.xlsx")
    with pytest.raises(reglament.ReglamentError):
        found.write(tmp_path / "moved.xlsx")
