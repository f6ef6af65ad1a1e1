"""An edition's entries as its regulation orders them: by chapter and clause."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from typing import Any

from reglament.api.workbench.asking import Json
from reglament.api.workbench.editing.naming import entries_of, label_of
from reglament.compiler.scalars import text_of
from reglament.diagnostics import Language, Place
from reglament.loading.edition import Edition
from reglament.loading.nodes import place_of

_FIRST_COMMENT = re.compile(r"\A(?:# yaml-language-server.*\s+)?# *(.+)")
# As in «Глава II. Вероятность отказа». The files that share it are one chapter, called as the largest is.
_NUMBERED = re.compile(r"\w+ [IVXLC\d]+(?=\. )")
_CITED = re.compile(r"(§|[^\W\d]+\.?) ?(\d+(?:\.\d+)*)")
_SINGULARS = {"пп.": "п.", "cls.": "cl.", "формулы": "формула", "formulas": "formula"}
_LONGEST_HEADING = 90


def outline_of(edition: Edition, language: Language) -> list[Json]:
    """A clause belongs to the chapter whose files have most of its entries; numbered ones come first."""
    layers = [edition]
    while layers[0].base:
        layers.insert(0, layers[0].base)
    chapters = _chapters(layers, language)
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    homes: dict[str, str] = {}
    for layer in layers:
        for section, name, entry in entries_of(layer.document):
            if chapter := chapters.get(place_of(name).file):
                votes[_clause_head(entry, language)][chapter] += 1
                if section == "tables" and not _NUMBERED.match(chapter):
                    homes.setdefault(_clause_head(entry, language), chapter)
    order = sorted(dict.fromkeys(chapters.values()), key=lambda chapter: not _NUMBERED.match(chapter))
    headings = []
    for section, name, entry in entries_of(edition.document):
        group = "" if section == "enums" else _clause_head(entry, language)
        own = votes[group] if group else Counter[str]()
        # An appendix is cited by many a rule, but stands where its table does.
        chapter = (group and homes.get(group)) or max(
            own, key=lambda one: (bool(_NUMBERED.match(one)), own[one]), default=""
        )
        headings.append(
            {**_heading(edition, section, name, entry, language), "chapter": chapter, "group": group}
        )
    return sorted(headings, key=lambda one: ([*order, ""].index(one["chapter"]), _natural(one["group"])))


def _chapters(layers: list[Edition], language: Language) -> dict[str, str]:
    """By file: its first comment, in one language, or in Russian and English parted by a slash."""
    found: dict[str, str] = {}
    sizes = {}
    for source in (source for layer in layers for source in layer.files if source.path.stem != "ruleset"):
        if comment := _FIRST_COMMENT.match(source.text):
            russian, _, english = comment[1].strip().partition(" / ")
            heading = english or russian if language == "en" else russian
            found[source.name] = heading if len(heading) <= _LONGEST_HEADING else re.split("[:;]", heading)[0]
            sizes[source.name] = len(source.text)
    numbers = {file: match[0] for file, heading in found.items() if (match := _NUMBERED.match(heading))}
    largest = {numbers[file]: found[file] for file in sorted(numbers, key=sizes.__getitem__)}
    return found | {file: largest[number] for file, number in numbers.items()}


def _clause_head(entry: Any, language: Language) -> str:
    """The first place that is cited: «п. 18» of «пп. 18, 19» and of «п. 18, формула 11»."""
    clause = text_of(entry.get("clause"))[language] if isinstance(entry, dict) else ""
    cited = _CITED.search(clause)
    if cited is None:
        return re.split("[,;]", clause)[0].strip()
    return f"{_SINGULARS.get(cited[1], cited[1])} {cited[2]}"


def _natural(text: str) -> list[tuple[int, str]]:
    return [(int(part), "") if part.isdecimal() else (-1, part) for part in re.findall(r"\d{1,9}|\D+", text)]


def _heading(edition: Edition, section: str, name: str, entry: Any, language: Language) -> Json:
    document, base = edition.document, edition.base
    fields = entry if isinstance(entry, dict) and section != "enums" else {}
    inherited = base.document.get(section) if base else None
    return {
        "section": section,
        "name": name,
        "label": label_of(document, section, name, language),
        "entity": label_of(document, "entities", name.partition(".")[0], language) if "." in name else "",
        "clause": text_of(fields.get("clause"))[language],
        "symbol": str(fields.get("symbol", "")),
        "members": _members(document, section, entry, language),
        "own": base is not None and entry != (inherited.get(name) if isinstance(inherited, dict) else None),
    }


def _members(document: Json, section: str, entry: Any, language: Language) -> list[str]:
    """What else finds the entry: a list's members, a reading's options, and the rows of a table."""
    if not isinstance(entry, dict):
        return []
    if section in ("enums", "readings"):
        members = entry if section == "enums" else entry.get("options")
        own = list(members.values()) if isinstance(members, dict) else []
        aliases = [str(alias) for one in own if isinstance(one, dict) for alias in one.get("aliases", ())]
        return [text_of(one)[language] for one in own] + aliases
    labels, levels = (
        [],
        [entry.get("rows")] if section == "tables" and isinstance(entry.get("keys"), list) else [],
    )
    lists = {name: members for _, name, members in entries_of(document, "enums") if isinstance(members, dict)}
    for key in entry["keys"] if levels else ():
        rows = [row for level in levels if isinstance(level, dict) for row in level.items()]
        labels += [text_of(lists.get(str(key), {}).get(part))[language] for part, _ in rows]
        levels = [inner for _, inner in rows]
    labels += [text_of(row.get("label"))[language] for row in levels if isinstance(row, dict)]
    return list(dict.fromkeys(filter(None, labels)))


def entry_at(edition: Edition, place: Place) -> Json | None:
    """The entry that a line of a file belongs to, for readers who never open the file."""
    starts = [(place_of(name), section, name) for section, name, _ in entries_of(edition.document)]
    above = [
        (start.line, {"section": section, "entry": name})
        for start, section, name in starts
        if start.file == place.file and start.line <= place.line
    ]
    return max(above, key=lambda found: found[0])[1] if above else None
