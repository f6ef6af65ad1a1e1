"""Formulas as a Russian page shows and takes them."""

import pytest
import yaml

from reglament.api.workbench.asking import Ask
from reglament.api.workbench.dialect import Dialect, offset_in
from reglament.api.workbench.editing.forms import dialect_of
from reglament.api.workbench.editing.formulas import formula_places
from reglament.api.workbench.editing.naming import entries_of, proposed
from reglament.api.workbench.vocabulary import Vocabulary
from reglament.compiler.build import load_model
from reglament.editions.changes import changes_between
from reglament.language.units import usual_spelling
from reglament.loading.nodes import plain
from support import SHIPPED, write_ruleset


@pytest.fixture(scope="module")
def dialect(tmp_path_factory):
    text = """
    parameters: {rate: {value: 1, label: Ставка}}
    enums: {kind: {one: Первый, two: Второй}, grade: {two: Первый}}
    entities:
      site: {key: [site_id], label: Площадка}
      item: {key: [item_id], links: {site: [site_id]}, label: Единица оборудования, aliases: [Единица]}
    inputs:
      site.area: {label: Площадь}
      item.kind: {type: kind, label: Вид}
      item.grade: {type: grade, label: Класс}
      item.remark: {type: text, label: Отметка}
      item.age: {label: Возраст, symbol: T}
      item.price: {label: Ставка}
    tables: {weight: {keys: [kind, grade], default: 1, rows: {}, label: Вес (по виду)}}
    """
    model = load_model(write_ruleset(tmp_path_factory.mktemp("own") / "ruleset", text))
    return Dialect("ru", Vocabulary(model), "item")


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("min(1.5, T) * 2e-3", "min(1,5; T) * 2e-3"),
        (
            "if known(site.area) and not true then 1 else none",
            "если известно(Площадка.Площадь) и не да то 1 иначе пусто",
        ),
        ('kind = "one" or grade not in ["two"]', "Вид = «Первый» или Класс не из [«Первый»]"),
        ('weight["one", "two"]', "Вес_по_виду[«Первый»; «Первый»]"),
        ("price + rate", "Ставка + Ставка_2"),
        ("sum(site.item.T where site.item.T > 1)", "сумма(Площадка.Единица.T где Площадка.Единица.T > 1)"),
        # A text is the user's own, whatever member it looks like.
        ('kind = "two" and remark = "Первый"', 'Вид = «Второй» и Отметка = "Первый"'),
        ('concat("one; 1,5", remark)', 'сцепить("one; 1,5"; Отметка)'),
    ],
)
def test_a_formula_goes_both_ways(dialect, written, shown):
    assert (dialect.shown(written), dialect.written(shown)) == (shown, written)
    assert dialect.written(written) == written


@pytest.mark.parametrize(
    ("typed", "written"),
    [("min(1;2)", "min(1, 2)"), ("min(1,2,3)", "min(1,2,3)"), ("Возраст + Неведомое", "age + Неведомое")],
)
def test_what_is_unclear_is_left_for_check_to_refuse(dialect, typed, written):
    assert dialect.written(typed) == written


def test_the_words_that_were_not_touched_keep_their_spelling(dialect):
    former = "age × 2 + (if kind = “one” then age else 0)"
    assert dialect.written(dialect.shown(former).replace("2", "2,5"), [former]) == former.replace("2", "2.5")


def test_a_fault_is_marked_at_the_word_that_the_page_shows(dialect):
    written = "site.area * rat"
    assert dialect.shown(written)[offset_in(dialect.shown(written), written, written.index("rat")) :] == "rat"


@pytest.mark.parametrize(
    "reference", [name for name in SHIPPED if not name.startswith(("example", "repair"))]
)
def test_every_shipped_formula_typed_as_it_is_shown_means_the_same(reference, tmp_path):
    model = load_model(reference)
    document, vocabulary = plain(model.origin.document), Vocabulary(model)
    for section, name, entry in entries_of(document, "rules", "functions", "checks", "axes"):
        dialect = dialect_of(Ask(None, {}), vocabulary, section, name, entry)
        for holder, key in formula_places(section, entry).values():
            holder[key] = dialect.written(dialect.shown(holder[key]))
    text = yaml.dump(document, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), sort_keys=False)
    (tmp_path / "ruleset.yaml").write_text(text)
    assert [change.name for change in changes_between(model, load_model(tmp_path)) if change.real] == []


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("Шунтирующий реактор (масляный)", "шунтирующий_реактор"),
        ("Число отключений токов в год", "число_отключений_токов"),
        ("110 кВ", "_110_кв"),
        ("Возраст", "возраст_2"),
        ("Сумма", "сумма_2"),
    ],
)
def test_a_name_is_proposed_from_the_label(label, name):
    assert proposed(label, ["возраст"]) == name


def test_a_unit_typed_in_russian_is_saved_as_rulesets_write_it():
    typed = ["руб. в год", "тыс. руб.", "кг/м³", "1/h", "попугай"]
    assert list(map(usual_spelling, typed)) == ["RUB/year", "kRUB", "kg/m^3", "1/h", "попугай"]
