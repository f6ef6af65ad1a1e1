"""Live workbooks as LibreOffice computes them."""

import shutil
import subprocess
from dataclasses import replace
from fractions import Fraction

import openpyxl
import polars as pl
import pytest

from reglament.evaluation.exact.cells import Cell
from reglament.evaluation.exact.evaluator import ExactEvaluator
from reglament.language.dates import as_date
from reglament.model.definitions import Reading
from reglament.report.live import planning
from reglament.report.live.formula import State
from reglament.report.live.writing import write_live_workbook

needs_office = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")


def recalculate(folder):
    """Every workbook of the folder, in one start of the program. Gives a function that opens one."""
    profile, files = (folder.parent / "office").as_uri(), sorted(map(str, folder.glob("*.xlsx")))
    command = ["soffice", f"-env:UserInstallation={profile}", "--headless", "--convert-to", "xlsx"]
    subprocess.run([*command, "--outdir", str(folder / "done"), *files], check=True, capture_output=True)
    return lambda name: openpyxl.load_workbook(folder / "done" / name, data_only=True, read_only=True)


def change_inputs(plan, evaluation, chance, numbers=()):
    """Change the run itself after its formulas were compiled. Gives the plan with the engine's new values."""
    context, grid = evaluation.context, plan.compiler.grid
    for subject in sorted(grid.plain, key=grid.subjects.get):
        own = subject.variable if isinstance(subject, Cell) else subject
        if own in plan.feeds_constants or subject in grid.constants or chance.random() > 0.3:
            continue
        if isinstance(own, Reading):
            context.settings.readings[own.name] = chance.choice(own.options.names)
        elif isinstance(subject, Cell):
            _change_cell(context.tables[own.entity], own, subject.row, chance, numbers)
    kept = plan.compiler.exact.known
    fresh = replace(evaluation, values=dict(kept))
    cells = [own for own in grid.subjects if isinstance(own, Cell)]
    return replace(plan, values=planning._values(fresh, ExactEvaluator(context, kept), cells))


def _change_cell(table, own, row, chance, numbers):
    column = table.columns.get(own.name)
    if column is None or isinstance(column.values, pl.Series):
        return
    values = column.values.copy()
    empty = values != values if column.empty is None else column.empty.copy()
    if own.type.enum:
        new = chance.randrange(len(own.type.enum.members))
    elif own.type.kind == "boolean":
        new = chance.random() < 0.5
    else:
        whole = [values[row] + step for step in (-2, -1, 1, 3)]
        near = [round(values[row] * share, 2) for share in (0.5, 0.8, 1.1)] + [50, 70]
        new = chance.choice(numbers or near if own.type.kind == "number" else whole)
        if own.bounds.broken_by(Fraction(str(new))):
            return
    values[row], empty[row] = new, not own.required and chance.random() < 0.2
    table.columns[own.name] = replace(column, values=values, empty=empty)


def written(plan, path):
    write_live_workbook(plan, "", path)
    return plan


def disagreements(plan, book):
    """Where the engine has a fault, the workbook may have met a missing value first."""
    namer, words = plan.compiler.namer, plan.compiler.ranges.words
    rows = book.worksheets[2].iter_rows(min_row=3, max_col=10, values_only=True)
    found = {(row[9], row[2] or ""): row[4] for row in rows}
    wrong = []
    for cell, wanted in plan.values.items():
        if cell in plan.compiler.grid.plain or wanted is State.FAULT:
            continue
        own, type_ = found[cell.variable.id, namer.whole_key(cell)], cell.variable.type
        if wanted is State.MISSING:
            wanted = "#N/A"
        elif type_.enum:
            wanted = words(type_.enum)[wanted]
        elif type_.kind == "date":
            wanted, own = as_date(wanted), own.date() if hasattr(own, "date") else own
        elif type_.numeric:
            wanted = pytest.approx(float(wanted), rel=1e-9, abs=1e-8 if wanted == 0 else 0)
        if (own if own is not None else "") != wanted:
            wrong.append((cell.variable.id, namer.whole_key(cell), own, wanted))
    return wrong
