"""A Wine prefix in which the bundle's Python runs. Nothing here goes into the bundle."""

from __future__ import annotations

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from bundle import tools

_PACKAGES = {"wine": ["wine", "wine64"], "x86_64-w64-mingw32-ld": ["binutils-mingw-w64-x86-64"]}
_UCRT = "ucrt=10.0.26100.0"
# Libraries written in Rust take their random numbers from a DLL that Wine 8 lacks.
_FORWARDER = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"
# Microsoft's C runtime, as Wine's lacks functions that numpy calls; no Mono, Gecko or desktop menus.
_OVERRIDES = "ucrtbase=n,b;mscoree,mshtml,winemenubuilder.exe=d"


def windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


@dataclass
class Wine:
    home: Path

    @property
    def environment(self) -> dict[str, str]:
        """With a home of its own, since Wine links a user's Documents to the real ones."""
        kept = {name: value for name, value in os.environ.items() if name.startswith(("PATH", "REGLAMENT_"))}
        return kept | {
            "HOME": str(self.home),
            "LC_ALL": "C.UTF-8",
            "WINEPREFIX": str(self.home / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": _OVERRIDES,
        }

    def start(self, *command: object, cwd: Path) -> subprocess.Popen[bytes]:
        """Through pipes, since Python under Wine cannot open the other kinds of standard stream."""
        words = ["wine", *map(str, command)]
        pipe = subprocess.PIPE
        return subprocess.Popen(
            words, cwd=cwd, env=self.environment, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT
        )

    def control(self, *command: str) -> None:
        quiet = subprocess.DEVNULL
        subprocess.run(command, env=self.environment, stdout=quiet, stderr=quiet, timeout=600, check=False)

    def stop(self) -> None:
        """Ends the programs of this prefix, and of no other."""
        self.control("wineserver", "--kill")
        self.control("wineserver", "--wait")


@contextmanager
def running_wine() -> Iterator[Wine]:
    _install()
    wine = Wine(tools.cached("wine", _make_home, Path(__file__)))
    try:
        # Wine's services start now, or they would hold the first program's pipe open for as long as they run.
        wine.control("wineserver", "--persistent")
        wine.control("wine", "wineboot")
        yield wine
    finally:
        wine.stop()


def _install() -> None:
    wanted = [name for program, names in _PACKAGES.items() if not shutil.which(program) for name in names]
    if wanted and not shutil.which("apt-get"):
        raise SystemExit(f"Install what Debian calls {', '.join(wanted)}.")
    if wanted:
        print(f"Installing {', '.join(wanted)}", flush=True)
        apt = [*(["sudo"] if os.geteuid() else []), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        tools.run(*apt, "update")
        tools.run(*apt, "install", "--yes", "--no-install-recommends", *wanted)


def _make_home(home: Path) -> None:
    home.mkdir()
    wine = Wine(home)
    wine.control("wine", "winecfg", "-v", "win10")
    wine.control("wineserver", "--wait")
    system = home / "prefix/drive_c/windows/system32"
    if not system.is_dir():
        raise SystemExit("Wine could not make a prefix. Try `wine wineboot` to see why.")
    # These links name the folder where it is now, and it is about to move.
    for link in [path for path in home.glob("prefix/drive_c/users/*/*") if path.is_symlink()]:
        link.unlink()
        link.mkdir()
    scratch = home.with_name("ucrt")
    tools.conda_for_windows(scratch, _UCRT)
    (system / "ucrtbase.dll").unlink()
    shutil.copyfile(scratch / "ucrtbase.dll", system / "ucrtbase.dll")
    (scratch / "forwarder.def").write_text(_FORWARDER, encoding="ascii")
    library = system / "bcryptprimitives.dll"
    if not library.exists():
        tools.run("x86_64-w64-mingw32-ld", "--shared", "-e", "0", "-o", library, scratch / "forwarder.def")
