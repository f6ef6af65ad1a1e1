"""`reglament mapping`: a draft of how a company's export is to be read."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, add_mapping, add_ruleset
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("input", metavar="INPUT", type=Path, nargs="+", help=words("cli.input"))
    parser.add_argument(
        "--out", metavar="FILE", type=Path, default=Path("mapping.yaml"), help=words("mapping.out")
    )
    add_mapping(parser, words)


def execute(arguments: Namespace, console: Console) -> int:
    draft = api.load(arguments.ruleset).draft_mapping(arguments.input, arguments.mapping)
    if draft.has_questions:
        draft.write(arguments.out, console.language)
    console.print(
        console.say("mapping.written" if draft.has_questions else "mapping.all_known", file=arguments.out)
    )
    return 0
