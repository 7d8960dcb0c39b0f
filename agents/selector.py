"""The selector agent: it keeps the registry, selects a source for each query, and relays the answer."""

from __future__ import annotations

import asyncio
import functools
import logging
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from ..behaviours.selector.ask import Ask
from ..behaviours.selector.context import SelectorContext
from ..behaviours.selector.directory import Feedback, Leave, Register, Renew, SearchSources
from ..behaviours.selector.select import Select
from ..behaviours.selector.subscribe import Subscribe
from ..behaviours.source.lease import renewal_pause
from ..config.errors import InputError
from ..config.layout import locate_base
from ..config.limits import Limits
from ..config.login import Login
from ..config.watching import Watch, version_of_files
from ..profiles import without_summary
from ..protocol.decision import Decision, SourceState
from ..protocol.errors import Interrupted, Refusal
from ..protocol.messages import Message
from ..protocol.requests import Question
from ..protocol.sources import SourceView
from .base.agent import BaseAgent, anyone
from .decisions import DecisionLog
from .monitoring.metrics import Metrics
from .registry.arrivals import Arrivals
from .registry.clock import TICK_SECONDS, RunningClock
from .registry.experience import Experience
from .registry.learned import Learned, LearnedFile
from .registry.registry import Registry
from .registry.standby import Standby
from .workers.reasoner import PooledReasoner
from .workers.serve import WorkerError
from .xmpp.session import Session

__all__ = ["Limits", "Login", "SelectorAgent"]

logger = logging.getLogger(__name__)

_SLOW_SERVER_SECONDS = 1.0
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
        self._clock = RunningClock()
        self._arrivals = Arrivals()
        self._standby = Standby(self, self._take_over)
        self._learned = LearnedFile(Path(learned) if learned else None, self._collect_learned)
        self._up_before: list[str] = []
        self._a_lease_lapsed = asyncio.Event()
        self._shown: dict[str, str] = {}
        self._registry = Registry(
            self.limits, self._state_changed, learn=learn, on_learned=self._learned.touch
        )
        self._reasoner = PooledReasoner(self.folder.path.absolute(), self._registry, self.limits, self._clock)
        context = SelectorContext(
            self._registry,
            self._reasoner,
            self.calls,
            self.liveness.is_reachable,
            self._clock,
            self._arrivals.wait,
            self._learned,
            may_ask,
            may_register,
            self._record,
        )
        self._unrated = context.unrated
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
    ) -> dict[str, Any]:
        """What would be chosen, and why, if `down` were down and `up` up. It changes and logs nothing."""
        return await self._reasoner.what_if(Question(query, language, asker, tuple(down)), tuple(up))

    async def prepare(self) -> None:
        self._restore_learned()
        watch = Watch(lambda: version_of_files(self._base_files()))
        try:
            await self._reasoner.load()
        except Refusal as limit:
            raise InputError(f"the base cannot be loaded: {limit}", str(self.folder.path)) from None
        self.keep_doing(self._reload_on_change(watch))
        self.keep_doing(self._expire_leases())
        self.keep_doing(self._excuse_stalls_of_the_server())
        self.keep_doing(self._learned.keep_saving())

    async def release(self) -> None:
        await self._reasoner.close()
        await self._learned.save()
        await asyncio.to_thread(self.decisions.close)
        if self._scratch:
            self._scratch.cleanup()

    def on_connected(self, session: Session) -> None:
        super().on_connected(session)
        self._standby.announce()
        self._expect_sources()

    def interrupt(self) -> None:
        super().interrupt()
        self._up_before = self._up_or_expected()

    def deliver(self, message: Message) -> None:
        if not self._standby.hear(message) and not (
            self._standby.older and self.switchboard.is_for_us(message)
        ):
            super().deliver(message)

    def _expect_sources(self) -> None:
        missing = (name for name in self._up_before if not self._registry.address(name))
        self._arrivals.begin(self._seconds_to_return, missing)

    @property
    def _seconds_to_return(self) -> float:
        return 1.5 * renewal_pause(self.limits.lease_seconds)

    def _up_or_expected(self) -> list[str]:
        up = {name for name, state in self._registry.snapshot().items() if state.up}
        return sorted(up if self._arrivals.is_settled else up | self._arrivals.expected)

    def _take_over(self) -> None:
        self._restore_learned()
        self._expect_sources()

    def _restore_learned(self) -> None:
        learned, epoch = self._learned.read(), time.time() - self._clock()
        self._registry.restore(
            {name: Experience.restored(one, epoch) for name, one in learned.sources.items()}
        )
        self._unrated.update(learned.unrated)
        self._up_before = learned.up

    def _collect_learned(self) -> Learned | None:
        if self._standby.older:  # the file is the other selector's
            return None
        epoch = time.time() - self._clock()
        sources = {name: one.stored(epoch) for name, one in self._registry.experiences.items() if one}
        return Learned.model_construct(
            sources=sources, up=self._up_or_expected(), unrated=dict(self._unrated)
        )

    def _record(self, decision: Decision) -> None:
        self.decisions.record(decision)
        self.metrics.decided(decision)

    def _state_changed(self, name: str, old: SourceState | None, new: SourceState | None) -> None:
        self._reasoner.follow(name)
        if new and new.up and not (old and old.up):
            self._arrivals.arrived(name)
        elif self._registry.has_lapsed(name):
            self._a_lease_lapsed.set()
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

    async def _expire_leases(self) -> None:
        while True:
            await asyncio.sleep(TICK_SECONDS)
            self._registry.expire(self._clock())

    async def _excuse_stalls_of_the_server(self) -> None:
        """If the server is absent or frozen when a lease lapses, the source is not to blame."""
        while True:
            await self._a_lease_lapsed.wait()
            began = self._clock()
            while not await self._server_replies():
                pass
            self._a_lease_lapsed.clear()
            if self._clock() - began > _SLOW_SERVER_SECONDS:
                self._registry.excuse(began - _SLOW_SERVER_SECONDS, self._clock() + self._seconds_to_return)

    async def _server_replies(self) -> bool:
        await self.ready()
        try:
            await self.connection.drain()
        except Interrupted:
            await asyncio.sleep(TICK_SECONDS)
            return False
        return True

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
