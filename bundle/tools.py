"""The programs that fetch packages, and the cache of what is made from them."""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
HERE = ROOT / "bundle"
LOCK = ROOT / "requirements.lock"
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "reglament-windows"
PYTHON = "3.11"
_FOR_WINDOWS = ("--python-platform", "x86_64-pc-windows-msvc", "--python-version", PYTHON)


def run(*command: object) -> str:
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{' '.join(map(str, command))}\n{done.stdout}{done.stderr}")
    return done.stdout


def cached(name: str, make: Callable[[Path], None], *sources: Path) -> Path:
    """A folder that is made again, whole or not at all, when one of its sources changes."""
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in (Path(__file__), *sources)))
    folder = CACHE / f"{name}-{digest.hexdigest()[:12]}"
    if not folder.is_dir():
        print(f"Preparing {folder}", flush=True)
        CACHE.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
            make(Path(scratch, name))
            for outdated in CACHE.glob(f"{name}-*"):
                shutil.rmtree(outdated)
            Path(scratch, name).rename(folder)
    return folder


def conda(folder: Path, *arguments: str) -> None:
    if not shutil.which("micromamba"):
        raise SystemExit("The bundle's Python comes from conda-forge: put micromamba on the PATH.")
    channel = "--override-channels", "--channel", "conda-forge"
    run("micromamba", "create", "--yes", "--quiet", "--prefix", folder, *channel, *arguments)


def conda_for_windows(folder: Path, *packages: str) -> None:
    conda(folder, "--platform", "win-64", "--no-deps", *packages)


def uv(*arguments: object) -> str:
    return run(sys.executable, "-m", "uv", "--no-config", *arguments)


def locked_for_windows(extra: str) -> set[str]:
    """pip would judge `sys_platform` by this computer, and leave out what only Windows needs."""
    wanted = ROOT / "pyproject.toml", "--extra", extra, "--constraint", LOCK
    pins = set(uv("pip", "compile", *wanted, *_FOR_WINDOWS, "--no-header", "--no-annotate").split())
    if unlocked := pins - set(LOCK.read_text(encoding="utf-8").split()):
        raise SystemExit(f"Not locked: {', '.join(sorted(unlocked))}. Run `make lock`.")
    return pins


def install_for_windows(target: Path, *packages: object) -> None:
    options = "--no-deps", "--only-binary", ":all:", "--link-mode", "copy"
    uv("pip", "install", "--python", sys.executable, "--target", target, *_FOR_WINDOWS, *options, *packages)
    # Launchers for this computer, and the installer's own lock.
    shutil.rmtree(target / "bin", ignore_errors=True)
    (target / ".lock").unlink(missing_ok=True)


def compile_sources(folder: Path, *options: str) -> None:
    """A bundle may lie in a read-only folder. Unpacking shifts file times, so bytecode goes by hash."""
    python: str | Path = sys.executable
    if not sys.version.startswith(f"{PYTHON}."):
        python = cached("host", lambda prefix: conda(prefix, f"python={PYTHON}")) / "bin" / "python"
    by_hash = "--invalidation-mode", "checked-hash"
    run(python, "-I", "-m", "compileall", "-q", "-f", *by_hash, "-s", folder, *options, folder)
