"""The words for a comparison of editions or of readings, as lines for a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import polars as pl

from reglament.diagnostics import Language, say
from reglament.editions.changes import Change, Nature, is_spelling
from reglament.editions.impact import Alternative
from reglament.evaluation.findings import key_text
from reglament.loading.differences import Difference, one_line
from reglament.model.definitions import Reading
from reglament.report.wording import NO_VALUE, Wording
from reglament.runs.movements import CAUSES, NEW, OLD, SHIFT, Movement

MOVEMENT_COLUMNS = ("result", "key", "old", "new", "shift", "changes")

_ROWS_OF_MAIN, _ROWS_OF_OTHERS = 10, 3
_ROWS_OF_READING = 3
_SIGNIFICANT = 6
_SIDE_BY_SIDE = 70


@dataclass(frozen=True)
class ComparisonText:
    language: Language
    # How many rows of each result to list, if the user has said.
    rows: int | None = None

    def say(self, entry: str, /, **arguments: object) -> str:
        return say(f"compare.{entry}", self.language, **arguments)

    def changes(self, changes: Sequence[Change]) -> Iterator[str]:
        """Each has the number that `movements` cites it by."""
        if not changes:
            yield self.say("same")
            return
        real = sum(change.real for change in changes)
        yield self.say("tally", real=real, others=len(changes) - real)
        for is_real, group in groupby(enumerate(changes, 1), key=lambda item: item[1].real):
            yield from ("", self.say("real" if is_real else "not_real"))
            for clause, own in groupby(group, key=lambda item: item[1].clause[self.language]):
                yield from ("", clause or self.say("no_clause"))
                for number, change in own:
                    yield from self._change(number, change)

    def _change(self, number: int, change: Change) -> Iterator[str]:
        label = f" ({change.label[self.language]})" if change.label else ""
        title = " / ".join(filter(None, (change.section, change.name)))
        yield f"  [{number}] {title}{label}: {self.say(change.nature)}"
        for difference, nature in change.details:
            yield from (f"        {line}" for line in self._detail(difference, nature, change))
        if any(is_spelling(change.section, difference.path) for difference, _ in change.details):
            yield f"        {self.say('spelling')}"

    def _detail(self, difference: Difference, nature: Nature, change: Change) -> Iterator[str]:
        old, new = difference.old, difference.new
        if not difference.path and None in (old, new):
            entry = new if old is None else old
            if isinstance(entry, dict):
                entry = {key: entry[key] for key in entry if key not in ("label", "clause", "note")}
            if change.section != "report":
                yield one_line(entry)
            return
        path = " / ".join(difference.path) + (f" ({self.say(nature)})" if nature != change.nature else "")
        head, before, after = f"{path}: " * bool(path), one_line(old), one_line(new)
        if old == new:
            yield head + self.say("same_words", text=after)
        elif len(before + after) <= _SIDE_BY_SIDE:
            yield f"{head}{before} → {after}"
        else:
            yield from filter(None, (head.rstrip(), f"  - {before}", f"  + {after}"))

    def movements(self, movements: Sequence[Movement], changes: Sequence[Change]) -> Iterator[str]:
        yield from ("", self.say("on_register" if movements else "nothing_moves"))
        for movement in movements:
            yield from ("", self._heading(movement))
            counts = movement.cells[CAUSES].explode().drop_nulls().value_counts().sort(CAUSES).rows()
            for index, count in counts:
                name = changes[index].name or changes[index].section
                yield "  " + self.say("because", number=index + 1, name=name, count=count)
            shown = self.rows or (_ROWS_OF_MAIN if movement.main else _ROWS_OF_OTHERS)
            yield from (f"    {line}" for line in self._cells(movement, shown))

    def _heading(self, movement: Movement) -> str:
        variable = movement.variable
        words = filter(None, (variable.label[self.language], Wording(self.language).unit(variable.unit)))
        name = variable.id + (f" ({described})" if (described := ", ".join(words)) else "")
        return self.say("moves", name=name, count=len(movement.cells), total=movement.compared)

    def _cells(self, movement: Movement, shown: int) -> Iterator[str]:
        for cell in movement.cells.head(shown).iter_rows(named=True):
            key = key_text({name: cell[name] for name in movement.keys if cell[name] is not None})
            causes = ", ".join(str(index + 1) for index in cell.get(CAUSES) or ())
            parts = (
                key and f"{key}:",
                self._pair(cell[OLD], cell[NEW]),
                self._shift(cell),
                causes and f"[{causes}]",
            )
            yield " ".join(filter(None, parts))
        if len(movement.cells) > shown:
            yield self.say("more", count=len(movement.cells) - shown)

    def _pair(self, old: Any, new: Any) -> str:
        """With as many digits as it takes to tell them apart."""
        for significant in (_SIGNIFICANT, 15):
            before, after = self._value(old, significant), self._value(new, significant)
            if before != after:
                break
        return f"{before} → {after}"

    def _value(self, value: Any, significant: int = _SIGNIFICANT) -> str:
        wording = Wording(self.language, plain=True)
        if isinstance(value, bool):
            return wording.truth(value)
        return wording.exact(value, significant) if isinstance(value, int | float) else value or NO_VALUE

    def _shift(self, cell: dict[str, Any]) -> str:
        shift, old = cell[SHIFT], cell[OLD]
        if shift is None:
            return ""
        sign = "+" if shift > 0 else ""
        share = f"; {sign}{self._value(100 * shift / abs(old), 3)}%" if old else ""
        return f"({sign}{self._value(shift)}{share})"

    def reading(self, reading: Reading, chosen: str, alternatives: Sequence[Alternative]) -> Iterator[str]:
        clause = f" ({reading.clause[self.language]})" if reading.clause else ""
        yield from (f"{reading.name}{clause}", f"  {reading.question[self.language]}")
        for option in reading.options.members:
            marks = [self.say("default")] * (option.name == reading.default)
            marks += [self.say("chosen")] * (option.name == chosen != reading.default)
            mark = f" [{', '.join(marks)}]" if marks else ""
            bullet = "*" if option.name == chosen else "-"
            yield f"  {bullet} {option.name}{mark}: {option.label[self.language]}"
            for alternative in alternatives:
                if alternative.reading is reading and alternative.option == option.name:
                    yield from (f"      {line}" for line in self._alternative(alternative))
        if reading.reason:
            yield "  " + self.say("reason", reason=reading.reason)

    def _alternative(self, alternative: Alternative) -> Iterator[str]:
        movements = alternative.movements
        if errors := [found for found in alternative.refusal if found.level == "error"]:
            yield self.say("refused", count=len(errors))
            yield from errors[0].render(self.language).splitlines()
        elif not movements:
            yield self.say("nothing_moves")
        leading = [movement for movement in movements if movement.main] or movements
        for movement in leading:
            yield self._heading(movement)
            yield from (f"  {line}" for line in self._cells(movement, self.rows or _ROWS_OF_READING))
        if others := [f"{one.variable.id} ({len(one.cells)})" for one in movements[len(leading) :]]:
            yield self.say("also", names=others)


def movement_table(movements: Sequence[Movement], changes: Sequence[Change]) -> pl.DataFrame:
    """Every cell that moved, in the one shape that all results can share."""
    names = {index: f"{change.section}/{change.name}" for index, change in enumerate(changes)}
    parts = [pl.DataFrame(schema=dict.fromkeys(MOVEMENT_COLUMNS, pl.String))]
    for movement in movements:
        key = [pl.lit(f"{name}=") + pl.col(name).cast(pl.String) for name in movement.keys]
        causes = pl.col(CAUSES).list.eval(pl.element().replace_strict(names, return_dtype=pl.String))
        values = (
            pl.lit(movement.variable.id),
            pl.concat_str(key or [pl.lit(None, pl.String)], separator=", ", ignore_nulls=True),
            *map(pl.col, (OLD, NEW, SHIFT)),
            causes.list.join(", ") if CAUSES in movement.cells.columns else pl.lit(None),
        )
        named = [
            value.cast(pl.String).alias(name) for name, value in zip(MOVEMENT_COLUMNS, values, strict=True)
        ]
        parts.append(movement.cells.select(named))
    return pl.concat(parts)
