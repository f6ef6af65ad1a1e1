"""Which file, sheet or frame holds which entity."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from reglament.diagnostics import Place, ReglamentError, Text, error, nearest, phrase, say, warning
from reglament.language.spelling import fold_words, without_brackets
from reglament.model.definitions import Entity, Model
from reglament.registers.families import Family
from reglament.registers.findings import Findings
from reglament.registers.formats.files import SUFFIXES, open_file
from reglament.registers.formats.frames import read_frame
from reglament.registers.formats.sheet import guarded
from reglament.registers.headers import Vocabulary, unnumbered
from reglament.registers.layout import Layout, fill_merged, lay_out
from reglament.registers.raw import RawTable

# Excel cuts the name of a sheet to this length, and forbids these characters in it.
SHEET_NAME_LENGTH = 31
_NOT_IN_NAMES = str.maketrans(dict.fromkeys("[]:*?/\\", " "))
# A template's own sheets, and the settings of a ruleset's example.
TEMPLATE_SHEETS = ("template.guide_sheet", "template.lists_sheet")
_IGNORED_FILES = ("demo.yaml", "thumbs.db", "desktop.ini")


def sheet_name(words: str) -> str:
    return " ".join(words.translate(_NOT_IN_NAMES).split())[:SHEET_NAME_LENGTH].strip("' ")


@dataclass(eq=False)
class Source:
    """A file, a sheet or a frame."""

    place: Place
    read: Callable[[], RawTable]
    path: Path | None = None
    entity: Entity | None = None
    hidden: bool = False
    # Set for the sheets of a workbook that is called after an entity, when they themselves are not.
    file_entity: Entity | None = None

    @cached_property
    def table(self) -> RawTable:
        table = fill_merged(self.read())
        table.hidden = self.hidden
        return table

    @property
    def blank(self) -> bool:
        return not any(column.filled().any() for column in self.table.columns)


@dataclass
class Held:
    """A table, with the entities that it holds, its own first."""

    source: Source
    family: Family
    layout: Layout
    entities: list[Entity] = field(default_factory=list)


class Catalogue:
    def __init__(self, model: Model, findings: Findings) -> None:
        self.model, self.findings = model, findings
        self.entities = [
            entity for entity in model.entities.values() if entity.inputs and not entity.produced_by
        ]
        self.unknown: list[tuple[Place, str | None]] = []
        # Entities whose table is there but cannot be used.
        self.refused: set[str] = set()

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary(definition for entity in self.entities for definition in entity.inputs.values())

    @cached_property
    def _spellings(self) -> dict[Entity, list[str]]:
        return {
            entity: list(filter(None, (entity.name, entity.label.ru, entity.label.en, *entity.aliases)))
            for entity in self.entities
        }

    def entity_named(self, name: str) -> Entity | None:
        forms: tuple[Callable[[str], str], ...] = (
            str,
            lambda words: fold_words(sheet_name(words)),
            lambda words: fold_words(sheet_name(without_brackets(words))),
        )
        for number, form in enumerate(forms):
            wanted = forms[min(number, 1)](name)
            found = [entity for entity, words in self._spellings.items() if wanted in map(form, words)]
            if len(found) == 1:
                return found[0]
        return self.entity_named(bare) if (bare := unnumbered(name)) != name else None

    def of_frames(self, frames: Mapping[str, Any]) -> list[Source]:
        return [
            Source(
                Place(file=str(name)),
                partial(read_frame, frame, str(name)),
                entity=self.entity_named(str(name)),
            )
            for name, frame in frames.items()
        ]

    def of_path(self, path: Path) -> list[Source]:
        if not path.exists():
            raise ReglamentError(error("file.absent", Place(file=str(path))))
        if not path.is_dir():
            return list(self._of_file(path))
        sources: list[Source] = []
        for file in guarded(Place(file=str(path)), lambda: sorted(path.iterdir())):
            if file.name.startswith(("~$", ".")) or file.name.lower() in _IGNORED_FILES or file.is_dir():
                continue
            entity = self.entity_named(file.stem)
            try:
                if file.suffix.lower() in SUFFIXES or (
                    entity and file.suffix.lower() in (".xlsb", ".fods", ".xml")
                ):
                    sources += self._of_file(file)
                else:
                    self.unknown.append((Place(file=file.name), None))
            except ReglamentError as refusal:
                self._unreadable(Place(file=file.name), entity, refusal)
        return sources

    def _unreadable(self, place: Place, entity: Entity | None, refusal: ReglamentError) -> None:
        """A workbook that cannot be opened may hold any table; a stray text file is no reason to stop."""
        if entity is None and place.file.lower().endswith(".txt"):
            self.unknown.append((place, None))
        else:
            self.findings.refuse(*refusal.diagnostics)
            self.refused |= {entity.name} if entity else set()

    def _of_file(self, path: Path) -> Iterator[Source]:
        own = {say(code, language) for code in TEMPLATE_SHEETS for language in ("ru", "en")}
        sheets = open_file(path, lambda cells: self._vocabulary.score(cells))
        named = [self.entity_named(sheet.name) if sheet.name else None for sheet in sheets]
        file_entity = None if any(named) else self.entity_named(path.stem)
        for sheet, entity in zip(sheets, named, strict=True):
            if entity or sheet.name not in own:
                source = Source(
                    Place(file=path.name, sheet=sheet.name), sheet.read, path, entity, sheet.hidden
                )
                source.entity = file_entity if len(sheets) == 1 and file_entity else entity
                source.file_entity = file_entity
                yield source

    def recognise(self, sources: list[Source], one_file: bool) -> list[Held]:
        """Names decide first. A table with no known name is told by its columns, unless it is a spare."""
        readable = self._readable(sources)
        self._name_sheets_after_files(readable)
        named = [source for source in readable if source.entity]
        taken = {source.entity.name for source in named if source.entity} | self.refused
        held = []
        for source in named:
            held.append(self._by_name(source, taken))
        for source in readable:
            if source.entity is None and (found := self._by_columns(source, taken, bool(named))):
                held.append(found)
        for found in held:
            flat = not found.family.named or any(
                definition.entity != found.family.members[0].name for definition in found.layout.found
            )
            found.entities = found.family.present(found.layout, flat or (one_file and len(held) == 1))
        return self._once_each(held)

    def _readable(self, sources: list[Source]) -> list[Source]:
        """Two at a time, so that one sheet is unpacked and searched while another is parsed."""
        pool = ThreadPoolExecutor(2)
        try:
            for source in sources:
                source.read = pool.submit(source.read).result
            return [source for source in sources if self._opens(source)]
        finally:
            pool.shutdown(cancel_futures=True)

    def _opens(self, source: Source) -> bool:
        try:
            return source.table is not None
        except ReglamentError as refusal:
            self._unreadable(source.place, source.entity, refusal)
            return False

    def _name_sheets_after_files(self, sources: list[Source]) -> None:
        for source in sources:
            if source.entity is None and source.file_entity and not source.hidden:
                family = Family.above(self.model, source.file_entity, ())
                layout = lay_out(source.table, family.vocabulary)
                if len(layout.found) > 1 or not family.absent(source.file_entity, layout):
                    source.entity = source.file_entity

    def _by_name(self, source: Source, taken: set[str]) -> Held:
        """A flat table may be called after the parent, though its rows are the children."""
        assert source.entity
        family = Family.above(self.model, source.entity, taken)
        best = Held(source, family, lay_out(source.table, family.vocabulary))
        for entity in self.entities if best.layout.unknown else ():
            family = Family.above(self.model, entity, taken - {source.entity.name}, named=False)
            if entity.name not in taken and source.entity.key and source.entity in family.members:
                layout = lay_out(source.table, family.vocabulary)
                if len(layout.found) > len(best.layout.found) and not family.absent(entity, layout):
                    best = Held(source, family, layout)
        return best

    def _by_columns(self, source: Source, taken: set[str], others_named: bool) -> Held | None:
        fits = []
        for entity in self.entities:
            family = Family.above(self.model, entity, taken, named=False)
            layout = lay_out(source.table, family.vocabulary)
            own = sum(definition.entity == entity.name for definition in layout.found)
            if own:
                absent = len(family.absent(entity, layout))
                fits.append(((len(layout.found), -absent, own), Held(source, family, layout)))
        fits.sort(key=lambda fit: fit[0], reverse=True)
        best = fits[0][1] if fits and (len(fits) == 1 or fits[0][0] != fits[1][0]) else None
        if best and not source.hidden and best.family.members[0].name not in taken:
            flat = len(best.family.present(best.layout, False)) > 1
            if flat or (not others_named and (len(best.layout.found) > 1 or not best.layout.unknown)):
                return best
        if best and len(best.layout.found) > 1:
            entity = best.family.members[0]
            code = "input.second_table" if entity.name in taken else "input.unnamed_table"
            self.findings.add(warning(code, source.place, table=entity.title))
        elif not source.blank:
            name = source.place.sheet or Path(source.place.file).stem
            guess = nearest(name, (word for words in self._spellings.values() for word in words))
            self.unknown.append((source.place, guess))
        return None

    def _once_each(self, held: list[Held]) -> list[Held]:
        """A parent that is only named in a table gives way to one that has columns or a table of its own."""
        owners: dict[str, Held] = {}
        claims = [(found, entity) for found in held for entity in found.entities]

        def strength(claim: tuple[Held, Entity]) -> int:
            found, entity = claim
            if entity is found.family.members[0]:
                return 2 if found.layout.table.size else 0
            return int(any(definition.entity == entity.name for definition in found.layout.found)) or -1

        for found, entity in sorted(claims, key=strength, reverse=True):
            first = owners.setdefault(entity.name, found)
            if first is not found:
                found.entities.remove(entity)
                if strength((found, entity)) > 0:
                    other = Text(first.source.place.render("ru"), first.source.place.render("en"))
                    self.findings.refuse(
                        error("input.table_twice", found.source.place, table=entity.title, other=other)
                    )
        return [found for found in held if found.family.members[0] in found.entities]

    def mention_unknown(self) -> None:
        for place, guess in self.unknown:
            self.findings.add(warning("input.unknown_table", place, suggestion=guess))

    def table_names(self) -> list[object]:
        return [
            phrase("input.table_name", name=entity.name, label=entity.label) if entity.label else entity.name
            for entity in self.entities
        ]
