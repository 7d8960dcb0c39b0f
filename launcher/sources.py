"""Runs source agents from a society's settings: one in a process, or many."""

from __future__ import annotations

import asyncio
import logging
import os
from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING

from ..agents.monitoring.logs import current_agent
from ..config.errors import InputError
from ..config.live_society import LiveSociety
from ..config.login import Login
from ..config.society import Society, SourceSettings, data_location
from .role import Supervision
from .signals import ctrl_c

if TYPE_CHECKING:
    from ..agents.serving.host import SourceHost

logger = logging.getLogger(__name__)

_FOLLOW_SECONDS = 0.5
_RESTART_SECONDS = 5

OnState = Callable[[str | None], None]


def agent_settings(society: Society, name: str) -> object:
    """What a source's agent is made from. It is started anew when this changes."""
    return society.source_account(name), society.sources[name].model_copy(update={"askers": None})


async def run_source(login: Login, live: LiveSociety, name: str, on_state: OnState = lambda _: None) -> None:
    """Runs one source, alone in this process, until it is cancelled."""
    from ..agents.serving.host import SourceHost

    host = SourceHost(live.current.limits, may_fork=True)
    try:
        await _serve(login, live, name, host, on_state)
    finally:
        await host.close()


async def _serve(login: Login, live: LiveSociety, name: str, host: SourceHost, on_state: OnState) -> None:
    from ..agents.source import HostedSourceAgent

    society = live.current
    settings = society.sources.get(name, SourceSettings())
    source = HostedSourceAgent(
        host,
        login,
        name,
        data_location(live.base, society, name),
        base=live.base,
        selectors=society.selector_accounts,
        mapping=settings.mapping,
        profiled=settings.profile,
        limits=society.limits,
        may_ask=lambda account: live.current.may_use(account, name),
    )
    source.on_state = on_state
    try:
        async with host.agent_starts.take():
            await source.start()
        await asyncio.Event().wait()
    finally:
        try:
            await _unless_ctrl_c(source.drain())
        finally:
            await source.stop(drain=False)


async def _unless_ctrl_c(work: Awaitable[object]) -> None:
    """Waits for `work`, or abandons it on Ctrl-C."""
    either = [asyncio.ensure_future(work), asyncio.ensure_future(ctrl_c().wait())]
    try:
        await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
    finally:
        for future in either:
            future.cancel()


class SharedProcess:
    """Runs the sources that the supervisor names, and starts and stops them as the settings change."""

    def __init__(self, live: LiveSociety, login_of: Callable[[str], Login], supervision: Supervision) -> None:
        self._live = live
        self._login_of = login_of
        self._supervision = supervision
        self._awaited = set(supervision.members)
        self._running: dict[str, tuple[object, asyncio.Task[None]]] = {}
        self._stopping: set[asyncio.Task[None]] = set()

    async def run(self) -> None:
        """Runs until it is cancelled."""
        from ..agents.serving.host import SourceHost

        host = SourceHost(self._live.current.limits, shared=True, may_fork=True)
        try:
            await host.start()
            followed = None
            while True:
                society, members = self._live.current, self._supervision.members
                if followed is None or followed[0] is not society or followed[1] is not members:
                    followed = society, members
                    self._follow(society, members, host)
                await asyncio.sleep(_FOLLOW_SECONDS)
        finally:
            if not ctrl_c().is_set():
                for name in list(self._running):
                    self._stop(name)
                await _unless_ctrl_c(asyncio.shield(asyncio.gather(*self._stopping, return_exceptions=True)))
            await host.close()
            if ctrl_c().is_set():
                # Hundreds of logouts would take seconds, and the server reports the closed connections.
                os._exit(0)

    def _follow(self, society: Society, members: tuple[str, ...], host: SourceHost) -> None:
        wanted = {name: agent_settings(society, name) for name in members if name in society.sources}
        for name in [name for name, (settings, _) in self._running.items() if wanted.get(name) != settings]:
            self._stop(name)
        for name, settings in wanted.items():
            if name not in self._running:
                self._running[name] = settings, asyncio.create_task(self._keep_running(name, host))
        for name in self._awaited - wanted.keys():
            self._note_state(name, None)

    def _stop(self, name: str) -> None:
        _, task = self._running.pop(name)
        task.cancel()
        self._stopping.add(task)
        task.add_done_callback(self._stopping.discard)
        self._supervision.source_state(name, None)

    async def _keep_running(self, name: str, host: SourceHost) -> None:
        current_agent.set(name)
        reported = None
        while True:
            try:
                login = self._login_of(self._live.current.source_account(name))
                await _serve(login, self._live, name, host, lambda problem: self._note_state(name, problem))
            except Exception as error:  # whatever it is, it must not end the other sources
                if name not in self._running or self._running[name][1] is not asyncio.current_task():
                    raise
                if str(error) != reported:
                    reported = str(error)
                    if isinstance(error, InputError):
                        self._supervision.bad_input(error)
                        logger.info("cannot start, and will keep trying: %s", error)
                    else:
                        logger.exception("cannot start, and will keep trying")
                self._note_state(name, reported)
            await asyncio.sleep(_RESTART_SECONDS)

    def _note_state(self, name: str, problem: str | None) -> None:
        self._supervision.source_state(name, problem)
        if name in self._awaited:
            self._awaited.remove(name)
            if not self._awaited:
                self._supervision.ready()
