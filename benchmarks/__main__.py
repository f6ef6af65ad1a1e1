"""Runs the benchmarks and prints each measurement beside its baseline and its target."""

from __future__ import annotations

import argparse
import os
import platform
from importlib import import_module
from pathlib import Path

from benchmarks.harness import Measurement, Unavailable


def names() -> list[str]:
    paths = sorted(Path(__file__).parent.glob("[a-z]*.py"))
    return [path.stem for path in paths if "\ndef measure(" in path.read_text(encoding="utf-8")]


def row(found: Measurement) -> str:
    baseline = f"{found.baseline:.3g} {found.unit} ({found.baseline_name})" if found.baseline else ""
    limit = "" if found.limit is None else f"≤ {found.limit:.3g} {'' if found.baseline else found.unit}"
    verdict = "ANSWERS DIFFER" if not found.agrees else "" if not limit else "met" if found.met else "MISSED"
    cells = (
        f"{found.work} ({found.note})" if found.note else found.work,
        f"{found.value:.3g} {found.unit}",
        baseline,
        f"{found.ratio:.3g}" if found.ratio else "",
        limit.strip(),
        verdict,
    )
    return f"| {' | '.join(cells)} |"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(names())}; all by default")
    chosen = parser.parse_args().names or names()
    if unknown := set(chosen) - set(names()):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Reglament | Baseline | Ratio | Target | |\n|---|---|---|---|---|---|")
    agreed = True
    for name in chosen:
        try:
            for found in import_module(f"benchmarks.{name}").measure():
                print(row(found), flush=True)
                agreed &= found.agrees
        except Unavailable as lack:
            print(f"| {name}: skipped, {lack} | | | | | |", flush=True)
    return 0 if agreed else 1


if __name__ == "__main__":
    raise SystemExit(main())
