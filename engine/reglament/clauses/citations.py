"""What a citation such as “app. 6, item 2; cl. 9, formulas 4, 5” leads to in a text."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from reglament.clauses.outline import NUMBER, Outline, Unit, parts_of

_WORDS = {
    "appendix": r"прил\w*|app\w*|annex\w*",
    "section": r"разд\w*|sec\w*",
    "chapter": r"гл|глав\w+|ch|chapters?",
    "paragraph": "§+",
    "topic": r"тем[аыеу]|topics?",
    "article": r"ст|стать\w+|art\w*",
    "step": r"шаг\w*|этап\w*|steps?|stages?",
    "table": r"табл\w*|tables?",
    "figure": r"рис|рисун\w+|fig\w*",
    "formula": r"формул\w*|ф|formula\w*|eq\w*",
    "row": r"поз\w*|строк\w+|rows?",
    "footnote": r"сноск\w+|footnotes?",
    "clause": r"пп?|подп|(?:под)?пункт\w*|cl|clauses?|items?",
}
_BARE = rf"(?:{NUMBER}(?:\(\d\))?|[IVX]+\b|[А-ЯA-Z]\b)"
_KINDS = "|".join(f"(?P<{kind}>(?i:{words}))" for kind, words in _WORDS.items())
_REFERENCE = re.compile(
    rf"(?:(?<!\w)(?:{_KINDS})(?:\.|(?![^\W\d]))|^(?=[\d.,–\s]+$))\s*(?:№\s*)?"
    rf"(?P<numbers>\(?{_BARE}\)?(?:\s*(?:[,–—-]|\sи\s|\sand\s)\s*\(?{_BARE}\)?)*)"
)
_LISTED = re.compile(rf"([–—-])?\s*\(?({_BARE})")
# A text may number its topics or stages with no word before the number.
_STANDS_FOR = {
    "clause": ("clause", "item"),
    "section": ("section", "clause"),
    "chapter": ("chapter", "section", "clause"),
    "topic": ("topic", "clause"),
    "step": ("step", "clause", "item"),
    "row": ("row", "item", "clause"),
}
_STEM = 5

# The references so far, each with what was found for it.
_Path = list[tuple[str, list[Unit]]]


@dataclass(frozen=True)
class Doubt:
    """`missing`, `ambiguous`, or `elsewhere`: found, but not in the clause that is cited with it."""

    problem: str
    kind: str
    number: str
    # Where it was looked for; for `elsewhere`, where it is.
    unit: Unit | None = None
    candidates: tuple[Unit, ...] = ()


@dataclass
class Resolved:
    # The narrowest that were found. Neither these nor doubts: the words cite nothing by number.
    units: list[Unit] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)


class Finder:
    def __init__(self, outline: Outline, citations: Sequence[str] = ()) -> None:
        self.outline = outline
        # A text is the regulation itself, unless its file is called after a document that is cited by name.
        named = {_document_in(part) for citation in citations for part in citation.split(";")}
        self._document = min(named & {*re.findall(r"[^\W\d_]+", outline.name.upper())}, default="")
        self._numbered: dict[tuple[str, str], list[Unit]] = defaultdict(list)
        for unit in outline.units:
            self._numbered[unit.kind, unit.number].append(unit)
        self._body = self._body_for(citations)

    def _body_for(self, citations: Sequence[str]) -> Unit | None:
        """The appendix that is the regulation itself, where the text before it is a short covering order."""
        firsts = [_REFERENCE.match(citation) for citation in citations]
        cited = {
            own for found in firsts if found and found["clause"] for own, _ in _numbers(found["numbers"])
        }
        held = Counter(unit.appendix for number in cited for unit in self._numbered["clause", number])
        return next((scope for scope, count in held.most_common(1) if count > 2 * held[None]), None)

    def resolve(self, citation: str) -> Resolved:
        resolved = Resolved()
        for part in citation.split(";"):
            self._follow(part, resolved)
        resolved.units = list(dict.fromkeys(resolved.units))
        return resolved

    def _follow(self, part: str, resolved: Resolved) -> None:
        """Each reference narrows the one before it, or stands beside it."""
        path: _Path = []
        position = 0
        for found in _REFERENCE.finditer(part):
            words = part[position : found.start()]
            position, kind = found.end(), next((kind for kind in _WORDS if found[kind]), "clause")
            if not path and _document_in(part) != self._document:
                resolved.doubts.append(Doubt("foreign", kind, found["numbers"]))
                return
            self._narrow_by_title(words, path, resolved)
            kinds = [own for own, _ in path]
            path = path[: 0 if kind == "appendix" else kinds.index(kind) if kind in kinds else len(path)]
            units: list[Unit] = []
            for first, last in _numbers(found["numbers"]):
                ends = [self._find(kind, own, path, resolved) for own in dict.fromkeys((first, last))]
                units += self._between(ends[0][0], ends[-1][0]) if first != last and all(ends) else []
                units += [unit for end in ends for unit in end]
            path.append((kind, units))
            _replace(resolved, units)
        self._narrow_by_title(part[position:], path, resolved)

    def _find(self, kind: str, number: str, path: _Path, resolved: Resolved) -> list[Unit]:
        scopes = path[-1][1] if path else []
        # Tables and formulas are numbered through the text; a clause or a row means nothing out of its place.
        in_appendix = any(own == "appendix" for own, _ in path)
        free = not path or (kind in ("formula", "table", "figure") and not in_appendix)
        found: list[Unit] = []
        for scope in scopes:
            inside = self._inside(kind, number, scope)
            if len(inside) > 1:
                resolved.doubts.append(Doubt("ambiguous", kind, number, scope, tuple(inside)))
                return []
            found += inside
        if not found and free:
            found = self._anywhere(kind, number)
            if len(found) > 1:
                resolved.doubts.append(Doubt("ambiguous", kind, number, None, tuple(found)))
                return []
            if found and scopes and kind == "formula":
                resolved.doubts.append(Doubt("elsewhere", kind, number, found[0].division))
        if not found and (free or scopes):
            resolved.doubts.append(Doubt("missing", kind, number, None if free else scopes[0]))
        return found

    def _inside(self, kind: str, number: str, scope: Unit) -> list[Unit]:
        for own in _STANDS_FOR.get(kind, (kind,)):
            found = [unit for unit in self._numbered[own, number] if scope in unit.ancestors]
            if found:
                depths = [sum(outer.kind != "heading" for outer in unit.ancestors) for unit in found]
                return [unit for unit, depth in zip(found, depths, strict=True) if depth == min(depths)]
        return []

    def _anywhere(self, kind: str, number: str) -> list[Unit]:
        """An appendix counts its clauses afresh, so a bare number is one of the body."""
        named = [unit for unit in self._numbered[kind, number] if kind != "clause" or not number[0].isdigit()]
        named = [unit for unit in named if unit is not self._body]
        if found := [unit for unit in named if unit.appendix is self._body] or named:
            return found
        if kind == "chapter" and not number[0].isdigit():
            return self._anywhere("section", number)
        if "clause" not in _STANDS_FOR.get(kind, ()) or kind == "row":
            return []
        plain = [unit for unit in self._numbered["clause", number] if unit.appendix is self._body]
        # Where a text names its sections, a clause of that number is not one of them.
        has_own = kind != "clause" and any(unit.kind == kind for unit in self.outline.units)
        return [unit for unit in plain if not has_own or (unit.heading and kind != "step")]

    def _between(self, first: Unit, last: Unit) -> list[Unit]:
        return [
            unit
            for unit in self.outline.units
            if first.start <= unit.start <= last.start
            and unit.kind in (first.kind, last.kind)
            and unit.number.count(".") == first.number.count(".")
            and parts_of(first.number) <= parts_of(unit.number) <= parts_of(last.number)
            and (unit.kind != "item" or unit.parent is first.parent)
        ]

    def _narrow_by_title(self, words: str, path: _Path, resolved: Resolved) -> None:
        """“app. 4, simple curve”: the one title inside that has all these words."""
        stems = [
            word[: min(max(len(word) - 2, 3), _STEM)] for word in re.findall(r"\w{3,}", words.casefold())
        ]
        if not (stems and path):
            return
        titled = [
            unit
            for unit in self._numbered["heading", ""]
            if any(scope in unit.ancestors for scope in path[-1][1])
            and all(re.search(rf"\b{stem}", self.outline.lines[unit.start].text.casefold()) for stem in stems)
        ]
        if len(titled) == 1:
            path.append(("heading", titled))
            _replace(resolved, titled)


def _document_in(part: str) -> str:
    """“ГОСТ 27.002, п. 3” is a clause of another document than the regulation."""
    first = _REFERENCE.search(part)
    named = re.search(r"\b[А-ЯЁA-Z]{2,}\b", part[: first.start()] if first else "")
    return named[0] if named else ""


def _replace(resolved: Resolved, units: list[Unit]) -> None:
    wider = {outer for unit in units for outer in unit.ancestors}
    resolved.units = [unit for unit in resolved.units if unit not in wider] + units


def _numbers(text: str) -> Iterator[tuple[str, str]]:
    """The ends of each range; a single number is both."""
    spans: list[list[str]] = []
    for dash, number in _LISTED.findall(text):
        if dash and spans:
            spans[-1][1] = number
        else:
            spans.append([number, number])
    return ((first, last) for first, last in spans)
