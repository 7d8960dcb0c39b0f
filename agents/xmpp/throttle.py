"""Finds out whether the server limits the rate at which an agent may send."""

from __future__ import annotations

import asyncio
import logging

from ...config.login import Login
from ...protocol.errors import Interrupted
from ...protocol.messages import Message
from .session import LoginError, Session, tls_context
from .stanzas import write_stanza

logger = logging.getLogger(__name__)

SLOW_PART_SECONDS = 1.5
THROTTLED = (
    "the XMPP server throttles this account with a rate limit: large answers crawl and leases may lapse; "
    "lift the limit (Prosody: limits; ejabberd: shaper), as docs/deployment.md shows"
)

# Debian's limits let 20 kB through at once, and then 10 kB/s (Prosody) or 3 kB/s (ejabberd).
_PROBE = "x" * 32_000
_PROBES = 4
_PROBE_SECONDS = 4


async def warn_if_throttled(login: Login) -> bool:
    """Limits hold per connection, so the probe has its own and delays nobody. Tells whether it warned."""
    for host, port in login.addresses:
        session = Session(login, tls_context(login))
        try:
            await session.open(host, port)
            return await _probe(session)
        except (OSError, LoginError, Interrupted):
            continue  # the agent's own connection reports these
        finally:
            session.abort()
    return False


async def _probe(session: Session) -> bool:
    try:
        async with asyncio.timeout(_PROBE_SECONDS):
            for _ in range(_PROBES):
                session.write(write_stanza(Message(session.address, _PROBE, {"performative": "inform"})))
                await session.drain()
    except TimeoutError:
        logger.warning(THROTTLED)
        return True
    return False
