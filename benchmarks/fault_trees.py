"""Each Aralia tree, from its XML file to all results, beside SCRAM.

A program's start-up is taken to be its time on a tree of one event, and is subtracted on both sides.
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
from benchmarks.harness import Measurement, Unavailable, best_of, published_cases

LIMIT = 10
ROUNDS = 11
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
        return [_compare(ruleset, tree, smallest, report) for tree in trees]


def _analyse(ruleset: reglament.Ruleset, tree: Path) -> dict[str, float]:
    result = ruleset.run(tree)
    tables = {name: result.table(name) for name in result.tables}
    return tables["system"].row(0, named=True)


def _scram(tree: Path, report: Path) -> None:
    options = ["--bdd", "--probability", "true", "--importance", "true", "--output-path", report]
    subprocess.run(["scram", *options, tree], check=True, capture_output=True)


def _compare(ruleset: reglament.Ruleset, tree: Path, smallest: Path, report: Path) -> Measurement:
    works = [
        lambda: _analyse(ruleset, smallest),
        lambda: _analyse(ruleset, tree),
        lambda: _scram(smallest, report),
        lambda: _scram(tree, report),
    ]
    # In turns, so that a busy spell of the machine slows both terms of a difference.
    rounds = [[best_of(work, 1) for work in works] for _ in range(ROUNDS)]
    our_start, our_whole, their_start, their_whole = map(min, zip(*rounds, strict=True))
    document = ElementTree.parse(report)
    theirs, ours = next(document.iter("sum-of-products")).attrib, _analyse(ruleset, tree)
    their_analysis = sum(float(step.text or 0) for step in next(document.iter("calculation-time")))
    return Measurement(
        f"Aralia tree {tree.stem}, start-up aside",
        max(our_whole - our_start, 0),
        # Noise can take a small difference below the time that SCRAM itself reports for the analysis.
        baseline=max(their_whole - their_start, their_analysis),
        baseline_name="SCRAM",
        limit=LIMIT,
        agrees=math.isclose(ours["top_probability"], float(theirs["probability"]), rel_tol=TOLERANCE)
        and ours["cut_sets"] == int(theirs["products"]),
        note=f"before subtracting: {our_whole:.3f} s in a loaded process, SCRAM {their_whole:.3f} s",
    )
