"""The source agent: it advertises one source to the selectors, and answers queries on it."""

from __future__ import annotations

import asyncio
import functools
import logging
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ..behaviours.source.answer import Evaluate, SourceContext
from ..behaviours.source.lease import KeepRegistered
from ..config.errors import InputError
from ..config.layout import BaseFolder, locate_base
from ..config.limits import Limits
from ..config.location import Location, locate, with_password
from ..config.login import Login
from ..protocol.errors import Interrupted, Refusal
from ..protocol.messages import bare
from ..protocol.replies import Content
from ..protocol.requests import Question
from .base.agent import BaseAgent, anyone
from .serving.data import Advertisement, ServedData
from .serving.following import Follower
from .serving.function import AnswerFunction, FunctionData
from .serving.host import SourceHost
from .xmpp.session import Session

logger = logging.getLogger(__name__)

_SUSPEND_SECONDS = 1


class SourceAgent(BaseAgent):
    """Answers from `data`: a file, a folder, a database's URL, or a function of the query.

    It registers the facts in `description`, those in the base's `sources/NAME.lp`, and its profile if it is
    `profiled`. `may_ask` is given the account of the asker, also when a selector asks on its behalf.
    """

    def __init__(
        self,
        login: Login,
        name: str,
        data: str | Location | AnswerFunction,
        *,
        description: str = "",
        base: str | Path | BaseFolder | None = None,
        selectors: str | Sequence[str] | None = None,
        mapping: str | Path | None = None,
        profiled: bool = False,
        limits: Limits | None = None,
        may_ask: Callable[[str], bool] = anyone,
    ) -> None:
        folder = locate_base(base) if isinstance(base, str | Path) else base or BaseFolder(())
        super().__init__(login, limits)
        self.source = name
        self.description = ""
        self.available = False
        """Whether it can answer. While it cannot, the selectors list it as down."""
        self.registered = asyncio.Event()
        """Set once a selector has accepted the description."""
        self.on_state: Callable[[str | None], None] = lambda problem: None
        """Told `None` when a selector accepts the source, and the cause when it is refused or goes down."""
        self._given_facts = f"{description}\n" if description else ""
        self._host = self._find_host()
        self._advertisement = Advertisement(name, folder, profiled)
        self._data: ServedData
        if callable(data):
            self._place = name
            self._data = FunctionData(data, self._advertisement, self.limits)
        else:
            location = with_password(locate(data), name)
            self._place = str(location)
            self._data = self._host.serve(location, Path(mapping) if mapping else None, self._advertisement)
        self._suspended = False
        self._problem: str | None = None
        if selectors is None:
            selectors = f"selector@{self.jid.domain}"
        selectors = [selectors] if isinstance(selectors, str) else selectors
        self._leases = [KeepRegistered(self, selector, self._host.leases[selector]) for selector in selectors]
        context = SourceContext(name, frozenset(map(bare, selectors)), may_ask, self._evaluate)
        self.answer({"ask": functools.partial(Evaluate, context)})

    async def prepare(self) -> None:
        try:
            await self._host.start()
            await self._data.open()
            follower = Follower(self._data, self._advertisement, self._advertise, self._withdraw)
            await follower.load()
        except Refusal as limit:
            raise InputError(f"the data cannot be loaded: {limit}", self._place) from None
        self.keep_doing(follower.follow())
        for lease in self._leases:
            self.add_own_behaviour(lease)

    async def deregister(self) -> None:
        """Leave every selector's registry for good."""
        await self._leave("deregister", self.limits.silence_seconds)

    async def drain(self) -> None:
        """Tell the selectors that it is down, and finish the queries that it has agreed to."""
        await self._suspend()
        await self.finish_conversations(self.limits.evaluation_seconds)

    async def stop(self, *, drain: bool = True) -> None:
        """The selectors keep it listed, as down. Without `drain`, the queries under way fail."""
        try:
            await (self.drain() if drain else self._suspend())
        finally:
            await super().stop()

    async def release(self) -> None:
        await self._data.close()
        await self._leave_host()

    def on_connected(self, session: Session) -> None:
        super().on_connected(session)
        for lease in self._leases:
            self.connection.show_presence(lease.selector)
            lease.wake()

    def accepted_by(self, selector: str) -> None:
        self.connection.show_presence(selector)  # it may have been away when we connected
        self.registered.set()
        if self.available:
            self.on_state(None)

    def refused_by(self, selector: str, cause: str) -> None:
        self.on_state(f"{selector} refuses it: {cause}")

    def _find_host(self) -> SourceHost:
        return SourceHost(self.limits)

    async def _leave_host(self) -> None:
        await self._host.close()

    async def _suspend(self) -> None:
        await self._leave("suspend", _SUSPEND_SECONDS if self.connected else 0)
        self._suspended = True

    async def _leave(self, action: str, seconds: float) -> None:
        await asyncio.gather(*(lease.leave(action, seconds) for lease in self._leases))

    async def _evaluate(self, question: Question) -> Content:
        if self._suspended:
            raise Interrupted("the agent is stopping")
        return await self._data.answer(question)

    def _advertise(self, description: str) -> None:
        description = self._given_facts + description
        if self._problem:
            logger.warning("can answer again")
        if (description, True) != (self.description, self.available):
            self.description, self.available, self._problem = description, True, None
            self._wake_leases()

    def _withdraw(self, problem: str) -> None:
        if problem != self._problem:
            logger.error("is down until its data can be read: %s", problem)
            self.available, self._problem = False, problem
            self._wake_leases()
            self.on_state(problem)

    def _wake_leases(self) -> None:
        for lease in self._leases:
            lease.wake()


class HostedSourceAgent(SourceAgent):
    """Runs on a host that its caller makes and closes, and that other sources may share. It is not public."""

    def __init__(self, host: SourceHost, *arguments: Any, **options: Any) -> None:
        self._given_host = host
        super().__init__(*arguments, **options)

    def _find_host(self) -> SourceHost:
        return self._given_host

    async def _leave_host(self) -> None:
        pass
