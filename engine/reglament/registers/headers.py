"""Which input a header stands for, and in what unit."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from reglament.diagnostics import nearest
from reglament.language import spelling
from reglament.language.spelling import fold_symbol, without_brackets
from reglament.language.units import parse_unit, unit_label
from reglament.model.definitions import Input

_CUT = re.compile(r"(?<=\S)(?=[\s,;(\[])")
_BRACKETS = re.compile(r"(?<![/*·×])[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]](?![/*·×])")
_EDGES = " \t\r\n\xa0,;:*-–—"
_NUMERIC = re.compile(r"[-+\d\s.,%:/]*")
# Any number but an exponent or a power of ten.
_NO_MULTIPLIER = re.compile(r"(?<![\d^])(?<!\^-)(?<![мm])(?!10*(?!\.?\d))\d")
_NUMBERING = re.compile(r"^\s*\d+(?:\.\d+)*[.)]\s*(?=[^\W\d])")
_LONGEST = 400
# The same labels are folded for every table that might hold them.
fold_words = lru_cache(maxsize=4096)(spelling.fold_words)


@dataclass(frozen=True)
class Match:
    """`inputs` holds more than one when the header fits several equally well."""

    inputs: tuple[Input, ...]
    unit: str = ""
    # Words after the name that are neither a unit nor another name of the input.
    remark: str = ""


def unnumbered(name: str) -> str:
    """Without the "5." of a printed form."""
    return _NUMBERING.sub("", name)


def is_unit(text: str, definition: Input) -> bool:
    if not definition.type.numeric or not re.search(r"[^\d\s.,\-–—]", text):
        return False
    own = (definition.unit, unit_label(definition.unit, "ru"), unit_label(definition.unit, "en"))
    if text in own:
        return True
    # A symbol may be spelt like a unit, and a date like a product of numbers.
    if fold_words(text.strip("()[]")) == fold_words(definition.symbol or " ") != "":
        return False
    unit = parse_unit(text)
    return unit is not None and unit.known and not _NO_MULTIPLIER.search(text)


def _labels(definition: Input) -> list[str]:
    return [definition.label.ru, definition.label.en, *definition.aliases]


def _bare_labels(definition: Input) -> Iterator[str]:
    for label in _labels(definition):
        yield without_brackets(label)
        stem, _, rest = label.rpartition(",")
        if stem and is_unit(rest.strip(), definition):
            yield stem


# From the surest way of naming an input to the loosest: what is compared, and how it is folded.
_WAYS: tuple[tuple[Callable[[Input], Iterable[str]], Callable[[str], str]], ...] = (
    (lambda found: [found.name, found.id], str.strip),
    (lambda found: [found.symbol], lambda text: fold_symbol(text.strip())),
    (lambda found: [found.name, found.id, *_labels(found)], fold_words),
    (lambda found: [found.symbol], fold_words),
    (_bare_labels, fold_words),
)


class Vocabulary:
    """All the spellings of some inputs. Where several fit, those of the `preferred` entity are meant."""

    def __init__(self, inputs: Iterable[Input], preferred: str = "") -> None:
        self.inputs, self.preferred = list(inputs), preferred
        self._indexes: list[dict[str, dict[Input, None]]] = [{} for _ in _WAYS]
        for (spellings, fold), index in zip(_WAYS, self._indexes, strict=True):
            for definition in self.inputs:
                for word in filter(None, map(fold, filter(None, spellings(definition)))):
                    index.setdefault(word, {})[definition] = None
        self.match = cache(self._match)

    def named(self, words: str) -> tuple[Input, ...]:
        folded = fold_words(words)
        for (_, fold), index in zip(_WAYS, self._indexes, strict=True):
            if found := index.get(folded if fold is fold_words else fold(words)):
                return tuple(own for own in found if own.entity == self.preferred) or tuple(found)
        return ()

    def _match(self, header: str) -> Match | None:
        header = header.strip(_EDGES)
        if len(header) > _LONGEST or _NUMERIC.fullmatch(header):
            return None
        for cut in (len(header), *reversed([found.start() for found in _CUT.finditer(header)])):
            stem = header[:cut].rstrip(_EDGES)
            if found := self.named(stem):
                return self._with_rest(found, header[len(stem) :])
        # The words are somebody's own, but the symbol in brackets is the regulation's.
        for inside in _BRACKETS.finditer(header):
            found = self.named(inside[1]) if len(inside[1]) > 2 else ()
            if found and fold_symbol(inside[1]) in (fold_symbol(found[0].symbol), fold_symbol(found[0].name)):
                return self._with_rest(found, header[inside.end() :])
        return self.match(bare) if (bare := unnumbered(header)) != header else None

    def _with_rest(self, found: tuple[Input, ...], rest: str) -> Match | None:
        units, remarks = [], []
        whole = " ".join(rest.strip(_EDGES).split())
        pieces = [whole] if is_unit(whole, found[0]) else _pieces(rest)
        for piece in pieces:
            named = self.named(piece)
            narrowed = tuple(definition for definition in found if definition in named)
            if narrowed and (len(narrowed) < len(found) or not is_unit(piece, found[0])):
                found = narrowed
            elif is_unit(piece, found[0]):
                units.append(piece)
            elif named:
                return None
            else:
                remarks.append(piece)
        # Further words with nothing to set them apart make another name.
        if remarks and not re.match(r"[\s*]*[,;(\[\n]", rest):
            return None
        return Match(found, units[0] if units else "", ", ".join(remarks + units[1:]))

    def score(self, cells: list[str]) -> int:
        """How many inputs a row names."""
        return len({found.inputs for found in map(self.match, cells) if found and not found.remark})


def _pieces(rest: str) -> list[str]:
    parts = _BRACKETS.split(rest)
    pieces = [
        piece
        for number, part in enumerate(parts)
        for piece in ([part] if number % 2 else re.split("[,;]", part))
    ]
    return [" ".join(piece.strip(_EDGES).split()) for piece in pieces if piece.strip(_EDGES)]


def closest(header: str, inputs: Iterable[Input]) -> str | None:
    spellings = [word for found in inputs for word in (found.name, found.symbol, *_labels(found)) if word]
    stems = (header, re.split(r"[,(\[]", header)[0].strip())
    begun = (word for word in spellings if re.match(rf"(?i){re.escape(word)}[\s_]", header) and len(word) > 2)
    return next(filter(None, (nearest(stem, spellings) for stem in stems)), None) or next(begun, None)
