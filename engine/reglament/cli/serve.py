"""`reglament serve`: the workbench, in a browser on this computer."""

from __future__ import annotations

import threading
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import chdir, suppress
from importlib.util import find_spec
from pathlib import Path

from reglament.cli.arguments import Words, whole
from reglament.cli.console import Console
from reglament.diagnostics import Place, ReglamentError, error

_EXTRA = ("starlette", "uvicorn")


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument(
        "folder", metavar="FOLDER", type=Path, nargs="?", default=Path(), help=words("web.folder")
    )
    parser.add_argument("--port", type=whole, metavar="N", help=words("web.port"))
    parser.add_argument("--no-browser", action="store_true", help=words("web.no_browser"))


def execute(arguments: Namespace, console: Console) -> int:
    if not all(map(find_spec, _EXTRA)):
        raise ReglamentError(error("web.no_extra"))
    if not arguments.folder.is_dir():
        raise ReglamentError(error("web.no_folder", Place(str(arguments.folder))))
    from reglament.web.server import Workbench

    folder = arguments.folder.resolve()
    workbench = Workbench(folder, arguments.port, console.language)
    # Leaving the console's block flushes it, so the address reaches a pipe at once.
    with console:
        console.print(console.say("web.serving", folder=folder, address=workbench.address))
    if not arguments.no_browser:
        threading.Thread(target=webbrowser.open, args=(workbench.address,), daemon=True).start()
    # Names of rulesets then mean what they mean to any other command in that folder.
    with chdir(folder), suppress(KeyboardInterrupt):
        workbench.serve()
    return 0
