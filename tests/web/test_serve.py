import http.client
import signal
import subprocess
import sys
import threading
from urllib.parse import urlsplit

import pytest

from reglament.api.workbench.jobs import Jobs
from reglament.diagnostics import Text


def test_without_the_extra_help_works_and_serving_says_what_to_install(cli, monkeypatch):
    for name in [name for name in sys.modules if name.startswith(("reglament.cli.serve", "reglament.web"))]:
        monkeypatch.delitem(sys.modules, name)
    for name in ("starlette", "uvicorn"):
        monkeypatch.setitem(sys.modules, name, None)
    assert "--no-browser" in cli("serve", "--help").out
    finished = cli("serve", "--no-browser")
    assert finished.status == 2 and "pip install starlette uvicorn" in finished.err


def test_an_absent_folder_and_an_unusable_port_are_refused(cli, workbench):
    assert "no such folder" in cli("serve", "absent", "--no-browser").err
    for port in (workbench.port, 70000):
        assert f"Port {port} is taken" in cli("serve", "--port", port, "--no-browser").err


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_it_prints_its_address_and_stops_quietly(folder):
    command = [sys.executable, "-m", "reglament", "serve", folder, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = urlsplit(next(line.strip() for line in process.stdout if "http://" in line))
            connection = http.client.HTTPConnection(address.hostname, address.port, timeout=60)
            connection.request("GET", f"/?{address.query}")
            assert connection.getresponse().getheader("Set-Cookie")
            connection.close()
            process.send_signal(signal.SIGINT)
            assert (process.wait(60), process.stderr.read()) == (0, "")
        finally:
            process.kill()


def test_a_job_tells_its_progress_and_can_be_cancelled():
    jobs, reported, proceed = Jobs(), threading.Event(), threading.Event()

    def work(progress):
        progress(Text.same("Reading"), 1, 4)
        reported.set()
        proceed.wait()
        progress(Text.same("Writing"), 2, 4)
        return {}

    job = jobs.named(jobs.start(work)["job"])
    reported.wait()
    assert (job.stage.en, job.share) == ("Reading", 0.25)
    job.cancelled = True
    proceed.set()
    job.finished.wait()
    assert job.fault.diagnostics[0].code == "web.cancelled"
