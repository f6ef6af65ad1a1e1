"""`reglament docs`: a ruleset as one offline page."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console
from reglament.diagnostics import ReglamentError, error


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("--out", metavar="FILE", type=Path, help=words("page.out"))
    parser.add_argument(
        "--text", metavar="FILE", type=Path, nargs="+", action="extend", help=words("clauses.text_help")
    )


def execute(arguments: Namespace, console: Console) -> int:
    ruleset = api.load(arguments.ruleset)
    console.report(ruleset.warnings)
    path: Path = arguments.out or Path()
    if path.is_dir() or not path.suffix:
        path /= f"{ruleset.reference}.html"
    if len(arguments.text or ()) > 2:
        raise ReglamentError(error("clauses.too_many"))
    clauses = ruleset.clauses(*arguments.text) if arguments.text else None
    ruleset.write_page(path, console.language, clauses=clauses)
    if clauses:
        console.print(clauses.text(console.language))
    console.print(console.say("page.written", file=path))
    return 0
