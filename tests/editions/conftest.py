import shutil
from pathlib import Path

import pytest

from support import PUMPS


class Folder:
    """A copy of the pump ruleset that a test may edit."""

    def __init__(self, path):
        self.path = Path(path)
        shutil.copytree(PUMPS / "ruleset", self.path, copy_function=shutil.copyfile)

    def edit(self, *pairs):
        file = self.path / "ruleset.yaml"
        text = file.read_text(encoding="utf-8")
        for old, new in zip(pairs[::2], pairs[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        file.write_text(text, encoding="utf-8")
        return self


@pytest.fixture
def pumps(cli):
    return Folder


@pytest.fixture
def package(cli, tmp_path, monkeypatch):
    """Stands in for the shipped rulesets, so that a test can play a later release."""
    monkeypatch.setattr("reglament.loading.shipped.RULESETS", tmp_path / "package")
    return Folder(tmp_path / "package" / "pump-fleet" / "2026")
