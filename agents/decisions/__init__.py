"""The log that keeps what the selector decided and why, and its replay."""

from ...protocol.decision import Decision
from .log import DecisionLog
from .reader import LogReader

__all__ = ["Decision", "DecisionLog", "LogReader"]
