"""What a page links to: a template, a ruleset's page, and the files of a run."""

from __future__ import annotations

from collections.abc import Callable
from urllib.parse import quote

from starlette.responses import FileResponse, HTMLResponse, Response

from reglament.registers.template import template_bytes
from reglament.report.ruleset_page import ruleset_page
from reglament.runs.run_json import listed_files, read_record
from reglament.web.asking import Ask, malformed
from reglament.web.catalogue import model_named

_BINARY = "application/octet-stream"
# A run folder may come from anyone, so its report gets no scripts and none of this server's rights.
_INERT = {"Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:"}


def _template(ask: Ask) -> Response:
    model = model_named(ask, ask.text("edition"))
    disposition = f"attachment; filename*=utf-8''{quote(model.id)}.xlsx"
    return Response(template_bytes(model, ask.language), 200, {"Content-Disposition": disposition}, _BINARY)


def _ruleset_page(ask: Ask) -> Response:
    return HTMLResponse(ruleset_page(model_named(ask, ask.text("edition")), ask.language), headers=_INERT)


def _run_file(ask: Ask) -> Response:
    folder, name = ask.run_folder(), ask.text("name")
    path = ask.workspace.inside(f"{ask.text('run')}/{name}")
    if name not in listed_files(read_record(folder)) or not (path.is_relative_to(folder) and path.is_file()):
        raise malformed("name")
    if path.suffix == ".html" and not ask.text("save"):
        return FileResponse(path, headers=_INERT, media_type="text/html")
    return FileResponse(path, headers=_INERT, media_type=_BINARY, filename=path.name)


KINDS: dict[str, Callable[[Ask], Response]] = {
    "template": _template,
    "ruleset": _ruleset_page,
    "run": _run_file,
}
