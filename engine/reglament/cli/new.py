"""`reglament new`: the folder of a new edition, started from an existing one."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("folder", metavar="FOLDER", type=Path, help=words("start.folder"))
    parser.add_argument("--id", help=words("start.id"))
    parser.add_argument("--edition", default="1", help=words("start.edition"))
    parser.add_argument("--copy", action="store_true", help=words("start.copy"))


def execute(arguments: Namespace, console: Console) -> int:
    started = api.new_edition(
        arguments.ruleset,
        arguments.folder,
        id=arguments.id,
        edition=arguments.edition,
        copy=arguments.copy,
        language=console.language,
    )
    console.report(started.diagnostics)
    console.print(console.say("start.started", name=started.reference, folder=arguments.folder))
    return 0
