"""The listening socket, which is on loopback only, and the life of the server."""

from __future__ import annotations

import secrets
import socket
from contextlib import suppress
from pathlib import Path

import uvicorn

from reglament.api.workbench.workspace import Workspace
from reglament.diagnostics import Language, ReglamentError, error
from reglament.web.app import application
from reglament.web.guards import LOOPBACK, Guard

# Links to steps outlive a restart only if the port stays the same.
USUAL_PORT = 8676
_SECONDS_TO_STOP = 3


class Workbench:
    """It takes connections from the moment it is made, and answers them once `serve` is called."""

    def __init__(self, folder: Path, port: int | None = None, language: Language = "ru") -> None:
        self.socket = _listen(port)
        self.port: int = self.socket.getsockname()[1]
        self.token = secrets.token_urlsafe(32)
        self.workspace = Workspace(folder.resolve())
        config = uvicorn.Config(
            Guard(application(self.workspace, language), self.port, self.token),
            log_config=None,
            access_log=False,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=_SECONDS_TO_STOP,
        )
        self._server = uvicorn.Server(config)

    @property
    def address(self) -> str:
        return f"http://{LOOPBACK}:{self.port}/?token={self.token}"

    def serve(self) -> None:
        try:
            self._server.run([self.socket])
        finally:
            self.workspace.jobs.stop(_SECONDS_TO_STOP)

    def stop(self) -> None:
        self._server.should_exit = True


def _listen(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((LOOPBACK, USUAL_PORT))
    try:
        return socket.create_server((LOOPBACK, port or 0))
    except (OSError, OverflowError):
        raise ReglamentError(error("web.port_taken", port=port)) from None
