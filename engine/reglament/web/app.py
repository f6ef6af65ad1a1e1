"""The routes. Every action is a plain function of an `Ask`, run in a thread and inside the folder."""

from __future__ import annotations

import json
import logging
import os
import tomllib
from collections.abc import Awaitable, Callable
from pathlib import Path

from polars.exceptions import PanicException
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route

from reglament.diagnostics import Diagnostic, Language, Place, ReglamentError, error
from reglament.loading.boundary import confined_to
from reglament.resources import MESSAGES
from reglament.web import catalogue, downloads, running, tracing, uploads, what_if
from reglament.web.asking import Ask, Json, malformed
from reglament.web.editing import actions as editing
from reglament.web.editing import review, saving
from reglament.web.workspace import Workspace

STATIC = Path(__file__).with_name("static")
LARGEST_REQUEST = 16_000_000
_REFUSED = 422
_WAIT_SECONDS = 0.3
# Not left to `mimetypes`, which on Windows may call a script plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".html": "text/html"}


def _watch(ask: Ask) -> Json:
    job = ask.workspace.jobs.named(ask.text("job"))
    job.cancelled |= ask.get("cancel", bool)
    if not job.finished.wait(_WAIT_SECONDS):
        return {"stage": job.stage[ask.language], "share": job.share}
    if job.fault:
        raise job.fault
    return {"result": job.result}


_ACTIONS: dict[str, Callable[[Ask], Json]] = {
    "job": _watch,
    "editions": catalogue.editions,
    "registers": catalogue.registers,
    "runs": catalogue.runs,
    "settings": running.settings,
    "run": running.start,
    "overview": tracing.overview,
    "page": tracing.page,
    "explain": tracing.explain,
    "outlook": tracing.outlook,
    "verify": tracing.verify,
    "what-if": what_if.start,
    "open": editing.open_draft,
    "entry": editing.entry,
    "inspect": editing.inspect,
    "test": review.run_ruleset_tests,
    "compare": review.compare,
    "impact": review.impact,
    "new": saving.start_new,
    "save": saving.save,
    "pin": saving.pin,
}


def application(workspace: Workspace, language: Language) -> Starlette:
    files = {path.relative_to(STATIC).as_posix(): path for path in STATIC.rglob("*") if path.is_file()}

    def static(request: Request) -> Response:
        path = files.get(request.path_params.get("name", "index.html"))
        if path is None:
            return Response(status_code=404)
        return FileResponse(path, media_type=_MEDIA_TYPES.get(path.suffix, "text/plain"))

    def words(request: Request) -> Response:
        entries = tomllib.loads((MESSAGES / "web_page.toml").read_text(encoding="utf-8"))
        return JSONResponse({"language": language, "entries": entries})

    def answering(
        handle: Callable[[Request, Ask], Awaitable[Response]],
    ) -> Callable[..., Awaitable[Response]]:
        async def endpoint(request: Request) -> Response:
            ask = Ask(workspace, request.query_params)
            try:
                with confined_to(workspace.root):
                    return await handle(request, ask)
            except (Exception, PanicException) as fault:
                return _json({"diagnostics": ask.diagnostics(_explained(fault))}, _REFUSED)

        return endpoint

    return Starlette(
        routes=[
            Route("/", static),
            Route("/static/{name:path}", static),
            Route("/words/page", words),
            Route("/api/upload", answering(_upload), methods=["PUT"]),
            Route("/api/{action}", answering(_act), methods=["POST"]),
            Route("/files/{kind}", answering(_download)),
        ]
    )


def _json(content: Json, status: int = 200) -> Response:
    """As ASCII, since a file's name need not be valid Unicode."""
    return Response(json.dumps(content), status, media_type="application/json")


async def _act(request: Request, ask: Ask) -> Response:
    body = b"".join([chunk async for chunk in uploads.limited(request, LARGEST_REQUEST)])
    action = _ACTIONS.get(request.path_params["action"])
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError):
        fields = None
    if action is None or not isinstance(fields, dict):
        raise malformed(request.path_params["action"])
    return _json(await run_in_threadpool(action, Ask(ask.workspace, {**fields, **ask.fields})))


async def _upload(request: Request, ask: Ask) -> Response:
    return _json(await uploads.receive(request, ask))


async def _download(request: Request, ask: Ask) -> Response:
    if (make := downloads.KINDS.get(request.path_params["kind"])) is None:
        raise malformed("kind")
    return await run_in_threadpool(make, ask)


def _explained(fault: BaseException) -> tuple[Diagnostic, ...]:
    if isinstance(fault, ReglamentError):
        return fault.diagnostics
    if isinstance(fault, OSError):
        return (error("cli.system", Place(str(fault.filename or "")), reason=fault.strerror or fault),)
    if isinstance(fault, MemoryError):
        return (error("cli.memory"),)
    if isinstance(fault, ClientDisconnect):
        return (error("web.cancelled"),)
    if os.environ.get("REGLAMENT_DEBUG"):
        logging.getLogger(__name__).error("Internal error", exc_info=fault)
    return (error("cli.internal", reason=f"{type(fault).__name__}: {fault}"),)
