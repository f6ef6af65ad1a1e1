"""The files, sheets and frames of a register, and the entities that their names stand for."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from reglament.diagnostics import Place, ReglamentError, error, phrase, say, warning
from reglament.language.spelling import fold_words, without_brackets
from reglament.model.definitions import Entity, Model
from reglament.registers import limits
from reglament.registers.account import SheetAccount
from reglament.registers.findings import Findings
from reglament.registers.formats.files import PAGE_SUFFIXES, SUFFIXES, open_file
from reglament.registers.formats.frames import read_frame
from reglament.registers.formats.sheet import guarded
from reglament.registers.forms import unfolded
from reglament.registers.headers import Vocabulary, fold_header, unnumbered
from reglament.registers.layout import fill_merged
from reglament.registers.mapping import NO_RULES, Rules, TableRules
from reglament.registers.raw import RawTable

# Excel cuts the name of a sheet to this length, and forbids these characters in it.
SHEET_NAME_LENGTH = 31
_NOT_IN_NAMES = str.maketrans(dict.fromkeys("[]:*?/\\", " "))
# A template's own sheets, and the settings of a ruleset's example.
TEMPLATE_SHEETS = ("template.guide_sheet", "template.lists_sheet")
_IGNORED_FILES = ("demo.yaml", "thumbs.db", "desktop.ini")

# A file or a folder; several files, which are read as a folder of them would be; or frames by their names.
Register = Path | tuple[Path, ...] | Mapping[str, Any]


def sheet_name(words: str) -> str:
    return " ".join(words.translate(_NOT_IN_NAMES).split())[:SHEET_NAME_LENGTH].strip("' ")


@dataclass(eq=False)
class Source:
    """A file, a sheet or a frame."""

    place: Place
    read: Callable[[], RawTable]
    rules: TableRules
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

    @cached_property
    def head(self) -> list[list[str]]:
        """The rows in which a header is looked for."""
        return [] if self.table.header_row else self.table.head(limits.HEADER_ROWS + 3)

    @property
    def title(self) -> str:
        return self.place.sheet or (self.path.stem if self.path else self.place.file)

    @cached_property
    def filled_rows(self) -> int:
        filled = np.zeros(self.table.size, dtype=bool)
        for column in self.table.columns:
            filled |= column.filled()
        return int(filled.sum())


class Catalogue:
    def __init__(self, model: Model, findings: Findings, rules: Rules | None = None) -> None:
        self.model, self.findings, self.rules = model, findings, rules or Rules(model, None)
        self.entities = [
            entity for entity in model.entities.values() if entity.inputs and not entity.produced_by
        ]
        # Files and sheets whose cells are not looked at.
        self.unopened: list[SheetAccount] = []
        # Entities whose table is there but cannot be used.
        self.refused: set[str] = set()

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary(definition for entity in self.entities for definition in entity.inputs.values())

    @cached_property
    def spellings(self) -> dict[Entity, list[str]]:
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
            found = [entity for entity, words in self.spellings.items() if wanted in map(form, words)]
            if len(found) == 1:
                return found[0]
        return self.entity_named(bare) if (bare := unnumbered(name)) != name else None

    def sources_of(self, inputs: Register) -> list[Source]:
        if isinstance(inputs, Path | tuple):
            files = _files_of(inputs)
            lone = isinstance(inputs, Path) and not inputs.is_dir()
            return self._exchange_format(files) or (
                list(self._of_file(files[0])) if lone else self._of_files(files)
            )
        return [
            self._source(
                Place(file=str(name)), partial(read_frame, frame, str(name)), self.entity_named(str(name))
            )
            for name, frame in inputs.items()
        ]

    def _source(self, place: Place, read: Callable[[], RawTable], entity: Entity | None) -> Source:
        rules = self.rules.of_table(place)
        if any(own.form for own in self.entities):
            read = partial(self._unfolded, read)
        return Source(place, read, rules, entity=None if rules.ignored else rules.entity or entity)

    def _unfolded(self, read: Callable[[], RawTable]) -> RawTable:
        return unfolded(self.model, read())

    def _of_files(self, files: list[Path]) -> list[Source]:
        sources: list[Source] = []
        for file in files:
            try:
                if file.suffix.lower() in (*SUFFIXES, *PAGE_SUFFIXES):
                    sources += self._of_file(file)
                elif file.suffix.lower() == ".fods" and self.entity_named(file.stem):
                    raise ReglamentError(error("file.not_a_table", Place(file=file.name)))
                elif file.absolute() != self.rules.file.path:
                    self._leave(Place(file=file.name))
            except ReglamentError as refusal:
                self._unreadable(Place(file=file.name), self.entity_named(file.stem), refusal)
        return sources

    def _leave(self, place: Place) -> None:
        ignored = self.rules.of_table(place).ignored
        self.unopened.append(
            SheetAccount(place.file, place.sheet, reason="ignored" if ignored else "no_table")
        )
        if not ignored:
            self.findings.add(warning("input.unknown_table", place))

    def _unreadable(self, place: Place, entity: Entity | None, refusal: ReglamentError) -> None:
        """A workbook that cannot be opened may hold any table; a stray text file is no reason to stop."""
        rules = self.rules.of_table(place)
        stray = not (entity or rules.entity or place.sheet) and place.file.lower().endswith(
            (".txt", *PAGE_SUFFIXES)
        )
        if stray or rules.ignored:
            self._leave(place)
        else:
            self.findings.refuse(*refusal.diagnostics)
            self.refused |= {entity.name} if entity else set()

    def _of_file(self, path: Path) -> Iterator[Source]:
        own = {say(code, language) for code in TEMPLATE_SHEETS for language in ("ru", "en")}
        sheets = open_file(path, partial(self._score, self.rules.of_table(Place(file=path.name))))
        named = [self.entity_named(sheet.name) if sheet.name else None for sheet in sheets]
        file_entity = None if any(named) else self.entity_named(path.stem)
        for sheet, entity in zip(sheets, named, strict=True):
            if sheet.name in own and not entity:
                self.unopened.append(SheetAccount(path.name, sheet.name, reason="template"))
                continue
            entity = file_entity if len(sheets) == 1 and file_entity else entity
            source = self._source(Place(file=path.name, sheet=sheet.name), sheet.read, entity)
            source.path, source.hidden, source.file_entity = path, sheet.hidden, file_entity
            yield source

    def _score(self, rules: TableRules, cells: list[str]) -> int:
        """How many cells of a row are headers that the ruleset or the mapping knows."""
        mapped = {fold_header(rule.header) for rule in rules.columns}
        return self._vocabulary.score(cells) + (
            sum(fold_header(cell) in mapped for cell in cells) if mapped else 0
        )

    def readable(self, sources: list[Source]) -> list[Source]:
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

    def _exchange_format(self, files: list[Path]) -> list[Source]:
        if "open-psa" not in self.model.reads:
            return []
        models = [file for file in files if file.suffix.lower() == ".xml"]
        if not models:
            return []
        from reglament.registers.exchange import exchanged_tables

        for file in (file for file in files if file.suffix.lower() in SUFFIXES):
            self._leave(Place(file=file.name))
        return [
            Source(Place(file=path.name), read, NO_RULES, path, entity)
            for path, entity, read in exchanged_tables(models, self.entity_named, self.findings)
        ]

    def table_names(self) -> list[object]:
        return [
            phrase("input.table_name", name=entity.name, label=entity.label) if entity.label else entity.name
            for entity in self.entities
        ]


def _files_of(inputs: Path | tuple[Path, ...]) -> list[Path]:
    """In the order of their names, as they will be when the run's copies are read."""
    paths = [inputs] if isinstance(inputs, Path) else sorted(inputs, key=lambda path: Path(path.name))
    for path in (path for path in paths if not path.exists()):
        raise ReglamentError(error("file.absent", Place(file=str(path))))
    if isinstance(inputs, Path) and inputs.is_dir():
        return [
            file
            for file in guarded(Place(file=str(inputs)), lambda: sorted(inputs.iterdir()))
            if not _is_litter(file)
        ]
    names = Counter(path.name.casefold() for path in paths)
    for path in paths if isinstance(inputs, tuple) else ():
        if _is_litter(path) or names[path.name.casefold()] > 1:
            raise ReglamentError(error("file.not_one_of_several", Place(file=str(path))))
    return paths


def _is_litter(path: Path) -> bool:
    return path.name.startswith(("~$", ".")) or path.name.lower() in _IGNORED_FILES or path.is_dir()
