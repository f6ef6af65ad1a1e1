"""A mapping, from its draft to the run folder."""

import json
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

import reglament
from register_formats import as_xlsx
from register_support import RULESET, Read, folder_of
from reglament import api
from reglament.registers.mapping import MappingFile
from reglament.registers.read import Mapped
from support import frames, write_ruleset

EXPORT = {
    "Справка": [["Выгружено из учётной системы"]],
    "Выгрузка 2025": [
        ["Оборудование цеха"],
        ["Техместо", "Режим работы", "Цена", "Сборочная единица", "Износ детали", "Примечание"],
        ["A", "Лёгк.", 1.5, "a", 10, "новый"],
        ["A", "Лёгк.", 1.5, "b", 30],
        ["B", "Тяж.", 2, "a", 20],
    ],
}
MAPPING = """
tables: {Выгрузка *: part, Справка: ignore}
columns:
  Техместо: pump.pump_id
  Режим работы: pump.duty
  Цена: {input: pump.cost, unit: тыс. руб.}
  Сборочная единица: part.part_id
  Износ детали: part.wear
  Примечание: ignore
values:
  pump.duty: {лёгк: light, Тяж.: Тяжёлый режим}
constants: {station.station_id: Южная}
"""


@pytest.fixture
def files(tmp_path):
    (tmp_path / "export.xlsx").write_bytes(as_xlsx(EXPORT))
    (tmp_path / "ours.yaml").write_text(MAPPING, encoding="utf-8")
    return write_ruleset(tmp_path / "rules", RULESET)


def mapped(register, **mapping):
    return Read(Mapped(register, MappingFile.of(mapping)))


def test_a_run_keeps_its_mapping_and_its_account_and_explains_to_the_cell(tmp_path, cli, files):
    done = cli("run", files, "export.xlsx", "--mapping", "ours.yaml", "--out", "out", "--lang", "ru")
    assert done.status == 0, done.text
    line = "Прочитано 3 строки из 6; пропущены: строки непрочитанных листов и файлов — 1, шапки таблиц — 1"
    assert line in done.out and line in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    sheet = openpyxl.load_workbook(tmp_path / "out" / "results.xlsx")["Учёт строк"]
    rows = [[cell for cell in row if cell] for row in sheet.iter_rows(values_only=True)]
    assert ["C: Цена", "Стоимость"] in rows and ["названия и заголовки разделов", "1", "1"] in rows
    assert (tmp_path / "out" / "mapping.yaml").read_text(encoding="utf-8") == MAPPING
    (tmp_path / "ours.yaml").unlink()
    result = reglament.open_run(tmp_path / "out")
    assert result.table("station").rows() == [("Южная", 3500)]
    assert result.explain("pump.cost", pump_id="B").place.cell == "C5"
    assert reglament.verify(tmp_path / "out") == []
    (tmp_path / "out" / "mapping.yaml").write_text(MAPPING.replace("тыс.", "млн"), encoding="utf-8")
    assert {"verify.altered", "verify.input_cell"} <= {own.code for own in reglament.verify(tmp_path / "out")}


def test_a_refusal_offers_a_draft_of_which_nothing_applies_until_it_is_confirmed(tmp_path, cli, files):
    done = cli("run", files, "export.xlsx", "--out", "out")
    assert done.status == 2 and "# Износ детали: part.wear" in done.err and "reglament mapping" in done.err
    assert cli("mapping", files, "export.xlsx").status == 0
    assert cli("mapping", files, "export.xlsx").status == 2
    assert cli("run", files, "export.xlsx", "--mapping", "mapping.yaml", "--out", "out").status == 2
    text = re.sub(r"(?m)^( +)# ", r"\1", (tmp_path / "mapping.yaml").read_text(encoding="utf-8"))
    for name, meant in (
        ("Техместо", "pump.pump_id"),
        ("Сборочная единица", "part.part_id"),
        ("Выгрузка 2025", "part"),
    ):
        text = re.sub(rf"{name}: \S+", f"{name}: {meant}", text)
    (tmp_path / "mapping.yaml").write_text(text, encoding="utf-8")
    result = reglament.load(files).run(tmp_path / "export.xlsx", mapping=tmp_path / "mapping.yaml")
    assert result.table("pump")["worst"].to_list() == [30, 20]
    assert (
        not reglament.load(files)
        .draft_mapping(tmp_path / "export.xlsx", tmp_path / "mapping.yaml")
        .has_questions
    )


@pytest.mark.parametrize("header", ['a: "b" #c', "- [x]", "2025", "Цена,\nруб.", "a\x85b\x7f"])
def test_a_draft_quotes_whatever_a_header_holds(tmp_path, files, header):
    (tmp_path / "odd.xlsx").write_bytes(as_xlsx({"pump": [["pump_id", "duty", header], ["A", "light", "x"]]}))
    text = reglament.load(files).draft_mapping(tmp_path / "odd.xlsx").text()
    (tmp_path / "odd.yaml").write_text(re.sub(r"(?m)^( +)# ", r"\1", text), encoding="utf-8")
    assert Read(Mapped(tmp_path / "odd.xlsx", MappingFile.read(tmp_path / "odd.yaml"))).codes == []


def test_headings_and_sheet_names_may_stand_for_inputs(tmp_path):
    folder_of(
        tmp_path / "a",
        pump="Насос;Режим / Юг / A;light / B;light / Раздел 2 / Север / C;light / Подпись ____",
    )
    assert mapped(tmp_path / "a", headings="station.station_id").values("pump.station_id") == [
        "Юг",
        "Юг",
        "Север",
    ]
    assert mapped(tmp_path / "a", headings="ignore").values("pump.pump_id") == ["A", "B", "C"]
    folder_of(tmp_path / "b", Юг="Насос;Режим / A;light", Север="Насос;Режим / B;light")
    assert mapped(tmp_path / "b", sheet_names="pump.station_id").values("pump.station_id") == ["Юг", "Север"]
    folder_of(tmp_path / "c", all="Деталь;Износ / Юг / Насос 1 / a;1 / Насос 2 / a;2 / Север / Насос 3 / a;3")
    read = mapped(
        tmp_path / "c", headings=["pump.station_id", "pump.pump_id"], constants={"pump.duty": "light"}
    )
    assert (read.values("pump.station_id"), read.values("part.wear")) == (["Юг", "Юг", "Север"], [1, 2, 3])


@pytest.mark.parametrize(
    "mapping",
    [
        {"wide": {"headers": "part.part_id", "cells": "part.wear"}, "columns": {"Прим.": "ignore"}},
        {
            "tables": {
                "all": {
                    "wide": {"headers": "part.part_id", "cells": "part.wear", "columns": ["вал", "корпус"]}
                }
            }
        },
        {
            "columns": {
                name: {"input": "part.wear", "for": {"part.part_id": own}}
                for name, own in (("вал", "вал"), ("$D", "корпус"))
            }
        },
    ],
)
def test_a_wide_block_becomes_rows(tmp_path, mapping):
    read = mapped(
        folder_of(tmp_path, all="Насос;Режим;вал;корпус;Прим. / A;light;1;2;x / B;light;;3; / C;light;;;"),
        **mapping,
    )
    found = read.everything()
    assert found["pump.pump_id"] == ["A", "B", "C"]
    assert (found["part.part_id"], found["part.wear"]) == (["вал", "корпус", "корпус"], [1, 2, 3])
    assert read.dataset.tables["part"].place(2, "wear").column == "корпус"


@pytest.mark.parametrize(
    ("header", "entry", "outcome"),
    [
        ("Цена, тыс. руб.", {"Цена": "pump.cost"}, [2000]),
        ("Цена в млн руб", {"Цена в млн руб": "pump.cost"}, [2_000_000]),
        ("Цена, руб.", {"Цена": {"input": "pump.cost", "unit": "тыс. руб."}}, "unknown_unit"),
        ("Цена", {"Расценка": "pump.cost"}, "unused"),
    ],
)
def test_a_new_name_does_not_lose_the_unit_nor_hide_a_change(tmp_path, header, entry, outcome):
    read = mapped(folder_of(tmp_path, pump=f"pump_id;duty;{header} / A;light;2"), columns=entry)
    assert outcome in read.codes if isinstance(outcome, str) else read.values("pump.cost") == outcome


def test_a_unit_in_the_mapping_settles_a_note(tmp_path):
    folder_of(tmp_path, pump="В тыс. руб. / pump_id;duty;cost / A;light;2")
    assert mapped(tmp_path, columns={"cost": {"input": "pump.cost", "unit": "kRUB"}}).values("pump.cost") == [
        2000
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("colums: {}", "Did you mean “columns”?"),
        (
            "columns: {A: cost}",
            "ours.yaml:1:14: error: The ruleset has no input “cost”. An input is written as",
        ),
        ("tables: {A: pumps}", "Did you mean “pump”?"),
        ("values: {pump.duty: {a: hevy}}", "Did you mean"),
        ("values: {pump.duty: {Т.: light, т: heavy}}", "are read alike"),
        ("columns: {A: {input: pump.cost, unit: штуковин}}", "is no unit"),
        ("columns: [A]", "ours.yaml:1:10"),
    ],
)
def test_a_faulty_mapping_is_refused_with_its_place(tmp_path, cli, files, text, words):
    (tmp_path / "ours.yaml").write_text(text, encoding="utf-8")
    done = cli("run", files, "export.xlsx", "--mapping", "ours.yaml", "--out", "out")
    assert done.status == 2 and words in done.err


def test_frames_and_several_files_verify_from_their_copies(tmp_path, cli, files):
    mapping = {"tables": {"наши": "pump"}, "columns": {"код": "pump.pump_id"}}
    reglament.load(files).run(frames(наши="код,duty;A,light"), mapping=mapping).write(tmp_path / "one", "csv")
    folder_of(tmp_path / "a", север="pump_id;duty / A;light")
    folder_of(tmp_path / "b", юг="pump_id;duty / B;light", север="pump_id;duty / C;light")
    assert cli("run", files, "b/юг.csv", "a/север.csv", "--out", "two", "--format", "csv").status == 0
    assert reglament.verify(tmp_path / "one") == reglament.verify(tmp_path / "two") == []
    assert reglament.open_run(tmp_path / "two").explain("pump.duty", pump_id="B").place.file == "юг.csv"
    assert "different names" in cli("run", files, "a/север.csv", "b/север.csv", "--out", "three").err


def test_a_run_of_the_first_release_verifies_as_that_read_it(tmp_path):
    """It left out a sheet of old rows and a column net of tax, and took a lone name for a station."""
    folder = shutil.copytree(Path(__file__).parent / "files" / "run-0.1.0", tmp_path / "run")
    assert json.loads((folder / "run.json").read_bytes())["engine_version"] == "0.1.0"
    verdict = api.verification(folder)
    assert verdict.problems == []
    assert "verify.read_otherwise" in [own.code for own in verdict.notes]


def test_a_draft_lists_the_unknown_headers_of_a_wide_block(tmp_path, files):
    folder_of(tmp_path / "in", pump="Насос;Лёгк.;Тяжёлый режим / A;1; / B;;2")
    mapping = {"wide": {"headers": "pump.duty", "cells": "pump.cost"}}
    assert "    # Лёгк.: light" in reglament.load(files).draft_mapping(tmp_path / "in", mapping).text()
