"""What `up` and `demo` share: the roles of a local society, and the loop that keeps them running."""

from __future__ import annotations

import asyncio.sslproto
import contextlib
import gc
import importlib
import logging
import os
import resource
import socket
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

from ..agents.monitoring.logs import configure_logging
from ..agents.xmpp.spade_import import import_spade
from ..config.errors import InputError
from ..config.live_society import LiveSociety
from ..config.login import Login, login_for
from ..config.society import XMPP_PORT, Society
from ..config.state import SERVER, Running, StateFolder
from ..wrappers.scratch import remove_unused
from .placement import Placement
from .ports import listen
from .role import Role, Supervision
from .selector import console_listener, console_url, run_selector
from .signals import signals_postponed
from .sources import SharedProcess, agent_settings, run_source
from .supervisor import Supervisor

logger = logging.getLogger(__name__)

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
_OPEN_FILES = 65_536
_TLS_BUFFER_BYTES = 32 * 2**10
_SOURCE_RESTART_SECONDS = 3  # other sources stand in, and the query that killed it may still be retried


@dataclass
class Launch:
    live: LiveSociety
    state: StateFolder
    port: int | None = None
    console_host: str = "127.0.0.1"
    console_port: int | None = None
    log_format: str = "plain"
    log_level: str = "info"
    _placement: Placement = field(default_factory=Placement, init=False)
    _unannounced: bool = field(default=False, init=False)

    def run(self, on_step: Callable[[Running], None] = lambda _: None) -> None:
        """Runs the society until KeyboardInterrupt. Raises InputError if it cannot start."""
        with self.state.claimed(), contextlib.ExitStack() as cleanup:
            society = self.live.current
            # The launcher holds both ports, so that nothing else can take one while its process restarts.
            listener = None
            if society.server is None:
                listener = cleanup.enter_context(listen(self.port, usual=XMPP_PORT, option="--port"))
                self.port = listener.getsockname()[1]
            console = cleanup.enter_context(console_listener(self.console_host, self.console_port))
            running = Running(society.as_table(), self.port, console_url(self.console_host, console))
            try:
                self.state.announce(running)
            except OSError as error:
                raise InputError(f"cannot write here: {error.strerror}", str(self.state.path)) from None
            self._prepare()
            supervisor = Supervisor(self.state.logs, self.log_format, self.log_level)
            cleanup.callback(remove_unused)
            cleanup.callback(supervisor.stop)
            plan, keys = self._plan(society, listener, console)
            supervisor.follow(plan)
            while True:
                supervisor.step(0.25)
                settings = running.settings
                if self.live.current is not society:
                    society = self.live.current
                    plan, keys = self._plan(society, listener, console)
                    supervisor.follow(plan)
                    settings = society.as_table()
                pids = supervisor.pids()
                now = replace(
                    running,
                    settings=settings,
                    agents={agent: pids[key] for agent, key in keys.items()},
                    ready=supervisor.started,
                    problems=supervisor.problems(),
                )
                if now != running or self._unannounced or not self.state.is_announced():
                    self._announce(running := now)
                on_step(running)

    def _announce(self, running: Running) -> None:
        try:
            self.state.announce(running)
        except OSError as error:
            if not self._unannounced:
                logger.warning(
                    "cannot write to %s, so 'status' may show old process ids: %s",
                    self.state.path,
                    error.strerror,
                )
            self._unannounced = True
        else:
            self._unannounced = False

    def _prepare(self) -> None:
        """The base is not loaded here: the selector's workers do that, where it can be interrupted."""
        if self.live.current.server is None:
            self.state.secret()  # it is kept, so that restarts do not depend on its file
        _allow_many_connections()
        preload(self.live.current)
        configure_logging("launcher", self.log_format, self.log_level)
        gc.freeze()  # or each child's collector would touch, and so copy, the shared pages

    def _plan(
        self, society: Society, listener: socket.socket | None, console: socket.socket
    ) -> tuple[dict[str, Role], dict[str, str]]:
        """The roles by their keys, and for each agent the key of its role."""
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
        source_role = partial(
            Role, restart_seconds=_SOURCE_RESTART_SECONDS, drain_seconds=society.limits.evaluation_seconds
        )
        common = society.limits, society.selectors
        shared: defaultdict[str, list[str]] = defaultdict(list)
        for name, place in self._placement.update(society).items():
            if place:
                shared[f"shared-{place}"].append(name)
            else:
                settings = common, agent_settings(society, name)
                plan[society.source_account(name)] = source_role(name, partial(self._answer, name), settings)
        keys = {key: key for key in plan}
        for key, names in shared.items():
            plan[key] = source_role(key, self._host, common, members=tuple(names))
            keys |= {society.source_account(name): key for name in names}
        return plan, keys

    def _login(self, account: str) -> Login:
        return login_for(account, self.live.current, self.state, self.port)

    async def _serve(self, listener: socket.socket, supervision: Supervision) -> None:
        from ..agents.server.serve import start_server

        server = await start_server(listener, self.state, lambda account: self.live.current.owns(account))
        supervision.ready()
        await server.get_loop().create_future()

    async def _select(self, account: str, console: socket.socket | None, supervision: Supervision) -> None:
        login = self._login(account)
        await run_selector(login, self.live, self.state, self.console_host, console, supervision.ready)

    async def _answer(self, name: str, supervision: Supervision) -> None:
        def on_state(problem: str | None) -> None:
            supervision.source_state(name, problem)
            supervision.ready()

        await run_source(self._login(self.live.current.source_account(name)), self.live, name, on_state)

    async def _host(self, supervision: Supervision) -> None:
        await SharedProcess(self.live, self._login, supervision).run()


def _allow_many_connections() -> None:
    """Each source has one, with a file descriptor and, by default, a 256 KiB buffer at either end."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _OPEN_FILES if hard == resource.RLIM_INFINITY else min(hard, _OPEN_FILES)
    if 0 <= soft < wanted:
        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
    setattr(asyncio.sslproto.SSLProtocol, "max_size", _TLS_BUFFER_BYTES)  # noqa: B010 - typed as a constant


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
