"""A clock that tests can move forward, so that they need not sleep through time limits."""

import time

_STEP = 0.5  # shorter than what a selector takes for a stall


class FakeClock:
    """It runs like the real monotonic clock, which it replaces for the event loop and the agents."""

    def __init__(self, monkeypatch):
        self._skipped = 0.0
        real = time.monotonic
        monkeypatch.setattr(time, "monotonic", lambda: real() + self._skipped)

    def stall(self, seconds):
        """Time passes, and nothing runs meanwhile."""
        self._skipped += seconds

    async def skip(self, seconds, agent, until=lambda: False):
        """Time passes in steps. After each, the agent's round trip to the server lets messages arrive."""
        end = time.monotonic() + seconds
        while time.monotonic() < end and not until():
            self._skipped += _STEP
            await agent.connection.drain()
