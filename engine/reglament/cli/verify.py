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
    for diagnostic in (*found.notes, *found.problems):
        console.print(diagnostic.render(console.language))
    if found.problems:
        console.print(console.say("verify.failed"))
        return 1
    counts = {"files": found.files, "cells": found.cells, "exact": found.exact_cells}
    console.print(console.say("verify.passed", seal=found.seal, **counts))
    return 0
