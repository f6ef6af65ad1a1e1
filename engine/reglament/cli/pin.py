"""`reglament pin`: hold editions to their present content for all that is run from this folder."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament.cli.arguments import Words
from reglament.cli.console import Console
from reglament.editions.pinning import pin_editions, release_editions


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("rulesets", metavar="RULESET", nargs="+", help=words("pin.rulesets"))
    parser.add_argument("--remove", action="store_true", help=words("pin.remove"))


def execute(arguments: Namespace, console: Console) -> int:
    if arguments.remove:
        for name in release_editions(arguments.rulesets, Path()):
            console.print(console.say("pin.released", name=name))
        return 0
    for pinned in pin_editions(arguments.rulesets, Path()):
        pin, earlier = pinned.pin, pinned.earlier
        code = "pin.unchanged" if pin == earlier else "pin.pinned"
        console.print(console.say(code, name=pinned.reference, hash=pin.content_hash, copy=pin.copy))
        if earlier and earlier.copy != pin.copy:
            console.print(console.say("pin.replaced", copy=earlier.copy))
    return 0
