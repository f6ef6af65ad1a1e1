"""argparse in the user's language, and the arguments that several commands share."""

from __future__ import annotations

import argparse
import os
import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NoReturn

from reglament.diagnostics import Language, ReglamentError, error, phrase

if TYPE_CHECKING:
    from reglament.cli.console import Console

# Words a catalogue entry: `words("area.name", **arguments)`.
Words = Callable[..., str]

_COMPLAINTS = {
    "the following arguments are required: (.*)": "cli.required",
    "unrecognized arguments: (.*)": "cli.unrecognized",
    "argument (.*?): expected .*": "cli.needs_value",
    "argument (.*?): invalid .*": "cli.invalid",
}


def language_of(words: Sequence[str]) -> Language:
    """Found before anything is parsed, so that help and complaints are in it too."""
    chosen = os.environ.get("REGLAMENT_LANG", "ru")
    for word, following in zip(words, [*words[1:], ""], strict=False):
        if word == "--lang" or word.startswith("--lang="):
            chosen = word.partition("=")[2] or following
    return "en" if chosen == "en" else "ru"


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, console: Console) -> None:
        # An abbreviation that worked once would have to work for ever.
        description = console.say(f"commands.{command}")
        super().__init__(f"reglament {command}", description=description, add_help=False, allow_abbrev=False)
        self.console = console
        self._positionals.title, self._optionals.title = map(console.say, ("cli.arguments", "cli.options"))
        self.add_argument("-h", "--help", action="help", help=console.say("cli.help"))
        self.add_argument("--lang", choices=("ru", "en"), help=console.say("cli.lang"))

    def print_help(self, file: object = None) -> None:
        self.console.print(self.format_help().replace("usage:", self.console.say("cli.usage"), 1).rstrip())

    def error(self, message: str) -> NoReturn:
        reason: object = message
        for pattern, code in _COMPLAINTS.items():
            if match := re.fullmatch(pattern, message):
                reason = phrase(code, names=match[1])
        raise ReglamentError(error("cli.bad_usage", reason=reason, command=self.prog))


def add_ruleset(parser: argparse.ArgumentParser, words: Words) -> None:
    parser.add_argument("ruleset", metavar="RULESET", help=words("cli.ruleset"))


def add_settings(parser: argparse.ArgumentParser, words: Words) -> None:
    """`--set` and `--reading`; read them with `pairs`."""
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help=words("cli.set"))
    parser.add_argument(
        "--reading", action="append", default=[], metavar="NAME=OPTION", help=words("cli.reading")
    )


def pairs(items: Sequence[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for item in items:
        name, equals, value = (part.strip() for part in item.partition("="))
        if not (name and equals):
            raise ReglamentError(error("cli.not_a_pair", text=item))
        if found.setdefault(name, value) != value:
            raise ReglamentError(error("cli.given_twice", name=name))
    return found


def whole(text: str) -> int:
    return positive(str(int(text) + 1)) - 1


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)
