"""Random registers in random mixes of layouts and formats, whole and damaged."""

import random
from pathlib import Path

import pytest

from register_formats import as_csv, as_html, as_mhtml, as_xlsb, as_xlsx, as_xml_2003, unzipped, zipped
from register_support import Read

HEADER = ["Станция", "Насос", "Режим", "Стоимость", "Год выпуска", "Деталь", "Износ"]
COST, BUILT, PART = 3, 4, 5
BOOKS = (as_xlsx, as_xlsb, as_xml_2003, as_mhtml)
TEXTS = (
    as_csv,
    lambda rows: as_csv(rows, ","),
    lambda rows: as_csv(rows, "\t", "utf-16"),
    lambda rows: as_csv(rows, ";", "cp866"),
    lambda rows: as_html(rows).encode("cp1251"),
)


def invent(chance):
    """For each station, its flat rows."""
    stations, number = [], 0
    for name in chance.sample(["ПС Юг", "ПС Север", "ГРЭС-2", "Заря", "ТЭЦ 5"], chance.randint(1, 4)):
        stations.append([])
        for _ in range(chance.randint(1, 3)):
            number += 1
            pump = [name, f"Н-{number}", chance.choice(["light", "heavy"]), chance.randint(1, 999) * 500]
            pump.append(chance.randint(1990, 2020))
            parts = chance.sample(["вал", "корпус", "опора 1", "7"], chance.randint(1, 3))
            stations[-1] += [[*pump, part, chance.randint(0, 200) / 2] for part in parts]
    return stations


def laid_out(rows, style):
    for before, row in zip([[None] * 2, *rows], rows, strict=False):
        new_station, new_pump = row[0] != before[0], row[1] != before[1]
        if style in ("stations apart", "outline") and new_station:
            yield row[:1]
        if style == "outline" and new_pump:
            yield [None, *row[1:PART]]
        blank = (
            PART if style == "outline" or (style == "merged" and not new_pump) else style == "stations apart"
        )
        yield [None] * blank + row[blank:]


def sheet_of(stations, chance):
    scale = chance.choice([1, 1000])
    header = [list(HEADER)]
    header[0][COST] += chance.choice(["", " без НДС"]) + ", тыс. руб." * (scale > 1)
    if chance.random() < 0.4:
        header[0][BUILT] = "Выпуск"
        header.append([None] * COST + ["значение", "год"])
    if chance.random() < 0.3:
        header.append(list(range(1, len(HEADER) + 1)))
    style, total, body = chance.choice(["flat", "merged", "stations apart", "outline"]), 0, []
    for number, rows in enumerate(stations, 1):
        rows = [[*row[:COST], row[COST] / scale, *row[COST + 1 :]] for row in rows]
        if body and chance.random() < 0.3:
            body += [[], ["Филиал Дальний"], *header]
        body += [[f"Раздел {number}"]] * (chance.random() < 0.3)
        body += laid_out(rows, style)
        total += (own := sum({row[1]: row[COST] for row in rows}.values()))
        body += [[chance.choice(["Итого", f"Итого по {rows[0][0]}", None]), None, None, own]] * (
            chance.random() < 0.3
        )
    body += [[chance.choice(["Всего", "По филиалу"]), None, None, total]] * (chance.random() < 0.5)
    body += chance.choice(
        [[], [["По предприятию"]], [[], ["Главный инженер", None, "Иванов"]], [["Примечание: нет"]]]
    )
    rows = [[*row, *[None] * (len(HEADER) - len(row))] for row in header + body]
    if chance.random() < 0.4:
        rows = [
            [*row, "Пояснение" if row[1] == "Насос" else "новый" if row[-1] and row[PART] != 6 else None]
            for row in rows
        ]
        rows = [[*row[:-1], 8] if row[:2] == [1, 2] else row for row in rows]
    margin = [None] * chance.randint(0, 2)
    return [margin + row for row in [["Реестр насосов"], []] * chance.randint(0, 1) + rows]


def export(seed, folder):
    """Gives the stations, and the number of rows that are not empty."""
    chance = random.Random(seed)
    stations = invent(chance)
    cut = chance.randint(1, len(stations))
    names = chance.choice([("Север", "Юг"), ("Детали", "Детали (2)"), ("Лист1", "Лист2")])
    sheets = {
        name: sheet_of(own, chance)
        for name, own in zip(names, (stations[:cut], stations[cut:]), strict=True)
        if own
    }
    if chance.random() < 0.4:
        sheets["Справка"] = [["Кто", "Телефон"], ["Иванов", 12345]]
    folder.mkdir()
    if chance.random() < 0.5:
        (folder / "export.xls").write_bytes(chance.choice(BOOKS)(sheets))
    else:
        for name, rows in sheets.items():
            (folder / f"{name}.xls").write_bytes(chance.choice(TEXTS)(rows))
    return stations, sum(any(cell is not None for cell in row) for rows in sheets.values() for row in rows)


@pytest.mark.parametrize("seed", range(40))
def test_any_mix_of_layouts_gives_the_register_that_was_saved(tmp_path, seed):
    stations, filled = export(seed, tmp_path / "in")
    read = Read(tmp_path / "in")
    found, rows = read.everything(), [row for own in stations for row in own]

    def table(entity, *names):
        return sorted(zip(*(found[f"{entity}.{name}"] for name in names), strict=True))

    assert table("station", "station_id") == sorted({(row[0],) for row in rows})
    assert table("pump", "station_id", "pump_id", "duty", "cost", "built") == sorted(
        {tuple(row[:PART]) for row in rows}
    )
    assert table("part", "pump_id", "part_id", "wear") == sorted((row[1], *row[PART:]) for row in rows)
    assert sum(sheet.rows for sheet in read.dataset.account) == filled
    assert "total_differs" not in read.codes


def damaged(data, chance):
    if data.startswith(b"PK") and chance.random() < 0.8:
        parts = unzipped(data)
        name = chance.choice([name for name in parts if name.startswith("xl/") or name == "content.xml"])
        return zipped(parts | {name: damaged(parts[name], chance)})
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(data) + 1)
        piece = data[start : start + chance.choice([1, 1, 4, 40])]
        signs = [b"", piece * 3, chance.randbytes(len(piece)), b"99999999", b'"', b";", b"\n", b"\xff" * 4]
        data = data[:start] + chance.choice(signs) + data[start + len(piece) :]
    return data[: chance.randrange(len(data) + 1)] if chance.random() < 0.1 else data


@pytest.mark.parametrize("seed", range(30))
def test_a_damaged_file_is_read_or_refused_and_nothing_else(tmp_path, seed):
    chance = random.Random(seed)
    export(seed, tmp_path / "in")
    saved = Path(__file__).parent / "files" / chance.choice(["flat.xls", "flat.xlsx", "flat.ods"])
    for source in [chance.choice(sorted((tmp_path / "in").iterdir()))] * 3 + [saved]:
        (tmp_path / "damaged.xls").write_bytes(damaged(source.read_bytes(), chance))
        read = Read(tmp_path / "damaged.xls")
        assert read.errors if read.refused else any(table.size for table in read.dataset.tables.values())
