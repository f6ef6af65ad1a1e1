"""The least change of a YAML text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reglament.api.workbench.asking import Ask
from reglament.api.workbench.dialect import Dialect
from reglament.api.workbench.editing import yaml_text
from reglament.api.workbench.editing.grids import grid_of
from reglament.api.workbench.editing.overrides import override
from reglament.api.workbench.editing.splicing import spliced, value_of
from reglament.api.workbench.editing.typed_values import Values
from reglament.compiler.build import load_model
from reglament.diagnostics import ReglamentError
from reglament.loading.merging import extend
from reglament.loading.nodes import SourceFile, plain
from reglament.loading.strict_yaml import parse_yaml
from support import SHIPPED

TEXT = """\
# Глава 1
tables:
  life:   # годы
    rows: {light: 40,   heavy: '25'}  # табл. 1
  bands:
    "[0, 1]": 1   # низ
    # верх
    "(1, 2]": 2

rules:
  a.b:
    cases:
      - when: x > 1  # часто
        then: 2
      # иначе
      - else: 3
    formula: >-
      first + second
      + third

# конец
"""


def loaded(text):
    problems = []
    document = parse_yaml(SourceFile(None, "test", text), problems)
    assert problems == []
    return document


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("light: 40", "light: 45"),
        ("'25'", "'26'"),
        ("'25'}", "'25', other: 1}"),
        ("{light: 40", "{other: 1, light: 40"),
        ("light: 40,   ", ""),
        (",   heavy: '25'", ""),
        ('"[0, 1]": 1', '"[0, 1)": 1.5'),
        ('    "[0, 1]": 1   # низ\n', ""),
        ("# низ\n", "# низ\n    (2, 3]: 4\n"),
        ("x > 1", '"x: 1"'),
        ("        then: 2\n", "        then: 2\n      - when: y\n        then: 4\n"),
        ("    cases:\n", "    cases:\n      - when: y\n        then: 4\n"),
        ("      - when: x > 1  # часто\n        then: 2\n", ""),
        ("- else: 3", "- when: z\n        then: 3"),
        ("second", "2 * second"),
        ("      + third\n", "      + third\n  a.c:\n    formula: 1\n"),
        ("# конец\n", "# конец\n\nscales:\n  s:\n    bands: {a: 1}\n"),
    ],
)
def test_the_result_is_the_edit_that_a_person_would_make(old, new):
    wanted = TEXT.replace(old, new)
    assert wanted != TEXT and spliced(TEXT, value_of(wanted)) == wanted


def test_a_value_that_an_anchor_shares_is_not_changed_in_two_places():
    with pytest.raises(ReglamentError, match="another place"):
        spliced("a: &one {b: 1}\nc: *one\n", {"a": {"b": "2"}, "c": {"b": "1"}})


TEXTS = st.sampled_from(
    ["a", "b", "1", "0,5", "", "x: y", "#", "- 1", "[", "'\"", "я\nю", " ", "\u2028", "*a", "? "]
)
VALUES = st.recursive(
    TEXTS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXTS, inner, max_size=3), max_leaves=8
)
DOCUMENTS = st.dictionaries(TEXTS, VALUES, min_size=1, max_size=3)


@settings(max_examples=300)
@given(DOCUMENTS, DOCUMENTS, st.booleans())
def test_any_document_becomes_any_other_as_the_loader_reads_it(old, new, in_flow):
    text = yaml_text.flow(old) if in_flow else yaml_text.block(old, 0, 0)
    result = spliced(f"# kept\n{text}\n", new)
    assert plain(loaded(result)) == new and result.startswith("# kept\n")


ROWS = st.dictionaries(
    st.sampled_from("abc"),
    st.dictionaries(st.sampled_from("xy"), st.sampled_from("12"), min_size=1),
    min_size=1,
)


@given(ROWS, ROWS, ROWS)
def test_an_override_merges_into_the_table_that_was_wanted(base, earlier, wanted):
    def edition(table):
        return loaded(yaml_text.flow({"tables": {} if table is None else {"t": table}}))

    base, earlier, wanted = ({"keys": ["text", "text"], "rows": rows} for rows in (base, earlier, wanted))
    own = override(base, override(base, None, earlier, ("tables", "t")), wanted, ("tables", "t"))
    assert plain(extend(edition(base), edition(own), []))["tables"]["t"] == wanted


@pytest.mark.parametrize("reference", SHIPPED)
def test_every_shipped_table_and_scale_comes_back_from_its_grid_unchanged(reference):
    document = plain(load_model(reference).origin.document)
    for section in ("tables", "scales"):
        for entry in document.get(section, {}).values():
            grid = grid_of(Values(Ask(None, {}), document, Dialect("ru")), section, entry)
            assert repr(grid.with_rows(grid.view()["rows"])) == repr(entry)
