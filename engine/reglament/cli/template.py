"""`reglament template`: a workbook to fill in with a register."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("--out", metavar="FILE", type=Path, help=words("template.out_help"))


def execute(arguments: Namespace, console: Console) -> int:
    ruleset = api.load(arguments.ruleset)
    path, name = arguments.out, f"{ruleset.id}-template.xlsx"
    path = Path(name) if path is None else path / name if path.is_dir() else path
    ruleset.write_template(path, console.language)
    console.print(console.say("template.written", path=path))
    return 0
