"""`reglament verify`: recompute a run from its folder alone, and name whatever was altered."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("folder", metavar="DIR", type=Path, help=words("cli.folder"))


def execute(arguments: Namespace, console: Console) -> int:
    found = api.verification(arguments.folder, console.progress)
    console.print(found.render(console.language))
    return 1 if found.problems else 0
