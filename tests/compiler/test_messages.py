"""Every message of `check`, with a bad ruleset beside its text."""

import shutil
import tomllib
from pathlib import Path

import pytest

from compiler.test_limits import REFUSED_BY_CHECK
from reglament.diagnostics import ReglamentError
from reglament.editions.checking import check_edition
from reglament.loading.resolving import open_edition
from reglament.resources import MESSAGES
from support import SHIPPED

HERE = Path(__file__).parent
AREAS = ("yaml", "edition", "schema", "formula", "model", "check")
# Parts of other messages, not messages of their own.
FRAGMENTS = {
    "yaml.first_here",
    "model.other_band",
    "model.cycle_link",
    "check.different_things",
    "check.convert",
}
# These need more than one file: test_limits.py and tests/editions show them.
SHOWN_BY_FOLDERS = {"yaml.unreadable", "edition.link_outside"} | {
    f"edition.{name}"
    for name in ("ambiguous", "bad_date", "none_in_force", "several_in_force", "null", "adds_not_replaces")
}
# `check` on the command line never says this.
OF_THE_WORKBENCH = {"edition.beyond_boundary"}
OF_A_RUN = {"check.units_in_doubt", "check.units_notice"}


def read_cases():
    for block in (HERE / "bad_rulesets.txt").read_text(encoding="utf-8").split("\n=== ")[1:]:
        codes, *lines = block.splitlines()
        text = "".join(f"{line}\n" for line in lines if not line.startswith("> "))
        yield codes.split(), text, [line[2:] for line in lines if line.startswith("> ")]


CASES = list(read_cases())


@pytest.fixture
def check(cli):
    def call(text, *flags):
        shutil.copyfile(HERE / "base.yaml", "ruleset.yaml")
        Path("bad.yaml").write_text(text, encoding="utf-8")
        return cli("check", ".", *flags)

    return call


def problems():
    try:
        return check_edition(open_edition("."))
    except ReglamentError as refusal:
        return refusal.diagnostics


@pytest.mark.parametrize(("codes", "text", "expected"), CASES, ids=[case[0][0] for case in CASES])
def test_bad_ruleset(check, codes, text, expected):
    done = check(text)
    assert [line for line in done.err.splitlines() if not line.startswith("    ")] == expected
    assert done.status == any(": error: " in line for line in expected)
    found = problems()
    assert {problem.code for problem in found} == set(codes)
    assert all(problem.message("ru") != problem.message("en") for problem in found)


def test_no_message_lacks_a_bad_ruleset():
    catalogue = set()
    for area in AREAS:
        text = (MESSAGES / f"{area}.toml").read_text(encoding="utf-8")
        # One-line entries are words to put into messages.
        catalogue |= {f"{area}.{name}" for name in tomllib.loads(text) if f"[{name}]" in text}
    shown = {code for codes, _, _ in CASES for code in codes} | {case[0] for case in REFUSED_BY_CHECK}
    assert catalogue - shown - FRAGMENTS - SHOWN_BY_FOLDERS - OF_THE_WORKBENCH - OF_A_RUN == set()


def test_a_sound_ruleset_has_no_problems(check):
    done = check("", "--strict")
    assert (done.status, done.out, done.err) == (0, ".: no problems.\n", "")


def test_the_caret_stands_under_the_fault_in_a_folded_formula(check):
    done = check("rules:\n  pump.x:\n    clause: 2\n    formula: >-\n      cost * 2\n      + hours * cots\n")
    assert done.err.splitlines() == [
        "bad.yaml:6:17: error: Unknown name “cots”. Did you mean “cost”?",
        "          + hours * cots",
        "                    ^",
    ]


def test_all_problems_come_at_once_and_each_only_once(check):
    done = check("rules:\n  pump.x: {formula: cots}\n  pump.y: {clause: 2, formula: x + duty}\n")
    assert done.out == ".: errors: 3, warnings: 0.\n"


def test_a_stray_key_in_a_message_is_no_crash(check):
    done = check("checks:\n  pump.dear: {when: cost > 5, level: note, message: {en: Dear, de: {a: b}}}\n")
    assert "Unknown key “de”" in done.err


def test_warnings_fail_only_when_strict(check):
    unused = "parameters: {spare: {value: 1}}"
    assert (check(unused).status, check(unused, "--strict").status) == (0, 1)


def test_what_the_report_shows_is_used(check):
    done = check(
        "parameters: {limit: {value: 1}}\ninputs: {pump.name: {type: text}}\n"
        "report: {main: {title: Main, blocks: [{table: pump, columns: [name], where: cost > limit}]}}"
    )
    assert done.err == ""


def test_an_edition_is_not_blamed_for_what_its_base_leaves_unused(cli, check):
    check("parameters: {spare: {value: 1}}")
    cli("new", ".", "own")
    assert cli("check", "own", "--strict").status == 0


def test_a_ruleset_that_is_not_there_is_a_fault_of_usage(cli):
    done = cli("check", SHIPPED[0][1:])
    assert (done.status, f"Did you mean “{SHIPPED[0]}”?" in done.err) == (2, True)
