"""The terminal summary. By hand, a pump's total risk is cost × rate × (1 + 2 + 3), with each year rounded."""

import subprocess
import sys

import support
from report_support import EXAMPLE, RULESET, register, ruleset_with, summary_of


def lines_of(text):
    return [" ".join(line.split()) for line in text.splitlines()]


def test_the_marked_blocks_are_printed():
    lines = lines_of(summary_of())
    assert lines[:4] == ["Summary", "Fleet risk: 1,130,200 RUB", "Pumps: 5", "Horizon: 3 years"]
    assert lines[-5:] == [
        "001 Северная Heavy 600,000 0.100 0.200 0.300",
        "003 Южная Heavy 480,000 0.200 0.400 0.600",
        "002 Северная Light 30,000 0.020 0.040 0.060",
        "004 Южная Light 17,200 0.029 0.057 0.086",
        "Showing 4 of 5.",
    ]


def test_russian_takes_decimal_commas():
    assert "004 Южная Лёгкий 17 200 0,029 0,057 0,086" in lines_of(summary_of(language="ru"))


def test_a_total_with_a_missing_part_is_not_shown_as_a_number():
    lines = lines_of(summary_of(register("1,A,light,0.1,100;2,A,light,0.12,")))
    assert "Fleet risk: lacks data: Damage" in lines
    assert lines[-3:] == [
        "1 Light 60 0.100 0.200 0.300",
        "2 Light — 0.120 0.240 0.360",
        'Rows without "Total risk": 1; their place in this order is not known.',
    ]


def test_without_the_first_value_of_the_order_the_next_one_ranks():
    lines = lines_of(summary_of(register("1,A,light,0.01,;2,A,light,0.1,")))
    assert lines[-3:-1] == ["2 Light 0.100 0.200 0.300", "1 Light 0.010 0.020 0.030"]
    assert lines[-1] == 'No row has "Total risk", so the order does not rest on it.'


def test_no_more_than_ten_rows_and_no_control_codes(tmp_path):
    ruleset = ruleset_with(tmp_path, {"table": "pump", "columns": ["rate"], "sort": "-rate", "top": 50})
    pumps = ";".join(f"P\x1b[2J{number},A,light,0.0{number}," for number in range(11, 41))
    text = summary_of(register(pumps), ruleset)
    assert "\x1b" not in text
    assert lines_of(text)[-2:] == ["P [2J31 0.031", "Showing 10 of 30."]


def test_a_ruleset_without_a_report_ranks_its_main_results():
    lines = lines_of(
        summary_of(support.PUMPS / "input", support.PUMPS / "ruleset", parameters={"calc_year": 2025})
    )
    ranked = [line.split()[:2] for line in lines if line[:2] in ("А ", "Б ", "В ")]
    assert ranked == [["Б", "1,201,440"], ["А", "302,300"], ["В", "0"]]


def test_a_run_of_some_results_shows_just_those():
    text = summary_of(only=["pump.probability"])
    assert "003 0.200" in lines_of(text)
    assert "risk" not in text.lower()


def test_a_csv_run_imports_nothing_heavy(tmp_path):
    arguments = ["run", str(RULESET), str(EXAMPLE), "--out", str(tmp_path / "run"), "--format", "csv"]
    script = (
        f"import sys; from reglament.cli import main; main({arguments!a}); "
        "print([name for name in ('matplotlib', 'jinja2', 'xlsxwriter', 'scipy') if name in sys.modules])"
    )
    finished = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert finished.stdout.split()[-1] == b"[]"
