"""Serves the console from within the selector's process."""

from __future__ import annotations

import logging
import os
import socket
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from aiohttp import web
from aiohttp.typedefs import Handler
from yarl import URL

from ..config.errors import InputError
from .api import Api
from .guard import add_headers, check_binding, guard

if TYPE_CHECKING:
    from ..agents.client import Client
    from ..agents.selector import SelectorAgent

_STATIC = Path(__file__).parent / "static"
# Stated here because Python asks the system, and some systems call a script text/plain.
_CONTENT_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_MAX_REQUEST_BYTES = 4 * 2**20

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Console:
    """A running console."""

    url: str
    port: int
    _runner: web.AppRunner

    async def stop(self) -> None:
        await self._runner.cleanup()


async def start_console(
    selector: SelectorAgent,
    client: Client | None,
    *,
    host: str = "127.0.0.1",
    port: int = 0,
    token: str | None = None,
    listener: socket.socket | None = None,
) -> Console:
    """Serve the console. It asks through `client`, which it starts when first needed, and stops."""
    check_binding(host, token)
    runner = web.AppRunner(application(selector, client, token), access_log=None, shutdown_timeout=0.5)
    await runner.setup()
    try:
        await (web.SockSite(runner, listener) if listener else web.TCPSite(runner, host, port)).start()
    except OSError as error:
        await runner.cleanup()
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise InputError(f"the console cannot listen on {host}, port {port}: {cause}") from None
    port = runner.addresses[0][1]
    return Console(str(URL.build(scheme="http", host=host, port=port, path="/")), port, runner)


def application(selector: SelectorAgent, client: Client | None, token: str | None) -> web.Application:
    api = Api(selector, client)
    app = web.Application(middlewares=[_errors_as_json, guard(token)], client_max_size=_MAX_REQUEST_BYTES)
    app.on_response_prepare.append(add_headers)
    app.on_cleanup.append(api.close)
    app.add_routes([web.get("/", _file(_STATIC / "index.html", "text/html")), *api.routes()])
    for file in _STATIC.rglob("*"):
        if content_type := _CONTENT_TYPES.get(file.suffix):
            app.router.add_get(f"/static/{file.relative_to(_STATIC).as_posix()}", _file(file, content_type))
    return app


def _file(path: Path, content_type: str) -> Handler:
    body = path.read_bytes()

    async def serve(_: web.Request) -> web.Response:
        return web.Response(body=body, content_type=content_type, charset="utf-8")

    return serve


@web.middleware
async def _errors_as_json(request: web.Request, handler: Handler) -> web.StreamResponse:
    try:
        return await handler(request)
    except web.HTTPError as error:
        headers = {
            name: error.headers[name] for name in ("Allow", "WWW-Authenticate") if name in error.headers
        }
        return web.json_response({"error": error.text}, status=error.status, headers=headers)
    except Exception:
        logger.exception("the console failed on %s %s", request.method, request.path)
        return web.json_response({"error": "The console failed; see the selector's log."}, status=500)
