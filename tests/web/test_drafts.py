"""No work is lost: to a restart, to another tab, or to a save that stops halfway."""

import os
from uuid import uuid4

import pytest

import reglament
from reglament.api.workbench.asking import Ask
from reglament.api.workbench.editing import actions, saving, testing
from reglament.api.workbench.workspace import Workspace
from reglament.diagnostics import ReglamentError
from reglament.loading import writing


class Tab:
    """Each request goes to a server that has just started."""

    def __init__(self, folder, live=()):
        self.folder, self.fields = folder, {"edition": "./pumps", "tab": str(uuid4())}
        self.opened = self.ask(actions.open_draft, restore=True, live=[tab.fields["tab"] for tab in live])
        self.fields |= {key: (self.opened["kept"] or {}).get(key, self.fields[key]) for key in self.fields}

    def ask(self, action, **fields):
        answer = action(Ask(Workspace(self.folder), self.fields | fields))
        self.fields |= {key: answer[key] for key in ("version", "unsaved", "origin") if key in answer}
        return answer

    def horizon(self, value, **fields):
        wanted = {"value": value, "clause": "п. 1"}
        self.ask(
            actions.entry, section="parameters", name="horizon", change="fields", fields=wanted, **fields
        )
        return self

    def life(self, value):
        self.ask(
            actions.entry,
            section="tables",
            name="design_life",
            change="rows",
            rows=[["light", value], ["heavy", "25"]],
        )
        return self

    def test(self, name):
        self.ask(testing.add_test, name=name, source="Вручную")
        return self

    def refusal(self, action, **fields):
        with pytest.raises(ReglamentError) as refused:
            self.ask(action, **fields)
        return refused.value.diagnostics[0].code


@pytest.fixture
def path(folder):
    return folder / "pumps" / "ruleset.yaml"


def test_a_draft_outlives_its_tab_and_the_server_until_it_is_saved(folder, path):
    first = Tab(folder).horizon("4")
    assert Tab(folder, live=[first]).opened["kept"] is None
    Tab(folder).ask(saving.save)
    assert "{value: 4," in path.read_text(encoding="utf-8")
    assert Tab(folder).opened["kept"] is None and not (folder / ".reglament-drafts").exists()


def test_a_dropped_draft_does_not_come_back(folder):
    Tab(folder).horizon("4").ask(actions.open_draft)
    assert Tab(folder).opened["kept"] is None


def test_changes_to_different_entries_merge_and_keep_comments(folder, path):
    before = path.read_text(encoding="utf-8")
    first = Tab(folder).horizon("4").test("Первый")
    second = Tab(folder, [first]).life("50").test("Второй")
    path.write_text(before + "# проверено\n", encoding="utf-8")
    for tab in (first, second):
        tab.ask(saving.save)
    wanted = before.replace("value: 3", "value: 4").replace("light: 40", "light: 50") + "# проверено\n"
    assert path.read_text(encoding="utf-8") == wanted
    assert [test["name"] for test in Tab(folder).ask(testing.tests)["tests"]] == ["Первый", "Второй"]


@pytest.mark.parametrize(("prefer", "value"), [("mine", 5), ("theirs", 4)])
def test_a_clash_is_refused_until_a_side_is_chosen(folder, path, prefer, value):
    first = Tab(folder).horizon("4")
    second = Tab(folder, [first]).horizon("5").life("50")
    first.ask(saving.save)
    assert second.refusal(saving.save) == "editor.conflict"
    second.ask(actions.inspect, prefer=prefer)
    second.ask(saving.save)
    assert f"value: {value}," in path.read_text(encoding="utf-8") and "light: 50" in path.read_text("utf-8")


def test_a_form_that_was_opened_before_another_tab_saved_does_not_undo_that(folder):
    first = Tab(folder)
    seen = first.ask(actions.entry, section="parameters", name="horizon")["entry"]["seen"]
    Tab(folder).horizon("4").ask(saving.save)
    with pytest.raises(ReglamentError, match=r"another tab|другой вкладке"):
        first.horizon("3", seen=seen)


def failing_at(name, fault):
    replace = os.replace

    def replacing(source, target):
        if str(target).endswith(name):
            raise fault
        replace(source, target)

    return replacing


def test_a_save_that_fails_at_its_second_file_changes_neither(folder, path, monkeypatch):
    before, tab = path.read_bytes(), Tab(folder).life("50").test("Первый")
    monkeypatch.setattr(os, "replace", failing_at("tests.yaml", OSError(28, "No space left on device")))
    with pytest.raises(OSError):
        tab.ask(saving.save)
    assert path.read_bytes() == before
    assert [file.name for file in path.parent.rglob("*") if file.is_file()] == ["ruleset.yaml"]


def test_a_save_cut_short_is_refused_by_every_reader_until_the_workbench_undoes_it(folder, path, monkeypatch):
    before, tab = path.read_bytes(), Tab(folder).life("50").test("Первый")
    with monkeypatch.context() as power_cut, pytest.raises(SystemExit):
        power_cut.setattr(os, "replace", failing_at("tests.yaml", SystemExit()))
        power_cut.setattr(writing, "undo_half_saved", lambda folder: None)
        tab.ask(saving.save)
    assert path.read_bytes() != before
    with pytest.raises(ReglamentError) as refused:
        reglament.load(path.parent)
    assert refused.value.diagnostics[0].code == "editor.half_saved"
    restored = Tab(folder)
    assert path.read_bytes() == before
    restored.ask(saving.save)
    assert "light: 50" in path.read_text(encoding="utf-8") and (path.parent / "tests" / "tests.yaml").exists()


def test_a_pin_is_released_and_the_edition_can_be_changed_again(folder):
    Tab(folder).ask(saving.pin)
    assert Tab(folder).opened["pinned"] and Tab(folder).opened["locked"]
    Tab(folder).ask(saving.unpin)
    Tab(folder).life("50").ask(saving.save)


@pytest.mark.parametrize("fields", [{"tab": "../../x"}, {"unsaved": {"tests/../../x.yaml": "a: 1"}}])
def test_a_request_cannot_name_a_file_of_its_own(folder, fields):
    assert Tab(folder).refusal(actions.inspect, **fields) == "web.bad_request"
