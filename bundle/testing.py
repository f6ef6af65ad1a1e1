"""`make test-windows`: under Wine, the test suite and then the unpacked bundle. Arguments go to pytest."""

from __future__ import annotations

import fcntl
import os
import shutil
import signal
import sys
import tempfile
from pathlib import Path

from bundle import tools
from bundle.build import NAME, build
from bundle.runtime import PACKAGES, STEM
from bundle.trials import try_bundle
from bundle.wine import Wine, running_wine, windows_path

# Tools that no test runs, and Dask's cluster: it waits for the coarse clock of Windows, under Wine for ever.
_LEFT_OUT = ("mypy==", "ruff==", "uv==", "distributed==")


def _install_test_libraries(folder: Path) -> None:
    pins = tools.locked_for_windows("dev") - tools.locked_for_windows("web")
    tools.install_for_windows(folder, *(pin for pin in pins if not pin.startswith(_LEFT_OUT)))


def run_suite(wine: Wine, bundle: Path, python: Path, arguments: list[str]) -> bool:
    """The checkout's engine and tests, on a copy of the bundle's own Python and trimmed libraries."""
    shutil.copytree(bundle / "python", python, copy_function=lambda old, new: Path(new).hardlink_to(old))
    packages = python.parent / PACKAGES
    shutil.rmtree(packages / "reglament")
    # Some tests start Python with variables that this file would make it ignore.
    (python / f"{STEM}._pth").unlink()
    added = tools.ROOT / "engine", tools.cached("tests", _install_test_libraries, Path(__file__), tools.LOCK)
    lines = [f"import sys; sys.path.append({windows_path(path)!a})\n" for path in added]
    (packages / "checkout.pth").write_text("".join(lines), encoding="ascii")
    options = "-p", "no:cacheprovider", "-rsfE", "--basetemp", windows_path(python.with_name("temporary"))
    suite = wine.start(python / "python.exe", "-u", "-m", "pytest", *options, *arguments, cwd=tools.ROOT)
    assert suite.stdout
    while piece := os.read(suite.stdout.fileno(), 4096):
        print(piece.decode(errors="replace"), end="", flush=True)
    return suite.wait() == 0


def main(arguments: list[str]) -> int:
    tools.CACHE.mkdir(parents=True, exist_ok=True)
    with (tools.CACHE / "in-use").open("w") as lock, tempfile.TemporaryDirectory() as name:
        # There is one prefix, and a run that ends stops all its programs.
        fcntl.flock(lock, fcntl.LOCK_EX)
        scratch = Path(name)
        programs = scratch / "Мои программы (2)"
        shutil.unpack_archive(build(), programs)
        with running_wine() as wine:
            passed = {
                "The test suite": run_suite(wine, programs / NAME, scratch / "python", arguments),
                "The bundle": try_bundle(wine, programs / NAME, scratch / "Расчёты за год"),
            }
    for part, has_passed in passed.items():
        print(f"{part}: {'passed' if has_passed else 'FAILED'}")
    return int(not all(passed.values()))


if __name__ == "__main__":
    # So that Wine is stopped too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    sys.exit(main(sys.argv[1:] or ["-n", "auto"]))
