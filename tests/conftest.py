from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

from reglament.cli import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _plain_environment(monkeypatch):
    """English messages, and a traceback rather than a polite line for an internal error."""
    monkeypatch.setenv("REGLAMENT_LANG", "en")
    monkeypatch.setenv("REGLAMENT_DEBUG", "1")


@dataclass
class Finished:
    status: int
    out: str
    err: str

    @property
    def text(self):
        return self.out + self.err


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs `reglament …` in this process, with `tmp_path` as the working folder."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        capsys.readouterr()
        status = main([str(argument) for argument in arguments])
        return Finished(status, *capsys.readouterr())

    return call
