import re
from pathlib import Path

import polars as pl
import pytest

import reglament
from reglament.compiler.build import load_model

ORDER = "minenergo-risk@2025-draft"
EXAMPLE = Path(__file__).parents[2] / "rulesets/minenergo-risk/2025-draft/example"
PARAMETERS = {"calc_year": 2025}
# Appendices 2 and 3, typed a second time from the order: recovery time and kэк.
HOURS = {
    ("Воздушные линии электропередачи", None): (5.1, None),
    ("Кабельные линии электропередачи", None): (5.1, None),
    ("Гидрогенераторы", None): (74.9, 68.95),
    ("Гидротурбины", None): (68, 66.85),
    ("Паровые (энергетические) котлы", None): (43, 50.05),
    ("Паровые турбины", "конденсационные"): (57.1, 63.85),
    ("Паровые турбины", "с промотбором"): (34.6, 41.45),
    ("Паровые турбины", "с противодавлением"): (68, 66.85),
    ("Паровые турбины", "теплофикационные"): (50.2, 58.65),
    ("Газовые турбины", None): (60, 60),
    ("Турбогенераторы", None): (77.2, 69.85),
    ("Силовые (авто-)трансформаторы", None): (28.7, 35),
}
# Appendix 1 in its printed order and spelling; a star marks the nodes of appendix 4.
NODES = """
Гидротурбина: Направляющий аппарат (НА); Крышка турбины; *Проточная часть; *Рабочее колесо
Гидротурбина: Турбинный подшипник и вал
Паровая турбина: Арматура в пределах турбины; *Корпус цилиндра; Подшипник турбины; *Ротор турбины
Паровая турбина: Система парораспределения; Трубопроводы в пределах турбины
Паровой котел: *Барабан; Поверхности нагрева котла; Трубопроводы и коллекторы
Гидрогенератор: Обмотка ротора; Обмотка статора; Подпятник и генераторный подшипник
Гидрогенератор: *Сталь ротора; *Сталь статора
Турбогенератор: Обмотка ротора; Обмотка статора; *Сталь ротора; *Сталь статора
Трансформатор силовой: *Магнитопровод; *Обмотки трансформатора
ВЛ: Сегмент (воздушной линии (ВЛ), кабельной линии (КЛ)
Гидротурбина: Система автоматического управления
Газовая турбина: Компрессор; Турбина; Маслосистема
Паровой котел: *Каркас, обмуровка котла и газоходы; Пароводяная арматура в пределах котла
Гидрогенератор: Щеточно-контактный аппарат (ЩКА)
Турбогенератор: Подшипники, уплотнения вала
Турбогенератор: Система водоснабжения газоохладителей, система водяного охлаждения обмоток статора и ротора
Турбогенератор: Система возбуждения; Щеточно-контактный аппарат (ЩКА)
Трансформатор силовой: Высоковольтный ввод; Вспомогательное оборудование; Изоляционная система
Трансформатор силовой: Система регулирования напряжения
"""


@pytest.fixture(scope="module")
def order():
    return reglament.load(ORDER)


def test_appendices_2_and_3_under_the_names_that_the_order_prints(order):
    ids = [f"{number:02}" for number in range(len(HOURS))]
    equipment, turbine_type = zip(*HOURS, strict=True)
    register = {
        "unit": pl.DataFrame({"unit_id": ids, "equipment": equipment, "turbine_type": turbine_type}),
        "accident": pl.DataFrame({"accident_id": ids, "unit_id": ids}),
        "damage": pl.DataFrame({"accident_id": ids, "unit_id": ids}),
    }
    result = order.run(register, PARAMETERS)
    found = zip(result.table("unit")["outage_hours"], result.table("damage")["unpaid_hours"], strict=True)
    assert list(found) == list(HOURS.values())


def test_appendices_1_and_4_under_the_names_that_the_order_prints(order):
    lines = [re.split("[:;] ", line) for line in NODES.strip().splitlines()]
    printed = [(equipment, name) for equipment, *names in lines for name in names]
    nodes = pl.DataFrame(
        {"unit_id": f"{number:02}", "node_id": "1", "equipment": equipment, "node": name.lstrip("*")}
        for number, (equipment, name) in enumerate(printed)
    )
    log = pl.DataFrame({"year": [2023, 2024], "kind": ["capital", "current"], "its_after": 90})
    register = {
        "unit": nodes.select("unit_id", "equipment"),
        "node": nodes.drop("equipment"),
        "history": nodes.select("unit_id", "node_id").join(log, how="cross"),
    }
    found = order.run(register, PARAMETERS).table("node")
    assert found["base_year"].to_list() == [2023] * 26 + [2024] * 15
    assert found["slope"].to_list() == [
        0.03 if name.startswith(("*", "Сегмент")) else 0.07 for _, name in printed
    ]


def test_the_example_has_every_kind_of_equipment_and_no_warning(order):
    kinds = set(pl.read_csv(EXAMPLE / "unit.csv")["equipment"])
    assert kinds == set(load_model(ORDER).enums["equipment"].names)
    assert order.run(EXAMPLE, PARAMETERS).diagnostics == []


def test_condition_data_alone_gets_one_line_on_what_risk_needs(cli):
    register = Path(__file__).parents[1] / "cases/order-minimal/input"
    done = cli("run", ORDER, register, "--set", "calc_year=2025", "--format", "csv", "--out", "out")
    (line,) = (line for line in done.err.splitlines() if line.startswith("note"))
    assert done.status == 0
    assert "unit.risk" in line
    assert "unit.replacement_cost" in line
