"""`reglament compare`: what moved between two runs, and why."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, positive
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("old", metavar="OLD", type=Path, help=words("runs.old"))
    parser.add_argument("new", metavar="NEW", type=Path, help=words("runs.new"))
    parser.add_argument(
        "--out", metavar="FILE", type=Path, action="append", default=[], help=words("runs.out")
    )
    parser.add_argument("--rows", type=positive, metavar="N", help=words("compare.rows"))


def execute(arguments: Namespace, console: Console) -> int:
    for path in arguments.out:
        api.check_comparison_destination(path)
    found = api.compare(arguments.old, arguments.new, progress=console.progress)
    console.print(found.render(console.language, arguments.rows))
    for path in arguments.out:
        found.write(path, console.language, arguments.rows)
        console.print("\n" + console.say("runs.written", file=path))
    return 0
