"""Decision tables and `interpolate`. Expected values are by hand."""

import pytest

import reglament
from reglament import ReglamentError, api
from reglament.editions.changes import changes_between
from support import IDENTITY, frames, near, ruleset_of, write_ruleset

SITES = """
    parameters:
      margin: {value: 2}
    enums:
      placement: {outdoor: Outdoor, indoor: Indoor}
    entities:
      site: {key: [site_id]}
    inputs:
      site.place: {type: placement, optional: true}
      site.distance: {unit: km, optional: true}
      site.life: {unit: year, optional: true}
      site.built: {type: date, optional: true}
    tables:
"""
COAST = """
      coast:
        keys: [placement, range]
        argument_unit: km
        rows:
          outdoor: {"[0, 1]": 1.35, "(1, inf)": 1, unknown: 1.1}
          indoor: {"[0, inf)": 1/3}
"""
SLOPE = """
      slope:
        keys: [text]
        args: [row, life]
        unit: 1/year
        clause: table 1
        rows:
          core: {value: 0.03, label: {ru: Основной узел, en: Core}, clause: row 1}
          by_life: {value: 1 / (life * margin), label: By life, clause: row 2}
"""
CURVE = "      curve: {keys: [number], rows: {4: 30, 0: 10, 7: 0}}\n"


def run(tables, formula, cells, **options):
    header, *rows = cells.split(";")
    text = ";".join([f"site_id,{header}", *(f"s{number},{row.strip()}" for number, row in enumerate(rows))])
    return ruleset_of(SITES + tables, site__y=formula).run(frames(site=text), **options)


def values(*arguments, **options):
    """From the fleet, after checking that each derivation, which is exact, has the same."""
    result = run(*arguments, **options)
    found = result.table("site")["y"].to_list()
    assert near([result.explain("site.y", site_id=f"s{row}").value for row in range(len(found))]) == found
    return found


def problems(tmp_path, tables, formula="1"):
    found = api.check(write_ruleset(tmp_path, SITES + tables, site__y=formula))
    return [own.code for own in found.diagnostics if own.code != "check.unused"]


def test_ranges_take_their_edges_and_a_missing_key_has_its_row():
    cells = "place,distance; outdoor,0; outdoor,1; outdoor,1.001; outdoor,; indoor,5; indoor,; ,1"
    assert values(COAST, "coast[place, distance]", cells) == near([1.35, 1.35, 1, 1.1, 1 / 3, None, None])


def test_a_computed_key_on_an_edge_and_a_fraction_are_exact():
    assert values(COAST, "coast[place, distance * 10 - 2]", "place,distance; outdoor,0.3") == [1.35]
    assert values(COAST, "floor(coast[place, distance] * 3)", "place,distance; indoor,1") == [1]
    thirds = '      t: {keys: [range], rows: {"[0, 1/3]": 1, "(1/3, 1]": 2}}\n'
    assert values(thirds, "t[distance / 3]", "distance; 1; 1.000001") == [1, 2]


def test_beyond_the_rows_is_a_fault_a_default_or_missing():
    table = '      t: {keys: [range], %s rows: {"[0, 1]": 5}}\n'
    with pytest.raises(ReglamentError, match="no row"):
        run(table % "", "t[distance]", "distance; 2")
    assert values(table % "default: margin * 4,", "t[distance]", "distance; 2; 1; ") == [8, 5, None]
    assert values(table % "partial: true,", "coalesce(t[distance], 7)", "distance; 2") == [7]


def test_ranges_of_dates():
    table = '      t: {keys: [range], rows: {"(-inf, 2020-06-30]": 1, "[2020-07-01, inf)": 2, unknown: 3}}\n'
    assert values(table, "t[built]", "built; 30.06.2020; 01.07.2020; ") == [1, 2, 3]


def test_a_member_or_a_text_called_unknown_is_an_ordinary_row():
    table = "      t: {keys: [text], rows: {unknown: 3}}\n"
    assert values(table, 't[if known(life) then "unknown" else none]', "life; 1; ") == [3, None]


def test_a_formula_needs_only_the_arguments_of_its_own_row():
    formula = 'slope[if distance > 0 then "by_life" else "core", life]'
    assert values(SLOPE, formula, "distance,life; 1,10; 0,; 1,") == [0.05, 0.03, None]
    assert values(SLOPE, 'slope["core"]', "life; 1") == [0.03]


def test_columns_beside_a_rows_label():
    table = """      t:
        keys: [placement]
        columns: {days: {}, crew: {type: text}}
        default: {days: 3}
        rows: {outdoor: {days: margin * 5, crew: own, label: Outside}, indoor: {crew: hired}}
"""
    assert values(table, "t[place].days", "place; outdoor; indoor") == [10, 3]


def test_a_derivation_cites_the_row_and_opens_its_formula():
    text = run(SLOPE, 'slope["by_life", life]', "life; 10").explain("site.y", site_id="s0").render("en")
    for part in ("row 2", "By life", "1 / (life * margin) = 1 / (10 * 2)", "site.life", "margin"):
        assert part in text


def test_interpolation():
    assert values(CURVE, "interpolate(curve, distance)", "distance; 0; 1; 4; 6.7; 7; ") == near(
        [10, 15, 30, 3, 0, None]
    )
    for outside in ("-0.1", "7.1"):
        with pytest.raises(ReglamentError, match="curve"):
            run(CURVE, "interpolate(curve, distance)", f"distance; {outside}")
    by_place = "      t: {keys: [placement, number], rows: {outdoor: {0: 0, 3: 1}, indoor: {0: 5, 1: 7}}}\n"
    assert values(by_place, "interpolate(t, place, distance)", "place,distance; outdoor,1; indoor,1") == near(
        [1 / 3, 7]
    )


@pytest.mark.parametrize(
    ("tables", "formula", "code"),
    [
        (COAST.replace("(1, inf)", "(2, inf)"), "1", "table.rows_gap"),
        (COAST.replace("(1, inf)", "[1, inf)"), "1", "table.rows_overlap"),
        (
            COAST.replace("(1, inf)", "(2020-01-01, inf)").replace("argument_unit: km", ""),
            "1",
            "table.mixed_interval",
        ),
        (COAST.replace('indoor: {"[0, inf)": 1/3}', ""), "1", "model.table_incomplete"),
        (COAST.replace("1.35", "10-20"), "1", "schema.pattern"),
        (COAST.replace("1.35", "margn"), "1", "schema.pattern"),
        (COAST.replace("km", "[km, m]"), "1", "table.unit_count"),
        (COAST, "coast[place, life]", "check.unit_of_scale"),
        (COAST, "interpolate(coast, place, distance)", "table.not_a_curve"),
        (CURVE, "interpolate(1, 2)", "table.bad_interpolate"),
        (SLOPE.replace("life * margin", "lif * 2"), "1", "model.unknown_name"),
        (SLOPE.replace("1 / (life * margin)", "life"), 'slope["by_life", life]', "check.unit_declared"),
        (
            SLOPE.replace("1 / (life * margin)", "'slope[row, life]'"),
            'slope["by_life", 1]',
            "model.recursion",
        ),
        (SLOPE.replace("[text]", "[text, text, text]").split("rows:")[0] + "rows: {}", "1", "table.few_args"),
        (SLOPE, 'slope["by_life"]', "table.args_left_out"),
    ],
)
def test_a_bad_table(tmp_path, tables, formula, code):
    assert set(problems(tmp_path, tables, formula)) == {code}


def test_an_edition_changes_a_rows_value_and_keeps_its_words(tmp_path):
    write_ruleset(
        tmp_path / "base", SITES + SLOPE + COAST, site__y='slope["core"] + 0', site__z="coast[place, 0]"
    )
    (tmp_path / "new").mkdir()
    changes = (
        'extends: ../base\ntables: {slope: {rows: {core: 0.04}}, coast: {rows: {outdoor: {"[0;1.0]": 2}}}}'
    )
    (tmp_path / "new" / "ruleset.yaml").write_text(IDENTITY + changes, encoding="utf-8")
    result = reglament.load(tmp_path / "new").run(frames(site="site_id,place; A,outdoor"))
    assert result.table("site").row(0)[1:] == (0.04, 2)
    assert "Основной узел" in result.explain("site.y", site_id="A").render("ru")


def test_rows_are_what_tests_must_reach(cli, tmp_path):
    write_ruleset(tmp_path / "rules", SITES + COAST, site__y="coast[place, distance]")
    (tmp_path / "rules" / "tests").mkdir()
    test = (
        "- {name: a, source: b, inputs: {site: [{site_id: A, place: outdoor}]}, expect: {site: [{y: 1.1}]}}"
    )
    (tmp_path / "rules" / "tests" / "t.yaml").write_text(test, encoding="utf-8")
    text = cli("test", "rules").text
    assert "outdoor/[0, 1]" in text and "indoor/[0, inf)" in text and "outdoor/unknown" not in text


@pytest.mark.parametrize(
    ("old", "new", "nature"),
    [
        ("clause: row 2", "clause: row 3", "reworded"),
        ("1 / (life * margin)", "1 / margin / life", "equivalent"),
        ("1 / (life * margin)", "2 / (life * margin)", "changed"),
        ("[row, life]", "[life, row]", "changed"),
        ("unknown: 1.1", "unknown: {value: 1.1, label: No data}", "reworded"),
        ("1/3", "0.3333333333333333", "changed"),
    ],
)
def test_what_diff_makes_of_a_row(old, new, nature):
    before, after = (
        ruleset_of(SITES + text).model for text in (SLOPE + COAST, (SLOPE + COAST).replace(old, new))
    )
    assert [change.nature for change in changes_between(before, after)] == [nature]
