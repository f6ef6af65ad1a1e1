"""The short derivation. Numbers are worked by hand."""

import os
import re
from pathlib import Path

import pytest

import reglament
from evaluation.test_differential import FormulasOfRegulations, random_run
from reglament.cli.console import _encodable
from support import frames, ruleset_of, write_ruleset, write_tables

EXAMPLE = Path(__file__).parents[2] / "rulesets/minenergo-risk/2025-draft/example"
FRAME = """
    axes:
      year: {from: 1, to: 4, label: Год}
    readings:
      wear:
        {question: "Учитывать износ?", options: {counted: Да, ignored: Нет}, default: counted, reason: x,
         clause: "2"}
    entities:
      pump: {key: [pump_id], label: Насос}
    inputs:
      pump.flow: {type: number, symbol: Q, label: Подача, unit: h}
      pump.wear_share: {type: number, symbol: И, label: Износ}
      pump.refined: {type: number, optional: true, label: Уточнённая подача}
    functions:
      third: {clause: п. 9, args: [x], formula: x / 3, round: 2}
"""
PUMPS = "pump_id,flow,wear_share,refined; A,1.5,0,; B,2,0.25,"


def text_of(formula, pump):
    rule = {"formula": formula, "symbol": "Р", "label": "Итог", "clause": "п. 1"}
    result = ruleset_of(FRAME, pump__y=rule).run(frames(pump=PUMPS))
    return " ".join(result.calculation("pump.y", pump_id=pump).render().split())


def test_a_function_is_written_out_and_only_a_rounding_that_changes_something_is_shown():
    assert text_of("third(flow + 3)", "A").endswith(
        "1. Итог (п. 1; п. 9): Р = (Q + 3) / 3 = (1,5 + 3) / 3 = 1,5"
    )
    assert "= (2 + 3) / 3 = 1,66667 → 1,67" in text_of("third(flow + 3)", "B")


def test_absent_data_and_branches_not_taken_are_left_out():
    text = text_of("if known(refined) then 777 else coalesce(refined, flow) * 2", "A")
    assert text.endswith("Р = Q·2 = 1,5·2 = 3")
    assert "777" not in text and "Уточнённая" not in text


def test_a_reading_appears_only_where_another_option_gives_another_value():
    formula = 'if wear = "counted" then flow * (1 - wear_share) else flow'
    assert "прочтение" not in text_of(formula, "A")
    assert "прочтение: Учитывать износ? Да" in text_of(formula, "B")


@pytest.mark.parametrize(
    ("formula", "numbers"),
    [
        ("flow - (1 - flow)", "2 − (1 − 2) = 3"),
        ("8 / (flow * flow)", "8 / (2·2) = 2"),
        ("8 / flow * flow", "(8 / 2)·2 = 8"),
        ("(-flow) ^ 2", "(−2)^2 = 4"),
        ("-flow ^ 2", "−2^2 = −4"),
        ("3 - -flow", "3 − (−2) = 5"),
    ],
)
def test_brackets_keep_the_meaning(formula, numbers):
    assert text_of(formula, "B").endswith(numbers)


def test_a_sum_along_an_axis_is_a_table():
    text = text_of("sum(if year > 2 then flow * year else 1 over year)", "B")
    assert "Σ(если «Год» > 2 то Q·«Год» иначе 1) = 16" in text
    assert text.endswith("1–2, каждый 1 3 6 4 8 Итого 16")


def test_a_median_is_not_called_a_total():
    text = text_of("median(flow * year over year)", "B")
    assert "медиана(Q·«Год») = 5" in text and text.endswith("4 8 Медиана 5")


def test_a_missing_value_names_what_it_lacks():
    assert "нет значения; не задано «Уточнённая подача»" in text_of("refined * 2", "A")


@pytest.mark.parametrize("seed", range(int(os.environ.get("REGLAMENT_EXAMPLES", "3"))))
def test_any_formula_is_written_down_to_its_value(seed):
    result = random_run(seed, FormulasOfRegulations)[1]
    for name in ("r0", "r1", "r2", "r3", "level"):
        key = {"item_id": "u", "t": 2, "u": 1}
        value, last = (
            result.explain(f"item.{name}", key, depth=0).value,
            result.calculation(f"item.{name}", key),
        )
        shown = re.split("= |→ ", last.steps[-1].equation)[-1]
        if value is None:
            assert shown == "нет значения"
        elif 1e-4 <= abs(value) < 1e15:
            number = shown.translate({0xA0: None, ord(","): ".", ord("−"): "-"})
            assert float(number) == pytest.approx(value, rel=1e-5)


def test_a_value_that_the_runs_table_states_otherwise_is_told(tmp_path):
    ruleset_of(FRAME, pump__y="flow * 2").run(frames(pump=PUMPS)).write(tmp_path / "run", ["csv"])
    table = tmp_path / "run" / "pump.csv"
    table.write_text(table.read_text().replace("4.0", "4.5"))
    assert "4,5" in reglament.open_run(tmp_path / "run").calculation("pump.y", pump_id="B").render()


def test_every_unit_of_the_order_fits_a_screen_in_russian():
    result = reglament.load("minenergo-risk").run(EXAMPLE, parameters={"calc_year": 2025})
    for unit, risk in result.table("unit_by_year").filter(year=2028).select("unit_id", "risk").rows()[::2]:
        text = result.calculation("unit.risk", unit_id=unit, year=2028).render()
        assert len(text.splitlines()) <= 45 and max(map(len, text.splitlines())) <= 110
        assert set(re.findall(r"[a-z_]{3,}|\d\.\d{3}", re.sub(r"\w+\.csv", "", text))) <= {
            "min",
            "max",
            "exp",
        }
        last = re.sub(r"\s", "", text).rpartition("=")[2].removesuffix("руб.")
        assert float(last.replace(",", ".")) == pytest.approx(risk, abs=0.01)


def test_the_command_gives_the_calculation_with_cells_and_the_tree_on_request(cli, tmp_path):
    write_ruleset(tmp_path / "rules", FRAME, pump__y="flow * 2")
    write_tables(tmp_path / "register", pump=PUMPS)
    assert cli("run", "rules", "register", "--format", "csv", "--out", "run").status == 0
    assert "pump.csv: Подача Q = 2 h (B3)" in cli("explain", "run", "pump.y", "pump_id=B", "--lang", "en").out
    assert "└─" in cli("explain", "run", "pump.y", "pump_id=B", "--full").out


@pytest.mark.parametrize(
    ("text", "encoding", "written"),
    [
        ("10⁶ руб.", "cp1251", "10^6 руб."),
        ("2,5·10⁻¹² м²", "cp1251", "2,5·10^-12 м^2"),
        ("10²⁴ m²", "cp1252", "10^24 m²"),
        ("x₁₂ − 1½", "cp866", "x_12 - 1 1/2"),
        ("Σσ (−∞; 5] ≮", "cp1251", "Sigmasigma (-inf; 5] <not less-than>"),
        ("10⁶", "utf-8", "10⁶"),
    ],
)
def test_text_keeps_its_meaning_in_a_narrow_encoding(text, encoding, written):
    assert _encodable(text, encoding) == written
