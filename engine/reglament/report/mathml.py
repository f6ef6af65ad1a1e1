"""Formulas as MathML, in the order in which they were written. Every text in the result is escaped."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from html import escape
from xml.etree import ElementTree

from reglament.compiler.usage import quantity_finder
from reglament.diagnostics import Language, say
from reglament.language import limits, syntax
from reglament.language.dates import date_shown, day_number
from reglament.language.numbers import number_text
from reglament.language.parser import FormulaError, parse_formula
from reglament.model.definitions import GLOBAL, Model

# Gives the regulation's symbol for a name or path of a formula; empty where it has none.
Symbols = Callable[[tuple[str, ...]], str]

_IF, _OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGNED, _FRACTION, _POWER, _ATOM = range(11)
_BINARY = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT}
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_BIG_OPERATORS = {"sum": "∑", "product": "∏"}
# Capitals or one letter, then an index: Tmax, t0, k_a.
_INDEXED = re.compile(r"([ΣΔ][a-z]|[A-ZА-ЯЁΑ-Ω]+|[^\W\d_])_?([^\W_A-ZА-ЯЁ].*|(?<=_).+)")
_UNPRINTABLE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_UNBROKEN = 45
_BREAKS_AFTER = ("+", "−", "·", ",", ";")
_SPACE = '<mspace width="0.35em"></mspace>'


def formula_mathml(text: str, language: Language, symbols: Symbols | None = None, name: str = "") -> str:
    """A `<math>` element; with `name`, a symbol or a name, it is an equation. Malformed text stays text."""
    return cases_mathml([(None, text)], language, symbols, name)


def cases_mathml(
    cases: Sequence[tuple[str | None, str]],
    language: Language,
    symbols: Symbols | None = None,
    name: str = "",
) -> str:
    """Conditions with their values under a brace. The condition of `else` is None."""
    limits.allow_deep_trees()
    setter = _Typesetter(language, symbols or (lambda parts: ""))
    rows = [(when and setter.text(when), setter.text(then)) for when, then in cases]
    body = rows[0][1] if len(rows) == 1 and not rows[0][0] else setter.braced(rows)
    return _math(symbol_markup(name) + _sign("=") + body if name else body)


def breakable(math: str) -> str:
    """A long formula as a run of `<math>` elements, since browsers break no line inside one."""
    pieces = [""]
    # What is parsed here was made, and escaped, by this module.
    for element in _spread(ElementTree.fromstring(math)):
        if element.tag == "mspace" and not pieces[-1].endswith("</mtext>"):
            pieces.append("")
        if element.tag == "mo":
            element.attrib = {"stretchy": "false"} | (
                {"form": "infix"} if element.text in _BREAKS_AFTER else {}
            )
        pieces[-1] += ElementTree.tostring(element, encoding="unicode", short_empty_elements=False)
        if element.tag == "mo" and element.text in _BREAKS_AFTER:
            pieces.append("")
    return "<wbr>".join(map(_math, filter(None, pieces)))


def _spread(row: ElementTree.Element) -> Iterator[ElementTree.Element]:
    for element in row:
        long = element.tag == "mrow" and len("".join(element.itertext())) > _LONGEST_UNBROKEN
        yield from _spread(element) if long and element[-1].tag != "mtable" else [element]


def symbol_mathml(symbol: str) -> str:
    return _math(symbol_markup(symbol))


def head_mathml(symbol: str, arguments: Sequence[str] | None, language: Language) -> str:
    """The left side of a definition, with its equals sign. A function has `arguments`."""
    listed = _sign(say("math.separator", language)).join(map(symbol_markup, arguments or ()))
    return _math(symbol_markup(symbol) + ("" if arguments is None else _fenced(listed)) + _sign("="))


def symbol_markup(symbol: str) -> str:
    """To be put inside `<math>`. A long name in small letters is no symbol, and gets no index."""
    match = _INDEXED.fullmatch(symbol)
    if match is None or re.fullmatch(r"[a-z][a-z0-9_]{2,}", symbol):
        return _name(symbol)
    return f"<msub>{_name(match[1])}{_tag('mtext', match[2].replace('_', '.'))}</msub>"


def symbols_of(model: Model, entity: str = GLOBAL) -> Symbols:
    """The symbols as the formulas of this entity see them."""
    find = quantity_finder(model, entity)
    return lambda parts: found.symbol if (found := find(parts)) else ""


def _math(content: str) -> str:
    return f'<math displaystyle="true">{_row(content)}</math>'


def _tag(tag: str, text: str) -> str:
    return f"<{tag}>{escape(_UNPRINTABLE.sub(' ', text))}</{tag}>"


def _name(text: str) -> str:
    return _tag("mi", text)


def _sign(text: str) -> str:
    return _tag("mo", _SIGNS.get(text, text))


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _fenced(content: str, fences: str = "()") -> str:
    # Left to themselves, brackets jump to twice their height around a mere subscript.
    is_tall = "<mfrac" in content or "<mtable" in content
    opening, closing = (_sign(fence) if is_tall else f'<mo stretchy="false">{fence}</mo>' for fence in fences)
    return _row(opening, content, closing)


@dataclass(frozen=True)
class _Typesetter:
    language: Language
    symbols: Symbols

    def text(self, formula: str) -> str:
        try:
            return self.set(parse_formula(formula))
        except FormulaError:
            return _tag("mtext", formula)

    def set(self, node: syntax.Node, at_least: int = _IF) -> str:
        """In brackets if it binds more loosely than its place needs."""
        markup, binding = self._markup(node)
        return _fenced(markup) if binding < at_least else markup

    def word(self, name: str) -> str:
        return _tag("mtext", say(f"math.{name}", self.language))

    def spaced(self, name: str) -> str:
        return _SPACE + self.word(name) + _SPACE

    def listed(self, nodes: Iterable[syntax.Node]) -> str:
        return _row(_sign(say("math.separator", self.language)).join(map(self.set, nodes)))

    def braced(self, rows: Iterable[tuple[str | None, str]]) -> str:
        cell = '<mtd columnalign="left" style="text-align: left; text-align: -webkit-left">{}</mtd>'.format
        lines = [
            f"<mtr>{cell(then)}{cell(self.spaced('if') + when if when else self.spaced('otherwise'))}</mtr>"
            for when, then in rows
        ]
        return _row(_sign("{"), f'<mtable displaystyle="true">{"".join(lines)}</mtable>')

    def _markup(self, node: syntax.Node) -> tuple[str, int]:
        match node:
            case syntax.Literal(value=Fraction() as value):
                return self._number(value)
            case syntax.Literal(value=str() as words):
                return _tag("mtext", say("math.quoted", self.language, words=words)), _ATOM
            case syntax.Literal(value=date() as day):
                return _tag("mn", date_shown(day_number(day))[self.language]), _ATOM
            case syntax.Literal():
                return self.word(str(node.value).lower()), _ATOM
            case syntax.Name():
                symbol = self.symbols(node.parts)
                way = _tag("mtext", ".".join(node.parts[:-1]) + ".") if len(node.parts) > 1 else ""
                return _row(way, symbol_markup(symbol) if symbol else _name(node.parts[-1])), _ATOM
            case syntax.Chain():
                signs = ["", *map(_sign, node.operators)]
                terms = [sign + self.set(term, _SUM) for sign, term in zip(signs, node.terms, strict=True)]
                return _row(*terms), _COMPARISON
            case syntax.Lookup():
                column = _tag("mtext", f".{node.column}") if node.column else ""
                return _row(_name(node.table), _fenced(self.listed(node.keys), "[]"), column), _ATOM
            case syntax.Call():
                return self._call(node)
        assert isinstance(node, syntax.Operation)
        return self._operation(node)

    def _number(self, value: Fraction) -> tuple[str, int]:
        digits, _, exponent = number_text(value).partition("e")
        mantissa = _tag("mn", digits.replace(".", say("math.decimal_sign", self.language)))
        if not exponent:
            return mantissa, _ATOM
        power = f"<msup><mn>10</mn>{_tag('mn', str(int(exponent)).replace('-', '−'))}</msup>"
        return (power, _POWER) if digits == "1" else (_row(mantissa, _sign("*"), power), _PRODUCT)

    def _operation(self, node: syntax.Operation) -> tuple[str, int]:
        operator, (first, *others) = node.operator, node.terms
        if operator == "if":
            return self.braced(self._branches(node)), _IF
        if operator == "in":
            return self._membership(node, "∈"), _COMPARISON
        if operator == "not":
            if isinstance(first, syntax.Operation) and first.operator == "in":
                return self._membership(first, "∉"), _COMPARISON
            return _row(self.word("not"), _SPACE, self.set(first, _SUM)), _NOT
        if not others:
            return _row(_sign(operator), self.set(first, _FRACTION)), _SIGNED
        if operator == "/":
            return f"<mfrac>{self.set(first)}{self.set(others[0])}</mfrac>", _FRACTION
        if operator == "^":
            return f"<msup>{self.set(first, _ATOM)}{self.set(others[0])}</msup>", _POWER
        binding = _BINARY[operator]
        sign = self.spaced(operator) if binding <= _AND else _sign(operator)
        right, right_binding = self._markup(others[0])
        # Brackets also keep two signs from standing side by side.
        right = _fenced(right) if right_binding <= binding or right_binding == _SIGNED else right
        return _row(self.set(first, binding), sign, right), binding

    def _branches(self, node: syntax.Node) -> list[tuple[str | None, str]]:
        if not (isinstance(node, syntax.Operation) and node.operator == "if"):
            return [(None, self.set(node))]
        when, then, otherwise = node.terms
        return [(self.set(when), self.set(then)), *self._branches(otherwise)]

    def _membership(self, node: syntax.Operation, sign: str) -> str:
        return _row(self.set(node.terms[0], _SUM), _sign(sign), _fenced(self.listed(node.terms[1:]), "{}"))

    def _call(self, node: syntax.Call) -> tuple[str, int]:
        arguments = self.listed(node.arguments)
        if len(node.arguments) == 1 and not node.clauses:
            if node.name == "sqrt":
                return f"<msqrt>{arguments}</msqrt>", _POWER
            if node.name in _FENCES:
                return _fenced(arguments, _FENCES[node.name]), _ATOM
        clauses = [self.spaced(word) + self.listed(terms) for word, terms in node.clauses]
        if node.name in _BIG_OPERATORS:
            sign = _sign(_BIG_OPERATORS[node.name])
            below = [self.listed(terms) for _, terms in node.clauses]
            lines = "".join(f'<mtr><mtd style="padding: 0">{line}</mtd></mtr>' for line in below)
            sign = f"<munder>{sign}<mtable>{lines}</mtable></munder>" if below else sign
            return _row(sign, _fenced(arguments)), _FRACTION
        return _row(_name(node.name), _fenced(_row(arguments, *clauses))), _ATOM
