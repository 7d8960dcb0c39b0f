"""The console's routes, other than its static files."""

from __future__ import annotations

import asyncio
from typing import TYPE_CHECKING, Any, TypeVar

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST
from pydantic import BaseModel, ConfigDict, ValidationError

from ..agents.decisions import Decision
from ..answers import FORMATS
from ..config.errors import InputError
from ..protocol.errors import Reason, Refusal
from ..protocol.requests import TYPED
from ..protocol.sources import SourceView
from .answers import RecentAnswers, preview
from .examples import example_queries

if TYPE_CHECKING:
    from ..agents.client import Client
    from ..agents.selector import SelectorAgent

RECENT_DECISIONS = 30
_STATUSES: dict[str, int] = {
    Reason.MALFORMED: 400,
    Reason.UNAUTHORISED: 403,
    Reason.TOO_LARGE: 413,
    Reason.NO_SOURCE: 422,
    Reason.BUSY: 503,
    Reason.UNAVAILABLE: 503,
    Reason.TIMEOUT: 504,
}


class _QueryBody(BaseModel):
    model_config = ConfigDict(extra="forbid")

    query: str
    facts: str = ""

    @property
    def asker(self) -> str:
        """The last full stop may be left out, as with `--fact`."""
        facts = self.facts.strip()
        return f"{facts.removesuffix('.')}." if facts else ""


class _WhatIf(_QueryBody):
    down: tuple[str, ...] = ()
    up: tuple[str, ...] = ()


class Api:
    def __init__(self, selector: SelectorAgent, client: Client | None) -> None:
        self._selector = selector
        self._client = client
        self._client_started = False
        self._answers = RecentAnswers()
        self._starting_client = asyncio.Lock()

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/healthz", self._health),
            web.get("/metrics", self._metrics),
            web.get("/api/society", self._society),
            web.get("/api/source", self._source),
            web.get("/api/examples", self._examples),
            web.get("/api/decisions", self._decisions),
            web.get("/api/decisions/{id}", self._decision),
            web.get("/api/answers/{id}/{format}", self._download),
            web.post("/api/explain", self._explain),
            web.post("/api/ask", self._ask),
        ]

    async def close(self, _: web.Application) -> None:
        if self._client is not None and self._client_started:
            await self._client.stop()

    async def _health(self, _: web.Request) -> web.Response:
        if self._selector.connected:
            return web.json_response({"status": "ok"})
        return web.json_response({"status": "not connected to the XMPP server"}, status=503)

    async def _metrics(self, _: web.Request) -> web.Response:
        return web.Response(
            body=self._selector.metrics.exposition(), headers={"Content-Type": CONTENT_TYPE_LATEST}
        )

    async def _society(self, _: web.Request) -> web.Response:
        selector = self._selector
        return web.json_response(
            {
                "base": selector.folder.path.resolve().name,
                "revision": selector.revision,
                "base_error": selector.base_error,
                "connected": selector.connected,
                "can_ask": self._client is not None,
                "latest_decision": selector.decisions.latest,
                "sources": [_vitals(source) for source in selector.sources()],
            }
        )

    async def _source(self, request: web.Request) -> web.Response:
        for source in self._selector.sources():
            if source.name == request.query.get("name"):
                facts = {"description": source.description.strip(), "learned": source.learned.strip()}
                return web.json_response({**_vitals(source), "owner": source.owner, **facts})
        raise web.HTTPNotFound(text="No source of that name is registered.")

    async def _examples(self, _: web.Request) -> web.Response:
        examples = await asyncio.to_thread(example_queries, self._selector.folder)
        return web.json_response(
            {"examples": [{"name": name, "text": text} for name, text in examples.items()]}
        )

    async def _decisions(self, _: web.Request) -> web.Response:
        recent = await self._selector.decisions.recent(RECENT_DECISIONS)
        return web.json_response({"decisions": [_in_brief(decision) for decision in reversed(recent)]})

    async def _decision(self, request: web.Request) -> web.Response:
        decision = await self._selector.decisions.find(request.match_info["id"])
        if decision is None:
            raise web.HTTPNotFound(text="The log holds no such decision.")
        return web.json_response(decision.to_json())

    async def _explain(self, request: web.Request) -> web.Response:
        question = await _read(request, _WhatIf)
        try:
            return web.json_response(
                await self._selector.explain(
                    question.query, down=question.down, up=question.up, asker=question.asker
                )
            )
        except InputError as error:
            field = {"<query>": "query", "<asker's facts>": "facts"}.get(error.file or "")
            place = {"field": field, "line": error.line, "column": error.column}
            return web.json_response({"error": error.cause if field else str(error), **place}, status=400)
        except Refusal as refusal:
            return _refused(refusal)

    async def _ask(self, request: web.Request) -> web.Response:
        question = await _read(request, _QueryBody)
        client = await self._started_client()
        try:
            answer = await client.ask(question.query, asker=question.asker, format=TYPED)
        except Refusal as refusal:
            return _refused(refusal)
        self._answers.keep(answer)
        return web.json_response(await asyncio.to_thread(preview, answer))

    async def _download(self, request: web.Request) -> web.Response:
        answer, format = (
            self._answers.find(request.match_info["id"]),
            FORMATS.get(request.match_info["format"]),
        )
        if answer is None or format is None:
            raise web.HTTPNotFound(text="The console no longer holds this answer; ask again.")
        try:
            written = await asyncio.to_thread(answer.written, format.name)
        except InputError as error:
            raise web.HTTPUnprocessableEntity(text=str(error)) from None
        # Plain text, so that a browser never shows a source's markup as a page of this site.
        return web.Response(text=written.result, content_type="text/plain")

    async def _started_client(self) -> Client:
        if self._client is None:
            raise web.HTTPForbidden(text="This console has no account to ask with.")
        if not self._selector.connected:
            raise web.HTTPServiceUnavailable(text="The selector is not connected to the XMPP server.")
        async with self._starting_client:
            if not self._client_started:
                try:
                    await self._client.start()
                except (ConnectionError, InputError) as error:
                    raise web.HTTPServiceUnavailable(text=f"The console cannot log in: {error}") from None
                self._client_started = True
        return self._client


_Q = TypeVar("_Q", bound=_QueryBody)


async def _read(request: web.Request, kind: type[_Q]) -> _Q:
    # No other site's form can send this type without the browser first asking our leave.
    if request.content_type != "application/json":
        raise web.HTTPUnsupportedMediaType(text="The body must be application/json.")
    try:
        return kind.model_validate_json(await request.read())
    except ValidationError as error:
        first = error.errors()[0]
        raise web.HTTPBadRequest(
            text=f"{'.'.join(map(str, first['loc'])) or 'body'}: {first['msg']}"
        ) from None


def _refused(refusal: Refusal) -> web.Response:
    body = {"error": refusal.sentence, "reason": refusal.reason}
    return web.json_response(body, status=_STATUSES.get(refusal.reason, 502))


def _vitals(source: SourceView) -> dict[str, Any]:
    return {
        "name": source.name,
        "state": source.state,
        "lease": source.lease,
        "lease_left": round(source.lease_left, 1),
        "latencies": [round(seconds, 4) for seconds in source.latencies],
        # It changes when the facts do, so the page fetches them only then.
        "version": f"{hash((source.description, source.learned)):x}",
    }


def _in_brief(decision: Decision) -> dict[str, Any]:
    full = decision.to_json()
    kept = ("id", "at", "selected", "failovers", "ending", "ending_reason", "timings")
    return {key: full[key] for key in kept} | {"query": decision.query_in_brief(120)}
