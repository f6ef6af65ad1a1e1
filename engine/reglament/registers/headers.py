"""Which input a header stands for, and in what unit."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache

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
# Between the levels of a header, when they are written as one name.
LEVELS = " | "
# What stands under a heading for its own value.
VALUE_WORDS = ("значение", "знач.", "величина", "value")
SCALED_UNIT = re.compile(
    r"(?i)\b(?:тыс(?:яч\w*)?|млн|миллион\w*|млрд|thousands?|millions?)\b\.?\s*(?:of\s+)?[\w₽]+\.?"
    r"|\bт\.\s?р(?:уб)?\b\.?"
)
# Amounts are taken to be net of tax, so saying so changes nothing. "With VAT" stays a remark.
_NET = r"(?:без\s+(?:уч[её]та\s+)?НДС|(?:excl(?:uding|\.)?|without|net of)\s+VAT)"
_NET_OF_TAX = re.compile(rf"(?i)\(\s*{_NET}\s*\)|[,;]?\s*{_NET}")
_ENDING = re.compile(r"(?<=[а-я]{3})(?:ого|его|ому|ему|ами|ями|[ыио]й|[аяоеыи][яехм]|ую|[ое]в|[аяоеыиуюь])$")
_MONTHS = (
    "янв фев мар апр ма[йя] июн июл авг сен окт ноя дек",
    "jan feb mar apr may jun jul aug sep oct nov dec",
)
# The same labels are folded for every table that might hold them.
fold_words = lru_cache(maxsize=4096)(spelling.fold_words)


# The keys that a column of a wide block stands for, with their values.
Fixed = tuple[tuple[Input, str], ...]


@dataclass(frozen=True)
class Match:
    """`inputs` holds more than one when the header fits several equally well."""

    inputs: tuple[Input, ...]
    unit: str = ""
    # Words after the name that are neither a unit nor another name of the input.
    remark: str = ""
    # From a mapping: whether it gives the unit, the keys that it fixes, and the identity of its entry.
    settled: bool = False
    fixed: Fixed = ()
    entry: int = 0


def fold_header(header: str) -> str:
    """A mapping may also name a column by its letter, as `$C`."""
    return header if re.fullmatch(r"\$[A-Z]{1,3}", header) else fold_words(header.replace("|", " "))


def split_unit(header: str) -> tuple[str, str]:
    """A header that may be anybody's, as its name and the known unit after a comma or in brackets."""
    header = _NET_OF_TAX.sub("", header[:_LONGEST]).strip(_EDGES)
    for cut in reversed([found.start() for found in re.finditer(r"[,(\[\n]", header)]):
        written = header[cut + 1 :].strip(_EDGES)
        written = written[:-1] if header[cut] in "([" and written.endswith((")", "]")) else written
        unit = parse_unit(written) if re.search(r"[^\d\s.,\-–—]", written) else None
        if unit and unit.known and not _NO_MULTIPLIER.search(written):
            return header[:cut].rstrip(_EDGES), written
    return header, ""


def point_of(header: str, months: bool) -> int | None:
    """The whole number that a header is: a year, an hour, or perhaps a month by its name."""
    if found := re.fullmatch(
        r"(?i)(?:(?:план|на|за)\s+)*([0-9]{1,6})\s*(?:г\.?|года?|ч\.?)?", header.strip()
    ):
        return int(found[1])
    names = (pair for words in _MONTHS for pair in enumerate(words.split(), 1)) if months else ()
    return next(
        (number for number, stem in names if re.fullmatch(rf"(?i){stem}[^\W\d]{{0,6}}\.?", header)), None
    )


@lru_cache(maxsize=4096)
def _stems(words: str) -> frozenset[str]:
    """The words of a name in any order and any case of Russian."""
    return frozenset(_ENDING.sub("", word) for word in re.findall(r"\w+", words.casefold().replace("ё", "е")))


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
    """All the spellings of some inputs. Where several fit, those of the `preferred` entity are meant.

    `mapped` has what a mapping says of folded headers, which comes first: None for a column to ignore.
    """

    def __init__(
        self, inputs: Iterable[Input], preferred: str = "", mapped: Mapping[str, Match | None] | None = None
    ) -> None:
        self.inputs, self.preferred, self.mapped = list(inputs), preferred, mapped or {}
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
                return self._meant(found)
        return ()

    def _meant(self, found: Collection[Input]) -> tuple[Input, ...]:
        """A parent's input that only supplies the default of another gives way to it."""
        defaults = {word for own in found for word in re.findall(r"\w+\.\w+", own.default or "")}
        preferred = tuple(own for own in found if own.entity == self.preferred)
        return preferred or tuple(own for own in found if own.id not in defaults) or tuple(found)

    def _match(self, header: str) -> Match | None:
        if (entry := self._entry(header)) is not None:
            return self._as_mapped(entry, header)
        if len(header) > _LONGEST or _NUMERIC.fullmatch(header):
            return None
        if LEVELS in header:
            return self._two_levels(*header.split(LEVELS, 1))
        header = _NET_OF_TAX.sub("", header).strip(_EDGES)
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

    def _entry(self, header: str) -> str | None:
        """An entry with no unit serves a header with one."""
        names = (header, split_unit(header)[0]) if self.mapped and header else ()
        return next((name for name in map(fold_header, names) if name in self.mapped), None)

    def _as_mapped(self, entry: str, header: str) -> Match | None:
        """A new name does not take its unit from a column."""
        match = self.mapped[entry]
        if match is None or not match.inputs[0].type.numeric:
            return match
        levels = [split_unit(level)[1] for level in header.split(LEVELS)] + SCALED_UNIT.findall(header)
        unit = next((written for written in levels if written and is_unit(written, match.inputs[0])), "")
        if match.settled and unit and parse_unit(unit) != parse_unit(match.unit):
            return replace(match, remark=unit)
        return replace(match, unit=match.unit or unit)

    def by_letter(self, letter: str, header: str, otherwise: Match | None) -> Match | None:
        return self._as_mapped(f"${letter}", header) if f"${letter}" in self.mapped else otherwise

    def ignores(self, letter: str, header: str) -> bool:
        entry = f"${letter}" if f"${letter}" in self.mapped else self._entry(header)
        return entry is not None and self.mapped[entry] is None

    def _two_levels(self, upper: str, lower: str) -> Match | None:
        (heading, shared), (name, unit) = split_unit(upper), split_unit(lower)
        if name.lower() in VALUE_WORDS:
            return self.match(f"{upper}, {unit}" if unit else upper)
        # «Год» under a heading is far more often its year than its unit, and a date may stand for a year.
        stems = _stems(f"{heading} {name}")
        dated = frozenset("год" if stem == "дат" else stem for stem in stems)
        found = self._by_stems.get(stems) or self._by_stems.get(dated)
        if found and _stems(name) - _stems(heading) and _stems(heading) - _stems(name):
            inputs = self._meant(found)
            own, above = parse_unit(inputs[0].unit), parse_unit(shared)
            fitting = inputs[0].unit and own and above and above.factor_to(own)
            return Match(inputs, unit or (shared if fitting else ""))
        joined = None if point_of(name, months=False) else self.match(f"{upper} {lower}")
        return None if joined and joined.remark else joined

    @cached_property
    def _by_stems(self) -> dict[frozenset[str], dict[Input, None]]:
        index: dict[frozenset[str], dict[Input, None]] = {}
        for definition in self.inputs:
            for stems in filter(None, map(_stems, _labels(definition))):
                index.setdefault(stems, {})[definition] = None
        return index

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
        return len(
            {(found.inputs, found.fixed) for found in map(self.match, cells) if found and not found.remark}
        )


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
