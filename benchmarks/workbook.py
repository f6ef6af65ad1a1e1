"""Reading and validating a workbook of 100,000 rows, beside fastexcel alone."""

from __future__ import annotations

import tempfile
from pathlib import Path

import fastexcel
import numpy as np
import polars as pl

from benchmarks.harness import Measurement, best_in_turn
from reglament.compiler.build import load_model
from reglament.registers.read import read_register

ROWS = 100_000
KINDS = ["Магнитопровод", "Обмотки трансформатора", "Изоляционная система", "Высоковольтный ввод"]


def register(rows: int) -> dict[str, pl.DataFrame]:
    """Invented transformers of four nodes each, in the order of their keys."""
    random, number = np.random.default_rng(1), np.arange(rows)
    base, year = random.integers(700, 1000, rows) / 10, random.integers(2018, 2024, rows)
    units = pl.Series(np.arange(rows // 4)).cast(pl.String).str.zfill(8)
    nodes = {
        "unit_id": units.gather(number // 4),
        "node_id": number % 4 + 1,
        "node": pl.Series(KINDS).gather(number % 4),
        "its_base": base,
        "base_year": year,
        "its_actual": np.round(base - random.integers(0, 150, rows) / 10, 1),
        "actual_year": year + 1,
    }
    return {"unit": pl.DataFrame({"unit_id": units, "equipment": "transformer"}), "node": pl.DataFrame(nodes)}


def write_workbook(path: Path, frames: dict[str, pl.DataFrame]) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(path) as book:
        for name, frame in frames.items():
            sheet = book.add_worksheet(name)
            for index, column in enumerate(frame):
                sheet.write_column(0, index, [column.name, *column])


def fastexcel_alone(path: Path) -> dict[str, pl.DataFrame]:
    reader = fastexcel.read_excel(path)
    return {name: reader.load_sheet(name).to_polars() for name in reader.sheet_names}


def measure() -> list[Measurement]:
    model = load_model("minenergo-risk@2025-draft")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "register.xlsx"
        write_workbook(path, register(ROWS))
        read, plain = read_register(model, path), fastexcel_alone(path)["node"]
        columns = read.tables["node"].columns
        numeric = ("its_base", "base_year", "its_actual", "actual_year")
        agrees = not read.diagnostics and all(
            np.array_equal(columns[name].values, plain[name]) for name in numeric
        )
        ours, alone = best_in_turn(
            lambda: read_register(model, path), lambda: fastexcel_alone(path), repeats=9
        )
    work = f"Reading and validating a workbook of {ROWS:,} rows"
    return [Measurement(work, ours, "s", alone, "fastexcel alone", 2, agrees)]
