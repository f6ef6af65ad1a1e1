import threading

import reglament
from reglament.runs import folder_writer as folder
from support import ruleset_of, write_tables


def test_a_result_table_is_not_hashed_while_it_is_being_written(tmp_path, monkeypatch):
    begun, kept = threading.Event(), threading.Event()
    keep_sources, write_parquet = folder._keep_sources, folder.write_parquet

    def keep_late(*arguments):
        begun.wait(10)
        try:
            return keep_sources(*arguments)
        finally:
            kept.set()

    def write_slowly(chunks, path):
        path.touch()
        begun.set()
        kept.wait(10)
        write_parquet(chunks, path)

    monkeypatch.setattr(folder, "_keep_sources", keep_late)
    monkeypatch.setattr(folder, "write_parquet", write_slowly)
    ruleset = ruleset_of("entities: {pump: {key: [pump_id]}}", pump__one="1")
    register = write_tables(tmp_path / "register", pump="pump_id; A")
    ruleset.run(register).write(tmp_path / "run", formats=["xlsx"])
    assert reglament.verify(tmp_path / "run") == []
