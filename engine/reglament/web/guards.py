"""Who may ask: a page of this very server, in a browser that has been given this start's token."""

from __future__ import annotations

import secrets
from dataclasses import dataclass

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = "127.0.0.1"
_HTTP_PORT = 80
# The page and its scripts hold no data, so a link without the token can still say what to do.
_OPEN_PATHS = ("/static/", "/words/")
_HEADERS = {
    # CodeMirror and MathML set styles of their own.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


@dataclass
class Guard:
    app: ASGIApp
    port: int
    token: str

    @property
    def cookie(self) -> str:
        """Browsers share cookies between ports, so each server names its own."""
        return f"reglament-{self.port}"

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        await (self._intercept(Request(scope)) or self.app)(scope, receive, send_with_headers)

    def _intercept(self, request: Request) -> Response | None:
        headers, path = request.headers, request.scope["path"]
        host, suffix = headers.get("host", "").lower(), "" if self.port == _HTTP_PORT else f":{self.port}"
        if host not in (LOOPBACK + suffix, "localhost" + suffix):
            return PlainTextResponse("Unknown host", 403)
        reads = request.method in ("GET", "HEAD")
        if headers.get("origin") != f"http://{host}" and ("origin" in headers or not reads):
            return PlainTextResponse("Foreign origin", 403)
        if path == "/" and "token" in request.query_params:
            return self._exchange(request.query_params["token"])
        if path == "/" or path.startswith(_OPEN_PATHS):
            return None
        # An image or a link on a page of another local port brings the cookie, but no Origin.
        if headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
            return PlainTextResponse("Foreign origin", 403)
        if not self._is_token(request.cookies.get(self.cookie, "")):
            return PlainTextResponse("Open the address that `reglament serve` printed", 401)
        return None

    def _is_token(self, text: str) -> bool:
        return secrets.compare_digest(text.encode(errors="replace"), self.token.encode())

    def _exchange(self, token: str) -> Response:
        """The token moves from the address to a cookie, so that no link carries it."""
        response = RedirectResponse("/", 303)
        if self._is_token(token):
            response.set_cookie(self.cookie, self.token, httponly=True, samesite="strict")
        return response
