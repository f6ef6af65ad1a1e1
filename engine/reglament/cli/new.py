"""`reglament new`: the folder of a new edition, started from an existing one or from nothing."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words
from reglament.cli.console import Console
from reglament.diagnostics import ReglamentError, error


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("ruleset", metavar="RULESET", nargs="?", help=words("cli.ruleset"))
    parser.add_argument("folder", metavar="FOLDER", type=Path, help=words("start.folder"))
    parser.add_argument("--id", help=words("start.id"))
    parser.add_argument("--edition", default="1", help=words("start.edition"))
    parser.add_argument("--copy", action="store_true", help=words("start.copy"))
    parser.add_argument("--blank", action="store_true", help=words("start.blank"))


def execute(arguments: Namespace, console: Console) -> int:
    if arguments.blank and (arguments.ruleset or arguments.copy):
        raise ReglamentError(error("start.blank_alone"))
    if not (arguments.blank or arguments.ruleset):
        raise ReglamentError(error("start.from_what"))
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
