"""From what a user calls a ruleset to its edition, as the working folder's lock has it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from functools import reduce
from itertools import islice
from pathlib import Path
from typing import Any

from reglament.diagnostics import (
    NOWHERE,
    Diagnostic,
    Place,
    ReglamentError,
    Text,
    error,
    nearest,
    note,
    warning,
)
from reglament.loading.differences import Difference, differences, one_line
from reglament.loading.edition import Edition, load_edition, yaml_files
from reglament.loading.hashing import axis_order, content_hash, same_content
from reglament.loading.lock import Lock, nearest_lock
from reglament.loading.replacing import only_describes
from reglament.loading.shipped import editions_in, shipped_editions
from reglament.loading.strict_yaml import read_yaml

_DATE = re.compile(r"\d{4}-\d{2}-\d{2}")
_DIFFERENCES_SHOWN = 20


def open_edition(reference: str | Path, unpinned: bool = False) -> Edition:
    """Every command and `reglament.load` come through here. What the lock has to say is among `problems`."""
    resolver = Resolver(nearest_lock())
    return resolver.open(resolver.locate(reference), unpinned)


class Resolver:
    """`locate` gives a folder, or the `id@edition` of a shipped or pinned edition; `open` reads either."""

    def __init__(self, lock: Lock) -> None:
        self.lock = lock
        self.shipped = shipped_editions()
        self._notices: list[Diagnostic] = []
        self._opening: set[str] = set()

    def locate(self, reference: str | Path, place: Place = NOWHERE) -> str | Path:
        named = dict.fromkeys([*self.shipped, *self.lock.pins])
        if isinstance(reference, str) and reference in named:
            return reference
        path, text = Path(reference), str(reference)
        if path.is_file() and path.suffix.lower() in (".yaml", ".yml"):
            return path.parent
        if text and path.is_dir() and _has_yaml(path):
            return path
        family, _, choice = text.rpartition("@") if "@" in path.name else (text, "", "")
        editions: dict[str, str | Path] = {name: name for name in named if name.partition("@")[0] == family}
        if not editions and family and Path(family).is_dir():
            editions = {f"{family}@{name}": folder for name, folder in editions_in(Path(family)).items()}
        if text in editions:
            return editions[text]
        if editions and not choice:
            return editions[self._only_one(family, list(editions), place)]
        if editions and _DATE.fullmatch(choice):
            return editions[self._in_force(family, choice, editions, place)]
        if text and path.is_dir():
            return path
        hint = nearest(text, editions or named)
        raise ReglamentError(error("edition.unknown", place, name=text, suggestion=hint))

    def _only_one(self, family: str, editions: list[str], place: Place) -> str:
        pinned = [name for name in editions if name in self.lock.pins]
        if len(editions) > 1 and len(pinned) != 1:
            raise ReglamentError(error("edition.ambiguous", place, name=family, editions=editions))
        if len(editions) > 1:
            self._notices.append(note("pin.chosen", name=pinned[0], editions=editions))
        return (pinned or editions)[0]

    def _in_force(self, family: str, day: str, editions: Mapping[str, str | Path], place: Place) -> str:
        try:
            date.fromisoformat(day)
        except ValueError:
            raise ReglamentError(error("edition.bad_date", place, day=day)) from None
        periods = {name: _period(self._folder(found)) for name, found in editions.items()}
        fitting = [name for name, ends in periods.items() if ends and ends[0] <= day <= (ends[1] or day)]
        if len(fitting) != 1:
            listed = [f"{name} ({'…'.join(periods[name] or '—')})" for name in fitting or periods]
            code = "edition.several_in_force" if fitting else "edition.none_in_force"
            raise ReglamentError(error(code, place, name=family, day=day, editions=listed))
        return fitting[0]

    def _folder(self, found: str | Path) -> Path:
        if isinstance(found, Path):
            return found
        return self.lock.copy_of(found).folder if found in self.lock.pins else self.shipped[found]

    def source_of(self, found: str | Path) -> Path | None:
        """Where the edition is kept today, whatever was pinned."""
        if isinstance(found, Path):
            return found
        pin = self.lock.pins.get(found)
        folder = self.lock.folder / pin.folder if pin and pin.folder else self.shipped.get(found)
        return folder if folder and folder.is_dir() else None

    def open(
        self, found: str | Path, unpinned: bool = False, unsaved: Mapping[str, str] | None = None
    ) -> Edition:
        """`unpinned` sets aside the edition's own pin, though not those of its bases."""
        source = self.source_of(found)
        if source and (unpinned or isinstance(found, Path)):
            edition = load_edition(source, self._find_base, unsaved)
        else:
            edition = self._named(str(found))
        edition = edition if unpinned else self._as_pinned(edition)
        layer = edition.base if unpinned else edition
        while layer:
            self._hold_to_pin(layer)
            layer = layer.base
        notices, self._notices = self._notices, []
        edition.problems += {notice.message("en"): notice for notice in notices}.values()
        return edition

    def _find_base(self, reference: str, place: Place) -> Path:
        found = self.locate(reference, place)
        if isinstance(found, str) and found in self.lock.pins and found not in self._opening:
            return self._named(found).folder
        return self.source_of(found) or self._folder(found)

    def _named(self, reference: str) -> Edition:
        """Today's files where they say just what was pinned, since they have the comments and chapters."""
        pin, source = self.lock.pins.get(reference), self.source_of(reference)
        self._opening.add(reference)
        try:
            if source and (pin is None or pin.folder):
                return load_edition(source, self._find_base)
            copy = self.lock.copy_of(reference)
            today = self._readable(source)
        finally:
            self._opening.discard(reference)
        if today and same_content(today, copy):
            return today
        code = "pin.shipped_differs" if source else "pin.source_gone"
        self._notices.append(warning(code, name=reference, copy=self.lock.pins[reference].copy))
        return copy

    def _readable(self, source: Path | None) -> Edition | None:
        try:
            return load_edition(source, self._find_base) if source else None
        except ReglamentError:
            return None

    def _is_as_pinned(self, edition: Edition, name: str) -> bool:
        if content_hash(edition) != self.lock.pins[name].content_hash:
            return False
        return len(axis_order(edition)) < 2 or same_content(edition, self.lock.copy_of(name))

    def _as_pinned(self, edition: Edition) -> Edition:
        """Release 0.1.0 let an entry of labels alone replace the base's whole. What it pinned so, holds."""
        name = self.lock.pinned_at(edition.folder)
        if name is None:
            return edition
        if content_hash(edition) == self.lock.pins[name].content_hash:
            # That release also let a new unit be put on inherited numbers.
            edition.problems = [
                replace(own, level="warning") if own.code == "replacing.relabelled" else own
                for own in edition.problems
            ]
            return edition
        copy = self.lock.copy_of(name)
        entries = {
            one.path[: 3 if one.path[0] == "enums" else 2]
            for one in differences(copy.document, edition.document)
        }
        for path in entries:
            written, pinned = _last_written(edition, path), reduce(_inside, path, copy.document)
            if (
                not (only_describes(written) or path[0] == "enums")
                or written is None
                or not _same_entry(written, pinned)
            ):
                return edition
        self._notices.append(
            warning("replacing.pinned_before", name=name, entries=sorted(path[-1] for path in entries))
        )
        return copy

    def _hold_to_pin(self, edition: Edition) -> None:
        pinned = self.lock.pinned_at(edition.folder)
        name = pinned or edition.reference
        pin = self.lock.pins.get(name)
        if pin and not self._is_as_pinned(edition, name):
            place = Place(str(edition.folder))
            if pinned:
                copy = self.lock.copy_of(name)
                axes = Difference(("axes",), list(axis_order(copy)), list(axis_order(edition)))
                shown = _as_related(list(differences(copy.document, edition.document)) or [axes])
                refusal = error("pin.folder_changed", place, name=name, copy=pin.copy, folder=edition.folder)
                raise ReglamentError(replace(refusal, related=shown))
            self._notices.append(warning("pin.namesake", place, name=name))


def _inside(node: Any, key: str) -> Any:
    return node.get(key) if isinstance(node, dict) else None


def _last_written(edition: Edition | None, path: tuple[str, ...]) -> Any:
    while edition and (written := reduce(_inside, path, edition.own)) is None:
        edition = edition.base
    return written if edition else None


def _same_entry(written: Any, pinned: Any) -> bool:
    """A symbol was inherited then too."""
    return all(one.path == ("symbol",) and one.old is None for one in differences(written, pinned))


def _as_related(changed: list[Difference]) -> tuple[tuple[Place, Text], ...]:
    lines = [
        (
            replace(one.place, excerpt=""),
            Text.same(f"{' / '.join(one.path)}: {one_line(one.old)} → {one_line(one.new)}"),
        )
        for one in islice(changed, _DIFFERENCES_SHOWN)
    ]
    more = [(NOWHERE, Text.same(f"… (+{len(changed) - len(lines)})"))] if len(changed) > len(lines) else []
    return (*lines, *more)


def _has_yaml(folder: Path) -> bool:
    return any(path.suffix.lower() in (".yaml", ".yml") for path in folder.iterdir())


def _period(folder: Path) -> tuple[str, str] | None:
    """The first and last day in force; an open end is empty. A draft was never in force."""
    for document in map(read_yaml, yaml_files(folder)):
        source = document.get("source") if isinstance(document, dict) else None
        if isinstance(source, dict):
            dates = source.get("in_force")
            if dates and isinstance(dates, dict) and source.get("status") != "draft":
                return str(dates.get("from", "")), str(dates.get("to", ""))
            break
    return None
