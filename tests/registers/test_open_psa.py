"""Open-PSA files through the fault-tree ruleset: what is read, and what is refused by name."""

import math

import pytest

import reglament

EVENTS = {"a": 0.1, "b": 0.2, "c": 0.3}
A, B, C = (f'<basic-event name="{name}"/>' for name in EVENTS)


@pytest.fixture(scope="module")
def ruleset():
    return reglament.load("fault-tree@1")


def number(value):
    return f'<float value="{value}"/>'


def gate(name, formula):
    return f'<define-gate name="{name}">{formula}</define-gate>'


def event(name, expression):
    return f'<define-basic-event name="{name}">{expression}</define-basic-event>'


def parameter(name, expression, unit="float"):
    return f'<define-parameter name="{name}" unit="{unit}">{expression}</define-parameter>'


def model(*definitions, head=""):
    """The first definition is on line 2."""
    data = "".join(event(name, number(chance)) for name, chance in EVENTS.items())
    return "\n".join(
        [
            f'{head}<opsa-mef><define-fault-tree name="tree">',
            *definitions,
            f"</define-fault-tree><model-data>{data}</model-data></opsa-mef>",
        ]
    )


def with_event(expression, *more):
    return model(gate("top", '<event name="x"/>'), event("x", expression), *more)


def written(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "tree.xml"
    path.write_text(text, encoding=encoding)
    return path


def top_probability(ruleset, path, **parameters):
    return ruleset.run(path, parameters=parameters).table("system")["top_probability"].item()


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (A, 0.1),
        (f"<and>{A}{B}{A}</and>", 0.1 * 0.2),
        (f"<or>{A}{B}</or>", 1 - 0.9 * 0.8),
        (f"<not>{A}</not>", 0.9),
        (f"<nand>{A}{B}</nand>", 1 - 0.1 * 0.2),
        (f"<nor>{A}{B}</nor>", 0.9 * 0.8),
        (f"<xor>{A}{B}</xor>", 0.1 * 0.8 + 0.9 * 0.2),
        (f"<iff>{A}{B}</iff>", 0.1 * 0.2 + 0.9 * 0.8),
        (f"<imply>{B}{A}</imply>", 1 - 0.2 * 0.9),
        (f'<atleast min="2">{A}{B}{C}</atleast>', 0.02 + 0.03 + 0.06 - 2 * 0.006),
        (f'<cardinality min="0" max="1">{A}{B}{C}</cardinality>', 0.504 + 0.398),
        (f"<and><or>{A}{B}</or><or>{A}<not>{C}</not></or></and>", 0.1 + 0.9 * 0.2 * 0.7),
        (f'<or><and>{A}<constant value="true"/></and><constant value="false"/></or>', 0.1),
    ],
)
def test_formulas(ruleset, tmp_path, formula, expected):
    path = written(tmp_path, model(gate("top", formula)))
    assert top_probability(ruleset, path) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ('<exponential><parameter name="rate"/><system-mission-time/></exponential>', 1 - math.exp(-0.1)),
        (f"<exponential>{number(1e-4)}<int value='50'/></exponential>", 1 - math.exp(-0.005)),
        (
            f"<GLM>{number(0.02)}{number(1e-4)}{number(9e-4)}<system-mission-time/></GLM>",
            0.1 - 0.08 * math.exp(-1),
        ),
        (
            f"<Weibull>{number(1600)}{number(2)}{number(200)}<system-mission-time/></Weibull>",
            1 - math.exp(-0.25),
        ),
        (f"<div><sub>{number(1)}{number(0.4)}{number(0.1)}</sub>{number(4)}</div>", 0.125),
        (f'<add><neg><mul><parameter name="rate"/>{number(100)}</mul></neg>{number(0.5)}</add>', 0.49),
    ],
)
def test_expressions(ruleset, tmp_path, expression, expected):
    path = written(tmp_path, with_event(expression, parameter("rate", number(1e-4), "hours-1")))
    assert top_probability(ruleset, path, mission_time=1000) == pytest.approx(expected, rel=1e-12)


def test_a_house_event_is_false_unless_set(ruleset, tmp_path):
    text = model(
        gate("top", f'<or><and>{A}<house-event name="on"/></and><house-event name="off"/></or>'),
        '<define-house-event name="on"><constant value="true"/></define-house-event>',
        '<define-house-event name="off"/>',
    )
    assert top_probability(ruleset, written(tmp_path, text)) == 0.1


def test_a_private_name_hides_a_public_one_only_inside_its_component(ruleset, tmp_path):
    inner = gate("own", A) + event("a", number(0.5))
    text = model(
        gate("top", f'<and>{A}<gate name="part.own"/></and>'),
        f'<define-component name="part" role="private">{inner}</define-component>',
    )
    assert top_probability(ruleset, written(tmp_path, text)) == pytest.approx(0.1 * 0.5)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1251"])
def test_russian_names_in_a_declared_encoding(ruleset, tmp_path, encoding):
    head = f'<?xml version="1.0" encoding="{encoding}"?>'
    path = written(tmp_path, model(gate("Авария", f"<label>Всё &amp; вся</label>{A}"), head=head), encoding)
    assert ruleset.run(path).table("system")["top_gate"].item() == "Авария"


TOP = gate("top", A)
REFER_P = '<parameter name="p"/>'
UNKNOWN_ENTITY = model(
    gate("top", '<basic-event name="a&more;"/>'), head='<!DOCTYPE opsa-mef SYSTEM "mef.dtd">'
)
REFUSED = {
    "common cause": (model(TOP, '<define-CCF-group name="g" model="beta-factor"/>'), "<define-CCF-group>", 3),
    "substitution": (model(TOP, '<define-substitution name="s"/>'), "<define-substitution>", 3),
    "event tree": (model(TOP, '<define-event-tree name="e"/>'), "<define-event-tree>", 3),
    "include": (model(TOP, '<include file="other.xml"/>'), "<include>", 3),
    "connective": (model(gate("top", f"<pand>{A}{B}</pand>")), "<pand>", 2),
    "inside a reference": (model(gate("top", f'<event name="a">{number(0.9)}</event>')), "<float>", 2),
    "inside a number": (with_event('<float value="0.1"><beta-deviate/></float>'), "<beta-deviate>", 3),
    "inside a constant": (model(gate("top", f'<constant value="true">{A}</constant>')), "<basic-event>", 2),
    "deviate": (with_event("<lognormal-deviate/>"), "<lognormal-deviate>", 3),
    "periodic test": (with_event("<periodic-test/>"), "<periodic-test>", 3),
    "nested time": (with_event(f"<mul>{number(1)}<system-mission-time/></mul>"), "<system-mission-time>", 3),
    "unit": (with_event(REFER_P, parameter("p", number(1), "fit")), "“fit”", 4),
    "cycle": (
        model(gate("top", '<gate name="g"/>'), gate("g", '<gate name="h"/>'), gate("h", '<gate name="g"/>')),
        "g → h → g",
        3,
    ),
    "parameter cycle": (
        with_event(REFER_P, parameter("p", f"<neg>{REFER_P}</neg>")),
        "“p” is defined through itself: p → p",
        4,
    ),
    "alias cycle": (
        with_event(REFER_P, parameter("p", '<parameter name="q"/>'), parameter("q", REFER_P)),
        "p → q → p",
        5,
    ),
    "deep expression": (with_event("<neg>" * 2000 + number(0) + "</neg>" * 2000), "more than 100 deep", 3),
    "entity": (model(TOP, head='<!DOCTYPE opsa-mef [<!ENTITY rate "0.1">]>'), "entity “rate”", 1),
    "external entity": (model(TOP, head='<!DOCTYPE opsa-mef [<!ENTITY e SYSTEM "e.txt">]>'), "entity “e”", 1),
    "parameter entity": (model(TOP, head='<!DOCTYPE opsa-mef [<!ENTITY % p "">]>'), "entity “p”", 1),
    "entity of an unread DTD": (UNKNOWN_ENTITY, "entity “more”", 1),
    "undefined": (model(gate("top", '<gate name="g"/>')), "“g”, which the file does not define", 2),
    "other kind": (model(gate("top", '<gate name="a"/>')), "defined as a basic-event", 2),
    "twice": (model(TOP, TOP), "already defined on line 2", 3),
    "repeated vote": (model(gate("top", f'<atleast min="2">{A}{A}{B}</atleast>')), "“a” is twice", 2),
    "no threshold": (model(gate("top", f"<atleast>{A}{B}</atleast>")), "lacks the attribute min", 2),
    "high threshold": (model(gate("top", f'<atleast min="3">{A}{B}</atleast>')), "can never be true", 2),
    "wide not": (model(gate("top", f"<not>{A}{B}</not>")), "takes one input", 2),
    "no inputs": (model(gate("top", "<and/>")), "no inputs: top", 2),
    "two formulas": (model(gate("top", A + B)), "holds 2 expressions", 2),
    "decimal comma": (with_event(number("0,5")), "found “0,5”", 3),
    "above one": (with_event(number(1.5)), "1.5", 3),
    "division by zero": (with_event(f"<div>{number(1)}{number(0)}</div>"), "divides by zero", 3),
    "malformed": (model(TOP, "<and>"), "not well formed", 4),
    "another format": ("<html/>", "its root is <html>", 1),
}


@pytest.mark.parametrize("name", REFUSED)
def test_refusals_name_the_thing_and_its_line(ruleset, tmp_path, name):
    text, words, line = REFUSED[name]
    with pytest.raises(reglament.ReglamentError) as refusal:
        ruleset.run(written(tmp_path, text))
    [found] = [found for found in refusal.value.diagnostics if found.level == "error"]
    assert words in found.message("en")
    assert (found.place.file, found.place.line or found.place.row) == ("tree.xml", line)


def test_a_refused_file_ends_the_command_with_status_2(cli, tmp_path):
    path = written(tmp_path, REFUSED["common cause"][0])
    finished = cli("run", "fault-tree@1", path, "--out", "out", "--format", "csv")
    assert finished.status == 2 and "define-CCF-group" in finished.err
    assert not (tmp_path / "out").exists()
