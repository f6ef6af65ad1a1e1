"""A workbench on a free loopback port, over a folder of its own, and clients for it."""

import http.client
import json
import shutil
import threading
from dataclasses import dataclass
from urllib.parse import urlencode

import pytest

import reglament
from reglament.web.server import Workbench
from support import PUMPS

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")


@dataclass
class Reply:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def codes(self):
        assert self.status == 422, self.body
        return [found["code"] for found in self.json["diagnostics"]]


@dataclass
class Client:
    """Sends what the workbench's own page would. A header given as None is left out."""

    workbench: Workbench

    def send(self, method, path, body=None, headers=None, **query):
        port = self.workbench.port
        usual = {"Origin": f"http://127.0.0.1:{port}", "Cookie": f"reglament-{port}={self.workbench.token}"}
        sent = {name: value for name, value in (usual | (headers or {})).items() if value is not None}
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
        try:
            connection.request(method, f"{path}?{urlencode({'lang': 'en', **query})}", body, sent)
            response = connection.getresponse()
            return Reply(response.status, response.headers, response.read())
        finally:
            connection.close()

    def post(self, action, lang="en", **fields):
        """The answer, or the job's outcome where the action starts a job."""
        reply = self.send("POST", f"/api/{action}", json.dumps(fields), lang=lang)
        job = reply.status == 200 and reply.json.get("job")
        while job and reply.status == 200 and "result" not in reply.json:
            reply = self.send("POST", "/api/job", json.dumps({"job": job}), lang=lang)
        return reply

    def ask(self, action, **fields):
        reply = self.post(action, **fields)
        assert reply.status == 200, reply.json
        return reply.json.get("result", reply.json)

    def refused(self, action, **fields):
        return self.post(action, **fields).codes


@pytest.fixture
def folder(tmp_path):
    """The served folder, with the edition `./pumps` and the register `register`. Its parent is outside."""
    folder = tmp_path / "рабочая папка"
    shutil.copytree(PUMPS / "ruleset", folder / "pumps")
    shutil.copytree(PUMPS / "input", folder / "register")
    return folder


@pytest.fixture
def run(folder):
    """The name of a run of that register."""
    result = reglament.load(folder / "pumps").run(folder / "register", {"calc_year": 2025})
    result.write(folder / "run", ["csv"], "en")
    return "run"


@pytest.fixture
def snapshot():
    return lambda folder: {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.fixture
def workbench(folder, monkeypatch):
    monkeypatch.chdir(folder)
    workbench = Workbench(folder, 0)
    thread = threading.Thread(target=workbench.serve)
    thread.start()
    yield workbench
    workbench.stop()
    thread.join()


@pytest.fixture
def client(workbench):
    return Client(workbench)


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("needs Chromium")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as driver:
        yield driver.chromium.launch(
            executable_path=CHROMIUM, args=["--no-sandbox", "--disable-background-networking"]
        )


@pytest.fixture
def page(browser, workbench):
    """The workbench at laptop width. Fails its test if a script fails, or anything else is asked for."""
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale="ru-RU")
    context.set_default_timeout(60_000)
    context.grant_permissions(["clipboard-read", "clipboard-write"])
    faults, asked = [], []
    context.on("weberror", lambda fault: faults.append(fault.error))
    context.on("request", lambda request: asked.append(request.url))
    page = context.new_page()
    page.goto(workbench.address)
    yield page
    context.close()
    assert faults == []
    assert [url for url in asked if not url.startswith(f"http://127.0.0.1:{workbench.port}/")] == []


@pytest.fixture
def visit(page, workbench):
    def visit(screen, tab=page, **query):
        tab.goto(f"http://127.0.0.1:{workbench.port}/#/{screen}?{urlencode(query)}")

    return visit
