"""A table with `warned` lists the rows that checks warned of, and why."""

from report_support import parsed, written
from support import frames, write_ruleset

RULESET = """
    entities:
      pump: {key: [pump_id]}
      part: {key: [pump_id, part_id], links: {pump: [pump_id]}}
    inputs:
      pump.age: {type: number}
      part.wear: {type: number}
    checks:
      pump.old: {label: Old, when: age > 30, level: warning, message: Old}
      pump.young: {label: Young, when: age < 5, level: note, message: Young}
      part.worn: {label: Worn, when: wear > 50, level: warning, message: Worn}
    report:
      only:
        title: Only
        blocks: [{table: pump, warned: true, columns: [age], sort: -age, empty: All is well}]
"""


def section(folder, pumps, parts):
    register = frames(pump=f"pump_id,age;{pumps}", part=f"pump_id,part_id,wear;{parts}")
    ruleset = write_ruleset(folder / "ruleset", RULESET, pump__twice="2 * age")
    return parsed(written(folder, register, ruleset)).section("only")


def test_warnings_of_parts_count_for_their_pump_and_notes_do_not(tmp_path):
    rows = section(tmp_path, "A,1; B,20; C,40; D,10", "B,1,60; B,2,70; C,1,90; D,1,0").rows()
    assert [(row[0], row[-1]) for row in rows] == [("C", "Old. Worn"), ("B", "Worn")]


def test_without_a_warning_it_says_so(tmp_path):
    assert "All is well" in section(tmp_path, "A,1", "A,1,0").text
