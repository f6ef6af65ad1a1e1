"""`reglament pin`: hold editions to their present content for all that is run from this folder."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from reglament import api
from reglament.cli.arguments import Words
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("rulesets", metavar="RULESET", nargs="+", help=words("pin.rulesets"))
    parser.add_argument("--remove", action="store_true", help=words("pin.remove"))


def execute(arguments: Namespace, console: Console) -> int:
    if arguments.remove:
        for name in api.unpin(*arguments.rulesets):
            console.print(console.say("pin.released", name=name))
        return 0
    for pinned in api.pin(*arguments.rulesets):
        console.report(pinned.warnings)
        code = "pin.pinned" if pinned.changed else "pin.unchanged"
        console.print(console.say(code, name=pinned.reference, hash=pinned.content_hash, copy=pinned.copy))
        if pinned.replaced_copy:
            console.print(console.say("pin.replaced", copy=pinned.replaced_copy))
    return 0
