import polars as pl
import pytest

from reglament.runs.table_files import write_parquet


def pieces(count):
    for start in range(0, 3 * count, 3):
        yield pl.DataFrame({"number": range(start, start + 3), "text": ["a", None, str(start)]})


@pytest.mark.parametrize("count", [1, 2, 40])
def test_parquet_has_every_piece_in_its_order(tmp_path, count):
    write_parquet(pieces(count), tmp_path / "table.parquet")
    assert pl.read_parquet(tmp_path / "table.parquet").equals(pl.concat(pieces(count)))


@pytest.mark.parametrize("fault", [KeyboardInterrupt, MemoryError])
def test_a_fault_half_way_through_a_table_comes_out_as_itself(tmp_path, fault):
    def failing():
        yield from pieces(5)
        raise fault

    with pytest.raises(fault):
        write_parquet(failing(), tmp_path / "table.parquet")
