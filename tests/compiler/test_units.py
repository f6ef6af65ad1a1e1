"""What docs/units.md promises."""

from pathlib import Path

import pytest

from support import write_ruleset

UNITS = {
    "cost": "RUB", "hours": "h", "life": "year", "days": "day", "power": "kW", "load": "MW",
    "price": "RUB/MWh", "rate": "1/year", "percent": "'%'", "share": "'1'", "vibration": "mm/s",
    "apples": "apple",
}  # fmt: skip
RULESET = (
    "entities: {pump: {}}\naxes: {hour: {from: 1, to: 24}}\n"
    "functions: {earned: {args: [p, t], unit: RUB, formula: p * t * tariff}}\n"
    "parameters: {tariff: {value: 2, unit: RUB/kWh}, hours_a_year: {value: 8760, unit: h/year}}\n"
    "inputs:\n  pump.plain: {}\n"
    + "".join(f"  pump.{name}: {{unit: {unit}}}\n" for name, unit in UNITS.items())
)


def errors(cli, formula, unit="", **others):
    rule = {"formula": formula, **({"unit": unit} if unit else {})}
    done = cli("check", write_ruleset(Path("rules"), RULESET, pump__x=rule, **others))
    return [line.partition(": error: ")[2] for line in done.err.splitlines() if ": error: " in line]


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("power * hours * price / 1000", "RUB"),
        ("0.001 * 0.85 * power * hours * price", "RUB"),
        ("power * hours * price / 10^3 + cost", "RUB"),
        ("load * life * 8760 * price", "RUB"),
        ("8760 / hours", "1/year"),
        ("days / 365.25 + life", "year"),
        ("cost * percent / 100", ""),
        ("cost * percent / 1200", "RUB"),
        ("cost / percent", ""),
        ("percent / life", ""),
        ("hours / hours_a_year", "year"),
        ("share * 100", "%"),
        ("cost * (1 + percent / 100) ^ life", "RUB"),
        ("cost * (100 - percent) / 100", "RUB"),
        ("1 - exp(-rate * hours / 8760)", "1"),
        ("0.3 * life + 0.02 * vibration - 7", "1"),
        ("2.5 * vibration ^ 0.7 + ln(hours)", "h"),
        ("2000 * life", "h"),
        ("share * 8760", "h"),
        ("sqrt(power ^ 2 + (1000 * load) ^ 2)", "kW"),
        ("sum(load over hour)", "MWh"),
        ("count(over hour where load > 5)", "h"),
        ("rate * hours * 1", "h"),
        ("plain * cost + hours", "h"),
        ("if hours > 500 then cost else 0", "RUB"),
        ("power * (if share > 0 then 0.001 else 1)", "MW"),
        ("earned(power, hours)", "RUB"),
        ("power * hours * price / 1000", ""),
        ("load * hours * price", ""),
        ("cost * rate * hours", ""),
        ("weibull_pdf(hours, life * 8760, share)", "1/h"),
    ],
)
def test_accepted(cli, formula, unit):
    assert errors(cli, formula, unit) == []


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        ("cost + hours", "", "RUB and h"),
        ("apples - hours", "", "apple and h"),
        ("max(power, load)", "", "“* 1000” converts MW to kW"),
        ("if share > 0 then cost else hours", "", "RUB and h"),
        ("coalesce(days, hours)", "", "“/ 24” converts h to day"),
        ("power * hours * price", "RUB", "“/ 1000”"),
        ("power * hours * price / 100", "RUB", "“/ 1000”"),
        ("power * hours * price * 1000", "RUB", "“/ 1000”"),
        ("0.85 * power * hours * price", "RUB", "“/ 1000”"),
        ("cost + power * hours * price", "", "“/ 1000”"),
        ("power * price / 1000", "RUB", "different things"),
        ("cost * (1 + percent)", "RUB", "“/ 100”"),
        ("cost * percent", "", "money by a percentage"),
        ("round(cost * (1 - percent), 2)", "", "money by a percentage"),
        ("power * hours * price * percent / 1000", "", "money by a percentage"),
        ("cost * percent / 12", "RUB", "“/ 100”"),
        ("0.05 * cost * percent", "RUB", "“/ 100”"),
        ("1 / hours", "1/year", "“* 8760”"),
        ("1 / hours", "h", "different things"),
        ("rate * 8760", "1/h", "“/ 8760”"),
        ("exp(-rate * hours)", "", "“/ 8760”"),
        ("exponential_cdf(hours, rate)", "", "“/ 8760”"),
        ("sum(power over hour)", "MW", "“/ 1000”"),
        ("sum(cost over hour)", "h", "different things"),
        ("power * price", "", "“/ 1000”"),
        ("load * hours * tariff", "", "“* 1000”"),
        ("vibration", "RUB", "gives mm/s"),
        ("earned(load, hours)", "", "earned is declared in RUB"),
    ],
)
def test_refused(cli, formula, unit, words):
    (found,) = errors(cli, formula, unit)
    assert words in found


def test_a_rule_without_a_unit_passes_on_that_of_its_formula(cli):
    assert "“/ 1000”" in errors(cli, "energy * price", "RUB", pump__energy="power * hours")[0]
    assert errors(cli, "energy * price", "RUB", pump__energy="power * hours / 1000") == []


def test_a_run_does_not_wait_on_units(cli):
    write_ruleset(
        Path("rules"),
        "entities: {fleet: {}}\nparameters: {t: {value: 2, unit: h}}",
        fleet__x={"formula": "t", "unit": "RUB"},
    )
    assert (cli("check", "rules").status, cli("test", "rules").status) == (1, 0)
