"""The hydro standard's inspection sheets, filled in as people fill them."""

import functools
import io

import openpyxl
import pytest

import reglament
from reglament.compiler.build import load_model
from reglament.diagnostics import ReglamentError
from reglament.registers.read import read_register
from reglament.registers.template import template_bytes

model = functools.cache(lambda: load_model("hydro-renewal@1"))
blank = functools.cache(lambda language: template_bytes(model(), language))
PUMP = ("Цикл работы насосов МНУ", "Duty cycle of the oil pressure pumps")


class Book:
    """Two turbines with a control system each."""

    def __init__(self, folder, language="ru"):
        self.path, self.book = folder / "plant.xlsx", openpyxl.load_workbook(io.BytesIO(blank(language)))
        _, units, nodes, self.sheet, *_ = self.book.worksheets
        for name in "AB":
            units.append([name, "hydro_turbine", "kaplan"])
            nodes.append([name, None, "control_system"])
        self.pump = next(row[0].row for row in self.sheet.iter_rows() if row[2].value in PUMP)
        self.sheet["A2"] = "A"

    def copy_rows(self, first=2):
        """Returns how far down the copy is."""
        rows = list(self.sheet.iter_rows(min_row=first, values_only=True))
        for row in rows:
            self.sheet.append(row)
        return len(rows)

    def read(self):
        self.book.save(self.path)
        return read_register(model(), self.path)

    def values(self, name):
        dataset = self.read()
        assert not [found for found in dataset.diagnostics if found.level != "note"]
        return list(dataset.tables["criterion"].columns[name].values)


def test_a_sheet_has_a_row_a_criterion_with_its_wording_and_its_own_measurements(tmp_path):
    book = Book(tmp_path)
    assert [sheet.max_row - 1 for sheet in book.book.worksheets[3:8]] == [29, 23, 22, 8, 13]
    cells = [cell.value for cell in book.sheet[book.pump] if cell.value]
    assert len(cells) == 2 + 4 + 1
    assert "1:3" in cells[2]
    assert "1:10" in cells[5]
    assert cells[6].startswith("Отношение паузы насоса")
    assert book.sheet.cell(book.pump, 10).number_format == "@"


@pytest.mark.parametrize("language", ["ru", "en"])
def test_what_is_entered_gives_scores_and_the_rest_is_accounted_for(tmp_path, language):
    book = Book(tmp_path, language)
    book.sheet.cell(book.pump, 10, "1:7")
    book.sheet.cell(book.pump - 1, 4, 1)
    book.sheet.title = "2025"
    dataset = book.read()
    account = next(sheet for sheet in dataset.account if sheet.sheet == "2025")
    assert (account.rows, account.data, account.passed["unread"].count) == (30, 2, 27)
    assert [found.code for found in dataset.diagnostics] == ["form.untouched"]
    result = reglament.load("hydro-renewal@1").run(book.path, {"calc_year": 2025, "discount_rate": 0.1})
    assert sorted(result.table("criterion")["score"]) == [1, 2]


@pytest.mark.parametrize(("cell", "value"), [("2 : 9", 4.5), ("1:2,5", 2.5), ("time", 7), (12, 12)])
def test_a_ratio_is_read_as_the_ruleset_means_it(tmp_path, cell, value):
    book = Book(tmp_path)
    written = book.sheet.cell(book.pump, 10, 67 / 1440 if cell == "time" else cell)
    written.number_format = "h:mm" if cell == "time" else "General"
    assert book.values("pump_rest_ratio") == [value]


def test_a_bad_value_is_refused_at_its_own_cell(tmp_path):
    book = Book(tmp_path)
    book.sheet.cell(book.pump, 10, "0:7")
    assert [found.place.cell for found in book.read().diagnostics if found.level == "error"] == [
        f"J{book.pump}"
    ]
    book.sheet.cell(book.pump, 12, 5)
    with pytest.raises(ReglamentError) as refusal:
        book.read()
    assert ("form.no_measure", f"L{book.pump}") in [
        (own.code, own.place.cell) for own in refusal.value.diagnostics
    ]


@pytest.mark.parametrize("first", [1, 2])
def test_rows_are_copied_for_the_next_unit_with_or_without_their_header(tmp_path, first):
    book = Book(tmp_path)
    down = book.copy_rows(first)
    book.sheet.cell(2 + down, 1, "B")
    book.sheet.cell(book.pump, 10, 4)
    book.sheet.cell(book.pump + down, 10, 8)
    book.sheet.insert_rows(1)
    book.sheet["A1"] = "Осмотр 2025 года"
    assert book.values("unit_id") == ["A", "B"]
    assert book.values("pump_rest_ratio") == [4, 8]


def test_a_copy_with_no_unit_is_not_given_to_the_one_above(tmp_path):
    book = Book(tmp_path)
    down = book.copy_rows()
    book.sheet.cell(2 + down, 1).value = None
    book.sheet.cell(book.pump, 4, 3)
    book.sheet.cell(book.pump + down - 1, 4, 0)
    assert f"A{book.pump + down - 1}" in [
        found.place.cell for found in book.read().diagnostics if found.level == "error"
    ]


def test_an_edition_that_outgrows_the_form_loses_only_the_form(tmp_path):
    (tmp_path / "ruleset.yaml").write_text(
        "format: 1\nextends: hydro-renewal@1\nid: own\nedition: '1'\ntitle: Own\n"
        "source: {document: Own, status: example}\n"
        "inputs:\n  criterion.gap: {type: number, optional: true, only_for: [no_such]}\n"
    )
    edition = load_model(tmp_path)
    assert ([found.code for found in edition.warnings], edition.entities["criterion"].form) == (
        ["form.unfit"],
        None,
    )
