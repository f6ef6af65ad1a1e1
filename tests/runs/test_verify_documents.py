"""Every file of a run folder is checked against the recomputation, whatever its hash and record say."""

import shutil
from pathlib import Path

import numpy as np
import polars as pl
import pytest

import reglament
from forging import complaints, cover_tracks, edit, edit_archive, verdict
from reglament.report import sheets
from reglament.report.documents import DOCUMENTS
from support import frames, ruleset_of

STORED = Path(__file__).parents[1] / "stored" / "0.1.0" / "runs" / "minenergo-risk"
OTHER_VERSION = {"engine_version": "0.0.7"}
OTHER_PROCESSOR = {"environment": {"processor": "other"}}
RULES = """
axes: {year: {from: 1, to: 2}}
entities: {fleet: {}, a: {key: [a_id]}, pair: {from: products, key: [a_id, number], links: {a: [a_id]}}}
inputs: {a.x: {type: number}, a.note: {type: text, optional: true, output: true}}
checks: {a.large: {when: x > 0.3, level: warning, message: "It is {x}"}}
methods:
  products: {method: cross_products, clause: c, for: {series: a, pair: pair, point: year},
             with: {series.name: a_id, series.value: p}}
report:
  all:
    title: All
    blocks:
      - figures: [fleet.total]
      - text: "The total is {fleet.total} in all."
      - {table: a, columns: [tiny, x]}
      - {lines: a, along: year, y: p}
"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """x is 0.081 and 0.35: the total is 0.431, and `tiny` is 8.1e-11 and 3.5e-10."""
    folder = tmp_path_factory.mktemp("original")
    (folder / "a.csv").write_text('a_id,x,note\n1,0.081,"=a\tb _x0041_ <&>"\n2,0.35,\n', encoding="utf-8")
    rules = {"a__tiny": "x / 1e9", "a__least": "x / 1e17", "a__p": "x * year", "fleet__total": "sum(a.x)"}
    result = ruleset_of(RULES, pair__total="products.sum", **rules).run(folder / "a.csv")
    result.write(folder / "run", ["csv", "parquet", *DOCUMENTS], "en")
    return folder / "run"


@pytest.fixture
def run(original, tmp_path):
    return shutil.copytree(original, tmp_path / "run")


def in_frame(read, write, change):
    return lambda path: write(read(path.read_bytes()).with_columns(change), path)


def in_arrays(path):
    with np.load(path) as stored:
        arrays = {name: stored[name] * (1.001 if name.endswith(".sum") else 1) for name in stored}
    np.savez(path, **arrays)


ALTERATIONS = {
    "a.csv": lambda path: edit(path, "8.1", "4.1"),
    "a.parquet": in_frame(pl.read_parquet, pl.DataFrame.write_parquet, pl.col("tiny") * 5),
    "results.xlsx": lambda path: edit_archive(path, "sheet", "<v>0.162</v>", "<v>0.163</v>"),
    "report.html": lambda path: edit(path, ">0.431<", ">0.481<"),
    "report.docx": lambda path: edit_archive(path, "document", ">0.431<", ">0.481<"),
    "run.json": lambda path: edit(path, '"en": "It is 0.35', '"en": "It is 0.31'),
    "inputs/a.csv": lambda path: edit(path, "0.081", "0.082"),
    "ruleset/ruleset.yaml": lambda path: edit(path, "x * year", "x * year * 2"),
    "data/a.arrow": in_frame(pl.read_ipc, pl.DataFrame.write_ipc, pl.col("x") * 2),
    "data/pair.arrow": in_frame(pl.read_ipc, pl.DataFrame.write_ipc, pl.col("number") + 1),
    "data/index.json": lambda path: edit(path, '"x", "B"', '"x", "C"'),
    "data/methods.npz": in_arrays,
}


def test_the_untouched_run_is_checked_whole(cli, run):
    assert verdict(cli, run).startswith("The run is verified.\n")
    assert reglament.verification(run).documents == [own.file for own in DOCUMENTS.values()]


def test_every_kind_of_file_has_an_alteration(run):
    def kinds(paths):
        return {(path.parent, path.suffix) for path in paths if path.is_file()}

    assert kinds(run.rglob("*")) == kinds(run / name for name in ALTERATIONS)


@pytest.mark.parametrize("file", ALTERATIONS)
def test_an_alteration_is_found_with_the_hashes_refreshed(cli, run, file):
    ALTERATIONS[file](run / file)
    cover_tracks(run)
    complaints(cli, run)


@pytest.mark.parametrize("claim", [OTHER_VERSION, OTHER_PROCESSOR])
@pytest.mark.parametrize(
    ("file", "old", "new", "complaint"),
    [
        ("sheet3", "<v>8.1", "<v>40.", "recomputing gives 8.1"),
        ("sheet1", "<v>0.431</v>", "<v>0.481</v>", "0.481"),
        ("report.html", "0.431</", "0.481</", "0.481"),
        ("report.html", "is 0.431 in", "is 0.481 in", "The total is 0.481"),
        ("report.html", "8.1·10⁻¹¹", "4·10⁻¹⁰", "4·10⁻¹⁰"),
    ],
)
def test_claiming_another_origin_hides_no_number(cli, run, claim, file, old, new, complaint):
    if file == "report.html":
        edit(run / file, old, new)
    else:
        edit_archive(run / "results.xlsx", file, old, new)
    cover_tracks(run, **claim)
    assert complaint in complaints(cli, run)


def test_what_another_version_wrote_is_named_in_the_verdict(cli, run):
    edit(run / "report.html", ">0.431<", ">0.43<")
    cover_tracks(run, **OTHER_VERSION)
    assert "except that these were not wholly checked: results.xlsx, report.html, report.docx." in verdict(
        cli, run
    )


@pytest.mark.parametrize(
    "alter",
    [
        lambda run: edit(run / "report.html", '<path d="M ', '<path d="M 1'),
        lambda run: edit_archive(run / "results.xlsx", "styles", 'formatCode="0.000"', 'formatCode="0.0%"'),
    ],
)
def test_a_drawing_or_a_format_is_checked_or_said_not_to_be(cli, run, alter):
    alter(run)
    cover_tracks(run)
    assert "A drawing or the formatting is not" in complaints(cli, run)
    cover_tracks(run, **OTHER_PROCESSOR)
    assert "on another platform, and" in verdict(cli, run)


def test_a_style_that_hides_a_number_is_found(cli, run):
    edit(run / "report.html", "</style>", ".value { font-size: 0 }</style>")
    cover_tracks(run, **OTHER_PROCESSOR)
    assert "font-size: 0" in complaints(cli, run)


def test_last_bits_are_no_alteration(cli, run):
    edit_archive(run / "results.xlsx", "sheet", "<v>0.162</v>", "<v>0.16200000000000003</v>")
    cover_tracks(run, **OTHER_PROCESSOR)
    assert "\nThe run is verified.\n" in verdict(cli, run)


def test_the_tolerance_is_relative_however_small_the_value(cli, run):
    in_frame(pl.read_parquet, pl.DataFrame.write_parquet, pl.col("least") * 5)(run / "a.parquet")
    cover_tracks(run, **OTHER_PROCESSOR)
    assert "column “least”" in complaints(cli, run)


def test_the_last_bit_of_exp_is_allowed_for_where_a_subtraction_magnifies_it(cli, tmp_path, monkeypatch):
    text = "entities: {a: {key: [a_id]}}\ninputs: {a.x: {type: number}, a.day: {type: date, output: true}}"
    ruleset, real = ruleset_of(text, a__loss="(1 - exp(-x)) * 1e9"), np.exp
    with monkeypatch.context() as patch:
        patch.setattr(np, "exp", lambda x: np.nextafter(real(x), 0))
        result = ruleset.run(frames(a="a_id,x,day; 1,1e-8,2020-07-01; 2,2e-8,1899-01-05"))
        result.write(tmp_path / "run")
    assert "column “loss”" in complaints(cli, "run")
    cover_tracks(tmp_path / "run", **OTHER_PROCESSOR)
    assert "results.xlsx: 2 values differ within their own rounding error" in verdict(cli, "run")


def test_a_file_is_checked_though_the_record_disowns_it(cli, run):
    edit(run / "report.html", ">0.431<", ">0.481<")
    (run / "report.html").rename("aside.html")
    cover_tracks(run, options={"formats": ["csv"]})
    Path("aside.html").rename(run / "report.html")
    assert "0.481" in complaints(cli, run)


def test_a_stranger_is_named_and_cannot_pass_for_an_output(cli, run):
    (run / "total.csv").write_text("total\n5\n")
    assert "not wholly checked: total.csv." in verdict(cli, run)
    cover_tracks(run, outputs={"total.csv": ""})
    assert "total.csv: error: This run writes no such file." in complaints(cli, run)


def test_a_table_on_several_sheets_is_read_to_its_end(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "ROWS_A_SHEET", 5)
    ruleset = ruleset_of("entities: {a: {key: [a_id]}}\ninputs: {a.x: {type: number}}", a__y="x / 8")
    ruleset.run(frames(a="a_id,x; 1,1; 2,2; 3,3; 4,4; 5,5")).write(tmp_path / "run", ["xlsx"])
    cover_tracks(tmp_path / "run", **OTHER_VERSION)
    assert "3 of 3 sheets" in verdict(cli, "run")
    edit_archive(tmp_path / "run" / "results.xlsx", "sheet4", "<v>0.625</v>", "<v>0.6</v>")
    cover_tracks(tmp_path / "run")
    assert "cell B4: error: It holds 0.6, but recomputing gives 0.625." in complaints(cli, "run")


def test_the_documents_of_release_0_1_0_are_checked_as_far_as_they_can_be(cli, tmp_path):
    run = shutil.copytree(STORED, tmp_path / "run")
    risk = pl.read_csv(run / "unit_by_year.csv")["risk"].max()
    edit_archive(run / "results.xlsx", "sheet", f"<v>{risk}</v>", "<v>1.5</v>")
    edit(run / "report.html", '<td class="number">0,', '<td class="number">7,')
    cover_tracks(run)
    found = reglament.verification(run)
    assert {own.place.file for own in found.problems} == {"results.xlsx", "report.html"}
    assert {"results.xlsx", "report.html"} <= {file for file, _ in found.unchecked}
