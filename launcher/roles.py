"""Wires up one agent from a society's settings, and runs it until it is cancelled."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import os
from collections.abc import Callable
from dataclasses import replace

from ..config.errors import InputError
from ..config.live_society import LiveSociety
from ..config.login import Login, login_for
from ..config.society import SourceSettings, data_location
from ..config.state import StateFolder
from .ports import listen

logger = logging.getLogger(__name__)

_CONSOLE_PORT = 8722


async def run_source(login: Login, live: LiveSociety, name: str, ready: Callable[[], None]) -> None:
    """Runs until it is cancelled. It is ready once a selector has accepted it."""
    from ..agents.source import SourceAgent

    society = live.current
    settings = society.sources.get(name, SourceSettings())
    source = SourceAgent(
        login,
        name,
        data_location(live.base, society, name),
        base=live.base.path,
        selectors=society.selector_accounts,
        mapping=settings.mapping,
        profiled=settings.profile,
        limits=society.limits,
        may_ask=lambda account: live.current.may_use(account, name),
        alone=True,
    )
    try:
        await source.start()
        await source.registered.wait()
        ready()
        await asyncio.Event().wait()
    finally:
        await source.stop()


async def run_selector(
    login: Login,
    live: LiveSociety,
    state: StateFolder,
    console: tuple[str, int] | None,
    ready: Callable[[], None],
) -> None:
    """Runs until it is cancelled."""
    from ..agents.client import Client
    from ..agents.selector import SelectorAgent
    from ..agents.xmpp.throttle import warn_if_throttled
    from ..console import start_console

    society = live.current
    selector = SelectorAgent(
        login,
        live.base.path,
        state.decisions,
        limits=society.limits,
        may_ask=lambda account: live.current.may_ask(account),
        may_register=lambda account, name: live.current.may_register(account, name),
        learn=society.learn,
    )
    async with contextlib.AsyncExitStack() as running:
        running.push_async_callback(selector.stop)
        if console:
            try:
                asking = login_for(society.client_account, society, state)
                client = Client(replace(asking, addresses=login.addresses), login.jid, limits=society.limits)
            except InputError as error:
                logger.info("the console can explain queries but not ask them: %s", error)
                client = None
            page = await start_console(selector, client, host=console[0], port=console[1], token=_token())
            running.push_async_callback(page.stop)
            logger.info("the console is at %s", page.url)
        await selector.start()
        ready()
        if society.server:
            await warn_if_throttled(login)
        await asyncio.Event().wait()


def console_address(host: str, port: int | None) -> tuple[str, int]:
    """Settled once, so that open pages find a restarted selector."""
    from ..console import check_binding

    check_binding(host, _token())
    with listen(port, usual=_CONSOLE_PORT, option="--console-port", host=host) as listener:
        return host, listener.getsockname()[1]


def _token() -> str | None:
    from ..console import TOKEN_VARIABLE

    return os.environ.get(TOKEN_VARIABLE) or None
