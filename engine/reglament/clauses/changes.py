"""The clauses that differ between two texts. Line breaks and spaces are no difference."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal

from reglament.clauses.outline import Outline, Unit

Words = tuple[str, ...]
# The share of words in common above which two clauses are one, whatever their numbers.
_ALIKE = 0.6


@dataclass(frozen=True)
class Change:
    kind: Literal["changed", "renumbered", "added", "removed"]
    old: Unit | None
    new: Unit | None
    # Runs of words, each `same`, `old` or `new`.
    runs: list[tuple[str, Words]]
    # For an added clause: the part of the old text that it was put into.
    into: Unit | None = None


def changes_between(old: Outline, new: Outline) -> list[Change]:
    """In the order of the new text; a removed clause comes after the one that it followed."""
    olds, news = _words(old), _words(new)
    pairs = _paired(olds, news)
    placed: list[tuple[int, Change]] = []
    line = -1
    for unit, words in olds.items():
        if (other := pairs.get(unit)) is None:
            placed.append((line, Change("removed", unit, None, [("old", words)])))
            continue
        line = other.start
        if words != news[other]:
            placed.append((line, Change("changed", unit, other, _runs(words, news[other]))))
        elif _address(unit) != _address(other):
            placed.append((line, Change("renumbered", unit, other, [("same", words)])))
    origins = {other: unit for unit, other in pairs.items()}
    for unit, words in news.items():
        if unit not in origins:
            into = next((origins[outer] for outer in unit.ancestors if outer in origins), None)
            placed.append((unit.start, Change("added", None, unit, [("new", words)], into)))
    return [change for _, change in sorted(placed, key=lambda own: own[0])]


def _words(outline: Outline) -> dict[Unit, Words]:
    """Without a unit's own number."""
    found = {}
    for unit, lines in outline.own_lines().items():
        text = " ".join(lines)
        if unit.number:
            text = text.partition(unit.number)[2].removeprefix(".")
        if (words := tuple(text.split())) or unit.number:
            found[unit] = words
    return found


def _address(unit: Unit) -> tuple[str, str, str]:
    return unit.appendix.number if unit.appendix else "", unit.kind, unit.number


def _paired(olds: dict[Unit, Words], news: dict[Unit, Words]) -> dict[Unit, Unit]:
    """By their words first, since one inserted clause gives all the rest other numbers."""
    pairs: dict[Unit, Unit] = {}
    free = dict(news)

    def pair_by(key: Callable[[Unit, Words], Hashable]) -> None:
        waiting: dict[Hashable, list[Unit]] = {}
        for unit, words in free.items():
            waiting.setdefault(key(unit, words), []).append(unit)
        for unit, words in olds.items():
            if unit not in pairs and (others := waiting.get(key(unit, words))):
                pairs[unit] = others.pop(0)
                del free[pairs[unit]]

    pair_by(lambda unit, words: (_address(unit), words))
    pair_by(lambda unit, words: (unit.kind, words))
    sets = {unit: set(words) for unit, words in (olds | free).items() if unit not in pairs}
    likeness = [
        (share + 0.1 * (_address(unit) == _address(other)), unit, other)
        for unit in olds
        if unit not in pairs
        for other in free
        if unit.kind == other.kind
        and (share := 2 * len(sets[unit] & sets[other]) / (len(sets[unit]) + len(sets[other]) or 1)) > _ALIKE
    ]
    for _, unit, other in sorted(likeness, key=lambda own: -own[0]):
        if unit not in pairs and other in free:
            pairs[unit] = other
            del free[other]
    pair_by(lambda unit, _: _address(unit))
    return pairs


def _runs(old: Words, new: Words) -> list[tuple[str, Words]]:
    runs = []
    matcher = SequenceMatcher(None, old, new, autojunk=len(new) > 3000)
    for action, start, end, new_start, new_end in matcher.get_opcodes():
        if action == "equal":
            runs.append(("same", old[start:end]))
        else:
            runs += [("old", old[start:end]), ("new", new[new_start:new_end])]
    return [run for run in runs if run[1]]
