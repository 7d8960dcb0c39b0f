"""Runs a selector and its console from a society's settings."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import os
import socket
from collections.abc import Callable
from dataclasses import replace

from ..config.errors import InputError
from ..config.live_society import LiveSociety
from ..config.login import Login, login_for
from ..config.state import StateFolder
from .ports import listen

logger = logging.getLogger(__name__)

_CONSOLE_PORT = 8722


async def run_selector(
    login: Login,
    live: LiveSociety,
    state: StateFolder,
    console_host: str,
    console: socket.socket | None,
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
        learned=state.learned_by(login.jid),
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
            page = await start_console(selector, client, host=console_host, listener=console, token=_token())
            running.push_async_callback(page.stop)
            logger.info("the console is at %s", page.url)
        await selector.start()
        ready()
        if society.server:
            await warn_if_throttled(login)
        await asyncio.Event().wait()


def console_listener(host: str, port: int | None) -> socket.socket:
    from ..console import check_binding

    check_binding(host, _token())
    return listen(port, usual=_CONSOLE_PORT, option="--console-port", host=host)


def console_url(host: str, listener: socket.socket) -> str:
    return f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"


def _token() -> str | None:
    from ..console import TOKEN_VARIABLE

    return os.environ.get(TOKEN_VARIABLE) or None
