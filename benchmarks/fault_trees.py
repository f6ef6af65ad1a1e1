"""Each Aralia tree, from its XML file to all results, beside SCRAM.

A program's start-up is taken to be its time on a tree of one event, and is subtracted on both sides.
SCRAM's start-up jitters by more than it spends on a small tree, so it is timed on many copies in one run.
SCRAM writes every cut set to its report; Reglament counts them all and lists the hundred most probable.
"""

from __future__ import annotations

import math
import shutil
import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import reglament
from benchmarks.harness import (
    REGLAMENT,
    Measurement,
    Unavailable,
    best_in_turn,
    best_of,
    process_cost,
    published_cases,
)

LIMIT = 10
LARGE_TREES = {"edfpa14b": 8, "cea9601": 6}
ROUNDS = 5
# Enough copies to keep SCRAM at work for about this long.
BATCH_SECONDS = 0.4
MOST_COPIES = 40
# SCRAM prints six digits.
TOLERANCE = 1e-5
SMALLEST_TREE = """<opsa-mef><define-fault-tree name="t">
<define-gate name="top"><basic-event name="e"/></define-gate>
<define-basic-event name="e"><float value="0.1"/></define-basic-event>
</define-fault-tree></opsa-mef>"""


def measure() -> list[Measurement]:
    if not shutil.which("scram"):
        raise Unavailable("install SCRAM (the Debian package scram)")
    trees = sorted(published_cases().glob("aralia-*/input/*.xml"))
    if not trees:
        raise Unavailable("the published cases hold no aralia-*/input/*.xml")
    ruleset = reglament.load("fault-tree@1")
    with tempfile.TemporaryDirectory() as folder:
        smallest, report = Path(folder, "smallest.xml"), Path(folder, "report.xml")
        smallest.write_text(SMALLEST_TREE, encoding="utf-8")
        return [
            *(_compare(ruleset, tree, smallest, report) for tree in trees),
            *(_whole_process(name, Path(folder)) for name in LARGE_TREES),
        ]


def _whole_process(name: str, scratch: Path) -> Measurement:
    """SCRAM stops at cut sets of order 2, as it could not write them all."""
    tree = next(published_cases().parent.rglob(f"{name}.xml"), None)
    if tree is None:
        return Measurement(f"Aralia tree {name}", 0, note="skipped: no such file in or beside the cases")
    report, run = scratch / "report.xml", scratch / name
    theirs = process_cost(
        ["scram", "--bdd", "--probability", "true", "--limit-order", "2", tree, "-o", report]
    )[0]
    ours = process_cost([*REGLAMENT, "run", "fault-tree@1", tree, "--format", "csv", "--out", run])[0]
    wanted = float(next(ElementTree.parse(report).iter("sum-of-products")).attrib["probability"])
    agrees = math.isclose(
        reglament.open_run(run).table("system")["top_probability"].item(), wanted, rel_tol=TOLERANCE
    )
    work = f"Aralia tree {name}, whole process"
    return Measurement(work, ours, "s", theirs, "SCRAM to order 2", LARGE_TREES[name], agrees)


def _analyse(ruleset: reglament.Ruleset, tree: Path) -> dict[str, float]:
    result = ruleset.run(tree)
    tables = {name: result.table(name) for name in result.tables}
    return tables["system"].row(0, named=True)


def _scram(report: Path, *trees: Path) -> None:
    options = ["--bdd", "--probability", "true", "--importance", "true", "--output-path", report]
    subprocess.run(["scram", *options, *trees], check=True, capture_output=True)


def _copies(tree: Path, count: int, folder: Path) -> list[Path]:
    """The tree under other names, which keep their alphabetical order."""
    text = tree.read_text(encoding="utf-8")
    paths = [folder / f"copy{number}.xml" for number in range(count)]
    for path in paths:
        path.write_text(text.replace(' name="', f' name="{path.stem}-'), encoding="utf-8")
    return paths


def _compare(ruleset: reglament.Ruleset, tree: Path, smallest: Path, report: Path) -> Measurement:
    their_once = best_of(lambda: _scram(report, tree), 3)
    theirs = next(ElementTree.parse(report).iter("sum-of-products")).attrib
    ours = _analyse(ruleset, tree)
    roughly = max(their_once - best_of(lambda: _scram(report, smallest), 3), BATCH_SECONDS / MOST_COPIES)
    copies = _copies(tree, math.ceil(BATCH_SECONDS / roughly), report.parent)
    our_start, our_whole = best_in_turn(
        lambda: _analyse(ruleset, smallest), lambda: _analyse(ruleset, tree), repeats=4 * ROUNDS
    )
    their_start, their_batch = best_in_turn(
        lambda: _scram(report, smallest), lambda: _scram(report, *copies), repeats=ROUNDS
    )
    return Measurement(
        f"Aralia tree {tree.stem}, start-up aside",
        max(our_whole - our_start, 0),
        baseline=(their_batch - their_start) / len(copies),
        baseline_name="SCRAM",
        limit=LIMIT,
        agrees=math.isclose(ours["top_probability"], float(theirs["probability"]), rel_tol=TOLERANCE)
        and ours["cut_sets"] == int(theirs["products"]),
        note=f"before subtracting: {our_whole:.3f} s in a loaded process, SCRAM {their_once:.3f} s",
    )
