"""From a form to the disk, and each reason why nothing is written."""

import codecs
import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

import pytest

import reglament
from support import SHIPPED

LIFE = {"section": "tables", "name": "design_life"}
LONGER_LIFE = {**LIFE, "change": "rows", "rows": [["light", "50"], ["heavy", "25"]]}


@dataclass
class Tab:
    client: object
    edition: str
    fields: dict = field(default_factory=dict)

    def __post_init__(self):
        self.opened = self.client.ask("open", edition=self.edition)
        self.fields = {"edition": self.edition, "version": self.opened["version"], "unsaved": {}}

    def change(self, **change):
        self.state = self.client.ask("entry", **self.fields, **change)
        self.fields["unsaved"] = self.state["unsaved"]
        return self

    def post(self, action, **fields):
        return self.client.post(action, **self.fields | fields)


@pytest.fixture
def path(folder):
    return folder / "pumps" / "ruleset.yaml"


@pytest.fixture
def derived(client):
    return client.ask("new", edition="./pumps", id="own", new_edition="1", title="Своя: новая")["name"]


@pytest.mark.parametrize(
    ("mark", "encoding", "ending"),
    [(b"", "utf-8", "\n"), (codecs.BOM_UTF8, "utf-8", "\r\n"), (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n")],
)
def test_saving_changes_only_the_changed_characters(client, path, mark, encoding, ending):
    text = "# Насосы\n" + path.read_text(encoding="utf-8").replace("heavy: 25}", "heavy: 25}  # годы")
    path.write_bytes(mark + text.replace("\n", ending).encode(encoding))
    assert Tab(client, "./pumps").change(**LONGER_LIFE).post("save").status == 200
    assert path.read_bytes() == mark + text.replace("light: 40", "light: 50").replace("\n", ending).encode(
        encoding
    )
    assert [file.name for file in path.parent.iterdir()] == ["ruleset.yaml"]


@pytest.mark.parametrize(
    ("change", "written"),
    [
        (LONGER_LIFE, "tables:\n  design_life:\n    rows: {light: 50}\n"),
        (
            {
                "section": "parameters",
                "name": "horizon",
                "change": "fields",
                "fields": {"value": "4", "clause": "п. 1"},
            },
            "parameters:\n  horizon:\n    value: 4\n",
        ),
        (
            {
                "section": "scales",
                "name": "vibration_factor",
                "change": "rows",
                "rows": [["[0, inf)", "1,5"]],
                "lang": "ru",
            },
            'scales:\n  vibration_factor:\n    clause: табл. 2\n    bands: {"[0, inf)": 1.5}\n',
        ),
        (
            {"section": "checks", "name": "pump.built_in_future", "change": "remove"},
            "checks:\n  pump.built_in_future:\n    remove: true\n",
        ),
    ],
)
def test_an_inherited_entry_is_overridden_in_the_new_edition(client, folder, path, derived, change, written):
    base, tab = path.read_bytes(), Tab(client, derived).change(**change)
    assert tab.post("save").status == 200
    started = tab.opened["files"]["ruleset.yaml"]
    assert (folder / derived / "ruleset.yaml").read_text(encoding="utf-8") == f"{started}\n{written}"
    assert path.read_bytes() == base
    reverted = Tab(client, derived).change(section=change["section"], name=change["name"], change="revert")
    assert reverted.fields["unsaved"] == {"ruleset.yaml": started}


def test_the_difference_and_its_effect_are_seen_before_saving(client, derived):
    tab = Tab(client, derived).change(**LONGER_LIFE)
    (change,) = tab.post("compare").json["changes"]
    assert (change["clause"], change["details"]) == (
        "табл. 1",
        [{"path": "Light", "old": "40", "new": "50"}],
    )
    found = tab.post("impact", register="register", parameters={"calc_year": "2025"}).json["result"]
    rows = next(one["rows"] for one in found["movements"] if one["label"] == "failure_probability")
    # 1 - exp(-(25/50)^3) = 0.118.
    assert [(row["old"], row["new"]) for row in rows if row["key"] == "Н-1 · 2026"] == [("0.217", "0.118")]


def test_the_tests_see_unsaved_changes(client, path):
    (path.parent / "tests").mkdir()
    (path.parent / "tests" / "life.yaml").write_text(
        "- name: Light\n  source: By hand\n  parameters: {calc_year: 2025}\n"
        "  inputs: {station: [{station_id: A}], pump: [{pump_id: 1, station_id: A,"
        " duty: light, built: 2001}]}\n"
        "  expect: {pump_by_year: [{year: 2026, failure_probability: 0.217}]}\n"
    )
    tab = Tab(client, "./pumps")
    assert tab.post("test").json["result"]["passed"]
    assert not tab.change(**LONGER_LIFE).post("test").json["result"]["passed"]


@pytest.mark.parametrize(
    "formula", ["sum(rsik over year)", "sum(risk over year", "sum(risk over year) + max(pump.vibration)"]
)
def test_what_check_rejects_is_neither_saved_nor_pinned(client, folder, path, snapshot, cli, formula):
    before, fields = snapshot(folder), {"clause": "п. 6", "unit": "RUB", "formula": formula}
    tab = Tab(client, "./pumps").change(
        section="rules", name="station.total_risk", change="fields", fields=fields
    )
    assert tab.state["entry"]["marks"]["formula"]
    assert tab.state["diagnostics"][0]["entry"] == {"section": "rules", "entry": "station.total_risk"}
    assert tab.post("save").codes[0] == "web.rejected"
    assert snapshot(folder) == before
    path.write_text(tab.fields["unsaved"]["ruleset.yaml"], encoding="utf-8")
    assert cli("check", path.parent).status == 1
    assert Tab(client, "./pumps").post("pin").codes[0] == "web.rejected"


def test_a_row_twice_is_refused_rather_than_dropped(client):
    rows = [["light", "40"], ["heavy", "25"], ["light ", "30"]]
    assert Tab(client, "./pumps").post("entry", **LIFE, change="rows", rows=rows).codes == ["web.row_twice"]


def test_of_tabs_that_save_at_once_exactly_one_succeeds(client, path):
    lives = ["41", "42", "43"]
    tabs = [
        Tab(client, "./pumps").change(**LIFE, change="rows", rows=[["light", life], ["heavy", "25"]])
        for life in lives
    ]
    with ThreadPoolExecutor(3) as pool:
        replies = list(pool.map(lambda tab: tab.post("save"), tabs))
    (winner,) = [life for life, reply in zip(lives, replies, strict=True) if reply.status == 200]
    assert f"light: {winner}," in path.read_text(encoding="utf-8")
    assert [reply.codes for reply in replies if reply.status != 200] == [["web.changed_meanwhile"]] * 2


def test_a_change_by_another_program_is_not_overwritten(client, path):
    tab = Tab(client, "./pumps").change(**LONGER_LIFE)
    path.write_bytes(changed := path.read_bytes() + b"# checked\n")
    assert tab.post("save").codes == ["web.changed_meanwhile"]
    assert client.refused("save", edition="./pumps", unsaved=tab.fields["unsaved"]) == [
        "web.changed_meanwhile"
    ]
    assert path.read_bytes() == changed


@pytest.mark.parametrize("failing", ["fsync", "replace"])
def test_a_write_that_fails_leaves_the_old_file_whole(client, folder, snapshot, monkeypatch, failing):
    def fail(*_):
        raise OSError(28, "No space left on device")

    before, tab = snapshot(folder), Tab(client, "./pumps").change(**LONGER_LIFE)
    monkeypatch.setattr(os, failing, fail)
    assert tab.post("save").codes == ["cli.system"]
    assert snapshot(folder) == before


def test_shipped_and_pinned_editions_their_bases_and_copies_are_read_only(
    client, folder, run, derived, snapshot
):
    assert Tab(client, derived).post("pin").status == 200
    copy, before = next((folder / "reglament.pins").iterdir()), snapshot(folder)
    reasons = {
        SHIPPED[0]: "web.shipped",
        derived: "web.pinned",
        "own@1": "web.pinned",
        "./pumps": "web.base_of_pinned",
        f"./reglament.pins/{copy.name}": "web.not_own",
        "./run/ruleset": "web.not_own",
    }
    for edition, reason in reasons.items():
        tab = Tab(client, edition)
        unsaved = {"ruleset.yaml": tab.opened["files"]["ruleset.yaml"] + "# changed\n"}
        assert tab.opened["locked"]
        assert tab.post("entry", **LIFE, change="remove").codes == [reason]
        assert tab.post("save", unsaved=unsaved).codes == [reason]
    assert snapshot(folder) == before


def test_a_new_edition_needs_a_free_and_proper_name(client, folder, derived):
    assert reglament.load(folder / derived).id == "own"
    assert client.refused("new", edition="./pumps", id="own", new_edition="1") == ["web.name_taken"]
    assert client.refused("new", edition="./pumps", id="own", new_edition="a b") == ["schema.pattern"]
    assert client.refused("new", edition="./pumps", id="own", new_edition=" ") == ["web.unset"]


def test_a_title_left_as_offered_keeps_both_languages(client):
    name = client.ask("new", edition="./pumps", id="own", new_edition="1", title="Pump failure risk")["name"]
    assert client.ask("open", edition=name, lang="ru")["title"] == "Риск отказа насосов"


def test_an_unreadable_edition_opens_as_files_and_can_be_mended(client, path):
    sound = path.read_text(encoding="utf-8")
    path.write_text(sound + "rules: [\n", encoding="utf-8")
    assert "./pumps" in [edition["name"] for edition in client.ask("editions")["editions"]]
    tab = Tab(client, "./pumps")
    assert tab.opened["outline"] == [] and tab.opened["diagnostics"][0]["place"]["file"].startswith("pumps")
    assert tab.post("save", unsaved={"ruleset.yaml": sound}).status == 200
    assert path.read_text(encoding="utf-8") == sound


def test_values_follow_the_draft_its_base_and_the_register(client, folder, path, derived):
    def probability(tab):
        asked = {**LIFE, "register": "register", "parameters": {"calc_year": "2025"}}
        found = tab.post("effect", **asked, entity="pump", row="Н-1").json["result"]
        first = found["values"]["rules/pump.failure_probability"][0]
        return first["key"], first["old"], first["new"]

    tab = Tab(client, derived).change(**LONGER_LIFE)
    assert tab.state["entry"]["relations"] == {"uses": [], "used_by": [["rules", "pump.failure_probability"]]}
    # 1 - exp(-(25/40)^3) and 1 - exp(-(25/50)^3); then the same of 20 years, and squared instead of cubed.
    assert probability(tab) == ("2026", "0.217", "0.118")
    pumps = folder / "register" / "pump.csv"
    pumps.write_bytes(pumps.read_bytes().replace(b"2001", b"2006 "))
    assert probability(tab) == ("2026", "0.118", "0.062")
    path.write_bytes(path.read_bytes().replace(b"^ 3", b"^ 2"))
    assert probability(tab) == ("2026", "0.221", "0.148")


def test_a_lock_above_the_served_folder_is_told_of(client, folder):
    assert not client.ask("editions")["warning"]
    (folder.parent / "reglament.lock").write_text("{}")
    assert str(folder.parent) in client.ask("editions")["warning"]
