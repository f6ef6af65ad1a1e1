"""The way from one run to another, one difference at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal

from reglament.comparison.registers import (
    ChangedCells,
    ChangedRows,
    Register,
    differences,
    families,
    with_cells,
    without_rows,
)
from reglament.diagnostics import ReglamentError, has_errors
from reglament.editions.changes import Change, changes_between
from reglament.editions.impact import reading_layout, without_changes
from reglament.evaluation.fleet import Evaluation, Options, evaluate_fleet
from reglament.evaluation.settings import resolve_settings
from reglament.model.definitions import Model
from reglament.registers.dataset import Dataset, Mask
from reglament.runs.run import Run
from reglament.version import __version__

# Each stage costs one more computation. Past this many, rules go together, and cells table by table.
_MOST_ONE_BY_ONE = 12


@dataclass(frozen=True)
class Cause:
    kind: Literal["version", "rule", "reading", "parameter", "cells", "removed", "added", "other"]
    # `section/entry`, a setting, `entity.input` or an entity.
    name: str = ""
    # For a version or a setting.
    old: str = ""
    new: str = ""
    change: Change | None = None
    cells: ChangedCells | None = None
    # How many rows of each entity came or went.
    rows: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class State:
    """Settings hold only what was given, so that the rest follows the edition."""

    model: Model
    dataset: Dataset | None
    parameters: Mapping[str, str]
    readings: Mapping[str, str]

    def evaluate(self, options: Options) -> Evaluation | None:
        if self.dataset is None:
            return None
        parameters = {name: text for name, text in self.parameters.items() if name in self.model.parameters}
        readings = {name: text for name, text in self.readings.items() if name in self.model.readings}
        settings = resolve_settings(self.model, parameters, readings)
        return evaluate_fleet(self.model, Dataset(self.dataset.tables), settings, options)


@dataclass(frozen=True)
class Stage:
    causes: tuple[Cause, ...]
    # The state once these causes and all earlier ones have acted. The last stage ends at the new run itself.
    state: Callable[[], State]


class Way:
    """Rules, readings, parameters, changed cells, removed rows, added rows.

    The rules come last instead if the new ones cannot read the old register.
    """

    def __init__(self, old: Run, new: Run) -> None:
        self.old, self.new = old, new
        self.changes = [change for change in changes_between(old.model, new.model) if change.real]
        self._read: list[tuple[Run, list[object], Dataset | None]] = [
            (run, reading_layout(run.model), run.dataset) for run in (old, new)
        ]
        self._rules_first = self._under(old, new.model) is not None
        model = new.model if self._rules_first else old.model
        self.before, self.after = (
            Register(model, dataset)
            if (dataset := self._under(run, model))
            else Register(run.model, run.dataset)
            for run in (old, new)
        )
        self.rows, self.cells = differences(self.before, self.after)

    def _under(self, run: Run, model: Model) -> Dataset | None:
        layout = reading_layout(model)
        for own, known, found in self._read:
            if own is run and known == layout:
                return found
        try:
            dataset = run.read_under(model)
        except ReglamentError as refusal:
            if refusal.diagnostics[0].code == "folder.altered":
                raise
            dataset = None
        usable = (
            dataset if dataset and (run.options.skip_invalid or not has_errors(dataset.diagnostics)) else None
        )
        self._read.append((run, layout, usable))
        return usable

    def stages(self) -> list[Stage]:
        old, new = _state_of(self.old), _state_of(self.new)
        old, new = _completed(old, new), _completed(new, old)
        start = replace(old, model=self.before.model, dataset=self.before.dataset)
        settings = list(self._settings(start, new))
        data = list(self._data(settings[-1].state() if settings else start))
        if self._rules_first:
            stages = [*self._rules(self.old, old), *settings, *data]
        else:
            stages = [*settings, *data, *self._rules(self.new, new)]
        versions = [run.record.get("engine_version", __version__) for run in (self.old, self.new)]
        if versions[0] != __version__:
            stages.insert(0, Stage((Cause("version", old=versions[0], new=__version__),), lambda: old))
        if versions[1] != __version__:
            stages.append(Stage((Cause("version", old=__version__, new=versions[1]),), lambda: new))
        return stages or [Stage((Cause("other"),), lambda: new)]

    def _rules(self, run: Run, state: State) -> Iterator[Stage]:
        # An entry that came or went acts only through another that changed; a check acts by refusing rows.
        acting = [
            own for own in self.changes if (own.nature == "changed" and own.name) or own.section == "checks"
        ]

        def short_of(later: Sequence[Change]) -> State:
            model = without_changes(later, self.old.model, self.new.model) if later else self.new.model
            return replace(state, model=model, dataset=self._under(run, model))

        size = 1 if len(acting) <= _MOST_ONE_BY_ONE else len(acting)
        for start in range(0, len(acting), size):
            causes = (
                Cause("rule", f"{own.section}/{own.name}", change=own) for own in acting[start : start + size]
            )
            yield Stage(tuple(causes), partial(short_of, acting[start + size :]))

    def _settings(self, state: State, goal: State) -> Iterator[Stage]:
        old, new = self.old, self.new
        for name in new.model.readings:
            if state.readings.get(name) != goal.readings.get(name):
                state = replace(state, readings=_with(state.readings, name, goal.readings))
                cause = Cause(
                    "reading", name, old.settings.readings.get(name, ""), new.settings.readings[name]
                )
                yield Stage((cause,), partial(replace, state))
        texts = [run.settings.parameter_texts(run.model) for run in (old, new)]
        for name in new.model.parameters:
            if state.parameters.get(name) != goal.parameters.get(name):
                state = replace(state, parameters=_with(state.parameters, name, goal.parameters))
                cause = Cause("parameter", name, texts[0].get(name, ""), texts[1].get(name, ""))
                yield Stage((cause,), partial(replace, state))

    def _data(self, state: State) -> Iterator[Stage]:
        def with_data(make: Callable[[], Dataset | None]) -> Callable[[], State]:
            return lambda: replace(state, dataset=make() if self.before.model is self.after.model else None)

        plain = [own for own in self.cells if not own.is_link]
        groups: dict[str, list[ChangedCells]] = {}
        for own in plain:
            groups.setdefault(
                own.definition.id if len(plain) <= _MOST_ONE_BY_ONE else own.entity.name, []
            ).append(own)
        done: list[ChangedCells] = []
        for group in groups.values():
            done = done + group
            yield Stage(_of_cells(group), with_data(partial(with_cells, self.before.dataset, done)))

        def old_without(dropped: Sequence[Mapping[str, Mask]]) -> Dataset | None:
            return without_rows(
                Register(state.model, with_cells(self.before.dataset, plain)), _joined(dropped)
            )

        removed, added = (
            families(side, self._rows(side is self.after)) for side in (self.before, self.after)
        )
        for number, (name, masks) in enumerate(removed.items(), 1):
            cause = Cause("removed", name, rows=_counts(masks))
            yield Stage((cause,), with_data(partial(old_without, list(removed.values())[:number])))

        def new_without(number: int) -> Callable[[], State]:
            return with_data(partial(without_rows, self.after, _joined(list(added.values())[number:])))

        if links := [own for own in self.cells if own.is_link]:
            yield Stage(_of_cells(links), new_without(0))
        for number, (name, masks) in enumerate(added.items(), 1):
            yield Stage((Cause("added", name, rows=_counts(masks)),), new_without(number))

    def _rows(self, added: bool) -> list[ChangedRows]:
        return [own for own in self.rows if own.added == added]


def _state_of(run: Run) -> State:
    model, settings = run.model, run.settings
    parameters = {
        name: text
        for name, text in settings.parameter_texts(model).items()
        if settings.parameters[name] != model.parameters[name].value
    }
    readings = {name: own for name, own in settings.readings.items() if own != model.readings[name].default}
    return State(model, run.dataset, parameters, readings)


def _completed(state: State, other: State) -> State:
    """A parameter that only the other edition has is as the other run set it, all the way."""
    foreign = {name: text for name, text in other.parameters.items() if name not in state.model.parameters}
    return replace(state, parameters={**foreign, **state.parameters})


def _with(given: Mapping[str, str], name: str, goal: Mapping[str, str]) -> dict[str, str]:
    return {own: text for own, text in given.items() if own != name} | (
        {name: goal[name]} if name in goal else {}
    )


def _of_cells(changes: Sequence[ChangedCells]) -> tuple[Cause, ...]:
    return tuple(Cause("cells", own.definition.id, cells=own) for own in changes)


def _counts(masks: Mapping[str, Mask]) -> dict[str, int]:
    return {name: int(mask.sum()) for name, mask in masks.items()}


def _joined(groups: Sequence[Mapping[str, Mask]]) -> dict[str, Mask]:
    joined: dict[str, Mask] = {}
    for masks in groups:
        joined |= {name: mask | joined.get(name, False) for name, mask in masks.items()}
    return joined
