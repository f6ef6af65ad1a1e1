"""Finds the clauses, appendices, tables and numbered formulas of a text.

A number at the start of a line may also be an item of a list, or a reference that the line break put there.
So the clauses are the heaviest run of numbers that count on from one another.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from reglament.clauses.reading import Line, read_lines

NUMBER = r"(?:[А-ЯA-Z]\.)?\d{1,3}(?:\.\d{1,3}){0,5}"
# These lie inside a clause. Units of the other kinds divide the text among themselves.
INNER = ("item", "row", "formula", "figure", "footnote", "heading")

# From the widest. Each may hold those after it.
_RANKED = ("appendix", "section", "chapter", "topic", "paragraph", "article")
_NAMED = {
    "appendix": "приложение|appendix|annex",
    "section": "раздел|section",
    "chapter": "глава|chapter",
    "paragraph": "§",
    "topic": "тема|topic",
    "article": "статья|article",
    "step": "шаг|этап|step|stage",
    "table": "таблица|table",
    "figure": r"рисунок|рис\.?|figure|fig\.",
}
_NAMES = "|".join(f"(?P<{kind}>(?i:{words}))" for kind, words in _NAMED.items())
# What follows the number tells a title from a sentence that begins with a reference.
_TITLE = re.compile(
    rf"\s*(?=[А-ЯA-Z§])(?:{_NAMES})(?![^\W\d])\s*(?:(?:№|N |No\.)\s*)?(?P<number>{NUMBER}|[IVX]+|[А-ЯA-Z])"
    r"(?:\s*$|[.:]\s*$|[.:]?\s+(?:[^\sа-яa-z]|к\s|to\s))"
)
_ROMAN = re.compile(r"\s*([IVX]{1,6})\.\s+[А-ЯЁA-Z]")
_NUMBERED = re.compile(rf"\s*({NUMBER})(?:\((\d)\))?(?:(\.)\s*(?=[^\s\d])|(\.)\s+(?=\d)|\s+(?=[А-ЯЁA-Z]))")
_ROW = re.compile(rf"\t({NUMBER})\.?\s*$|({NUMBER})\.?\t|\|\s*({NUMBER})\.?\s*\|")
_IN_CONTENTS = re.compile(r"(?:\t|\.{4}\s*|…\s*)\d{1,3}\s*$")
_OMISSION = re.compile(r"\s*[\[<(](?:…|\.\.\.)[\]>)]\s*$")
_FOOTNOTE = re.compile(r"([⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3})\s")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_FORMULA = re.compile(rf"(?:(?<![\w)])\(|\\tag\{{)({NUMBER})[)}}](?=[\s$.,;]*$|\s\s|\s[\d(])")
_REFERENCE = re.compile(
    r"(?i)(?:формул\w*|выражени\w+|уравнени\w+|formulas?|equations?|\b(?:по|из|см\.|see))\s*$"
)
_MATH = re.compile("[=≤≥<>∑▣]")
_WIDEST_GAP, _LOOK_BACK, _LONGEST_HEADING = 5, 400, 110


@dataclass(eq=False)
class Unit:
    kind: str
    number: str
    # Its lines, with those of the units inside it.
    start: int
    end: int
    parent: Unit | None = field(default=None, repr=False)
    heading: bool = False

    @property
    def ancestors(self) -> Iterator[Unit]:
        """The nearest first."""
        unit = self.parent
        while unit:
            yield unit
            unit = unit.parent

    @property
    def division(self) -> Unit:
        """The clause, table or other part of the text that it is, or lies in."""
        return next((own for own in (self, *self.ancestors) if own.kind not in INNER), self)

    @property
    def appendix(self) -> Unit | None:
        return next((own for own in self.ancestors if own.kind == "appendix"), None)


@dataclass(frozen=True, eq=False)
class Outline:
    name: str
    lines: list[Line]
    # In the order of the text. Every line is in some unit: `text` is a part with no number.
    units: list[Unit]

    def own_lines(self) -> dict[Unit, list[str]]:
        """Each division's lines, without those of the divisions inside it."""
        owners = {index: unit.division for unit in self.units for index in range(unit.start, unit.end)}
        found: dict[Unit, list[str]] = {}
        for index, line in enumerate(self.lines):
            found.setdefault(owners[index], []).append(line.text)
        return found


@dataclass(frozen=True)
class _Mark:
    line: int
    number: str
    parts: tuple[int, ...]
    weight: float
    heading: bool = False


def parts_of(number: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", number)))


def read_outline(path: Path) -> Outline:
    return outline_of(path.name, read_lines(path))


def outline_of(name: str, lines: list[Line]) -> Outline:
    starts, numbered = dict(_titles(lines)), list(_numbered(lines))
    formulas: list[_Mark] = []
    borders = [0, *(line for line, (kind, _) in starts.items() if kind == "appendix"), len(lines)]
    for start, end in pairwise(borders):
        marks = [mark for mark in numbered if start <= mark.line < end and mark.line not in starts]
        clauses = _heaviest(marks, _clause_gap)
        # Where an appendix has several lists, none of them is its clauses more than another.
        if start and sum(mark.number == "1" for mark in marks) > 1 and len(clauses) < 0.75 * len(marks):
            clauses = []
        starts |= {mark.line: ("clause", mark.number) for mark in clauses}
        # Between two clauses, what was cut is a part of the first. Elsewhere it may have been a title.
        counted = range(clauses[0].line, clauses[-1].line) if clauses else range(0)
        cuts = [
            line for line in range(start, end) if line not in counted and _OMISSION.match(lines[line].text)
        ]
        starts |= dict.fromkeys(cuts, ("text", ""))
        formulas += _heaviest(list(_formulas(lines, start, end)), _formula_gap)
    for mark in numbered:
        if mark.weight >= 0.5:
            starts.setdefault(mark.line, ("text", "") if mark.heading else ("item", mark.number))
    for index in range(len(lines)):
        if index not in starts and (start_of := _inner_start(lines, index)):
            starts[index] = start_of
    for unit in _mentions(lines, _nested(lines, starts, formulas)):
        starts[unit.start] = ("heading", "")
    return Outline(name, lines, _nested(lines, starts, formulas))


def _mentions(lines: Sequence[Line], units: list[Unit]) -> Iterator[Unit]:
    """A title that recurs with far less text under it is a line of a summary or of the contents."""
    has_topics = any(unit.kind == "topic" for unit in units)
    sizes: dict[tuple[object, ...], dict[Unit, int]] = {}
    for unit in units:
        kind = "topic" if has_topics and unit.kind == "clause" and unit.heading else unit.kind
        if kind in ("appendix", "section", "topic"):
            size = sum(len(line.text) for line in lines[unit.start : unit.end])
            sizes.setdefault((kind, unit.number, kind == "appendix" or unit.appendix), {})[unit] = size
    for rivals in sizes.values():
        for unit, size in rivals.items():
            # An appendix may have appendices of its own, under the same numbers.
            if 2 * size < max(rivals.values()) and (unit.kind != "appendix" or _is_bare(lines, unit)):
                yield unit


def _is_bare(lines: Sequence[Line], unit: Unit) -> bool:
    return sum(bool(line.text.strip()) for line in lines[unit.start : unit.end]) == 1


def _titles(lines: Sequence[Line]) -> Iterator[tuple[int, tuple[str, str]]]:
    for index, line in enumerate(lines):
        if _is_in_contents(line):
            continue
        if found := _TITLE.match(line.text):
            yield index, (next(kind for kind in _NAMED if found[kind]), found["number"])
        elif found := _ROMAN.match(line.text):
            yield index, ("section", found[1])


def _is_in_contents(line: Line) -> bool:
    """It ends with the number of a page, or is a row of a table."""
    text = line.text.strip()
    return bool(_IN_CONTENTS.search(text[-40:])) or "\t" in text[14:]


def _numbered(lines: Sequence[Line]) -> Iterator[_Mark]:
    before, listed = "", 0
    for index, line in enumerate(lines):
        if (found := _NUMBERED.match(line.text)) and not _is_in_contents(line):
            number = found[1] + (f"({found[2]})" if found[2] else "")
            in_list = (number == "1" and before.endswith(":")) or (listed and number == str(listed + 1))
            listed = int(number) if in_list else 0
            weight = 3 if line.heading else 0.4 if not (found[3] or found[4]) else 0.6 if in_list else 1
            yield _Mark(index, number, parts_of(number), weight, line.heading)
        before = line.text.strip() or before


def _formulas(lines: Sequence[Line], start: int, end: int) -> Iterator[_Mark]:
    for index in range(start, end):
        text = lines[index].text
        for found in _FORMULA.finditer(text):
            before = text[: found.start()]
            lead = before if before.strip() else lines[index - 1].text
            if not _REFERENCE.search(lead.rstrip()[-40:]):
                sure = _MATH.search(before) or not re.search(r"[^\W\d]{4}", before)
                yield _Mark(index, found[1], parts_of(found[1]), 1 if sure else 0.3)


def _heaviest(marks: list[_Mark], gap: Callable[[_Mark, _Mark], int | None]) -> list[_Mark]:
    """Of equal runs, the later: a preface or a covering order comes before the text itself."""
    scores: list[float] = []
    previous: list[int] = []
    best = -1
    for index, mark in enumerate(marks):
        choices = [(-min(mark.parts[0] - 1, _WIDEST_GAP) * 0.05, -1)]
        for other in {best, *range(max(index - _LOOK_BACK, 0), index)} - {-1}:
            if (skipped := gap(marks[other], mark)) is not None:
                choices.append((round(scores[other] - 0.05 * skipped, 2), other))
        score, link = max(choices)
        scores.append(round(score + mark.weight, 2))
        previous.append(link)
        best = index if scores[index] >= scores[best] else best
    chain = []
    while best >= 0:
        chain.append(marks[best])
        best = previous[best]
    return chain[::-1]


def _clause_gap(before: _Mark, after: _Mark) -> int | None:
    """How many numbers are skipped between two clauses, as repealed ones are; None if it cannot follow."""
    old, new = before.parts, after.parts
    if new <= old or (before.heading and not after.heading and len(new) == 1):
        return None
    level = next(index for index, pair in enumerate(zip((*old, -1), new, strict=False)) if pair[0] != pair[1])
    skipped = max(new[level] - (*old, 0)[level] - 1, 0) + sum(new[level + 1 :])
    return skipped if skipped <= _WIDEST_GAP else None


def _formula_gap(before: _Mark, after: _Mark) -> int | None:
    return None if after.parts <= before.parts else min(abs(after.parts[-1] - before.parts[-1] - 1), 5)


def _inner_start(lines: Sequence[Line], index: int) -> tuple[str, str] | None:
    line = lines[index]
    if found := _ROW.match(line.text):
        # A number in a later cell of the row is a value.
        first = not (found[1] and index and lines[index - 1].text.startswith("\t"))
        return ("row", found[1] or found[2] or found[3]) if first else None
    if found := _FOOTNOTE.match(line.text):
        return "footnote", found[1].translate(_LOWERED)
    text = line.text.rstrip()
    apart = not any(own.text.strip() for own in (*lines[index - 1 : index], *lines[index + 1 : index + 2]))
    titled = re.fullmatch(
        r"[А-ЯЁA-Z][^\t=$]*[^\W\d]»?|[А-ЯЁA-Z]\w+(?: \w+){1,4}[:.]", text[: _LONGEST_HEADING + 1]
    )
    return ("heading", "") if line.heading or (apart and titled and len(text) <= _LONGEST_HEADING) else None


def _holds(outer: Unit, inner: Unit) -> bool:
    """Whether a unit goes on where another begins."""
    if outer.kind == inner.kind:
        return bool(outer.number) and inner.number.startswith(outer.number + ".")
    if inner.kind in ("text", "appendix") or outer.kind in ("figure", "footnote", "row"):
        return False
    if outer.kind in ("text", "table"):
        return inner.kind in INNER
    if outer.kind == "item":
        return inner.kind in ("row", "figure")
    if outer.kind == "heading":
        return inner.kind in ("item", "row", "figure")
    if inner.kind in _RANKED:
        return outer.kind in _RANKED[: _RANKED.index(inner.kind)]
    if outer.kind == "step":
        return inner.kind in (*INNER, "table")
    return not (
        outer.kind == "topic" and inner.kind == "clause" and inner.heading and "." not in inner.number
    )


def _list_depth(stack: list[Unit], number: str) -> int | None:
    """How many open units hold an item that goes on with a list, or begins one inside an item."""
    items = [depth for depth, unit in enumerate(stack) if unit.kind == "item"]
    if number == "1" and items and stack[items[0]].number != "1":
        return items[0] + 1
    return next(
        (own for own in items[::-1] if number.isdigit() and stack[own].number == str(int(number) - 1)), None
    )


def _nested(lines: Sequence[Line], starts: dict[int, tuple[str, str]], formulas: list[_Mark]) -> list[Unit]:
    if starts.get(0, ("item",))[0] in INNER:
        starts[0] = ("text", "")
    units: list[Unit] = []
    stack: list[Unit] = []
    events = [(line, 0, *start) for line, start in starts.items()]
    events += [(mark.line, order, "formula", mark.number) for order, mark in enumerate(formulas, 1)]
    for line, _, kind, number in sorted(events):
        unit = Unit(kind, number, line, line + 1, heading=lines[line].heading)
        if kind != "formula":
            kept = _list_depth(stack, number) if kind == "item" else None
            while stack and (not _holds(stack[-1], unit) if kept is None else len(stack) > kept):
                stack.pop().end = line
            unit.end = len(lines)
        unit.parent = stack[-1] if stack else None
        units.append(unit)
        stack += [unit] * (kind != "formula")
    return units
