import shutil
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

from reglament.cli import main
from support import PUMPS, write_tables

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


@pytest.fixture
def pumps(cli, tmp_path):
    """Writes a run of the pump ruleset on three invented pumps, and returns its folder."""
    shutil.copytree(PUMPS / "ruleset", tmp_path / "ruleset")
    write_tables(
        tmp_path / "register",
        station="station_id; A; B",
        pump="pump_id,station_id,duty,built,vibration,cost; 007,A,light,2001,4.5,250000; 8,A,heavy,2010,7,; "
        "9,B,light,2020,,1000",
    )

    def run(*options, formats="csv"):
        done = cli(
            "run",
            "ruleset",
            "register",
            "--set",
            "calc_year=2025",
            "--out",
            "run",
            "--format",
            formats,
            *options,
        )
        assert done.status == 0, done.err
        return tmp_path / "run"

    return run
