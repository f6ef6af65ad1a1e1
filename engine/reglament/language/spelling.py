"""When two spellings are the same symbol, or the same word."""

import re
import unicodedata

_SYMBOL_TWINS = str.maketrans("ABCEHKMOPTXYacekopxy", "АВСЕНКМОРТХУасекорху")
_WORD_TWINS = str.maketrans("abcehkmoptxyё", "авсенкмортхуе")
_BRACKETED = re.compile(r"\([^()]*\)")
_SEPARATORS = re.compile(r"[\s_,;:.\-‐‑–—«»\"'“”\u200b\ufeff\u00ad]+")
_DIGIT_POINT = re.compile(r"(?<=\d)[.,](?=\d)")
_LEADING_MINUS = re.compile(r"^\s*[-−–](?=\d)")


def fold_symbol(symbol: str) -> str:
    """One spelling for look-alike Latin and Cyrillic letters; letter case still matters."""
    return unicodedata.normalize("NFC", symbol).translate(_SYMBOL_TWINS)


def fold_words(words: str) -> str:
    """One spelling whatever the case, spacing, punctuation, ё/е and look-alike letters."""
    folded = unicodedata.normalize("NFKC", words).casefold()
    # A point or a sign in a number is no punctuation: 0.4 is not 04.
    folded = _LEADING_MINUS.sub("−", _DIGIT_POINT.sub("·", folded))
    return _SEPARATORS.sub("", folded).translate(_WORD_TWINS)


def without_brackets(words: str) -> str:
    for _ in range(3):
        words = _BRACKETED.sub("", words)
    return words.split("(")[0]


def bracketed(words: str) -> list[str]:
    return [match[1:-1] for match in _BRACKETED.findall(words)]
