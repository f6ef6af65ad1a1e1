"""The `data` folder of a run: the register as typed columns, and what methods gave.

With it a value can be explained without reading the register again or running a method a second time.
"""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from reglament.evaluation.causes import Cause
from reglament.evaluation.context import Context
from reglament.evaluation.fleet import Evaluation, outputs_of
from reglament.evaluation.settings import Settings
from reglament.evaluation.values import Array, Value
from reglament.model.definitions import Model
from reglament.registers.dataset import Column, LinkColumn, Part, Table

_INDEX = "index.json"
_METHODS = "methods.npz"


def write_data(evaluation: Evaluation, folder: Path) -> None:
    context = evaluation.context
    index: dict[str, Any] = {
        "axes": {name: [span.start, span.stop - 1] for name, span in context.axes.items()},
        "tables": {},
        "unmade": {name: _causes_json(causes) for name, causes in context.unmade.items()},
        "methods": _write_methods(evaluation, folder),
    }
    for name, table in context.tables.items():
        arrays = _arrays_of(table) | {":refused": context.refused.get(name)}
        frame = pl.DataFrame({label: array for label, array in arrays.items() if array is not None})
        if table.size and frame.width:
            with (folder / f"{name}.arrow").open("wb") as file:
                frame.write_ipc(file, compression="lz4")
        index["tables"][name] = {
            "size": table.size,
            "file": table.file,
            "sheet": table.sheet,
            "stored": bool(table.size and frame.width),
            "columns": {
                label: [own.header, own.letter, own.converted_from] for label, own in table.columns.items()
            },
            "links": list(table.links),
            **({"parts": list(map(asdict, table.parts))} if table.parts else {}),
        }
    (folder / _INDEX).write_bytes(json.dumps(index).encode())


def _arrays_of(table: Table) -> dict[str, Any]:
    arrays: dict[str, Any] = {":row": table.source_rows, ":keyless": table.keyless, ":part": table.part_rows}
    for name, column in table.columns.items():
        arrays |= {name: column.values, f"{name}:empty": column.empty, f"{name}:invalid": column.invalid}
    for name, link in table.links.items():
        arrays |= {f"{name}:link": link.rows, f"{name}:broken": link.invalid}
    return arrays


def _causes_json(causes: Iterable[Cause]) -> list[list[str]]:
    return [[cause.kind, cause.subject] for cause in causes]


def _write_methods(evaluation: Evaluation, folder: Path) -> dict[str, list[list[str]]]:
    """The causes of each output's gaps; the arrays go to a file."""
    causes, arrays = {}, {}
    for call in evaluation.context.model.methods.values():
        for port, output in call.outputs.items():
            if value := evaluation.values.get(output):
                name = f"{call.name}.{port}"
                causes[name] = _causes_json(value.gaps)
                arrays[name] = value.data.astype(str) if value.data.dtype == object else value.data
                arrays |= {f"{name}.{number}": mask for number, mask in enumerate(value.gaps.values())}
    if arrays:
        np.savez_compressed(folder / _METHODS, allow_pickle=False, **arrays)
    return causes


def read_data(model: Model, settings: Settings, folder: Path, only: tuple[str, ...] | None) -> Evaluation:
    """An evaluation in which nothing but the axes and the methods has been computed."""
    index = json.loads((folder / _INDEX).read_bytes())
    context = Context(model, {}, settings)
    context.axes = {name: range(first, last + 1) for name, (first, last) in index["axes"].items()}
    context.unmade = {name: tuple(Cause(*cause) for cause in own) for name, own in index["unmade"].items()}
    for name in model.entities:
        if name in index["tables"]:
            _read_table(name, index["tables"][name], folder, context)
    evaluation = Evaluation(context, outputs_of(model, only))
    if index["methods"]:
        with np.load(folder / _METHODS, allow_pickle=False) as arrays:
            for name, causes in index["methods"].items():
                call, _, port = name.partition(".")
                data = arrays[name]
                gaps = {Cause(*cause): arrays[f"{name}.{number}"] for number, cause in enumerate(causes)}
                value = Value(data.astype(object) if data.dtype.kind == "U" else data, gaps)
                evaluation.values[model.methods[call].outputs[port]] = value
    return evaluation


def columns_read(folder: Path) -> dict[tuple[str, str], set[str]]:
    """By file and sheet, the letters of the columns that the tables came from."""
    letters: dict[tuple[str, str], set[str]] = {}
    for table in json.loads((folder / _INDEX).read_bytes())["tables"].values():
        own = {letter for _, letter, _ in table["columns"].values() if letter}
        letters.setdefault((table["file"], table["sheet"]), set()).update(own)
    return letters


def _read_table(name: str, entry: dict[str, Any], folder: Path, context: Context) -> None:
    frame = pl.read_ipc((folder / f"{name}.arrow").read_bytes()) if entry["stored"] else pl.DataFrame()

    def array(label: str) -> Array | None:
        return frame[label].to_numpy() if label in frame else None

    table = context.tables[name] = Table(entry["size"], file=entry["file"], sheet=entry["sheet"])
    table.source_rows, table.keyless = array(":row"), array(":keyless")
    table.parts, table.part_rows = [Part(**part) for part in entry.get("parts", ())], array(":part")
    for label, details in entry["columns"].items():
        is_text = context.model.entities[name].inputs[label].type.kind == "text"
        cells = frame[label] if table.size else pl.Series(dtype=pl.String if is_text else pl.Int16)
        masks = array(f"{label}:empty"), array(f"{label}:invalid")
        table.columns[label] = Column(cells if is_text else cells.to_numpy(), *masks, *details)
    for label in entry["links"]:
        rows = frame[f"{label}:link"].to_numpy() if table.size else np.zeros(0, np.int64)
        table.links[label] = LinkColumn(rows, array(f"{label}:broken"))
    if (refused := array(":refused")) is not None:
        context.refused[name] = refused
