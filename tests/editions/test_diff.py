from pathlib import Path

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reglament
from reglament.language.algebra import algebraically_equal
from reglament.language.parser import parse_formula
from support import ruleset_of, write_ruleset, write_tables

REGISTER = {
    "station": "station_id;A;B",
    "pump": "pump_id,station_id,duty,built,vibration;L,A,light,2006,;H,A,heavy,2001,5;Q,B,heavy,2021,1",
}
SHORTER_LIFE = ("light: 40", "light: 20")
LOWER_FACTOR = ('"(4.5, 7.1]": 1.5', '"(4.5, 7.1]": 1.2')


@pytest.fixture
def diff(cli, pumps):
    pumps("old")
    write_tables(Path("in"), **REGISTER)

    def call(edits, *arguments):
        pumps("new").edit(*edits)
        done = cli("diff", "old", "new", *arguments)
        assert done.status == 0, done.err
        return done.out

    return call


def moved(diff, edits, *arguments):
    out = diff(edits, "in", "--set", "calc_year=2025", "--out", "moved.csv", *arguments)
    table = pl.read_csv("moved.csv", infer_schema=False)
    return out, {(row["result"], row["key"]): row for row in table.iter_rows(named=True)}


def test_layout_is_no_difference(diff):
    assert "do not differ" in diff(
        ("year - built", "year-built", "rules:", "# Rules\nrules:", '"[0, 4.5]"', '"[0; 4.50]"')
    )


@pytest.mark.parametrize(
    ("edits", "line", "real"),
    [
        (("label: Режим}", "label: Режим работы}"), "inputs / pump.duty (Режим работы): changed", 1),
        (("ru: Лёгкий", "ru: Т1", "ru: Тяжёлый", "ru: Лёгкий"), "Registers are read by these names.", 1),
        (("en: Light", "en: Easy"), "enums / duty: changed", 1),
        (("unit: mm/s,", "unit: mm/s, symbol: v,"), "inputs / pump.vibration: changed", 1),
        (
            ("key: [station_id]}", "key: [station_id], label: Станция}"),
            "entities / station (Станция): changed",
            1,
        ),
        (("label: Год расчёта", "label: Год"), "parameters / calc_year (Год): reworded", 0),
        (("п. 3, абз. 2", "п. 3, абз. 3"), "rules / pump.factor: reworded", 0),
        (("It does not", "No"), "readings / age_origin: reworded", 0),
        (("light: 40", "light: 40.0"), "tables / design_life: algebraically equal", 0),
        (
            ("min(1, Кв * wear_out(τ,", "min(1, 2 * factor / 2 * wear_out(age,"),
            "probability: algebraically equal",
            0,
        ),
        (
            ("[years, life]", "[t, T]", "1 - exp(-(years / life) ^ 3)", "-expm1(-t^3 / T^3)"),
            "wear_out: algebraically equal",
            0,
        ),
        (("built > calc_year", "calc_year - built < 0"), "pump.built_in_future: algebraically equal", 0),
        (("symbol: Кв", "symbol: k", "Кв *", "k *"), "rules / pump.factor: reworded", 0),
        (("[years, life]", "[life, years]"), "functions / wear_out: changed", 1),
        (("built > calc_year", "built >= calc_year"), "when: built > calc_year → built >= calc_year", 1),
        (("checks:", "report: {a: {title: A, blocks: [{text: B}]}}\nchecks:"), "report / a (A): added", 0),
        (("round: 3", "round: 2"), "round: 3 → 2", 1),
        (("default: excluded", "default: included"), "default: excluded → included", 1),
        (
            ("      - else: 1", "      - {when: built < 1990, then: 2}\n      - else: 1"),
            "cases / 2: — → {when:",
            1,
        ),
        (("checks:", "  pump.two: {clause: п. 7, formula: 2}\nchecks:"), "rules / pump.two: added", 1),
        (
            ("symbol: τ", "symbol: Кв", "symbol: Кв\n    cases", "symbol: τ\n    cases"),
            "names now mean something else",
            1,
        ),
    ],
)
def test_a_real_change_is_told_from_one_of_form(diff, edits, line, real):
    out = diff(edits)
    assert line in out
    assert f"Real changes: {real}." in out


def test_changes_go_clause_by_clause(diff):
    out = diff(
        (
            "clause: п. 2\n    symbol",
            "clause: п. 10\n    symbol",
            "year - built",
            "year - built - 1",
            "round: 3",
            "round: 2",
        )
    )
    assert out.index("п. 4, формула (2)\n  [1] rules / pump.failure") < out.index(
        "п. 10\n  [2] rules / pump.age"
    )


def test_each_moved_row_is_put_down_to_the_change_that_moved_it(diff):
    out, cells = moved(diff, (*SHORTER_LIFE, *LOWER_FACTOR), "--rows", "6")
    # L is 20 years old: 1 - exp(-1/8), then 1 - exp(-1). H is 25: 1.5, then 1.2, times 1 - exp(-1).
    light = cells["pump.failure_probability", "pump_id=L, year=2026"]
    heavy = cells["pump.failure_probability", "pump_id=H, year=2026"]
    assert (light["old"], light["new"], light["changes"]) == ("0.118", "0.632", "tables/design_life")
    assert (heavy["old"], heavy["new"], heavy["changes"]) == ("0.948", "0.759", "scales/vibration_factor")
    assert (
        cells["station.risk", "station_id=A, year=2026"]["changes"]
        == "tables/design_life, scales/vibration_factor"
    )
    assert not [key for _, key in cells if "=Q" in key or "=B" in key]
    assert "pump.failure_probability: 6 of 9 values move" in out
    assert "pump_id=L, year=2026: 0.118 → 0.632 (+0.514; +436%) [1]" in out


def test_an_equal_formula_moves_nothing(diff):
    out, cells = moved(
        diff, ("pump.failure_probability * pump.cost", "pump.cost / 7 * pump.failure_probability * 7")
    )
    assert "No result moves" in out and not cells


def test_a_longer_axis_shows_as_new_cells(diff):
    _, cells = moved(diff, ("horizon: {value: 3", "horizon: {value: 4"))
    cell = cells["pump.age", "pump_id=L, year=2029"]
    assert (cell["old"], cell["new"], cell["changes"]) == (None, "23", "parameters/horizon")


def test_a_parameter_of_one_edition_alone_may_be_set(diff):
    edits = (
        "  horizon:",
        "  margin: {type: number}\n  horizon:",
        "sum(risk over year)",
        "sum(risk over year) + margin",
    )
    _, cells = moved(diff, (*edits, *SHORTER_LIFE), "--set", "margin=5")
    cell = cells["station.total_risk", "station_id=B"]
    assert (float(cell["shift"]), cell["changes"]) == (5, "rules/station.total_risk")


def test_a_new_check_is_blamed_for_the_rows_it_refuses(cli, diff):
    edits = (
        "checks:",
        "checks:\n  pump.old: {when: built < 2002, level: error, message: Too old}",
        *SHORTER_LIFE,
    )
    _, cells = moved(diff, edits, "--skip-invalid")
    assert cells["pump.failure_probability", "pump_id=H, year=2026"]["changes"] == "checks/pump.old"
    done = cli("diff", "old", "new", "in", "--set", "calc_year=2025")
    assert (done.status, "Too old" in done.err) == (2, True)


def test_the_table_of_moves_does_not_replace_another_file(cli, diff):
    moved(diff, SHORTER_LIFE)
    again = ("diff", "old", "new", "in", "--set", "calc_year=2025", "--out")
    assert (cli(*again, "moved.csv").status, cli(*again, "in/pump.csv").status) == (0, 2)


def test_readings_lists_each_ambiguity(cli, diff):
    assert cli("readings", "old").out.splitlines()[:5] == [
        "age_origin (п. 2)",
        "  Does the year of manufacture count towards the age?",
        "  * excluded [default]: It does not",
        "  - included: It does",
        "  Why the default: The clause speaks of full years.",
    ]


def test_readings_shows_how_far_the_other_option_moves(cli, diff):
    # Q is 5, 6 and 7 years old, with probabilities of 0.008, 0.014 and 0.022; at 8 it has 0.032.
    arguments = ("readings", "old", "in", "--set", "calc_year=2025")
    assert "station_id=B: 4400 → 6800 (+2400; +54.5%)" in cli(*arguments).out
    assert (
        "station_id=B: 6800 → 4400 (-2400; -35.3%)" in cli(*arguments, "--reading", "age_origin=included").out
    )


def test_readings_says_when_an_option_has_the_register_refused(cli, diff):
    diff(("then 1 else 0", "then 1 / 0 else 0"))
    done = cli("readings", "new", "in", "--set", "calc_year=2025")
    assert (done.status, "With this option the register is refused" in done.out) == (0, True)


def equal(old, new):
    def meaning(parts):
        return parts[0] if parts[-1] == "()" else parts

    return algebraically_equal(parse_formula(old), meaning, parse_formula(new), meaning)


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("(100 - x) / 100", "1 - 0.01 * x", True),
        ("(a + b)^2 / c", "a^2 / c + b * (2 * a + b) / c", True),
        ("exp(a - b)", "exp(a) / exp(b)", True),
        ("sqrt(a + b)", "(b + a)^0.5", True),
        ("ln1p(x)", "ln(x + 1)", True),
        ("if a > b and c then max(a, 1) else 0", "if c and b < a then max(1, a) else 0", True),
        ("x + y - y", "x", False),
        ("sqrt(x^2)", "x", False),
        ("1 / 3 * x", "0.333333333333333333 * x", False),
        ("a / b < 1", "a < b", False),
        ("mod(a, b)", "mod(b, a)", False),
        ("sum(n.a where n.b)", "sum(n.b where n.a)", False),
        ("at(x, year = age)", "at(x, age = year)", False),
        ("(a + b + c + d + e)^60", "(a + b + c + d + e)^59 * (a + b + c + d + 1) + e", False),
        ("((((x + 9)^64)^64)^64)^64", "x^9^9^9^9", False),
        ("(((1e300^64)^64)^64)^64 * x", "x", False),
    ],
)
def test_algebra(old, new, verdict):
    assert equal(old, new) is verdict


TERMS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*"), inner) | inner.map("abs({})".format)
    ),
    max_leaves=5,
)


@settings(max_examples=25)
@given(TERMS, TERMS, TERMS)
def test_a_product_distributes_and_a_shifted_one_differs(x, y, z):
    assert equal(f"{x} * ({y} + {z})", f"{z} * {x} + {x} * {y}")
    assert not equal(f"{x} * ({y} + {z})", f"{z} * {x} + {x} * {y} + 1e-30")


def with_axes(*names):
    axes = "".join(f"  {name}: {{from: 1, to: 2}}\n" for name in names)
    return f"axes:\n{axes}entities: {{a: {{key: [a_id]}}}}\n"


@pytest.mark.parametrize(("formula", "real"), [("t + year", True), ("t", False)])
def test_the_order_of_axes_is_real_where_it_names_a_table(formula, real):
    old, new = (ruleset_of(with_axes(*order), a__y=formula) for order in (("t", "year"), ("year", "t")))
    assert old.content_hash == new.content_hash
    assert [change.real for change in reglament.diff(old, new).changes] == [real]


def test_a_pin_holds_the_order_of_axes(cli):
    write_ruleset(Path("own"), with_axes("t", "year"), a__y="t + year")
    assert cli("pin", "own").status == 0
    write_ruleset(Path("own"), with_axes("year", "t"), a__y="t + year")
    assert "[t, year] → [year, t]" in cli("check", "own").text
    assert (cli("pin", "own").status, cli("check", "own").status) == (0, 0)


@pytest.mark.parametrize(
    ("rows", "real"), [("{a: {ru: Да, en: WORD}, en: Нет}", False), ("{a: Да, en: WORD}", True)]
)
def test_a_row_called_en_is_no_translation(rows, real):
    table = f"{{clause: c, keys: [text], type: text, rows: {rows}}}"
    text = f"entities: {{a: {{key: [a_id]}}}}\ntables: {{t: {table}}}\n"
    old, new = (ruleset_of(text.replace("WORD", word), a__y="t[a_id]") for word in ("One", "Two"))
    assert [change.real for change in reglament.diff(old, new).changes] == [real]
