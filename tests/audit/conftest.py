import shutil

import pytest

from support import PUMPS, write_tables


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
