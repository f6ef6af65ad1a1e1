"""`reglament new`: the folder of a new edition, started from an existing one."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console
from reglament.compiler.build import build_model
from reglament.loading.lock import read_lock
from reglament.loading.resolving import Resolver
from reglament.loading.starting import NewEdition, start_edition


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("folder", metavar="FOLDER", type=Path, help=words("start.folder"))
    parser.add_argument("--id", help=words("start.id"))
    parser.add_argument("--edition", default="1", help=words("start.edition"))
    parser.add_argument("--copy", action="store_true", help=words("start.copy"))


def execute(arguments: Namespace, console: Console) -> int:
    resolver = Resolver(read_lock(Path()))
    found = resolver.locate(arguments.ruleset)
    base = resolver.open(found)
    console.report(build_model(base).warnings)
    new = NewEdition(arguments.folder, arguments.id or arguments.folder.name, arguments.edition)
    start_edition(base, isinstance(found, str), new, arguments.copy, console.language)
    console.print(console.say("start.started", name=f"{new.id}@{new.edition}", folder=new.folder))
    return 0
