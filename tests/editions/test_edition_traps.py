"""What an edition keeps of its base, and what it is told."""

import json
from pathlib import Path

import pytest

import reglament
from reglament import ReglamentError, api
from reglament.loading.edition import load_edition
from reglament.loading.hashing import content_hash, resolved_yaml
from support import IDENTITY, frames, write_ruleset

BASE = """
    parameters:
      fee: {value: 500, unit: RUB, min: 0}
    enums:
      kind: {pump: {ru: Насос, aliases: [Н]}, fan: Вентилятор}
    entities:
      item: {key: [item_id], aliases: [Позиции]}
    inputs:
      item.kind: {type: kind}
      item.index: {type: number, unit: point, min: 0, max: 100, default: 50, aliases: [ИТС]}
    tables:
      cost: {keys: [kind], unit: RUB, default: 0, rows: {pump: 5000, fan: 7000}}
      crew:
        keys: [boolean, kind]
        partial: true
        columns: {time: {unit: day}}
        rows: {true: {pump: {time: 2}}}
"""


@pytest.fixture
def edition(tmp_path):
    def write(changes):
        rules = {"item__y": "cost[kind] + fee", "item__z": "index", "item__t": "crew[true, kind].time"}
        write_ruleset(tmp_path / "base", BASE, **rules)
        (tmp_path / "new").mkdir(exist_ok=True)
        text = f"{IDENTITY.replace('trial', 'own')}extends: ../base\n{changes}\n"
        (tmp_path / "new" / "ruleset.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "new"

    return write


def said(folder):
    return {found.code: found.message("en") for found in api.check(folder).diagnostics}


def test_an_alias_keeps_the_bounds_the_default_and_the_other_aliases(edition):
    folder = edition(
        "inputs: {item.index: {aliases: [Индекс]}}\nentities: {item: {label: Позиция}}\n"
        "enums: {kind: {pump: {aliases: [НС]}, fan: {aliases: [В]}}}\nrules: {item.y: {note: Ours}}"
    )
    assert said(folder) == {}
    rules = reglament.load(folder)
    for header in ("ИТС", "Индекс"):
        table = rules.run(frames(item=f"item_id,kind,{header}; 1,Н,72.5; 2,НС,; 3,Вентилятор,1")).table(
            "item"
        )
        assert table["z"].to_list() == [72.5, 50, 1]
    with pytest.raises(ReglamentError, match="725"):
        rules.run(frames(item="item_id,kind,Индекс; 1,В,725"))


def test_a_new_label_keeps_a_members_aliases(edition):
    rules = reglament.load(edition("enums: {kind: {pump: Насосный агрегат}}"))
    assert rules.run(frames(item="item_id,kind; 1,Н")).table("item")["y"][0] == 5500


def test_a_whole_replacement_names_what_it_loses(edition):
    message = said(edition("inputs: {item.index: {type: number, above: 0}}"))["replacing.lost"]
    assert "loses max: 100, unit: point, default: 50." in message
    on_purpose = "{unit: point, min: 0, max: {remove: true}, default: {remove: true}}"
    folder = edition(f"inputs: {{item.index: {on_purpose}}}")
    assert said(folder) == {}
    assert (
        reglament.load(folder).run(frames(item="item_id,kind,index; 1,fan,725")).table("item")["z"][0] == 725
    )


@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ("tables: {cost: {unit: тыс. руб., rows: {pump: 6}}}", "fan: 7."),
        ("tables: {cost: {unit: тыс. руб., rows: {pump: 6, fan: {label: Big}}}}", "fan: 7."),
        ("tables: {crew: {columns: {time: {unit: h}}}}", "true/pump: 48."),
        ("parameters: {fee: {unit: тыс. руб.}}", "value: 0.5."),
        ("tables: {cost: {unit: тыс. руб., rows: {pump: 6, fan: 7}}}", None),
        ("tables: {cost: {unit: руб.}}", None),
    ],
)
def test_a_new_unit_is_not_put_on_inherited_numbers(edition, changes, asked):
    message = said(edition(changes)).get("replacing.relabelled")
    assert message.endswith(asked) if asked else message is None


def test_a_new_member_lists_the_tables_without_its_row(edition):
    member = "enums: {kind: {valve: Задвижка}}\n"
    assert (
        "cost (its default is taken), crew (there will be no value)"
        in said(edition(member))["replacing.no_rows"]
    )
    assert (
        said(edition(member + "tables: {cost: {rows: {valve: 0}}, crew: {rows: {true: {valve: {}}}}}")) == {}
    )


def test_a_pin_holds_in_a_subfolder(edition, cli, tmp_path, monkeypatch):
    edition("")
    assert cli("pin", "new").status == 0
    edition("parameters: {fee: {value: 1}}")
    (tmp_path / "a" / "b").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "a" / "b")
    with pytest.raises(ReglamentError, match="500 → 1"):
        reglament.load("own@1")
    assert cli("pin", "../../new").status == 0
    assert not list(Path().iterdir())
    assert reglament.load("own@1").run(frames(item="item_id,kind; 1,fan")).table("item")["y"][0] == 7001


def test_what_was_pinned_when_an_alias_replaced_the_entry_still_opens(edition, cli, tmp_path):
    then = load_edition(edition("inputs: {item.index: {aliases: [Индекс]}}"))
    then.document["inputs"]["item.index"] = {"aliases": ["Индекс"]}
    (copy := tmp_path / "reglament.pins" / "own@1-old").mkdir(parents=True)
    (copy / "ruleset.yaml").write_text(resolved_yaml(then), encoding="utf-8")
    pin = {"content_hash": content_hash(then), "copy": "reglament.pins/own@1-old", "folder": "new"}
    (tmp_path / "reglament.lock").write_text(json.dumps({"format": 1, "rulesets": {"own@1": pin}}))
    assert [found.code for found in reglament.load("new").warnings] == ["replacing.pinned_before"]
    edition("inputs: {item.index: {aliases: [Другой]}}")
    with pytest.raises(ReglamentError, match="Другой"):
        reglament.load("new")


def test_names_that_windows_cannot_keep_apart(tmp_path):
    text = """
        axes: {year: {from: 1, to: 2}}
        entities: {Aux: {}, line: {}, Line: {}, line_by_year: {}}
    """
    found = api.check(write_ruleset(tmp_path, text, line__y="year")).diagnostics
    assert [own.arguments["name"] for own in found] == ["Aux", "Line", "line_by_year"]


@pytest.mark.parametrize(
    "text",
    [
        "rules:\n\xa0\xa0item.y: 1",
        "rules:\n  item.y:\xa0{clause: 1, formula: 2}",
        "rules:\n  item.w:\n    clause: 1\n    formula:\xa02",
        "rules:\n  item.w:\n    clause:\xa01\n    formula: 2",
        "rules:\n  item.w: {clause: 1,\xa0formula: 2}",
        "rules:\n  item.w: {clause: 1, formula:\xa02}",
    ],
)
def test_a_no_break_space_is_named(edition, text):
    assert "yaml.odd_space" in said(edition(text))


@pytest.mark.parametrize(
    "text",
    [
        "a: b: c",
        "a: 'b",
        'a: "\\q"',
        "a: [b",
        "a: @b",
        "a: \x07",
        "a:\n  b: 1\n c: 2",
        "a: 1\nb\nc: 2",
        "%A\n",
    ],
)
def test_a_russian_yaml_error_has_no_english(edition, text):
    (fault,) = api.check(edition(text)).diagnostics
    assert not any(
        word.isascii() and word.isalpha() and word.islower() for word in fault.message("ru").split()
    )


def test_a_member_called_none_and_places_and_failures_first(cli, tmp_path):
    text = """
        enums: {defects: {none: Нет, some: Есть}}
        entities: {item: {key: [item_id]}}
        inputs: {item.defects: {type: defects, optional: true}}
    """
    write_ruleset(tmp_path / "rules", text, item__y="if known(defects) then 2 / 3 else 0")
    (tmp_path / "rules" / "tests").mkdir()

    def run(value, places):
        rows = f"inputs: {{item: [{{item_id: 1, defects: none}}]}}, expect: {{item: [{{y: {value}}}]}}"
        test = f"- {{name: a, source: b, tolerance: {{places: {places}}}, {rows}}}"
        (tmp_path / "rules" / "tests" / "t.yaml").write_text(test, encoding="utf-8")
        return cli("test", "rules")

    assert [run(*own).status for own in ((0.667, 3), (0.666, 3), (0.667, 4))] == [0, 1, 1]
    report = run(0.6, 1).err
    assert report.index("FAILED") < report.index("No test")


def test_what_was_pinned_with_a_new_unit_on_inherited_numbers_still_opens(edition, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    then = load_edition(edition("parameters: {fee: {unit: тыс. руб.}}"))
    (copy := tmp_path / "reglament.pins" / "own@1-old").mkdir(parents=True)
    (copy / "ruleset.yaml").write_text(resolved_yaml(then), encoding="utf-8")
    pin = {"content_hash": content_hash(then), "copy": "reglament.pins/own@1-old", "folder": "new"}
    (tmp_path / "reglament.lock").write_text(json.dumps({"format": 1, "rulesets": {"own@1": pin}}))
    for name in ("new", "own@1"):
        result = reglament.load(name).run(frames(item="item_id,kind; 1,fan"))
        assert result.table("item")["y"][0] == 7500
        assert "replacing.relabelled" in [found.code for found in result.diagnostics]
    with pytest.raises(ReglamentError, match=r"0\.5"):
        reglament.pin("new")


def test_a_function_that_takes_the_place_of_the_bases_builtin_is_named(edition, tmp_path):
    function = "functions: {%s: {clause: c, args: [x], formula: known(x)}}\n"
    folder = edition(function % "given")
    write_ruleset(tmp_path / "base", BASE, item__y="given(index)")
    assert "built-in given" in said(folder)["replacing.builtin"]
    reglament.load(folder).run(frames(item="item_id,kind; 1,fan")).write(tmp_path / "run", ["csv"])
    assert reglament.verify(tmp_path / "run") == []
    only_own = function % "under" + "rules: {item.own: {clause: c, formula: under(index)}}"
    assert said(edition(only_own)) == {}
