"""The conversations about the registry: register, modify, renew, suspend, deregister, search and feedback."""

from __future__ import annotations

import logging

from ...config.errors import InputError, LimitError
from ...config.text import clean
from ...protocol.errors import Reason, not_understood, refuse
from ...protocol.messages import Message
from ...protocol.requests import read_flag, read_seconds, read_source
from ..conversation import Inform
from .context import SelectorConversation


class _Registration(SelectorConversation):
    limited_by = "registrations"

    def authorise(self) -> None:
        self.source = read_source(self.opening)
        if not self.context.may_register(self.opening.account, self.source):
            raise refuse(Reason.UNAUTHORISED, f"{self.opening.account} may not register as {self.source}")
        self.context.registry.expire(self.context.clock())

    def granted(self, lease: float) -> Inform:
        seconds = int(lease) if lease == int(lease) else lease
        parameters = {"x-source": self.source, "x-lease": str(seconds)}
        return Inform.of_json({"source": self.source, "lease": seconds}, parameters)

    def ended(self, performative: str, reason: str, text: str) -> None:
        if reason and reason != Reason.NOT_REGISTERED:
            self.log(logging.WARNING, "%s from %s: %s: %s", self.action, self.opening.account, reason, text)


class Register(_Registration):
    """`register` and `modify`. The same description again only renews the lease, without reasoning."""

    def is_repeatable(self) -> bool:
        # A source may renew by sending one message over and over, but a late copy must not undo a change.
        return self._is_known(self.opening.body)

    async def serve(self, opening: Message) -> Inform:
        lease = read_seconds(opening, "x-lease")
        known = self.context.registry.state(self.source)
        description = opening.body
        if known and self.action == "modify" and not description.strip():
            description = known.description
        self._admit(description)
        if self._is_known(description):
            return self._register(description, lease)
        async with self.context.reasoner.admission:
            self._admit(description)
            if not self._is_known(description):  # an earlier try may have been accepted meanwhile
                await self._check(description)
            self._admit(description)
            return self._register(description, lease)

    def _is_known(self, description: str) -> bool:
        known = self.context.registry.state(clean(self.opening.get("x-source")))
        return known is not None and known.description == description

    async def _check(self, description: str) -> None:
        try:
            await self.context.reasoner.check(self.source, description)
        except LimitError:
            raise
        except InputError as error:
            raise refuse(Reason.INVALID_DESCRIPTION, str(error)) from None

    def _admit(self, description: str) -> None:
        if self.action == "modify":
            self.context.registry.check_owner(self.source, self.opening.peer)
        self.context.registry.admit(self.source, self.opening.peer, description)

    def _register(self, description: str, lease: float | None) -> Inform:
        registry, now = self.context.registry, self.context.clock()
        return self.granted(registry.register(self.source, self.opening.peer, description, lease, now))


class Renew(_Registration):
    def is_repeatable(self) -> bool:
        return True

    async def serve(self, opening: Message) -> Inform:
        lease, quoted = read_seconds(opening, "x-lease"), opening.get("x-digest")
        return self.granted(
            self.context.registry.renew(self.source, opening.peer, lease, self.context.clock(), quoted)
        )


class Leave(_Registration):
    """`deregister` removes a source; `suspend` keeps it listed, as down."""

    async def serve(self, opening: Message) -> Inform:
        registry = self.context.registry
        registry.check_owner(self.source, opening.peer)
        if self.action == "suspend":
            registry.suspend(self.source, opening.peer, self.context.clock())
        else:
            registry.remove(self.source)
        return self.granted(0)


class SearchSources(SelectorConversation):
    def authorise(self) -> None:
        if not self.context.registry.names_at(self.opening.peer):
            super().authorise()

    async def serve(self, opening: Message) -> Inform:
        name, include_down = opening.get("x-source"), read_flag(opening, "x-include-down", default=False)
        sources = {
            view.name: {
                "up": view.up,
                "state": view.state,
                "owner": view.owner,
                "lease": view.lease,
                "lease_left": round(view.lease_left, 3),
                "learned": view.learned.splitlines(),
                "processes": view.processes,
            }
            for view in self.context.registry.views(self.context.clock())
            if (view.up or include_down) and name in ("", view.name)
        }
        return Inform.of_json({"sources": sources})


class Feedback(SelectorConversation):
    """Only a decision's own asker rates it, and only once."""

    async def serve(self, opening: Message) -> Inform:
        decision, rating = opening.get("x-decision"), opening.body.strip().lower()
        if not decision or rating not in ("good", "bad"):
            raise not_understood("feedback names a decision in x-decision, and its body is good or bad")
        if decision not in self.context.unrated:
            raise refuse(Reason.UNKNOWN_DECISION, f"{decision[:60]} is no recent choice of this selector")
        asker, unrated = self.context.unrated[decision]
        if asker != opening.account:
            raise refuse(Reason.UNAUTHORISED, "only a decision's asker may give feedback on it")
        rated = [name for name in unrated if opening.get("x-source") in ("", name)]
        if not rated:
            raise refuse(
                Reason.DUPLICATE, "that source has been rated for this decision, or had no part in it"
            )
        self.context.unrated[decision] = (asker, tuple(name for name in unrated if name not in rated))
        for name in rated:
            self.context.registry.rated(name, good=rating == "good")
        self.log(logging.INFO, "%s rates %s as %s (decision %s)", asker, ", ".join(rated), rating, decision)
        await self.context.memory.save()
        return Inform.of_json({"decision": decision, "sources": rated, "rating": rating})
