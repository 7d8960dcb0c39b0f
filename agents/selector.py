"""The selector agent: it keeps the registry, selects a source for each query, and relays the answer."""

from __future__ import annotations

import asyncio
import functools
import logging
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from ..behaviours.selector.ask import Ask
from ..behaviours.selector.context import SelectorContext
from ..behaviours.selector.directory import Feedback, Leave, Register, Renew, SearchSources
from ..behaviours.selector.select import Select
from ..behaviours.selector.subscribe import Subscribe
from ..config.errors import InputError
from ..config.layout import locate_base
from ..config.limits import Limits
from ..config.login import Login
from ..config.watching import Watch, version_of_files
from ..profiles import without_summary
from ..protocol.decision import Decision, SourceState
from ..protocol.errors import Refusal
from ..protocol.messages import Message
from ..protocol.requests import Question
from ..protocol.sources import SourceView
from .base.agent import BaseAgent, anyone
from .decisions import DecisionLog
from .monitoring.metrics import Metrics
from .registry.upkeep import RegistryUpkeep
from .workers.reasoner import PooledReasoner
from .workers.serve import WorkerError
from .xmpp.session import Session

__all__ = ["Limits", "Login", "SelectorAgent"]

logger = logging.getLogger(__name__)

_CONVERSATIONS = {
    "ask": Ask,
    "recruit": Ask,
    "subscribe": Subscribe,
    "select": Select,
    "explain": Select,
    "register": Register,
    "modify": Register,
    "renew": Renew,
    "suspend": Leave,
    "deregister": Leave,
    "search": SearchSources,
    "feedback": Feedback,
}


class SelectorAgent(BaseAgent):
    """A SPADE agent that selects with `base`, a folder or the name of a shipped base.

    `log` is the file for its decisions, and `learned` that for its experience of sources and for feedback.
    Without them, neither outlasts the agent. With `learn`, observed latency and failures reach the policy.
    """

    def __init__(
        self,
        login: Login,
        base: str | Path,
        log: str | Path | None = None,
        *,
        limits: Limits | None = None,
        may_ask: Callable[[str], bool] = anyone,
        may_register: Callable[[str, str], bool] = anyone,
        learn: bool = True,
        learned: str | Path | None = None,
    ) -> None:
        self.folder = locate_base(base)
        super().__init__(login, limits)
        self.base_error: str | None = None
        """Why the base on disk is not the one in use."""
        self.metrics = Metrics()
        self._scratch = None if log else tempfile.TemporaryDirectory(prefix="sourcewise-")
        log = Path(self._scratch.name, "decisions.sqlite") if self._scratch else Path(log or "")
        self.decisions = DecisionLog(log, self.folder, max_bytes=self.limits.log_bytes)
        self._shown: dict[str, str] = {}
        self._upkeep = upkeep = RegistryUpkeep(
            self, self._state_changed, Path(learned) if learned else None, learn=learn
        )
        self._registry, self._clock, self._standby = upkeep.registry, upkeep.clock, upkeep.standby
        self._reasoner = PooledReasoner(self.folder.path.absolute(), self._registry, self.limits, self._clock)
        context = SelectorContext(
            self._registry,
            self._reasoner,
            self.calls,
            self.liveness.is_reachable,
            self._clock,
            upkeep.arrivals.wait,
            upkeep.file,
            may_ask,
            may_register,
            self._record,
            upkeep.unrated,
        )
        openers = {action: functools.partial(kind, context) for action, kind in _CONVERSATIONS.items()}
        self.answer(openers, self.metrics.ended)
        self._add_gauges()

    @property
    def revision(self) -> str:
        return self._reasoner.revision

    def sources(self) -> list[SourceView]:
        """The registry as it stands. Descriptions come without their summaries."""
        views = self._registry.views(self._clock())
        return [view._replace(description=self._shown[view.name]) for view in views]

    async def explain(
        self,
        query: str,
        *,
        language: str | None = None,
        down: Iterable[str] = (),
        up: Iterable[str] = (),
        asker: str = "",
        top: int | None = None,
        within: int | None = None,
        max_sources: int | None = None,
    ) -> dict[str, Any]:
        """What would be chosen, and why, if `down` were down and `up` up. It changes and logs nothing."""
        question = Question(query, language, asker, tuple(down), top, within, max_sources)
        return await self._reasoner.what_if(question, tuple(up))

    async def prepare(self) -> None:
        self._upkeep.start()
        watch = Watch(lambda: version_of_files(self._base_files()))
        try:
            await self._reasoner.load()
        except Refusal as limit:
            raise InputError(f"the base cannot be loaded: {limit}", str(self.folder.path)) from None
        self.keep_doing(self._reload_on_change(watch))

    async def release(self) -> None:
        await self._reasoner.close()
        await self._upkeep.file.save()
        await asyncio.to_thread(self.decisions.close)
        if self._scratch:
            self._scratch.cleanup()

    def on_connected(self, session: Session) -> None:
        super().on_connected(session)
        self._upkeep.connected()

    def interrupt(self) -> None:
        super().interrupt()
        self._upkeep.disconnected()

    def deliver(self, message: Message) -> None:
        if not self._standby.hear(message) and not (
            self._standby.older and self.switchboard.is_for_us(message)
        ):
            super().deliver(message)

    def _record(self, decision: Decision) -> None:
        self.decisions.record(decision)
        self.metrics.decided(decision)

    def _state_changed(self, name: str, old: SourceState | None, new: SourceState | None) -> None:
        self._reasoner.follow(name)
        if new is None:
            del self._shown[name]
            logger.info("%s is no longer registered", name)
        elif old is None or old.description != new.description:
            self._shown[name] = without_summary(new.description)
            logger.info("%s has %s", name, "a new description" if old else "registered")
        elif old.up != new.up:
            cause = "is cooling down after repeated failures" if self._registry.address(name) else "is down"
            logger.log(
                logging.INFO if new.up else logging.WARNING, "%s %s", name, "is up" if new.up else cause
            )

    def on_unavailable(self, address: str) -> None:
        super().on_unavailable(address)
        if self._registry.names_at(address):
            self.keep_doing(self._suspend_if_gone(address))

    async def _suspend_if_gone(self, address: str) -> None:
        """Presence is only a hint: it ends a lease early if a ping bears it out."""
        if not await self.liveness.is_reachable(address, said_goodbye=True):
            self.calls.gone(address)
            for name in self._registry.names_at(address):
                self._registry.suspend(name, address, self._clock())

    def _base_files(self) -> list[Path]:
        folder = locate_base(self.folder.path)
        programs = [file for part in ("domain", "policy", "defaults") for file in folder.program_files(part)]
        return [*programs, *(layer / "base.toml" for layer in folder.layers)]

    async def _reload_on_change(self, watch: Watch) -> None:
        while True:
            await watch.changed()
            await watch.settled()
            try:
                folder = locate_base(self.folder.path)
                refused = await self._reasoner.load()
            except (InputError, Refusal, WorkerError) as error:
                self.base_error = str(error)
                logger.error("the changed base is broken, so revision %s stays: %s", self.revision, error)
            else:
                self.folder, self.base_error = folder, None
                logger.info("reloaded the base: revision %s", self.revision)
                for name, cause in refused.items():
                    logger.error("the changed base refuses the description of %s: %s", name, cause)
            self.metrics.reloaded(ok=self.base_error is None)

    def _add_gauges(self) -> None:
        def sources_up() -> int:
            return sum(state.up for state in self._registry.snapshot().values())

        self.metrics.watch("sources_registered", "Sources in the registry.", lambda: len(self._registry))
        self.metrics.watch("sources_up", "Sources that can be selected.", sources_up)
        self.metrics.watch("conversations_open", "Conversations under way.", lambda: len(self.switchboard))
        self.metrics.watch(
            "standing_by", "1 while another selector serves this account.", lambda: bool(self._standby.older)
        )
        self.metrics.watch("connected", "1 while logged in to the XMPP server.", lambda: self.connected)
