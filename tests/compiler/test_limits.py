"""A ruleset is untrusted data. Each limit refuses what lies beyond it, and docs/format.md states it."""

from pathlib import Path

import pytest

from link_support import link
from reglament.language import limits
from support import IDENTITY, write_ruleset

FLEET = "entities: {fleet: {}}\n"


def written(text):
    return lambda folder: write_ruleset(folder, text)


def formula(text, extra=""):
    return lambda folder: write_ruleset(folder, FLEET + extra, fleet__x=text)


def laughs(levels):
    lines = [f"  - &a{level} [{', '.join([f'*a{level - 1}'] * 10)}]\n" for level in range(1, levels)]
    return "reads:\n  - &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(lines)


def files(count, text=""):
    def write(folder):
        write_ruleset(folder, "")
        for number in range(count):
            (folder / f"{number}.yaml").write_text(text)

    return write


def chain_of_editions(folder):
    for number in range(limits.EXTENDS_DEPTH + 1):
        write_ruleset(folder / str(number), f"extends: ../{number + 1}\n")
    write_ruleset(folder, "extends: ./0\n")


def doubling_functions(levels):
    lines = [f"  f{n}: {{args: [x], formula: f{n - 1}(x) + f{n - 1}(x)}}\n" for n in range(1, levels + 1)]
    return "functions:\n  f0: {args: [x], formula: x}\n" + "".join(lines)


def many_large_rules(folder):
    write_ruleset(folder, FLEET + doubling_functions(9), **{f"fleet__r{n}": "f9(1)" for n in range(200)})


def chain_of_rules(folder):
    rules = {f"fleet__r{n}": f"r{n + 1}" + " + 1" * 200 for n in range(limits.DEPENDENCY_DEPTH // 200 + 1)}
    write_ruleset(folder, FLEET, **rules)


def not_utf8(folder):
    (write_ruleset(folder, "") / "more.yaml").write_bytes("# Глава 1".encode("cp1251"))


REFUSED_BY_CHECK = [
    ("yaml.too_large", "larger than the limit", written("#" * limits.FILE_BYTES)),
    ("yaml.too_large", "larger than the limit", files(3, "#" * (limits.FILE_BYTES // 2))),
    ("yaml.too_large", "larger than the limit", written(f"reads: [&a {'x' * 100_000}{', *a' * 1000}]")),
    ("yaml.too_many_values", "aliases expanded", written(laughs(12))),
    ("yaml.too_many_values", "aliases expanded", files(150, laughs(4))),
    ("yaml.too_many_values", "aliases expanded", written(f"reads: [{'x, ' * limits.YAML_NODES}]")),
    ("yaml.too_deep", "Nesting is deeper", written("reads: " + "[" * 60 + "]" * 60)),
    ("yaml.encoding", "not UTF-8", not_utf8),
    ("edition.no_files", "no YAML files", Path.mkdir),
    ("edition.too_many_files", "YAML files", files(limits.FILES)),
    ("edition.extends_too_deep", "chain of extends", chain_of_editions),
    ("formula.too_long", "longer than", formula("1" + " + 1" * limits.FORMULA_LENGTH)),
    ("formula.too_deep", "nests deeper", formula("-" * 10_000 + "1")),
    ("formula.huge_power", "power is larger", formula("9^9^9^9")),
    ("formula.bad_number", "exponent is beyond", formula("1e999999")),
    ("formula.bad_number", "is no number", formula("1" * (limits.NUMBER_LENGTH + 1))),
    ("model.bad_digits", "places to round to", formula("round(1, 999999999)")),
    ("model.too_many_terms", f"more than {limits.FORMULA_TERMS}", formula("f60(1)", doubling_functions(60))),
    ("model.too_many_terms", f"more than {limits.RULESET_TERMS}", many_large_rules),
    ("model.too_deep", "chain of dependencies", chain_of_rules),
]


@pytest.mark.parametrize(
    ("code", "words", "write"), REFUSED_BY_CHECK, ids=[case[0] for case in REFUSED_BY_CHECK]
)
def test_check_refuses(cli, code, words, write):
    write(Path("rules"))
    done = cli("check", "rules")
    assert (done.status, words in done.err) == (1, True), done.err[:500]
    assert cli("run", "rules", ".", "--out", "out").status == 2


NINE = "parameters: {nine: {value: 9}}\n"
TWO_AXES = "axes: {a: {from: 1, to: 900000}, b: {from: 1, to: 900000}}\n"
DOUBLED = "functions: {twice: {args: [t], formula: 'concat(t, t)'}}\n"
REFUSED_BY_RUN = {
    "axis": (str(limits.AXIS_LENGTH), formula("sum(n over n)", "axes: {n: {from: 1, to: 1e12}}")),
    "cells": (str(limits.CELLS_A_ROW), formula("sum(sum(a * b over a) over b)", TWO_AXES)),
    "power": ("fleet.x", formula("nine^nine^nine^nine", NINE)),
    "rounded power": ("fleet.x", formula("round((nine + 0.5)^(nine^nine * 2), 3)", NINE)),
    "text": ("fleet.x", formula(f'{"twice(" * 10}"{"x" * 100}"{")" * 10}', DOUBLED)),
}


@pytest.mark.parametrize(("words", "write"), REFUSED_BY_RUN.values(), ids=REFUSED_BY_RUN)
def test_a_run_refuses(cli, words, write):
    write(Path("rules"))
    Path("rules/tests").mkdir()
    Path("rules/tests/a.yaml").write_text("- {name: A, source: B, expect: {fleet: [{x: none}]}}")
    done = cli("test", "rules")
    assert (done.status, words in done.err) == (1, True), done.err[:500]


@pytest.fixture
def private(cli):
    """A folder of somebody's YAML that is no ruleset."""
    folder = Path("private").absolute()
    folder.mkdir()
    (folder / "notes.yaml").write_text("hidden_word: 1\n")
    return folder


@pytest.mark.parametrize("base", ["../private", "../private/notes.yaml", "{private}"])
def test_extends_shows_nothing_but_rulesets(cli, private, base):
    done = cli("check", write_ruleset(Path("rules"), f"extends: {base.format(private=private.as_posix())}"))
    assert "extends takes id@edition or the path" in done.err
    assert "hidden_word" not in done.text


@pytest.mark.parametrize(
    ("command", "name", "target"), [("check", "more.yaml", "notes.yaml"), ("test", "tests", "")]
)
def test_a_link_out_of_the_folder_is_refused(cli, private, command, name, target):
    link(write_ruleset(Path("rules"), "") / name, private / target)
    done = cli(command, "rules")
    assert done.status and "link to somewhere outside" in done.err
    assert "hidden_word" not in done.text


def test_a_link_cannot_pass_a_folder_off_as_a_ruleset(cli, private):
    link(Path("rules").absolute(), write_ruleset(Path("real"), "extends: base").absolute())
    Path("real/base").mkdir()
    link(Path("real/base/ruleset.yaml"), private / "notes.yaml")
    done = cli("check", "rules")
    assert "link to somewhere outside" in done.err and "hidden_word" not in done.text


def test_copies_take_nothing_through_a_link(cli, private):
    link(write_ruleset(Path("rules"), "") / "example", private)
    assert cli("pin", "rules").status == cli("new", "rules", "copy", "--copy").status == 0
    assert [path.parent.name for path in Path().rglob("notes.yaml") if "rules" not in path.parts] == [
        "private"
    ]


def test_demo_takes_no_register_through_a_link(cli, private):
    link(write_ruleset(Path("rules"), FLEET) / "example", private)
    assert "link to somewhere outside" in cli("demo", "rules").err


def test_a_file_that_cannot_be_read_is_named(cli, monkeypatch):
    def locked(*arguments):
        raise PermissionError(13, "Permission denied")

    Path("ruleset.yaml").write_text(IDENTITY)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", locked)
        done = cli("check", ".")
    assert "ruleset.yaml: error: The file cannot be read: access is denied." in done.err


def test_the_format_page_states_every_limit():
    page = (Path(__file__).parents[2] / "docs" / "format.md").read_text(encoding="utf-8")
    stated = page.partition("## Limits")[2]
    values = [value for name, value in vars(limits).items() if name.isupper() and name[0] != "_"]
    assert [value for value in values if f" {value:,} " not in stated] == []
