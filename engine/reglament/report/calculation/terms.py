"""A part of a formula, written twice: with names and with numbers."""

from __future__ import annotations

from dataclasses import dataclass

_OR, _AND, _NOT, COMPARISON, SUM, SIGN, _PRODUCT, POWER, ATOM = range(1, 10)
LEVELS = {"or": _OR, "and": _AND, "not": _NOT, "+": SUM, "-": SUM, "*": _PRODUCT, "/": _PRODUCT, "^": POWER}
SIGNS = {sign: sign for sign in "+/^<>="} | {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "!=": "≠"}


@dataclass(frozen=True)
class Phrase:
    text: str
    # How tightly it holds together.
    level: int = ATOM

    def at_least(self, level: int) -> str:
        return f"({self.text})" if self.level < level else self.text

    def joined(self, sign: str, right: Phrase, level: int) -> Phrase:
        # A minus may open a product, but follows no other sign.
        first = self.text if self.level == SIGN and level < POWER else self.at_least(level + (sign == "^"))
        if sign == "·" and self.level == level and " / " in first:
            # An engineer reads a / b·c as a / (b·c).
            first = f"({first})"
        is_tight = right.level == level and sign in ("+", "·")
        second = right.at_least(
            ATOM if right.text.startswith("−") and level > COMPARISON else level + (not is_tight)
        )
        return Phrase(f"{first}{sign}{second}" if sign in ("·", "^") else f"{first} {sign} {second}", level)


@dataclass(frozen=True)
class Term:
    words: Phrase
    numbers: Phrase

    @classmethod
    def same(cls, phrase: Phrase) -> Term:
        return cls(phrase, phrase)

    def joined(self, sign: str, right: Term, level: int) -> Term:
        return Term(
            self.words.joined(sign, right.words, level), self.numbers.joined(sign, right.numbers, level)
        )

    def after(self, sign: str, least: int, level: int) -> Term:
        return Term(*(Phrase(sign + own.at_least(least), level) for own in (self.words, self.numbers)))
