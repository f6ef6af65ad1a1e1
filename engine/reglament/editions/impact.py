"""What a new edition does to a register's results, and which of its changes does it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import polars as pl

from reglament.compiler.build import build_model
from reglament.compiler.usage import definitions_in, formulas_of
from reglament.diagnostics import Diagnostic, ReglamentError, note
from reglament.editions.changes import Change
from reglament.evaluation.fleet import Evaluation, Options, evaluate_fleet, resting_on
from reglament.evaluation.settings import resolve_settings
from reglament.loading.merging import SECTIONS
from reglament.loading.nodes import YamlMap
from reglament.model.definitions import Axis, Input, MethodCall, Model, Parameter, Reading, Scale, Table
from reglament.registers.dataset import Dataset
from reglament.registers.read import read_register
from reglament.runs.movements import CAUSES, NEW, OLD, Movement, movements_between
from reglament.runs.run import Register

# Each costs one more evaluation of the register.
_MOST_TRIALS = 30
_READ_BY = ("entities", "inputs", "enums", "axes", "reads")
_SECTION_OF = {
    Parameter: "parameters",
    Reading: "readings",
    Table: "tables",
    Scale: "scales",
    Axis: "axes",
    Input: "inputs",
    MethodCall: "methods",
}


@dataclass(frozen=True)
class Impact:
    """Each movement's cells have CAUSES too: the changes that moved the cell, by position in their list."""

    movements: list[Movement]
    # Errors that were skipped on either side, and the like.
    diagnostics: list[Diagnostic]


class Trials:
    """One register under several editions. It is read again only for one that would read it otherwise."""

    def __init__(
        self,
        register: Register,
        parameters: Mapping[str, object],
        readings: Mapping[str, str],
        options: Options,
    ) -> None:
        self.register, self.parameters, self.readings, self.options = register, parameters, readings, options
        self._read: list[tuple[list[object], Dataset]] = []

    def evaluate(
        self, model: Model, other: Model | None = None, readings: Mapping[str, str] | None = None
    ) -> Evaluation:
        """Settings that only the `other` edition knows are left to it."""
        parameters = _own(self.parameters, model.parameters, other.parameters if other else {})
        chosen = _own(self.readings, model.readings, other.readings if other else {})
        settings = resolve_settings(model, parameters, {**chosen, **(readings or {})})
        return evaluate_fleet(model, self._dataset(model), settings, self.options)

    def _dataset(self, model: Model) -> Dataset:
        layout = reading_layout(model)
        for known, dataset in self._read:
            if known == layout:
                return dataset
        self._read.append((layout, read_register(model, self.register, self.options.resources.progress)))
        return self._read[-1][1]


def reading_layout(model: Model) -> list[object]:
    """Editions that agree in this read a register alike. The order of an enum's members gives their codes."""
    return [*map(model.origin.document.get, _READ_BY), [enum.names for enum in model.enums.values()]]


def _own(given: Mapping[str, Any], own: Mapping[str, object], others: Mapping[str, object]) -> dict[str, Any]:
    return {name: value for name, value in given.items() if name in own or name not in others}


def impact_of(old: Model, new: Model, changes: list[Change], trials: Trials) -> Impact:
    """A change moved a cell if the new edition without that change gives the cell another value."""
    before, after = _evaluated(trials, old, new), _evaluated(trials, new, old)
    movements = movements_between(before, after)
    suspects = [_suspects(movement, old, new, changes) for movement in movements]
    contested = sorted({index for own in suspects if len(own) > 1 for index in own})
    undone = {index: _undone(changes[index], old, after, trials) for index in contested[:_MOST_TRIALS]}
    blamed = [_blamed(movement, own, undone) for movement, own in zip(movements, suspects, strict=True)]
    skipped = [found for side in (before, after) for found in side.diagnostics if found.code == "run.skipped"]
    return Impact(blamed, skipped)


def _evaluated(trials: Trials, model: Model, other: Model) -> Evaluation:
    try:
        return trials.evaluate(model, other)
    except ReglamentError as refusal:
        raise ReglamentError(*refusal.diagnostics, note("compare.refused_by", name=model.reference)) from None


def _rests_on(model: Model, name: str) -> set[tuple[str, str]]:
    """The entries, as (section, name), that a variable's value comes from."""
    variable = model.variable(name)
    steps = resting_on(model, [variable] if variable else [])
    entries: set[tuple[str, str]] = set()
    for step in steps:
        entries.add((_SECTION_OF.get(type(step), "rules"), getattr(step, "id", step.name)))
        entries.add(("entities", getattr(step, "entity", "")))
        if isinstance(step, Input) and step.type.enum:
            entries.add(("enums", step.type.enum.name))
    for used in definitions_in(*(formula for step in steps for formula in formulas_of(step))):
        entries.add((_SECTION_OF.get(type(used), "functions"), used.name))
        # A table's rows and a parameter's value may be written with the labels of members.
        types = [*used.keys, *(own.type for own in used.columns.values())] if isinstance(used, Table) else []
        types += [used.type] if isinstance(used, Parameter) else []
        entries.update(("enums", own.enum.name) for own in types if own.enum)
    return entries


def _suspects(movement: Movement, old: Model, new: Model, changes: list[Change]) -> list[int]:
    """An entry that came or went acts only through another that changed. A check acts by refusing rows."""
    entries = _rests_on(old, movement.variable.id) | _rests_on(new, movement.variable.id)
    lacks_values = movement.cells.null_count().select(OLD, NEW).row(0) != (0, 0)
    return [
        index
        for index, change in enumerate(changes)
        if (change.nature == "changed" and (change.section, change.name) in entries)
        or (change.real and change.section == "checks" and lacks_values)
    ]


def without_changes(changes: Iterable[Change], old: Model, new: Model) -> Model:
    """The new edition with these changes taken back. Raises ReglamentError if it does not stand so."""
    document = new.origin.document.located_copy()
    document.pop("report", None)
    for section in set(SECTIONS) - {"report", "checks"}:
        # What the new edition dropped comes back too, since the old entry may use it.
        document[section] = YamlMap({**old.origin.document.get(section, {}), **document.get(section, {})})
    for change in changes:
        entries = document[change.section] = YamlMap(document.get(change.section, {}))
        if change.nature == "added":
            del entries[change.name]
        else:
            entries[change.name] = old.origin.document[change.section][change.name]
    return build_model(replace(new.origin, document=document))


def _undone(change: Change, old: Model, after: Evaluation, trials: Trials) -> dict[str, Movement] | None:
    """What moves when this one change is taken back; None if the edition does not stand without it."""
    try:
        without = trials.evaluate(without_changes([change], old, after.context.model), old)
    except ReglamentError:
        return None
    return {movement.variable.id: movement for movement in movements_between(without, after)}


def _blamed(
    movement: Movement, suspects: list[int], undone: Mapping[int, dict[str, Movement] | None]
) -> Movement:
    """A cell that no single change accounts for is put down to all the suspects."""
    cells, marks = movement.cells, []
    for index in suspects if len(suspects) > 1 else ():
        trial = undone.get(index)
        moved = trial.get(movement.variable.id) if trial else None
        if trial is None or moved:
            flags = _among(movement, moved) if moved else pl.repeat(True, len(cells), eager=True)
            marks.append(pl.when(pl.lit(flags)).then(index))
    everyone = pl.lit(suspects, pl.List(pl.Int64))
    found = pl.concat_list(marks).list.drop_nulls().cast(pl.List(pl.Int64)) if marks else everyone
    causes = pl.when(found.list.len() > 0).then(found).otherwise(everyone)
    return replace(movement, cells=cells.with_columns(causes.alias(CAUSES)))


def _among(movement: Movement, other: Movement) -> pl.Series:
    """For each cell of the movement, whether the other has it too."""
    shared = [name for name in movement.keys if name in other.keys]
    if not shared:
        return pl.repeat(True, len(movement.cells), eager=True)
    own, others = (side.cells.select(pl.col(shared).cast(pl.String)) for side in (movement, other))
    marked = others.unique().with_columns(pl.lit(True).alias(CAUSES))
    return own.join(marked, on=shared, how="left", maintain_order="left")[CAUSES].is_not_null()


@dataclass(frozen=True)
class Alternative:
    """What another option of a reading would do: move results, or have the register refused."""

    reading: Reading
    option: str
    movements: list[Movement]
    refusal: tuple[Diagnostic, ...] = ()


def alternatives_of(base: Evaluation, trials: Trials) -> list[Alternative]:
    """Each other option of each reading, one at a time."""
    model, found = base.context.model, []
    for reading in model.readings.values():
        for option in reading.options.names:
            if option != base.context.settings.readings[reading.name]:
                try:
                    other = trials.evaluate(model, readings={reading.name: option})
                    found.append(Alternative(reading, option, movements_between(base, other)))
                except ReglamentError as refusal:
                    found.append(Alternative(reading, option, [], refusal.diagnostics))
    return found
