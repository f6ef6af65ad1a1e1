"""A formula as a Russian page shows and takes it, and as a ruleset has it.

The two differ word for word: names, keywords, quoted members, the decimal sign and the separator.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from typing import Literal

from reglament.api.workbench.vocabulary import KEYWORDS, Choices, Term, Vocabulary, spoken
from reglament.diagnostics import Language
from reglament.model.definitions import GLOBAL
from reglament.report.mathml import Symbols, breakable, cases_mathml, symbols_of

_TOKEN = re.compile(
    r'(?P<string>"[^"]*"|“[^”]*”|«[^»]*»)|(?P<number>[0-9]+(?:[.,][0-9]+)*(?:[eE][-+]?[0-9]+)?)'
    r"|(?P<name>[^\W\d]\w*(?:\s*\.\s*[^\W\d]\w*)*)|(?P<sign>[<>!]=|<>|\S)"
)
_ENGLISH = {spoken(word): word for word in KEYWORDS}
_EQUALITIES = ("=", "!=", "<>", "≠")
# The typesetter draws these as signs.
_DRAWN = ("sum", "product", "abs", "floor", "ceil", "sqrt")
Form = Literal["shown", "written", "typeset"]


@dataclass
class _Bracket:
    """An open bracket: of a table, with the number of the key being read, or of a list after `in`."""

    table: Term | None = None
    key: int = 0
    is_list: bool = False


@dataclass(frozen=True)
class Dialect:
    language: Language = "en"
    # Without one, only keywords and punctuation change.
    vocabulary: Vocabulary | None = None
    entity: str = GLOBAL
    arguments: tuple[str, ...] = ()
    # What the formula's own value may be.
    gives: Choices = field(default_factory=dict)
    # What a quoted name may be wherever it stands, for a formula whose names were replaced by their values.
    among: Choices = field(default_factory=dict)

    def for_values_of(self, formula: str) -> Dialect:
        """For showing the formula with values in place of its names. A member of two lists keeps its name."""
        reading = _Reading(self, "shown", list(_TOKEN.finditer(formula)))
        list(reading.words())
        lists = [choices for term in reading.named for choices in (term.choices or {}, *term.keys)]
        labels = {pair for choices in lists for pair in choices.items()}
        names = [name for name, _ in labels]
        return replace(self, among={name: label for name, label in labels if names.count(name) == 1})

    @property
    def for_conditions(self) -> Dialect:
        return replace(self, gives={})

    def shown(self, text: str) -> str:
        return _joined(text, self._words(text, "shown")) if self.language == "ru" else text

    def written(self, typed: str, formers: Iterable[str] = ()) -> str:
        """Words that are as the nearest of the former formulas showed them stay as that one wrote them."""
        if self.language != "ru":
            return typed
        known = {self.shown(former): former for former in formers}
        if typed in known:
            return known[typed]
        words, own = self._words(typed, "written"), _tokens(typed)
        matchers = {shown: SequenceMatcher(None, _tokens(shown), own, autojunk=False) for shown in known}
        if nearest := max(matchers, key=lambda shown: matchers[shown].ratio(), default=""):
            kept, meant = _tokens(known[nearest]), self._words(nearest, "written")
            for old, new, size in matchers[nearest].get_matching_blocks():
                for step in range(size):
                    if meant[old + step] == words[new + step]:
                        words[new + step] = kept[old + step]
        # Two numbers with a bare comma between them would be read as one.
        marked = _joined(typed, ["\0" if word == "," else word for word in words])
        return re.sub(r"\0(?=\S)", ", ", marked).replace("\0", ",")

    def typeset(self, cases: Sequence[tuple[str | None, str]], symbol: str = "", name: str = "") -> str:
        """MathML of written formulas. The left side is the symbol, or on an English page the name."""
        symbols: Symbols | None = None
        if self.vocabulary:
            symbols = symbols_of(self.vocabulary.model, self.entity)
        if self.language == "ru":
            cases, symbols, name = self._for_typesetter(cases), self._symbol_of, ""
        markup = cases_mathml(cases, self.language, symbols, symbol or name)
        markup = breakable(markup) if len(cases) == 1 and not cases[0][0] else markup
        return (
            re.sub(r"(?<=[а-яёА-ЯЁ\d])_|_(?=[а-яёА-ЯЁ\d])", "\u00a0", markup)
            if self.language == "ru"
            else markup
        )

    def _for_typesetter(self, cases: Sequence[tuple[str | None, str]]) -> list[tuple[str | None, str]]:
        conditions = self.for_conditions
        return [
            (
                when and _joined(when, conditions._words(when, "typeset")),
                _joined(then, self._words(then, "typeset")),
            )
            for when, then in cases
        ]

    def _symbol_of(self, parts: tuple[str, ...]) -> str:
        term = self._path(parts)[-1]
        return term.symbol if term else ""

    def _path(self, parts: Sequence[str]) -> list[Term | None]:
        vocabulary, entity = self.vocabulary, self.entity
        if vocabulary is None:
            return [None] * len(parts)
        if len(parts) == 1:
            return [vocabulary.bare(entity, self.arguments).get(parts[0])]
        found: list[Term | None] = []
        for part in parts[:-1]:
            found.append(step := vocabulary.steps(entity).get(part))
            if step is None or step.target is None:
                return found + [None] * (len(parts) - len(found))
            entity = step.target
        return [*found, vocabulary.variables(entity).get(parts[-1])]

    def _words(self, text: str, form: Form) -> list[str]:
        return list(_Reading(self, form, list(_TOKEN.finditer(text))).words())


@dataclass
class _Reading:
    """One pass over a formula in either form. What a quoted word means depends on what stands before it."""

    dialect: Dialect
    form: Form
    tokens: list[re.Match[str]]
    brackets: list[_Bracket] = field(default_factory=list)
    named: list[Term] = field(default_factory=list)
    closed: _Bracket = field(default_factory=_Bracket)

    def text(self, index: int) -> str:
        return self.tokens[index][0] if 0 <= index < len(self.tokens) else ""

    def words(self) -> Iterator[str]:
        for index, token in enumerate(self.tokens):
            yield getattr(self, f"_{token.lastgroup}")(token[0], index)

    def _number(self, text: str, index: int) -> str:
        old, new = ".," if self.form == "shown" else ",."
        return text.replace(old, new) if text.count(".") + text.count(",") == 1 else text

    def _sign(self, text: str, index: int) -> str:
        before, vocabulary = self.text(index - 1), self.dialect.vocabulary
        if text in "([":
            table = vocabulary.tables.get(before) if vocabulary and text == "[" else None
            self.brackets.append(_Bracket(table, is_list=text == "[" and before in ("in", spoken("in"))))
        elif text in ")]" and self.brackets:
            self.closed = self.brackets.pop()
        elif text in ",;":
            if self.brackets:
                self.brackets[-1].key += 1
            return ";" if self.form == "shown" else ","
        return text

    def _name(self, text: str, index: int) -> str:
        parts = [part.strip() for part in text.split(".")]
        terms = self._terms(parts, index)
        if terms == [None] and (text in KEYWORDS or text in _ENGLISH):
            keyword = _ENGLISH.get(text, text)
            is_hidden = self.dialect._path([spoken(keyword)])[0] is not None
            return spoken(keyword) if self.form == "shown" and not is_hidden else keyword
        self.named += filter(None, terms[-1:])
        return ".".join(map(self._part, parts, terms))

    def _terms(self, parts: list[str], index: int) -> list[Term | None]:
        vocabulary, following = self.dialect.vocabulary, self.text(index + 1)
        if vocabulary and len(parts) == 1:
            if following in ("(", "["):
                return [(vocabulary.callables if following == "(" else vocabulary.tables).get(parts[0])]
            if self.text(index - 1) == "." and self.closed.table:
                return [vocabulary.columns(self.closed.table.name).get(parts[0])]
        found = self.dialect._path(parts)
        if found == [None] and vocabulary and parts[0] not in _ENGLISH:
            # What is counted, or interpolated, stands by itself.
            return [vocabulary.steps(self.dialect.entity).get(parts[0]) or vocabulary.tables.get(parts[0])]
        if found[-1] is None and vocabulary and len(parts) > 1:
            return self.dialect._path([*parts, ""])[:-1]
        return found

    def _part(self, typed: str, term: Term | None) -> str:
        if term is None or (self.form == "typeset" and term.name in _DRAWN):
            return typed
        if self.form == "written":
            return typed if term.is_written(typed) else term.name
        return term.word

    def _string(self, text: str, index: int) -> str:
        words = text[1:-1]
        for choices in (*self._choices(index), self.dialect.among):
            labels = list(choices.values())
            if words in choices:
                label = choices[words]
                is_clear = labels.count(label) == 1 and label not in choices and '"' not in label
                if self.form == "written" or not is_clear:
                    return text
                return f'"{label}"' if "»" in label else f"«{label}»"
            if labels.count(words) == 1 and self.form == "written":
                return f'"{list(choices)[labels.index(words)]}"'
        return text

    def _choices(self, index: int) -> Iterator[Choices]:
        inner = self.brackets[-1] if self.brackets else _Bracket()
        if inner.is_list or self.text(index - 1) in _EQUALITIES:
            for term in reversed(self.named):
                if term.choices is None:
                    return
                yield term.choices
        elif table := next((bracket for bracket in reversed(self.brackets) if bracket.table), None):
            yield from table.table.keys[table.key : table.key + 1] if table.table else ()
        else:
            yield self.dialect.gives


def _tokens(text: str) -> list[str]:
    return [token[0] for token in _TOKEN.finditer(text)]


def _joined(text: str, words: list[str]) -> str:
    """The text with its own spaces, and these words in place of its own."""
    replacements = iter(words)
    return _TOKEN.sub(lambda _: next(replacements), text)


def offset_in(shown: str, written: str, offset: int) -> int:
    """Where the word at an offset of the written formula starts in the shown one."""
    if shown == written:
        return offset
    starts = [token.start() for token in _TOKEN.finditer(shown)] or [0]
    before = sum(token.end() <= offset for token in _TOKEN.finditer(written))
    return starts[min(before, len(starts) - 1)]
