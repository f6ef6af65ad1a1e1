"""The comparison of two runs as chapters."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from itertools import accumulate, pairwise
from typing import Any

import polars as pl

from reglament.comparison.attribution import Attribution, Step
from reglament.comparison.registers import ChangedCells, ChangedRows
from reglament.comparison.snapshots import NEW_ROW
from reglament.comparison.stages import Cause
from reglament.comparison.totals import Bridge
from reglament.diagnostics import Language, say
from reglament.language.dates import parse_date
from reglament.loading.differences import one_line
from reglament.loading.revisions import standing_of, standing_text
from reglament.model.definitions import Definition, Variable
from reglament.model.types import Type
from reglament.report.narrator import title_of
from reglament.report.parts import Cell, Chapter, Grid, Heading, Paragraphs, Part
from reglament.report.wording import NO_VALUE, Wording, clipped, common_digits, rounded
from reglament.runs.movements import CAUSES, NEW, OLD, SHIFT, Movement
from reglament.runs.run import Run

_CAUSES_NAMED, _CELLS_NAMED, _KEYS_NAMED = 6, 3, 8
_LEADING_RESULTS = 5
_SIGNIFICANT = 6


@dataclass(kw_only=True)
class BridgeGrid(Grid):
    """The old total, the parts and the new total, one a row."""

    # For each part, the total before and after it.
    spans_of_parts: list[tuple[float, float]]


@dataclass(frozen=True)
class Content:
    found: Attribution
    words: Wording
    # How many rows of each list to show.
    rows: int

    @property
    def language(self) -> Language:
        return self.words.language

    def say(self, entry: str, /, **arguments: object) -> str:
        return say(f"runs.{entry}", self.language, **arguments)

    def chapters(self) -> list[Chapter]:
        contents: dict[str, Iterable[Part]] = {
            "which": [self._runs()],
            "differences": self._steps(),
            "totals": self._totals(),
            "moved": self._movements(),
            "register": self._register(),
            "rules": self._rules(),
        }
        made = (Chapter(name, self.say(name), list(parts)) for name, parts in contents.items())
        return [chapter for chapter in made if chapter.parts]

    def _grid(
        self,
        headings: str,
        rows: Iterable[Sequence[str | Cell]],
        numeric: Sequence[int] = (),
        title: str = "",
    ) -> Grid:
        labels = self.say(headings).split("/")
        return Grid(
            title=title,
            headings=[Heading(label, numeric=index in numeric) for index, label in enumerate(labels)],
            rows=[[Cell(own) if isinstance(own, str) else own for own in row] for row in rows],
        )

    def label(self, definition: Definition) -> str:
        return title_of(definition, self.found.new.model)[self.language]

    def caption(self, variable: Variable) -> str:
        """With its entity, since a unit's risk and a facility's may have one label."""
        entity = self.found.new.model.entities.get(variable.entity)
        owner = f"{self.label(entity)}: " if entity and entity.key else ""
        return ", ".join(filter(None, (owner + self.label(variable), self.words.unit(variable.unit))))

    def value(self, value: Any, type_: Type) -> str:
        if value is None:
            return NO_VALUE
        if isinstance(value, bool):
            return self.words.truth(value)
        if isinstance(value, int | float):
            return self.words.exact(value, max(_SIGNIFICANT, len(f"{abs(value):.0f}") + 2))
        if isinstance(value, date):
            return value.strftime("%d.%m.%Y") if self.language == "ru" else value.isoformat()
        if type_.enum and value in type_.enum.names:
            return type_.enum.members[type_.enum.names.index(value)].label[self.language]
        return clipped(self.found.new.model.translated(str(value))[self.language], 200)

    def _pair(self, row: Mapping[str, Any], type_: Type) -> tuple[Cell, Cell]:
        old, new = row[OLD], row[NEW]
        texts = self.value(old, type_), self.value(new, type_)
        if texts[0] == texts[1] and old != new and isinstance(old, float) and isinstance(new, float):
            texts = self.words.exact(old, 15), self.words.exact(new, 15)
        return Cell(texts[0], _number(old)), Cell(texts[1], _number(new))

    def _key(self, row: Mapping[str, Any], entity: str, names: Sequence[str]) -> str:
        inputs = self.found.new.model.entities[entity].inputs
        return " / ".join(
            self.value(row[name], inputs[name].type) if name in inputs else str(row[name]) for name in names
        )

    def _runs(self) -> Grid:
        def facts(run: Run) -> list[str]:
            record = run.record
            created = record.get("created") and datetime.fromisoformat(record["created"]).strftime(
                self.words("date_format")
            )
            standing = standing_text(standing_of(run.model.origin).to_json())[self.language]
            spans = run.evaluation.context.axes.items()
            axes = "; ".join(
                f"{run.model.axes[name].title[self.language]}: {own[0]}–{own[-1]}" for name, own in spans
            )
            folder = run.folder.name if run.folder else ""
            return [
                record.get("name", ""),
                folder,
                created or "",
                run.model.reference,
                standing,
                record.get("engine_version", ""),
                axes,
            ]

        rows = zip(self.say("facts").split("/"), facts(self.found.old), facts(self.found.new), strict=True)
        return self._grid("side_headings", (row for row in rows if any(row[1:])))

    def _steps(self) -> Iterator[Part]:
        if not self.found.steps:
            yield Paragraphs(texts=[self.say("no_differences")])
            return
        texts = [f"{number}. {self.step(step)}" for number, step in enumerate(self.found.steps, 1)]
        yield Paragraphs(texts=texts, notes=[self.say("order")])

    def step(self, step: Step) -> str:
        named = [self._cause(cause) for cause in step[:_CAUSES_NAMED]]
        rest = len(step) - len(named)
        return "; ".join([*named, *[self.say("and_more", count=rest)] * bool(rest)])

    def _cause(self, cause: Cause) -> str:
        model, kind, language = self.found.new.model, cause.kind, self.language
        name, old, new = cause.name, cause.old or NO_VALUE, cause.new or NO_VALUE
        if cause.change:
            clause = cause.change.clause[language]
            name = (cause.change.label[language] or cause.change.name) + f" ({clause})" * bool(clause)
        elif cause.cells:
            name, new = self.caption(cause.cells.definition), self.words.number(len(cause.cells.cells), 0)
        elif cause.rows:
            name = ", ".join(
                f"{self.label(model.entities[own])} — {count}" for own, count in cause.rows.items()
            )
        elif kind == "parameter":
            own = model.parameters[name]
            name, (old, new) = self.label(own), (self._setting(text, own.type) for text in (old, new))
        elif kind == "reading":
            reading = model.readings[name]
            name = reading.clause[language] or name
            old, new = (self.value(text, Type("enum", reading.options)) for text in (old, new))
        return self.say(f"cause_{kind}", name=name, old=old, new=new)

    def _setting(self, text: str, type_: Type) -> str:
        if type_.numeric:
            return text.replace(".", "," if self.language == "ru" else ".")
        if type_.kind == "date":
            return self.value(parse_date(text) or text, type_)
        return self.value({"true": True, "false": False}.get(text, text), type_)

    def _totals(self) -> Iterator[Part]:
        moved = [own for own in self.found.bridges if own.parts]
        yield from map(self._bridge, sorted(moved, key=lambda own: own.old == own.new))
        rest = [
            (self._total(own), *self._pair({OLD: own.old, NEW: own.new}, own.total.variable.type))
            for own in self.found.bridges
            if not own.parts
        ]
        if rest:
            yield self._grid("total_headings", rest, (1, 2), self.say("other_totals") if moved else "")

    def _total(self, bridge: Bridge) -> str:
        total = bridge.total
        old, new = (", ".join(map(str, points)) for points in bridge.points)
        tables = (
            run.evaluation.context.tables.get(total.variable.entity)
            for run in (self.found.old, self.found.new)
        )
        several = total.over_rows and any(own and own.size > 1 for own in tables)
        about = [self.say(f"over_rows_{total.over_rows}")] if several else []
        about += [f"{old} → {new}" if old and new and old != new else new or old] * bool(old or new)
        if several and any(bridge.unknown):
            # Or a row that lost its value would pass for a fall of the total.
            about.append(self.say("rows_unknown", old=bridge.unknown[0], new=bridge.unknown[1]))
        unit = self.words.unit("%" if total.percent else total.variable.unit)
        name = (
            self.caption(total.variable)
            if total.over_rows
            else ", ".join(filter(None, (total.label[self.language], unit)))
        )
        return name + f" ({'; '.join(about)})" * bool(about)

    def _bridge(self, bridge: Bridge) -> Grid:
        assert bridge.old is not None and bridge.new is not None
        amounts = [amount for _, amount in bridge.parts]
        levels = [*accumulate(amounts[:-1], initial=bridge.old), bridge.new]
        digits = max(_digits(levels), _digits(amounts))
        # The parts shown are differences of the rounded totals, so that they add up as printed.
        shown = [rounded(level, digits) for level in levels]

        def cell(number: Any, sign: str = "") -> Cell:
            return Cell(sign * (number > 0) + self.words.number(float(number), digits), float(number), digits)

        rows: list[Sequence[str | Cell]] = [(self.say("before"), cell(shown[0]))]
        for (numbers, _), (start, end) in zip(bridge.parts, pairwise(shown), strict=True):
            named = " ".join(f"{number}. {self.step(self.found.steps[number - 1])}" for number in numbers)
            rows.append((clipped(named, 200), cell(end - start, "+")))
        grid = self._grid(
            "bridge_headings", [*rows, (self.say("after"), cell(shown[-1]))], (1,), self._total(bridge)
        )
        marked = frozenset((0, len(rows)))
        return BridgeGrid(
            title=grid.title,
            headings=grid.headings,
            rows=grid.rows,
            marked=marked,
            spans_of_parts=list(pairwise(levels)),
        )

    def _movements(self) -> Iterator[Part]:
        movements, (gone, new) = self.found.movements, self.found.unmatched
        notes = [
            self.say(entry, names=clipped("; ".join(map(self.caption, own)), 600))
            for entry, own in (("only_old", gone), ("only_new", new))
            if own
        ]
        yield Paragraphs(texts=[self.say("shared_cells" if movements else "nothing_moves")], notes=notes)
        leading = [own for own in movements if own.main][:_LEADING_RESULTS]
        if not any(self.found.new.model.entities[own.variable.entity].key for own in leading):
            # A later rule is nearer to the answer.
            leading += [own for own in movements if own.keys and not own.main][:-3:-1]
        yield from map(self._movement, leading)
        others = [own for own in movements if all(own is not shown for shown in leading)]
        rows = [
            (
                self.caption(own.variable),
                self._share(own),
                _listed(own.cells[CAUSES].explode().drop_nulls().unique().sort()),
            )
            for own in others
        ]
        if rows:
            yield self._cut(
                self._grid("other_headings", rows[: 3 * self.rows], (1,), self.say("other_results")),
                len(rows),
            )

    def _share(self, movement: Movement) -> str:
        return self.say(
            "share",
            count=self.words.number(len(movement.cells), 0),
            total=self.words.number(movement.compared, 0),
        )

    def _movement(self, movement: Movement) -> Grid:
        variable, rows = movement.variable, []
        for row in movement.cells.head(self.rows).iter_rows(named=True):
            shift = (
                Cell("")
                if row[SHIFT] is None
                else Cell("+" * (row[SHIFT] > 0) + self.value(row[SHIFT], variable.type), row[SHIFT])
            )
            why = _listed(row[CAUSES]) + self._cells_behind(
                row, self.found.new.model.entities[variable.entity].key
            )
            rows.append(
                (self._key(row, variable.entity, movement.keys), *self._pair(row, variable.type), shift, why)
            )
        title = f"{self.caption(variable)}: {self.say('moves', share=self._share(movement))}"
        numeric = (1, 2, 3) if variable.type.numeric else ()
        return self._cut(self._grid("move_headings", rows, numeric, title), len(movement.cells))

    def _cells_behind(self, row: Mapping[str, Any], key: Sequence[str]) -> str:
        """Of the cells changed in the steps that moved a value, those of its own row or of rows below it."""
        named, count = [], 0
        for cause in (cause for number in row[CAUSES] for cause in self.found.steps[number - 1]):
            if cause.cells and (shared := [name for name in cause.cells.entity.key if name in key]):
                own = cause.cells.cells.filter(
                    pl.col(name).cast(pl.String) == str(row[name]) for name in shared
                )
                count += len(own)
                for cell in own.head(_CELLS_NAMED).iter_rows(named=True):
                    old, new = self._pair(cell, cause.cells.definition.type)
                    named.append(f"{self._place(cause.cells, cell)}: {old.text} → {new.text}")
        rest = [self.say("and_more", count=count - _CELLS_NAMED)] * (count > _CELLS_NAMED)
        return f" ({'; '.join([*named[:_CELLS_NAMED], *rest])})" * bool(count)

    def _place(self, change: ChangedCells, cell: Mapping[str, Any]) -> str:
        return change.table.place(cell[NEW_ROW], change.definition.name).render(self.language)

    def _register(self) -> Iterator[Part]:
        if self.found.rows:
            yield self._grid("row_headings", map(self._rows, self.found.rows), (2,), self.say("rows"))
        for change in self.found.cells:
            entity = change.entity
            rows = [
                (
                    self._key(cell, entity.name, entity.key),
                    *self._pair(cell, change.definition.type),
                    self._place(change, cell),
                )
                for cell in change.cells.head(self.rows).iter_rows(named=True)
            ]
            numeric = (1, 2) if change.definition.type.numeric else ()
            yield self._cut(
                self._grid("cell_headings", rows, numeric, self.caption(change.definition)), len(change.cells)
            )

    def _rows(self, change: ChangedRows) -> Sequence[str | Cell]:
        entity, count = change.entity, len(change.rows)
        keys = [
            self._key(row, entity.name, entity.key)
            for row in change.keys.head(_KEYS_NAMED).iter_rows(named=True)
        ]
        named = "; ".join(keys) + "; …" * (count > len(keys))
        return (
            self.label(entity),
            self.say("added" if change.added else "removed"),
            Cell(self.words.number(count, 0), count, 0),
            named,
        )

    def _rules(self) -> Iterator[Part]:
        rows = []
        for change in self.found.changes[: 3 * self.rows]:
            details = (
                f"{' / '.join(own.path)}{': ' * bool(own.path)}{one_line(own.old)} → {one_line(own.new)}"
                for own, nature in change.details
                if nature == "changed"
            )
            what = clipped("; ".join(details), 300) or say(f"compare.{change.nature}", self.language)
            rows.append(
                (
                    change.clause[self.language],
                    change.label[self.language] or change.name or change.section,
                    what,
                )
            )
        if rows:
            yield self._cut(self._grid("rule_headings", rows), len(self.found.changes))

    def _cut(self, grid: Grid, total: int) -> Grid:
        if total > len(grid.rows):
            grid.notes.append(self.words("shown_of", shown=len(grid.rows), total=self.words.number(total, 0)))
        return grid


def _number(value: object) -> float | None:
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else None


def _listed(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, numbers))


def _digits(values: Sequence[float]) -> int:
    """Very small totals are written out too: parts with powers of ten cannot be added by eye."""
    digits = common_digits(values)
    return 3 - int(f"{max(map(abs, values)):e}".partition("e")[2]) if digits is None else digits
