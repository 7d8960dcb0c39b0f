"""Loopback ports for the embedded server and the console."""

from __future__ import annotations

import os
import socket

from ..config.errors import InputError
from ..config.login import LOOPBACK


def listen(port: int | None, *, usual: int, option: str, host: str = LOOPBACK) -> socket.socket:
    """A socket on `port`. With none given, on the usual port, or on any free one if that is taken."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, usual if port is None else port), family=family, backlog=1024)
    except OSError as error:
        if port is None:
            return listen(0, usual=usual, option=option, host=host)
        cause = os.strerror(error.errno).lower() if error.errno and error.errno > 0 else "no such address"
        raise InputError(f"cannot listen on port {port} of {host}: {cause}; give another {option}") from None
