"""argparse in the user's language, and the arguments that several commands share."""

from __future__ import annotations

import argparse
import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

from reglament.diagnostics import Language, ReglamentError, error, phrase

if TYPE_CHECKING:
    from reglament.cli.console import Console

# Words a catalogue entry: `words("area.name", **arguments)`.
Words = Callable[..., str]


def language_of(words: Sequence[str]) -> Language:
    """Found before anything is parsed, so that help and complaints are in it too."""
    chosen = os.environ.get("REGLAMENT_LANG", "ru")
    for word, following in zip(words, [*words[1:], ""], strict=False):
        if word == "--lang" or word.startswith("--lang="):
            chosen = word.partition("=")[2] or following
    return "en" if chosen == "en" else "ru"


class Parser(argparse.ArgumentParser):
    """argparse complains in English, so each thing that it would complain of is looked for here."""

    def __init__(self, command: str, console: Console) -> None:
        super().__init__(
            f"reglament {command}",
            description=console.say(f"commands.{command}"),
            add_help=False,
            # An abbreviation that worked once would have to work for ever.
            allow_abbrev=False,
            exit_on_error=False,
        )
        self.console = console
        self.positional_group = self.add_argument_group(console.say("cli.arguments"))
        self.option_group = self.add_argument_group(console.say("cli.options"))
        self.declared: dict[str, argparse.Action] = {}
        self.add_argument("-h", "--help", action="store_true", help=console.say("cli.help"))
        self.add_argument("--lang", choices=("ru", "en"), help=console.say("cli.lang"))

    def add_argument(self, *names: str, **options: Any) -> argparse.Action:
        is_option = names[0].startswith("-")
        name = names[-1] if is_option else options.get("metavar", names[0])
        if "type" in options or "choices" in options:
            options["type"] = partial(self._converted, name, options.get("type", str), options.get("choices"))
        group = self.option_group if is_option else self.positional_group
        self.declared[name] = group.add_argument(*names, **options)
        return self.declared[name]

    def read(self, words: list[str]) -> argparse.Namespace:
        if {"-h", "--help"} & set(words[: words.index("--")] if "--" in words else words):
            text = self.format_help()
            self.console.print(f"{self.console.say('cli.usage')} {text[text.index(self.prog) :].rstrip()}")
            raise SystemExit(0)
        required = {name: action for name, action in self.declared.items() if action.required}
        for action in required.values():
            action.required = False
        try:
            arguments, unknown = self.parse_known_intermixed_args(words)
        except argparse.ArgumentError as fault:
            name = fault.argument_name or ""
            takes_value = name in self.declared and self.declared[name].nargs != 0
            self._refuse("cli.needs_value" if takes_value else "cli.invalid", name)
        if absent := [name for name, action in required.items() if getattr(arguments, action.dest) is None]:
            self._refuse("cli.required", ", ".join(absent))
        if unknown:
            self._refuse("cli.unrecognized", " ".join(unknown))
        return arguments

    def _converted(
        self, name: str, convert: Callable[[str], object], choices: Sequence[object] | None, text: str
    ) -> object:
        try:
            value = convert(text)
        except ValueError:
            self._refuse("cli.invalid", name)
        if choices is not None and value not in choices:
            self._refuse("cli.invalid", name)
        return value

    def _refuse(self, code: str, names: str) -> NoReturn:
        raise ReglamentError(error("cli.bad_usage", reason=phrase(code, names=names), command=self.prog))


def add_ruleset(parser: argparse.ArgumentParser, words: Words) -> None:
    parser.add_argument("ruleset", metavar="RULESET", help=words("cli.ruleset"))


def add_settings(parser: argparse.ArgumentParser, words: Words) -> None:
    """`--set` and `--reading`; read them with `pairs`."""
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help=words("cli.set"))
    parser.add_argument(
        "--reading", action="append", default=[], metavar="NAME=OPTION", help=words("cli.reading")
    )


def add_mapping(parser: argparse.ArgumentParser, words: Words) -> None:
    parser.add_argument("--mapping", metavar="FILE", type=Path, help=words("mapping.help"))


def add_trial_register(parser: argparse.ArgumentParser, words: Words) -> None:
    """An optional register to try changes on, and the settings to run it with."""
    parser.add_argument("input", metavar="INPUT", type=Path, nargs="?", help=words("cli.input"))
    add_mapping(parser, words)
    add_settings(parser, words)
    parser.add_argument("--skip-invalid", action="store_true", help=words("cli.skip_invalid"))
    parser.add_argument("--rows", type=positive, metavar="N", help=words("compare.rows"))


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
