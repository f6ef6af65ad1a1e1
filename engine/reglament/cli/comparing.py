"""What `diff` and `readings` share: an optional register, and the settings to run it with."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament.cli.arguments import Words, add_settings, pairs, positive
from reglament.cli.console import Console
from reglament.editions.impact import Trials
from reglament.evaluation.fleet import Options, available_cores
from reglament.methods.contract import Resources


def add_register(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("input", metavar="INPUT", type=Path, nargs="?", help=words("cli.input"))
    add_settings(parser, words)
    parser.add_argument("--skip-invalid", action="store_true", help=words("cli.skip_invalid"))
    parser.add_argument("--rows", type=positive, metavar="N", help=words("compare.rows"))


def trials_of(arguments: Namespace, console: Console) -> Trials:
    options = Options(arguments.skip_invalid, None, Resources(available_cores(), None, console.progress))
    return Trials(arguments.input.absolute(), pairs(arguments.set), pairs(arguments.reading), options)
