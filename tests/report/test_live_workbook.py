"""Live workbooks, recalculated by LibreOffice, against the engine and against values worked by hand."""

import os
import random
import re
import zipfile
from itertools import product

import openpyxl
import pytest

import reglament
from evaluation.test_differential import DECIMALS, Formulas, FormulasOfRegulations, random_run
from live_support import change_inputs, disagreements, needs_office, recalculate, written
from reglament.language.builtins import BUILTINS
from reglament.language.dates import DATE_FUNCTIONS
from reglament.report.live import grid
from reglament.report.live.functions import FUNCTIONS
from reglament.report.live.planning import plan
from support import frames, ruleset_of, write_ruleset, write_tables

SEEDS = range(int(os.environ.get("REGLAMENT_EXAMPLES", "4")))
# A value of each shipped ruleset, for the first row of its table.
SHIPPED = {
    "minenergo-risk": "unit",
    "example-company": "unit.risk",
    "hydro-renewal": "criterion.effective_age",
    "repair-programme": "option",
    "fault-tree": "event",
    "substation-repair": "equipment",
    "thermal-availability": "sample",
    "soees-adequacy": "system.eens_mwh",
}
QUICK = {"soees-adequacy": {"states": 2000}}
PUMPS = """
    enums:
      duty: {light: Лёгкий, heavy: Тяжёлый}
    entities:
      pump: {key: [pump_id]}
    inputs:
      pump.a: {type: number, min: 0}
      pump.b: {type: number, optional: true}
      pump.duty: {type: duty}
    tables:
      factor: {clause: "1", keys: [duty], rows: {light: 1, heavy: 10}}
    scales:
      band: {clause: "1", bands: {"[0, 0.8]": 100, "(0.8, 50]": 200}}
"""
PUMP = "pump_id,a,b,duty; =1+1,3,1,light"
RISK = "band(a - b) + round((a - b) / 32, 2) * factor[duty]"
# The cells a, b and duty, and the result. 8893945.87 - 8893945.07 is 0.80000000074 in floating point.
EDITS = [
    (3, 1, "Лёгкий", 200.06),
    (3, 1, "Тяжёлый", 200.6),
    (8893945.87, 8893945.07, "heavy", 100.3),
    (8893945.87, 8893945.0699, "light", 200.03),
    (100.1, 99.94, "light", 100.01),
    (3, None, "light", "#N/A"),
    (100, 1, "light", "#NUM!"),
    (-1, -2, "light", "#NUM!"),
    ("три", 1, "light", "#NUM!"),
    (3, 1, "medium", "#NUM!"),
]
EXCEL_2010 = """
    ABS AND AVERAGE BINOMDIST CHAR DATE DAY EDATE EXACT EXP FACT GAMMALN IF IFERROR INDEX INT ISERR ISNA
    ISNUMBER LN LOG10 MATCH MAX MID MIN MONTH NA NORMDIST NORMSDIST NORMSINV NOT OR PERCENTILE PI
    POISSON PRODUCT ROUND ROW SQRT SUM SUMPRODUCT TEXT YEAR
"""
EVERY_FUNCTION = """
    axes:
      t: {from: 1, to: 3}
    enums:
      kind: {red: Красный, green: 'Зелёный "*"', blue: Синий}
    entities:
      box: {key: [box_id]}
      part: {key: [part_id], links: {box: [box_id]}}
    inputs:
      box.kind: {type: kind}
      box.day: {type: date}
      box.x: {type: number, default: t / 4}
      part.kind: {type: kind}
      part.name: {type: text}
      part.n: {type: integer}
    tables:
      fits: {keys: [kind, kind], partial: true, rows: {red: {red: 1, green: 1, blue: 1}, blue: {red: 1}}}
      by_name: {clause: "1", keys: [text], default: 0, rows: {a: 1, A: 2, "*": 3}}
"""
OTHERS = [
    "absent(fits[kind, part.kind])",
    "join(part.name where part.n > 1 by -part.n)",
    "last(part.n by part.name)",
    "sum(by_name[part.name] * part.n + part.place)",
    'concat(text(kind), " ", label(kind), " ", day, " ", count(part), " ", given(x))',
    "any(part.n > 4) or all(part.n < 9)",
    "add_months(day, t) > date_of(2020, 3, 30)",
    "years_between(add_years(day, 4 * t), 2020-02-29) + year_of(day) + month_of(add_days(day, t))",
    "normal_log_survival(t ^ 4 - 8, 0, 1) * expm1(x / 1000000) * ln1p(x / 1000000)",
    "(t - 1) ^ (t - 1)",
]


def _example(name):
    ruleset = reglament.load(name)
    example = ruleset.example()
    return ruleset.run(example.folder, example.parameters | QUICK.get(name, {}), example.readings)


def _every_function():
    arguments = {1: "x", 2: "x, 2", 3: "x, 0.4, 1.5"}
    counts = {"binomial": "t, 4, x", "poisson": "t, x"}
    calls = [
        f"{name}({counts.get(name.split('_')[0], arguments[own.arity])})" for name, own in BUILTINS.items()
    ]
    rules = {f"box__r{number}": text for number, text in enumerate([*calls, *OTHERS])}
    ruleset = ruleset_of(EVERY_FUNCTION, part__place="rank(by -n within kind)", **rules)
    parts = "part_id,box_id,kind,name,n; 1,b,red,a,2; 2,b,red,A,5; 3,b,blue,b,3; 4,b,red,B,2"
    return ruleset.run(frames(box="box_id,kind,day,x; b,red,2020-01-31,", part=parts))


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder, plans = tmp_path_factory.mktemp("live") / "books", {}
    folder.mkdir()

    def add(name, result, asked, key, numbers=()):
        evaluation = result.run.evaluation
        plans[f"{name}.xlsx"] = own = written(plan(evaluation, asked, key, "ru"), folder / f"{name}.xlsx")
        changed = change_inputs(own, evaluation, random.Random(name), numbers)
        plans[f"{name}-changed.xlsx"] = written(changed, folder / f"{name}-changed.xlsx")

    for name, asked in SHIPPED.items():
        result = _example(name)
        context = result.run.evaluation.context
        starts = {axis: span.start for axis, span in context.axes.items()} if "." in asked else {}
        add(name, result, asked, context.key_of(asked.partition(".")[0], 0) | starts)
    for seed in SEEDS:
        result = random_run(seed, (FormulasOfRegulations, Formulas)[seed % 3 == 2])[1]
        entity, key = (("item", {"item_id": "u"}), ("group", {"group_id": "a"}))[seed % 2]
        add(f"random-{seed}", result, entity, key, [float(own) for own in DECIMALS.split()[:-1]])
    add("functions", _every_function(), "box", {})
    ruleset_of(PUMPS, pump__y=RISK).run(frames(pump=PUMP)).write_workbook(folder / "pump.xlsx", "pump.y")
    for number, edit in enumerate(EDITS):
        book = openpyxl.load_workbook(folder / "pump.xlsx")
        cells = {row[-1].value: row[4] for row in book["Данные"].iter_rows(min_row=3)}
        cells["pump.a"].value, cells["pump.b"].value, cells["pump.duty"].value = edit[:3]
        book.save(folder / f"edit-{number}.xlsx")
    return folder, plans, recalculate(folder)


@needs_office
@pytest.mark.parametrize(
    ("name", "ending"),
    list(product([*SHIPPED, "functions", *(f"random-{seed}" for seed in SEEDS)], ["", "-changed"])),
)
def test_every_formula_gives_the_engines_value(books, name, ending):
    _, plans, opened = books
    assert disagreements(plans[f"{name}{ending}.xlsx"], opened(f"{name}{ending}.xlsx")) == []


@needs_office
@pytest.mark.parametrize("number", range(len(EDITS)))
def test_an_edited_cell_gives_the_value_worked_by_hand(books, number):
    book, wanted = books[2](f"edit-{number}.xlsx"), EDITS[number][3]
    ((sheet, cell),) = book.defined_names["result"].destinations
    assert book[sheet][cell.replace("$", "")].value == (
        wanted if isinstance(wanted, str) else pytest.approx(wanted)
    )
    # The counts of changed inputs and of values that are not the engine's.
    assert (book[sheet]["B3"].value > 0, book[sheet]["B4"].value > 0) == (number > 0, number > 0)


@needs_office
def test_formulas_keep_to_excel_2010_and_its_limits(books):
    for name in books[1]:
        with zipfile.ZipFile(books[0] / name) as book:
            sheets = "".join(book.read(part).decode() for part in book.namelist() if "worksheets/" in part)
        formulas = re.findall("<f>(.*?)</f>", sheets)
        assert max(map(len, formulas)) < 8192
        assert set(re.findall(r"([\w.]+)\(", re.sub('"[^"]*"', "", " ".join(formulas)))) <= set(
            EXCEL_2010.split()
        )


def test_every_built_in_function_has_a_formula():
    assert {*BUILTINS, *DATE_FUNCTIONS} <= set(FUNCTIONS)


def test_the_command_writes_a_workbook_and_spares_other_files(cli, tmp_path, monkeypatch):
    write_ruleset(tmp_path / "rules", PUMPS, pump__y=RISK)
    write_tables(tmp_path / "register", pump=PUMP)
    cli("run", "rules", "register", "--format", "csv", "--out", "run")
    for _ in range(2):
        assert cli("explain", "run", "pump.y", "--out", "y.xlsx").status == 0
    book = openpyxl.load_workbook(tmp_path / "y.xlsx")
    assert book.worksheets[2]["C3"].data_type == "s"
    book.properties.lastModifiedBy = "auditor"
    book.save(tmp_path / "y.xlsx")
    kept = (tmp_path / "y.xlsx").read_bytes()
    assert cli("explain", "run", "pump.y", "--out", "y.xlsx").status != 0
    assert (tmp_path / "y.xlsx").read_bytes() == kept
    assert ".xlsx" in cli("explain", "run", "pump.y", "--out", "y.txt").err
    monkeypatch.setattr(grid, "MOST_CELLS", 3)
    assert cli("explain", "run", "pump", "--out", "large.xlsx").status != 0
    assert not (tmp_path / "large.xlsx").exists()
