"""Rows: those that are no data, those that are wrong, and flat tables."""

import random

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reglament
from register_support import RULESET, Read, folder_of
from reglament.compiler.build import load_model
from support import frames, write_ruleset

PUMPS = "pump_id,duty,cost / A,light,10 / B,heavy,20"
CLEAN = {"pump.pump_id": ["A", "B"], "pump.duty": ["light", "heavy"], "pump.cost": [10, 20]}


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        (f"Реестр насосов, 2025 год /  / {PUMPS}", []),
        (",,,, / ,pump_id,,duty,cost / ,A,,light,10 / ,,,, /  / ,B,,heavy,20 / , ,,-,", []),
        ("pump_id,duty,cost / 1,2,3 / A,light,10 / B,heavy,20", ["column_numbers"]),
        ("Насос,Режим,Стоимость / pump_id,duty,cost / A,light,10 / B,heavy,20", []),
        ("Насос,Режим,Стоимость / ,,тыс. руб. / A,light,0.01 / B,heavy,0.02", ["converted"]),
        (",,тыс. руб. / Насос,Режим,Стоимость / A,light,0.01 / B,heavy,0.02", ["converted"]),
        ("pump_id,duty,cost / A,light,10 / pump_id,duty,cost / B,heavy,20", []),
        (f"{PUMPS} / Итого,,30", ["totals"]),
        (f"{PUMPS} / ,ВСЕГО:,30", ["totals"]),
        ("pump_id,duty,cost / A,light,10 / Итого по цеху 1,,10 / B,heavy,20 / Total,,30", ["totals"]),
        (f"{PUMPS} /  / Главный инженер,,подпись / Источник: журнал", ["footnotes"]),
        ("pump_id,duty,cost, / A,light,10, / B,heavy,20,", []),
        ("pump_id,duty,cost / A,light,10, / B,heavy,20,", []),
        (f"Z,light,5 / {PUMPS}", ["above_header"]),
        ("sep=| / pump_id|duty|cost / A|light|10 / B|heavy|20", []),
        ('pump_id, duty, cost / "A", "light", 10 / B, heavy, 20', []),
    ],
)
def test_what_surrounds_the_data_changes_nothing(tmp_path, text, codes):
    read = Read(folder_of(tmp_path, pump=text))
    assert (read.everything(), read.codes) == (CLEAN, codes)


def test_a_unit_in_a_title_is_not_ignored(tmp_path):
    assert Read(folder_of(tmp_path, pump=f"Реестр (суммы в тыс. руб.) / {PUMPS}")).codes == ["unit_in_title"]


def test_a_real_row_may_be_called_like_a_total(tmp_path):
    read = Read(folder_of(tmp_path, pump=f"{PUMPS} / Итого,light,30 / Всеволожский,light,1"))
    assert (len(read.values("pump.cost")), read.codes) == (4, ["totals_kept"])


def test_a_total_that_could_be_data_is_an_error(tmp_path):
    assert Read(folder_of(tmp_path, station="station_id / А / Итого / Б")).codes == ["perhaps_totals"]


def test_a_first_row_of_small_numbers_may_be_data(tmp_path):
    read = Read(
        folder_of(tmp_path, pump="pump_id,duty / 1,light", part="pump_id,part_id,wear / 1,2,3 / 1,3,9")
    )
    assert (read.values("part.wear"), read.codes) == ([3, 9], ["perhaps_column_numbers"])


@pytest.mark.parametrize("padding", [0, 20_000])
def test_a_row_that_has_slipped_is_never_trusted(tmp_path, padding):
    filler = "".join(f"F{number},light,1, / " for number in range(padding))
    read = Read(folder_of(tmp_path, pump=f"pump_id,duty,cost,power / {filler}A,light,10,5, / B,light,2"))
    assert read.codes == ["long_row", "short_rows"]
    assert read.errors[0].place.row == padding + 2
    assert read.values("pump.cost").count("!") == 1


def test_a_stray_quote_swallows_no_rows_of_a_large_file(tmp_path):
    rows = [f"P{number},light" for number in range(20_000)]
    rows[500], rows[600] = '"A,light', '"B,light'
    assert Read(folder_of(tmp_path, pump=" / ".join(["pump_id,duty", *rows]))).codes == ["quotes"]


def test_other_tables_can_put_a_point_in_doubt(tmp_path):
    folder_of(tmp_path, pump="pump_id;duty;cost / A;light;250.000", part="pump_id;part_id;wear / A;a;2,5")
    assert Read(tmp_path).codes == ["ambiguous_point"]


def test_a_large_file_reads_as_a_small_one_does(tmp_path):
    names = [f"Н{number % 7}-{number}" for number in range(12_000)]
    rows = [f'"{name}";Т;{number},5' for number, name in enumerate(names)]
    random.Random(1).shuffle(rows)
    text = "\r\n".join(["Реестр", "Насос;Режим;Стоимость", *rows[:900], "", *rows[900:], "Итого;;1", ""])
    read = Read(folder_of(tmp_path, pump=text.encode("cp1251")))
    order = sorted(range(len(names)), key=lambda number: (number % 7, number))
    assert read.values("pump.pump_id") == [names[number] for number in order]
    assert read.values("pump.cost") == [number + 0.5 for number in order]
    assert read.codes == ["windows_1251", "totals"]
    assert read.dataset.tables["pump"].source_rows.max() == len(names) + 3


@pytest.mark.parametrize("size", [30, 900])
def test_numbers_in_identifiers_are_ordered_as_numbers(size):
    for names in (
        [str(number) for number in range(size)],
        [f"{a}{n}" for n in range(1, size) for a in ("0", "")],
    ):
        rows = ";".join(f"{name},light" for name in reversed(names))
        assert Read(frames(pump=f"pump_id,duty;{rows}")).values("pump.pump_id") == names


@settings(max_examples=20)
@given(
    st.lists(
        st.text("0019-Тa", min_size=1, max_size=6).map("№{}".format), min_size=2, max_size=20, unique=True
    )
)
def test_identifiers_are_in_the_same_order_in_a_table_of_any_size(names):
    def order(rows):
        read = Read({"station": pl.DataFrame({"station_id": rows})})
        return [name for name in read.values("station.station_id") if name in names]

    assert order(names) == order([*names, *(f"x{number}" for number in range(600))])


def test_every_error_is_reported_at_once_and_nothing_is_written(tmp_path, cli):
    folder_of(
        tmp_path / "in",
        pump="pump_id,duty,cost / 007,light,-1 / B,hevy,2 / B,light,2",
        part="pump_id,part_id,wear / 7,a,1 / C,a,150 / B,b,",
    )
    done = cli("run", write_ruleset(tmp_path / "rules", RULESET), "in", "--out", "out")
    assert done.status == 2
    assert not (tmp_path / "out").exists()
    for expected in (
        "pump.csv, row 2, column “cost”: error: “-1” is out of range: expected a number that is at least 0.",
        "Did you mean “Heavy”?",
        "pump.csv, row 4, column “pump_id”: error: The key “B” is a duplicate: row 3",
        "differs in leading zeros",
        "has no row “C”",
        "“150” is out of range: expected a number from 0 to 100.",
        "part.csv, row 4, column “wear”: error: The cell is empty",
    ):
        assert expected in done.err


def test_a_flood_of_errors_is_counted():
    read = Read(frames(pump="pump_id,duty,cost;" + ";".join(f"{number},light,x" for number in range(1500))))
    assert len(read.errors) == 1001
    assert "500 more" in read.text


@pytest.mark.parametrize(
    ("row", "worst"),
    [
        ("P-2,z,150", [1, None, 3]),
        ("P-2,b,9", [1, None, 3]),
        ("P-2,,9", [1, None, 3]),
        # Named nearly as its parent is.
        ("р-01,z,9", [None, 2, 3]),
        ("P-22,z,9", [1, None, 3]),
        ("P-33,c,9", [1, 2, 3]),
        # Named as nobody is, so its parent is not in the register.
        ("Fan,z,9", [1, 2, 3]),
        # Not named at all: it may be anybody's who lacks such a part.
        (",a,9", [1, None, None]),
        ("P-1,z,9,5", [None, 2, 3]),
    ],
)
def test_no_parent_of_a_skipped_row_looks_complete(tmp_path, row, worst):
    folder_of(
        tmp_path / "in",
        pump="pump_id,duty / P-1,light / P-2,light / P-3,light",
        part=f"pump_id,part_id,wear / P-1,a,1 / P-2,b,2 / {row} / P-3,c,3",
    )
    ruleset = reglament.load(write_ruleset(tmp_path / "rules", RULESET))
    result = ruleset.run(tmp_path / "in", skip_invalid=True)
    assert result.table("pump")["worst"].to_list() == worst
    assert ("input.strays" in [found.code for found in result.diagnostics]) is (None not in worst)
    assert result.explain("pump.worst", pump_id="P-2") is not None


def test_a_duplicate_under_another_parent_leaves_both_incomplete(tmp_path):
    register = frames(
        station="station_id;S;T;U", pump="pump_id,station_id,duty;A,S,light;A,T,light;B,U,light"
    )
    result = reglament.load(write_ruleset(tmp_path, RULESET)).run(register, skip_invalid=True)
    assert result.table("station")["total"].to_list() == [None, None, 5]


FLAT = "Станция,Насос,Режим,Стоимость,Деталь,Износ"
NESTED = {
    "station.station_id": ["S"],
    "pump.pump_id": ["A", "B", "C"],
    "pump.station_id": ["S", "S", None],
    "pump.duty": ["light", "heavy", "light"],
    "pump.cost": [10, None, 30],
    "part.pump_id": ["A", "A", "B"],
    "part.part_id": ["a", "b", "a"],
    "part.wear": [1, 2, 3],
}


@pytest.mark.parametrize("name", ["Реестр", "part", "Насосы"])
@pytest.mark.parametrize("second", ["S,A,ЛР,10.0,b,2", ",A,,,b,2"])
def test_a_flat_table_gives_all_its_entities(tmp_path, name, second):
    folder_of(tmp_path, **{name: f"{FLAT} / S,A,light,10,a,1 / S,B,heavy,,a,3 / {second} / ,C,light,30,,"})
    assert Read(tmp_path).everything() == Read(tmp_path / f"{name}.csv").everything() == NESTED


def test_rows_named_after_their_kind_need_no_identifiers(tmp_path):
    text = RULESET.replace("pump.pump_id: {", "pump.pump_id: {type: text, default: duty, ")
    folder_of(tmp_path / "in", all="Режим,Деталь,Износ / ЛР,a,1 / light,b,2")
    read = Read(tmp_path / "in", load_model(write_ruleset(tmp_path / "rules", text)))
    assert read.values("pump.pump_id") * 2 == read.values("part.pump_id") == ["Лёгкий режим (ЛР)"] * 2


def test_repeated_values_that_disagree_are_an_error(tmp_path):
    read = Read(folder_of(tmp_path, all=f"{FLAT} / S,A,light,10,a,1 / S,A,light,11,b,2"))
    assert (read.codes, read.values("pump.cost")) == (["disagreement"], ["!"])
    assert "row 3, column “Стоимость” (A): error: This row says “11”, but row 2 says “10”" in read.text


def test_merged_cells_that_an_export_left_empty(tmp_path):
    rows = "S,A,light,10,a,1 / ,,,,b,2 / {},B,heavy,,a,3"
    read = Read(folder_of(tmp_path, all=f"{FLAT} / {rows.format('S')}"))
    assert (read.values("part.pump_id"), read.codes) == (["A", "A", "B"], ["filled_down"])
    assert "perhaps_merged" in Read(folder_of(tmp_path, all=f"{FLAT} / {rows.format('')}")).codes


def test_a_gap_among_repeated_names_is_a_slip(tmp_path):
    read = Read(folder_of(tmp_path, all=f"{FLAT} / S,A,light,10,a,1 / S,A,light,10,b,2 / ,,,,c,3"))
    assert [found.code for found in read.errors] == ["input.empty"]


def test_a_parent_named_only_by_its_key_comes_from_a_lone_file_but_not_from_a_folder(tmp_path):
    folder_of(tmp_path, pump="pump_id,station_id,duty / A,S,light")
    assert Read(tmp_path / "pump.csv").values("station.station_id") == ["S"]
    assert Read(tmp_path).codes == ["no_such_table"]


def test_a_long_table_tells_its_errors_column_by_column(tmp_path):
    rows = ["A,light,2000,1,x", "B,light,2000,-1,1", "C,light,y,1,1", "D,z,2000,1,1"]
    rows += [f"P{number},light,2000,1,1" for number in range(25_000)]
    read = Read(folder_of(tmp_path, pump=" / ".join(["pump_id,duty,built,cost,power", *rows])))
    places = [(found.place.column, found.place.row) for found in read.errors]
    assert places == [("duty", 5), ("built", 4), ("cost", 3), ("power", 2)]


def test_a_few_children_find_their_parents_in_a_long_table(tmp_path):
    pumps = " / ".join(["pump_id,duty", *(f"P{number},light" for number in range(12_000))])
    parts = "pump_id,part_id,wear / P11999,a,1 / P7,a,1 / P12000,a,1 / P7,b,1"
    read = Read(folder_of(tmp_path, pump=pumps, part=parts))
    assert read.dataset.tables["part"].links["pump"].rows.tolist() == [7, 7, 11_999, -1]
    assert [(found.code, found.place.row) for found in read.errors] == [("input.no_such_row", 4)]
