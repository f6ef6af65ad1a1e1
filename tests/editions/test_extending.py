"""What an edition inherits, and the mistakes that would leave its base in force unnoticed."""

from pathlib import Path

import pytest

import reglament
from support import frames

HEAD = "format: 1\nid: {}\nedition: '1'\ntitle: T\nsource: {{document: Invented, status: example}}\n"
BASE = """
axes: {year: {from: 1, to: 3}}
entities: {pump: {key: [pump_id]}}
inputs: {pump.cost: {symbol: C}}
readings:
  twice: {clause: "1", question: Twice, options: {no: No, yes: Yes}, default: no, reason: As printed}
rules:
  pump.probability: {clause: "2", symbol: p, formula: 0.14, round: 1}
  pump.risk: {clause: "3", formula: 'sum(p * C over year) * (if twice = "yes" then 2 else 1)'}
"""


@pytest.fixture
def extend(cli):
    def write(changes):
        for name, text in (("base", BASE), ("own", f"extends: ../base\n{changes}")):
            Path(name).mkdir()
            Path(name, "ruleset.yaml").write_text(HEAD.format(name) + text, encoding="utf-8")
        return "own"

    return write


@pytest.mark.parametrize(
    ("changes", "risk"),
    [
        ("", 0.1 * 100 * 3),
        ("rules: {pump.probability: {clause: '2', formula: 0.25}}", 0.25 * 100 * 3),
        ("inputs: {pump.cost: {min: 0}}", 0.1 * 100 * 3),
        ("readings: {twice: {default: yes}}", 0.1 * 100 * 3 * 2),
        ("axes: {year: {to: 5}}", 0.1 * 100 * 5),
    ],
)
def test_only_what_differs_is_written(extend, changes, risk):
    result = reglament.load(extend(changes)).run(frames(pump="pump_id,cost; A,100"))
    assert result.table("pump")["risk"].to_list() == [pytest.approx(risk)]


@pytest.mark.parametrize(("default", "kept"), [("no", True), ("yes", False)])
def test_a_reason_goes_with_its_default(cli, extend, default, kept):
    done = cli("readings", extend(f"readings: {{twice: {{default: {default}}}}}"))
    assert (done.status, "As printed" in done.out) == (0, kept)


def test_a_misspelt_replacement_is_pointed_out_by_check_and_by_a_run(cli, extend):
    own = extend("rules: {pump.probabilty: {clause: '2', formula: 0.25}}")
    assert "the base edition's “pump.probability” still applies" in cli("check", own).err
    result = reglament.load(own).run(frames(pump="pump_id,cost; A,100"))
    assert [found.code for found in result.diagnostics] == ["edition.adds_not_replaces"]
    result.write("run", ["xlsx"])
    assert reglament.verify("run") == []


def test_a_numbered_variant_is_no_misspelling(cli, extend):
    assert cli("check", extend("rules: {pump.probability2: {clause: '2', formula: 0.25}}")).err == ""


def test_null_is_told_how_to_remove(cli, extend):
    done = cli("check", extend("rules: {pump.risk: null}"))
    assert (done.status, done.err.count("error"), "{remove: true}" in done.err) == (1, 1, True)


def test_a_rule_cannot_take_the_name_of_an_input(cli, extend):
    assert (
        "“cost” is defined twice" in cli("check", extend("rules: {pump.cost: {clause: '2', formula: 1}}")).err
    )


def test_the_report_of_the_base_does_not_stop_a_rule_from_becoming_constant(cli):
    changes = (
        "extends: minenergo-risk@2025-draft\nrules: {node.failure_probability: {clause: '1', formula: 0.25}}"
    )
    Path("ruleset.yaml").write_text(HEAD.format("own") + changes, encoding="utf-8")
    register = frames(
        unit="unit_id,equipment,overhaul_years; T1,transformer,10",
        node="unit_id,node,its_base,base_year; T1,other,90,2024",
    )
    result = reglament.load(".").run(register, {"calc_year": 2025})
    assert result.table("unit")["failure_probability"].to_list() == [0.25]
    result.write("run")
    assert reglament.verify("run") == []
