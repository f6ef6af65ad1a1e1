"""A checked ruleset, and all that is done with one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.api.arguments import AnyMapping, AnyPath, Inputs, names_of, reference_of, register_of
from reglament.api.checking import CheckReport, TestReport, check_loaded, test_loaded
from reglament.api.clauses import Clauses, clauses_of
from reglament.api.comparing import ReadingsEffect, Trial, readings_effect
from reglament.api.files import check_replaceable, write_whole
from reglament.api.mappings import DraftMapping, draft_mapping
from reglament.api.result import Result
from reglament.diagnostics import Diagnostic, Language
from reglament.progress import Progress, unwatched

if TYPE_CHECKING:
    from reglament.loading.examples import Example
    from reglament.model.definitions import Model


def load(ruleset: AnyPath, *, unpinned: bool = False) -> Ruleset:
    """A checked ruleset, by `id@edition` or by its folder. `unpinned` takes it as it is now."""
    from reglament.compiler.build import build_model
    from reglament.loading.resolving import open_edition

    return Ruleset(build_model(open_edition(reference_of(ruleset), unpinned)))


def demo_ruleset() -> Ruleset:
    from reglament.loading.examples import first_demo

    return load(first_demo())


class Ruleset:
    def __init__(self, model: Model) -> None:
        self.model = model

    def __repr__(self) -> str:
        return f"<Ruleset {self.model.reference}>"

    @property
    def id(self) -> str:
        return self.model.id

    @property
    def edition(self) -> str:
        return self.model.edition

    @property
    def reference(self) -> str:
        return self.model.reference

    @property
    def warnings(self) -> list[Diagnostic]:
        """What loading it had to say."""
        return list(self.model.warnings)

    @property
    def content_hash(self) -> str:
        from reglament.loading.hashing import content_hash

        return content_hash(self.model.origin)

    def example(self) -> Example:
        """The register that it comes with, and the settings to run it with."""
        from reglament.loading.examples import example_of

        return example_of(self.model.origin)

    def clauses(self, text: AnyPath, newer: AnyPath | None = None) -> Clauses:
        """The ruleset beside a copy of its regulation, and what a newer text changes."""
        return clauses_of(self.model, text, newer)

    def write_page(self, path: AnyPath, language: Language = "ru", *, clauses: Clauses | None = None) -> None:
        """The ruleset as one offline page. Only an earlier such page is overwritten."""
        from reglament.report.ruleset_page import MARK, ruleset_page

        check_replaceable(Path(path), MARK)
        write_whole(Path(path), ruleset_page(self.model, language, clauses.beside if clauses else None))

    def write_template(self, path: AnyPath, language: Language = "ru") -> None:
        """A workbook to fill in. An existing file is never overwritten."""
        from reglament.registers.template import write_template

        write_template(self.model, Path(path), language)

    def run(
        self,
        inputs: Inputs,
        parameters: Mapping[str, object] | None = None,
        readings: Mapping[str, str] | None = None,
        *,
        mapping: AnyMapping | None = None,
        skip_invalid: bool = False,
        only: Iterable[str] | None = None,
        threads: int | None = None,
        scheduler: str | None = None,
        progress: Progress = unwatched,
    ) -> Result:
        """`inputs` is a file, a folder, a list of files, or polars or pandas frames by entity name."""
        from reglament.evaluation.fleet import Options, available_cores, outputs_of
        from reglament.evaluation.settings import resolve_settings
        from reglament.methods.contract import Resources
        from reglament.runs.run import compute_run

        settings = resolve_settings(self.model, parameters, readings)
        resources = Resources(threads or available_cores(), scheduler, progress)
        options = Options(skip_invalid, None if only is None else names_of(only), resources)
        outputs_of(self.model, options.only)
        return Result(compute_run(self.model, register_of(inputs, mapping), settings, options))

    def draft_mapping(self, inputs: Inputs, mapping: AnyMapping | None = None) -> DraftMapping:
        """The nearest matches for the names of a register that neither the ruleset nor `mapping` knows."""
        return draft_mapping(self.model, inputs, mapping)

    def check(self) -> CheckReport:
        """Units, unused entries and all else that can be said without a register."""
        return check_loaded(self.model)

    def test(self) -> TestReport:
        """The ruleset's own tests, and what they do not reach."""
        return test_loaded(self.model)

    def readings(
        self,
        inputs: Inputs | None = None,
        parameters: Mapping[str, object] | None = None,
        readings: Mapping[str, str] | None = None,
        *,
        mapping: AnyMapping | None = None,
        skip_invalid: bool = False,
        progress: Progress = unwatched,
    ) -> ReadingsEffect:
        """The regulation's ambiguities and, on a register, how far each other option moves the results."""
        trial = (
            None if inputs is None else Trial(inputs, parameters, readings, skip_invalid, progress, mapping)
        )
        return readings_effect(self.model, trial)
