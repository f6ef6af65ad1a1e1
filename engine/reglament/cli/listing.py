"""`reglament list`: the editions that come with the package."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from reglament.cli.arguments import Words
from reglament.cli.console import Console
from reglament.compiler.scalars import text_of
from reglament.loading.shipped import shipped_editions
from reglament.loading.strict_yaml import read_yaml


def configure(parser: ArgumentParser, words: Words) -> None:
    """It takes no arguments of its own."""


def execute(arguments: Namespace, console: Console) -> int:
    rows = []
    for reference, folder in shipped_editions().items():
        identity = read_yaml(folder / "ruleset.yaml")
        source = identity["source"]
        status = console.say("cli.status_" + source["status"].replace(" ", "_"))
        if period := source.get("in_force"):
            status += f" {period.get('from', '')}…{period.get('to', '')}"
        rows.append((reference, status, text_of(identity["title"])[console.language]))
    widths = [max((len(row[column]) for row in rows), default=0) for column in (0, 1)]
    for reference, status, title in rows:
        console.print(f"{reference:<{widths[0]}}  {status:<{widths[1]}}  {title}")
    return 0
