"""What `up` and `demo` share: the roles of a local society, and the loop that keeps them filled."""

from __future__ import annotations

import contextlib
import gc
import importlib
import os
import socket
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from ..agents.monitoring.logs import configure_logging
from ..agents.xmpp.spade_import import import_spade
from ..config.live_society import LiveSociety
from ..config.login import login_for
from ..config.society import XMPP_PORT, Society
from ..config.state import SERVER, Running, StateFolder
from .ports import listen
from .roles import console_address, run_selector, run_source
from .signals import signals_postponed
from .supervisor import Role, Supervisor

Ready = Callable[[], None]

_SHARED_MODULES = (
    "agents.server.serve",
    "agents.selector",
    "agents.source",
    "console",
    "kb",
    "wrappers.xml_source",
    "wrappers.xmlql",
    "wrappers.profiling.profiler",
)
_TABLE_MODULES = ("queries.sql", "wrappers.sql", "wrappers.tables.csv_file", "wrappers.tables.sqlite_file")


@dataclass
class Launch:
    live: LiveSociety
    state: StateFolder
    port: int | None = None
    console_host: str = "127.0.0.1"
    console_port: int | None = None
    log_format: str = "plain"
    log_level: str = "info"

    def run(self, on_step: Callable[[Running], None] = lambda _: None) -> None:
        """Runs the society until KeyboardInterrupt. Raises InputError if it cannot start."""
        with self.state.claimed(), contextlib.ExitStack() as cleanup:
            society = self.live.current
            # The launcher holds the port, so that nothing else can take it while the server restarts.
            listener = None
            if society.server is None:
                listener = cleanup.enter_context(listen(self.port, usual=XMPP_PORT, option="--port"))
            console = console_address(self.console_host, self.console_port)
            host = f"[{console[0]}]" if ":" in console[0] else console[0]
            running = Running(
                society.as_table(),
                listener.getsockname()[1] if listener else None,
                f"http://{host}:{console[1]}/",
            )
            self.state.announce(running)
            self._prepare()
            supervisor = Supervisor(self.state.logs, self.log_format, self.log_level)
            cleanup.callback(supervisor.stop)
            supervisor.follow(self._plan(society, listener, console))
            while True:
                supervisor.step(0.25)
                now = replace(running, agents=supervisor.pids(), ready=supervisor.started)
                if self.live.current is not society:
                    society = self.live.current
                    supervisor.follow(self._plan(society, listener, console))
                    now = replace(now, settings=society.as_table())
                if now != running:
                    self.state.announce(running := now)
                on_step(running)

    def _prepare(self) -> None:
        preload(self.live.current)
        from ..kb import SelectionBase

        SelectionBase.load(self.live.base.path)  # a broken description would only be refused, for ever
        configure_logging("launcher", self.log_format, self.log_level)
        gc.freeze()  # or each child's collector would touch, and so copy, the shared pages

    def _plan(
        self, society: Society, listener: socket.socket | None, console: tuple[str, int]
    ) -> dict[str, Role]:
        plan = {}
        if listener:
            plan[SERVER] = Role("the server", partial(self._serve, listener), restart_seconds=0.5, rank=2)
        for account in society.selector_accounts:
            page = console if account == society.selector_accounts[0] else None
            plan[account] = Role(
                account,
                partial(self._select, account, page),
                settings=(society.limits, society.learn, page),
                restart_seconds=0.5,
                rank=1,
            )
        for name, source in society.sources.items():
            if source.data:
                plan[society.source_account(name)] = Role(
                    name,
                    partial(self._answer, name, society.source_account(name)),
                    settings=(society.limits, society.selectors, source.data, source.mapping, source.profile),
                    restart_seconds=3,  # other sources stand in, and what killed it may still be asked
                )
        return plan

    async def _serve(self, listener: socket.socket, ready: Ready) -> None:
        from ..agents.server.serve import start_server

        server = await start_server(listener, self.state, lambda account: self.live.current.owns(account))
        ready()
        await server.get_loop().create_future()

    async def _select(self, account: str, console: tuple[str, int] | None, ready: Ready) -> None:
        login = login_for(account, self.live.current, self.state)
        await run_selector(login, self.live, self.state, console, ready)

    async def _answer(self, name: str, account: str, ready: Ready) -> None:
        await run_source(login_for(account, self.live.current, self.state), self.live, name, ready)


def preload(society: Society) -> None:
    """Imports and builds once what every child would for itself, so that they share the time and memory."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or numpy starts threads, and forking is unsafe
    modules = list(_SHARED_MODULES)
    if any(
        source.data and not str(source.data).lower().endswith(".xml") for source in society.sources.values()
    ):
        modules += _TABLE_MODULES
    with signals_postponed():
        import_spade()
        for module in modules:
            importlib.import_module(f"..{module}", __package__)
        from ..agents.workers.parsing import prepare_parser

        prepare_parser()
