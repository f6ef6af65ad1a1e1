"""Which table holds which entities. One that looks like a part of the register is read, or stops the run."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from reglament.diagnostics import Place, Text, error, nearest, phrase, warning
from reglament.language.spelling import fold_words
from reglament.model.definitions import Entity
from reglament.registers.assembly import identifying
from reglament.registers.families import Family
from reglament.registers.header_rows import fits
from reglament.registers.layout import Layout, lay_out
from reglament.registers.raw import index_of, letter_of
from reglament.registers.sources import Catalogue, Register, Source
from reglament.registers.wide import find_blocks, settle_blocks

# So many known columns make a table a part of the register, however many others it has.
_SURELY_OURS = 4
_TRIED_ROWS = 5


@dataclass(eq=False)
class Held:
    """A table, with the entities that it holds, its own first."""

    source: Source
    family: Family
    layout: Layout
    entities: list[Entity] = field(default_factory=list)

    @classmethod
    def arranged(cls, source: Source, family: Family) -> Held:
        layout = lay_out(source.table, source.head, family.vocabulary, source.rules.letters)
        for definition, value in family.supplied(source.title).items():
            if definition not in layout.inputs:
                layout.supplied[definition] = value
        find_blocks(layout, family)
        if layout.blocks:
            settle_blocks(layout)
        return cls(source, family, layout)

    @property
    def own(self) -> Entity:
        return self.family.members[0]

    @property
    def absent(self) -> int:
        return len(self.family.absent(self.own, self.layout))

    @property
    def merit(self) -> tuple[float, int, int, int]:
        """A stray column does not make it the table of another entity, whose key it lacks."""
        layout, rules = self.layout, self.source.rules
        absent = [own for own in self.family.absent(self.own, layout) if not own.default_column]
        lacking = sum(2 if own.name in self.own.key else 0.5 for own in absent)
        mapped = bool(layout.blocks and (rules.wide or any(rule.fixed for rule in rules.columns)))
        own = sum(definition.entity == self.own.name for definition in layout.found)
        return len(layout.found) - lacking + 2 * mapped, -len(absent), -bool(layout.blocks), own

    @property
    def looks_ours(self) -> bool:
        layout = self.layout
        others = sum(bool(layout.table.columns[index].header) for index in layout.unknown)
        if layout.blocks:
            return bool(layout.found) and not self.absent
        # Lists of members, side by side, feed the drop-down lists of other sheets.
        if len(layout.found) < 2 or all(definition.type.enum for definition in layout.found):
            return False
        entities = self.family.model.entities
        valued = any(found.name not in identifying(entities[found.entity]) for found in layout.found)
        if not others or len(layout.found) >= _SURELY_OURS:
            return True
        return (valued and not self.absent) or len(layout.found) >= max(others, 3)


class Recognition:
    def __init__(self, catalogue: Catalogue, inputs: Register) -> None:
        self.catalogue, self.model, self.findings = catalogue, catalogue.model, catalogue.findings
        self.sources = catalogue.sources_of(inputs)
        # Those that are not read, with the likeliest entity if there is one.
        self.spare: dict[Source, Held | None] = {}
        # The spare ones that look like a part of the register, and so stop the run.
        self.doubtful: set[Source] = set()
        self.held = self._recognise(one_file=isinstance(inputs, Path) and inputs.is_file())
        # No frames at all is a way to run a ruleset on its parameters alone.
        if not self.held and not self.findings.refused and catalogue.entities and inputs:
            place = Place(file=inputs.name) if isinstance(inputs, Path) else Place()
            self.findings.refuse(error("input.no_tables", place, names=catalogue.table_names()))

    def _recognise(self, one_file: bool) -> list[Held]:
        """Names decide first. A table with no known name is told by its columns."""
        readable = self.catalogue.readable(self.sources)
        self.spare = {source: None for source in readable if source.rules.ignored}
        wanted = [source for source in readable if not source.rules.ignored]
        self._name_sheets_after_files(wanted)
        taken = {source.entity.name for source in wanted if source.entity} | self.catalogue.refused
        held = [self._by_name(source, taken) for source in wanted if source.entity]
        fitted = {source: self._by_columns(source, taken) for source in wanted if not source.entity}
        lenient = self.catalogue.rules.released or not (
            held or any(best.looks_ours for best, *_ in filter(None, fitted.values()))
        )
        for source, tied in fitted.items():
            if found := self._settle(source, tied, lenient):
                held.append(found)
        lone = one_file and len({found.own for found in held}) == 1
        for found in held:
            flat = not found.family.named or any(own.entity != found.own.name for own in found.layout.found)
            found.entities = found.family.present(found.layout, flat or lone or bool(found.layout.supplied))
        self._mention_spare(held)
        return self._share(held)

    def _family(self, source: Source, entity: Entity, taken: set[str], named: bool = True) -> Family:
        return Family.above(self.model, entity, taken, named, source.rules)

    def _name_sheets_after_files(self, sources: list[Source]) -> None:
        for source in sources:
            if source.entity is None and source.file_entity and not source.hidden:
                found = Held.arranged(source, self._family(source, source.file_entity, set()))
                if found.looks_ours or (found.layout.read() and not found.absent):
                    source.entity = source.file_entity

    def _by_name(self, source: Source, taken: set[str]) -> Held:
        """A flat table may be called after the parent, though its rows are the children."""
        assert source.entity
        best = Held.arranged(source, self._family(source, source.entity, taken))
        unplaced = best.layout.unknown or source.rules.wide
        for entity in self.catalogue.entities if unplaced and source.entity.key else ():
            family = self._family(source, entity, taken - {source.entity.name}, named=False)
            if entity.name not in taken and source.entity in family.members:
                found = Held.arranged(source, family)
                guessed = found.layout.blocks and not source.rules.wide and not source.rules.columns
                if len(found.layout.read()) > len(best.layout.read()) and not found.absent and not guessed:
                    best = found
        return best

    def _by_columns(self, source: Source, taken: set[str]) -> list[Held]:
        """The entities that fit best; more than one when nothing tells them apart."""
        fitting = []
        for entity in self.catalogue.entities:
            found = Held.arranged(source, self._family(source, entity, taken, named=entity.name in taken))
            if any(own.input.entity == entity.name for own in found.layout.read()) and (
                found.layout.found or source.rules.wide
            ):
                fitting.append(found)
        best = max((found.merit for found in fitting), default=None)
        tied = [found for found in fitting if found.merit == best]
        name = fold_words(source.title)
        begun = [
            one
            for one in tied
            if any(name.startswith(fold_words(word)) for word in self.catalogue.spellings[one.own])
        ]
        return begun or tied

    def _settle(self, source: Source, tied: list[Held], lenient: bool) -> Held | None:
        """`lenient` is for when nothing else would be read."""
        best = tied[0] if tied else None
        plausible = best and (
            len(best.layout.found) > 1 or not best.layout.unknown or self.catalogue.rules.released
        )
        if best and best.looks_ours and (len(tied) > 1 or source.hidden):
            code = "rows.hidden_table" if source.hidden else "rows.which_table"
            names = [phrase("input.quoted", name=one.own.title) for one in tied]
            self.findings.refuse(error(code, source.place, names=names))
            self.doubtful.add(source)
        elif best and (best.looks_ours or (lenient and plausible and len(tied) == 1 and not source.hidden)):
            return best
        self.spare[source] = best
        return None

    def _mention_spare(self, held: list[Held]) -> None:
        for source in self.spare:
            if source.rules.ignored or source in self.doubtful or not source.filled_rows:
                continue
            if like := next((found for found in held if _continues(source, found.layout)), None):
                other = Text(like.source.place.render("ru"), like.source.place.render("en"))
                self.doubtful.add(source)
                self.findings.refuse(error("rows.headless_table", source.place, other=other))
                continue
            words = (word for words in self.catalogue.spellings.values() for word in words)
            guess = nearest(source.place.sheet or Path(source.place.file).stem, words)
            self.findings.add(warning("input.unknown_table", source.place, suggestion=guess))

    def _share(self, held: list[Held]) -> list[Held]:
        """All that give an entity's rows are joined. One that only names a parent gives way to those."""

        def strength(found: Held, entity: Entity) -> int:
            if entity is found.own:
                return 2 if found.layout.table.size else 0
            return int(any(own.input.entity == entity.name for own in found.layout.read())) or -1

        for entity in self.model.entities.values():
            claims = {found: strength(found, entity) for found in held if entity in found.entities}
            if len(claims) > 1:
                first = max(claims, key=claims.__getitem__)
                kin = {found.own for found, own in claims.items() if found is first or own == 1} - {entity}
                for found, own in claims.items():
                    if found is not first and own < 1 and found.own not in kin:
                        found.entities.remove(entity)
        for found in held:
            found.entities = found.entities if found.own in found.entities else []
        return held


def _continues(source: Source, layout: Layout) -> bool:
    """Whether a sheet begins with rows that would be data under another one's header."""
    if source.table.origin == "frame" or layout.table.origin == "frame":
        return False
    rows = [
        {
            index_of(column.letter): cell
            for column, cell in zip(source.table.columns, row, strict=False)
            if cell
        }
        for row in source.head
        if sum(map(bool, row)) > 1
    ]
    # A printed form repeats only the numbers of its columns.
    rows = [row for row in rows if list(row.values()) != [str(at + 1) for at in range(len(row))]] or rows
    start = min(
        (index_of(own.letter) for own in layout.table.columns if own.header and own.letter), default=0
    )
    for position, row in enumerate(rows[:_TRIED_ROWS]):
        for shift in {0, start - min(map(min, rows))}:
            cells = {letter_of(at + shift): cell for at, cell in row.items()}
            # Under words of its own, or moved sideways, a row needs more to show what it is.
            if _is_data(source, cells, layout, least=_SURELY_OURS if position or shift else 1):
                return True
    return False


def _is_data(source: Source, cells: dict[str, str], layout: Layout, least: int) -> bool:
    """Whether cells, by their columns' letters, fit the layout's inputs: `least` of them or more."""
    letters = {column.letter for column in layout.table.columns if column.header}
    typed = [
        (own.input, cells[letter])
        for own in layout.read()
        if (letter := layout.table.columns[own.index].letter) in cells and own.input.type.kind != "text"
    ]
    fitting = [definition for definition, cell in typed if fits(definition, cell)]
    if len(fitting) < least:
        return False
    if any(definition.type.enum for definition in fitting):
        return (
            4 * len(fitting) >= 3 * len(typed)
            and len(cells) > 1
            and (len(fitting) > 1 or set(cells) == letters)
        )
    # Numbers alone prove less: the sheet must have the same columns, and be called much the same.
    alike = fold_words(source.title).startswith(
        fold_words(layout.table.sheet or layout.table.file.rpartition(".")[0])
    )
    return len(fitting) == len(typed) and set(cells) <= letters and alike
