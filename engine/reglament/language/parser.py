"""Formula text to a syntax tree."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from reglament.language import limits
from reglament.language.dates import parse_date
from reglament.language.numbers import parse_number
from reglament.language.syntax import Call, Chain, Literal, Lookup, Name, Node, Operation
from reglament.resources import GRAMMAR

_OPERATORS = {"MINUS": "-", "TIMES": "*", "DIVIDE": "/"}
_COMPARISONS = {"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "!=", "<>": "!="}
_WORDS = {"true": True, "false": False, "none": None}
_OPERAND_STARTS = {"NAME", "NUMBER", "DATE", "LPAR", "STRING"}
# Habits from elsewhere, each with our spelling. A pattern matches where the parser stops.
_HABITS = {
    r"&": "and",
    r"\|": "or",
    r"'([^']*)'": r'"\1"',
    r"%": "/ 100",
    r";": ",",
    r"(?<!\d)\.(\d+)": r"0.\1",
    r"(?:elif|elseif)\b": "else if",
}


class FormulaError(Exception):
    """A catalogue code, with the offset in the formula that it is about."""

    def __init__(self, code: str, at: int, **arguments: object) -> None:
        super().__init__(code)
        self.code, self.at, self.arguments = code, at, arguments


def _at(token: Token) -> int:
    return token.start_pos or 0


def _spelling(token: Token) -> str:
    return _OPERATORS.get(token.type, str(token))


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def conditional(self, word: Token, *terms: Node) -> Node:
        return Operation(_at(word), "if", terms)

    def binary(self, left: Node, operator: Token, right: Node) -> Node:
        return Operation(_at(operator), _spelling(operator), (left, right))

    def unary(self, operator: Token, term: Node) -> Node:
        return Operation(_at(operator), _spelling(operator), (term,))

    def chain(self, *items: Any) -> Node:
        operators = tuple(_COMPARISONS.get(token, str(token)) for token in items[1::2])
        return Chain(_at(items[1]), operators, items[::2])

    def membership(self, term: Node, negated: Token | None, word: Token, options: tuple[Node, ...]) -> Node:
        test = Operation(_at(word), "in", (term, *options))
        return Operation(_at(negated), "not", (test,)) if negated else test

    def number(self, token: Token) -> Node:
        if "," in token:
            raise FormulaError("formula.decimal_comma", _at(token) + token.index(","), text=str(token))
        if day := parse_date(token):
            raise FormulaError("dates.dotted_literal", _at(token), suggestion=day.isoformat())
        value = parse_number(token)
        if value is None:
            raise FormulaError(
                "formula.bad_number", _at(token), text=token[:40], limit=limits.DECIMAL_EXPONENT
            )
        return Literal(_at(token), value)

    def date(self, token: Token) -> Node:
        if (day := parse_date(token)) is None:
            raise FormulaError("dates.no_such_day", _at(token), text=str(token))
        return Literal(_at(token), day)

    def string(self, token: Token) -> Node:
        return Literal(_at(token), token[1:-1])

    def word(self, token: Token) -> Node:
        return Literal(_at(token), _WORDS[token])

    def name(self, *parts: Token) -> Node:
        return Name(_at(parts[0]), tuple(map(str, parts)))

    def lookup(self, table: Token, keys: tuple[Node, ...], column: Token | None) -> Node:
        return Lookup(_at(table), str(table), keys, str(column or ""))

    def call(self, name: Token, arguments: tuple[Node, ...] | None, *clauses: Any) -> Node:
        return Call(_at(name), str(name), arguments or (), clauses)

    def clause(self, word: Token, terms: tuple[Node, ...]) -> tuple[str, tuple[Node, ...]]:
        return str(word), terms

    def list(self, *terms: Node) -> tuple[Node, ...]:
        return terms


@cache
def _parser() -> Lark:
    grammar = (GRAMMAR / "formula.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", lexer="basic", transformer=_Builder(), maybe_placeholders=True)


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Node:
    if len(text) > limits.FORMULA_LENGTH:
        raise FormulaError("formula.too_long", 0, limit=limits.FORMULA_LENGTH)
    try:
        tree: Any = _parser().parse(str(text))
    except UnexpectedCharacters as fault:
        at = fault.pos_in_stream or 0
        raise FormulaError(
            "formula.bad_character", at, text=fault.char, suggestion=_meant(text, at)
        ) from None
    except UnexpectedToken as fault:
        raise _explain(text, fault) from None
    assert isinstance(tree, Node)
    _check_depth(tree)
    return tree


def _meant(text: str, at: int) -> str | None:
    matches = ((re.compile(habit).match(text, at), ours) for habit, ours in _HABITS.items())
    return next((match.expand(ours) for match, ours in matches if match), None)


def _explain(text: str, fault: UnexpectedToken) -> FormulaError:
    token = fault.token
    if token.type == "$END":
        end = max(len(text.rstrip()) - 1, 0)
        if text.count("(") > text.count(")"):
            return FormulaError("formula.unclosed", end)
        return FormulaError("formula.unfinished", end)
    if text[max(_at(token) - 1, 0) : _at(token) + 1] == "==":
        return FormulaError("formula.unexpected", _at(token) - 1, text="==", suggestion="=")
    if meant := _meant(text, _at(token)):
        return FormulaError("formula.unexpected", _at(token), text=str(token), suggestion=meant)
    if re.match(r"\d\s\d{3}\b", text[max(_at(token) - 2, 0) :]):
        return FormulaError("formula.spaced_number", _at(token))
    if token.type in _OPERAND_STARTS and "TIMES" in fault.expected:
        return FormulaError("formula.no_operator", _at(token), text=str(token))
    if text[max(_at(token) - 1, 0) : _at(token) + 1] == "**":
        return FormulaError("formula.double_star", _at(token))
    if token.type == "IF":
        return FormulaError("formula.bare_if", _at(token))
    return FormulaError("formula.unexpected", _at(token), text=str(token))


def _check_depth(tree: Node) -> None:
    level = [tree]
    for _ in range(limits.FORMULA_DEPTH):
        level = [operand for node in level for operand in node.operands]
        if not level:
            return
    raise FormulaError("formula.too_deep", 0, limit=limits.FORMULA_DEPTH)
