"""Who has registered, and who is up: leases and cool-downs. The caller supplies the time."""

from __future__ import annotations

import logging
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ...config.limits import Limits
from ...protocol.decision import SourceState
from ...protocol.errors import Reason, refuse
from ...protocol.messages import bare
from ...protocol.requests import digest
from ...protocol.sources import SourceStatus, SourceView
from .experience import Experience

logger = logging.getLogger(__name__)

_REMEMBERED_ADDRESSES = 8


@dataclass
class _Entry:
    address: str
    experience: Experience
    description: str = ""
    digest: str = ""
    lease: float = 0
    expires: float = 0
    leased: bool = True
    suspended: bool = False
    cooling_until: float | None = None
    failures_in_a_row: int = 0
    last_failure: float = -math.inf
    earlier_addresses: list[str] = field(default_factory=list)
    twins: dict[str, float] = field(default_factory=dict)
    """If several processes take turns at the lease, when each one's own would end."""
    status: SourceStatus | None = None


class Registry:
    """`on_change` hears a source's old and new state (`None`: not registered) whenever they differ."""

    def __init__(
        self,
        limits: Limits,
        on_change: Callable[[str, SourceState | None, SourceState | None], None],
        *,
        learn: bool = True,
        on_learned: Callable[[], None] = lambda: None,
    ) -> None:
        self.listeners: set[Callable[[str], None]] = set()
        """Each hears the name of a source whose `status` has changed."""
        self.experiences: dict[str, Experience] = {}
        """Also of sources that have been forgotten, or have not registered since the selector started."""
        self._on_learned = on_learned
        self._names_at: dict[str, set[str]] = {}
        self._excused = (math.inf, math.inf)
        self._limits = limits
        self._on_change = on_change
        self._learn = learn
        self._entries: dict[str, _Entry] = {}
        self._states: dict[str, SourceState] = {}
        self._snapshot: Mapping[str, SourceState] | None = None
        self._next_due = math.inf
        self._size = 0

    def __len__(self) -> int:
        return len(self._entries)

    def state(self, name: str) -> SourceState | None:
        return self._states.get(name)

    def snapshot(self) -> Mapping[str, SourceState]:
        """All states. It is the same object until one changes, and is itself never changed."""
        if self._snapshot is None:
            self._snapshot = dict(self._states)
        return self._snapshot

    def address(self, name: str) -> str | None:
        """Where the source is, as long as its lease runs."""
        entry = self._entries.get(name)
        return entry.address if entry and entry.leased else None

    def names_at(self, address: str) -> list[str]:
        return sorted(self._names_at.get(address, ()))

    def status(self, name: str) -> SourceStatus | None:
        entry = self._entries.get(name)
        return entry.status if entry else None

    def has_lapsed(self, name: str) -> bool:
        """Whether it stopped renewing without a word. One that said it leaves may still finish its work."""
        entry = self._entries.get(name)
        return entry is not None and not entry.leased and not entry.suspended

    def views(self, now: float) -> list[SourceView]:
        self.expire(now)
        return [
            SourceView(
                name,
                bare(entry.address),
                self._states[name].up,
                entry.leased and entry.cooling_until is not None,
                entry.description,
                self._states[name].learned,
                entry.lease,
                max(0.0, entry.expires - now),
                entry.experience.latencies,
                max(1, sum(now < until for until in entry.twins.values())),
            )
            for name, entry in sorted(self._entries.items())
        ]

    # What sources do

    def admit(self, name: str, address: str, description: str) -> None:
        """Refuse unless `address` could register as `name`. A name is its owner's while the lease runs."""
        entry = self._entries.get(name)
        size = self._size + len(description) - (len(entry.description) if entry else 0)
        if size > self._limits.registry_bytes or (entry is None and len(self) >= self._limits.sources):
            raise refuse(Reason.BUSY, f"the registry is full, with {len(self._entries):,} sources")
        if entry is not None and entry.leased:
            self.check_owner(name, address)

    def check_owner(self, name: str, address: str) -> None:
        if name not in self._entries:
            raise refuse(Reason.NOT_REGISTERED, f"{name} is not registered")
        if bare(self._entries[name].address) != bare(address):
            raise refuse(Reason.UNAUTHORISED, f"{name} is registered by another account")

    def register(self, name: str, address: str, description: str, lease: float | None, now: float) -> float:
        """Add or replace a description that has been checked. Returns the lease granted."""
        self.admit(name, address, description)
        entry = self._entries.get(name)
        if entry is None or bare(entry.address) != bare(address):
            if entry:
                self._leave_address(name)
            entry = self._entries[name] = _Entry(address, self._experience_of(name, bare(address)))
        if description != entry.description or not entry.digest:
            entry.description, entry.digest = description, digest(description)
        return self._lease(name, address, lease, now)

    def renew(self, name: str, address: str, lease: float | None, now: float, quoted: str = "") -> float:
        """Returns the lease granted. `quoted` is the digest of the description that the source means."""
        self.check_owner(name, address)
        if quoted and quoted != self._entries[name].digest:
            raise refuse(Reason.NOT_REGISTERED, f"{name} is registered with another description")
        return self._lease(name, address, lease, now)

    def suspend(self, name: str, address: str, now: float) -> None:
        """End the lease now, unless the source has since moved on from `address`."""
        if self.address(name) == address:
            self._entries[name].suspended = True
            self._entries[name].expires = self._next_due = now
            self.expire(now)

    def remove(self, name: str) -> None:
        """What was learned of the source stays, in case its owner registers it again."""
        self._leave_address(name)
        del self._entries[name]
        self._update(name)

    # What the selector sees

    def expire(self, now: float) -> None:
        """End the leases and cool-downs that are due. It costs nothing while none is."""
        if now < self._next_due:
            return
        self._next_due = math.inf
        for name, entry in list(self._entries.items()):
            if now >= entry.expires + self._limits.forget_seconds:
                self.remove(name)
                continue
            before = entry.leased, entry.cooling_until
            entry.leased = now < entry.expires
            if entry.cooling_until is not None and now >= entry.cooling_until:
                entry.cooling_until = None
            if before != (entry.leased, entry.cooling_until):
                self._update(name)
            self._schedule(entry)

    def answered(self, name: str, seconds: float, now: float, *, checked: bool = True) -> None:
        """An answer that went straight to the asker is not `checked`, and clears no recent failure."""
        if entry := self._entries.get(name):
            if checked or now - entry.last_failure > self._limits.cool_down_seconds:
                entry.failures_in_a_row = 0
            entry.experience.answered(now, seconds)
            self._on_learned()
            self._update(name)

    def failed(self, name: str, address: str, now: float, silent_since: float | None = None) -> None:
        """Count a failure. Queries that waited through the same silence count as one."""
        entry = self._entries.get(name)
        if entry is None or (entry.address != address and address not in entry.twins):
            return
        if silent_since is not None and silent_since < entry.last_failure:
            return
        entry.last_failure = now
        entry.failures_in_a_row += 1
        entry.experience.failed(now)
        self._on_learned()
        if entry.failures_in_a_row >= self._limits.failures_before_cool_down:
            entry.cooling_until = now + self._limits.cool_down_seconds
            self._schedule(entry)
        self._update(name)

    def pardon(self, name: str, failed_at: float) -> None:
        """Take back the failure that was counted at that moment, and a cool-down that it led to."""
        entry = self._entries.get(name)
        if entry and entry.experience.pardon(failed_at):
            entry.failures_in_a_row = max(entry.failures_in_a_row - 1, 0)
            if entry.failures_in_a_row < self._limits.failures_before_cool_down:
                entry.cooling_until = None
            self._on_learned()
            self._update(name)

    def rated(self, name: str, *, good: bool) -> None:
        if name in self.experiences:
            self.experiences[name].rated(good=good)
            self._on_learned()
            self._update(name)

    def excuse(self, since: float, until: float) -> None:
        """No renewal could get through in this time, so a lease that lapsed in it is no down time."""
        self._excused = (since, until)
        for name, entry in self._entries.items():
            entry.experience.excuse(since)
            self._update(name)
        self._on_learned()

    def restore(self, experiences: Mapping[str, Experience]) -> None:
        """Take over what an earlier selector has learned."""
        self.experiences |= experiences
        for name, entry in self._entries.items():
            entry.experience = self._experience_of(name, bare(entry.address))
            self._update(name)

    def _experience_of(self, name: str, owner: str) -> Experience:
        """An account that takes over a name does not inherit its record."""
        known = self.experiences.pop(name, None)
        self.experiences[name] = known if known is not None and known.owner == owner else Experience(owner)
        if len(self.experiences) > 2 * self._limits.sources:
            del self.experiences[next(old for old in self.experiences if old not in self._entries)]
        return self.experiences[name]

    def _lease(self, name: str, address: str, asked: float | None, now: float) -> float:
        entry = self._entries[name]
        entry.lease = min(asked or entry.lease or self._limits.lease_seconds, self._limits.max_lease_seconds)
        if not entry.leased:
            since, until = self._excused
            down_since = until if since <= entry.expires <= until else entry.expires
            if down_since <= now:
                entry.experience.was_down(down_since, now)
        if self._is_new_process(name, address, now) or not entry.leased:
            # It has come back or started anew, so the failures were those of its absence.
            entry.failures_in_a_row, entry.cooling_until = 0, None
        self._leave_address(name)
        self._names_at.setdefault(address, set()).add(name)
        entry.experience.forget(now)
        entry.address, entry.leased, entry.suspended = address, True, False
        entry.expires = now + entry.lease
        self._schedule(entry)
        self._update(name)
        return entry.lease

    def _is_new_process(self, name: str, address: str, now: float) -> bool:
        """A restarted source never returns to an earlier address. If one renews, there are two processes."""
        entry = self._entries[name]
        entry.twins = {twin: until for twin, until in entry.twins.items() if now < until}
        if address == entry.address:
            if address in entry.twins:
                entry.twins[address] = now + entry.lease
            return False
        returns = address in entry.earlier_addresses
        if returns:
            if len(entry.twins) < 2:
                logger.warning(
                    "two processes are registered as %s, at %s and %s; stop one, or give it another name",
                    name,
                    entry.address,
                    address,
                )
            entry.twins |= {entry.address: entry.expires, address: now + entry.lease}
        entry.earlier_addresses = [*entry.earlier_addresses, entry.address][-_REMEMBERED_ADDRESSES:]
        return not returns

    def _leave_address(self, name: str) -> None:
        address = self._entries[name].address
        self._names_at.get(address, set()).discard(name)
        if not self._names_at.get(address):
            self._names_at.pop(address, None)

    def _schedule(self, entry: _Entry) -> None:
        due = entry.expires if entry.leased else entry.expires + self._limits.forget_seconds
        self._next_due = min(self._next_due, due, entry.cooling_until or math.inf)

    def _update(self, name: str) -> None:
        old, new = self._states.get(name), None
        if entry := self._entries.get(name):
            up = entry.leased and entry.cooling_until is None
            new = SourceState(entry.description, up, entry.experience.facts(name, graded=self._learn))
        self._update_status(name, entry)
        if new == old:
            return
        if new is None:
            del self._states[name]
        else:
            self._states[name] = new
        self._size += (len(new.description) if new else 0) - (len(old.description) if old else 0)
        self._snapshot = None
        self._on_change(name, old, new)

    def _update_status(self, name: str, entry: _Entry | None) -> None:
        if entry:
            state = "down" if not entry.leased else "up" if entry.cooling_until is None else "cooling"
            before, entry.status = entry.status, SourceStatus(state, bare(entry.address), entry.digest)
            if before == entry.status:
                return
        self._on_learned()  # who is up is saved too
        for listener in self.listeners:
            listener(name)
