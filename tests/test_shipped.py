"""What every shipped ruleset must do, with no code for any one of them."""

import json
import re

import polars as pl
import pytest
import yaml

import reglament
from reglament.evaluation.findings import main_rules
from reglament.loading.hashing import resolved_yaml
from support import SHIPPED


@pytest.mark.parametrize("reference", SHIPPED)
def test_its_example_runs_verifies_and_explains(cli, reference):
    done = cli("demo", reference, "--format", "csv,xlsx,html", "--out", "run")
    assert done.status == 0, done.err
    assert reglament.verify("run") == []
    model = reglament.load(reference).model
    for rule in main_rules(model)[-2:]:
        table = "_".join([rule.entity, *(["by", *rule.axes] if rule.axes else [])])
        rows = pl.read_csv(f"run/{table}.csv", infer_schema=False).drop_nulls(rule.name)
        for row in rows.tail(1).to_dicts():
            key = [f"{name}={row[name]}" for name in (*model.entities[rule.entity].key, *rule.axes)]
            done = cli("explain", "run", rule.id, *key, "--json")
            assert done.status == 0, done.err
            value, written = json.loads(done.out)["value"], row[rule.name]
            assert (
                value == pytest.approx(float(written))
                if rule.type.numeric
                else str(value).lower() == written.lower()
            )


@pytest.mark.parametrize("command", ["check", "test"])
@pytest.mark.parametrize("reference", SHIPPED)
def test_it_is_clean_and_its_tests_reach_all_of_it(cli, reference, command):
    done = cli(command, reference, "--strict")
    assert done.status == 0, done.text


def russian_only(node, field=""):
    """Texts for readers that have no English beside their Russian."""
    if isinstance(node, dict):
        if "ru" in node:
            return [] if "en" in node else [node["ru"]]
        return [text for key, inner in node.items() for text in russian_only(inner, key)]
    if isinstance(node, list):
        return [text for inner in node for text in russian_only(inner, field)]
    is_read = field in ("clause", "label", "note", "message", "title", "text", "question", "reason")
    return [node] if is_read and re.search("[а-я]", node) else []


@pytest.mark.parametrize("reference", SHIPPED)
def test_its_texts_are_in_both_languages(reference):
    resolved = resolved_yaml(reglament.load(reference).model.origin)
    assert russian_only(yaml.load(resolved, yaml.BaseLoader)) == []
