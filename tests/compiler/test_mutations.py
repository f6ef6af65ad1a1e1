"""A sound ruleset with a slip in it either works or is refused: never a traceback, and never a hang."""

import os
import random
import re
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

import pytest
import yaml

import reglament
from reglament import ReglamentError, api
from reglament.editions.changes import changes_between
from reglament.explain.sensitivity import outlook
from reglament.report.ruleset_page import ruleset_page
from support import IDENTITY, frames

TEXT = (Path(__file__).parent / "every_construct.yaml").read_text(encoding="utf-8")
TOKEN = re.compile(r'\d{4}-\d\d-\d\d|"[^"]*"|[\w.]+|[<>!]=|\S')
REGISTER = frames(
    station="station_id; A; B; C",
    pump="pump_id,station_id,duty,built,distance,cost; 1,A,light,29.02.2004,0.5,10; 2,A,heavy,2019-12-31,3,; "
    "3,B,light,,,4; 4,B,light,2011-01-01,7,1",
    prices="year,index; 1,1; 2,1.1; 3,1.2",
)
ODD = [
    "",
    "0",
    "-1",
    "1e300",
    "1/0",
    "0.5",
    "none",
    "true",
    "unknown",
    "9999-12-31",
    "[0, 0]",
    "(-inf, inf)",
    "range",
]
ODD += [
    {},
    [],
    [[]],
    {"remove": "true"},
    {"value": {}},
    {"ru": []},
    {"label": "x"},
    {"aliases": ["x"]},
    ["date"],
]
MUTANTS = int(os.environ.get("REGLAMENT_EXAMPLES", "140"))


def sound():
    return yaml.load(TEXT, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def slots(node):
    for key, inner in list(node.items() if isinstance(node, dict) else enumerate(node)):
        yield node, key
        if isinstance(inner, dict | list):
            yield from slots(inner)


def formulas(document):
    found = [(node, key) for node, key in slots(document) if isinstance(node[key], str)]
    return [
        (node, key) for node, key in found if key in ("formula", "when", "then", "else") or " * " in node[key]
    ]


def spoil_formula(document, chance):
    words = [word for node, key in formulas(sound()) for word in TOKEN.findall(node[key])]
    node, key = chance.choice(formulas(document))
    tokens = TOKEN.findall(node[key]) or ["1"]
    at = chance.randrange(len(tokens))
    # A word in place of a word still parses, and so goes deeper.
    is_call = tokens[at + 1 : at + 2] == ["("]
    called = {word for word, after in pairwise(words) if after == "("}
    alike = [
        word for word in words if word[0].isalnum() == tokens[at][0].isalnum() and (word in called) == is_call
    ]
    other, name = chance.choice(formulas(sound()))
    options = [[chance.choice(alike or words)]] * 6 + [[], [chance.choice(ODD[:10])], [f"({other[name]})"]]
    tokens[at : at + 1] = chance.choice(options)
    node[key] = " ".join(tokens)


def spoil_structure(document, chance):
    node, key = chance.choice(list(slots(document)))
    other, name = chance.choice(list(slots(sound())))
    action = chance.randrange(5)
    if action == 0:
        del node[key]
    elif action == 1 and isinstance(node, dict):
        node[chance.choice([str(name), *ODD[:13]])] = node.pop(key)
    else:
        node[key] = other[name] if action == 2 else yaml.safe_load(yaml.safe_dump(chance.choice(ODD)))


def write(folder, document, head=""):
    folder.mkdir(exist_ok=True)
    text = yaml.dump(
        document, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), allow_unicode=True, sort_keys=False
    )
    (folder / "ruleset.yaml").write_text(head + text, encoding="utf-8")
    return folder


def mutant(seed, folder):
    """A whole ruleset, or for every fourth seed an edition that restates one entry of the sound one."""
    chance, document = random.Random(seed), sound()
    if seed % 4 == 3:
        section = chance.choice(
            [name for name, entries in document.items() if name != "source" and isinstance(entries, dict)]
        )
        name = chance.choice(list(document[section]))
        document = {section: {name: document[section][name]}}
        spoil_structure(document, chance)
        return write(folder / "mutant", document or {"rules": {}}, IDENTITY + "extends: ../sound\n")
    for _ in range(chance.choice([1, 1, 2])):
        (spoil_structure if seed % 4 == 2 else spoil_formula)(document, chance)
    return write(folder / "mutant", document)


def use(folder, original, chance):
    """Whether it got as far as a run."""
    for problem in api.check(folder).diagnostics:
        assert problem.render("ru") and problem.render("en")
    rules = reglament.load(folder)
    changes_between(original.model, rules.model)
    if chance.random() < 0.2:
        ruleset_page(rules.model, "ru")
    result = rules.run(REGISTER, skip_invalid=True)
    for problem in result.diagnostics:
        assert problem.render("ru")
    for name, table in result.run.tables.items():
        frame = result.table(name)
        if len(frame) and table.variables:
            row, variable = (
                frame.row(chance.randrange(len(frame)), named=True),
                chance.choice(table.variables),
            )
            key = {column: row[column] for column in (*table.entity.key, *table.axes)}
            assert result.explain(variable.id, **key).render("ru")
            outlook(result.run.evaluation, variable.id, key)
    return True


@pytest.mark.parametrize("part", range(4))
def test_no_slip_gives_a_traceback(tmp_path, part):
    original = reglament.load(write(tmp_path / "sound", sound()))
    assert use(tmp_path / "sound", original, random.Random(part))
    seeds, ran = range(part, MUTANTS, 4), 0
    for seed in seeds:
        folder = mutant(seed, tmp_path)
        try:
            with suppress(ReglamentError):
                ran += use(folder, original, random.Random(seed))
        except Exception as crash:
            raise AssertionError(f"the mutant of seed {seed}, in {folder}") from crash
    # Slips that were all refused, or all harmless, would try only half of the engine.
    assert 0 < ran < len(seeds)
