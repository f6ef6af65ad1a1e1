"""The results of one computation as plain frames, and the pairing of two frames' rows by key."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from reglament.diagnostics import Place, ReglamentError, error
from reglament.evaluation.fleet import Evaluation, compute_more
from reglament.evaluation.results import ResultTable, frame_of, result_tables
from reglament.runs.folder_writer import table_paths
from reglament.runs.run import Run
from reglament.runs.run_json import file_hash, listed_files
from reglament.version import __version__

OLD_ROW, NEW_ROW = "(old row)", "(new row)"


@dataclass(frozen=True)
class Results:
    table: ResultTable
    frame: pl.DataFrame

    @property
    def keys(self) -> list[str]:
        return [*self.table.entity.key, *self.table.axes]


# By entity and axes, whatever their order.
Snapshot = dict[tuple[str, frozenset[str]], Results]


def snapshot_of(evaluation: Evaluation) -> Snapshot:
    compute_more(evaluation, evaluation.outputs)
    return {
        (table.entity.name, frozenset(table.axes)): Results(table, frame_of(table, evaluation))
        for table in result_tables(evaluation.context.model, evaluation.outputs).values()
    }


def as_written(run: Run) -> Snapshot:
    """The numbers that the run's own version gave, which this one may have corrected."""
    snapshot, listed, folder = snapshot_of(run.evaluation), listed_files(run.record), run.folder
    if folder is None or run.record["engine_version"] == __version__:
        return snapshot
    for name, own in snapshot.items():
        path = table_paths(folder, own.table.name, run.record["options"]["formats"])[-1]
        if not path.is_file() or file_hash(path) != listed.get(path.relative_to(folder).as_posix()):
            raise ReglamentError(error("folder.altered", Place(str(path))))
        if path.suffix == ".csv":
            frame = pl.read_csv(path, schema_overrides=own.frame.schema, glob=False)
        else:
            frame = pl.read_parquet(path, glob=False)
        snapshot[name] = Results(own.table, frame)
    return snapshot


def paired_rows(old: pl.DataFrame, new: pl.DataFrame, keys: Sequence[str]) -> pl.DataFrame:
    """OLD_ROW and NEW_ROW of each key that both have, in the order of the new."""
    olds, news = old.with_row_index(OLD_ROW), new.with_row_index(NEW_ROW)
    if not keys or old.select(keys).equals(new.select(keys)):
        size = min(len(old), len(new))
        return pl.DataFrame([olds[OLD_ROW][:size], news[NEW_ROW][:size]])
    alike = [
        pl.col(name) if old[name].dtype == new[name].dtype else pl.col(name).cast(pl.String) for name in keys
    ]
    olds, news = olds.select(OLD_ROW, *alike), news.select(NEW_ROW, *alike)
    return news.join(olds, on=list(keys), maintain_order="left").select(OLD_ROW, NEW_ROW)
