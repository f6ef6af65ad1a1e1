"""`reglament docs`: a ruleset as one offline page."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console
from reglament.cli.files import check_replaceable, write_whole
from reglament.compiler.build import load_model
from reglament.report.ruleset_page import MARK, ruleset_page


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("--out", metavar="FILE", type=Path, help=words("page.out"))


def execute(arguments: Namespace, console: Console) -> int:
    model = load_model(arguments.ruleset)
    console.report(model.warnings)
    path: Path = arguments.out or Path()
    if path.is_dir() or not path.suffix:
        path /= f"{model.reference}.html"
    check_replaceable(path, MARK)
    write_whole(path, ruleset_page(model, console.language))
    console.print(console.say("page.written", file=path))
    return 0
