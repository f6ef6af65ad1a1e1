"""The routes. Every action is a plain function of an `Ask`, run in a thread and inside the folder."""

from __future__ import annotations

import json
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from pathlib import Path

from anyio import from_thread
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route

from reglament.api.workbench import (
    catalogue,
    comparing_runs,
    manual,
    mappings,
    redoing,
    running,
    serving,
    texts,
    tracing,
    uploads,
    what_if,
)
from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.editing import actions as editing
from reglament.api.workbench.editing import adding, review, saving, testing, trials
from reglament.api.workbench.workspace import Workspace
from reglament.diagnostics import Diagnostic, Language, error
from reglament.web import downloads

STATIC = Path(__file__).with_name("static")
LARGEST_REQUEST = 16_000_000
_REFUSED = 422
# Not left to `mimetypes`, which on Windows may call a script plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".html": "text/html"}


_ACTIONS: dict[str, Callable[[Ask], Json]] = {
    "job": serving.watch,
    "editions": catalogue.editions,
    "registers": catalogue.registers,
    "mappings": mappings.saved,
    "mapping-survey": mappings.start_survey,
    "mapping-save": mappings.save,
    "runs": comparing_runs.runs,
    "compare-runs": comparing_runs.start,
    "settings": running.settings,
    "run": running.start,
    "overview": tracing.overview,
    "page": tracing.page,
    "explain": tracing.explain,
    "calculation": redoing.calculation,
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
    "unpin": saving.unpin,
    "entry-choices": adding.choices,
    "propose": adding.propose,
    "add-entry": adding.add_entry,
    "add-member": adding.add_member,
    "member-tables": adding.member_tables,
    "draft-settings": trials.draft_settings,
    "effect": trials.effect,
    "tests": testing.tests,
    "test-entry": testing.test,
    "test-start": testing.test_start,
    "add-test": testing.add_test,
    "texts": texts.overview,
    "has-text": texts.has_text,
    "text-detach": texts.detach,
    "manual": manual.page,
}


def application(workspace: Workspace, language: Language) -> Starlette:
    files = {path.relative_to(STATIC).as_posix(): path for path in STATIC.rglob("*") if path.is_file()}

    def static(request: Request) -> Response:
        path = files.get(request.path_params.get("name", "index.html"))
        if path is None:
            return Response(status_code=404)
        return FileResponse(path, media_type=_MEDIA_TYPES.get(path.suffix, "text/plain"))

    def words(request: Request) -> Response:
        return JSONResponse({"language": language, "entries": serving.page_words()})

    def answering(
        handle: Callable[[Request, Ask], Awaitable[Response]],
    ) -> Callable[..., Awaitable[Response]]:
        async def endpoint(request: Request) -> Response:
            ask = Ask(workspace, request.query_params)
            try:
                with workspace.confined():
                    return await handle(request, ask)
            except serving.FAULTS as fault:
                return _json(mappings.with_offer(ask, _explained(fault)), _REFUSED)

        return endpoint

    return Starlette(
        routes=[
            Route("/", static),
            Route("/static/{name:path}", static),
            Route("/words/page", words),
            Route("/api/upload", answering(_upload), methods=["PUT"]),
            Route("/api/text", answering(_upload_text), methods=["PUT"]),
            Route("/api/{action}", answering(_act), methods=["POST"]),
            Route("/files/{kind}", answering(_download)),
        ]
    )


def _json(content: Json, status: int = 200) -> Response:
    """As ASCII, since a file's name need not be valid Unicode."""
    return Response(json.dumps(content), status, media_type="application/json")


async def _act(request: Request, ask: Ask) -> Response:
    body = bytearray()
    # Counted as it comes, whatever length it declares.
    async for chunk in request.stream():
        body += chunk
        if len(body) > LARGEST_REQUEST:
            raise uploads.too_large(LARGEST_REQUEST)
    action = _ACTIONS.get(request.path_params["action"])
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError):
        fields = None
    if action is None or not isinstance(fields, dict):
        raise malformed(request.path_params["action"])
    return _json(await run_in_threadpool(action, Ask(ask.workspace, {**fields, **ask.fields})))


async def _upload(request: Request, ask: Ask) -> Response:
    return _json(await run_in_threadpool(uploads.receive, ask, _in_thread(request.stream())))


async def _upload_text(request: Request, ask: Ask) -> Response:
    return _json(await run_in_threadpool(texts.receive, ask, _in_thread(request.stream())))


def _in_thread(stream: AsyncIterator[bytes]) -> Iterator[bytes]:
    async def following() -> bytes | None:
        return await anext(stream, None)

    while (chunk := from_thread.run(following)) is not None:
        yield chunk


async def _download(request: Request, ask: Ask) -> Response:
    if (make := downloads.KINDS.get(request.path_params["kind"])) is None:
        raise malformed("kind")
    return await run_in_threadpool(make, ask)


def _explained(fault: BaseException) -> tuple[Diagnostic, ...]:
    return (error("web.cancelled"),) if isinstance(fault, ClientDisconnect) else serving.explained(fault)
