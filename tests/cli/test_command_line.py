import os
import subprocess
import sys

import pytest

from reglament import api
from reglament.cli import COMMANDS
from reglament.cli import console as consoles
from reglament.diagnostics import Text
from support import PUMPS, SHIPPED, frames, ruleset_of, write_ruleset, write_tables

RUN = ("run", PUMPS / "ruleset", PUMPS / "input", "--out", "run", "--format", "csv")


@pytest.mark.parametrize("language", ["ru", "en"])
def test_every_command_has_help(cli, language):
    overview = cli("--help", "--lang", language)
    assert overview.status == 0
    for command in COMMANDS:
        assert f"  {command} " in overview.out
        assert f"reglament {command}" in cli(command, "--help", "--lang", language).out


def test_list_names_every_edition_with_its_status(cli):
    lines = {line.split()[0]: line for line in cli("list").out.splitlines()}
    assert sorted(lines) == SHIPPED
    assert " draft " in lines["minenergo-risk@2025-draft"]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ((), "usage: reglament"),
        (("explian",), "Did you mean “explain”?"),
        (("run", "x"), "Not given: "),
        (("run", "x", "y"), "Not given: --out."),
        (("pin",), "Not given: RULESET."),
        ((*RUN, "--set"), "--set needs a value"),
        ((*RUN, "--fast"), "Unknown arguments: --fast"),
        ((*RUN, "--skip-invalid=1"), "--skip-invalid is not valid"),
        (RUN, "calc_year"),
        ((*RUN, "--set", "calc_year"), "Expected NAME=VALUE"),
        ((*RUN, "--set", "calc_year=2025", "--set", "calc_year=2026"), "two different values"),
        ((*RUN, "--set", "calc_yaer=2025"), "Did you mean “calc_year”?"),
        ((*RUN, "--set", "calc_year=2025", "--reading", "age_origin=include"), "Did you mean “included”?"),
        ((*RUN, "--set", "calc_year=2025", "--only", "pump.ages"), "Did you mean “pump.age”?"),
        ((*RUN, "--format", "xls"), "Did you mean “xlsx”?"),
        ((*RUN, "--threads", "0"), "--threads is not valid"),
        (("run", "minenergo-risk@2025", "x", "--out", "run"), "minenergo-risk@2025-draft"),
        (("demo", PUMPS / "ruleset"), "no example folder"),
    ],
)
def test_wrong_usage_is_refused_in_words(cli, arguments, complaint):
    done = cli(*arguments)
    assert done.status == 2
    assert complaint in done.err


def test_an_internal_error_is_one_line(cli, monkeypatch):
    monkeypatch.delenv("REGLAMENT_DEBUG")
    monkeypatch.setattr(api, "load", lambda _: {}["key"])
    done = cli(*RUN)
    assert (done.status, len(done.err.splitlines())) == (2, 1)
    assert "KeyError" in done.err


def test_control_codes_in_a_register_do_not_reach_the_terminal(cli, tmp_path):
    write_tables(
        tmp_path / "in", station="station_id; A", pump="pump_id,station_id,duty,built; 1,A,\x1b[2Jx,2001"
    )
    done = cli("run", PUMPS / "ruleset", "in", "--out", "run", "--set", "calc_year=2025")
    assert "\x1b" not in done.text
    assert "[2Jx" in done.err


@pytest.mark.parametrize("encoding", ["cp866", "cp1251"])
def test_a_legacy_console_gets_readable_russian(tmp_path, encoding):
    def call(*arguments):
        environment = os.environ | {"PYTHONIOENCODING": encoding, "REGLAMENT_LANG": "ru"}
        command = [sys.executable, "-m", "reglament", *map(str, arguments)]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=True)
        assert done.stderr == b""
        return done.stdout.decode(encoding)

    assert "Записано в расчёт" in call(*RUN, "--set", "calc_year=2025", "--out", "расчёт")
    text = call("explain", "расчёт", "pump.failure_probability", "pump_id=Н-1", "year=2026", "--full")
    assert "tau = 25" in text
    assert "-> 0,217" in text


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_on_a_terminal_alone(capsys, monkeypatch, is_terminal):
    monkeypatch.setattr(consoles, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    monkeypatch.setenv("TERM", "xterm")
    with consoles.Console("ru") as console:
        console.progress(Text("Расчёт", "Computing"), 1, 4)
    assert ("Расчёт" in capsys.readouterr().err) is is_terminal


def test_csv_has_names_decimal_points_and_empty_cells(cli, tmp_path):
    frame = """
        enums: {kind: {fan: Вентилятор}}
        entities: {item: {key: [item_id]}}
        inputs: {item.x: {type: number, optional: true}, item.kind: {type: kind}}
    """
    write_ruleset(tmp_path / "rules", frame, item__third="x / 3", item__big="x > 0", item__same="kind")
    write_tables(tmp_path / "in", item="item_id,x,kind; 00017,1,вентилятор; 00018,,fan")
    assert cli("run", "rules", "in", "--out", "run", "--format", "csv").status == 0
    assert (tmp_path / "run" / "item.csv").read_bytes() == (
        b"item_id,third,big,same\n00017,0.3333333333333333,true,fan\n00018,,,fan\n"
    )


def test_a_lone_frame_is_no_register():
    with pytest.raises(api.ReglamentError, match="mapping of entity names to frames"):
        ruleset_of("entities: {site: {}}", site__x="1").run(frames(site="a; 1")["site"])
