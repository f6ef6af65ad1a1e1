"""`reglament list`: the editions that come with the package."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from reglament import api
from reglament.cli.arguments import Words
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    """It takes no arguments of its own."""


def execute(arguments: Namespace, console: Console) -> int:
    rows = []
    for edition in api.editions():
        status = console.say("cli.status_" + edition.status.replace(" ", "_"))
        if edition.in_force_from or edition.in_force_to:
            status += f" {edition.in_force_from}…{edition.in_force_to}"
        rows.append((edition.reference, status, edition.title[console.language]))
    widths = [max((len(row[column]) for row in rows), default=0) for column in (0, 1)]
    for reference, status, title in rows:
        console.print(f"{reference:<{widths[0]}}  {status:<{widths[1]}}  {title}")
    return 0
