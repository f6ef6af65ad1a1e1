"""The shipped examples in other forms, and typed into their templates."""

import csv
import functools
from pathlib import Path

import openpyxl
import polars as pl
import pytest

from register_support import RULESET, Read, workbook_of
from reglament.compiler.build import load_model
from reglament.registers.template import write_template
from support import SHIPPED, write_ruleset

ORDER = "minenergo-risk@2025-draft"
model_of = functools.cache(load_model)


def example_of(reference):
    return Path(__file__).parents[2].joinpath("rulesets", *reference.split("@"), "example")


def tables_of(reference):
    """Long tables, such as hourly ones, are cut short."""
    return {
        path.stem: list(csv.reader(path.read_text(encoding="utf-8").splitlines()))[:500]
        for path in example_of(reference).glob("*.csv")
    }


def typed(reference, language):
    """The example as a person would type it: labels for members, and numbers as numbers."""

    def cell(definition, text):
        if not text or definition.type.kind == "text":
            return text or None
        if enum := definition.type.enum:
            return enum.members[enum.find(text)].label[language]
        if definition.type.kind == "date":
            return ".".join(reversed(text.split("-")))
        return float(text) if definition.type.numeric else {"true": "да", "false": "нет"}[text]

    entities = model_of(reference).entities
    return {
        name: [
            header,
            *([cell(entities[name].inputs[c], t) for c, t in zip(header, row, strict=True)] for row in rows),
        ]
        for name, (header, *rows) in tables_of(reference).items()
    }


def as_russian_csv(folder, encoding, delimiter, suffix):
    def cell(value):
        if isinstance(value, float):
            return f"{value:,}".removesuffix(".0").replace(",", "\xa0").replace(".", ",")
        return value or "н/д"

    for name, (header, *rows) in typed(ORDER, "ru").items():
        entity = model_of(ORDER).entities[name]
        titles = [entity.inputs[column].symbol or entity.inputs[column].title.ru for column in header]
        titles = [
            title if title.encode(encoding, "ignore").decode(encoding) == title else column
            for title, column in zip(titles, header, strict=True)
        ]
        with (folder / f"{entity.title.ru}.{suffix}").open("w", encoding=encoding, newline="") as file:
            lines = [
                ["Реестр"],
                [],
                titles,
                range(1, len(header) + 1),
                *(map(cell, row) for row in reversed(rows)),
            ]
            csv.writer(file, delimiter=delimiter).writerows(lines)
    return folder


def as_frames(tables):
    return {
        name: pl.DataFrame(rows, dict.fromkeys(header, pl.String), orient="row")
        for name, (header, *rows) in tables.items()
    }


def as_parquet(folder):
    for path in example_of(ORDER).glob("*.csv"):
        pl.read_csv(path, infer_schema_length=None).write_parquet(folder / f"{path.stem}.parquet")
    return folder


def as_flat_table(folder):
    tables = {path.stem: pl.read_csv(path, infer_schema=False) for path in example_of(ORDER).glob("*.csv")}
    flat = tables.pop("node")
    for name in ("unit", "facility", "company"):
        flat = flat.join(tables.pop(name), on=f"{name}_id", how="left")
    for name, frame in {"Реестр": flat, **tables}.items():
        frame.write_csv(folder / f"{name}.csv")
    return folder


@pytest.mark.parametrize(
    "save",
    [
        lambda folder: as_russian_csv(folder, "cp1251", ";", "csv"),
        lambda folder: as_russian_csv(folder, "utf-16", "\t", "tsv"),
        lambda folder: workbook_of(folder / "book.xlsx", **typed(ORDER, "en")),
        as_parquet,
        as_flat_table,
    ],
)
def test_the_example_in_another_form_gives_identical_results(tmp_path, cli, save):
    (tmp_path / "in").mkdir()
    for register, out in ((example_of(ORDER), "clean"), (save(tmp_path / "in"), "other")):
        done = cli("run", ORDER, register, "--set", "calc_year=2025", "--format", "csv", "--out", out)
        assert done.status == 0, done.text
    written = [
        {path.name: path.read_bytes() for path in (tmp_path / out).glob("*.csv")}
        for out in ("clean", "other")
    ]
    assert written[0] == written[1] != {}


@pytest.mark.parametrize("language", ["ru", "en"])
@pytest.mark.parametrize("reference", [found for found in SHIPPED if example_of(found).is_dir()])
def test_a_filled_template_reads_as_the_example_does(tmp_path, reference, language):
    model, path = model_of(reference), tmp_path / "template.xlsx"
    write_template(model, path, language)
    book, tables = openpyxl.load_workbook(path), typed(reference, language)
    entities = [entity for entity in model.entities.values() if entity.inputs and not entity.produced_by]
    forms = tuple(entity.form.label[language] for entity in entities if entity.form)
    plain = [sheet for sheet in book.worksheets[1:] if not sheet.title.startswith(forms)]
    for entity, sheet in zip(entities, plain, strict=False):
        header, *rows = tables.get(entity.name, [[]])
        for number, row in enumerate(rows, start=2):
            for name, value in zip(header, row, strict=True):
                sheet.cell(number, list(entity.inputs).index(name) + 1, value)
    book.save(path)
    filled, example = Read(path, model), Read(as_frames(tables_of(reference)), model)
    assert filled.everything() == example.everything()
    assert filled.codes == example.codes


def test_a_template_has_labels_units_notes_lists_and_checks(tmp_path, cli):
    assert cli("template", write_ruleset(tmp_path / "rules", RULESET), "--lang", "ru").status == 0
    book = openpyxl.load_workbook(tmp_path / "trial-template.xlsx")
    assert book.sheetnames == ["Как заполнять", "Станции", "Насосы", "Детали", "Списки значений"]
    parts = book["Детали"]
    assert [cell.value for cell in parts[1]] == ["Насос", "Деталь", "Износ (ИЗНутв), балл"]
    assert "п. 7" in parts["C1"].comment.text
    assert parts.column_dimensions["A"].number_format == "@"
    checks = {str(check.sqref)[0]: check for check in parts.data_validations.dataValidation}
    assert (checks["C"].formula1, checks["C"].formula2) == ("0.0", "100.0")
    assert checks["A"].formula1.startswith("'Насосы'!$A$2")
    lists = [check.formula1 for check in book["Насосы"].data_validations.dataValidation]
    assert "'Списки значений'!$A$2:$A$3" in lists
    assert [cell.value for cell in book["Списки значений"]["A"]] == [
        "Режим",
        "Лёгкий режим (ЛР)",
        "Тяжёлый режим",
    ]


def test_a_template_never_replaces_a_file(tmp_path, cli):
    (tmp_path / "filled.xlsx").write_bytes(b"a week of typing")
    done = cli("template", ORDER, "--out", "filled.xlsx")
    assert (done.status, (tmp_path / "filled.xlsx").read_bytes()) == (2, b"a week of typing")
    assert "not overwritten" in done.err
    assert cli("template", ORDER, "--out", "filled.csv").status == 2
