"""`reglament demo`: a ruleset's own example."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, pairs
from reglament.cli.console import Console
from reglament.cli.run import add_run_options, run_register


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("ruleset", metavar="RULESET", nargs="?", help=words("cli.ruleset"))
    parser.add_argument("--out", metavar="DIR", type=Path, default="reglament-demo", help=words("cli.out"))
    add_run_options(parser, words)


def execute(arguments: Namespace, console: Console) -> int:
    ruleset = api.load(arguments.ruleset) if arguments.ruleset else api.demo_ruleset()
    example = ruleset.example()
    parameters, readings = (
        example.parameters | pairs(arguments.set),
        example.readings | pairs(arguments.reading),
    )
    return run_register(ruleset, example.folder, parameters, readings, arguments, console)
