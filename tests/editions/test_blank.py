import pytest

import reglament


def test_a_blank_ruleset_is_sound_tested_and_has_an_example(cli, tmp_path):
    folder = tmp_path / "своё"
    assert cli("new", "--blank", folder).status == 0
    assert [cli(command, folder, "--strict").status for command in ("check", "test")] == [0, 0]
    result = reglament.load(folder).run(folder / "example", {"calc_year": 2025})
    assert result.ruleset.id == "своё"
    assert result.table("item")["wear"].to_list() == [30 / 40, 20 / 25, 5 / 25]
    assert "there already" in cli("new", "--blank", folder).err


@pytest.mark.parametrize("words", [(), ("--blank", "fault-tree@1"), ("--blank", "--copy")])
def test_a_new_edition_starts_either_from_another_or_from_nothing(cli, tmp_path, words):
    assert "--blank" in cli("new", *words, tmp_path / "own").err
    assert not (tmp_path / "own").exists()
