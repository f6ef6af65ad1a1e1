"""The responses to a page's links."""

from __future__ import annotations

from collections.abc import Callable
from urllib.parse import quote

from starlette.responses import FileResponse, HTMLResponse, Response

from reglament.api.workbench import comparing_runs, downloads, manual, redoing
from reglament.api.workbench.asking import Ask

_BINARY = "application/octet-stream"
# A run folder may come from anyone, so its report gets no scripts and none of this server's rights.
_INERT = {"Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:"}


def _attached(name: str, content: bytes) -> Response:
    return Response(
        content, 200, {"Content-Disposition": f"attachment; filename*=utf-8''{quote(name)}"}, _BINARY
    )


def _ruleset_page(ask: Ask) -> Response:
    return HTMLResponse(downloads.edition_page(ask), headers=_INERT)


def _run_file(ask: Ask) -> Response:
    path = downloads.run_file(ask)
    if path.suffix == ".html" and not ask.text("save"):
        return FileResponse(path, headers=_INERT, media_type="text/html")
    return FileResponse(path, headers=_INERT, media_type=_BINARY, filename=path.name)


KINDS: dict[str, Callable[[Ask], Response]] = {
    "template": lambda ask: _attached(*downloads.template(ask)),
    "comparison": lambda ask: _attached(*comparing_runs.comparison_file(ask)),
    "live": lambda ask: _attached(*redoing.live_workbook(ask)),
    "ruleset": _ruleset_page,
    "run": _run_file,
    "image": lambda ask: FileResponse(manual.image(ask), media_type="image/png"),
}
