"""A run: a ruleset, a register and what was computed from them."""

from __future__ import annotations

import gc
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reglament.compiler.unit_check import unit_warnings
from reglament.diagnostics import Diagnostic, Place, ReglamentError, error
from reglament.evaluation.fleet import Evaluation, Options, evaluate_fleet
from reglament.evaluation.results import ResultTable, result_tables
from reglament.evaluation.settings import Settings
from reglament.model.definitions import Model
from reglament.registers.dataset import Dataset
from reglament.registers.read import Mapped, read_register
from reglament.registers.sources import Register as Unmapped
from reglament.runs.run_json import file_hash
from reglament.runs.whose_rules import altered_rules

if TYPE_CHECKING:
    from reglament.explain.outlook import Outlook
    from reglament.explain.steps import Step

Register = Unmapped | Mapped

_ROWS_WORTH_COLLECTING = 300_000


@dataclass(eq=False)
class Run:
    model: Model
    dataset: Dataset
    evaluation: Evaluation
    options: Options
    # What was read: files, a folder or frames, perhaps with a mapping.
    register: Register
    # The size and time of each file as it was read, to notice a change before it is copied.
    stamps: dict[Path, tuple[int, int]] = field(default_factory=dict)
    # run.json as schemas/run.schema.json has it. Empty until the run is written, and without `outputs` and
    # `seal` while the workbook and the report are being made.
    record: dict[str, Any] = field(default_factory=dict)
    # Read back from a run folder, with its values still to be computed.
    reopened: bool = False
    folder: Path | None = None
    # What the user calls it, for the record.
    name: str = ""

    @property
    def settings(self) -> Settings:
        return self.evaluation.context.settings

    @property
    def diagnostics(self) -> list[Diagnostic]:
        return self.evaluation.diagnostics

    @cached_property
    def tables(self) -> dict[str, ResultTable]:
        return result_tables(self.model, self.evaluation.outputs)

    def read_under(self, model: Model) -> Dataset:
        """The run's register as other rules would read it."""
        for name, digest in self.record["inputs"].items() if self.folder else ():
            path = Path(self.folder or "", name)
            if not path.is_file() or file_hash(path) != digest:
                raise ReglamentError(error("folder.altered", Place(str(path))))
        return read_register(model, self.register)

    def explain(self, name: str, key: Mapping[str, object], depth: int | None = None) -> Step:
        """`key` has the entity's key columns and a point on each axis of the variable."""
        from reglament.explain.derivation import explain
        from reglament.runs.stated_values import note_other_values

        step = explain(self.evaluation, name, key, depth)
        note_other_values(self, step)
        return step

    def outlook(self, name: str, key: Mapping[str, object]) -> Outlook:
        from reglament.explain.sensitivity import outlook

        return outlook(self.evaluation, name, key)


def stamp_of(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_size, status.st_mtime_ns


def compute_run(model: Model, register: Register, settings: Settings, options: Options) -> Run:
    dataset = read_register(model, register, options.resources.progress)
    if sum(table.size for table in dataset.tables.values()) > _ROWS_WORTH_COLLECTING:
        # The readers' objects refer to one another, and hold every cell as text until they are collected.
        gc.collect()
    stamps = {path: stamp_of(path) for path in dataset.files}
    evaluation = evaluate_fleet(model, dataset, settings, options)
    evaluation.diagnostics[:0] = [*altered_rules(model.origin), *unit_warnings(model), *model.warnings]
    return Run(model, dataset, evaluation, options, register, stamps)
