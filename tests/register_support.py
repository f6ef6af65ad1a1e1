"""A small ruleset, and registers for it in many forms."""

import functools
import tempfile
from pathlib import Path

import openpyxl
import polars as pl

from reglament.compiler.build import load_model
from reglament.diagnostics import ReglamentError
from reglament.registers.read import read_register
from support import write_ruleset

RULESET = """
enums:
  duty:
    light: {ru: Лёгкий режим (ЛР), en: Light}
    heavy: {ru: Тяжёлый режим, en: Heavy, aliases: [Т]}
entities:
  station: {key: [station_id], label: {ru: Станции, en: Stations}}
  pump: {key: [pump_id], links: {station: {by: [station_id], optional: true}}, label: Насосы}
  part: {key: [pump_id, part_id], links: {pump: [pump_id]}, label: {ru: Детали, en: Parts}}
inputs:
  station.station_id: {label: {ru: Станция, en: Station}}
  pump.pump_id: {label: {ru: Насос, en: Pump}}
  pump.duty: {type: duty, label: {ru: Режим, en: Duty}}
  pump.built: {type: integer, optional: true, label: {ru: Год выпуска, en: Year built}}
  pump.cost: {unit: RUB, min: 0, default: 5, symbol: Сзам, label: {ru: Стоимость, en: Cost}}
  pump.power: {unit: kW, optional: true, label: {ru: Мощность, en: Power}}
  pump.share: {unit: "1", min: 0, max: 1, optional: true, label: Доля}
  pump.load: {unit: "%", optional: true, label: Загрузка}
  pump.spare: {type: boolean, optional: true, label: Резерв}
  part.part_id: {label: Деталь}
  part.wear: {unit: point, min: 0, max: 100, symbol: ИЗНутв, label: {ru: Износ, en: Wear}, clause: п. 7}
rules:
  pump.worst: {clause: "1", formula: max(part.wear)}
  pump.parts: {clause: "1", formula: count(part)}
  station.total: {clause: "2", formula: sum(pump.cost)}
"""


@functools.cache
def model():
    with tempfile.TemporaryDirectory() as folder:
        return load_model(write_ruleset(Path(folder), RULESET))


def folder_of(folder, **texts):
    """Files of CSV, with ` / ` for a line end."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in texts.items():
        data = text if isinstance(text, bytes) else (text.replace(" / ", "\n") + "\n").encode()
        (folder / f"{name}.csv").write_bytes(data)
    return folder


def workbook_of(path, change=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(book)
    book.save(path)
    return path


class Read:
    """What a register was read as. `refused` is for faults of whole files and columns."""

    def __init__(self, inputs, of=None):
        self.model = of or model()
        try:
            self.dataset = read_register(self.model, inputs)
            self.diagnostics, self.refused = self.dataset.diagnostics, False
        except ReglamentError as refusal:
            self.diagnostics, self.refused = list(refusal.diagnostics), True
        self.codes = [found.code.partition(".")[2] for found in self.diagnostics]
        self.errors = [found for found in self.diagnostics if found.level == "error"]
        self.text = "\n".join(found.render("en") for found in self.diagnostics)
        assert all(found.render("ru") for found in self.diagnostics)

    def values(self, name):
        """None for an empty cell, and "!" for a refused one."""
        assert not self.refused, self.text
        entity, _, name = name.partition(".")
        column = self.dataset.tables[entity].columns[name]
        values = pl.Series(column.values).to_list()
        if enum := self.model.entities[entity].inputs[name].type.enum:
            values = [enum.names[code] for code in values]
        for mask, stand_in in ((column.empty, None), (column.invalid, "!")):
            if mask is not None:
                values = [stand_in if masked else value for value, masked in zip(values, mask, strict=True)]
        return values

    def everything(self):
        assert not self.errors, self.text
        names = [
            f"{entity}.{name}" for entity, table in self.dataset.tables.items() for name in table.columns
        ]
        return {name: values for name in names if set(values := self.values(name)) - {None}}
