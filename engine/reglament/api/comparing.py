"""`diff` and `readings`: what another edition, or another reading, changes."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.api.arguments import AnyMapping, AnyPath, Inputs, reference_of, register_of
from reglament.api.files import check_replaceable, replacing, write_whole
from reglament.diagnostics import Diagnostic, Language, ReglamentError, error, say, warning
from reglament.progress import Progress, unwatched

if TYPE_CHECKING:
    import polars as pl

    from reglament.api.ruleset import Ruleset
    from reglament.editions.changes import Change
    from reglament.editions.impact import Alternative, Trials
    from reglament.model.definitions import Model
    from reglament.runs.movements import Movement


@dataclass(frozen=True)
class Trial:
    """A register to try changes on, with the settings to run it with."""

    inputs: Inputs
    parameters: Mapping[str, object] | None = None
    readings: Mapping[str, str] | None = None
    skip_invalid: bool = False
    progress: Progress = unwatched
    mapping: AnyMapping | None = None

    def prepared(self) -> Trials:
        from reglament.editions.impact import Trials
        from reglament.evaluation.fleet import Options, available_cores
        from reglament.methods.contract import Resources

        options = Options(self.skip_invalid, None, Resources(available_cores(), None, self.progress))
        return Trials(
            register_of(self.inputs, self.mapping), self.parameters or {}, self.readings or {}, options
        )


@dataclass(frozen=True)
class Diff:
    old: str
    new: str
    changes: list[Change]
    diagnostics: list[Diagnostic]
    # None when no register was given.
    movements: list[Movement] | None = field(default=None, repr=False)
    model: Model | None = field(default=None, repr=False)

    def table(self) -> pl.DataFrame:
        """Every cell that moved, as `diff --out` writes it."""
        from reglament.report.comparison_text import movement_table

        return movement_table(self.movements or [], self.changes)

    def write(self, path: AnyPath, language: Language = "ru") -> None:
        """A workbook for `.xlsx`, otherwise `table` as CSV. Only an earlier such file is overwritten."""
        check_diff_destination(path)
        if _is_workbook(path):
            from reglament.report.movement_book import write_movements

            if self.model is None:
                raise ReglamentError(error("compare.needs_input", name=Path(path).name))
            with replacing(Path(path)) as draft:
                write_movements(self.model, self.movements or [], self.changes, draft, language)
        else:
            write_whole(Path(path), self.table().write_csv())

    def render(self, language: Language = "ru", rows: int | None = None) -> str:
        from reglament.report.comparison_text import ComparisonText

        text = ComparisonText(language, rows)
        moved = () if self.movements is None else text.movements(self.movements, self.changes)
        return "\n".join([f"{self.old} → {self.new}", *text.changes(self.changes), *moved])


def _is_workbook(path: AnyPath) -> bool:
    return Path(path).suffix.lower() == ".xlsx"


def check_diff_destination(path: AnyPath) -> None:
    from reglament.report.comparison_text import MOVEMENT_COLUMNS
    from reglament.report.movement_book import MARK

    check_replaceable(Path(path), MARK if _is_workbook(path) else ",".join(MOVEMENT_COLUMNS))


def diff(
    old: AnyPath | Ruleset,
    new: AnyPath | Ruleset,
    inputs: Inputs | None = None,
    parameters: Mapping[str, object] | None = None,
    readings: Mapping[str, str] | None = None,
    *,
    mapping: AnyMapping | None = None,
    skip_invalid: bool = False,
    unpinned: bool = False,
    progress: Progress = unwatched,
) -> Diff:
    """Two editions clause by clause and, on a register, what the difference does to the results."""
    from reglament.editions.changes import changes_between
    from reglament.editions.impact import impact_of

    before, after = _model_of(old, False), _model_of(new, unpinned)
    # The copy of an earlier pin is bound to differ from the present one.
    told = [found for found in (*before.warnings, *after.warnings) if found.code != "pin.namesake"]
    if all(isinstance(own, str | os.PathLike) and (Path(own) / "run.json").is_file() for own in (old, new)):
        told.append(warning("compare.two_runs", old=old, new=new))
    changes = changes_between(before, after)
    if inputs is None:
        return Diff(before.reference, after.reference, changes, told)
    trials = Trial(inputs, parameters, readings, skip_invalid, progress, mapping).prepared()
    impact = impact_of(before, after, changes, trials)
    return Diff(
        before.reference, after.reference, changes, told + impact.diagnostics, impact.movements, after
    )


def _model_of(ruleset: AnyPath | Ruleset, unpinned: bool) -> Model:
    from reglament.compiler.build import build_model
    from reglament.loading.resolving import open_edition

    if isinstance(ruleset, str | os.PathLike):
        return build_model(open_edition(reference_of(ruleset), unpinned))
    return ruleset.model


@dataclass(frozen=True)
class ReadingsEffect:
    model: Model = field(repr=False)
    # The option in force, for each reading.
    chosen: dict[str, str]
    # Each other option of each reading, tried alone. Empty when no register was given.
    alternatives: list[Alternative] = field(default_factory=list, repr=False)
    diagnostics: list[Diagnostic] = field(default_factory=list)

    def table(self) -> pl.DataFrame:
        """Every cell that another option moves."""
        import polars as pl

        from reglament.report.comparison_text import movement_table

        def cells(reading: str, option: str, movements: list[Movement]) -> pl.DataFrame:
            named = pl.lit(reading).alias("reading"), pl.lit(option).alias("option")
            return movement_table(movements, []).drop("changes").with_columns(named)

        moved = [cells(one.reading.name, one.option, one.movements) for one in self.alternatives]
        return pl.concat([cells("", "", []), *moved]).select(
            "reading", "option", pl.exclude("reading", "option")
        )

    @property
    def refused(self) -> dict[tuple[str, str], list[Diagnostic]]:
        """By reading and option, why the register would be refused."""
        return {(one.reading.name, one.option): list(one.refusal) for one in self.alternatives if one.refusal}

    def render(self, language: Language = "ru", rows: int | None = None) -> str:
        from reglament.report.comparison_text import ComparisonText

        text, lines = ComparisonText(language, rows), []
        for name, reading in self.model.readings.items():
            lines += [*text.reading(reading, self.chosen[name], self.alternatives), ""]
        closing = "compare.how_to_choose" if self.chosen else "compare.no_readings"
        return "\n".join([*lines, say(closing, language, name=self.model.reference)])


def readings_effect(model: Model, trial: Trial | None) -> ReadingsEffect:
    from reglament.editions.impact import alternatives_of

    if trial is None:
        return ReadingsEffect(model, {name: reading.default for name, reading in model.readings.items()})
    trials = trial.prepared()
    base = trials.evaluate(model)
    skipped = [found for found in base.diagnostics if found.code == "run.skipped"]
    return ReadingsEffect(model, dict(base.context.settings.readings), alternatives_of(base, trials), skipped)
