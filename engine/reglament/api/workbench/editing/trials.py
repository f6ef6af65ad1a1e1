"""A draft tried on one row of a register while it is being edited."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock
from typing import Any

import numpy as np
import polars as pl

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.catalogue import register_named
from reglament.api.workbench.editing.drafts import Draft
from reglament.api.workbench.editing.relations import definitions_of, relations_of
from reglament.api.workbench.running import given_parameters, resources_for, settings_of
from reglament.api.workbench.values import key_shown, shown
from reglament.diagnostics import ReglamentError, error
from reglament.evaluation.fleet import Evaluation, Options, compute_more, evaluate_fleet
from reglament.evaluation.results import ResultTable, frame_of
from reglament.evaluation.settings import resolve_settings
from reglament.loading.nodes import plain
from reglament.model.definitions import Entity, Model, Variable
from reglament.progress import Progress
from reglament.registers.dataset import Dataset, Table
from reglament.registers.read import Mapped, apart, read_register
from reglament.runs.run import stamp_of

_ROWS_OFFERED, _ROWS_COMPARED, _CELLS_SHOWN = 200, 50, 60
_SIGNIFICANT, _ALL_DIGITS = 6, 15
# Rows by entity.
Rows = dict[str, list[int]]
Key = tuple[tuple[str, Any], ...]


def draft_settings(ask: Ask) -> Json:
    draft = Draft.asked(ask)
    return settings_of(ask, draft.checked[0] or Draft(ask, {}).accepted())


def _dataset(ask: Ask, model: Model, given: Path | Mapped, progress: Progress) -> Dataset:
    """Reading takes longest, and is repeated only when the files or what is asked of them has changed."""
    register, mapping = apart(given)
    assert isinstance(register, Path)
    files = sorted(register.iterdir()) if register.is_dir() else [register]
    asked = [
        plain(model.origin.document.get(section, {})) for section in ("entities", "inputs", "enums", "axes")
    ]
    key = repr((register, mapping and mapping.text, [(file.name, stamp_of(file)) for file in files], asked))
    return ask.workspace.datasets.get(key, lambda: read_register(model, given, progress))


@dataclass
class Trial:
    """An evaluation that computes only what is asked of it, and leaves empty what rests on an error."""

    evaluation: Evaluation
    lock: Lock
    options: Options
    _around: dict[tuple[str, str], Rows] = field(default_factory=dict)

    @classmethod
    def of(cls, ask: Ask, model: Model, after: Model, progress: Progress) -> Trial:
        """The request's settings are for `after`; another model takes those that it knows."""
        parameters = {
            name: text for name, text in given_parameters(ask, after).items() if name in model.parameters
        }
        readings = {name: text for name, text in ask.texts("readings").items() if name in model.readings}
        dataset = _dataset(ask, model, register_named(ask, after), progress)
        options = Options(True, (), resources_for(progress))
        settings = resolve_settings(model, parameters, readings)
        # What is kept holds on to the model and the tables, so their ids are not given to others.
        key = id(model), *map(id, dataset.tables.values()), repr(settings)
        kept = ask.workspace.trials.get(
            key, lambda: (evaluate_fleet(model, dataset, settings, options), Lock())
        )
        return cls(*kept, options)

    @property
    def model(self) -> Model:
        return self.evaluation.context.model

    def keys(self, entity: Entity) -> pl.Series:
        """Each row's key as one text, by which a page names the row."""
        table = self.evaluation.context.tables[entity.name]
        frame = frame_of(ResultTable(entity, (), ()), self.evaluation)
        texts = (
            frame.select(pl.concat_str(pl.all(), separator=" · ")).to_series()
            if frame.width
            else pl.Series([""])
        )
        if table.keyless is None:
            return texts
        return pl.Series([None] * table.size, dtype=pl.String).scatter(np.flatnonzero(~table.keyless), texts)

    def around(self, entity: str, key: str) -> Rows:
        if (entity, key) not in self._around:
            own, tables = self.model.entities.get(entity), self.evaluation.context.tables
            row = self.keys(own).index_of(key) if own and entity in tables else None
            self._around[entity, key] = {} if row is None else rows_around(self.model, tables, entity, [row])
        return self._around[entity, key]

    def cells(self, variable: Variable, entity: str, key: str) -> dict[Key, Any]:
        """The values in the rows that go with the chosen one."""
        with self.lock:
            compute_more(self.evaluation, [variable], self.options)
        # A method may just have made the entity's rows.
        if self.model.entities[variable.entity].produced_by:
            self._around.clear()
        table = ResultTable(self.model.entities[variable.entity], variable.axes, ())
        if variable.name not in table.entity.key:
            table = ResultTable(table.entity, variable.axes, (variable,))
        found: dict[Key, Any] = {}
        for row in self.around(entity, key).get(variable.entity, [])[:_ROWS_COMPARED]:
            for cells in frame_of(table, self.evaluation, slice(row, row + 1)).head(_CELLS_SHOWN).to_dicts():
                found[tuple((name, cells[name]) for name in (*table.entity.key, *variable.axes))] = cells[
                    variable.name
                ]
        return found


def rows_around(model: Model, tables: dict[str, Table], entity: str, rows: list[int]) -> Rows:
    """The rows, those that belong to them, all that these link to, and the tables that every row sees."""
    found = {name: set[int]() for name in tables} | {entity: set(rows)}
    links = [
        link
        for own in model.entities.values()
        for link in own.links.values()
        if link.source in tables and link.name in tables[link.source].links
    ]
    for link in links:
        if link.name == link.target != link.source:
            found[link.source].update(
                np.flatnonzero(
                    np.isin(tables[link.source].links[link.name].rows, list(found[link.target]))
                ).tolist()
            )
    for own in model.entities.values():
        if own.name in tables and (not own.key or (own.axis and not own.owner)):
            found[own.name] = set(range(tables[own.name].size))
    count = -1
    while count < (count := sum(map(len, found.values()))):
        for link in links:
            targets = tables[link.source].links[link.name].rows[list(found[link.source])]
            found[link.target].update(targets[targets >= 0].tolist())
    return {name: sorted(own) for name, own in found.items() if own}


def prominence(entity: Entity) -> tuple[bool, int]:
    """Greatest for the table that a ruleset is chiefly about."""
    return any(rule.main for rule in entity.rules.values()), len(entity.inputs)


def chosen_row(ask: Ask, trial: Trial) -> Json:
    """The entities and rows to choose from, and the choice: by default, a row with the main results."""
    tables = trial.evaluation.context.tables
    entities = [own for own in trial.model.entities.values() if not own.produced_by and tables[own.name].size]
    entities = [own for own in entities if own.key] or entities
    if not entities:
        raise ReglamentError(error("editor.no_rows"))
    entity = next((own for own in entities if own.name == ask.text("entity")), None) or max(
        entities, key=prominence
    )
    keys, search = trial.keys(entity).drop_nulls(), ask.text("search").strip().lower()
    offered = (
        keys.filter(keys.str.to_lowercase().str.contains(search, literal=True)).head(_ROWS_OFFERED).to_list()
    )
    row = ask.text("row") if ask.text("row") in keys else next(iter([*offered, *keys.head(1)]), "")
    return {
        "entities": [(own.name, own.title[ask.language]) for own in entities],
        "entity": entity.name,
        "rows": list(dict.fromkeys([*offered, row])),
        "searchable": len(keys) > _ROWS_OFFERED,
        "row": row,
    }


def effect(ask: Ask) -> Json:
    """The values of an entry, of its neighbours and of the main results: as saved, and with the draft."""
    draft = Draft.asked(ask)
    if (model := draft.checked[0]) is None:
        raise ReglamentError(error("editor.values_wait"))
    definitions, own = definitions_of(model), (ask.text("section"), ask.text("name"))
    near = relations_of(model, *own) or {"uses": [], "used_by": []}
    mains = [entry for entry, definition in definitions.items() if getattr(definition, "main", False)]

    def work(progress: Progress) -> Json:
        after = Trial.of(ask, model, model, progress)
        before: Trial | None = None if draft.unsaved else after
        # As saved, it may not know a parameter, or take the register at all.
        with suppress(ReglamentError):
            before = before or Trial.of(ask, Draft(ask, {}).accepted(), model, progress)
        choice, earlier = chosen_row(ask, after), definitions_of(before.model) if before else {}
        values = {}
        for entry in dict.fromkeys([own, *near["uses"], *near["used_by"], *mains]):
            if isinstance(new := definitions.get(entry), Variable):
                old, place = earlier.get(entry), (choice["entity"], choice["row"])
                then = (old, before.cells(old, *place)) if before and isinstance(old, Variable) else (new, {})
                values["/".join(entry)] = list(
                    _lines(ask, model, then, (new, after.cells(new, *place)), choice)
                )
        refused = ask.diagnostics(after.evaluation.skipped[:3], model)
        shown_for = {name.partition("/")[2].partition(".")[0] for name in values}
        is_cut = any(
            len(after.around(choice["entity"], choice["row"]).get(name, ())) > _ROWS_COMPARED
            for name in shown_for
        )
        cut = is_cut and ask.say("editor.first_rows", limit=_ROWS_COMPARED)
        return {**choice, "cut": cut, "values": values, "mains": mains, "diagnostics": refused}

    return ask.workspace.jobs.start(work)


def _lines(
    ask: Ask,
    model: Model,
    before: tuple[Variable, dict[Key, Any]],
    after: tuple[Variable, dict[Key, Any]],
    choice: Json,
) -> Iterator[Json]:
    (variable, cells), words = after, ask.words
    own_key, chosen = model.entities[choice["entity"]].key, choice["row"].split(" · ")
    for key in cells:
        # With as many digits as it takes to tell the two apart.
        for significant in (_SIGNIFICANT, _ALL_DIGITS):
            old, new = (
                shown(values.get(key), own.type, model, words, significant) for own, values in (before, after)
            )
            if old != new:
                break
        else:
            old = new = shown(cells[key], variable.type, model, words, _SIGNIFICANT)
        rest = {name: part for name, part in key if not (name in own_key and str(part) in chosen)}
        yield {
            "key": key_shown(rest, variable, model, words),
            "old": old,
            "new": new,
            "unit": words.unit(variable.unit),
        }
