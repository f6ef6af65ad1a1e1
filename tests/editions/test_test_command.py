"""`reglament test`: verdicts, and what is left unreached."""

import re
from pathlib import Path

import pytest
import yaml

from support import write_ruleset

PUMP = {"pump_id": 1, "station_id": "A", "duty": "light", "built": 2001, "vibration": 4.5}


def write_tests(folder, *tests):
    (Path(folder) / "tests").mkdir(exist_ok=True)
    entries = [
        {"name": f"Test {number}", "source": "By hand", **test} for number, test in enumerate(tests, 1)
    ]
    (Path(folder) / "tests" / "a.yaml").write_text(yaml.safe_dump(entries))


def of_pumps(*changes, **rest):
    pumps = [PUMP | {"pump_id": number} | change for number, change in enumerate(changes or [{}], 1)]
    return {
        "parameters": {"calc_year": 2025},
        "inputs": {"station": [{"station_id": "A"}], "pump": pumps},
        **rest,
    }


@pytest.fixture
def run(cli, pumps):
    pumps("rules")

    def call(*tests, flags=()):
        write_tests("rules", *tests)
        return cli("test", "rules", *flags)

    return call


def unreached(done):
    return re.findall(r"warning: No test (?:reaches|verifies a value of|expects) (.*)\.", done.err)


def test_the_example_of_the_format_page_passes(cli, pumps):
    page = (Path(__file__).parents[2] / "docs" / "format.md").read_text(encoding="utf-8")
    (pumps("rules").path / "tests").mkdir()
    Path("rules/tests/a.yaml").write_text(page.partition("## Tests")[2].split("```")[1][4:], encoding="utf-8")
    done = cli("test", "rules")
    assert (done.status, done.out.splitlines()[0]) == (0, "pump-fleet@2026: 1 of 1 tests passed.")
    assert unreached(done) == [
        "the “then” of this “if” in pump.age",
        "case 2 of pump.factor",
        "the band (4.5, 7.1] of the scale vibration_factor",
        "the band (7.1, inf) of the scale vibration_factor",
        "the rule station.risk",
        "the rule station.total_risk",
        "the check pump.built_in_future to fire",
    ]
    assert cli("test", "rules", "--strict").status == 1


def test_strict_passes_once_all_is_reached(run):
    # At 35, 36 and 37 years, 1 - exp(-(age / 25)^3) is 0.936, 0.950 and 0.961; a factor of 1.5 or 3 gives 1.
    worn = [{"duty": "heavy", "built": 1992, "vibration": value} for value in (1, 5, 8, "none")]
    risk = {"station_by_year": [{"year": 2026, "risk": 387200}], "station": [{"total_risk": 1169400}]}
    done = run(
        of_pumps(*worn, readings={"age_origin": "included"}, expect=risk),
        of_pumps(
            {},
            {"built": 2030},
            checks=["pump.built_in_future"],
            expect={"pump_by_year": [{"pump_id": 1, "year": 2026, "age": 25}]},
        ),
        flags=["--strict"],
    )
    assert (done.status, done.err) == (0, "")


@pytest.mark.parametrize(
    ("test", "words"),
    [
        (of_pumps(expect={"pump": [{"factor": 1.5}]}), "pump.factor (pump_id=1): expected 1.5, got 1."),
        (of_pumps(expect={"pump": [{"factor": 1.00001}]}), "expected 1.00001, got 1."),
        (of_pumps(expect={"pump": [{"factor": "none"}]}), "expected none, got 1."),
        (of_pumps(expect={"pump": [{"factor": "1,0"}]}), "Numbers take a decimal point"),
        (
            of_pumps({"vibration": ""}, expect={"pump": [{"vibration": 0}]}),
            "expected 0, but there is no value",
        ),
        (of_pumps(expect={"pump": [{"factro": 1}]}), "no column “factro”. Did you mean “factor”?"),
        (of_pumps(expect={"pump": [{"age": 25}]}), "“age” is in the table pump_by_year."),
        (of_pumps(expect={"pumps": [{"factor": 1}]}), "no result table “pumps”"),
        (of_pumps(expect={"pump": [{"pump_id": 7, "factor": 1}]}), "no row with the key pump_id=7"),
        (of_pumps(expect={"pump_by_year": [{"age": 25}]}), "3 rows of the table pump_by_year fit"),
        (of_pumps(expect={"pump": []}), "expected to be empty"),
        (of_pumps({"vibartion": 9}, checks=[]), "no input “vibartion”"),
        (of_pumps({"vibration": -1}, checks=[]), "-1"),
        (
            of_pumps({"built": 2030}, expect={"pump": [{"factor": "none"}]}),
            "Built after the year of calculation",
        ),
        (of_pumps(checks=["built_in_future"]), "should have fired"),
        (of_pumps(checks=["pump.built_later"]), "Unknown check"),
        (of_pumps(), "expects nothing"),
        (of_pumps(checks=[], parameters={}), "calc_year"),
        (of_pumps(expcet={}), "Did you mean “expect”?"),
    ],
)
def test_a_failure_is_named(run, test, words):
    done = run(test)
    assert (done.status, words in done.err.partition("FAILED")[2]) == (1, True), done.err


def test_a_tolerance_is_relative(run):
    assert run(of_pumps(expect={"pump": [{"cost": 100_009}]}, tolerance=1e-4)).status == 0
    assert run(of_pumps(expect={"pump": [{"cost": 100_011}]}, tolerance=1e-4)).status == 1


def test_no_tests_fail_only_when_strict(cli, pumps):
    pumps("rules")
    assert (cli("test", "rules").status, cli("test", "rules", "--strict").status) == (0, 1)


GROUPS = """
axes: {step: {from: 1, to: 500000}}
entities: {group: {key: [g]}, item: {key: [i], links: {group: [g]}}}
inputs: {item.v: {optional: true}}
scales: {sign: {bands: {"(-inf, 0)": -1, "[0, inf)": 1}}}
functions:
  size: {args: [x], cases: [{when: x < 0, then: -x}, {else: x}]}
"""
ITEMS = {"group": [{"g": "A"}], "item": [{"i": 1, "g": "A", "v": -2}, {"i": 2, "g": "A", "v": 3}]}
BELOW = "the band (-inf, 0) of the scale sign"


@pytest.mark.parametrize(
    ("formula", "value", "left"),
    [
        ("sum(size(item.v))", 5, []),
        ("size(-1) + size(1)", 2, []),
        ("sum(size(item.v) where item.v > 0)", 3, ["case 1 of size"]),
        ("sum(if item.v > 0 then sign(item.v) else 0)", 1, [BELOW]),
        ("count(item where item.v < 0 or sign(item.v) = 1)", 2, [BELOW]),
        ("coalesce(sign(1), sign(-1))", 1, [BELOW]),
        ("sum(sign(step - 2) over step)", 499998, []),
        ("sum(sign(step - 2) over step where step > 1)", 499999, [BELOW]),
        ("at(sign(step - 2), step = 7)", 1, [BELOW]),
        ("size(none)", "none", ["the rule group.x", "case 1 of size", "case 2 of size"]),
    ],
)
def test_only_a_branch_that_is_taken_is_reached(cli, formula, value, left):
    write_tests(
        write_ruleset(Path("rules"), GROUPS, group__x=formula),
        {"inputs": ITEMS, "expect": {"group": [{"x": value}]}},
    )
    done = cli("test", "rules")
    assert (done.status, unreached(done)) == (0, left), done.err


def test_the_way_to_a_refusal_is_reached(cli):
    check = "checks: {item.negative: {when: s < 0, level: error, message: Negative}}"
    write_tests(
        write_ruleset(Path("rules"), GROUPS + check, item__s="sign(v)"),
        {"inputs": ITEMS, "checks": ["item.negative"]},
    )
    assert cli("test", "rules", "--strict").status == 0


def test_an_unlisted_warning_fails_only_a_test_that_lists_checks(cli):
    rules = write_ruleset(
        Path("rules"), GROUPS + "checks: {item.low: {when: v < 0, level: warning, message: Low}}"
    )
    write_tests(rules, {"inputs": ITEMS, "expect": {"group": [{"g": "A"}]}}, {"inputs": ITEMS, "checks": []})
    done = cli("test", "rules")
    assert re.findall(r"FAILED: (Test \d)", done.err) == ["Test 2"]
    assert "The check item.low fired, but is not listed." in done.err


def test_an_extending_edition_answers_for_its_own_entries(cli, pumps):
    pumps("base")
    cli("new", "base", "own")
    Path("own/more.yaml").write_text("rules: {pump.twice: {clause: 9, formula: 2 * factor}}")
    assert unreached(cli("test", "own")) == ["the rule pump.twice"]
