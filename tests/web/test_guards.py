"""Who is answered, and how far a request can reach."""

import json
import shutil

import pytest

from link_support import link
from reglament.api.workbench import uploads
from reglament.web import app
from reglament.web.server import Workbench
from support import IDENTITY, PUMPS

SETTINGS = {"edition": "./pumps", "parameters": {"calc_year": "2025"}, "formats": "csv"}
OUTSIDE = ["folder.beyond_boundary"]


def runs(client, **headers):
    return client.send(
        "POST", "/api/runs", "{}", {name.replace("_", "-"): own for name, own in headers.items()}
    )


def upload(client, name, content=b"a,b\n", **query):
    return client.send("PUT", "/api/upload", content, name=name, **query)


def test_it_listens_on_loopback_with_a_new_token_each_start(workbench, folder):
    other = Workbench(folder, 0)
    other.socket.close()
    assert workbench.socket.getsockname()[0] == "127.0.0.1"
    assert other.token != workbench.token and len(workbench.token) >= 40


@pytest.mark.parametrize("value", [None, "", "wrong", "é"])
def test_nothing_is_told_without_the_token(client, run, value):
    cookie = {"Cookie": None if value is None else f"reglament-{client.workbench.port}={value}"}
    assert runs(client, **cookie).status == 401
    assert client.send("GET", "/files/run", None, cookie, run=run, name="pump.csv").status == 401
    assert client.send("PUT", "/api/upload", b"a", cookie, name="a.csv").status == 401
    assert client.send("GET", "/", None, cookie).status == 200


def test_the_token_moves_from_the_address_to_a_cookie(client):
    reply = client.send("GET", "/", None, {"Cookie": None}, token=client.workbench.token)
    cookie = reply.headers["Set-Cookie"]
    assert (reply.status, reply.headers["Location"]) == (303, "/")
    assert "HttpOnly" in cookie and "SameSite=strict" in cookie
    assert runs(client, Cookie=cookie.partition(";")[0]).status == 200
    assert "Set-Cookie" not in client.send("GET", "/", token="wrong").headers


@pytest.mark.parametrize(
    ("host", "status"), [("localhost:{}", 200), ("other.invalid:{}", 403), ("127.0.0.1", 403)]
)
def test_the_host_header_must_name_this_server(client, host, status):
    host = host.format(client.workbench.port)
    assert runs(client, Host=host, Origin=f"http://{host}").status == status
    assert client.send("GET", "/", None, {"Host": host, "Origin": None}).status == status


@pytest.mark.parametrize("origin", [None, "null", "http://other.invalid", "http://127.0.0.1:1"])
def test_an_action_must_come_from_this_origin(client, origin):
    assert runs(client, Origin=origin).status == 403


def test_another_page_cannot_fetch_a_file_with_the_cookie(client):
    headers = {"Origin": None, "Sec-Fetch-Site": "same-site"}
    assert client.send("GET", "/files/template", None, headers, edition="./pumps").status == 403


def test_pages_run_only_their_own_scripts_and_reports_none(client):
    assert client.send("GET", "/").headers["Content-Security-Policy"].startswith("default-src 'self';")
    run = client.ask("run", **SETTINGS | {"register": "register", "formats": "html"})["name"]
    report = client.send("GET", "/files/run", run=run, name="report.html")
    assert report.headers["Content-Security-Policy"].startswith("sandbox; default-src 'none'")


@pytest.fixture
def outside(folder, run):
    """Beside the served folder, copies of its edition, its register and its run."""
    for name in ("pumps", "register", "run"):
        shutil.copytree(folder / name, folder.parent / name)
    return folder.parent


@pytest.mark.parametrize("way", ["../{}", "absolute", "link", "..\\{}", "//host.invalid/{}", "{}\0"])
def test_no_name_leads_outside(client, folder, outside, way):
    def named(name):
        if way == "link":
            link(folder / f"linked-{name}", outside / name)
        return {"absolute": str(outside / name), "link": f"linked-{name}"}.get(way, way.format(name))

    replies = [
        client.post("overview", run=named("run")),
        client.post("run", **SETTINGS, register=named("register")),
        client.post("settings", edition="./" + named("pumps")),
    ]
    assert [reply.status for reply in replies] == [422] * 3
    if way in ("../{}", "link"):
        assert [reply.codes for reply in replies] == [OUTSIDE] * 3
    assert [run["name"] for run in client.ask("runs")["runs"]] == ["run"]


def test_a_link_inside_a_register_or_a_run_is_not_followed(client, folder, outside):
    for name in ("register/pump.csv", "run/pump.csv"):
        (folder / name).unlink()
        link(folder / name, outside / name)
    assert client.refused("run", **SETTINGS, register="register") == OUTSIDE
    assert client.refused("verify", run="run") == OUTSIDE
    assert client.send("GET", "/files/run", run="run", name="pump.csv").codes == OUTSIDE


def test_a_link_behind_a_linked_folder_is_not_followed(client, folder, outside):
    (folder / "run/inputs").rename(folder / "moved")
    link(folder / "run/inputs", folder / "moved")
    link(folder / "moved/further", outside / "register")
    assert client.refused("verify", run="run") == OUTSIDE


def test_links_in_a_circle_are_walked_once(client, folder):
    for name in ("first", "second"):
        link(folder / "register" / name, folder / "register")
    assert client.ask("run", **SETTINGS, register="register")["name"]


@pytest.mark.parametrize("name", ["../pumps/ruleset.yaml", "../../run/pump.csv", "absent.csv"])
def test_only_a_runs_own_files_are_given_out(client, outside, name):
    assert client.send("GET", "/files/run", run="run", name=name).status == 422
    assert client.send("GET", "/static/../app.py").status == 404


@pytest.mark.parametrize("base", ["../../pumps", "../linked", "pinned@1"])
def test_extends_does_not_lead_outside_saved_or_not(client, folder, outside, base):
    link(folder / "linked", outside / "pumps")
    pin = {
        "content_hash": "sha256:" + "0" * 64,
        "copy": "reglament.pins/pinned@1-000000000000",
        "folder": "../pumps",
    }
    (folder / "reglament.lock").write_text(json.dumps({"format": 1, "rulesets": {"pinned@1": pin}}))
    text = f"{IDENTITY}extends: {base}\n"
    state = client.ask("inspect", edition="./pumps", unsaved={"ruleset.yaml": text})
    assert ([found["code"] for found in state["diagnostics"]], state["outline"]) == (OUTSIDE, [])
    (folder / "pumps" / "ruleset.yaml").write_text(text)
    assert client.refused("run", **SETTINGS, register="register") == OUTSIDE


def test_nothing_is_written_outside(client, folder, snapshot):
    elsewhere = folder.parent / "elsewhere"
    elsewhere.mkdir()
    for name in ("runs", "registers", "editions", "reglament.pins"):
        link(folder / name, elsewhere)
    before, version = snapshot(folder.parent), client.ask("open", edition="./pumps")["version"]
    assert client.refused("run", **SETTINGS, register="register") == OUTSIDE
    assert upload(client, "pump.csv").codes == OUTSIDE
    assert client.refused("new", edition="./pumps", id="own", new_edition="1") == OUTSIDE
    assert client.refused("new", edition="./pumps", id="..", new_edition="../own") == OUTSIDE
    assert client.refused("pin", edition="./pumps", version=version) == OUTSIDE
    unsaved = {"../../own.yaml": "rules: {}"}
    assert client.refused("save", edition="./pumps", version=version, unsaved=unsaved) == ["web.bad_request"]
    assert snapshot(folder.parent) == before


@pytest.mark.parametrize(
    "name", ["../a.csv", "..\\a.csv", "c:a.csv", "ruleset.yaml", ".a.csv", "NUL.csv", ""]
)
def test_an_upload_needs_the_plain_name_of_a_table(client, folder, name):
    assert upload(client, name).codes == ["web.bad_file"]
    assert not (folder / "registers").exists()


def test_an_upload_replaces_nothing_and_stays_among_the_registers(client):
    assert upload(client, "a.csv", into="../pumps").codes == ["web.bad_request"]
    assert len({upload(client, "a.csv", last="1").json["register"] for _ in range(2)}) == 2


@pytest.mark.parametrize(
    ("files", "code"),
    [
        ([("a.csv", 1001)], "web.too_large"),
        ([("a.csv", 600), ("b.csv", 600)], "web.too_large"),
        ([("a.csv", 1), ("b.csv", 1), ("c.csv", 1)], "web.too_many_files"),
        ([("a.csv", 1), ("a.csv", 1)], "web.file_twice"),
        ([("a.csv", 1), ("b.exe", 1)], "web.bad_file"),
    ],
)
def test_uploads_are_limited_and_a_refused_one_leaves_nothing(client, folder, monkeypatch, files, code):
    monkeypatch.setattr(uploads, "LARGEST_UPLOAD", 1000)
    monkeypatch.setattr(uploads, "MOST_FILES", 2)
    into = ""
    for name, size in files[:-1]:
        into = upload(client, name, b"1" * size, into=into).json["into"]
        assert client.ask("registers")["registers"] == ["register"]
    name, size = files[-1]
    assert upload(client, name, b"1" * size, into=into, last="1").codes == [code]
    assert list((folder / "registers").iterdir()) == []


def test_requests_are_limited(client, monkeypatch):
    monkeypatch.setattr(app, "LARGEST_REQUEST", 1000)
    assert client.refused("runs", padding="1" * 1001) == ["web.too_large"]


@pytest.mark.parametrize("body", ["", "[]", '{"run": 1}', '{"run": "run", "filters": {"a": []}}', "[" * 5000])
def test_a_malformed_request_gets_a_message(client, run, body):
    assert client.send("POST", "/api/page", body).codes == ["web.bad_request"]


def test_uploaded_tables_make_an_ordinary_run(client, folder, cli):
    stored = {"into": ""}
    for name, last in (("pump.csv", ""), ("station.csv", "1")):
        stored = upload(
            client, name, (PUMPS / "input" / name).read_bytes(), into=stored["into"], last=last
        ).json
    assert client.refused("run", edition="./pumps", register=stored["register"]) == ["web.unset"]
    assert stored["register"] in client.ask("registers")["registers"]
    run = client.ask("run", **SETTINGS, register=stored["register"])["name"]
    assert "302300" in (folder / run / "station.csv").read_text(encoding="utf-8")
    assert cli("verify", folder / run).status == 0
