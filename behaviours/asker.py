"""For whom the running task works, so that queues further down can be fair."""

from contextvars import ContextVar

current_asker: ContextVar[str] = ContextVar("current_asker", default="")
"""The account that a conversation serves. It is empty in an agent's own work."""
