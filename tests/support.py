"""Small rulesets and registers, written in place."""

import io
import tempfile
import textwrap
from pathlib import Path

import polars as pl
import pytest
import yaml

import reglament

SHIPPED = sorted(
    f"{path.parent.parent.name}@{path.parent.name}"
    for path in (Path(__file__).parents[1] / "rulesets").glob("*/*/ruleset.yaml")
)
PUMPS = Path(__file__).parent / "cases" / "own-ruleset"
IDENTITY = """\
format: 1
id: trial
edition: "1"
title: Trial
source: {document: Invented, status: example}
"""


def near(values, **tolerance):
    """`pytest.approx` for a list that may have gaps and texts."""
    return [pytest.approx(value, **tolerance) if type(value) in (int, float) else value for value in values]


def write_ruleset(folder, text, **rules):
    """`rules` maps `entity__name` to a formula or to a whole entry."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "ruleset.yaml").write_text(IDENTITY + textwrap.dedent(text), encoding="utf-8")
    entries = {
        name.replace("__", "."): {"clause": "1", **(entry if isinstance(entry, dict) else {"formula": entry})}
        for name, entry in rules.items()
    }
    if entries:
        text = yaml.safe_dump({"rules": entries}, allow_unicode=True, sort_keys=False)
        (folder / "rules.yaml").write_text(text, encoding="utf-8")
    return folder


def ruleset_of(text, **rules):
    with tempfile.TemporaryDirectory() as folder:
        return reglament.load(write_ruleset(Path(folder), text, **rules))


def frames(**tables):
    """CSV texts, with `;` for a line end, as frames of text."""
    return {
        name: pl.read_csv(io.StringIO("\n".join(map(str.strip, text.split(";")))), infer_schema=False)
        for name, text in tables.items()
    }


def write_tables(folder, **tables):
    folder.mkdir(parents=True, exist_ok=True)
    for name, frame in frames(**tables).items():
        frame.write_csv(folder / f"{name}.csv")
    return folder
