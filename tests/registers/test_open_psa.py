"""Open-PSA files through the fault-tree ruleset: what is read, and what is refused by name."""

import itertools
import math
from pathlib import Path

import numpy as np
import pytest
from scipy.linalg import expm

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


def tag(name, *values):
    return (
        f"<{name}>{''.join(value if isinstance(value, str) else number(value) for value in values)}</{name}>"
    )


def group(kind, *factors, law=0.1):
    members = tag("members", *(f'<basic-event name="{name}"/>' for name in "pqr"))
    parts = members + tag("distribution", law) + tag("factors", *(tag("factor", one) for one in factors))
    return f'<define-CCF-group name="g" model="{kind}">{parts}</define-CCF-group>'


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


@pytest.mark.parametrize(
    ("deviate", "mean"),
    [
        (tag("uniform-deviate", 0.1, 0.4), 0.25),
        (tag("normal-deviate", 0.3, 0.01), 0.3),
        (tag("lognormal-deviate", 0.01, 3, 0.95), 0.01),
        (tag("lognormal-deviate", -5, 2), math.exp(-3)),
        (tag("gamma-deviate", 4, 0.05), 0.2),
        (tag("beta-deviate", 1, 7), 0.125),
        (tag("histogram", 0, tag("bin", 0.2, 3), tag("bin", 0.8, 1)), 0.75 * 0.1 + 0.25 * 0.5),
    ],
)
def test_a_deviate_stands_for_its_mean_and_the_run_says_so(ruleset, tmp_path, deviate, mean):
    result = ruleset.run(written(tmp_path, with_event(deviate)))
    assert result.table("system")["top_probability"].item() == pytest.approx(mean)
    assert "open_psa.means_taken" in [found.code for found in result.diagnostics]


@pytest.mark.parametrize(("time", "unseen"), [(30, 30), (50, 50), (70, 20), (250, 100), (251, 1)])
def test_a_periodic_test_with_a_repair_at_once(ruleset, tmp_path, time, unseen):
    path = written(tmp_path, with_event(tag("periodic-test", 1e-3, 100, 50, "<system-mission-time/>")))
    assert top_probability(ruleset, path, mission_time=time) == pytest.approx(1 - math.exp(-1e-3 * unseen))


@pytest.mark.parametrize("repair", [0.05, 0.004, 0.001, 0])
@pytest.mark.parametrize("time", [40, 90, 475])
def test_a_periodic_test_with_a_slow_repair_follows_its_markov_chain(ruleset, tmp_path, repair, time):
    # The states: sound, failed unseen, under repair.
    hour = expm(np.array([[-0.004, 0.004, 0], [0, 0, 0], [repair, 0, -repair]]))
    state = np.array([1.0, 0, 0])
    for now in range(time):
        if now % 100 == 50:
            state = np.array([state[0], 0, state[1] + state[2]])
        state = state @ hour
    path = written(tmp_path, with_event(tag("periodic-test", 0.004, repair, 100, 50, time)))
    assert top_probability(ruleset, path) == pytest.approx(1 - state[0], rel=1e-9)


@pytest.mark.parametrize(
    ("kind", "factors", "shares"),
    [
        ("beta-factor", [0.2], [0.8, 0, 0.2]),
        ("MGL", [0.2, 0.25], [0.8, 0.2 * 0.75 / 2, 0.2 * 0.25]),
        ("MGL", [0.2], [0.8, 0.1, 0]),
        ("alpha-factor", [0.7, 0.2, 0.1], [0.7 / 1.4, 0.2 / 1.4, 0.3 / 1.4]),
        ("phi-factor", [0.7, 0.2, 0.1], [0.7, 0.2, 0.1]),
    ],
)
@pytest.mark.parametrize(("law", "total"), [(0.1, 0.1), (tag("exponential", 0.01, 50), 1 - math.exp(-0.5))])
def test_common_causes_match_enumeration(ruleset, tmp_path, kind, factors, shares, law, total):
    causes = [set(names) for size in (1, 2, 3) for names in itertools.combinations("pqr", size)]
    chances = [shares[len(cause) - 1] * total for cause in causes]
    for watched, needed in [("pqr", 2), ("pqr", 3), ("pq", 2)]:
        expected = sum(
            math.prod(chance if on else 1 - chance for chance, on in zip(chances, state, strict=True))
            for state in itertools.product([0, 1], repeat=len(causes))
            if len(set(watched) & set().union(*itertools.compress(causes, state))) >= needed
        )
        members = "".join(f'<basic-event name="{name}"/>' for name in watched)
        top = gate("top", f'<atleast min="{needed}">{members}</atleast>')
        path = written(tmp_path, model(top, group(kind, *factors, law=law)))
        assert top_probability(ruleset, path) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("inputs", [["model"], ["model/tree.xml", "model/data.xml"]])
def test_a_model_in_several_files(cli, tmp_path, inputs):
    (tmp_path / "model").mkdir()
    tree = f'<define-fault-tree name="t">{gate("top", tag("and", A, B))}</define-fault-tree>'
    data = tag("model-data", event("a", number(0.1)), "\n", event("b", number(0.2)))
    for name, text in {"tree": tree, "data": data}.items():
        (tmp_path / "model" / f"{name}.xml").write_text(tag("opsa-mef", text), encoding="utf-8")
    assert cli("run", "fault-tree@1", *inputs, "--out", "out", "--format", "csv").status == 0
    result = reglament.open_run(tmp_path / "out")
    assert result.table("system")["top_probability"].item() == pytest.approx(0.02)
    place = result.explain("event.probability", event_id="b").place
    assert (place.file, place.row) == ("data.xml", 2)
    assert reglament.verify(tmp_path / "out") == []


def test_an_edition_that_lacks_a_column_refuses_the_model(tmp_path):
    earlier = reglament.open_run(Path(__file__).parents[1] / "stored/0.1.0/runs/fault-tree").ruleset
    path = written(tmp_path, with_event(tag("periodic-test", 1e-3, 100, 50, 70)))
    with pytest.raises(reglament.ReglamentError, match="test_interval"):
        earlier.run(path)


def test_a_house_event_is_drawn_as_a_house(cli, tmp_path):
    house = '<define-house-event name="h"><constant value="true"/></define-house-event>'
    path = written(tmp_path, model(gate("top", tag("and", A, '<house-event name="h"/>')), house))
    assert cli("run", "fault-tree@1", path, "--out", "out", "--format", "html").status == 0
    page = (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert (page.count('class="symbol house"'), page.count('class="symbol event"')) == (1, 1)


@pytest.mark.parametrize(
    ("time", "hours"),
    [(tag("mul", 20, "<system-mission-time/>"), 200), (tag("div", "<system-mission-time/>", 4), 2.5)],
)
def test_a_multiple_of_the_mission_time(ruleset, tmp_path, time, hours):
    path = written(tmp_path, with_event(tag("exponential", 1e-3, time)))
    assert top_probability(ruleset, path, mission_time=10) == pytest.approx(1 - math.exp(-1e-3 * hours))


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
    "common cause": (
        model(TOP, '<define-CCF-group name="g" model="beta-factor"/>'),
        "two or more <members>",
        3,
    ),
    "unknown model": (model(TOP, group("gamma", 0.1)), "“gamma” is unknown", 3),
    "too many factors": (model(TOP, group("MGL", 0.1, 0.2, 0.3)), "not exceed the 3 members", 3),
    "factor above one": (model(TOP, group("beta-factor", 10)), "this one is 10", 3),
    "factors' sum": (model(TOP, group("alpha-factor", 0.5, 0.2, 0.1)), "add up to 0.8", 3),
    "member defined twice": (
        model(TOP, event("p", number(0.1)), group("beta-factor", 0.1)),
        "“p” is already",
        4,
    ),
    "substitution": (model(TOP, '<define-substitution name="s"/>'), "<define-substitution>", 3),
    "event tree": (model(TOP, '<define-event-tree name="e"/>'), "<define-event-tree>", 3),
    "include": (model(TOP, '<include file="other.xml"/>'), "<include>", 3),
    "connective": (model(gate("top", f"<pand>{A}{B}</pand>")), "<pand>", 2),
    "inside a reference": (model(gate("top", f'<event name="a">{number(0.9)}</event>')), "<float>", 2),
    "inside a number": (with_event('<float value="0.1"><beta-deviate/></float>'), "<beta-deviate>", 3),
    "inside a constant": (model(gate("top", f'<constant value="true">{A}</constant>')), "<basic-event>", 2),
    "deviate": (with_event("<lognormal-deviate/>"), "<lognormal-deviate> holds 0", 3),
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
    path = written(tmp_path, REFUSED["event tree"][0])
    finished = cli("run", "fault-tree@1", path, "--out", "out", "--format", "csv")
    assert finished.status == 2 and "define-event-tree" in finished.err
    assert not (tmp_path / "out").exists()
