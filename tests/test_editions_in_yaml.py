"""A new edition of a regulation is a change of YAML, never of Python."""

import reglament
from support import frames

EDITION = """\
format: 1
id: minenergo-risk
edition: trial
extends: minenergo-risk@2025-draft
title: An invented edition
source: {document: Invented, status: example}
parameters:
  horizon: {value: 7}
tables:
  recovery_time: {rows: {transformer: 10}}
rules:
  node.failure_probability: {clause: "10", symbol: pф, formula: 1 - y, round: 3}
  unit.recovery_days: {clause: "31", formula: "recovery_time[equipment] / 4"}
"""


def test_a_changed_formula_table_row_and_horizon_and_a_new_rule(tmp_path):
    (tmp_path / "ruleset.yaml").write_text(EDITION, encoding="utf-8")
    register = frames(
        unit="unit_id,equipment,overhaul_years; T1,transformer,10",
        node="unit_id,node,its_base,base_year; T1,other,90,2024",
    )
    result = reglament.load(tmp_path).run(register, {"calc_year": 2025})
    # The slope is 1 / (2 * 10), so the index is 85 in 2025, and y falls from 0.8 by 0.05 a year.
    assert result.table("unit_by_year").select("year", "failure_probability").rows() == list(
        zip(range(2026, 2033), [0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5], strict=True)
    )
    assert result.table("unit")["recovery_days"].to_list() == [2.5]
