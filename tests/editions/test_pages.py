"""`docs`, `new`, and the schemas that editors use."""

import json
import re
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

import reglament
from reglament.loading.strict_yaml import read_yaml
from reglament.loading.validation import validate
from reglament.report.mathml import breakable, formula_mathml
from reglament.resources import RULESETS, SCHEMAS
from support import SHIPPED


def words_of(markup):
    return unescape(re.sub("<[^>]*>", "", markup))


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("b * a - (c - d) + -e", "b·a−(c−d)+(−e)"),
        ("(a + b) * (c * d)", "(a+b)·(c·d)"),
        ("(-x)^2 - x^2", "(−x)2−x2"),
        ("not (a or b) and 1 <= c < 2.5", "not(aorb)and1≤c<2.5"),
        ('kind not in ["a<b"]', "kind∉{“a<b”}"),
        ("if a then 1 else if b then 2 else 3", "{1ifa2ifb3otherwise"),
        ("1 +* <b>", "1 +* <b>"),
    ],
)
def test_a_formula_keeps_its_order_and_the_brackets_that_it_needs(formula, shown):
    assert "".join(ElementTree.fromstring(formula_mathml(formula, "en")).itertext()) == shown


def test_a_long_formula_is_broken_without_losing_a_sign():
    math = formula_mathml(" + ".join(f"first_{n} * (second_{n} - 1.5e-7)" for n in range(9)), "ru")
    assert "<wbr>" in breakable(math)
    assert words_of(breakable(math)) == words_of(math)


def test_the_page_has_formulas_tables_scales_readings_and_an_index(cli, pumps):
    pumps("rules")
    assert cli("docs", "rules", "--lang", "ru").status == 0
    page = Path("pump-fleet@2026.html").read_text(encoding="utf-8")
    sections = {
        name: words_of(text) for name, text in re.findall(r'(?s)<section id="(\w+)">(.*?)</section>', page)
    }
    assert "<mfrac>" in page and "<msub><mi>К</mi><mtext>в</mtext></msub>" in page
    assert re.search(r"Лёгкий\s*40", sections["tables"])
    assert "(4,5; 7,1]1,5" in sections["scales"]
    assert "The clause speaks of full years." in sections["readings"]
    assert re.search(r"п. 3, абз. 2\s*factor", sections["index"])


@pytest.mark.parametrize("reference", SHIPPED)
def test_a_shipped_page_is_offline_and_its_links_lead_somewhere(cli, reference):
    assert cli("docs", reference, "--out", "page.html").status == 0
    page = Path("page.html").read_text(encoding="utf-8")
    assert not re.search(r"<script|<link|\ssrc=|url\(|@import", page)
    assert set(re.findall(r'href="([^"]*)"', page)) <= {
        f"#{name}" for name in re.findall(r' id="([^"]*)"', page)
    }


def test_a_rulesets_text_stays_text(cli, pumps):
    tag = "<img src=x>"
    edits = (
        "en: Pump failure risk",
        f"en: {tag}",
        "symbol: Кв",
        f"symbol: {tag}",
        "Кв *",
        "factor *",
        "п. 5",
        tag,
    )
    pumps("rules").edit(*edits, "en: Light", f"en: {tag}", "built > calc_year", f'text(built) = "{tag}"')
    assert cli("docs", "rules", "--out", "page.html").status == 0
    page = Path("page.html").read_text(encoding="utf-8")
    assert "<img" not in page and "&lt;img src=x&gt;" in page


def test_the_page_replaces_only_a_page(cli, pumps):
    pumps("rules")
    assert [cli("docs", "rules", "--out", "page.html").status for _ in range(2)] == [0, 0]
    assert cli("docs", "rules", "--out", "rules/ruleset.yaml").status == 2


def test_a_copy_differs_in_name_and_status_alone_and_keeps_its_comments(cli, pumps):
    pumps("base").edit("rules:", "# A remark\nrules:")
    cli("new", "base", "child")
    assert cli("new", "base", "copy", "--copy", "--id", "pump-fleet", "--edition", "2027").status == 0
    assert "# A remark" in Path("copy/ruleset.yaml").read_text(encoding="utf-8")
    out = cli("diff", "base", "copy").out
    assert out.startswith("pump-fleet@2026 → pump-fleet@2027\nReal changes: 0. Changes of form alone: 1.")
    assert "status: example → draft" in out
    assert cli("new", "child", "deeper/grandchild", "--copy").status == 0
    assert reglament.load("deeper/grandchild").id == "grandchild"


@pytest.mark.parametrize(
    "arguments", [["base"], ["own", "--id", "two words"], ["pump-fleet", "--edition", "2026"]]
)
def test_new_refuses_a_taken_folder_and_a_bad_name(cli, pumps, arguments):
    pumps("base")
    assert cli("new", "base", *arguments).status == 2
    assert [path.name for path in Path().iterdir()] == ["base"]


def test_a_new_folder_points_editors_to_a_schema_of_one_file(cli, pumps):
    pumps("base")
    cli("new", "base", "own")
    text = Path("own/ruleset.yaml").read_text(encoding="utf-8")
    schema = json.loads(
        (Path("own") / text.splitlines()[0].partition("$schema=")[2]).read_text(encoding="utf-8")
    )
    whole = json.loads((SCHEMAS / "ruleset.schema.json").read_text(encoding="utf-8"))
    assert list(schema["properties"]) == list(whole["properties"])
    assert list(schema["$defs"]["table"]["properties"]) == list(whole["$defs"]["table"]["properties"])
    assert all(
        (Path("own/schemas") / name).is_file()
        for name in re.findall(r"\w+\.schema\.json", json.dumps([schema, whole]))
    )


def test_the_chapter_schema_takes_parts_and_refuses_typos():
    for path in RULESETS.glob("example-company/*/*.yaml"):
        assert validate(read_yaml(path), "chapter") == []
    typed = yaml.safe_load("{rules: {a.b: {remove: true}, a.c: {clause: 4.1, formula: 2, round: 3}}}")
    assert validate(typed, "chapter") == []
    (violation,) = validate({"rules": {"a.b": {"clause": "1", "formula": "1", "lable": "x"}}}, "chapter")
    assert violation.diagnostic.suggestion == "label"
