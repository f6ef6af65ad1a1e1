"""The unpacked bundle, used through its two launchers as a user would."""

from __future__ import annotations

import json
import re
import shutil
import sys
import threading
import time
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from subprocess import Popen
from typing import Any
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from bundle import tools
from bundle.wine import Wine, windows_path

_SECONDS = 900
_REGISTER = tools.ROOT / "tests/cases/own-ruleset"
# What Windows 10 itself has. Wine has more, such as msvcp140, so a run there cannot show what is absent.
_SYSTEM_LIBRARY = re.compile(
    r"(api-ms-win-.*|advapi32|bcrypt|bcryptprimitives|comctl32|crypt32|gdi32|iphlpapi|kernel32|ntdll|ole32"
    r"|oleaut32|pdh|powrprof|psapi|rpcrt4|shell32|user32|userenv|version|winmm|ws2_32)\.dll"
)


def _on_linux(*arguments: object) -> str:
    return tools.run(sys.executable, "-m", "reglament", *arguments)


@dataclass
class Trials:
    wine: Wine
    bundle: Path
    work: Path

    def launch(self, launcher: str, *arguments: str) -> Popen[bytes]:
        return self.wine.start(
            "cmd", "/c", "call", windows_path(self.bundle / launcher), *arguments, cwd=self.work
        )

    def command(self, *arguments: str, status: int = 0) -> None:
        process = self.launch("reglament.cmd", *arguments)
        output = process.communicate(timeout=_SECONDS)[0].decode(errors="replace")
        assert process.returncode == status, f"{arguments} ended with {process.returncode}:\n{output}"

    def libraries(self) -> None:
        binaries = [path for path in self.bundle.rglob("*") if path.suffix in (".dll", ".pyd", ".exe")]
        own = {path.name.lower() for path in binaries}
        assert not [name for name in own if _SYSTEM_LIBRARY.fullmatch(name) or name == "ucrtbase.dll"]
        headers = tools.run("x86_64-w64-mingw32-objdump", "-p", *binaries).lower()
        needed = set(re.findall(r"dll name: (\S+)", headers))
        assert "kernel32.dll" in needed
        assert not (absent := [name for name in needed - own if not _SYSTEM_LIBRARY.fullmatch(name)]), absent

    def demo(self, reference: str) -> None:
        windows, linux = (f"{reference} {system}" for system in ("из Windows", "из Linux"))
        self.command("demo", reference, "--out", windows)
        assert (self.work / windows / "report.html").is_file()
        _on_linux("verify", self.work / windows, "--lang", "en")
        _on_linux("demo", reference, "--out", self.work / linux)
        self.command("verify", linux, "--lang", "en")

    def altered_run(self) -> None:
        """It also shows that the launcher passes the exit status on, and imports nothing from its caller."""
        (self.work / "json.py").write_text("raise SystemExit(7)", encoding="ascii")
        self.command("demo", "--format", "csv", "--out", "правка")
        self.command("verify", "правка")
        table = self.work / "правка" / "unit_by_year.csv"
        table.write_bytes(table.read_bytes().replace(b"0.", b"1.", 1))
        self.command("verify", "правка", status=1)

    def workbench(self) -> None:
        (documents,) = self.wine.home.glob("prefix/drive_c/users/[!P]*/Documents")
        folder = documents / "Reglament"
        shutil.rmtree(folder, ignore_errors=True)
        page = _Page(self._address(self.launch("Start.cmd", "--no-browser", "--port", "0")))
        assert folder.is_dir()
        shutil.copytree(_REGISTER / "ruleset", folder / "насосы")
        *first, last = sorted((_REGISTER / "input").glob("*.csv"))
        into: dict[str, str] = {}
        for path in first:
            into = json.loads(page.send("/api/upload", path.read_bytes(), "PUT", name=path.name, **into))
        sent = json.loads(
            page.send("/api/upload", last.read_bytes(), "PUT", name=last.name, last="1", **into)
        )
        settings = {"edition": "./насосы", "parameters": {"calc_year": "2025"}, "formats": "csv,xlsx,html"}
        run = page.ask("run", register=sent["register"], **settings)["name"]
        assert (
            page.send("/files/run", run=run, name="results.xlsx")
            == (folder / run / "results.xlsx").read_bytes()
        )
        _on_linux("verify", folder / run)

    def _address(self, server: Popen[bytes]) -> str:
        giving_up = threading.Timer(_SECONDS, self.wine.stop)
        giving_up.start()
        output = ""
        try:
            for line in server.stdout or ():
                output += line.decode(errors="replace")
                if address := re.search(r"http://127\.0\.0\.1:\S+", output):
                    return address[0]
                # Start.cmd waits for a key after a failure.
                if server.stdin:
                    server.stdin.close()
        finally:
            giving_up.cancel()
        raise AssertionError(output)


class _Page:
    """Sends what the workbench's page does in a browser."""

    def __init__(self, address: str) -> None:
        self.origin = address.partition("/?")[0]
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        scripts = re.findall(
            r'src="(/?static/[^"]+)"', self.opener.open(address, timeout=_SECONDS).read().decode()
        )
        assert scripts and all(self.send("/" + script.lstrip("/")) for script in scripts)

    def send(self, path: str, body: bytes | None = None, method: str | None = None, **query: str) -> bytes:
        request = Request(
            f"{self.origin}{path}?{urlencode(query)}", body, {"Origin": self.origin}, method=method
        )
        return bytes(self.opener.open(request, timeout=_SECONDS).read())

    def ask(self, action: str, **fields: object) -> Any:
        answer = json.loads(self.send(f"/api/{action}", json.dumps(fields).encode()))
        job, deadline = json.dumps({"job": answer["job"]}).encode(), time.monotonic() + _SECONDS
        while "result" not in answer and time.monotonic() < deadline:
            answer = json.loads(self.send("/api/job", job))
        return answer["result"]


def try_bundle(wine: Wine, bundle: Path, work: Path) -> bool:
    work.mkdir()
    trials = Trials(wine, bundle, work)
    shipped = sorted(
        f"{path.parts[-3]}@{path.parts[-2]}" for path in tools.ROOT.glob("rulesets/*/*/ruleset.yaml")
    )
    steps: dict[str, Callable[[], None]] = {
        "every DLL is the bundle's or Windows's own": trials.libraries,
        **{f"{name}: the demo, verified both ways": partial(trials.demo, name) for name in shipped},
        "an altered run fails to verify": trials.altered_run,
        "the workbench takes a register and runs it": trials.workbench,
    }
    return all([_passes(name, step) for name, step in steps.items()])  # noqa: C419 - no step is left out


def _passes(name: str, step: Callable[[], None]) -> bool:
    try:
        step()
    except (Exception, SystemExit):
        print(f"FAILED  {name}\n{traceback.format_exc()}", flush=True)
        return False
    print(f"ok      {name}", flush=True)
    return True
