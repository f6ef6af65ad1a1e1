"""What every shipped ruleset must do, with no code for any one of them."""

import json

import polars as pl
import pytest

import reglament
from reglament.evaluation.findings import main_rules
from support import SHIPPED


@pytest.mark.parametrize("reference", SHIPPED)
def test_its_example_runs_verifies_and_explains(cli, reference):
    done = cli("demo", reference, "--format", "csv,xlsx,html", "--out", "run")
    assert done.status == 0, done.err
    assert reglament.verify("run") == []
    model = reglament.load(reference)._model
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
